"""What can be begun now, and moving forward and back through a form."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from attrs import define, field

from safeworking.officer.guided import orders, track, trains
from safeworking.officer.guided.questions import Form, Option, Question, choice, line, quoted
from safeworking.officer.guided.steps import Step, steps_of
from safeworking.rules.records.state import State
from safeworking.text import typed


@define
class Walk:
    """A form in progress. Going back starts it again with one answer fewer, so forms need no undo of their own."""

    begin: Callable[[], Form]
    answers: list[Option] = field(factory=list)
    # The last line that an answer led to, so that its track stays in sight.
    so_far: str | None = None

    def current(self) -> Question | str:
        """The question to put now, or the finished line."""
        form, self.so_far = self.begin(), None
        try:
            question = next(form)
            for answer in self.answers:
                self.so_far = question.leads_to(answer.value) if question.leads_to else self.so_far
                question = form.send(answer.value)
        except StopIteration as finished:
            return str(finished.value)
        return question


def something_new(state: State) -> Form:
    return _menu("What do you want to do?", _beginnings(state))


def any_step(state: State) -> Form:
    labels = (Option(f"{each.id} for {each.party}, {each.status}", each.id) for each in state.authorities)
    return (yield from next_step(state, (yield choice("Which authority?", labels))))


def next_step(state: State, id: str) -> Form:
    authority = state.live(id)
    return _menu(f"{id}: what next?", steps_of(state, authority) if authority else ())


def _menu(prompt: str, steps: Iterable[Step]) -> Form:
    forms = dict(steps)
    return (yield from forms[(yield choice(prompt, forms))]())


def _beginnings(state: State) -> Iterator[Step]:
    idle, crewed = orders.idle_trains(state), [train for train in state.trains.values() if train.loco]
    yards = {train.number: state.territory.location_of(train.place.span) for train in idle}
    leaving = [train for train in idle if (yard := yards[train.number]) and yard.entry.boundary]
    overran = [train for train in state.trains.values() if state.overran(train.number)]
    in_doubt = [each for each in state.trains.values() if each.doubt is not None and not state.order_of(each.number)]
    vehicles = [each for each in state.trains.values() if not each.loco]
    offered: list[tuple[object, str, Callable[[], Form]]] = [
        (
            overran,
            "Establish where a train is",
            partial(trains.report, state, "establish", list(dict.fromkeys(overran + in_doubt))),
        ),
        (orders.ready_for_an_order(state), "Train Order", partial(orders.train_order, state)),
        (True, "Enter a train", partial(trains.entering, state)),
        (True, "TOA: Track Occupancy Authority", partial(track.occupancy, state, "toa")),
        (idle, "Special Order", partial(orders.two_way_order, state, "special")),
        (idle and state.occupancies, "Work Train Order", partial(orders.two_way_order, state, "work")),
        (any(yards.values()), "Shunt Order", partial(orders.shunt_order, state)),
        (True, "LPA: Local Possession Authority", partial(track.occupancy, state, "lpa")),
        (True, "TWA: Track Work Authority", partial(track.occupancy, state, "twa")),
        (crewed, "Position report", partial(trains.report, state, "position", crewed)),
        (crewed, "Disabled train", partial(trains.report, state, "disabled", crewed)),
        (state.trains, "Rolled away, or ran past a limit", partial(trains.report, state, "rolled", crewed + vehicles)),
        (crewed, "Divide a train", partial(trains.report, state, "divide", crewed)),
        (state.trains, "Parted train", partial(trains.report, state, "parted", crewed + vehicles)),
        (in_doubt and not overran, "Establish where a train is", partial(trains.report, state, "establish", in_doubt)),
        (idle or vehicles, "Amend a train", partial(trains.amending, state, idle + vehicles)),
        (leaving, "Remove a train", partial(trains.removing, state, leaving)),
        (True, "Speed restriction", partial(track.marking, state, "restrict")),
        (True, "Condition Affecting the Network", partial(track.marking, state, "condition")),
        (True, "Block the line", partial(track.marking, state, "block")),
        (state.restrictions or state.blocks, "Lift a restriction or block", partial(track.lifting, state)),
        (True, "Hand over the desk", _handing_over),
        (state.offers, "Accept the desk", partial(_accepting, state)),
    ]
    return ((label, form) for possible, label, form in offered if possible)


def _handing_over() -> Form:
    return line("handover desk", (yield quoted("The next officer's name?", "to")))


def _accepting(state: State) -> Form:
    names = (Option(offer.incoming, typed(offer.incoming)) for offer in state.offers.values())
    return line("accept desk as", (yield choice("Who has read the summary, and accepts the desk?", names)))
