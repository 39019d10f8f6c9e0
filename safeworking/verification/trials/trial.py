"""One trial: playing it, checking after each turn, and cutting a failure down to its cause."""

from collections.abc import Iterable
from random import Random

from safeworking.territory.survey import Survey
from safeworking.verification.checks.states import state_breaches
from safeworking.verification.knockouts import Without
from safeworking.verification.search.radio import lines_of
from safeworking.verification.trials.desk import TrialDesk
from safeworking.verification.trials.railways import draw_railway
from safeworking.verification.trials.world.chart import Chart
from safeworking.verification.trials.world.shift import Hazard, Shift
from safeworking.verification.trials.world.turns import Turn, next_turn, take, temperament

STEPS = 150
# On a long railway, those placed at random would never meet.
_MOST_HAUNTS = 30


class Trial:
    def __init__(self, survey: Survey, is_drawn: bool, haunt: int, without: Without) -> None:
        self.is_drawn, self.without = is_drawn, without
        self.survey, self.haunt, self.chart = survey, haunt, Chart(lines_of(survey))
        self.desk = TrialDesk(survey, self.chart, without)
        self.shift = Shift(self.chart, self.desk, _neighbourhood(self.chart, haunt))
        self.turns: list[Turn] = []
        self.hazard: Hazard | None = None

    def play(self, turn: Turn) -> None:
        # Even a turn that comes to nothing may turn a consist end for end.
        self.turns.append(turn)
        try:
            if take(self.shift, turn):
                self.shift.require_held()
        except Hazard as hazard:
            self.hazard = hazard

    def finish(self) -> None:
        """The desk's own invariants cost more than a step does, so they are checked once."""
        if self.hazard is None and not self.without and (breach := next(state_breaches(self.desk.state), None)):
            self.hazard = Hazard(breach.claim.id, breach.detail)


def played(seed: int, number: int, survey: Survey | None = None, without: Without = frozenset()) -> Trial:
    random = Random(f"{seed} {number}")
    trial = Trial(survey or draw_railway(random), survey is None, random.getrandbits(32), without)
    weights = temperament(random)
    for _ in range(20 * STEPS):
        if trial.hazard or trial.desk.steps >= STEPS:
            break
        trial.play(next_turn(trial.shift, weights, random))
    trial.finish()
    return trial


def shrunk(failed: Trial) -> Trial:
    """Drops runs of turns, and then single ones, until none will go and leave the same claim broken."""
    size = len(failed.turns) // 2
    while size:
        before, start = len(failed.turns), 0
        while start < len(failed.turns):
            shorter = _replayed(failed, [*failed.turns[:start], *failed.turns[start + size :]])
            if shorter.hazard and failed.hazard and shorter.hazard.claim == failed.hazard.claim:
                failed = shorter
            else:
                start += size
        size = 1 if size == 1 and len(failed.turns) < before else size // 2
    return failed


def _replayed(trial: Trial, turns: Iterable[Turn]) -> Trial:
    again = Trial(trial.survey, trial.is_drawn, trial.haunt, trial.without)
    for turn in turns:
        if again.hazard is None:
            again.play(turn)
    again.finish()
    return again


def _neighbourhood(chart: Chart, haunt: int) -> list[int]:
    found = [chart.inside[haunt % len(chart.inside)]]
    for piece in found:
        beside = (step >> 1 for way in (0, 1) for step in chart.next[2 * piece + way])
        found += [each for each in dict.fromkeys(beside) if each not in found and not chart.pieces[each].outside]
        if len(found) >= _MOST_HAUNTS:
            break
    return found
