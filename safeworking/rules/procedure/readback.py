"""The read-back, compared field by field (CNSY 508)."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import ReadBack
from safeworking.rules.events import Advanced, Event, Relieved
from safeworking.rules.procedure.kms_without_a_line import unplaced
from safeworking.rules.procedure.machine import guard
from safeworking.rules.procedure.requests import Request
from safeworking.rules.records.authorities import Occupancy, Order
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.territory.places import Km, Mention, Named, Part, PlaceError, candidates
from safeworking.text import fold


class ReadingBack(Request[Order | Occupancy, ReadBack]):
    def events(self) -> Iterator[Event | None]:
        id = self.authority.id
        yield Relieved(id) if self.authority.relief else Advanced(id, "readback")


@guard(Rule.READBACK)
def readback_matches(request: ReadingBack) -> Refusal | None:
    """The holder acts on what they wrote down, so that is compared with what was issued, field by field (CNSY 508)."""
    state, authority, heard = request.state, request.authority, request.command
    differences = list(_differences(state, authority, heard))
    if not differences:
        differences = [
            f"{km} is on more than one line, and no line was heard" for km in unplaced(state, authority, heard)
        ]
    if not differences:
        return None
    cause = f"The read-back of {authority.id} differs: {'; '.join(differences)}."
    reader = authority.relief.name if authority.relief else authority.party
    return request.refuse(Rule.READBACK, cause, f"Have {reader} correct the form and read it all back again.")


def correct_readback(state: State, authority: Order | Occupancy) -> ReadBack:
    limits = authority.limits
    via = tuple(place.said for place in limits.via)
    fields = ReadBack(authority.id, authority.party, limits.start.said, limits.end.said, via)
    fields = evolve(fields, joined=authority.joined, over=authority.over)
    if isinstance(authority, Order):
        # A relief crew confirms what was advised by radio too, since it is written on the same form.
        known = authority.speeds + (authority.advised if authority.relief else ())
        fields = evolve(
            fields,
            speeds=tuple(each.speed for each in known if each.speed),
            conditions=tuple(each.id for each in known if not each.speed),
            assist=authority.assisting,
        )
        if authority.yard and isinstance(limits.start.said, Named):
            trains = tuple(number for number in authority.assisting if not state.was_used(number))
            return evolve(fields, start=None, to=None, yard=limits.start.said.name, assist=trains)
        return fields
    behind = authority.behind
    return evolve(
        fields,
        party=authority.relief.name if authority.relief else authority.holder,
        until=authority.until.astimezone(state.territory.zone).time(),
        worksite=authority.worksite,
        behind=behind.train if behind else None,
        rear=behind.rear if behind else None,
        around=authority.around,
    )


def _differences(state: State, authority: Order | Occupancy, heard: ReadBack) -> Iterator[str]:
    toa = isinstance(authority, Occupancy)

    def same_limit(issued: Mention, said: Mention) -> bool:
        return _same_place(state, issued, said, Part.BOARD if toa else _only_road(state, said))

    def same_point(issued: Mention, said: Mention) -> bool:
        return _same_place(state, issued, said, Part.MAIN if toa else _only_road(state, said))

    issued = correct_readback(state, authority)
    if isinstance(authority, Order):
        issued = _with_what_was_advised(authority, issued, heard)
    comparisons: dict[str, tuple[str, Callable[[Any, Any], bool]]] = {
        "party": ("for", _same_word),
        "start": ("from", same_limit),
        "to": ("to", same_limit),
        "via": ("via", same_point),
        "speeds": ("speed", _same_word),
        "assist": ("assist", _same_word),
        "until": ("until", _same_word),
        "worksite": ("worksite", same_point),
        "behind": ("behind", _same_word),
        "rear": ("rear", same_point),
        "around": ("around", _same_word),
        "joined": ("with", _same_word),
        "yard": ("at", _same_word),
        "conditions": ("condition", _same_word),
        "over": ("over", _same_word),
    }
    for name, (keyword, same) in comparisons.items():
        expected, got = _values(issued, name), _values(heard, name)
        if not _paired(expected, got, same):
            yield f"'{keyword}' is {_words(expected)}, but {_words(got)} was heard"


def _with_what_was_advised(order: Order, issued: ReadBack, heard: ReadBack) -> ReadBack:
    """What was advised before the order was dictated is on the form too, and what was advised since may not be."""
    if order.relief:
        return issued
    speeds = (Counter(heard.speeds) - Counter(issued.speeds)) & Counter(each.speed or 0 for each in order.advised)
    conditions = (each.id for each in order.advised if not each.speed and each.id in heard.conditions)
    return evolve(issued, speeds=(*issued.speeds, *speeds.elements()), conditions=(*issued.conditions, *conditions))


def _values(fields: ReadBack, name: str) -> tuple[object, ...]:
    value = getattr(fields, name)
    if name == "until" and value is not None:
        return (f"{value:%H:%M}",)
    return value if isinstance(value, tuple) else () if value is None else (value,)


def _paired(expected: Sequence[object], got: Sequence[object], same: Callable[[Any, Any], bool]) -> bool:
    """Repeated fields may come in any order, but each must come as often as it was issued."""
    left = list(got)
    for value in expected:
        match = next((index for index, other in enumerate(left) if same(value, other)), None)
        if match is None:
            return False
        del left[match]
    return not left


def _words(values: Sequence[object]) -> str:
    return ", ".join(map(str, values)) or "nothing"


def _same_word(issued: object, said: object) -> bool:
    return fold(str(issued)) == fold(str(said))


def _only_road(state: State, said: Mention) -> Part | None:
    location = state.territory.locations.get(fold(said.name)) if isinstance(said, Named) else None
    return Part.MAIN if location and not location.entry.loop else None


def _same_place(state: State, issued: Mention, said: Mention, bare: Part | None) -> bool:
    if isinstance(issued, Km) and isinstance(said, Km):
        # The other fields fix the line, so it need not be repeated; but a wrong one is wrong.
        try:
            return issued.metre == said.metre and (not said.line or candidates(state.territory, said)[0].said == issued)
        except PlaceError:
            return False
    if isinstance(issued, Named) and isinstance(said, Named):
        return _same_word(issued.name, said.name) and issued.part is (said.part or bare)
    return False
