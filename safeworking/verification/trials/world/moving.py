"""What a crew may do without asking: run, stop, reverse, couple and uncouple."""

from collections.abc import Collection
from itertools import takewhile
from random import Random

from safeworking.verification.trials.world.routing import by_the_road_of, worksite
from safeworking.verification.trials.world.shift import Crew, Hazard, Paper, Shift
from safeworking.verification.trials.world.stretches import (
    Stretch,
    between,
    distance_to,
    head_of,
    joined,
    length_of,
    meet,
    tail_of,
    turned,
)
from safeworking.verification.trials.world.vehicles import Consist, Cut


def run(shift: Shift, crew: Crew, random: Random) -> bool:
    """It stops and starts, and on a two-way order works to and fro, dropping what it has picked up."""
    moved = False
    for _ in range(random.choice([1, 2, 4, 8])):
        if not _move(shift, crew, random):
            break
        moved = True
        if len(shift.consist_of(crew).names) > 1 and random.random() < 0.15:
            uncouple(shift, crew, random)
    return moved


def _move(shift: Shift, crew: Crew, random: Random) -> bool:
    papers = shift.in_force(crew.number)
    if not papers or crew.number in shift.astray:
        return False
    paper, consist = papers[0], shift.consist_of(crew)
    ways = _ways(shift, papers, consist, random)
    if not ways:
        return False
    backward, way = random.choice(ways)
    distance = shift.chart.stopping_point(way, [consist.length, length_of(consist.under([crew.number])) or 1], random)
    if papers[-1].kind == "TO" and random.random() < 0.15:
        distance = length_of(way)
    gap, other = first_in_the_way(shift, way)
    if other and gap < distance and other is not consist:
        _require_forewarned(shift, crew, papers, other, between(way, gap, gap + 1))
    if other and (gap < distance or (paper.copy.movable and may_couple(crew, paper, other))):
        distance = gap
    if distance:
        if backward:
            consist.turn()
        paper.turned |= not paper.started and (backward or not crew.headed)
        crew.propels = paper.kind == "TO" and paper.copy.may_propel and (crew.propels != (backward and crew.plainly))
        crew.headed, crew.plainly = paper.kind == "TO" and paper.copy.one_way, False
        _travel(shift, crew, papers, consist, between(way, 0, distance))
        backward = False
    couples = other and gap == distance and may_couple(crew, paper, other) and random.random() < 0.85
    return bool(other and couples and couple(shift, crew, paper, other, backward)) or bool(distance)


def uncouple(shift: Shift, crew: Crew, random: Random) -> bool:
    """Sets down what it has coupled to, shunts some vehicles off, or comes apart."""
    papers, consist = shift.in_force(crew.number), shift.consist_of(crew)
    if not papers or crew.number in shift.astray:
        return False
    paper = papers[0]
    is_meant = bool(paper.copy.yard) or len(consist.names) > 1
    # One that has only rolled has yet to set out behind its locomotive.
    faces_its_way = crew.headed and (crew.propels or shift.chart.offset(paper.route, head_of(consist.lies)) is not None)
    is_under_way = paper.started and (faces_its_way or paper.kind != "TO")
    if not (is_meant or (is_under_way and random.random() < 0.15)):
        return False
    loses_the_head = crew.headed and crew.propels
    if loses_the_head or (not crew.headed and random.random() < 0.5):
        consist.turn()
    couplings = [offset for _, offset in consist.each_cut() if offset]
    at = random.choice(couplings) if couplings and random.random() < 0.8 else random.randint(1, consist.length)
    dropped = consist.uncouple(at) if can_cut(shift, crew, consist, at) else None
    if loses_the_head:
        consist.turn()
    if dropped is None:
        return False
    shift.consists.append(dropped)
    paper.started, crew.said = True, None
    for cut in (*dropped.cuts, *consist.cuts):
        cut.moved_on |= {paper.id}
    for cut in dropped.cuts:
        cut.lost_by = crew.number if cut.name in consist.names and not paper.copy.yard else cut.lost_by
    shift.desk.tell("uncouple", f"Train {crew.number} leaves {at} m behind, from {_extent(shift, dropped)}.")
    return True


