"""The syntax of the steps that every authority goes through, and of handovers."""

from collections import Counter
from functools import partial

from safeworking.language.clauses import (
    CODE,
    DECLARATION,
    IDS,
    LENGTH,
    NAME,
    TEXT,
    TRAINS,
    VIA,
    WORKSITE,
    Line,
    Readers,
)
from safeworking.language.words import Clause, Unreadable, Words
from safeworking.rules import commands as c
from safeworking.rules.records.authorities import PREFIXES, Assurance
from safeworking.rules.track.ledger import WORKS
from safeworking.territory.places import Mention


def _leaving(line: Words) -> tuple[str, Mention]:
    train = line.train_or_vehicles()
    line.one_of({"at": None})
    return train, line.place()


_ORDER_ENDING = {
    "code": CODE,
    "at": Clause(Words.place),
    **dict.fromkeys(("stationary", "complete", "told", *c.Movement), DECLARATION),
    "recovered": TRAINS,
    "coupled": TRAINS,
    "length": LENGTH,
    "leaving": Clause(_leaving, repeats=True),
    "unmoved": TRAINS,
}


def _assure(line: Line) -> c.Command:
    id, choices = line.id(), {each.value: each for each in Assurance}
    given = [line.one_of(choices)]
    while line.peek() is not None:
        given.append(line.one_of(choices))
    return c.Assure(id, tuple(given))


def _readback(line: Line) -> c.Command:
    """One grammar for every kind, so that a stray field is a mismatch."""
    id = line.id()
    got = line.clauses(
        {
            "for": NAME,
            "from": Clause(Words.place),
            "to": Clause(Words.place),
            "at": NAME,
            "via": VIA,
            "speed": Clause(Words.speed, repeats=True),
            "condition": IDS,
            "assist": TRAINS,
            "couple": TRAINS,
            "with": IDS,
            "over": IDS,
            "until": Clause(Words.time),
            "worksite": WORKSITE,
            "behind": Clause(Words.train),
            "rear": Clause(Words.km),
            "around": TRAINS,
        }
    )
    got["assist"] += got.pop("couple")
    names = {
        "for": "party",
        "from": "start",
        "at": "yard",
        "speed": "speeds",
        "condition": "conditions",
        "with": "joined",
    }
    return c.ReadBack(id, **{names.get(keyword, keyword): value for keyword, value in got.items()})


def _fitness(line: Words) -> c.Fitness:
    return "normal" if line.accept("normal") else line.speed()


def _left(line: Words) -> tuple[Mention, ...]:
    if line.accept("none"):
        return ()
    places = [line.place()]
    while line.peek() not in (None, "left", "none", *_ORDER_ENDING):
        places.append(line.place())
    return tuple(places)


def _end(line: Line, trigger: c.Trigger) -> c.Command:
    id = line.id()
    if id.startswith(tuple(PREFIXES[use] for use in WORKS)):
        got = line.clauses({"code": CODE, "clear": DECLARATION, "speed": Clause(_fitness), "told": DECLARATION})
        return c.EndOccupancy(id, trigger, fitness=got.pop("speed"), **got)
    got = line.clauses({**_ORDER_ENDING, "left": Clause(_left, repeats=True)})
    movements = [movement for movement in c.Movement if got.pop(movement)]
    if len(movements) > 1:
        raise Unreadable(f"A movement cannot be both {movements[0]} and {movements[1]}.")
    if len(got["left"]) > 1 and () in got["left"]:
        raise Unreadable("'left none' cannot go with a place.")
    got["recovered"] += got.pop("coupled")
    said = Counter(each for group in (got["recovered"], got["unmoved"], dict(got["leaving"])) for each in set(group))
    if twice := [number for number, count in said.items() if count > 1]:
        raise Unreadable(f"{twice[0]} is coupled on, left at a place or unmoved, but only one of those.")
    got["left"] = sum(got["left"], ()) if got["left"] else None
    return c.EndOrder(id, trigger, movement=movements[0] if movements else None, **got)


def _handover(line: Line) -> c.Command:
    to = Clause(Words.name, required=True)
    if line.accept("desk"):
        return c.OfferDesk(line.officer, **line.clauses({"to": to}), areas=line.areas)
    return c.HandOver(line.id(), **line.clauses({"to": to, "code": CODE}))


def _accept(line: Line) -> c.Command:
    line.one_of({"desk": None})
    return c.AcceptDesk(line.clauses({"as": Clause(Words.name, required=True)})["as"], line.areas)


def _override(line: Line) -> c.Command:
    return c.Override(line.id(), line.officer, **line.clauses({"second": NAME, "reason": TEXT}))


READERS: Readers = {
    "assure": _assure,
    "issue": lambda line: line.only_id(partial(c.Issue, areas=line.areas)),
    "agree": lambda line: line.only_id(partial(c.Agree, areas=line.areas)),
    "readback": _readback,
    "authorise": lambda line: line.only_id(c.Authorise),
    "fulfil": partial(_end, trigger="fulfil"),
    "cancel": partial(_end, trigger="cancel"),
    "handover": _handover,
    "accept": _accept,
    "override": _override,
}
