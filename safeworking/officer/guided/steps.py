"""Forms for the steps that a live authority can take."""

from collections.abc import Callable, Iterator
from functools import partial

from safeworking.language.usage import ASSURANCES
from safeworking.language.words import Words
from safeworking.officer.guided.endings import movement, what_is_left
from safeworking.officer.guided.questions import (
    Form,
    Option,
    Question,
    choice,
    code,
    declaration,
    line,
    names_of,
    place,
    places_at,
    quoted,
    value,
)
from safeworking.officer.guided.trains import COMPLETE, LOCO, STATIONARY, where_is
from safeworking.rules.authorities.machines import missing_assurances
from safeworking.rules.procedure.control_areas import awaited
from safeworking.rules.records.authorities import Occupancy, Order, has_released_its_pilot, is_kept_in_its_work
from safeworking.rules.records.lifecycle import Condition, Status
from safeworking.rules.records.state import State
from safeworking.territory.places import as_typed
from safeworking.territory.routes import clearances
from safeworking.text import typed

Live = Order | Occupancy
Step = tuple[str, Callable[[], Form]]
_TOLD = declaration("Has everyone affected been told?", "told")
_SECURITY = code("Security code, as the holder gives it?")
_CLAUSES = {
    "via": "via a place",
    "with": "with another authority",
    "over": "over a block",
    "speed": "speed restriction",
    "condition": "condition of the network",
    "assist": "assist a train",
    "couple": "couple to a train",
    "worksite": "worksite",
    "behind": "behind a train",
    "rear": "rear of that train",
    "around": "around a train",
}


def steps_of(state: State, authority: Live) -> Iterator[Step]:
    """Those that make sense now, with the likeliest first."""
    id, status = authority.id, authority.status
    for missed in authority.unadvised if isinstance(authority, Order) else ():
        yield f"advise the crew of {missed}, {state.restrictions[missed]}", partial(_just, f"advise {id} {missed}")
    if isinstance(authority, Order) and state.trains[authority.train].condition is Condition.DISABLED:
        yield "cancel", partial(_ending, state, authority, "cancel")
    if status is Status.ISSUED or authority.relief:
        yield "read-back", partial(read_back, state, authority)
    if status is Status.COMPILED and missing_assurances(state, authority):
        yield "give assurances", partial(_assurances, state, authority)
    elif status in (Status.COMPILED, Status.ISSUED):
        yield "issue" + " again, with new codes" * (status is Status.ISSUED), partial(_just, f"issue {id}")
    if status is Status.COMPILED and awaited(state, authority, ()):
        yield "agree to it, for this desk's area", partial(_just, f"agree {id}")
    if status is Status.READ_BACK:
        yield "authorise", partial(_just, f"authorise {id}")
    if status is Status.IN_FORCE:
        yield from _under_way(state, authority) if isinstance(authority, Order) else _at_work(authority)
        yield "fulfil", partial(_ending, state, authority, "fulfil")
    yield "cancel", partial(_ending, state, authority, "cancel")
    if status is Status.IN_FORCE:
        yield "hand over to a relief", partial(_asking, f"handover {id}", quoted("The relief's name?", "to"), _SECURITY)
        second, reason = quoted("Which second officer agrees?", "second"), quoted("Reason?", "reason")
        yield "override a lost code", partial(_asking, f"override {id}", second, reason)
    yield "show its form", partial(_just, f"show {id}")
    yield "print its form", partial(_just, f"print {id}")


def read_back(state: State, authority: Live) -> Form:
    """Nothing is filled in, and the questions are the same whatever was dictated, so nothing is prompted."""
    territory, locations = state.territory, state.territory.locations.values()
    order = isinstance(authority, Order)
    anywhere = places_at(locations) if order else [*names_of(locations), *places_at(locations)]
    fields = [(yield quoted(f"Read-back of {authority.id}. For which {'train' if order else 'name'}?", "for"))]
    if isinstance(authority, Order) and authority.yard:
        fields += ["at", (yield choice("At which location?", names_of(locations)))]
    else:
        fields += ["from", (yield place("From?", territory, anywhere)), "to", (yield place("To?", territory, anywhere))]
    fields += [] if order else [(yield value("Until?", Words.time, "until"))]
    more = {
        "via": place("Via?", territory, anywhere),
        "with": value("With which authority?", Words.id),
        "over": value("Over which block?", Words.id),
    }
    train = partial(value, read=Words.train_or_vehicles)
    if order:
        more |= {"speed": value("Speed?", Words.speed), "condition": value("Which condition?", Words.id)}
        more |= {"assist": train("Assist which train?"), "couple": train("Couple to which train?")}
    else:
        more |= {"worksite": value("Worksite: first km?", Words.km), "behind": train("Behind which train?")}
        more |= {"rear": value("Rear at which km?", Words.km), "around": train("Around which train?")}
    clauses = [Option("nothing more", ""), *(Option(_CLAUSES[each], each) for each in more)]
    while keyword := (yield choice("What else was read back?", clauses)):
        fields += [keyword, (yield more[keyword])]
        if keyword in ("worksite", "behind", "rear"):
            clauses = [each for each in clauses if each != Option(_CLAUSES[keyword], keyword)]
        if keyword == "worksite":
            fields.append((yield value("Second km?", Words.km, or_else=Option("none", ""))))
    return line("readback", authority.id, *fields)


