"""Where a report puts a train, and whether the record allows it to be there."""

from attrs import evolve

from .railway import Railway, Route, Spot, Track
from .reading import Place
from .records import Order, Train
from .verdict import refuse


def running(train: Train) -> Order | None:
    """What it is moving on. An order and its next, once both are in force, are one journey."""
    first, second = train.order, train.next
    if not first or first.state != "in-force":
        return None
    if not second or second.state != "in-force":
        return first
    route = Route(first.route.start, second.route.end, first.route.way, first.route.track | second.route.track)
    return evolve(first, route=route, track=first.track | second.track)


def own_track(train: Train) -> Track:
    """The elements on which it may be."""
    if train.order:
        return order.track | train.stood if (order := running(train)) else train.stood
    return train.held


def locate(railway: Railway, train: Train, place: Place) -> Spot:
    """Read a place on the train's own track if possible, and there as the spot that it would reach first."""
    order, own = running(train), own_track(train)
    steps = railway.steps([(order.origin if order else train.head).element])
    meanings = railway.meanings(place, train=True)
    mine = [[spot for spot in spots if spot.element in own] for spots in meanings]
    held = [spots for spots in meanings if any(spot.element in train.held for spot in spots)]
    meanings = [spots for spots in mine if spots] or held or meanings
    if order:
        meanings = [[spot for spot in spots if spot.element in order.route.track] or spots for spots in meanings]
    refuse(
        AMBIGUOUS_LIMIT=any(mine)
        and any(len({s.element.road for s in spots} - {"all"}) > 1 and len(spots) == 2 for spots in meanings)
    )
    found = {min(spots, key=lambda spot: steps[spot.element]) for spots in meanings}
    # Only a Train Order says from which side a yard is approached. A wrong guess would free the track under the train.
    either_board = place.part == "board" and len(mine[0]) > 1 and order and order.kind != "to"
    refuse(AMBIGUOUS_LIMIT=len(found) > 1 or either_board)
    return found.pop()


def contradicts(train: Train, spot: Spot) -> bool:
    if spot.element not in own_track(train):
        return True
    if train.rear:
        rear, way = train.rear
        if way * (spot.head(way) - rear.head(way)) < train.length:
            return True
        # The two ends of one train cannot be on the two roads of a loop.
        here, there = spot.element, rear.element
        if (
            here is not there
            and {here.road, there.road} == {"main", "loop"}
            and (here.low, here.high) == (there.low, there.high)
        ):
            return True
    if not (order := running(train)):
        return False
    if spot.element not in order.route.track or order.route.includes(spot):
        return False
    origin = order.origin
    return not (spot.element is origin.element and origin.x is not None and origin.gap(spot.head(1)) <= train.length)


def just_reversed(order: Order, spot: Spot) -> bool:
    """Just after a reversal the place may be that of a locomotive which is now at the back."""
    train, way = order.train, order.route.way
    return order.kind == "to" and train.came != way and way * (spot.head(way) - order.origin.head(-way)) < train.length


def keeps(railway: Railway, order: Order, spot: Spot, track: Track) -> Track:
    """What the train keeps of this track, if its order ends at this spot."""
    road, (low, high) = spot.element, order.route.span
    # On a road that a limit cuts short, the train has only the part within its limits.
    unusable = max(0, low - road.low) + max(0, road.high - high) if spot.x is None and road in order.route.track else 0
    unusable = (
        unusable
        if order.kind != "to"
        else max(0, order.route.way * (spot.head(order.route.way) - order.route.end.head(order.route.way)))
    )
    cover = railway.cover(spot, order.train.length + unusable * (spot.x is None), order.ways) & track
    # A train is in one piece, so it is not on anything beyond a gap in its track.
    joined = [spot.element]
    for element in joined:
        beside = railway.beyond[element, 1] + railway.beyond[element, -1]
        joined += [each for each in beside if each in cover and each not in joined]
    cover &= frozenset(joined)
    return cover | order.train.stood if spot == order.origin or just_reversed(order, spot) else cover


def can_assist(train: Train, other: Train) -> bool:
    """Whether the other cannot move by itself, or is already on the track that the train holds."""
    shares = other is not train and bool(other.stood & (train.stood | train.reserved))
    return other.disabled or other.vehicles or shares
