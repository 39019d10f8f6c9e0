"""From compiled to in force: assurances, issue and authorisation."""

from collections.abc import Iterable, Iterator

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Assure, Authorise, Command, HandOver, Issue, Override
from safeworking.rules.events import Advanced, Agreed, Assured, Event, Sealed
from safeworking.rules.procedure.control_areas import agreeing
from safeworking.rules.procedure.machine import COMPILED, ISSUED, Guard, guard, step
from safeworking.rules.procedure.requests import Request
from safeworking.rules.records.authorities import Assurance, Authority, Order
from safeworking.rules.records.codes import SECURITY, SUPPLEMENTARY, require_seals
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal, first_of
from safeworking.rules.track.clashes import require_joined_to_move
from safeworking.rules.whereabouts.extent import movable
from safeworking.territory.routes import clearances
from safeworking.text import listed


class Assuring(Request[Authority, Assure]):
    def events(self) -> Iterator[Event | None]:
        yield Assured(self.authority.id, self.command.assurances)


class Issuing(Request[Authority, Issue]):
    def events(self) -> Iterator[Event | None]:
        state, authority, command = self.state, self.authority, self.command
        require_seals(command.seals, code_names(state, authority))
        if own := agreeing(state, authority, command.areas):
            yield Agreed(authority.id, own)
        yield Sealed(authority.id, command.seals)
        yield Advanced(authority.id, "issue")


class Authorising(Request[Authority, Authorise]):
    def events(self) -> Iterator[Event | None]:
        yield Advanced(self.authority.id, "authorise")


ASSURE = step("assure", [COMPILED, ISSUED], then=Assuring)


def assurances_given(*asked: Assurance) -> Guard[Issuing]:
    def assurances_given(request: Issuing) -> Refusal | None:
        """The desk cannot see these for itself, so the NCO answers for each one that applies (CNSY 508, CNWT 304)."""
        id, missing = request.authority.id, still_needed(request.state, request.authority, asked)
        if not missing:
            return None
        cause = f"{id} still needs your assurance of {listed(missing)}."
        advice = f"Make sure of each ('help assure' explains them), then: assure {id} {' '.join(missing)}."
        return request.refuse(Rule.ASSURANCES, cause, advice)

    return Guard(assurances_given, (Rule.ASSURANCES,), asks=asked)


def still_needed(state: State, authority: Authority, asked: Iterable[Assurance]) -> tuple[Assurance, ...]:
    settled = set(authority.assured)
    if not authority.joined:
        settled.add(Assurance.ARRANGEMENTS)
    if not (isinstance(authority, Order) and (authority.assisting or state.trains[authority.train].disabled)):
        settled.add(Assurance.PROTECTED)
    return tuple(each for each in asked if each not in settled)


@guard(Rule.MOVE_JOINED)
def lost_vehicles_not_in_other_work(request: Request[Authority, Command]) -> Refusal | None:
    """Vehicles that were lost since it was compiled may stand in work to which it is not joined (CNWT 304)."""
    state, order = request.state, request.authority
    within_reach = movable(state, order) if isinstance(order, Order) else []
    return first_of(require_joined_to_move(state, each, order.joined) for each in within_reach)


def codes_needed(state: State, command: Command) -> tuple[str, ...]:
    """The names of the fresh codes that the desk must put in this command."""
    if not isinstance(command, Issue | Override | HandOver) or not (authority := state.live(command.id)):
        return ()
    # A relief crew takes over the form itself, codes and all (CNSY 508).
    return () if isinstance(command, HandOver) and isinstance(authority, Order) else code_names(state, authority)


def code_names(state: State, authority: Authority) -> tuple[str, ...]:
    if not isinstance(authority, Order):
        return SECURITY, SUPPLEMENTARY
    return (SECURITY,) if authority.two_way else (SECURITY, *clearances(state.territory, authority.limits.route))
