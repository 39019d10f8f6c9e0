"""A train in two portions, by design or by accident."""

import re
from collections.abc import Collection
from random import Random

from safeworking.verification.trials.world.chart import Said
from safeworking.verification.trials.world.moving import can_cut
from safeworking.verification.trials.world.reporting import may_have_left, whereabouts
from safeworking.verification.trials.world.shift import Crew, Paper, Reply, Shift
from safeworking.verification.trials.world.stretches import Stretch, between, head_of
from safeworking.verification.trials.world.vehicles import Cut
from safeworking.verification.trials.world.wording import names_for, road_names, wordings


def divide(shift: Shift, crew: Crew, random: Random, plainly: bool = False) -> bool:
    consist, papers = shift.consist_of(crew), shift.papers_of(crew.number)
    # A failed train may divide before its crew finds out what it has lost.
    lost = shift.lost_by(crew)
    is_unaware = crew.disabled and crew.number not in shift.astray and all(cut.name == crew.number for cut in lost)
    if (shift.is_in_doubt(crew) and not is_unaware) or (papers and papers[0].stage != "in-force") or consist.length < 2:
        return False
    if not papers and (len(consist.names) > 1 or not shift.under(crew.number)):
        return False
    if not crew.headed and random.random() < 0.5:
        consist.turn()
    at = random.randint(1, consist.length - 1)
    choices = names_for(shift.chart, head_of(consist.lies)) + road_names(shift.chart, consist.lies, crew.headed)
    choices = [each for each in choices if not (plainly and shift.chart.is_loose(each))]
    if not (choices and can_cut(shift, crew, consist, at)):
        return False
    said = random.choice(choices)
    line = f"divide {crew.number} at {said} length {consist.length - at}"
    reply = shift.report(line, *_excuses(shift, papers), said=[said])
    if reply.ok:
        shift.consists.append(dropped := consist.uncouple(at))
        for cut in (*dropped.cuts, *consist.cuts) if papers else ():
            cut.moved_on |= {papers[0].id}
        id = _left_behind(shift, crew, [*lost, *(cut for cut in dropped.cuts if cut.name in consist.names)], reply)
        for paper in papers:
            paper.copy.look_out_for.append(id)
        crew.measured, crew.said = not any(paper.copy.movable for paper in papers), None
    return True


def parted(shift: Shift, crew: Crew, random: Random) -> bool:
    """A failed train's loss often goes unnoticed until it is being towed, and either crew may then report it."""
    papers, aboard = shift.papers_of(crew.number), sorted(shift.consist_of(crew).crews)
    lost = shift.lost_by(crew) or next(filter(None, (shift.lost_by(shift.crews[name]) for name in aboard)), [])
    if not lost or shift.astray.intersection(aboard) or (papers and papers[0].stage != "in-force"):
        return False
    if (crew.disabled and random.random() < 0.9) or not (papers or shift.lost_by(crew)):
        return False
    return report_parting(shift, crew, lost, random)


def break_in_tow(shift: Shift, crew: Crew, random: Random) -> bool:
    """The towed train's locomotive is in the rear portion, so the vehicles ahead of the break are now this train's."""
    consist, papers = shift.consist_of(crew), shift.in_force(crew.number)
    towed = consist.cuts[0]
    is_whole = towed.name in shift.crews and list(shift.cuts_of(towed.name)) == [towed]
    if not (papers and is_whole) or towed.name == crew.number or towed.length < 2:
        return False
    at = random.randint(1, towed.length - 1)
    if any(shift.is_in_doubt(shift.crews[name]) for name in consist.crews) or consist.cuts[1].name != crew.number:
        return False
    ahead = between(consist.lies, at, consist.length)
    if any(shift.chart.piece(part).outside for part in consist.lies) or not _plain_words(shift, ahead):
        return False
    shift.consists.append(dropped := consist.uncouple(at))
    consist.cuts[0].name = crew.number
    consist.crews, dropped.crews = consist.crews - {towed.name}, {towed.name}
    shift.desk.tell("uncouple", f"Train {towed.name} breaks in two, and train {crew.number} keeps the wagons ahead.")
    return report_parting(shift, crew, [], random)


