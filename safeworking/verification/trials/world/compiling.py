"""The NCO asking for authorities: any that the language can express, with no thought for whether they are safe."""

import re
from collections.abc import Iterable
from random import Random

from safeworking.verification.trials.world.chart import Chart, Said, quoted
from safeworking.verification.trials.world.granting import grant
from safeworking.verification.trials.world.shift import Crew, Paper, Reply, Shift
from safeworking.verification.trials.world.stretches import (
    Part,
    Stretch,
    between,
    head_of,
    length_of,
    meet,
    tail_of,
    turned,
)
from safeworking.verification.trials.world.wording import loosely, names_for, wordings

PARTIES = ("PO-1", "PO-2", "PO-3")
_WORK = ("TOA", "LPA", "TWA")


def train_order(shift: Shift, crew: Crew, random: Random) -> bool:
    papers, lies = shift.papers_of(crew.number), shift.consist_of(crew).lies
    first = papers[0] if len(papers) == 1 and papers[0].route and papers[0].kind == "TO" else None
    if papers and not (first and random.random() < 0.5):
        return False
    if crew.disabled and random.random() < 0.9:
        return False
    start = head_of(first.route) if first else head_of(lies) if random.random() < 0.7 else tail_of(lies)
    if not (way := _some_way(shift, start, length_of(lies), random)):
        return False
    words = f"order {crew.number} to {_limit(shift.chart, way, random)}{_vias(shift.chart, way, random)}"
    _ask(shift, crew.number, words + (f" after {first.id}" if first else ""), "", random)
    return True


def two_way_order(shift: Shift, crew: Crew, random: Random) -> bool:
    chart, lies = shift.chart, shift.consist_of(crew).lies
    if shift.papers_of(crew.number):
        return False
    lies = random.choice([lies, turned(lies)])
    ways = [way for _ in range(4) if (way := _some_way(shift, head_of(lies), length_of(lies), random))]
    wanted = [each.lies for each in shift.consists if not each.crews or _has_failed(shift, each.crews)]
    pieces = {part.piece for each in (*wanted, *(work.ground for work in shift.at_work())) for part in each}
    way = next((each for each in ways if any(part.piece in pieces for part in each)), ways[0] if ways else ())
    behind = _some_way(shift, tail_of(lies), length_of(lies), random) if random.random() < 0.35 else ()
    here = crew.said or random.choice(wordings(chart, lies, False) or [None])
    if not (way and here):
        return False
    start = _limit(chart, behind, random) if behind else here
    vias = _vias(chart, (*turned(behind), *lies, *way) if behind else (lies[-1], *way), random)
    limits = f"{crew.number} from {start} to {_limit(chart, way, random)}{vias}"
    met = [work.id for work in shift.at_work() if meet(way, work.ground)]
    is_work = met and not crew.disabled and random.random() < 0.7
    words = f"work {limits}{_joining(shift, met[:1])}" if is_work else f"special {limits}"
    _ask(shift, crew.number, words + ' reason "as needed"' * (not is_work), "assist", random)
    return True


def shunt_order(shift: Shift, crew: Crew, random: Random) -> bool:
    yards = [name for part in shift.consist_of(crew).lies if (name := shift.chart.piece(part).location)]
    if yards and not shift.papers_of(crew.number) and (not crew.disabled or random.random() < 0.1):
        _ask(shift, crew.number, f"shunt {crew.number} at {quoted(random.choice(yards))}", "couple", random)
        return True
    return False


