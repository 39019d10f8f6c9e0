"""Speed restrictions and Conditions Affecting the Network."""

from collections.abc import Iterator

from safeworking.rules.commands import Lift, Restrict
from safeworking.rules.events import Event, Lifted, Restricted, RestrictionMissed, Ruling
from safeworking.rules.records.lookup import not_live
from safeworking.rules.records.notices import Restriction
from safeworking.rules.records.state import CONDITION, RESTRICTION, State
from safeworking.territory.places import km_of
from safeworking.territory.planning import stretch
from safeworking.territory.routes import Route
from safeworking.territory.track import Track, across_all_roads, meets


def restrict(state: State, command: Restrict) -> Ruling:
    limits = stretch(state.territory, command.start, command.to, command.via)
    yield from impose(state, limits.route, command.speed, command.reason)


def impose(state: State, route: Route, speed: int | None, reason: str) -> Iterator[Event]:
    """Each crew whose order is already compiled over that track has yet to hear of it (CNSY 508)."""
    start = km_of(state.territory, route.elements[0], route.start)
    end = km_of(state.territory, route.elements[-1], route.end)
    track = across_all_roads(route.pieces)
    restriction = Restriction(state.next_id(RESTRICTION if speed else CONDITION), start, end, track, speed, reason)
    yield Restricted(restriction)
    for claim in state.ledger.over(track):
        if claim.holder in state.orders:
            yield RestrictionMissed(claim.holder, restriction.id)


def lift(state: State, command: Lift) -> Ruling:
    """An order that has it printed keeps it, since running slowly does no harm."""
    if command.id not in state.restrictions:
        raise not_live(state, command.id, "a restriction or condition that still stands")
    yield Lifted(command.id)


def restrictions_on(state: State, track: Track) -> tuple[Restriction, ...]:
    return tuple(each for each in state.restrictions.values() if meets(each.track, track))
