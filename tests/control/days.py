"""Days to run, and measures of how they went that do not rely on the forecast's own sums."""

import math
from collections import Counter, defaultdict
from datetime import date
from itertools import accumulate
from random import Random

from attrs import evolve

from safeworking.control.forecast.dispatch import board_of
from safeworking.control.forecast.journeys import journey
from safeworking.control.forecast.situation import Runner, Situation
from safeworking.control.forecast.timing import Timer
from safeworking.control.plan.changes import Edition
from safeworking.control.plan.daily import DailyPlan, Sources, daily_plan
from safeworking.control.plan.paths import Timing, TrainPath, instant
from safeworking.control.priority.contenders import Contender
from safeworking.control.priority.networks import NETWORKS, TrainClass
from safeworking.control.priority.ruling import rule_on
from safeworking.control.timetable.loading import load_timetable
from safeworking.territory.layout import lay_out
from safeworking.territory.loading import load_territory
from safeworking.territory.survey import Entry, LineSurvey, Survey

DAY = date(2026, 6, 1)
CENTRAL_WEST = load_territory("central-west")
RIC = NETWORKS["ric"]
_KINDS = [
    (TrainClass.LONG_DISTANCE, 200, 100),
    (TrainClass.EXPRESS_FREIGHT, 1400, 80),
    (TrainClass.FREIGHT, 700, 55),
    (TrainClass.FREIGHT, 1000, 60),
]


def example_plan(rules="ric"):
    sources = Sources([Edition("example", load_timetable("example").services)])
    return evolve(daily_plan(CENTRAL_WEST, sources, DAY), rules=rules)


def random_day(seed, locations, trains, longest=15, hours=24):
    """A line with long, short and missing loops, and paths that take no account of each other."""
    random = Random(seed)
    kms = list(accumulate(random.randint(8, 20) for _ in range(locations)))
    loops = [1500, *(random.choice([None, 800, 1100, 1500, 1500]) for _ in kms[2:]), 1500]
    entries = tuple(
        Entry(f"S{n}", 1000 * km, loop=loop, boundary=loop == 1500)
        for n, (km, loop) in enumerate(zip(kms, loops, strict=True))
    )
    territory = lay_out(Survey("Random", "UTC", (LineSurvey("Line", entries),)))
    ends, paths = [n for n, entry in enumerate(entries) if entry.boundary], []
    for number in range(trains):
        first = random.choice(ends)
        others = sorted((n for n in ends if n != first), key=lambda n: abs(n - first))
        last = random.choice([n for n in others if abs(n - first) <= longest] or others[:1])
        kind, length, speed = random.choice(_KINDS)
        start = instant(DAY, 60 * random.randrange(60 * hours), territory.zone)
        stops = range(first, last + 1) if first < last else range(first, last - 1, -1)
        times = (start + 60 * round(abs(kms[n] - kms[first]) / speed * 60) for n in stops)
        timings = tuple(Timing(f"S{n}", at, at) for n, at in zip(stops, times, strict=True))
        paths.append(TrainPath(str(1000 + number), DAY, timings, kind, "", length, "1", "random"))
    return territory, DailyPlan(DAY, tuple(paths))


def late_start(territory, plan, seed):
    random = Random(seed)
    journeys = [journey(territory, path) for path in plan.paths]
    runners = [
        Runner(j, 0, j.due[0] + 60 * random.choice([0, 0, 5, 20]), healthy=random.random() < 0.5) for j in journeys
    ]
    return Situation(territory, RIC, min(path.start for path in plan.paths), runners)


def least_delay(situation):
    """By trying every order of moves, with no regard to the priority rules."""
    board, best = board_of(situation), [math.inf]
    weights = [situation.network.weight(each.journey.path.kind) for each in situation.runners]

    def bound(train, ready, clock):
        made, at = board.journeys[train], board.at[train]
        leaves = max(ready, clock) + made.least[len(made.hops) - 1] - made.least[at]
        return weights[train] * max(0, leaves + made.runs[-1] - made.path.end) / 60

    def explore(timer, ready, clock, last, delay):
        going = [train for train in range(len(ready)) if not board.has_arrived(train)]
        if delay + sum(bound(train, ready[train], clock) for train in going) >= best[0]:
            return
        if not going:
            best[0] = delay
        for train in (each for each in going if not board.blockers(each)):
            made, at = board.journeys[train], board.at[train]
            enters = None if board.held[train] else timer.road(train, 0)
            road = timer.road(train, 1)
            depart, _ = timer.earliest(train, ready[train], [road, *[enters] * (enters is not None)])
            if depart >= clock:
                after = Timer(board, dict(timer.free))
                arrive = after.take(train, road, enters, depart)
                late = weights[train] * max(0, arrive - made.path.end) / 60 * board.has_arrived(train)
                leaves = max(arrive + made.dwells[at + 1], made.due[at + 1])
                explore(after, [*ready[:train], leaves, *ready[train + 1 :]], depart, train, delay + late)
                board.step_back()

    explore(Timer.of(situation, board), [max(r.ready, r.journey.due[0]) for r in situation.runners], 0, -1, 0)
    return best[0]


def broken_limits(simulation, network=RIC):
    """Trains that really stood for longer than Rule 2 allows, for trains that the rules put behind them.

    Each wait is put down to whoever used the waiting train's next section meanwhile. It is judged on what was known
    when that train last left a place where it could have been held, and as if it had lost no time since.
    """
    through, orders = defaultdict(list), defaultdict(list)
    territory = simulation.engine.state.territory
    for given in simulation.given:
        orders[given.path].append(given)
        through[journey(territory, given.path).hops[given.at].section].append(given)

    def commitment(other, waiter):
        made, theirs = journey(territory, other.path), journey(territory, waiter.path)
        opposing = made.stops[other.at].location != theirs.stops[waiter.at].location
        crossing = {stop.location for stop in theirs.stops if stop.fits and opposing}
        earlier = orders[other.path][other.at :: -1]
        first = next(g for g in earlier if not g.at or made.stops[g.at].fits or made.stops[g.at].location in crossing)
        leaves = max(made.due[other.at], first.depart + made.least[other.at] - made.least[first.at])
        return first, min(other.arrive, leaves + made.runs[other.at])

    held, broken = Counter(), []
    for waiter in (each for each in simulation.given if each.depart - each.ready >= 60):
        made, since = journey(territory, waiter.path), waiter.ready
        for other in through[made.hops[waiter.at].section]:
            if other.depart < waiter.depart and other.arrive > since:
                first, expected = commitment(other, waiter)
                wait, since = max(0, expected - since), other.arrive
                a, b = (_as_known(first.outlook, each) for each in (waiter.path, other.path))
                ruling = a and b and rule_on(network, evolve(a, recovery=made.slack(waiter.at) // 60), b)
                if (
                    ruling
                    and ruling.hold_limit is not None
                    and (ruling.prefer == "a" or (ruling.prefer == "either" and a.late < 1))
                ):
                    held[waiter.path] = min(held[waiter.path], waiter.ready - made.due[waiter.at]) + wait
                    if held[waiter.path] > 60 * ruling.hold_limit + 59:
                        broken.append((waiter.path.train, other.path.train, made.stops[waiter.at].location, wait // 60))
    return broken


def _as_known(outlook, path):
    for runner in (each for each in outlook.situation.runners if each.journey.path == path):
        return Contender(
            path.train, path.kind, max(0, runner.ready - runner.journey.due[runner.at]) // 60, runner.healthy
        )
    return None
