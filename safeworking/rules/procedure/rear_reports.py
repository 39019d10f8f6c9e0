"""A crew's word that the whole of its train is past a point."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TypeVar

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import ReleasePilot, ReportClear
from safeworking.rules.events import Advanced, ClaimEnded, ClaimNarrowed, ClaimPassed, Event
from safeworking.rules.procedure.declarations import require_lead_loco
from safeworking.rules.procedure.machine import Finding, Instead, guard
from safeworking.rules.procedure.requests import Request
from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Rear, Train
from safeworking.rules.records.codes import quoted
from safeworking.rules.records.lookup import refuse
from safeworking.rules.records.next_order import running
from safeworking.rules.refusal import Refusal, counted
from safeworking.rules.whereabouts import evidence, rears
from safeworking.rules.whereabouts.extent import elements_open_to
from safeworking.territory.layout import Location
from safeworking.territory.places import Km, Place, find_location, km_of
from safeworking.territory.routes import clearances
from safeworking.territory.track import Leg, together
from safeworking.text import listed

C_co = TypeVar("C_co", bound=ReportClear | ReleasePilot, covariant=True)


class RearReport(Request[Order, C_co]):
    @property
    def train(self) -> Train:
        return self.state.trains[self.authority.train]

    @cached_property
    def journey(self) -> Order:
        """The order, with any next one that is in force."""
        return running(self.state, self.authority.train) or self.authority

    @property
    def said(self) -> object:
        raise NotImplementedError

    @cached_property
    def rear(self) -> Rear | None:
        """None, if the words fit no one place on the route."""
        raise NotImplementedError

    @property
    def heading(self) -> Rear | None:
        """The rear, for the purpose of finding where the head must be."""
        return self.rear


class Clearance(RearReport[ReportClear]):
    @property
    def said(self) -> object:
        return self.command.of

    def may_not_have_left(self) -> bool:
        raise NotImplementedError


class ClearOfALocation(Clearance):
    @cached_property
    def location(self) -> Location:
        return find_location(self.state.territory, str(self.command.of))

    @cached_property
    def coded(self) -> Mapping[str, int]:
        return clearances(self.state.territory, self.authority.limits.route)

    @property
    def ahead(self) -> tuple[Leg, ...]:
        return self.authority.limits.route.legs[self.coded[self.location.name] + 1 :]

    @cached_property
    def rear(self) -> Rear:
        return Rear(self.ahead[0], self.ahead[0].entry)

    def may_not_have_left(self) -> bool:
        return rears.may_be_leaving(self.state, self.journey, self.train, self.location, self.rear)

    def events(self) -> Iterator[Event | None]:
        state, order, train = self.state, self.authority, self.train
        yield from evidence.rear_past(state, train, self.rear)
        needed = {*(leg.span for leg in self.ahead), *elements_open_to(state, evolve(train, rear=self.rear))}
        donors = (order.id, order.after) if order.after else (order.id,)
        track = together(needed.intersection(together(*map(state.track_of, donors))))
        if order.after:
            yield Advanced(order.after, "fulfil")
            yield ClaimPassed(donors, evolve(state.ledger.claims[order.id], track=track))
        yield ClaimNarrowed(order.id, track)
        if train.number in state.ledger.claims:
            # Its last order may have left it track that this one does not hold.
            own = together(needed.intersection(state.track_of(train.number)).difference(track))
            yield ClaimNarrowed(train.number, own) if own else ClaimEnded(train.number)


class ClearOfAKm(Clearance):
    @cached_property
    def authority(self) -> Order:
        """A km may be reported on either of a train's two orders."""
        named = self.state.orders[self.command.id]
        return running(self.state, named.train) or named

    @property
    def said(self) -> Km:
        assert isinstance(self.command.of, Km)
        return self.command.of

    @cached_property
    def passes(self) -> dict[int, Place]:
        return rears.on_the_route(self.state, self.journey, self.said)

    @cached_property
    def rear(self) -> Rear | None:
        if len(self.passes) != 1:
            return None
        [place] = self.passes.values()
        return Rear(self.journey.limits.route.leg(place.span), place.metre or 0)

    def may_not_have_left(self) -> bool:
        return rears.says_nothing_new(self.state, self.journey, self.train, self.said, self.passes)

    def events(self) -> Iterator[Event | None]:
        if self.rear:
            yield from evidence.rear_past(self.state, self.train, self.rear)


