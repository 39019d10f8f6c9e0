"""Train Path Applications, from lodging to publication (RIC 2 to 4, and Annexure 1)."""

from collections.abc import Iterator
from datetime import date, timedelta
from enum import StrEnum
from itertools import islice
from pathlib import Path

from attrs import evolve, frozen
from transitions import Machine

from safeworking.access.alternative import alternatives
from safeworking.access.deadlines import NOTICE_DAYS, lateness
from safeworking.access.evaluation import Evaluation, Finding, evaluate
from safeworking.access.office import Office
from safeworking.access.processes import Process
from safeworking.access.records import Application, Step
from safeworking.control.plan.changes import NOTICES, Action, Edition, Notice, notice
from safeworking.control.plan.daily import Sources, editions_on, services_on, standing
from safeworking.control.plan.paths import day_of
from safeworking.control.records import TIMETABLE, published
from safeworking.control.timetable import plain
from safeworking.control.timetable.services import Service
from safeworking.desk.paperwork import Filing
from safeworking.errors import InputError
from safeworking.files.dates import write_time
from safeworking.files.rows import reading, words
from safeworking.files.sheets import Headings
from safeworking.rules.records.lifecycle import edges
from safeworking.text import did_you_mean, excerpt, fold, listed


class Stage(StrEnum):
    LODGED = "lodged"
    EVALUATED = "evaluated"
    OFFERED = "alternative offered"
    ACCEPTED = "accepted"
    REJECTED = "rejected"
    PUBLISHED = "published"


APPLICATION = Machine(model=None, states=Stage, initial=Stage.LODGED, auto_transitions=False)
APPLICATION.add_transition("evaluate", [Stage.LODGED, Stage.EVALUATED, Stage.OFFERED, Stage.ACCEPTED], Stage.EVALUATED)
APPLICATION.add_transition("offer", Stage.EVALUATED, Stage.OFFERED)
APPLICATION.add_transition("accept", [Stage.EVALUATED, Stage.OFFERED], Stage.ACCEPTED)
APPLICATION.add_transition("reject", [Stage.LODGED, Stage.EVALUATED, Stage.OFFERED, Stage.ACCEPTED], Stage.REJECTED)
APPLICATION.add_transition("publish", Stage.ACCEPTED, Stage.PUBLISHED)
NEXT_STAGE = edges(APPLICATION, Stage)

_DETAILS = {
    "commodity": ("main commodity",),
    "path type": ("type of train path",),
    "train type": (),
    "motive power": (),
    "schedule": ("running schedule",),
    "load": ("trailing load",),
    "rolling stock": (),
    "requirements": ("additional information",),
    "requestor": ("path requestor",),
}
_HEADINGS = Headings({**NOTICES.aliases, **_DETAILS}, required=("operator", "train"))
_MOST_TRIED = 10


@frozen
class Case:
    application: Application
    stage: Stage
    # As it now stands, which may be an alternative.
    change: Notice
    note: str = ""

    @property
    def start(self) -> date:
        return self.change.service.calendar.start or date.min


def cases(office: Office) -> dict[str, Case]:
    found = {each.id: Case(each, Stage.LODGED, each.change) for each in office.book.of(Application)}
    for step in office.book.of(Step):
        case = found[step.id]
        # Evaluating again goes back to what was asked for.
        change = case.application.change if step.trigger == "evaluate" else case.change
        change = evolve(change, service=step.alternative or change.service)
        found[step.id] = Case(case.application, NEXT_STAGE[case.stage, step.trigger], change, step.note)
    return found


