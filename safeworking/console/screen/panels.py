"""The desk's fixed panels, as text."""

from collections.abc import Iterator
from datetime import datetime

from attrs import evolve
from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from safeworking.console.answers import draw_answer
from safeworking.console.style import ALARM, COMMAND, QUIET, plain
from safeworking.desk.values import Answer
from safeworking.language.summary import terms, whereabouts
from safeworking.officer.guided.steps import steps_of
from safeworking.officer.printing import TRAINING
from safeworking.rules.alarms import standing_alarms
from safeworking.rules.procedure.control_areas import agreeing, awaited
from safeworking.rules.records.state import State
from safeworking.text import listed


def banner(state: State, title: str, officer: str, now: datetime, training: bool) -> Text:
    count = sum(1 for _ in standing_alarms(state))
    alarms = plain(f" {count} ALARM{'S' * (count > 1)} ", "bold reverse") if count else Text()
    detail = plain(f"  {title} | {officer} | {state.clock(now)}  ")
    return Text.assemble(plain(f" {TRAINING if training else 'LIVE DESK'}", "bold"), detail, alarms, no_wrap=True)


def alarm_lines(state: State, roomy: bool) -> Iterator[Text]:
    alarms = list(standing_alarms(state))
    for alarm in alarms:
        text = (plain(f"! {alarm.rule.code}: ", ALARM), plain(f"{alarm.cause} {alarm.advice}"))
        yield Text.assemble(*text, no_wrap=not roomy and len(alarms) > 1, overflow="ellipsis")


def live_table(state: State, now: datetime, roomy: bool, areas: tuple[str, ...] = ()) -> RenderableType:
    rows = Table.grid(padding=(0, 1), expand=True)
    for ratio in (None, None, None, 1, None):
        rows.add_column(
            ratio=ratio, no_wrap=not (roomy and ratio), overflow="ellipsis", max_width=None if ratio else 26
        )
    for each in state.authorities:
        step = next(steps_of(state, each))[0].partition(",")[0]
        if each.status == "in-force" and step.startswith(("record", "report the rear", "release")):
            step = "fulfil"
        if each.status == "compiled" and (others := awaited(state, each, areas)):
            step = "agree, or " * bool(agreeing(state, each, areas)) + f"await {listed(others)}"
        if each.status == "in-force" and (
            inside := [o.id for o in state.orders.values() if o.two_way and each.id in o.joined]
        ):
            step = f"await {listed(inside)}" if step == "fulfil" else step
        failed = each.id in state.orders and state.trains[each.party].disabled
        party = plain(f"{each.party} DISABLED", ALARM) if failed else plain(each.party)
        cells = (plain(each.id, "bold"), party, plain(each.status), plain(terms(state, each, now)))
        rows.add_row(*(_cut(cell) for cell in (*cells, plain(f"> {step}", COMMAND))))
    for train in (train for train in state.trains.values() if not state.order_of(train.number)):
        rows.add_row("", plain(train.number), plain("no order", QUIET), _cut(plain(whereabouts(state, train))), "")
    for offer in state.offers.values():
        words = plain(f"{offer.outgoing} has offered the desk to {offer.incoming}")
        rows.add_row("", plain("desk"), plain("offered"), _cut(words), plain("> accept (F3)", COMMAND))
    return rows if rows.row_count else plain("Nothing is on the line. Press F3, or Enter, to begin.", QUIET)


def log_lines(answer: Answer, width: int) -> Iterator[RenderableType]:
    """No form, since that may hold codes. The next step and any alarm have panels of their own."""
    yield from draw_answer(evolve(answer, form=(), dictation=(), next=(), alarms=()), width)
    for alarm in answer.alarms:
        yield Text.assemble(plain(f"ALARM {alarm.code}: ", ALARM), plain(alarm.message))


def words_to_say(line: str) -> Text:
    label, colon, words = line.partition(": ")
    return Text.assemble(plain(label + colon, "bold" if words else ""), plain(words))


def _cut(text: Text) -> Text:
    text.overflow = "ellipsis"
    return text
