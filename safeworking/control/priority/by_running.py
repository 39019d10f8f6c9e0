"""QR's and WAGR's decision matrix, with QR's notes and WAGR's precedences."""

from attrs import evolve

from safeworking.control.priority.by_rank import delay_from_holding
from safeworking.control.priority.contenders import EITHER, OTHER, PLAN, A, B, Contender, Ruling, Terms, lesser, running
from safeworking.control.priority.networks import MATRIX, OBJECTIVES, Network, Traffic, TrainClass

_ALL_STATIONS = (TrainClass.FREQUENT_STOP, TrainClass.PEAK_FREQUENT_STOP)
_URBAN = (*_ALL_STATIONS, TrainClass.PEAK_LIMITED_STOP, TrainClass.PASSENGER_AFFECTS_PEAK, TrainClass.LIMITED_STOP)
_SAYS = {
    (): "Both trains are on time, so they keep to their scheduled paths.",
    (2,): "Rule 2: either may go first, so long as both still exit on time.",
    (4,): "Rule 4: both are late, so prefer whichever will lose least or make up time.",
}


def by_running(network: Network, trains: dict[str, Contender], terms: Terms) -> Ruling:
    prefer, rules = MATRIX[running(network, trains[A]), running(network, trains[B])]
    if prefer in trains:
        kept, late = trains[prefer], trains[OTHER[prefer]]
        says = f"Rule {rules[0]}: {late.name} is late, so it may go first only if {kept.name} still exits on time."
        ruling = Ruling(prefer, rules, None if kept.recovery is None else spare(network, kept), (says,))
    else:
        ruling = Ruling(prefer, rules, None, (_SAYS[rules],))
    if terms.operator_prefers:
        ruling = ruling.because(f"{network.title} is silent on an operator's own preference, so it is not applied.")
    if prefer == PLAN:
        return ruling
    ruling = (_queensland if network.name == "qr" else _western)(network, ruling, trains, terms)
    return _refined(network, ruling, trains) if ruling.prefer == EITHER else ruling


def spare(network: Network, train: Contender) -> float:
    """How long it could be held and still exit on time."""
    return max(0, network.tolerance - train.late + (train.recovery or 0))


def _refined(network: Network, ruling: Ruling, trains: dict[str, Contender]) -> Ruling:
    a, b = trains[A], trains[B]
    can_wait = (None if each.wait is None else each.wait <= spare(network, each) for each in (a, b))
    if ruling.rules == (2,) and (side := lesser(*can_wait)):
        return ruling.because(f"Only the other could wait and still do so, so {trains[side].name} goes first.", side)
    if ruling.rules == (4,) and (side := lesser(a.losing, b.losing)):
        return ruling.because(f"That is {trains[side].name}.", side)
    if side := lesser(delay_from_holding(b), delay_from_holding(a)):
        return ruling.because(f"Less time is lost if {trains[side].name} goes first.", side)
    if network.name == "qr" and (side := lesser(a.traffic is Traffic.BULK, b.traffic is Traffic.BULK)):
        return ruling.because(f"By those objectives, {trains[side].name} has more need to keep time.", side)
    return ruling


def _queensland(_: Network, ruling: Ruling, trains: dict[str, Contender], terms: Terms) -> Ruling:
    for train in trains.values():
        if train.traffic:
            ruling = ruling.because(f"By 4.2, the objective of {train.name} is {OBJECTIVES[train.traffic]}.")
    if terms.passenger_precedence and (side := lesser(trains[B].kind.is_passenger, trains[A].kind.is_passenger)):
        return ruling.because(
            f"Note 4: the Access Co-ordination Plan puts passenger train {trains[side].name} first.", side
        )
    if ruling.prefer in trains and lesser(trains[A].knock_on, trains[B].knock_on) == ruling.prefer:
        late = trains[side := OTHER[ruling.prefer]]
        if not late.healthy:
            return ruling.because(f"Note 5 does not apply, since the lateness of {late.name} is its operator's fault.")
        reason = (
            f"Note 5: {late.name} is late through no fault of its operator, and sending it first delays others less."
        )
        return ruling.because(reason, side)
    return ruling


def _western(network: Network, ruling: Ruling, trains: dict[str, Contender], terms: Terms) -> Ruling:
    urban = lesser(trains[B].kind in _URBAN, trains[A].kind in _URBAN) if terms.passenger_precedence else None
    if urban and ruling.prefer in (EITHER, urban):
        return ruling.because(f"6.4.2: urban passenger train {trains[urban].name} is to be disrupted least.", urban)
    if ruling.prefer not in trains:
        return ruling
    kept, late = trains[ruling.prefer], trains[side := OTHER[ruling.prefer]]
    through = (late.through or late.kind not in _URBAN) and kept.kind in _ALL_STATIONS and not kept.through
    claims = {
        "an urban passenger train": urban == side,
        "a through train": through or (late.through and not kept.through),
        "the quicker to accelerate": late.faster and not kept.faster,
    }
    if not (claim := next((words for words, holds in claims.items() if holds), None)):
        return ruling
    limit = spare(network, kept)
    reason = (
        f"6.4.2: as {claim}, {late.name} may take precedence unless that unreasonably delays {kept.name}. "
        f"WAGR is silent on how long that is: it is taken as the {limit:.0f} minutes that would keep it on time."
    )
    if kept.wait is None:
        return ruling.because(reason)
    return evolve(ruling, hold_limit=limit).because(reason, side if kept.wait <= limit else None)
