"""One question, for any network."""

from safeworking.control.priority.by_rank import by_rank
from safeworking.control.priority.by_running import by_running, spare
from safeworking.control.priority.contenders import OTHER, A, B, Contender, Ruling, Terms, running
from safeworking.control.priority.networks import Network, Running

NO_TERMS = Terms()


def rule_on(network: Network, a: Contender, b: Contender, terms: Terms = NO_TERMS) -> Ruling:
    """Raises InputError for a class that the network does not rank."""
    return (by_rank if network.ranking else by_running)(network, {A: a, B: b}, terms)


def allowance(network: Network, ruling: Ruling, side: str, train: Contender, other: Contender) -> float | None:
    """The minutes for which the rules let this train be held for the other, or None if they set no limit."""
    if ruling.prefer == OTHER[side] or not ruling.rules:
        return None
    on_time = running(network, train) is not Running.LATE
    if network.ranking:
        return ruling.hold_limit if ruling.prefer == side or on_time else None
    # Note 5 lets a blameless late train go first whenever that delays others less.
    note_5 = network.name == "qr" and other.healthy and running(network, other) is Running.LATE
    return spare(network, train) if on_time and not note_5 else None
