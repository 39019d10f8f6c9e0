"""The evidence on which an authority may end, track be freed, or codes change hands."""

from collections.abc import Iterator

from safeworking.rules import commands as c
from safeworking.rules.records.authorities import Occupancy, Order
from safeworking.rules.records.bodies import Cause
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Use
from safeworking.territory.places import Km
from safeworking.verification.checks.change import Change, written_code
from safeworking.verification.checks.states import covers, holdings
from safeworking.verification.claims import Breach, SafetyClaim


def evidence_breaches(change: Change) -> Iterator[Breach]:
    for authority in change.before.authorities:
        now = change.after.live(authority.id)
        if now is None and (lacking := _lacking_to_end(change, authority)):
            yield Breach(SafetyClaim.EVIDENCE, f"{authority.id} ended without {' or '.join(lacking)}.")
        if now is not None and now is not authority and (lacking := _lacking_to_change(change, authority, now)):
            yield Breach(SafetyClaim.EVIDENCE, f"{authority.id} changed without {' or '.join(lacking)}.")
    if change.before.ledger is not change.after.ledger:
        yield from _freed_wrongly(change)
    if _reopened_wrongly(change):
        yield Breach(SafetyClaim.EVIDENCE, "Closed track was reopened without the train's place being established.")
    yield from _rear_without_evidence(change)


def _reopened_wrongly(change: Change) -> bool:
    """One that was only in tow may also be spoken for by the crew that could have towed it."""
    command = change.command
    spoken_for = (*command.recovered, *command.unmoved) if isinstance(command, c.EndOrder) else ()
    if isinstance(command, c.EndOrder) and command.movement is c.Movement.UNSTARTED and command.at:
        spoken_for += change.before.orders[command.id].assisting if command.id in change.before.orders else ()
    reopened = (each for each in change.before.closures if each not in change.after.closures)
    unspoken = [each for each in reopened if not (each.cause is Cause.IN_TOW and each.train in spoken_for)]
    return bool(unspoken) and not _establishes(change.before, command)


def _absent(evidence: dict[str, object]) -> list[str]:
    return [name for name, given in evidence.items() if not given]


def _lacking_to_end(change: Change, authority: Order | Occupancy) -> list[str]:
    before, command = change.before, change.command
    named = before.orders.get(getattr(command, "id", ""))
    if named and named.after == authority.id:
        # The next order's own evidence is checked where it ends, or where it frees track.
        return _absent({"its next order being in force": named.status is Status.IN_FORCE})
    if not isinstance(command, c.EndOrder | c.EndOccupancy) or command.id != authority.id:
        return ["a command to end it"]
    cancelling = command.trigger == "cancel"
    evidence: dict[str, object] = {
        "those affected being told": command.told or (isinstance(command, c.EndOccupancy) and not cancelling),
        "its joined orders ending": not any(authority.id in o.joined and o.two_way for o in before.orders.values()),
        "its next order ending": not (cancelling and any(o.after == authority.id for o in before.orders.values())),
    }
    if authority.status is not Status.IN_FORCE:
        return _absent(evidence | {"having been in force": cancelling})
    evidence["its security code"] = command.code == written_code(authority.id, "security")
    if isinstance(command, c.EndOccupancy):
        return _absent(evidence | {"the track being clear": command.clear, "a speed": command.fitness is not None})
    return _absent(evidence | _order_evidence(before, before.orders[authority.id], command))


def _order_evidence(before: State, order: Order, command: c.EndOrder) -> dict[str, object]:
    cancelling = command.trigger == "cancel"
    evidence: dict[str, object] = {"the train being stationary": command.stationary}
    if command.at is None:
        return evidence | {"the train's place": cancelling and before.overran(order.train)}
    declared = command.movement is not None and (command.movement is c.Movement.FINISHED) != cancelling
    return evidence | {
        "the train being complete": command.complete or (cancelling and before.trains[order.train].disabled),
        "the state of the movement": declared or not order.two_way,
        "a word of what is left standing": command.left is not None or order.use is not Use.SHUNT_ORDER,
    }


