"""A Hypothesis state machine: long shifts on many railways, put to the kernel and to a second model."""

import re
import tomllib
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from random import Random
from time import process_time
from unittest.mock import patch

import hypothesis
from attrs import define, field
from hypothesis import HealthCheck, Phase, Verbosity, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test

from safeworking.rules.alarms import raised_by
from safeworking.rules.catalogue import Rule
from safeworking.rules.records.state import State
from safeworking.territory.layout import lay_out
from safeworking.territory.survey import Survey
from safeworking.territory.toml_file import write_toml
from safeworking.territory.track import Span
from safeworking.verification.checks.checked_desk import Result, SimulatedDesk
from safeworking.verification.checks.states import holdings
from safeworking.verification.claims import Breach, SafetyClaim
from safeworking.verification.counterexample import retold
from safeworking.verification.model.desk import Model
from safeworking.verification.results import Move, Sample
from safeworking.verification.sampling.railways import railways
from safeworking.verification.sampling.shifts.shift import Shift

STEPS = 120
_DRAWS_CONSTANTS = "hypothesis.internal.conjecture.providers.HypothesisProvider._maybe_draw_constant"
_READING = list(Rule)[: list(Rule).index(Rule.ONE_ROUTE) + 1]
_MIX = {Shift.carry_on: 11, Shift.compile_order: 4, Shift.compile_toa: 2, Shift.enter_or_remove: 2, Shift.surprise: 1}


