"""The Train Order: one way, from where the train stands or from the limit of the order before.

Its own rule, CNSY 502, was not available. It borrows the steps of CNSY 508, and the rest is project design.
"""

from collections.abc import Iterator
from functools import cached_property

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import CompileTrainOrder
from safeworking.rules.events import ClaimAdmitted, Event, OrderCompiled, RearRecorded
from safeworking.rules.procedure.advising import ADVISE, restrictions_advised
from safeworking.rules.procedure.compiling import (
    clear_of_reservations,
    exclusive_track,
    joined_work_in_force,
    limits_make_one_route,
    names_are_known,
    start_is_certain,
    supplementary_code,
    track_not_closed,
    train_not_disabled,
    workers_agree_to_the_move,
)
from safeworking.rules.procedure.control_areas import AGREE, areas_agreed
from safeworking.rules.procedure.declarations import all_told, security_code
from safeworking.rules.procedure.ending_an_order import Ending
from safeworking.rules.procedure.ending_guards import (
    ending_is_understood,
    movement_finished,
    movement_not_finished,
    no_vehicle_missing,
    place_given,
    places_agree_with_the_record,
    recovered_have_not_overrun,
    recovers_only_the_disabled,
    speaks_only_for_those_named,
    stationary,
)
from safeworking.rules.procedure.handover import HAND_OVER, RELIEF_READS_BACK, require_no_relief
from safeworking.rules.procedure.handshakes import CUSTODY
from safeworking.rules.procedure.issuing import ASSURE, Authorising, Issuing, assurances_given
from safeworking.rules.procedure.lost_codes import OVERRIDE
from safeworking.rules.procedure.machine import (
    CANCELLED,
    COMPILED,
    FULFILLED,
    IN_FORCE,
    ISSUED,
    NOT_YET_IN_FORCE,
    READ_BACK,
    REQUESTED,
    Machine,
    declare,
    guard,
    step,
)
from safeworking.rules.procedure.readback import ReadingBack, readback_matches
from safeworking.rules.procedure.rear_reports import (
    ClearOfAKm,
    ClearOfALocation,
    failed_train_stays_put,
    head_within_its_limit,
    km_fits_one_place,
    lead_loco,
    location_code,
    location_is_coded,
    past_where_it_set_out,
    rear_goes_forward,
    rear_is_on_the_route,
)
from safeworking.rules.procedure.requests import ProposedOrder
from safeworking.rules.procedure.withdrawing import Withdrawal
from safeworking.rules.records.authorities import PREFIXES, Assurance, Order, TrainOrder, goes_round, kept_to
from safeworking.rules.records.bodies import Rear, Train
from safeworking.rules.records.lookup import (
    find_crewed,
    find_order,
    refuse,
    require_no_order,
    require_recorded,
    require_status,
)
from safeworking.rules.records.next_order import as_one
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.behind_a_train import leads_away, still_to_run
from safeworking.rules.track.ledger import Basis, Claim, Grounds, Use
from safeworking.rules.track.restrictions import restrictions_on
from safeworking.rules.whereabouts.extent import could_be_on, is_stale
from safeworking.rules.whereabouts.setting_out import is_a_lap, starting_place
from safeworking.territory.planning import one_way
from safeworking.territory.routes import Route
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import meets, together


