"""A body that is said to have moved with no authority. Nothing is assumed of where it went, or of what it took."""

from collections.abc import Iterator
from functools import partial

from attrs import evolve

from safeworking.rules.events import Overran
from safeworking.rules.records.bodies import Train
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
from safeworking.rules.whereabouts.last_guard import could_be_in, held_for
from safeworking.rules.whereabouts.overruns import Overrun, closing, could_have_moved, named_for
from safeworking.rules.whereabouts.track_under import anywhere
from safeworking.territory.layout import Territory
from safeworking.territory.places import Mention, as_reported
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Span, Track, together


def rolled_away(state: State, body: Train, said: Mention) -> Overrun:
    """It may have gone to and fro, drawing what it stood against, and pushing what stood in its way."""
    places, order = as_reported(state.territory, said), running(state, body.number)
    taken = [*could_have_moved(state, body, places), *(portions_left(state, order) if order else ())]
    return _sweep(state, body, said, taken, passed=set())


def run_on(state: State, body: Train, said: Mention) -> Iterator[Overran]:
    """For the others, when a runaway is found beyond all the track that was kept for it."""
    if not any(each.train == body.number and each.of_a_roll for each in state.closures):
        return
    territory, kept = state.territory, held_for(state, body.number)
    covers = (anywhere(territory, each, body.measure.most) for each in as_reported(territory, said))
    if not kept.issuperset(elements_of(territory, together(*covers))):
        found = _sweep(state, body, said, [], passed=kept)
        yield from (Overran(each) for each in found.others if not held_for(state, each.train).issuperset(each.track))


def _sweep(state: State, body: Train, said: Mention, taken: list[Train], passed: set[Span]) -> Overrun:
    """Whatever is on the track that this closes is taken along, which closes more. `passed` was swept already."""
    territory, places = state.territory, as_reported(state.territory, said)
    consist = [body, *in_tow(state, towing(state, body) or body), *named_for(state, body)]
    standing = [each for each in state.trains.values() if not running(state, each.number)]
    while True:
        for each in taken if passed else (*consist, *taken):
            taken = [*taken, *in_a_row(each, partial(standing_against, state))]
        taken = [each for each in dict.fromkeys(taken) if each not in consist]
        ran_over = together(*(could_be_in(state, each.number) for each in (*consist, *taken)))
        found = closing(state, body, str(said), places, consist_length(state, body).most, ran_over, taken)
        track = _with_both_roads(territory, found.closure.track)
        in_the_way = [each for each in standing if could_be_in(state, each.number).intersection(track) - passed]
        if {*in_the_way} <= {*consist, *taken}:
            own, *others = (evolve(each, track=track, of_a_roll=True) for each in (found.closure, *found.others))
            return evolve(found, closure=own, others=tuple(others))
        taken += in_the_way


def _with_both_roads(territory: Territory, track: Track) -> Track:
    """Of each loop that it could have run right through."""
    yards = dict.fromkeys(filter(None, map(territory.location_of, track)))
    return together(track, *(yard.roads for yard in yards if {*yard.throats} <= {*track}))
