"""The board: everything that is live."""

from collections.abc import Iterator
from datetime import datetime

from rich.console import RenderableType

from safeworking.console.answers import draw_alarm
from safeworking.console.style import ALARM, COMMAND, plain, table
from safeworking.desk.engine import published
from safeworking.language.forms import deadline
from safeworking.language.prompts import next_steps
from safeworking.rules.alarms import standing_alarms
from safeworking.rules.state import Occupancy, Order, State, Train
from safeworking.territory.places import km_of


def draw_board(state: State, now: datetime, width: int) -> Iterator[RenderableType]:
    if not (state.trains or state.authorities):
        yield plain("No trains and no authorities.")
    if state.authorities:
        rows = table("Authorities", "No.", "For", "State", "Limits", "Next")
        for each in state.authorities:
            step = " or ".join(dict.fromkeys(line.split()[0] for line in next_steps(state, each)))
            cells = (each.party, each.status, _terms(state, each, now))
            rows.add_row(plain(each.id, "bold"), *map(plain, cells), plain(step, COMMAND))
        yield from (rows, "")
    if state.trains:
        rows = table("Trains", "Train", "Loco", "Length", "Last reported", "Holds")
        for train in state.trains.values():
            rows.add_row(
                plain(train.number, "bold"),
                plain(train.loco),
                plain(f"{train.length} m"),
                plain(_whereabouts(state, train), ALARM if train.disabled else ""),
                plain(_holding(state, train)),
            )
        yield from (rows, "")
    if state.restrictions:
        rows = table("Speed restrictions", "No.", "Speed", "Limits", "Reason")
        for tsr in state.restrictions.values():
            rows.add_row(*map(plain, (tsr.id, f"{tsr.speed} km/h", tsr.limits, tsr.reason)))
        yield from (rows, "")
    yield from (draw_alarm(alarm, width) for alarm in published(standing_alarms(state)))


def _terms(state: State, authority: Order | Occupancy, now: datetime) -> str:
    terms = [str(authority.limits), *(f"with {id}" for id in authority.joined)]
    if isinstance(authority, Order):
        terms += [f"assisting {number}" for number in authority.assisting]
    else:
        terms += [f"behind {authority.behind.train}"] if authority.behind else []
        terms += [f"around {number}" for number in authority.around]
        terms.append(f"until {deadline(state, authority, now)}")
    return ", ".join(terms)


def _whereabouts(state: State, train: Train) -> str:
    words = [f"DISABLED at {train.place}" if train.disabled else str(train.place)]
    if train.rear and state.order_of(train.number):
        words.append(f"rear past {km_of(state.territory, train.rear.leg.span, train.rear.metre)}")
    words += [f"OVERRUN at {closure.place}" for closure in state.closures if closure.train == train.number]
    return "; ".join(words)


def _holding(state: State, train: Train) -> str:
    if order := state.order_of(train.number):
        return f"{order.id}: {state.territory.describe(state.track_of(order.id))}"
    return ("reserved: " if train.disabled else "") + state.territory.describe(state.track_of(train.number))
