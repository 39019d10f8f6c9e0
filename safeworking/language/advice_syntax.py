"""The syntax of train control's commands at the desk. None of them goes to the kernel as it stands."""

from datetime import time

from attrs import frozen

from safeworking.language.words import Clause, Unreadable, Word, Words
from safeworking.territory.places import Mention


@frozen
class Follow:
    train: str


@frozen
class Admit:
    train: str
    at: Mention | None


@frozen
class Because:
    id: str
    text: str


@frozen
class DueAt:
    train: str
    at: time


@frozen
class Prefer:
    train: str
    over: str


Advice = Follow | Admit | Because | DueAt | Prefer


def read_advice(words: list[Word]) -> Advice:
    """Raises Unreadable."""
    line = Words(words, 1)
    advice: Advice
    match words[0].keyword:
        case "follow":
            advice = Follow(line.train())
        case "admit":
            advice = Admit(line.train(), **line.clauses({"at": Clause(Words.place)}))
        case "because":
            advice = Because(line.id(), line.text())
        case "due":
            advice = DueAt(line.train(), line.time())
        case _:
            advice = Prefer(line.train(), **line.clauses({"over": Clause(Words.train, required=True)}))
    line.finish()
    if isinstance(advice, Because) and not advice.text:
        raise Unreadable("The reason is empty.")
    if isinstance(advice, Prefer) and advice.train == advice.over:
        raise Unreadable("Name two different trains.")
    return advice
