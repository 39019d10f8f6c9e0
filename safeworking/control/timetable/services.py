"""A timetable as its file states it, before it meets any territory. Times are seconds from the start of the day."""

import re
from collections.abc import Iterable, Iterator
from datetime import date

from attrs import evolve, frozen

from safeworking.control.priority.networks import TrainClass
from safeworking.files.dates import DAY, EVERY_DAY, write_days, write_time

# A time further back than this is the next day's. One nearer is a slip.
_OVERNIGHT = DAY // 2


@frozen
class Call:
    place: str
    arrive: int | None = None
    depart: int | None = None
    passing: bool = False
    # Whatever else the file says of it, such as a suffix or a platform.
    note: str = ""


@frozen
class Calendar:
    days: tuple[int, ...] = EVERY_DAY
    start: date | None = None
    end: date | None = None
    also: tuple[date, ...] = ()
    but_not: tuple[date, ...] = ()

    def covers(self, day: date) -> bool:
        usual = day.weekday() in self.days and (self.start or day) <= day <= (self.end or day)
        return day in self.also or (usual and day not in self.but_not)

    def __str__(self) -> str:
        words = [
            write_days(self.days),
            *[f"from {self.start}"] * bool(self.start),
            *[f"to {self.end}"] * bool(self.end),
        ]
        words += [f"also {day}" for day in self.also] + [f"not {day}" for day in self.but_not]
        return str(self.start) if self.start and self.start == self.end and self.covers(self.start) else " ".join(words)


@frozen
class Service:
    train: str
    calls: tuple[Call, ...]
    calendar: Calendar = Calendar()
    kind: TrainClass = TrainClass.FREIGHT
    operator: str = ""
    length: int | None = None
    loco: str = ""
    # What the file calls it, if that could not be a train's number.
    name: str = ""

    @property
    def times(self) -> list[int]:
        return [time for call in self.calls for time in (call.arrive, call.depart) if time is not None]

    def shifted(self, seconds: int) -> "Service":
        def moved(time: int | None) -> int | None:
            return None if time is None else time + seconds

        return evolve(self, calls=tuple(evolve(c, arrive=moved(c.arrive), depart=moved(c.depart)) for c in self.calls))


@frozen
class Timetable:
    source: str
    services: tuple[Service, ...]
    # What was assumed or left out in reading it.
    notes: tuple[str, ...] = ()


class Backward(ValueError):
    def __init__(self, index: int, cause: str) -> None:
        super().__init__(cause)
        self.index = index


def in_order(calls: Iterable[Call]) -> Iterator[Call]:
    """With times after midnight moved to the next day. Raises Backward."""
    last = 0

    def onward(time: int | None) -> int | None:
        nonlocal last
        if time is None:
            return None
        while time < last - _OVERNIGHT:
            time += DAY
        if time < last:
            raise Backward(
                index, f"{write_time(time)} at {call.place} is earlier than the {write_time(last)} before it"
            )
        return (last := time)

    for index, call in enumerate(calls):  # noqa: B007
        yield evolve(call, arrive=onward(call.arrive), depart=onward(call.depart))


def is_a_number(train: str) -> bool:
    """Whether the desk would take it."""
    ours = re.fullmatch(r"(TO|SO|WTO|TOA|TSR|SH|LPA|TWA|BLK|CAN|VEH)\d+", train)
    return not ours and re.fullmatch(r"[A-Z0-9][\w/.-]{0,19}", train, re.ASCII) is not None
