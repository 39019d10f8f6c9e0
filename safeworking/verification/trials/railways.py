"""Drawing a small, awkward railway."""

from random import Random

from attrs import evolve

from safeworking.territory.survey import DEFAULT_TIMEZONE, End, Entry, LineSurvey, Survey

_NAMES = ("Alder", "Birch", "Cedar", "Damson", "Elm Flat", "Fir", "Gum", "Hazel", "Ironbark", "Jarrah", "Karri")
_ENDS: tuple[End, End] = ("up", "down")


def draw_railway(random: Random) -> Survey:
    """A main line, and up to two more: a spur, a line that rejoins to make a ring, or one that crosses in a yard."""
    names = list(reversed(_NAMES))
    main = _laid(random, 10_000, [_yard(random, names.pop()) for _ in range(random.randint(2, 4))])
    lines, homes = [LineSurvey("Main", _with_ends(random, main))], {each.name: each for each in main}
    for name in ("North Fork", "South")[: random.choice([0, 1, 1, 1, 2])]:
        own = [_yard(random, names.pop()) for _ in range(random.randint(1, 2))]
        first, second = (_junction(random, homes[each]) for each in random.sample(sorted(homes), 2))
        shapes = [[first, *own], [*own, first], [first, *own[1:], second], [first, *own, second]]
        stops = random.choice([*shapes, [own[0], first, *own[1:]]])
        # Half of the time, its kms are much the same as the main line's.
        laid = _laid(random, random.choice([10_000, 10_000 + random.randint(-900, 2500), 100_000, 100_000]), stops)
        homes |= {each.name: each for each in laid if not each.joins}
        laid = [Entry(each.name, each.km, joins=each.joins) if each.joins else each for each in laid]
        lines.append(LineSurvey(name, _with_ends(random, laid)))
    if random.random() < 0.2:
        lines = [evolve(line, entries=tuple(_in_an_area(random, each) for each in line.entries)) for line in lines]
    return Survey("Trial", DEFAULT_TIMEZONE, tuple(lines))


def _yard(random: Random, name: str) -> Entry:
    """About km 0. Some throats are long enough to shunt in, and some are shorter than a locomotive."""
    loop = random.choice([None, 120, 300, 301, 600, 900])
    up, down = (random.choice([15, 100, 300, 300, 700]) for _ in _ENDS)
    room = loop or 100
    yard = -(room // 2) - up, room - room // 2 + down
    return Entry(name, 0, yard, loop, boundary=random.random() < 0.15)


def _junction(random: Random, home: Entry) -> Entry:
    """Its yard is given room for either way round, until the line is laid."""
    reach = max(home.km - home.limits[0], home.limits[1] - home.km)
    return Entry(home.name, 0, (-reach, reach), joins=random.choice(_ENDS))


def _laid(random: Random, start: int, stops: list[Entry]) -> list[Entry]:
    laid: list[Entry] = []
    for stop in stops:
        up, down = stop.limits
        km = laid[-1].limits[1] + random.choice([40, 250, 900, 2000, 2000, 4000]) - up if laid else start
        laid.append(evolve(stop, km=km, yard=(km + up, km + down)))
    return laid


def _with_ends(random: Random, entries: list[Entry]) -> tuple[Entry, ...]:
    """Most lines end at a boundary. The rest end at a buffer stop."""
    ends = (entries[0], entries[-1])
    return tuple(
        evolve(e, boundary=True) if e in ends and not e.joins and random.random() < 0.8 else e for e in entries
    )


def _in_an_area(random: Random, entry: Entry) -> Entry:
    return entry if entry.joins else evolve(entry, area=random.choice(["East", "West"]))
