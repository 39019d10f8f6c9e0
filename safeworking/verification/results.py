"""What a verification found."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from attrs import field, frozen

from safeworking.rules import events as e
from safeworking.rules.records.lifecycle import LIFECYCLES
from safeworking.territory.survey import Survey
from safeworking.verification.claims import EVENT, SafetyClaim, Sometimes

_FOLDED_AWAY = (e.FellOverdue, e.CodeMissed, e.DeskOffered, e.SummaryOutdated, e.DeskAccepted, e.Adopted)


@frozen
class Move:
    """One step of a story: a line put to the desk, or something done on the track."""

    text: str
    to_desk: bool = True
    # How the shipped desk answers, as a scenario's `=>` would put it. Empty if it simply accepts.
    shipped: str = ""


@frozen
class Counterexample:
    claim: SafetyClaim
    detail: str
    scope: str
    survey: Survey
    moves: tuple[Move, ...]
    without: tuple[str, ...] = ()


class Ending(StrEnum):
    EXHAUSTED = "exhausted"
    BOUNDED = "stopped at a bound"
    BREACHED = "counterexample"


@frozen
class Lemma:
    name: str
    must_hold: bool
    outcome: str
    ok: bool


@frozen
class Search:
    scope: str
    summary: str
    bounds: tuple[str, ...]
    ending: Ending
    states: int
    desk_states: int
    steps: int
    decisions: int
    depth: int
    seconds: float
    seen: frozenset[Sometimes]
    taken: frozenset[tuple[str, str]]
    counterexample: Counterexample | None


@frozen
class Sample:
    railways: str
    histories: int
    steps: int
    accepted: int
    # Steps that were also put to the second model.
    compared: int
    fired: Mapping[str, int]
    seconds: float
    counterexample: Counterexample | None


class Margin(NamedTuple):
    """What sound trains of known length held when their orders ended, against the least that the reports allowed."""

    endings: int
    # Those at which no element more was held.
    exact: int
    metres_held: int
    metres_needed: int


@frozen
class Trials:
    railways: str
    trials: int
    # A step is a line put to the desk, or a deed on the track.
    steps: int
    lines: int
    # How often each form of each command, with and without each optional clause, was accepted.
    accepted: dict[str, int]
    deeds: dict[str, int]
    margin: Margin
    seconds: float
    counterexample: Counterexample | None


@frozen
class Knockout:
    rules: tuple[str, ...]
    ending: Ending
    states: int
    counterexample: Counterexample | None
    # Where it leads on the track, if the shortest counterexample is only a wrong record.
    consequence: Counterexample | None = None
    procedural: str | None = None
    scenarios: tuple[str, ...] = ()

    @property
    def accounted_for(self) -> bool:
        return self.counterexample is not None or bool(self.procedural and self.scenarios)


def _is_idle(tried: Trials) -> bool:
    """A desk that refused everything would pass every trial."""
    return tried.trials >= 20 and not tried.counterexample and not tried.accepted["fulfil TO1"]


@frozen
class Evidence:
    seed: int
    subject: str
    lemmas: tuple[Lemma, ...] = ()
    searches: tuple[Search, ...] = ()
    samples: tuple[Sample, ...] = ()
    knockouts: tuple[Knockout, ...] = ()
    failures: tuple[str, ...] = ()
    # The "sometimes" claims that these searches are expected to witness.
    expected: tuple[Sometimes, ...] = ()
    # The question was whether the claims survive without some rule.
    rule_missing: bool = False
    seconds: float = field(default=0.0, eq=False)
    trials: tuple[Trials, ...] = ()

    @property
    def counterexamples(self) -> list[Counterexample]:
        found = [each.counterexample for each in self.searches] + [each.counterexample for each in self.samples]
        found += [each.counterexample for each in self.trials]
        return sorted(filter(None, found), key=lambda each: len(each.moves))

    @property
    def exhausted_states(self) -> int:
        return sum(search.states for search in self.searches if search.ending is Ending.EXHAUSTED)

    def not_taken(self, claim: Sometimes) -> list[str]:
        taken = {edge for search in self.searches for edge in search.taken}
        if claim is Sometimes.EVENTS:
            kinds = (kind.__name__ for kind in e.KINDS if kind not in _FOLDED_AWAY)
            return [name for name in kinds if (EVENT, name) not in taken]
        edges = (edge for each in LIFECYCLES for edge in each if claim is Sometimes.LIFECYCLE)
        return [f"{trigger} from {state}" for state, trigger in edges if (state, trigger) not in taken]

    def witnesses(self, claim: Sometimes) -> list[str]:
        if claim in (Sometimes.LIFECYCLE, Sometimes.EVENTS):
            return [] if self.not_taken(claim) else [search.scope for search in self.searches if search.taken]
        return [search.scope for search in self.searches if claim in search.seen]

    @property
    def shortfalls(self) -> list[str]:
        """Everything that was asked for and not established."""
        if self.failures:
            return list(self.failures)
        if self.rule_missing:
            [out] = self.knockouts
            if out.counterexample:
                return [f"without it, '{out.counterexample.claim.id}' is false."]
            return [f"the search stopped at a bound of {out.states:,} states."] * (out.ending is Ending.BOUNDED)
        found = [f"{each.claim.id} is false in {each.scope}: {each.detail}" for each in self.counterexamples]
        found += [f"Lemma {lemma.name}: {lemma.outcome}" for lemma in self.lemmas if not lemma.ok]
        for search in self.searches:
            if search.ending is Ending.BOUNDED:
                found.append(f"{search.scope} stopped at a bound of {search.states:,} states.")
            elif search.ending is Ending.EXHAUSTED and not any(step == "fulfil" for _, step in search.taken):
                found.append(f"No authority was ever fulfilled in {search.scope}.")
        found += ["No order was ever fulfilled in the trials." for each in self.trials if _is_idle(each)]
        found += [f"Never seen: {claim.value}" for claim in self.expected if not self.witnesses(claim)]
        unaccounted = (each for each in self.knockouts if not each.accounted_for)
        return found + [f"{each.rules[0]} has no counterexample, and is not a procedural rule." for each in unaccounted]
