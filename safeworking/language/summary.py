"""The state of the railway in words, for the board and for the next NCO."""

from collections.abc import Iterator
from datetime import datetime

from safeworking.language.forms import HANDOVER, Field, deadline
from safeworking.rules.alarms import standing_alarms
from safeworking.rules.procedure.control_areas import awaited
from safeworking.rules.records.authorities import Occupancy, Order, has_released_its_pilot
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Condition, Status
from safeworking.rules.records.state import State
from safeworking.territory.places import km_of
from safeworking.text import listed


def desk_summary(state: State, incoming: str, now: datetime) -> list[Field]:
    return [Field(HANDOVER, f"to {incoming}, at {state.clock(now)}"), *railway_summary(state, now)]


def railway_summary(state: State, now: datetime) -> list[Field]:
    groups = {
        "Alarms": [f"{alarm.rule.code}: {alarm.cause}" for alarm in standing_alarms(state)],
        "Authorities": [
            f"{each.id} for {each.party}, {each.status}: {'; '.join([terms(state, each, now), *notes(each)])}"
            for each in state.authorities
        ],
        "Trains": [f"{train.number}: {whereabouts(state, train)}" for train in state.trains.values()],
        "Blocks": [f"{block.id}: {block.limits}: {block.reason}" for block in state.blocks.values()],
        "Restrictions": [f"{each.id}: {each}" for each in state.restrictions.values()],
    }
    return [Field(label, line) for label, lines in groups.items() for line in lines or ["none"]]


def terms(state: State, authority: Order | Occupancy, now: datetime) -> str:
    words = [
        str(authority.limits),
        *(f"with {id}" for id in authority.joined),
        *(f"over {id}" for id in authority.over),
    ]
    if isinstance(authority, Order):
        words += [f"after {authority.after}"] * bool(authority.after)
        words += [f"{'coupling to' if authority.yard else 'assisting'} {number}" for number in authority.assisting]
        words += ["not returning"] * has_released_its_pilot(authority)
    else:
        words += [f"behind {authority.behind.train}"] if authority.behind else []
        words += [f"around {number}" for number in authority.around]
        words.append(f"until {deadline(state, authority, now)}")
    if authority.status is Status.COMPILED and len(state.territory.areas_of(state.track_of(authority.id))) > 1:
        words += [f"not yet agreed by {listed(waiting)}"] if (waiting := awaited(state, authority, ())) else []
    words += [f"being handed to {authority.relief.name}"] if authority.relief else []
    return ", ".join(words)


def notes(authority: Order | Occupancy) -> Iterator[str]:
    """What its holder has reported since it came into force."""
    if isinstance(authority, Occupancy):
        for each in authority.protection:
            yield f"{'absolute signal' if each.absolute else 'track signals'} at {each.at}, {each.distance} m out"
        yield from [f"adjacent lines: {authority.adjacent}"] * bool(authority.adjacent)
        yield from [f"{authority.holder} holds it until the relief reads back"] * bool(authority.relief)
        yield from [f"progress: {authority.progress}"] * bool(authority.progress)


def whereabouts(state: State, train: Train) -> str:
    prefix = {Condition.FIT: "", Condition.VEHICLES: "left standing near "}.get(train.condition, "DISABLED at ")
    words = [f"{prefix}{train.place}"]
    if train.doubt and not state.order_of(train.number):
        words.append(f"may have been moved, within {state.territory.describe(train.under)}")
    elif train.doubt is not None and train.loco and not state.order_of(train.number):
        words.append(f"could be anywhere on {state.territory.describe(train.under)}")
    if train.rear and state.order_of(train.number):
        words.append(f"rear past {km_of(state.territory, train.rear.leg.span, train.rear.metre)}")
    words += [f"OVERRUN at {closure.place}" for closure in state.closures if closure.train == train.number]
    return "; ".join(words)
