"""The Special Order (CNSY 508): both ways, to help a disabled train, or where no Train Order can be issued.

It may be given to the failed train, or to one that assists, and covers every movement within its limits.

Its machine follows the imports. Each step is taken from the states named, and its guards are checked in order. If none
objects, `then` records it. Comments give the conditions of CNSY 508, each beside its guard. A step in capitals is the
same for several kinds, and has its guards in `procedure/`. `safeworking machine special-order` prints them all, with
the reason and source of each.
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
from safeworking.rules.records.authorities import Assurance, SpecialOrder
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.ledger import Use


def machine() -> Machine:
    return declare(
        Use.SPECIAL_ORDER,
        # The NCO compiles it in the system, which records its limits and any running requirements (`instructions`).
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
                assists_only_the_disabled,  # it is for recovering or clearing disabled vehicles
                clear_of_reservations,  # a failed train's track is kept for the Special Order that names it
                workers_agree_to_the_move,
                no_other_order_could_move_them,  # so the failed train's own order is cancelled first
                # Only its own vehicles will be within its limits. Every earlier order there is fulfilled or
                # cancelled, and so is all work on track that it is not joined to.
                exclusive_track,
                track_not_closed,
                reaches_those_it_names,
            ],
        ),
        AGREE,  # by the desk for each other control area
        ASSURE,  # records the assurances that `issue` asks for
        ADVISE,  # tells the crew of a later speed restriction
        # The NCO dictates it, and the crew writes it on form CNRF 009: its limits, its Special Instructions, and the
        # speed restrictions that were known when it was compiled. The assurances are checked here, and not again.
        step(
            "issue",
            [COMPILED, ISSUED],
            to=ISSUED,
            then=Issuing,
            guards=[
                lost_vehicles_not_in_other_work,
                track_not_closed,
                areas_agreed,
                assurances_given(
                    Assurance.COMMUNICATION,  # with the crews, and whoever is responsible for a related TOA
                    Assurance.OBSTRUCTIONS,  # any obstruction is protected
                    Assurance.ADVISED,  # affected workers know of the movements
                    Assurance.CAN,  # CNGE 206 is met, for any Condition Affecting the Network
                    Assurance.PROTECTED,  # CNTR 400 and 416 are met, if any of the vehicles is disabled or assisted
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
                lost_vehicles_not_in_other_work,
                track_not_closed,
                restrictions_advised,  # the crew knows of any speed restriction that came after it was compiled
            ],
        ),
        DEPART,  # from work that it is joined to (CNWT 304)
        RELEASE,  # of its pilot in that work (CNWT 304)
        # At a change of shift, the relief crew confirms its details.
        HAND_OVER,
        RELIEF_READS_BACK,
        OVERRIDE,  # of codes that have been lost
        # At either ending, a place that is off the train's track raises the alarm instead, and nothing ends.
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
                place_given,  # the crew has confirmed where the train is
                stationary,  # the train is stationary, with all that is coupled to it
                no_vehicle_missing,
                all_told,  # affected workers are told that it will be fulfilled
                movement_finished,  # the movement is complete
                speaks_only_for_those_named,
                collected_length_given,
                lengths_add_up,
                places_agree_with_the_record,
                departure_authorised,
            ],
        ),
        # After such an overrun it is cancelled with no place and no word on its movement, and no track is freed.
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
                stationary,  # the train is stationary, with all that is coupled to it
                no_vehicle_missing,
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
        # Beside its state: piloted or released, kept in work or cleared to depart, and being handed over or not.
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
