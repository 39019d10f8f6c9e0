"""What to type next. Values that must come from the other party are never filled in."""

from safeworking.language.writing import readback_clauses
from safeworking.rules.authorities.machines import missing_assurances
from safeworking.rules.procedure.control_areas import awaited
from safeworking.rules.procedure.readback import correct_readback
from safeworking.rules.records.authorities import Occupancy, Order, is_kept_in_its_work
from safeworking.rules.records.lifecycle import Condition, Status
from safeworking.rules.records.state import State
from safeworking.territory.routes import clearances
from safeworking.text import typed

_BLANKS = {
    **dict.fromkeys(("from", "to", "via"), "PLACE"),
    **dict.fromkeys(("assist", "couple", "behind", "around"), "TRAIN"),
    "at": "LOCATION",
    "speed": "KM/H",
    "until": "HH:MM",
    "worksite": "KM KM",
    "rear": "KM",
}


def next_steps(state: State, authority: Order | Occupancy) -> list[str]:
    id = authority.id
    advice = [f"advise {id} {missed}" for missed in authority.unadvised] if isinstance(authority, Order) else []
    if authority.relief:
        return [*advice, _readback(state, authority)]
    if isinstance(authority, Order) and state.trains[authority.train].condition is Condition.DISABLED:
        return [*advice, _cancellation(state.next_of(authority.train) or authority)]
    if authority.status is Status.COMPILED:
        missing = missing_assurances(state, authority)
        shared = len(state.territory.areas_of(state.track_of(id))) > 1 and awaited(state, authority, ())
        return [
            *advice,
            *[f"agree {id}"] * bool(shared),
            f"assure {id} {' '.join(missing)}" if missing else f"issue {id}",
        ]
    if authority.status is Status.ISSUED:
        return [*advice, _readback(state, authority)]
    if authority.status is Status.READ_BACK:
        return advice or [f"authorise {id}"]
    if isinstance(authority, Occupancy):
        return [f"fulfil {id} code CODE clear speed normal|KM/H"]
    return [*advice, *_while_running(state, authority)]


def _readback(state: State, authority: Order | Occupancy) -> str:
    blanks = {**_BLANKS, "for": "TRAIN" if isinstance(authority, Order) else "NAME"}
    keywords = (keyword for keyword, _ in readback_clauses(correct_readback(state, authority)))
    return " ".join([f"readback {authority.id}", *(f"{keyword} {blanks.get(keyword, 'ID')}" for keyword in keywords)])


def _cancellation(order: Order) -> str:
    if order.status is not Status.IN_FORCE:
        return f"cancel {order.id} told"
    return f"cancel {order.id} code CODE at PLACE stationary told" + " unstarted|unfinished" * order.two_way


def _while_running(state: State, order: Order) -> list[str]:
    fulfil = f"fulfil {order.id} code CODE at PLACE stationary complete told"
    if order.two_way:
        depart = [f"depart {order.id}"] if is_kept_in_its_work(order) else []
        coupled = f" [{'coupled' if order.yard else 'recovered'} TRAIN]" * bool(order.assisting)
        coupled += " [leaving TRAIN at PLACE] [unmoved TRAIN]" * bool(order.assisting)
        return [*depart, f"{fulfil} finished{' left none|PLACE...' * bool(order.yard)}{coupled}"]
    route, held = order.limits.route, state.track_of(order.id)
    ahead = [name for name, leg in clearances(state.territory, route).items() if route.elements[leg] in held]
    return [*(f"report {order.id} clear {typed(name)} code CODE" for name in ahead[:1]), fulfil]
