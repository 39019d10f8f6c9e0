"""What Protection Officers report, and what the NCO records of the track and the desk."""

from random import Random

from safeworking.verification.trials.world.compiling import limits_of, some_stretch
from safeworking.verification.trials.world.shift import Shift
from safeworking.verification.trials.world.stretches import head_of, tail_of


def give_back(shift: Shift, holder: str, random: Random) -> bool:
    paper = next(iter(shift.in_force(holder)), None)
    if paper:
        verb, told = random.choice([("fulfil", ""), ("cancel", " told")])
        speed = random.choice(["normal"] * 5 + ["40"])
        is_shared = any(paper.id in each.copy.joined or not each.copy.codes for each in shift.papers.values())
        shift.report(f"{verb} {paper.coded} clear speed {speed}{told}", *["joint-active"] * is_shared)
    return paper is not None


def at_work(shift: Shift, holder: str, random: Random) -> bool:
    paper = next(iter(shift.in_force(holder)), None)
    if not paper:
        return False
    chart, distance = shift.chart, random.choice([501, 600, 900])
    ways = [way for end in (head_of, tail_of) for way in chart.walks(end(paper.route), distance)]
    points = [kms[0] for way in ways if (kms := chart.kms(head_of(way)))]
    protection = " ".join(f"{random.choice(['at', 'at', 'absolute'])} {each}" for each in points)
    kit = " signals 3 flag" * (" at " in f" {protection}")
    lines = [
        *[f"protect {paper.id} {protection}{kit}"] * (3 if points else 0),
        f'progress {paper.id} "half done"',
        f'adjacent {paper.id} "a lookout"',
        f"extend {paper.coded} until {random.randint(7, 23):02}:30",
    ]
    shift.request(random.choice(lines))
    return True


def mark_track(shift: Shift, random: Random) -> bool:
    if shift.notices and random.random() < 0.5:
        id = shift.notices.pop(random.randrange(len(shift.notices)))
        shift.report(f"{'unblock' if id.startswith('BLK') else 'lift'} {id}")
        return True
    if not (way := some_stretch(shift, random)):
        return False
    verb = random.choice(["block from", "block from", "restrict", "condition"])
    reply = shift.request(
        f'{verb} {limits_of(shift.chart, way, random)}{" speed 30" * (verb == "restrict")} reason "x"'
    )
    shift.notices += [reply.id] if reply.ok and reply.id else []
    return True


def advise(shift: Shift, random: Random) -> bool:
    if not shift.unadvised:
        return False
    shift.request("advise {} {}".format(*shift.unadvised.pop(random.randrange(len(shift.unadvised)))))
    return True


def change_officer(shift: Shift, random: Random) -> bool:
    name = f"NCO-{random.randint(1, 3)}"
    if shift.request(f"handover desk to {name}").ok:
        shift.report(f"accept desk as {name}")
    return True


def let_depart(shift: Shift, holder: str, _: Random) -> bool:
    paper = next((each for each in shift.in_force(holder) if each.copy.joined and each.kind != "TO"), None)
    if paper and not paper.may_depart:
        paper.may_depart = shift.request(f"depart {paper.id}").ok
        return True
    return False
