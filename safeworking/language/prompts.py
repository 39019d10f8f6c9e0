"""What to type next. Values that must come from the other party are never filled in."""

from safeworking.rules.issuing import missing_assurances
from safeworking.rules.lifecycle import Condition, Status
from safeworking.rules.state import Occupancy, Order, State
from safeworking.rules.train_order import clearances
from safeworking.text import typed


def next_steps(state: State, authority: Order | Occupancy) -> list[str]:
    id = authority.id
    advice = [f"advise {id} {missed}" for missed in authority.unadvised] if isinstance(authority, Order) else []
    if isinstance(authority, Order) and state.trains[authority.train].condition is Condition.DISABLED:
        return [*advice, _cancellation(authority)]
    if authority.status is Status.COMPILED:
        missing = missing_assurances(state, authority)
        return [*advice, f"assure {id} {' '.join(missing)}" if missing else f"issue {id}"]
    if authority.status is Status.ISSUED:
        return [*advice, _readback(authority)]
    if authority.status is Status.READ_BACK:
        return advice or [f"authorise {id}"]
    if isinstance(authority, Occupancy):
        return [f"fulfil {id} code CODE clear speed normal|KM/H"]
    return [*advice, *_while_running(state, authority)]


def _readback(authority: Order | Occupancy) -> str:
    fields = [f"readback {authority.id} for", "TRAIN" if isinstance(authority, Order) else "NAME"]
    fields += ["from PLACE to PLACE", *["via PLACE"] * len(authority.limits.via)]
    if isinstance(authority, Order):
        fields += ["speed KM/H"] * len(authority.speeds) + ["assist TRAIN"] * len(authority.assisting)
    else:
        fields += ["until HH:MM", *["worksite KM KM"] * bool(authority.worksite)]
        fields += ["behind TRAIN rear KM"] * bool(authority.behind) + ["around TRAIN"] * len(authority.around)
    return " ".join(fields + ["with TOA"] * len(authority.joined))


def _cancellation(order: Order) -> str:
    if order.status is not Status.IN_FORCE:
        return f"cancel {order.id} told"
    return f"cancel {order.id} code CODE at PLACE stationary told" + " unstarted|unfinished" * order.two_way


def _while_running(state: State, order: Order) -> list[str]:
    fulfil = f"fulfil {order.id} code CODE at PLACE stationary complete told"
    if order.two_way:
        depart = [f"depart {order.id}"] if order.joined and not order.may_depart else []
        return [*depart, f"{fulfil} finished" + " [recovered TRAIN]" * len(order.assisting)]
    route, held = order.limits.route, state.track_of(order.id)
    ahead = [name for name, leg in clearances(state.territory, route).items() if route.elements[leg] in held]
    return [*(f"report {order.id} clear {typed(name)} code CODE" for name in ahead[:1]), fulfil]
