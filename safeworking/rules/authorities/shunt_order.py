"""The Shunt Order: both ways, on every road of one yard. Its rule was not available, so all of it is project design."""

from functools import cached_property

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import CompileShuntOrder, Movement
from safeworking.rules.procedure.advising import ADVISE, restrictions_advised
from safeworking.rules.procedure.compiling import (
    clear_of_reservations,
    exclusive_track,
    joined_work_in_force,
    names_are_known,
    no_other_order,
    supplementary_code,
    track_not_closed,
    train_not_disabled,
    workers_agree_to_the_move,
)
from safeworking.rules.procedure.compiling_two_way import (
    NewTwoWayOrder,
    assists_only_the_disabled,
    no_other_order_could_move_them,
    not_back_to_the_worksite,
    pilot_named,
    reaches_those_it_names,
    train_within_limits,
)
from safeworking.rules.procedure.control_areas import AGREE, areas_agreed
from safeworking.rules.procedure.declarations import all_told, security_code
from safeworking.rules.procedure.ending_an_order import Ending
from safeworking.rules.procedure.ending_guards import (
    collected_length_given,
    departure_authorised,
    ending_is_understood,
    lengths_add_up,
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
from safeworking.rules.procedure.handover import HAND_OVER, RELIEF_READS_BACK
from safeworking.rules.procedure.handshakes import CUSTODY, DEPARTURE
from safeworking.rules.procedure.issuing import (
    ASSURE,
    Authorising,
    Issuing,
    assurances_given,
    lost_vehicles_not_in_other_work,
)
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
from safeworking.rules.procedure.piloting import DEPART
from safeworking.rules.procedure.readback import ReadingBack, readback_matches
from safeworking.rules.procedure.withdrawing import Withdrawal, nothing_has_changed
from safeworking.rules.records.authorities import Assurance, ShuntOrder
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.ledger import Use
from safeworking.rules.trains.after_a_shunt import tells_of_a_move
from safeworking.territory.places import find_location
from safeworking.territory.planning import whole_yard


def machine() -> Machine:
    return declare(
        Use.SHUNT_ORDER,
        step(
            "compile",
            REQUESTED,
            to=COMPILED,
            then=NewShuntOrder,
            guards=[
                names_are_known,
                no_other_order,
                yard_is_known,
                joined_work_in_force,
                supplementary_code,
                pilot_named,
                not_back_to_the_worksite,
                train_within_limits,
                assists_only_the_disabled,
                train_not_disabled,
                clear_of_reservations,
                workers_agree_to_the_move,
                no_other_order_could_move_them,
                exclusive_track,
                track_not_closed,
                reaches_those_it_names,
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
            guards=[
                train_not_disabled,
                lost_vehicles_not_in_other_work,
                track_not_closed,
                areas_agreed,
                assurances_given(Assurance.ARRANGEMENTS),
            ],
        ),
        step("readback", ISSUED, to=READ_BACK, then=ReadingBack, guards=[readback_matches]),
        step(
            "authorise",
            READ_BACK,
            to=IN_FORCE,
            then=Authorising,
            guards=[train_not_disabled, lost_vehicles_not_in_other_work, track_not_closed, restrictions_advised],
        ),
        DEPART,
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
                says_what_is_left,
                speaks_only_for_those_named,
                collects_only_if_started,
                collected_length_given,
                lengths_add_up,
                places_agree_with_the_record,
                departure_authorised,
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
                says_what_is_left,
                speaks_only_for_those_named,
                collects_only_if_started,
                collected_length_given,
                lengths_add_up,
                places_agree_with_the_record,
                departure_authorised,
            ],
        ),
        step(
            "cancel",
            NOT_YET_IN_FORCE,
            to=CANCELLED,
            then=Withdrawal,
            guards=[ending_is_understood, places_agree_with_the_record, all_told, nothing_has_changed],
        ),
        handshakes=[DEPARTURE, CUSTODY],
    )


class NewShuntOrder(NewTwoWayOrder[ShuntOrder, CompileShuntOrder]):
    @property
    def named(self) -> tuple[str, ...]:
        return self.command.couple

    @cached_property
    def authority(self) -> ShuntOrder:
        """It names all the vehicles in the yard, since it could move any of them."""
        location = find_location(self.state.territory, self.command.at)
        vehicles = (claim.holder for claim in self.state.ledger.over(location.elements) if claim.use is Use.VEHICLES)
        return ShuntOrder(
            **self.terms(),
            limits=whole_yard(location),
            yard=location.elements,
            stood=self.train.place,
            assisting=tuple(dict.fromkeys((*self.named, *vehicles))),
        )


@guard(Rule.KNOWN_PLACE, essential=True)
def yard_is_known(new: NewShuntOrder) -> None:
    """Its limits are those of a location's yard (project design)."""
    find_location(new.state.territory, new.command.at)


@guard(Rule.LEFT_STANDING)
def says_what_is_left(ending: Ending) -> Refusal | None:
    """Vehicles that nobody mentions would be freed with the yard (project design)."""
    if ending.command.left is not None or ending.is_adrift:
        return None
    cause = f"The crew has not said what is left standing in {ending.authority.limits}."
    advice = (
        "Ask where any are, whoever left them, and if it has left any outside. Add: left none, or left PLACE for each."
    )
    return ending.refuse(Rule.LEFT_STANDING, cause, advice)


@guard(Rule.RECOVER_ASSISTED)
def collects_only_if_started(ending: Ending) -> Refusal | None:
    """A train that never moved cannot have taken the vehicles that it does not mention (project design)."""
    state, order, command = ending.state, ending.authority, ending.command
    if command.movement is not Movement.UNSTARTED or tells_of_a_move(state, order, command):
        return None
    for vehicles in ending.account.stock.collected:
        if vehicles.measure.least:
            cause = f"Train {ending.train.number} has not started, so it cannot have collected {vehicles.called}."
            advice = f"Say where they are: left {vehicles.place}."
            return ending.refuse(Rule.RECOVER_ASSISTED, cause, advice, vehicles.number)
    return None
