"""What must be true of every accepted command: the evidence that it carried, for what it changed."""

from collections.abc import Iterator
from itertools import combinations

from attrs import frozen

from safeworking.rules import commands as c
from safeworking.rules.ledger import Use
from safeworking.rules.lifecycle import Status
from safeworking.rules.state import Occupancy, Order, State
from safeworking.territory.places import Km
from safeworking.verification.claims import Breach, SafetyClaim
from safeworking.verification.invariants import covers, holdings, shared


def written_code(id: str, name: str) -> str:
    """In a simulation, each code is its own name in a scenario."""
    return f"@{id}.{name.replace(' ', '-')}"


@frozen
class Change:
    before: State
    command: c.Command
    after: State


def step_breaches(change: Change) -> Iterator[Breach]:
    before, after = change.before, change.after
    for authority in after.authorities:
        was = before.live(authority.id)
        if was is None:
            yield from _joined_without_conditions(change, authority)
        if was is None or was.status is not authority.status:
            yield from _advanced_wrongly(change, was, authority)
    for authority in before.authorities:
        if not after.live(authority.id) and (lacking := _lacking_to_end(change, authority)):
            yield Breach(SafetyClaim.EVIDENCE, f"{authority.id} ended without {' or '.join(lacking)}.")
    if before.ledger is not after.ledger:
        yield from _freed_wrongly(change)
        yield from _shared_wrongly(change)
    yield from _rear_without_evidence(change)


def _advanced_wrongly(change: Change, was: Order | Occupancy | None, now: Order | Occupancy) -> Iterator[Breach]:
    command, last = change.command, was.status if was else None
    if now.status is Status.IN_FORCE and not (last is Status.READ_BACK and isinstance(command, c.Authorise)):
        yield Breach(SafetyClaim.READ_BACK, f"{now.id} came into force from {last}, with no read-back.")
    if now.status is Status.READ_BACK and not (isinstance(command, c.ReadBack) and _matches(command, now)):
        yield Breach(SafetyClaim.READ_BACK, f"{now.id} is for {now.limits}, but something else was read back.")
    closed = tuple(span for closure in change.before.closures for span in closure.track)
    if now.status is not Status.READ_BACK and shared(change.after.track_of(now.id), closed):
        yield Breach(SafetyClaim.CLOSED, f"{now.id} became {now.status} over closed track.")


def _matches(heard: c.ReadBack, authority: Order | Occupancy) -> bool:
    """Simulated crews use the form's own words, so plain equality will do."""

    def words(*values: object) -> list[str]:
        return sorted(str(value.metre if isinstance(value, Km) else value) for value in values if value is not None)

    limits = authority.limits
    fields = [
        (words(heard.party), words(authority.party)),
        (words(heard.start), words(limits.start.said)),
        (words(heard.to), words(limits.end.said)),
        (words(*heard.via), words(*(place.said for place in limits.via))),
        (words(*heard.joined), words(*authority.joined)),
    ]
    if isinstance(authority, Order):
        fields.append((words(*heard.speeds), words(*(each.speed for each in authority.speeds))))
        fields.append((words(*heard.assist), words(*authority.assisting)))
    else:
        behind = authority.behind
        fields.append((words(*heard.worksite or ()), words(*authority.worksite or ())))
        fields.append((words(heard.behind, heard.rear), words(behind.train, behind.rear) if behind else []))
        fields.append((words(*heard.around), words(*authority.around)))
    return all(said == issued for said, issued in fields)


def _joined_without_conditions(change: Change, new: Order | Occupancy) -> Iterator[Breach]:
    before = change.before
    for join in getattr(change.command, "joins", ()):
        toa = before.occupancies.get(join.toa)
        if not (toa and toa.status is Status.IN_FORCE and join.code == written_code(toa.id, "supplementary")):
            yield Breach(SafetyClaim.EXCLUSIVE, f"{new.id} joined {join.toa} without the agreement of its holder.")
    for number in new.assisting if isinstance(new, Order) else ():
        if not before.trains[number].disabled:
            yield Breach(SafetyClaim.RESERVATION, f"{new.id} assists train {number}, which is not disabled.")
    for number in new.around if isinstance(new, Occupancy) else ():
        if any(number in (order.train, *order.assisting) for order in before.orders.values()):
            yield Breach(SafetyClaim.EXCLUSIVE, f"{new.id} is around train {number}, which has an order to move it.")


