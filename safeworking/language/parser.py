"""The command language."""

from datetime import datetime

from safeworking.language import order_syntax, step_syntax, track_syntax
from safeworking.language.clauses import Line
from safeworking.language.usage import ADVICE, EVERY_USAGE, SCENARIO_ONLY, USAGE, VIEWS
from safeworking.language.words import Unreadable, Word, Words
from safeworking.rules import commands as c
from safeworking.text import did_you_mean, excerpt

_READERS = {**order_syntax.READERS, **track_syntax.READERS, **step_syntax.READERS}


def parse(words: list[Word], now: datetime, officer: str = "NCO", areas: tuple[str, ...] = ()) -> c.Command:
    """Raises Unreadable. Whether the names exist is for the kernel to say."""
    line = Words(words)
    verb = line.take("a command").lower()
    if verb in SCENARIO_ONLY:
        raise Unreadable(f"'{verb}' exists only in scenarios. Type 'help' for the commands of a live desk.")
    if verb in VIEWS or verb in ADVICE:
        raise Unreadable(f"'{verb}' belongs to the console, and cannot be used here.")
    if verb not in USAGE:
        hint = did_you_mean(verb, EVERY_USAGE) or "Type 'help' for the list."
        raise Unreadable(f"There is no command {excerpt(verb)}. {hint}")
    try:
        return _READERS[verb](Line(words, 1, now=now, officer=officer, areas=areas))
    except Unreadable as error:
        raise Unreadable(f"{error} Usage: {'; or: '.join(USAGE[verb].forms)}") from None


def at_desk(words: list[Word]) -> tuple[str | None, list[Word]]:
    """In a scenario, `desk AREA` before a command has it typed at that area's desk."""
    line = Words(words)
    if not line.accept("desk"):
        return None, words
    area = line.name()
    line.take("a command")
    return area, words[2:]
