"""The Special Order (CNSY 508): both ways, to help a disabled train, or where no Train Order can be issued.

The comments in its machine are the conditions of CNSY 508. A guard without one is project design, or is for an order
that is joined to work (CNWT 304).
"""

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
    workers_agree_to_the_move,
)
from safeworking.rules.procedure.compiling_two_way import (
    NewAlternativeOrder,
    assists_only_the_disabled,
    not_back_to_the_worksite,
    one_rescuer,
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
    place_given,
    places_agree_with_the_record,
    recovered_are_not_astray,
    recovers_only_the_disabled,
    speaks_only_for_those_named,
    stationary,
    train_complete,
)
from safeworking.rules.procedure.handover import HAND_OVER, RELIEF_READS_BACK
from safeworking.rules.procedure.handshakes import CUSTODY, DEPARTURE, PILOTAGE
from safeworking.rules.procedure.issuing import (
    ASSURE,
    Authorising,
    Issuing,
    assurances_given,
    nothing_lost_among_workers,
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
from safeworking.rules.records.authorities import Assurance, SpecialOrder
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.ledger import Use


def machine() -> Machine:
    return declare(
        Use.SPECIAL_ORDER,
        # The NCO compiles it in the system, and so specifies and records its limits.
        step(
            "compile",
            REQUESTED,
            to=COMPILED,
            then=NewSpecialOrder,
            guards=[
                names_are_known,
                no_other_order,  # the train's own earlier order is fulfilled or cancelled
                limits_make_one_route,
                start_is_certain,
                reason_stated,  # it is confirmed that a Train Order cannot be issued
                joined_work_in_force,
                supplementary_code,
                pilot_named,
                not_back_to_the_worksite,
                train_within_limits,
                assists_only_the_disabled,
                clear_of_reservations,  # a failed train's track is kept for the Special Order that names it
                workers_agree_to_the_move,
                one_rescuer,  # the failed train's own order is cancelled
                # Only its own vehicles will be within its limits. Every earlier order there is fulfilled or
                # cancelled, and so is all work on track that it is not joined to.
                exclusive_track,
                track_not_closed,
                reaches_those_it_names,
            ],
        ),
        AGREE,
        ASSURE,
        ADVISE,
        # The NCO dictates it, with every known speed restriction, and the crew writes it on form CNRF 009.
        step(
            "issue",
            [COMPILED, ISSUED],
            to=ISSUED,
            then=Issuing,
            guards=[
                nothing_lost_among_workers,
                track_not_closed,
                areas_agreed,
                assurances_given(
                    Assurance.COMMUNICATION,  # with the crews, and whoever is responsible for a related TOA
                    Assurance.OBSTRUCTIONS,  # any obstruction is protected
                    Assurance.ADVISED,  # affected workers know of the movements
                    Assurance.CAN,  # CNGE 206 is met, for any Condition Affecting the Network
                    Assurance.PROTECTED,  # if it moves a disabled train: CNTR 400 and CNTR 416 are met
                    Assurance.ARRANGEMENTS,  # if it is joined to work
                ),
            ],
        ),
        # The crew reads it back, and only a correct read-back lets the NCO authorise it.
        step("readback", ISSUED, to=READ_BACK, then=ReadingBack, guards=[readback_matches]),
        step(
            "authorise",
            READ_BACK,
            to=IN_FORCE,
            then=Authorising,
            guards=[
                nothing_lost_among_workers,
                track_not_closed,
                restrictions_advised,  # the crew knows of any speed restriction that came after it was compiled
            ],
        ),
        DEPART,
        RELEASE,
        # At a change of shift, the relief crew confirms its details.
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
                recovered_are_not_astray,
                place_given,  # the crew has confirmed where the train is
                stationary,  # the train is stationary
                train_complete,
                all_told,  # affected workers are told that it will be fulfilled
                movement_finished,  # the movement is complete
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
                recovered_are_not_astray,
                place_given,
                stationary,  # the train is stationary
                train_complete,
                all_told,  # affected workers are told that it will be cancelled
                movement_not_finished,  # the movement has not begun, or is not complete
                speaks_only_for_those_named,
                collected_length_given,
                lengths_add_up,
                places_agree_with_the_record,
                departure_authorised,
            ],
        ),
        # Until it is in force it permits no movement, so none has begun and its train is still standing.
        step(
            "cancel",
            NOT_YET_IN_FORCE,
            to=CANCELLED,
            then=Withdrawal,
            guards=[
                ending_is_understood,
                places_agree_with_the_record,
                all_told,  # affected workers are told that it will be cancelled
                nothing_has_changed,
            ],
        ),
        handshakes=[PILOTAGE, DEPARTURE, CUSTODY],
    )


class NewSpecialOrder(NewAlternativeOrder[SpecialOrder]):
    @cached_property
    def authority(self) -> SpecialOrder:
        return SpecialOrder(**self.particulars(), reason=self.command.reason)


@guard(Rule.STATED_REASON)
def reason_stated(new: NewSpecialOrder) -> Refusal | None:
    """It is only for what a Train Order cannot do, so the record says what that is (CNSY 508)."""
    if new.authority.reason:
        return None
    cause = "A Special Order is only for what a Train Order cannot do, and no reason was given."
    return new.refuse(Rule.STATED_REASON, cause, 'Add: reason "TEXT".')
