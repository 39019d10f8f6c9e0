"""The kinds of question that a form asks. None has a default."""

import re
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress

from attrs import frozen

from safeworking.language.words import Unreadable, Word, Words, split
from safeworking.territory.layout import Location, Territory
from safeworking.territory.places import Named, Part, PlaceError, as_typed, candidates
from safeworking.text import fold, typed


@frozen
class Option:
    label: str
    # What goes in the line.
    value: str


@frozen
class Question:
    prompt: str
    options: tuple[Option, ...] = ()
    # Further options for whatever has been typed. It may raise Unreadable.
    written: Callable[[str], Iterable[Option]] | None = None
    # The line that an answer would lead to, so that its track can be shown.
    leads_to: Callable[[str], str] | None = None

    def matching(self, text: str) -> list[Option]:
        """Options with a word that begins as each typed word does. The nearest match comes first."""
        wanted = fold(text).split()
        found = [o for o in self.options if all(any(w.startswith(t) for w in fold(o.label).split()) for t in wanted)]
        found.sort(key=lambda option: (fold(option.label) != fold(text), not fold(option.label).startswith(fold(text))))
        with suppress(Unreadable):
            found += self.written(text.strip()) if self.written and wanted else ()
        return list(dict.fromkeys(found))

    def complaint(self, text: str) -> str:
        try:
            list(self.written(text.strip())) if self.written and text.strip() else None
        except Unreadable as error:
            return str(error)
        return "Nothing matches that." if text.strip() else "Type an answer, or choose one with the arrow keys."


Form = Generator[Question, str, str]


def choice(prompt: str, values: Iterable[str | Option]) -> Question:
    return Question(prompt, tuple(each if isinstance(each, Option) else Option(each, each) for each in values))


def declaration(prompt: str, word: str) -> Question:
    """A 'no' leaves the word out, for the desk to refuse."""
    return choice(prompt, (Option("yes", word), Option("no", "")))


def value(prompt: str, read: Callable[[Words], object], keyword: str = "", or_else: Option | None = None) -> Question:
    def written(text: str) -> list[Option]:
        words = Words(split(text) or [Word(text)])
        read(words)
        words.finish()
        return [Option(text, f"{keyword} {text}".strip())]

    return Question(prompt, (or_else,) if or_else else (), written)


def quoted(prompt: str, keyword: str = "", or_else: Option | None = None) -> Question:
    def written(text: str) -> list[Option]:
        safe = re.sub('["\u201c-\u201e]', "'", text)
        return [Option(safe, f"{keyword} {typed(safe) if fold(safe) != 'code' else chr(34) + safe + chr(34)}".strip())]

    return Question(prompt, (or_else,) if or_else else (), written)


def code(prompt: str) -> Question:
    def written(text: str) -> list[Option]:
        digits = text.replace(" ", "")
        if not re.fullmatch(r"[0-9]{6}", digits):
            raise Unreadable("A code has six digits.")
        return [Option(digits, f"code {digits}")]

    return Question(prompt, written=written)


def place(
    prompt: str, territory: Territory, options: Iterable[Option], leads_to: Callable[[str], str] | None = None
) -> Question:
    """One of the options, or a km."""

    def written(text: str) -> list[Option]:
        if not re.match(r"(?i)km\b|(km)?-?\d", text):
            return []
        try:
            said = dict.fromkeys(each.said for each in candidates(territory, Words(split(text)).km()))
        except PlaceError as error:
            raise Unreadable(error.cause) from None
        return [Option(str(each), as_typed(each)) for each in said]

    return Question(prompt, tuple(options), written, leads_to)


def places_at(locations: Iterable[Location], boards: bool = True) -> list[Option]:
    parts = [(each, part) for each in locations for part in Part if part is not Part.LOOP or each.entry.loop]
    said = (Named(each.name, part) for each, part in parts if boards or part is not Part.BOARD)
    return [Option(str(each), as_typed(each)) for each in said]


def names_of(locations: Iterable[Location]) -> list[Option]:
    return [Option(each.name, typed(each.name)) for each in locations]


def line(*parts: str) -> str:
    return " ".join(filter(None, parts))
