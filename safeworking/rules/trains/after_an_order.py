"""What an order leaves when it ends: its train, and each body that it could have moved."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial

from attrs import evolve, frozen

from safeworking.rules.apply import apply_all
from safeworking.rules.commands import EndOrder, Movement
from safeworking.rules.events import ClaimPassed, Event, RearRecorded, Reopened, TrainChanged
from safeworking.rules.records.authorities import Order, seen_in_tow
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lengths import Length, Split, total
from safeworking.rules.records.lifecycle import Condition
from safeworking.rules.records.lookup import find_train
from safeworking.rules.records.state import State
from safeworking.rules.track.body_claims import hold, inherited, track_for
from safeworking.rules.track.ledger import Claim, Use
from safeworking.rules.trains.after_a_shunt import Stock, restock, take_stock, tells_of_a_move, to_record, unspoken
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.crowding import crowded, crowds
from safeworking.rules.whereabouts.extent import consist_could_be_on, could_be_on, in_a_row, movable, standing_against
from safeworking.rules.whereabouts.overruns import Overrun
from safeworking.rules.whereabouts.reading import locate, meanings
from safeworking.rules.whereabouts.rolling import has_left
from safeworking.rules.whereabouts.track_under import Found
from safeworking.territory.layout import Kind
from safeworking.territory.stretches import elements_of, touches
from safeworking.territory.track import Track, common, meets, together


@frozen
class Account:
    """What an ending says of everything but the place of its own train."""

    coupled: tuple[Train, ...]
    set_down: Mapping[str, Found | Overrun]
    unmoved: tuple[Train, ...]
    # Those that could have been moved, and of which nothing is said.
    unaccounted: tuple[Train, ...]
    stock: Stock
    is_unstarted: bool
    # All that the train could now be made of, and the train's own share of that.
    whole: Length
    length: Length
    # What a shunt has left standing, in all.
    standing: Length

    @property
    def consist(self) -> Length:
        """What the crew's place may be that of, since those that it leaves out may still be coupled on."""
        return total([self.length, *(each.measure.or_less() for each in self.unaccounted)])

    @property
    def any_part(self) -> Length:
        """Of all that a shunt had, however little the train is said to have kept."""
        had = total([self.whole, *(each.measure for each in self.unaccounted)])
        return Length(0, max(had.most, self.consist.most))


def account_for(state: State, order: Order, command: EndOrder) -> Account:
    train = state.trains[order.train]
    coupled = tuple(find_train(state, number) for number in dict.fromkeys(command.recovered))
    unmoved = tuple(find_train(state, number) for number in dict.fromkeys(command.unmoved))
    leaving = [(find_train(state, number), said) for number, said in command.leaving]
    is_unstarted = _is_unstarted(state, order, command)
    stock = take_stock(state, order, command, is_unstarted)
    unmoved = tuple(each for each in unmoved if each not in stock.beyond)
    spoken_for = {*coupled, *unmoved, *stock.inside, *stock.beyond, *dict(leaving)}
    rest = tuple(each for each in movable(state, order) if each not in spoken_for)
    if is_unstarted:
        unmoved, rest = (*unmoved, *rest, *stock.inside), ()
    whole = total([train.measure, *(each.measure for each in coupled), *([] if is_unstarted else stock.lengths)])
    length = _own_share(order, whole, command.length, Stock() if is_unstarted else stock, rest)
    most = max(0, whole.most - length.least)
    standing = Length(max(1, whole.least - length.most), most, length.share_of or Split(order.id, most))
    if order.yard and command.left is None:
        # With no word of what else is left, a rake that is named may have any of the wagons.
        standing = Length(0, max(total([whole, *(each.measure for each in rest)]).most, length.most))
    lengths = {body: _shunted(body, standing) for body in stock.placed}
    places = {body: locate(state, body, said, lengths.get(body)) for body, said in leaving}
    found = {body: each for body, each in places.items() if isinstance(each, Found)}
    placed = [(each, lengths.get(body, body.measure)) for body, each in found.items()]
    left, unnamed = to_record(state, order, stock, standing, is_unstarted)
    placed += [(each, unnamed) for each in left.values()]
    if command.at and (placed or unmoved):
        placed += [(each, length) for each in meanings(state, train, command.at, Length(1, 1))]
    anywhere = (evolve(each, under=could_be_on(state, each)) for each in rest)
    stock = evolve(stock, overfull=crowds(order, placed, (*unmoved, *anywhere)))
    places |= {body: crowded(state, train, each, stock.overfull) for body, each in found.items()}
    set_down = {body.number: each for body, each in places.items()}
    return Account(coupled, set_down, unmoved, rest, stock, is_unstarted, whole, length, standing)


