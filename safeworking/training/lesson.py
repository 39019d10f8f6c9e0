"""A lesson is a scenario whose comments narrate it."""

import re
from collections.abc import Iterator
from datetime import datetime
from importlib.resources import files
from pathlib import Path

from attrs import frozen

from safeworking.desk.values import Answer
from safeworking.errors import InputError
from safeworking.files.decoding import read_text
from safeworking.language.progress import progress
from safeworking.officer.scenarios.coverage import scenario_folder
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import Script, Step, parse_script
from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Command
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.text import did_you_mean, excerpt, fold
from safeworking.training.radio import Speech, conversation, rule_behind

_DIRECTIVE = re.compile(r"(Shows|Radio|Without|Then|Outcome):\s*(.*)", re.IGNORECASE)


@frozen
class Frame:
    """One exchange with the desk, and the railway just after it."""

    step: Step
    narration: str
    radio: tuple[Speech, ...]
    # As the scenario has it, with codes by name.
    line: str
    command: Command | None
    answer: Answer
    rule: Rule | None
    before: State
    state: State
    now: datetime

    @property
    def progress(self) -> tuple[tuple[str, str], ...]:
        """Of the authority that the step was about, or else of its train's order."""
        id, status = self.answer.id, self.answer.state
        if not id and (order := self.state.order_of(getattr(self.command, "train", ""))):
            id, status = order.id, order.status
        return progress(self.state, id, Status(status), self.state.territory.areas) if id and status else ()


@frozen
class Lesson:
    name: str
    title: str
    script: Script
    frames: tuple[Frame, ...]
    closing: str
    # Each directive's line number and text, by its name.
    directives: tuple[tuple[str, int, str], ...]

    def directed(self, name: str) -> list[tuple[int, str]]:
        return [(number, text) for each, number, text in self.directives if each == name]


def built_in() -> dict[str, Path]:
    lessons = sorted(Path(str(files("safeworking.training") / "lessons")).glob("*.sw"))
    drills = sorted((scenario_folder() / "incidents").glob("*.sw"))
    return {path.stem.partition("-")[2]: path for path in lessons} | {path.stem: path for path in drills}


def listing() -> Iterator[tuple[str, str, str]]:
    for name, path in built_in().items():
        yield name, "drill" if path.parent.name == "incidents" else "lesson", _title(read_text(path), name)


def load_lesson(which: str) -> Lesson:
    """A built-in name or a file. It is run through first, so that a fault shows before a class is waiting."""
    known = built_in()
    name = next((name for name in known if fold(name) == fold(which)), None)
    path = known[name] if name else Path(which)
    if not name and not path.suffix and not path.exists():
        hint = did_you_mean(which, known) or "'safeworking learn --list' shows them."
        raise InputError(f"There is no lesson {excerpt(which)}. {hint}")
    text = read_text(path)
    script = parse_script(text, str(path), path.parent)
    name, lines = name or path.stem, [line.strip() for line in text.split("\n")]
    found = ((n, _DIRECTIVE.fullmatch(line[1:].strip())) for n, line in enumerate(lines, 1) if line.startswith("#"))
    directives = tuple((match[1].lower(), number, match[2]) for number, match in found if match)
    for kind, number, value in directives:
        if kind == "radio" and not re.fullmatch(r"[^:]+:.+", value):
            raise InputError(f"{path}:{number}: a radio line is written as: # Radio: SPEAKER: WORDS")
    title = _title(text, name)
    closing = _narration(tuple(line[1:].strip() for line in lines[script.steps[-1].number :] if line), title)
    if not (frames := tuple(_frames(script, title))):
        raise InputError(f"{path}: has no command to show.")
    return Lesson(name, title, script, frames, closing, directives)


def _title(text: str, otherwise: str) -> str:
    first = text.strip().partition("\n")[0].strip()
    return first.removeprefix("#").strip() or otherwise if first.startswith("#") else otherwise


def _narration(remarks: tuple[str, ...], title: str) -> str:
    told = (each for each in remarks if each != title and not _DIRECTIVE.fullmatch(each))
    return " ".join(each if each.endswith(tuple(".?!,:;")) or ": " not in each else f"{each}." for each in told)


def _frames(script: Script, title: str) -> Iterator[Frame]:
    rehearsal = Rehearsal(script)
    before, remarks = rehearsal.engine.state, tuple[str, ...]()
    for outcome in rehearsal.run():
        step = outcome.step
        if outcome.failure:
            raise InputError(f"{script.source}:{step.number}: {outcome.failure}")
        remarks += step.remarks
        for each in outcome.exchanges:
            written = (_DIRECTIVE.fullmatch(remark) for remark in remarks)
            own = [m[2].partition(":") for m in written if m and m[1].lower() == "radio"]
            radio = (*(Speech(who.strip(), words.strip()) for who, _, words in own), *conversation(before, each))
            rule = rule_behind(each)
            yield Frame(
                step,
                _narration(remarks, title),
                radio,
                each.line,
                each.command,
                each.answer,
                rule,
                before,
                each.state,
                each.now,
            )
            before, remarks = each.state, ()
