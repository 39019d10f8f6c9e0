"""The Track Work Authority. Trains pass through it as its Protection Officer directs, and a TOA may join it (CNWT 304).

Its own rule was not available. It takes a TOA's steps, but goes behind no train and joins no other work.
"""

from functools import cached_property

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.procedure.compiling import (
    exclusive_track,
    limits_make_one_route,
    names_are_known,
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
from safeworking.rules.procedure.issuing import ASSURE, Authorising, Issuing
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
from safeworking.rules.records.authorities import Twa
from safeworking.rules.refusal import Refusal, first_of
from safeworking.rules.track.ledger import Use


def machine() -> Machine:
    return declare(
        Use.TWA,
        step(
            "compile",
            REQUESTED,
            to=COMPILED,
            then=NewTwa,
            guards=[
                names_are_known,
                limits_make_one_route,
                worksite_within_limits,
                around_only_still_trains,
                exclusive_track,
                track_not_closed,
                reaches_those_it_is_around,
            ],
        ),
        AGREE,
        ASSURE,
        step("issue", [COMPILED, ISSUED], to=ISSUED, then=Issuing, guards=[track_not_closed, areas_agreed]),
        step("readback", ISSUED, to=READ_BACK, then=ReadingBack, guards=[readback_matches]),
        step("authorise", READ_BACK, to=IN_FORCE, then=Authorising, guards=[track_not_closed]),
        step(
            "protect",
            IN_FORCE,
            then=Protecting,
            guards=[
                points_are_known,
                signals_and_flag,
                far_enough_out,
                every_approach_protected,
                wrong_direction_signals_stay,
            ],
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


class NewTwa(NewWork[Twa]):
    @cached_property
    def authority(self) -> Twa:
        return Twa(**self.particulars())


@guard(Rule.WRONG_DIRECTION)
def wrong_direction_signals_stay(request: Protecting) -> Refusal | None:
    """A track vehicle that is already coming the wrong way still counts on them (CNWT 304)."""
    twa = evolve(request.authority, protection=request.placed)
    joined = (each for each in request.state.occupancies.values() if twa.id in each.joined and each.status is IN_FORCE)
    return first_of(require_warning_signals(request.state, toa, twa) for toa in joined)
