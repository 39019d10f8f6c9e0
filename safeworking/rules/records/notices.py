"""What is posted against the track itself: restrictions, conditions and blocks."""

from attrs import frozen

from safeworking.territory.places import Km, between
from safeworking.territory.track import Track


@frozen
class Restriction:
    """A speed restriction, or with no speed, a Condition Affecting the Network."""

    id: str
    start: Km
    end: Km
    track: Track
    speed: int | None
    reason: str

    @property
    def limits(self) -> str:
        return between(self.start, self.end)

    def __str__(self) -> str:
        return f"{f'{self.speed} km/h ' if self.speed else ''}from {self.limits}: {self.reason}"


@frozen
class Block:
    id: str
    limits: str
    reason: str
