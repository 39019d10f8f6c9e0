"""Forms that compile an order."""

from collections.abc import Generator
from datetime import UTC, datetime
from functools import partial

from safeworking.officer.guided.questions import (
    Form,
    Option,
    Question,
    choice,
    code,
    line,
    names_of,
    place,
    places_at,
    quoted,
)
from safeworking.officer.preview import preview
from safeworking.rules.catalogue import Rule
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Use
from safeworking.territory.layout import Kind, Location
from safeworking.territory.places import Named, Part, Place, as_typed
from safeworking.territory.track import Leg, Road, Span, Track

Clauses = Generator[Question, str, str]
_ANY_TIME = datetime(2026, 1, 1, tzinfo=UTC)


def idle_trains(state: State) -> list[Train]:
    return [train for train in state.trains.values() if train.loco and not state.order_of(train.number)]


def ready_for_an_order(state: State) -> list[Train]:
    """A train that is standing, or one that could be given its next order."""

    def is_ready(train: Train) -> bool:
        order = state.order_of(train.number)
        return order is None or (
            order.status is Status.IN_FORCE and not order.two_way and not state.next_of(train.number)
        )

    return [train for train in state.trains.values() if not train.disabled and is_ready(train)]


def which_train(state: State, trains: list[Train]) -> Question:
    def label(train: Train) -> str:
        order = state.order_of(train.number)
        return f"{train.number}, " + (f"on {order.id} to {order.limits.end}" if order else f"at {train.place}")

    return choice("Which train?", (Option(label(train), train.number) for train in trains))


def train_order(state: State) -> Form:
    train = state.trains[(yield which_train(state, ready_for_an_order(state)))]
    current = state.order_of(train.number)
    start, legs = (current.limits.end, [current.limits.route.legs[-1]]) if current else (train.place, None)
    begin, after = f"order {train.number} to", f"after {current.id}" if current else ""
    limits = places_at(_reachable(state, start, legs))
    to = yield place(f"From {start} to where?", state.territory, limits, lambda each: line(begin, each, after))
    order = yield from _route(state, line(begin, to, after), start)
    return line(order, (yield from _agreements(state, order, (Use.TWA,))))


def two_way_order(state: State, verb: str) -> Form:
    train = state.trains[(yield which_train(state, idle_trains(state)))]
    here, near = as_typed(train.place.said), places_at(_reachable(state, train.place, None))
    start = yield place("One limit?", state.territory, [Option(f"where it stands, {train.place}", here), *near])
    begin = f"special {train.number} from {start} to"
    limits = [*near, Option(str(train.place), here)]
    to = yield place("The other limit?", state.territory, limits, lambda each: _joining(state, line(begin, each)))
    order = yield from _route(state, line(begin, to), train.place)
    order = line(order, (yield from _approaches(state, order, train, "assist")))
    order = line(order, (yield from _agreements(state, order, (Use.TOA, Use.LPA, Use.TWA), piloted=True)))
    reason = (yield quoted("Why will a Train Order not do?", "reason")) if verb == "special" else ""
    instructions = yield quoted("Special Instructions?", "instructions", Option("none beyond the usual", ""))
    return line(verb + order.removeprefix("special"), reason, instructions)


def shunt_order(state: State) -> Form:
    in_yards = [train for train in idle_trains(state) if state.territory.location_of(train.place.span)]
    train = state.trains[(yield which_train(state, in_yards))]
    yard = names_of(filter(None, [state.territory.location_of(train.place.span)]))
    begin = f"shunt {train.number} at"
    order = line(begin, (yield Question("Shunt where?", tuple(yard), leads_to=lambda each: line(begin, each))))
    order = line(order, (yield from _approaches(state, order, train, "couple")))
    return line(order, (yield from _agreements(state, order, (Use.TOA, Use.LPA, Use.TWA), piloted=True)))


def track_of(state: State, order: str) -> Track:
    return preview(state, order, _ANY_TIME).track


