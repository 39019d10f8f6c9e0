"""The Work Train Order (CNSY 508, CNWT 304, CNWT 314): both ways, into and within a TOA or an LPA, with a pilot."""

from functools import cached_property

from safeworking.rules.catalogue import Rule
from safeworking.rules.procedure.advising import ADVISE, restrictions_advised
from safeworking.rules.procedure.compiling import (
    clear_of_reservations,
    exclusive_track,
    joined_work_in_force,
    limits_make_one_route,
    names_are_known,
    no_other_order,
    start_is_certain,
    supplementary_code,
    track_not_closed,
    train_not_disabled,
    workers_agree_to_the_move,
)
from safeworking.rules.procedure.compiling_two_way import (
    NewAlternativeOrder,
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
from safeworking.rules.procedure.handshakes import CUSTODY, DEPARTURE, PILOTAGE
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
from safeworking.rules.procedure.piloting import DEPART, RELEASE
from safeworking.rules.procedure.readback import ReadingBack, readback_matches
from safeworking.rules.procedure.withdrawing import Withdrawal, nothing_has_changed
from safeworking.rules.records.authorities import PREFIXES, Assurance, WorkTrainOrder
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.ledger import Use
from safeworking.territory.layout import Kind
from safeworking.territory.track import meets, together
from safeworking.text import listed


def machine() -> Machine:
    return declare(
        Use.WORK_ORDER,
        step(
            "compile",
            REQUESTED,
            to=COMPILED,
            then=NewWorkTrainOrder,
            guards=[
                names_are_known,
                no_other_order,
                limits_make_one_route,
                start_is_certain,
                names_a_toa_or_lpa,  # work trains work only under one of those
                joined_work_in_force,  # the TOA is current
                supplementary_code,  # the crew got it from the Protection Officer, and gives it to the NCO
                pilot_named,  # it is piloted into and within the TOA
                not_back_to_the_worksite,
                within_toa,
                train_within_limits,
                assists_only_the_disabled,
                train_not_disabled,
                clear_of_reservations,
                workers_agree_to_the_move,
                no_other_order_could_move_them,
                exclusive_track,  # every earlier order, and all other work, within its limits has ended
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
                # Those of a Special Order. The arrangements are between the crew and the Protection Officer.
                assurances_given(*Assurance),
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
        DEPART,  # it leaves the TOA only on the NCO's authority
        RELEASE,  # past every worksite, complete and not returning, it needs no pilot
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
                speaks_only_for_those_named,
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
        handshakes=[PILOTAGE, DEPARTURE, CUSTODY],
    )


class NewWorkTrainOrder(NewAlternativeOrder[WorkTrainOrder]):
    @cached_property
    def authority(self) -> WorkTrainOrder:
        return WorkTrainOrder(**self.particulars())

    @property
    def worked_in(self) -> list[str]:
        """It may pass through a TWA, but does not work under one."""
        return [id for id in self.authority.joined if not id.startswith(PREFIXES[Use.TWA])]


@guard(Rule.TOA_IN_FORCE)
def names_a_toa_or_lpa(new: NewWorkTrainOrder) -> Refusal | None:
    """A work train works only under a TOA or an LPA (CNWT 304, CNWT 314)."""
    if new.worked_in:
        return None
    cause = "A Work Train Order is only for working in a TOA or an LPA, and none was named."
    return new.refuse(Rule.TOA_IN_FORCE, cause, "Add: with TOA1 code CODE pilot NAME.")


@guard(Rule.WITHIN_TOA)
def within_toa(new: NewWorkTrainOrder) -> Refusal | None:
    """It is for entering and working in the TOA, and the rest of the journey needs a Train Order (CNSY 508)."""
    state, order = new.state, new.authority
    for id in order.joined:
        if not meets(order.elements, state.track_of(id)):
            cause = f"{order.id} does not reach {id}."
            return new.refuse(Rule.WITHIN_TOA, cause, f"Extend its limits into {id}, or leave {id} out.", id)
    toas = together(*map(state.track_of, new.worked_in))
    entered = (span for span, piece in zip(order.elements, order.pieces, strict=True) if piece.length)
    for element in (state.territory.elements[span] for span in entered):
        if element.kind is Kind.SECTION and not meets([element.span], toas):
            cause = f"{order.id} would use {element.name}, which is outside {listed(new.worked_in) or 'any TOA'}."
            advice = "Shorten its limits, and cover the rest with a Train Order."
            return new.refuse(Rule.WITHIN_TOA, cause, advice, *order.joined, place=element.name)
    return None
