"""A report that contradicts the record: what track it closes, and for whom."""

from collections.abc import Iterable, Iterator

from attrs import frozen

from safeworking.rules.events import Overran, TrainAmended
from safeworking.rules.records.bodies import Cause, Closure, Train
from safeworking.rules.records.lengths import Length, Split, total
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.evidence import lengthened
from safeworking.rules.whereabouts.extent import (
    consist_could_be_on,
    coupled_to,
    in_a_row,
    in_tow,
    portions_left,
    standing_against,
    towing,
)
from safeworking.rules.whereabouts.last_guard import held_for
from safeworking.rules.whereabouts.track_under import anywhere
from safeworking.territory.places import Mention, Place, as_reported, twins
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Leg, Span, together
from safeworking.territory.walks import lies_ahead, other_roads, way_between, ways_round


@frozen
class Overrun:
    closure: Closure
    # For whatever could have gone with it.
    others: tuple[Closure, ...] = ()
    lengths: tuple[TrainAmended, ...] = ()

    @property
    def events(self) -> tuple[Overran | TrainAmended, ...]:
        return (*map(Overran, (self.closure, *self.others)), *self.lengths)


def overrun(
    state: State, body: Train, place: str, at: Iterable[Place], length: int, more: Iterable[Span] = ()
) -> Overrun:
    """Closes the way to each place, and all that the body could cover there with whatever could be coupled to it."""
    places = tuple(at)
    mover = towing(state, body)
    # One that could be in tow may also have rolled, with whatever it stood against.
    in_the_consist = in_tow(state, mover) if mover else []
    coupled = [each for each in could_have_moved(state, body, places) if each not in in_the_consist]
    return closing(state, body, place, _within_a_run(state, body, places), length, more, coupled)


def closing(
    state: State,
    body: Train,
    place: str,
    places: tuple[Place, ...],
    length: int,
    more: Iterable[Span],
    coupled: list[Train],
) -> Overrun:
    territory, mover = state.territory, towing(state, body)
    own = elements_of(territory, consist_could_be_on(state, body))
    could_reach = in_tow(state, mover) if mover else named_for(state, body)
    if could_reach:
        length = max(length, total(each.measure for each in (mover or body, *could_reach)).most)
    length += total([body.measure, *(as_it_may_now_be(state, each) for each in coupled)]).most - body.measure.most
    closed = set(more)
    for each in places:
        # Its own track too, since an order that holds that now may narrow or end.
        cover = anywhere(territory, each, length + _slack(body, each, alone=not (could_reach or coupled)))
        closed |= {*way_between(territory, own, each.span), *elements_of(territory, cover)}
    closure = Closure(body.number, place, together(closed, other_roads(territory, own, closed)))
    # One that followed it may have stopped on the way, where any of the others had stood.
    passed_over = {*own, *(span for each in coupled for span in elements_of(territory, each.under))}
    tracks = {each.number: closure.track for each in could_reach if each != body}
    tracks |= {each.number: together(closure.track, passed_over - held_for(state, each.number)) for each in coupled}
    others = (Closure(number, place, track, Cause.IN_TOW, body.number) for number, track in tracks.items())
    return Overrun(closure, tuple(others), tuple(remade(state, mover or body, could_reach)))


def named_for(state: State, train: Train) -> list[Train]:
    """Beyond its limits, a train could have come up to any body that its order names."""
    named = order.assisting if (order := running(state, train.number)) else ()
    return [state.trains[each] for each in named if each in state.trains]


def taken_along(state: State, body: Train, said: Mention) -> Iterator[Overran]:
    """A body is found away from its track. Whatever could still be coupled to it could be there too."""
    beside = coupled_to(state, body)
    places = _within_a_run(state, body, as_reported(state.territory, said))
    found = closing(state, body, str(said), places, body.measure.most, (), beside)
    coupled = {each.number for each in beside}
    if mover := towing(state, body):
        coupled |= {each.number for each in in_tow(state, mover) if state.overran(each.number)}
    closures = (each for each in found.others if each.train in coupled)
    return (Overran(each) for each in closures if not {*each.track} <= _kept_for(state, each.train))


def _kept_for(state: State, number: str) -> set[Span]:
    """An order that names it, and is not in force, could be cancelled and leave it nothing."""
    order = state.rescuer_of(number)
    if order is None or order.status is Status.IN_FORCE:
        return held_for(state, number)
    return {*state.track_of(number), *state.closed_for(number)}


def as_it_may_now_be(state: State, body: Train) -> Length:
    """A shunt may have added to a rake since its length was recorded."""
    mover = None if body.loco else towing(state, body)
    lengths = remade(state, mover, in_tow(state, mover)) if mover else ()
    return next((each.bounds for each in lengths if each.train == body.number and each.bounds), body.measure)


def _slack(body: Train, place: Place, alone: bool) -> int:
    """It may be at either end of a road, with all that is coupled to it beyond that end."""
    return 0 if alone or place.metre is not None else max(0, place.span.length - max(1, body.measure.least))


def could_have_moved(state: State, body: Train, places: tuple[Place, ...]) -> list[Train]:
    """What it could have drawn or pushed there, though no order names it."""
    if (order := running(state, body.number)) is None:
        return in_a_row(body, lambda each: [*coupled_to(state, each), *standing_against(state, each)])
    route = order.limits.route
    back = route.legs[-1].reverse()
    is_behind = any(lies_ahead(state.territory, back, route.end, each.span, each.metre) for each in places)
    if not (is_behind or order.two_way):
        return []
    # Once it has reported clear of a portion, they share no track, but it can still roll back on to it.
    own = elements_of(state.territory, consist_could_be_on(state, body))
    shortest = (span for each in places for span in way_between(state.territory, own, each.span))
    way = together(shortest, ways_round(state.territory, own, {each.span for each in places}))
    in_the_way = (state.trains.get(claim.holder) for claim in state.ledger.over(way))
    portions = [*portions_left(state, order), *(each for each in in_the_way if each and each.may_roll)]
    return [each for each in dict.fromkeys(portions) if each.number not in order.assisting]


def remade(state: State, train: Train, could_reach: list[Train]) -> Iterator[TrainAmended]:
    """A shunt may have given any wagon to any rake, and those that have overrun may now be found one by one."""
    order, rakes = running(state, train.number), [each for each in could_reach if not each.loco]
    if order and order.yard and rakes:
        most = total(each.measure for each in (train, *could_reach)).most
        split = Split(f"{order.id} {rakes[0].number}", most)
        yield from (lengthened(each, Length(1 if each.loco else 0, most, split)) for each in (train, *rakes))


def _within_a_run(state: State, body: Train, places: tuple[Place, ...]) -> tuple[Place, ...]:
    """A train that overruns goes one way, so of a km on two lines, only one may be within its reach."""
    territory = state.territory
    # It may have set off again from wherever it was last reported.
    own = together(elements_of(territory, consist_could_be_on(state, body)), state.closed_for(body.number))
    legs = [Leg(span, down) for span in own for down in (True, False)]

    def is_reached(place: Place) -> bool:
        spans = [twin.span for twin in twins(territory, place)]
        return any(span in own or lies_ahead(territory, leg, leg.exit, span, None) for span in spans for leg in legs)

    return tuple(filter(is_reached, places)) or places
