"""Every true way to say where some vehicles are, and every way that some words could be true.

A km or a board is where an end is: the head, if the train has one. A road says that the vehicles are in clear on it,
or if they are too long, that they fill it, with any head at its far end.
"""

from collections.abc import Collection, Iterator
from random import Random

from safeworking.verification.trials.world.chart import Chart, Said
from safeworking.verification.trials.world.stretches import Part, Stretch, head_of, joined, tail_of, turned


def names_for(chart: Chart, point: Part) -> list[Said]:
    kms, board = chart.kms(point), chart.board(point)
    return [*kms, *(each._replace(line="") for each in kms), *([board] * 3 if board else [])]


def road_names(chart: Chart, stretch: Stretch, headed: bool, limits: Collection[Part] = ()) -> list[Said]:
    """A road that one of the `limits` cuts short is filled as far as that limit."""
    found = []
    for part in (each for each in stretch if chart.piece(each).road):
        is_first, is_last = part is stretch[0], part is stretch[-1]
        to_the_end = part.end == part.size or (is_last and head_of(stretch) in limits)
        from_the_start = part.start == 0 or (is_first and not headed and tail_of(stretch) in limits)
        if len(stretch) == 1 or (from_the_start and to_the_end and (is_last or not headed)):
            name = chart.road_name(part.piece)
            found += [name, name if len(chart.roads(name.location)) > 1 else name._replace(part="")]
    return found


def wordings(chart: Chart, stretch: Stretch, headed: bool, limits: Collection[Part] = ()) -> list[Said]:
    ends = [head_of(stretch)] if headed else [head_of(stretch), tail_of(stretch)]
    kms = [name for end in ends for name in names_for(chart, end)]
    return kms + road_names(chart, stretch, headed, limits) * 2


def loosely(chart: Chart, said: Said, random: Random) -> Said:
    """The same place, perhaps without its line, or without `main` where there is no loop."""
    if random.random() < 0.5:
        return said
    if said.part == "main" and len(chart.roads(said.location)) == 1:
        return said._replace(part="")
    return said._replace(line="")


def placements(chart: Chart, said: Said, length: int, within: Collection[int] | None) -> Iterator[Stretch]:
    """Where the words could put a train, with the end that they name as its head. On a road, only the extremes."""
    for meant in chart.meanings(said):
        if within is not None and meant.piece not in within:
            continue
        if meant.start == meant.end:
            yield from map(turned, chart.walks(meant.turned(), length, within))
        elif length <= meant.size:
            yield (meant._replace(start=meant.size - length),)
        else:
            behind = chart.walks(meant.turned(), length - meant.size, within)
            yield from (joined(turned(each), (meant,)) for each in behind)
