"""What a forecast starts from, and what it says. Times are seconds since 1970."""

from collections.abc import Mapping, Sequence

from attrs import field, frozen

from safeworking.control.forecast.journeys import Held, Journey
from safeworking.control.priority.contenders import PLAN, Ruling
from safeworking.control.priority.networks import Network
from safeworking.territory.layout import Territory


@frozen
class Runner:
    journey: Journey
    # The stop where it stands, or that its order runs to.
    at: int
    # When it could leave there, but for its timetable and other trains.
    ready: int
    # Its road and the rest of its elements there. None until it enters.
    held: Held = ()
    healthy: bool = True
    # Seconds for which it has been held already.
    waited: int = 0


@frozen
class Closed:
    """Elements that cannot be used for a time."""

    name: str
    elements: Held
    opens: int
    closes: int


@frozen
class Situation:
    territory: Territory
    network: Network
    now: int
    runners: Sequence[Runner]
    # Elements under an order: when each should be free, and from whom.
    busy: Mapping[int, tuple[int, str]] = field(factory=dict)
    # Elements held until further notice, and by what.
    obstacles: Mapping[int, str] = field(factory=dict)
    closed: Sequence[Closed] = ()
    # Pairs of one operator's trains, with the one that it prefers first.
    preferences: frozenset[tuple[str, str]] = frozenset()
    passenger_precedence: bool = False
    # The priority rules are suspended, so only delay counts.
    suspended: bool = False


@frozen
class Contest:
    """Two trains want one stretch. `train` is about to enter it, and `rival` would come later."""

    at: int
    train: int
    rival: int
    section: int
    # The rival's stop at the start of that section.
    rival_hop: int
    ruling: Ruling
    # The seconds that each would wait if the other went first, and the most that the rules allow.
    wait: int
    rival_wait: int
    allowed: float
    rival_allowed: float
    gives_way: bool

    @property
    def key(self) -> tuple[int, int, int]:
        return self.train, self.rival, self.section

    @property
    def is_open(self) -> bool:
        """Whether the rules would let either go first."""
        return self.ruling.prefer != PLAN and self.wait <= self.allowed and self.rival_wait <= self.rival_allowed


@frozen
class Move:
    """One order, from stop `at` to the next."""

    train: int
    at: int
    road: int
    # The road that it enters on, if it has yet to.
    enters: int | None
    ready: int
    depart: int
    arrive: int
    # The train, authority or possession that it waits for, and the contests that it gave way in.
    waits_for: str
    gave_way: tuple[Contest, ...]
    # Those that it goes ahead of.
    goes_before: tuple[Contest, ...]


@frozen
class Forecast:
    moves: tuple[Move, ...]
    # Trains that cannot finish, each with the stop where it stays and what is in its way.
    stranded: Mapping[int, tuple[int, str]]
    # Minutes late at the end of each journey, times the weight of its class.
    delay: float
    # The contests in which a train is held for longer than the rules allow.
    breaches: tuple[Contest, ...]
    contests: tuple[Contest, ...]

    @property
    def badness(self) -> tuple[int, int, float]:
        return len(self.stranded), len(self.breaches), self.delay
