"""The rails, cut into pieces at every point where a train may stop."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from attrs import frozen

# A piece travelled one way: twice its index, plus one if toward higher kilometres. `step ^ 1` is the way back.
Step = int
_OUTSIDE = 10**6


@frozen
class Stand:
    location: str
    road: str

    def __str__(self) -> str:
        return f"{_name(self.location)} {self.road}"


@frozen
class Spot:
    line: str
    metre: int

    def __str__(self) -> str:
        return f"km {self.metre / 1000:.3f} on {_name(self.line)}"


Where = Stand | Spot


def _name(text: str) -> str:
    return text if text.isalnum() else f'"{text}"'


@frozen
class Piece:
    line: str
    start: int
    end: int
    location: str | None = None
    road: str | None = None
    outside: bool = False


class Rails:
    """`lines` maps a line's name to its entries: name, km, yard, loop, boundary and joins, in metres."""

    def __init__(self, lines: Mapping[str, Sequence[Mapping[str, Any]]], marks: Iterable[Spot]) -> None:
        self.pieces: list[Piece] = []
        self.next: dict[Step, list[Step]] = {}
        self.marks = tuple(marks)
        self._routes: dict[tuple[Where, ...], tuple[Step, ...]] = {}
        self.boundaries: set[str] = set()
        # For each location and end: the step that leaves by it, and its distance from the middle.
        self._ends: dict[tuple[str, str], tuple[Step, int]] = {}
        for line, entries in lines.items():
            for entry in entries:
                if not entry["joins"]:
                    self._lay_yard(line, entry)
        for line, entries in lines.items():
            self._lay_sections(line, entries)
        for leaving, _ in self._ends.values():
            if not self.next[leaving]:
                self._join(leaving, self._add(Piece("", 0, _OUTSIDE, outside=True)))

    def piece(self, step: Step) -> Piece:
        return self.pieces[step >> 1]

    def length(self, step: Step) -> int:
        return self.piece(step).end - self.piece(step).start

    def mask(self, steps: Iterable[Step]) -> int:
        """One bit for each piece of the territory that the steps are on."""
        return sum({1 << (step >> 1) for step in steps if not self.piece(step).outside})

    def exit(self, step: Step) -> Spot:
        piece = self.piece(step)
        return Spot(piece.line, piece.end if step & 1 else piece.start)

    def head(self, step: Step) -> Where:
        """What a crew calls the place at the end of this step."""
        piece = self.piece(step)
        return Stand(piece.location, piece.road) if piece.location and piece.road else self.exit(step)

    def ending_at(self, where: Where) -> list[Step]:
        name = self.head if isinstance(where, Stand) else self.exit
        return [step for step in self.next if name(step) == where]

    def route(self, start: Where, end: Where, via: Sequence[Where] = ()) -> tuple[Step, ...]:
        """By the main road unless a loop is named. Empty if there is no way."""
        key = (start, end, *via)
        if key not in self._routes:
            self._routes[key] = self._route(start, end, via)
        return self._routes[key]

    def _route(self, start: Where, end: Where, via: Sequence[Where]) -> tuple[Step, ...]:
        firsts = self.ending_at(start)
        if isinstance(start, Spot):
            firsts = [step ^ 1 for step in firsts] + [onward for step in firsts for onward in self.next[step]]
        lasts = set(self.ending_at(end))
        wanted = [self.mask(self.ending_at(where)) for where in via]
        routes = (path for first in firsts for path in self._paths(first, lasts, (end, *via)))
        fitting = (path for path in routes if all(self.mask(path) & piece for piece in wanted))
        return () if start == end and isinstance(start, Spot) else min(fitting, key=len, default=())

    def _paths(self, first: Step, lasts: set[Step], named: Sequence[Where]) -> Iterator[tuple[Step, ...]]:
        stack: list[tuple[Step, ...]] = [(first,)]
        while stack:
            path = stack.pop()
            if path[-1] in lasts:
                yield path
                continue
            for step in self.next[path[-1]]:
                allowed = self.piece(step).road != "loop" or self.head(step) in named
                if allowed and step not in path and step ^ 1 not in path:
                    stack.append((*path, step))

    def _add(self, piece: Piece) -> Step:
        self.pieces.append(piece)
        down = 2 * len(self.pieces) - 1
        self.next[down], self.next[down ^ 1] = [], []
        return down

    def _join(self, first: Step, second: Step) -> None:
        self.next[first].append(second)
        self.next[second ^ 1].append(first ^ 1)

    def _lay_yard(self, line: str, entry: Mapping[str, Any]) -> None:
        name, middle, loop = entry["name"], entry["km"], entry["loop"]
        if loop:
            near = middle - loop // 2
            up, down = entry["yard"] or (near - 300, near + loop + 300)
            first, last = self._add(Piece(line, up, near, name)), self._add(Piece(line, near + loop, down, name))
            for road in ("main", "loop"):
                step = self._add(Piece(line, near, near + loop, name, road))
                self._join(first, step)
                self._join(step, last)
        else:
            up, down = entry["yard"] or (middle - 500, middle + 500)
            first = last = self._add(Piece(line, up, down, name, "main"))
        self._ends[name, "up"], self._ends[name, "down"] = (first ^ 1, middle - up), (last, down - middle)
        if entry["boundary"]:
            self.boundaries.add(name)

    def _lay_sections(self, line: str, entries: Sequence[Mapping[str, Any]]) -> None:
        for before, after in pairwise(entries):
            # `joins` is the end that a line leaves by, or where it finishes, the end that it arrives at.
            opposite = {"up": "down", "down": "up", None: "up"}[after["joins"]]
            arrives = after["joins"] if after["joins"] and after is entries[-1] else opposite
            step, out = self._ends[before["name"], before["joins"] or "down"]
            leaving, short = self._ends[after["name"], arrives]
            start, end = before["km"] + out, after["km"] - short
            cuts = sorted(mark.metre for mark in self.marks if mark.line == line and start < mark.metre < end)
            for low, high in pairwise([start, *cuts, end]):
                self._join(step, step := self._add(Piece(line, low, high)))
            self._join(step, leaving ^ 1)
