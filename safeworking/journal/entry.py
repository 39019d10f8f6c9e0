"""One entry of the journal, and how its contents are written as JSON."""

import hashlib
import json
from collections.abc import Iterable
from datetime import UTC, datetime
from operator import attrgetter

from attrs import fields, frozen

from safeworking.journal.stored_names import converter
from safeworking.rules.events import KINDS, Event
from safeworking.territory.survey import Survey

ACCEPTED = "accepted"
OVERRIDE = "OVERRIDE"
TERRITORY = "territory"
# A commit was in doubt, and turned out not to have happened.
NOT_COMMITTED = "JOURNAL"

_CONVERTER = converter()
_dump = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
_EVENTS = {event.__name__: event for event in KINDS}


@frozen
class Entry:
    at: str
    officer: str
    line: str
    # One of the words above, or the code of a refusal.
    outcome: str
    message: str
    # The authority concerned, and its state afterwards.
    subject: str | None = None
    status: str | None = None
    body: str = "[]"
    # The control areas of the desk that made it.
    desk: str = ""
    # Shared by the entries of one commit, so that a desk can know its own from an identical one.
    batch: str = ""
    # What kind of paperwork this is, if it is not the desk's. Paperwork never changes who holds track.
    topic: str | None = None

    def digest(self, number: int, previous: str) -> str:
        """Each digest covers the one before, so a changed or missing entry shows."""
        return hashlib.sha256(json.dumps([previous, number, *values_of(self)]).encode()).hexdigest()


COLUMNS = tuple(field.name for field in fields(Entry))
values_of = attrgetter(*COLUMNS)


@frozen
class Head:
    """How far a reader has got."""

    number: int = 0
    digest: str = ""
    at: str = ""

    def after(self, entry: Entry) -> "Head":
        return Head(self.number + 1, entry.digest(self.number + 1, self.digest), entry.at)


def stamp(moment: datetime) -> str:
    """In UTC and of one width, so that stamps sort as text."""
    return moment.astimezone(UTC).isoformat(timespec="seconds")


def opening(survey: Survey, now: datetime, officer: str) -> list[Entry]:
    """What a new journal starts with."""
    return [Entry(stamp(now), officer, "", TERRITORY, survey.name, body=write_survey(survey))]


def write_events(events: Iterable[Event]) -> str:
    return _dump([{type(event).__name__: _CONVERTER.unstructure(event)} for event in events])


def read_events(body: str) -> list[Event]:
    tagged = json.loads(body)
    return [_CONVERTER.structure(values, _EVENTS[name]) for event in tagged for name, values in event.items()]


def write_survey(survey: Survey) -> str:
    return _dump(_CONVERTER.unstructure(survey))


def read_survey(body: str) -> Survey:
    return _CONVERTER.structure(json.loads(body), Survey)
