"""The words that a half-typed one could become."""

from safeworking.language.usage import EVERY_USAGE, KEYWORDS
from safeworking.rules.records.state import State
from safeworking.text import typed


def completions(state: State, text: str) -> list[str]:
    places = [location.name for location in state.territory.locations.values()]
    places += [line.name for line in state.territory.lines.values()]
    names = [typed(name.replace(" ", "-")) for name in places]
    words = {*EVERY_USAGE, *KEYWORDS, *names, *state.trains, *state.ledger.claims, *state.restrictions}
    return sorted(f"{word} " for word in words if word.lower().startswith(text.lower()))
