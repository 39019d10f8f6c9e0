"""Entering a train in the territory, changing its particulars, and removing it."""

from attrs import evolve

from safeworking.rules.catalogue import Rule
from safeworking.rules.commands import AmendTrain, EnterTrain, RemoveTrain
from safeworking.rules.events import (
    ClaimAdmitted,
    ClaimEnded,
    ClaimPassed,
    Overran,
    RearRecorded,
    Ruling,
    TrainChanged,
)
from safeworking.rules.procedure.declarations import require_complete
from safeworking.rules.records.authorities import kept_to
from safeworking.rules.records.bodies import Closure, Train
from safeworking.rules.records.lengths import Length
from safeworking.rules.records.lifecycle import Condition
from safeworking.rules.records.lookup import find_crewed, find_train, holder_of, parties_to, require_no_order
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal, Refused
from safeworking.rules.track.body_claims import hold
from safeworking.rules.track.clashes import require_exclusive, require_joined_to_move, require_open, require_unassisted
from safeworking.rules.track.ledger import WORKS, Claim, Use
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.crowding import squeezed_out
from safeworking.rules.whereabouts.overruns import Overrun
from safeworking.rules.whereabouts.reading import locate
from safeworking.rules.whereabouts.track_under import way_out
from safeworking.territory.layout import Location
from safeworking.territory.places import Place, candidates
from safeworking.territory.stretches import elements_of
from safeworking.territory.track import Track, meets, together, within
from safeworking.text import listed


def enter(state: State, command: EnterTrain) -> Ruling:
    """A new train has no order to say where it is, so it must be on a road that is free for it (project design)."""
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
    entered = evidence.entered(state, number, command.length, command.loco, place)
    claim = Claim(number, Use.STANDING, elements_of(territory, entered.train.under), number)
    way_in = _throats_used(state, location, place)
    yield require_exclusive(state, claim, {})
    # Where a line ends, nothing can come in past anything. Elsewhere it may have come by the other end.
    yield _require_clear_way(state, number, way_in, "come in", tuple(Use) if len(way_in) == 1 else WORKS)
    yield require_open(state, number, together(claim.track, way_in))
    yield entered
    yield ClaimAdmitted(claim)


def amend(state: State, command: AmendTrain) -> Ruling:
    """An order names its train's number, locomotive and length, so none changes under one (project design)."""
    train = (find_crewed if command.loco or command.number else find_train)(state, command.train)
    number = command.number or train.number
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
    as_it_stands = evidence.unmoved(train)
    if command.length:
        bounded = evidence.measured(state, train, command.length)
        claim = evolve(claim, track=_track_once_measured(state, train, bounded.under))
        if command.length > train.measure.most and evidence.reaches_its_rear(state, train, bounded.under):
            yield RearRecorded(train.number, None)
        overruns = list(squeezed_out(state, train, command.length, bounded.under))
        if foul := _fouled(state, train, claim.track, bounded.under):
            overruns.append(Overran(Closure(train.number, f"{train.place}, with a length of {command.length} m", foul)))
        if overruns:
            yield from overruns
            number = train.number
        else:
            yield bounded
            yield from hold(state, train, claim.track, state.ledger.sharing(train.number))
            as_it_stands = bounded
    if command.loco and command.loco != train.loco and train.down is not None:
        yield evidence.with_another_loco(as_it_stands)
    if number != train.number:
        yield ClaimPassed((train.number,), evolve(claim, holder=number, train=number))
    yield evidence.lengthened(
        train, Length.exactly(command.length) if command.length else train.measure, number, command.loco
    )


def remove(state: State, command: RemoveTrain) -> Ruling:
    """This frees all of a train's track, so it must have left whole, by a boundary (project design)."""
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
    if location and (outward := way_out(state.territory, train.place)):
        # Workers may have gone on behind it, on its own road.
        sets_back = train.rear is None or train.rear.leg.down != outward.down
        way = together(_throats_used(state, location, train.place), [train.place.span] * sets_back)
        yield _require_clear_way(state, number, way, "leave", WORKS)
    yield require_open(state, number, (), [number])
    yield require_complete(train, command.complete)
    yield ClaimEnded(number)
    yield TrainChanged(number, "remove")


