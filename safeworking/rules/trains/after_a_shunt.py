"""What a Shunt Order leaves behind. The crew says what stands in the yard now, whoever left it."""

from collections.abc import Iterator, Mapping
from itertools import count

from attrs import evolve, field, frozen

from safeworking.rules.commands import EndOrder
from safeworking.rules.events import ClaimAdmitted, ClaimEnded, Event, MayCollect, Overran, TrainChanged
from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Cause, Train
from safeworking.rules.records.lengths import Length, Split, total
from safeworking.rules.records.state import VEHICLES, State
from safeworking.rules.track.body_claims import hold, inherited
from safeworking.rules.track.ledger import Basis, Claim, Grounds, Use
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.crowding import Crowds, crowded
from safeworking.rules.whereabouts.extent import consist_could_be_on
from safeworking.rules.whereabouts.overruns import overrun
from safeworking.rules.whereabouts.reading import locate, points_meant
from safeworking.rules.whereabouts.strays import astray_too
from safeworking.rules.whereabouts.track_under import Found, is_on
from safeworking.territory.places import Mention, as_reported
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Track, meets, within


@frozen
class Stock:
    """The vehicles that a shunt could have rearranged, and where the crew says that any now stand."""

    # Those that were in the yard for certain, and those that reach beyond it and so may not be spoken for.
    inside: tuple[Train, ...] = ()
    beyond: tuple[Train, ...] = ()
    left: Mapping[Mention, Found] = field(factory=dict)
    # Those whose place is given by name. They may have gained or lost wagons, like the rest.
    placed: tuple[Train, ...] = ()
    # Reported outside the order's track, where none were known to be.
    stray: tuple[Mention, ...] = ()
    # Those that are coupled on, or are now at a place that `left` does not give.
    gone: tuple[str, ...] = ()
    overfull: Crowds = field(factory=dict)
    # Those of `beyond` that `left` gives by their place outside the order. Wagons added to them may reach in.
    added_to: tuple[Train, ...] = ()
    # Those that are said not to have moved. A place in `left` may be that of one with more wagons against it.
    unmoved: tuple[Train, ...] = ()

    @property
    def lengths(self) -> list[Length]:
        return [
            *(each.measure for each in (*self.inside, *self.placed)),
            *(each.measure.or_less() for each in self.beyond),
        ]

    @property
    def takes_wagons(self) -> bool:
        """Whether the train may have left any of its own."""
        return bool(self.left or self.placed or self.stray or self.added_to)

    @property
    def collected(self) -> list[Train]:
        """Those that are at none of the places named."""
        return [each for each in self.inside if not any(is_at(each, found) for found in self.left.values())]


def take_stock(state: State, order: Order, command: EndOrder, is_unstarted: bool) -> Stock:
    placed = [state.trains[number] for number in order.assisting if number in dict(command.leaving)]
    placed = [each for each in placed if order.yard and not (each.loco or is_unstarted)]
    if command.left is None:
        return Stock(placed=tuple(placed))
    train, left, stray, outside = state.trains[order.train], {}, [], []
    for said in dict.fromkeys(command.left):
        # A rake that is now coupled on, or somewhere else, does not explain what is left where it stood.
        gone = {*command.recovered, *(number for number, there in command.leaving if there != said)}
        if isinstance(found := locate(state, train, said, Length(1, 1)), Found):
            left[said] = found
        elif known := [each for each in recorded_at(state, order, said) if each.number not in gone]:
            outside += known
        else:
            stray.append(said)
    # One that has not moved may still have had wagons put against it.
    unmoved = [state.trains[number] for number in order.assisting if number in command.unmoved]
    unmoved = [each for each in unmoved if each not in outside]
    spoken_for = {*command.recovered, *(each.number for each in unmoved), *dict(command.leaving)}
    vehicles = [state.trains[number] for number in order.assisting if number not in spoken_for]
    vehicles = [each for each in vehicles if not each.loco]
    inside = [each for each in vehicles if within(each.under, order.yard) and not state.overran(each.number)]
    beyond = [each for each in vehicles if each not in inside and not is_unstarted]
    moved = [number for number, said in command.leaving if said not in command.left]
    stock = Stock(tuple(inside), tuple(beyond), left, tuple(placed), tuple(stray), (*command.recovered, *moved))
    added_to = tuple(each for each in beyond if each in outside and not state.overran(each.number))
    return evolve(stock, added_to=added_to, unmoved=tuple(unmoved))


def tells_of_a_move(state: State, order: Order, command: EndOrder) -> bool:
    """Whether `left` gives a place at which none of the order's rakes is recorded. One may have rolled there."""
    has_rakes = any(not state.trains[number].loco for number in order.assisting)
    return has_rakes and not all(recorded_at(state, order, said) for said in command.left or ())


def is_at(vehicles: Train, found: Found) -> bool:
    places = (found.place, *found.or_at)
    is_an_end = any(each.metre in (span.start, span.end) for each in places for span in vehicles.under)
    return any(is_on(each, vehicles.under) for each in places) or (is_an_end and meets(found.under, vehicles.under))


