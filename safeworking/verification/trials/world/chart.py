"""What a crew knows of the railway: what each point is called, and the ways from it."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from random import Random
from typing import Any, NamedTuple

from safeworking.verification.search.world.rails import Piece, Rails
from safeworking.verification.trials.world.stretches import Part, Stretch, between, length_of, offset_of


class Said(NamedTuple):
    """A place in words: a location with its `part`, or a km."""

    location: str = ""
    part: str = ""
    metre: int | None = None
    line: str = ""

    def __str__(self) -> str:
        if self.location:
            return f"{quoted(self.location)} {self.part}".strip()
        return f"km {(self.metre or 0) / 1000:.3f}" + (f" on {quoted(self.line)}" if self.line else "")


def quoted(name: str) -> str:
    return name if name.isalpha() and name.istitle() else f'"{name}"'


def sound_of(name: str) -> str:
    """All that survives of a name over the radio."""
    return re.sub(r"[\W_]", "", name.casefold())


class Chart:
    def __init__(self, lines: Mapping[str, Sequence[Mapping[str, Any]]]) -> None:
        rails = Rails(lines, ())
        self.pieces, self.next, self.boundaries = rails.pieces, rails.next, rails.boundaries
        self.inside = [index for index, piece in enumerate(self.pieces) if not piece.outside]
        self.lines = {sound_of(name): name for name in lines}
        homes = {entry["name"]: entry for entries in lines.values() for entry in entries if not entry["joins"]}
        self.locations = {sound_of(name): name for name in homes}
        self.areas = list(dict.fromkeys(entry["area"] for entry in homes.values() if entry["area"]))
        self.yards: dict[str, list[int]] = {name: [] for name in homes}
        # For each piece and each line that measures it: the line's metre is shift + sign * the piece's own.
        self._scales: dict[int, list[tuple[str, int, int]]] = {}
        for index in self.inside:
            self._scales[index] = [(self.pieces[index].line, 0, 1)]
            if location := self.pieces[index].location:
                self.yards[location].append(index)
        for line, entries in lines.items():
            for entry in (each for each in entries if each["joins"]):
                sign = -1 if entry["joins"] == ("down" if entry is entries[-1] else "up") else 1
                for index in self.yards[entry["name"]]:
                    self._scales[index].append((line, entry["km"] - sign * homes[entry["name"]]["km"], sign))
        self._meanings: dict[Said, list[Part]] = {}

    def piece(self, part: Part) -> Piece:
        return self.pieces[part.step >> 1]

    def whole(self, step: int) -> Part:
        piece = self.pieces[step >> 1]
        return Part(step, piece.end - piece.start, 0, piece.end - piece.start)

    def roads(self, location: str) -> list[int]:
        return [index for index in self.yards[location] if self.pieces[index].road]

    def road_name(self, index: int) -> Said:
        return Said(self.pieces[index].location or "", self.pieces[index].road or "")

    def across_roads(self, stretch: Stretch) -> Stretch:
        """The same metres, on both roads of each loop."""
        parts = []
        for part in stretch:
            piece = self.piece(part)
            beside = self.roads(piece.location) if piece.location and piece.road else [part.piece]
            parts += [part._replace(step=2 * index + (part.step & 1)) for index in beside]
        return tuple(parts)

    def onward(self, point: Part) -> list[Part]:
        """The rest of its piece, or if there is none, each piece beyond."""
        if point.end < point.size:
            return [Part(point.step, point.size, point.end, point.size)]
        return [self.whole(step) for step in self.next[point.step]]

    def twins(self, point: Part) -> list[Part]:
        """The same point and direction, in each piece that it touches."""
        ahead = self.next[point.step] if point.end == point.size else []
        behind = self.next[point.step ^ 1] if point.start == 0 else []
        return [point, *(self.whole(s).at(0) for s in ahead), *(self.whole(s).at(0).turned() for s in behind)]

    def offset(self, route: Stretch, point: Part) -> int | None:
        """As `offset_of`, but a point at the very end of one piece may be at the start of the route's next."""
        found = offset_of(route, point)
        if found is None and point.end == point.size:
            onward = (offset_of(route, self.whole(step).at(0)) for step in self.next[point.step])
            return next((each for each in onward if each is not None), None)
        return found

    def kms(self, point: Part) -> list[Said]:
        """Its km on each line that measures it, its own first."""
        found = []
        for twin in self.twins(point):
            piece = self.piece(twin)
            metre = piece.start + twin.start if twin.step & 1 else piece.end - twin.start
            found += [Said(metre=shift + sign * metre, line=line) for line, shift, sign in self._scale(twin)]
        return list(dict.fromkeys(found)) if self._scale(point) else []

    def board(self, point: Part) -> Said | None:
        pieces = [self.piece(twin) for twin in self.twins(point)]
        location = next((piece.location for piece in pieces if piece.location), None)
        # Where a line ends, the yard has a board all the same.
        is_edge = any(not piece.location for piece in pieces) or (len(pieces) == 1 and point.start in (0, point.size))
        return Said(location, "board") if location and is_edge else None

    def meanings(self, said: Said) -> list[Part]:
        """Each point that a km or a board could be, or the whole of a road, in both directions."""
        if said not in self._meanings:
            found = list(self._read(said))
            found = [twin for each in found for twin in (self.twins(each) if each.start == each.end else [each])]
            found = [each for each in found if not self.piece(each).outside]
            self._meanings[said] = list(dict.fromkeys([*found, *(each.turned() for each in found)]))
        return self._meanings[said]

    def is_loose(self, said: Said) -> bool:
        """Whether the words fit more than one place."""
        points = self.meanings(said)
        return not any({*points} <= {*self.twins(each), *self.twins(each.turned())} for each in points)

    def walks(self, point: Part, distance: int, within: Collection[int] | None = None) -> Iterator[Stretch]:
        """Every stretch of this length that starts at the point, keeping to some pieces."""
        for part in self.onward(point):
            if within is None or part.piece in within or self.piece(part).outside:
                left = distance - (part.end - part.start)
                if left <= 0:
                    yield between((part,), 0, distance)
                else:
                    yield from ((part, *rest) for rest in self.walks(part, left, within))

    def wander(self, point: Part, pieces: int, random: Random, within: Collection[int] | None = None) -> Stretch:
        """Onward through some pieces, by any road or line, and never out of the territory."""
        way: list[Part] = []
        for _ in range(pieces):
            options = [each for each in self.onward(way[-1] if way else point) if not self.piece(each).outside]
            options = [each for each in options if within is None or each.piece in within]
            options = [each for each in options if all(each.piece != part.piece for part in way)]
            if not options:
                break
            way.append(random.choice(options))
        return tuple(way)

    def stopping_point(self, way: Stretch, lengths: Sequence[int], random: Random) -> int:
        """Anywhere, but often where one end of a train just clears, or just fouls, the end of a piece."""
        total = length_of(way)
        if random.random() < 0.35:
            return random.choice([total, random.randint(1, total)])
        edge = length_of(way[: random.randint(1, len(way))])
        extra = random.choice([0, random.choice(lengths)]) + random.choice([0, 0, 0, 1, -1, random.randint(-60, 60)])
        return max(1, min(total, edge + extra))

    def _scale(self, point: Part) -> list[tuple[str, int, int]]:
        return self._scales.get(point.piece, [])

    def _read(self, said: Said) -> Iterator[Part]:
        if said.part == "board":
            ends = (self.whole(2 * index + way) for index in self.yards[said.location] for way in (0, 1))
            yield from (end.at(end.size) for end in ends if self.board(end.at(end.size)))
        elif said.location:
            roads = self.roads(said.location)
            yield from (self.whole(2 * i + 1) for i in roads if self.pieces[i].road == (said.part or "main"))
        else:
            for index, scales in self._scales.items():
                piece = self.pieces[index]
                for line, shift, sign in scales:
                    metre = ((said.metre or 0) - shift) * sign
                    if said.line in ("", line) and piece.start <= metre <= piece.end:
                        yield self.whole(2 * index + 1).at(metre - piece.start)
