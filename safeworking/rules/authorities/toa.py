"""The Track Occupancy Authority (CNWT 304, CNPR 701): exact metres of track, for a Protection Officer's work."""

from functools import cached_property
from itertools import combinations

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Command
from safeworking.rules.procedure.compiling import (
    exclusive_track,
    joined_work_in_force,
    limits_make_one_route,
    names_are_known,
    supplementary_code,
    track_not_closed,
)
from safeworking.rules.procedure.compiling_work import (
    NewWork,
    around_only_still_trains,
    reaches_those_it_is_around,
    worksite_within_limits,
)
from safeworking.rules.procedure.control_areas import AGREE, areas_agreed
from safeworking.rules.procedure.ending_work import CANCEL_WORK, FULFIL_WORK, WITHDRAW_WORK
from safeworking.rules.procedure.handover import HAND_OVER, RELIEF_READS_BACK
from safeworking.rules.procedure.handshakes import CUSTODY, SHARING, TIMING
from safeworking.rules.procedure.issuing import ASSURE, Authorising, Issuing, assurances_given
from safeworking.rules.procedure.lost_codes import OVERRIDE
from safeworking.rules.procedure.machine import (
    COMPILED,
    IN_FORCE,
    ISSUED,
    READ_BACK,
    REQUESTED,
    Machine,
    declare,
    guard,
    step,
)
from safeworking.rules.procedure.readback import ReadingBack, readback_matches
from safeworking.rules.procedure.requests import Request
from safeworking.rules.procedure.worksites import (
    EXTEND,
    NOTE_ADJACENT,
    NOTE_PROGRESS,
    Protecting,
    every_approach_protected,
    far_enough_out,
    points_are_known,
    require_warning_signals,
    signals_and_flag,
)
from safeworking.rules.records.authorities import Assurance, Authority, Behind, Toa
from safeworking.rules.records.bodies import Rear, Train
from safeworking.rules.records.next_order import as_one
from safeworking.rules.refusal import Refusal, first_of
from safeworking.rules.track.behind_a_train import behind_the_rear, is_behind, leads_away, still_to_run
from safeworking.rules.track.ledger import Basis, Grounds, Use
from safeworking.rules.whereabouts.extent import could_be_on
from safeworking.territory.places import km_of
from safeworking.territory.planning import goes_round_either_way
from safeworking.territory.routes import Route
from safeworking.territory.track import across_all_roads, common, meets


def machine() -> Machine:
    return declare(
        Use.TOA,
        step(
            "compile",
            REQUESTED,
            to=COMPILED,
            then=NewToa,
            guards=[
                names_are_known,
                limits_make_one_route,
                joined_work_in_force,  # a second TOA, or one in a TWA, needs the first to be current
                supplementary_code,  # and the agreement of its holder
                worksite_within_limits,
                train_has_passed,  # behind a train: it is complete beyond the worksite, and will not return
                two_toas_at_most,
                around_only_still_trains,  # such as a disabled train, so that the track can be restored
                exclusive_track,
                track_not_closed,
                reaches_those_it_is_around,
            ],
        ),
        AGREE,
        ASSURE,
        step(
            "issue",
            [COMPILED, ISSUED],
            to=ISSUED,
            then=Issuing,
            guards=[
                track_not_closed,
                wrong_direction_signals_placed,
                areas_agreed,
                assurances_given(Assurance.ARRANGEMENTS),  # if it is joined: the Protection Officers have agreed them
            ],
        ),
        step("readback", ISSUED, to=READ_BACK, then=ReadingBack, guards=[readback_matches]),
        step(
            "authorise",
            READ_BACK,
            to=IN_FORCE,
            then=Authorising,
            guards=[track_not_closed, wrong_direction_signals_placed],
        ),
        step(
            "protect",
            IN_FORCE,
            then=Protecting,
            guards=[points_are_known, signals_and_flag, far_enough_out, every_approach_protected],
        ),
        NOTE_PROGRESS,
        NOTE_ADJACENT,
        EXTEND,
        HAND_OVER,
        RELIEF_READS_BACK,
        OVERRIDE,
        FULFIL_WORK,
        CANCEL_WORK,
        WITHDRAW_WORK,
        handshakes=[SHARING, TIMING, CUSTODY],
    )