@guard(Rule.KNOWN_PLACE, Rule.CODED_LOCATION, essential=True)
def location_is_coded(report: ClearOfALocation) -> Refusal | None:
    """The train can be clear only of a yard that its order takes it right through (project design)."""
    name, coded = report.location.name, report.coded
    if name in coded:
        return None
    cause = f"{report.authority.id} does not run clear of {name}" + (f", only of {listed(coded)}." if coded else ".")
    advice = f"Ask where the train is, and enter: position {report.train.number} at PLACE."
    return report.refuse(Rule.CODED_LOCATION, cause, advice, place=name)


@guard(Rule.LOCATION_CODE)
def location_code(report: ClearOfALocation) -> Refusal | None:
    """This frees track, so it takes the code that only this crew has for this location (project design)."""
    order, name, code = report.authority, report.location.name, report.command.code
    if quoted(order.seals, name, code):
        return None
    cause = f"{'That is not' if code else 'This needs'} the code of {order.id} for {name}."
    advice = "Ask the crew which location the train has cleared, and for the code beside it."
    return counted(report.refuse(Rule.LOCATION_CODE, cause, advice, place=name), order.id, code)


@guard(Rule.KNOWN_PLACE, Rule.EXACT_PLACE, essential=True)
def km_fits_one_place(report: RearReport[ReportClear | ReleasePilot]) -> None:
    """The desk never guesses which line was meant (project design)."""
    _ = report.heading


@guard(Rule.LEAD_LOCO)
def lead_loco(report: RearReport[ReportClear | ReleasePilot]) -> Refusal | None:
    """A km has no code, so the locomotive's number shows which train is calling (project design)."""
    return require_lead_loco(report.authority, report.train, report.command.loco, report.said)


@guard(Rule.CLEAR_FREES, essential=True)
def past_where_it_set_out(report: Clearance) -> Instead | None:
    """Words that could be true of a train which has only drawn forward free nothing (project design)."""
    return Instead((evidence.unmoved(report.train),)) if report.may_not_have_left() else None


@guard(Rule.OVERRUN, Rule.REAR_FORWARD, essential=True)
def rear_is_on_the_route(report: ClearOfAKm) -> Finding:
    """A rear that is off the route, and not merely behind its start, raises the alarm (project design)."""
    order = report.authority
    if report.rear:
        return None
    if overran := rears.off_the_route(report.state, order, report.train, report.said):
        return Instead(overran.events)
    cause = f"{report.said} is behind {order.limits.start}, where {order.id} starts."
    return report.refuse(Rule.REAR_FORWARD, cause, "Check the km with the crew.", place=report.said)


@guard(Rule.OVERRUN, essential=True)
def head_within_its_limit(report: RearReport[ReportClear | ReleasePilot]) -> Instead | None:
    """A rear that leaves no room for the train short of its limit raises the alarm (project design)."""
    overran = report.heading and rears.head_beyond_limit(report.state, report.journey, report.train, report.heading)
    return Instead(overran.events) if overran else None


@guard(Rule.REAR_FORWARD)
def rear_goes_forward(report: Clearance) -> Refusal | None:
    """A train on a Train Order does not go back, so one of the two reports is wrong (project design)."""
    route, train, last = report.journey.limits.route, report.train, report.train.rear
    if last is None or (reached := route.offset(last.leg.span, last.metre)) is None or _along(report) >= reached:
        return None
    place = km_of(report.state.territory, last.leg.span, last.metre)
    cause = f"The rear of train {train.number} has already been reported further on, at {place}."
    advice = f"Check with the crew. If it has set back, enter: position {train.number} at PLACE."
    return refuse(report.journey, Rule.REAR_FORWARD, cause, advice, place=place)


@guard(Rule.DISABLED_STAYS)
def failed_train_stays_put(report: Clearance) -> Refusal | None:
    """One code must not free the place where the desk has a failed train (project design)."""
    train = report.train
    head = report.journey.limits.route.offset(train.place.span, train.place.metre) or 0
    if not train.disabled or _along(report) <= head:
        return None
    cause = f"Train {train.number} is recorded as disabled at {train.place}, short of there."
    advice = f"If it has moved, first enter: position {train.number} at PLACE."
    return refuse(report.journey, Rule.DISABLED_STAYS, cause, advice, place=train.place)


def _along(report: Clearance) -> int:
    rear = report.rear
    return (report.journey.limits.route.offset(rear.leg.span, rear.metre) or 0) if rear else 0
