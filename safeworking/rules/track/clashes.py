"""The checks that stand between any new claim and the ledger."""

from collections.abc import Iterable, Iterator

from safeworking.rules.catalogue import Rule
from safeworking.rules.records.bodies import Cause, Train
from safeworking.rules.records.lookup import holder_of, parties_to, refuse
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.ledger import STILL, WORKS, Basis, Claim, Grounds, Use, listed_joint
from safeworking.territory.layout import Kind
from safeworking.territory.routes import Route
from safeworking.territory.track import Road, Track, common, meets

_WAITS = {
    Use.TRAIN_ORDER: "wait until train {1} reports clear or {0} ends",
    Use.STANDING: "wait until train {0} has been moved",
    Use.RESERVATION: "wait until train {0} has been recovered",
    Use.VEHICLES: "have {0} collected",
    Use.BLOCK: "unblock {0} once the track is safe",
}


def require_unreserved(state: State, claim: Claim, grounds: Grounds) -> Refusal | None:
    """Only a Special Order may be in a failed train's reservation, whatever another kind names (CNSY 508)."""
    for other in state.ledger.clashes(claim, grounds if claim.use is Use.SPECIAL_ORDER else {}):
        if other.use is Use.RESERVATION:
            advice = f"Keep out of it, or use a Special Order with: assist {other.holder}."
            return _clash(state, Rule.RESERVED_TRACK, claim, other, advice)
    return None


def require_joined_to_move(state: State, train: Train, joined: Iterable[str]) -> Refusal | None:
    """The workers around a train count on it not moving (CNWT 304)."""
    for other, basis in state.ledger.sharing(train.number).items():
        if basis in (Basis.AROUND, Basis.JOINED, Basis.THROUGH) and other not in joined:
            toa = state.occupancies[other]
            cause = f"{train.subject('stands', 'stand')} within {holder_of(state, state.ledger.claims[other])}."
            advice = f"Move it on an order joined to {other}, or wait until {other} is fulfilled."
            return refuse(toa, Rule.MOVE_JOINED, cause, advice, train.number, place=train.place)
    return None


def require_unassisted(state: State, train: Train) -> Refusal | None:
    """Its rescuer could be moving it (project design)."""
    if rescuer := state.rescuer_of(train.number):
        cause = f"{train.subject('is', 'are')} being assisted by train {rescuer.train} on {rescuer.id}."
        advice = f"Fulfil or cancel {rescuer.id} first."
        return refuse(rescuer, Rule.ONE_RESCUER, cause, advice, train.number, place=train.place)
    return None


def require_exclusive(state: State, claim: Claim, grounds: Grounds, route: Route | None = None) -> Refusal | None:
    """Two parties on the same track would not know of each other (CNSY 508, CNWT 304)."""
    clashes = state.ledger.clashes(claim, grounds)
    if not clashes:
        return None
    # A train's order says more than the place where it started.
    clashes.sort(key=lambda other: other.use is Use.STANDING)
    elements = route.elements if route else ()
    first = next((span for span in elements if any(meets([span], other.track) for other in clashes)), None)
    other = next((other for other in clashes if first and meets([first], other.track)), clashes[0])
    advice = _way_round(state, claim, other, elements[: elements.index(first) + 1] if first else ())
    return _clash(state, Rule.EXCLUSIVE_TRACK, claim, other, advice)


def require_open(state: State, holder: str, track: Track, trains: Iterable[str | None] = ()) -> Refusal | None:
    """Nothing relies on closed track, or on the place of any of these `trains` that has overrun (project design)."""
    for closure in state.closures:
        if closure.train in trains or meets(closure.track, track):
            place = state.territory.describe(closure.track)
            body = state.trains[closure.train]
            who = body.subject("was", "were")
            cause = f"{who} reported at {closure.place}, against the record, which closed {place}."
            if closure.cause is Cause.IN_TOW:
                reported = f"{closure.taken_by} was reported at {closure.place}"
                cause = f"{reported}, and may have taken {body.called} with it, which closed {place}."
            if closure.cause is Cause.BEYOND:
                cause = f"Some of {body.called} could be on {place}, which is closed."
            advice = f"Keep {holder} off that track, or settle where it is with: establish {closure.train} at PLACE."
            return Refusal(Rule.CLOSED_TRACK, cause, advice, (holder, closure.train), place)
    return None


def _clash(state: State, rule: Rule, claim: Claim, other: Claim, advice: str) -> Refusal:
    place = state.territory.describe(common(claim.track, other.track))
    subject = f"Train {claim.holder}" if claim.use is Use.STANDING else claim.holder
    cause = f"{subject} would share {place} with {holder_of(state, other)}."
    return Refusal(rule, cause, advice, (claim.holder, *parties_to(state, other)), place)


def _way_round(state: State, claim: Claim, other: Claim, up_to_clash: Track) -> str:
    """What else the NCO could do. This only advises: the next command is checked like any other."""
    options = []
    if up_to_clash:
        *free, blocked = (state.territory.elements[span] for span in up_to_clash)
        location = state.territory.location_of(blocked.span)
        if location and free and blocked.span.road is not Road.ALL:
            spare = [road for road in location.roads if not any(state.ledger.over((road,)))]
            options += [f"use {state.territory.elements[road].name}" for road in spare]
        stops = [element.location for element in free[1:] if element.kind is Kind.ROAD]
        options += [f"issue it as far as {stop}" for stop in stops[-1:] if not options and claim.use is Use.TRAIN_ORDER]
    options += _ways_to_share(state, claim, other)
    if other.use is Use.TRAIN_ORDER and state.trains[other.train or ""].disabled:
        options.append(f"cancel {other.holder}, since its train is disabled")
    else:
        options.append(_WAITS.get(other.use, "wait until {0} is fulfilled").format(other.holder, other.train))
    sentence = ", or ".join(options)
    return f"{sentence[0].upper()}{sentence[1:]}."


def _ways_to_share(state: State, claim: Claim, other: Claim) -> Iterator[str]:
    def listed(basis: Basis) -> bool:
        return claim.use not in STILL and listed_joint(claim.use, other.use, basis)

    if other.use in WORKS and any(map(listed, (Basis.SECOND_TOA, Basis.JOINED, Basis.THROUGH))):
        yield f"join it with {other.holder}'s supplementary code"
    elif other.use is Use.TRAIN_ORDER and listed(Basis.BEHIND):
        yield f"add 'behind {other.train}' once its rear is reported past the worksite"
    elif other.use in STILL and listed(Basis.AROUND) and not state.order_of(other.holder):
        yield f"add 'around {other.holder}'"
    elif other.use is Use.BLOCK and listed(Basis.OVER_BLOCK):
        yield f"add 'over {other.holder}'"
    elif other.use is Use.STANDING and claim.use is Use.SHUNT_ORDER:
        yield f"add 'couple {other.holder}'"
    elif other.use is Use.VEHICLES and listed(Basis.ALONGSIDE):
        yield f"add 'assist {other.holder}'"
    elif other.use in STILL and claim.train and state.ledger.basis(claim.train, other.holder):
        yield f"draw it clear on a Special Order with 'assist {other.holder}'"
