"""Where a body could be now, to the metre."""

from collections.abc import Callable
from functools import lru_cache

from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Cause, Closure, Rear, Train
from safeworking.rules.records.lengths import Length, total
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Basis
from safeworking.territory.layout import Territory
from safeworking.territory.places import Place
from safeworking.territory.routes import Limits, Route
from safeworking.territory.stretches import WITHOUT_END, elements_of, merged, run, touches, widened
from safeworking.territory.track import Leg, Span, Track, across_all_roads, common, meets, together


def could_be_on(state: State, body: Train) -> Track:
    """Where it stood, and wherever an order in force could have taken it since."""
    if order := running(state, body.number):
        stood = stands_on(state, body, order)
        return _under_way(state.territory, stood, body.rear, order.limits.route, order.pieces, order.two_way)
    rescuer = state.rescuer_of(body.number)
    if rescuer and rescuer.status is Status.IN_FORCE and body in (moved := movable(state, rescuer)):
        # It may have been drawn over the track where the rest of the consist stood.
        others = _on_the_order(state, rescuer, [state.trains[rescuer.train], *moved])
        return merged(state.territory, body.under, rescuer.pieces, others)
    return body.under


def consist_could_be_on(state: State, train: Train) -> Track:
    """The train, with anything that could be coupled to it."""
    own, order = could_be_on(state, train), running(state, train.number)
    if order is None or not order.assisting:
        return own
    return merged(state.territory, own, _on_the_order(state, order, movable(state, order)))


def consist_length(state: State, train: Train) -> Length:
    """A crew that may be towing may speak of the whole consist. One that is shunting may have dropped some."""
    order = running(state, train.number)
    own = train.measure.or_less(1) if order and order.yard else train.measure
    return total([own, *(each.measure.or_less() for each in in_tow(state, train))])


def in_tow(state: State, train: Train) -> list[Train]:
    """What could be coupled to it now."""
    order = running(state, train.number)
    return movable(state, order) if order else []


def could_have_some_of(state: State, train: Train) -> list[Train]:
    """What it could be towing, and any failed train that could have lost wagons on its order's track."""
    if (order := running(state, train.number)) is None:
        return []
    named = (state.trains[each] for each in order.assisting if each in state.trains)
    reached = (each for each in named if each.disabled and meets(order.elements, state.track_of(each.number)))
    return list(dict.fromkeys((*movable(state, order), *reached)))


def towing(state: State, body: Train) -> Train | None:
    """The train that could have it in tow now."""
    order = state.rescuer_of(body.number)
    return state.trains[order.train] if order and body in in_tow(state, state.trains[order.train]) else None


def is_being_assisted(state: State, body: Train) -> bool:
    """An order that is not yet in force has moved nothing."""
    order = state.rescuer_of(body.number)
    return order is not None and order.status is Status.IN_FORCE


def coupled_to(state: State, body: Train) -> list[Train]:
    """What could still be coupled to a body that no order is moving: it overran with it, or neither has been placed."""
    if running(state, body.number) or towing(state, body):
        return []
    own = [each for each in state.closures if each.train == body.number]
    pairs = ((one, other) for one in own for other in state.closures if one.place == other.place)
    numbers = [other.train for one, other in pairs if _are_of_one_report(one, other)]
    beside = [state.trains[each] for each in state.ledger.sharing(body.number) if each in state.trains]
    # It could also push a portion that it stands against.
    unplaced = [each for each in beside if each.doubt is not None and (body.doubt is not None or each.may_roll)]
    standing = [each for each in unplaced if not running(state, each.number)]
    numbers += [each.number for each in standing if touches(state.territory, each.under, body.under)]
    return [state.trains[each] for each in dict.fromkeys(numbers) if each != body.number]


def standing_against(state: State, body: Train) -> list[Train]:
    """Nothing on record says that these are not coupled to it. One that has overrun could be on any of its closure."""
    closed = [each.track for each in state.closures if each.train == body.number]
    at_large = merged(state.territory, body.under, *closed)
    astray = [each.train for each in state.closures if meets(at_large, each.track)]
    beyond = merged(state.territory, widened(state.territory, body.under, 1), *closed)
    near = [claim.train for claim in state.ledger.over(elements_of(state.territory, beyond))]
    numbers = (each for each in dict.fromkeys([*near, *astray]) if each and each != body.number)
    others = (state.trains[each] for each in numbers if not running(state, each))
    return [each for each in others if each.number in astray or meets(beyond, each.under)]


def in_a_row(body: Train, next_to: Callable[[Train], list[Train]]) -> list[Train]:
    """Those next to it, those next to them, and so on."""
    row = [body]
    for each in row:
        row += [other for other in dict.fromkeys(next_to(each)) if all(other.number != one.number for one in row)]
    return row[1:]


def portions_left(state: State, order: Order) -> list[Train]:
    """Those that its train has left behind on its track, or on that of its next order."""
    joints = (joint for each in state.orders_of(order.train) for joint in state.ledger.sharing(each.id).items())
    return [state.trains[number] for number in dict.fromkeys(other for other, basis in joints if basis is Basis.LEFT)]


