"""Gathering what a day's graph shows."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta

from attrs import evolve

from safeworking.control.controller import Controller, NoPlan
from safeworking.control.graph import Mark, Picture
from safeworking.control.plan.clashes import clashes
from safeworking.control.plan.daily import DailyPlan
from safeworking.control.running.progress import progress_of
from safeworking.control.running.sightings import Sightings
from safeworking.journal.entry import stamp
from safeworking.journal.snapshots import replayed
from safeworking.journal.store import Journal
from safeworking.territory.layout import Territory
from safeworking.text import fold

_CARRIED_OVER = timedelta(days=4)


def picture_of(
    territory: Territory, plan: DailyPlan, journal: Journal | None, start: int, end: int, now: int
) -> Picture:
    """A day that is still running also shows what is predicted."""
    found = clashes(territory, plan.paths, plan.windows)
    title = f"{territory.name}: {plan.day:%A} {plan.day}"
    picture = Picture(territory, title, start, end, progress_of(territory, plan.paths, {}), plan.windows, found)
    if journal is None:
        return picture
    first = journal.first_from(stamp(datetime.fromtimestamp(start, UTC) - _CARRIED_OVER)) or journal.head().number
    last = journal.last_by(stamp(datetime.fromtimestamp(end, UTC) + timedelta(days=1)))
    seen = Sightings(journal, journal.head(first - 1)).catch_up(last)
    running = progress_of(territory, plan.paths, seen.stays)
    planned = {id(each.stay) for each in running}
    unplanned = [stay for stays in seen.stays.values() for stay in stays if id(stay) not in planned]
    holdings = [
        each for each in seen.holdings.values() if each.came_into_force or each.end is None or each.id.startswith("BLK")
    ]
    # A simulated day may lie ahead of the clock.
    live = start <= now < end and journal.head().at <= stamp(datetime.fromtimestamp(now + 60, UTC))
    picture = evolve(picture, running=running, holdings=holdings, unplanned=unplanned, now=now if live else None)
    return evolve(picture, marks=list(_marks(journal, now))) if live else picture


def _marks(journal: Journal, now: int) -> Iterator[Mark]:
    state = replayed(journal).state
    for train in (each for each in state.trains.values() if each.disabled and each.loco):
        yield Mark(train.place.span, train.place.metre, now, None, f"{train.number} failed")
    with suppress(NoPlan):
        for hold in Controller(journal, datetime.fromtimestamp(now, UTC)).outlook(state, now).holds():
            start, yard = max(now, hold.start), state.territory.locations[fold(hold.location)].yard
            yield Mark(yard, None, start, hold.until or start + 600, f"{hold.train} waits for {hold.waits_for}")
