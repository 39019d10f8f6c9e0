"""Write the generated pages of specs/ and docs/ from the code: python specs/generate.py"""

from collections.abc import Iterator, Mapping
from enum import StrEnum
from pathlib import Path
from typing import TypeVar

from safeworking.access.applications import NEXT_STAGE
from safeworking.language.machines import KIND_NAMES, moves_of, rule_ids, spoken_name, steps_of
from safeworking.language.usage import EVERY_USAGE, GROUPS, PLACES
from safeworking.officer.scenarios.coverage import rules_shown
from safeworking.rules.authorities.machines import MACHINES
from safeworking.rules.catalogue import Effect, Rule
from safeworking.rules.procedure.machine import Machine
from safeworking.rules.records.lifecycle import NEXT_CONDITION, NEXT_STATUS
from safeworking.rules.track.ledger import JOINT_OCCUPANCY
from safeworking.text import listed
from safeworking.verification.claims import SafetyClaim, Sometimes
from safeworking.verification.findings import NOT_COVERED
from safeworking.verification.knockouts import PROCEDURAL
from safeworking.verification.search.scopes import DEEP_SCOPES, DEFAULT_SCOPES

ROOT = Path(__file__).parent.parent
NOTICE = "<!-- Generated from the code by specs/generate.py. Do not edit. -->"

S = TypeVar("S", bound=StrEnum)


def rules() -> Iterator[str]:
    shown = rules_shown(sorted((ROOT / "specs/scenarios").glob("*.sw")))
    yield "# Rule catalogue\n"
    yield "[The index](README.md#sources) explains the sources, and [the glossary](../docs/glossary.md) the terms.\n"
    sections = {
        Effect.REFUSES: (
            "Refusals",
            "Where several apply, the desk reports the first in this table. The exception is the rules up to "
            "`one-route`, which apply to each name and place as it is looked up.",
        ),
        Effect.ALARMS: ("Alarms", "The command is accepted and recorded. The alarm stands as long as its cause."),
        Effect.HOLDS: ("What is held", "These refuse nothing themselves. They decide what the other rules protect."),
    }
    for effect, (heading, introduction) in sections.items():
        coded = effect is not Effect.HOLDS
        yield f"## {heading}\n\n{introduction}\n"
        yield f"| Rule |{' Code |' * coded} Statement | Source | Scenarios |"
        yield "|---" * (4 + coded) + "|"
        for rule in Rule:
            if rule.effect is effect:
                links = ", ".join(f"[{path.stem}](scenarios/{path.name})" for path in shown[rule][:3])
                yield f"| `{rule.id}` |{f' {rule.code} |' * coded} {rule.statement} | {rule.source} | {links} |"
        yield ""
    yield "## Joint occupancy\n\nTwo claims share track only if they are one train's, or fit a row of this table.\n"
    yield "| Basis | One claim | The other |\n|---|---|---|"
    for basis, (ones, others) in JOINT_OCCUPANCY.items():
        yield f"| {basis} | {listed(ones, 'or')} | {listed(others, 'or')} |"


def lifecycles() -> Iterator[str]:
    yield "# Lifecycles\n"
    yield "Each kind of authority has a machine: the table of steps that the kernel runs. It heads that kind's file in"
    yield "[rules/authorities](../safeworking/rules/authorities/), and this prints or draws it:\n"
    yield "    safeworking machine [KIND] [--format text|mermaid]\n"
    yield f"KIND is {listed(KIND_NAMES, 'or')}. [The glossary](../docs/glossary.md) has the terms.\n"
    yield "## The six states\n"
    yield "An authority holds track until it is fulfilled or cancelled, and permits something only in force.\n"
    yield from _diagram(NEXT_STATUS)
    yield "\nA step that the table does not have from the present state is refused, by `lifecycle` or `applicable`."
    yield "Otherwise its [guards](#guards) are checked in the order given, and the first to object refuses it."
    for machine in MACHINES.values():
        yield from _machine(machine)
    yield "\n## Handshakes\n\nThese are states beside the six. A step moves each handshake that has the same trigger.\n"
    yield "| Handshake | Meaning | Moves |\n|---|---|---|"
    for each in dict.fromkeys(handshake for machine in MACHINES.values() for handshake in machine.handshakes):
        moves = (f"{trigger}: {listed(before, 'or')} → **{after}**" for trigger, before, after in moves_of(each))
        yield f"| {each.name} | {each.meaning} | {'<br>'.join(moves)} |"
    yield "\n## Guards\n\n| Guard | [Rules](rules.md) | Reason and source |\n|---|---|---|"
    guards = {spoken_name(each): each for m in MACHINES.values() for step in steps_of(m) for each in step.guards}
    yield from (f"| {name} | {rule_ids(each)} | {each.reason} |" for name, each in sorted(guards.items()))
    yield "\n## A train\n\nA failed train is `disabled` until its order ends, and then `reserved`.\n"
    yield from _diagram(NEXT_CONDITION)
    yield "\n## A Train Path Application\n\nEvaluating it again goes back to the path that was asked for.\n"
    yield from _diagram(NEXT_STAGE)


