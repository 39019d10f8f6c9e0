"""An authority's machine, written out from the table that the kernel runs."""

import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from safeworking.rules.procedure.handshakes import Handshake
from safeworking.rules.procedure.machine import REQUESTED, Guard, Machine, Step
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.track.ledger import Use
from safeworking.text import listed

KIND_NAMES: Mapping[str, Use] = {
    "train-order": Use.TRAIN_ORDER,
    "special-order": Use.SPECIAL_ORDER,
    "work-train-order": Use.WORK_ORDER,
    "shunt-order": Use.SHUNT_ORDER,
    "toa": Use.TOA,
    "lpa": Use.LPA,
    "twa": Use.TWA,
}


def spoken_name(guard: Guard[Any]) -> str:
    return re.sub(r"\b(toa|lpa|twa)(?=s?\b)", lambda match: match[0].upper(), guard.name.replace("_", " "))


def rule_ids(guard: Guard[Any]) -> str:
    return ", ".join(rule.id for rule in guard.rules)


def steps_of(machine: Machine) -> list[Step]:
    """Each once, in the order declared."""
    return list(dict.fromkeys(machine.steps.values()))


def moves_of(handshake: Handshake) -> Iterator[tuple[str, list[str], str]]:
    """Each trigger, with the states that it is taken from, and the one that it leads to."""
    for trigger, after in dict.fromkeys((trigger, after) for (_, trigger), after in handshake.moves.items()):
        yield trigger, [source for source, each in handshake.moves if each == trigger], after


def as_text(machine: Machine, width: int) -> Iterator[str]:
    def wrapped(text: str, indent: int, hanging: int) -> list[str]:
        indents = " " * indent, " " * hanging
        return textwrap.wrap(
            text, width, initial_indent=indents[0], subsequent_indent=indents[1], break_on_hyphens=False
        )

    yield machine.use
    yield "=" * len(machine.use)
    yield from wrapped(
        "A step's guards are checked in this order. The first to object refuses it, by the [rule] shown.", 0, 0
    )
    for step in steps_of(machine):
        sources = listed(machine.sources(step), "or")
        yield ""
        yield f"{step.trigger}: {sources} -> {step.to}" if step.to else f"{step.trigger}: while {sources}"
        for number, guard in enumerate(step.guards, 1):
            asks = f": {', '.join(guard.asks)}" if guard.asks else ""
            yield from wrapped(f"{number:2}. {spoken_name(guard)}{asks} [{rule_ids(guard)}]", 2, 6)
            yield from wrapped(guard.reason, 6, 6)
    for handshake in machine.handshakes:
        yield ""
        yield from wrapped(f"Handshake, {handshake.name}. {handshake.meaning}", 0, 0)
        for trigger, before, after in moves_of(handshake):
            yield from wrapped(f"{trigger}: {listed(before, 'or')} -> {after}", 2, 6)


def as_mermaid(machine: Machine) -> Iterator[str]:
    """Each step is a box of its own, since a state can be drawn with only one loop, and guards need the room."""
    yield f"---\ntitle: {machine.use}\n---\nflowchart TD"
    yield from (f"    {_state(each)}" for each in (REQUESTED, *Status))
    for number, step in enumerate(steps_of(machine), 1):
        guards = (f"{spoken_name(each)} <i>[{rule_ids(each)}]</i>" for each in step.guards)
        yield f'    step{number}["{"<br>".join([f"<b>{step.trigger}</b>", *guards])}"]:::step'
        sources = " & ".join(map(_node, machine.sources(step)))
        yield f"    {sources} --> step{number} --> {_node(step.to)}" if step.to else f"    {sources} -.- step{number}"
    for handshake in machine.handshakes:
        yield f'    subgraph {handshake.name}["Handshake: {handshake.name}"]'
        for trigger, before, after in moves_of(handshake):
            for source in (each for each in before if each != after):
                yield f"        {_state(source)} -->|{trigger}| {_state(after)}"
        yield "    end"
    yield "    classDef state font-weight:bold,stroke-width:2px"
    yield "    classDef step text-align:left,white-space:nowrap"


def _state(name: str) -> str:
    return f'{_node(name)}(["{name}"]):::state'


def _node(state: str) -> str:
    return "_".join(state.upper().replace("-", " ").split())
