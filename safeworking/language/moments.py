"""Dates and times as people type them, and as the record shows them."""

import re
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from safeworking.errors import InputError
from safeworking.text import excerpt

_MOMENT = re.compile(
    r"(?P<date>\d{4}-\d\d-\d\d)?[ T]?(?:(?P<time>\d\d?:\d\d(?P<seconds>:\d\d)?)\s*(?P<offset>Z|[+-]\d\d:?\d\d)?)?",
    re.ASCII,
)


def read_moment(text: str, zone: ZoneInfo, today: date, what: str, closing: bool = False) -> datetime:
    """Local time unless it has an offset. As the `closing` end of a period, it takes in all of its minute or day."""
    found = _MOMENT.fullmatch(text.strip())
    try:
        if not (found and (found["date"] or found["time"])):
            raise ValueError
        day = date.fromisoformat(found["date"]) if found["date"] else today
        written = (found["time"] or ("23:59" if closing else "00:00")).zfill(8 if found["seconds"] else 5)
        moment = datetime.combine(day, time.fromisoformat(written + (found["offset"] or "")))
        if not 1900 <= day.year <= 2999:
            raise ValueError
    except ValueError:
        raise InputError(f"{what}: {excerpt(text)} is not a time. Write 2026-06-01, 14:30 or both.") from None
    if not found["offset"]:
        early, late = (moment.replace(tzinfo=zone, fold=fold) for fold in (0, 1))
        if early.utcoffset() != late.utcoffset():
            choices = " or ".join(each.isoformat(" ", "minutes") for each in (early, late))
            raise InputError(f"{what}: the clocks change at {excerpt(text)}. Say {choices}.")
        moment = early
    return moment.astimezone(UTC) + timedelta(seconds=59 * (closing and not found["seconds"]))


def local(moment: datetime | str, zone: ZoneInfo) -> str:
    """With its offset, so that the hour which repeats is not ambiguous."""
    return (
        (datetime.fromisoformat(moment) if isinstance(moment, str) else moment)
        .astimezone(zone)
        .isoformat(" ", "seconds")
    )
