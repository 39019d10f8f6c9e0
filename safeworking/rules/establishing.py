"""Resolving an overrun, by establishing where the train really is."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Establish
from safeworking.rules.cover import either_side
from safeworking.rules.ending import require_complete, require_lead_loco, require_stationary
from safeworking.rules.events import ClaimAdmitted, ClaimEnded, Overran, RearRecorded, Reopened, Ruling, TrainLocated
from safeworking.rules.journey import own_track
from safeworking.rules.ledger import STILL, WORKS, Basis, Claim, Grounds, Use
from safeworking.rules.lifecycle import Status
from safeworking.rules.lookup import find_train, refuse
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.sharing import require_exclusive, require_unassisted
from safeworking.rules.state import State, Train
from safeworking.rules.whereabouts import locate, nearest
from safeworking.territory.places import Mention, Place, candidates, one_point
from safeworking.territory.track import Track, together


def establish(state: State, command: Establish) -> Ruling:
    train = find_train(state, command.train)
    number, order = train.number, state.order_of(train.number)
    if not state.overran(number):
        cause, advice = f"No overrun stands against {train.called}.", f"Use: position {number} at PLACE."
        raise Refused(Refusal(Rule.APPLICABLE, cause, advice, (number,), train.place))
    found = locate(state, train, command.at)
    if order and isinstance(found, Overran):
        cause = f"Train {number} is outside {order.id}, which is still live."
        last = state.next_of(number) or order
        how = " code CODE stationary told" if last.status is Status.IN_FORCE else " told"
        raise Refused(refuse(order, Rule.ONE_ORDER, cause, f"First, with no place, enter: cancel {last.id}{how}."))
    place = found if isinstance(found, Place) else _only(state, train, command.at)
    own = state.ledger.claims.get(number)
    cover = together(either_side(state.territory, place, train.length, None))
    yield require_lead_loco(order, train, command.loco, place)
    if own and not order:
        # A reservation is kept as well, since a failed train may have shed something.
        claim = Claim(number, own.use, together(cover, own.track if own.use is Use.RESERVATION else ()), number)
        # With its rear forgotten, nothing is behind it any more.
        kept = {other: basis for other, basis in state.ledger.sharing(number).items() if basis is not Basis.BEHIND}
        grounds = {**_grounds(state, number, claim.track), **kept, **_grounds(state, number, cover)}
        yield require_unassisted(state, train)
        yield require_exclusive(state, claim, grounds)
    yield require_stationary(train, command.stationary, place)
    yield require_complete(train, command.complete, place)

    yield Reopened(number)
    yield TrainLocated(number, place, train.under if order else cover)
    if own and not order:
        yield RearRecorded(number, None)
        yield ClaimEnded(number)
        yield ClaimAdmitted(claim, grounds)


def _only(state: State, train: Train, said: Mention) -> Place:
    places = nearest(state, own_track(state, train.number), candidates(state.territory, said))
    return one_point(state.territory, said, tuple(places))


def _grounds(state: State, number: str, cover: Track) -> Grounds:
    """The train is there, like it or not. Whatever cannot move may share with it; a live order must end first."""
    grounds = {}
    for claim in state.ledger.over(cover):
        authority = state.live(claim.holder)
        if claim.use in STILL and claim.holder != number and not state.order_of(claim.holder):
            grounds[claim.holder] = Basis.ALONGSIDE
        elif claim.use in WORKS and authority and authority.status is Status.IN_FORCE:
            grounds[claim.holder] = Basis.AROUND
        elif claim.use is Use.BLOCK:
            grounds[claim.holder] = Basis.OVER_BLOCK
    return grounds
