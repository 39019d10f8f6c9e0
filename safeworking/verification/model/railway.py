"""Elements, places and routes.

The lines form a tree and no route reverses, so the whole railway can be laid along one axis, x, in metres. Every
movement then runs one `way` along it, +1 or -1, and a distance is a subtraction, whichever lines it crosses.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise, product
from typing import Any

from attrs import frozen

from .reading import Place, fold
from .verdict import refuse

BOTH = (1, -1)
Metres = tuple[str, int, int, str]  # line, start, end, road


@frozen(eq=False)
class Element:
    metres: Metres
    low: int
    high: int
    between: tuple[str, str]  # the locations at its low and high ends: the same one twice inside a yard

    @property
    def road(self) -> str:
        return self.metres[3]

    @property
    def yard(self) -> str:
        return self.between[0] if self.between[0] == self.between[1] else ""

    def far(self, way: int) -> int:
        return self.high if way > 0 else self.low


Track = frozenset[Element]


@frozen
class Spot:
    element: Element
    x: int | None = None  # None: on this road, at whichever end is the far one

    def head(self, way: int) -> int:
        return self.element.far(way) if self.x is None else self.x

    def gap(self, x: int) -> int:
        return max(self.head(-1) - x, x - self.head(1), 0)


@frozen
class Route:
    start: Spot
    end: Spot
    way: int
    track: Track

    @property
    def span(self) -> list[int]:
        """Its least and greatest x. A road that is a limit is included."""
        return [min(self.start.head(-1), self.end.head(-1)), max(self.start.head(1), self.end.head(1))]

    @property
    def length(self) -> int:
        return self.span[1] - self.span[0]

    def pieces(self) -> frozenset[tuple[Element, int, int]]:
        """Its exact metres, without the elements that it only touches."""
        low, high = self.span
        clipped = ((each, max(each.low, low), min(each.high, high)) for each in self.track)
        return frozenset(piece for piece in clipped if piece[1] < piece[2])

    def touched(self) -> Track:
        return frozenset(piece[0] for piece in self.pieces())

    def includes(self, spot: Spot) -> bool:
        return spot.element in self.track and (spot.x is None or self.span[0] <= spot.x <= self.span[1])


def share_a_metre(*routes: Route) -> bool:
    common = frozenset.intersection(*(route.touched() for route in routes))
    return bool(common) and max(route.span[0] for route in routes) < min(route.span[1] for route in routes)


class Railway:
    def __init__(self, territory: dict[str, Any]) -> None:
        self.elements: list[Element] = []
        self.boundaries: set[str] = set()
        lines = {line["name"]: line["locations"] for line in territory["line"]}
        yards = {fold(at["name"]): (line, marks(at)) for line in lines for at in lines[line] if "joins" not in at}

        def board(at: dict[str, Any], side: int) -> int:
            """The metre, on this entry's own line, of the board on its Down (+1) or Up (-1) side."""
            middle, up, *_, down = yards[fold(at["name"])][1]
            if "joins" not in at:
                return down if side > 0 else up
            return metres(at["km"]) + side * (down - middle if at["joins"] == "down" else middle - up)

        # x = sign * metre + shift. Each junction fixes one line's axis from the other's.
        self.axis = {next(iter(lines)): (1, 0)}
        junctions = [(line, at) for line in lines for at in lines[line] if "joins" in at]
        for _, (line, at) in product(lines, junctions):
            parent, (middle, *_) = yards[fold(at["name"])]
            turn = 1 if (at is lines[line][0]) == (at["joins"] == "down") else -1
            ends = [(parent, middle), (line, metres(at["km"]))]
            for (known, there), (new, here) in (ends, ends[::-1]):
                if known in self.axis and new not in self.axis:
                    sign = self.axis[known][0] * turn
                    self.axis[new] = sign, self.x(known, there) - sign * here

        for line, entries in lines.items():
            for up, down in pairwise(entries):
                self.lay((line, board(up, 1), board(down, -1), "all"), fold(up["name"]), fold(down["name"]))
            self.boundaries |= {fold(at["name"]) for at in entries if at.get("boundary")}
        for name, (line, (_, *edges)) in yards.items():
            roads = [["main"]] if len(edges) == 2 else [["all"], ["main", "loop"], ["all"]]
            for (start, end), names in zip(pairwise(edges), roads, strict=True):
                for road in names:
                    self.lay((line, start, end, road), name, name)
        self.beyond = {
            (a, way): [
                b for b in self.elements if (a.between[way > 0], a.far(way)) == (b.between[way < 0], b.far(-way))
            ]
            for a, way in product(self.elements, BOTH)
        }
        self.reached: dict[tuple[Element, int], Track] = {}

    def x(self, line: str, metre: int) -> int:
        sign, shift = self.axis[line]
        return sign * metre + shift

    def metre(self, line: str, x: int) -> int:
        sign, shift = self.axis[line]
        return sign * (x - shift)

    def lay(self, where: Metres, up: str, down: str) -> None:
        (low, first), (high, last) = sorted([(self.x(where[0], where[1]), up), (self.x(where[0], where[2]), down)])
        self.elements.append(Element(where, low, high, (first, last)))

    def reach(self, element: Element, way: int) -> Track:
        """This element, and all that a train could run on to from it."""
        if (element, way) not in self.reached:
            onward = (self.reach(each, way) for each in self.beyond[element, way])
            self.reached[element, way] = frozenset([element]).union(*onward)
        return self.reached[element, way]

    def steps(self, track: Iterable[Element]) -> dict[Element, int]:
        """How many elements away each element is, reversing if need be."""
        found = dict.fromkeys(track, 0)
        queue = list(found)
        for element in queue:
            for each in self.beyond[element, 1] + self.beyond[element, -1]:
                if each not in found:
                    found[each] = found[element] + 1
                    queue.append(each)
        return found

    def way_to(self, own: Track, element: Element) -> Track:
        """An element and every shortest way to it, which takes in both roads of a loop."""
        out, back = self.steps(own), self.steps([element])
        return frozenset(each for each in out if out[each] + back[each] == out[element]) - own | {element}

    def yard(self, name: str) -> list[Element]:
        found = [each for each in self.elements if each.yard == name]
        refuse(UNKNOWN=not found)
        return found

    def meanings(self, place: Place, *, train: bool) -> list[list[Spot]]:
        """For each line on which a place can be read, the spots that it might be."""
        if place.metre is not None:
            lines = [self.on_line(line, place.metre) for line in self.axis if place.name in ("", fold(line))]
            refuse(UNKNOWN=not any(lines))
            return [spots for spots in lines if spots]
        yard = self.yard(place.name)
        if place.part == "board" or not (place.part or train):
            boards = [(each, way) for each in yard for way in BOTH if not any(e.yard for e in self.beyond[each, way])]
            outside = [Spot(section, each.far(way)) for each, way in boards for section in self.beyond[each, way]]
            return [outside if train else outside + [Spot(each, each.far(way)) for each, way in boards]]
        roads = [Spot(each) for each in yard if each.road == (place.part or "main")]
        refuse(UNKNOWN=not roads, AMBIGUOUS_LIMIT=not place.part and len(yard) > 1)
        return [roads]

    def spots(self, place: Place, *, train: bool = False) -> list[Spot]:
        return [spot for spots in self.meanings(place, train=train) for spot in spots]

    def reported(self, place: Place) -> list[Spot]:
        """Where a place may put a body. Where a line ends, the outer end of the yard is a board, but not a limit."""
        yard = self.yard(place.name) if place.part == "board" else []
        outer = [Spot(each, each.far(way)) for each in yard for way in BOTH if not self.beyond[each, way]]
        return self.spots(place, train=True) + outer

    def on_line(self, line: str, metre: int) -> list[Spot]:
        x = self.x(line, metre)
        found = [each for each in self.elements if each.metres[0] == line and each.low <= x <= each.high]
        spots = [Spot(each, x) for each in found]
        for _ in ("into the yard", "and out on to another line"):
            spots = list(dict.fromkeys(other for spot in spots for other in self.touching(spot)))
        return spots

    def touching(self, spot: Spot) -> list[Spot]:
        """A spot, and the same point in each element that it is on the edge of."""
        ways = [way for way in BOTH if spot.element.far(way) == spot.x]
        return [spot, *(Spot(each, spot.x) for way in ways for each in self.beyond[spot.element, way])]

    def at_junction(self, spot: Spot) -> bool:
        return len({each.element.metres[0] for near in self.touching(spot) for each in self.touching(near)}) > 1

    def outermost(self, spot: Spot) -> Spot:
        """An edge, in the element further from the roads. At a junction that is the yard, which leads to both lines."""
        spots = self.touching(spot)
        if self.at_junction(spot):
            return next(each for each in spots if each.element.yard)
        return min(spots, key=lambda each: (each.element.road != "all", each.element.yard))

    def names_no_road(self, spot: Spot) -> bool:
        """A km alongside a loop does not say which road the train is on."""
        return spot.x is not None and spot.element.road != "all" and len(self.yard(spot.element.yard)) > 1

    def route(
        self, starts: list[list[Spot]], ends: list[list[Spot]], vias: Sequence[Place], *, train: Spot | None
    ) -> Route:
        """The one route between two limits: by one road of each loop for a train at `train`, and otherwise by both."""
        passes = [
            self.spots(via, train=bool(train))
            if train or via.part or via.metre is not None
            else [Spot(each) for each in self.yard(via.name)]
            for via in vias
        ]
        loops = {via.name for via in vias if via.part == "loop"}
        found = []
        for firsts, lasts, ways in product(starts, ends, [[1], [-1]] if train else [[1, -1]]):
            routes = []
            for start, end, way in product(firsts, lasts, ways):
                track = self.reach(start.element, way) & self.reach(end.element, -way)
                if track and way * (end.head(way) - start.head(-way)) >= 0:
                    routes.append(Route(start, end, way, self.roads(track, loops, bool(train))))
            if train:
                routes = [
                    each for each in routes if each.length and all(any(map(each.includes, spots)) for spots in passes)
                ]
            # The shortest takes the nearer board, and puts a km on an edge in the element that is reached first.
            least = min(((each.length, len(each.track)) for each in routes), default=None)
            found += [each for each in routes if (each.length, len(each.track)) == least and each.length]
        found = [each for each in found if all(any(map(each.includes, spots)) for spots in passes)]
        if train:  # a road and a km on that road are not two places to run between
            found = [each for each in found if len(each.track) > 1 or (each.start.x is None) == (each.end.x is None)]
            found = [each for each in found if any(map(each.includes, self.touching(train)))] or found
        fits = {(each.start, each.end) if train else each.pieces(): each for each in found}
        refuse(NO_ROUTE=not fits, AMBIGUOUS_LIMIT=len(fits) > 1)
        (route,) = fits.values()
        return route

    def beside(self, element: Element) -> Track:
        """An element, and the other road if it is one of a loop's two."""
        return frozenset(each for each in self.elements if (each.between, each.low) == (element.between, element.low))

    def roads_between(self, track: Track) -> Track:
        """Both roads of each loop whose throats are both in this track."""
        roads = [each for each in self.elements if each.yard and each.road != "all" and len(self.beside(each)) > 1]
        return frozenset(each for each in roads if all(track.intersection(self.beyond[each, way]) for way in BOTH))

    def roads(self, track: Track, loops: set[str], train: bool) -> Track:
        if not train:
            return track.union(*map(self.beside, track))
        choices = {each.yard for each in track if each.road == "loop"} & {e.yard for e in track if e.road == "main"}
        unused = {(name, "main" if name in loops else "loop") for name in choices}
        return frozenset(each for each in track if (each.yard, each.road) not in unused)

    def exact(self, route: Route) -> set[Metres]:
        """A route's metres, as one stretch of each line."""
        ends: dict[str, list[int]] = {}
        for element, *piece in route.pieces():
            line = element.metres[0]
            ends.setdefault(line, []).extend(self.metre(line, x) for x in piece)
        return {(line, min(each), max(each), "all") for line, each in ends.items()}


def metres(km: float) -> int:
    return round(km * 1000)


def marks(location: dict[str, Any]) -> list[int]:
    """A yard's middle, then the edges of its elements in the Down direction."""
    middle, loop = metres(location["km"]), location.get("loop")
    roads = [middle - loop // 2, middle - loop // 2 + loop] if loop else []
    default = [roads[0] - 300, roads[1] + 300] if loop else [middle - 500, middle + 500]
    up, down = map(metres, location["yard"]) if "yard" in location else default
    return [middle, up, *roads, down]
