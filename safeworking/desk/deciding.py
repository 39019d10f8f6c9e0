"""From a line to a decision: the answer, the events and the state that they lead to. Nothing is committed here."""

from collections.abc import Callable, Iterable
from datetime import datetime

from attrs import evolve, frozen

from safeworking.desk import codes
from safeworking.desk.narration import narrate, subject
from safeworking.desk.values import Alarm, Answer
from safeworking.language.forms import form
from safeworking.language.parser import parse
from safeworking.language.prompts import next_steps
from safeworking.language.speech import dictation
from safeworking.language.summary import desk_summary
from safeworking.language.words import MAX_LINE, Unreadable, Word, split
from safeworking.rules import alarms
from safeworking.rules.apply import apply_all
from safeworking.rules.commands import Command, HandOver, Issue, OfferDesk, Override
from safeworking.rules.decide import decide
from safeworking.rules.events import Event, Overran
from safeworking.rules.procedure.issuing import codes_needed
from safeworking.rules.procedure.lost_codes import noted
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal

SYNTAX = "SYNTAX"
FAULT = "FAULT"

# Only the verifier gives any but `decide`, to see what happens without a rule.
Kernel = Callable[[State, Command], Refusal | tuple[Event, ...]]


@frozen
class Decision:
    answer: Answer
    state: State
    events: tuple[Event, ...] = ()


def published(raised: Iterable[alarms.Alarm]) -> tuple[Alarm, ...]:
    return tuple(
        Alarm(code=a.rule.code, message=f"{a.cause} {a.advice}", rule=a.rule.id, parties=a.parties, place=a.place)
        for a in raised
    )


def decide_line(
    state: State, line: str, now: datetime, officer: str, areas: tuple[str, ...] = (), kernel: Kernel | None = None
) -> tuple[Decision, str]:
    """The decision, and the line as it may be recorded."""
    words = [Word(text) for text in line[:MAX_LINE].split()]
    try:
        words = split(line)
        if not words:
            raise Unreadable("There is no command on that line. Type 'help' for the list.")
        codes.require_codes_in_place(state, words)
        decision = decide_command(state, parse(words, now, officer, areas), now, kernel)
    except Unreadable as error:
        decision = Decision(Answer(ok=False, code=SYNTAX, message=str(error)), state)
    return decision, codes.for_the_record(words, refused=not decision.answer.ok)


def decide_command(state: State, command: Command, now: datetime, kernel: Kernel | None = None) -> Decision:
    try:
        drawn = codes.draw(codes_needed(state, command))
        if isinstance(command, Issue | HandOver | Override):
            command = evolve(command, seals={name: codes.seal(code) for name, code in drawn.items()})
        outcome = (kernel or decide)(state, command)
        if isinstance(outcome, Refusal):
            return _refused(state, command, outcome)
        return _accepted(state, command, outcome, drawn, now)
    except Exception as error:  # a fault in a rule must grant nothing, and must not stop the desk
        message = f"The desk could not decide this, so nothing has changed: {error!r}. Please report it."
        return Decision(Answer(ok=False, code=FAULT, message=message), state)


def _refused(state: State, command: Command, refusal: Refusal) -> Decision:
    id, status = subject(state, (), getattr(command, "id", None))
    events = tuple(noted(refusal))
    after = apply_all(state, events)
    answer = Answer(
        ok=False,
        message=f"{refusal.cause} {refusal.advice}",
        id=id,
        state=status and status.value,
        code=refusal.code,
        rule=refusal.rule.id,
        parties=refusal.parties,
        place=refusal.place,
        alarms=published(alarms.raised_by(after, events)),
    )
    return Decision(answer, after, events)


def _accepted(
    state: State, command: Command, events: tuple[Event, ...], drawn: dict[str, str], now: datetime
) -> Decision:
    id, status = subject(state, events, getattr(command, "id", None))
    after = apply_all(state, events)
    live = after.live(id or "") or after.order_of(getattr(command, "train", ""))
    overran = any(isinstance(event, Overran) for event in events)
    dictated = form(after, live, drawn, now) if live and isinstance(command, Issue | HandOver | Override) else []
    shown = desk_summary(after, command.to, now) if isinstance(command, OfferDesk) else dictated
    answer = Answer(
        ok=True,
        message=narrate(state, after, events, now),
        id=id,
        state=status and status.value,
        next=tuple(next_steps(after, live)) if live and not overran else (),
        alarms=published(alarms.raised_by(after, events)),
        codes=drawn,
        form=tuple((str(field.label), field.value) for field in shown),
        dictation=tuple(dictation(dictated, read_back=not isinstance(command, Override))) if dictated else (),
    )
    return Decision(answer, after, events)
