"""Reading a scenario file. Every line is checked before any is run."""

from datetime import UTC, datetime, time
from pathlib import Path

from attrs import frozen

from safeworking.access.consists import read_consist
from safeworking.control.timetable.loading import EXAMPLE, load_timetable
from safeworking.errors import InputError
from safeworking.files.decoding import read_text
from safeworking.language.advice_syntax import read_advice
from safeworking.language.parser import at_desk, parse
from safeworking.language.usage import ADVICE, VIEWS
from safeworking.language.words import Unreadable, Word, Words, split
from safeworking.officer.scenarios.paperwork import FileConsist, Publish
from safeworking.rules.catalogue import Effect
from safeworking.rules.records.lifecycle import Status
from safeworking.territory.loading import DEFAULT, load_survey
from safeworking.territory.survey import Survey

_MAX_FAULTS = 50


@frozen
class Expectation:
    """What `=>` asks for. With no effect, the line must be accepted and raise no alarm."""

    effect: Effect | None = None
    code: str | None = None
    is_a_warning: bool = False

    def __str__(self) -> str:
        if self.effect is None:
            return "a warning" if self.is_a_warning else "acceptance with no alarm"
        return f"{'refused' if self.effect is Effect.REFUSES else 'alarm'} {self.code or ''}".strip()


@frozen
class Grant:
    id: str


@frozen
class Expect:
    id: str
    status: Status


@frozen
class Revise:
    survey: Survey


@frozen
class Look:
    """A view such as `board`, which is drawn when the scenario is shown. It is checked only if it has a `=>`."""

    words: tuple[Word, ...]


@frozen
class Consult:
    """One of train control's commands, such as `follow`."""

    words: tuple[Word, ...]


Action = Grant | Expect | Revise | Look | Consult | Publish | FileConsist | time | tuple[Word, ...]


@frozen
class Step:
    number: int
    text: str
    action: Action
    expected: Expectation
    # The comment lines above it.
    remarks: tuple[str, ...]
    # The control area at whose desk it is typed. Otherwise the desk controls them all.
    area: str | None = None


@frozen
class Script:
    source: str
    survey: Survey
    steps: tuple[Step, ...]


def read_script(path: Path) -> Script:
    return parse_script(read_text(path), str(path), path.parent)


def parse_script(text: str, source: str, folder: Path = Path()) -> Script:
    survey: Survey | None = None
    steps: list[Step] = []
    faults: list[str] = []
    remarks: list[str] = []
    for number, line in enumerate(text.split("\n"), 1):
        try:
            words = split(line)
            if words and words[0].keyword == "territory":
                if survey or steps:
                    raise Unreadable("'territory' comes once, before every command.")
                survey = _territory(Words(words, 1), folder)
            elif words:
                steps.append(_step(number, line.strip(), words, tuple(remarks), folder))
                remarks.clear()
            elif remark := line.strip().removeprefix("#").strip():
                remarks.append(remark)
        except Unreadable as error:
            faults.append(f"{source}:{number}: {error}")
        except InputError as error:
            faults += [f"{source}:{number}: {fault}" for fault in error.faults]
        if len(faults) >= _MAX_FAULTS:
            faults.append(f"{source}: not read beyond line {number}.")
            break
    if faults or not steps:
        raise InputError(*faults or [f"{source}: holds no commands."])
    return Script(source, survey or load_survey(DEFAULT)[0], tuple(steps))


def _territory(line: Words, folder: Path) -> Survey:
    name = line.take("a file or a built-in name")
    line.finish()
    return load_survey(name, folder)[0]


def _step(number: int, text: str, words: list[Word], remarks: tuple[str, ...], folder: Path) -> Step:
    area, words = at_desk(words)
    arrow = next((index for index, word in enumerate(words) if word.keyword == "=>"), len(words))
    if arrow == 0:
        raise Unreadable("'=>' belongs at the end of a command's own line.")
    expected = _expectation(Words(words, arrow + 1)) if arrow < len(words) else Expectation()
    action = _action(Words(words[:arrow]), folder)
    if isinstance(action, Expect | Publish | FileConsist) and expected != Expectation():
        raise Unreadable(f"'{words[0].keyword}' is never refused and raises no alarm, so it takes no '=>'.")
    return Step(number, text, action, expected, remarks, area)


def _expectation(line: Words) -> Expectation:
    effect = line.one_of({"refused": Effect.REFUSES, "alarm": Effect.ALARMS, "warning": None})
    if effect is None:
        line.finish()
        return Expectation(is_a_warning=True)
    # Any well-formed code is taken, so that a wrong one fails the line rather than the file.
    code = line.matching(r"[A-Za-z_]+", "a code such as OVERLAP").upper() if line.peek() is not None else None
    line.finish()
    return Expectation(effect, code)


def _action(line: Words, folder: Path) -> Action:
    action: Action
    if line.peek() in VIEWS.keys() - {"quit", "print"}:
        return Look(tuple(line.words))
    if line.peek() in ADVICE:
        read_advice(line.words)
        return Consult(tuple(line.words))
    if line.accept("grant"):
        action = Grant(line.id())
    elif line.accept("expect"):
        action = Expect(line.id(), line.one_of({status.value: status for status in Status}))
    elif line.accept("adopt"):
        action = Revise(_territory(line, folder))
    elif line.accept("plan"):
        name = line.take("a timetable file, or example")
        action = Publish(load_timetable(name if name == EXAMPLE else str(folder / name)))
    elif line.accept("consist"):
        action = FileConsist(read_consist(folder / line.take("a consist file"), False))
    elif line.accept("time"):
        action = line.time()
    else:
        parse(line.words, datetime.min.replace(tzinfo=UTC))
        return tuple(line.words)
    line.finish()
    return action
