"""RIC's and ARTC's Train Decision Factors."""

from safeworking.control.priority.contenders import EITHER, OTHER, PLAN, A, B, Contender, Ruling, Terms, lesser, running
from safeworking.control.priority.networks import (
    DECISIONS,
    FREIGHT_LIMIT,
    PASSENGER_LIMIT,
    Network,
    Running,
    TrainClass,
)
from safeworking.errors import InputError

_SAYS = {
    1: "Rule 1: healthy trains of one rank have equal preference, and the late one is advanced where possible.",
    3: "Rule 3: both are late and of one rank, so prefer whichever will lose least, counting the effect downstream.",
    4: "Rule 4: {} is on time, so it goes before a late train of higher priority.",
    5: "Rule 5: {} is on time and has the higher priority.",
    6: "Rule 6: both are late, and {} has the higher priority, subject to Rule 3.",
    7: "Rule 7: {} is healthy, and the other train is not.",
}


def by_rank(network: Network, trains: dict[str, Contender], terms: Terms) -> Ruling:
    ranks = {side: require_rank(network, train.kind) for side, train in trains.items()}
    late = [side for side, train in trains.items() if running(network, train) is Running.LATE]
    unhealthy = [side for side in late if not trains[side].healthy]
    notes = [f"{t.name} is not late, so it is healthy." for s, t in trains.items() if not (t.healthy or s in late)]
    if any(running(network, train) is Running.AHEAD for train in trains.values()):
        notes.append(f"{network.title} is silent on running ahead, which is taken as on time.")
    if not late:
        return Ruling(PLAN, (), None, ("Neither train is late, so they run to the Daily Train Plan.", *notes))
    higher = lesser(ranks[A], ranks[B])
    who, rules = DECISIONS[_cell(late, unhealthy, higher)]
    sides = {"higher": higher, "lower": OTHER.get(higher or ""), "healthy": unhealthy and OTHER[unhealthy[0]]}
    prefer = str(sides.get(who) or EITHER)
    ruling = Ruling(prefer, rules, None, (_SAYS[rules[0]].format(prefer in trains and trains[prefer].name), *notes))
    if 2 in rules:
        ruling = _limited(network, ruling, trains[OTHER[late[0]] if prefer == EITHER else prefer])
    if side := terms.operator_prefers:
        return ruling.because(
            f"But their operator prefers {trains[side].name}, and the tables are subject to that.", side
        )
    return _refined(ruling, trains, late)


def require_rank(network: Network, kind: TrainClass) -> int:
    if (rank := network.rank(kind)) is None:
        raise InputError(
            f"Inside the Metropolitan Commuter Region, {kind} has no rank. Give the train's ordinary class."
        )
    return rank


def hold_limit(network: Network, train: Contender) -> float | None:
    """Rule 2, over the whole journey. Only RIC lets freight recover in standing time inside the commuter region."""
    if train.kind is TrainClass.POSITIONING:
        return None
    standing = train.standing if network.title == "RIC" or train.kind.is_passenger else 0
    limit = PASSENGER_LIMIT if train.kind.is_passenger else FREIGHT_LIMIT
    return max(0, limit + (train.recovery or 0) + standing - train.held)


def _cell(late: list[str], unhealthy: list[str], higher: str | None) -> str:
    if len(unhealthy) == 1:
        return "unequal health"
    if len(late) == 2:
        return "unequal priority, both late" if higher else "equal priority, both late"
    if higher is None:
        return "equal priority, one late"
    return "higher late, lower on time" if higher in late else "higher on time, lower late"


def _limited(network: Network, ruling: Ruling, train: Contender) -> Ruling:
    if (limit := hold_limit(network, train)) is None:
        return ruling.because(
            f"Rule 2 is silent on positioning movements, so it sets no limit on holding {train.name}."
        )
    counting = ", counting what it can recover and has been held" * bool(train.recovery or train.standing or train.held)
    reason = f"Rule 2: {train.name} may be held instead for up to {limit:.0f} minutes{counting}."
    return Ruling(ruling.prefer, ruling.rules, limit, (*ruling.reasons, reason))


def _refined(ruling: Ruling, trains: dict[str, Contender], late: list[str]) -> Ruling:
    a, b = trains[A], trains[B]
    if 3 in ruling.rules:
        if side := lesser(a.losing, b.losing):
            return ruling.because(f"By Rule 3, {trains[side].name} goes first: it will lose least.", side)
        if side := lesser(delay_from_holding(b), delay_from_holding(a)):
            return ruling.because(f"By Rule 3, {trains[side].name} goes first: that delays least overall.", side)
    elif ruling.prefer == EITHER and (wait := trains[on_time := OTHER[late[0]]].wait) is not None:
        if ruling.hold_limit is None or wait <= ruling.hold_limit:
            return ruling.because(f"That is enough, so {trains[late[0]].name} can be advanced.", late[0])
        return ruling.because(f"It would wait {wait:.0f}, so it goes first.", on_time)
    return ruling


def delay_from_holding(train: Contender) -> float | None:
    return None if train.wait is None else max(0, train.wait - (train.recovery or 0)) + (train.knock_on or 0)
