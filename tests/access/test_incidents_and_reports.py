import csv

import openpyxl
import pytest

from safeworking.access import reports
from safeworking.access.office import Office
from safeworking.access.performance import period
from safeworking.desk.paperwork import Clerk
from tests.control.desks import Shift
from tests.support import command

DAY = ("--date", "2026-06-01")
BROKEN_RAIL = (
    "incident",
    "=Broken <b>rail",
    "--cause",
    "below-rail",
    "--fault",
    "track",
    "--at",
    "Alder",
    "--to",
    "Birch",
)


@pytest.fixture
def shift(office, tmp_path):
    """Train 101 presents 15 minutes late."""
    office("entitlements", "operator,between,and,paths,agreed range\nPassenger-A,Alder,Elm Flat,7,10\n")
    command("plan", *DAY, "--publish", "--journal", office.journal)
    made = Shift(tmp_path, timetable=None)
    made.at("06:15").say("train 101 length 500 loco 81 at Alder main")
    return made


@pytest.fixture
def worked(shift):
    """It is sent first all the same, and 202 waits for it at Cedar."""
    shift.grant("order 101 to Cedar loop")
    shift.say('because TO1 "crew hours"')
    shift.at("06:20").say("train 202 length 200 loco 25 at Elm-Flat main")
    shift.grant("order 202 to Cedar main")
    shift.at("06:44").arrive("202")
    shift.at("06:55").arrive("101")
    shift.grant("order 202 to Alder main")
    shift.grant("order 101 to Elm-Flat main")
    shift.at("07:19").arrive("202")
    shift.at("07:35").arrive("101")


def test_an_incident_lists_whom_to_notify_and_its_delay_feeds_health(office, shift):
    assert shift.running()["101"] == (15, "unhealthy")
    office("operators", "operator,contact\nPassenger-A,Control room\n")
    office(*BROKEN_RAIL, "--on", "2026-06-01 06:30", "--until", "07:30", "--delay", "101=15", "--failed", "101")
    assert shift.running()["101"] == (15, "healthy")
    found = office.data("access", "incidents", "INC1")
    assert [list(row.values()) for row in found["operators_to_notify"]] == [
        ["Freight-A", "", "101", "07:25", "08:25"],
        ["Passenger-A", "Control room", "202", "07:08", "07:42"],
    ]
    assert len(found["recovery_options"]) == 4
    assert "no path" in office("delay", "INC1", "999=5")


def test_a_suspension_lifts_the_priority_rules_and_no_safeworking_rule(office, shift):
    office(*BROKEN_RAIL)
    assert "no incident" in office("suspend", "INC2", "--by", "Manager-1", "--reason", "recovery")
    office("suspend", "INC1", "--by", "Manager-1", "--reason", "recovery", "--on", "2026-06-01 06:10")
    assert "departs" not in shift.grant("order 101 to Cedar loop").message
    assert shift.say("toa PO-1 from Birch to Cedar until 12:00").code == "OVERLAP"
    assert "apply again" in office("resume", "--on", "2026-06-01 08:00") and "not suspended" in office("resume")
    row = office.data("report", "notices", *DAY)["departures_from_the_priority_rules"][0]
    assert (row["notify_by"], row["authorised"]) == ("2026-06-02 06:10", "Yes, by Manager-1")


def test_a_departure_from_the_rules_is_notified_with_its_reason_and_impact(office, worked):
    [row] = office.data("report", "notices", *DAY)["departures_from_the_priority_rules"]
    assert (row["when"], row["notify_by"], row["reason"]) == ("2026-06-01 06:15", "2026-06-02 06:15", "crew hours")
    assert (
        row["authorised"] == "No" and "11 minutes late, outside its agreed range of 10" in row["impact_on_entitlements"]
    )


