"""Sets of metres, as stretches of x within elements, and how a body of some length lies on them."""

from collections.abc import Iterable, Iterator, Sequence

from .railway import Element, Railway, Spot, Track

Piece = tuple[Element, int, int]
Ground = frozenset[Piece]  # no two pieces of one element meet
NOWHERE: Ground = frozenset()


def whole(track: Iterable[Element]) -> Ground:
    return frozenset((each, each.low, each.high) for each in track)


def elements(ground: Ground) -> Track:
    return frozenset(piece[0] for piece in ground)


def size(pieces: Iterable[Piece]) -> int:
    return sum(high - low for _, low, high in pieces)


def merged(*grounds: Iterable[Piece]) -> Ground:
    pieces: list[Piece] = []
    for element, low, high in sorted((p for each in grounds for p in each), key=lambda p: (p[0].metres, p[1])):
        if pieces and pieces[-1][0] is element and low <= pieces[-1][2]:
            pieces[-1] = element, pieces[-1][1], max(pieces[-1][2], high)
        elif low < high:
            pieces.append((element, low, high))
    return frozenset(pieces)


def common(one: Ground, other: Ground) -> Ground:
    return merged((a[0], max(a[1], b[1]), min(a[2], b[2])) for a in one for b in other if a[0] is b[0])


def without(ground: Ground, other: Ground) -> Ground:
    for element, start, end in other:
        sides = [(element, element.low, start), (element, end, element.high)]
        ground = common(ground, merged(sides, whole(elements(ground) - {element})))
    return ground


def includes(ground: Ground, spot: Spot) -> bool:
    return any(each is spot.element and low <= spot.head(1) and spot.head(-1) <= high for each, low, high in ground)


def touch(railway: Railway, one: Ground, other: Ground) -> bool:
    """Whether they share a metre, or lie end to end."""
    ends = {spot for element, *xs in one for x in xs for spot in railway.touching(Spot(element, x))}
    return bool(common(one, other)) or any(Spot(element, x) in ends for element, *xs in other for x in xs)


def ahead(railway: Railway, spot: Spot, way: int) -> Ground:
    """All that lies beyond this spot, on either road of a loop."""
    low, high = sorted([spot.head(way), spot.element.far(way)])
    beside = railway.beside(spot.element)
    return merged([(each, low, high) for each in beside], whole(railway.reach(spot.element, way) - beside))


def cover(railway: Railway, spot: Spot, length: int, ways: Iterable[int], within: Ground) -> Ground:
    """What a body could be lying on, with its head at this spot and facing any of these ways."""
    road = common(whole([spot.element]), within) if spot.x is None else NOWHERE
    # It cannot lie down another branch by way of an element that it could not be in.
    heads = [each for each in railway.touching(spot) if each == spot or includes(within, each)]
    return merged(
        road, *(run for way in ways for each in heads for run, _ in _lying(railway, each, length, way, within))
    )


def fits(railway: Railway, spot: Spot, length: int, ways: Sequence[int], within: Ground) -> bool:
    road = spot.element
    if spot.x is None and len(ways) > 1 and length > road.high - road.low:
        # It fills the road, and its excess may be shared between the two ends in any proportion.
        runs = [list(_lying(railway, spot, length, way, within)) for way in ways]
        spare = sum(max((size(run) for run, _ in each), default=0) for each in runs)
        if whole([road]) <= within and spare - (road.high - road.low) >= length:
            return True
    return any(enough for way in ways for _, enough in _lying(railway, spot, length, way, within))


def _lying(railway: Railway, spot: Spot, length: int, way: int, within: Ground) -> Iterator[tuple[list[Piece], bool]]:
    """Each way in which it could lie, and whether there is room for all of it."""
    if spot.x is not None:
        yield from _runs(railway, spot.element, spot.x, -way, length, within)
        return
    for element, low, high in within:
        if element is spot.element:
            yield from _runs(railway, element, high if way > 0 else low, -way, length, within)


def _runs(
    railway: Railway, element: Element, x: int, way: int, length: int, within: Ground
) -> Iterator[tuple[list[Piece], bool]]:
    """A body is in one piece, so it stops at a gap. It may trail off the end of a line."""
    low, high = next(((low, high) for each, low, high in within if each is element and low <= x <= high), (x, x))
    end = min(max(x + way * length, low), high)
    piece, rest = (element, min(x, end), max(x, end)), length - abs(end - x)
    if not rest or end != element.far(way):
        yield [piece], not rest
    elif not railway.beyond[element, way]:
        yield [piece], True
    else:
        for each in railway.beyond[element, way]:
            yield from (([piece, *run], enough) for run, enough in _runs(railway, each, end, way, rest, within))
