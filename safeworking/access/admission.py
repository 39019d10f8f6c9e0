"""Admitting a train: notice of its consist (RIC 5.4), and the prerequisites (WAGR 5)."""

from collections.abc import Iterator
from datetime import date

from attrs import evolve, frozen

from safeworking.access.office import Office
from safeworking.access.records import Consist, Operator
from safeworking.control.plan.clashes import clashes
from safeworking.control.records import RUNNING, Particulars
from safeworking.desk.paperwork import Filing
from safeworking.errors import InputError
from safeworking.territory.places import PlaceError, find_location
from safeworking.text import fold, listed

NOTICE_MINUTES = 30


@frozen
class Prerequisite:
    clause: str
    requirement: str
    # None if no operators are on file, so that it cannot be checked.
    met: bool | None


def prerequisites(office: Office, operator: str, day: date, has_consist: bool) -> list[Prerequisite]:
    register = office.operators()
    known = register.get(fold(operator), Operator(operator))
    checks = {
        ("a", "Current accreditation"): (known.accredited_until or date.min) >= day,
        ("b", "An Access Agreement whose terms are met"): (known.agreement_until or date.min) >= day,
        ("c", "Rollingstock that meets the specifications"): known.rollingstock,
        ("d", "An agreed Interface Coordination Plan"): known.interface_plan,
    }
    found = [Prerequisite(*named, met if register else None) for named, met in checks.items()]
    return [*found, Prerequisite("e", "A train manifest", has_consist)]


def latest_consist(office: Office, train: str, day: date) -> Consist | None:
    return next((each for each in reversed(office.book.of(Consist)) if (each.train, each.day) == (train, day)), None)


def file_consist(office: Office, consist: Consist, revised_at: str | None, line: str) -> str:
    try:
        place = find_location(office.territory, revised_at).name if revised_at else ""
    except PlaceError as error:
        raise InputError(f"--revised-at: {error.cause}") from None

    def compose() -> Filing[object]:
        earlier = latest_consist(office, consist.train, consist.day)
        if place and not earlier:
            raise InputError(f"Train {consist.train} has no consist for {consist.day} to revise.")
        made = evolve(consist, received=office.now, revised_at=place)
        dangerous = [
            f"{each.number} (class {each.dangerous[0]}, UN {each.dangerous[1]})"
            for each in made.vehicles
            if each.dangerous
        ]
        said = [
            f"The {'revised ' * bool(earlier)}consist of {made.train} for {made.day} is filed: {made.count} vehicles, "
            f"{made.kilograms / 1000:g} t, {made.length} m, led by {made.locomotives[0]}.",
            *[f"Dangerous goods: {listed(dangerous)}."] * bool(dangerous),
            *_flags(office, made),
        ]
        particulars, verdict = _admission(office, made)
        return Filing([made], " ".join([*said, verdict]), made.train, {RUNNING: [particulars]})

    return office.file(line, compose)


def check_again(office: Office, train: str, day: date) -> str:
    """For once an operator's papers are in order."""

    def compose() -> Filing[object]:
        if (consist := latest_consist(office, train, day)) is None:
            raise InputError(f"Train {train} has no consist for {day}, so prerequisite (e) is not met.")
        particulars, verdict = _admission(office, consist)
        return Filing([], verdict, train, {RUNNING: [particulars]})

    return office.file(f"access admit {train}", compose)


def _admission(office: Office, consist: Consist) -> tuple[Particulars, str]:
    unmet = [
        f"({each.clause})" for each in prerequisites(office, consist.operator, consist.day, True) if each.met is False
    ]
    path = next((p for p in office.plan(consist.day).paths if (p.train, p.day) == (consist.train, consist.day)), None)
    place = consist.revised_at or (path.timings[0].location if path else consist.origin)
    particulars = Particulars(consist.train, consist.day, consist.length, consist.locomotives[0], place, not unmet)
    if unmet:
        return particulars, f"Train {consist.train} is NOT ADMITTED: it does not meet {listed(unmet)}."
    return particulars, f"At the desk, enter: admit {consist.train}"


def _flags(office: Office, consist: Consist) -> Iterator[str]:
    plan = office.plan(consist.day)
    path = next((each for each in plan.paths if (each.train, each.day) == (consist.train, consist.day)), None)
    if path is None:
        yield "It has no path that day, so its notice cannot be checked."
        return
    if path.operator and fold(path.operator) != fold(consist.operator):
        yield f"FLAG: the path is {path.operator}'s, not {consist.operator}'s."
    if consist.revised_at:
        departs = next((each.depart for each in path.timings if each.location == consist.revised_at), None)
        if departs is None or departs < office.now:
            yield f"FLAG: it is not booked to leave {consist.revised_at} after this was received."
    elif (notice := (path.start - office.now) // 60) < NOTICE_MINUTES:
        yield f"LATE: it gives {max(0, notice)} minutes' notice, and {NOTICE_MINUTES} are required."
    longer = [evolve(each, length=consist.length) if each is path else each for each in plan.paths]
    known = {each.cause for each in clashes(office.territory, plan.paths)}
    yield from (
        f"FLAG: at this length, {each.cause}" for each in clashes(office.territory, longer) if each.cause not in known
    )
