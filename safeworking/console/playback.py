"""A scenario, drawn step by step as the NCO would see it."""

from collections.abc import Iterator

from rich.console import Console

from safeworking.console.diagram import draw_diagram, in_use
from safeworking.console.keyboard import PROMPT
from safeworking.console.session import Session
from safeworking.console.style import QUIET, plain
from safeworking.officer.scenarios.rehearsal import Outcome, Rehearsal
from safeworking.officer.scenarios.script import Look


def play(rehearsal: Rehearsal, console: Console) -> Iterator[Outcome]:
    session = Session(rehearsal.post, console)
    before = rehearsal.engine.state
    console.rule(plain(f"Scenario {rehearsal.script.source}, on {before.territory.name}"))
    for outcome in rehearsal.run():
        session.draw(plain(f"# {remark}", QUIET) for remark in outcome.step.remarks)
        if isinstance(outcome.step.action, Look) and not outcome.exchanges:
            console.print(plain(f"{PROMPT}{outcome.step.text}", "bold"))
            session.take(outcome.step.text)
        elif not outcome.exchanges:
            console.print(plain(outcome.step.text, QUIET))
        for exchange in outcome.exchanges:
            console.print(plain(f"{PROMPT}{exchange.line}", "bold"))
            session.answer(exchange.answer)
        state = rehearsal.engine.state
        if (state.ledger, state.closures) != (before.ledger, before.closures) and state.ledger.claims:
            session.draw(["", *draw_diagram(state, console.width, in_use(state))])
        console.print()
        before = state
        yield outcome