def _lacking_to_end(change: Change, authority: Order | Occupancy) -> list[str]:
    command = change.command
    if not isinstance(command, c.EndOrder | c.EndOccupancy) or command.id != authority.id:
        return ["a command to end it"]
    cancelling = command.trigger == "cancel"
    evidence = {"those affected being told": command.told or (isinstance(command, c.EndOccupancy) and not cancelling)}
    if authority.status is not Status.IN_FORCE:
        evidence["having been in force"] = cancelling
    else:
        evidence["its security code"] = command.code == written_code(authority.id, "security")
        if isinstance(command, c.EndOccupancy):
            evidence["the track being clear"] = command.clear
            evidence["a speed"] = command.fitness is not None
        else:
            evidence |= _order_evidence(change.before, change.before.orders[authority.id], command)
    evidence["its joined orders ending"] = all(authority.id not in o.joined for o in change.before.orders.values())
    return [name for name, given in evidence.items() if not given]


def _order_evidence(before: State, order: Order, command: c.EndOrder) -> dict[str, bool]:
    cancelling = command.trigger == "cancel"
    declared = command.movement is not None and (command.movement is c.Movement.FINISHED) != cancelling
    return {
        "the train's place": command.at is not None,
        "the train being stationary": command.stationary,
        "the train being complete": command.complete or (cancelling and before.trains[order.train].disabled),
        "the state of the movement": declared or not order.two_way,
    }


def _freed_wrongly(change: Change) -> Iterator[Breach]:
    before, command = change.before, change.command
    kept = holdings(change.after)
    for party, track in holdings(before).items():
        freed = tuple(span for span in track if not covers(kept.get(party, ()), span))
        if not freed:
            continue
        where = before.territory.describe(freed)
        if not _may_free(before, command, party):
            yield Breach(SafetyClaim.EVIDENCE, f"{where} was freed from {party} without the evidence for it.")
        disabled = party in before.trains and before.trains[party].disabled
        if disabled and isinstance(command, c.EndOrder) and command.trigger == "cancel" and party in kept:
            yield Breach(SafetyClaim.RESERVATION, f"Cancelling the order of disabled train {party} freed {where}.")


def _may_free(before: State, command: c.Command, party: str) -> bool:
    """An ending's own evidence is checked where the authority ends."""
    match command:
        case c.EndOccupancy():
            return party == command.id
        case c.EndOrder():
            order = before.orders[command.id]
            return party == order.train or (party in command.recovered and party in order.assisting)
        case c.ReportClear(id, str() as location, code):
            order = before.orders[id]
            return party == order.train and order.status is Status.IN_FORCE and code == written_code(id, location)
        case c.RemoveTrain(number, complete):
            yard = before.territory.location_of(before.trains[number].place.span)
            return party == number and complete and yard is not None and yard.entry.boundary
    return False


def _shared_wrongly(change: Change) -> Iterator[Breach]:
    """Only a new authority may bring two parties together. A recovery merely renames one of them."""
    if len(change.after.authorities) > len(change.before.authorities) or getattr(change.command, "recovered", False):
        return
    was, now = holdings(change.before), holdings(change.after)
    for a, b in combinations(now, 2):
        if shared(now[a], now[b]) and not shared(was.get(a, ()), was.get(b, ())):
            yield Breach(SafetyClaim.EXCLUSIVE, f"{a} and {b} came to share track with no new authority.")


def _rear_without_evidence(change: Change) -> Iterator[Breach]:
    """A recorded rear lets workers on behind it."""
    command = change.command
    for number, train in change.after.trains.items():
        was = change.before.trains.get(number)
        if train.rear is None or (was and was.rear == train.rear):
            continue
        order = change.before.order_of(number)
        if not (order and order.use is Use.TRAIN_ORDER and order.status is Status.IN_FORCE):
            yield Breach(SafetyClaim.EVIDENCE, f"The rear of train {number} was recorded with no order in force.")
        elif isinstance(command, c.ReportClear) and isinstance(command.of, Km) and command.loco != train.loco:
            yield Breach(SafetyClaim.EVIDENCE, f"The rear of train {number} was recorded on another train's word.")
