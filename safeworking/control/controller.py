"""Train control at one desk: the published plan, the running so far, and the decisions made."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, timedelta
from itertools import pairwise

from attrs import evolve

from safeworking.control import records
from safeworking.control.forecast.dispatch import play
from safeworking.control.forecast.journeys import numbers
from safeworking.control.forecast.search import best_forecast
from safeworking.control.forecast.situation import Contest
from safeworking.control.plan.clashes import taken_by
from safeworking.control.plan.daily import DailyPlan
from safeworking.control.plan.paths import TrainPath, day_of, locations_on
from safeworking.control.priority.contenders import PLAN, network_named
from safeworking.control.records import Decision, Delay, Due, Particulars, Preference, Reason, Suspension
from safeworking.control.running.outlook import Outlook
from safeworking.control.running.present import situation_of
from safeworking.control.running.progress import Progress, minutes, progress_of
from safeworking.control.running.sightings import Sightings
from safeworking.desk.paperwork import Clerk, Filing
from safeworking.errors import InputError
from safeworking.journal.entry import stamp
from safeworking.journal.store import Journal
from safeworking.rules.records.authorities import Order
from safeworking.rules.records.state import State
from safeworking.territory.layout import Territory
from safeworking.territory.places import PlaceError

# How far ahead an order is offered, and how far ahead decisions are played out both ways.
LEAD = 10 * 60
_RECONSIDERED = 3600
_LOOKING_BACK = timedelta(days=4)
_LOOKING_AHEAD = 18 * 3600


class NoPlan(InputError):
    """No Daily Train Plan has been published for the day."""


class Controller:
    """It reads the journal only when asked, and then only what is new."""

    def __init__(self, journal: Journal, now: datetime) -> None:
        self.journal = journal
        self.sightings = Sightings(journal, journal.head(journal.last_by(stamp(now - _LOOKING_BACK))))
        self.book = records.running_book(journal, journal.last_by(stamp(now - 4 * _LOOKING_BACK)))
        self._suspensions = records.suspensions_book(journal)
        self._plans: dict[date, DailyPlan | None] = {}
        self._plans_read: object = None

    def plans(self, territory: Territory, now: int) -> list[DailyPlan]:
        """Yesterday's, today's and tomorrow's, of those that are published."""
        latest = self.journal.query("SELECT max(number) FROM entries WHERE topic = 'plan'"), territory
        if latest != self._plans_read:
            self._plans, self._plans_read = {}, latest
        days = [day_of(now, territory.zone) + timedelta(offset) for offset in (-1, 0, 1)]
        for day in (each for each in days if each not in self._plans):
            plan = records.published(self.journal, day)
            self._plans[day] = plan and still_on(territory, plan)
        return [plan for day in days if (plan := self._plans[day])]

    def running(self, territory: Territory, now: int) -> list[Progress]:
        plans = self.plans(territory, now)
        # A path's own day has the last word on it. Other days only carry it over.
        days = {plan.day for plan in plans}
        own = (path for plan in plans for path in plan.paths if path.day == plan.day or path.day not in days)
        paths = [
            self._as_admitted(path)
            for path in dict.fromkeys(own)
            if path.start < now + _LOOKING_AHEAD or path.day == plans[0].day
        ]
        stays = self.sightings.catch_up().stays
        return progress_of(territory, paths, stays, self.book.of(Due), self.book.of(Delay))

    def outlook(self, state: State, now: int, by_the_rules: bool = True, reconsidered: int = _RECONSIDERED) -> Outlook:
        territory = state.territory
        if not (plans := self.plans(territory, now)):
            raise NoPlan(f"No plan is published for {day_of(now, territory.zone)}. Use: safeworking plan --publish.")
        plan = min(plans, key=lambda each: abs(each.day - day_of(now, territory.zone)))
        running, windows = self.running(territory, now), dict.fromkeys(w for each in plans for w in each.windows)
        situation, runners = situation_of(state, network_named(plan.rules, plan.tolerance), now, running, windows)
        days = {(each.path.train, each.path.day) for each in runners}
        situation = evolve(
            situation,
            preferences=frozenset(
                {
                    frozenset((e.train, e.over)): (e.train, e.over)
                    for e in self.book.of(Preference)
                    if (e.train, e.day) in days
                }.values()
            ),
            passenger_precedence=plan.passenger_precedence,
            suspended=self.suspension(now) is not None,
        )
        forecast = best_forecast(situation, reconsidered) if by_the_rules else play(situation, by_the_rules=False)
        return Outlook(state, situation, forecast, running, runners)

    def suspension(self, now: int) -> Suspension | None:
        found = records.suspensions_in(self._suspensions)
        return next((each for each in found if each.start <= now and (each.end is None or now < each.end)), None)

    def particulars(self, train: str, day: date) -> Particulars | None:
        return next((e for e in reversed(self.book.of(Particulars)) if (e.train, e.day) == (train, day)), None)

    def record(self, clerk: Clerk, outlook: Outlook, order: Order) -> list[Decision]:
        """Whom a new order went ahead of. `outlook` is from just before it."""
        suspension = self.suspension(outlook.situation.now)
        if decisions := list(_decisions(outlook, order, suspension.name if suspension else "")):
            said = (f"{d.first} goes before {d.held}{', departing from the rules' * d.departs}." for d in decisions)
            self.file(clerk, "", decisions, " ".join(said), order.id)
        return decisions

    def unexplained(self) -> list[Decision]:
        explained, holdings = {each.order for each in self.book.of(Reason)}, self.sightings.catch_up().holdings
        departures = (each for each in self.book.of(Decision) if each.departs and each.order not in explained)
        return [d for d in departures if (h := holdings.get(d.order)) and (h.came_into_force or h.end is None)]

    def file(self, clerk: Clerk, line: str, made: Sequence[object], message: str, subject: str | None = None) -> str:
        return self.book.file(clerk, line, lambda: Filing(made, message, subject)).message

    def _as_admitted(self, path: TrainPath) -> TrainPath:
        consist = self.particulars(path.train, path.day)
        return evolve(path, length=consist.length, loco=consist.loco) if consist else path