def machine() -> Machine:
    return declare(
        Use.TRAIN_ORDER,
        step(
            "compile",
            REQUESTED,
            to=COMPILED,
            then=NewTrainOrder,
            guards=[
                names_are_known,
                passes_only_through_twas,
                first_order_in_force,
                follows_its_own_order,
                one_order_and_one_next,
                limits_make_one_route,
                runs_on_from_the_first,
                first_order_not_changing_hands,
                joined_work_in_force,
                supplementary_code,
                train_not_disabled,
                start_is_certain,
                clear_of_reservations,
                workers_agree_to_the_move,
                keeps_ahead_of_workers,
                leads_away_from_its_portion,
                exclusive_track,
                track_not_closed,
            ],
        ),
        AGREE,
        ASSURE,
        ADVISE,
        step(
            "issue",
            [COMPILED, ISSUED],
            to=ISSUED,
            then=Issuing,
            guards=[train_not_disabled, track_not_closed, areas_agreed, assurances_given(Assurance.ARRANGEMENTS)],
        ),
        step("readback", ISSUED, to=READ_BACK, then=ReadingBack, guards=[readback_matches]),
        step(
            "authorise",
            READ_BACK,
            to=IN_FORCE,
            then=Authorising,
            guards=[train_not_disabled, track_not_closed, restrictions_advised],
        ),
        # This frees the track behind the train. On a next order, it also fulfils the one before.
        step(
            "report a location",
            IN_FORCE,
            then=ClearOfALocation,
            guards=[
                location_is_coded,
                location_code,
                past_where_it_set_out,
                head_within_its_limit,
                rear_goes_forward,
                failed_train_stays_put,
            ],
        ),
        # This frees nothing, but lets a TOA go on behind.
        step(
            "report a km",
            IN_FORCE,
            then=ClearOfAKm,
            guards=[
                km_fits_one_place,
                lead_loco,
                past_where_it_set_out,
                rear_is_on_the_route,
                head_within_its_limit,
                rear_goes_forward,
                failed_train_stays_put,
            ],
        ),
        HAND_OVER,
        RELIEF_READS_BACK,
        OVERRIDE,
        step(
            "fulfil",
            IN_FORCE,
            to=FULFILLED,
            then=Ending,
            guards=[
                ending_is_understood,
                security_code,
                recovers_only_the_disabled,
                recovered_have_not_overrun,
                place_given,
                stationary,
                no_vehicle_missing,
                all_told,
                movement_finished,
                speaks_only_for_those_named,
                places_agree_with_the_record,
                next_order_ends_first,
                at_its_limit,
            ],
        ),
        step(
            "cancel",
            IN_FORCE,
            to=CANCELLED,
            then=Ending,
            guards=[
                ending_is_understood,
                security_code,
                recovers_only_the_disabled,
                recovered_have_not_overrun,
                place_given,
                stationary,
                no_vehicle_missing,
                all_told,
                movement_not_finished,
                speaks_only_for_those_named,
                places_agree_with_the_record,
                next_order_ends_first,
                short_of_its_limit,
            ],
        ),
        step(
            "cancel",
            NOT_YET_IN_FORCE,
            to=CANCELLED,
            then=Withdrawal,
            guards=[ending_is_understood, places_agree_with_the_record, all_told],
        ),
        handshakes=[CUSTODY],
    )


