"""Which forms of the command language a trial used. The list comes from the help text, so none can be forgotten."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cache

from attrs import frozen

from safeworking.language.usage import USAGE

_OPTIONAL = re.compile(r"\[([a-z-]+)[^\[\]]*(?:\[[^\]]*\])?\]")
_KEYWORD = re.compile(r"(?<![\w\"/])[a-z][a-z-]*\b")


@frozen
class _Form:
    name: str
    # What its first word after the verb starts with, if it is for only some kinds of authority.
    subjects: tuple[str, ...]
    required: frozenset[str]
    optional: tuple[str, ...]


def every_wording() -> list[str]:
    """Each form of each command, and each of its optional clauses both given and left out."""
    forms = [form for verb in USAGE for form in _forms(verb)]
    clauses = ((form.name, f"{how} {each}") for form in forms for each in form.optional for how in ("with", "without"))
    return [*(form.name for form in forms), *(f"{name}: {clause}" for name, clause in clauses)]


def wordings_in(lines: Iterable[str]) -> Counter[str]:
    used: Counter[str] = Counter()
    for line in lines:
        verb, subject, *_ = words = line.split()
        said, kind = set(words), subject.rstrip("0123456789")
        fitting = (form for form in _forms(verb) if not form.subjects or kind in form.subjects)
        form = max(fitting, key=lambda each: (len(each.required & said) - len(each.required - said), each.subjects))
        used[form.name] += 1
        used.update(f"{form.name}: {'with' if each in said else 'without'} {each}" for each in form.optional)
    return used


@cache
def _forms(verb: str) -> list[_Form]:
    texts, forms = USAGE[verb].forms, []
    for text in texts:
        subject, bare = text.split()[1], _OPTIONAL.sub("", text)
        subjects = tuple(re.findall(r"([A-Z]+)1", subject)) if texts[1:] else ()
        # The read-back of a Train Order stands for that of any order with limits, and a TOA's for all work.
        kin = {"TO": ("TO", "SO", "WTO"), "TOA": ("TOA", "LPA", "TWA")} if verb == "readback" else {}
        subjects = tuple(each for kind in subjects for each in kin.get(kind, (kind,)))
        name = verb if not texts[1:] else f"{verb} {subject}"
        name = " ".join(text.split()[:4]) if sum(each.split()[1] == subject for each in texts) > 1 else name
        forms.append(_Form(name, subjects, frozenset(_KEYWORD.findall(bare)), tuple(_OPTIONAL.findall(text))))
    return forms
