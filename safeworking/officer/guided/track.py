"""Forms for work on track, and for the state of the track."""

from safeworking.language.words import Words
from safeworking.officer.guided.orders import Clauses, joins, track_of
from safeworking.officer.guided.questions import Form, Option, choice, line, names_of, place, quoted, value
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Use

_NONE = Option("none", "")


def occupancy(state: State, verb: str) -> Form:
    holder = yield quoted("Protection Officer's name?")
    limits = yield from _stretch(state, f"{verb} {holder}", "until 12:00")
    begun = line(verb, holder, limits, (yield value("Until when? (24-hour time)", Words.time, "until")))
    worksite = yield value("Worksite: one end's km?", Words.km, "worksite", Option("all of the limits", ""))
    if worksite:
        worksite = line(worksite, (yield value("Its other end?", Words.km, "", Option("none: a vehicle's start", ""))))
    clauses = [worksite, (yield quoted("What is the work?", "work", _NONE))]
    for number in dict.fromkeys(claim.train for claim in state.ledger.over(track_of(state, begun)) if claim.train):
        order = state.order_of(number)
        word = "behind" if order else "around"
        if order is None or (verb == "toa" and order.status is Status.IN_FORCE):
            prompt = f"Is it to go {word} {state.trains[number].called}?"
            clauses.append((yield choice(prompt, (Option("yes", f"{word} {number}"), Option("no", "")))))
    clauses.append((yield from joins(state, begun, (Use.TOA, Use.TWA) if verb == "toa" else ())))
    if "with TWA" in clauses[-1]:
        answers = (Option("yes", "wrong-direction"), Option("no", ""))
        clauses.append((yield choice("Is it for a track vehicle in the wrong running direction?", answers)))
    return line(begun, *clauses)


def marking(state: State, verb: str) -> Form:
    """A speed restriction, a condition or a block."""
    limits = yield from _stretch(state, "block", 'reason "preview"')
    speed = (yield value("Speed, in km/h?", Words.speed, "speed")) if verb == "restrict" else ""
    return line(verb, limits, speed, (yield quoted("Reason?", "reason")))


def lifting(state: State) -> Form:
    options = [Option(f"{each.id}, {each}", f"lift {each.id}") for each in state.restrictions.values()]
    options += [Option(f"{b.id}, from {b.limits}: {b.reason}", f"unblock {b.id}") for b in state.blocks.values()]
    return (yield choice("Lift which?", options))


def _stretch(state: State, before: str, after: str) -> Clauses:
    names = names_of(state.territory.locations.values())
    start = yield place("From where? (a location's board, or a km)", state.territory, names)
    others = [each for each in names if each.value != start]
    end = yield place("To where?", state.territory, others, lambda each: f"{before} from {start} to {each} {after}")
    return f"from {start} to {end}"
