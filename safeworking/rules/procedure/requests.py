"""What the guards of a step are shown. A figure that several need is worked out once, when the first asks for it."""

from collections.abc import Iterator
from functools import cached_property
from typing import Generic, TypeVar, cast

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Command, Join
from safeworking.rules.events import Event
from safeworking.rules.records.authorities import Authority
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lookup import find_authority, find_crewed, refuse
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.ledger import Claim, Grounds
from safeworking.territory.track import Track

A_co = TypeVar("A_co", bound=Authority, covariant=True)
C_co = TypeVar("C_co", bound=Command, covariant=True)


class Request(Generic[A_co, C_co]):
    """A command about an authority."""

    def __init__(self, state: State, command: C_co) -> None:
        self.state, self.command = state, command

    @cached_property
    def authority(self) -> A_co:
        return cast(A_co, find_authority(self.state, getattr(self.command, "id", "")))

    @property
    def track(self) -> Track:
        return self.state.track_of(self.authority.id)

    def refuse(self, rule: Rule, cause: str, advice: str, *others: str, place: object = None) -> Refusal:
        return refuse(self.authority, rule, cause, advice, *others, place=place)

    def events(self) -> Iterator[Event | None]:
        """What is recorded once every guard has passed."""
        raise NotImplementedError


class Proposal(Request[A_co, C_co]):
    """A command to compile an authority. Its `authority` is the draft, which raises if the limits make no one route."""

    @property
    def joins(self) -> tuple[Join, ...]:
        return getattr(self.command, "joins", ())

    def look_up_names(self) -> None:
        """Raises Refused at the first that is not on record."""
        raise NotImplementedError

    @cached_property
    def claim(self) -> Claim:
        raise NotImplementedError

    @cached_property
    def grounds(self) -> Grounds:
        """Those with whom it asks to share track, and why it may."""
        raise NotImplementedError

    @property
    def track(self) -> Track:
        return self.claim.track


class ProposedOrder(Proposal[A_co, C_co]):
    @cached_property
    def train(self) -> Train:
        return find_crewed(self.state, getattr(self.command, "train", ""))

    @property
    def moved(self) -> list[Train]:
        """The bodies that it would set moving."""
        raise NotImplementedError