class NewTrainOrder(ProposedOrder[TrainOrder, CompileTrainOrder]):
    def look_up_names(self) -> None:
        find_crewed(self.state, self.command.train)
        for join in self.command.joins:
            require_recorded(self.state, join.toa)
        if self.command.after:
            find_order(self.state, self.command.after)

    @property
    def first(self) -> Order | None:
        """The order that it is to follow on from."""
        return self.state.orders.get(self.command.after or "")

    @cached_property
    def authority(self) -> TrainOrder:
        state, command, train, first = self.state, self.command, self.train, self.first
        stands = first.limits.end if first else starting_place(state, train, command.to)
        limits = one_way(state.territory, stands, command.to, command.via)
        return TrainOrder(
            id=state.next_id(PREFIXES[Use.TRAIN_ORDER]),
            limits=limits,
            joined=tuple(dict.fromkeys(join.toa for join in command.joins)),
            train=train.number,
            stood=stands,
            # A direction is on its own element's line, so it says nothing of a start on another.
            turns=not first and (stands != train.place or train.down != limits.route.legs[0].down),
            after=first.id if first else None,
            set_out_from=could_be_on(state, train),
            instructions=command.instructions,
        )

    @property
    def whole_route(self) -> Route:
        return (as_one(self.first, self.authority) if self.first else self.authority).limits.route

    @property
    def moved(self) -> list[Train]:
        """The order before has already been joined to any work that the train stood in."""
        return [] if self.first else [self.train]

    @cached_property
    def claim(self) -> Claim:
        order, under = self.authority, () if self.first else elements_of(self.state.territory, self.train.under)
        return Claim(order.id, order.use, together(order.elements, under), order.train)

    @cached_property
    def grounds(self) -> Grounds:
        """It goes on sharing with workers behind its train, and with vehicles that the train has left."""
        ledger = self.state.ledger
        shared = {**ledger.sharing(self.train.number), **(ledger.sharing(self.first.id) if self.first else {})}
        behind = [other for other, basis in shared.items() if basis is Basis.BEHIND]
        left = [other for other, basis in shared.items() if basis is Basis.LEFT]
        foul = [other for other, basis in shared.items() if basis is Basis.FOUL and self._may_pass(other)]
        through = dict.fromkeys(self.authority.joined, Basis.THROUGH)
        return {other: shared[other] for other in behind + left + foul} | through

    def sharing_as(self, basis: Basis) -> list[str]:
        return [other for other, each in self.grounds.items() if each is basis]

    @property
    def rear(self) -> Rear | None:
        """The train's reported rear, unless this order could take it back there."""
        return None if self.authority.turns or is_stale(self.train.rear, self.authority) else self.train.rear

    def events(self) -> Iterator[Event | None]:
        state, train = self.state, self.train
        foul = tuple(each for each in self.sharing_as(Basis.FOUL) if meets(self.track, state.track_of(each)))
        is_lap = is_a_lap(state.territory, self.whole_route, train) or goes_round(self.first)
        yield OrderCompiled(evolve(self.authority, speeds=restrictions_on(state, self.track), foul=foul, laps=is_lap))
        yield ClaimAdmitted(self.claim, self.grounds)
        if train.rear and not self.rear:
            yield RearRecorded(train.number, None)

    def _may_pass(self, number: str) -> bool:
        """The crew that left vehicles on another road may pass them with care, if only their overhang is in doubt."""
        vehicles = self.state.trains[number]
        place, length = vehicles.place, vehicles.measure
        may_be_in_clear = vehicles.doubt is None and place.metre is None and length.least <= place.span.length
        is_on_its_way = place.span in self.authority.elements or meets([place.span], self.train.under)
        return may_be_in_clear and not length.is_known and not is_on_its_way


@guard(Rule.APPLICABLE, essential=True)
def passes_only_through_twas(new: NewTrainOrder) -> Refusal | None:
    """Any other work is entered only with a pilot, and a Train Order names none (project design)."""
    for other in filter(None, (new.state.live(join.toa) for join in new.joins)):
        if other.use is not Use.TWA:
            cause = f"A Train Order passes only through a TWA, and {other.id} is not one."
            return refuse(other, Rule.APPLICABLE, cause, "Use a Work Train Order or a Special Order.")
    return None


@guard(Rule.LIFECYCLE)
def first_order_in_force(new: NewTrainOrder) -> Refusal | None:
    """A next order starts where another ends, and that one permits nothing until it is in force (CNSY 508)."""
    return require_status(new.first, "after", IN_FORCE) if new.first else None


@guard(Rule.APPLICABLE, essential=True)
def follows_its_own_order(new: NewTrainOrder) -> Refusal | None:
    """Only the train's own Train Order says where it will be, and which way it will face (project design)."""
    first, number = new.first, new.train.number
    if first is None or (first.train == number and not first.two_way):
        return None
    cause = f"{first.id} is not a Train Order for train {number}."
    return refuse(first, Rule.APPLICABLE, cause, "Name the Train Order that it is running on.")


@guard(Rule.ONE_ORDER)
def one_order_and_one_next(new: NewTrainOrder) -> Refusal | None:
    """A crew holds the order that it is running on, and at most the one after it (project design)."""
    if new.first is None:
        return require_no_order(new.state, new.train)
    if following := new.state.next_of(new.train.number):
        cause = f"Train {new.train.number} already has a next order, {following.id}."
        return refuse(following, Rule.ONE_ORDER, cause, f"Wait until {following.after} ends, or cancel {following.id}.")
    return None


