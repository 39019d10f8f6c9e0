"""The adviser, side by side with others: python -m tests.benchmarks.control [days] [optimum] [speed]"""

import statistics
import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from datetime import UTC, datetime

from attrs import evolve

from safeworking.control.controller import LEAD, Controller
from safeworking.control.forecast.dispatch import play
from safeworking.control.forecast.search import best_forecast
from safeworking.control.records import Suspension, plans_book, suspensions_book
from safeworking.control.simulation import Simulation
from safeworking.desk.engine import Engine
from safeworking.desk.paperwork import Clerk, Filing
from tests.control.days import CENTRAL_WEST, DAY, RIC, broken_limits, example_plan, late_start, least_delay, random_day

WAYS = ("first come", "advised", "rules suspended")


def one_day(seed):
    tally = Counter()
    for name in WAYS:
        day = Simulation(CENTRAL_WEST, example_plan(), seed, name != "first come")
        if name == "rules suspended":
            suspension = Filing([Suspension("SUS1", 0, "Manager", "to compare", "")], "")
            suspensions_book(day.engine.journal).file(day.clerk, "", lambda filing=suspension: filing)
        day.run()
        alone = sum(RIC.weight(path.kind) * seconds for path, seconds in day.late_if_alone().items()) / 60
        tally[name, "delay"] = day.weighted_delay(RIC.weight)
        tally[name, "added"] = tally[name, "delay"] - alone
        tally[name, "trains"], tally[name, "arrived"] = len(day.plan.paths), len(day.arrived)
        tally[name, "orders"], tally[name, "broken"] = len(day.given), len(broken_limits(day))
    return tally


def days(count=100):
    total = Counter()
    with ProcessPoolExecutor() as pool:
        for tally in pool.map(one_day, range(count)):
            total.update(tally)
    for name in WAYS:
        print(
            f"{name}, {count} days:",
            ", ".join(f"{key} {value:,.0f}" for (who, key), value in total.items() if who == name),
        )
    for name in WAYS[1:]:
        whole, added = (1 - total[name, key] / total["first come", key] for key in ("delay", "added"))
        print(f"{name}: weighted delay {whole:.1%} less than first come; of what other trains caused, {added:.1%}")


def optimum():
    totals, matched = Counter(), Counter()
    for seed in range(100):
        situation = late_start(*random_day(seed, locations=6, trains=4, hours=1), seed)
        totals["least"] += (least := least_delay(situation))
        forecasts = (best_forecast(evolve(situation, suspended=each), 86_400) for each in (False, True))
        for name, forecast in zip(WAYS, (play(situation, by_the_rules=False), *forecasts), strict=True):
            assert not forecast.stranded and forecast.delay >= least - 1e-6
            totals[name] += forecast.delay
            matched[name] += forecast.delay <= least + 1e-6
    for name, count in matched.items():
        print(
            f"{name}: {totals[name] / totals['least'] - 1:.1%} above the optimum, and equal to it {count} times in 100"
        )


def speed():
    """From the journal to the offers, at a desk that has not yet been asked."""
    seconds = {}
    for scale in (1, 10):
        runs = []
        for seed in range(3):
            territory, plan = random_day(seed, 200 * scale, 200 * scale, hours=16)
            now = datetime.fromtimestamp(min(path.start for path in plan.paths), UTC)
            with closing(Engine(None, territory.survey, "NCO", lambda now=now: now)) as engine:
                clerk = Clerk(engine.journal, "NCO", engine.clock)
                plans_book(engine.journal).file(clerk, "", lambda plan=plan: Filing([plan], "", str(DAY)))
                controller, times = Controller(engine.journal, now), []
                for _ in range(2):
                    started = time.perf_counter()
                    outlook = controller.outlook(engine.state, int(now.timestamp()))
                    assert list(outlook.offers(LEAD)) and list(outlook.holds()) and not outlook.forecast.stranded
                    times.append(time.perf_counter() - started)
                runs.append(times)
        seconds[scale] = first, later = [statistics.median(each) for each in zip(*runs, strict=True)]
        print(f"{200 * scale:,} trains, {len(outlook.forecast.moves):,} orders: {first:.2f} s, then {later:.2f} s")
    print("Ten times the size:", " and ".join(f"{b / a:.1f}x" for a, b in zip(*seconds.values(), strict=True)))


if __name__ == "__main__":
    for part in (optimum, speed, days):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part()
