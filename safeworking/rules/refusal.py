"""A refusal is a value. It changes no claim and no authority."""

from attrs import field, frozen

from safeworking.rules.catalogue import Rule


@frozen
class Refusal:
    rule: Rule
    cause: str
    advice: str
    parties: tuple[str, ...]
    place: str = field(converter=str)

    @property
    def code(self) -> str:
        return self.rule.code


class Refused(Exception):
    """Raised where a command cannot be read any further, such as at an unknown name."""

    def __init__(self, refusal: Refusal) -> None:
        super().__init__(refusal.cause)
        self.refusal = refusal