def cut_at_the_board(shift: Shift, crew: Crew, random: Random) -> bool:
    """A shunter uncouples vehicles that reach beyond the yard, so as to move only those within it."""
    for paper in (each for each in shift.in_force(crew.number) if each.copy.yard):
        yard = shift.chart.yards[paper.copy.yard]
        for rake in (each for each in shift.consists if not each.crews and set(each.names) <= {*paper.copy.movable}):
            if random.random() < 0.5:
                rake.turn()
            at = length_of(_short_of(yard, rake.lies))
            is_known = not any(shift.chart.piece(part).outside for part in rake.lies)
            if 0 < at < rake.length and is_known and not shift.astray.intersection(rake.names):
                shift.consists.append(rake.uncouple(at))
                paper.started = True
                for cut in rake.cuts:
                    cut.moved_on |= {paper.id}
                shift.desk.tell("uncouple", f"Train {crew.number}'s shunter cuts off {at} m that is outside the yard.")
                return True
    return False


def can_cut(shift: Shift, crew: Crew, consist: Consist, at: int) -> bool:
    """Each portion is in the territory, and the front one has the locomotive. A shunt keeps other trains whole."""
    portions = between(consist.lies, 0, at), between(consist.lies, at, consist.length)
    behind = {cut.name for cut, offset in consist.each_cut() if offset < at}
    ahead = {cut.name for cut, offset in consist.each_cut() if offset + cut.length > at}
    shunting = any(paper.copy.yard for paper in shift.in_force(crew.number))
    if shunting and (behind & ahead & shift.crews.keys()) - {crew.number}:
        return False
    return crew.number in ahead and all(any(not shift.chart.piece(p).outside for p in each) for each in portions)


def separate(shift: Shift, consist: Consist, together: Collection[str]) -> None:
    """Uncouples between all vehicles of different names, but for some that stay together."""

    def group(cut: Cut) -> str:
        return "" if cut.name in together else cut.name

    while at := next((offset for cut, offset in consist.each_cut() if group(cut) != group(consist.cuts[0])), 0):
        shift.consists.append(consist.uncouple(at))


def first_in_the_way(shift: Shift, way: Stretch) -> tuple[int, Consist | None]:
    gaps = [(gap, each) for each in shift.consists if (gap := distance_to(way, each.lies)) is not None]
    return min(gaps, key=lambda each: each[0], default=(0, None))


def advance(consist: Consist, way: Stretch) -> None:
    whole = joined(consist.lies, way)
    consist.lies = between(whole, length_of(way), length_of(whole))


def _ways(shift: Shift, papers: list[Paper], consist: Consist, random: Random) -> list[tuple[bool, Stretch]]:
    """How far each end could lead. The rest of the train follows, even from outside the limits."""
    chart, paper = shift.chart, papers[0]
    for end in (head_of(consist.lies), tail_of(consist.lies)):
        if end.end < end.size and all(chart.offset(way, end) is None for way in (paper.route, turned(paper.route))):
            paper.route = by_the_road_of(chart, paper.copy, paper.route, end)
    route = joined(paper.route, onward_from(shift, paper.route, papers[1].route)) if papers[1:] else paper.route
    ways = []
    for backward, end in ((False, head_of(consist.lies)), (True, tail_of(consist.lies))):
        if paper.copy.yard:
            ways.append((backward, chart.wander(end, 3, random, chart.yards[paper.copy.yard])))
        for each in [route] if paper.copy.one_way or paper.unpiloted else [route, turned(route)]:
            if (offset := chart.offset(each, end)) is not None:
                ways.append((backward, between(each, offset, length_of(each))))
    # At the end of a lap, its tail may be back at the start. It has been told to stop.
    has_arrived = paper.copy.one_way and paper.started and not all(way for _, way in ways)
    return [(backward, way) for backward, way in ways if way and not has_arrived]


def onward_from(shift: Shift, first: Stretch, following: Stretch) -> Stretch:
    offset = shift.chart.offset(following, head_of(first)) if first else None
    return () if offset is None else between(following, offset, length_of(following))


