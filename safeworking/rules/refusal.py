"""A refusal is a value. It changes no claim and no authority."""

from collections.abc import Iterable

from attrs import evolve, field, frozen

from safeworking.rules.catalogue import Rule


@frozen
class Refusal:
    rule: Rule
    cause: str
    advice: str
    parties: tuple[str, ...]
    place: str = field(converter=str)
    # The authority whose code was given wrongly, which counts toward an alarm.
    wrong_code_for: str | None = None

    @property
    def code(self) -> str:
        return self.rule.code


def first_of(findings: Iterable[Refusal | None]) -> Refusal | None:
    return next(filter(None, findings), None)


def counted(refusal: Refusal, id: str, code: str | None) -> Refusal:
    """A code that was left out is a slip. One that was given wrongly may be a guess."""
    return refusal if code is None else evolve(refusal, wrong_code_for=id)


class Refused(Exception):
    """Raised where a command cannot be read any further, such as at an unknown name."""

    def __init__(self, refusal: Refusal) -> None:
        super().__init__(refusal.cause)
        self.refusal = refusal
