"""Unbroken lengths of rail, each travelled one way."""

from typing import NamedTuple


class Part(NamedTuple):
    """From `start` to `end` metres along a piece of `size` metres. One of no length is a point with a direction."""

    step: int
    size: int
    start: int
    end: int

    @property
    def piece(self) -> int:
        return self.step >> 1

    def turned(self) -> "Part":
        return Part(self.step ^ 1, self.size, self.size - self.end, self.size - self.start)

    def at(self, offset: int) -> "Part":
        return Part(self.step, self.size, offset, offset)


Stretch = tuple[Part, ...]


def length_of(stretch: Stretch) -> int:
    return sum(part.end - part.start for part in stretch)


def turned(stretch: Stretch) -> Stretch:
    return tuple(part.turned() for part in reversed(stretch))


def head_of(stretch: Stretch) -> Part:
    return stretch[-1].at(stretch[-1].end)


def tail_of(stretch: Stretch) -> Part:
    """The other end, facing away from the rest."""
    return stretch[0].at(stretch[0].start).turned()


def between(stretch: Stretch, start: int, end: int) -> Stretch:
    parts, passed = [], 0
    for part in stretch:
        low = max(part.start, part.start + start - passed)
        high = min(part.end, part.start + end - passed)
        if low < high:
            parts.append(Part(part.step, part.size, low, high))
        passed += part.end - part.start
    return tuple(parts)


def joined(first: Stretch, second: Stretch) -> Stretch:
    if first and second and first[-1].step == second[0].step and first[-1].end == second[0].start:
        return (*first[:-1], first[-1]._replace(end=second[0].end), *second[1:])
    return first + second


def distance_to(way: Stretch, other: Stretch) -> int | None:
    """How far along the way the first metre is that the two have in common."""
    passed = 0
    for part in way:
        alike = [each if each.step == part.step else each.turned() for each in other if each.step ^ part.step < 2]
        starts = [max(each.start, part.start) for each in alike if each.start < part.end and part.start < each.end]
        if starts:
            return passed + min(starts) - part.start
        passed += part.end - part.start
    return None


def meet(one: Stretch, other: Stretch) -> bool:
    return distance_to(one, other) is not None


def is_on(part: Part, track: Stretch) -> bool:
    """Whether every metre of it is on one part or another."""
    reached = part.start
    for each in sorted(each if each.step == part.step else each.turned() for each in track if each.piece == part.piece):
        reached = max(reached, each.end) if each.start <= reached else reached
    return reached >= part.end


def offset_of(stretch: Stretch, point: Part) -> int | None:
    """How far along a point is, if it faces the same way."""
    passed = 0
    for part in stretch:
        if part.step == point.step and part.start <= point.start <= part.end:
            return passed + point.start - part.start
        passed += part.end - part.start
    return None
