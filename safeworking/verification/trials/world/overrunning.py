"""A train slides past its limit or rolls back, and says so."""

from random import Random

from safeworking.verification.trials.world.chart import Said
from safeworking.verification.trials.world.mishaps import MUST_WAIT, abandon, established
from safeworking.verification.trials.world.moving import advance, couple, first_in_the_way
from safeworking.verification.trials.world.parting import report_parting
from safeworking.verification.trials.world.reporting import fail
from safeworking.verification.trials.world.runaways import slide, way_to_roll
from safeworking.verification.trials.world.shift import Crew, Hazard, Shift
from safeworking.verification.trials.world.stretches import (
    Stretch,
    between,
    head_of,
    joined,
    length_of,
    offset_of,
    tail_of,
    turned,
)
from safeworking.verification.trials.world.wording import placements, wordings


def overrun(shift: Shift, crew: Crew, random: Random) -> bool:
    """It slides on or rolls back, hits nothing, and says so at once. Its words are such that a desk could tell."""
    consist, papers = shift.consist_of(crew), shift.in_force(crew.number)
    if shift.astray.intersection(consist.names) or shift.lost_by(crew):
        return False
    if shift.is_named_by_another(crew.number) and consist.names != [crew.number]:
        return False
    backward = random.random() < 0.4
    if not (way := way_to_roll(shift, consist, backward, random)):
        return False
    before, is_head_known, was_led = consist.lies, _is_head_known(shift, crew), _is_led(shift, crew)
    slide(consist, way, backward)
    choices = wordings(shift.chart, consist.lies, crew.headed)
    choices = [each for each in choices if _is_telling(shift, crew, each, is_head_known or _is_led(shift, crew))]
    if not choices or {part.piece for part in _inside(shift, consist.lies)} <= {*shift.desk.held_for(crew.number)}:
        consist.lies = before
        return False
    said = random.choice(choices)
    shift.desk.tell(
        "overrun", f"Train {crew.number} runs away, and stops with its head at {shift.place(head_of(consist.lies))}."
    )
    lines = [f"{verb} {crew.number} at {said}" for verb in ("position", "disabled")]
    for paper in papers[-1:]:
        paper.started = True
        for cut in consist.cuts:
            cut.moved_on |= {paper.id}
        named = [name for name in consist.names if shift.consists_with(name) == [consist] and name in shift.crews]
        coupled = "".join(f" recovered {name}" for name in named if name != crew.number)
        ending = f"fulfil {paper.coded} at {said} stationary complete told{' finished' * (paper.kind != 'TO')}{coupled}"
        lines += [ending] * (not paper.copy.yard)
        # A failed train need not be said to be complete.
        lines += [f"cancel {paper.coded} at {said} stationary told"] * 4 * (crew.disabled and _is_led(shift, crew))
    lines += _rears(shift, crew) * 4 if not backward and was_led else []
    line = random.choice(lines)
    if papers:
        _call_from_the_tow(shift, crew, random)
    reply = shift.report(line, "overrun", "overrun-in-tow")
    if crew.number not in shift.astray:
        raise Hazard("held", f"Train {crew.number} is off its track and has said so, but there is no alarm.")
    crew.disabled |= reply.ok and line.startswith("disabled")
    if random.random() < 0.2 and papers and consist.names == [crew.number]:
        _draw_back_in_two(shift, crew, joined(turned(before) if backward else before, way), backward, random)
    elif random.random() < 0.4 and papers and not papers[0].copy.yard:
        _run_on(shift, crew, backward, random)
    return True


def _rears(shift: Shift, crew: Crew) -> list[str]:
    """Its head is past the limit of its Train Order, and it gives its rear, which is not."""
    [paper], tail = shift.in_force(crew.number), tail_of(shift.consist_of(crew).lies).turned()
    offset = offset_of(paper.route, tail)
    if offset is None or offset + shift.consist_of(crew).length <= length_of(paper.route):
        return []
    rears = (each for each in shift.chart.kms(tail) if not shift.chart.is_loose(each))
    return [f"report {paper.id} clear {each} loco {crew.loco}" for each in rears]


