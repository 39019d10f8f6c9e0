"""What each kind of run does, and doing it on every core."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from multiprocessing.queues import SimpleQueue
from time import monotonic
from typing import Any, TypeVar

from attrs import evolve, frozen

from safeworking.officer.scenarios.coverage import rules_shown, scenario_folder
from safeworking.rules.catalogue import Rule
from safeworking.territory.survey import Survey
from safeworking.verification.claims import Sometimes
from safeworking.verification.knockouts import PROCEDURAL, Without
from safeworking.verification.proof.crosshair_run import lemma_names, prove
from safeworking.verification.results import Evidence, Knockout, Lemma, Sample, Search, Trials
from safeworking.verification.sampling.machine import sample
from safeworking.verification.search.running import GLANCE, knock_out, knock_out_by_trial, search
from safeworking.verification.search.scopes import DEEP_SCOPES, DEFAULT_SCOPES
from safeworking.verification.search.windows import windows
from safeworking.verification.trials.running import run_trials, summed

T = TypeVar("T")

HISTORIES, DEEP_HISTORIES = 100, 1000
TRIALS, DEEP_TRIALS = 400, 4000
_BATCH = 100
_MOST_BATCHES = 2000
# Each worker holds a whole search in memory.
_MOST_WORKERS = 4
_updates: "SimpleQueue[tuple[str, int]] | None" = None


@frozen
class Request:
    seed: int
    most_states: int
    deep: bool = False
    knockout: bool = False
    survey: Survey | None = None
    without: Without = frozenset()
    # Only this many trials, and nothing else.
    trials: int | None = None


@frozen
class Job:
    group: str
    name: str
    run: Callable[[], Lemma | Search | Sample | Trials | Knockout]


class Watcher:
    """Told of progress. This one shows nothing."""

    def planned(self, jobs: Sequence[Job]) -> None: ...

    def counted(self, name: str, count: int) -> None: ...

    def finished(self, job: Job) -> None: ...


def verify(request: Request, watcher: Watcher) -> Evidence:
    started, jobs = monotonic(), list(_jobs(request))
    watcher.planned(jobs)
    results = _run(jobs, watcher)

    def only(kind: type[T]) -> tuple[T, ...]:
        return tuple(result for result in results if isinstance(result, kind))

    return Evidence(
        request.seed,
        request.survey.name if request.survey else "drawn railways" if request.trials else "the built-in scopes",
        only(Lemma),
        only(Search),
        only(Sample),
        with_scenarios(only(Knockout)),
        failures=only(str),
        expected=() if request.survey or request.without or request.trials else tuple(Sometimes),
        rule_missing=bool(request.without),
        seconds=monotonic() - started,
        trials=(summed(only(Trials)),) if only(Trials) else (),
    )


def scenarios_by_rule() -> dict[str, tuple[str, ...]]:
    shown = rules_shown(sorted(scenario_folder().glob("*.sw")))
    return {rule.id: tuple(path.name for path in paths) for rule, paths in shown.items()}


def with_scenarios(knockouts: tuple[Knockout, ...]) -> tuple[Knockout, ...]:
    shown = scenarios_by_rule() if knockouts else {}
    return tuple(evolve(each, scenarios=shown[each.rules[0]]) for each in knockouts)


def _jobs(request: Request) -> Iterator[Job]:
    """The longest first, so that no core is left working alone at the end."""
    if request.trials and request.without:
        yield Job(
            "Knock-out", "", partial(knock_out_by_trial, request.without, request.seed, request.trials, request.survey)
        )
        return
    if request.trials:
        yield from _batches(request, request.trials)
        return
    scopes = windows(request.survey) if request.survey else (*(DEEP_SCOPES if request.deep else ()), *DEFAULT_SCOPES)
    if request.without:
        yield Job("Knock-out", "", partial(knock_out, request.without, tuple(scopes), request.most_states, True))
        return
    for scope in scopes:
        yield Job("Search", scope.name, partial(search, scope, request.most_states, partial(_count, scope.name)))
    histories = DEEP_HISTORIES if request.deep else HISTORIES
    yield Job(
        "Sampling", "sampling", partial(sample, request.seed, histories, request.survey, partial(_count, "sampling"))
    )
    for name in lemma_names():
        yield Job("Lemmas", name, partial(prove, name))
    yield from _batches(request, DEEP_TRIALS if request.deep else TRIALS)
    for rule in Rule if request.knockout else ():
        most = min(GLANCE, request.most_states) if rule in PROCEDURAL else request.most_states
        yield Job("Knock-out", rule.id, partial(knock_out, frozenset({rule}), DEFAULT_SCOPES, most))


def _batches(request: Request, count: int) -> Iterator[Job]:
    size = max(min(_BATCH, -(-count // _MOST_WORKERS)), count // _MOST_BATCHES)
    for first in range(0, count, size):
        numbers = range(first, min(count, first + size))
        yield Job(
            "Trials",
            "trials",
            partial(run_trials, request.seed, numbers, request.survey, progress=partial(_count, "trials")),
        )


def _run(jobs: list[Job], watcher: Watcher) -> list[object]:
    context = multiprocessing.get_context("spawn")
    updates: SimpleQueue[tuple[str, int]] = context.SimpleQueue()
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    pool = ProcessPoolExecutor(min(cores, _MOST_WORKERS), context, _start_worker, (updates,))
    try:
        futures: dict[Future[Any], Job] = {pool.submit(job.run): job for job in jobs}
        pending = set(futures)
        while pending:
            done, pending = wait(pending, timeout=0.2, return_when=FIRST_COMPLETED)
            while not updates.empty():
                watcher.counted(*updates.get())
            for future in done:
                watcher.finished(futures[future])
            if any(map(_is_failed_trial, done)):
                pending -= {each for each in pending if futures[each].group == "Trials" and each.cancel()}
        return [_result(future, job) for future, job in futures.items() if not future.cancelled()]
    finally:
        for worker in multiprocessing.active_children():
            worker.terminate()
        pool.shutdown(cancel_futures=True)


def _is_failed_trial(future: "Future[object]") -> bool:
    return not future.exception() and isinstance(tried := future.result(), Trials) and bool(tried.counterexample)


def _result(future: "Future[object]", job: Job) -> object:
    """A check that could not finish has established nothing, and says so in words."""
    error = future.exception()
    if isinstance(error, BrokenProcessPool):
        return f"{job.group} {job.name} was killed, perhaps for lack of memory. Try a lower --max-states."
    return f"{job.group} {job.name} could not finish: {error!r}" if error else future.result()


def _start_worker(updates: "SimpleQueue[tuple[str, int]]") -> None:
    global _updates
    _updates = updates
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _count(name: str, count: int) -> None:
    if _updates:
        _updates.put((name, count))
