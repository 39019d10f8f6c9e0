"""A drill played again with its rule taken out, in simulation only."""

from collections.abc import Iterator

from attrs import frozen

from safeworking.errors import InputError
from safeworking.language.words import Unreadable
from safeworking.rules.catalogue import Rule
from safeworking.rules.records.state import State
from safeworking.territory.layout import lay_out
from safeworking.training.lesson import Lesson
from safeworking.verification.checks.checked_desk import SimulatedDesk
from safeworking.verification.knockouts import Without, rules_named


@frozen
class Consequence:
    without: tuple[Rule, ...]
    # Each line, and what became of it.
    lines: tuple[tuple[str, str], ...]
    state: State
    outcome: str


def without_its_rule(lesson: Lesson) -> Consequence:
    """The lesson runs up to its `Without:` comment and the step after that, and then its `Then:` comments do."""
    rules = _rules(lesson)
    desk = SimulatedDesk(State(lay_out(lesson.script.survey)), rules)
    lines = []
    for number, line, guarded in _lines(lesson):
        try:
            result = desk.submit(line)
        except (Unreadable, ValueError) as error:
            raise InputError(f"{lesson.script.source}:{number}: {error}") from None
        if guarded and result.refusal:
            cause = f"Even without the rule, this is refused ({result.refusal.code}): {result.refusal.cause}"
            raise InputError(f"{lesson.script.source}:{number}: {cause}")
        if not result.refusal:
            lines.append((line, guarded))
    outcome = " ".join(text for _, text in lesson.directed("outcome"))
    return Consequence(tuple(rule for rule in Rule if rule in rules), tuple(lines), desk.state, outcome)


def require_playable(lesson: Lesson) -> None:
    """So that a fault in these comments shows when the lesson is first tried, in whatever way."""
    if lesson.directed("without"):
        without_its_rule(lesson)
    elif stray := (*lesson.directed("then"), *lesson.directed("outcome")):
        raise InputError(f"{lesson.script.source}:{min(stray)[0]}: this needs a '# Without: RULE' comment before it.")


def _rules(lesson: Lesson) -> Without:
    if not lesson.directed("without"):
        raise InputError(f"{lesson.name}: names no rule that stops it. A '# Without: RULE' comment would.")
    number, names = lesson.directed("without")[0]
    try:
        return frozenset(rule for name in names.replace(",", " ").split() or [""] for rule in rules_named(name))
    except InputError as error:
        raise InputError(f"{lesson.script.source}:{number}: {error}") from None


def _lines(lesson: Lesson) -> Iterator[tuple[int, str, str]]:
    at = lesson.directed("without")[0][0]
    for frame in lesson.frames:
        if frame.step.number < at:
            # What the real desk refused on the way has no part in the story.
            yield from [(frame.step.number, frame.line, "")] * frame.answer.ok
        else:
            real = f"refuses this ({frame.answer.code})" if frame.answer.code else "does more here than record it"
            yield frame.step.number, frame.line, f"the real desk {real}"
            break
    yield from ((number, text, "and so") for number, text in lesson.directed("then"))
