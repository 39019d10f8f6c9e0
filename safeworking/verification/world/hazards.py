"""What it means, physically, for two who are on the same piece of track to be there by agreement."""

from safeworking.verification.world.actors import Actor
from safeworking.verification.world.crews import Crew
from safeworking.verification.world.parties import Party


def stops_short(mover: Actor, other: Actor) -> bool:
    """A rescuer travels at restricted speed, looking for the train that its order names."""
    return isinstance(mover, Crew) and mover.order is not None and other.name in mover.order.assist


def agreed(arriving: Actor, other: Actor) -> bool:
    """`arriving` has just moved, or gone on the track. Two trains never agree to meet."""
    for party, visitor in ((arriving, other), (other, arriving)):
        if isinstance(party, Party) and party.copy and visitor.copy and party.copy.id in visitor.copy.joined:
            return True
    # Workers may go on around a train, but it may not then move unannounced.
    return isinstance(arriving, Party) and arriving.copy is not None and other.name in arriving.copy.around
