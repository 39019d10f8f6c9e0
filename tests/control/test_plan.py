from xml.etree import ElementTree

import pytest

from tests.control.days import DAY
from tests.support import VALLEY_FILE, command, data, written

HEAD = "train,class,length,location,arrive,depart\n"
STANDARD = f"""{HEAD}101,freight,700,Alder,,06:00
,,,Elm Flat,07:00,
102,long-distance,200,Elm Flat,,23:30
,,,Alder,00:30,
103,limited-stop,60,Alder,,12:00
,,,Gum,13:00,
"""
NOTICES = """notice,action,from,until,train,reason,location,arrive,depart
STN 1,alter,2026-05-01,,101,,Alder,,08:00
,,,,,,Elm Flat,09:00,
GM Telegram 1,cancel,2026-06-01,2026-06-01,103,flood,,,
STN 2,add,2026-06-02,2026-06-05,105,,Alder,,15:00
,,,,,,Nowhere,15:10,
,,,,,,Cedar,15:30,
"""


def plan(tmp_path, timetable, *options, day=DAY):
    return data("plan", written(tmp_path, "t.csv", timetable), "--territory", VALLEY_FILE, "--date", day, *options)


def paths(rows):
    return [(row["train"], row["departs"], row["source"]) for row in rows]


def test_the_plan_takes_in_notices_confirmations_and_one_offs_and_says_where_each_path_came_from(tmp_path):
    one_off = "train,date,location,arrive,depart\n107,2026-06-01,Cedar,,18:00\n,,Alder,18:30,\n"
    confirmed = "date,train,runs,reason\n2026-06-01,101,yes,\n2026-06-02,102,no,no crew\n"
    files = {"--notices": NOTICES, "--one-off": one_off, "--confirmations": confirmed}
    options = [each for name, text in files.items() for each in (name, written(tmp_path, name[2:], text))]
    found = plan(tmp_path, STANDARD, *options, "--provisional")
    assert paths(found["daily_train_plan"]) == [
        ("102", "23:30-1", "Timetable t.csv"),
        ("101", "08:00", "Altered by STN 1 (permanent), confirmed"),
        ("107", "18:00", "One-off path"),
        ("102", "23:30", "Timetable t.csv"),
    ]
    assert [row["train"] for row in found["provisional_plan"]] == ["102", "101", "103", "105"]
    assert [(row["train"], row["reason"]) for row in found["cancelled"]] == [("103", "flood"), ("102", "no crew")]
    assert found["left_out"] == [{"cause": "Nowhere is not in the territory, so it is left out of 105."}]
    amba = plan(tmp_path, STANDARD, *options, "--amba")["amba_report"]
    assert [row[:2] for row in paths(amba)][3:] == [("102", "23:30"), ("101", "08:00+1"), ("105", "15:00+1")]


def meeting(first, second, at, back="Alder"):
    return f"{HEAD}1,freight,{first},Alder,,06:00\n,,,{at},06:30,06:40\n,,,Elm Flat,07:30,\n" + (
        f"2,freight,{second},Elm Flat,,05:50\n,,,{at},06:35,06:35\n,,,{back},07:30,\n"
    )


@pytest.mark.parametrize(
    ("timetable", "kinds"),
    [
        (meeting(800, 2000, "Cedar"), []),
        (meeting(801, 2000, "Cedar"), ["too long"]),
        (meeting(100, 100, "Birch"), ["no loop"]),
        (f"{HEAD}1,,,Alder,,06:00\n,,,Birch,06:30,\n2,,,Birch,,06:29\n,,,Alder,07:00,\n", ["opposing"]),
        (f"{HEAD}1,,,Alder,,06:00\n,,,Birch,06:30,\n2,,,Alder,,06:29\n,,,Birch,07:00,\n", ["following"]),
        (f"{HEAD}1,,,Alder,,06:00\n,,,Birch,06:30,\n2,,,Alder,,06:30\n,,,Birch,07:00,\n", []),
        (f"{HEAD}1,,,Alder,,23:50\n,,,Birch,00:30,\n2,,,Birch,,00:10\n,,,Alder,01:00,\n", ["opposing"]),
        (meeting(100, 100, "Cedar") + "3,,,Hazel,,06:00\n,,,Cedar,06:33,07:20\n,,,Damson,07:40,\n", ["no room"]),
    ],
)
def test_the_plan_is_checked(tmp_path, timetable, kinds):
    assert [row["kind"] for row in plan(tmp_path, timetable)["conflicts"]] == kinds


def test_a_path_through_a_possession_is_a_conflict_and_fails_the_command(tmp_path):
    file = written(tmp_path, "p.csv", "name,between,and,days,opens,closes\nRerailing,Birch,Damson,Sun,22:00,06:20\n")
    assert [row["cause"][:40] for row in plan(tmp_path, STANDARD, "--possessions", file)["conflicts"]] == [
        "102 runs through possession Rerailing, i",
        "101 runs through possession Rerailing, i",
    ]
    arguments = ("plan", tmp_path / "t.csv", "--territory", VALLEY_FILE, "--possessions", file, "--date")
    assert [command(*arguments, day).returncode for day in ("2026-06-01", "2026-06-02", "01/06/2026")] == [1, 0, 2]


def test_a_change_of_clocks_alters_no_running_time(tmp_path):
    [row] = plan(tmp_path, f"{HEAD}1,,,Alder,,01:30\n,,,Cedar,02:30,\n", day="2026-10-04")["daily_train_plan"]
    assert (row["departs"], row["arrives"]) == ("01:30", "03:30")


def test_the_example_timetable_has_no_conflicts():
    found = data("plan", "--date", DAY)
    assert len(found["daily_train_plan"]) == 20 and found["conflicts"] == []
    assert "invented" in found["daily_train_plan"][0]["source"]


def test_the_graph_is_drawn_in_each_format_and_keeps_text_as_text(tmp_path):
    file = written(tmp_path, "p.csv", "name,between,and,opens,closes\n$\\frac <b>$,Molong,Manildra,09:00,11:00\n")
    for ending, mark in (("svg", b"<?xml"), ("png", b"\x89PNG"), ("pdf", b"%PDF")):
        command("graph", "--possessions", file, "--line", "broken-hill", "-o", tmp_path / f"g.{ending}")
        assert (tmp_path / f"g.{ending}").read_bytes().startswith(mark)
    assert {"$\\frac <b>$", "WP45", "8831"} <= set(ElementTree.parse(tmp_path / "g.svg").getroot().itertext())
