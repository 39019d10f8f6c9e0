"""What a crew is asked when a two-way order ends."""

from safeworking.language.words import Words
from safeworking.officer.guided.orders import Clauses
from safeworking.officer.guided.questions import Option, choice, line, place, places_at, value
from safeworking.officer.guided.trains import where_is
from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.state import State


def movement(state: State, order: Order) -> Clauses:
    words = [(yield choice("What does the crew say of the movement?", ("finished", "unfinished", "unstarted")))]
    named = [state.trains[number] for number in order.assisting]
    for other in named if words[0] != "unstarted" else ():
        words.append((yield from _what_of(state, order, other)))
    if order.yard:
        words.append((yield from what_is_left(state, order)))
    if order.yard or not all(each.measure.is_known for each in (state.trains[order.train], *named)):
        words.append((yield value("The whole train's length now?", Words.length, "length", Option("not known", ""))))
    return line(*words)


def what_is_left(state: State, order: Order) -> Clauses:
    yard = places_at(filter(None, [state.territory.location_of(order.yard[0])]), boards=False)
    left: list[str] = []
    prompt = (
        "Where are any other vehicles left standing?" if order.assisting else "Where are any vehicles left standing?"
    )
    while more := (yield place(prompt, state.territory, [*yard, Option("nowhere else" if left else "nowhere", "")])):
        left.append(more)
    return f"left {line(*left) or 'none'}"


def _what_of(state: State, order: Order, other: Train) -> Clauses:
    number = other.number
    # A bare "no" matches the answer that frees least.
    is_shunted = bool(order.yard and not other.loco)
    options = [Option("yes", f"recovered {number}")]
    options.append(Option("no, shunted" if is_shunted else "no, and its place is not known", ""))
    options.append(Option("no, unmoved", f"unmoved {number}"))
    options += [] if is_shunted else [Option("no, set down", "leaving")]
    answer = yield choice(f"Has the crew still got {other.called} coupled on?", options)
    if answer != "leaving":
        return answer
    return line("leaving", number, "at", (yield where_is(state, other, f"Where has the crew left {number}?")))
