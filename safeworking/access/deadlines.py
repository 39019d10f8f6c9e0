"""Who must do what by when (RIC 2.4, 3.4, 4.4 and 5.4)."""

from calendar import monthrange
from collections.abc import Mapping
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from attrs import frozen

from safeworking.access.processes import Process
from safeworking.control.plan.paths import instant
from safeworking.control.timetable.services import Service

LIVE_NOTICE_HOURS = 8
NOTICE_DAYS = 14
_HALF_MONTH = timedelta(days=15)


@frozen
class Duty:
    amount: float
    unit: str
    who: str
    what: str

    def due(self, day: date) -> datetime:
        """A plan goes live at 00:01, so hours count back from then. The rest fall at the end of their day."""
        if self.unit == "hours":
            return datetime.combine(day, time(0, 1)) - timedelta(hours=self.amount)
        if self.unit == "months":
            year, month = divmod(day.year * 12 + day.month - 1 - int(self.amount), 12)
            day = date(year, month + 1, min(day.day, monthrange(year, month + 1)[1])) - _HALF_MONTH * bool(
                self.amount % 1
            )
        else:
            day -= timedelta(**{self.unit: self.amount})
        return datetime.combine(day, time(23, 59))


_APPLY = "Apply for new, altered or deleted paths"
_DRAFT = Duty(3, "months", "Train Planning", "Send the draft timetable to RIC and the operators")
_OUTCOME = Duty(2, "months", "RIC", "Tell operators the outcome of their applications")
_PASSENGER_APPLY, _FREIGHT_APPLY = (
    Duty(10.5, "months", "Passenger operators", _APPLY),
    Duty(6.5, "months", "Freight operators", _APPLY),
)
_MINOR_APPLY, _NOTICE_APPLY = Duty(6.5, "months", "Operators", _APPLY), Duty(8, "weeks", "Operators", _APPLY)
_DAILY_APPLY = Duty(48, "hours", "Operators", "Confirm entitlements, and ask for additions and alterations")
_LIVE_APPLY = Duty(LIVE_NOTICE_HOURS, "hours", "Operators", "Ask for a live change, counting back from its own time")

DUTIES: Mapping[Process, tuple[Duty, ...]] = {
    Process.MAJOR: (
        Duty(12, "months", "RIC", "Tell operators that a new timetable is intended"),
        _PASSENGER_APPLY,
        Duty(10, "months", "RIC", "Give Train Planning all the inputs"),
        _FREIGHT_APPLY,
        Duty(6, "months", "RIC", "Give Train Planning the freight inputs"),
        Duty(5, "months", "Train Planning", "Send long-distance passenger operators their draft paths"),
        _DRAFT,
        _OUTCOME,
    ),
    Process.MINOR: (
        Duty(7.5, "months", "RIC", "Tell operators that a new timetable is intended"),
        _MINOR_APPLY,
        Duty(6, "months", "RIC", "Give Train Planning all the inputs"),
        _DRAFT,
        _OUTCOME,
    ),
    Process.STN: (
        _NOTICE_APPLY,
        Duty(7, "weeks", "RIC", "Tell Train Planning how the application is to proceed"),
        Duty(4, "weeks", "Train Planning", "Send the draft notice to RIC and the operators affected"),
        Duty(2, "weeks", "Train Planning", "Issue the Special Train Notice, or after this a GM Telegram"),
    ),
    Process.DTP: (
        _DAILY_APPLY,
        Duty(24, "hours", "Train Programming", "Answer each request, counting back from its own time"),
        Duty(1, "days", "Train Programming", "Issue the plan, the provisional next day and the AMBA report"),
    ),
    Process.LIVE: (_LIVE_APPLY,),
}


def lateness(process: Process, service: Service, day: date, received: int, zone: ZoneInfo) -> str:
    """Why an application for a change from this day is late, or nothing."""
    notice = instant(day, service.times[0] if service.calls else 0, zone) - received
    if notice < LIVE_NOTICE_HOURS * 3600:
        given = (
            f"{notice // 3600} h {notice // 60 % 60} min of notice"
            if notice >= 0
            else "no notice, since its time has passed"
        )
        return f"It gives {given}. Even a live change needs {LIVE_NOTICE_HOURS} hours."
    major = _PASSENGER_APPLY if service.kind.is_passenger else _FREIGHT_APPLY
    duty = {
        Process.MAJOR: major,
        Process.MINOR: _MINOR_APPLY,
        Process.STN: _NOTICE_APPLY,
        Process.DTP: _DAILY_APPLY,
    }.get(process)
    if duty is None or received < duty.due(day).replace(tzinfo=zone).timestamp() + 60:
        return ""
    return f"It was due by {duty.due(day):%Y-%m-%d %H:%M}, {duty.amount:g} {duty.unit} ahead."
