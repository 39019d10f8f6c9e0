"""The conditions for fulfilling or cancelling an order."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Movement
from safeworking.rules.procedure.compiling_two_way import reaches, require_approachable
from safeworking.rules.procedure.declarations import require_complete, require_stationary
from safeworking.rules.procedure.ending_an_order import Ending, OrderEnding
from safeworking.rules.procedure.machine import Instead, guard
from safeworking.rules.records.authorities import is_kept_in_its_work
from safeworking.rules.refusal import Refusal, first_of
from safeworking.rules.track.clashes import require_open
from safeworking.territory.places import same_place, twins
from safeworking.territory.track import Span, meets, together
from safeworking.text import listed


@guard(Rule.KNOWN_PARTY, Rule.APPLICABLE, Rule.KNOWN_PLACE, Rule.EXACT_PLACE, essential=True)
def ending_is_understood(ending: OrderEnding) -> Refusal | None:
    """Each clause suits this kind of order, and each name and place means one thing (project design)."""
    order, command, number = ending.authority, ending.command, ending.train.number
    if (command.left is not None and not order.yard) or (command.length and not order.two_way):
        cause = f"That is not how a {order.use} ends."
        advice = f"Record vehicles with: divide {number}; or a new length with: amend {number}."
        return ending.refuse(Rule.APPLICABLE, cause, advice)
    _ = ending.overruns
    return None


@guard(Rule.ASSIST_DISABLED)
def recovers_only_the_disabled(ending: Ending) -> Refusal | None:
    """A sound train that is said to be coupled on would vanish from the record (CNSY 508)."""
    order = ending.authority
    unnamed = (other for other in ending.account.coupled if other.number not in order.assisting)
    return first_of(require_approachable(ending.state, order, other) for other in unnamed)


@guard(Rule.CLOSED_TRACK)
def recovered_have_not_overrun(ending: Ending) -> Refusal | None:
    """Some of a body that has overrun could still be on the track that is closed for it (project design)."""
    state = ending.state
    astray = (other.number for other in ending.account.coupled if state.is_astray(other.number))
    return first_of(require_open(state, ending.authority.id, (), [number]) for number in astray)


@guard(Rule.ENDING_PLACE, essential=True)
def place_given(ending: Ending) -> Refusal | None:
    """The train's place decides what track it keeps, so the crew confirms it (CNSY 508)."""
    if ending.command.at or (ending.is_adrift and not ending.account.coupled):
        return None
    cause = f"The place of train {ending.train.number} has not been given."
    return ending.refuse(Rule.ENDING_PLACE, cause, "Ask the crew where it is, and add: at PLACE.")


@guard(Rule.STATIONARY)
def stationary(ending: Ending) -> Refusal | None:
    """A moving train cannot say which track it will still need (CNSY 508)."""
    if ending.has_overrun:
        return None
    return require_stationary(ending.train, ending.command.stationary, ending.command.at)


@guard(Rule.COMPLETE)
def no_vehicle_missing(ending: Ending) -> Refusal | None:
    """A parted train leaves vehicles on the track that would be freed (project design)."""
    command = ending.command
    frees_nothing = ending.is_adrift or (ending.train.disabled and command.trigger == "cancel")
    if ending.has_overrun or frees_nothing:
        return None
    return require_complete(ending.train, command.complete, command.at)


@guard(Rule.FINISHED)
def movement_finished(ending: Ending) -> Refusal | None:
    """A train on a two-way order could still have more to do, so its crew says that it has not (CNSY 508)."""
    if ending.command.movement is Movement.FINISHED or not _is_asked_its_movement(ending):
        return None
    cause = f"The movement under {ending.authority.id} has not been declared finished."
    return ending.refuse(Rule.FINISHED, cause, "If it is, add: finished. If not, cancel the order.")


@guard(Rule.UNFINISHED)
def movement_not_finished(ending: Ending) -> Refusal | None:
    """It is cancelled only if its movement is unstarted or unfinished, or its train has overrun (CNSY 508)."""
    if ending.command.movement in (Movement.UNSTARTED, Movement.UNFINISHED) or not _is_asked_its_movement(ending):
        return None
    cause = f"The movement under {ending.authority.id} has not been declared unstarted or unfinished."
    return ending.refuse(Rule.UNFINISHED, cause, "Add whichever is true. If it is finished, fulfil the order.")


