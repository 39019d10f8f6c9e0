"""The only link from the desk to the physical world: what is dictated, as plain data."""

from collections.abc import Iterator
from typing import Any

from attrs import asdict, evolve, frozen

from safeworking.language.writing import readback_line
from safeworking.rules.events import Advanced, Event
from safeworking.rules.procedure.readback import correct_readback
from safeworking.rules.records.authorities import Occupancy, Order
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.territory.layout import Kind, Territory
from safeworking.territory.places import Named, Part, Place, candidates
from safeworking.territory.survey import Survey
from safeworking.text import fold
from safeworking.verification.search.world.actors import Actor, Copy
from safeworking.verification.search.world.rails import Rails, Spot, Stand, Where


@frozen(cache_hash=True)
class Notice:
    """Something said to a crew or party. After dictation, it may hold any one of `copies`."""

    party: str
    id: str
    trigger: str
    copies: tuple[Copy, ...] = ()

    def heard_by(self, actor: Actor) -> list[Actor]:
        if self.trigger == "issue":
            return [actor.dictated(copy) for copy in self.copies]
        return [actor.authorised(self.id) if self.trigger == "authorise" else actor.withdrawn(self.id)]


def lines_of(survey: Survey) -> dict[str, list[dict[str, Any]]]:
    spelling = {fold(entry.name): entry.name for line in survey.lines for entry in line.entries if not entry.joins}
    return {line.name: [asdict(e) | {"name": spelling[fold(e.name)]} for e in line.entries] for line in survey.lines}


def rails_of(survey: Survey, marks: tuple[Spot, ...]) -> Rails:
    return Rails(lines_of(survey), marks)


def notices(before: State, events: tuple[Event, ...], mishear: bool) -> Iterator[Notice]:
    for event in events:
        if isinstance(event, Advanced) and (authority := before.live(event.id)):
            if event.trigger == "issue":
                yield Notice(authority.party, event.id, "issue", tuple(_copies(before, authority, mishear)))
            elif event.trigger == "authorise" or (
                event.trigger == "cancel" and authority.status is not Status.IN_FORCE
            ):
                yield Notice(authority.party, event.id, event.trigger)


def _copies(state: State, authority: Order | Occupancy, mishear: bool) -> Iterator[Copy]:
    territory, limits = state.territory, authority.limits
    fields = correct_readback(state, authority)
    copy = Copy(
        authority.id,
        _where(territory, limits.start),
        _where(territory, limits.end),
        readback_line(fields),
        tuple(_where(territory, place) for place in limits.via),
        fields.assist,
        fields.joined,
        fields.around,
    )
    if isinstance(authority, Order):
        copy = evolve(copy, assist=authority.assisting, follows_on=bool(authority.after), yard=fields.yard)
    else:
        site = authority.site
        copy = evolve(copy, worksite=(Spot(site.elements[0].line, site.start), Spot(site.elements[-1].line, site.end)))
        if authority.behind:
            rear = candidates(territory, authority.behind.rear)[0]
            copy = evolve(copy, rear=Spot(rear.span.line, rear.metre or 0))
    yield copy
    if mishear and not fields.yard and (wrong := _misheard(territory, limits.end)):
        yield evolve(copy, end=_where(territory, wrong), readback=readback_line(evolve(fields, to=wrong.said)))


def _misheard(territory: Territory, limit: Place) -> Place | None:
    """The other road, or failing that the last location on the line."""
    location = territory.location_of(limit.span)
    if location and location.entry.loop and limit.metre is None:
        said = Named(location.name, Part.MAIN if limit.span == location.roads[1] else Part.LOOP)
    else:
        said = Named(territory.lines[fold(limit.span.line)].stops[-1].home.name, Part.MAIN)
    return None if said == limit.said else candidates(territory, said)[0]


def _where(territory: Territory, place: Place) -> Where:
    element = territory.elements[place.span]
    if place.metre is None and element.kind is Kind.ROAD:
        return Stand(element.location or "", place.span.road.value)
    return Spot(place.span.line, place.metre or 0)
