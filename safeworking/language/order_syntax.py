"""The syntax of commands about trains and their orders."""

from functools import partial

from safeworking.language.clauses import (
    CODE,
    DECLARATION,
    IDS,
    JOINS,
    LENGTH,
    LOCO,
    NAME,
    PLACE,
    TEXT,
    TRAINS,
    VIA,
    Line,
    Readers,
)
from safeworking.language.words import Clause, Unreadable, Words
from safeworking.rules import commands as c
from safeworking.rules.track.ledger import Use

_JOINED = {"with": JOINS, "over": IDS, "pilot": NAME, "instructions": TEXT}


def _train(line: Line) -> c.Command:
    number = line.train()
    length, loco = Clause(Words.length, required=True), Clause(Words.loco, required=True)
    got = line.clauses({"length": length, "loco": loco, "at": PLACE, "from": Clause(Words.train_or_vehicles)})
    return c.EnterTrain(number, vehicles=got.pop("from"), **got)


def _amend(line: Line) -> c.Command:
    train = line.train_or_vehicles()
    got = line.clauses({"length": LENGTH, "loco": LOCO, "number": Clause(Words.train)})
    if not any(got.values()):
        raise Unreadable("This command needs 'length', 'loco' or 'number'.")
    return c.AmendTrain(train, **got)


def _remove(line: Line) -> c.Command:
    return c.RemoveTrain(line.train_or_vehicles(), **line.clauses({"complete": DECLARATION}))


def _position(line: Line, disabled: bool) -> c.Command:
    return c.ReportPosition(line.train_or_vehicles(), line.clauses({"at": PLACE})["at"], disabled)


def _divide(line: Line, parted: bool) -> c.Command:
    length = Clause(Words.length, required=not parted)
    body = line.train_or_vehicles() if parted else line.train()
    return c.Divide(body, parted=parted, **line.clauses({"at": PLACE, "length": length}))


def _establish(line: Line) -> c.Command:
    known = {"at": PLACE, "loco": LOCO, "stationary": DECLARATION, "complete": DECLARATION}
    return c.Establish(line.train_or_vehicles(), **line.clauses(known))


def _order(line: Line) -> c.Command:
    train = line.train_or_vehicles()
    got = line.clauses({"to": PLACE, "via": VIA, "after": Clause(Words.id), "with": JOINS, "instructions": TEXT})
    return c.CompileTrainOrder(train, joins=got.pop("with"), **got)


def _two_way(line: Line, use: Use) -> c.Command:
    train = line.train_or_vehicles()
    reason = {"reason": TEXT} if use is Use.SPECIAL_ORDER else {}
    got = line.clauses({"from": PLACE, "to": PLACE, "via": VIA, "assist": TRAINS, **_JOINED, **reason})
    return c.CompileTwoWayOrder(use, train, got.pop("from"), joins=got.pop("with"), **got)


def _shunt(line: Line) -> c.Command:
    train = line.train_or_vehicles()
    got = line.clauses({"at": Clause(Words.name, required=True), "couple": TRAINS, **_JOINED})
    return c.CompileShuntOrder(train, joins=got.pop("with"), **got)


def _report(line: Line) -> c.Command:
    id = line.id()
    line.one_of({"clear": None})
    line.accept("of")
    of = line.km() if line.peek() == "km" else line.name()
    return c.ReportClear(id, of, **line.clauses({"code": CODE, "loco": LOCO}))


def _release(line: Line) -> c.Command:
    id, rear = line.id(), Clause(Words.km, required=True)
    got = line.clauses(
        {"rear": rear, "toward": PLACE, "loco": LOCO, "complete": DECLARATION, "not-returning": DECLARATION}
    )
    return c.ReleasePilot(id, not_returning=got.pop("not-returning"), **got)


READERS: Readers = {
    "train": _train,
    "amend": _amend,
    "remove": _remove,
    "position": partial(_position, disabled=False),
    "disabled": partial(_position, disabled=True),
    "rolled": lambda line: c.ReportRoll(line.train_or_vehicles(), **line.clauses({"at": PLACE})),
    "divide": partial(_divide, parted=False),
    "parted": partial(_divide, parted=True),
    "establish": _establish,
    "order": _order,
    "special": partial(_two_way, use=Use.SPECIAL_ORDER),
    "work": partial(_two_way, use=Use.WORK_ORDER),
    "shunt": _shunt,
    "report": _report,
    "release": _release,
    "depart": lambda line: line.only_id(c.Depart),
}
