"""Incidents, and the delays, notifications and suspensions that follow (QR 4.5, WAGR 6.2 and 6.3)."""

from collections.abc import Iterator, Mapping
from datetime import timedelta

from attrs import evolve, frozen

from safeworking.access.office import Office
from safeworking.access.records import Incident
from safeworking.control.plan.changes import Window
from safeworking.control.plan.clashes import clashes
from safeworking.control.plan.paths import TrainPath, day_of
from safeworking.control.records import RUNNING, SUSPENSIONS, Delay, Suspension, suspensions_book, suspensions_in
from safeworking.desk.paperwork import Filing
from safeworking.errors import InputError
from safeworking.text import did_you_mean, excerpt, listed

# With no estimate of its end, operators are told of an incident if they run within this long.
_UNKNOWN_DURATION = 4 * 3600
RECOVERY_OPTIONS = (
    "Reduce its loading",
    "Continue at reduced speed",
    "Continue behind another locomotive",
    "Amalgamate it with another service",
)


@frozen
class Notification:
    path: TrainPath
    # When it is now expected to leave the network, if that can be told.
    exits: int | None


def record(office: Office, incident: Incident, delays: Mapping[str, int]) -> tuple[str, Incident]:
    made = []

    def compose() -> Filing[object]:
        made.append(numbered := evolve(incident, id=f"INC{len(office.book.of(Incident)) + 1}"))
        put_down = _delays(office, numbered, delays)
        said = f"{numbered.id} is recorded ({numbered.cause}): {numbered.description.rstrip('.')}."
        return Filing([numbered], " ".join([said, *_told(put_down)]), numbered.id, {RUNNING: put_down})

    return office.file("access incident", compose), made[0]


def attribute(office: Office, id: str, delays: Mapping[str, int]) -> str:
    def compose() -> Filing[object]:
        put_down = _delays(office, find_incident(office, id), delays)
        return Filing([], " ".join(_told(put_down)), id.upper(), {RUNNING: put_down})

    return office.file(f"access delay {id}", compose)


def find_incident(office: Office, id: str) -> Incident:
    known = {each.id: each for each in office.book.of(Incident)}
    if id.upper() not in known:
        raise InputError(f"There is no incident {excerpt(id)}. {did_you_mean(id, known)}".strip())
    return known[id.upper()]


def notifications(office: Office, incident: Incident) -> Iterator[Notification]:
    """Each path through its place while it lasts, and the failed train's."""
    window = Window(
        incident.id, incident.start, incident.end, incident.at, incident.until or incident.at + _UNKNOWN_DURATION
    )
    paths = _paths_around(office, incident)
    found = {each.paths[0]: each.at for each in clashes(office.territory, paths, [window]) if each.kind == "possession"}
    if incident.failed and (failed := _path_of(paths, incident.failed, incident.at)):
        found.setdefault(failed, incident.at)
    for path, reaches in found.items():
        yield Notification(path, incident.until and path.end + incident.until - reaches)


def suspend(office: Office, incident: str, by: str, reason: str) -> str:
    if not (by.strip() and reason.strip()):
        raise InputError("A suspension needs the manager who authorised it, and a reason.")

    def compose() -> Filing[object]:
        earlier = suspensions_in(suspensions_book(office.journal))
        if standing := next((each for each in earlier if each.end is None), None):
            raise InputError(f"The priority rules are already suspended, by {standing.name}.")
        made = Suspension(f"SUS{len(earlier) + 1}", office.now, by, reason, find_incident(office, incident).id)
        said = f"{made.name}: {by} has suspended the priority rules. Every safeworking rule still applies."
        return Filing([], said, made.name, {SUSPENSIONS: [made]})

    return office.file(f"access suspend {incident}", compose)


def resume(office: Office) -> str:
    def compose() -> Filing[object]:
        standing = next((each for each in suspensions_in(suspensions_book(office.journal)) if each.end is None), None)
        if standing is None or office.now < standing.start:
            raise InputError("The priority rules are not suspended at that time.")
        said = f"{standing.name} has ended, and the priority rules apply again."
        return Filing([], said, standing.name, {SUSPENSIONS: [evolve(standing, end=office.now)]})

    return office.file("access resume", compose)


def _delays(office: Office, incident: Incident, minutes: Mapping[str, int]) -> list[Delay]:
    paths = _paths_around(office, incident)
    found = {train: _path_of(paths, train, incident.at) for train in minutes}
    if unknown := [train for train, path in found.items() if path is None]:
        raise InputError(f"Train {listed(unknown)} has no path around that time, so no delay can be put down to it.")
    return [
        Delay(train, path.day, minutes[train], incident.cause, incident.id) for train, path in found.items() if path
    ]


def _told(delays: list[Delay]) -> Iterator[str]:
    return (f"{each.minutes} minutes of delay to {each.train} are put down to {each.incident}." for each in delays)


def _paths_around(office: Office, incident: Incident) -> list[TrainPath]:
    day = day_of(incident.at, office.territory.zone)
    days = (
        day + timedelta(offset) for offset in range(-1, 2 + ((incident.until or incident.at) - incident.at) // 86_400)
    )
    return [path for each in days for path in office.plan(each).paths if path.day == each]


def _path_of(paths: list[TrainPath], train: str, at: int) -> TrainPath | None:
    own = (path for path in paths if path.train == train)
    return min(own, key=lambda path: max(0, path.start - at, at - path.end), default=None)
