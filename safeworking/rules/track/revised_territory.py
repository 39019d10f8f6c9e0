"""Adopting a revised territory, which must leave everything that is live exactly where it was."""

from collections.abc import Iterator

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Adopt
from safeworking.rules.events import Adopted, Ruling
from safeworking.rules.records.authorities import Occupancy
from safeworking.rules.records.named_in_events import parts
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.territory.layout import Territory, lay_out
from safeworking.territory.places import Km, Place, PlaceError, candidates
from safeworking.territory.track import Leg, Span
from safeworking.territory.walks import way_between


def adopt(state: State, command: Adopt) -> Ruling:
    """Holders have written down limits on the old survey, which must still mean the same (project design)."""
    old, new = state.territory, lay_out(command.survey)
    if old.survey == new.survey:
        cause = f"That is {old.name} as it stands."
        raise Refused(Refusal(Rule.APPLICABLE, cause, "Check that it is the revised file.", (old.name,), old.name))
    for holder, value in _live(state):
        if change := next(_changes(old, new, value), None):
            place, how = change
            advice = f"Adopt it once {holder} has ended or moved, or leave that part as it is."
            yield Refusal(Rule.UNDISTURBED, f"{holder} relies on {place}, {how}.", advice, (holder,), place)
    yield Adopted(command.survey)


def _live(state: State) -> Iterator[tuple[str, object]]:
    for mapping in (state.orders, state.occupancies, state.ledger.claims, state.trains, state.restrictions):
        yield from mapping.items()
    yield from ((closure.train, closure) for closure in state.closures)


def _changes(old: Territory, new: Territory, value: object) -> Iterator[tuple[str, str]]:
    spans = tuple(parts(value, Span))
    elements = old.elements_under(spans)
    if isinstance(value, Occupancy):
        if old.zone.key != new.zone.key:
            yield f"{old.zone.key} time", "which would change"
        # A new junction between a worksite and its protection would be an unguarded way in.
        points = (place.span for each in value.protection for place in candidates(old, each.at))
        elements += tuple(span for point in points for span in way_between(old, elements, point))
    for span in elements:
        if span not in new.elements or _shape(old, span) != _shape(new, span):
            yield old.elements[span].name, "which would be altered or removed"
    for said in (*(place.said for place in parts(value, Place)), *parts(value, Km)):
        if isinstance(said, Km) and not _meanings(new, said) <= _meanings(old, said):
            yield str(said), "which would also mean another place"


def _shape(territory: Territory, span: Span) -> object:
    """The element, its location, and where other track joins it. Which desk controls it does not count."""
    location = territory.location_of(span)
    onward = ({(leg.span.line, leg.entry) for leg in territory.onward(Leg(span, down))} for down in (True, False))
    return territory.elements[span], location and evolve(location.entry, area=None), *onward


def _meanings(territory: Territory, said: Km) -> set[tuple[str, int | None]]:
    try:
        return {(place.span.line, place.metre) for place in candidates(territory, said)}
    except PlaceError:
        return set()
