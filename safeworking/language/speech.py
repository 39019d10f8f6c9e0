"""The words to dictate: digits one by one, letters phonetically, and 24-hour times."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from string import ascii_uppercase, digits

from safeworking.language.forms import Field

_DIGITS = "zero one two three four five six seven eight nine"
_LETTERS = (
    "Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliet Kilo Lima Mike November Oscar Papa "
    "Quebec Romeo Sierra Tango Uniform Victor Whiskey X-ray Yankee Zulu"
)
_SAID = {
    **dict(zip(digits, _DIGITS.split(), strict=True)),
    **dict(zip(ascii_uppercase, _LETTERS.split(), strict=True)),
    ".": "decimal",
    "/": "stroke",
}
_UNITS = (
    (r"\b(\d\d):(\d\d)\b", r"\1\2 hours"),
    (r"(?<=\d) km/h\b", " kilometres per hour"),
    (r"\bkm -(?=\d)", "km minus "),
    (r"\bkm(?= (\d|minus))", "kilometre"),
    (r"(?<=\d) m\b", " metres"),
    (r" \(", ", "),
    (r"\)", ""),
)
# A number or identifier: a run of letters and digits, which may be joined by a point, stroke or hyphen.
_TOKEN = re.compile(r"[A-Za-z0-9]+(?:[./-][A-Za-z0-9]+)*")


def dictation(fields: Iterable[Field], read_back: bool = True) -> Iterator[str]:
    for label, group in groupby(fields, key=lambda field: field.label):
        for index, field in enumerate(group):
            words = spoken(field.value).removesuffix(".")
            spelling = f". I spell {field.spell}: {spelt(field.spell)}" if field.spell else ""
            # The crew copies one instruction after another, but each other field under its own label.
            heading = "" if index and label.endswith("Instructions") else f"{label}: "
            yield f"{heading}{words}{spelling}."
    if read_back:
        yield "Read back."


@lru_cache(maxsize=1024)
def spoken(text: str) -> str:
    for pattern, words in _UNITS:
        text = re.sub(pattern, words, text)
    return _TOKEN.sub(lambda token: spelt(token[0]) if re.search(r"\d", token[0]) else token[0], text)


@lru_cache(maxsize=1024)
def spelt(text: str) -> str:
    words = (" ".join(_SAID.get(c.upper(), c) for c in word if c.isalnum() or c in _SAID) for word in text.split())
    return ", ".join(words)
