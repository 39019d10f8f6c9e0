"""Cutting a railway into windows of neighbouring locations, each small enough to search in full."""

from collections.abc import Iterator
from itertools import combinations

from attrs import evolve, frozen

from safeworking.territory.layout import Location, Territory, lay_out
from safeworking.territory.places import Km, Named, Part, as_typed
from safeworking.territory.survey import Survey
from safeworking.territory.track import Span
from safeworking.verification.search.scope import PartyPlan, Scope, TrainPlan
from safeworking.verification.search.world.crews import Habits
from safeworking.verification.search.world.rails import Spot, Stand


@frozen
class _Neighbour:
    location: Location
    section: Span


def windows(survey: Survey) -> Iterator[Scope]:
    """One for each location and pair of its neighbours, and one for any section that those leave out."""
    territory = lay_out(survey)
    covered: set[Span] = set()
    for centre in territory.locations.values():
        for one, other in combinations(_neighbours(territory, centre), 2):
            covered |= {one.section, other.section}
            yield _window(survey, centre, one, other)
    for centre in territory.locations.values():
        for one in _neighbours(territory, centre):
            if one.section not in covered:
                covered.add(one.section)
                yield _window(survey, centre, one, _Neighbour(centre, one.section))


def _neighbours(territory: Territory, centre: Location) -> list[_Neighbour]:
    legs = [leg for down in (False, True) for leg in territory.onward(centre.exit(down))]
    beyond = ((territory.location_of(territory.onward(leg)[0].span), leg.span) for leg in legs)
    return [_Neighbour(location, section) for location, section in beyond if location]


def _window(survey: Survey, centre: Location, one: _Neighbour, other: _Neighbour) -> Scope:
    """The engineer's own figures, but with the two outer locations as boundaries, where trains come and go."""
    names = [one.location.name, centre.name, other.location.name]
    lines = (
        evolve(
            line,
            entries=tuple(
                evolve(e, boundary=True) if e.name in names[::2] and not e.joins else e for e in line.entries
            ),
        )
        for line in survey.lines
    )
    room = centre.roads[0].length
    fits = min(room, *(side.location.roads[0].length for side in (one, other)))
    middle = (one.section.start + one.section.end) // 2
    site = as_typed(Km(middle, one.section.line))
    far_end = _road(other.location, Part.MAIN)
    return Scope(
        " / ".join(dict.fromkeys(names)),
        f"A train of {room + 1} m, which overhangs {centre.name}, meets one of {fits} m and a TOA",
        evolve(survey, lines=tuple(lines)),
        (Spot(one.section.line, middle),),
        (
            _train("101", room + 1, one, [_road(centre, Part.MAIN), far_end]),
            _train(
                "202",
                fits,
                other,
                [_road(centre, Part.LOOP if centre.entry.loop else Part.MAIN), _road(one.location, Part.MAIN)],
            ),
        ),
        (PartyPlan("PO-1", (f"toa PO-1 from {as_typed(Named(centre.name))} to {site} until 12:00",)),),
        steady=True,
    )


def _road(location: Location, part: Part) -> str:
    return as_typed(Named(location.name, part))


def _train(number: str, length: int, side: _Neighbour, limits: list[str]) -> TrainPlan:
    # The via picks the route where two lines run between the same places.
    middle = as_typed(Km((side.section.start + side.section.end) // 2, side.section.line))
    orders = [f"order {number} to {limit}{via}" for limit in dict.fromkeys(limits) for via in ("", f" via {middle}")]
    return TrainPlan(number, Habits(length=length, entries=(Stand(side.location.name, "main"),)), tuple(orders))
