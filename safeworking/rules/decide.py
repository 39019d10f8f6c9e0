"""The one function through which every change passes."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from safeworking.rules import commands as c
from safeworking.rules.apply import post
from safeworking.rules.authorities.machines import MACHINES, Machines, step_for
from safeworking.rules.catalogue import Rule
from safeworking.rules.events import ClaimAdmitted, ClaimPassed, Event, Ruling
from safeworking.rules.procedure import deadlines, handover
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track import blocks, restrictions, revised_territory
from safeworking.rules.track.ledger import Ledger, LedgerError
from safeworking.rules.trains import dividing, entering, establishing, positions
from safeworking.rules.trains.refused_reports import heeded
from safeworking.rules.whereabouts import old_journal_review
from safeworking.rules.whereabouts.last_guard import require_held
from safeworking.rules.whereabouts.runaways import run_on
from safeworking.rules.whereabouts.strays import run_into_shunts
from safeworking.territory.places import PlaceError, Trouble

# The commands that are not about an authority. Every other is a step in that authority's machine.
_RULINGS: Mapping[type[c.Command], Callable[[State, Any], Ruling]] = {
    c.Tick: deadlines.tick,
    c.Review: old_journal_review.review,
    c.EnterTrain: entering.enter,
    c.AmendTrain: entering.amend,
    c.RemoveTrain: entering.remove,
    c.ReportPosition: positions.position,
    c.ReportRoll: positions.rolled,
    c.Divide: dividing.divide,
    c.Establish: establishing.establish,
    c.PlaceBlock: blocks.place,
    c.Unblock: blocks.unblock,
    c.Restrict: restrictions.restrict,
    c.Lift: restrictions.lift,
    c.OfferDesk: handover.offer_desk,
    c.AcceptDesk: handover.accept_desk,
    c.Adopt: revised_territory.adopt,
}

_PLACE_RULES = {
    Trouble.UNKNOWN: Rule.KNOWN_PLACE,
    Trouble.AMBIGUOUS_LIMIT: Rule.EXACT_PLACE,
    Trouble.NO_ROUTE: Rule.THROUGH_ROUTE,
    Trouble.AMBIGUOUS_ROUTE: Rule.ONE_ROUTE,
}


def decide(state: State, command: c.Command) -> Refusal | tuple[Event, ...]:
    """The first refusal, unless it hides an overrun, or the events. If a rule raises, there are no events to apply."""
    events: list[Event] = []
    for finding in ruling(state, command):
        if isinstance(finding, Refusal):
            overruns = heeded(state, command, finding)
            return (*overruns, *aftermath(state, overruns)) or finding
        if finding is not None:
            events.append(finding)
    vet(state.ledger, events)
    events += aftermath(state, events)
    require_held(state, events)
    if events and state.offers and not isinstance(command, c.OfferDesk | c.AcceptDesk):
        events += handover.outdated(state, tuple(events))
    return tuple(events)


def ruling(state: State, command: c.Command, machines: Machines = MACHINES) -> Ruling:
    """Every objection to a command, in order, and then its events."""
    try:
        if rule_on := _RULINGS.get(type(command)):
            yield from rule_on(state, command)
        else:
            yield from step_for(state, command, machines).take(state, command)
    except Refused as stop:
        yield stop.refusal
    except PlaceError as error:
        parties = tuple(getattr(command, key) for key in ("id", "train", "holder") if hasattr(command, key))
        yield Refusal(_PLACE_RULES[error.trouble], error.cause, error.advice, parties, error.place)


def aftermath(state: State, events: Sequence[Event]) -> list[Event]:
    """What any report implies for bodies that it does not name."""
    pushed = list(run_on(state, events))
    return [*pushed, *run_into_shunts(state, [*events, *pushed])]


def vet(ledger: Ledger, events: list[Event]) -> None:
    """The last guard on claims: whatever the rules concluded, none goes in beside one that it clashes with."""
    for event in events:
        ledger = post(ledger, event)
        if isinstance(event, ClaimAdmitted | ClaimPassed):
            claim = event.claim if isinstance(event, ClaimAdmitted) else event.heir
            if clashes := ledger.clashes(claim, ledger.sharing(claim.holder)):
                raise LedgerError(f"{claim.holder} would clash with {clashes[0].holder}")
