"""Kms that are read back without their line. The holder may have another line in mind."""

from collections.abc import Iterator

from safeworking.rules.commands import ReadBack
from safeworking.rules.records.authorities import Occupancy, Order
from safeworking.rules.records.state import State
from safeworking.territory.layout import Territory
from safeworking.territory.places import Km, Mention, Named, Place, candidates, same_place
from safeworking.territory.planning import offset_on, stays_outside
from safeworking.territory.routes import Limits, TooManyRoutes, search

Choices = tuple[Place, ...]


def unplaced(state: State, authority: Order | Occupancy, heard: ReadBack) -> Iterator[Km]:
    """Each that could be on another line, with all the rest of the read-back still true. It must otherwise match."""
    territory, limits = state.territory, authority.limits
    vias = [next(each for each in heard.via if _is_like(each, place.said)) for place in limits.via]
    is_one_way = isinstance(authority, Order) and not authority.two_way
    # A Train Order starts where its train is, which the crew knows.
    spoken = [None if is_one_way else heard.start, heard.to, *vias]
    issued = [limits.start, limits.end, *limits.via]
    others = [_elsewhere(territory, said, place.said) for said, place in zip(spoken, issued, strict=True)]
    for index, said in enumerate(spoken):
        choices = [others[i] if i == index else (*_meanings(territory, p), *others[i]) for i, p in enumerate(issued)]
        if isinstance(said, Km) and others[index] and _has_route(territory, authority, choices):
            yield said
    if isinstance(authority, Occupancy):
        points = [*(authority.worksite or ()), *([authority.behind.rear] if authority.behind else [])]
        for said in filter(None, (*(heard.worksite or ()), heard.rear)):
            rivals = (p for point in points if _is_like(said, point) for p in _elsewhere(territory, said, point))
            if any(offset_on(territory, limits.route, place) is not None for place in rivals):
                yield said


def _is_like(said: Mention, issued: Mention) -> bool:
    if isinstance(said, Km) and isinstance(issued, Km):
        return said.metre == issued.metre
    return not isinstance(said, Km) and not isinstance(issued, Km)


def _meanings(territory: Territory, issued: Place) -> Choices:
    """A board's km is dictated, but only its name is read back. At a junction's board, a km leads on to any line."""
    if not (issued.is_board or isinstance(issued.said, Km)):
        return (issued,)
    return tuple(dict.fromkeys((issued, *candidates(territory, issued.said))))


def _faces_inward(territory: Territory, authority: Order | Occupancy, limits: Limits) -> bool:
    """As limits do, unless one is where the train stands, or a via or the other limit is in its yard."""
    stood = authority.stood if isinstance(authority, Order) else None
    kms = (each for each in (limits.start, limits.end) if isinstance(each.said, Km))
    entered = {territory.elements[each.span].location for each in (*limits.via, *kms)}
    is_in_one_yard = len({territory.elements[span].location for span in limits.route.elements} - {None}) == 1
    ends = (end for end in (limits.start, limits.end) if not (stood and same_place(territory, end, stood)))
    # The km that was dictated for such a board shows that it is the far one.
    issued = (authority.limits.start, authority.limits.end)
    entered |= {
        end.said.name
        for end in issued
        if isinstance(end.said, Named) and not stays_outside(territory, authority.limits, end)
    }
    boards = (end for end in ends if not (isinstance(end.said, Named) and end.said.name in entered))
    return is_in_one_yard or all(stays_outside(territory, limits, end) for end in boards)


def _elsewhere(territory: Territory, said: Mention | None, issued: Mention) -> Choices:
    if not isinstance(said, Km) or said.line or not (isinstance(issued, Km) and issued.line):
        return ()
    meant = candidates(territory, issued)
    return tuple(p for p in candidates(territory, said) if not any(same_place(territory, p, each) for each in meant))


def _has_route(territory: Territory, authority: Order | Occupancy, choices: list[Choices]) -> bool:
    starts, ends, *vias = choices
    found = (limits for start in starts for end in ends for limits in search(territory, start, end, tuple(vias)))
    routes = (each.route for each in found if _faces_inward(territory, authority, each))
    stood = authority.stood if isinstance(authority, Order) else None
    try:
        return any(route.length and (not stood or offset_on(territory, route, stood) is not None) for route in routes)
    except TooManyRoutes:
        return True
