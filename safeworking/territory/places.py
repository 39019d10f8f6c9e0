"""Places: what people say, and the points on the track that it could mean."""

from enum import Enum, StrEnum, auto
from functools import lru_cache

from attrs import evolve, frozen

from safeworking.territory.layout import Line, Location, Territory
from safeworking.territory.track import Leg, Road, Span, km
from safeworking.text import did_you_mean, excerpt, fold, listed, typed


class Part(StrEnum):
    MAIN = "main"
    LOOP = "loop"
    BOARD = "board"


@frozen(cache_hash=True)
class Named:
    name: str
    part: Part | None = None

    def __str__(self) -> str:
        return f"{self.name} {self.part}" if self.part else self.name


@frozen(cache_hash=True)
class Km:
    metre: int
    line: str | None = None

    def __str__(self) -> str:
        return f"km {km(self.metre)}" + (f" on {self.line}" if self.line else "")


Mention = Named | Km


def as_typed(said: Mention) -> str:
    if isinstance(said, Named):
        return str(evolve(said, name=typed(said.name)))
    return str(evolve(said, line=said.line and typed(said.line)))


@frozen(cache_hash=True)
class Place:
    """A point in an element, or with no `metre`, the whole of a road."""

    said: Mention
    span: Span
    metre: int | None = None

    def __str__(self) -> str:
        return str(self.said)

    @property
    def is_board(self) -> bool:
        return isinstance(self.said, Named) and self.said.part is Part.BOARD


class Trouble(Enum):
    UNKNOWN = auto()
    AMBIGUOUS_LIMIT = auto()
    AMBIGUOUS_ROUTE = auto()
    NO_ROUTE = auto()


class PlaceError(Exception):
    def __init__(self, trouble: Trouble, place: object, cause: str, advice: str) -> None:
        super().__init__(f"{cause} {advice}")
        self.trouble, self.place, self.cause, self.advice = trouble, str(place), cause, advice


def find_location(territory: Territory, name: str) -> Location:
    if location := territory.locations.get(fold(name)):
        return location
    hint = did_you_mean(name, (known.name for known in territory.locations.values()))
    cause = f"{territory.name} has no location called {excerpt(name)}."
    raise PlaceError(Trouble.UNKNOWN, name, cause, hint or "Type 'locations' to list them.")


def find_line(territory: Territory, name: str) -> Line:
    if line := territory.lines.get(fold(name)):
        return line
    names = [known.name for known in territory.lines.values()]
    cause = f"{territory.name} has no line called {excerpt(name)}."
    raise PlaceError(Trouble.UNKNOWN, name, cause, did_you_mean(name, names) or f"Name {listed(names, 'or')}.")


@lru_cache(maxsize=4096)
def candidates(territory: Territory, said: Mention) -> tuple[Place, ...]:
    """Every point that the words could mean. There is at least one."""
    if isinstance(said, Km):
        return _at_km(territory, said)
    location = find_location(territory, said.name)
    if said.part is Part.BOARD:
        legs = [leg for down in (False, True) for leg in territory.onward(location.exit(down))]
        return tuple(Place(Named(location.name, Part.BOARD), leg.span, leg.entry) for leg in legs)
    if said.part is None and location.entry.loop:
        choices = listed((as_typed(Named(location.name, part)) for part in Part), "or")
        cause = f"{location.name} has a loop, so its name alone is not a place."
        raise PlaceError(Trouble.AMBIGUOUS_LIMIT, location.name, cause, f"Say {choices}.")
    if said.part is Part.LOOP and not location.entry.loop:
        advice = f"Say {typed(location.name)} main."
        raise PlaceError(Trouble.UNKNOWN, said, f"{location.name} has no loop.", advice)
    return (Place(Named(location.name, said.part or Part.MAIN), location.roads[said.part is Part.LOOP]),)


