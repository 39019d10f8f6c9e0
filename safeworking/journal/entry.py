"""One entry of the journal, and how its contents are written as JSON."""

import hashlib
import json
from collections.abc import Iterable
from datetime import datetime

from attrs import astuple, frozen
from cattrs.preconf.json import make_converter

from safeworking.rules.events import KINDS, Event
from safeworking.territory.survey import Survey

ACCEPTED = "accepted"
OVERRIDE = "OVERRIDE"
TERRITORY = "territory"

_CONVERTER = make_converter(omit_if_default=True, forbid_extra_keys=True, detailed_validation=False)
_EVENTS = {event.__name__: event for event in KINDS}


@frozen
class Entry:
    at: str
    officer: str
    line: str
    # ACCEPTED, OVERRIDE, TERRITORY, or the code of a refusal.
    outcome: str
    message: str
    # The authority concerned, and its state afterwards.
    subject: str | None = None
    status: str | None = None
    body: str = "[]"

    def digest(self, number: int, previous: str) -> str:
        """Each digest covers the one before, so a changed or missing entry shows."""
        return hashlib.sha256(json.dumps([previous, number, *astuple(self)]).encode()).hexdigest()


def stamp(moment: datetime) -> str:
    return moment.isoformat(timespec="seconds")


def write_events(events: Iterable[Event]) -> str:
    return _dump([{type(event).__name__: _CONVERTER.unstructure(event)} for event in events])


def read_events(body: str) -> list[Event]:
    tagged = json.loads(body)
    return [_CONVERTER.structure(fields, _EVENTS[name]) for event in tagged for name, fields in event.items()]


def write_survey(survey: Survey) -> str:
    return _dump(_CONVERTER.unstructure(survey))


def read_survey(body: str) -> Survey:
    return _CONVERTER.structure(json.loads(body), Survey)


def _dump(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))