def lodge(office: Office, path: Path, process: Process) -> str:
    """Each train in the file is an application of its own."""
    with reading(path, _HEADINGS) as rows:
        asked = []
        for top, calls in plain.groups(rows):
            rows.need(top, "operator", words, "")
            change = notice(rows, top, calls, "", Action.ADD)
            if (
                process in (Process.DTP, Process.LIVE)
                and change.service.calendar.start
                and not change.service.calendar.end
            ):
                rows.fault(top, "a change to the daily plan is a one-off: give its date, or until")
            asked.append((change, {key: words(top.cells[key]) for key in _DETAILS if key in top.cells}))

    def compose() -> Filing[object]:
        made = []
        for number, (change, details) in enumerate(asked, len(office.book.of(Application)) + 1):
            late = lateness(process, *_first_run(office, change), office.now, office.territory.zone)
            made.append(
                Application(f"PA{number}", office.now, process, evolve(change, name=f"PA{number}"), details, late)
            )
        said = (
            f"{each.id} is lodged: {described(each.change)}.{f' LATE: {each.late}' * bool(each.late)}" for each in made
        )
        return Filing(made, " ".join(said))

    return office.file(f"access apply {path.name}", compose)


def described(change: Notice) -> str:
    service = change.service
    ends = ((service.calls[end].place, write_time(service.times[end])) for end in (0, -1) if service.calls)
    journey = " to ".join(f"{place} {time}" for place, time in ends)
    return ", ".join(
        filter(None, (f"{change.action} {service.train} for {service.operator}", journey, str(service.calendar)))
    )


def take_step(office: Office, id: str, trigger: str, reason: str = "") -> tuple[str, Evaluation | None]:
    """Accepting and publishing each evaluate afresh, since other paths may have been granted meanwhile."""
    evaluations: list[Evaluation] = []

    def compose() -> Filing[object]:
        case = _case(office, id.upper(), trigger)
        name, step = case.application.id, Step(case.application.id, office.now, trigger)
        if trigger == "reject":
            if not reason.strip():
                raise InputError("An application is rejected only with a reason.")
            return Filing([evolve(step, note=reason)], f"{name} is rejected: {reason}", name)
        found = _evaluated(office, name, case.application.change if trigger == "evaluate" else case.change)
        if trigger == "evaluate":
            evaluations.append(found)
            against = listed(dict.fromkeys(each.against for each in found.findings))
            note = f"It fails on {against}." if against else "Nothing stands in its way."
            return Filing([evolve(step, note=note)], f"{name} is evaluated. {note}", name)
        if trigger == "offer":
            other = _nearest(office, case, found)
            note = described(evolve(case.change, service=other))
            return Filing(
                [evolve(step, note=note, alternative=other)], f"{name} is offered an alternative: {note}.", name
            )
        if found.findings:
            causes = (f"  {each.against}: {each.cause}" for each in found.findings)
            raise InputError(f"{name} cannot be {NEXT_STAGE[case.stage, trigger]}.", *causes)
        return (
            _publication(office, case, step) if trigger == "publish" else Filing([step], f"{name} is accepted.", name)
        )

    return office.file(f"access {trigger} {id}", compose), next(iter(evaluations), None)


def _case(office: Office, id: str, trigger: str) -> Case:
    found = cases(office)
    if id not in found:
        raise InputError(f"There is no application {excerpt(id)}. {did_you_mean(id, found)}".strip())
    if ((stage := found[id].stage), trigger) not in NEXT_STAGE:
        possible = listed((each for at, each in NEXT_STAGE if at is stage), "or")
        raise InputError(f"{id} is {stage}, so '{trigger}' does not apply." + f" Next: {possible}." * bool(possible))
    return found[id]


def _first_run(office: Office, change: Notice) -> tuple[Service, date]:
    """A train that is altered or cancelled is judged by its own class, and the earlier of its times."""
    service, calendar = change.service, change.service.calendar
    start = calendar.start or office.today
    day = next((day for days in range(7) if calendar.covers(day := start + timedelta(days))), start)
    old = [each for each, _ in services_on(office.sources(), day, [], []) if each.train == service.train]
    earliest = min((each for each in (*old, service) if each.calls), key=lambda each: each.times[0], default=service)
    return evolve(earliest, kind=old[0].kind if old else service.kind), day


