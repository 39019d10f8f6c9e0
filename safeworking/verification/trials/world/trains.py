"""Trains coming, going, and turning out to be other than was recorded."""

from random import Random

from safeworking.verification.trials.world.chart import Chart
from safeworking.verification.trials.world.shift import Crew, Hazard, Shift
from safeworking.verification.trials.world.stretches import (
    Part,
    Stretch,
    between,
    joined,
    length_of,
    meet,
    tail_of,
    turned,
)
from safeworking.verification.trials.world.vehicles import Consist, Cut
from safeworking.verification.trials.world.wording import loosely, wordings

MOST_TRAINS = 4


def enter(shift: Shift, number: str, random: Random) -> bool:
    chart = shift.chart
    if number in shift.crews or len(shift.crews) >= MOST_TRAINS or _was_used(shift, number):
        return False
    roads = [index for index in shift.haunts if chart.pieces[index].road]
    occupied = {chart.piece(part).location for each in shift.consists for part in each.lies}
    beside = [index for index in roads if chart.pieces[index].location in occupied] if random.random() < 0.3 else []
    road = chart.whole(2 * random.choice(beside or roads) + random.randint(0, 1))
    road = road.turned() if _way_out(chart, road) is not None else road
    way_in = _way_out(chart, road.turned())
    is_boundary = chart.piece(road).location in chart.boundaries
    length = _some_length(road.size, random)
    length = length if is_boundary or random.random() < 0.05 else min(length, road.size)
    spare = random.choice([0, random.randint(0, max(0, road.size - length))])
    lies = random.choice([turned(each) for each in chart.walks(road.turned().at(spare), length)] or [()])
    said = loosely(chart, chart.road_name(road.piece), random)
    lies = () if _is_off_the_end(chart, lies) else lies
    if not lies or not shift.request(f"train {number} length {length} loco L{number} at {said}").ok:
        return bool(lies)
    # At the end of a line there is one way in. At any other boundary, it came by one end of the yard.
    behind = tuple(each for each in chart.onward(road.turned()) if chart.piece(each).location)
    swept = (*lies, *(behind if is_boundary else ()))
    for work in shift.at_work():
        if meet(swept, work.ground):
            raise Hazard("safe-worksite", f"Train {number} comes in through {work.holder}'s party.")
    for other in shift.consists:
        if meet(swept if is_boundary and way_in is not None else lies, other.lies):
            raise Hazard("no-collision", f"Train {number} comes in on top of {other.cuts[0].name}.")
    shift.consists.append(Consist(lies, [Cut(number, length)], {number}))
    shift.crews[number] = Crew(number, f"L{number}", said, headed=is_boundary and way_in is not None)
    return True


def leave(shift: Shift, crew: Crew, random: Random) -> bool:
    consist, chart = shift.consist_of(crew), shift.chart
    roads = [part for part in consist.lies if chart.piece(part).road and chart.piece(part).location in chart.boundaries]
    if not roads or shift.papers_of(crew.number) or shift.under(crew.number) != consist.lies:
        return False
    if shift.request(f"remove {crew.number} complete").ok:
        way = _way_out(chart, roads[0]) or _way_out(chart, roads[0].turned()) or ()
        for work in shift.at_work():
            if len(roads) == 1 and meet(way, work.ground):
                raise Hazard("safe-worksite", f"Train {crew.number} leaves through {work.holder}'s party.")
        shift.consists.remove(consist)
        del shift.crews[crew.number]
    return True


def amend(shift: Shift, crew: Crew, random: Random) -> bool:
    """Gives its true length. That may be news, if all that was said of its place is true of the real train too."""
    consist, number = shift.consist_of(crew), crew.number
    if shift.papers_of(number) or shift.under(number) != consist.lies or number in shift.astray:
        return False
    lies = _really(shift, crew, consist, random) if crew.measured and random.random() < 0.7 else consist.lies
    loco, renumbered = f"L{random.randint(10, 99)}", f"{int(number) + 100}"
    clauses = random.sample([f"length {length_of(lies)}", f"loco {loco}", f"number {renumbered}"], random.randint(1, 2))
    if _was_used(shift, renumbered) or not (is_measured := any(each.startswith("length") for each in clauses)):
        lies, is_measured = consist.lies, any(each.startswith("length") for each in clauses)
    excuses = ["one-rescuer", "known-number", "new-number", *["overrun"] * _could_be_foul(shift, crew, lies)]
    reply = shift.report(f"amend {number} {' '.join(clauses)}", *excuses)
    if not reply.ok:
        return True
    if is_measured:
        gained = between(lies, 0, length_of(lies) - consist.length)
        consist.lies, consist.cuts, crew.measured = lies, [Cut(number, length_of(lies), consist.cuts[0].names)], True
        _require_known(shift, number, gained)
    if f"loco {loco}" in clauses and loco != crew.loco:
        crew.loco = loco
        # It may be at either end. The words that entered a train go on saying which way it trails, until it moves.
        if crew.headed and crew.set_out is not None:
            crew.said, crew.headed, crew.plainly = None, False, False
    if f"train {renumbered}" in reply.message:
        shift.crews[renumbered], crew.number, consist.crews = shift.crews.pop(number), renumbered, {renumbered}
        for cut in consist.cuts:
            cut.rename(renumbered)
    return True


