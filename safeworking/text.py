"""Comparing, suggesting and safely showing the names that people type."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

_SEPARATORS = re.compile(r"[\s_\u2010-\u2015-]+")
_APOSTROPHES = str.maketrans("\u2018\u2019", "''")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """The form in which names are compared: case, hyphens and spacing do not count."""
    plain = unicodedata.normalize("NFKC", name).translate(_APOSTROPHES)
    return _SEPARATORS.sub(" ", plain).strip().casefold()


def did_you_mean(typed: str, known: Iterable[str]) -> str:
    """A question offering the nearest known names, or nothing if none is near."""
    by_key = {fold(name): name for name in known}
    key = fold(typed)
    near = get_close_matches(key, by_key, n=3, cutoff=0.7)
    near = near or [other for other in by_key if len(key) >= 3 and other.startswith(key)][:3]
    return f"Did you mean {listed([by_key[match] for match in near], 'or')}?" if near else ""


def listed(items: Iterable[str], word: str = "and") -> str:
    """`a, b and c`."""
    *rest, last = list(items) or [""]
    return f"{', '.join(rest)} {word} {last}" if rest else last


def printable(text: str) -> str:
    """Spell out control and invisible characters, so that no terminal acts on them."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def excerpt(value: object, most: int = 40) -> str:
    """A user's value, quoted and cut short for an error message."""
    text = str(value)
    return f"'{printable(text[:most])}{'...' if len(text) > most else ''}'"


def typed(name: str) -> str:
    """A name as the command language takes it."""
    if re.fullmatch(r"\w[\w'./-]*", name):
        return name
    return f'"{name}"'