def _call_from_the_tow(shift: Shift, crew: Crew, random: Random) -> None:
    """The crew of a train in tow calls first, with its own place. The desk must close enough for both."""
    consist = shift.consist_of(crew)
    towed = random.choice(sorted(consist.crews))
    if towed == crew.number or not (lies := shift.under(towed)):
        return
    choices = [each for each in wordings(shift.chart, lies, False) if _is_far_off(shift, shift.crews[towed], each)]
    if choices:
        shift.report(f"position {towed} at {random.choice(choices)}", "overrun", "overrun-in-tow")
        shift.require_held()


def overrun_on_to(shift: Shift, crew: Crew, random: Random) -> bool:
    """It runs past its limit to something that its order names, couples on, and draws back before it is found."""
    papers, consist = shift.in_force(crew.number), shift.consist_of(crew)
    if not (papers and papers[0].copy.movable) or shift.astray or shift.lost_by(crew) or papers[0].copy.yard:
        return False
    if random.random() < 0.5:
        consist.turn()
    before, way = consist.lies, shift.chart.wander(head_of(consist.lies), 4, random)
    gap, other = first_in_the_way(shift, way)
    if not (gap and other and other is not consist and {*other.names} <= {*papers[0].copy.movable}):
        return False
    advance(consist, way := between(way, 0, gap))
    own = shift.under(crew.number)
    choices = [each for each in wordings(shift.chart, own, False) if _is_far_off(shift, crew, each)] if own else []
    if not (choices and couple(shift, crew, papers[0], other, False)):
        consist.lies = before
        return False
    for cut in consist.cuts:
        cut.moved_on |= {papers[0].id}
    shift.report(f"position {crew.number} at {random.choice(choices)}", "overrun", "overrun-in-tow")
    swept = turned(joined(before, way))
    # Of two ways round a ring, the desk closes the shorter, and a crew that is told to stop does not use the other.
    if not {part.piece for part in swept} <= {*shift.desk.closed(), *shift.desk.held_for(crew.number)}:
        return True
    slide(consist, between(swept, length_of(before), length_of(swept)), backward=True)
    shift.desk.tell("tow", f"Train {crew.number} draws back to where it was, with {' and '.join(other.names)}.")
    return True


def overrun_with_a_pilot(shift: Shift, crew: Crew, random: Random) -> bool:
    """Its head slides past a limit unnoticed, and it gives its rear only so as to give up its pilot."""
    paper, consist = next(iter(shift.in_force(crew.number)), None), shift.consist_of(crew)
    if not (paper and paper.copy.joined and paper.copy.start and paper.copy.end) or paper.kind == "TO":
        return False
    if paper.unpiloted or paper.copy.comes_back or shift.is_in_doubt(crew) or shift.astray or not crew.measured:
        return False
    route, limit = random.choice([(paper.route, paper.copy.end), (turned(paper.route), paper.copy.start)])
    before, backward = consist.lies, random.random() < 0.5
    is_at_the_limit = offset_of(route, head_of(turned(before) if backward else before)) == length_of(route)
    # A route round a ring to a junction's board could be heard as running either way, and the desk asks again.
    if any(shift.chart.kms(end)[1:] for end in (head_of(route), tail_of(route))):
        return False
    if not (is_at_the_limit and route[1:] and 1 < consist.length < length_of(route)):
        return False
    way = between(way_to_roll(shift, consist, backward, random), 0, consist.length)
    # Its rear tells only if there is no room for the train alone, whatever it is pushing.
    if length_of(way) <= consist.length - sum(cut.length for cut in shift.cuts_of(crew.number)):
        return False
    slide(consist, way, backward)
    for cut in consist.cuts:
        cut.moved_on |= {paper.id}
    tail = tail_of(turned(consist.lies) if backward else consist.lies).turned()
    rear, toward = shift.chart.kms(tail)[0], limit.name
    if offset_of(route, tail) is None or shift.chart.is_loose(rear) or shift.chart.is_loose(toward):
        consist.lies = before
        return False
    shift.desk.tell("overrun", f"Train {crew.number} slides {length_of(way)} m past {toward}.")
    shift.report(
        f"release {paper.id} rear {rear} toward {toward} loco {crew.loco} complete not-returning",
        "overrun",
        "overrun-in-tow",
    )
    if crew.number not in shift.astray:
        raise Hazard("held", f"Train {crew.number} has given a rear that puts it past its limit, with no alarm.")
    return True


def fail_and_roll(shift: Shift, crew: Crew, random: Random) -> bool:
    if not (crew.rear and _is_led(shift, crew) and fail(shift, crew, random)):
        return False
    overrun(shift, crew, random)
    return True


