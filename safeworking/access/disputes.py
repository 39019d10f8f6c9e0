"""Complaints that a controller did not follow the rules (WAGR 7)."""

from datetime import date, timedelta

from safeworking.access.office import Office
from safeworking.access.records import Dispute, Reply
from safeworking.control.records import Decision, Reason, running_book
from safeworking.desk.paperwork import Filing
from safeworking.errors import InputError
from safeworking.text import excerpt, fold

_REPLY_WITHIN = timedelta(days=10)


def reply_due(dispute: Dispute) -> date:
    return dispute.received + _REPLY_WITHIN


def lodge(office: Office, operator: str, order: str, complaint: str) -> str:
    if not (operator.strip() and complaint.strip()):
        raise InputError("A dispute needs its operator, and what is complained of.")

    def compose() -> Filing[object]:
        if (register := office.operators()) and fold(operator) not in register:
            raise InputError(f"{excerpt(operator)} is not among the operators on file.")
        id = f"DIS{len(office.book.of(Dispute)) + 1}"
        made = Dispute(id, office.today, operator, order, _decision(office, order), complaint)
        return Filing([made], f"{id} is recorded. Reply in writing by {reply_due(made)}. {made.decision}", id)

    return office.file(f"access dispute {order}", compose)


def reply(office: Office, id: str, text: str) -> str:
    def compose() -> Filing[object]:
        if (dispute := next((each for each in office.book.of(Dispute) if each.id == id), None)) is None:
            raise InputError(f"There is no dispute {excerpt(id)}.")
        if not text.strip() or office.today < dispute.received:
            raise InputError(f"A reply needs the outcome, and a date no earlier than {dispute.received}.")
        if any(each.id == id for each in office.book.of(Reply)):
            raise InputError(f"{id} has already been answered.")
        late = f" LATE: it was due by {reply_due(dispute)}." * (office.today > reply_due(dispute))
        return Filing([Reply(id, office.today, text)], f"The reply to {id} is recorded.{late}", id)

    return office.file(f"access reply {id}", compose)


def _decision(office: Office, order: str) -> str:
    if not office.state.was_used(order):
        raise InputError(f"There is no authority {excerpt(order)}. Find the one complained of with: safeworking log")
    book = running_book(office.journal)
    said = [
        f"{order} sent {d.first} ahead of {d.held}, to hold it for {d.minutes} minutes, "
        f"{'departing from' if d.departs else 'within'} the rules. {d.ruling}"
        for d in book.of(Decision)
        if d.order == order
    ]
    said += (f"Reason given: {each.text}" for each in book.of(Reason) if each.order == order)
    return " ".join(said) or f"No conflict was on record when {order} was compiled."
