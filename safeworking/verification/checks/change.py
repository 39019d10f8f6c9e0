"""One accepted command, with the states on either side of it."""

from attrs import frozen

from safeworking.rules.commands import Command
from safeworking.rules.records.state import State


@frozen
class Change:
    before: State
    command: Command
    after: State


def written_code(id: str, name: str) -> str:
    """In a simulation, each code is its own name in a scenario."""
    return f"@{id}.{name.replace(' ', '-')}"
