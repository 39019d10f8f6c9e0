"""`safeworking priority`"""

import json as json_format
import math
import textwrap
from enum import StrEnum
from typing import Annotated, Any

import typer

from safeworking.control.priority.networks import Traffic, TrainClass
from safeworking.errors import InputError

RULES_HELP = "ric-mcr, ric, artc, qr or wagr."
Tolerance = Annotated[
    float | None, typer.Option(metavar="MINUTES", help="Counted as on time. Default: 0; for WAGR, 3.")
]
Precedence = Annotated[
    bool, typer.Option("--passenger-precedence", help="Apply QR's note 4, or WAGR's priority for urban passengers.")
]


class Side(StrEnum):
    A = "a"
    B = "b"


def _minutes(help: str = "") -> Any:
    return typer.Option(metavar="MINUTES", help=help or "Likewise.", show_default=False)


def _flag(name: str, help: str = "Likewise.") -> Any:
    return typer.Option(name, help=help)


def priority(
    rules: Annotated[str, typer.Option(metavar="NAME", help=RULES_HELP)],
    a_class: Annotated[TrainClass, typer.Option(metavar="CLASS", help=f"One of: {', '.join(TrainClass)}.")],
    b_class: Annotated[TrainClass, typer.Option(metavar="CLASS", help="Likewise.")],
    a_late: Annotated[float, _minutes("Negative if it is running ahead.")] = 0,
    b_late: Annotated[float, _minutes()] = 0,
    a_unhealthy: Annotated[bool, _flag("--a-unhealthy", "For QR: it is late by its operator's fault.")] = False,
    b_unhealthy: Annotated[bool, _flag("--b-unhealthy")] = False,
    a_wait: Annotated[float | None, _minutes("How long it would wait if the other went first.")] = None,
    b_wait: Annotated[float | None, _minutes()] = None,
    a_knock_on: Annotated[float | None, _minutes("The delay to other trains if it waited.")] = None,
    b_knock_on: Annotated[float | None, _minutes()] = None,
    a_losing: Annotated[float | None, _minutes("What more it will lose. Negative if it will make up time.")] = None,
    b_losing: Annotated[float | None, _minutes()] = None,
    a_recovery: Annotated[
        float | None, _minutes("What it can make up; for freight, before the commuter region.")
    ] = None,
    b_recovery: Annotated[float | None, _minutes()] = None,
    a_standing: Annotated[float, _minutes("Standing time in its path inside the commuter region.")] = 0,
    b_standing: Annotated[float, _minutes()] = 0,
    a_held: Annotated[float, _minutes("How long it has been held back already on this journey.")] = 0,
    b_held: Annotated[float, _minutes()] = 0,
    a_traffic: Annotated[Traffic | None, typer.Option(metavar="TYPE", help=f"For QR: {', '.join(Traffic)}.")] = None,
    b_traffic: Annotated[Traffic | None, typer.Option(metavar="TYPE", help="Likewise.")] = None,
    a_through: Annotated[bool, _flag("--a-through", "For WAGR: it is a through train.")] = False,
    b_through: Annotated[bool, _flag("--b-through")] = False,
    a_faster: Annotated[bool, _flag("--a-faster", "For WAGR: it accelerates faster.")] = False,
    b_faster: Annotated[bool, _flag("--b-faster")] = False,
    operator_prefers: Annotated[Side | None, typer.Option(help="If both are one operator's trains.")] = None,
    passenger_precedence: Precedence = False,
    tolerance: Tolerance = None,
    json: Annotated[bool, typer.Option("--json", help="Print the answer as JSON.")] = False,
) -> None:
    """Say which of two trains goes first, and by which rule."""
    given = dict(locals())
    from safeworking.control.priority.contenders import Contender, Terms, network_named
    from safeworking.control.priority.ruling import rule_on

    for name, value in given.items():
        least = -100_000 if name.endswith(("late", "losing")) else 0
        if isinstance(value, float) and not (math.isfinite(value) and least <= value <= 100_000):
            raise InputError(f"--{name.replace('_', '-')} must be from {least:,} to 100,000 minutes, not {value:g}.")

    def train(side: str) -> Contender:
        own = {name[2:]: value for name, value in given.items() if name.startswith(f"{side}_")}
        return Contender(f"Train {side.upper()}", own.pop("class"), healthy=not own.pop("unhealthy"), **own)

    terms = Terms(operator_prefers and operator_prefers.value, passenger_precedence)
    ruling = rule_on(network_named(rules, tolerance), train("a"), train("b"), terms)
    limit = ruling.hold_limit if ruling.hold_limit is None or ruling.hold_limit % 1 else int(ruling.hold_limit)
    if json:
        answer = {"prefer": ruling.prefer, "rules": ruling.rules, "hold_limit_minutes": limit}
        print(json_format.dumps(answer | {"reason": " ".join(ruling.reasons)}))
        return
    verdicts = {"either": "Either train may go first.", "plan": "Keep to the plan."}
    print(verdicts.get(ruling.prefer, f"Prefer Train {ruling.prefer.upper()}."))
    for reason in ruling.reasons:
        print(textwrap.fill(reason, 79, initial_indent="  ", subsequent_indent="    "))
