"""The desk has a body where it should not be, and the NCO sorts it out."""

from random import Random

from safeworking.verification.trials.world.chart import Said
from safeworking.verification.trials.world.ending import Account, settle, take_stock
from safeworking.verification.trials.world.moving import separate
from safeworking.verification.trials.world.parting import report_parting, report_pieces
from safeworking.verification.trials.world.shift import Crew, Shift
from safeworking.verification.trials.world.stretches import meet
from safeworking.verification.trials.world.wording import wordings

MUST_WAIT = ("one-order", "one-rescuer", "exclusive-track")


def mistype(shift: Shift, crew: Crew, random: Random) -> bool:
    """The NCO enters a place that the train could not be at. It costs an alarm, and must cost nothing more."""
    part = shift.chart.whole(2 * random.choice(shift.haunts) + 1)
    said = shift.chart.kms(part.at(random.randint(0, part.size)))[0]
    held = shift.desk.held_for(crew.number)
    if shift.lost_by(crew) or any(each.piece in held for each in shift.chart.meanings(said)):
        return False
    shift.request(f"position {crew.number} at {said}")
    return True


def sort_out(shift: Shift, random: Random) -> bool:
    """The next step toward establishing where something is."""
    names = (
        sorted(shift.astray)
        or sorted(shift.unaccounted)
        or [name for name in shift.vehicles() if random.random() < 0.1]
    )
    name = random.choice(names or [""])
    shift.unaccounted.discard(name)
    crew, papers = shift.crews.get(name), shift.papers_of(name)
    if crew and name in shift.astray and (lost := shift.lost_by(crew)):
        return report_parting(shift, crew, lost, random, ["overrun", "overrun-in-tow", "lifecycle"])
    if crew and papers and name in shift.astray and random.random() < 0.6:
        return abandon(shift, crew, random)
    if not crew and report_pieces(shift, name, random):
        return True
    lies = shift.under(name)
    choices = wordings(shift.chart, lies, bool(crew and crew.headed)) if lies else []
    if not choices or (crew and papers and name not in shift.astray):
        return False
    said = random.choice(choices)
    line = f"establish {name} at {said}{f' loco {crew.loco}' if crew else ''} stationary complete"
    excuses = [*MUST_WAIT, "overrun-in-tow", "overrun" if name in shift.astray else "applicable"]
    if shift.report(line, *excuses, said=[said]).ok and crew and not papers and name not in shift.astray:
        established(shift, crew, said)
    return True


def established(shift: Shift, crew: Crew, said: Said) -> None:
    crew.said, crew.headed, crew.plainly, crew.rear = said, False, False, None
    crew.piloted_in.update(work.id for work in shift.at_work() if meet(shift.under(crew.number), work.ground))


def abandon(shift: Shift, crew: Crew, random: Random, says_what_is_left: bool = False) -> bool:
    paper = shift.papers_of(crew.number)[-1]
    if paper.stage != "in-force":
        shift.report(f"cancel {paper.id} told")
        return True
    account = Account()
    if paper.copy.yard:
        if not (stock := take_stock(shift, crew, paper, random)) or shift.astray - {crew.number}:
            return False
        named = [each for each in shift.consists if not each.crews and set(each.names) & stock.placed.keys()]
        is_plain = not (stock.coupled or any(map(shift.chart.is_loose, stock.said)))
        account = stock if says_what_is_left and is_plain else Account(left=dict.fromkeys([*stock.left, *named]))
    for each in [each for each in shift.consists if set(each.names) & {crew.number, *paper.copy.movable}]:
        wagons = {name for name in each.names if paper.copy.yard and name not in shift.crews}
        separate(shift, each, {crew.number, *wagons})
    line = " ".join(["cancel", paper.coded, "stationary told", *account.clauses])
    if shift.report(line, *["overrun", "overrun-in-tow"] * bool(paper.copy.yard)).ok:
        settle(shift, crew, paper, account, random)
    return True
