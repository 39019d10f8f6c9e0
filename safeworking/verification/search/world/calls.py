"""Each true thing that may be told to the NCO, and how the speaker stands if the desk accepts it."""

from collections.abc import Iterator
from itertools import pairwise

from attrs import evolve

from safeworking.verification.search.world.actors import Actor, Copy
from safeworking.verification.search.world.body import Body
from safeworking.verification.search.world.crews import PORTION, Crew
from safeworking.verification.search.world.parties import Party
from safeworking.verification.search.world.rails import Rails, Spot, Stand, Step

Calls = Iterator[tuple[str, Actor]]


def calls(actor: Actor, rails: Rails) -> Calls:
    for copy in (actor.copy, getattr(actor, "following", None)):
        if copy and not copy.in_force:
            yield copy.readback, actor
    if isinstance(actor, Party) and actor.copy and actor.copy.in_force:
        line = f"fulfil {_coded(actor.copy)}{'' if actor.on_track else ' clear'} speed normal"
        yield line, actor if actor.on_track else evolve(actor, copy=None)
    if isinstance(actor, Crew) and actor.name != PORTION and not actor.towed:
        yield from _on_the_line(actor, actor.body, rails) if actor.body else _arrivals(actor, rails)


def _coded(copy: Copy) -> str:
    return f"{copy.id} code @{copy.id}.security"


def _arrivals(crew: Crew, rails: Rails) -> Calls:
    length = crew.habits.length
    for stand in crew.habits.entries:
        for step in rails.ending_at(stand):
            if not _faces_out(rails, step):
                arrived = evolve(crew, body=Body.stopped_at(rails, step, length), place=stand)
                yield f"train {crew.name} length {length} loco L{crew.name} at {stand}", arrived


def _on_the_line(crew: Crew, body: Body, rails: Rails) -> Calls:
    name, place = crew.name, crew.place
    if crew.failed and place:
        yield f"disabled {name} at {place}", crew
    if crew.habits.tow_calls and crew.order and isinstance(place, Stand) and not crew.moving:
        yield from ((f"position {each} at {place}", crew) for each in crew.towing if each in crew.order.assist)
    if crew.habits.may_overrun:
        yield from _after_an_overrun(crew)
    if crew.astray:
        return
    if crew.unreported:
        reported = evolve(crew, unreported=False, drawn_away=False)
        yield f"{'parted' if crew.drawn_away else 'divide'} {name} at {place} length {body.length}", reported
    # The crew stays for its rear portion, since no other in the scope would come for it.
    if isinstance(place, Stand) and not (crew.moving or crew.towing or crew.portion):
        yield f"remove {name} complete", crew.gone()
    for order in crew.orders:
        yield from _endings(crew, body, order, rails)
        yield from _rear_reports(crew, body, order, rails) if not crew.unreported else ()


def _after_an_overrun(crew: Crew) -> Calls:
    if crew.astray:
        yield f"position {crew.name} at {crew.place}", crew
    if not crew.moving:
        line = f"establish {crew.name} at {crew.place} loco L{crew.name} stationary complete"
        yield line, evolve(crew, astray=False)
        if crew.order and crew.place:
            yield f"cancel {_coded(crew.order)} stationary told", evolve(crew, copy=None, started=False)


def _endings(crew: Crew, body: Body, order: Copy, rails: Rails) -> Calls:
    places = [crew.place] if crew.place else []
    verbs = [("fulfil", ""), ("cancel", "")]
    if order.kind != "TO":
        verbs = [("fulfil", " finished"), ("cancel", " unfinished" if crew.started else " unstarted")]
        # After a two-way move, the crew may give the place of either end.
        ends = (end for end in (body, body.turned(rails)) if crew.started and not end.short and not crew.leaving)
        places += [rails.exit(end.steps[-1]) for end in ends if not rails.piece(end.steps[-1]).road]
    for place in dict.fromkeys(p for p in places if isinstance(p, Stand) or crew.failed or not crew.habits.steady):
        for verb, movement in verbs:
            after = evolve(_ended(crew, body, order, verb, rails), place=place)
            # A train that has not stopped rolls on, whatever the desk now believes.
            line = f"{verb} {_coded(order)} at {place} {' '.join(_declared(crew, body, order, rails))}{movement}"
            yield line, crew if crew.moving else after


