"""From the places named in a command to exactly one set of limits, or the reason there is none."""

from collections.abc import Callable, Iterable
from functools import lru_cache

from attrs import evolve

from safeworking.territory.layout import Kind, Location, Territory
from safeworking.territory.places import (
    Km,
    Mention,
    Named,
    Part,
    Place,
    PlaceError,
    Trouble,
    ambiguous,
    as_typed,
    candidates,
    find_location,
    km_of,
    open_ends,
    same_place,
    twins,
)
from safeworking.territory.routes import Limits, Route, TooManyRoutes, search
from safeworking.territory.track import Leg, Road, across_all_roads
from safeworking.text import listed

Vias = tuple[Mention, ...]


@lru_cache(maxsize=4096)
def one_way(territory: Territory, stands: Place, to: Mention, via: Vias) -> Limits:
    """From where a train stands to a limit."""
    found = _routes(territory, (stands,), _points(territory, to), _groups(territory, via), stands)
    found = [
        limits
        for limits in _without_laps(territory, found)
        if limits.route.length and stays_outside(territory, limits, limits.end) and not _on_one_road(limits)
    ]
    return _only(territory, found, stands.said, to, via)


@lru_cache(maxsize=4096)
def two_way(territory: Territory, stands: Place, start: Mention, to: Mention, via: Vias) -> Limits:
    """Between two limits. Where the words fit several routes, the train's own place decides."""

    def meant(said: Mention) -> tuple[Place, ...]:
        points = _points(territory, said)
        return tuple(place for place in points if _is_at(place, stands)) or points

    def faces_inward(limits: Limits) -> bool:
        return all(stays_outside(territory, limits, end) or _is_at(end, stands) for end in (limits.start, limits.end))

    found = _routes(territory, meant(start), meant(to), _groups(territory, via), stands)
    found = _without_laps(territory, found)
    found = [limits for limits in found if limits.route.length and (not _on_one_road(limits) or _is_one_road(limits))]
    found = _preferring(found, faces_inward)
    found = _preferring(found, lambda limits: offset_on(territory, limits.route, stands) is not None)
    return _only(territory, found, start, to, via)


@lru_cache(maxsize=4096)
def stretch(territory: Territory, start: Mention, to: Mention, via: Vias) -> Limits:
    """Exact metres across all roads. A bare name is the board nearest the other limit."""
    vias = tuple(evolve(v, part=v.part or Part.MAIN) if isinstance(v, Named) else v for v in via)
    found = _routes(territory, _fixed(territory, start), _fixed(territory, to), _groups(territory, vias))
    outside = [f for f in found if stays_outside(territory, f, f.start) and stays_outside(territory, f, f.end)]
    if found and not outside:
        # One limit lies in the other's yard.
        least = min(limits.route.length for limits in found)
        outside = list({across_all_roads(f.route.pieces): f for f in found[::-1] if f.route.length == least}.values())
    usable = [f for f in outside if f.route.length and (not _on_one_road(f) or _is_one_road(f))]
    return _only(territory, usable, start, to, via)


def whole_yard(location: Location) -> Limits:
    """From one yard limit to the other."""
    legs = tuple(Leg(span, True) for span in location.elements if span.road is not Road.LOOP)
    start, end = (
        Place(Named(location.name), leg.span, at) for leg, at in ((legs[0], legs[0].entry), (legs[-1], legs[-1].exit))
    )
    return Limits(start, end, Route(legs, location.yard.start, location.yard.end))


def offset_on(territory: Territory, route: Route, place: Place) -> int | None:
    offsets = (route.offset(twin.span, twin.metre) for twin in twins(territory, place))
    return next((offset for offset in offsets if offset is not None), None)


def is_passed_twice(route: Route, point: tuple[Place, ...]) -> bool:
    return len({route.offset(each.span, each.metre) for each in point if each.metre is not None} - {None}) > 1


def goes_round_either_way(territory: Territory, limits: Limits) -> bool:
    """A route that comes back through the junction's board that is its limit could be heard as running either way."""
    return any(is_passed_twice(limits.route, twins(territory, each)) for each in (limits.start, limits.end))


def _points(territory: Territory, said: Mention) -> tuple[Place, ...]:
    """A junction's board is one point, by the km of any line that meets there."""
    found = candidates(territory, said)
    if isinstance(said, Named):
        return found
    every = [*found, *(twin for place in found for twin in twins(territory, place))]
    return tuple(place for index, place in enumerate(every) if not any(_is_at(place, each) for each in every[:index]))


