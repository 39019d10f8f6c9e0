"""The kernel with some rules taken out. This exists only here: `decide` itself has no such switch."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache

from attrs import evolve

from safeworking.errors import InputError
from safeworking.rules import events as e
from safeworking.rules.authorities.machines import MACHINES, Machines
from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Authorise, Command, EndOrder, Establish, ReportClear
from safeworking.rules.decide import aftermath, ruling
from safeworking.rules.records.bodies import Cause
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.ledger import Use
from safeworking.rules.trains.refused_reports import heeded
from safeworking.text import did_you_mean, excerpt, fold
from safeworking.verification.claims import EVENT

Without = frozenset[Rule]
Rewrite = Callable[[State, Command, e.Event], Iterator[e.Event]]

_READING = "Without it the command has no meaning, so there is nothing to carry out."
_RECORD = "It keeps the record truthful. The same track is held either way."
_PEOPLE = "It governs what people say or check, which the physical world does not model."

# The rules that no safety claim rests on alone, and why. Every other rule must yield a counterexample.
PROCEDURAL: Mapping[Rule, str] = {
    **dict.fromkeys(
        (
            *(Rule.KNOWN_PARTY, Rule.APPLICABLE, Rule.NEW_NUMBER, Rule.KNOWN_PLACE, Rule.EXACT_PLACE),
            *(Rule.THROUGH_ROUTE, Rule.ONE_ROUTE, Rule.ENTER_ON_ROAD, Rule.CODED_LOCATION),
            *(Rule.WORKSITE_IN_LIMITS, Rule.ENDING_PLACE, Rule.RECOVER_ASSISTED),
        ),
        _READING,
    ),
    **dict.fromkeys((Rule.AT_LIMIT, Rule.SHORT_OF_LIMIT, Rule.NAMED_TRAIN_IN_LIMITS, Rule.FITS_ROAD), _RECORD),
    **dict.fromkeys((Rule.STATED_REASON, Rule.ASSURANCES, Rule.DEPARTURE, Rule.OVERDUE), _PEOPLE),
    **dict.fromkeys(
        (Rule.RESTRICTION_ADVISED, Rule.LATE_RESTRICTION, Rule.RESTRICTIONS_PRINTED),
        "It is about speed, which the physical world does not model.",
    ),
    **dict.fromkeys(
        (Rule.RESERVED_TRACK, Rule.ASSIST_DISABLED),
        "It gives the more exact refusal for track that exclusive-track would refuse anyway.",
    ),
    Rule.LIMITS_INCLUDE_TRAIN: "A crew outside its limits cannot move, and its train still holds the track under it.",
    **dict.fromkeys(
        (Rule.DISABLED_STAYS, Rule.FRONT_PORTION, Rule.COLLECTED_LENGTH, Rule.LENGTHS_ADD_UP),
        "It questions a report that a truthful crew would not make.",
    ),
    **dict.fromkeys(
        (
            Rule.KNOWN_NUMBER,
            Rule.CURRENT_SUMMARY,
            Rule.RELIEF_CONFIRMS,
            Rule.PILOT_STAYS,
            Rule.WRONG_CODES,
            Rule.OVERRIDE,
        ),
        _PEOPLE,
    ),
    **dict.fromkeys(
        (Rule.PROTECTION_KIT, Rule.PROTECTION_DISTANCE, Rule.PROTECTION_EVERY_ENTRY, Rule.WRONG_DIRECTION),
        "Track signals are a second defence, against a movement that the authorities already forbid or announce.",
    ),
    Rule.UNDISTURBED: "A searched railway is never revised. A property test covers it, and audit checks each adoption.",
    Rule.REAR_FORWARD: "A rear that moved back would only hold more track.",
    Rule.WITHIN_TOA: "It limits what a Work Train Order is used for. The order holds its track either way.",
    **dict.fromkeys(
        (Rule.OVERRUN, Rule.STAYS_IN_WORK), "It answers a crew that has broken the terms of the physical claims."
    ),
}
# No listed cast does what these guard against, so they are taken out in the trials.
BY_TRIAL = frozenset((Rule.CLEAR_WAY, Rule.OVERRUN_IN_TOW, Rule.MAY_BE_MOVED, Rule.UNKNOWN_LENGTH))


def rules_named(name: str) -> Without:
    """A rule's id, or a code, which stands for every rule that gives it."""
    by_id = frozenset(rule for rule in Rule if rule.id == name)
    rules = by_id or frozenset(rule for rule in Rule if fold(name) in (fold(rule.id), fold(rule.code) or None))
    if not rules:
        known = {name for rule in Rule for name in (rule.id, rule.code) if name}
        hint = did_you_mean(name, known) or "Give a rule's id or its code, such as exclusive-track or OVERLAP."
        raise InputError(f"There is no rule {excerpt(name)}. {hint}")
    return rules


