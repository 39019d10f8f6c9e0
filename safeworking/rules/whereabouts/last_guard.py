"""The last guard on bodies: whatever the rules concluded, wherever one could be is held for it, or closed."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

from safeworking.rules.apply import apply_all
from safeworking.rules.events import Advanced, Agreed, Assured, Event, RearRecorded, Sealed, TrainBounded, TrainLocated
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.extent import elements_open_to
from safeworking.territory.track import Span, together

V = TypeVar("V")


class UnheldError(Exception):
    """A change would have left a body on track that could be granted to another."""


def require_held(before: State, events: Sequence[Event]) -> None:
    """A body that was already unheld, as an old journal may have left it, does not stop the desk from working."""
    if all(map(_is_paperwork, events)):
        return
    after = apply_all(before, events)
    spoken_for = {event.train for event in events if isinstance(event, TrainLocated | TrainBounded | RearRecorded)}
    for number in _concerned(before, after):
        earlier = could_be_in(before, number) if number in before.trains else set()
        # Without evidence, nothing is ruled out.
        possible = could_be_in(after, number).union(() if number in spoken_for else earlier)
        loose = possible - held_for(after, number)
        if loose and (loose := loose - (earlier - held_for(before, number))):
            raise UnheldError(f"{number} could be on {after.territory.describe(together(loose))}, which is not held")


def could_be_in(state: State, number: str) -> set[Span]:
    return {*elements_open_to(state, state.trains[number]), *state.closed_for(number)}


def held_for(state: State, number: str) -> set[Span]:
    """Its own claim, any order that is its own or names it, and what is closed on its account."""
    orders = [*state.orders_of(number), *filter(None, [state.rescuer_of(number)])]
    claimed = (span for holder in (number, *(order.id for order in orders)) for span in state.track_of(holder))
    return {*claimed, *state.closed_for(number)}


def _is_paperwork(event: Event) -> bool:
    """The steps before an authority is in force, which move nothing and free nothing."""
    is_step = isinstance(event, Advanced) and event.trigger in ("issue", "readback")
    return is_step or isinstance(event, Sealed | Assured | Agreed)


def _concerned(before: State, after: State) -> list[str]:
    """Found by comparing the states, so that no kind of event can be overlooked."""
    names = {*_changed(before.trains, after.trains), *_changed(before.orders, after.orders)}
    names.update(_changed(before.ledger.claims, after.ledger.claims))
    names.update(closure.train for closure in {*before.closures} ^ {*after.closures})
    for state in (before, after):
        orders = [state.orders[name] for name in names if name in state.orders]
        orders += [order for name in names for order in state.orders_of(name)]
        orders += [order for name in names if name in state.trains and (order := state.rescuer_of(name))]
        names.update(number for order in orders for number in (order.train, *order.assisting))
    return sorted(name for name in names if name in after.trains)


def _changed(was: Mapping[str, V], now: Mapping[str, V]) -> Iterator[str]:
    if was is not now:
        yield from [name for name, value in now.items() if was.get(name) is not value]
        yield from was.keys() - now.keys()
