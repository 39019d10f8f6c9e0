"""What is known of two trains that want the same track, and what a ruling on them says."""

from collections.abc import Mapping

from attrs import evolve, frozen

from safeworking.control.priority.networks import NETWORKS, Cause, Network, Running, Traffic, TrainClass
from safeworking.errors import InputError
from safeworking.text import did_you_mean, excerpt, listed

A, B, EITHER, PLAN = "a", "b", "either", "plan"
OTHER = {A: B, B: A}


@frozen
class Contender:
    """Figures are minutes. Its operator is left out on purpose: identity plays no part (QR 4.4.1)."""

    name: str
    kind: TrainClass
    late: float
    healthy: bool = True
    # How long it would wait if the other went first, and what that would cost other trains.
    wait: float | None = None
    knock_on: float | None = None
    # How much more it is expected to lose on its own. Below zero, it is making up time.
    losing: float | None = None
    # What it can make up further on; its standing time inside the commuter region; what it has been held already.
    recovery: float | None = None
    standing: float = 0
    held: float = 0
    traffic: Traffic | None = None
    through: bool = False
    faster: bool = False


@frozen
class Terms:
    # Both are one operator's trains, and it prefers this one.
    operator_prefers: str | None = None
    passenger_precedence: bool = False


@frozen
class Ruling:
    prefer: str
    rules: tuple[int, ...]
    hold_limit: float | None
    reasons: tuple[str, ...]

    def because(self, reason: str, prefer: str | None = None) -> "Ruling":
        """A limit is on holding the train that the table preferred, so it lapses if another is."""
        limit = self.hold_limit if prefer in (None, self.prefer) or self.prefer == EITHER else None
        return Ruling(prefer or self.prefer, self.rules, limit, (*self.reasons, reason))


def network_named(name: str, tolerance: float | None = None) -> Network:
    if (network := NETWORKS.get(name.lower())) is None:
        hint = did_you_mean(name, NETWORKS) or f"Choose {listed(NETWORKS, 'or')}."
        raise InputError(f"There are no rules called {excerpt(name)}. {hint}")
    if tolerance is None or tolerance == network.tolerance:
        return network
    if network.tolerance or not 0 <= tolerance <= 1440:
        raise InputError("A tolerance is from 0 to 1,440 minutes, except that WAGR fixes its own at 3.")
    return evolve(network, tolerance=tolerance)


def running(network: Network, train: Contender) -> Running:
    # WAGR allows three minutes at entry, but not in transit.
    fallen_behind = network.name == "wagr" and train.late == network.tolerance and not train.healthy
    if train.late > network.tolerance or fallen_behind:
        return Running.LATE
    return Running.AHEAD if train.late < -network.tolerance else Running.ON_TIME


def is_healthy(network: Network, late: float, at_entry: float, delays: Mapping[Cause, float], entering: bool) -> bool:
    """`delays` are the minutes that have been put down to each cause. Lateness with no cause is the operator's."""
    if network.name == "wagr":
        return abs(at_entry) <= network.tolerance and (entering or late < network.tolerance)
    return late - sum(delays.get(cause, 0) for cause in network.excused) <= network.tolerance


def lesser(a: float | None, b: float | None) -> str | None:
    return None if a is None or b is None or a == b else A if a < b else B
