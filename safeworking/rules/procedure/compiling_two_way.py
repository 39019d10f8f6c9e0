"""A new Special, Work Train or Shunt Order, and the guards that those share."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, TypeVar

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import CompileShuntOrder, CompileTwoWayOrder
from safeworking.rules.events import ClaimAdmitted, Event, OrderCompiled, RearRecorded
from safeworking.rules.procedure.machine import guard
from safeworking.rules.procedure.requests import ProposedOrder
from safeworking.rules.records.authorities import PREFIXES, Order, TwoWayOrder
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Condition
from safeworking.rules.records.lookup import find_block, find_crewed, find_train, refuse, require_recorded
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal, first_of
from safeworking.rules.track.clashes import require_unassisted
from safeworking.rules.track.ledger import Basis, Claim, Grounds, Use
from safeworking.rules.track.restrictions import restrictions_on
from safeworking.rules.whereabouts.extent import movable
from safeworking.rules.whereabouts.setting_out import starting_place
from safeworking.territory.planning import offset_on, two_way
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import meets, together
from safeworking.text import listed

T_co = TypeVar("T_co", bound=TwoWayOrder, covariant=True)
C_co = TypeVar("C_co", bound=CompileTwoWayOrder | CompileShuntOrder, covariant=True)


class NewTwoWayOrder(ProposedOrder[T_co, C_co]):
    @property
    def named(self) -> tuple[str, ...]:
        """The other bodies that the NCO named."""
        raise NotImplementedError

    def look_up_names(self) -> None:
        find_crewed(self.state, self.command.train)
        for number in self.named:
            find_train(self.state, number)
        for join in self.command.joins:
            require_recorded(self.state, join.toa)
        for id in self.command.over:
            find_block(self.state, id)

    def terms(self) -> dict[str, Any]:
        """The fields that every two-way order has."""
        command = self.command
        return {
            "id": self.state.next_id(PREFIXES[command.use]),
            "train": self.train.number,
            "set_out_from": self.train.under,
            "joined": tuple(dict.fromkeys(join.toa for join in command.joins)),
            "over": tuple(dict.fromkeys(command.over)),
            "pilot": command.pilot,
            "instructions": command.instructions,
        }

    @property
    def assisted(self) -> list[Train]:
        return [self.state.trains[number] for number in self.authority.assisting]

    @property
    def moved(self) -> list[Train]:
        return [self.train, *(other for other in self.assisted if reaches(self.state, self.authority, other))]

    @cached_property
    def claim(self) -> Claim:
        """Coupled up, the order moves all of another train, whose tail may lie outside the limits."""
        order, under = self.authority, elements_of(self.state.territory, together(*(each.under for each in self.moved)))
        return Claim(order.id, order.use, together(order.elements, under), order.train)

    @cached_property
    def grounds(self) -> Grounds:
        order = self.authority
        grounds = dict.fromkeys(order.joined, Basis.JOINED) | dict.fromkeys(order.over, Basis.OVER_BLOCK)
        for other in self.assisted:
            grounds[other.number] = Basis.ASSIST if other.condition is Condition.RESERVED else Basis.ALONGSIDE
        return grounds

    def events(self) -> Iterator[Event | None]:
        yield OrderCompiled(evolve(self.authority, speeds=restrictions_on(self.state, self.track)))
        yield ClaimAdmitted(self.claim, self.grounds)
        if self.train.rear:
            yield RearRecorded(self.train.number, None)


class NewAlternativeOrder(NewTwoWayOrder[T_co, CompileTwoWayOrder]):
    @property
    def named(self) -> tuple[str, ...]:
        return self.command.assist

    def particulars(self) -> dict[str, Any]:
        command = self.command
        stands = starting_place(self.state, self.train, command.start, command.to)
        limits = two_way(self.state.territory, stands, command.start, command.to, command.via)
        return {**self.terms(), "limits": limits, "stood": stands, "assisting": tuple(dict.fromkeys(command.assist))}


AnyTwoWay = NewTwoWayOrder[TwoWayOrder, CompileTwoWayOrder | CompileShuntOrder]


@guard(Rule.PILOT)
def pilot_named(new: AnyTwoWay) -> Refusal | None:
    """Only a pilot knows where the workers are, so one takes the train into the work (CNWT 304, CNWT 314)."""
    order = new.authority
    if order.pilot or not order.joined:
        return None
    cause = f"Train {order.train} must be piloted into and within {listed(order.joined)}."
    return new.refuse(Rule.PILOT, cause, "Ask who will pilot it, and add: pilot NAME.", *order.joined)


@guard(Rule.NO_RETURN)
def not_back_to_the_worksite(new: AnyTwoWay) -> Refusal | None:
    """A train gave up its pilot on its word that it would not return (CNWT 314)."""
    order = new.authority
    for work in filter(None, map(new.state.occupancies.get, order.joined)):
        if order.train in work.passed and meets(order.pieces, work.ground):
            cause = f"Train {order.train} passed the worksite of {work.id} on the word that it would not return."
            advice = f"Keep its limits clear of the worksite, or wait until {work.id} is fulfilled."
            return new.refuse(Rule.NO_RETURN, cause, advice, work.id, work.holder, place=work.limits)
    return None


@guard(Rule.LIMITS_INCLUDE_TRAIN)
def train_within_limits(new: AnyTwoWay) -> Refusal | None:
    """A train outside its limits would have no authority to reach them (project design)."""
    order, train = new.authority, new.train
    if train.place.span in order.yard or offset_on(new.state.territory, order.limits.route, order.stood) is not None:
        return None
    cause = f"Train {train.number} stands at {train.place}, outside {order.limits}."
    advice = "Bring it there on a Train Order." if order.yard else f"Make {train.place} a limit, or name it with via."
    return new.refuse(Rule.LIMITS_INCLUDE_TRAIN, cause, advice, place=train.place)


@guard(Rule.ASSIST_DISABLED)
def assists_only_the_disabled(new: AnyTwoWay) -> Refusal | None:
    """A sound train is approached only to shunt on to it, or by one that already shares its track (CNSY 508)."""
    return first_of(require_approachable(new.state, new.authority, other) for other in new.assisted)


@guard(Rule.ONE_RESCUER)
def no_other_order_could_move_them(new: AnyTwoWay) -> Refusal | None:
    """Two orders that could each move one train could move it toward each other (project design)."""
    if refusal := first_of(require_unassisted(new.state, each) for each in (new.train, *new.assisted)):
        return refusal
    for other in new.assisted:
        if own := new.state.order_of(other.number):
            cause = f"Train {other.number} still has {own.id}, from {own.limits}."
            advice = f"Cancel {own.id} first." + " That reserves its track." * other.disabled
            return new.refuse(Rule.ONE_RESCUER, cause, advice, own.id, other.number, place=other.place)
    return None


@guard(Rule.NAMED_TRAIN_IN_LIMITS)
def reaches_those_it_names(new: AnyTwoWay) -> Refusal | None:
    """A name that is nowhere near the limits means that one or the other is wrong (project design)."""
    state, order = new.state, new.authority
    for other in new.assisted:
        if not (meets(new.track, state.track_of(other.number)) or state.ledger.basis(order.train, other.number)):
            cause = f"{order.id} does not reach any track that {other.called} holds."
            advice = f"Extend its limits to {other.place}, or leave {other.number} out."
            return new.refuse(Rule.NAMED_TRAIN_IN_LIMITS, cause, advice, other.number, place=other.place)
    return None


def reaches(state: State, order: Order, train: Train) -> bool:
    return meets(order.elements, train.under) or train in movable(state, order)


def require_approachable(state: State, order: Order, other: Train) -> Refusal | None:
    beside = order.use is Use.SHUNT_ORDER or state.ledger.basis(order.train, other.number) is not None
    if other.number == order.train:
        cause, advice = f"Train {other.number} cannot assist itself.", "Name only other trains."
    elif other.disabled or beside:
        return None
    else:
        cause = f"Train {other.number} has not been reported disabled."
        advice = f"If it has failed, enter: disabled {other.number} at PLACE."
    return refuse(order, Rule.ASSIST_DISABLED, cause, advice, other.number, place=other.place)
