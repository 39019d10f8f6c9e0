"""The board: everything that is live."""

from collections.abc import Iterator
from datetime import datetime

from rich.console import RenderableType

from safeworking.console.answers import draw_alarm
from safeworking.console.style import ALARM, COMMAND, plain, table
from safeworking.desk.deciding import published
from safeworking.language.prompts import next_steps
from safeworking.language.summary import terms, whereabouts
from safeworking.rules.alarms import standing_alarms
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import Condition
from safeworking.rules.records.state import State


def draw_board(state: State, now: datetime, width: int) -> Iterator[RenderableType]:
    if not (state.trains or state.authorities):
        yield plain("No trains and no authorities.")
    if state.authorities:
        rows = table("Authorities", "No.", "For", "State", "Limits", "Next")
        for each in state.authorities:
            step = " or ".join(dict.fromkeys(line.split()[0] for line in next_steps(state, each)))
            cells = (each.party, each.status, terms(state, each, now))
            rows.add_row(plain(each.id, "bold"), *map(plain, cells), plain(step, COMMAND))
        yield from (rows, "")
    if state.trains:
        rows = table("Trains", "Train", "Loco", "Length", "Last reported", "Holds")
        for train in state.trains.values():
            rows.add_row(
                plain(train.number, "bold"),
                plain(train.loco),
                plain(f"{train.length} m" if train.length else "?"),
                plain(whereabouts(state, train), ALARM if train.disabled else ""),
                plain(_holding(state, train)),
            )
        yield from (rows, "")
    if state.restrictions or state.blocks:
        rows = table("Blocks, restrictions and conditions", "No.", "Speed", "Limits", "Reason")
        for block in state.blocks.values():
            rows.add_row(*map(plain, (block.id, "blocked", block.limits, block.reason)))
        for tsr in state.restrictions.values():
            rows.add_row(*map(plain, (tsr.id, f"{tsr.speed} km/h" if tsr.speed else "", tsr.limits, tsr.reason)))
        yield from (rows, "")
    for offer in state.offers.values():
        yield plain(f"{offer.outgoing} has offered the desk to {offer.incoming}, who has yet to accept it.")
    yield from (draw_alarm(alarm, width) for alarm in published(standing_alarms(state)))


def _holding(state: State, train: Train) -> str:
    if orders := state.orders_of(train.number):
        return "; ".join(f"{order.id}: {state.territory.describe(state.track_of(order.id))}" for order in orders)
    reserved = "reserved: " * (train.condition is Condition.RESERVED)
    return reserved + state.territory.describe(state.track_of(train.number))
