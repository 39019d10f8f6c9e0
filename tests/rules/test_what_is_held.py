from datetime import UTC, datetime, time
from zoneinfo import ZoneInfo

import pytest

from safeworking.rules.procedure.deadlines import next_time
from tests.support import held, rehearse

END = "code @{0}.security at {1} stationary complete told"
SECTION = "the Birch-Cedar section"


def run_to(length, limit, place, verb):
    return rehearse(f"""
        train 101 length {length} loco 81 at Alder main
        order 101 to {limit}
        grant TO1
        {verb} TO1 {END.format("TO1", place)}""")[0]


@pytest.mark.parametrize(
    ("length", "kept"),
    [
        (800, ["Cedar loop"]),
        (801, ["Cedar Up throat", "Cedar loop"]),
        (1100, ["Cedar Up throat", "Cedar loop"]),
        (1101, [SECTION, "Cedar Up throat", "Cedar loop"]),
    ],
)
def test_a_train_keeps_what_its_length_covers_behind_its_head(length, kept):
    assert held(run_to(length, "Cedar loop", "Cedar loop", "fulfil"), "101") == kept


def test_a_cancelled_order_frees_the_track_ahead():
    assert held(run_to(400, "Cedar main", "km 29.3", "cancel"), "101") == [SECTION]


@pytest.mark.parametrize(
    ("length", "kept"), [(800, ["Cedar main"]), (801, ["Cedar Up throat", "Cedar main", "Cedar Down throat"])]
)
def test_after_a_two_way_order_an_overhang_could_be_at_either_end(length, kept):
    state, _ = rehearse(f"""
        train 101 length {length} loco 81 at Birch
        special 101 from Birch to km 35 reason "test"
        grant SO1
        fulfil SO1 {END.format("SO1", "Cedar main")} finished""")
    assert held(state, "101") == kept


def test_a_clear_report_frees_up_to_the_far_yard_limit():
    state, _ = rehearse("""
        train 101 length 400 loco 81 at Alder main
        order 101 to Cedar main
        grant TO1
        report TO1 clear Birch code @TO1.Birch""")
    assert (held(state, "101"), held(state, "TO1")) == ([], [SECTION, "Cedar Up throat", "Cedar main"])


def test_a_recovered_train_keeps_what_it_could_cover_of_the_reservation():
    state, _ = rehearse(f"""
        train 101 length 700 loco 81 at Birch
        train 901 length 20 loco 48 at Cedar loop
        order 101 to km 21.5
        grant TO1
        disabled 101 at km 21.21
        cancel TO1 code @TO1.security at km 21.21 stationary told
        special 901 from Cedar loop to km 21 assist 101 reason "failed"
        grant SO1
        fulfil SO1 {END.format("SO1", "km 21.21")} finished recovered 101""")
    assert held(state, "901") == ["Birch main", SECTION]
    assert [(train.number, train.length) for train in state.trains.values()] == [("901", 720)]


@pytest.mark.parametrize(
    ("place", "closed"),
    [
        ("Cedar main", ["Cedar main"]),
        ("km 31", ["Cedar main", "Cedar Down throat", "the Cedar-Damson section"]),
        ("km 38.999", ["Cedar main", "Cedar Down throat", "the Cedar-Damson section"]),
        ("km 39.001", ["Cedar main", "Cedar Down throat", "the Cedar-Damson section", "Damson Up throat"]),
        (
            "Damson board",
            [
                *(
                    "Cedar main",
                    "Damson Down throat",
                    "Cedar Down throat",
                    "the Cedar-Damson section",
                    "Damson Up throat",
                ),
                *("Damson loop", "Damson main", "the Damson-Elm Flat section", "the Damson-Fir section"),
            ],
        ),
        ("km 105", ["the Cedar-Hazel section"]),
    ],
)
def test_an_overrun_closes_the_way_to_the_train_and_frees_nothing(place, closed):
    start = "train 101 length 400 loco 81 at Birch\norder 101 to Cedar loop\ngrant TO1\n"
    state, _ = rehearse(f"{start}fulfil TO1 {END.format('TO1', place)} => alarm OVERRUN")
    assert {state.territory.elements[span].name for span in state.closures[0].track} == set(closed)
    assert state.ledger == rehearse(start)[0].ledger


