"""What the model makes of one line."""

from attrs import frozen


@frozen
class Verdict:
    refusals: frozenset[str] = frozenset()  # every code that applies, so the order of refusals is not restated
    alarms: frozenset[str] = frozenset()


class Refused(Exception):
    """Its arguments are the codes."""


def refuse(**causes: object) -> None:
    """Refuse with each code whose cause is true, if any is."""
    if codes := [code for code, cause in causes.items() if cause]:
        raise Refused(*codes)
