"""Where an authority is in its machine, and the guards that stand before its next step."""

from typing import Any

from safeworking.language.machines import spoken_name
from safeworking.rules.authorities.machines import MACHINES
from safeworking.rules.commands import Authorise, Issue
from safeworking.rules.procedure.machine import Guard, Step
from safeworking.rules.records.authorities import Authority, Order, is_kept_in_its_work
from safeworking.rules.records.lifecycle import LIVE, Condition, Status
from safeworking.rules.records.state import State

_WAY_FORWARD = {Status.COMPILED: "issue", Status.ISSUED: "readback", Status.READ_BACK: "authorise"}


def progress(state: State, id: str, status: Status, areas: tuple[str, ...] = ()) -> tuple[tuple[str, str], ...]:
    """As labelled rows. `areas` are those of the desk that is asking."""
    # One that is cancelled may have come there from any state.
    path = (status,) if status is Status.CANCELLED else (*LIVE, Status.FULFILLED)
    rows = [("State", " > ".join(f"[{each}]" if each is status else each for each in path))]
    if authority := state.live(id):
        machine = MACHINES[authority.use]
        stages = (each.stage(state, authority) for each in machine.handshakes)
        rows.append(("Handshakes", "; ".join(filter(None, stages))))
        for trigger in _next_triggers(state, authority):
            step = machine.steps[status, trigger]
            rows.append((f"Before {trigger.split()[0]}", ", ".join(map(spoken_name, step.guards))))
            if unmet := _unmet(state, authority, step, areas):
                rows.append(("Not yet met", ", ".join(map(spoken_name, unmet))))
    return tuple(rows)


def _next_triggers(state: State, authority: Authority) -> list[str]:
    if authority.relief:
        return ["readback by the relief"]
    if isinstance(authority, Order) and state.trains[authority.train].condition is Condition.DISABLED:
        return ["cancel"]
    if authority.status in _WAY_FORWARD:
        return [_WAY_FORWARD[authority.status]]
    return ["depart", "fulfil"] if isinstance(authority, Order) and is_kept_in_its_work(authority) else ["fulfil"]


def _unmet(state: State, authority: Authority, step: Step, areas: tuple[str, ...]) -> list[Guard[Any]]:
    """Only these two steps need nothing from the other party, so only they can be judged beforehand."""
    commands = {"issue": Issue(authority.id, areas=areas), "authorise": Authorise(authority.id)}
    if step.trigger not in commands:
        return []
    request = step.request(state, commands[step.trigger])
    return [each for each in step.guards if each.check(request)]
