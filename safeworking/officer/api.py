"""The public Python API."""

from collections.abc import Iterable
from os import PathLike
from typing import Self

from safeworking.desk.deciding import published
from safeworking.desk.engine import Engine
from safeworking.desk.live import live_authorities, live_trains
from safeworking.desk.values import Alarm, Answer, Authority, Train
from safeworking.errors import JournalError
from safeworking.officer.post import Post
from safeworking.rules.alarms import standing_alarms
from safeworking.territory.loading import DEFAULT, load_survey

StrPath = str | PathLike[str]


class Desk:
    """A live authority desk.

    `journal` is the file or postgresql:// URL that keeps the record. It is made if need be; with None,
    the record lasts only as long as the desk. `territory` is a built-in name or a file. A new journal defaults to
    central-west, and an existing one brings its own. `officer` is recorded with every command, and
    defaults to whoever made this desk's last entry. `areas` are the control areas that this desk controls.

    Raises InputError for a bad territory, and JournalError for a journal that cannot be used.
    """

    def __init__(
        self,
        journal: StrPath | None = None,
        *,
        territory: StrPath | None = None,
        officer: str | None = None,
        areas: Iterable[str] = (),
    ) -> None:
        self._engine = open_engine(journal, territory, officer, [areas] if isinstance(areas, str) else areas)
        self._post = Post(self._engine)

    def execute(self, line: str) -> Answer:
        """Take any line that a console takes, and answer once it is committed. A refusal is not an exception."""
        return self._post.answer(line)

    def status(self, id: str) -> str | None:
        """The state of a live or ended authority, or None if there never was one."""
        return self._engine.status(id.upper())

    def authorities(self) -> tuple[Authority, ...]:
        """The live authorities."""
        return live_authorities(self._engine.refresh())

    def trains(self) -> tuple[Train, ...]:
        """The trains in the territory."""
        return live_trains(self._engine.refresh())

    def alarms(self) -> tuple[Alarm, ...]:
        """The alarms that stand now, including any that time has brought since the last command."""
        self._engine.tick()
        return published(standing_alarms(self._engine.state))

    def close(self) -> None:
        self._engine.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def open_engine(
    journal: StrPath | None, territory: StrPath | None, officer: str | None, areas: Iterable[str] = ()
) -> Engine:
    survey, _ = load_survey(DEFAULT if territory is None else territory)
    engine = Engine(journal, survey, officer, areas=areas)
    recorded = engine.state.territory.survey
    if territory is not None and recorded != survey:
        engine.close()
        raise JournalError(
            f"{engine.journal.name}: records the territory '{recorded.name}', which differs from {territory}. "
            "Leave out the territory to carry on with this journal, or name a new journal. "
            "If it is a revision, use: safeworking territory adopt."
        )
    return engine