def _own_share(order: Order, whole: Length, stated: int | None, stock: Stock, unaccounted: tuple[Train, ...]) -> Length:
    least = 1 if stock.takes_wagons else whole.least
    if stated:
        # The crew may be counting what it has not said is coupled on.
        return Length(min(stated, max(least, stated - sum(each.measure.most for each in unaccounted))), stated)
    is_shared_out = stock.takes_wagons or stock.beyond
    return Length(least, whole.most, Split(order.id, whole.most)) if is_shared_out else whole


def _shunted(vehicles: Train, standing: Length) -> Length:
    """If the train's length leaves nothing over, they are there all the same."""
    return standing.or_less(1) if standing.most else vehicles.measure.or_less(1)


def settle(
    state: State, ending: tuple[Order, ...], command: EndOrder, found: Found, account: Account
) -> Iterator[Event | None]:
    train = state.trains[ending[0].train]
    ids, others = tuple(each.id for each in ending), tuple(each.number for each in account.coupled)
    found = evidence.with_a_failed_train(state, ending[0], found, account.coupled, account.length)
    found = evidence.after_a_lap(state, ending, found)
    found = crowded(state, train, found, account.stock.overfull)
    yield evidence.stopped(train, found, is_alone=not account.unaccounted)
    if train.disabled and command.trigger == "cancel":
        yield from keep_all(state, train, ids, others)
    else:
        yield from _keep_cover(state, train, found, _donors(state, train, ids, others))
    for other in account.coupled:
        yield Reopened(other.number) if state.overran(other.number) else None
        yield TrainChanged(other.number, "recover" if other.condition is Condition.RESERVED else "couple")
    yield from _leave_the_rest(state, ending[0], command, account)


def abandon(state: State, order: Order, command: EndOrder, account: Account) -> Iterator[Event | None]:
    """With no place for its train, nothing is freed."""
    train = state.trains[order.train]
    yield evidence.unaccounted(state, train)
    yield from keep_all(state, train, (order.id,))
    yield from _leave_the_rest(state, order, command, account)


def keep_all(
    state: State, train: Train, orders: tuple[str, ...], coupled: tuple[str, ...] = ()
) -> Iterator[Event | None]:
    """A failed train may have parted or rolled, so nothing that it held is freed (CNSY 508)."""
    donors = _donors(state, train, orders, coupled)
    use = Use.RESERVATION if train.disabled else Use.STANDING
    yield ClaimPassed(donors, Claim(train.number, use, together(*map(state.track_of, donors)), train.number))
    if train.condition is Condition.DISABLED:
        yield TrainChanged(train.number, "reserve")


def left_along_the_way(before: State, after: State, order: Order, rolled: Collection[str]) -> Iterator[Event | None]:
    """A body that was seen on the move may have rolled, and not been towed. What it stood against may have followed.

    Those that are known to have `rolled` raise an overrun instead.
    """
    seen = [before.trains[number] for number in seen_in_tow(order) if number not in rolled]
    if not seen:
        return
    way = common(consist_could_be_on(before, before.trains[order.train]), before.track_of(order.id))
    rows = (each for body in seen for each in in_a_row(body, partial(standing_against, before)))
    for number in dict.fromkeys(each.number for each in rows if each.number not in order.assisting):
        body = after.trains[number]
        track = together(after.track_of(number), elements_of(after.territory, way))
        grounds = {**before.ledger.sharing(order.id), **inherited(after, track, [number])}
        grounds.pop(number, None)
        events = [evidence.drawn_along(after, body, way), *filter(None, hold(after, body, track, grounds))]
        events += [RearRecorded(number, None)] if body.rear else []
        yield from events
        after = apply_all(after, events)


