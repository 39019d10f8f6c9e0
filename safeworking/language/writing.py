"""Commands back to text, for scenarios that the desk writes itself."""

from collections.abc import Iterable

from safeworking.rules.commands import ReadBack
from safeworking.territory.places import Km, Named, as_typed
from safeworking.text import typed


def readback_line(fields: ReadBack) -> str:
    worksite = " ".join(map(as_typed, fields.worksite)) if fields.worksite else None
    return _line(
        f"readback {fields.id}",
        ("for", fields.party and typed(fields.party)),
        ("from", fields.start),
        ("to", fields.to),
        ("via", fields.via),
        ("until", fields.until and f"{fields.until:%H:%M}"),
        ("worksite", worksite),
        ("speed", fields.speeds),
        ("assist", fields.assist),
        ("behind", fields.behind),
        ("rear", fields.rear),
        ("around", fields.around),
        ("with", fields.joined),
    )


def _line(head: str, *clauses: tuple[str, object]) -> str:
    words = [head]
    for keyword, given in clauses:
        values: Iterable[object] = given if isinstance(given, tuple) else () if given is None else (given,)
        words += [f"{keyword} {as_typed(v) if isinstance(v, Km | Named) else v}" for v in values]
    return " ".join(words)