def still_on(territory: Territory, plan: DailyPlan) -> DailyPlan:
    try:
        for path in plan.paths:
            for a, b in pairwise(path.timings):
                if len(locations_on(territory, a.location, b.location)) != 2:
                    raise NoPlan
        for window in plan.windows:
            taken_by(territory, window.start, window.end)
    except (PlaceError, NoPlan, KeyError):
        raise NoPlan(
            f"The territory has been revised since the plan for {plan.day} was published. Publish it again."
        ) from None
    return plan


def _decisions(outlook: Outlook, order: Order, authority: str) -> Iterator[Decision]:
    route = {numbers(outlook.state.territory)[span] for span in order.limits.route.elements}
    own = (each for each in outlook.forecast.moves if outlook.name(each.train) == order.train)
    contests: dict[int, Contest] = {}
    for move in own:
        if outlook.situation.runners[move.train].journey.hops[move.at].section not in route:
            break
        # An order that runs on through a loop also goes ahead of whoever was to be met beyond it.
        contests = {each.rival: each for each in (*move.goes_before, *move.gave_way)} | contests
    for contest in (each for each in contests.values() if each.rival_wait >= 60):
        rival = outlook.runners[contest.rival].path
        out_of_turn = contest.rival_wait > contest.rival_allowed or contest.ruling.prefer == PLAN
        yield Decision(
            at=outlook.situation.now,
            order=order.id,
            first=order.train,
            held=rival.train,
            day=rival.day,
            limits=str(order.limits),
            minutes=minutes(contest.rival_wait),
            ruling=" ".join(contest.ruling.reasons),
            departs=contest.gives_way and out_of_turn,
            authority=authority,
        )
