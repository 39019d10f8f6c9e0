"""From the desk's state and each train's progress to the start of a forecast."""

from collections.abc import Iterable, Iterator, Sequence

from attrs import define, field

from safeworking.control.forecast.journeys import Held, Journey, journey, numbers
from safeworking.control.forecast.situation import Closed, Runner, Situation
from safeworking.control.plan.changes import Window
from safeworking.control.plan.clashes import taken_by
from safeworking.control.priority.networks import Network
from safeworking.control.running.progress import Progress
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.territory.layout import Kind
from safeworking.territory.track import Span

# For a train or a TOA that is overdue, with no word: it is expected this much later than now.
OVERDUE = 15 * 60
_SOON = 120
GIVEN_UP = 6 * 3600


def situation_of(
    state: State, network: Network, now: int, running: Sequence[Progress], windows: Iterable[Window]
) -> tuple[Situation, list[Progress]]:
    """With the progress of each of its runners."""
    present = _Present(state, network, now)
    found = [(runner, each) for each in running if (runner := present.runner(each))]
    for claim in state.ledger.claims.values():
        if claim.holder not in state.occupancies and claim.train not in present.followed:
            train = state.trains.get(claim.train or "")
            why = "disabled" if train and train.disabled and train.loco else "not running to a path"
            name = f"{train.called} ({why})" if train else claim.holder
            present.obstacles |= dict.fromkeys(present.elements(claim.track), name)
    for closure in state.closures:
        present.obstacles |= dict.fromkeys(present.elements(closure.track), f"the overrun of {closure.train}")
    closed = [*present.occupancies()]
    for each in windows:
        elements = present.elements(taken_by(state.territory, each.start, each.end))
        closed += [Closed(f"possession {each.name}", elements, each.opens, each.closes)] * (each.closes > now)
    runners = [runner for runner, _ in found]
    return Situation(state.territory, network, now, runners, present.busy, present.obstacles, closed), [
        p for _, p in found
    ]


@define
class _Present:
    state: State
    network: Network
    now: int
    busy: dict[int, tuple[int, str]] = field(factory=dict)
    obstacles: dict[int, str] = field(factory=dict)
    followed: set[str] = field(factory=set)

    def elements(self, track: Iterable[Span]) -> Held:
        number = numbers(self.state.territory)
        return tuple(number[span] for span in self.state.territory.elements_under(track))

    def occupancies(self) -> Iterator[Closed]:
        for toa in self.state.occupancies.values():
            until = int(toa.until.timestamp())
            closes = until if until > self.now else self.now + OVERDUE
            yield Closed(toa.id, self.elements(self.state.track_of(toa.id)), self.now, closes)

    def runner(self, progress: Progress) -> Runner | None:
        path, state, healthy = progress.path, self.state, progress.is_healthy(self.network)
        if progress.stay is None:
            expected = path.start if self.now <= path.start + _SOON else self.now + OVERDUE
            if progress.presents is None and self.now > path.start + GIVEN_UP:
                return None
            healthy &= progress.presents is not None or expected == path.start
            return Runner(journey(state.territory, path), 0, progress.presents or expected, healthy=healthy)
        train = state.trains.get(path.train)
        if progress.stay.ended is not None or train is None or train.disabled or state.overran(train.number):
            return None
        orders, made = state.orders_of(train.number), journey(state.territory, path, train.length)
        place = orders[-1].limits.end if orders else train.place
        element = state.territory.elements[place.span]
        ahead = range(progress.at + bool(orders), len(made.stops))
        at = next((index for index in ahead if made.stops[index].location == element.location), None)
        if at is None or element.kind is not Kind.ROAD or any(order.two_way for order in orders):
            return None
        if at == len(made.hops) and not orders and not _is_boundary(state, place.span):
            return None
        self.followed.add(train.number)
        road = numbers(state.territory)[place.span]
        now_held = self.elements(
            span for holder in (train.number, *(o.id for o in orders)) for span in state.track_of(holder)
        )
        ready, held = progress.ready_at(at), now_held
        if orders:
            under_way = orders[0].status is Status.IN_FORCE
            ready = self._under_orders(progress, made, at, now_held, under_way) + made.dwells[at]
            held = now_held if made.hops[at - 1].straddles else made.hops[at - 1].tail
        if at == len(made.hops):
            self.busy |= dict.fromkeys((road, *held), (max(ready - made.dwells[at], self.now + 60), train.number))
            return None
        return Runner(made, at, ready, tuple(dict.fromkeys((road, *held))), healthy, progress.held)

    def _under_orders(self, progress: Progress, made: Journey, limit: int, held: Held, under_way: bool) -> int:
        """When it should reach its limit. Notes when each element on the way should be free."""
        first, name, soon = progress.at, made.path.train, self.now + _SOON
        depart = progress.departures.get(first) if under_way else None
        depart = max(self.now, progress.ready_at(first)) if depart is None else depart
        if progress.beyond:
            depart = round(progress.beyond[0] - progress.beyond[1] * made.runs[first])
        clear = depart + round(made.runs[first] * made.hops[first].clears)
        self.busy |= dict.fromkeys(held, (clear if clear > self.now else soon, name))
        for at in range(first, limit):
            arrive, hop = depart + made.runs[at], made.hops[at]
            onward = (*hop.needs[hop.needs.index(hop.section) :], *made.stops[at + 1].roads)
            self.busy |= dict.fromkeys(
                (each for each in onward if each in held), (arrive if arrive > self.now else soon, name)
            )
            depart = max(arrive + made.dwells[at + 1], made.due[at + 1])
        return arrive if arrive > self.now else soon


def _is_boundary(state: State, span: Span) -> bool:
    location = state.territory.location_of(span)
    return location is not None and location.entry.boundary
