"""Commands back to text, for scenarios that the desk writes itself."""

from collections.abc import Iterator

from safeworking.rules.authorities.machines import missing_assurances
from safeworking.rules.commands import ReadBack
from safeworking.rules.procedure.readback import correct_readback
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.territory.places import Km, Named, as_typed
from safeworking.text import typed


def granting_lines(state: State, id: str) -> list[str]:
    """What `grant` stands for: the steps that remain, with a correct read-back."""
    lines = []
    if (authority := state.live(id)) and authority.status in (Status.COMPILED, Status.ISSUED):
        if authority.status is Status.COMPILED:
            missing = missing_assurances(state, authority)
            lines += [f"assure {id} {' '.join(missing)}"] * bool(missing) + [f"issue {id}"]
        lines.append(readback_line(correct_readback(state, authority)))
    return [*lines, f"authorise {id}"]


def readback_line(fields: ReadBack) -> str:
    clauses = (f"{keyword} {value}" for keyword, value in readback_clauses(fields))
    return " ".join([f"readback {fields.id}", *clauses])


def readback_clauses(fields: ReadBack) -> Iterator[tuple[str, str]]:
    worksite = " ".join(map(as_typed, dict.fromkeys(fields.worksite))) if fields.worksite else None
    return _each(
        ("for", fields.party and typed(fields.party)),
        ("from", fields.start),
        ("to", fields.to),
        ("at", fields.yard and typed(fields.yard)),
        ("via", fields.via),
        ("until", fields.until and f"{fields.until:%H:%M}"),
        ("worksite", worksite),
        ("speed", fields.speeds),
        ("condition", fields.conditions),
        ("couple" if fields.yard else "assist", fields.assist),
        ("behind", fields.behind),
        ("rear", fields.rear),
        ("around", fields.around),
        ("with", fields.joined),
        ("over", fields.over),
    )


def _each(*clauses: tuple[str, object]) -> Iterator[tuple[str, str]]:
    for keyword, given in clauses:
        values = given if isinstance(given, tuple) else () if given is None else (given,)
        yield from ((keyword, as_typed(v) if isinstance(v, Km | Named) else str(v)) for v in values)
