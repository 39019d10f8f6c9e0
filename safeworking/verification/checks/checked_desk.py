"""One line through the shipped parser, `decide` and `apply`, with every desk claim checked on the way."""

from collections.abc import Iterator
from datetime import UTC, datetime, time
from functools import lru_cache

from attrs import Factory, define, evolve, field, frozen

from safeworking.desk.clock import moved_on, opening_time
from safeworking.journal.entry import read_events, write_events
from safeworking.language.parser import at_desk, parse
from safeworking.language.words import split
from safeworking.language.writing import granting_lines
from safeworking.rules.apply import apply_all
from safeworking.rules.commands import Agree, Command, HandOver, Issue, Override, Tick
from safeworking.rules.decide import decide
from safeworking.rules.events import Event
from safeworking.rules.procedure.issuing import codes_needed
from safeworking.rules.procedure.lost_codes import noted
from safeworking.rules.records.codes import Seal
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.verification.checks.change import Change, written_code
from safeworking.verification.checks.states import state_breaches
from safeworking.verification.checks.steps import step_breaches
from safeworking.verification.claims import Breach, SafetyClaim
from safeworking.verification.knockouts import Without, decide_without

ANY_TIME = datetime(2026, 6, 1, tzinfo=UTC)


@frozen
class Result:
    after: State
    refusal: Refusal | None = None
    events: tuple[Event, ...] = ()
    breaches: tuple[Breach, ...] = ()


@lru_cache(maxsize=20_000)
def read(line: str, now: datetime = ANY_TIME) -> Command:
    area, words = at_desk(split(line))
    return parse(words, now, areas=(area,) if area else ())


def as_the_desk_puts_it(state: State, command: Command) -> Command:
    if isinstance(command, Issue | HandOver | Override):
        command = evolve(command, seals={name: _seal(command.id, name) for name in codes_needed(state, command)})
    if state.territory.areas and isinstance(command, Issue | Agree) and not command.areas:
        command = evolve(command, areas=state.territory.areas)  # as in a scenario, the one desk controls them all
    return command


def attempt(state: State, command: Command, without: Without = frozenset()) -> Result:
    """The claims about the new state itself are left to `arrival_breaches`, since many steps may reach it."""
    command, copy = as_the_desk_puts_it(state, command), _contents(state)
    try:
        outcome = decide_without(without, state, command) if without else decide(state, command)
        if isinstance(outcome, Refusal):
            changed = Breach(SafetyClaim.REFUSAL_INERT, f"The refusal {outcome.code} changed the state.")
            events = tuple(noted(outcome))
            after = apply_all(state, events)
            return Result(after, outcome, events, () if copy == _contents(after) else (changed,))
        after = apply_all(state, outcome)
    except Exception as error:
        # With a rule missing, others may meet what they were never meant to. A live desk grants nothing then.
        return Result(state, breaches=() if without else (Breach(SafetyClaim.NO_FAULT, f"A rule raised {error!r}."),))
    return Result(after, None, outcome, tuple(step_breaches(Change(state, command, after))))


def arrival_breaches(before: State, events: tuple[Event, ...], after: State) -> Iterator[Breach]:
    yield from state_breaches(after)
    if apply_all(before, read_events(write_events(events))) != after:
        yield Breach(SafetyClaim.REPLAY, "The events, written as the journal writes them, replay to another state.")


@lru_cache(maxsize=1024)
def _seal(id: str, name: str) -> Seal:
    return Seal.of(written_code(id, name), "simulation")


def _contents(state: State) -> list[dict[object, object]]:
    mappings = (state.ledger.claims, state.ledger.joints, state.trains, state.orders, state.occupancies, state.blocks)
    return [dict(mapping.items()) for mapping in mappings]


@define
class SimulatedDesk:
    """A desk with real numbers and a moving clock, for one history."""

    state: State
    without: Without = frozenset()
    now: datetime = field(default=Factory(lambda self: opening_time(self.state.territory.zone), takes_self=True))

    def submit(self, line: str) -> Result:
        """Takes `grant` and `time` as a scenario does. The events and breaches are those of every step."""
        verb, _, rest = line.partition(" ")
        if verb == "time":
            self.now = moved_on(self.now, time.fromisoformat(rest), self.state.territory.zone)
            commands: list[Command] = [Tick(self.now)]
        else:
            commands = [
                read(each, self.now) for each in (granting_lines(self.state, rest) if verb == "grant" else [line])
            ]
        total = Result(self.state)
        for command in commands:
            result = attempt(self.state, command, self.without)
            breaches = (*total.breaches, *result.breaches, *arrival_breaches(self.state, result.events, result.after))
            total = Result(result.after, result.refusal, total.events + result.events, breaches)
            self.state = result.after
            if result.refusal or not result.events:
                break
        return total
