"""Running the explorer: over a scope, or over all the scopes with a rule taken out."""

from collections.abc import Callable, Sequence
from functools import cache
from time import process_time

from attrs import evolve

from safeworking.territory.survey import Survey
from safeworking.verification.claims import ALL_CLAIMS, PHYSICAL, SafetyClaim
from safeworking.verification.counterexample import retold
from safeworking.verification.garbage_collection import fewer_collections
from safeworking.verification.knockouts import BY_TRIAL, PROCEDURAL, Without
from safeworking.verification.results import Counterexample, Ending, Knockout, Search
from safeworking.verification.search.explorer import Explorer
from safeworking.verification.search.folded_desk import FoldedDesk
from safeworking.verification.search.scope import Scope
from safeworking.verification.trials.running import run_trials

Progress = Callable[[int], None]
# How far to look when no counterexample is expected, or when one has been found already.
GLANCE = 30_000
KNOCKOUT_TRIALS = 2_000


def search(scope: Scope, most: int, progress: Progress = lambda _: None) -> Search:
    started = process_time()
    with fewer_collections():
        explorer = Explorer(FoldedDesk(scope))
        while not explorer.finished and len(explorer.parents) < most:
            explorer.deepen(most)
            progress(len(explorer.parents))
        return Search(
            scope.name,
            scope.summary,
            tuple(scope.bounds()),
            _ending([explorer]),
            len(explorer.parents),
            len(explorer.desk.nodes),
            explorer.steps,
            explorer.desk.decisions,
            explorer.depth,
            process_time() - started,
            frozenset(explorer.seen),
            frozenset(explorer.taken),
            _counterexample(explorer),
        )


def knock_out(without: Without, scopes: Sequence[Scope], most: int, follow_through: bool = False) -> Knockout:
    """With `follow_through`, also look for what a wrong record would lead to on the track."""
    if without <= BY_TRIAL:
        return knock_out_by_trial(without, 1, KNOCKOUT_TRIALS)
    reasons = [PROCEDURAL.get(rule) for rule in without]
    with fewer_collections():
        explorers = _side_by_side(without, scopes, most, ALL_CLAIMS)
        found = next(filter(None, map(_counterexample, explorers)), None)
        consequence = None
        if found and follow_through and found.claim not in PHYSICAL:
            truthful = [evolve(scope, omissions=False) for scope in scopes]
            further = _side_by_side(without, truthful, min(most, GLANCE), PHYSICAL)
            consequence = next(filter(None, map(_counterexample, further)), None)
    return Knockout(
        tuple(sorted(rule.id for rule in without)),
        _ending(explorers),
        sum(len(explorer.parents) for explorer in explorers),
        found,
        consequence,
        procedural=reasons[0] if all(reasons) and not found else None,
    )


def knock_out_by_trial(without: Without, seed: int, count: int, survey: Survey | None = None) -> Knockout:
    """Its states are the steps that were taken."""
    tried = run_trials(seed, range(count), survey, without)
    ending = Ending.BREACHED if tried.counterexample else Ending.BOUNDED
    return Knockout(tuple(sorted(rule.id for rule in without)), ending, tried.steps, tried.counterexample)


def _side_by_side(
    without: Without, scopes: Sequence[Scope], most: int, claims: tuple[SafetyClaim, ...]
) -> list[Explorer]:
    """Every scope is kept at the same depth, so the first counterexample is the shortest in any."""
    explorers = [Explorer(_desk(scope), without, claims) for scope in scopes]
    while running := [explorer for explorer in explorers if not explorer.finished]:
        for explorer in running:
            room = most - sum(len(each.parents) for each in explorers)
            if room <= 0:
                return explorers
            explorer.deepen(len(explorer.parents) + room)
            if explorer.trace:
                return explorers
    return explorers


@cache
def _desk(scope: Scope) -> FoldedDesk:
    """Most decisions are the same whichever rule is out, so they are made once."""
    return FoldedDesk(scope)


def _ending(explorers: list[Explorer]) -> Ending:
    if any(explorer.trace for explorer in explorers):
        return Ending.BREACHED
    return Ending.EXHAUSTED if all(explorer.finished for explorer in explorers) else Ending.BOUNDED


def _counterexample(explorer: Explorer) -> Counterexample | None:
    desk, trace = explorer.desk, explorer.trace
    if trace is None:
        return None
    return retold(desk.scope.name, desk.scope.survey, trace.moves, trace.breach, explorer.without, desk.slots)
