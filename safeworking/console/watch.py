"""What reaches a desk unasked: alarms, other desks' work, and news of the journal itself."""

import time
from collections.abc import Iterator

from attrs import define
from rich.text import Text

from safeworking.console.record import who
from safeworking.console.style import ALARM, COMMAND, GOOD, QUIET, plain
from safeworking.desk.engine import Engine
from safeworking.desk.values import Alarm
from safeworking.errors import JournalError
from safeworking.journal.entry import Entry
from safeworking.rules.alarms import standing_alarms
from safeworking.rules.procedure.control_areas import agreeing
from safeworking.rules.records.lifecycle import Status
from safeworking.text import listed

WATCH_SECONDS = 0.25
# Trying a dead server can itself take seconds, which the officer needs for typing.
_RETRY_SECONDS = 3


@define
class Watch:
    engine: Engine
    # While the journal is out of reach, the board may be out of date.
    lost: bool = False
    _retry_at: float = 0

    def look(self) -> tuple[list[Text], tuple[Alarm, ...], bool]:
        """What to tell the officer, the alarms that time has raised, and whether to ring."""
        if time.monotonic() < self._retry_at:
            return [], (), False
        was_lost = self.lost
        try:
            raised = self.engine.tick()
        except JournalError as error:
            self.lost, self._retry_at = True, time.monotonic() + _RETRY_SECONDS
            return [plain(f"{error} The board may be out of date.", ALARM)] * (not was_lost), (), not was_lost
        self.lost = False
        told = [plain("The journal is working again.", GOOD)] * was_lost
        told += [plain(notice, ALARM)] if (notice := self.engine.settled_late()) else []
        news = [line for entry in self.engine.news() for line in self._told_of(entry)]
        return [*told, *news], raised, bool(raised or notice) or any(line.style in (ALARM, COMMAND) for line in news)

    def _told_of(self, entry: Entry) -> Iterator[Text]:
        state = self.engine.state
        alarmed = any(f"{alarm.rule.code}: " in entry.message for alarm in standing_alarms(state))
        yield plain(f"{who(entry)}: {entry.message}", ALARM if alarmed else QUIET)
        if entry.line.startswith("adopt ") and (gone := set(self.engine.areas) - set(state.territory.areas)):
            yield plain(
                f"There is no longer an area called {listed(sorted(gone))}. Reopen the desk with --area.", ALARM
            )
        live = state.live(entry.subject or "")
        if live and live.status is Status.COMPILED and agreeing(state, live, self.engine.areas):
            yield plain(f"{live.id} reaches into your area. To allow it: agree {live.id}", COMMAND)
