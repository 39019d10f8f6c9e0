"""Where a report puts a train, and whether the record allows it to be there."""

from .railway import Railway, Spot, Track
from .reading import Place
from .records import Order, Train
from .verdict import refuse


def running(train: Train) -> Order | None:
    return train.order if train.order and train.order.state == "in-force" else None


def own_track(train: Train) -> Track:
    """The elements on which it may be."""
    if train.order:
        return train.order.track if running(train) else train.stood
    return train.held


def locate(railway: Railway, train: Train, place: Place) -> Spot:
    """Read a place on the train's own track if possible, and there as the spot that it would reach first."""
    order, own = running(train), own_track(train)
    steps = railway.steps([(order.origin if order else train.head).element])
    meanings = railway.meanings(place, train=True)
    mine = [[spot for spot in spots if spot.element in own] for spots in meanings]
    meanings = [spots for spots in mine if spots] or meanings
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
    if not (order := running(train)):
        return False
    route = order.route
    limits = [
        (limit.x, out) for limit, out in ((route.start, -route.way), (route.end, route.way)) if limit.x is not None
    ]
    heads = [spot.head(way) for way in order.ways]
    return all(
        any(out * (head - x) > 0 for x, out in limits) and order.origin.gap(head) > train.length for head in heads
    )


def keeps(railway: Railway, order: Order, spot: Spot, track: Track) -> Track:
    """What the train keeps of this track, if its order ends at this spot."""
    train, way = order.train, order.route.way
    # Just after a reversal the place may be that of a locomotive which is now at the back.
    just_reversed = order.kind == "to" and train.came != way and order.origin.gap(spot.head(way)) <= train.length
    cover = railway.cover(spot, train.length, order.ways) & track
    return cover | train.stood if spot == order.origin or just_reversed else cover
