"""Time at a desk whose clock may be put back."""

from collections.abc import Callable
from datetime import UTC, datetime, time, timedelta
from time import monotonic
from zoneinfo import ZoneInfo

from attrs import define

from safeworking.journal.entry import stamp
from safeworking.rules.procedure.deadlines import next_time

Clock = Callable[[], datetime]

# Clocks on different machines differ a little.
_SKEW = timedelta(seconds=5)
# Beyond this, the last entry is more likely to be wrong than the clock, and must not freeze the record for years.
_MOST_HELD = timedelta(days=1)


def system_clock() -> datetime:
    return datetime.now(UTC)


@define
class Timekeeper:
    clock: Clock
    # Seconds that only ever go forward. A simulated clock has none.
    elapsed: Callable[[], float] | None
    _lead: float = float("-inf")

    @classmethod
    def of(cls, clock: Clock) -> "Timekeeper":
        return cls(clock, monotonic if clock is system_clock else None)

    def latest(self, now: datetime, last: str) -> datetime:
        """The latest that it could be. Deadlines go by this, so a clock put back delays no alarm."""
        latest = max(now, datetime.fromisoformat(recorded(now, last)))
        if self.elapsed is None:
            return latest
        lead = now.timestamp() - self.elapsed()
        self._lead = max(self._lead, lead)
        return max(latest, now + timedelta(seconds=self._lead - lead))


def recorded(now: datetime, last: str) -> str:
    """The time for an entry: never before that of the `last`."""
    at = stamp(now)
    return at if at >= last or datetime.fromisoformat(last) - now > _MOST_HELD else last


def has_gone_back(now: datetime, latest: datetime) -> bool:
    return latest - now > _SKEW


def opening_time(zone: ZoneInfo) -> datetime:
    """06:00 on a fixed day, far from any change of clocks, so that every run is the same."""
    return datetime(2026, 6, 1, 6, tzinfo=zone).astimezone(UTC)


def moved_on(now: datetime, clock: time, zone: ZoneInfo) -> datetime:
    return now if clock == now.astimezone(zone).time() else next_time(clock, now, zone)
