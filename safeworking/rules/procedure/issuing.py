"""From compiled to in force: assurances, issue and authorisation."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Assure, Authorise, Command, HandOver, Issue, Override
from safeworking.rules.events import Advanced, Agreed, Assured, Ruling, Sealed
from safeworking.rules.procedure.control_areas import agreeing, require_agreement
from safeworking.rules.procedure.worksites import require_warning_signals
from safeworking.rules.records.codes import SECURITY, SUPPLEMENTARY, require_seals
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import find_authority, refuse, require_status, require_step
from safeworking.rules.records.state import Assurance, Occupancy, Order, State
from safeworking.rules.track.clashes import require_fit, require_joined_to_move, require_open
from safeworking.rules.track.ledger import Use
from safeworking.rules.whereabouts.extent import movable
from safeworking.territory.routes import clearances
from safeworking.text import listed

_ALTERNATIVE_ORDER = (Assurance.COMMUNICATION, Assurance.OBSTRUCTIONS, Assurance.ADVISED, Assurance.CAN)


def assure(state: State, command: Assure) -> Ruling:
    authority = find_authority(state, command.id)
    yield require_status(authority, "assure", Status.COMPILED, Status.ISSUED)
    yield Assured(authority.id, command.assurances)


def issue(state: State, command: Issue) -> Ruling:
    authority = find_authority(state, command.id)
    yield require_step(authority, "issue")
    yield from _still_usable(state, authority)
    yield from require_warning_signals(state, authority) if isinstance(authority, Occupancy) else ()
    yield require_agreement(state, authority, command.areas)
    if missing := missing_assurances(state, authority):
        cause = f"{authority.id} still needs your assurance of {listed(missing)}."
        advice = f"Make sure of each ('help assure' explains them), then: assure {authority.id} {' '.join(missing)}."
        yield refuse(authority, Rule.ASSURANCES, cause, advice)
    require_seals(command.seals, code_names(state, authority))
    if own := agreeing(state, authority, command.areas):
        yield Agreed(authority.id, own)
    yield Sealed(authority.id, command.seals)
    yield Advanced(authority.id, "issue")


def authorise(state: State, command: Authorise) -> Ruling:
    authority = find_authority(state, command.id)
    yield require_step(authority, "authorise")
    yield from _still_usable(state, authority)
    yield from require_warning_signals(state, authority) if isinstance(authority, Occupancy) else ()
    for id in authority.unadvised if isinstance(authority, Order) else ():
        restriction = state.restrictions[id]
        cause = f"Train {authority.party} has not been advised of {id}: {restriction}."
        advice = f"Tell the crew, then: advise {authority.id} {id}."
        yield refuse(authority, Rule.RESTRICTION_ADVISED, cause, advice, id, place=restriction.limits)
    yield Advanced(authority.id, "authorise")


def missing_assurances(state: State, authority: Order | Occupancy) -> tuple[Assurance, ...]:
    needed: list[Assurance] = []
    if isinstance(authority, Order) and authority.use in (Use.SPECIAL_ORDER, Use.WORK_ORDER):
        needed += _ALTERNATIVE_ORDER
        if authority.assisting or state.trains[authority.train].disabled:
            needed.append(Assurance.PROTECTED)
    if authority.joined:
        needed.append(Assurance.ARRANGEMENTS)
    return tuple(each for each in needed if each not in authority.assured)


def codes_needed(state: State, command: Command) -> tuple[str, ...]:
    """The names of the fresh codes that the desk must put in this command."""
    if not isinstance(command, Issue | Override | HandOver) or not (authority := state.live(command.id)):
        return ()
    # A relief crew takes over the form itself, codes and all (CNSY 508).
    return () if isinstance(command, HandOver) and isinstance(authority, Order) else code_names(state, authority)


def code_names(state: State, authority: Order | Occupancy) -> tuple[str, ...]:
    if isinstance(authority, Occupancy):
        return SECURITY, SUPPLEMENTARY
    return (SECURITY,) if authority.two_way else (SECURITY, *clearances(state.territory, authority.limits.route))


def _still_usable(state: State, authority: Order | Occupancy) -> Ruling:
    """A train can fail, or track be closed, after compilation."""
    trains: tuple[str, ...]
    if isinstance(authority, Order):
        yield require_fit(authority, state.trains[authority.train])
        # Vehicles that were lost since it was compiled may stand among workers.
        yield from (require_joined_to_move(state, each, authority.joined) for each in movable(state, authority))
        trains = (authority.train, *authority.assisting)
    else:
        trains = (*authority.around, *([authority.behind.train] if authority.behind else []))
    yield require_open(state, authority.id, state.track_of(authority.id), trains)
