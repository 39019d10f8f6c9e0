import pytest

from tests.control.desks import TIMETABLE, Shift


@pytest.fixture
def shift(tmp_path):
    return Shift(tmp_path)


def test_on_time_the_plan_stands_and_its_order_is_offered_ready_to_compile(shift):
    outlook = shift.at("05:55").say("outlook")
    assert outlook["conflicts"] == []
    assert [row["command"] for row in outlook["orders_to_compile"]] == [
        "train 101 length 500 loco 81 at Alder main; order 101 to Birch main"
    ]
    assert shift.grant("follow 101").id == "TO1"
    assert shift.at("06:12").say("outlook")["orders_to_compile"][0]["command"] == "order 101 to Cedar loop after TO1"
    assert shift.say("follow 101").id == "TO2"


def test_lateness_and_health_come_from_the_journal(shift):
    shift.at("06:00").say("train 101 length 500 loco 81 at Alder main")
    shift.at("06:04").grant("order 101 to Birch")
    assert shift.running()["101"] == (4, "healthy")  # it stood for want of an order
    shift.at("06:31").arrive("101")
    assert shift.running()["101"] == (11, "unhealthy")
    assert shift.running()["202"] == (11, "unhealthy")  # overdue, with no word


def test_a_late_freight_is_held_for_an_on_time_passenger_train_and_a_departure_is_recorded(shift):
    shift.at("06:15").say("train 101 length 500 loco 81 at Alder main")
    assert shift.holds() == [("101", "Alder", "07:08", "202")]
    assert "Rule 7: 202 is healthy" in shift.last["conflicts"][0]["why"]
    assert "is to wait at Alder for 202" in shift.say("follow 101").message
    answer = shift.grant("order 101 to Cedar loop")
    assert "would hold 202 for 11 minutes. That departs from the priority rules" in answer.message
    assert shift.say("outlook")["reasons_owed"] == [{"order": "TO1", "departure": "101 went before 202"}]
    assert shift.say('because TO1 "crew hours"').ok and "reasons_owed" not in shift.say("outlook")


def test_within_the_limit_the_preferred_train_is_held_instead(shift):
    shift.at("06:07").say("train 101 length 500 loco 81 at Alder main")
    assert shift.holds() == [("202", "Cedar", "06:47", "101")]
    assert "departs" not in shift.grant("follow 101").message


def test_under_wagr_only_three_minutes_are_spare(tmp_path):
    shift = Shift(tmp_path, rules="wagr")
    shift.at("06:08").say("train 101 length 500 loco 81 at Alder main")
    assert shift.holds()[0][:2] == ("101", "Alder")


def test_an_operator_chooses_only_between_its_own_trains(shift, tmp_path):
    assert not shift.say("prefer 101 over 202").ok
    (tmp_path / "own").mkdir()
    shift = Shift(tmp_path / "own", TIMETABLE.replace("Passenger-A", "Freight-A"))
    assert shift.at("06:15").say("train 101 length 500 loco 81 at Alder main", "prefer 101 over 202").ok
    assert shift.holds() == [("202", "Cedar", "06:55", "101")]


def test_a_toa_and_word_of_a_late_train_are_taken_into_account(shift):
    shift.grant("toa PO-1 from Birch to Cedar until 06:35")
    assert shift.say("due 202 09:00").message == "Train 202 is due to enter at 09:00."
    # It waits at Alder, since at Birch it would block the line.
    assert shift.holds() == [("101", "Alder", "06:15", "TOA1")]


def test_an_order_that_would_lock_the_line_is_compiled_with_a_warning(tmp_path):
    shift = Shift(tmp_path, timetable=None)
    shift.say("train 1 length 900 loco 81 at Alder main", "train 2 length 900 loco 82 at Elm-Flat main")
    assert "WARNING" not in shift.grant("order 1 to Cedar main").message
    assert (
        "lock the line: no loop was found at which to get 1 (900 m) and 2"
        in shift.say("order 2 to Damson loop").message
    )
    shift.say("cancel TO2 told", "amend 2 length 600")
    assert "WARNING" not in shift.say("order 2 to Damson loop").message


def test_a_failed_train_gets_the_nearest_help_and_refuge_in_an_order_that_the_desk_accepts(shift):
    shift.at("06:00").grant("follow 101")
    shift.say(
        "train 7 length 20 loco 48 at Damson loop", "train 8 length 20 loco 49 at Gum loop", "disabled 101 at km 19"
    )
    outlook = shift.say("outlook")
    found = {row["assistance"]: row["suggestion"] for row in outlook["failed_train"]}
    assert found["Nearest trains"] == "7 at Damson loop, 21.0 km and 8 at Gum loop, 41.0 km"
    assert found["Clear it to"] == "Alder loop, 9.0 km"
    assert [(row["hold"], row["until"], row["for"]) for row in outlook["conflicts"]][-1][:2] == (
        "202",
        "further notice",
    )
    shift.say(f"cancel TO1 code {shift.codes['TO1']['security']} at km 19 stationary told")
    assert shift.say(found["Once their orders have ended"]).id == "SO1"


def test_with_no_plan_it_says_how_to_publish_one(tmp_path):
    assert "plan --publish" in Shift(tmp_path, timetable=None).say("outlook").message


def test_on_a_locked_line_it_offers_no_order_and_says_that_a_train_must_set_back(tmp_path):
    shift = Shift(tmp_path, TIMETABLE.replace(",500,", ",900,").replace(",200,", ",900,")).at("06:20")
    shift.say("train 101 length 900 loco 81 at Alder main", "train 202 length 900 loco 25 at Elm-Flat main")
    for line in ("order 101 to Birch", "order 202 to Damson main"):
        shift.grant(line)
    outlook = shift.at("06:40").say("outlook")
    assert outlook["orders_to_compile"] == [] and all("must set back" in row["why"] for row in outlook["conflicts"])
    assert "WARNING" in shift.say("order 101 to Cedar main after TO1").message


def test_an_overdue_train_is_asked_after(shift):
    assert "due 101 HH:MM" in shift.at("06:05").say("follow 101").message
    assert shift.say("due 101 06:05", "follow 101").id == "TO1"


def test_time_that_a_train_would_have_made_up_before_its_wait_does_not_lengthen_the_limit(tmp_path):
    booked = TIMETABLE.replace("Elm Flat,,06:20", "Elm Flat,,05:50").replace("Damson,,06:32", "Damson,06:02,06:32")
    shift = Shift(tmp_path, booked).at("05:50")
    shift.grant("follow 202")
    shift.at("06:01").say("due 101 06:15")
    assert shift.holds() == [("101", "Alder", "07:08", "202")]
