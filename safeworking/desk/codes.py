"""Drawing codes, and keeping them out of the record."""

import re
import secrets
from collections.abc import Iterable

from safeworking.language.words import Unreadable, Word
from safeworking.rules.records.codes import Seal
from safeworking.rules.records.state import State
from safeworking.text import printable

DIGITS = 6
_A_CODE = re.compile(rf"(?<!\d)\d{{{DIGITS}}}(?!\d)")
# A code, one with a digit dropped or doubled, or one typed in groups.
_LIKE_A_CODE = re.compile(r"(?<![\d.:])\d(?:[ -]?\d){4,}(?![\d:]|\.\d)|\d{5,}")


def draw(names: Iterable[str]) -> dict[str, str]:
    """A different code for each name, so that none can stand in for another."""
    names = list(names)
    numbers = secrets.SystemRandom().sample(range(10**DIGITS), len(names))
    return {name: f"{number:0{DIGITS}}" for name, number in zip(names, numbers, strict=True)}


def seal(code: str) -> Seal:
    return Seal.of(code, secrets.token_hex(16))


def for_the_record(words: list[Word], refused: bool) -> str:
    """The line with each code sealed. In a refused line, so is anything that might be a misplaced one."""
    shown = (
        _sealed(word.text) if is_code else f'"{word.text}"' if word.quoted else word.text
        for word, is_code in _marked(words)
    )
    line = printable(" ".join(shown))
    return masked(line) if refused else line


def without_codes(line: str) -> str:
    """For a log or a history on the screen."""
    return re.sub(r"(?<![\d.])\d{6}(?!\d)", "******", re.sub(r"(?i)\b(code\s+)\d(?:[\d ]*\d)?\b", r"\1******", line))


def masked(text: str) -> str:
    parts = re.split(r"(<sealed \w+ \w+>)", text)
    parts[::2] = (_LIKE_A_CODE.sub(lambda match: _sealed(match[0]), part) for part in parts[::2])
    return "".join(parts)


def require_codes_in_place(state: State, words: list[Word]) -> None:
    """An accepted line is recorded as typed, so a live code must not ride along in a name or a reason."""
    for word, is_code in _marked(words):
        if is_code and word.text.startswith("@"):
            raise Unreadable("@ codes exist only in scenarios. Type the code as the holder reads it to you.")
        for digits in () if is_code or state.live(word.text.upper()) else _A_CODE.findall(word.text):
            if not _names_a_train(state, digits) and any(
                each.opens(digits)
                for authority in state.authorities
                for each in (*authority.seals.values(), *(authority.relief.seals.values() if authority.relief else ()))
            ):
                raise Unreadable("That line holds a live code. A code goes only after the word 'code'.")


def _names_a_train(state: State, digits: str) -> bool:
    return digits in state.trains or any(train.loco == digits for train in state.trains.values())


def _marked(words: list[Word]) -> Iterable[tuple[Word, bool]]:
    return zip(words, [False, *(word.keyword == "code" for word in words)], strict=False)


def _sealed(text: str) -> str:
    sealed = seal(text)
    return f"<sealed {sealed.salt} {sealed.digest}>"
