"""Reporting time against the size of the record: python -m tests.benchmarks.reports"""

import re
import tempfile
import time
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

from attrs import evolve

from safeworking.access import reports
from safeworking.access.office import Office
from safeworking.access.performance import period
from safeworking.control.plan.daily import DailyPlan
from safeworking.control.plan.paths import Timing, TrainPath, instant
from safeworking.control.priority.networks import TrainClass
from safeworking.control.simulation import Simulation
from safeworking.desk.paperwork import Clerk
from safeworking.journal.entry import Head, stamp
from safeworking.journal.opening import open_journal
from safeworking.territory.layout import lay_out
from safeworking.territory.survey import Entry, LineSurvey, Survey
from tests.control.days import DAY

TRAINS = 200


def one_day():
    """Really simulated: each train runs three sections, and takes its delays."""
    stops = tuple(Entry(f"S{n}", 10_000 * n, loop=1000, boundary=True) for n in range(41))
    territory = lay_out(Survey("Busy", "UTC", (LineSurvey("Line", stops),)))
    paths = []
    for n in range(TRAINS):
        first, start = 4 * (n % 10), instant(DAY, 3600 + 1800 * (n // 10), territory.zone)
        timings = tuple(Timing(f"S{first + hop}", start + 480 * hop, start + 480 * hop) for hop in range(4))
        paths.append(TrainPath(str(1000 + n), DAY, timings, TrainClass.FREIGHT, f"Freight-{n % 4}", 500, "1", "made"))
    return Simulation(territory, DailyPlan(DAY, tuple(paths)), seed=1, by_the_rules=False).run()


def repeated(day, days):
    """That day again and again, with its dates, times and order numbers moved on."""
    first, *entries = (entry for _, entry in day.engine.journal.read(Head()))
    yield first
    for n in range(days):

        def moved(text, n=n):
            text = re.sub(r"\bTO(\d+)", lambda id: f"TO{int(id[1]) + 3 * TRAINS * n}", text)
            text = re.sub(r"(?<=:)17\d{8}\b", lambda found: str(int(found[0]) + 86_400 * n), text)
            return text.replace(str(DAY), str(DAY + timedelta(n)))

        for entry in entries:
            at = stamp(datetime.fromisoformat(entry.at) + timedelta(n))
            yield evolve(entry, at=at, subject=entry.subject and moved(entry.subject), body=moved(entry.body))


if __name__ == "__main__":
    day, seconds = one_day(), []
    for days in (36, 365):
        with (
            tempfile.TemporaryDirectory() as folder,
            closing(open_journal(Path(folder, "j"), repeated(day, days))) as journal,
        ):
            started = time.perf_counter()
            office = Office(Clerk(journal, ""), day.engine.state, int(datetime.now(UTC).timestamp()))
            found = period(office, DAY, DAY + timedelta(days - 1))
            sheets = [reports.departures(found, False), *reports.indicators(found), *reports.running(found, None)]
            assert reports.on_time(found, None).rows[-1][2] == TRAINS * days
            seconds.append(time.perf_counter() - started)
            print(f"{days} days, {journal.head().number:,} entries: every report in {seconds[-1]:.1f} s", flush=True)
    print(f"{365 / 36:.1f} times the record takes {seconds[1] / seconds[0]:.1f} times as long")
