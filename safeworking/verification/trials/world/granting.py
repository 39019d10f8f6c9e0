"""From compiled to in force, and changing hands."""

from random import Random

from attrs import evolve

from safeworking.verification.trials.world.chart import Chart, Said, quoted
from safeworking.verification.trials.world.hearing import Copy, Limit, read_back, written_down
from safeworking.verification.trials.world.routing import ground, offsets_on, routes, stops_outside
from safeworking.verification.trials.world.shift import Hazard, Paper, Shift
from safeworking.verification.trials.world.stretches import Stretch, head_of, meet, tail_of

_ASSURANCES = "communication obstructions advised can protected arrangements"


def grant(shift: Shift, paper: Paper, random: Random) -> None:
    for _ in range(6):
        if paper.stage != "in-force" and paper.id in shift.papers and not _next_step(shift, paper, random):
            return


def carry_on(shift: Shift, holder: str, random: Random) -> bool:
    paper = next((each for each in shift.papers_of(holder) if each.stage != "in-force" or each.relief), None)
    if paper and paper.relief:
        _take_over(shift, paper, *paper.relief)
    elif paper and random.random() < 0.3:
        shift.report(f"cancel {paper.id} told", "next-order-first")
    elif paper:
        _next_step(shift, paper, random)
    return paper is not None


def hand_over(shift: Shift, holder: str, random: Random) -> bool:
    paper = random.choice(shift.in_force(holder) or [None])
    if paper and random.random() < 0.6:
        relief = holder if holder.startswith("PO") else "CREW-2"
        reply = shift.report(f"handover {paper.coded} to {relief}")
        paper.relief = relief, written_down(shift.chart, reply.dictation)
    elif paper:
        reply = shift.report(f'override {paper.id} second NCO-9 reason "form lost"')
        paper.copy.codes, paper.relief = written_down(shift.chart, reply.dictation).codes, None
    return paper is not None


def _take_over(shift: Shift, paper: Paper, relief: str, copy: Copy) -> None:
    """What was dictated to the relief may be out of date by now, and then has to be dictated again."""
    if shift.request(read_back(shift.chart, paper.id, paper.holder, copy, None)).ok:
        paper.copy.codes = copy.codes or paper.copy.codes
        paper.relief = None
    else:
        paper.relief = relief, written_down(shift.chart, shift.report(f"handover {paper.coded} to {relief}").dictation)


def _next_step(shift: Shift, paper: Paper, random: Random) -> bool:
    if paper.stage == "compiled":
        return _issue(shift, paper, random)
    if paper.stage == "issued":
        return _read_back(shift, paper, random)
    for id, notice in [each for each in shift.unadvised if each[0] == paper.id]:
        shift.request(f"advise {id} {notice}")
        shift.unadvised.remove((id, notice))
    if ok := shift.request(f"authorise {paper.id}").ok:
        _take_possession(shift, paper, random)
    return ok


def _issue(shift: Shift, paper: Paper, random: Random) -> bool:
    areas = shift.chart.areas
    desk = f"desk {quoted(random.choice(areas))} " if areas and random.random() < 0.5 else ""
    if paper.kind in ("SO", "WTO") or random.random() < 0.2:
        shift.request(f"assure {paper.id} {_ASSURANCES}")
    reply = shift.request(f"{desk}issue {paper.id}")
    if reply.rule == "area-agrees":
        return all(shift.report(f"desk {quoted(area)} agree {paper.id}").ok for area in reply.parties[2:])
    if reply.rule == "assurances":
        return shift.report(f"assure {paper.id} {_ASSURANCES}").ok
    if reply.ok:
        paper.copy, paper.dictated = written_down(shift.chart, reply.dictation), None
        if random.random() < 0.12 and (expected := _had_in_mind(shift, paper, random)):
            paper.copy, paper.dictated = expected, paper.copy
            shift.desk.tell(
                "mistake the limits", f"{paper.holder} has other limits in mind, and takes {paper.id} to mean those."
            )
    return reply.ok


def _read_back(shift: Shift, paper: Paper, random: Random) -> bool:
    if shift.request(read_back(shift.chart, paper.id, paper.holder, paper.copy, random)).ok:
        return True
    paper.copy, paper.dictated = paper.dictated or paper.copy, None
    line = read_back(shift.chart, paper.id, paper.holder, paper.copy, None)
    # Vehicles that were left since it was dictated belong on the form too.
    is_outdated = any(name not in line for name in paper.copy.movable if not paper.copy.yard)
    return shift.report(line, *["readback"] * is_outdated).ok or _issue(shift, paper, random)


