"""Splitting a line into words, and reading values from them."""

import re
from collections.abc import Callable, Mapping
from datetime import time
from decimal import Decimal
from typing import Any, TypeVar

from attrs import define, field, frozen

from safeworking.territory.places import Km, Mention, Named, Part
from safeworking.territory.track import metres
from safeworking.text import did_you_mean, excerpt, fold, listed

MAX_LINE = 4_000
MAX_NAME = 60

T = TypeVar("T")

_DOUBLE = '"\u201c\u201d\u201e'
_WORD = re.compile(
    rf"""\s*(?:
        (?P<comment>\#.*)
      | [{_DOUBLE}](?P<double>[^{_DOUBLE}]*)[{_DOUBLE}]
      | ['\u2018](?P<single>.*?)['\u2019](?=\s|$)
      | (?P<bare>@[^\s{_DOUBLE}]*[{_DOUBLE}][^{_DOUBLE}]*[{_DOUBLE}] | [^\s\#{_DOUBLE}]+)
    )""",
    re.VERBOSE | re.DOTALL,
)
_JOINED_KM = re.compile(r"(?i)(km)([0-9]+(\.[0-9]+)?)")
# Trains and authorities are both holders in the ledger, so they cannot share a name.
_ID = re.compile(r"(TO|SO|WTO|TOA|TSR|SH|LPA|TWA|BLK|CAN|VEH)[0-9]+")


_SPACES = ("A name with spaces is quoted or hyphenated.", "Numbers and codes have no spaces in them.")


class Unreadable(Exception):
    """A line that is not a command."""


@frozen
class Word:
    text: str
    quoted: bool = False
    keyword: str = field(init=False, repr=False)

    @keyword.default
    def _as_keyword(self) -> str:
        return "" if self.quoted else self.text.lower()


def split(line: str) -> list[Word]:
    if len(line) > MAX_LINE:
        raise Unreadable(f"The line is longer than the limit of {MAX_LINE:,} characters.")
    line = line.lstrip("\ufeff").rstrip()
    words, at = [], 0
    while at < len(line):
        match = _WORD.match(line, at)
        if match is None:
            raise Unreadable(f"The quote in {excerpt(line[at:].strip())} is not closed.")
        if joined := _JOINED_KM.fullmatch(match["bare"] or ""):
            words += [Word(joined[1]), Word(joined[2])]
        elif match.lastgroup != "comment":
            words.append(Word(match[match.lastgroup or 0], quoted=match.lastgroup != "bare"))
        at = match.end()
    return words


@frozen
class Clause:
    """What a keyword introduces. A clause with no reader is a declaration, which stands alone."""

    read: Callable[["Words"], object] | None = None
    required: bool = False
    repeats: bool = False


@define
class Words:
    words: list[Word]
    at: int = 0

    def peek(self) -> str | None:
        return self.words[self.at].keyword if self.at < len(self.words) else None

    def accept(self, keyword: str) -> bool:
        found = self.peek() == keyword
        self.at += found
        return found

    def take(self, what: str) -> str:
        if self.peek() is None:
            raise Unreadable(f"Expected {what} after {excerpt(self.words[-1].text)}.")
        self.at += 1
        return self.words[self.at - 1].text

    def matching(self, pattern: str, what: str) -> str:
        text = self.take(what)
        if not re.fullmatch(pattern, text, re.ASCII):
            raise Unreadable(f"Expected {what}, not {excerpt(text)}.")
        return text

    def one_of(self, choices: Mapping[str, T]) -> T:
        text = self.take(listed(choices, "or"))
        if text.lower() not in choices:
            hint = did_you_mean(text, choices)
            raise Unreadable(f"Expected {listed(choices, 'or')}, not {excerpt(text)}. {hint}".strip())
        return choices[text.lower()]

    def finish(self) -> None:
        self.clauses({})

    def clauses(self, known: Mapping[str, Clause]) -> dict[str, Any]:
        """The rest of the line, in any order. Absent clauses are False, None or empty."""
        found: dict[str, list[object]] = {keyword: [] for keyword in known}
        while (keyword := self.peek()) is not None:
            text = self.take("a word")
            if keyword not in known:
                hint = did_you_mean(text, known) or _SPACES[text[:1].isdigit()]
                raise Unreadable(f"Did not expect {excerpt(text)} here. {hint}")
            clause = known[keyword]
            if found[keyword] and not clause.repeats:
                raise Unreadable(f"'{keyword}' is given twice.")
            found[keyword].append(clause.read(self) if clause.read else True)
        if missing := [f"'{keyword}'" for keyword, clause in known.items() if clause.required and not found[keyword]]:
            raise Unreadable(f"This command needs {listed(missing)}.")
        return {keyword: _value(known[keyword], values) for keyword, values in found.items()}

    def id(self) -> str:
        return self.matching(r"[\w-]{1,20}", "a number such as TO1").upper()

    def train(self) -> str:
        number = self.matching(r"[A-Za-z0-9][\w/.-]{0,19}", "a train number such as 8831").upper()
        if _ID.fullmatch(number):
            raise Unreadable(f"Expected a train number such as 8831, but {number} is an authority's number.")
        return number

    def train_or_vehicles(self) -> str:
        return self.id() if re.fullmatch(r"veh[0-9]+", self.peek() or "") else self.train()

    def loco(self) -> str:
        return self.matching(r"[A-Za-z0-9][\w/.-]{0,19}", "a locomotive number such as 8147").upper()

    def name(self) -> str:
        name = " ".join(self.take("a name").split())
        if not fold(name) or len(name) > MAX_NAME:
            raise Unreadable(f"Expected a name of 1 to {MAX_NAME} characters, not {excerpt(name)}.")
        return name

    def text(self) -> str:
        return self.take("some text in quotes").strip()

    def code(self) -> str:
        return self.take("a code")

    def count(self, what: str, most: int, unit: str) -> int:
        what = f"{what}, as a whole number from 1 to {most:,}"
        value = int(self.matching(rf"\d{{1,9}}({unit})?", what).removesuffix(unit))
        if not 1 <= value <= most:
            raise Unreadable(f"Expected {what}, not {value}.")
        return value

    def length(self) -> int:
        return self.count("a length in metres", 50_000, "m")

    def speed(self) -> int:
        return self.count("a speed in km/h", 400, "km/h")

    def time(self) -> time:
        digits = self.matching(r"(([01]\d|2[0-3]):?|\d:)[0-5]\d", "a 24-hour time such as 09:30").replace(":", "")
        return time(int(digits[:-2]), int(digits[-2:]))

    def is_km_next(self) -> bool:
        return bool(re.fullmatch(r"km|-?[0-9][0-9.,]*", self.peek() or ""))

    def km(self) -> Km:
        self.accept("km")
        text = self.matching(r"-?\d{1,9}(\.\d{1,9})?", "a km such as 350.2")
        try:
            metre = metres(Decimal(text))
        except ValueError as error:
            raise Unreadable(f"km {text} {error}.") from None
        return Km(metre, self.name() if self.accept("on") else None)

    def place(self) -> Mention:
        if self.peek() == "km":
            return self.km()
        if self.peek() is None:
            self.take("a place")
        name = self.name()
        return Named(name, next((part for part in Part if self.accept(part)), None))


def _value(clause: Clause, values: list[object]) -> object:
    if clause.repeats:
        return tuple(values)
    return values[0] if values else None if clause.read else False
