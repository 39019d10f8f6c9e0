"""Declaring an authority's machine with `transitions`, and running it.

The library's own triggers would change a model in place, and a failed condition gives no reason. So the kernel reads
its table out of the declared machine, and puts each guard to an immutable request.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, Generic, TypeVar

import transitions
from attrs import evolve, frozen

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Command
from safeworking.rules.events import Event, Ruling
from safeworking.rules.procedure.handshakes import Handshake
from safeworking.rules.procedure.requests import Request
from safeworking.rules.records.authorities import Assurance
from safeworking.rules.records.lifecycle import LIVE, Status
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.ledger import Use

R = TypeVar("R", bound=Request[Any, Any])
R_contra = TypeVar("R_contra", bound=Request[Any, Any], contravariant=True)

# Before an authority exists.
REQUESTED = "requested"
COMPILED, ISSUED, READ_BACK, IN_FORCE, FULFILLED, CANCELLED = Status
NOT_YET_IN_FORCE = (COMPILED, ISSUED, READ_BACK)


@frozen
class Instead:
    """The step is not taken, but what was reported must not be lost. These events are recorded in its place."""

    events: tuple[Event | None, ...]


Finding = Refusal | Instead | None


@frozen(eq=False)
class Guard(Generic[R_contra]):
    check: Callable[[R_contra], Finding]
    rules: tuple[Rule, ...]
    # Without it the command has no meaning. So nothing is checked after it objects, and it cannot be taken out.
    is_essential: bool = False
    # The assurances that it asks for.
    asks: tuple[Assurance, ...] = ()

    @property
    def name(self) -> str:
        return self.check.__name__

    @property
    def reason(self) -> str:
        return " ".join((self.check.__doc__ or "").partition("\n\n")[0].split())


def guard(*rules: Rule, essential: bool = False) -> Callable[[Callable[[R], Finding]], Guard[R]]:
    """A guard is named for what must be so. Its docstring gives the reason, and the source."""
    return lambda check: Guard(check, rules, essential)


def step(
    trigger: str,
    sources: str | Sequence[str],
    *,
    to: Status | None = None,
    then: type[R],
    guards: Sequence[Guard[R]] = (),
) -> dict[str, Any]:
    """One transition, as the library takes it."""
    names = [str(each) for each in ([sources] if isinstance(sources, str) else sources)]
    return {"trigger": trigger, "source": names, "dest": to and to.value, "conditions": list(guards), "after": then}


@frozen
class Step:
    trigger: str
    # None if the authority stays where it is.
    to: Status | None
    guards: tuple[Guard[Any], ...]
    request: type[Request[Any, Any]]

    def take(self, state: State, command: Command) -> Ruling:
        """Each objection in turn, and then the events. `decide` stops at the first, and a preview reads on."""
        request = self.request(state, command)
        for each in self.guards:
            finding = each.check(request)
            if isinstance(finding, Instead):
                yield from finding.events
                return
            if finding:
                yield finding
                if each.is_essential:
                    return
        yield from request.events()


@frozen
class Machine:
    use: Use
    # By the state that it is taken from, and its trigger.
    steps: Mapping[tuple[str, str], Step]
    handshakes: tuple[Handshake, ...]

    def sources(self, step: Step) -> list[str]:
        return [source for (source, _), each in self.steps.items() if each == step]

    def without(self, rules: Collection[Rule]) -> "Machine":
        """For the verifier, to see what each rule prevents. No desk runs one of these."""
        steps = dict(self.steps)
        if Rule.LIFECYCLE in rules:
            in_any_state = {(str(source), trigger): each for (_, trigger), each in steps.items() for source in LIVE}
            steps = in_any_state | steps
        for key, each in steps.items():
            kept = (one for one in each.guards if one.is_essential or not {*one.rules} <= {*rules})
            steps[key] = evolve(each, guards=tuple(kept))
        return evolve(self, steps=steps)


def declare(use: Use, *steps: dict[str, Any], handshakes: Sequence[Handshake]) -> Machine:
    states = [REQUESTED, *map(str, Status)]
    chart = transitions.Machine(model=None, states=states, initial=REQUESTED, auto_transitions=False)
    for each in steps:
        chart.add_transition(**each)
    moves = (
        (trigger, move)
        for trigger, event in chart.events.items()
        for each in event.transitions.values()
        for move in each
    )
    return Machine(
        use, {(str(move.source), trigger): _read(trigger, move) for trigger, move in moves}, tuple(handshakes)
    )


def _read(trigger: str, move: Any) -> Step:
    [request] = move.after
    return Step(trigger, move.dest and Status(move.dest), tuple(each.func for each in move.conditions), request)
