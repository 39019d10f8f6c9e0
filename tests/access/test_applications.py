import pytest

from tests.support import data

ENTITLEMENTS = "operator,between,and,paths a week\nFreight-A,Alder,Elm Flat,7\n"


def asking(train="303", depart="12:00", arrive="13:00", start="2026-06-01", until="", operator="Freight-B", action=""):
    return (
        "operator,train,action,from,until,length,location,arrive,depart\n"
        f"{operator},{train},{action},{start},{until},500,Alder,,{depart}\n,,,,,,Elm Flat,{arrive},\n"
    )


def sources(office, day):
    return {row["train"]: row["source"] for row in office.data("plan", "--date", day)["daily_train_plan"]}


def granted(office, id, on="2026-01-05"):
    return [office(step, id, "--on", on) for step in ("evaluate", "accept", "publish")][-1]


@pytest.mark.parametrize(
    ("process", "on", "source"),
    [
        ("stn", "2026-05-18", "STN 1"),
        ("stn", "2026-05-19", "GM Telegram 1"),
        ("minor-swtt", "2026-01-05", "Timetable version 2"),
        ("dtp", "2026-05-28", "One-off request PA1"),
    ],
)
def test_publication_makes_the_right_paper_and_reaches_the_plan(office, process, on, source):
    office("apply", asking(until="2026-06-30"), "--process", process, "--on", "2026-01-05")
    assert f"published as {source}:" in granted(office, "PA1", on)
    assert sources(office, "2026-06-01")["303"] == source and "303" not in sources(office, "2026-05-31")


def test_a_new_timetable_version_keeps_the_permanent_notices_before_it(office):
    office("apply", asking())
    granted(office, "PA1")
    office("apply", asking("305", "15:00", "16:00", "2026-09-01"), "--process", "major-swtt")
    granted(office, "PA2")
    assert sources(office, "2026-09-01") == dict.fromkeys(["101", "202", "303", "305"], "Timetable version 2")


def test_an_application_takes_its_steps_in_order_and_is_rejected_only_with_a_reason(office):
    office("apply", asking())
    assert "PA1 is lodged, so 'accept' does not apply. Next: evaluate or reject." in office("accept", "PA1")
    assert "only with a reason" in office("reject", "PA1", "--reason", " ")
    office("reject", "pa1", "--reason", "no crews")
    assert "PA1 is rejected, so" in office("evaluate", "PA1")
    [row] = office.data("access", "applications")["applications"]
    assert row["stage"] == "rejected" and "no crews" in row["notes"]


def test_evaluation_names_what_is_in_the_way_and_the_alternative_is_free(office):
    office("entitlements", ENTITLEMENTS)
    office("possessions", "name,between,and,date,opens,closes\nBridge,Damson,Elm Flat,2026-11-03,06:00,09:00\n")
    office("apply", asking(depart="06:10", arrive="07:10"))
    assert "fails on entitlement, passenger priority and possession" in office("evaluate", "PA1")
    assert "cannot be accepted" in office("accept", "PA1")
    assert "Alder 04:55 to Elm Flat 05:55" in office("offer", "PA1")
    assert "is accepted" in office("accept", "PA1") and "STN" in office("publish", "PA1", "--on", "2026-01-05")
    assert all("303" not in row["cause"] for row in office.data("plan", "--date", "2026-11-03")["conflicts"])


def test_a_path_that_is_accepted_is_kept_from_the_next_applicant(office):
    for train in ("303", "305"):
        office("apply", asking(train))
    assert all("Nothing stands" in office("evaluate", id) for id in ("PA1", "PA2"))
    assert "is accepted" in office("accept", "PA1") and "cannot be accepted" in office("accept", "PA2")


