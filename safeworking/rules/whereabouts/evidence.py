"""Every event that says where a body could be is made here. Only these kinds of evidence leave it less track:

    stopped      its order ends, and its crew gives its place
    rear_past    its crew reports the whole of it past a point
    set_down     the crew that could have moved it says where it is
    unmoved      that crew says that it has not moved
    established  it is found, whole and stationary
    measured     its length, which was not known, is given

The rest only add to where it could be.
"""

from collections.abc import Iterator

from attrs import evolve

from safeworking.rules.events import RearRecorded, SeenInTow, TrainAmended, TrainBounded, TrainEntered, TrainLocated
from safeworking.rules.records.authorities import Order, goes_round, seen_in_tow
from safeworking.rules.records.bodies import Rear, Train
from safeworking.rules.records.lengths import Length
from safeworking.rules.records.lifecycle import Condition
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Basis
from safeworking.rules.whereabouts.extent import (
    ahead_of,
    consist_could_be_on,
    consist_length,
    could_be_on,
    could_have_some_of,
    elements_open_to,
    stands_on,
    towing,
)
from safeworking.rules.whereabouts.rolling import has_left, metres_on
from safeworking.rules.whereabouts.track_under import Found, anywhere, lying, lying_about, on_entering, way_out
from safeworking.territory.places import Place, km_of, same_place, twins
from safeworking.territory.stretches import elements_of, merged, widened
from safeworking.territory.track import Track, common, contains, meets, together, within


def stopped(train: Train, found: Found, is_alone: bool = True) -> TrainLocated:
    """Unless it `is_alone`, the place may be that of a consist of which the train is only part."""
    return TrainLocated(train.number, found.place, found.under, found.down, None if found.is_exact and is_alone else ())


def after_a_lap(state: State, ending: tuple[Order, ...], found: Found) -> Found:
    """What it left behind may now be ahead of it, so no way is known to lead away from that."""
    joints = (joint for order in ending if goes_round(order) for joint in state.ledger.sharing(order.id).items())
    left = (state.track_of(holder) for holder, basis in joints if basis is Basis.LEFT)
    is_with_them = any(meets(track, found.under) for track in left)
    return evolve(found, down=None) if is_with_them else found


def with_a_failed_train(state: State, order: Order, found: Found, coupled: tuple[Train, ...], length: Length) -> Found:
    """Its place was known only roughly, so the pair may be on any of its reservation that no other train is on."""
    failed = [each.number for each in coupled if each.condition is Condition.RESERVED]
    if not failed or state.trains[order.train].rear:
        return found
    pair = {None, order.train, *(each.number for each in coupled)}
    reserved = (span for number in failed for span in state.track_of(number))
    free = (span for span in reserved if all(claim.train in pair for claim in state.ledger.over((span,))))
    cover = lying(state.territory, found.place, None, length.or_less(1), together(state.track_of(order.id), free))
    return evolve(found, under=merged(state.territory, found.under, cover))


def rear_past(state: State, train: Train, rear: Rear) -> Iterator[RearRecorded | TrainBounded]:
    """What it stood on is forgotten as it is passed, or on a ring it would be found there again."""
    yield RearRecorded(train.number, rear)
    order = running(state, train.number)
    stood = stands_on(state, train, order) if order else train.under
    if order and not order.two_way:
        under = ahead_of(state.territory, rear, stood)
    elif order and order.assisting:
        under = train.under  # what it could have taken in tow is judged from where it stood
    else:
        under = merged(state.territory, common(stood, could_be_on(state, evolve(train, rear=rear))))
    if under != train.under:
        yield TrainBounded(train.number, under, train.down, train.doubt)


def set_down(body: Train, found: Found) -> TrainLocated:
    return TrainLocated(body.number, found.place, found.under, None, _doubt(found))


def set_down_in_part(state: State, body: Train, found: Found) -> TrainLocated:
    """Nobody has said that the consist is complete, so some of it may be anywhere that it was taken."""
    anywhere_taken = unaccounted(state, body)
    under = merged(state.territory, anywhere_taken.under, found.under)
    return TrainLocated(body.number, found.place, under, None, anywhere_taken.doubt)


def unmoved(body: Train) -> TrainBounded:
    return TrainBounded(body.number, body.under, body.down, body.doubt)


def with_another_loco(train: TrainBounded) -> TrainBounded:
    """That may be at either end, so the head is no longer known."""
    return TrainBounded(train.train, train.under, None, train.doubt)


def drawn_on(vehicles: Train, under: Track) -> TrainBounded:
    """A shunt may have taken any part of them, so their place no longer says where the rest are."""
    return TrainBounded(vehicles.number, under, None, vehicles.doubt or ())