def movable(state: State, order: Order) -> list[Train]:
    """Those that an order names, and that its train could come up to, alone or with the others."""
    # In a journal of format 1, one that was coupled on has gone before its order ends.
    territory, named = state.territory, [state.trains[each] for each in order.assisting if each in state.trains]
    if state.overran(order.train):
        return named
    # What is there to be fetched is known only roughly, so to reach its element, or the road beside that, is enough.
    found = [each for each in named if each.disabled and meets(_on_both_roads(order.elements), each.under)]
    # One for which track is still closed may have been coupled on out there, and drawn back in.
    found += [each for each in named if each not in found and state.overran(each.number)]
    train = state.trains[order.train]
    while len(found) < len(named):
        reach = merged(territory, order.pieces, *(stands_on(state, each, order) for each in (train, *found)))
        nearest = [each for each in named if each not in found and touches(territory, each.under, reach)]
        if not nearest:
            break
        found += nearest
    return [each for each in named if each in found]


def gaps(state: State, body: Train) -> Track:
    """Elements in which its order stops short of what it could fetch. If those two have met, it was in between."""
    order = running(state, (towing(state, body) or body).number)
    if order is None or not order.assisting:
        return ()
    reach = merged(state.territory, order.pieces, state.trains[order.train].under)
    apart = (each for each in movable(state, order) if not touches(state.territory, each.under, reach))
    entered = (span for each in apart for span in elements_of(state.territory, each.under))
    held = state.track_of(order.id)
    return together(each for each in entered if each in held and meets([each], _on_both_roads(order.elements)))


def stands_on(state: State, body: Train, order: Order) -> Track:
    """With all of any road that it is on: it can only go on along that, and may, unless its form names the other."""
    return _with_whole_roads(state.territory, body.under, order.elements, order.limits, order.stood)


def either_road(territory: Territory, span: Span) -> Track:
    """Both roads of its yard, if the element is one of them, and otherwise just the element."""
    location = territory.location_of(span)
    return location.roads if location and span in location.roads else (span,)


def ahead_of(territory: Territory, rear: Rear, within: Track) -> Track:
    """Without a gap. A km alongside a loop is on either road, and a junction's board is on every line out."""
    starts = {Leg(road, rear.leg.down): rear.metre for road in either_road(territory, rear.leg.span)}
    if rear.metre == rear.leg.entry:
        behind = territory.onward(rear.leg.reverse())
        starts |= {leg: leg.entry for each in behind for leg in territory.onward(each.reverse())}
    runs = (run(territory, leg, metre, WITHOUT_END, within) for leg, metre in starts.items())
    return merged(territory, *(each.track for each in runs))


def elements_open_to(state: State, body: Train) -> Track:
    return elements_of(state.territory, could_be_on(state, body))


def is_stale(rear: Rear | None, order: Order) -> bool:
    """On a ring, an order can lead back to where the rear was reported on the last lap."""
    return rear is not None and rear.leg.span in order.limits.route.elements[1:]


def _are_of_one_report(one: Closure, other: Closure) -> bool:
    """Two crews may have used the same words."""
    reporters = {each.taken_by if each.cause is Cause.IN_TOW else each.train for each in (one, other)}
    return Cause.IN_TOW in (one.cause, other.cause) and len(reporters) == 1


@lru_cache(maxsize=4096)
def _under_way(
    territory: Territory, under: Track, rear: Rear | None, route: Route, pieces: Track, two_way: bool
) -> Track:
    passed = route.offset(rear.leg.span, rear.metre) if rear else None
    if rear is None or passed is None:
        return merged(territory, under, pieces)
    is_onward = rear.leg == route.leg(rear.leg.span)
    ahead = route.between(passed, route.length) if is_onward else route.between(0, passed)
    # Some of it may still be where it stood, which may be on the other road or line from its route.
    within = merged(territory, under, ahead.pieces) if two_way else under
    return merged(territory, ahead.pieces, ahead_of(territory, rear, within))


@lru_cache(maxsize=4096)
def _on_both_roads(track: Track) -> Track:
    return across_all_roads(track)


def _on_the_order(state: State, order: Order, bodies: list[Train]) -> Track:
    return common((span for body in bodies for span in stands_on(state, body, order)), state.track_of(order.id))


@lru_cache(maxsize=4096)
def _with_whole_roads(territory: Territory, under: Track, route: Track, limits: Limits, stood: Place) -> Track:
    places = (limits.start, limits.end, *(each for each in limits.via if each.metre is None))
    named = tuple(each.span for each in places if each.span != stood.span)
    off_route = (span for span in elements_of(territory, under) if span not in route)
    yards = {span: location for span in off_route if (location := territory.location_of(span))}
    loops = {span: yard.roads for span, yard in yards.items() if span in yard.roads}
    roads = tuple(span for span, both in loops.items() if meets(both, route) and not meets(both, named))
    return merged(territory, under, roads) if roads else under
