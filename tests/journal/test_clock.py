from datetime import UTC, datetime, timedelta

import pytest

from safeworking import InputError
from safeworking.desk.engine import Engine
from safeworking.language.moments import read_moment
from tests.support import VALLEY

HOUR = timedelta(hours=1)


class Wall:
    """A desk, with a wall clock that can be set apart from the time that has really passed."""

    def __init__(self, local, address=None):
        self.now, self.passed = datetime.fromisoformat(local).astimezone(UTC), 0
        self.engine = Engine(address, VALLEY.survey, "NCO", lambda: self.now)
        self.engine.time.elapsed = lambda: self.passed

    def wait(self, minutes):
        self.now, self.passed = self.now + timedelta(minutes=minutes), self.passed + 60 * minutes
        return [alarm.code for alarm in self.engine.tick()]

    def toa(self, until):
        return self.engine.submit(f"toa PO-1 from Birch to Cedar until {until}")

    def stamps(self):
        return [at for (at,) in self.engine.journal.query("SELECT at FROM entries ORDER BY number")]


@pytest.mark.parametrize(
    ("start", "until", "minutes"),
    [
        ("2026-06-01 23:30+10:00", "00:30", 60),
        ("2026-10-04 01:30+10:00", "03:30", 60),  # the clocks go forward at 02:00
        ("2026-10-04 01:30+10:00", "02:30", 60),  # a time that never comes
        ("2026-04-05 01:30+11:00", "03:30", 180),  # they go back at 03:00
        ("2026-04-05 01:30+11:00", "02:30", 60),  # a time that comes twice
        ("2026-04-05 02:45+11:00", "02:30", 45),
    ],
)
def test_a_deadline_falls_when_it_should_across_midnight_and_daylight_saving(start, until, minutes):
    wall = Wall(start)
    wall.toa(until)
    assert (wall.wait(minutes), wall.wait(1)) == ([], ["OVERDUE"])
    assert wall.stamps() == sorted(wall.stamps())


def test_a_clock_put_back_delays_no_alarm_and_keeps_the_record_in_order(address):
    wall = Wall("2026-06-01 11:00+10:00", address)
    wall.toa("12:00")
    wall.now -= 3 * HOUR
    assert "clock has gone back, and reads 08:00" in wall.engine.submit("issue TOA1").message
    assert (wall.wait(60), wall.wait(1)) == ([], ["OVERDUE"])
    assert wall.stamps() == ["2026-06-01T01:00:00+00:00"] * 4
    wall.engine.close()


def test_a_desk_with_a_slow_clock_goes_by_the_record(path):
    fast, slow = Wall("2026-06-01 11:00+10:00", path), Wall("2026-06-01 10:00+10:00", path)
    slow.toa("10:30")
    assert slow.wait(0) == ["OVERDUE"] and fast.wait(0) == []


def test_a_clock_that_was_once_years_ahead_does_not_freeze_the_record(path):
    Wall("2099-01-01 11:00+10:00", path).engine.close()
    wall = Wall("2026-06-01 11:00+10:00", path)
    wall.toa("12:00")
    assert wall.wait(59) == [] and wall.stamps()[-1] == "2026-06-01T01:00:00+00:00"


def test_a_time_that_comes_twice_must_be_given_its_offset():
    def read(text):
        return read_moment(text, VALLEY.zone, datetime.now(UTC).date(), "--from")

    with pytest.raises(InputError, match=r"02:30\+11:00 or 2026-04-05 02:30\+10:00"):
        read("2026-04-05 02:30")
    assert read("2026-04-05 02:30+10:00") - read("2026-04-05T2:30+11:00") == HOUR
