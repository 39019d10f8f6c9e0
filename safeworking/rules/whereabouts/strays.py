"""Vehicles that no report places, but that another body's overrun could have left off their track."""

from collections.abc import Iterable, Iterator, Sequence

from attrs import evolve

from safeworking.rules.apply import apply_all
from safeworking.rules.events import Event, Overran, TrainAmended
from safeworking.rules.records.authorities import Order, seen_in_tow
from safeworking.rules.records.bodies import Cause, Closure, Train
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.evidence import reaching
from safeworking.rules.whereabouts.extent import (
    consist_could_be_on,
    in_tow,
    movable,
)
from safeworking.rules.whereabouts.last_guard import held_for
from safeworking.rules.whereabouts.overruns import Overrun, overrun, remade
from safeworking.rules.whereabouts.rolling import has_left
from safeworking.rules.whereabouts.track_under import anywhere
from safeworking.territory.stretches import elements_of, merged
from safeworking.territory.track import Track, common, meets, together, within
from safeworking.territory.walks import ways_round

_SHORT_OF = "or short of "


def astray_too(state: State, train: Train, vehicles: str, report: Overrun | None) -> Iterator[Overran]:
    """Vehicles that come off a train may be on any track that is closed for it, or for what it could be towing."""
    order = running(state, train.number)
    numbers = {each.number for each in (train, *in_tow(state, train), *_runaways_at(state, order))}
    closures = [each for each in state.closures if each.train in numbers]
    closures += [report.closure] if report else []
    own = elements_of(state.territory, consist_could_be_on(state, train))
    # On a ring, it may have gone the longer way round, and lost them on it.
    lost = []
    for each in closures:
        track = together(each.track, ways_round(state.territory, own, set(each.track)))
        lost.append(Closure(vehicles, _SHORT_OF + each.place.removeprefix(_SHORT_OF), track, of_a_roll=each.of_a_roll))
    yield from map(Overran, dict.fromkeys(lost))
    if order and order.yard and (beyond := _found_beyond(state, order)):
        yield Overran(Closure(vehicles, state.territory.describe(beyond), beyond, Cause.BEYOND))


def left_reaching_out(before: State, after: State, order: Order) -> Iterator[Event]:
    """Its train, or what it names, may have been beyond an order. Wagons that it leaves may reach out there."""
    named = {order.train, *order.assisting, *(each.number for each in _runaways_at(before, order))}
    closed = {span for each in before.closures if each.train in named for span in each.track}
    beyond = {*closed, *_found_beyond(before, order)}.difference(before.track_of(order.id))
    rakes = (number for number, each in after.trains.items() if not each.loco and each != before.trains.get(number))
    numbers = (order.train, *rakes) if closed or beyond else ()
    # One that has overrun is still to be found, unless it has taken in another whose track is now open again.
    has_coupled = any(number not in after.trains for number in order.assisting)
    numbers = tuple(each for each in numbers if not after.overran(each) or (has_coupled and each == order.train))
    for body in map(after.trains.__getitem__, numbers):
        territory, held = after.territory, held_for(after, body.number)
        cover = anywhere(territory, body.place, body.measure.most, body.down)
        further = common(cover, together(closed & held))
        if not (body.loco or within(further, body.under)):
            yield reaching(after, body, further)
        # Only a shunt adds wagons to a rake.
        open_to_it = beyond if order.yard or body.loco else beyond & closed
        if reached := together(open_to_it.intersection(elements_of(territory, cover)) - held):
            yield Overran(Closure(body.number, territory.describe(reached), reached, Cause.BEYOND))


def rolled_unaided(before: State, after: State, order: Order, not_moved: Iterable[str]) -> Iterator[Event]:
    """The crew says that it never moved them. Any that has been reported away from where it stood has rolled."""
    for was, body in ((before.trains[number], after.trains[number]) for number in not_moved):
        is_elsewhere = body.place != was.place and has_left(before.territory, was, was.place, was.under, body.place)
        if is_elsewhere or body.number in seen_in_tow(order):
            # It may have taken along whatever it stood against, and anywhere on the order's track may be on its way.
            either = evolve(body, under=merged(before.territory, was.under, body.under))
            way = before.track_of(order.id)
            yield from overrun(after, either, str(body.place), (body.place,), body.measure.most, way).events


def run_into_shunts(state: State, events: Sequence[Event]) -> Iterator[TrainAmended]:
    """A shunt may work any vehicles that come its way, though its order does not name them or could not reach them."""
    closures = [each.closure for each in events if isinstance(each, Overran)]
    astray = {each.train for each in closures}
    if not astray:
        return
    within_reach = {each.number for order in state.orders.values() if order.yard for each in movable(state, order)}
    state = apply_all(state, events)
    for order in (each for each in state.orders.values() if each.yard and each.status is Status.IN_FORCE):
        runaways = _runaways_at(state, order)
        newly_reached = (each for each in movable(state, order) if not each.loco and each.number not in within_reach)
        # Or something from outside the shunt has taken one of its rakes away, at whatever length that then had.
        taken = {each.train for each in closures if each.taken_by and each.taken_by not in order.bodies}
        if any(each.number in astray for each in (*runaways, *newly_reached)) or taken.intersection(order.assisting):
            lengths = list(remade(state, state.trains[order.train], [*movable(state, order), *runaways]))
            state = apply_all(state, lengths)
            yield from lengths


def _runaways_at(state: State, order: Order | None) -> list[Train]:
    """Vehicles that a shunt in force does not name, and that could have rolled on to its track."""
    if not (order and order.yard and order.status is Status.IN_FORCE):
        return []
    near = (each.train for each in state.closures if meets(each.track, state.track_of(order.id)))
    bodies = (state.trains[number] for number in dict.fromkeys(near) if number not in order.assisting)
    return [each for each in bodies if not each.loco]


def _found_beyond(state: State, order: Order) -> Track:
    """Under vehicles that were found partly outside a shunt while it went on, or that a train may have cut into."""
    if not order.yard and state.trains[order.train].measure.is_known:
        return ()
    bodies = (each for each in movable(state, order) if order.yard or not each.loco)
    under = (span for each in bodies for span in elements_of(state.territory, each.under))
    return together(span for span in under if span not in state.track_of(order.id))