def _require_new(state: State, number: str) -> None:
    """A report must not be taken for that of another train (project design)."""
    if other := state.trains.get(number):
        cause, advice = f"Train {number} is already at {other.place}.", "Check the number, or use another."
        raise Refused(Refusal(Rule.NEW_NUMBER, cause, advice, (number,), other.place))


def _make_up(state: State, command: EnterTrain, vehicles: Train) -> Ruling:
    """The train takes over all of the vehicles' track, and is no shorter than they were (project design)."""
    number, id = command.train, vehicles.number
    if vehicles.condition is not Condition.VEHICLES:
        cause, advice = f"{id} is already a train.", f"To renumber it, enter: amend {id} number {number}."
        raise Refused(Refusal(Rule.APPLICABLE, cause, advice, (id,), vehicles.place))
    _require_new(state, number)
    found = locate(state, vehicles, command.at, Length(1, max(vehicles.measure.most, command.length)))
    if isinstance(found, Overrun):
        yield from found.events
        yield evidence.longer_than_thought(state, vehicles, command.length)
        return
    entered = evidence.made_up(state, vehicles, number, command.length, command.loco, found.place)
    track = together(state.track_of(id), elements_of(state.territory, entered.train.under))
    yield require_unassisted(state, vehicles)
    yield require_exclusive(state, Claim(id, Use.STANDING, track, id), {})
    yield require_open(state, number, track, [id])
    if command.length < vehicles.measure.least:
        cause = f"Vehicles {id} are at least {vehicles.measure.least} m long, so {number} cannot be {command.length} m."
        yield Refusal(Rule.LENGTHS_ADD_UP, cause, "Give the length of the whole train.", (number, id), found.place)
    yield ClaimEnded(id)
    yield TrainChanged(id, "couple")
    yield entered
    yield ClaimAdmitted(Claim(number, Use.STANDING, track, number))


def _throats_used(state: State, location: Location, place: Place) -> Track:
    """By a train that comes or goes at a boundary: the outer one where the line ends, and otherwise either."""
    outward = way_out(state.territory, place)
    throats = location.throats if location.entry.boundary else ()
    return tuple(each for each in throats if outward is None or each == outward.span)


def _require_clear_way(state: State, number: str, way: Track, verb: str, uses: tuple[Use, ...]) -> Refusal | None:
    """A train that comes or goes at a boundary has no order for the track that it crosses (project design)."""
    for claim in state.ledger.over(way):
        if claim.use in uses:
            place = state.territory.describe(tuple(span for span in way if meets([span], claim.track)))
            cause = f"Train {number} would {verb} through {place}, which is shared with {holder_of(state, claim)}."
            advice = f"Hold it until {claim.holder} is clear of there."
            return Refusal(Rule.CLEAR_WAY, cause, advice, (number, *parties_to(state, claim)), place)
    return None


def _track_once_measured(state: State, train: Train, under: Track) -> Track:
    """Only what it held for want of a length is freed."""
    held, territory = state.track_of(train.number), state.territory
    is_kept = state.ledger.claims[train.number].use is Use.RESERVATION
    kept = held if is_kept else set(held) - set(elements_of(territory, train.under))
    return together(kept, elements_of(territory, under))


def _fouled(state: State, train: Train, track: Track, under: Track) -> Track:
    """The extra track, if another holds any of it, or the tail is among workers who went on behind the train."""
    extra = together(set(track) - set(state.track_of(train.number)))
    shared = filter(None, map(state.occupancies.get, state.ledger.sharing(train.number)))
    behind = (toa for toa in shared if toa.behind)
    is_longer = not within(under, train.under)
    if is_longer and any(meets(under, kept_to(toa) or toa.ground) for toa in behind):
        return together(extra, elements_of(state.territory, under))
    return extra if any(state.ledger.over(extra)) else ()
