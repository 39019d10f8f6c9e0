"""Finding what a command names, and the words that refusals use for it."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.records.authorities import PREFIXES, Authority, Occupancy, Order
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Condition, Status
from safeworking.rules.records.notices import Block
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.ledger import Claim, Use
from safeworking.text import did_you_mean

_NEXT_STEP = {
    Status.COMPILED: "Issue it first: issue {0}.",
    Status.ISSUED: "Enter the read-back as you hear it: readback {0} ...",
    Status.READ_BACK: "The next step is: authorise {0}.",
    Status.IN_FORCE: "It stays so until it is fulfilled or cancelled.",
}


def find_train(state: State, number: str) -> Train:
    if train := state.trains.get(number):
        return train
    if state.was_used(number):
        cause = f"{number} is not a train, or vehicles that are still standing."
        raise Refused(Refusal(Rule.APPLICABLE, cause, "Type 'board' to see those.", (number,), state.territory.name))
    enter = f"Enter it with: train {number} length METRES loco NUMBER at PLACE."
    if number in state.gone:
        cause = f"Train {number} has left the territory, become part of another, or been renumbered."
        raise Refused(Refusal(Rule.APPLICABLE, cause, enter, (number,), state.territory.name))
    cause, advice = f"There is no train {number}.", did_you_mean(number, state.trains) or enter
    raise Refused(Refusal(Rule.KNOWN_PARTY, cause, advice, (number,), state.territory.name))


def find_crewed(state: State, number: str) -> Train:
    train = find_train(state, number)
    if train.condition is Condition.VEHICLES:
        advice = f"Collect them on a Shunt Order or a Special Order, or make a train of them: train ... from {number}."
        raise Refused(Refusal(Rule.APPLICABLE, f"Vehicles {number} have no crew.", advice, (number,), train.place))
    return train


def find_block(state: State, id: str) -> Block:
    if block := state.blocks.get(id):
        return block
    raise not_live(state, id, "a block that still stands")


def not_live(state: State, id: str, wanted: str) -> Refused:
    require_recorded(state, id)
    advice = "Type 'board' to see what is live."
    return Refused(Refusal(Rule.APPLICABLE, f"{id} is not {wanted}.", advice, (id,), state.territory.name))


def require_no_order(state: State, train: Train) -> Refusal | None:
    """A crew with two orders would not know which one holds (project design)."""
    if order := state.order_of(train.number):
        cause = f"Train {train.number} already has {order.id}, from {order.limits}."
        onward = f", or follow on from it with: after {order.id}" * (not order.two_way)
        return refuse(order, Rule.ONE_ORDER, cause, f"Fulfil or cancel {order.id} first{onward}.")
    return None


def require_recorded(state: State, id: str) -> None:
    if not (state.live(id) or state.was_used(id)):
        live = (*state.orders, *state.occupancies, *state.restrictions, *state.blocks)
        advice = did_you_mean(id, live) or "Type 'board' to see what is live."
        raise Refused(Refusal(Rule.KNOWN_PARTY, f"There is no {id}.", advice, (id,), state.territory.name))


def find_authority(state: State, id: str) -> Order | Occupancy:
    if authority := state.live(id):
        return authority
    require_recorded(state, id)
    if id.rstrip("0123456789") not in PREFIXES.values():
        raise not_live(state, id, "an authority")
    advice = "Compile a new authority if one is needed."
    raise Refused(Refusal(Rule.LIFECYCLE, f"{id} has ended.", advice, (id,), state.territory.name))


def find_order(state: State, id: str) -> Order:
    authority = find_authority(state, id)
    if isinstance(authority, Order):
        return authority
    raise Refused(refuse(authority, Rule.APPLICABLE, f"{id} is not an order.", "Name the train's order."))


def require_status(authority: Authority, verb: str, *allowed: Status) -> Refusal | None:
    """Each step rests on the one before it (CNSY 508)."""
    return None if authority.status in allowed else out_of_turn(authority, verb)


def out_of_turn(authority: Authority, verb: str) -> Refusal:
    cause = f"{authority.id} is {authority.status}, so '{verb}' does not apply."
    return refuse(authority, Rule.LIFECYCLE, cause, _NEXT_STEP[authority.status].format(authority.id))


def refuse(authority: Authority, rule: Rule, cause: str, advice: str, *others: str, place: object = None) -> Refusal:
    return Refusal(rule, cause, advice, (authority.id, authority.party, *others), place or authority.limits)


def holder_of(state: State, claim: Claim) -> str:
    """The other party to a clash, as the NCO knows them."""
    if toa := state.occupancies.get(claim.holder):
        return f"{toa.id}, held by {toa.holder} until {state.clock(toa.until)}"
    if order := state.orders.get(claim.holder):
        return f"{order.id}, held by train {order.train} from {order.limits}"
    if block := state.blocks.get(claim.holder):
        return f"{block.id}, placed for: {block.reason}"
    place = state.trains[claim.holder].place
    if claim.use is Use.VEHICLES:
        return f"vehicles {claim.holder}, left standing"
    if claim.use is Use.RESERVATION:
        return f"the reservation for train {claim.holder}, disabled at {place}"
    return f"{state.trains[claim.holder].called}, standing at {place}"


def parties_to(state: State, claim: Claim) -> tuple[str, ...]:
    authority = state.live(claim.holder)
    return (authority.id, authority.party) if authority else (claim.holder,)
