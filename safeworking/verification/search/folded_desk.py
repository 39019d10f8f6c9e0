"""The desk's side of a search: each distinct state once, and each line decided once in it.

Numbers, codes and times are folded away, so that the states are finite. An authority takes its holder's
fixed number, a code is its own name, and the clock stands still.
"""

import sys
from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import TypeVar, cast

from attrs import evolve, field, fields, frozen

from safeworking.language.writing import granting_lines
from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import (
    Command,
)
from safeworking.rules.events import Advanced, Event, TrainChanged
from safeworking.rules.records.authorities import PREFIXES
from safeworking.rules.records.lifecycle import NEXT_CONDITION
from safeworking.rules.records.state import BLOCK, CONDITION, RESTRICTION, VEHICLES, State
from safeworking.rules.track.ledger import Ledger
from safeworking.territory.layout import lay_out
from safeworking.verification.checks.checked_desk import Result, arrival_breaches, attempt, read
from safeworking.verification.claims import EVENT, Breach
from safeworking.verification.knockouts import Without, rewrites_events
from safeworking.verification.search.officer_lines import officer_lines
from safeworking.verification.search.radio import Notice, notices
from safeworking.verification.search.scope import Scope

T = TypeVar("T", bound=Hashable)

# A scope has at most one of each of these at a time.
SINGLE = (RESTRICTION, CONDITION, BLOCK, VEHICLES)
_ALL_USED = dict.fromkeys((*PREFIXES.values(), *SINGLE), 9)
_FOLDED_AWAY = ("territory", "counts", "gone", "wrong_codes", "ordered")
_KEPT = [each.name for each in fields(State) if each.name not in _FOLDED_AWAY]


@frozen(eq=False)
class Node:
    number: int
    state: State
    breaches: tuple[Breach, ...]
    edges: dict[str, "Edge"] = field(factory=dict)


@frozen(eq=False)
class Edge:
    """What a line does. If it is refused, `to` is None."""

    to: Node | None
    refused_by: Rule | None = None
    breaches: tuple[Breach, ...] = ()
    notices: tuple[Notice, ...] = ()
    # The lifecycle steps taken, each as a state and a trigger.
    taken: tuple[tuple[str, str], ...] = ()


_REFUSED = {rule: Edge(None, rule) for rule in (*Rule, None)}


class FoldedDesk:
    """One of these serves any number of searches, with or without rules."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.decisions = 0
        self.nodes: list[Node] = []
        self._by_key: dict[Hashable, Node] = {}
        self._lines: dict[int, tuple[str, ...]] = {}
        self._shared: dict[Hashable, Hashable] = {}
        self.slots = {plan.number: slot for slot, plan in enumerate(scope.trains)}
        self.slots |= {plan.name: slot for slot, plan in enumerate(scope.parties)}
        empty = State(lay_out(scope.survey), counts=_ALL_USED)
        self.start = self._node(empty, Result(empty))

    def officer_lines(self, node: Node) -> tuple[str, ...]:
        if node.number not in self._lines:
            self._lines[node.number] = tuple(
                dict.fromkeys(sys.intern(line) for line in officer_lines(self.scope, node.state))
            )
        return self._lines[node.number]

    def edge(self, node: Node, line: str) -> Edge:
        if line not in node.edges:
            node.edges[line] = self._follow(node, line, frozenset())
        return node.edges[line]

    def edge_without(self, without: Without, node: Node, line: str) -> Edge:
        edge = self.edge(node, line)
        faulted = edge.to is None and edge.refused_by is None
        differs = (
            faulted or edge.refused_by in without or (edge.to is not None and rewrites_events(without, edge.taken))
        )
        return self._follow(node, line, without) if differs else edge

    def _follow(self, node: Node, line: str, without: Without) -> Edge:
        verb, _, id = line.partition(" ")
        state = node.state
        breaches: list[Breach] = []
        heard: list[Notice] = []
        events: list[Event] = []
        taken: list[tuple[str, str]] = []
        first = state
        for each in granting_lines(state, id) if verb == "grant" else (line,):
            command = read(each)
            before = self._numbered(state, command)
            first = first if events else before
            self.decisions += 1
            result = attempt(before, command, without)
            breaches += result.breaches
            if result.refusal or not result.events:
                rule = result.refusal.rule if result.refusal else None
                return Edge(None, rule, tuple(breaches)) if breaches else _REFUSED[rule]
            heard += notices(before, result.events, mishear=self.scope.stepwise)
            taken += _lifecycle_steps(before, result.events)
            events += result.events
            state = result.after
        to = self._node(first, Result(state, events=tuple(events)))
        return Edge(to, None, tuple(breaches), self._once(tuple(heard)), self._once(tuple(taken)))

    def _numbered(self, state: State, command: Command) -> State:
        live = {*state.ledger.claims, *state.restrictions}
        counts = {prefix: 0 for prefix in SINGLE if f"{prefix}1" not in live}
        if use := getattr(command, "use", None):
            prefix = PREFIXES[use]
            holder = getattr(command, "train", None) or getattr(command, "holder", "")
            counts[prefix] = folded_number(prefix, self.slots[holder], live.__contains__) - 1
        return evolve(state, counts={**state.counts, **counts})

    def _node(self, before: State, result: Result) -> Node:
        key = folded_key(result.after)
        if key not in self._by_key:
            breaches = tuple(arrival_breaches(before, result.events, result.after))
            folded = evolve(result.after, counts=_ALL_USED, gone=(), wrong_codes={})
            self.nodes.append(Node(len(self.nodes), folded, breaches))
            self._by_key[key] = self.nodes[-1]
        return self._by_key[key]

    def _once(self, value: T) -> T:
        """Equal values share one object, which saves most of the memory."""
        return cast(T, self._shared.setdefault(value, value))


def folded_number(prefix: str, slot: int, is_live: Callable[[str], bool]) -> int:
    """A train has a second fixed number, for its next order."""
    return slot + (6 if is_live(f"{prefix}{slot + 1}") else 1)


def folded_key(state: State) -> Hashable:
    return tuple(_hashable(getattr(state, name)) for name in _KEPT)


def _hashable(value: object) -> Hashable:
    if isinstance(value, Ledger):
        return _hashable(value.claims), _hashable(value.joints)
    if isinstance(value, Mapping):
        return tuple(sorted(value.items()))
    return value


def _lifecycle_steps(before: State, events: tuple[Event, ...]) -> Iterator[tuple[str, str]]:
    conditions = {number: train.condition for number, train in before.trains.items()}
    for event in events:
        yield EVENT, type(event).__name__
        if isinstance(event, Advanced) and (authority := before.live(event.id)):
            yield authority.status, event.trigger
        elif isinstance(event, TrainChanged):
            yield conditions[event.train], event.trigger
            conditions[event.train] = NEXT_CONDITION[conditions[event.train], event.trigger]