def _evaluated(office: Office, id: str, change: Notice) -> Evaluation:
    """A path that has been accepted, or offered, is kept for its applicant."""
    held = (c.change for key, c in cases(office).items() if key != id and c.stage in (Stage.ACCEPTED, Stage.OFFERED))
    sources = office.sources()
    extra = [_beside_the_old(each) for each in held if each.service.calls]
    found = evaluate(
        office.territory, evolve(sources, notices=[*sources.notices, *extra]), office.entitlements(), change
    )
    return evolve(found, findings=(*_of_the_applicant(office, cases(office)[id].application), *found.findings))


def _of_the_applicant(office: Office, application: Application) -> Iterator[Finding]:
    service, register = application.change.service, office.operators()
    if register and fold(service.operator) not in register:
        hint = did_you_mean(service.operator, (each.name for each in register.values()))
        yield Finding("operator", f"{service.operator} is not among the operators on file. {hint}".strip())
    if (service.calendar.end or date.max) < day_of(application.received, office.territory.zone):
        yield Finding("dates", "All its dates had passed when it was received.")


def _beside_the_old(change: Notice) -> Notice:
    """Until an alteration is published, the old path is not free either."""
    if change.action is Action.ADD:
        return change
    return evolve(
        change, action=Action.ADD, service=evolve(change.service, train=f"{change.service.train}/{change.name}")
    )


def _nearest(office: Office, case: Case, found: Evaluation) -> Service:
    id = case.application.id
    if not found.findings:
        raise InputError(f"{id} needs no alternative. Accept it as it is.")
    if not found.could_be_retimed:
        raise InputError(f"Another time would not help {id}. {found.findings[0].cause}")
    for other in islice(alternatives(office.territory, case.change.service, found.occasions), _MOST_TRIED):
        if not _evaluated(office, id, evolve(case.change, service=other)).findings:
            return other
    raise InputError(f"No free path was found for {id}, from 6 hours earlier to a day later. {found.findings[0].cause}")


def _publication(office: Office, case: Case, step: Step) -> Filing[object]:
    sources, process, id = office.sources(), case.application.process, case.application.id
    made: Edition | Notice
    if process in (Process.MAJOR, Process.MINOR):
        made = _next_edition(sources, case)
    elif process is Process.STN:
        kind = "STN" if (case.start - office.today).days >= NOTICE_DAYS else "GM Telegram"
        issued = {each.name for each in sources.notices}
        number = next(n for n in range(1, len(issued) + 2) if f"{kind} {n}" not in issued)
        made = evolve(case.change, name=f"{kind} {number}")
    else:
        made = evolve(case.change, name=f"One-off request {id}")
    days = (max(case.start, office.today) + timedelta(days) for days in range(3))
    stale = [str(day) for day in days if case.change.service.calendar.covers(day) and published(office.journal, day)]
    message = f"{id} is published as {made.name}: {described(case.change)}."
    message += f" The plan for {listed(stale)} is already out: publish it again." * bool(stale)
    return Filing([evolve(step, note=made.name)], message, id, {TIMETABLE: [made]})


def _next_edition(sources: Sources, case: Case) -> Edition:
    if later := next((each for each in sources.editions if each.start > case.start), None):
        raise InputError(
            f"{later.name} takes effect on {later.start}, and would undo it. Apply for that date or later."
        )
    editions = editions_on(sources, case.start)
    permanent = (
        n
        for n in standing(sources, case.start)
        if not n.service.calendar.end and (n.service.calendar.start or case.start) < case.start
    )
    changes = (*(change for each in editions for change in each.changes), *permanent, case.change)
    version = len(sources.editions) + 1
    return Edition(
        f"Timetable version {version}",
        tuple(s for each in editions for s in each.services),
        case.start,
        version,
        changes,
    )