def test_an_overrun_closes_both_roads_of_a_loop_it_passed_and_names_everyone_there():
    state, answers = rehearse("""
        train 101 length 400 loco 81 at Birch
        train 202 length 400 loco 42 at Cedar loop
        toa PO-1 from km 35 to km 36 until 12:00
        toa PO-2 from Fir to Gum until 12:00
        position 101 at km 33 => alarm OVERRUN
        order 101 to Alder main => refused OVERLAP""")
    [alarm] = answers[-2].alarms
    assert alarm.parties == ("101", "202", "TOA1", "PO-1")
    assert "stop train 101, train 202 and PO-1" in alarm.message
    assert state.trains["101"].place.said.name == "Birch"


def test_a_train_found_on_the_other_road_closes_both_throats():
    state, _ = rehearse("train 101 length 400 loco 81 at Cedar main\nposition 101 at Cedar loop => alarm OVERRUN")
    closed = [state.territory.elements[span].name for span in state.closures[0].track]
    assert closed == ["Cedar Up throat", "Cedar loop", "Cedar Down throat"]


@pytest.mark.parametrize(("length", "ending"), [(1100, ""), (1101, "=> alarm OVERRUN")])
def test_a_head_at_a_board_is_measured_from_the_rear_to_the_metre(length, ending):
    state, _ = rehearse(f"""
        train 101 length {length} loco 81 at Alder main
        order 101 to Cedar main
        grant TO1
        report TO1 clear km 28.2 loco 81
        position 101 at km 29.3 {ending}""")
    assert bool(state.closures) == bool(ending)


def test_a_track_vehicles_restriction_covers_its_whole_journey():
    state, _ = rehearse("""
        toa PO-1 from Birch to Cedar until 12:00 worksite 20.5
        grant TOA1
        fulfil TOA1 code @TOA1.security clear speed 25""")
    assert state.restrictions["TSR1"].limits == "km 20.500 to km 29.300"


@pytest.mark.parametrize(
    ("now", "clock", "expected"),
    [
        ("2026-06-01T00:00", time(12), "2026-06-01T02:00"),
        ("2026-06-01T13:00", time(1), "2026-06-01T15:00"),
        ("2026-10-03T15:00", time(4), "2026-10-03T17:00"),  # clocks go forward in between
        ("2026-04-04T15:45", time(2, 30), "2026-04-04T16:30"),  # 02:30 comes round a second time
    ],
)
def test_a_deadline_is_the_next_time_that_clocks_show_it(now, clock, expected):
    found = next_time(clock, datetime.fromisoformat(f"{now}Z"), ZoneInfo("Australia/Sydney"))
    assert found == datetime.fromisoformat(expected).replace(tzinfo=UTC)


def test_vehicles_left_by_others_that_reach_beyond_the_yard_hold_track_in_their_own_right():
    state = rehearse(
        f"""
        train 8831 length 640 loco 8147 at Molong main
        train 8832 length 600 loco 4852 at Molong loop
        order 8831 to Pinecliffe main
        grant TO1
        parted 8831 at km 365 length 300
        fulfil TO1 {END.format("TO1", "Pinecliffe main")}
        shunt 8832 at Molong
        grant SH1
        fulfil SH1 {END.format("SH1", "Molong loop")} finished left Molong main length 400""",
        "orange-parkes",
    )[0]
    assert held(state, "VEH2") == ["Molong main"]


def test_a_divided_train_on_the_other_road_from_its_route_has_not_gone_back():
    state, _ = rehearse("""train 501 length 800 loco 51 at Cedar loop
        amend 501 length 801
        position 501 at km 30.401
        order 501 to km 29.59
        grant TO1
        divide 501 at km 29.59 length 700
        cancel TO1 code @TO1.security at km 30.29 stationary complete told""")
    assert "Cedar loop" in held(state, "501")