@lru_cache(maxsize=4096)
def as_reported(territory: Territory, said: Mention) -> tuple[Place, ...]:
    """The same, for where something is. No route comes in at the end of a line, but a train can stand there."""
    if not (isinstance(said, Named) and said.part is Part.BOARD):
        return candidates(territory, said)
    ends = open_ends(territory, find_location(territory, said.name))
    outer = (Place(km_of(territory, leg.span, leg.exit), leg.span, leg.exit) for leg in ends)
    return (*candidates(territory, said), *outer)


def open_ends(territory: Territory, location: Location) -> list[Leg]:
    """The ways out of a yard that lead to no section."""
    return [leg for down in (False, True) if not territory.onward(leg := location.exit(down))]


def _at_km(territory: Territory, said: Km) -> tuple[Place, ...]:
    points = {line.name: _points(territory, line, said.metre) for line in territory.lines.values()}
    shared = len({tuple(found) for found in points.values() if found}) > 1
    lines = [find_line(territory, said.line).name] if said.line else points
    places: dict[tuple[Span, int], Place] = {}
    for line in lines:
        for span, metre in points[line]:
            places.setdefault((span, metre), Place(Km(said.metre, line if shared else None), span, metre))
    if not places:
        extents = (
            f"{line.name} runs from km {km(line.stops[0].limits[0])} to {km(line.stops[-1].limits[1])}"
            for line in list(territory.lines.values())[:10]
        )
        raise PlaceError(Trouble.UNKNOWN, said, f"There is no {said}.", f"Check it: {'; '.join(extents)}.")
    return tuple(places.values())


def _points(territory: Territory, line: Line, metre: int) -> list[tuple[Span, int]]:
    points = [(span, metre) for span in line.sections if span.start <= metre <= span.end]
    for stop in line.stops:
        at = stop.in_yard(metre)
        elements = territory.locations[fold(stop.home.name)].elements
        points += [(span, at) for span in elements if span.start <= at <= span.end]
    return points


@lru_cache(maxsize=4096)
def km_of(territory: Territory, span: Span, metre: int) -> Km:
    """A point of an element, with its line if another line has the same km."""
    said = candidates(territory, Km(metre, span.line))[0].said
    return said if isinstance(said, Km) else Km(metre, span.line)


def between(start: Mention, end: Mention) -> str:
    """Two places, naming a line that they share only once."""
    if isinstance(start, Km) and isinstance(end, Km) and start.line == end.line:
        start = evolve(start, line=None)
    return f"{start} to {end}"


@lru_cache(maxsize=4096)
def twins(territory: Territory, place: Place) -> tuple[Place, ...]:
    """The place, then the same point in each element that it touches."""
    touching = (
        evolve(place, span=following.span, metre=following.entry)
        for leg in (Leg(place.span, True), Leg(place.span, False))
        if leg.exit == place.metre
        for following in territory.onward(leg)
    )
    return (place, *touching)


@lru_cache(maxsize=4096)
def same_place(territory: Territory, one: Place, other: Place) -> bool:
    return any((twin.span, twin.metre) == (other.span, other.metre) for twin in twins(territory, one))


def one_point(territory: Territory, said: Mention, places: tuple[Place, ...]) -> Place:
    """The first that is the same point as all the others. Where both roads begin, that is the throat's end."""
    for place in places:
        if all(same_place(territory, place, other) for other in places):
            return place
    raise ambiguous(territory, said, places)


def ambiguous(territory: Territory, said: Mention, places: tuple[Place, ...]) -> PlaceError:
    """Name the choices, each in words that would settle it."""

    def choice(place: Place) -> str:
        element = territory.elements[place.span]
        if place.is_board and place.metre is not None:
            return as_typed(km_of(territory, place.span, place.metre))
        if len({other.said for other in places}) == 1 and place.span.road is not Road.ALL:
            return as_typed(Named(element.location or "", Part(place.span.road)))
        return as_typed(place.said)

    choices = listed(dict.fromkeys(map(choice, places)), "or")
    return PlaceError(Trouble.AMBIGUOUS_LIMIT, said, f"{said} could be more than one place.", f"Say {choices}.")
