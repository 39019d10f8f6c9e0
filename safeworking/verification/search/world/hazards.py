"""What it means, physically, for two who are on the same piece of track to be there by agreement."""

from safeworking.verification.search.world.actors import Actor
from safeworking.verification.search.world.crews import Crew
from safeworking.verification.search.world.parties import Party
from safeworking.verification.search.world.rails import Rails


def stops_short(mover: Actor, other: Actor) -> bool:
    """A crew travels at restricted speed, looking for whatever its order names."""
    return isinstance(mover, Crew) and mover.order is not None and other.name in mover.order.assist


def is_excused(a: Actor, b: Actor) -> bool:
    """Nothing is claimed for a train that has passed its limit. The search follows only those that hit nothing."""
    return any(isinstance(each, Crew) and each.astray for each in (a, b))


def agreed(arriving: Actor, other: Actor, rails: Rails) -> bool:
    """`arriving` has just moved, or gone on the track. Two trains never agree to meet."""
    for party, visitor in ((arriving, other), (other, arriving)):
        copies = (visitor.copy, getattr(visitor, "following", None))
        if isinstance(party, Party) and party.copy and any(copy and party.copy.id in copy.joined for copy in copies):
            # With no pilot, a train may be within the limits but not at the worksite.
            unpiloted = isinstance(visitor, Crew) and visitor.leaving is not None
            return not (unpiloted and visitor.occupies(rails) & party.worksite(rails))
    # Workers may go on around a train, but it may not then move unannounced.
    return isinstance(arriving, Party) and arriving.copy is not None and other.name in arriving.copy.around
