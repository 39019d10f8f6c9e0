"""What must be true of every accepted command: how an authority advanced, and who came to share track."""

from collections.abc import Iterator
from itertools import combinations

from safeworking.rules import commands as c
from safeworking.rules.records.authorities import Occupancy, Order
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.track.ledger import Use
from safeworking.territory.places import Km
from safeworking.verification.checks.change import Change, written_code
from safeworking.verification.checks.evidence import evidence_breaches
from safeworking.verification.checks.states import holdings, shared, unagreed
from safeworking.verification.claims import Breach, SafetyClaim

__all__ = ["Change", "step_breaches", "written_code"]


def step_breaches(change: Change) -> Iterator[Breach]:
    before, after = change.before, change.after
    for authority in after.authorities:
        was = before.live(authority.id)
        if was is None:
            yield from _joined_without_conditions(change, authority)
        if was is None or was.status is not authority.status:
            yield from _advanced_wrongly(change, was, authority)
        if was and after.territory.areas:
            yield from _agreed_wrongly(change, was, authority)
        if (
            was
            and was.relief
            and not authority.relief
            and not isinstance(change.command, c.Override)
            and not _is_read_back(change.command, was)
        ):
            yield Breach(SafetyClaim.READ_BACK, f"{was.id} was handed over without a matching read-back.")
    yield from evidence_breaches(change)
    if before.ledger is not after.ledger:
        yield from _shared_wrongly(change)


def _advanced_wrongly(change: Change, was: Order | Occupancy | None, now: Order | Occupancy) -> Iterator[Breach]:
    command, last = change.command, was.status if was else None
    if now.status is Status.IN_FORCE and not (last is Status.READ_BACK and isinstance(command, c.Authorise)):
        yield Breach(SafetyClaim.READ_BACK, f"{now.id} came into force from {last}, with no read-back.")
    if now.status is Status.READ_BACK and not _is_read_back(command, now):
        yield Breach(SafetyClaim.READ_BACK, f"{now.id} is for {now.limits}, but something else was read back.")
    closed = tuple(span for closure in change.before.closures for span in closure.track)
    if now.status is not Status.READ_BACK and shared(change.after.track_of(now.id), closed):
        yield Breach(SafetyClaim.CLOSED, f"{now.id} became {now.status} over closed track.")


def _agreed_wrongly(change: Change, was: Order | Occupancy, now: Order | Occupancy) -> Iterator[Breach]:
    if forged := {*now.agreed} - {*was.agreed, *getattr(change.command, "areas", ())}:
        yield Breach(SafetyClaim.AGREED, f"{now.id} was agreed for {min(forged)} by some other desk.")
    if was.status is Status.COMPILED:
        yield from unagreed(change.after, now)


def _is_read_back(heard: c.Command, authority: Order | Occupancy) -> bool:
    """Simulated crews use the form's own words, so plain equality will do."""

    def words(*values: object) -> list[str]:
        return sorted(str(value.metre if isinstance(value, Km) else value) for value in values if value is not None)

    if not isinstance(heard, c.ReadBack):
        return False
    limits, relief = authority.limits, authority.relief
    ends = (limits.start.said, limits.end.said)
    said = (heard.yard, heard.yard) if authority.use is Use.SHUNT_ORDER else (heard.start, heard.to)
    fields = [
        (words(heard.party), words(relief.name if relief and isinstance(authority, Occupancy) else authority.party)),
        *((words(one), words(other)) for one, other in zip(said, ends, strict=True)),
        (words(*heard.via), words(*(place.said for place in limits.via))),
        (words(*heard.joined, *heard.over), words(*authority.joined, *authority.over)),
    ]
    if isinstance(authority, Order):
        known = authority.speeds + (authority.advised if relief else ())
        named = (n for n in authority.assisting if not (authority.yard and n.startswith("VEH")))
        fields.append((words(*heard.speeds, *heard.conditions), words(*(each.speed or each.id for each in known))))
        fields.append((words(*heard.assist), words(*named)))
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
        if not (before.trains[number].disabled or new.use is Use.SHUNT_ORDER or before.ledger.basis(new.party, number)):
            yield Breach(SafetyClaim.RESERVATION, f"{new.id} assists train {number}, which is not disabled.")
    for joined in filter(None, map(before.occupancies.get, new.joined if isinstance(new, Order) else ())):
        if new.party in joined.passed and shared(new.limits.route.pieces, joined.site.pieces):
            yield Breach(SafetyClaim.EXCLUSIVE, f"{new.id} takes train {new.party} back to a worksite that it left.")
    for number in new.around if isinstance(new, Occupancy) else ():
        if any(number in (order.train, *order.assisting) for order in before.orders.values()):
            yield Breach(SafetyClaim.EXCLUSIVE, f"{new.id} is around train {number}, which has an order to move it.")


def _shared_wrongly(change: Change) -> Iterator[Breach]:
    """Only a new authority or block may bring two parties together, unless a train is found to be there already."""
    command = change.command
    compiled = len(change.after.authorities) > len(change.before.authorities)
    if compiled or isinstance(command, c.PlaceBlock | c.Establish) or getattr(command, "recovered", False):
        return
    was, now = holdings(change.before), holdings(change.after)
    # Whatever an order names may have been moved anywhere on its track.
    for order in change.before.orders.values():
        was |= {number: (*was[number], *change.before.track_of(order.id)) for number in order.assisting}
    # New vehicles were part of the train that left them.
    ended = change.before.orders.get(getattr(command, "id", ""))
    parent = was.get(ended.train if ended else getattr(command, "train", ""), ())
    for a, b in combinations(now, 2):
        if shared(now[a], now[b]) and not shared(was.get(a, parent), was.get(b, parent)):
            yield Breach(SafetyClaim.EXCLUSIVE, f"{a} and {b} came to share track with no new authority.")
