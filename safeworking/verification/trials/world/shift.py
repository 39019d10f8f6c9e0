"""Everything and everyone on the railway during one trial, and their line to the desk."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import Protocol

from attrs import define, field

from safeworking.verification.trials.world.chart import Chart, Said
from safeworking.verification.trials.world.hearing import Copy
from safeworking.verification.trials.world.routing import offsets_on
from safeworking.verification.trials.world.stretches import Part, Stretch, head_of, tail_of
from safeworking.verification.trials.world.vehicles import Consist, Cut


class Hazard(Exception):
    """A safety claim is false."""

    def __init__(self, claim: str, detail: str) -> None:
        super().__init__(detail)
        self.claim, self.detail = claim, detail


class Alarm(Protocol):
    @property
    def code(self) -> str: ...
    @property
    def rule(self) -> str: ...
    @property
    def parties(self) -> tuple[str, ...]: ...


class Reply(Protocol):
    @property
    def ok(self) -> bool: ...
    @property
    def message(self) -> str: ...
    @property
    def id(self) -> str | None: ...
    @property
    def state(self) -> str | None: ...
    @property
    def rule(self) -> str | None: ...
    @property
    def parties(self) -> tuple[str, ...]: ...
    @property
    def next(self) -> tuple[str, ...]: ...
    @property
    def alarms(self) -> Sequence[Alarm]: ...
    @property
    def dictation(self) -> tuple[str, ...]: ...


class Desk(Protocol):
    """`ask` is all that the people have. The rest is for judging them and the desk fairly."""

    def ask(self, line: str) -> Reply: ...
    def tell(self, kind: str, deed: str) -> None: ...
    def held_for(self, name: str) -> Collection[int]: ...
    def describe(self, piece: int) -> str: ...
    def closed(self) -> Collection[int]: ...
    def held_by_others(self, name: str) -> Collection[int]: ...
    def longest(self, names: Collection[str]) -> int: ...
    def rules_out(self, name: str, stretch: Stretch) -> bool: ...
    def vehicles_over(self, stretch: Stretch, said: Said | None) -> list[str]: ...


@define(eq=False)
class Paper:
    """A live authority, as its holder knows it."""

    id: str
    holder: str
    stage: str = "compiled"
    copy: Copy = field(factory=Copy)
    # The words that were dictated, if the holder has something else in mind.
    dictated: Copy | None = None
    relief: tuple[str, Copy] | None = None
    route: Stretch = ()
    # For work on track: where the party is.
    ground: Stretch = ()
    # For an order: what has happened under it.
    stood: Stretch = ()
    came_off: list[str] = field(factory=list)
    started: bool = False
    turned: bool = False
    # It has been established on the way, so the desk counts it as having stood there.
    paused: bool = False
    entered_work: bool = False
    may_depart: bool = False
    unpiloted: bool = False

    @property
    def kind(self) -> str:
        return self.id.rstrip("0123456789")

    @property
    def coded(self) -> str:
        return f"{self.id} code {self.copy.codes['Security']}"


@define(eq=False)
class Crew:
    number: str
    loco: str
    # The words in which it last gave its place, while they hold.
    said: Said | None
    # Its consist's head is the end that led on a Train Order. It is `plainly` so once the desk cannot doubt that.
    headed: bool = False
    plainly: bool = False
    # It has reversed, and its locomotive is at the back.
    propels: bool = False
    # The desk has been told its exact length.
    measured: bool = True
    disabled: bool = False
    rear: Part | None = None
    # The piece on which its last journey began.
    set_out: int | None = None
    # The words in which its last order ended fitted two boards.
    at_either_board: bool = False
    # Work that agreed to a journey which it has yet to finish.
    agreed: set[str] = field(factory=set)
    # Work that it has ever been joined to, and so may have been left standing in.
    piloted_in: set[str] = field(factory=set)


@define
class Shift:
    chart: Chart
    desk: Desk
    # The pieces on which things start.
    haunts: list[int]
    consists: list[Consist] = field(factory=list)
    crews: dict[str, Crew] = field(factory=dict)
    papers: dict[str, Paper] = field(factory=dict)
    # Whatever the desk has raised an overrun for. It waits to be established, and others are told to stop.
    astray: set[str] = field(factory=set)
    # Whatever the desk has asked to have established.
    unaccounted: set[str] = field(factory=set)
    # Blocks, restrictions and conditions; and each order with one that its crew has yet to hear of.
    notices: list[str] = field(factory=list)
    unadvised: list[tuple[str, str]] = field(factory=list)
    # For each order that ended: the pieces that its train then held, and the fewest that the reports allowed.
    margins: list[tuple[Collection[int], Collection[int]]] = field(factory=list)

    def request(self, line: str) -> Reply:
        """Something that the desk is free to refuse."""
        reply = self.desk.ask(line)
        for alarm in reply.alarms:
            if alarm.code == "OVERRUN":
                self.astray.add(alarm.parties[0])
            elif alarm.rule == "late-restriction":
                self.unadvised.append((alarm.parties[0], alarm.parties[2]))
        if reply.ok:
            for id in re.findall(r"(\w+) is (?:fulfilled|cancelled)", reply.message):
                del self.papers[id]
            for name in re.findall(r"closed for (\w+) is open", reply.message):
                self.astray.discard(name)
                for paper in self.papers_of(name):
                    paper.paused = True
            self.unaccounted.update(re.findall(r"enter: establish (\w+)", reply.message))
            if reply.id in self.papers and reply.state:
                self.papers[reply.id].stage = reply.state
        return reply

    def report(self, line: str, *excuses: str, said: Collection[Said] = ()) -> Reply:
        """The truth. It may be refused, or raise an alarm, only by the rules given as `excuses`, or for loose words."""
        papers, astray = list(self.papers.values()), {*self.astray}
        reply = self.request(line)
        holders = {alarm.parties[0] for alarm in reply.alarms if alarm.code == "OVERRUN"}
        if any(self._may_seem_to_push(each, astray) for each in papers if each.holder in holders):
            excuses = (*excuses, "overrun", "overrun-in-tow")
        is_ambiguous = reply.rule == "exact-place" and any(map(self.chart.is_loose, said))
        if not (reply.ok or is_ambiguous or reply.rule in excuses):
            raise Hazard("true-report", f"That is true, and was refused: {reply.message}")
        if any(alarm.code == "OVERRUN" and alarm.rule not in excuses for alarm in reply.alarms):
            raise Hazard("true-report", "That is true, and agrees with all that was said before, but raised an alarm.")
        return reply

    def _may_seem_to_push(self, paper: Paper, astray: set[str]) -> bool:
        """Its portion is ahead of it, or is yet to be found. The desk cannot tell either from having pushed it."""

        def furthest(consist: Consist) -> int:
            ends = [each for end in (head_of, tail_of) for each in (end(consist.lies), end(consist.lies).turned())]
            return max(offsets_on(self.chart, paper.route, ends), default=-1)

        if paper.kind != "TO" or paper.holder not in self.crews:
            return False
        crew = self.crews[paper.holder]
        is_reversing = not paper.started and self.chart.offset(paper.route, head_of(self.consist_of(crew).lies)) is None
        has_led = crew.headed and not (crew.plainly or crew.propels or is_reversing)
        portions = (each for each in self.consists if not each.crews and paper.id in each.cuts[0].moved_on)
        head = furthest(self.consist_of(crew))
        return any(not has_led or astray.intersection(each.names) or furthest(each) >= head for each in portions)

    def require_held(self) -> None:
        closed = self.desk.closed()
        for consist in self.consists:
            for name in consist.names:
                held = self.desk.held_for(name)
                for part in consist.parts_of(name):
                    if not (part.piece in held or part.piece in closed or self.chart.piece(part).outside):
                        where = self.desk.describe(part.piece)
                        raise Hazard("held", f"Part of {name} is on {where}, which is neither held for it nor closed.")

    def consist_of(self, crew: Crew) -> Consist:
        return next(each for each in self.consists if crew.number in each.crews)

    def consists_with(self, name: str) -> list[Consist]:
        return [each for each in self.consists if any(cut.name == name for cut in each.cuts)]

    def cuts_of(self, name: str) -> Iterator[Cut]:
        return (cut for each in self.consists for cut in each.cuts if cut.name == name)

    def under(self, name: str) -> Stretch:
        """Where a train or some vehicles lie, if they are all in one piece."""
        found = self.consists_with(name)
        return found[0].under([name]) if len(found) == 1 else ()

    def papers_of(self, holder: str) -> list[Paper]:
        return [paper for paper in self.papers.values() if paper.holder == holder]

    def in_force(self, holder: str) -> list[Paper]:
        return [paper for paper in self.papers.values() if paper.holder == holder and paper.stage == "in-force"]

    def at_work(self) -> list[Paper]:
        return [paper for paper in self.papers.values() if paper.ground]

    def vehicles(self) -> list[str]:
        return [name for each in self.consists for name in each.names if name not in self.crews]

    def lost_by(self, crew: Crew) -> list[Cut]:
        return [cut for each in self.consists for cut in each.cuts if cut.lost_by == crew.number]

    def is_in_doubt(self, crew: Crew) -> bool:
        """It has something else to report first."""
        return crew.number in self.astray or bool(self.lost_by(crew))

    def may_have_runaways(self, paper: Paper) -> bool:
        """Vehicles are astray, and could have come on to the track of that shunt."""
        track = self.desk.held_for(paper.holder) if paper.copy.yard else ()
        return bool(self.astray.difference(self.crews)) and not {*track}.isdisjoint(self.desk.closed())

    def is_named_by_another(self, name: str) -> bool:
        return any(name in paper.copy.movable for paper in self.papers.values())

    def place(self, point: Part) -> str:
        """For telling the story."""
        piece, kms = self.chart.piece(point), self.chart.kms(point)
        return f"{kms[0] if kms else 'the boundary'}" + (f" ({piece.location} {piece.road})" if piece.road else "")