def test_the_weekly_report_gives_the_five_indicators(office, worked):
    office(*BROKEN_RAIL, "--on", "2026-06-01 05:00", "--delay", "101=10")
    office("confirm", "date,train,runs,reason\n2026-06-02,101,no,no loading\n")
    command("plan", "--date", "2026-06-02", "--publish", "--journal", office.journal)
    found = {key: [list(row.values()) for row in rows] for key, rows in office.data("report", "weekly", *DAY).items()}
    assert len(found.pop("departures_from_the_priority_rules")) == 1
    assert found == {
        "paths_used": [["Freight-A", 2, 1, 50, None], ["Passenger-A", 2, 1, 50, 1]],
        "cancelled_paths": [
            ["Freight-A", "Its operator: no loading", 1],
            ["Passenger-A", "Did not run: no cause recorded", 1],
        ],
        "delays": [
            ["Freight-A", "below-rail", 1, 10],
            ["Freight-A", "not attributed", 1, 5],
            ["Passenger-A", "held by train control", 1, 11],
        ],
        "below-rail_faults": [["Freight-A", "INC1, track: =Broken <b>rail", 1, 10]],
    }


def test_on_time_running_and_the_day_against_its_plan(office, worked):
    total = office.data("report", "on-time", *DAY, "--within", "10")["on-time_running"][-1]
    assert list(total.values()) == ["All", "", 2, 1, 50, 10.5, 11]
    rows = office.data("report", "running", *DAY)["running_against_the_plan"]
    assert [(row["left"], row["late_out"], row["arrived"], row["late_in"]) for row in rows] == [
        ("06:15", 15, "07:35", 10),
        ("06:20", 0, "07:19", 11),
    ]


def test_reports_keep_text_as_text(office, shift, tmp_path):
    office(*BROKEN_RAIL, "--on", "2026-06-01 05:00")
    for ending in ("csv", "xlsx", "html"):
        command("report", "running", *DAY, "--journal", office.journal, "-o", tmp_path / f"r.{ending}")
    assert list(csv.reader((tmp_path / "r.csv").read_text("utf-8").splitlines()))[-1][-1] == "'=Broken <b>rail"
    cell = openpyxl.load_workbook(tmp_path / "r.xlsx")["Incidents"]["D2"]
    assert (cell.value, cell.data_type) == ("=Broken <b>rail", "s")
    assert "=Broken &lt;b&gt;rail" in (tmp_path / "r.html").read_text("utf-8")


def test_a_dispute_keeps_its_decision_and_its_reply_date(office, worked):
    assert "no authority" in office("dispute", "TO99", "Held", "--operator", "Passenger-A")
    said = office("dispute", "TO1", "Held at Cedar", "--operator", "Passenger-A", "--on", "2026-06-02")
    assert "by 2026-06-12" in said and "departing from the rules" in said and "crew hours" in said
    standing = [
        office.data("access", "disputes", "--on", day)["disputes"][0]["reply"] for day in ("2026-06-12", "2026-06-13")
    ]
    assert standing == ["awaited", "OVERDUE"]
    assert "LATE" in office("reply", "DIS1", "Upheld", "--on", "2026-06-13")


def test_a_train_that_is_waiting_to_leave_is_not_counted_as_cancelled(shift):
    office = Office(Clerk(shift.engine.journal, ""), shift.engine.state, int(shift.now.timestamp()))
    found = period(office, office.today, office.today)
    assert [list(sheet.rows) for sheet in reports.indicators(found)][:2] == [[], []]
    assert [row[-1] for row in next(reports.running(found, None)).rows] == ["Has yet to leave"]


def test_an_export_replaces_an_earlier_one_but_not_a_users_own_file(office, tmp_path):
    for name in ("timetable.csv", "book.xlsx"):
        (tmp_path / name).write_text("mine")
        assert "holds something else" in office("capacity", "-o", tmp_path / name)
        (tmp_path / name).unlink()
        assert all(
            "Wrote" in office("capacity", "--date", day, "-o", tmp_path / name) for day in ("2026-06-01", "2026-07-01")
        )
