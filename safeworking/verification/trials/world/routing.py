"""The track that a holder takes its copy to mean. Where the words allow several routes, it may be any."""

from collections.abc import Iterator

from safeworking.verification.trials.world.chart import Chart
from safeworking.verification.trials.world.hearing import Copy, Limit
from safeworking.verification.trials.world.stretches import (
    Part,
    Stretch,
    between,
    head_of,
    length_of,
    meet,
    offset_of,
    turned,
)

_MOST_PIECES = 40


def routes(chart: Chart, copy: Copy, stands: Stretch = ()) -> list[Stretch]:
    """`stands` is where the holder's train is, which settles what the words leave open."""
    if not (copy.start and copy.end):
        return []
    ends, vias = _points(chart, copy.end), [_points(chart, each) for each in (*copy.via, copy.takes_in) if each]
    roads = (each for each in (copy.end, *copy.via, copy.takes_in) if each and _names_a_road(each))
    named = {point.piece for each in roads for point in _points(chart, each)}
    named |= {part.piece for part in stands} & {point.piece for point in ends}
    named |= set() if copy.keeps_to_the_main else _loops_not_ruled_out(chart, copy, stands)
    starts = named | {
        part.piece for part in (*stands, *(_points(chart, copy.start) if _names_a_road(copy.start) else ()))
    }
    found = [
        route
        for start in _points(chart, copy.start)
        if (start.start < start.size or copy.start.road) and _is_its_end(chart, copy.start, start.at(start.start))
        if chart.piece(start).road != "loop" or start.piece in starts
        for route in _onward(chart, (start._replace(end=start.size),), ends, named)
        if _is_its_end(chart, copy.end, head_of(route))
    ]
    # A limit at the very end of a road is said to be via that road, though the route has none of it.
    touching = [each for each in found if all(any(_touches(each, point) for point in via) for via in vias)]
    found = [each for each in touching if all(any(_passes(each, point) for point in via) for via in vias)] or touching
    found = [between(each, 0, length_of(each)) for each in found if length_of(each)]
    found = [each for each in found if stops_outside(chart, copy.end, each)] or found
    # Nobody takes the words to mean a lap of a ring first.
    found = [each for each in found if not _comes_back(chart, each)] or found
    pieces = [{part.piece for part in each} for each in found]
    found = [each for each, own in zip(found, pieces, strict=True) if not any(other < own for other in pieces)]
    found = [each for each in found if stops_outside(chart, copy.start, each)] or found
    found = [each for each in found if meet(each, stands)] or found
    # Of two ways round a ring from a junction's board, a train can set out only on the line that it is on.
    found = [each for each in found if not copy.one_way or meet(each[:1], stands)] or found
    if not stands and not all(stops_outside(chart, each, r) for each in (copy.start, copy.end) for r in found):
        return [min(found, key=length_of)]  # one limit is in the other's yard
    return found


def by_the_road_of(chart: Chart, copy: Copy, route: Stretch, end: Part) -> Stretch:
    """A train with an end on one road can only go on along it. That is allowed unless the form names the other."""
    limits = (each for each in (copy.start, copy.end, *copy.via, copy.takes_in) if each)
    named = {(each.road or each.name).location for each in limits if _names_a_road(each)}
    piece = chart.piece(end)
    if not piece.road or piece.location in named:
        return route
    roads = chart.roads(piece.location or "")
    return tuple(part._replace(step=2 * end.piece + (part.step & 1)) if part.piece in roads else part for part in route)


def ground(chart: Chart, copy: Copy, route: Stretch) -> Stretch:
    """Where a work party may go: all roads between its limits, but only the worksite's side of a train's rear."""
    rears = offsets_on(chart, route, chart.meanings(copy.rear)) if copy.rear else []
    site = [offset for said in copy.worksite for offset in offsets_on(chart, route, chart.meanings(said))]
    if rears and site:
        start = 0 if min(site) < rears[0] else rears[0]
        route = between(route, start, length_of(route) if max(site) > rears[0] else rears[0])
    return chart.across_roads(route)


def worksite(chart: Chart, copy: Copy, route: Stretch) -> Stretch:
    site = [offset for said in copy.worksite for offset in offsets_on(chart, route, chart.meanings(said))]
    return chart.across_roads(between(route, min(site), max(site)) if site else route)


def offsets_on(chart: Chart, route: Stretch, points: list[Part]) -> list[int]:
    offsets = (offset_of(route, point) for point in chart.across_roads(tuple(points)))
    return sorted({each for each in offsets if each is not None})


def _loops_not_ruled_out(chart: Chart, copy: Copy, stands: Stretch) -> set[int]:
    """Unless it is told otherwise, a crew takes the loop at any place where neither its form nor its train is."""
    limits = (each for each in (copy.start, copy.end, *copy.via, copy.takes_in) if each)
    parts = (*stands, *(point for each in limits for point in _points(chart, each)))
    settled = {chart.piece(part).location for part in parts if chart.piece(part).road}
    return {index for index, each in enumerate(chart.pieces) if each.road == "loop" and each.location not in settled}


def _points(chart: Chart, limit: Limit) -> list[Part]:
    points = chart.meanings(limit.km or limit.name)
    return [each for each in points if limit.road is None or chart.road_name(each.piece) == limit.road]


def _comes_back(chart: Chart, route: Stretch) -> bool:
    """To the yard at whose board it starts."""
    board = chart.board(route[0].at(route[0].start))
    return (
        bool(board)
        and not chart.piece(route[0]).location
        and any(board and chart.piece(part).location == board.location for part in route)
    )


def _names_a_road(limit: Limit) -> bool:
    return limit.name.part in ("main", "loop") or limit.road is not None


def _is_its_end(chart: Chart, limit: Limit, point: Part) -> bool:
    return limit.ends_at is None or chart.kms(point)[0].metre == limit.ends_at.metre


def _passes(route: Stretch, point: Part) -> bool:
    if point.start < point.end:
        return any(part.piece == point.piece and part.start < part.end for part in route)
    return offset_of(route, point) is not None or offset_of(turned(route), point) is not None


def _touches(route: Stretch, point: Part) -> bool:
    return _passes(route, point) or (point.start < point.end and any(part.piece == point.piece for part in route))


def stops_outside(chart: Chart, limit: Limit, route: Stretch) -> bool:
    return limit.name.part != "board" or all(chart.piece(part).location != limit.name.location for part in route)


def _onward(chart: Chart, route: Stretch, ends: list[Part], named: set[int]) -> Iterator[Stretch]:
    """By the main road unless the loop is named, and into no yard or section twice."""
    last = route[-1]
    for end in ends:
        if end.step == last.step and last.start <= end.end and (last.start < end.end or end.start == 0 == last.start):
            yield (*route[:-1], last._replace(end=end.end))
    here = chart.piece(last).location
    visited = {chart.piece(part).location or part.piece for part in route}
    options = [each for each in chart.onward(last) if not chart.piece(each).outside]
    for part in [each for each in options if each.piece in named and chart.piece(each).road] or options:
        piece = chart.piece(part)
        is_new = (piece.location or part.piece) not in visited or (here and piece.location == here)
        if is_new and (piece.road != "loop" or part.piece in named) and len(route) < _MOST_PIECES:
            yield from _onward(chart, (*route, part), ends, named)
