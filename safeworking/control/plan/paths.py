"""A service on one date, with a time at every location that it passes. Times are seconds since 1970."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from itertools import accumulate, pairwise
from zoneinfo import ZoneInfo

from attrs import frozen

from safeworking.control.priority.networks import TrainClass
from safeworking.control.timetable.services import Service
from safeworking.territory.layout import Kind, Territory
from safeworking.territory.places import Named, Part, PlaceError, candidates, km_of
from safeworking.territory.planning import one_way
from safeworking.territory.routes import Route
from safeworking.territory.track import Leg, Span
from safeworking.text import fold


@frozen
class Timing:
    location: str
    arrive: int
    depart: int
    # Whether the timetable gave this time. The rest are shared out by distance.
    booked: bool = True


@frozen(cache_hash=True)
class TrainPath:
    train: str
    day: date
    timings: tuple[Timing, ...]
    kind: TrainClass
    operator: str
    length: int | None
    loco: str
    # The timetable, notice or request that it came from.
    source: str
    confirmed: bool = False

    @property
    def start(self) -> int:
        return self.timings[0].depart

    @property
    def end(self) -> int:
        return self.timings[-1].arrive

    @property
    def journey(self) -> str:
        return f"{self.timings[0].location} to {self.timings[-1].location}"


def instant(day: date, seconds: int, zone: ZoneInfo) -> int:
    return int((datetime.combine(day, time(), zone) + timedelta(seconds=seconds)).timestamp())


def clock(moment: float, zone: ZoneInfo, day: date | None = None) -> str:
    """With a `day`, a time on another is marked with how many later it is."""
    local = datetime.fromtimestamp(moment, zone)
    later = (local.date() - day).days if day else 0
    return f"{local:%H:%M}" + f"{later:+}" * bool(later)


def day_of(moment: float, zone: ZoneInfo) -> date:
    return datetime.fromtimestamp(moment, zone).date()


def path_of(territory: Territory, service: Service, day: date, source: str) -> TrainPath | None:
    """None unless it has times at two of the territory's locations. Raises PlaceError if no one route joins them."""
    timings = _timings(territory, service)
    if len(timings) < 2:
        return None
    # Only its start goes by the wall clock, so a change of clocks on the way alters no running time.
    shift = instant(day, service.times[0], territory.zone) - service.times[0]
    moved = tuple(Timing(each.location, each.arrive + shift, each.depart + shift, each.booked) for each in timings)
    return TrainPath(service.train, day, moved, service.kind, service.operator, service.length, service.loco, source)


@lru_cache(maxsize=8192)
def _timings(territory: Territory, service: Service) -> tuple[Timing, ...]:
    timings: list[Timing] = []
    untimed: list[str] = []
    for call in service.calls:
        if not (location := territory.locations.get(fold(call.place))):
            continue
        if not (times := [each for each in (call.arrive, call.depart) if each is not None]):
            untimed.append(location.name)
            continue
        timing = Timing(location.name, times[0], times[-1])
        if timings and timings[-1].location == timing.location and not untimed:
            timing = Timing(location.name, timings.pop().arrive, times[-1])
        elif timings:
            timings += _between(territory, timings[-1], untimed, timing)
        timings.append(timing)
        untimed = []
    return tuple(timings)


def _between(territory: Territory, first: Timing, untimed: list[str], last: Timing) -> Iterator[Timing]:
    names = [first.location]
    for name in (*untimed, last.location):
        names += locations_on(territory, names[-1], name)[1:] if name != names[-1] else []
    along = list(accumulate(distance(territory, a, b) for a, b in pairwise(names)))
    for name, metres in zip(names[1:-1], along, strict=False):
        at = first.depart + (last.arrive - first.depart) * metres // along[-1]
        yield Timing(name, at, at, booked=False)


@lru_cache(maxsize=65_536)
def way(territory: Territory, start: str, end: str) -> Route:
    """From one main road to the other. Raises PlaceError."""
    [road] = candidates(territory, Named(start, Part.MAIN))
    try:
        return one_way(territory, road, Named(end, Part.MAIN), ()).route
    except PlaceError as error:
        # On a ring, neighbours mean the section between them.
        beside = (
            leg.span for down in (True, False) for leg in territory.onward(territory.locations[fold(start)].exit(down))
        )
        for section in (each for each in beside if end in ends_of(territory, each)):
            middle = km_of(territory, section, (section.start + section.end) // 2)
            return one_way(territory, road, Named(end, Part.MAIN), (middle,)).route
        raise error from None


def locations_on(territory: Territory, start: str, end: str) -> list[str]:
    return list(
        dict.fromkeys(filter(None, (territory.elements[s].location for s in way(territory, start, end).elements)))
    )


def distance(territory: Territory, start: str, end: str) -> int:
    """Between their middles."""
    route = way(territory, start, end)
    return route.length - (route.elements[0].length + route.elements[-1].length) // 2


@lru_cache(maxsize=65_536)
def section_between(territory: Territory, start: str, end: str) -> Span:
    return next(span for span in way(territory, start, end).elements if territory.elements[span].kind is Kind.SECTION)


def ends_of(territory: Territory, section: Span) -> tuple[str, str]:
    """Its locations, at the lower km and then the higher."""
    up, down = (territory.elements[territory.onward(Leg(section, way))[0].span].location or "" for way in (False, True))
    return up, down
