"""Entering a train in the territory, and removing it."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import EnterTrain, RemoveTrain
from safeworking.rules.cover import either_side
from safeworking.rules.events import ClaimAdmitted, ClaimEnded, Ruling, TrainChanged, TrainEntered
from safeworking.rules.ledger import Claim, Use
from safeworking.rules.lookup import find_train, refuse
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.sharing import (
    require_exclusive,
    require_joined_to_move,
    require_open,
    require_unassisted,
)
from safeworking.rules.state import State, Train
from safeworking.territory.layout import Location, Territory
from safeworking.territory.places import Place, candidates
from safeworking.territory.track import Track, together
from safeworking.text import listed


def enter(state: State, command: EnterTrain) -> Ruling:
    number, territory = command.train, state.territory
    if other := state.trains.get(number):
        cause, advice = f"Train {number} is already at {other.place}.", "Check the number, or use another."
        raise Refused(Refusal(Rule.NEW_NUMBER, cause, advice, (number,), other.place))
    place = candidates(territory, command.at)[0]
    location = territory.location_of(place.span)
    if location is None or place.metre is not None:
        cause, advice = f"{command.at} is not a road.", "Enter the train at a location's main or loop."
        raise Refused(Refusal(Rule.ENTER_ON_ROAD, cause, advice, (number,), command.at))
    if command.length > place.span.length and not location.entry.boundary:
        cause = f"Train {number} is {command.length} m long, and {place} has room for {place.span.length} m."
        yield Refusal(Rule.FITS_ROAD, cause, "Enter it on a longer road, or at a boundary.", (number,), place)
    claim = Claim(number, Use.STANDING, _entering_cover(territory, location, place, command.length), number)
    yield require_exclusive(state, claim, {})
    yield require_open(state, number, claim.track)
    yield TrainEntered(Train(number, command.length, command.loco, place, claim.track))
    yield ClaimAdmitted(claim)


def _entering_cover(territory: Territory, location: Location, place: Place, length: int) -> Track:
    """At the end of a line, a long train's tail is outside. Anywhere else it could be on either side."""
    for down in (True, False):
        if not territory.onward(outer := location.exit(down)):
            return together(either_side(territory, place, length, {outer.span}))
    return together(either_side(territory, place, length, None))


def remove(state: State, command: RemoveTrain) -> Ruling:
    train = find_train(state, command.train)
    number = train.number
    yield require_no_order(state, train)
    location = state.territory.location_of(train.place.span)
    if not (location and location.entry.boundary and train.place.span in location.roads):
        boundaries = [each.name for each in state.territory.locations.values() if each.entry.boundary]
        cause = f"Train {number} is at {train.place}, which is not a road at a boundary."
        advice = f"Take it to {listed(boundaries[:8], 'or') or 'a boundary'} first."
        yield Refusal(Rule.LEAVE_AT_BOUNDARY, cause, advice, (number,), train.place)
    yield require_joined_to_move(state, train, ())
    yield require_unassisted(state, train)
    yield require_open(state, number, (), [number])
    yield require_complete(train, command.complete)
    yield ClaimEnded(number)
    yield TrainChanged(number, "remove")


def require_no_order(state: State, train: Train) -> Refusal | None:
    if order := state.order_of(train.number):
        cause = f"Train {train.number} already has {order.id}, from {order.limits}."
        return refuse(order, Rule.ONE_ORDER, cause, f"Fulfil or cancel {order.id} first.")
    return None


def require_complete(train: Train, complete: bool, place: object = None) -> Refusal | None:
    """A parted train leaves vehicles on the track that would be freed."""
    if complete:
        return None
    cause = f"Train {train.number} has not been declared complete."
    advice = "Ask the crew whether the whole train is there. If so, add: complete."
    return Refusal(Rule.COMPLETE, cause, advice, (train.number,), place or train.place)
