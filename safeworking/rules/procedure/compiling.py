"""Guards on a new authority, whatever its kind."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Command
from safeworking.rules.procedure.machine import IN_FORCE, guard
from safeworking.rules.procedure.requests import Proposal, ProposedOrder, Request
from safeworking.rules.records.authorities import Authority, Order
from safeworking.rules.records.codes import SUPPLEMENTARY, quoted
from safeworking.rules.records.lookup import require_no_order
from safeworking.rules.refusal import Refusal, counted, first_of
from safeworking.rules.track.clashes import require_exclusive, require_joined_to_move, require_open, require_unreserved
from safeworking.rules.whereabouts.setting_out import could_be_beyond_a_loop
from safeworking.territory.places import same_place

AnyProposal = Proposal[Authority, Command]
AnyOrder = ProposedOrder[Order, Command]


@guard(Rule.KNOWN_PARTY, Rule.APPLICABLE, Rule.LIFECYCLE, essential=True)
def names_are_known(new: AnyProposal) -> None:
    """Each train, authority and block that it names is on record, and of the right kind (project design)."""
    new.look_up_names()


@guard(Rule.KNOWN_PLACE, Rule.EXACT_PLACE, Rule.THROUGH_ROUTE, Rule.ONE_ROUTE, essential=True)
def limits_make_one_route(new: AnyProposal) -> None:
    """The desk never guesses which place or which route was meant (project design)."""
    _ = new.authority


@guard(Rule.ONE_ORDER)
def no_other_order(new: AnyOrder) -> Refusal | None:
    """A crew with two orders would not know which one holds (project design)."""
    return require_no_order(new.state, new.train)


@guard(Rule.EXACT_PLACE)
def start_is_certain(new: AnyOrder) -> Refusal | None:
    """A crew that may not be where its order starts could take it by another road, or way round (project design)."""
    territory, order, train = new.state.territory, new.authority, new.train
    if order.after:
        return None
    if could_be_beyond_a_loop(territory, train, order.limits.route):
        cause = f"Train {train.number} could be at either board, and {order.id} names no road through the yard between."
    elif train.doubt is not None and not order.two_way and same_place(territory, order.limits.start, order.limits.end):
        cause = f"Train {train.number} could be in many places, and {order.id} does not say which way round it goes."
    else:
        return None
    advice = f"Ask the crew for its km, and first enter: establish {train.number} at PLACE."
    return new.refuse(Rule.EXACT_PLACE, cause, advice, place=train.place)


@guard(Rule.TOA_IN_FORCE)
def joined_work_in_force(new: AnyProposal) -> Refusal | None:
    """Only work that is current has a holder on the ground to make arrangements with (CNWT 304)."""
    for join in new.joins:
        work = new.state.occupancies.get(join.toa)
        if work is None or work.status is not IN_FORCE:
            cause = f"{join.toa} is {work.status}, not in force." if work else f"{join.toa} is not a live TOA."
            return new.refuse(Rule.TOA_IN_FORCE, cause, "Join a TOA once it is in force.", join.toa)
    return None


@guard(Rule.SUPPLEMENTARY_CODE)
def supplementary_code(new: AnyProposal) -> Refusal | None:
    """Only the holder of the work can pass its code on, so the code shows that they agreed (CNWT 304, CNPR 701)."""
    for join in new.joins:
        work = new.state.occupancies.get(join.toa)
        if work and not quoted(work.seals, SUPPLEMENTARY, join.code):
            cause = f"{'That is not' if join.code else 'This needs'} the supplementary code of {work.id}."
            advice = f"Have {new.authority.party} get it from {work.holder}, and add: with {work.id} code CODE."
            return counted(new.refuse(Rule.SUPPLEMENTARY_CODE, cause, advice, work.id, work.holder), work.id, join.code)
    return None


@guard(Rule.OWN_RESERVATION)
def train_not_disabled(request: Request[Authority, Command]) -> Refusal | None:
    """Once a train has failed, only a Special Order moves it (CNSY 508)."""
    train = request.state.trains[request.authority.party]
    if not train.disabled:
        return None
    cause = f"Train {train.number} is disabled at {train.place}, and its track is kept for Special Orders."
    advice = "Cancel any order that it has, then move or assist it on a Special Order."
    return request.refuse(Rule.OWN_RESERVATION, cause, advice, place=train.place)


@guard(Rule.RESERVED_TRACK)
def clear_of_reservations(new: AnyOrder) -> Refusal | None:
    """A failed train's track is kept for a Special Order that names it (CNSY 508)."""
    return require_unreserved(new.state, new.claim, new.grounds)


@guard(Rule.MOVE_JOINED)
def workers_agree_to_the_move(new: AnyOrder) -> Refusal | None:
    """Workers around a standing train count on it not moving, unless its order is joined to theirs (CNWT 304)."""
    return first_of(require_joined_to_move(new.state, each, new.authority.joined) for each in new.moved)


@guard(Rule.EXCLUSIVE_TRACK)
def exclusive_track(new: AnyProposal) -> Refusal | None:
    """No other order, work, train or block holds its track, but by a listed joint occupancy (CNSY 508, CNWT 304)."""
    authority = new.authority
    # With a route, the refusal can say how far the train could be sent.
    route = authority.limits.route if isinstance(authority, Order) and not authority.yard else None
    return require_exclusive(new.state, new.claim, new.grounds, route)


@guard(Rule.CLOSED_TRACK)
def track_not_closed(request: Request[Authority, Command]) -> Refusal | None:
    """After an overrun, nobody knows what is on that track, or where that train is (project design)."""
    authority = request.authority
    return require_open(request.state, authority.id, request.track, authority.bodies)