@guard(Rule.THROUGH_ROUTE, essential=True)
def runs_on_from_the_first(new: NewTrainOrder) -> Refusal | None:
    """The train need not stop between the two, so it cannot reverse or cross its own route (project design)."""
    first, limits = new.first, new.authority.limits
    if first is None:
        return None
    before, after = first.limits.route, limits.route
    if after.legs[0] == before.legs[-1] and not meets(after.elements[1:], before.elements):
        return None
    cause = f"{limits.end} is not onward from {first.limits.end}, the limit of {first.id}."
    advice = f"Fulfil {first.id} first, and then compile an order back."
    return refuse(first, Rule.THROUGH_ROUTE, cause, advice, place=limits.end)


@guard(Rule.RELIEF_CONFIRMS)
def first_order_not_changing_hands(new: NewTrainOrder) -> Refusal | None:
    """A relief crew confirms the order that it takes over, before it is given another (CNSY 508)."""
    return require_no_relief(new.first) if new.first else None


@guard(Rule.KEEP_AHEAD)
def keeps_ahead_of_workers(new: NewTrainOrder) -> Refusal | None:
    """Workers went on track behind this train because it would not return (CNWT 304)."""
    order = new.authority
    for toa in map(new.state.occupancies.__getitem__, new.sharing_as(Basis.BEHIND)):
        route, rear = new.whole_route, new.rear
        is_leaving = rear and leads_away(route, rear, new.state.track_of(toa.id), toa.site)
        if rear and is_leaving and not meets(still_to_run(route, rear), kept_to(toa)):
            continue
        cause = (
            f"{toa.id}, held by {toa.holder}, is behind train {order.train}, and {order.id} could take it back there."
        )
        advice = f"Send it onward, join a Special Order to {toa.id}, or wait until {toa.id} is fulfilled."
        return new.refuse(Rule.KEEP_AHEAD, cause, advice, toa.id, toa.holder, place=toa.limits)
    return None


@guard(Rule.AWAY_FROM_VEHICLES)
def leads_away_from_its_portion(new: NewTrainOrder) -> Refusal | None:
    """What a train has left is behind it, unless it reverses or comes round a ring (project design)."""
    order = new.authority
    ahead = order.elements if goes_round(new.first) else order.elements[1:]
    for vehicles in new.sharing_as(Basis.LEFT):
        if order.turns or meets(ahead, new.state.track_of(vehicles)):
            cause = f"{order.id} could take train {order.train} back into {vehicles}, which it left behind."
            advice = f"Send it onward, or use a Special Order with: assist {vehicles}."
            return new.refuse(Rule.AWAY_FROM_VEHICLES, cause, advice, vehicles)
    return None


@guard(Rule.NEXT_ORDER_FIRST)
def next_order_ends_first(ending: Ending) -> Refusal | None:
    """A next order is useless to a train that will not reach the limit of this one (project design)."""
    order, following = ending.authority, ending.state.next_of(ending.train.number)
    if following is None or following is order or (ending.command.trigger == "fulfil" and not ending.train.disabled):
        return None
    cause = f"{following.id} starts where {order.id} ends, and is still live."
    return ending.refuse(Rule.NEXT_ORDER_FIRST, cause, f"Cancel {following.id} first.", following.id)


@guard(Rule.AT_LIMIT)
def at_its_limit(ending: Ending) -> Refusal | None:
    """An order is fulfilled by running all of it (project design)."""
    order, place = ending.authority, ending.resting_place
    if place is None or ending.is_at_the_limit(place):
        return None
    cause = f"Train {order.train} is at {place}, and {order.id} runs to {order.limits.end}."
    return ending.refuse(Rule.AT_LIMIT, cause, "Let it run on, or cancel the order there.", place=place)


@guard(Rule.SHORT_OF_LIMIT)
def short_of_its_limit(ending: Ending) -> Refusal | None:
    """An order that has been run to its limit is fulfilled, and not cancelled (project design)."""
    order, place = ending.authority, ending.resting_place
    if place is None or not ending.is_at_the_limit(place):
        return None
    cause = f"Train {order.train} has reached {order.limits.end}, the limit of {order.id}."
    return ending.refuse(Rule.SHORT_OF_LIMIT, cause, "Fulfil the order instead.", place=place)