def _machine(machine: Machine) -> Iterator[str]:
    yield f"\n## {machine.use}\n\nHandshakes: {listed(each.name for each in machine.handshakes)}.\n"
    yield "| Step | From | To | Guards |\n|---|---|---|---|"
    for step in steps_of(machine):
        guards = (spoken_name(each) + f" ({', '.join(each.asks)})" * bool(each.asks) for each in step.guards)
        yield f"| {step.trigger} | {listed(machine.sources(step), 'or')} | {step.to or ''} | {'; '.join(guards)} |"


def _diagram(edges: Mapping[tuple[S, str], S]) -> Iterator[str]:
    states = list(type(next(iter(edges.values()))))
    yield "```mermaid\nstateDiagram-v2"
    yield from (f'    state "{state}" as {state.name}' for state in states)
    yield from (f"    [*] --> {state.name}" for state in states if state is states[0] or state not in edges.values())
    yield from (f"    {source.name} --> {after.name}: {trigger}" for (source, trigger), after in edges.items())
    yield from (f"    {state.name} --> [*]" for state in states if all(state != source for source, _ in edges))
    yield "```"


def claims() -> Iterator[str]:
    yield "# Safety claims\n\n`safeworking verify` [checks](../docs/verification.md) each of these.\n"
    yield "## Always\n\n| Claim | Statement |\n|---|---|"
    yield from (f"| `{claim.id}` | {claim.value} |" for claim in SafetyClaim)
    yield f"\n## Sometimes\n\n{Sometimes.__doc__}\n\n| Claim | Statement |\n|---|---|"
    yield from (f"| `{claim.id}` | {claim.value} |" for claim in Sometimes)
    yield "\n## Scopes\n\nThe searches cover these casts and no others. The trials have no script, but only sample.\n"
    yield "| Scope | Contents | Run |\n|---|---|---|"
    for run, scopes in (("always", DEFAULT_SCOPES), ("with `--deep`", DEEP_SCOPES)):
        yield from (f"| {scope.name} | {scope.summary} | {run} |" for scope in scopes)
    yield "\n## Procedural rules\n\nNo claim rests on any one of these. Taking out any other rule breaks a claim.\n"
    yield "| Rules | Why |\n|---|---|"
    for reason in dict.fromkeys(PROCEDURAL.values()):
        yield f"| {', '.join(f'`{rule.id}`' for rule, why in PROCEDURAL.items() if why == reason)} | {reason} |"
    yield "\n## Not covered\n"
    yield from (f"- {line}" for line in NOT_COVERED)


def commands() -> Iterator[str]:
    yield "# Commands\n"
    yield "Capitals stand for values, `[ ]` marks what is optional, and `...` what may repeat. After the first name,"
    yield "the clauses may come in any order. Leaving out a declaration or a code is a refusal, not a syntax error.\n"
    yield from PLACES
    for verb in " ".join(GROUPS.values()).split():
        usage = EVERY_USAGE[verb]
        yield f"\n## {verb}\n\n{usage.purpose}.\n"
        yield from (f"    {form}" for form in usage.forms)
        notes = [*usage.notes, *([f"Example: `{usage.example}`"] if usage.example not in usage.forms else [])]
        yield from [""] * bool(notes) + [f"- {note}" for note in notes]


def pages() -> dict[Path, str]:
    made = {
        "specs/rules.md": rules,
        "specs/lifecycles.md": lifecycles,
        "specs/claims.md": claims,
        "docs/commands.md": commands,
    }
    return {ROOT / name: "\n".join([NOTICE, *lines(), ""]) for name, lines in made.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