def _is_asked_its_movement(ending: Ending) -> bool:
    """On a Train Order the place says as much, but a word that is given must still be the right one."""
    if ending.has_overrun or ending.is_adrift:
        return False
    return ending.authority.two_way or ending.command.movement is not None


@guard(Rule.RECOVER_ASSISTED, essential=True)
def speaks_only_for_those_named(ending: Ending) -> Refusal | None:
    """A crew can answer only for what its order let it reach, and gives each one place (project design)."""
    state, order, command, account = ending.state, ending.authority, ending.command, ending.account
    for other in account.coupled:
        is_within_reach = other.number in order.assisting and reaches(state, order, other)
        if not is_within_reach or command.movement is Movement.UNSTARTED:
            cause = f"Train {order.train} cannot have reached {other.called} under {order.id}."
            advice = f"Leave {other.number} out, and compile a Special Order to {other.place} that assists it."
            return ending.refuse(Rule.RECOVER_ASSISTED, cause, advice, other.number, place=other.place)
    for number in (*command.unmoved, *account.set_down):
        if number not in order.assisting:
            cause = f"{order.id} does not name {number}, so its crew cannot answer for it."
            advice = f"Leave {number} out. To record where it is, enter: position {number} at PLACE."
            return ending.refuse(Rule.RECOVER_ASSISTED, cause, advice, number, place=state.trains[number].place)
    for number, said in command.leaving:
        if said != dict(command.leaving)[number]:
            cause = f"{number} is said to be at two places, and one number cannot stand for both."
            advice = (
                "Give each other portion with: left PLACE."
                if order.yard
                else f"First enter: parted {order.train} at PLACE."
            )
            return ending.refuse(Rule.RECOVER_ASSISTED, cause, advice, number)
    return None


@guard(Rule.COLLECTED_LENGTH)
def collected_length_given(ending: Ending) -> Refusal | None:
    """A train's length decides what is freed, and vehicles of unknown length have been added to it (project design)."""
    unmeasured = [other for other in ending.account.coupled if not other.length]
    if ending.command.length or not unmeasured:
        return None
    cause = f"The length of {unmeasured[0].called} is not known."
    advice = "Ask for the length of the whole train now, and add: length METRES."
    return ending.refuse(Rule.COLLECTED_LENGTH, cause, advice, unmeasured[0].number)


@guard(Rule.LENGTHS_ADD_UP)
def lengths_add_up(ending: Ending) -> Refusal | None:
    """A train that is shorter than its known parts has left some of them somewhere (project design)."""
    command, account, number = ending.command, ending.account, ending.train.number
    may_have_left_some = account.stock.takes_wagons or (ending.authority.yard and command.left is None)
    if not command.length or command.length >= account.whole.least or may_have_left_some:
        return None
    cause = f"The desk makes train {number} at least {account.whole.least} m, and nothing is said to be left standing."
    advice = f"Leave out the length. If it really is shorter, afterwards enter: amend {number} length METRES."
    return ending.refuse(Rule.LENGTHS_ADD_UP, cause, advice)


@guard(Rule.OVERRUN, essential=True)
def places_agree_with_the_record(ending: OrderEnding) -> Instead | None:
    """A place that is off the track held ends nothing and frees nothing. It raises the alarm (project design)."""
    return Instead(tuple(ending.alarm())) if ending.has_overrun else None


@guard(Rule.DEPARTURE)
def departure_authorised(ending: Ending) -> Refusal | None:
    """A train leaves the work that it is joined to only on the NCO's authority (CNWT 304, CNWT 314)."""
    territory, order, place = ending.state.territory, ending.authority, ending.resting_place
    if place is None or not is_kept_in_its_work(order):
        return None
    if ending.command.movement is Movement.UNSTARTED and same_place(territory, place, order.stood):
        return None
    work = together(*map(ending.state.track_of, order.joined))
    for twin in twins(territory, place):
        there = twin.span if twin.metre is None else Span(twin.span.line, twin.metre - 1, twin.metre + 1)
        if meets([there], work):
            return None
    cause = f"Train {order.train} is at {place}, outside {listed(order.joined)}, and was not authorised to depart."
    return ending.refuse(
        Rule.DEPARTURE, cause, f"If it may leave, enter: depart {order.id}.", *order.joined, place=place
    )