def _is_unstarted(state: State, order: Order, command: EndOrder) -> bool:
    """The place outweighs the declaration, and so do vehicles that could have been cut off or added unmoved."""
    if command.movement is not Movement.UNSTARTED or command.at is None:
        return False
    train = state.trains[order.train]
    stood = order.set_out_from or train.under
    # One that has rolled may have pushed what it stood against.
    was_away = train.place != order.stood and has_left(state.territory, train, order.stood, stood, train.place)
    if state.overran(train.number) or was_away or tells_of_a_move(state, order, command):
        return False
    near = [each.under for said in command.left or () for each in meanings(state, train, said, Length(1, 1))]
    rakes = (state.trains[number] for number in order.assisting if order.yard and number not in command.unmoved)
    near += [each.under for each in rakes if not each.loco]
    if any(touches(state.territory, each, train.under) for each in near):
        return False
    places = meanings(state, train, command.at, Length(1, 1))
    there = (each.place for each in places if meets(each.under, stood))
    return any(not has_left(state.territory, train, order.stood, stood, each) for each in there)


def _keep_cover(state: State, train: Train, found: Found, donors: tuple[str, ...]) -> Iterator[Event | None]:
    number, held = train.number, together(*map(state.track_of, donors))
    # A next order that goes on holds the rest.
    under = [span for span in elements_of(state.territory, found.under) if span in held]
    # A reservation outlives its train's own order unless that order brought the train to a road.
    on_road = state.territory.elements[found.place.span].kind is Kind.ROAD
    restored = train.condition is Condition.RESERVED and on_road
    kept = state.track_of(number) if train.condition is Condition.RESERVED and not on_road else ()
    use = Use.RESERVATION if train.disabled and not restored else Use.STANDING
    yield ClaimPassed(donors, Claim(number, use, together(under, kept), number))
    if restored or train.condition is Condition.DISABLED:
        yield TrainChanged(number, "restore" if restored else "reserve")


def _leave_the_rest(state: State, order: Order, command: EndOrder, account: Account) -> Iterator[Event | None]:
    train, whole, length = state.trains[order.train], account.whole, account.length
    if length != train.measure or account.coupled or account.stock.collected:
        yield evidence.lengthened(train, length)
    for body in (*account.unmoved, *account.stock.beyond):
        yield Reopened(body.number) if body.number in command.unmoved and _is_only_in_tow(state, order, body) else None
        under = could_be_on(state, body) if body in account.stock.added_to else body.under
        yield evidence.unmoved(body) if body in account.unmoved else evidence.drawn_on(body, under)
        yield from _stand(state, order, body, together(state.track_of(body.number), _elements(state, under)))
    for body, found in ((state.trains[n], each) for n, each in account.set_down.items() if isinstance(each, Found)):
        is_whole = command.complete or account.is_unstarted
        located = evidence.set_down(body, found) if is_whole else evidence.set_down_in_part(state, body, found)
        yield located
        yield from _stand(state, order, body, track_for(state, body, located.under), has_moved=True)
        yield evidence.lengthened(body, _shunted(body, account.standing)) if body in account.stock.placed else None
    for body in account.unaccounted:
        yield evidence.unaccounted(state, body)
        track = together(state.track_of(body.number), _elements(state, could_be_on(state, body)))
        yield from _stand(state, order, body, track, has_moved=True)
        if order.yard and not body.loco:
            yield evidence.lengthened(body, account.any_part)
        elif length.most > whole.most:
            # The length that was given takes in some of it.
            yield evidence.lengthened(body, body.measure.or_less(bool(body.loco)))
    if order.yard and command.left is None:
        yield from unspoken(state, order, account.any_part)
        yield evidence.lengthened(train, Length(1, account.consist.most))
    elif order.yard:
        kept = train.length + sum(each.length for each in (*account.coupled, *account.stock.collected))
        is_shed = command.length is not None and command.length < kept
        yield from restock(state, order, account.stock, account.standing, is_shed, account.is_unstarted)


def _stand(state: State, order: Order, body: Train, track: Track, has_moved: bool = False) -> Iterator[Event | None]:
    if has_moved and body.rear:
        yield RearRecorded(body.number, None)
    if has_moved or track != state.track_of(body.number):
        grounds = inherited(state, track, [order.id, body.number], [order.train, *order.assisting])
        grounds.pop(body.number, None)
        yield from hold(state, body, track, grounds)


def _is_only_in_tow(state: State, order: Order, body: Train) -> bool:
    """Of this order's train. Its crew cannot speak for what another body may have rolled away with."""
    return {each.taken_by for each in state.closures if each.train == body.number} == {order.train}


def _elements(state: State, track: Track) -> Track:
    return elements_of(state.territory, track)


def _donors(state: State, train: Train, orders: tuple[str, ...], coupled: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(holder for holder in (*orders, train.number, *coupled) if holder in state.ledger.claims)
