"""What a Shunt Order leaves behind. The crew says what stands in the yard now, whoever left it."""

from attrs import frozen

from safeworking.rules.commands import EndOrder
from safeworking.rules.cover import either_side
from safeworking.rules.events import ClaimEnded, ClaimNarrowed, Overran, Ruling, TrainChanged, TrainLocated
from safeworking.rules.state import VEHICLES, Closure, Order, State, Train
from safeworking.rules.vehicles import leave
from safeworking.rules.whereabouts import locate, nearest
from safeworking.territory.places import Place, candidates
from safeworking.territory.track import Track, together, within
from safeworking.territory.walks import way_between


@frozen
class Stock:
    """The vehicles in a yard, once a shunt is over."""

    collected: tuple[Train, ...] = ()
    # Those that were there before, each with the place where it is said to be now.
    remaining: tuple[tuple[Train, Place], ...] = ()
    new: tuple[Place, ...] = ()
    # Reported outside the order's track.
    stray: tuple[Place, ...] = ()
    # Where vehicles already stand that reach beyond the yard, so that the shunt does not speak for them.
    beside: tuple[Place, ...] = ()


def take_stock(state: State, order: Order, command: EndOrder) -> Stock:
    if command.left is None:
        return Stock()
    train, known = state.trains[order.train], [each for each in state.trains.values() if not each.loco]
    inside = [
        each
        for each in known
        if each.number in order.assisting and each.number not in command.recovered and not state.overran(each.number)
        if within(state.track_of(each.number), order.yard)
    ]
    remaining: list[tuple[Train, Place]] = []
    new: list[Place] = []
    stray: list[Place] = []
    beside: list[Place] = []
    for said in command.left:
        found = locate(state, train, said)
        places = [found] if isinstance(found, Place) else nearest(state, order.yard, candidates(state.territory, said))
        for place in places:
            there = [
                each for each in known if place.span in _ground(state, each) and each.number not in command.recovered
            ]
            remaining += [(each, place) for each in there if each in inside]
            if not there:
                (new if isinstance(found, Place) else stray).append(place)
            elif isinstance(found, Place) and not any(each in inside for each in there):
                beside.append(place)
    collected = (each for each in inside if all(each is not other for other, _ in remaining))
    return Stock(tuple(collected), tuple(remaining), tuple(new), tuple(stray), tuple(beside))


def stray_vehicles(state: State, order: Order, stock: Stock) -> Ruling:
    """They have no track until their place is established, so the way to them is closed meanwhile."""
    for count, place in enumerate(stock.stray, state.counts.get(VEHICLES, 0) + 1):
        id = f"{VEHICLES}{count}"
        yield from leave(state, state.trains[order.train], Train(id, 0, "", place, ()), leads_on=False)
        yield Overran(Closure(id, str(place), together(way_between(state.territory, order.yard, place.span))))


def restock(state: State, order: Order, stock: Stock, shed: int) -> Ruling:
    """`shed` is how much shorter the train has become, or 0 if the crew did not say."""
    train = state.trains[order.train]
    # Whatever was shed may have been added to vehicles already there, so those are recorded afresh.
    renewed = [each for each, _ in stock.remaining if shed]
    for each in dict.fromkeys((*stock.collected, *renewed)):
        yield ClaimEnded(each.number)
        yield TrainChanged(each.number, "couple")
    for each in dict.fromkeys(vehicles for vehicles, _ in stock.remaining if vehicles.length and not shed):
        places = [place for vehicles, place in stock.remaining if vehicles is each]
        covered = together(*(_covered(state, order, place, each.length) for place in places))
        track = together(span for span in covered if span in state.track_of(each.number))
        yield ClaimNarrowed(each.number, track)
        yield TrainLocated(each.number, places[0], track)
    sets = {place: _covered(state, order, place, shed) for place in (*stock.new, *(stock.beside if shed else ()))}
    for each, place in stock.remaining if shed else ():
        grown = _covered(state, order, place, (each.length or place.span.length) + shed)
        sets[place] = together(sets.get(place, ()), state.track_of(each.number), grown)
    ids = [f"{VEHICLES}{state.counts.get(VEHICLES, 0) + number}" for number in range(1, len(sets) + 1)]
    for id, (place, track) in zip(ids, sets.items(), strict=True):
        length = shed if len(sets) == 1 and not stock.remaining else 0
        yield from leave(state, train, Train(id, length, "", place, track), leads_on=False, beside=ids)


def _ground(state: State, vehicles: Train) -> Track:
    closed = (closure.track for closure in state.closures if closure.train == vehicles.number)
    return together(state.track_of(vehicles.number), *closed)


def _covered(state: State, order: Order, place: Place, length: int) -> Track:
    """Of unknown length, they are taken to fit a road; at a km they could be as long as the train that left them."""
    length = length or (0 if place.metre is None else state.trains[order.train].length)
    return together(either_side(state.territory, place, length, state.track_of(order.id)))