@cache
def machines_without(without: Without) -> Machines:
    return {use: machine.without(without) for use, machine in MACHINES.items()}


def decide_without(without: Without, state: State, command: Command) -> Refusal | tuple[e.Event, ...]:
    """Like `decide`, less the rules named and the last guards, which would stand in for them.

    A guard is taken out of its machine. A command about a train or the track has none, so its refusal is passed over.
    """
    if Rule.LEFT_STANDING in without and isinstance(command, EndOrder) and _is_silent_shunt(state, command):
        command = evolve(command, left=())
    events: list[e.Event] = []
    waived = None
    for finding in ruling(state, command, machines_without(without)):
        if isinstance(finding, Refusal):
            waived = finding
            if finding.rule not in without:
                events = list(heeded(state, command, finding))
                break
        elif finding is not None:
            events.append(finding)
    if waived and not events:
        return waived  # it is refused, or could not be read any further
    events += aftermath(state, events)
    for rule in without & _REWRITES.keys():
        events = [changed for event in events for changed in _REWRITES[rule][1](state, command, event)]
    return tuple(events)


def rewrites_events(without: Without, taken: tuple[tuple[str, str], ...]) -> bool:
    return any((EVENT, _REWRITES[rule][0].__name__) in taken for rule in without & _REWRITES.keys())


def _is_silent_shunt(state: State, command: EndOrder) -> bool:
    """A desk that does not ask what is left takes it that nothing is."""
    return command.left is None and command.id in state.orders and bool(state.orders[command.id].yard)


def _skips_steps(state: State, command: Command, event: e.Event) -> Iterator[e.Event]:
    if isinstance(command, Authorise) and (authority := state.live(command.id)):
        skipped = {Status.COMPILED: ("issue", "readback"), Status.ISSUED: ("readback",)}
        yield from (e.Advanced(command.id, trigger) for trigger in skipped.get(authority.status, ()))
    yield event


def _holds_only_its_train(state: State, _: Command, event: e.Event) -> Iterator[e.Event]:
    if isinstance(event, e.ClaimAdmitted) and (train := state.trains.get(event.claim.train or "")):
        event = evolve(event, claim=evolve(event.claim, track=train.under))
    yield event


def _frees_one_element_more(state: State, command: Command, event: e.Event) -> Iterator[e.Event]:
    if isinstance(command, ReportClear) and isinstance(event, e.ClaimNarrowed):
        ahead = [span for span in state.orders[event.holder].limits.route.elements if span in event.track]
        event = evolve(event, track=tuple(span for span in event.track if span != ahead[0] or len(ahead) == 1))
    yield event


def _keeps_only_its_head(state: State, command: Command, event: e.Event) -> Iterator[e.Event]:
    if isinstance(command, EndOrder) and isinstance(event, e.ClaimPassed) and event.heir.use is Use.STANDING:
        places = (each.place for each in ruling(state, command) if isinstance(each, e.TrainLocated))
        event = evolve(event, heir=evolve(event.heir, track=(next(places).span,)))
    yield event


def _reserves_nothing(_: State, __: Command, event: e.Event) -> Iterator[e.Event]:
    yield evolve(event, heir=evolve(event.heir, use=Use.STANDING)) if isinstance(event, e.ClaimPassed) else event


def _prints_no_speeds(_: State, __: Command, event: e.Event) -> Iterator[e.Event]:
    yield evolve(event, order=evolve(event.order, speeds=())) if isinstance(event, e.OrderCompiled) else event


