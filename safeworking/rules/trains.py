"""Entering a train in the territory, changing its particulars, and removing it."""

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import AmendTrain, EnterTrain, RemoveTrain
from safeworking.rules.cover import either_side, entering_cover
from safeworking.rules.ending import require_complete
from safeworking.rules.events import (
    ClaimAdmitted,
    ClaimEnded,
    ClaimPassed,
    Overran,
    RearRecorded,
    Ruling,
    TrainAmended,
    TrainChanged,
    TrainEntered,
    TrainLocated,
)
from safeworking.rules.ledger import Claim, Use
from safeworking.rules.lifecycle import Condition
from safeworking.rules.lookup import find_crewed, find_train, holder_of, require_no_order
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.sharing import require_exclusive, require_joined_to_move, require_open, require_unassisted
from safeworking.rules.state import Closure, State, Train
from safeworking.rules.whereabouts import locate
from safeworking.territory.places import candidates
from safeworking.territory.track import Leg, Track, together
from safeworking.territory.walks import reach
from safeworking.text import listed


def enter(state: State, command: EnterTrain) -> Ruling:
    number, territory = command.train, state.territory
    if command.vehicles:
        yield from _make_up(state, command, find_train(state, command.vehicles))
        return
    _require_new(state, number)
    place = candidates(territory, command.at)[0]
    location = territory.location_of(place.span)
    if location is None or place.metre is not None:
        cause, advice = f"{command.at} is not a road.", "Enter the train at a location's main or loop."
        raise Refused(Refusal(Rule.ENTER_ON_ROAD, cause, advice, (number,), command.at))
    if command.length > place.span.length and not location.entry.boundary:
        cause = f"Train {number} is {command.length} m long, and {place} has room for {place.span.length} m."
        yield Refusal(Rule.FITS_ROAD, cause, "Enter it on a longer road, or at a boundary.", (number,), place)
    claim = Claim(number, Use.STANDING, entering_cover(territory, place, command.length), number)
    yield require_exclusive(state, claim, {})
    yield require_open(state, number, claim.track)
    yield TrainEntered(Train(number, command.length, command.loco, place, claim.track))
    yield ClaimAdmitted(claim)


def amend(state: State, command: AmendTrain) -> Ruling:
    """An order names its train's number, locomotive and length, so none of them changes under one."""
    train = find_crewed(state, command.train)
    number, length = command.number or train.number, command.length or train.length
    if number != train.number:
        _require_new(state, number)
    yield require_no_order(state, train)
    claim = state.ledger.claims[train.number]
    if number != train.number and (other := next(iter(state.ledger.sharing(train.number)), None)):
        cause = f"Train {train.number} shares track with {holder_of(state, state.ledger.claims[other])}."
        advice = "Renumber it once it is clear of them."
        yield Refusal(Rule.KNOWN_NUMBER, cause, advice, (train.number, other), train.place)
    yield require_unassisted(state, train)
    yield require_open(state, train.number, (), [train.number])
    if length > train.length:
        claim, overran = _lengthened(state, train, claim, length)
        yield from _regrow(state, train, claim, overran)
        number = train.number if overran else number
    if number != train.number:
        yield ClaimPassed((train.number,), evolve(claim, holder=number, train=number))
    yield TrainAmended(train.number, number, length, command.loco or train.loco)


def remove(state: State, command: RemoveTrain) -> Ruling:
    train = find_crewed(state, command.train)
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


def _require_new(state: State, number: str) -> None:
    if other := state.trains.get(number):
        cause, advice = f"Train {number} is already at {other.place}.", "Check the number, or use another."
        raise Refused(Refusal(Rule.NEW_NUMBER, cause, advice, (number,), other.place))


def _make_up(state: State, command: EnterTrain, vehicles: Train) -> Ruling:
    """Vehicles that have been given a locomotive become a train, which keeps all of their track."""
    number, id = command.train, vehicles.number
    if vehicles.condition is not Condition.VEHICLES:
        cause, advice = f"{id} is already a train.", f"To renumber it, enter: amend {id} number {number}."
        raise Refused(Refusal(Rule.APPLICABLE, cause, advice, (id,), vehicles.place))
    _require_new(state, number)
    place = locate(state, vehicles, command.at)
    if isinstance(place, Overran):
        yield place
        return
    track = together(state.track_of(id), either_side(state.territory, place, command.length, None))
    yield require_unassisted(state, vehicles)
    yield require_exclusive(state, Claim(id, Use.STANDING, track, id), {})
    yield require_open(state, number, track, [id])
    if command.length < vehicles.length:
        cause = f"Vehicles {id} are {vehicles.length} m long, so train {number} cannot be {command.length} m."
        yield Refusal(Rule.LENGTHS_ADD_UP, cause, "Give the length of the whole train.", (number, id), place)
    yield ClaimEnded(id)
    yield TrainChanged(id, "couple")
    yield TrainEntered(Train(number, command.length, command.loco, place, track))
    yield ClaimAdmitted(Claim(number, Use.STANDING, track, number))


def _lengthened(state: State, train: Train, claim: Claim, length: int) -> tuple[Claim, Overran | None]:
    """A train longer than was thought is already on the extra track. If another holds that, it is an overrun."""
    extra = together(span for span in _cover(state, train, length) if span not in claim.track)
    if any(state.ledger.over(extra)):
        return claim, Overran(Closure(train.number, f"{train.place}, with a length of {length} m", extra))
    return evolve(claim, track=together(claim.track, extra)), None


def _cover(state: State, train: Train, length: int) -> Track:
    if train.down is None:
        return together(either_side(state.territory, train.place, length, None))
    back = Leg(train.place.span, not train.down)
    return together(
        reach(state.territory, back, back.entry if train.place.metre is None else train.place.metre, length)
    )


def _regrow(state: State, train: Train, claim: Claim, overran: Overran | None) -> Ruling:
    if train.rear:
        yield RearRecorded(train.number, None)
    if overran:
        yield overran
        return
    grown = (span for span in claim.track if span not in state.track_of(train.number))
    yield TrainLocated(train.number, train.place, together(train.under, grown), train.down)
    yield ClaimEnded(train.number)
    yield ClaimAdmitted(claim, state.ledger.sharing(train.number))
