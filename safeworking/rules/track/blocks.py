"""Blocks: track that the NCO holds, so that nothing is sent over it by mistake."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import PlaceBlock, Unblock
from safeworking.rules.events import Blocked, ClaimAdmitted, ClaimEnded, Ruling, Unblocked
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import find_block
from safeworking.rules.records.notices import Block
from safeworking.rules.records.state import BLOCK, State
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.clashes import require_exclusive
from safeworking.rules.track.ledger import STILL, WORKS, Basis, Claim, Use
from safeworking.territory.planning import stretch
from safeworking.territory.track import across_all_roads


def place(state: State, command: PlaceBlock) -> Ruling:
    """A block cannot stop an order that is already live, so it is not laid over one (project design)."""
    limits = stretch(state.territory, command.start, command.to, command.via)
    block = Block(state.next_id(BLOCK), str(limits), command.reason)
    claim = Claim(block.id, Use.BLOCK, across_all_roads(limits.route.pieces))
    # It takes nothing from workers, or from what is standing. Anyone still to come must be told of it.
    still = (other for other in state.ledger.over(claim.track) if other.use in (*WORKS, *STILL, Use.BLOCK))
    pending = {id for id, work in state.occupancies.items() if work.status is not Status.IN_FORCE}
    settled = (other.holder for other in still if other.holder not in pending and not state.order_of(other.holder))
    grounds = dict.fromkeys(settled, Basis.OVER_BLOCK)
    refusal = require_exclusive(state, claim, grounds)
    advice = 'End that authority first. To warn a crew now, enter: condition PLACE to PLACE reason "TEXT".'
    yield refusal and Refusal(Rule.EXCLUSIVE_TRACK, refusal.cause, advice, refusal.parties, refusal.place)
    yield Blocked(block)
    yield ClaimAdmitted(claim, grounds)


def unblock(state: State, command: Unblock) -> Ruling:
    block = find_block(state, command.id)
    yield ClaimEnded(block.id)
    yield Unblocked(block.id)
