"""How an order's route lies against where its train could be: where it starts, and what its form must warn of."""

from itertools import dropwhile, takewhile

from attrs import evolve

from safeworking.rules.records.authorities import Order, goes_round, may_turn
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.next_order import as_one
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.extent import movable
from safeworking.territory.layout import Kind, Territory
from safeworking.territory.places import Km, Mention, Place, candidates, km_of, same_place, twins
from safeworking.territory.routes import Route
from safeworking.territory.stretches import WITHOUT_END, elements_of, run
from safeworking.territory.track import Track, across_all_roads, meets, together


def starting_place(state: State, train: Train, *limits: Mention) -> Place:
    """At a junction's board, a train that could be within the yard could leave by any line."""
    territory, place = state.territory, train.place
    hub = max(twins(territory, place), key=lambda each: len(twins(territory, each)))
    is_on_a_branch = territory.elements[place.span].kind is Kind.SECTION
    if not (is_on_a_branch and meets([hub.span], train.under)):
        return place
    # An order that only draws it on to the road inside that board leaves by no line.
    away = [said for said in limits if not (isinstance(said, Km) and _fits(territory, said, place))]
    is_drawn_in = len(away) == 1 and _fits(territory, away[0], evolve(hub, metre=None))
    return place if is_drawn_in else hub


def line_out(territory: Territory, order: Order) -> Place | None:
    """A point on a two-way order's first section, if its train's own limit is a board at which several lines meet."""
    limits, lines = (
        order.limits,
        {each.span.line for twin in twins(territory, order.stood) for each in twins(territory, twin)},
    )
    pieces = [each for each in limits.route.pieces if each.length]
    for limit, piece in ((limits.start, pieces[0]), (limits.end, pieces[-1])):
        span, middle = elements_of(territory, (piece,))[0], (piece.start + piece.end) // 2
        if len(lines) > 1 and same_place(territory, order.stood, limit) and not territory.location_of(span):
            return Place(km_of(territory, span, middle), span, middle)
    return None


def could_be_beyond_a_loop(territory: Territory, train: Train, route: Route) -> bool:
    """Its words fitted both boards of a yard. From the far one it would come by the main, which is not held for it."""
    if train.doubt is None or not train.place.is_board:
        return False
    yards = filter(None, (territory.location_of(each.span) for each in twins(territory, train.place)))
    bypassed = (yard.roads for yard in yards if not meets(yard.roads, route.elements))
    return any(meets(roads, train.under) and not meets(roads[:1], train.under) for roads in bypassed)


def may_be_past(state: State, order: Order) -> bool:
    """Whether the end that will lead on a Train Order could already be beyond its limit."""
    route, train = order.limits.route, state.trains[order.train]
    beyond = run(state.territory, route.legs[-1], route.end, 1).track
    # One in doubt may have come by the other road, and be past a limit that is alongside it.
    beyond = beyond if train.doubt is None else across_all_roads(beyond)
    has_rolled = not order.after and train.place != order.stood
    return (
        (may_turn(order) or has_rolled or train.doubt is not None)
        and not goes_round(order)
        and meets(beyond, train.under)
    )


def may_be_off_its_route(state: State, order: Order) -> bool:
    """Whether a train in doubt could be so far from the start of a Train Order that it would have to choose a way."""
    train = state.trains[order.train]
    off = (span for span in train.under if not meets([span], order.elements))
    return train.doubt is not None and not order.after and sum(span.length for span in off) >= train.measure.least


def wrong_lines(state: State, order: Order) -> Track:
    """Sections off a Train Order's route, which the end that will lead could already have taken at a junction."""
    territory, train = state.territory, state.trains[order.train]
    route = order.limits.route
    near = route.legs[: _elements_begun(route, train.under)]
    branches = (step.span for leg in near for step in territory.onward(leg) if step not in route.legs)
    sections = (span for span in branches if not territory.location_of(span) and meets([span], train.under))
    return () if order.after else together(sections)


def out_of_reach(state: State, order: Order) -> list[Train]:
    """Failed trains that an order names and stops short of. What they have lost could still be in its way."""
    named, moved = map(state.trains.__getitem__, order.assisting), movable(state, order)
    return [each for each in named if each.loco and each.disabled and each not in moved]


def comes_back(state: State, order: Order) -> bool:
    """Whether it leads round a ring to where its train stands, and so to anything that the train loses there."""
    if not goes_round(order):
        return False
    first, train = state.orders.get(order.after or ""), state.trains[order.train]
    route = (as_one(first, order) if first else order).limits.route
    ahead = route.between(passed_on(route, train), route.length).pieces
    onward = dropwhile(lambda piece: not piece.length or meets([piece], train.under), ahead)
    return meets(tuple(onward), train.under) or _comes_to_its_tail(state.territory, route, train)


def is_a_lap(territory: Territory, route: Route, train: Train) -> bool:
    """Whether it enters an element that the train has already been in."""
    stood = elements_of(territory, train.under)
    onward = route.elements[_elements_begun(route, stood) :]
    passes_twice = len(set(route.elements)) < len(route.elements)
    return passes_twice or meets(onward, stood) or _comes_to_its_tail(territory, route, train)


def passed_on(route: Route, train: Train) -> int:
    """How much of the route is known to be behind the train."""
    return (route.offset(train.rear.leg.span, train.rear.metre) or 0) if train.rear else 0


def _elements_begun(route: Route, under: Track) -> int:
    """From the start, on either road. A route may start at the very end of an element that the train has left."""
    alongside = across_all_roads(under)
    legs = zip(route.elements, route.pieces, strict=True)
    return len(list(takewhile(lambda each: not each[1].length or meets(each[:1], alongside), legs)))


def _comes_to_its_tail(territory: Territory, route: Route, train: Train) -> bool:
    """A train that could overhang at either end of a short ring could be on the whole of its route."""
    behind = run(territory, route.legs[0].reverse(), route.start, WITHOUT_END, train.under)
    return meets(behind.track, route.pieces)


def _fits(territory: Territory, said: Mention, place: Place) -> bool:
    return any(same_place(territory, each, place) for each in candidates(territory, said))