def _is_at(place: Place, other: Place | None) -> bool:
    return other is not None and (place.span, place.metre) == (other.span, other.metre)


def _fixed(territory: Territory, said: Mention) -> tuple[Place, ...]:
    if isinstance(said, Km):
        return tuple(place for place in _points(territory, said) if place.span.road is not Road.LOOP)
    if said.part in (Part.MAIN, Part.LOOP):
        return candidates(territory, said)
    location = find_location(territory, said.name)
    board = Named(location.name, Part.BOARD)
    outer = (Place(board, leg.span, leg.exit) for leg in open_ends(territory, location))
    return (*candidates(territory, board), *outer)


def _groups(territory: Territory, via: Vias) -> tuple[tuple[Place, ...], ...]:
    return tuple(candidates(territory, said) for said in via)


def _routes(
    territory: Territory,
    origins: Iterable[Place],
    targets: tuple[Place, ...],
    vias: tuple[tuple[Place, ...], ...],
    stands: Place | None = None,
) -> list[Limits]:
    def only_touches(limits: Limits) -> bool:
        """A km on the edge of two elements belongs to the one that the route runs in."""
        pieces = limits.route.pieces
        ends = ((limits.start, pieces[0]), (limits.end, pieces[-1]))
        return len(pieces) > 1 and any(not (piece.length or end.is_board or _is_at(end, stands)) for end, piece in ends)

    try:
        found = [f for origin in origins for target in targets for f in search(territory, origin, target, vias)]
    except TooManyRoutes:
        cause, advice = "There are too many routes to compare.", "Name more locations with via."
        raise PlaceError(Trouble.AMBIGUOUS_ROUTE, targets[0], cause, advice) from None
    return [limits for limits in found if not only_touches(limits)]


def stays_outside(territory: Territory, limits: Limits, end: Place) -> bool:
    """A board is the one reached without entering its yard."""
    if not (isinstance(end.said, Named) and end.is_board):
        return True
    return all(territory.elements[span].location != end.said.name for span in limits.route.elements)


def _on_one_road(limits: Limits) -> bool:
    """A whole road and a point on it give no direction."""
    return len(limits.route.legs) == 1 and None in (limits.start.metre, limits.end.metre)


def _without_laps(territory: Territory, found: list[Limits]) -> list[Limits]:
    """A crew takes a road and a point on it to mean that road, and never the long way round a ring."""
    direct = [each for each in found if _on_one_road(each)]

    def is_a_lap(limits: Limits, of: Limits) -> bool:
        return same_place(territory, limits.start, of.start) and same_place(territory, limits.end, of.end)

    return [each for each in found if each in direct or not any(is_a_lap(each, of) for of in direct)]


def _is_one_road(limits: Limits) -> bool:
    return limits.start == limits.end and limits.route.legs[0].down


def _preferring(found: list[Limits], test: Callable[[Limits], bool]) -> list[Limits]:
    return [limits for limits in found if test(limits)] or found


def _only(territory: Territory, found: list[Limits], start: Mention, to: Mention, via: Vias) -> Limits:
    if len(found) == 1:
        return found[0]
    asked = f"from {start} to {to}" + "".join(f" via {said}" for said in via)
    if not found:
        advice = "Name two different places that a train could run between without reversing."
        raise PlaceError(Trouble.NO_ROUTE, to, f"There is no route {asked}.", advice)
    for said, ends in ((start, [f.start for f in found]), (to, [f.end for f in found])):
        marks = [_distinguishing(territory, limits, found) for limits in found]
        if len(set(ends)) > 1 and (isinstance(said, Km) or not all(marks)):
            raise ambiguous(territory, said, tuple(ends))
    choices = listed(dict.fromkeys(filter(None, marks)), "or")
    raise PlaceError(Trouble.AMBIGUOUS_ROUTE, to, f"There is more than one route {asked}.", f"Add {choices}.")


def _distinguishing(territory: Territory, limits: Limits, found: list[Limits]) -> str:
    """The vias that set this route apart from the others."""
    vias: list[str] = []
    rivals = [other for other in found if other is not limits]
    inner = [territory.elements[span] for span in limits.route.elements[1:-1]]
    for element in sorted(inner, key=lambda e: e.kind is not Kind.ROAD):
        left = [other for other in rivals if element.span in other.route.elements]
        if len(left) < len(rivals) and element.kind is not Kind.THROAT:
            span, rivals = element.span, left
            middle = km_of(territory, span, (span.start + span.end) // 2)
            vias.append(f"via {as_typed(Named(element.location, Part(span.road)) if element.location else middle)}")
    return " ".join(vias)