def _had_in_mind(shift: Shift, paper: Paper, random: Random) -> Copy | None:
    """The same kms on another line, or another road, or another km: what the holder asked for and expects to hear."""
    chart, copy = shift.chart, paper.copy
    if not (copy.start and copy.end):
        return None
    line = random.choice(list(chart.lines.values()))

    def moved(said: Said) -> Said:
        return said._replace(line=line) if said.line else said

    stands = shift.under(paper.holder)
    is_here = any(
        copy.start.name.metre == km.metre for end in (head_of, tail_of) if stands for km in chart.kms(end(stands))
    )
    start = copy.start if paper.kind == "TO" or is_here else evolve(copy.start, name=moved(copy.start.name))
    end = copy.end if copy.end.km else evolve(copy.end, name=moved(copy.end.name))
    if (start, end) == (copy.start, copy.end) or random.random() < 0.2:
        start, end = copy.start, _nearby(chart, copy.end, random)
    via = [each if each.km else evolve(each, name=moved(each.name)) for each in copy.via]
    expected = evolve(copy, start=start, end=end, via=via, worksite=[moved(each) for each in copy.worksite])
    options = routes(chart, expected, stands)
    is_real = options and all(
        offsets_on(chart, each, chart.meanings(km)) for each in options for km in expected.worksite
    )
    is_real = is_real and all(stops_outside(chart, end, each) for each in options)
    return expected if is_real and expected != copy else None


def _nearby(chart: Chart, limit: Limit, random: Random) -> Limit:
    name = limit.name
    if name.part in ("main", "loop"):
        return Limit(chart.road_name(random.choice(chart.roads(name.location))))
    return limit if name.location else Limit(name._replace(metre=(name.metre or 0) + random.choice([-100, 100])))


def _take_possession(shift: Shift, paper: Paper, random: Random) -> None:
    crew = shift.crews.get(paper.holder)
    earlier = [each.route[-1:] for each in shift.in_force(paper.holder) if each is not paper]
    paper.stood = shift.consist_of(crew).lies if crew else ()
    options = routes(shift.chart, paper.copy, earlier[0] if earlier else paper.stood)
    if not (options or paper.copy.yard):
        raise Hazard("read-back", f"{paper.holder} cannot make a route of what was dictated for {paper.id}.")
    if paper.copy.rear and len({frozenset(part.piece for part in each) for each in options}) == 1:
        # The same lap, either way round. The party knows which way the train went.
        options = [each for each in options if not _meets_a_train(shift, paper, each)] or options
    paper.route = random.choice(options) if options else ()
    if crew and paper.route and not earlier:
        crew.set_out = paper.route[0].piece
    if crew is None:
        _go_on_track(shift, paper, ground(shift.chart, paper.copy, paper.route))
    elif paper.kind != "TO":
        crew.piloted_in.update(paper.copy.joined)
        crew.headed, crew.plainly, crew.rear = False, False, None
        works = (shift.papers[id] for id in paper.copy.joined if id in shift.papers)
        paper.entered_work = any(meet(paper.stood, shift.chart.across_roads(each.route)) for each in works)
    elif not earlier and crew.rear and shift.chart.offset(paper.route, crew.rear) is not None:
        crew.rear = crew.rear if meet((crew.rear._replace(start=0, end=crew.rear.size),), paper.stood) else None


def _meets_a_train(shift: Shift, paper: Paper, route: Stretch) -> bool:
    return any(meet(ground(shift.chart, paper.copy, route), each.lies) for each in shift.consists if each.crews)


def _go_on_track(shift: Shift, paper: Paper, where: Stretch) -> None:
    for other in shift.at_work():
        if meet(where, other.ground) and other.id not in paper.copy.joined and paper.id not in other.copy.joined:
            raise Hazard("safe-worksite", f"{paper.holder}'s party comes upon {other.holder}'s, with no agreement.")
    for consist in shift.consists:
        for name in consist.names:
            is_expected = all(cut.is_among([*paper.copy.around, *shift.astray]) for cut in shift.cuts_of(name))
            if not is_expected and meet(where, consist.parts_of(name)):
                raise Hazard("safe-worksite", f"{paper.holder}'s party goes on the track where {name} is.")
    paper.ground = where
