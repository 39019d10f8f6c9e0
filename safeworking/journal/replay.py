"""The railway as some number of entries leave it."""

from collections.abc import Mapping
from datetime import datetime

from attrs import frozen

from safeworking.journal.entry import TERRITORY, Entry, Head, read_events, read_survey
from safeworking.journal.store import Journal
from safeworking.rules.apply import apply_all
from safeworking.rules.events import Event
from safeworking.rules.records.state import State
from safeworking.territory.layout import lay_out


@frozen
class Replay:
    head: Head
    state: State
    # Who made the last entry at each desk.
    officers: Mapping[str, str]

    def after(self, head: Head, entry: Entry, state: State) -> "Replay":
        same = entry.topic or self.officers.get(entry.desk) == entry.officer
        return Replay(head, state, self.officers if same else {**self.officers, entry.desk: entry.officer})


def beginning(journal: Journal) -> Replay:
    for head, entry in journal.read(Head(), until=1):
        try:
            if entry.outcome == TERRITORY:
                return Replay(head, State(lay_out(read_survey(entry.body))), {entry.desk: entry.officer})
        except Exception as error:
            raise journal.damaged(f"its territory cannot be read: {error!r}") from error
    raise journal.damaged("it holds no territory")


def step(journal: Journal, replay: Replay, head: Head, entry: Entry) -> tuple[Replay, tuple[Event, ...]]:
    try:
        datetime.fromisoformat(entry.at)
        events = () if entry.topic else tuple(read_events(entry.body))
        return replay.after(head, entry, apply_all(replay.state, events)), events
    except Exception as error:
        raise journal.damaged(f"entry {head.number} cannot be replayed: {error!r}") from error