def track_work(shift: Shift, holder: str, random: Random) -> bool:
    chart = shift.chart
    if shift.papers_of(holder):
        return False
    ahead = [crew for crew in shift.crews.values() if crew.rear and shift.papers_of(crew.number)]
    train = random.choice(ahead) if ahead and random.random() < 0.75 else None
    idle = [head_of(each.lies) for each in shift.consists if not any(map(shift.papers_of, each.crews))]
    way = some_stretch(shift, random, train.rear if train else random.choice([None, *idle[:1]]))
    if not way:
        return False
    verb = "toa" if train else random.choice(["toa", "toa", "toa", "lpa", "twa"])
    words = f"{verb} {holder} from {limits_of(chart, way, random)} until {random.randint(7, 23):02}:00"
    if random.random() < (0.9 if train else 0.7):
        offsets = sorted(random.randint(1, length_of(way)) for _ in range(random.choice([1, 2, 2])))
        offsets = [max(1, each // 3) for each in offsets] if train and random.random() < 0.7 else offsets
        site = (loosely(chart, chart.kms(head_of(between(way, 0, each)))[0], random) for each in offsets)
        words += f" worksite {' '.join(map(str, site))}"
    words += f" behind {train.number}" if train else ""
    words += ' work "resleepering"' * (random.random() < 0.2)
    words += " wrong-direction" * (verb == "toa" and random.random() < 0.1)
    _ask(shift, holder, words, "around", random)
    return True


def some_stretch(shift: Shift, random: Random, near: Part | None = None) -> Stretch:
    """Anywhere, or running up to a point and perhaps past it."""
    chart = shift.chart
    if near and random.random() < 0.8:
        behind = _some_way(shift, near.turned(), 100, random)
        start = head_of(behind).turned() if behind else near
        beyond = _some_way(shift, near, 100, random) if random.random() < 0.6 else ()
        return (*turned(behind), *beyond) or _some_way(shift, start, 100, random)
    part = chart.whole(2 * random.choice(shift.haunts) + random.randint(0, 1))
    return _some_way(shift, part.at(random.choice([0, random.randrange(part.size)])), 100, random, most=3)


def limits_of(chart: Chart, way: Stretch, random: Random) -> str:
    start, end = (_limit(chart, each, random) for each in (turned(way), way))
    bare = [each._replace(part="") if each.part == "board" and random.random() < 0.6 else each for each in (start, end)]
    return f"{bare[0]} to {bare[1]}{_vias(chart, way, random)}"


def _has_failed(shift: Shift, crews: Iterable[str]) -> bool:
    return any(shift.crews[name].disabled for name in crews)


def _some_way(shift: Shift, start: Part, length: int, random: Random, most: int = 8) -> Stretch:
    way = shift.chart.wander(start, random.randint(1, most), random)
    roads = [index for index, part in enumerate(way) if shift.chart.piece(part).road]
    if roads and random.random() < 0.55:
        return way[: roads[-1] + 1]
    return between(way, 0, shift.chart.stopping_point(way, [length], random)) if way else ()


def _limit(chart: Chart, way: Stretch, random: Random) -> Said:
    last = way[-1]
    if chart.piece(last).road and last.end == last.size and random.random() < 0.9:
        return loosely(chart, chart.road_name(last.piece), random)
    names = names_for(chart, head_of(way))
    return random.choice(names if random.random() < 0.5 else [names[0]])


def _vias(chart: Chart, way: Stretch, random: Random) -> str:
    vias, is_thorough = [], random.random() < 0.45
    for part in way:
        piece = chart.piece(part)
        is_cut_short = part is way[-1] and part.end < part.size
        if piece.road and (is_cut_short or (piece.road == "loop" and part is not way[-1] and part is not way[0])):
            vias.append(chart.road_name(part.piece))
        elif is_thorough and not piece.location and not piece.outside and part.end - part.start > 1:
            vias.append(loosely(chart, chart.kms(part.at((part.start + part.end) // 2))[0], random))
    return "".join(f" via {each}" for each in vias)


def _joining(shift: Shift, ids: Iterable[str]) -> str:
    return "".join(f" with {id} code {shift.papers[id].copy.codes['Supplementary']}" for id in ids)


def _ask(shift: Shift, holder: str, words: str, naming: str, random: Random) -> None:
    """Whatever a refusal says is in the way, the NCO names it and tries again."""
    verb = words.split()[0]
    words += ' instructions "Sound the horn."' * (naming != "around" and random.random() < 0.1)
    blocks = [id for id in shift.notices if id.startswith("BLK")]
    # Few Work Train Orders meet a block, so each that does names it.
    if blocks and verb != "order" and (verb == "work" or random.random() < 0.5):
        words += f" over {blocks[0]}"
    for _ in range(5):
        pilot = " pilot PO-9" * (" with " in words and verb in ("special", "work", "shunt"))
        reply = shift.request(words + pilot)
        if reply.ok and reply.id:
            shift.papers[reply.id] = paper = Paper(reply.id, holder)
            if random.random() < 0.8:
                grant(shift, paper, random)
            return
        more = _naming(shift, holder, reply, verb, naming)
        if not more or more in words:
            return
        words += more


def _naming(shift: Shift, holder: str, reply: Reply, verb: str, naming: str) -> str:
    for name in reply.parties:
        paper = shift.papers.get(name)
        if paper and paper.kind in _WORK and paper.stage == "in-force" and verb not in ("lpa", "twa"):
            return _joining(shift, [name])
        if name.startswith("BLK") and verb != "order":
            return f" over {name}"
        if naming and name != holder and (name in shift.crews or re.fullmatch(r"VEH\d+", name)):
            return f" {naming} {name}"
    return ""
