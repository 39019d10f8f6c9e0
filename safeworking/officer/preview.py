"""What a line would do, without doing or recording it."""

from contextlib import suppress
from datetime import datetime

from attrs import frozen

from safeworking.language.parser import parse
from safeworking.language.words import Unreadable, split
from safeworking.rules.catalogue import Rule
from safeworking.rules.decide import ruling
from safeworking.rules.events import ClaimAdmitted
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.territory.track import Track, common, together

# A preview never says whether a code is right, or it could be used to guess one without an alarm.
# Nor does it know which desk is asking.
_UNTOLD = (
    Rule.AREA_AGREES,
    Rule.SUPPLEMENTARY_CODE,
    Rule.SECURITY_CODE,
    Rule.LOCATION_CODE,
    Rule.PILOT,
    Rule.STATED_REASON,
)


@frozen
class Preview:
    track: Track = ()
    clash: Track = ()
    refusal: Refusal | None = None


def preview(state: State, line: str, now: datetime) -> Preview:
    findings: list[object] = []
    # Reading on past a refusal is what finds the track, and a rule may not expect that.
    with suppress(Unreadable, LookupError, ValueError):
        findings.extend(ruling(state, parse(split(line), now)))
    refusal = next((each for each in findings if isinstance(each, Refusal) and each.rule not in _UNTOLD), None)
    admitted = next((each for each in findings if isinstance(each, ClaimAdmitted)), None)
    if admitted is None:
        return Preview(refusal=refusal)
    track, parties = admitted.claim.track, refusal.parties if refusal else ()
    named = (claim for claim in state.ledger.over(track) if claim.holder in parties[1:])
    others = [
        claim.track
        for claim in (*state.ledger.clashes(admitted.claim, admitted.grounds), *named)
        if claim.train is None or claim.train != admitted.claim.train
    ]
    closed = [closure.track for closure in state.closures]
    return Preview(track, common(track, together(*others, *closed)) if refusal else (), refusal)
