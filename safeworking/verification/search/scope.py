"""A small railway to be searched in full, with everything that the NCO may request on it.

Each train or party has a fixed number for its authorities: the first train's orders are TO1, SO1 and
WTO1, and the first party's TOA is TOA1. `{here}` is where the desk has the train, and `{current}`
is its order.
"""

from collections.abc import Iterator

from attrs import frozen

from safeworking.territory.survey import Survey
from safeworking.territory.track import km
from safeworking.text import listed
from safeworking.verification.search.world.crews import Habits
from safeworking.verification.search.world.rails import Spot


@frozen
class TrainPlan:
    number: str
    habits: Habits
    orders: tuple[str, ...]


@frozen
class PartyPlan:
    name: str
    requests: tuple[str, ...]


@frozen
class Scope:
    name: str
    summary: str
    survey: Survey
    marks: tuple[Spot, ...]
    trains: tuple[TrainPlan, ...]
    parties: tuple[PartyPlan, ...] = ()
    # Issue, read-back and authorise are separate steps, and a limit may be misheard. Otherwise `grant` does all three.
    stepwise: bool = False
    # The NCO also tries each step out of turn, and says anything with a wrong code.
    careless: bool = False
    # Even with the right code, each declaration is left out in turn, to see that the ending is refused.
    omissions: bool = False
    # Crews end their orders only on roads.
    steady: bool = False
    others: tuple[str, ...] = ()

    def bounds(self) -> Iterator[str]:
        """What is in the scope, for the report."""
        for line in self.survey.lines if sum(len(line.entries) for line in self.survey.lines) < 10 else ():
            places = (f"{e.name} km {km(e.km)}" + (f" (loop {e.loop} m)" if e.loop else "") for e in line.entries)
            yield f"{line.name} line: {', '.join(places)}"
        for train in self.trains:
            habits = train.habits
            mishaps = {"fail": habits.may_fail, "overrun": habits.may_overrun, "come apart": habits.front}
            may = "".join(f", may {mishap}" for mishap, can in mishaps.items() if can)
            yield f"Train {train.number}: {habits.length} m, enters at {listed(map(str, habits.entries), 'or')}{may}"
            yield from train.orders
        yield from (request for party in self.parties for request in party.requests)
        yield from self.others
        yield "A limit may be misheard." if self.stepwise else "Issue, a correct read-back and authorise are one step."
        yield from ["Sound trains end their orders only on roads."] * self.steady
