"""What a Protection Officer reports while an authority is in force: protection, progress, and more time."""

from collections.abc import Iterator
from datetime import datetime
from functools import cached_property

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import Extend, Note, Protect
from safeworking.rules.events import Event, Extended, Noted, Protected
from safeworking.rules.procedure.deadlines import next_time
from safeworking.rules.procedure.declarations import security_code
from safeworking.rules.procedure.machine import IN_FORCE, guard, step
from safeworking.rules.procedure.requests import Request
from safeworking.rules.records.authorities import Authority, Occupancy, Protection, Toa
from safeworking.rules.records.lookup import refuse
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.rules.track.ledger import Use
from safeworking.territory.places import Km, candidates
from safeworking.territory.routes import Route
from safeworking.territory.track import Leg
from safeworking.territory.walks import distance_ahead, lies_ahead, open_way

SIGNALS = 3
NEAREST, FURTHEST = 500, 1000


class Extending(Request[Occupancy, Extend]):
    @property
    def until(self) -> datetime:
        return next_time(self.command.until, self.command.now, self.state.territory.zone)

    def events(self) -> Iterator[Event | None]:
        yield Extended(self.authority.id, self.until)


@guard(Rule.APPLICABLE, essential=True)
def time_is_different(request: Extending) -> Refusal | None:
    """An earlier time is taken too, so that a mistyped one can be put right (project design)."""
    work = request.authority
    if request.until != work.until:
        return None
    cause = f"{work.id} already runs until {request.state.clock(work.until)}."
    return request.refuse(Rule.APPLICABLE, cause, "Give a different time.")


class Noting(Request[Occupancy, Note]):
    def events(self) -> Iterator[Event | None]:
        yield Noted(self.authority.id, self.command.subject, self.command.text)


EXTEND = step("extend", IN_FORCE, then=Extending, guards=[time_is_different, security_code])
NOTE_PROGRESS = step("progress", IN_FORCE, then=Noting)
NOTE_ADJACENT = step("adjacent", IN_FORCE, then=Noting)


class Protecting(Request[Occupancy, Protect]):
    """The whole of a worksite's protection is given at once, so that a forgotten approach shows."""

    @cached_property
    def placed(self) -> tuple[Protection, ...]:
        signals = [_measured(self.state, self.authority, said, absolute=False) for said in self.command.at]
        absolute = [_measured(self.state, self.authority, said, absolute=True) for said in self.command.absolute]
        return (*signals, *absolute)

    def events(self) -> Iterator[Event | None]:
        yield Protected(self.authority.id, self.placed)


@guard(Rule.KNOWN_PLACE, essential=True)
def points_are_known(request: Protecting) -> None:
    """Each point is measured from the worksite, so it must be on the railway (project design)."""
    _ = request.placed


@guard(Rule.PROTECTION_KIT)
def signals_and_flag(request: Protecting) -> Refusal | None:
    """A driver must both hear and see the warning: three track signals, and a red flag or light (CNPR 701)."""
    command = request.command
    if not command.at or ((command.signals or 0) >= SIGNALS and command.flag):
        return None
    cause = f"Each protection point needs {SIGNALS} railway track signals, and a red flag or light."
    return request.refuse(Rule.PROTECTION_KIT, cause, f"Once they are placed, add: signals {SIGNALS} flag.")


@guard(Rule.PROTECTION_DISTANCE)
def far_enough_out(request: Protecting) -> Refusal | None:
    """A train needs room to stop, so protection is at least 500 m from the worksite (CNPR 701)."""
    for each in request.placed:
        if each.distance < NEAREST + each.absolute:
            what = "An absolute signal must be more than" if each.absolute else "Track signals must be at least"
            cause = f"{each.at} is {each.distance} m from the worksite. {what} {NEAREST} m away."
            advice = f"Have {request.authority.holder} go further out."
            return request.refuse(Rule.PROTECTION_DISTANCE, cause, advice, place=each.at)
    return None


@guard(Rule.PROTECTION_EVERY_ENTRY)
def every_approach_protected(request: Protecting) -> Refusal | None:
    """A train could come by any way that leads to the worksite (CNPR 701)."""
    territory, work = request.state.territory, request.authority
    for side, (leg, _) in enumerate(_outward(work.site)):
        here = [place.span for each in request.placed if each.side == side for place in candidates(territory, each.at)]
        if unguarded := open_way(territory, leg, here):
            place = territory.describe((unguarded,))
            cause = f"Nothing protects the worksite of {work.id} from the direction of {place}."
            return request.refuse(Rule.PROTECTION_EVERY_ENTRY, cause, "Give a point on every approach.", place=place)
    return None


def require_warning_signals(state: State, toa: Authority, twa: Occupancy) -> Refusal | None:
    """For a track vehicle's wrong-direction journey through a TWA (CNWT 304)."""
    if not (isinstance(toa, Toa) and toa.wrong_direction and twa.use is Use.TWA):
        return None
    span, metre = toa.site.elements[0], toa.site.start
    ends = list(enumerate(_outward(twa.site)))
    # The vehicle comes from the side where it starts. If that is not known, it could be either.
    sides = [side for side, end in ends if not toa.site.length and lies_ahead(state.territory, *end, span, metre)]
    for side in sides or (0, 1):
        if not any(each.side == side and not each.absolute and each.distance <= FURTHEST for each in twa.protection):
            cause = f"{twa.id} has no track signals {NEAREST} to {FURTHEST:,} m out, facing this vehicle."
            advice = f"Have {twa.holder} place {SIGNALS}, and record them with: protect {twa.id}."
            return refuse(toa, Rule.WRONG_DIRECTION, cause, advice, twa.id, twa.holder, place=twa.limits)
    return None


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
