"""The time that work on track is given, and what happens when it passes."""

from datetime import UTC, datetime, time, timedelta
from zoneinfo import ZoneInfo

from safeworking.rules.commands import Tick
from safeworking.rules.events import FellOverdue, Ruling
from safeworking.rules.records.lifecycle import Timing
from safeworking.rules.records.state import State


def tick(state: State, command: Tick) -> Ruling:
    for work in state.occupancies.values():
        if command.now > work.until and work.timing is Timing.IN_TIME:
            yield FellOverdue(work.id)


def next_time(clock: time, after: datetime, zone: ZoneInfo) -> datetime:
    """The next moment when local clocks show this time."""
    today = after.astimezone(zone).date()
    # The hour that repeats when daylight saving ends has two folds.
    moments = (
        datetime.combine(today + timedelta(days), clock.replace(fold=fold), zone).astimezone(UTC)
        for days in (0, 1)
        for fold in (0, 1)
    )
    return next(moment for moment in moments if moment > after)
