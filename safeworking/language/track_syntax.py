"""The syntax of commands about work on track, and the state of the track."""

from functools import partial
from typing import Literal

from safeworking.language.clauses import (
    CODE,
    DECLARATION,
    IDS,
    JOINS,
    PLACE,
    TEXT,
    TRAINS,
    UNTIL,
    VIA,
    WORKSITE,
    Line,
    Readers,
)
from safeworking.language.words import Clause, Unreadable, Words
from safeworking.rules import commands as c
from safeworking.rules.track.ledger import Use

_STRETCH = {"to": PLACE, "via": VIA, "reason": Clause(Words.text, required=True)}


def _occupancy(line: Line, use: Use) -> c.Command:
    holder = line.name()
    known = {"from": PLACE, "to": PLACE, "via": VIA, "until": UNTIL, "worksite": WORKSITE, "work": TEXT}
    known |= {"around": TRAINS, "over": IDS}
    if use is Use.TOA:
        known |= {"behind": Clause(Words.train), "with": JOINS, "wrong-direction": DECLARATION}
    got = line.clauses(known)
    joins, wrong = got.pop("with", ()), got.pop("wrong-direction", False)
    return c.CompileOccupancy(holder, got.pop("from"), now=line.now, joins=joins, wrong_direction=wrong, use=use, **got)


def _extend(line: Line) -> c.Command:
    return c.Extend(line.id(), now=line.now, **line.clauses({"until": UNTIL, "code": CODE}))


def _protect(line: Line) -> c.Command:
    id, points = line.id(), Clause(Words.km, repeats=True)
    signals = Clause(lambda words: words.count("a number of track signals", 99, ""))
    got = line.clauses({"at": points, "absolute": points, "signals": signals, "flag": DECLARATION})
    if not (got["at"] or got["absolute"]):
        raise Unreadable("This command needs 'at' or 'absolute'.")
    return c.Protect(id, **got)


def _note(line: Line, subject: Literal["progress", "adjacent"]) -> c.Command:
    note = c.Note(line.id(), subject, line.text())
    line.finish()
    return note


def _restrict(line: Line) -> c.Command:
    line.accept("from")
    return c.Restrict(line.place(), **line.clauses({**_STRETCH, "speed": Clause(Words.speed, required=True)}))


def _condition(line: Line) -> c.Command:
    line.accept("from")
    return c.Restrict(line.place(), speed=None, **line.clauses(_STRETCH))


def _block(line: Line) -> c.Command:
    line.accept("from")
    return c.PlaceBlock(line.place(), **line.clauses(_STRETCH))


READERS: Readers = {
    "toa": partial(_occupancy, use=Use.TOA),
    "lpa": partial(_occupancy, use=Use.LPA),
    "twa": partial(_occupancy, use=Use.TWA),
    "extend": _extend,
    "protect": _protect,
    "progress": partial(_note, subject="progress"),
    "adjacent": partial(_note, subject="adjacent"),
    "restrict": _restrict,
    "condition": _condition,
    "advise": lambda line: line.only_id(partial(c.Advise, line.id())),
    "lift": lambda line: line.only_id(c.Lift),
    "block": _block,
    "unblock": lambda line: line.only_id(c.Unblock),
}
