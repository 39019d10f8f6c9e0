"""Vehicles left behind. They are recorded like a train with no crew, and hold their track until collected."""

from safeworking.rules.apply import apply_all
from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Divide
from safeworking.rules.events import ClaimAdmitted, MayCollect, Ruling, TrainAmended
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lengths import Length, Split, total
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import find_crewed, find_train, refuse
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import VEHICLES, State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.body_claims import inherited
from safeworking.rules.track.ledger import Basis, Claim, Grounds, Use
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.extent import consist_length, could_have_some_of, in_tow, towing
from safeworking.rules.whereabouts.overruns import Overrun, remade
from safeworking.rules.whereabouts.reading import locate
from safeworking.rules.whereabouts.strays import astray_too
from safeworking.rules.whereabouts.track_under import Found
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Track, together


def divide(state: State, command: Divide) -> Ruling:
    """What comes off a train has no crew to report for it, so it holds all that it could be on (project design)."""
    train = (find_train if command.parted else find_crewed)(state, command.train)
    if (order := state.order_of(train.number)) and order.status is not Status.IN_FORCE:
        cause = f"{order.id} is {order.status}, and was made out for the whole of train {train.number}."
        yield refuse(order, Rule.LIFECYCLE, cause, f"First enter: cancel {order.id} told. Then enter this again.")
    # What made a train fail may be a loss that its crew has yet to find.
    may_have_lost = command.parted or train.disabled
    length = _with_all_it_could_have(state, train)
    outcome = locate(state, train, command.at, length.or_less(1) if may_have_lost else length)
    # Vehicles are never lost to a doubtful report: they take all the track that they could be on.
    found = outcome if isinstance(outcome, Found) else None
    news = outcome.events if isinstance(outcome, Overrun) else _as_shunted(state, train)
    sighting = tuple(evidence.sighted(state, train, found)) if found else ()
    # An overrun puts more within its reach.
    state = apply_all(state, news)
    train = state.trains[train.number]
    whole = _with_all_it_could_have(state, train)
    if command.length and command.length >= whole.most:
        cause = f"{train.subject('is', 'are')} {whole} long, so the front portion cannot be {command.length} m."
        advice = f"Give the length of the part that keeps the {'locomotive' if train.loco else 'number'}."
        raise Refused(Refusal(Rule.FRONT_PORTION, cause, advice, (train.number,), command.at))

    yield from (*news, *sighting)
    id = state.next_id(VEHICLES)
    split = Split(id, whole.most)
    front, rear = _portions(state, train, split, command.length)
    under = evidence.rear_portion(state, train, found, may_have_lost)
    track = together(elements_of(state.territory, under), () if order else state.track_of(train.number))
    yield evidence.come_off(evidence.left_somewhere(state, id, found.place if found else train.place, rear, under))
    yield ClaimAdmitted(Claim(id, Use.VEHICLES, track, id), _grounds(state, train, track))
    yield from astray_too(state, train, id, outcome if isinstance(outcome, Overrun) else None)
    if mover := order if order and order.two_way else state.rescuer_of(train.number):
        yield MayCollect(mover.id, id)
    yield evidence.lengthened(train, front)
    yield evidence.front_portion(state, train, found) if found and order is None else None
    for other in could_have_some_of(state, train):
        yield evidence.lengthened(other, other.measure.within(split, min(1, other.measure.least)))


def _with_all_it_could_have(state: State, train: Train) -> Length:
    most = total(each.measure for each in (train, *could_have_some_of(state, train))).most
    return Length(consist_length(state, train).least, most)


def _as_shunted(state: State, body: Train) -> tuple[TrainAmended, ...]:
    """A shunt may have added to vehicles since their length was recorded."""
    mover = None if body.loco else towing(state, body)
    return tuple(remade(state, mover, in_tow(state, mover))) if mover else ()


def _portions(state: State, train: Train, split: Split, front: int | None) -> tuple[Length, Length]:
    order, own = running(state, train.number), train.measure
    rest = Length(0, max(1, split.metres - (front or 1)), split)
    is_towing = bool(could_have_some_of(state, train))
    if front is None:
        return Length(1, split.metres, split) if is_towing else own.within(split, min(1, own.most)), rest
    if order and order.yard:
        # It may have dropped others before, which are counted when the shunt ends.
        return Length(1, max(front, own.most), split), rest
    if is_towing:
        # The break may be in any of the bodies, or between two.
        return Length(1, front, split), rest
    return Length.exactly(front), Length(max(1, own.least - front), rest.most)


def _grounds(state: State, train: Train, track: Track) -> Grounds:
    """They stand on the train's own track, so they share it with just those who shared it with the train."""
    orders = [*state.orders_of(train.number), *filter(None, [state.rescuer_of(train.number)])]
    holders = [
        *(order.id for order in orders),
        train.number,
        *(each.number for each in could_have_some_of(state, train)),
    ]
    grounds = inherited(state, track, holders, [each.id for each in orders])
    leads_on = not orders[0].two_way if orders else train.down is not None
    for claim in state.ledger.over(track if train.loco else ()):
        if claim.use is Use.TRAIN_ORDER or (claim.train == train.number and leads_on):
            grounds[claim.holder] = Basis.LEFT
    return grounds
