"""No dead ends: from any state, real commands that bring the desk back to an empty railway.

The way is found, not assumed: each step below is put to the shipped kernel, and must be accepted.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress

from safeworking.language.writing import granting_lines, readback_line
from safeworking.rules.apply import apply_all
from safeworking.rules.decide import decide
from safeworking.rules.events import Overran, Reopened
from safeworking.rules.procedure.readback import correct_readback
from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.territory.places import Km, Named, Part, PlaceError, as_typed, candidates, km_of
from safeworking.territory.planning import two_way
from safeworking.territory.track import meets
from safeworking.text import fold
from safeworking.verification.checks.checked_desk import as_the_desk_puts_it, read

# Lines that together leave less on the railway than there was.
Plan = list[str]
_MOST_PLANS = 50


class Clearer:
    def __init__(self, exits: tuple[str, ...], key: Callable[[State], Hashable]) -> None:
        """`exits` are the boundaries to make for. `key` tells which states are the same but for their numbers."""
        self._exits, self._key = exits, key
        self._clearable: set[Hashable] = set()

    def stuck_at(self, state: State) -> State | None:
        """None if the railway can be emptied; otherwise the state from which nothing worked."""
        passed = []
        while (key := self._key(state)) not in self._clearable and (state.ledger.claims or _is_marked(state)):
            passed.append(key)
            after = next(filter(None, (_carried_out(state, plan) for plan in self._plans(state))), None)
            if after is None or len(passed) > _MOST_PLANS:
                return state
            state = after
        self._clearable.update(passed)
        return None

    def _plans(self, state: State) -> Iterator[Plan]:
        for order in state.orders.values():
            yield from _ending(state, order)
        for closure in state.closures:
            train = state.trains[closure.train]
            yield [
                f"establish {train.number} at {as_typed(train.place.said)} loco {train.loco or 0} stationary complete"
            ]
        for work in state.occupancies.values():
            yield [f"cancel {work.id} code @{work.id}.security clear speed normal told"]
        yield from ([f"unblock {id}"] for id in state.blocks)
        yield from ([f"lift {id}"] for id in state.restrictions)
        for train in state.trains.values():
            here = as_typed(train.place.said)
            yield [
                f"remove {train.number} complete"
                if train.loco
                else f"train R1 length {train.length or 1} loco 1 at {here} from {train.number}"
            ]
        for train in state.trains.values():
            for road in (Named(name, part) for name in self._exits for part in (Part.MAIN, Part.LOOP)):
                for via in ((), *_ways_into(state, road.name)):
                    with suppress(PlaceError):
                        yield (
                            _hauling_out(state, train, road, via) if train.loco else _fetching(state, train, road, via)
                        )


def _ways_into(state: State, name: str) -> Iterator[tuple[Km]]:
    """On a ring, a route needs a via."""
    territory = state.territory
    exits = (territory.locations[fold(name)].exit(down) for down in (True, False))
    sections = (leg.span for exit in exits for leg in territory.onward(exit))
    return ((km_of(territory, span, (span.start + span.end) // 2),) for span in sections)


def _is_marked(state: State) -> bool:
    return bool(state.closures or state.restrictions)


def _ending(state: State, order: Order) -> Iterator[Plan]:
    id, train = order.id, state.trains[order.train]
    coded = f"{id} code @{id}.security"
    if order.status is not Status.IN_FORCE:
        yield [f"cancel {id} told"]
    elif state.overran(train.number):
        yield [f"cancel {coded} stationary told"]
    else:
        before = [readback_line(correct_readback(state, order))] * bool(order.relief)
        before += [f"depart {id}"] * bool(order.two_way and order.joined)
        words = "stationary complete told" + " left none" * bool(order.yard)
        for place in (as_typed(each.said) for each in (train.place, order.limits.end, order.limits.start)):
            yield [*before, f"cancel {coded} at {place} {words}{' unfinished' * order.two_way}"]
            yield [*before, f"fulfil {coded} at {place} {words}{' finished' * order.two_way}"]


def _hauling_out(state: State, train: Train, road: Named, via: tuple[Km, ...]) -> Plan:
    """It couples to whatever is standing in its way, so it is never asked to pass through anything."""
    elements = two_way(state.territory, train.place, train.place.said, road, via).route.elements
    met = [c.train for c in state.ledger.over((*elements, *train.under)) if c.train and c.train != train.number]
    assist = "".join(f" assist {number}" for number in met)
    coupled = "".join(f" recovered {number}" for number in met if meets(elements, state.trains[number].under))
    length = train.length + sum(state.trains[number].length for number in met)
    id, to, way = state.next_id("SO"), as_typed(road), "".join(f" via {as_typed(each)}" for each in via)
    return [
        f'special {train.number} from {as_typed(train.place.said)} to {to}{way}{assist} reason "to clear the line"',
        f"grant {id}",
        f"fulfil {id} code @{id}.security at {to} stationary complete told finished{coupled} length {length}",
        f"remove {train.number} complete",
    ]


def _fetching(state: State, vehicles: Train, road: Named, via: tuple[Km, ...]) -> Plan:
    """A light engine comes in for vehicles that cannot be made into a train, because others share their track."""
    to = as_typed(road)
    [stands] = candidates(state.territory, road)
    elements = two_way(state.territory, stands, road, vehicles.place.said, via).route.elements
    met = [state.trains[c.train] for c in state.ledger.over(elements) if c.train]
    assist = "".join(f" assist {each.number}" for each in met)
    coupled = "".join(f" recovered {each.number}" for each in met if meets(elements, each.under))
    id, way = state.next_id("SO"), "".join(f" via {as_typed(each)}" for each in via)
    length = 1 + sum(each.measure.least for each in met)
    return [
        f"train R1 length 1 loco 1 at {to}",
        f'special R1 from {to} to {as_typed(vehicles.place.said)}{way}{assist} reason "to clear the line"',
        f"grant {id}",
        f"fulfil {id} code @{id}.security at {to} stationary complete told finished{coupled} length {length}",
        "remove R1 complete",
    ]


def _carried_out(state: State, plan: Plan) -> State | None:
    for step in plan:
        verb, _, id = step.partition(" ")
        for line in granting_lines(state, id) if verb == "grant" else [step]:
            try:
                events = decide(state, as_the_desk_puts_it(state, read(line)))
            except Exception:  # a live desk would answer FAULT, which is no way out
                return None
            if isinstance(events, Refusal) or not events:
                return None
            # To establish one body may close track for another that could have gone with it.
            if Overran in (kinds := set(map(type, events))) and Reopened not in kinds:
                return None
            state = apply_all(state, events)
    return state