class NewToa(NewWork[Toa]):
    @property
    def ahead(self) -> Train | None:
        """The train that it is to go behind."""
        return self.state.trains.get(self.command.behind or "")

    @cached_property
    def authority(self) -> Toa:
        joined = tuple(dict.fromkeys(join.toa for join in self.command.joins))
        toa = Toa(**self.particulars(), joined=joined, wrong_direction=self.command.wrong_direction)
        if not (self.ahead and (rear := self.ahead.rear)):
            return toa
        behind = Behind(self.ahead.number, km_of(self.state.territory, rear.leg.span, rear.metre))
        return evolve(toa, behind=behind, kept_to=across_all_roads(behind_the_rear(toa.limits.route, rear).pieces))

    @cached_property
    def grounds(self) -> Grounds:
        ahead = (
            [self.ahead.number, *(each.id for each in self.state.orders_of(self.ahead.number))] if self.ahead else []
        )
        return (
            dict.fromkeys(self.authority.joined, Basis.SECOND_TOA)
            | self.standing()
            | dict.fromkeys(ahead, Basis.BEHIND)
        )


@guard(Rule.TRAIN_PAST)
def train_has_passed(new: NewToa) -> Refusal | None:
    """Elapsed time proves nothing. Only a report of the rear shows that a train is past for good (CNWT 304)."""
    state, toa, train = new.state, new.sited, new.ahead
    if train is None:
        return None
    order, rear = state.order_of(train.number), train.rear
    if order is None or order.two_way:
        cause = f"Train {train.number} is not on a Train Order, so it is not known to be going away."
        advice = f"Once it has no order, use: around {train.number}." if order else f"Use: around {train.number}."
        return new.refuse(Rule.TRAIN_PAST, cause, advice, train.number)
    advice = f"Ask the crew where the rear is, and enter: report {order.id} clear km KM loco NUMBER."
    if rear is None or toa.behind is None:
        cause = f"Train {train.number} has not reported its rear."
    elif goes_round_either_way(state.territory, toa.limits):
        cause = f"{toa.id} goes right round a ring, so its words do not say which side of the train is behind it."
        advice = "Give limits that stop short of where they began the ring."
    elif not is_behind(state.territory, rear, toa.limits.route, toa.site):
        cause = f"The rear of train {train.number} was last reported at {toa.behind.rear}, not past the worksite."
    elif not _stays_ahead(new, train, as_one(order, state.next_of(train.number)).limits.route, rear):
        cause = f"{order.id} has yet to bring train {train.number} into {toa.id} from behind."
    else:
        return None
    return new.refuse(Rule.TRAIN_PAST, cause, advice, train.number)


def _stays_ahead(new: NewToa, train: Train, route: Route, rear: Rear) -> bool:
    reach = (*could_be_on(new.state, train), *still_to_run(route, rear))
    return leads_away(route, rear, new.track, new.sited.site) and not meets(reach, new.authority.kept_to)


@guard(Rule.TWO_TOAS)
def two_toas_at_most(new: NewToa) -> Refusal | None:
    """Arrangements are agreed between two holders, and a third would be news to one (NWT 304 (Sydney Trains))."""
    if not new.authority.joined:
        return None
    others = [claim for claim in new.state.ledger.over(new.track) if claim.use is Use.TOA]
    for one, other in combinations(others, 2):
        if crowded := common(common(new.track, one.track), other.track):
            place = new.state.territory.describe(crowded)
            cause = f"{one.holder} and {other.holder} already share that part of {place}."
            advice = "Keep clear of their overlap, or wait until one is fulfilled."
            return new.refuse(Rule.TWO_TOAS, cause, advice, one.holder, other.holder, place=place)
    return None


@guard(Rule.WRONG_DIRECTION)
def wrong_direction_signals_placed(request: Request[Authority, Command]) -> Refusal | None:
    """Workers under a TWA do not expect a track vehicle from the wrong direction (CNWT 304)."""
    state, toa = request.state, request.authority
    joined = (state.occupancies[id] for id in toa.joined if id in state.occupancies)
    return first_of(require_warning_signals(state, toa, work) for work in joined)