def measure_vehicles(shift: Shift, random: Random) -> bool:
    name = random.choice(shift.vehicles() or [""])
    if name and random.random() < 0.7 and shift.under(name):
        shift.request(f"amend {name} length {length_of(shift.under(name))}")
    return bool(name)


def make_up(shift: Shift, number: str, random: Random) -> bool:
    name = random.choice(shift.vehicles() or [""])
    lies = shift.under(name)
    choices = wordings(shift.chart, lies, False) if lies and shift.consists_with(name)[0].lies == lies else []
    if not choices or number in shift.crews or name in shift.astray or _was_used(shift, number):
        return False
    said = random.choice(choices)
    line = f"train {number} length {length_of(lies)} loco L{number} at {said} from {name}"
    if shift.report(line, "one-rescuer", "exclusive-track", "closed-track", said=[said]).ok:
        [consist] = shift.consists_with(name)
        consist.crews, shift.crews[number] = {number}, Crew(number, f"L{number}", said)
        for cut in consist.cuts:
            cut.rename(number)
    return True


def _was_used(shift: Shift, number: str) -> bool:
    """By vehicles that are still here, and that a form may name."""
    return any(cut.is_among([number]) for each in shift.consists for cut in each.cuts)


def _some_length(room: int, random: Random) -> int:
    lengths = [20, 20, room, room + 1, room - 1, random.randint(20, room + 20), random.randint(room // 2, 2 * room)]
    return max(2, random.choice(lengths))


def _way_out(chart: Chart, road: Part) -> Stretch | None:
    """What lies between a road and the end of the line ahead of it, if the line does end there."""
    way: list[Part] = [road]
    while chart.piece(way[-1]).location:
        way.append(chart.onward(way[-1].at(way[-1].size))[0])
    return tuple(way[1:-1]) if chart.piece(way[-1]).outside else None


def _really(shift: Shift, crew: Crew, consist: Consist, random: Random) -> Stretch:
    chart = shift.chart
    if not crew.headed and random.random() < 0.5:
        consist.turn()
    change = random.choice([1, 10, random.randint(1, consist.length), random.randint(1, 900), -(consist.length // 3)])
    more = random.choice(list(chart.walks(tail_of(consist.lies), change)) or [()]) if change > 0 else ()
    lies = joined(turned(more), consist.lies) if change > 0 else between(consist.lies, -change, consist.length)
    is_true = crew.said is not None and crew.said in wordings(chart, lies, crew.headed)
    is_free = not any(meet(more, each.lies) for each in shift.consists)
    return lies if is_true and is_free and not _is_off_the_end(chart, lies) else consist.lies


def _is_off_the_end(chart: Chart, lies: Stretch) -> bool:
    """Its tail may be outside the territory only at a boundary."""
    inside = [chart.piece(part) for part in lies if not chart.piece(part).outside]
    return not inside or (chart.piece(lies[0]).outside and inside[0].location not in chart.boundaries)


def _could_be_foul(shift: Shift, crew: Crew, lies: Stretch) -> bool:
    """Whether, for all that the desk was told, the extra length could be on another's track."""
    chart, consist = shift.chart, shift.consist_of(crew)
    extra = length_of(lies) - consist.length
    if extra <= 0:
        return False
    ends = [chart.whole(2 * piece + way) for piece in shift.desk.held_for(crew.number) for way in (0, 1)]
    if crew.plainly:
        ends = [end for end in ends if end.step not in {part.step for part in lies}]
    near = {part.piece for end in ends for walk in chart.walks(end, extra) for part in (end, *walk)}
    return not near.isdisjoint(shift.desk.held_by_others(crew.number))


def _require_known(shift: Shift, number: str, gained: Stretch) -> None:
    for work in shift.at_work():
        is_expected = next(shift.cuts_of(number)).is_among(work.copy.around) or number in shift.astray
        is_expected |= work.id in shift.crews[number].piloted_in
        if work.copy.rear and meet(gained, work.ground) and not is_expected:
            raise Hazard("safe-worksite", f"The tail of train {number} is among {work.holder}'s party, with no alarm.")
