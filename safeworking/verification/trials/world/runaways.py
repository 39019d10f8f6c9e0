"""Vehicles that move with nobody driving. Each is reported at once, in words that must raise the alarm."""

from functools import reduce
from random import Random

from safeworking.verification.trials.world.chart import Said
from safeworking.verification.trials.world.mishaps import MUST_WAIT
from safeworking.verification.trials.world.moving import advance, first_in_the_way, run
from safeworking.verification.trials.world.parting import divide
from safeworking.verification.trials.world.reporting import report_clear, whereabouts
from safeworking.verification.trials.world.routing import offsets_on
from safeworking.verification.trials.world.shift import Crew, Hazard, Shift
from safeworking.verification.trials.world.stretches import (
    Stretch,
    between,
    head_of,
    joined,
    length_of,
    tail_of,
    turned,
)
from safeworking.verification.trials.world.vehicles import Consist
from safeworking.verification.trials.world.wording import placements, wordings


def way_to_roll(shift: Shift, consist: Consist, backward: bool, random: Random) -> Stretch:
    """It stops short of anything in the way."""
    way = shift.chart.wander(tail_of(consist.lies) if backward else head_of(consist.lies), random.randint(1, 4), random)
    gap, other = first_in_the_way(shift, way)
    way = between(way, 0, gap) if other else way
    return between(way, 0, shift.chart.stopping_point(way, [50, consist.length // 2], random)) if way else ()


def slide(consist: Consist, way: Stretch, backward: bool) -> None:
    if backward:
        consist.turn()
    advance(consist, way)
    if backward:
        consist.turn()


def roll_away(shift: Shift, random: Random) -> bool:
    name = random.choice(shift.vehicles() or [""])
    # A shunt may have added its own wagons, which go by the rake's name, or have taken some, which go by its own.
    naming = [paper for paper in shift.papers.values() if name in paper.copy.movable]
    shunting = [paper.holder for paper in naming if paper.copy.yard and paper.stage == "in-force"]
    rakes = [each for each in shift.consists_with(name) if each.crews.isdisjoint(shunting)]
    if len(rakes) != 1 or rakes[0].crews or (name in shift.astray and not shunting):
        return False
    if len(naming) > len(shunting) or not {*rakes[0].names} <= {name, *shunting}:
        return False
    before = rakes[0].lies
    choices = [each for each in _rolled(shift, rakes[0], random) if _is_ruled_out(shift, name, each)]
    if not choices:
        rakes[0].lies = before
        return False
    said = random.choice(choices)
    for cut in [*shift.cuts_of(name), *rakes[0].cuts]:
        cut.rename(name if cut in rakes[0].cuts else shunting[0])
    shift.desk.tell(
        "roll", f"Vehicles {name} roll away, and stop with an end at {shift.place(head_of(rakes[0].lies))}."
    )
    # If track is already closed for them, the first that the desk hears may be where they have come to rest.
    line = f"establish {name} at {said} stationary complete"
    if not (name in shift.astray and shift.report(line, *MUST_WAIT, "overrun", "overrun-in-tow", said=[said]).ok):
        shift.report(f"position {name} at {said}", "overrun", "overrun-in-tow")
    return True


def roll_and_own_up(shift: Shift, random: Random) -> bool:
    """Anything rolls any distance, with or without what it stands against. Either is reported, in any true words."""
    if not shift.consists or shift.astray or any(cut.lost_by for each in shift.consists for cut in each.cuts):
        return False
    leader, backward = random.choice(shift.consists), random.random() < 0.5
    lies = turned(leader.lies) if backward else leader.lies
    ends = ((each, end) for each in shift.consists if each is not leader for end in (each.lies, turned(each.lies)))
    behind = [each for each, end in ends if shift.chart.offset(end, tail_of(lies)) == 0]
    # A train that has only come up to something is not coupled to it.
    has_set_out = any(paper.started for name in leader.crews for paper in shift.in_force(name))
    row = [leader, *behind[:1]] if random.random() < 0.8 and not has_set_out else [leader]
    way, names = way_to_roll(shift, leader, backward, random), [name for each in row for name in each.names]
    is_shunted = any(each.copy.yard and {each.holder, *each.copy.movable} & {*names} for each in shift.papers.values())
    is_in_pieces = any(len(shift.consists_with(name)) > 1 for name in names)
    # Each crew with an order of its own is on its train, and answers for that alone.
    witness = next((name for name in names if shift.in_force(name)), None) or random.choice(names)
    others_running = any(shift.in_force(name) for name in names if name != witness)
    if not way or is_shunted or is_in_pieces or others_running:
        return False
    before = [each.lies for each in row]
    slide(leader, way, backward)
    for each in row[1:]:
        is_turned = shift.chart.offset(each.lies, tail_of(lies)) == 0
        slide(each, between(joined(lies, way), 0, length_of(way)), is_turned)
    under, crew = shift.under(witness), shift.crews.get(witness)
    choices = wordings(shift.chart, under, bool(crew and crew.headed)) if under else []
    if not choices or any(shift.chart.piece(part).outside for each in row for part in each.lies):
        for each, was in zip(row, before, strict=True):
            each.lies = was
        return False
    for paper in shift.in_force(witness):
        paper.started = True
        for cut in shift.consists_with(witness)[0].cuts:
            cut.moved_on |= {paper.id}
    shift.desk.tell("roll", f"{' and '.join(names)} roll {length_of(way)} m, to {shift.place(head_of(way))}.")
    shift.report(f"rolled {witness} at {random.choice(choices)}", "overrun", "overrun-in-tow")
    return True


def escape_a_shunt(shift: Shift, crew: Crew, random: Random) -> bool:
    """The crew says so as it tries to give up its order."""
    papers = [each for each in shift.in_force(crew.number) if each.copy.yard]
    rakes = [each for each in shift.consists_with(crew.number) if not each.crews and each.names == [crew.number]]
    if not (papers and rakes) or shift.astray or shift.lost_by(crew):
        return False
    rake, held = random.choice(rakes), {*shift.desk.held_for(crew.number)}
    before, at = rake.lies, whereabouts(shift, crew, shift.consist_of(crew).lies, random)
    choices = [each for each in _rolled(shift, rake, random) if not shift.chart.is_loose(each)]
    # The words for a rake that is already on record would be taken for that rake.
    taken = [said for each in shift.consists if each is not rake for said in wordings(shift.chart, each.lies, False)]
    choices = [each for each in choices if each not in taken]
    if not (choices and at) or shift.chart.is_loose(at):
        rake.lies = before
        return False
    said = random.choice(choices)
    if any(part.piece in held for part in shift.chart.meanings(said)):
        rake.lies = before
        return False
    shift.desk.tell("roll", f"Wagons get away from train {crew.number}, to {shift.place(head_of(rake.lies))}.")
    shift.report(
        f"fulfil {papers[0].coded} at {at} stationary complete told finished left {said}", "overrun", "overrun-in-tow"
    )
    if len(shift.astray.difference(shift.crews)) != 1:
        raise Hazard("held", f"Wagons are reported at {said}, and the desk has no record of them.")
    [id] = shift.astray.difference(shift.crews)
    for cut in rake.cuts:
        cut.rename(id)
        cut.moved_on = frozenset()
    papers[0].copy.look_out_for.append(id)
    papers[0].copy.movable.append(id)
    return True


def push_a_portion(shift: Shift, crew: Crew, random: Random) -> bool:
    """A train divides on its Train Order, perhaps draws away, and rolls back until the portion is off its track."""
    papers, consist = shift.in_force(crew.number), shift.consist_of(crew)
    if len(papers) != 1 or papers[0].kind != "TO" or papers[0].copy.comes_back or shift.astray:
        return False
    count = len(shift.consists)
    has_led = crew.headed and not crew.plainly and papers[0].id in consist.cuts[-1].moved_on and not crew.propels
    if not (has_led and crew.measured and divide(shift, crew, random, plainly=True)):
        return False
    portion = shift.consists[-1]
    if random.random() < 0.5 and run(shift, crew, random):
        report_clear(shift, crew, random)
    if len(shift.consists) != count + 1 or shift.astray or shift.is_in_doubt(crew):
        return True
    back = shift.chart.wander(tail_of(consist.lies), 4, random)
    gap, other = first_in_the_way(shift, back)
    before = consist.lies, portion.lies
    if other is not portion or not (way := way_to_roll(shift, portion, True, random)):
        return True
    whole = reduce(joined, (turned(consist.lies), between(back, 0, gap), turned(portion.lies), way))
    whole = turned(between(whole, gap + length_of(way), length_of(whole)))
    portion.lies, consist.lies = between(whole, 0, portion.length), between(whole, portion.length, length_of(whole))
    # Even if the km were that of its tail, the portion would be off its track.
    behind = between(whole, consist.length, length_of(whole))
    choices = [each for each in shift.chart.kms(head_of(whole)) if not shift.chart.is_loose(each)]
    is_inside = not any(shift.chart.piece(part).outside for part in (*whole, *before[1]))
    # Round a ring, it could roll back to a place that it might have run forward to.
    was, now = (offsets_on(shift.chart, papers[0].route, [head_of(each)]) for each in (before[0], whole))
    is_back = max(now, default=-1) < max(was, default=0)
    if not (choices and is_inside and is_back and shift.desk.rules_out(portion.names[0], behind)):
        consist.lies, portion.lies = before
        return True
    shift.desk.tell("overrun", f"Train {crew.number} rolls back to {shift.place(head_of(whole))}, pushing its portion.")
    shift.report(f"position {crew.number} at {random.choice(choices)}", "overrun", "overrun-in-tow")
    return True


def _rolled(shift: Shift, rake: Consist, random: Random) -> list[Said]:
    """The words for where it stops. None, if it cannot move or would leave the territory."""
    backward = random.random() < 0.5
    way = way_to_roll(shift, rake, backward, random)
    if not way or any(shift.chart.piece(part).outside for part in (*way, *rake.lies)):
        return []
    slide(rake, way, backward)
    return wordings(shift.chart, rake.lies, False)


def _is_ruled_out(shift: Shift, name: str, said: Said) -> bool:
    if shift.chart.is_loose(said) or not all(part.start == part.end for part in shift.chart.meanings(said)):
        return not any(part.piece in shift.desk.held_for(name) for part in shift.chart.meanings(said))
    return all(shift.desk.rules_out(name, each) for each in placements(shift.chart, said, 1, None))
