"""What a Protection Officer reports while an authority is in force: protection, progress, and more time."""

from collections.abc import Iterator

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Extend, Note, Protect
from safeworking.rules.events import Extended, Noted, Protected, Ruling
from safeworking.rules.procedure.compiling_work import next_time
from safeworking.rules.procedure.declarations import require_security_code
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.lookup import find_occupancy, refuse, require_status
from safeworking.rules.records.state import Occupancy, Protection, State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.ledger import Use
from safeworking.territory.places import Km, candidates
from safeworking.territory.routes import Route
from safeworking.territory.track import Leg
from safeworking.territory.walks import distance_ahead, lies_ahead, open_way

SIGNALS = 3
NEAREST, FURTHEST = 500, 1000


def extend(state: State, command: Extend) -> Ruling:
    """An earlier time is taken too, so that a mistyped one can be put right."""
    toa = find_occupancy(state, command.id)
    yield require_status(toa, "extend", Status.IN_FORCE)
    until = next_time(command.until, command.now, state.territory.zone)
    if until == toa.until:
        cause = f"{toa.id} already runs until {state.clock(toa.until)}."
        raise Refused(refuse(toa, Rule.APPLICABLE, cause, "Give a different time."))
    yield require_security_code(toa, command.code)
    yield Extended(toa.id, until)


def note(state: State, command: Note) -> Ruling:
    toa = find_occupancy(state, command.id)
    yield require_status(toa, command.subject, Status.IN_FORCE)
    yield Noted(toa.id, command.subject, command.text)


def protect(state: State, command: Protect) -> Ruling:
    """The whole of a worksite's protection is given at once, so that a forgotten approach shows (CNPR 701)."""
    toa = find_occupancy(state, command.id)
    yield require_status(toa, "protect", Status.IN_FORCE)
    placed = [_measured(state, toa, said, absolute=False) for said in command.at]
    placed += [_measured(state, toa, said, absolute=True) for said in command.absolute]
    if command.at and ((command.signals or 0) < SIGNALS or not command.flag):
        cause = f"Each protection point needs {SIGNALS} railway track signals, and a red flag or light."
        yield refuse(toa, Rule.PROTECTION_KIT, cause, f"Once they are placed, add: signals {SIGNALS} flag.")
    for each in placed:
        if each.distance < NEAREST + each.absolute:
            what = "An absolute signal must be more than" if each.absolute else "Track signals must be at least"
            cause = f"{each.at} is {each.distance} m from the worksite. {what} {NEAREST} m away."
            yield refuse(toa, Rule.PROTECTION_DISTANCE, cause, f"Have {toa.holder} go further out.", place=each.at)
    for side, (leg, _) in enumerate(_outward(toa.site)):
        here = [p.span for each in placed if each.side == side for p in candidates(state.territory, each.at)]
        if unguarded := open_way(state.territory, leg, here):
            place = state.territory.describe((unguarded,))
            cause = f"Nothing protects the worksite of {toa.id} from the direction of {place}."
            yield refuse(toa, Rule.PROTECTION_EVERY_ENTRY, cause, "Give a point on every approach.", place=place)
    changed = evolve(state, occupancies={**state.occupancies, toa.id: evolve(toa, protection=tuple(placed))})
    for other in state.occupancies.values():
        yield from (
            require_warning_signals(changed, other)
            if other.status is Status.IN_FORCE and toa.id in other.joined
            else ()
        )
    yield Protected(toa.id, tuple(placed))


def require_warning_signals(state: State, toa: Occupancy) -> Iterator[Refusal]:
    """Workers under a TWA do not expect anything from the wrong direction (CNWT 304)."""
    twas = (state.occupancies.get(id) for id in toa.joined if toa.wrong_direction)
    for twa in (each for each in twas if each and each.use is Use.TWA):
        span, metre = toa.site.elements[0], toa.site.start
        ends = list(enumerate(_outward(twa.site)))
        # The vehicle comes from the side where it starts. If that is not known, it could be either.
        sides = [i for i, end in ends if not toa.site.length and lies_ahead(state.territory, *end, span, metre)]
        for side in sides or (0, 1):
            if not any(p.side == side and not p.absolute and p.distance <= FURTHEST for p in twa.protection):
                cause = f"{twa.id} has no track signals {NEAREST} to {FURTHEST:,} m out, facing this vehicle."
                advice = f"Have {twa.holder} place {SIGNALS}, and record them with: protect {twa.id}."
                yield refuse(toa, Rule.WRONG_DIRECTION, cause, advice, twa.id, twa.holder, place=twa.limits)


def _outward(site: Route) -> tuple[tuple[Leg, int], tuple[Leg, int]]:
    return (site.legs[0].reverse(), site.start), (site.legs[-1], site.end)


def _measured(state: State, toa: Occupancy, said: Km, absolute: bool) -> Protection:
    """A point that is not outside the worksite, on a way to it, is no distance from it."""
    found = [
        (distance, side, place)
        for side, (leg, metre) in enumerate(_outward(toa.site))
        for place in candidates(state.territory, said)
        if (distance := distance_ahead(state.territory, leg, metre, place.span, place.metre or 0)) is not None
    ]
    distance, side, place = min(found, key=lambda each: each[0], default=(0, 0, None))
    return Protection(place.said if place and isinstance(place.said, Km) else said, absolute, side, distance)