def joins(state: State, begun: str, uses: tuple[Use, ...]) -> Clauses:
    """The supplementary code of each authority in the way, and each block to be passed."""
    clauses = []
    for claim in state.ledger.over(track_of(state, begun)):
        if (work := state.occupancies.get(claim.holder)) and claim.use in uses:
            clauses.append(f"with {work.id} " + (yield code(f"{work.holder}'s supplementary code for {work.id}?")))
        elif (block := state.blocks.get(claim.holder)) and not begun.startswith("order"):
            prompt = f"May it go over {block.id} ({block.reason})?"
            clauses.append((yield choice(prompt, (Option("yes", f"over {block.id}"), Option("no", "")))))
    return line(*clauses)


def _agreements(state: State, order: str, uses: tuple[Use, ...], piloted: bool = False) -> Clauses:
    clauses = yield from joins(state, order, uses)
    return line(clauses, (yield quoted("Who will pilot it?", "pilot")) if piloted and "with " in clauses else "")


def _approaches(state: State, order: str, train: Train, keyword: str) -> Clauses:
    clauses = []
    for claim in state.ledger.over(track_of(state, order)):
        other = state.trains.get(claim.holder)
        named = other and other is not train and (other.loco if keyword == "couple" else other.disabled)
        if other and (named or state.ledger.basis(train.number, other.number)):
            prompt = f"Is it to {'couple to' if keyword == 'couple' else keyword} {other.called}, at {other.place}?"
            clauses.append((yield choice(prompt, (Option("yes", f"{keyword} {other.number}"), Option("no", "")))))
    return line(*clauses)


def _joining(state: State, order: str) -> str:
    """The order as it will be once the form has asked about those in its way, so that they do not show as a clash."""
    others = list(state.ledger.over(track_of(state, order)))
    clauses = [f"with {c.holder}" for c in others if c.holder in state.occupancies]
    clauses += [
        f"assist {c.holder}"
        for c in others
        if c.use in (Use.RESERVATION, Use.VEHICLES) and c.holder != order.split()[1]
    ]
    return line(order, *clauses)


def _route(state: State, order: str, start: Place) -> Clauses:
    """Asked only where there is a choice: a loop on the way, or more than one line."""
    while True:
        seen = preview(state, order, _ANY_TIME)
        if seen.refusal and seen.refusal.rule is Rule.ONE_ROUTE:
            ways = places_at(_reachable(state, start, None), boards=False)
            options = [Option(f"by way of {each.label}", f"via {each.value}") for each in ways]
        else:
            passed = [
                state.territory.elements[span] for span in seen.track if span.road is Road.MAIN and span != start.span
            ]
            loops = [
                Named(e.location or "", Part.LOOP) for e in passed if _is_passed_through(state, e.span, seen.track)
            ]
            if not loops:
                return order
            options = [
                Option("by the main road", ""),
                *(Option(f"by {each}", f"via {as_typed(each)}") for each in loops),
            ]
        via = yield Question("Which way?", tuple(options), leads_to=partial(_with_via, state, order))
        if not via:
            return order
        order = line(order, via)


def _with_via(state: State, order: str, via: str) -> str:
    return _joining(state, line(order, via)) if order.startswith("special") else line(order, via)


def _is_passed_through(state: State, road: Span, track: Track) -> bool:
    location = state.territory.location_of(road)
    return location is not None and bool(location.throats) and all(throat in track for throat in location.throats)


def _reachable(state: State, start: Place, legs: list[Leg] | None) -> list[Location]:
    """Nearest first."""
    territory, found = state.territory, {}
    queue = legs or [Leg(start.span, True), Leg(start.span, False)]
    seen = set(queue)
    for leg in queue:
        onward = [step for step in territory.onward(leg) if step not in seen]
        seen.update(onward)
        queue += onward
        location = territory.location_of(leg.span)
        if location and territory.elements[leg.span].kind is Kind.ROAD and leg.span != start.span:
            found[location.name] = location
    return list(found.values())
