"""Marks, and the result as a page and a spreadsheet."""

import csv
import io
from collections import Counter
from collections.abc import Sequence
from enum import Enum

from attrs import frozen

from safeworking.files.sheets import as_text
from safeworking.pages import render
from safeworking.rules.catalogue import Rule


class Result(Enum):
    """How a call was handled, the share of its marks that earns, and what the tutor says."""

    RIGHT = "right", 1.0, ""
    CAUGHT = "caught", 1.0, "Well caught."
    AS_HEARD = "entered as heard, and the desk caught it", 1.0, "You entered it as you heard it, which is right."
    DOUBTED = "challenged a sound call", 0.5, ""
    HINTED = "needed a hint", 0.5, ""
    REFUSED = "the desk had to refuse", 0.0, "You could have known, and the desk had to refuse it."
    NOT_ASKED = "entered something else", 0.0, ""
    MISSED = "missed", 0.0, "You entered what should have been said, not what was. A live desk would have believed you."
    SKIPPED = "skipped", 0.0, ""
    NOT_REACHED = "not reached", 0.0, ""

    def __init__(self, words: str, share: float, comment: str) -> None:
        self.words, self.share, self.comment = words, share, comment


@frozen
class Mark:
    call: str
    mistake: str
    entered: str
    result: Result
    rule: Rule | None

    @property
    def out_of(self) -> int:
        return 4 if self.mistake else 2

    @property
    def earned(self) -> int:
        return int(self.out_of * self.result.share)


@frozen
class Assessment:
    trainee: str
    lesson: str
    seed: int
    marks: Sequence[Mark]

    @property
    def summary(self) -> list[str]:
        earned, out_of = sum(each.earned for each in self.marks), sum(each.out_of for each in self.marks)
        mistakes, counts = [each for each in self.marks if each.mistake], Counter(each.result for each in self.marks)
        return [
            f"Mark: {earned} of {out_of} ({100 * earned // max(1, out_of)}%).",
            f"Callers' mistakes caught: {sum(each.result.share == 1 for each in mistakes)} of {len(mistakes)}.",
            f"Missed, so that a live desk would have been misled: {counts[Result.MISSED]}.",
            f"Steps that the desk had to refuse: {counts[Result.REFUSED]}.",
            *[f"Steps not reached: {counts[Result.NOT_REACHED]}."] * (Result.NOT_REACHED in counts),
            f"Rules to revisit: {', '.join(rule.id for rule in self.to_revisit) or 'none'}.",
        ]

    @property
    def to_revisit(self) -> list[Rule]:
        weak = (each for each in self.marks if each.result.share < 1 and each.result is not Result.NOT_REACHED)
        return list(dict.fromkeys(each.rule for each in weak if each.rule))

    def as_html(self) -> str:
        return render("assessment.html", assessment=self)

    def as_csv(self) -> str:
        text = io.StringIO()
        sheet = csv.writer(text)
        sheet.writerow(
            ["trainee", "lesson", "seed", "number", "call", "mistake", "entered", "result", "rule", "marks", "out of"]
        )
        for number, each in enumerate(self.marks, 1):
            words = (each.call, each.mistake, each.entered, each.result.words, each.rule.id if each.rule else "")
            start = (as_text(self.trainee), as_text(self.lesson), self.seed, number)
            sheet.writerow([*start, *map(as_text, words), each.earned, each.out_of])
        return text.getvalue()
