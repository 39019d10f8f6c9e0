"""What a crew tells the NCO along the way. It is always true, but may be put in any words."""

from random import Random

from safeworking.verification.trials.world.chart import Said, quoted
from safeworking.verification.trials.world.compiling import PARTIES, track_work
from safeworking.verification.trials.world.moving import onward_from
from safeworking.verification.trials.world.shift import Crew, Hazard, Paper, Shift
from safeworking.verification.trials.world.stretches import (
    Part,
    Stretch,
    between,
    head_of,
    joined,
    length_of,
    offset_of,
    tail_of,
    turned,
)
from safeworking.verification.trials.world.wording import loosely, names_for, wordings


def whereabouts(shift: Shift, crew: Crew, lies: Stretch, random: Random) -> Said | None:
    papers = shift.in_force(crew.number)
    limits = [end(paper.route) for paper in papers[-1:] if paper.route for end in (head_of, tail_of)]
    choices = wordings(shift.chart, lies, crew.headed, limits)
    if papers and papers[0].turned and (shift.chart.offset(papers[0].route, head_of(lies)) or 0) < 2 * length_of(lies):
        # Just after a reversal, the locomotive may be at the back.
        offset = offset_of(papers[0].route, tail_of(lies).turned())
        choices += names_for(shift.chart, tail_of(lies)) if offset is not None and offset < length_of(lies) else []
    roads = [each for each in choices if each.location and each.part != "board"]
    return random.choice(roads if roads and random.random() < 0.6 else choices) if choices else None


def position(shift: Shift, crew: Crew, random: Random) -> bool:
    return _placed(shift, crew, "position", random)


def fail(shift: Shift, crew: Crew, random: Random) -> bool:
    return not crew.disabled and _placed(shift, crew, "disabled", random)


def vehicles_seen(shift: Shift, random: Random) -> bool:
    name = random.choice(shift.vehicles() or [""])
    routes = [each.route for each in shift.papers.values() if name in each.copy.movable and each.route]
    limits = [end(route) for route in routes for end in (head_of, tail_of)]
    choices = wordings(shift.chart, lies, False, limits) if (lies := shift.under(name)) else []
    if choices and name not in shift.astray:
        said = random.choice(choices)
        shift.report(f"position {name} at {said}", said=[said])
    return bool(choices)


def report_clear(shift: Shift, crew: Crew, random: Random) -> bool:
    papers, chart = shift.in_force(crew.number), shift.chart
    if not (papers and papers[0].kind == "TO" and papers[0].started) or shift.is_in_doubt(crew):
        return False
    first, last = papers[0], papers[-1]
    if not crew.rear and random.random() < 0.15:
        return _clear_of_where_it_stood(shift, crew, first, random)
    route = joined(first.route, onward_from(shift, first.route, last.route)) if last is not first else first.route
    passed = chart.offset(route, tail_of(shift.consist_of(crew).lies).turned())
    least = (chart.offset(route, crew.rear) if crew.rear else 0) or 0
    # Its head may be on a next order that has since been cancelled, or its tail on the far end of a lap.
    reached = offset_of(route, head_of(shift.consist_of(crew).lies))
    if passed is None or reached is None or not least <= passed <= reached:
        return False
    exits = {chart.piece(part).location: length_of(route[: index + 1]) for index, part in enumerate(route)}
    cleared = [(p, name, at) for name, at in exits.items() for p in papers if name in p.copy.codes]
    cleared = [each for each in cleared if least <= each[2] <= passed and each[2] < length_of(route)]
    if cleared and random.random() < 0.6:
        paper, name, offset = random.choice(cleared)
        line, said = f"report {paper.id} clear {quoted(name or '')} code {paper.copy.codes[name or '']}", []
    else:
        offset = random.choice([passed, passed, random.randint(least, passed)])
        said = [loosely(chart, random.choice(chart.kms(_point(route, offset))), random)]
        line = f"report {random.choice(papers).id} clear {said[0]} loco {crew.loco}"
    if shift.report(line, *["disabled-stays"] * crew.disabled, said=said).ok:
        crew.rear = _point(route, offset)
        _require_allowed_for(shift, crew)
        if random.random() < 0.3:
            track_work(shift, random.choice(PARTIES), random)
    return True