def _lacking_to_change(change: Change, was: Order | Occupancy, now: Order | Occupancy) -> list[str]:
    command, evidence = change.command, dict[str, object]()
    if isinstance(command, c.Override):
        evidence |= {"a second officer": command.second not in (None, command.officer), "a reason": command.reason}
    elif now.party != was.party or (now.seals != was.seals and not isinstance(command, c.Issue)):
        evidence["a relief's read-back"] = was.relief and isinstance(command, c.ReadBack) and now.status is was.status
    if isinstance(command, c.HandOver | c.Extend):
        evidence["its security code"] = command.code == written_code(was.id, "security")
    if isinstance(command, c.ReleasePilot) and isinstance(now, Order):
        evidence |= {"the train being complete": command.complete, "its not returning": command.not_returning}
    return _absent(evidence)


def _freed_wrongly(change: Change) -> Iterator[Breach]:
    before, command = change.before, change.command
    kept = holdings(change.after)
    for party, track in holdings(before).items():
        # A train that is renumbered, or made up from vehicles, keeps the track under its new name.
        heir = party
        if isinstance(command, c.AmendTrain) and command.train == party and party not in kept:
            heir = command.number or party
        elif isinstance(command, c.EnterTrain) and command.vehicles == party:
            heir = command.train
        freed = tuple(span for span in track if not covers(kept.get(heir, ()), span))
        if not freed:
            continue
        where = before.territory.describe(freed)
        if not _may_free(before, command, party):
            yield Breach(SafetyClaim.EVIDENCE, f"{where} was freed from {party} without the evidence for it.")
        disabled = party in before.trains and before.trains[party].disabled and before.trains[party].loco
        # What it held only in doubt was never part of its reservation, and `leaving` settles the doubt.
        is_reserved = disabled and not all(covers(before.trains[party].doubt or (), span) for span in freed)
        if is_reserved and isinstance(command, c.EndOrder) and command.trigger == "cancel" and party in kept:
            yield Breach(SafetyClaim.RESERVATION, f"Cancelling the order of disabled train {party} freed {where}.")


def _may_free(before: State, command: c.Command, party: str) -> bool:
    """An ending's own evidence is checked where the authority ends."""
    match command:
        case c.EndOccupancy() | c.Unblock():
            return party == command.id
        case c.EndOrder():
            order = before.orders[command.id]
            placed = command.at is not None or order.status is not Status.IN_FORCE
            named = (*command.recovered, *dict(command.leaving))
            taken = party in named or (command.left is not None and not before.trains[party].loco)
            return (placed and party == order.train) or (taken and party in order.assisting)
        case c.ReportClear(id, str() as location, code):
            order = before.orders[id]
            return party == order.train and order.status is Status.IN_FORCE and code == written_code(id, location)
        case c.RemoveTrain(number, complete):
            yard = before.territory.location_of(before.trains[number].place.span)
            return party == number and complete and yard is not None and yard.entry.boundary
        case c.AmendTrain(number, length):
            return party == number and length is not None and not before.trains[number].measure.is_known
        case c.Establish(number):
            return party == number and _establishes(before, command)
    return False


def _establishes(before: State, command: c.Command) -> bool:
    if not isinstance(command, c.Establish):
        return False
    return command.stationary and command.complete and before.trains[command.train].loco in ("", command.loco)


def _rear_without_evidence(change: Change) -> Iterator[Breach]:
    """A recorded rear lets workers on behind it."""
    command = change.command
    for number, train in change.after.trains.items():
        was = change.before.trains.get(number)
        if train.rear is None or was is None or was.rear == train.rear:
            continue
        order = change.before.order_of(number)
        by_loco = isinstance(command, c.ReleasePilot) or isinstance(getattr(command, "of", None), Km)
        if not (order and order.status is Status.IN_FORCE and order.two_way == isinstance(command, c.ReleasePilot)):
            yield Breach(SafetyClaim.EVIDENCE, f"The rear of train {number} was recorded with no order in force.")
        elif by_loco and getattr(command, "loco", None) != train.loco:
            yield Breach(SafetyClaim.EVIDENCE, f"The rear of train {number} was recorded on another train's word.")