def reaching(state: State, vehicles: Train, further: Track) -> TrainBounded:
    return TrainBounded(vehicles.number, merged(state.territory, vehicles.under, further), None, vehicles.doubt)


def as_found(state: State, body: Train, found: Found) -> Track:
    """Vehicles that came off a train may have rolled, so they also take any free track that they could cover."""
    if not body.may_roll:
        return found.under
    territory, closed = state.territory, {span for each in state.closures for span in each.track}
    places = (found.place, *found.or_at)
    cover = merged(territory, *(anywhere(territory, each, body.measure.most) for each in places))
    elements = elements_of(territory, cover)
    free = [each for each in elements if each not in closed and not any(state.ledger.over((each,)))]
    return merged(territory, found.under, common(cover, together(free, state.track_of(body.number))))


def established(body: Train, place: Place, under: Track, is_exact: bool = True) -> TrainLocated:
    return TrainLocated(body.number, place, under, doubt=None if is_exact else ())


def measured(state: State, body: Train, length: int) -> TrainBounded:
    """A body that is longer than was thought is already on the extra track."""
    territory, known = state.territory, body.measure
    under, down = body.under, body.down
    if body.trails_out and body.doubt is None and (outward := way_out(territory, body.place)):
        down = not outward.down
    room = min((span.length for span in under if contains(body.place.span, span)), default=0)
    implied = anywhere(territory, body.place, length, down, room)
    is_placed = body.doubt is None and bool(body.loco or body.bounds)
    fitted = lying_about(territory, body.place, down, Length.exactly(length), under) if is_placed else ()
    if length > known.most:
        grown = widened(territory, under, length - known.most)
        is_bounded = is_placed and (down is not None or all(contains(body.place.span, span) for span in under))
        if is_bounded and body.place.metre is not None:
            implied = lying_about(territory, body.place, down, Length(1, length), grown) or implied
        under = merged(territory, under, common(grown, implied) if is_bounded else grown)
    elif is_placed and not known.is_known:
        under = fitted or merged(territory, under, implied)
    # A limit kept it partly off its road, and the extra metres would now hide that.
    road = body.place.span
    is_hidden = body.place.metre is None and metres_on(road, under) > metres_on(road, body.under)
    return TrainBounded(body.number, under, body.down, body.doubt or () if is_hidden else body.doubt)


def reaches_its_rear(state: State, train: Train, under: Track) -> bool:
    """Whether a train on this track could be behind the point that it was reported to have passed."""
    held = elements_of(state.territory, under)
    return train.rear is not None and not within(under, ahead_of(state.territory, train.rear, held))


def entered(state: State, number: str, length: int, loco: str, place: Place) -> TrainEntered:
    under, trails_out = on_entering(state.territory, place, length), way_out(state.territory, place) is not None
    return TrainEntered(Train(number, length, loco, place, under, trails_out=trails_out))


def made_up(state: State, vehicles: Train, number: str, length: int, loco: str, place: Place) -> TrainEntered:
    under = merged(state.territory, vehicles.under, anywhere(state.territory, place, length))
    # A limit may have kept the vehicles partly off their road, and the train's own cover would hide that.
    is_hidden = place.metre is None and (vehicles.doubt is not None or not within([place.span], vehicles.under))
    return TrainEntered(Train(number, length, loco, place, under, doubt=() if is_hidden else None))


def sighted(state: State, body: Train, found: Found) -> Iterator[TrainLocated | SeenInTow]:
    """A place with no word that the body is whole, or has stopped."""
    yield _at(state, body, found)
    order = state.rescuer_of(body.number)
    is_away = has_left(state.territory, body, body.place, body.under, found.place)
    if order and is_away and body.number not in seen_in_tow(order) and towing(state, body):
        yield SeenInTow(order.id, body.number)


def found_on_its_order(state: State, train: Train, found: Found, cover: Track) -> TrainLocated:
    return evolve(_at(state, train, found), under=merged(state.territory, train.under, found.under, cover))


def _at(state: State, body: Train, found: Found) -> TrainLocated:
    trails_out = body.trails_out and found.place.span == body.place.span
    if running(state, body.number):
        return TrainLocated(body.number, found.place, body.under, found.down, body.doubt, trails_out)
    # A length that is given later is fitted to this place, unless it may be that of only some of the vehicles.
    is_a_part = not (body.loco or same_place(state.territory, body.place, found.place))
    doubt = () if body.doubt is None and (is_a_part or not found.is_exact) else body.doubt
    under = merged(state.territory, body.under, found.under)
    return TrainLocated(body.number, found.place, under, found.down, doubt, trails_out)