def stray_vehicles(state: State, order: Order, command: EndOrder) -> Iterator[Event]:
    """They have no track until their place is established, so the way to them is closed meanwhile."""
    train = state.trains[order.train]
    # Nothing ends, so they may have come from any rake, whatever else the crew says of that.
    stock = take_stock(state, order, evolve(command, recovered=(), unmoved=(), leaving=()), False)
    stray = take_stock(state, order, command, False).stray
    split = Split(f"{order.id} {state.next_id(VEHICLES)}", total([train.measure, *stock.lengths]).most)
    length = Length(0, split.metres, split)
    for number, said in enumerate(stray, state.counts.get(VEHICLES, 0) + 1):
        id, places = f"{VEHICLES}{number}", as_reported(state.territory, said)
        yield evidence.left_somewhere(state, id, places[0], length, ())
        yield ClaimAdmitted(Claim(id, Use.VEHICLES, (), id))
        report = overrun(state, train, str(said), places, length.most)
        yield Overran(evolve(report.closure, train=id))
        # A rake that went with them is part of them now. Another train is not.
        yield from (Overran(evolve(each, taken_by=id)) for each in report.others if state.trains[each.train].loco)
        yield MayCollect(order.id, id)
    for each in (train, *stock.inside, *stock.beyond) if stray else ():
        yield evidence.lengthened(each, each.measure.within(split, bool(each.loco)))


def to_record(
    state: State, order: Order, stock: Stock, standing: Length, is_unstarted: bool
) -> tuple[dict[Mention, Found], Length]:
    """The places in `left` that are news, and the length that could be at any of them."""
    if standing.most and not is_unstarted:
        return dict(stock.left), standing
    # Nothing on record can have gone there, so only vehicles that were not on record are news.
    named = (state.trains[number] for number in order.assisting if number not in stock.gone)
    others = [each for each in named if not each.loco and (is_unstarted or each not in stock.inside)]
    left = {said: found for said, found in stock.left.items() if not any(is_at(each, found) for each in others)}
    return left, Length(1, sum(span.length for span in consist_could_be_on(state, state.trains[order.train])))


def restock(
    state: State, order: Order, stock: Stock, standing: Length, is_shed: bool, is_unstarted: bool
) -> Iterator[Event | None]:
    """`standing` is the length of all that is left, any of which may be at any one place.

    If the train `is_shed` of some length, what is left is recorded afresh. Otherwise vehicles keep their numbers.
    """
    train, inside = state.trains[order.train], () if is_unstarted else stock.inside
    split = standing.share_of if standing.most else None
    left, standing = to_record(state, order, stock, standing, is_unstarted)
    # A number stands for one place only, or whoever took the vehicles at one would free the other.
    records: dict[str, Found] = {}
    fresh = (f"{VEHICLES}{number}" for number in count(state.counts.get(VEHICLES, 0) + 1))
    for said, found in left.items():
        there = [each.number for each in inside if is_at(each, found) and not is_shed and each.number not in records]
        against = [each.measure for each in stock.unmoved if found.place.metre is not None and is_at(each, found)]
        found = crowded(
            state, train, _with_length(state, train, said, found, total([standing, *against])), stock.overfull
        )
        found = evolve(found, is_exact=False) if against else found
        # What is true of two rakes together is true of neither alone.
        records |= dict.fromkeys(there or [next(fresh)], evolve(found, is_exact=False) if there[1:] else found)
    for each in (each for each in inside if each.number not in records):
        yield ClaimEnded(each.number)
        yield TrainChanged(each.number, "couple")
    for each in stock.beyond:
        share = standing if each in stock.added_to else each.measure
        yield evidence.lengthened(each, share.within(split, 0) if split else each.measure.or_less())
    length = standing if len(records) == 1 and not (stock.beyond or stock.placed) else standing.or_less()
    for id, found in records.items():
        yield from _record(state, order, id, found, length, tuple(records))


def unspoken(state: State, order: Order, length: Length) -> Iterator[Event | None]:
    """A shunt that ends with no word of what is left may have left vehicles anywhere."""
    train, id = state.trains[order.train], state.next_id(VEHICLES)
    under = consist_could_be_on(state, train)
    track = elements_of(state.territory, under)
    yield evidence.left_somewhere(state, id, train.place, length, under)
    yield ClaimAdmitted(
        Claim(id, Use.VEHICLES, track, id), inherited(state, track, [order.id], [train.number, *order.assisting])
    )
    yield from (Overran(evolve(each.closure, cause=Cause.BEYOND)) for each in astray_too(state, train, id, None))


def _record(
    state: State, order: Order, id: str, found: Found, length: Length, beside: tuple[str, ...]
) -> Iterator[Event | None]:
    track = elements_of(state.territory, found.under)
    grounds = _grounds(state, order, id, track, beside, may_be_foul=not length.is_known)
    if known := state.trains.get(id):
        yield evidence.set_down(known, found)
        yield evidence.lengthened(known, length)
        yield from hold(state, known, track, grounds)
    else:
        yield evidence.left_standing(id, found, length)
        yield ClaimAdmitted(Claim(id, Use.VEHICLES, track, id), grounds)


def _grounds(state: State, order: Order, id: str, track: Track, beside: tuple[str, ...], may_be_foul: bool) -> Grounds:
    grounds = inherited(state, track, [order.id, id], [*beside, *order.assisting, order.train])
    grounds.pop(id, None)
    return grounds | ({order.train: Basis.FOUL} if may_be_foul else {})


def _with_length(state: State, train: Train, said: Mention, found: Found, length: Length) -> Found:
    again = locate(state, train, said, length.or_less(1))
    return again if isinstance(again, Found) else found


def recorded_at(state: State, order: Order, said: Mention) -> list[Train]:
    """Vehicles that the order names, and that are recorded at that very place. Others nearby may be another rake."""
    vehicles = [state.trains[number] for number in order.assisting if not state.trains[number].loco]
    points = points_meant(state.territory, said)
    return [each for each in vehicles if each.place.said == said or (len(points) == 1 and each.place in points[0])]
