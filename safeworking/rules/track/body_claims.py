"""A body's claim follows where it could be."""

from collections.abc import Iterable, Iterator

from safeworking.rules.events import ClaimAdmitted, ClaimEnded, ClaimNarrowed, Event
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import STILL, Basis, Claim, Grounds, Use
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Track, together


def track_for(state: State, body: Train, under: Track) -> Track:
    """A reservation stays too, since a failed train may have shed something, but not what was added only in doubt."""
    claim = state.ledger.claims[body.number]
    reserved = set(claim.track) - set(body.doubt or ()) if claim.use is Use.RESERVATION else ()
    return together(elements_of(state.territory, under), reserved)


def hold(state: State, body: Train, track: Track, grounds: Grounds) -> Iterator[Event | None]:
    """In place of its present claim."""
    claim = state.ledger.claims[body.number]
    if set(track) <= set(claim.track) and grounds == state.ledger.sharing(body.number):
        yield ClaimNarrowed(body.number, track) if track != claim.track else None
    else:
        yield ClaimEnded(body.number)
        yield ClaimAdmitted(Claim(body.number, claim.use, track, body.number), grounds)


def inherited(state: State, track: Track, holders: Iterable[str], beside: Iterable[str] = ()) -> dict[str, Basis]:
    """For a body on track that others held: it shares that with just those whom they did, the first's basis first.

    `beside` are bodies that the same command puts there.
    """
    grounds: dict[str, Basis] = {}
    for holder in holders:
        grounds = {**state.ledger.sharing(holder), **grounds}
    standing = (claim.holder for claim in state.ledger.over(track) if claim.use in STILL)
    return grounds | dict.fromkeys((*standing, *beside), Basis.ALONGSIDE)