def unaccounted(state: State, body: Train) -> TrainBounded:
    """Nobody has said where it is, so it stays anywhere that it could have been taken."""
    added = set(elements_open_to(state, body)) - set(state.track_of(body.number))
    if body.disabled and running(state, body.number):
        added = set()  # its own order's track is reserved, wherever it proves to be
    return TrainBounded(body.number, could_be_on(state, body), None, together(body.doubt or (), added))


def drawn_along(state: State, body: Train, track: Track) -> TrainBounded:
    """It stood against one that may have rolled over this track."""
    added = set(elements_of(state.territory, track)) - set(state.track_of(body.number))
    return TrainBounded(
        body.number, merged(state.territory, body.under, track), None, together(body.doubt or (), added)
    )


def beyond_its_order(state: State, train: Train, following: Order) -> Iterator[TrainBounded | RearRecorded]:
    """Its next order is given up with no place, so it could still be on that order's track."""
    first, rear = state.orders[following.after or ""].limits.route, train.rear
    under = merged(state.territory, could_be_on(state, train), following.pieces)
    yield TrainBounded(train.number, under, None, train.doubt)
    if rear and rear.leg.span in following.elements and first.offset(rear.leg.span, rear.metre) is None:
        yield RearRecorded(train.number, Rear(first.legs[-1], first.end))


def left_standing(id: str, found: Found, length: Length) -> TrainEntered:
    shown = length.most if length.is_known else 0
    return TrainEntered(
        Train(id, shown, "", found.place, found.under, None, None, Condition.VEHICLES, length, _doubt(found))
    )


def left_somewhere(state: State, id: str, near: Place, length: Length, under: Track) -> TrainEntered:
    """Their place is any on their own track, since that is all that is known."""
    if under and not any(contains(near.span, span) for span in under):
        span = state.territory.elements_under(under[-1:])[0]
        near = Place(km_of(state.territory, span, under[-1].end), span, under[-1].end)
    return left_standing(id, Found(near, under, is_exact=False), length)


def come_off(vehicles: TrainEntered) -> TrainEntered:
    return TrainEntered(evolve(vehicles.train, may_roll=True))


def front_portion(state: State, train: Train, found: Found) -> TrainBounded | None:
    """With no head, the place given may be that of the end which has come off."""
    if found.down is not None:
        return None
    return TrainBounded(train.number, merged(state.territory, train.under, found.under), None, train.doubt or ())


def rear_portion(state: State, train: Train, found: Found | None, parted: bool) -> Track:
    """A portion that was divided off is where the whole train was. One that parted is anywhere that it has been."""
    territory, order, within = state.territory, running(state, train.number), consist_could_be_on(state, train)
    # What it was sent to fetch may have been in pieces, and it may have taken only the nearest.
    fetched = could_have_some_of(state, train) if order and (parted or not order.yard) else []
    # A failed train's order is cancelled with no word that it is whole.
    failed = [each for each in (*[train] * parted, *fetched) if order is None or each.condition is Condition.RESERVED]
    earlier = merged(territory, *(state.track_of(each.number) for each in failed), *(each.under for each in fetched))
    if order is None or found is None or (parted and (order.two_way or state.overran(train.number))):
        return merged(territory, within, earlier, found.under if found else ())
    behind = common(within, _behind(state, train, order, found)) if parted else earlier
    return merged(territory, found.under, behind)


def lengthened(body: Train, length: Length, number: str | None = None, loco: str | None = None) -> TrainAmended:
    """A train is shown at its longest. Vehicles are shown with no length unless it is known."""
    shown = length.most if body.loco or length.is_known else 0
    bounds = None if body.loco and length.is_known else length
    return TrainAmended(body.number, number or body.number, shown, loco or body.loco, bounds)


def longer_than_thought(state: State, body: Train, stated: int | None) -> TrainAmended | None:
    """A report that raises an overrun ends nothing, but a length that it gives is not forgotten."""
    excess = (stated or 0) - consist_length(state, body).most
    return lengthened(body, Length(1, body.measure.most + excess)) if excess > 0 else None


def _doubt(found: Found) -> Track | None:
    return None if found.is_exact else ()


def _behind(state: State, train: Train, order: Order, found: Found) -> Track:
    route = order.limits.route
    places = (twin for place in (found.place, *found.or_at) for twin in twins(state.territory, place))
    reached = max(route.offset(each.span, each.metre) or 0 for each in places)
    return merged(state.territory, stands_on(state, train, order), route.between(0, reached).pieces)
