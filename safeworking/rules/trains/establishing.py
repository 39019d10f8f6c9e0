"""Establishing where a body really is: after an overrun, or when it could be in many places."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Establish
from safeworking.rules.events import ClaimAdmitted, ClaimEnded, RearRecorded, Reopened, Ruling
from safeworking.rules.procedure.declarations import require_complete, require_lead_loco, require_stationary
from safeworking.rules.records.authorities import Order, kept_to, may_turn
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import find_train, refuse, require_no_order
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.body_claims import hold, track_for
from safeworking.rules.track.clashes import require_exclusive, require_unassisted
from safeworking.rules.track.ledger import STILL, WORKS, Basis, Claim, Grounds, Use
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.extent import consist_could_be_on, consist_length
from safeworking.rules.whereabouts.overruns import Overrun, taken_along
from safeworking.rules.whereabouts.reading import is_either_road, locate, meanings, points_meant
from safeworking.rules.whereabouts.track_under import Found, anywhere
from safeworking.territory.places import Mention, Place, ambiguous, as_reported, one_point, twins
from safeworking.territory.stretches import elements_of, merged
from safeworking.territory.track import Track, meets, within

# These joints rest on which side of another a body was, and that is no longer known.
_BY_POSITION = (Basis.BEHIND, Basis.LEFT, Basis.FOUL)


def establish(state: State, command: Establish) -> Ruling:
    """Closed track reopens only once the whole body is found, standing, at one place (project design)."""
    body = find_train(state, command.train)
    if not state.overran(body.number):
        yield from _narrow_down(state, body, command)
    elif order := state.order_of(body.number):
        yield from _within_its_order(state, body, order, command)
    else:
        yield from _wherever_it_is(state, body, command)


def _narrow_down(state: State, body: Train, command: Establish) -> Ruling:
    if body.doubt is None:
        cause, advice = f"No overrun stands against {body.called}.", f"Use: position {body.number} at PLACE."
        raise Refused(Refusal(Rule.APPLICABLE, cause, advice, (body.number,), body.place))
    yield require_no_order(state, body)
    found = locate(state, body, command.at)
    yield require_lead_loco(None, body, command.loco, command.at)
    yield require_unassisted(state, body)
    yield from _require_at_rest(body, command)
    if isinstance(found, Overrun):
        yield from found.events
        return
    under = evidence.as_found(state, body, found)
    yield evidence.established(body, found.place, under)
    yield from hold(state, body, track_for(state, body, under), state.ledger.sharing(body.number))


def _within_its_order(state: State, train: Train, order: Order, command: Establish) -> Ruling:
    """The order goes on only if all of the train is on its track, whichever way it lies."""
    territory, found = state.territory, _on_record(state, train, command.at)
    length = consist_length(state, train).most
    # One that may only have rolled since it turned round may give either end.
    down = _facing(state, found) if found and (train.rear or not may_turn(order)) else None
    cover = _cover(state, command.at, found.place, length, down) if found else ()
    own = consist_could_be_on(state, train)
    # Workers may have gone on behind its rear, on the same element.
    behind = (kept_to(toa) for toa in state.occupancies.values() if toa.behind and toa.behind.train == train.number)
    is_among_workers = any(meets(cover, each) for each in behind)
    if is_among_workers or not (found and within(cover, own if train.rear else elements_of(territory, own))):
        cause = f"Train {train.number} {'could be' if found else 'is'} outside {order.id}, which is still live."
        last = state.next_of(train.number) or order
        how = " code CODE stationary told" if last.status is Status.IN_FORCE else " told"
        raise Refused(refuse(order, Rule.ONE_ORDER, cause, f"First, with no place, enter: cancel {last.id}{how}."))
    yield require_lead_loco(order, train, command.loco, found.place)
    yield from _require_at_rest(train, command)
    yield from taken_along(state, train, command.at)
    yield Reopened(train.number)
    yield evidence.found_on_its_order(state, train, found, cover)


def _wherever_it_is(state: State, body: Train, command: Establish) -> Ruling:
    territory, number, found = state.territory, body.number, _on_record(state, body, command.at)
    place = found.place if found else _off_record(state, command.at)
    under = _cover(state, command.at, place, body.measure.most)
    claim = Claim(number, state.ledger.claims[number].use, track_for(state, body, under), number)
    kept = {other: basis for other, basis in state.ledger.sharing(number).items() if basis not in _BY_POSITION}
    grounds = {**_grounds(state, number, claim.track), **kept, **_grounds(state, number, under)}
    yield require_lead_loco(None, body, command.loco, place)
    if shunt := _being_shunted(state, body, grounds):
        grounds |= dict.fromkeys((shunt.id, shunt.train), Basis.ALONGSIDE)
    else:
        yield require_unassisted(state, body)
    yield require_exclusive(state, claim, grounds)
    yield from _require_at_rest(body, command)
    yield from taken_along(state, body, command.at)
    yield Reopened(number)
    yield evidence.established(body, place, under, is_exact=len(points_meant(territory, command.at)) == 1)
    yield RearRecorded(number, None)
    yield ClaimEnded(number)
    yield ClaimAdmitted(claim, grounds)


def _facing(state: State, found: Found) -> bool | None:
    """At a junction's board, the direction says nothing of which line the train is on."""
    lines = {twin.span.line for place in twins(state.territory, found.place) for twin in twins(state.territory, place)}
    return found.down if len(lines) == 1 else None


def _being_shunted(state: State, body: Train, grounds: Grounds) -> Order | None:
    """Vehicles that got away from a shunt are found while it goes on, unless it could then move them among workers."""
    order = state.rescuer_of(body.number)
    if body.loco or not (order and order.yard and order.status is Status.IN_FORCE):
        return None
    return order if all(other in order.joined for other in grounds if other in state.occupancies) else None


def _require_at_rest(body: Train, command: Establish) -> Ruling:
    yield require_stationary(body, command.stationary, command.at)
    yield require_complete(body, command.complete, command.at)


def _on_record(state: State, body: Train, said: Mention) -> Found | None:
    """One that has overrun could be anywhere, so the record cannot choose between two meanings."""
    if len(points := points_meant(state.territory, said)) > 1 and not is_either_road(state.territory, points):
        raise ambiguous(state.territory, said, tuple(point[0] for point in points))
    return next(iter(meanings(state, body, said)), None)


def _off_record(state: State, said: Mention) -> Place:
    territory, points = state.territory, points_meant(state.territory, said)
    return points[0][0] if points[1:] else one_point(territory, said, (*as_reported(territory, said), *points[0]))


def _cover(state: State, said: Mention, place: Place, length: int, down: bool | None = None) -> Track:
    """A km alongside a loop means both roads."""
    points = points_meant(state.territory, said)
    places = [point[0] for point in points] if points[1:] else [place]
    return merged(state.territory, *(anywhere(state.territory, each, length, down) for each in places))


def _grounds(state: State, number: str, cover: Track) -> Grounds:
    """The train is there, like it or not. Whatever cannot move may share with it; a live order must end first."""
    grounds = {}
    for claim in state.ledger.over(elements_of(state.territory, cover)):
        authority = state.live(claim.holder)
        if claim.use in STILL and claim.holder != number and not state.order_of(claim.holder):
            grounds[claim.holder] = Basis.ALONGSIDE
        elif claim.use in WORKS and authority and authority.status is Status.IN_FORCE:
            grounds[claim.holder] = Basis.AROUND
        elif claim.use is Use.BLOCK:
            grounds[claim.holder] = Basis.OVER_BLOCK
    return grounds
