"""A command that cannot be carried out may still say that a body is off its track. That is never thrown away."""

from collections.abc import Iterator

from attrs import evolve

from safeworking.rules import commands as c
from safeworking.rules.catalogue import Rule
from safeworking.rules.events import Event
from safeworking.rules.procedure.declarations import require_lead_loco, require_security_code
from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lengths import Length
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.rules.trains.after_a_shunt import stray_vehicles
from safeworking.rules.whereabouts.extent import consist_length
from safeworking.rules.whereabouts.overruns import Overrun
from safeworking.rules.whereabouts.reading import locate
from safeworking.rules.whereabouts.rears import run_out_alone
from safeworking.territory.places import Km, Mention, PlaceError


def heeded(state: State, command: c.Command, refusal: Refusal) -> tuple[Event, ...]:
    """The overruns that go in place of the refusal. Once their track is closed, the same line is refused."""
    if refusal.rule is Rule.EXACT_PLACE:
        return ()
    events = list(_left_outside(state, command))
    for body, said in _places(state, command):
        found = _contradiction(state, command, body, said)
        if found and not {*found.closure.track} <= state.closed_for(body.number):
            events += found.events
    return tuple(events)


def _contradiction(state: State, command: c.Command, body: Train, said: Mention) -> Overrun | None:
    try:
        # The lengths that the command implies may be the very thing that is wrong with it.
        found = locate(state, body, said, Length(1, consist_length(state, body).most))
        if isinstance(found, Overrun):
            return found
        if isinstance(command, c.ReportClear | c.ReleasePilot) and isinstance(said, Km):
            return run_out_alone(state, state.orders[command.id], body, said)
    except PlaceError:
        pass
    return None


def _being_ended(state: State, command: c.EndOrder) -> Order | None:
    order = state.orders.get(command.id)
    is_in_force = order is not None and order.status is Status.IN_FORCE
    return order if order and is_in_force and require_security_code(order, command.code) is None else None


def _left_outside(state: State, command: c.Command) -> Iterator[Event]:
    if isinstance(command, c.EndOrder) and (order := _being_ended(state, command)) and order.yard:
        readable = tuple(said for said in command.left or () if _is_readable(state, state.trains[order.train], said))
        yield from stray_vehicles(state, order, evolve(command, left=readable))


def _is_readable(state: State, train: Train, said: Mention) -> bool:
    try:
        locate(state, train, said, Length(1, 1))
    except PlaceError:
        return False
    return True


def _places(state: State, command: c.Command) -> Iterator[tuple[Train, Mention]]:
    """Only from a caller who is known to be the one that the command names."""
    match command:
        case c.EndOrder() if order := _being_ended(state, command):
            yield from [(state.trains[order.train], command.at)] if command.at else []
            yield from ((state.trains[each], said) for each, said in command.leaving if each in order.assisting)
        case c.ReportClear(id=id, of=Km() as km) | c.ReleasePilot(id=id, rear=km):
            if (order := state.orders.get(id)) and order.two_way and order.status is Status.IN_FORCE:
                body = state.trains[order.train]
                yield from [] if require_lead_loco(order, body, command.loco, km) else [(body, km)]
        case c.Establish() if named := state.trains.get(command.train):
            yield from [] if require_lead_loco(None, named, command.loco, command.at) else [(named, command.at)]
        case c.Divide() if (named := state.trains.get(command.train)) and (named.loco or command.parted):
            yield named, command.at
