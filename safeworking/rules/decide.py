"""The one function through which every change passes."""

from collections.abc import Callable, Mapping
from typing import Any

from safeworking.rules import commands as c
from safeworking.rules.apply import post
from safeworking.rules.authorities import train_order
from safeworking.rules.catalogue import Rule
from safeworking.rules.events import ClaimAdmitted, ClaimPassed, Event, Ruling
from safeworking.rules.procedure import compiling_two_way as two_way_order
from safeworking.rules.procedure import compiling_work as occupancy
from safeworking.rules.procedure import control_areas as areas
from safeworking.rules.procedure import ending_an_order as order_ending
from safeworking.rules.procedure import handover, issuing, lost_codes, piloting, readback, worksites
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track import blocks, restrictions
from safeworking.rules.track import revised_territory as adopting
from safeworking.rules.track.ledger import Ledger, LedgerError
from safeworking.rules.trains import dividing as vehicles
from safeworking.rules.trains import entering as trains
from safeworking.rules.trains import establishing
from safeworking.rules.trains import positions as reports
from safeworking.rules.trains.refused_reports import heeded
from safeworking.rules.whereabouts import review
from safeworking.rules.whereabouts.guard import require_held
from safeworking.rules.whereabouts.strays import run_into_shunts
from safeworking.territory.places import PlaceError, Trouble

_RULINGS: Mapping[type[c.Command], Callable[[State, Any], Ruling]] = {
    c.Tick: occupancy.tick,
    c.Review: review.review,
    c.EnterTrain: trains.enter,
    c.RemoveTrain: trains.remove,
    c.ReportPosition: reports.position,
    c.ReportClear: reports.clear,
    c.CompileTrainOrder: train_order.compile_order,
    c.CompileTwoWayOrder: two_way_order.compile_order,
    c.CompileShuntOrder: two_way_order.compile_shunt,
    c.Depart: piloting.depart,
    c.ReleasePilot: piloting.release,
    c.Divide: vehicles.divide,
    c.AmendTrain: trains.amend,
    c.Establish: establishing.establish,
    c.PlaceBlock: blocks.place,
    c.Unblock: blocks.unblock,
    c.Lift: restrictions.lift,
    c.Extend: worksites.extend,
    c.Protect: worksites.protect,
    c.Note: worksites.note,
    c.HandOver: handover.hand_over,
    c.OfferDesk: handover.offer_desk,
    c.AcceptDesk: handover.accept_desk,
    c.Override: lost_codes.override,
    c.CompileOccupancy: occupancy.compile_toa,
    c.EndOccupancy: occupancy.end,
    c.Assure: issuing.assure,
    c.Agree: areas.agree,
    c.Adopt: adopting.adopt,
    c.Issue: issuing.issue,
    c.ReadBack: readback.read_back,
    c.Authorise: issuing.authorise,
    c.EndOrder: order_ending.end,
    c.Restrict: restrictions.restrict,
    c.Advise: restrictions.advise,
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
            return (*overruns, *run_into_shunts(state, overruns)) or finding
        if finding is not None:
            events.append(finding)
    vet(state.ledger, events)
    events += [*run_into_shunts(state, events)]
    require_held(state, events)
    if events and state.offers and not isinstance(command, c.OfferDesk | c.AcceptDesk):
        events += handover.outdated(state, tuple(events))
    return tuple(events)


def ruling(state: State, command: c.Command) -> Ruling:
    """Every check on a command, in order, and then its events."""
    try:
        yield from _RULINGS[type(command)](state, command)
    except Refused as stop:
        yield stop.refusal
    except PlaceError as error:
        parties = tuple(getattr(command, key) for key in ("id", "train", "holder") if hasattr(command, key))
        yield Refusal(_PLACE_RULES[error.trouble], error.cause, error.advice, parties, error.place)


def vet(ledger: Ledger, events: list[Event]) -> None:
    """The last guard on claims: whatever the rules concluded, none goes in beside one that it clashes with."""
    for event in events:
        ledger = post(ledger, event)
        if isinstance(event, ClaimAdmitted | ClaimPassed):
            claim = event.claim if isinstance(event, ClaimAdmitted) else event.heir
            if clashes := ledger.clashes(claim, ledger.sharing(claim.holder)):
                raise LedgerError(f"{claim.holder} would clash with {clashes[0].holder}")
