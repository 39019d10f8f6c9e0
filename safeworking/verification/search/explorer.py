"""Breadth-first search of every state that a scope's desk and world can reach together."""

from collections.abc import Iterable, Iterator

from attrs import frozen

from safeworking.verification.claims import ALL_CLAIMS, EVENT, Breach, SafetyClaim, Sometimes
from safeworking.verification.knockouts import Without
from safeworking.verification.results import Move
from safeworking.verification.search.folded_desk import Edge, FoldedDesk, Node, folded_key
from safeworking.verification.search.ground import Ground, World
from safeworking.verification.search.way_out import Clearer
from safeworking.verification.search.witnesses import witnessed

Joint = tuple[Node, World]


@frozen
class Trace:
    moves: tuple[Move, ...]
    breach: Breach


class Explorer:
    def __init__(
        self, desk: FoldedDesk, without: Without = frozenset(), claims: tuple[SafetyClaim, ...] = ALL_CLAIMS
    ) -> None:
        self.desk, self.without, self.claims = desk, without, claims
        self.ground = Ground(desk.scope)
        self.steps = self.depth = 0
        self.trace: Trace | None = None
        self.seen: set[Sometimes] = set()
        self.taken: set[tuple[str, str]] = set()
        self._edges: dict[tuple[Node, str], Edge] = {}
        self._accepted: dict[Node, tuple[int, list[tuple[str, Edge]]]] = {}
        self._held: dict[Node, dict[str, int]] = {}
        exits = (stand.location for plan in desk.scope.trains for stand in plan.habits.entries)
        self._clearer = Clearer(tuple(dict.fromkeys(exits)), folded_key)
        self.start = (desk.start, self.ground.start)
        self.parents: dict[Joint, Joint | None] = {self.start: None}
        self.frontier = [self.start]

    @property
    def finished(self) -> bool:
        return self.trace is not None or not self.frontier

    def deepen(self, most: int) -> None:
        """Search one step further from the start. The first breach found is therefore a shortest one."""
        parents = self.parents
        frontier: list[Joint] = []
        for done, here in enumerate(self.frontier):
            if len(parents) >= most:
                self.frontier = self.frontier[done:] + frontier
                return
            for text, edge, there in self.successors(here):
                breach = self._on_the_way(here, edge, there)
                if there is not None and there not in parents and breach is None:
                    parents[there] = here
                    frontier.append(there)
                    breach = self._on_arrival(there)
                if breach:
                    self.trace = Trace((*self.moves_to(here), Move(text, edge is not None)), breach)
                    return
        self.frontier = frontier
        self.depth += bool(frontier)

    def successors(self, here: Joint) -> Iterator[tuple[str, Edge | None, Joint | None]]:
        """A step with no edge happens on the track. One that leads nowhere was refused, but broke a claim."""
        node, world = here
        ground = self.ground
        tried, accepted = self._accepted.get(node) or self._try_officer_lines(node)
        for line, edge in accepted:
            for after in ground.told(world, edge.notices) if edge.notices else (world,):
                yield line, edge, (edge.to, after) if edge.to else None
        for index, pose in enumerate(world):
            for line, changed in ground.calls(pose):
                tried += 1
                edge = self._edge(node, line)
                if edge.to or edge.breaches:
                    # An attempt to establish that only raises the alarm leaves its crew astray.
                    now = pose if (EVENT, "Overran") in edge.taken and line.startswith("establish") else changed
                    yield line, edge, (edge.to, ground.called(world, index, now)) if edge.to else None
        for text, after in ground.deeds(world):
            tried += 1
            yield text, None, (node, after)
        self.steps += tried

    def moves_to(self, there: Joint) -> list[Move]:
        moves = []
        while (here := self.parents[there]) is not None:
            moves.append(next(Move(text, edge is not None) for text, edge, to in self.successors(here) if to == there))
            there = here
        return moves[::-1]

    def _edge(self, node: Node, line: str) -> Edge:
        if not self.without:
            return node.edges.get(line) or self.desk.edge(node, line)
        if (node, line) not in self._edges:
            self._edges[node, line] = self.desk.edge_without(self.without, node, line)
        return self._edges[node, line]

    def _try_officer_lines(self, node: Node) -> tuple[int, list[tuple[str, Edge]]]:
        edges = [(line, self._edge(node, line)) for line in self.desk.officer_lines(node)]
        self._accepted[node] = len(edges), [(line, edge) for line, edge in edges if edge.to or edge.breaches]
        return self._accepted[node]

    def _on_the_way(self, here: Joint, edge: Edge | None, there: Joint | None) -> Breach | None:
        if edge:
            self.taken.update(edge.taken)
            if edge.breaches and (breach := self._first(edge.breaches)):
                return breach
        if there is None or there[1] is here[1]:
            return None
        return self._first(self.ground.meetings(here[1], there[1]))

    def _on_arrival(self, there: Joint) -> Breach | None:
        node, world = there
        if node not in self._held:
            self._held[node] = self.ground.held(node.state)
            if not (self.without or node.breaches) and (stuck := self._clearer.stuck_at(node.state)):
                left = ", ".join(stuck.ledger.claims) or "closed track"
                return self._first([Breach(SafetyClaim.NO_DEAD_END, f"No way was found to be rid of {left}.")])
        if not self.without:
            self.seen.update(witnessed(self.ground.rails, [(pose.actor, pose.mask) for pose in world]))
        return self._first(node.breaches) or self._first(self.ground.strays(world, node.state, self._held[node]))

    def _first(self, breaches: Iterable[Breach]) -> Breach | None:
        for breach in breaches:
            if breach.claim in self.claims:
                return breach
        return None
