"""What must be true of every state. Overlap and the joint occupancies are stated afresh, not borrowed."""

from collections.abc import Iterable, Iterator
from itertools import combinations, pairwise

from safeworking.rules.records.authorities import Authority, TrainOrder, TwoWayOrder
from safeworking.rules.records.lifecycle import Condition, Status
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Basis, Claim, Use
from safeworking.territory.places import twins
from safeworking.territory.track import Span
from safeworking.verification.claims import Breach, SafetyClaim

_STILL = (Use.STANDING, Use.RESERVATION, Use.VEHICLES)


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


def unagreed(state: State, authority: Authority) -> Iterator[Breach]:
    """For the moment of issue, since areas may be redrawn afterwards."""
    reached = set()
    track = state.track_of(authority.id) if authority.status is not Status.COMPILED else ()
    for line in state.territory.lines.values() if track else ():
        for section, ends in zip(line.sections, pairwise(line.stops), strict=True):
            reached |= {stop.home.area for stop in ends} if shared([section], track) else set()
    reached |= {each.entry.area for each in state.territory.locations.values() if shared([each.yard], track)}
    for area in sorted(filter(None, reached - {*authority.agreed})):
        yield Breach(SafetyClaim.AGREED, f"{authority.id} was issued in {area}, whose desk had not agreed.")


def _unlisted(state: State, a: Claim, b: Claim, both: tuple[Span, ...]) -> Iterator[Breach]:
    if not (_joint(state, a, b) or _joint(state, b, a)):
        broken = SafetyClaim.RESERVATION if Use.RESERVATION in (a.use, b.use) else SafetyClaim.EXCLUSIVE
        where = state.territory.describe(both)
        yield Breach(broken, f"{a.holder} ({a.use}) and {b.holder} ({b.use}) both hold {where}.")


def _joint(state: State, a: Claim, b: Claim) -> bool:
    """What the authorities themselves say must bear it out. Between standing things, only the ledger remembers."""
    recorded = state.ledger.basis(a.holder, b.holder)
    order, authority = state.orders.get(b.holder), state.live(b.holder)
    if a.use is Use.BLOCK:
        named = authority is not None and a.holder in authority.over
        return (named and b.use is not Use.TRAIN_ORDER) or (order is None and recorded is Basis.OVER_BLOCK)
    if a.use in _STILL:
        if order is None:
            return b.use in _STILL and recorded in (Basis.ASSIST, Basis.ALONGSIDE, Basis.LEFT, Basis.FOUL)
        if not isinstance(order, TrainOrder):
            return a.train in order.assisting
        return a.use is Use.VEHICLES and (recorded is Basis.LEFT or (recorded is Basis.FOUL and a.holder in order.foul))
    work = state.occupancies.get(a.holder)
    if work is None or b.use is Use.BLOCK:
        return False
    if b.holder in state.occupancies:
        return b.holder in work.joined and a.use is Use.TOA and b.use in (Use.TOA, Use.TWA)
    if order is None:
        return recorded in (Basis.JOINED, Basis.BEHIND, Basis.AROUND, Basis.THROUGH)
    if isinstance(order, TwoWayOrder):
        return work.id in order.joined and order.pilot is not None
    # An order that has taken over its cancelled successor's track keeps that one's agreement.
    through = a.use is Use.TWA and (work.id in order.joined or recorded is Basis.THROUGH)
    return through or (work.behind is not None and work.behind.train == order.train)


def _crowded(state: State, toas: list[Claim]) -> Iterator[Breach]:
    for a, b, c in combinations(toas, 3):
        if all_three := shared(shared(a.track, b.track), c.track):
            where = state.territory.describe(all_three)
            yield Breach(SafetyClaim.EXCLUSIVE, f"{a.holder}, {b.holder} and {c.holder} all hold part of {where}.")


def _unheld(state: State, claims: list[Claim]) -> Iterator[Breach]:
    held = holdings(state)
    for train in state.trains.values():
        # A train on an order may have left the place where it was last reported. One in tow is on its rescuer's track.
        rescuers = (state.track_of(order.id) for order in state.orders.values() if train.number in order.assisting)
        track = (*held.get(train.number, ()), *(span for each in rescuers for span in each))
        is_held = any(covers(track, each.span) for each in twins(state.territory, train.place))
        if not (state.order_of(train.number) or state.overran(train.number) or is_held):
            yield Breach(SafetyClaim.HELD, f"Train {train.number} stands at {train.place} but does not hold it.")
    for authority in state.authorities:
        pieces = getattr(authority, "yard", None) or authority.limits.route.pieces
        needed = pieces[-1:] if authority.use is Use.TRAIN_ORDER else pieces
        if not all(covers(state.track_of(authority.id), piece) for piece in needed):
            yield Breach(SafetyClaim.HELD, f"{authority.id} does not hold all of {authority.limits}.")
    for order in state.orders.values():
        for number in set(order.assisting) - set(state.trains):
            yield Breach(SafetyClaim.HELD, f"{order.id} is still to reach train {number}, which has gone.")
    for number in state.trains:
        orders = [order for order in state.orders.values() if order.train == number]
        if orders != state.orders_of(number):
            yield Breach(SafetyClaim.HELD, f"The desk has lost track of the orders of train {number}.")
        if len(orders) > 1 + any(order.after for order in orders):
            yield Breach(SafetyClaim.HELD, f"Train {number} is on two orders at once.")
    for claim in claims:
        if claim.train is not None and claim.train not in state.trains:
            yield Breach(SafetyClaim.HELD, f"{claim.holder} is held for train {claim.train}, which has gone.")


def _misreserved(state: State) -> Iterator[Breach]:
    for number, train in state.trains.items():
        claim = state.ledger.claims.get(number)
        reserved = claim is not None and claim.use is Use.RESERVATION
        # A train that fails while a shunt is coupling to it is reserved where it stands.
        movers = [
            o
            for o in state.orders.values()
            if number == o.train or (number in o.assisting and state.ledger.basis(o.id, number) is not Basis.ALONGSIDE)
        ]
        if reserved != (train.condition is Condition.RESERVED) or (
            train.condition is Condition.DISABLED and not movers
        ):
            yield Breach(
                SafetyClaim.RESERVATION, f"Train {number} is {train.condition}, but its track is not to match."
            )
        if reserved and (len(movers) > 1 or any(order.use is not Use.SPECIAL_ORDER for order in movers)):
            ids = " and ".join(order.id for order in movers)
            yield Breach(SafetyClaim.RESERVATION, f"Disabled train {number} could be moved on {ids}.")


def _moved_unannounced(state: State) -> Iterator[Breach]:
    for order in state.orders.values():
        for toa in state.occupancies:
            if (
                state.ledger.basis(toa, order.train) in (Basis.AROUND, Basis.JOINED)
                and toa not in order.joined
                and not order.after
            ):
                yield Breach(SafetyClaim.EXCLUSIVE, f"{order.id} would move train {order.train} in {toa}, unjoined.")
