"""What a scenario files before its officer needs it, as train programming and the access office would."""

from pathlib import Path

from attrs import frozen

from safeworking.access.admission import file_consist
from safeworking.access.office import Office
from safeworking.access.records import Consist
from safeworking.control.plan.changes import Edition
from safeworking.control.plan.daily import Sources, daily_plan
from safeworking.control.plan.paths import day_of
from safeworking.control.records import plans_book
from safeworking.control.timetable.services import Timetable
from safeworking.desk.paperwork import Clerk, Filing
from safeworking.rules.records.state import State


@frozen
class Publish:
    timetable: Timetable

    def file(self, clerk: Clerk, state: State) -> str:
        day = day_of(int(clerk.clock().timestamp()), state.territory.zone)
        edition = Edition(f"Timetable {Path(self.timetable.source).name}", self.timetable.services)
        plan = daily_plan(state.territory, Sources([edition]), day)
        message = " ".join([f"The plan for {day} is published, with {len(plan.paths)} paths.", *plan.omissions])
        return plans_book(clerk.journal).file(clerk, f"plan {day}", lambda: Filing([plan], message, str(day))).message


@frozen
class FileConsist:
    consist: Consist

    def file(self, clerk: Clerk, state: State) -> str:
        office = Office(clerk, state, int(clerk.clock().timestamp()))
        return file_consist(office, self.consist, None, f"consist {self.consist.train}")
