"""Checking a whole journal: the chain, the replay, and the invariants after every entry."""

from collections.abc import Callable, Iterator

from attrs import define, evolve

from safeworking.errors import DamagedJournalError
from safeworking.journal import snapshots
from safeworking.journal.entry import ACCEPTED, OVERRIDE, Entry, Head
from safeworking.journal.replay import Replay, beginning, step
from safeworking.journal.store import Journal
from safeworking.rules import events as e
from safeworking.rules.records.lifecycle import LIVE
from safeworking.rules.records.state import State
from safeworking.verification.checks.neighbourhood import changed_part
from safeworking.verification.checks.states import shared, state_breaches, unagreed
from safeworking.verification.claims import Breach, SafetyClaim


@define
class Audit:
    # The last entry that was found sound.
    head: Head
    fault: str | None = None
    refusals: int = 0
    overrides: int = 0
    # The number of the entry that has the digest noted earlier.
    noted_at: int | None = None


def audit(journal: Journal, noted: str | None = None, progress: Callable[[int], None] = lambda _: None) -> Audit:
    """Stops at the first fault, since what follows it cannot be trusted. Entries made meanwhile are left out."""
    found = Audit(Head())
    try:
        _walk(journal, found, noted, progress)
        journal.check_storage()
        if noted and found.noted_at is None:
            raise journal.damaged("no entry has the digest noted. It was cut short or rewritten, or is another journal")
    except DamagedJournalError as error:
        found.fault = str(error)
    return found


def _walk(journal: Journal, found: Audit, noted: str | None, progress: Callable[[int], None]) -> None:
    replay, last = beginning(journal), journal.head()
    found.head, found.noted_at = replay.head, 1 if replay.head.digest == noted else None
    snapshot = snapshots.next_number(journal, 0)
    for head, entry in journal.read(replay.head, last.number):
        after, events = step(journal, replay, head, entry)
        if breach := next(_breaches(replay.state, entry, events, after.state), None):
            raise journal.damaged(f"entry {head.number} breaks the claim '{breach.claim.id}': {breach.detail[:-1]}")
        if snapshot is not None and snapshot <= head.number:
            _compare(journal, snapshot, after)
            snapshot = snapshots.next_number(journal, head.number)
        replay, found.head = after, head
        found.refusals += entry.outcome not in (ACCEPTED, OVERRIDE)
        found.overrides += entry.outcome == OVERRIDE
        found.noted_at = head.number if head.digest == noted else found.noted_at
        progress(head.number)
    if found.head != last:
        raise journal.damaged(f"entry {found.head.number + 1} is missing or altered")
    snapshots.latest(journal)  # one from beyond the end shows that entries were cut off


def _compare(journal: Journal, number: int, replay: Replay) -> None:
    if any(stored != replay for stored in snapshots.stored_at(journal, number)):
        raise journal.damaged(f"the snapshot at entry {number} is not what the entries give. Delete the snapshots")


def _breaches(before: State, entry: Entry, events: tuple[e.Event, ...], after: State) -> Iterator[Breach]:
    """Replay itself holds each authority to its lifecycle, so nothing is in force without a read-back."""
    if entry.outcome not in (ACCEPTED, OVERRIDE) and evolve(after, wrong_codes=before.wrong_codes) != before:
        yield Breach(SafetyClaim.REFUSAL_INERT, "A refusal changed the railway.")
    live = after.live(entry.subject or "")
    if entry.status and (live.status != entry.status if live else entry.status in LIVE):
        yield Breach(SafetyClaim.REPLAY, f"It calls {entry.subject} {entry.status}, which its events do not bear out.")
    closed = tuple(span for closure in before.closures for span in closure.track)
    for event in events:
        if isinstance(event, e.OrderCompiled | e.OccupancyCompiled):
            made = event.order if isinstance(event, e.OrderCompiled) else event.occupancy
            if made.status != "compiled" or before.was_used(made.id):
                yield Breach(SafetyClaim.READ_BACK, f"{made.id} did not begin as a new, compiled authority.")
        if isinstance(event, e.Advanced) and (authority := after.live(event.id)):
            if event.trigger != "readback" and shared(after.track_of(event.id), closed):
                yield Breach(SafetyClaim.CLOSED, f"{event.id} became {authority.status} over closed track.")
            if event.trigger == "issue" and after.territory.areas:
                yield from unagreed(after, authority)
    if after.territory is not before.territory:
        yield from _disturbed(before, after)
    if events:
        yield from state_breaches(changed_part(before, after))


def _disturbed(before: State, after: State) -> Iterator[Breach]:
    for claim in before.ledger.claims.values():
        was, now = (
            {(s, x.name) for s, x in each.territory.elements.items() if shared([s], claim.track)}
            for each in (before, after)
        )
        if was != now:
            yield Breach(SafetyClaim.HELD, f"The revised territory alters track that {claim.holder} held.")
