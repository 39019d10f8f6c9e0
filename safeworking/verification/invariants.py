"""What must be true of every state. Overlap and the joint occupancies are stated afresh, not borrowed."""

from collections.abc import Iterable, Iterator
from itertools import combinations

from safeworking.rules.ledger import Basis, Claim, Use
from safeworking.rules.lifecycle import Condition
from safeworking.rules.state import State
from safeworking.territory.track import Span
from safeworking.verification.claims import Breach, SafetyClaim

_STILL = (Use.STANDING, Use.RESERVATION)


def state_breaches(state: State) -> Iterator[Breach]:
    claims = list(state.ledger.claims.values())
    for a, b in combinations(claims, 2):
        if (a.train is None or a.train != b.train) and (both := shared(a.track, b.track)):
            yield from _unlisted(state, a, b, both)
    yield from _crowded(state, [claim for claim in claims if claim.use is Use.TOA])
    yield from _unheld(state, claims)
    yield from _misreserved(state)
    yield from _moved_unannounced(state)


def shared(one: Iterable[Span], other: tuple[Span, ...]) -> tuple[Span, ...]:
    return tuple(
        Span(a.line, low, high, a.road if b.road == "all" else b.road)
        for a in one
        for b in other
        if a.line == b.line
        and (low := max(a.start, b.start)) < (high := min(a.end, b.end))
        and {a.road.value, b.road.value} != {"main", "loop"}
    )


def covers(outer: Iterable[Span], span: Span) -> bool:
    reached = span.start
    for part in sorted(outer, key=lambda each: each.start):
        if part.line == span.line and part.road in ("all", span.road) and part.start <= reached:
            reached = max(reached, part.end)
    return reached >= span.end


def holdings(state: State) -> dict[str, tuple[Span, ...]]:
    """All the track of each party: a train with its orders, or an authority that has no train."""
    held: dict[str, tuple[Span, ...]] = {}
    for claim in state.ledger.claims.values():
        party = claim.train or claim.holder
        held[party] = (*held.get(party, ()), *claim.track)
    return held


def _unlisted(state: State, a: Claim, b: Claim, both: tuple[Span, ...]) -> Iterator[Breach]:
    if not (_joint(state, a, b) or _joint(state, b, a)):
        broken = SafetyClaim.RESERVATION if Use.RESERVATION in (a.use, b.use) else SafetyClaim.EXCLUSIVE
        where = state.territory.describe(both)
        yield Breach(broken, f"{a.holder} ({a.use}) and {b.holder} ({b.use}) both hold {where}.")


def _joint(state: State, a: Claim, b: Claim) -> bool:
    recorded = state.ledger.basis(a.holder, b.holder)
    order = state.orders.get(b.holder)
    if a.use is Use.RESERVATION:
        assisting = order is not None and b.use is Use.SPECIAL_ORDER and a.train in order.assisting
        return assisting or (b.use in _STILL and recorded is Basis.ASSIST)
    if a.use is not Use.TOA:
        return False
    toa = state.occupancies[a.holder]
    if b.use is Use.TOA:
        return b.holder in toa.joined
    if order is None:
        return recorded in (Basis.JOINED, Basis.BEHIND, Basis.AROUND)
    if order.two_way:
        return toa.id in order.joined and order.pilot is not None
    return toa.behind is not None and toa.behind.train == order.train


def _crowded(state: State, toas: list[Claim]) -> Iterator[Breach]:
    for a, b, c in combinations(toas, 3):
        if all_three := shared(shared(a.track, b.track), c.track):
            where = state.territory.describe(all_three)
            yield Breach(SafetyClaim.EXCLUSIVE, f"{a.holder}, {b.holder} and {c.holder} all hold part of {where}.")


def _unheld(state: State, claims: list[Claim]) -> Iterator[Breach]:
    held = holdings(state)
    for train in state.trains.values():
        # A train on an order may have left the place where it was last reported.
        if not state.order_of(train.number) and not covers(held.get(train.number, ()), train.place.span):
            yield Breach(SafetyClaim.HELD, f"Train {train.number} stands at {train.place} but does not hold it.")
    for authority in state.authorities:
        pieces = authority.limits.route.pieces
        needed = pieces[-1:] if authority.use is Use.TRAIN_ORDER else pieces
        if not all(covers(state.track_of(authority.id), piece) for piece in needed):
            yield Breach(SafetyClaim.HELD, f"{authority.id} does not hold all of {authority.limits}.")
    for claim in claims:
        if claim.train is not None and claim.train not in state.trains:
            yield Breach(SafetyClaim.HELD, f"{claim.holder} is held for train {claim.train}, which has gone.")


def _misreserved(state: State) -> Iterator[Breach]:
    for number, train in state.trains.items():
        claim = state.ledger.claims.get(number)
        reserved = claim is not None and claim.use is Use.RESERVATION
        movers = [order for order in state.orders.values() if number in (order.train, *order.assisting)]
        if reserved != (train.condition is Condition.RESERVED) or (train.disabled and not (reserved or movers)):
            yield Breach(
                SafetyClaim.RESERVATION, f"Train {number} is {train.condition}, but its track is not to match."
            )
        if reserved and (len(movers) > 1 or any(order.use is not Use.SPECIAL_ORDER for order in movers)):
            ids = " and ".join(order.id for order in movers)
            yield Breach(SafetyClaim.RESERVATION, f"Disabled train {number} could be moved on {ids}.")


def _moved_unannounced(state: State) -> Iterator[Breach]:
    for order in state.orders.values():
        for toa in state.occupancies:
            if state.ledger.basis(toa, order.train) in (Basis.AROUND, Basis.JOINED) and toa not in order.joined:
                yield Breach(SafetyClaim.EXCLUSIVE, f"{order.id} would move train {order.train} in {toa}, unjoined.")
