"""Whom and what track some events are about."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TypeVar

from attrs import fields, has

from safeworking.rules.events import Event
from safeworking.rules.records.state import State
from safeworking.territory.track import Span, Track, together

T = TypeVar("T")

# The fields in which events, and the values inside them, name a train, an authority or a restriction.
_NAMING = ("id", "holder", "train", "number", "restriction", "vehicles")


def parts(value: object, kind: type[T]) -> Iterator[T]:
    """Every value of one kind, however deep. A field that is added later is therefore never overlooked."""
    if isinstance(value, kind):
        yield value
    elif isinstance(value, tuple | Mapping):
        for each in value.values() if isinstance(value, Mapping) else value:
            yield from parts(each, kind)
    elif has(cls := type(value)):
        for field in fields(cls):
            yield from parts(getattr(value, field.name), kind)


def named_by(events: Iterable[Event]) -> set[str]:
    values = [each for event in events for each in (event, *(getattr(event, f.name) for f in fields(type(event))))]
    return {name for each in values for key in _NAMING if isinstance(name := getattr(each, key, None), str)}


def track_concerned(state: State, events: tuple[Event, ...]) -> Track:
    """What the events mention, and what those whom they name held before them."""
    names = named_by(events)
    marked = (state.restrictions[name].track for name in names if name in state.restrictions)
    return together(parts(events, Span), *map(state.track_of, names), *marked)
