"""The shipped desk, as a trial reaches it: text in, an answer out. Only the journal is left off."""

from collections import Counter
from collections.abc import Collection
from functools import partial

from attrs import evolve

from safeworking.desk.clock import opening_time
from safeworking.desk.deciding import FAULT, SYNTAX, decide_line
from safeworking.desk.values import Answer
from safeworking.rules.events import DeskAccepted
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.state import State
from safeworking.rules.whereabouts.extent import consist_could_be_on
from safeworking.territory.layout import lay_out
from safeworking.territory.places import Place
from safeworking.territory.survey import Survey
from safeworking.territory.track import Road, Span, Track
from safeworking.verification.checks.change import written_code
from safeworking.verification.checks.states import covers, shared
from safeworking.verification.knockouts import Without, decide_without
from safeworking.verification.results import Move
from safeworking.verification.trials.world.chart import Chart, Said
from safeworking.verification.trials.world.shift import Hazard
from safeworking.verification.trials.world.stretches import Part, Stretch


class TrialDesk:
    def __init__(self, survey: Survey, chart: Chart, without: Without) -> None:
        self.state, self.officer = State(lay_out(survey)), "NCO"
        self.steps = self.lines = 0
        self.accepted: list[str] = []
        self.deeds: Counter[str] = Counter()
        self._kernel = partial(decide_without, without) if without else None
        self._chart, self._now = chart, opening_time(self.state.territory.zone)
        self._story: list[tuple[str, Answer | None]] = []
        self._spans = [Span(each.line, each.start, each.end, Road(each.road or "all")) for each in chart.pieces]
        self._seen, self._held = self.state.ledger, dict[str, set[int]]()
        self._pieces = {span: index for index, span in enumerate(self._spans)}

    def ask(self, line: str) -> Answer:
        areas, words = self.state.territory.areas, line
        for area in areas:
            for prefix in (f"desk {area} ", f'desk "{area}" '):
                areas, words = ((area,), line.removeprefix(prefix)) if line.startswith(prefix) else (areas, words)
        decision, _ = decide_line(self.state, words, self._now, self.officer, areas, self._kernel)
        answer, self.state = decision.answer, decision.state
        self.steps, self.lines = self.steps + 1, self.lines + 1
        self._story.append((line, answer))
        # With a rule missing, others may meet what they were never meant to. A live desk grants nothing then.
        if answer.code == SYNTAX or (answer.code == FAULT and not self._kernel):
            raise Hazard("no-fault", answer.message)
        if answer.ok:
            self.accepted.append(words)
        for event in decision.events:
            self.officer = event.offer.incoming if isinstance(event, DeskAccepted) else self.officer
        return answer

    def tell(self, kind: str, deed: str) -> None:
        self.deeds[kind] += 1
        self.steps += 1
        self._story.append((deed, None))

    def held_for(self, name: str) -> set[int]:
        """Its own claim, and that of any order which is its own or names it."""
        state = self.state
        if self._seen is not state.ledger:
            self._seen, self._held = state.ledger, {}
        if name not in self._held:
            orders = (order.id for order in state.orders.values() if name == order.train or name in order.assisting)
            self._held[name] = {self._pieces[span] for holder in (name, *orders) for span in state.track_of(holder)}
        return self._held[name]

    def held_by_others(self, name: str) -> Collection[int]:
        track = tuple(
            span for claim in self.state.ledger.claims.values() if claim.train != name for span in claim.track
        )
        return {index for index in self._chart.inside if shared([self._spans[index]], track)}

    def closed(self) -> set[int]:
        return {self._pieces[span] for closure in self.state.closures for span in closure.track}

    def longest(self, names: Collection[str]) -> int:
        return sum(self.state.trains[name].measure.most for name in names)

    def rules_out(self, name: str, stretch: Stretch) -> bool:
        """Whether the desk believes that the body cannot be on all of those metres."""
        believed = consist_could_be_on(self.state, self.state.trains[name])
        return not all(covers(believed, self._span(part)) for part in stretch if not self._chart.piece(part).outside)

    def vehicles_over(self, stretch: Stretch, said: Said | None) -> list[str]:
        """The numbers that the desk could be using for vehicles that lie there, and were said to."""
        spans = [self._span(part) for part in stretch if not self._chart.piece(part).outside]
        meant = {self._span(part) for part in self._chart.meanings(said)} if said else set()
        vehicles = [each for each in self.state.trains.values() if not each.loco]
        vehicles = [each for each in vehicles if each.doubt is not None or _as_span(each.place) in meant or not said]
        return [each.number for each in vehicles if all(covers(self._allowed_for(each), span) for span in spans)]

    def _allowed_for(self, body: Train) -> Track:
        closures = (each for each in self.state.closures if each.train == body.number)
        return (*body.under, *(span for each in closures for span in each.track))

    def describe(self, piece: int) -> str:
        return self.state.territory.elements[self._spans[piece]].name

    def story(self) -> list[Move]:
        """With each code as a scenario writes it."""
        names: dict[str, str] = {}
        moves = []
        for text, answer in self._story:
            if answer is None:
                moves.append(Move(text, to_desk=False))
                continue
            moves.append(Move(" ".join(names.get(word, word) for word in text.split(" "))))
            names |= {code: written_code(answer.id or "", name) for name, code in answer.codes.items()}
        return moves

    def _span(self, part: Part) -> Span:
        whole, rising = self._spans[part.piece], part if part.step & 1 else part.turned()
        return Span(whole.line, whole.start + rising.start, whole.start + rising.end, whole.road)


def _as_span(place: Place) -> Span:
    return place.span if place.metre is None else evolve(place.span, start=place.metre, end=place.metre)
