"""Forms for what is reported about a train."""

from collections.abc import Iterable

from safeworking.language.words import Words
from safeworking.officer.guided.orders import which_train
from safeworking.officer.guided.questions import (
    Form,
    Option,
    Question,
    choice,
    declaration,
    line,
    place,
    places_at,
    value,
)
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.state import State
from safeworking.territory.layout import Location
from safeworking.territory.track import meets

STATIONARY = declaration("Has the crew said that the train is stationary?", "stationary")
COMPLETE = declaration("Has the crew said that the train is complete?", "complete")
LOCO = value("Lead locomotive, as the crew gives it?", Words.loco, "loco")


def entering(state: State) -> Form:
    number = yield value("Train number?", Words.train)
    particulars = line((yield value("Length, in metres?", Words.length, "length")), (yield LOCO))
    begin = f"train {number} {particulars} at"
    vehicles = [each for each in state.trains.values() if not each.loco]
    made_up = (Option(f"all of {each.number}, near {each.place}", f"from {each.number}") for each in vehicles)
    source = (yield choice("Made up of vehicles left standing?", (Option("no", ""), *made_up))) if vehicles else ""
    roads = places_at(state.territory.locations.values(), boards=False)
    where = yield place("On which road?", state.territory, roads, lambda each: line(begin, each, source))
    return line(begin, where, source)


def where_is(state: State, train: Train, prompt: str = "Where does the crew say that it is?") -> Question:
    """Every place is offered, since a report that contradicts the record must get through. Its own come first."""
    own = [claim.track for claim in state.ledger.claims.values() if claim.train == train.number]

    def is_elsewhere(location: Location) -> bool:
        return not any(meets(location.elements, track) for track in own)

    return place(prompt, state.territory, places_at(sorted(state.territory.locations.values(), key=is_elsewhere)))


def report(state: State, verb: str, trains: Iterable[Train]) -> Form:
    train = state.trains[(yield which_train(state, list(trains)))]
    words = [verb, train.number, "at", (yield where_is(state, train))]
    if verb in ("divide", "parted"):
        unknown = Option("not known", "") if verb == "parted" else None
        words.append((yield value("Length of the front portion?", Words.length, "length", unknown)))
    if verb == "establish":
        words += [(yield LOCO) if train.loco else "", (yield STATIONARY), (yield COMPLETE)]
    return line(*words)


def amending(state: State, trains: Iterable[Train]) -> Form:
    number = yield which_train(state, list(trains))
    readers = {"length": Words.length, "loco": Words.loco, "number": Words.train}
    what = (yield choice("What has changed?", readers)) if state.trains[number].loco else "length"
    return line("amend", number, (yield value(f"Its new {what}?", readers[what], what)))


def removing(state: State, trains: Iterable[Train]) -> Form:
    number = yield which_train(state, list(trains))
    return line("remove", number, (yield declaration("Has the crew said that it has left complete?", "complete")))