def _declared(crew: Crew, body: Body, order: Copy, rails: Rails) -> Iterator[str]:
    shunting = order.kind == "SH"
    yield from ["stationary"] * (not crew.moving) + ["complete"] * (shunting or not crew.unreported) + ["told"]
    yield from (f"recovered {name}" for name in crew.towing if not (shunting and name == PORTION and crew.unreported))
    untouched = (name for name in order.assist if name not in crew.towing and not crew.habits.terse)
    yield from (f"unmoved {name}" for name in untouched if not (name == PORTION and (shunting or crew.unreported)))
    if order.kind != "TO" and (crew.towing or crew.unreported):
        yield f"length {body.length}"
    if shunting:
        steps = crew.portion.steps if crew.portion else ()
        here = crew.unreported or rails.mask(steps) & rails.mask(order.route(rails))
        # A portion that has a number goes by it, since a search has only the one number to give.
        if here and not crew.unreported:
            yield f"leaving {PORTION} at {_standing_at(rails, steps)}"
        yield f"left {_standing_at(rails, steps) if crew.unreported else 'none'}"


def _ended(crew: Crew, body: Body, order: Copy, verb: str, rails: Rails) -> Crew:
    if order is crew.following and crew.copy and verb == "cancel":
        past_the_first = body.steps[-1] in order.route(rails) and body.steps[-1] not in crew.copy.route(rails)
        if not past_the_first:
            return evolve(crew, following=None)
    copy = crew.following if order is crew.copy else None
    settled = evolve(crew, copy=copy, following=None, started=False, leaving=None, unreported=False, drawn_away=False)
    return evolve(settled, towing=(), absorbed=crew.absorbed + crew.towing)


def _rear_reports(crew: Crew, body: Body, order: Copy, rails: Rails) -> Calls:
    route, tail = order.route(rails), body.steps[0]
    if order.kind != "TO":
        yield from _leaving_the_pilot(crew, order, route, tail, rails) if order.joined and crew.moving else ()
        return
    if tail not in route and order is crew.copy and crew.following and tail in crew.following.route(rails):
        route = (*route, tail)
    on_the_next = evolve(crew, copy=order, following=None) if order is crew.following else crew
    for step, following in pairwise(route[: route.index(tail) + 1] if tail in route else ()):
        location = rails.piece(step).location
        if location and rails.piece(following).location != location:
            yield f'report {order.id} clear "{location}" code @{order.id}.{location.replace(" ", "-")}', on_the_next
        if rails.exit(step) in rails.marks:
            yield f"report {order.id} clear {rails.exit(step)} loco L{crew.name}", crew


def _leaving_the_pilot(crew: Crew, order: Copy, route: tuple[Step, ...], tail: Step, rails: Rails) -> Calls:
    """Whichever way it is going, and wherever the workers are: it is for the desk to refuse."""
    back = tuple(step ^ 1 for step in reversed(route))
    for way, limit in ((route, order.end), (back, order.start)):
        rear = rails.exit(tail ^ 1)
        if tail in way and rear in rails.marks and crew.leaving is None:
            line = f"release {order.id} rear {rear} toward {limit} loco L{crew.name} complete not-returning"
            yield line, evolve(crew, leaving=way)


def _standing_at(rails: Rails, steps: tuple[Step, ...]) -> Stand | Spot:
    """A portion is in clear on a road, or else is named by the end where it was uncoupled."""
    return rails.head(steps[0]) if len(steps) == 1 else rails.exit(steps[-1])


def _faces_out(rails: Rails, step: Step) -> bool:
    """Whether a train on this road would have its head toward the end of the line."""
    while rails.piece(step).location:
        step = rails.next[step][0]
    return rails.piece(step).outside