def _frees_the_first_at_once(state: State, command: Command, event: e.Event) -> Iterator[e.Event]:
    yield event
    if isinstance(command, Authorise) and (order := state.orders.get(command.id)) and order.after:
        yield e.ClaimNarrowed(order.after, state.orders[order.after].limits.route.elements[-1:])


def _vehicles_hold_nothing(_: State, __: Command, event: e.Event) -> Iterator[e.Event]:
    if isinstance(event, e.ClaimAdmitted) and event.claim.use is Use.VEHICLES:
        event = evolve(event, claim=evolve(event.claim, track=()))
    yield event


def _reopens_only(_: State, command: Command, event: e.Event) -> Iterator[e.Event]:
    if isinstance(event, e.Reopened) or not isinstance(command, Establish):
        yield event


def _hands_over_at_once(_: State, __: Command, event: e.Event) -> Iterator[e.Event]:
    yield from (event, e.Relieved(event.id)) if isinstance(event, e.ReliefNamed) else (event,)


def _moves_nothing_unnamed(state: State, command: Command, event: e.Event) -> Iterator[e.Event]:
    named = state.orders[command.id].assisting if isinstance(command, EndOrder) else ()
    if isinstance(event, e.TrainBounded) and event.train in named:
        event = evolve(event, under=state.trains[event.train].under, doubt=None)
    if isinstance(event, e.ClaimAdmitted) and event.claim.holder in named:
        is_spoken_for = isinstance(command, EndOrder) and (command.left or command.leaving)
        event = event if is_spoken_for else evolve(event, claim=state.ledger.claims[event.claim.holder])
    yield event


def _takes_the_least(_: State, __: Command, event: e.Event) -> Iterator[e.Event]:
    if isinstance(event, e.TrainAmended) and event.bounds and event.loco:
        event = evolve(event, length=event.bounds.least, bounds=None)
    yield event


def _closing_not_for(cause: Cause) -> Rewrite:
    return lambda _, __, event: iter(() if isinstance(event, e.Overran) and event.closure.cause is cause else (event,))


def _dropping(kind: type[e.Event]) -> Rewrite:
    return lambda _, __, event: iter(() if isinstance(event, kind) else (event,))


# A rule that refuses nothing is taken out by undoing what it does. Each matters only beside one kind of event.
_REWRITES: Mapping[Rule, tuple[type[e.Event], Rewrite]] = {
    Rule.LIFECYCLE: (e.Advanced, _skips_steps),
    Rule.OVERDUE: (e.FellOverdue, _dropping(e.FellOverdue)),
    Rule.LATE_RESTRICTION: (e.RestrictionMissed, _dropping(e.RestrictionMissed)),
    Rule.OVERRUN: (e.Overran, _dropping(e.Overran)),
    Rule.OVERRUN_IN_TOW: (e.Overran, _closing_not_for(Cause.IN_TOW)),
    Rule.STAYS_IN_WORK: (e.Overran, _closing_not_for(Cause.DEPARTED)),
    Rule.MAY_BE_MOVED: (e.TrainBounded, _moves_nothing_unnamed),
    Rule.UNKNOWN_LENGTH: (e.TrainAmended, _takes_the_least),
    Rule.HELD_FROM_COMPILATION: (e.OrderCompiled, _holds_only_its_train),
    Rule.CLEAR_FREES: (e.ClaimNarrowed, _frees_one_element_more),
    Rule.KEEPS_COVER: (e.ClaimPassed, _keeps_only_its_head),
    Rule.RESERVATION: (e.ClaimPassed, _reserves_nothing),
    Rule.RECOVERY: (e.TrainAmended, _dropping(e.TrainAmended)),
    Rule.NEXT_ORDER: (e.Advanced, _frees_the_first_at_once),
    Rule.VEHICLES_HOLD: (e.TrainEntered, _vehicles_hold_nothing),
    Rule.ESTABLISHING: (e.Reopened, _reopens_only),
    Rule.NO_GAP: (e.ReliefNamed, _hands_over_at_once),
    Rule.RESTRICTIONS_PRINTED: (e.OrderCompiled, _prints_no_speeds),
}