def test_no_change_may_break_another_operators_entitlement(office):
    office("entitlements", ENTITLEMENTS)
    office("apply", asking("101", action="cancel"))
    assert "is Freight-A's" in office("evaluate", "PA1")
    before = office.entries()
    cancelling = "notice,action,train,date\nSTN 9,cancel,101,2026-06-03\n"
    without = "train,location,arrive,depart\n1,Alder,,06:00\n1,Cedar,07:00,\n"
    closing = "name,between,and,opens,closes\nClosure,Alder,Birch,00:10,23:50\n"
    assert "would have 6 in the week of 2026-06-01" in office("notices", cancelling)
    assert "would have 2 in the week of 2026-06-29" in office("timetable", without, "--from", "2026-07-01")
    assert "would be short by" in office("possessions", closing)
    assert "would be short by" in office("entitlements", ENTITLEMENTS.replace("A,", "B,").replace("7", "900"))
    assert office.entries() == before
    office("apply", asking("101", action="cancel", operator="Freight-A"))
    assert "published" in granted(office, "PA2")


def test_capacity_is_shared_out_by_section(office):
    office("entitlements", ENTITLEMENTS.replace("7", "10"))
    office("possessions", "name,between,and,days,opens,closes\nTamping,Cedar,Damson,Sun,10:00,14:00\n")
    rows = {row.pop("section"): list(row.values()) for row in office.data("access", "capacity")["capacity"]}
    # Birch has no loop, so a train takes both its sections: 20 + 20 minutes, and 5 for the orders.
    assert rows["Alder-Birch"] == [45, 224, 10, 7, 0, 207]
    assert rows["Cedar-Damson"] == [25, 403, 10, 7, 10, 376]


def test_a_special_event_lists_the_paths_that_it_affects(office):
    event = "event,between,and,date,opens,closes\nShow,Alder,Birch,2026-06-06,06:30,12:00\n"
    [row] = office.data("access", "events", event, "--on", "2026-06-01")["special_events"]
    assert (row["date"], row["paths_affected"], row["notify"]) == ("2026-06-06", "202", "Passenger-A")


@pytest.mark.parametrize(
    ("process", "dates"),
    [
        ("major-swtt", "2026-03-31 2026-05-16 2026-05-31 2026-09-15 2026-09-30 2026-10-31 2026-12-31 2027-01-31"),
        ("minor-swtt", "2026-08-16 2026-09-15 2026-09-30 2026-12-31 2027-01-31"),
        ("stn", "2027-02-03 2027-02-10 2027-03-03 2027-03-17"),
        ("dtp", "2027-03-29 2027-03-30 2027-03-30"),
    ],
)
def test_deadlines_count_back_from_the_day(process, dates):
    rows = data("access", "deadlines", "--process", process, "--date", "2027-03-31")["deadlines"]
    assert [row["date"] for row in rows] == dates.split()


@pytest.mark.parametrize(
    ("process", "on", "flag"),
    [
        ("stn", "2026-04-06 23:59", None),
        ("stn", "2026-04-07", "due by 2026-04-06"),
        ("major-swtt", "2025-11-16", None),
        ("dtp", "2026-05-30 00:02", "48 hours ahead"),
        ("live", "2026-06-01 04:00", None),
        ("live", "2026-06-01 04:01", "7 h 59 min of notice"),
    ],
)
def test_a_late_application_is_flagged(office, process, on, flag):
    said = office("apply", asking(until="2026-06-01"), "--process", process, "--on", on)
    assert "is lodged" in said and (flag in said if flag else "LATE" not in said)


def test_nothing_is_stored_from_a_bad_file(office):
    before, said = office.entries(), office("apply", asking() + ",305,,,,long,Alder,,25:99\n")
    assert said.count("row 4:") == 5 and office.entries() == before


@pytest.mark.parametrize(
    ("application", "against"),
    [
        (asking(arrive="12:05"), "running times"),
        (asking(start="2025-01-01", until="2025-02-01"), "dates"),
        (asking(operator="Freight-Z"), "operator"),
    ],
)
def test_what_no_other_time_would_mend_leads_to_rejection(office, application, against):
    office("operators", "operator\nFreight-B\n")
    office("apply", application, "--on", "2026-01-05")
    said = office("evaluate", "PA1")
    assert f"fails on {against}." in said and "access reject" in said and "would not help" in office("offer", "PA1")


def test_word_of_a_train_that_has_no_path_is_refused(office):
    assert "train 110 has no path on 2026-06-01" in office("confirm", "date,train,runs\n2026-06-01,110,no\n")