def _just(text: str) -> Form:
    yield from ()
    return text


def _asking(begin: str, *questions: Question) -> Form:
    answers = []
    for question in questions:
        answers.append((yield question))
    return line(begin, *answers)


def _assurances(state: State, authority: Live) -> Form:
    given = []
    for each in missing_assurances(state, authority):
        if not (answer := (yield declaration(f"Are you sure that {ASSURANCES[each]}?", each))):
            break
        given.append(answer)
    return line("assure", authority.id, *given) if given else ""


def _under_way(state: State, order: Order) -> Iterator[Step]:
    id = order.id
    if not order.two_way:
        route, held = order.limits.route, state.track_of(id)
        for name in (name for name, leg in clearances(state.territory, route).items() if route.elements[leg] in held):
            yield (
                f"report clear of {name}",
                partial(_asking, f"report {id} clear {typed(name)}", code(f"Code for {name}?")),
            )
        yield "report the rear past a km", partial(_asking, f"report {id} clear km", value("Which km?", Words.km), LOCO)
    elif order.joined:
        yield from [("authorise departure", partial(_just, f"depart {id}"))] * is_kept_in_its_work(order)
        limits = (Option(str(each), f"toward {as_typed(each.said)}") for each in (order.limits.start, order.limits.end))
        gone = declaration("Has the crew said that it will not return?", "not-returning")
        asked = (
            value("Its rear is past which km?", Words.km, "rear"),
            choice("Heading for?", limits),
            LOCO,
            COMPLETE,
            gone,
        )
        yield from [("release the pilot", partial(_asking, f"release {id}", *asked))] * (
            not (has_released_its_pilot(order) or order.yard)
        )


def _at_work(toa: Occupancy) -> Iterator[Step]:
    yield "record protection", partial(_protection, toa)
    yield "record progress", partial(_asking, f"progress {toa.id}", quoted("How is the work going?"))
    yield "record adjacent-line protection", partial(_asking, f"adjacent {toa.id}", quoted("How are they protected?"))
    yield "extend the time", partial(_asking, f"extend {toa.id}", value("Until when?", Words.time, "until"), _SECURITY)


def _protection(toa: Occupancy) -> Form:
    points: list[str] = []
    kinds = [Option("track signals", "at"), Option("a controlled absolute signal", "absolute")]
    while kind := (yield choice("What protects an approach?", kinds + [Option("nothing more", "")] * bool(points))):
        points += [kind, (yield value("At which km?", Words.km))]
    if "at" in points:
        points.append(
            (
                yield value(
                    "How many track signals at each point?", lambda words: words.count("a number", 99, ""), "signals"
                )
            )
        )
        points.append((yield declaration("Is there a red flag or light at each?", "flag")))
    return line("protect", toa.id, *points)


def _ending(state: State, authority: Live, verb: str) -> Form:
    if authority.status is not Status.IN_FORCE:
        return line(verb, authority.id, (yield _TOLD))
    words = [verb, authority.id, (yield _SECURITY)]
    if isinstance(authority, Occupancy):
        words.append((yield declaration("Are all people and equipment reported clear?", "clear")))
        words.append(
            (yield value("What speed is the track fit for?", Words.speed, "speed", Option("normal", "speed normal")))
        )
        return line(*words, (yield _TOLD) if verb == "cancel" else "")
    train = state.trains[authority.train]
    if verb == "cancel" and state.overran(train.number):
        words += [(yield STATIONARY), (yield _TOLD)]
        return line(*words, (yield from what_is_left(state, authority)) if authority.yard else "")
    words += ["at", (yield where_is(state, train)), (yield STATIONARY), (yield COMPLETE), (yield _TOLD)]
    return line(*words, (yield from movement(state, authority)) if authority.two_way else "")
