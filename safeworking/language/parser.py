"""The command language."""

from collections.abc import Callable, Mapping
from datetime import datetime
from functools import partial

from safeworking.language.usage import SCENARIO_ONLY, USAGE, VIEWS
from safeworking.language.words import Clause, Unreadable, Word, Words
from safeworking.rules import commands as c
from safeworking.rules.ledger import Use
from safeworking.rules.state import Assurance
from safeworking.territory.places import Km
from safeworking.text import did_you_mean, excerpt

_DECLARATION = Clause()
_PLACE = Clause(Words.place, required=True)
_VIA = Clause(Words.place, repeats=True)
_TRAINS = Clause(Words.train, repeats=True)
_TEXT = Clause(Words.text)
_CODE = Clause(Words.code)


def parse(words: list[Word], now: datetime) -> c.Command:
    """Raises Unreadable. Whether the names exist is for the kernel to say."""
    line = Words(words)
    verb = line.take("a command").lower()
    if verb in SCENARIO_ONLY:
        raise Unreadable(f"'{verb}' exists only in scenarios. Type 'help' for the commands of a live desk.")
    if verb in VIEWS:
        raise Unreadable(f"'{verb}' belongs to the console, and cannot be used here.")
    if verb not in USAGE:
        hint = did_you_mean(verb, [*USAGE, *VIEWS]) or "Type 'help' for the list."
        raise Unreadable(f"There is no command {excerpt(verb)}. {hint}")
    try:
        return _toa(line, now) if verb == "toa" else _READERS[verb](line)
    except Unreadable as error:
        raise Unreadable(f"{error} Usage: {'; or: '.join(USAGE[verb].forms)}") from None


def _train(line: Words) -> c.Command:
    number = line.train()
    got = line.clauses(
        {
            "length": Clause(Words.length, required=True),
            "loco": Clause(Words.loco, required=True),
            "at": _PLACE,
        }
    )
    return c.EnterTrain(number, got["length"], got["loco"], got["at"])


def _remove(line: Words) -> c.Command:
    return c.RemoveTrain(line.train(), **line.clauses({"complete": _DECLARATION}))


def _position(line: Words, disabled: bool) -> c.Command:
    return c.ReportPosition(line.train(), line.clauses({"at": _PLACE})["at"], disabled)


def _order(line: Words) -> c.Command:
    return c.CompileTrainOrder(line.train(), **line.clauses({"to": _PLACE, "via": _VIA, "instructions": _TEXT}))


def _join(line: Words) -> c.Join:
    return c.Join(line.id(), line.code() if line.accept("code") else None)


def _two_way(line: Words, use: Use) -> c.Command:
    train = line.train()
    known = {
        "from": _PLACE,
        "to": _PLACE,
        "via": _VIA,
        "with": Clause(_join, repeats=True),
        "pilot": Clause(Words.name),
        "instructions": _TEXT,
    }
    got = line.clauses(known | ({"assist": _TRAINS, "reason": _TEXT} if use is Use.SPECIAL_ORDER else {}))
    return c.CompileTwoWayOrder(use, train, got.pop("from"), joins=got.pop("with"), **got)


def _worksite(line: Words) -> tuple[Km, Km]:
    first = line.km()
    return first, line.km() if line.is_km_next() else first


def _toa(line: Words, now: datetime) -> c.Command:
    holder = line.name()
    got = line.clauses(
        {
            "from": _PLACE,
            "to": _PLACE,
            "via": _VIA,
            "until": Clause(Words.time, required=True),
            "worksite": Clause(_worksite),
            "work": _TEXT,
            "behind": Clause(Words.train),
            "around": _TRAINS,
            "with": Clause(_join, repeats=True),
        }
    )
    return c.CompileOccupancy(holder, got.pop("from"), now=now, joins=got.pop("with"), **got)


def _assure(line: Words) -> c.Command:
    id, choices = line.id(), {each.value: each for each in Assurance}
    given = [line.one_of(choices)]
    while line.peek() is not None:
        given.append(line.one_of(choices))
    return c.Assure(id, tuple(given))


def _readback(line: Words) -> c.Command:
    """One grammar for every kind, so that a stray field is a mismatch."""
    id = line.id()
    got = line.clauses(
        {
            "for": Clause(Words.name),
            "from": Clause(Words.place),
            "to": Clause(Words.place),
            "via": _VIA,
            "speed": Clause(Words.speed, repeats=True),
            "assist": _TRAINS,
            "with": Clause(Words.id, repeats=True),
            "until": Clause(Words.time),
            "worksite": Clause(_worksite),
            "behind": Clause(Words.train),
            "rear": Clause(Words.km),
            "around": _TRAINS,
        }
    )
    return c.ReadBack(id, got.pop("for"), got.pop("from"), speeds=got.pop("speed"), joined=got.pop("with"), **got)


def _only_id(line: Words, command: Callable[[str], c.Command]) -> c.Command:
    id = line.id()
    line.finish()
    return command(id)


def _report(line: Words) -> c.Command:
    id = line.id()
    line.one_of({"clear": None})
    line.accept("of")
    of = line.km() if line.peek() == "km" else line.name()
    return c.ReportClear(id, of, **line.clauses({"code": _CODE, "loco": Clause(Words.loco)}))


def _restrict(line: Words) -> c.Command:
    line.accept("from")
    start = line.place()
    speed, reason = Clause(Words.speed, required=True), Clause(Words.text, required=True)
    return c.Restrict(start, **line.clauses({"to": _PLACE, "via": _VIA, "speed": speed, "reason": reason}))


def _advise(line: Words) -> c.Command:
    return _only_id(line, partial(c.Advise, line.id()))


def _fitness(line: Words) -> c.Fitness:
    return "normal" if line.accept("normal") else line.speed()


def _end(line: Words, trigger: c.Trigger) -> c.Command:
    id = line.id()
    if id.startswith("TOA"):
        got = line.clauses({"code": _CODE, "clear": _DECLARATION, "speed": Clause(_fitness), "told": _DECLARATION})
        return c.EndOccupancy(id, trigger, fitness=got.pop("speed"), **got)
    declarations = dict.fromkeys(("stationary", "complete", "told", *c.Movement), _DECLARATION)
    got = line.clauses({"code": _CODE, "at": Clause(Words.place), **declarations, "recovered": _TRAINS})
    movements = [movement for movement in c.Movement if got.pop(movement)]
    if len(movements) > 1:
        raise Unreadable(f"A movement cannot be both {movements[0]} and {movements[1]}.")
    return c.EndOrder(id, trigger, movement=movements[0] if movements else None, **got)


_READERS: Mapping[str, Callable[[Words], c.Command]] = {
    "train": _train,
    "remove": _remove,
    "position": partial(_position, disabled=False),
    "disabled": partial(_position, disabled=True),
    "order": _order,
    "special": partial(_two_way, use=Use.SPECIAL_ORDER),
    "work": partial(_two_way, use=Use.WORK_ORDER),
    "assure": _assure,
    "issue": partial(_only_id, command=c.Issue),
    "readback": _readback,
    "authorise": partial(_only_id, command=c.Authorise),
    "report": _report,
    "depart": partial(_only_id, command=c.Depart),
    "restrict": _restrict,
    "advise": _advise,
    "fulfil": partial(_end, trigger="fulfil"),
    "cancel": partial(_end, trigger="cancel"),
}