class History:
    """One shift, on the kernel and the model side by side."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.desk = SimulatedDesk(State(lay_out(survey)))
        self.model = Model(tomllib.loads(write_toml(survey))) if _is_modelled(survey) else None
        self.lines: list[str] = []
        # The authority that each line compiled, if any.
        self.made: list[str | None] = []
        self.breach: Breach | None = None

    def submit(self, line: str) -> Result:
        before, result = self.desk.state, self.desk.submit(line)
        self.made.append(next((each.id for each in result.after.authorities if not before.live(each.id)), None))
        self.lines.append(line)
        self.breach = next(iter(result.breaches), None)
        if self.model and not self.breach and (difference := _difference(self.model, line, result)):
            self.breach = Breach(SafetyClaim.MODEL, difference)
        return result


@define
class _Tally:
    histories: int = 0
    steps: int = 0
    accepted: int = 0
    compared: int = 0
    fired: Counter[str] = field(factory=Counter)
    failed: History | None = None


class _Breached(Exception):
    pass


def sample(
    seed: int, histories: int, survey: Survey | None = None, progress: Callable[[int], None] = lambda _: None
) -> Sample:
    """On generated railways, unless `survey` is given."""
    tally, started = _Tally(), process_time()

    @hypothesis.seed(seed)
    class Desk(RuleBasedStateMachine):
        @initialize(railway=st.just(survey) if survey else railways())
        def open(self, railway: Survey) -> None:
            self.history = History(railway)
            tally.histories += 1
            progress(tally.steps)

        @rule(choice=st.integers())
        def command(self, choice: int) -> None:
            history = self.history
            # Hypothesis repeats its integers, and a refused line would then be made again and again.
            random = Random(f"{choice} {len(history.lines)} {history.lines[-1:]}")
            [make] = random.choices(list(_MIX), list(_MIX.values()))
            result = history.submit(make(Shift(history.desk.state, random)))
            tally.steps += 1
            tally.accepted += result.refusal is None
            tally.compared += history.model is not None
            tally.fired.update(
                each.rule.id for each in (result.refusal, *raised_by(result.after, result.events)) if each
            )
            if history.breach:
                tally.failed = history
                raise _Breached

    # Hypothesis would shrink the random choices, which changes every later line. Dropping lines works better.
    chosen = settings(
        max_examples=histories,
        stateful_step_count=STEPS,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        derandomize=False,
        verbosity=Verbosity.quiet,
        suppress_health_check=list(HealthCheck),
    )
    with suppress(_Breached), _without_constants():
        run_state_machine_as_test(Desk, settings=chosen)
    name, found = survey.name if survey else "generated railways", None
    if tally.failed and (failed := _shortened(tally.failed)).breach:
        found = retold(f"a sample of {name}", failed.survey, map(Move, failed.lines), failed.breach, frozenset(), {})
    counts = (tally.histories, tally.steps, tally.accepted, tally.compared)
    return Sample(name, *counts, dict(tally.fired), process_time() - started, found)


@contextmanager
def _without_constants() -> Iterator[None]:
    """Hypothesis also draws numbers from whichever modules are loaded, and then a seed would not fix the sample."""
    with ExitStack() as stack:
        # It has no setting for this. If a later version moves the method, sampling still works.
        with suppress(AttributeError, ImportError):
            stack.enter_context(patch(_DRAWS_CONSTANTS, lambda *_, **__: None))
        yield


def _shortened(failed: History) -> History:
    """Dropping an early line can leave later ones with nothing to do, so it goes round until none will go."""
    while len((shorter := _one_pass(failed)).lines) < len(failed.lines):
        failed = shorter
    return failed


def _one_pass(failed: History) -> History:
    for index in reversed(range(len(failed.lines) - 1)):
        if index >= len(failed.lines) - 1:
            continue
        shorter = History(failed.survey)
        for line in [*failed.lines[:index], *_never_made(failed.made[index], failed.lines[index + 1 :])]:
            if shorter.breach is None:
                shorter.submit(line)
        if shorter.breach and failed.breach and shorter.breach.claim is failed.breach.claim:
            failed = shorter
    return failed


def _never_made(id: str | None, lines: list[str]) -> list[str]:
    """The lines as they would read without that authority: later ones of its kind move down a number."""
    if id is None:
        return lines
    prefix = id.rstrip("0123456789")

    def moved_down(match: re.Match[str]) -> str:
        return f"{prefix}{int(match[1]) - (int(match[1]) > int(id.removeprefix(prefix)))}"

    return [re.sub(rf"\b{prefix}(\d+)", moved_down, line) for line in lines if not re.search(rf"\b{id}\b", line)]


def _is_modelled(survey: Survey) -> bool:
    """The model is kept short by knowing only railways that branch like a tree, from the ends of their lines."""
    group = {
        entry.name.lower(): index
        for index, line in enumerate(survey.lines)
        for entry in line.entries
        if not entry.joins
    }
    for index, line in enumerate(survey.lines):
        joined = [entry for entry in line.entries if entry.joins]
        if len(joined) > 1 or any(e in line.entries[1:-1] or group.get(e.name.lower(), index) >= index for e in joined):
            return False
    return True


def _difference(model: Model, line: str, result: Result) -> str | None:
    verdict, code = model.submit(line), result.refusal.code if result.refusal else None
    # The rules fix no order among the refusals that are met while a command is read.
    unread = result.refusal is not None and result.refusal.rule in _READING and bool(verdict.refusals)
    if (code not in verdict.refusals and not unread) if code else verdict.refusals:
        modelled_code = " or ".join(sorted(verdict.refusals))
        return f"The kernel says {code or 'accepted'}, and the model {modelled_code or 'accepted'}."
    alarms = {alarm.rule.code for alarm in raised_by(result.after, result.events)}
    if alarms != verdict.alarms:
        return f"The kernel raises {sorted(alarms) or 'no alarm'}, and the model {sorted(verdict.alarms) or 'none'}."
    closed = {(each.train, _plain(span)) for each in result.after.closures for span in each.track}
    if left_open := model.closed() - {metres for _, metres in closed}:
        return f"The model closes {sorted(left_open)}, and the kernel does not."
    model.close(closed)
    tracks, modelled = holdings(result.after), model.held()
    for party in sorted(tracks.keys() | modelled.keys()):
        ours = set(map(_plain, tracks.get(party, ())))
        if ours != (theirs := modelled.get(party, set())):
            return (
                f"For {party}, only the kernel has {sorted(ours - theirs)}, and only the model {sorted(theirs - ours)}."
            )
    return None


def _plain(span: Span) -> tuple[str, int, int, str]:
    return span.line, span.start, span.end, span.road.value
