"""Every kind's machine, and putting a command to the right step of the right one."""

from collections.abc import Mapping

from safeworking.rules import commands as c
from safeworking.rules.authorities import lpa, shunt_order, special_order, toa, train_order, twa, work_train_order
from safeworking.rules.catalogue import Rule
from safeworking.rules.procedure.issuing import still_needed
from safeworking.rules.procedure.machine import COMPILED, IN_FORCE, REQUESTED, Machine, Step
from safeworking.rules.records.authorities import Assurance, Authority, Order
from safeworking.rules.records.lookup import find_authority, out_of_turn, refuse
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.ledger import Use
from safeworking.territory.places import Km

Machines = Mapping[Use, Machine]

_KINDS = (train_order, special_order, work_train_order, shunt_order, toa, lpa, twa)
MACHINES: Machines = {machine.use: machine for machine in (kind.machine() for kind in _KINDS)}

_COMPILES = (c.CompileTrainOrder, c.CompileTwoWayOrder, c.CompileShuntOrder, c.CompileOccupancy)
_TRIGGERS: Mapping[type[c.Command], str] = {
    c.Agree: "agree",
    c.Assure: "assure",
    c.Issue: "issue",
    c.ReadBack: "readback",
    c.Authorise: "authorise",
    c.Advise: "advise",
    c.Depart: "depart",
    c.ReleasePilot: "release",
    c.Protect: "protect",
    c.Extend: "extend",
    c.HandOver: "handover",
    c.Override: "override",
}


def step_for(state: State, command: c.Command, machines: Machines = MACHINES) -> Step:
    """Raises Refused if the authority's machine has no such step from where it is."""
    if isinstance(command, _COMPILES):
        return machines[command.use].steps[REQUESTED, "compile"]
    authority = find_authority(state, getattr(command, "id", ""))
    machine, trigger = machines[authority.use], _trigger(authority, command)
    step = machine.steps.get((authority.status, trigger))
    if step is None:
        has_the_step = any(trigger == each for _, each in machine.steps)
        raise Refused(out_of_turn(authority, trigger.split()[0]) if has_the_step else _not_its_step(authority, trigger))
    for handshake in machine.handshakes:
        if trigger in handshake.triggers and (handshake.stage(state, authority), trigger) not in handshake.moves:
            raise Refused(_not_its_step(authority, trigger))
    return step


def missing_assurances(state: State, authority: Authority) -> tuple[Assurance, ...]:
    guards = MACHINES[authority.use].steps[COMPILED, "issue"].guards
    return still_needed(state, authority, [assurance for each in guards for assurance in each.asks])


def _trigger(authority: Authority, command: c.Command) -> str:
    if isinstance(command, c.EndOrder | c.EndOccupancy):
        return command.trigger
    if isinstance(command, c.ReportClear):
        return "report a km" if isinstance(command.of, Km) else "report a location"
    if isinstance(command, c.Note):
        return command.subject
    if isinstance(command, c.ReadBack) and authority.relief:
        return "readback by the relief"
    return _TRIGGERS[type(command)]


def _not_its_step(authority: Authority, trigger: str) -> Refusal:
    """Only the words are chosen here. The table has already said no."""
    id, verb = authority.id, trigger.split()[0]
    if not isinstance(authority, Order):
        cause, advice = f"{id} is not an order.", "Name the train's order."
    elif verb not in ("report", "depart", "release"):
        cause, advice = f"{id} is an order.", "Name a TOA, an LPA or a TWA."
    elif authority.status is not IN_FORCE:
        return out_of_turn(authority, verb)
    elif verb == "report":
        cause = f"{id} is two-way, so its train may come back over any of its track."
        advice = f"Use: position {authority.train} at PLACE."
    elif not (authority.joined and authority.two_way):
        cause, advice = f"{id} is not piloted within a TOA.", "It can be fulfilled or cancelled without this step."
    else:
        cause = f"{id} is a Shunt Order." if authority.yard else f"{id} has no pilot to release."
        advice = "Fulfil it when its movement is finished."
    return refuse(authority, Rule.APPLICABLE, cause, advice)
