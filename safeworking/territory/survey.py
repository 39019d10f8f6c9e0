"""A territory as its file states it, before any track is laid out. Figures are in metres."""

from typing import Literal

from attrs import field, frozen

DEFAULT_TIMEZONE = "Australia/Sydney"
YARD_BEYOND_LOOP = 300
YARD_WITHOUT_LOOP = 500

End = Literal["up", "down"]


@frozen
class Entry:
    """A location on a line. With `joins`, it is a junction that another line describes."""

    name: str
    km: int
    yard: tuple[int, int] | None = None
    loop: int | None = None
    boundary: bool = False
    joins: End | None = None
    assumed: tuple[str, ...] = field(default=(), eq=False)
    area: str | None = None

    @property
    def roads(self) -> tuple[int, int]:
        """Where the standing room starts and ends."""
        if self.loop is None:
            return self.limits
        start = self.km - self.loop // 2
        return start, start + self.loop

    @property
    def limits(self) -> tuple[int, int]:
        """The two yard limit boards."""
        if self.yard:
            return self.yard
        if self.loop is None:
            return self.km - YARD_WITHOUT_LOOP, self.km + YARD_WITHOUT_LOOP
        start, end = self.roads
        return start - YARD_BEYOND_LOOP, end + YARD_BEYOND_LOOP


@frozen
class LineSurvey:
    name: str
    entries: tuple[Entry, ...]


@frozen
class Survey:
    name: str
    timezone: str
    lines: tuple[LineSurvey, ...]


@frozen
class Stop:
    """A location as one line meets it. At a junction, `home` is the entry on the other line."""

    home: Entry
    km: int
    # The line's kilometres rise as the yard's own fall.
    flipped: bool

    @classmethod
    def of(cls, entry: Entry, home: Entry, last: bool) -> "Stop":
        # `joins` is the end that the line leaves by, or for a line that ends here, arrives by.
        flipped = entry.joins == ("down" if last else "up")
        return cls(home, entry.km, flipped)

    def on_line(self, metre: int) -> int:
        offset = metre - self.home.km
        return self.km + (-offset if self.flipped else offset)

    def in_yard(self, metre: int) -> int:
        offset = metre - self.km
        return self.home.km + (-offset if self.flipped else offset)

    @property
    def limits(self) -> tuple[int, int]:
        """The yard limits, in this line's kilometres."""
        start, end = sorted(map(self.on_line, self.home.limits))
        return start, end
