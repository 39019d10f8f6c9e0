"""What is on file, as tables."""

from collections.abc import Iterable, Iterator
from datetime import date

from attrs import evolve

from safeworking.access import capacity
from safeworking.access.admission import Prerequisite
from safeworking.access.applications import Case, Stage, described
from safeworking.access.disputes import reply_due
from safeworking.access.incidents import RECOVERY_OPTIONS, notifications
from safeworking.access.office import Office
from safeworking.access.records import Dispute, Incident, Operator, Reply
from safeworking.access.registers import affected
from safeworking.control.plan.changes import Possession
from safeworking.control.plan.paths import clock, day_of
from safeworking.control.running.rescue import rescues
from safeworking.control.tables import calls_sheet, rescue_sheet
from safeworking.files.dates import write_time
from safeworking.files.export import Sheet
from safeworking.text import fold, listed


def applications_sheet(office: Office, cases: Iterable[Case]) -> Sheet:
    rows = [
        (
            c.application.id,
            str(day_of(c.application.received, office.territory.zone)),
            c.application.process.value,
            c.stage.value,
            described(c.change),
            " ".join(filter(None, (c.application.late and f"LATE: {c.application.late}", c.note))),
        )
        for c in cases
    ]
    return Sheet("Applications", ("Id", "Received", "Process", "Stage", "Change", "Notes"), rows)


def case_sheets(office: Office, case: Case) -> Iterator[Sheet]:
    sheet = applications_sheet(office, [case])
    yield evolve(sheet, title=case.note) if case.stage is Stage.PUBLISHED else sheet
    yield from [Sheet("Details", ("Item", "Given"), list(case.application.details.items()))] * bool(
        case.application.details
    )
    yield from [calls_sheet(case.change.service)] * bool(case.change.service.calls)


def capacity_sheets(office: Office, day: date) -> Iterator[Sheet]:
    territory, sources, monday = office.territory, office.sources(), capacity.week_of(day)
    rows = [
        (
            territory.elements[c.section].name.removeprefix("the ").removesuffix(" section"),
            round(c.seconds / 60),
            c.maximum,
            c.contracted,
            c.other,
            c.maintenance,
            c.available,
        )
        for c in capacity.capacities(territory, sources, office.entitlements(), monday)
    ]
    headings = ("Section", "Minutes a path", "Maximum", "Contracted", "Other", "Maintenance", "Available")
    notes = ("Figures are paths a week, in both directions. Other paths are timetabled beyond any entitlement.",)
    yield Sheet(f"Capacity, the week of {monday}", headings, rows, notes)
    yield entitlements_sheet(office, monday)


def entitlements_sheet(office: Office, day: date) -> Sheet:
    paths = capacity.paths_in_week(office.territory, office.sources(), capacity.week_of(day))
    rows = [
        (e.operator, e.start, e.end, e.paths, capacity.allocated(e, paths), e.agreed_range)
        for e in office.entitlements()
    ]
    return Sheet("Entitlements", ("Operator", "Between", "And", "Paths a week", "Timetabled", "Agreed range"), rows)


def operators_sheet(office: Office) -> Sheet:
    rows = [
        (
            e.name,
            *(str(day or "") for day in (e.accredited_until, e.agreement_until)),
            *("yes" if each else "no" for each in (e.rollingstock, e.interface_plan)),
            e.contact,
        )
        for e in office.operators().values()
    ]
    return Sheet(
        "Operators",
        ("Operator", "Accredited until", "Agreement until", "Rollingstock", "Interface plan", "Contact"),
        rows,
    )


def occasions_sheet(office: Office, title: str, occasions: Iterable[Possession], days: int) -> Sheet:
    rows = [
        (
            str(day),
            each.name,
            " to ".join(dict.fromkeys((each.start, each.end))),
            f"{write_time(each.opens)} to {write_time(each.closes)}",
            listed(path.train for path in paths) or "none",
            listed(dict.fromkeys(filter(None, (path.operator for path in paths)))),
        )
        for each in occasions
        for day, paths in affected(office, each, office.today, days)
    ]
    return Sheet(
        f"{title}, the {days} days from {office.today}",
        ("Date", "Name", "Where", "When", "Paths affected", "Notify"),
        sorted(rows),
    )


def prerequisites_sheet(found: Iterable[Prerequisite]) -> Sheet:
    words = {True: "yes", False: "NO", None: "not checked: no operators are on file"}
    return Sheet(
        "Prerequisites", ("Clause", "Requirement", "Met"), [(e.clause, e.requirement, words[e.met]) for e in found]
    )


def incident_sheets(office: Office, incident: Incident) -> Iterator[Sheet]:
    zone, register, day = office.territory.zone, office.operators(), day_of(incident.at, office.territory.zone)
    rows = [
        (
            each.path.operator,
            register.get(fold(each.path.operator), Operator("")).contact,
            each.path.train,
            clock(each.path.end, zone, day),
            clock(each.exits, zone, day) if each.exits else "not known",
        )
        for each in notifications(office, incident)
    ]
    yield Sheet(
        f"Operators to notify, {incident.id}",
        ("Operator", "Contact", "Train", "Due to exit", "Exits no sooner than"),
        sorted(rows),
    )
    if incident.failed:
        yield Sheet(
            f"Recovery options, to put to the operator of {incident.failed}",
            ("Option",),
            [(e,) for e in RECOVERY_OPTIONS],
        )
        yield from (rescue_sheet(each) for each in rescues(office.state) if each.train.number == incident.failed)


def incidents_sheet(office: Office) -> Sheet:
    zone = office.territory.zone
    rows = [
        (
            e.id,
            f"{day_of(e.at, zone)} {clock(e.at, zone)}",
            " to ".join(dict.fromkeys((e.start, e.end))),
            e.cause.value,
            e.description,
        )
        for e in office.book.of(Incident)
    ]
    return Sheet("Incidents", ("Id", "When", "Where", "Cause", "What"), rows)


def disputes_sheet(office: Office) -> Sheet:
    replies, rows = {each.id: each for each in office.book.of(Reply)}, []
    for each in office.book.of(Dispute):
        reply, due = replies.get(each.id), reply_due(each)
        standing = (
            f"{reply.day}{' (late)' * (reply.day > due)}: {reply.text}"
            if reply
            else "OVERDUE"
            if office.today > due
            else "awaited"
        )
        rows.append((each.id, str(each.received), each.operator, each.complaint, each.decision, str(due), standing))
    return Sheet("Disputes", ("Id", "Received", "Operator", "Complaint", "Decision", "Reply by", "Reply"), rows)