def _run_on(shift: Shift, crew: Crew, backward: bool, random: Random) -> None:
    """It was still moving when it called. Its order may be cancelled before it says where it came to rest."""
    consist = shift.consist_of(crew)
    before = consist.lies
    if way := way_to_roll(shift, consist, backward, random):
        slide(consist, way, backward)
    own = shift.under(crew.number)
    choices = wordings(shift.chart, own, crew.headed) if own else []
    choices = [each for each in choices if not shift.chart.is_loose(each) and _is_far_off(shift, crew, each)]
    if not (way and choices):
        consist.lies = before
        return
    said = random.choice(choices)
    shift.desk.tell("overrun", f"Train {crew.number} comes to rest with its head at {shift.place(head_of(own))}.")
    if random.random() < 0.7:
        abandon(shift, crew, random)
    line = f"establish {crew.number} at {said} loco {crew.loco} stationary complete"
    shift.report(
        random.choice([line, line, f"position {crew.number} at {said}"]), *MUST_WAIT, "overrun", "overrun-in-tow"
    )
    if crew.number not in shift.astray:
        established(shift, crew, said)


def _draw_back_in_two(shift: Shift, crew: Crew, swept: Stretch, backward: bool, random: Random) -> None:
    """The part that ran furthest is left where it stopped."""
    consist = shift.consist_of(crew)
    if consist.length < 2:
        return
    if not backward:
        consist.turn()
    shift.consists.append(dropped := consist.uncouple(random.randint(1, consist.length - 1)))
    back = between(turned(swept), dropped.length + consist.length, length_of(swept))
    advance(consist, between(back, 0, random.choice([length_of(back), random.randint(1, length_of(back))])))
    if not backward:
        consist.turn()
    shift.desk.tell("uncouple", f"Train {crew.number} draws back, and leaves {dropped.length} m behind.")
    # A shunt need not say that it has divided, if the wagons are partly in its yard and it names them as it ends.
    paper = shift.in_force(crew.number)[0]
    is_in_the_yard = paper.copy.yard and any(part.piece in shift.chart.yards[paper.copy.yard] for part in dropped.lies)
    if is_in_the_yard and abandon(shift, crew, random, says_what_is_left=True) and paper.id not in shift.papers:
        return
    for cut in dropped.cuts:
        cut.lost_by = crew.number
    report_parting(shift, crew, dropped.cuts, random, ["overrun", "overrun-in-tow"])


def _is_led(shift: Shift, crew: Crew) -> bool:
    """It has run so far on a Train Order that nobody could doubt which end is its head."""
    papers = shift.in_force(crew.number)
    if not (len(papers) == 1 and papers[0].kind == "TO" and crew.headed and crew.measured and crew.rear):
        return False
    lies = shift.consist_of(crew).lies
    run = shift.chart.offset(papers[0].route, head_of(lies)) or 0
    return not (papers[0].turned or papers[0].copy.comes_back) and run > 2 * length_of(lies)


def _is_head_known(shift: Shift, crew: Crew) -> bool:
    """It stands as its last Train Order left it, and any new order leads on the same way."""
    papers, head = shift.papers_of(crew.number), head_of(shift.consist_of(crew).lies)
    leads_on = (each.kind == "TO" and offset_of(each.route, head) is not None for each in papers[:1])
    return crew.plainly and all(leads_on)


def _is_far_off(shift: Shift, crew: Crew, said: Said) -> bool:
    return not any(part.piece in shift.desk.held_for(crew.number) for part in shift.chart.meanings(said))


def _inside(shift: Shift, lies: Stretch) -> Stretch:
    return tuple(part for part in lies if not shift.chart.piece(part).outside)


def _is_telling(shift: Shift, crew: Crew, said: Said, is_head_known: bool) -> bool:
    """Whether no train that the desk might believe in could have said this from its own track."""
    lies = shift.consist_of(crew).lies
    is_shunting = any(paper.copy.yard for paper in shift.in_force(crew.number))
    is_known = crew.measured and not is_shunting and len(shift.consist_of(crew).names) == 1
    fitting = placements(shift.chart, said, length_of(lies) if is_known else 1, shift.desk.held_for(crew.number))
    return all(is_head_known and each[-1].step == lies[-1].step ^ 1 for each in fitting)