def report_parting(shift: Shift, crew: Crew, lost: list[Cut], random: Random, excuses: Collection[str] = ()) -> bool:
    consist, papers = shift.consist_of(crew), shift.papers_of(crew.number)
    said = whereabouts(shift, crew, consist.lies, random) if lost else None
    # With nothing lost to remind the crew, or if it is astray, it must be understood the first time.
    if not said or (crew.number in shift.astray and shift.chart.is_loose(said)):
        said = random.choice(_plain_words(shift, consist.lies, bool(lost) and crew.headed) or [said])
    if not said:
        return False
    # A crew that is being towed does not answer for the length of its rescuer.
    length = f" length {consist.length}" * (random.random() < 0.5 and bool(papers or consist.names == [crew.number]))
    verb = "divide" if length and _has_taken_a_part(crew, papers, lost) and not excuses else "parted"
    reply = shift.report(f"{verb} {crew.number} at {said}{length}", *_excuses(shift, papers), *excuses, said=[said])
    if reply.ok:
        _left_behind(shift, crew, lost, reply)
        crew.said = None if papers else said
        crew.measured = bool(length) and not any(paper.copy.movable for paper in papers)
    return True


def report_pieces(shift: Shift, name: str, random: Random) -> bool:
    """Vehicles that go by one number are found in more than one place."""
    pieces = shift.consists_with(name)
    if len(pieces) < 2 or any(each.names != [name] or any(cut.lost_by for cut in each.cuts) for each in pieces):
        return False
    kept = random.choice(pieces)
    if not (choices := _plain_words(shift, kept.lies)) or any(
        name in each.copy.movable for each in shift.papers.values()
    ):
        return False
    length = f" length {kept.length}" * (random.random() < 0.5)
    excuses = ["overrun", "overrun-in-tow"] * (name in shift.astray)
    reply = shift.report(f"parted {name} at {random.choice(choices)}{length}", *excuses)
    for cut in (cut for each in pieces if each is not kept for cut in each.cuts):
        cut.rename(_new_number(reply))
    return True


def _has_taken_a_part(crew: Crew, papers: list[Paper], lost: list[Cut]) -> bool:
    """The rest was left behind before it came, and its form says what to call that."""
    is_fetched = all(cut.name != crew.number and papers[0].id not in cut.moved_on for cut in lost if papers)
    return bool(papers and lost) and papers[0].copy.reports_a_part and is_fetched


def _new_number(reply: Reply) -> str:
    [id] = re.findall(r"Vehicles (VEH\d+) are (?:left|recorded)", reply.message)
    return str(id)


def _excuses(shift: Shift, papers: list[Paper]) -> list[str]:
    """Track that is closed for what it could be towing is closed for what comes off it."""
    is_closed = any(shift.astray.intersection(paper.copy.movable) for paper in papers)
    for paper in (each for each in papers if each.copy.yard):
        held = {*shift.desk.held_for(paper.holder)}
        is_closed |= shift.may_have_runaways(paper)
        is_closed |= any(not held.issuperset(shift.desk.held_for(name)) for name in paper.copy.movable)
    return [*may_have_left(papers), *["overrun"] * is_closed]


def _plain_words(shift: Shift, lies: Stretch, headed: bool = False) -> list[Said]:
    return [each for each in wordings(shift.chart, lies, headed) if not shift.chart.is_loose(each)]


def _left_behind(shift: Shift, crew: Crew, cuts: list[Cut], reply: Reply) -> str:
    id = _new_number(reply)
    for cut in cuts:
        cut.rename(id)
        cut.lost_by = ""
    for paper in shift.papers.values():
        if paper.kind != "TO" and (paper.holder == crew.number or crew.number in paper.copy.movable):
            paper.copy.look_out_for.append(id)
            paper.copy.movable.append(id)
            paper.came_off.append(id)
            paper.started |= paper.holder == crew.number
            # The break could have been in any train that it names.
            for name in shift.crews.keys() & paper.copy.movable:
                shift.crews[name].measured = False
    return id