def _require_forewarned(shift: Shift, crew: Crew, papers: list[Paper], other: Consist, where: Stretch) -> None:
    """A crew stops short of what its order warns of, of what it has shunted, and of a train that raised an alarm."""
    expected = {*shift.astray, *(name for paper in papers for name in paper.copy.look_out_for)}
    is_wary = crew.propels or any(paper.kind != "TO" or paper.copy.comes_back for paper in papers)
    if not any(cut.is_among(expected) or (is_wary and cut.is_among([crew.number])) for cut in other.cuts):
        place = shift.place(where[0].at(where[0].start))
        raise Hazard("no-collision", f"Train {crew.number} runs into {other.cuts[0].name} at {place}.")


def may_couple(crew: Crew, paper: Paper, other: Consist) -> bool:
    if paper.kind == "TO" or crew.number in other.crews:
        return False
    return all(cut.name == crew.number or cut.is_among(paper.copy.movable) for cut in other.cuts)


def couple(shift: Shift, crew: Crew, paper: Paper, other: Consist, backward: bool) -> bool:
    consist = shift.consist_of(crew)
    if shift.astray.intersection(other.names) or shift.lost_by(crew) or any(cut.lost_by for cut in other.cuts):
        return False
    if backward:
        consist.turn()
    for _ in range(2):
        if shift.chart.offset(other.lies, head_of(consist.lies)) == 0:
            shift.desk.tell("couple", f"Train {crew.number} couples to {' and '.join(other.names)}.")
            _require_uncoupled(shift, paper, other)
            consist.couple(other)
            shift.consists.remove(other)
            paper.started = True
            for cut in other.cuts:
                cut.moved_on |= {paper.id}
            for name in other.crews:
                shift.crews[name].headed = shift.crews[name].plainly = False
            return True
        other.turn()
    return False


def _require_uncoupled(shift: Shift, paper: Paper, other: Consist) -> None:
    """What one order has left buffer to buffer may still be coupled, unless the form has the crew see to that."""
    known = {*paper.copy.movable, *paper.copy.uncouple, paper.holder, *shift.astray}
    is_as_left = paper.id not in other.cuts[-1].moved_on
    for each in (each for each in shift.consists if is_as_left and each is not other and not each.crews):
        for cut, lies in ((each.cuts[0], each.lies), (each.cuts[-1], turned(each.lies))):
            is_against = shift.chart.offset(lies, head_of(other.lies)) == 0
            if is_against and cut.moved_on & other.cuts[-1].moved_on and not cut.is_among(known):
                raise Hazard("held", f"Train {paper.holder} could draw away {cut.name}, which its form does not name.")


def _travel(shift: Shift, crew: Crew, papers: list[Paper], consist: Consist, way: Stretch) -> None:
    swept, paper = joined(consist.lies, way), papers[0]
    advance(consist, way)
    others = " and ".join(name for name in consist.names if name != crew.number)
    kind = "run" if not others else "tow" if consist.cuts[-1].name == crew.number else "push"
    verb = {"run": "runs", "tow": f"tows {others}", "push": f"pushes {others}"}[kind]
    shift.desk.tell(kind, f"Train {crew.number} {verb} to {shift.place(head_of(consist.lies))}.")
    for each in papers:
        each.started = True
        crew.agreed.update(each.copy.joined)
    for cut in consist.cuts:
        cut.moved_on |= {paper.id}
    for name in consist.crews:
        shift.crews[name].said = None
        shift.crews[name].piloted_in |= crew.agreed
    for work in shift.at_work():
        paper.entered_work |= work.id in paper.copy.joined and meet(swept, shift.chart.across_roads(work.route))
        if not meet(swept, work.ground):
            continue
        if work.id not in crew.agreed:
            raise Hazard("safe-worksite", f"Train {crew.number} comes upon {work.holder}'s party, unannounced.")
        if paper.unpiloted and meet(swept, worksite(shift.chart, work.copy, work.route)):
            raise Hazard("safe-worksite", f"Train {crew.number} is on {work.holder}'s worksite with no pilot.")


def _short_of(yard: Collection[int], lies: Stretch) -> Stretch:
    return tuple(takewhile(lambda part: part.piece not in yard, lies))


def _extent(shift: Shift, consist: Consist) -> str:
    return f"{shift.place(tail_of(consist.lies))} to {shift.place(head_of(consist.lies))}"