def _clear_of_where_it_stood(shift: Shift, crew: Crew, paper: Paper, random: Random) -> bool:
    """A point or a yard that it has drawn past, which is behind the start of its order."""
    part = random.choice(paper.stood)
    yard = shift.chart.piece(part).location or ""
    ahead = {shift.chart.piece(each).location for each in (paper.route[0], *shift.consist_of(crew).lies)}
    if yard in paper.copy.codes and yard not in ahead and not paper.turned:
        shift.report(f"report {paper.id} clear {quoted(yard)} code {paper.copy.codes[yard]}", "disabled-stays")
        return True
    point = part.at(random.randint(part.start, part.end))
    lies, kms = shift.consist_of(crew).lies, shift.chart.kms(point)
    if paper.turned or not kms or any(offset_of(each, point) is not None for each in (lies, turned(lies))):
        return False
    if shift.chart.offset(paper.route, point) is not None:
        return False
    said = loosely(shift.chart, random.choice(kms), random)
    line = f"report {paper.id} clear {said} loco {crew.loco}"
    shift.report(line, "disabled-stays", said=[said])
    _require_allowed_for(shift, crew)
    return True


def _require_allowed_for(shift: Shift, crew: Crew) -> None:
    """Workers may be let on behind the rear that the desk has recorded, so it must be right to the metre."""
    if shift.desk.rules_out(crew.number, shift.consist_of(crew).lies):
        raise Hazard("held", f"Train {crew.number} is on track that the desk takes it to have passed.")


def release_pilot(shift: Shift, crew: Crew, random: Random) -> bool:
    """Whichever way it is going, and wherever the workers are: it is for the desk to refuse."""
    paper = next((each for each in shift.in_force(crew.number) if each.copy.joined and each.kind != "TO"), None)
    if not (paper and paper.copy.start and paper.copy.end) or paper.unpiloted or shift.is_in_doubt(crew):
        return False
    way, limit = random.choice([(paper.route, paper.copy.end), (turned(paper.route), paper.copy.start)])
    lies = shift.consist_of(crew).lies
    rears = [rear for each in (lies, turned(lies)) if offset_of(way, rear := tail_of(each).turned()) is not None]
    if not rears:
        return False
    said, toward = (loosely(shift.chart, each, random) for each in (shift.chart.kms(rears[0])[0], limit.name))
    reply = shift.request(f"release {paper.id} rear {said} toward {toward} loco {crew.loco} complete not-returning")
    if reply.ok and not reply.alarms:
        paper.unpiloted, paper.route = True, way
    return True


def _placed(shift: Shift, crew: Crew, verb: str, random: Random) -> bool:
    papers = shift.in_force(crew.number)
    # A crew that is towing may speak of the whole consist.
    lies = shift.consist_of(crew).lies if papers and random.random() < 0.5 else shift.under(crew.number)
    # What makes a train fail may be a parting that its crew has yet to find.
    is_unaware = verb == "disabled" and crew.headed and crew.number not in shift.astray
    if not lies or (shift.is_in_doubt(crew) and not (is_unaware and papers and not papers[0].turned)):
        return False
    if not (said := whereabouts(shift, crew, lies, random)):
        return False
    if shift.report(f"{verb} {crew.number} at {said}", *may_have_left(papers), said=[said]).ok:
        crew.disabled |= verb == "disabled"
        crew.said = said if not papers else None
    return True


def may_have_left(papers: list[Paper]) -> list[str]:
    """A crew that has been within its TOA, and has no leave to depart, may rightly be found to have left."""
    return ["stays-in-work" for each in papers if each.copy.joined and each.entered_work and not each.may_depart]


def _point(route: Stretch, offset: int) -> Part:
    return head_of(between(route, 0, offset)) if offset else route[0].at(route[0].start)
