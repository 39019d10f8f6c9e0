"""Running a batch of trials, and adding batches up."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from time import process_time

from attrs import evolve

from safeworking.territory.survey import Survey
from safeworking.verification.claims import Breach, SafetyClaim
from safeworking.verification.counterexample import retold
from safeworking.verification.garbage_collection import fewer_collections
from safeworking.verification.knockouts import Without
from safeworking.verification.results import Counterexample, Margin, Trials
from safeworking.verification.trials.trial import Trial, played, shrunk
from safeworking.verification.trials.usage import every_wording, wordings_in

_CLAIMS = {claim.id: claim for claim in SafetyClaim}


def run_trials(
    seed: int,
    numbers: range,
    survey: Survey | None = None,
    without: Without = frozenset(),
    progress: Callable[[int], None] = lambda _: None,
) -> Trials:
    """Stops at the first failure. A trial depends only on the seed and its own number."""
    started, results = process_time(), []
    with fewer_collections():
        for number in numbers:
            trial = played(seed, number, survey, without)
            results.append(_result(trial))
            progress(number + 1)
            if trial.hazard:
                results[-1] = evolve(results[-1], counterexample=_told(shrunk(trial), f"trial {number} of seed {seed}"))
                break
    return evolve(summed(results), seconds=process_time() - started)


def summed(batches: Sequence[Trials]) -> Trials:
    found = [each.counterexample for each in batches if each.counterexample]
    return Trials(
        batches[0].railways,
        sum(each.trials for each in batches),
        sum(each.steps for each in batches),
        sum(each.lines for each in batches),
        _added((each.accepted for each in batches), every_wording()),
        _added(each.deeds for each in batches),
        Margin(*map(sum, zip(*(each.margin for each in batches), strict=True))),
        sum(each.seconds for each in batches),
        min(found, key=lambda each: len(each.moves), default=None),
    )


def _added(counts: Iterable[dict[str, int]], always: Iterable[str] = ()) -> dict[str, int]:
    total = Counter(dict.fromkeys(always, 0))
    for each in counts:
        total.update(each)
    return dict(total)


def _result(trial: Trial) -> Trials:
    desk, margins, pieces = trial.desk, trial.shift.margins, trial.chart.pieces

    def metres(indices: Iterable[int]) -> int:
        return sum(pieces[index].end - pieces[index].start for index in indices)

    margin = Margin(
        len(margins),
        sum({*held} <= {*least} for held, least in margins),
        sum(metres(held) for held, _ in margins),
        sum(metres(least) for _, least in margins),
    )
    name = "drawn railways" if trial.is_drawn else trial.survey.name
    return Trials(name, 1, desk.steps, desk.lines, wordings_in(desk.accepted), desk.deeds, margin, 0, None)


def _told(trial: Trial, name: str) -> Counterexample:
    assert trial.hazard
    breach = Breach(_CLAIMS[trial.hazard.claim], trial.hazard.detail)
    return retold(name, trial.survey, trial.desk.story(), breach, trial.without, {})
