"""A body that is said to have moved with no authority. Nothing is assumed of where it went, or of what it took."""

from collections.abc import Collection, Iterator, Sequence
from functools import partial

from attrs import evolve

from safeworking.rules.apply import apply_all
from safeworking.rules.events import Event, Overran
from safeworking.rules.records.bodies import Cause, Closure, Train
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.extent import (
    consist_length,
    in_a_row,
    in_tow,
    portions_left,
    standing_against,
    towing,
)
from safeworking.rules.whereabouts.last_guard import could_be_in
from safeworking.rules.whereabouts.overruns import Overrun, as_it_may_now_be, closing, could_have_moved, named_for
from safeworking.territory.layout import Territory
from safeworking.territory.places import Mention, as_reported
from safeworking.territory.stretches import elements_of, widened
from safeworking.territory.track import Span, Track, together
from safeworking.territory.walks import way_between


def rolled_away(state: State, body: Train, said: Mention) -> Overrun:
    """It may have gone to and fro, drawing what it stood against. What is on the track that this closes goes too."""
    territory, order = state.territory, running(state, body.number)
    places = as_reported(territory, said)
    consist = [body, *in_tow(state, towing(state, body) or body), *named_for(state, body)]
    taken = [*could_have_moved(state, body, places), *(portions_left(state, order) if order else ())]
    while True:
        for each in (*consist, *taken):
            taken = [*taken, *in_a_row(each, partial(standing_against, state))]
        taken = [each for each in dict.fromkeys(taken) if each not in consist]
        ran_over = together(*(could_be_in(state, each.number) for each in (*consist, *taken)))
        found = closing(state, body, str(said), places, consist_length(state, body).most, ran_over, taken)
        track = _with_both_roads(territory, found.closure.track)
        in_the_way = _standing_on(state, track)
        if {*in_the_way} <= {*consist, *taken}:
            own, *others = (evolve(each, track=track, of_a_roll=True) for each in (found.closure, *found.others))
            return evolve(found, closure=own, others=tuple(others))
        taken += in_the_way


def run_on(before: State, events: Sequence[Event]) -> Iterator[Overran]:
    """Whatever the report that puts a runaway on further track, it may have pushed others there, and beyond."""
    runaways = dict.fromkeys(each.train for each in before.closures if each.of_a_roll)
    if not runaways:
        return
    after = apply_all(before, events)
    unfound = {each.train for each in after.closures}
    for number in (each for each in runaways if each in after.trains):
        if further := _further(before, after, number):
            closed = before.closed_for(number)
            rolled_too = [each for each in _standing_on(before, closed) if each.number in runaways]
            pushed, track = _pushed(before, number, rolled_too, further)
            places = [each.place for each in after.closures if each.train == number]
            place = places[-1] if places else str(after.trains[number].place)
            for each in (each for each in pushed if each.number in after.trains):
                is_just_found = each.number in runaways and each.number not in unfound
                if not (is_just_found or could_be_in(after, each.number).issuperset(track)):
                    yield Overran(Closure(each.number, place, track, Cause.IN_TOW, number, of_a_roll=True))


def _further(before: State, after: State, number: str) -> Track:
    """The elements where it could now be and could not before, and those on the way to them."""
    territory, earlier = before.territory, could_be_in(before, number)
    new = could_be_in(after, number) - earlier
    way = {span for each in new for span in way_between(territory, together(earlier), each)}
    return together((new | way) - earlier)


def _pushed(state: State, runaway: str, rolled_too: list[Train], further: Track) -> tuple[list[Train], Track]:
    """They could all be ahead of it, end to end, and so reach others."""
    territory = state.territory
    pushed = [each for each in dict.fromkeys([*rolled_too, *_standing_on(state, further)]) if each.number != runaway]
    while True:
        length = sum(as_it_may_now_be(state, each).most for each in pushed)
        track = _with_both_roads(territory, elements_of(territory, widened(territory, further, length)))
        reached = [each for each in _standing_on(state, track) if each not in pushed and each.number != runaway]
        if not reached:
            return pushed, track
        pushed += reached


def _standing_on(state: State, track: Collection[Span]) -> list[Train]:
    """With no order in force."""
    standing = (each for each in state.trains.values() if not running(state, each.number))
    return [each for each in standing if could_be_in(state, each.number).intersection(track)]


def _with_both_roads(territory: Territory, track: Track) -> Track:
    """Of each loop that it could have run right through."""
    yards = dict.fromkeys(filter(None, map(territory.location_of, track)))
    return together(track, *(yard.roads for yard in yards if {*yard.throats} <= {*track}))
