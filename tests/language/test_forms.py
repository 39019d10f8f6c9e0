import pytest

from safeworking.language.speech import spoken
from tests.support import rehearse

TRAIN = "train 4M21 length 900 loco 81 at Birch\n"


def issued(text):
    return next(answer for answer in reversed(rehearse(text)[1]) if answer.form)


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("TO12", "Tango Oscar one two"),
        ("train 4M21, 640 m", "train four Mike two one, six four zero metres"),
        ("Birch main (km 20.050)", "Birch main, kilometre two zero decimal zero five zero"),
        ("km -0.500", "kilometre minus zero decimal five zero zero"),
        ("09:05", "zero nine zero five hours"),
        ("40 km/h for PO-1.", "four zero kilometres per hour for Papa Oscar one."),
    ],
)
def test_digits_go_one_by_one_and_letters_phonetically(written, said):
    assert spoken(written) == said


def test_only_a_train_that_is_set_back_is_told_not_to_propel():
    there = f"{TRAIN}order 4M21 to km 25\ngrant TO1\nfulfil TO1 code @TO1.security at km 25 stationary complete told\n"
    for limit, is_told in (("Birch", True), ("Cedar main", False)):
        words = " ".join(issued(f"{there}order 4M21 to {limit}\nissue TO2").dictation)
        assert ("Have a locomotive leading" in words) == is_told


def test_a_train_that_could_be_past_its_limit_already_is_told_not_to_move():
    there = f"""{TRAIN}special 4M21 from Birch to km 23 reason "inspection"\ngrant SO1
        fulfil SO1 code @SO1.security at km 22 stationary complete told finished\n"""
    for limit, is_told in (("km 21.4", True), ("km 21.1", False), ("km 22.5", True), ("Cedar main", False)):
        words = " ".join(issued(f"{there}order 4M21 to {limit}\nissue TO1").dictation)
        assert ("do not move" in words) == is_told


def test_a_train_at_either_board_is_told_not_to_move_if_it_is_alongside_and_past_its_limit():
    form = issued("""train 101 length 1300 loco 81 at Alder main
        order 101 to Damson main
        grant TO1
        cancel TO1 code @TO1.security at Cedar board stationary complete told
        order 101 to km 30 via Cedar loop
        issue TO2""").form
    assert any("already past km 30.000, do not move" in value for _, value in form)


def test_a_train_that_rolls_after_its_read_back_is_warned_as_its_order_is_authorised():
    there = f"""{TRAIN}order 4M21 to km 25\ngrant TO1
        fulfil TO1 code @TO1.security at km 25 stationary complete told
        order 4M21 to km 26\nissue TO2\nreadback TO2 for 4M21 from km 25 to km 26\n"""
    for report, is_told in (("position 4M21 at km 27\n", True), ("position 4M21 at km 25\n", False)):
        answer = rehearse(f"{there}{report}authorise TO2")[1][-1]
        assert ("already past km 26.000, do not move" in answer.message) == is_told


def test_the_nco_is_asked_about_the_rest_when_lost_wagons_make_a_shorter_train_than_they_could():
    there = f"""{TRAIN}order 4M21 to Cedar main\ngrant TO1\nparted 4M21 at km 25 length 300
        report TO1 clear Birch code @TO1.Birch
        fulfil TO1 code @TO1.security at Cedar main stationary complete told\n"""
    answer = rehearse(f"{there}train 902 length 600 loco 92 at km 23 from VEH1")[1][-1]
    assert "parted 902" not in answer.message
    answer = rehearse(f"{there.replace(' length 300', '')}train 902 length 600 loco 92 at km 23 from VEH1")[1][-1]
    assert "enter: parted 902 at PLACE" in answer.message


def test_a_shunt_is_told_to_move_no_train_that_it_does_not_name():
    assert "Move no train that this form does not name." in " ".join(
        issued(f"{TRAIN}shunt 4M21 at Birch\nissue SH1").dictation
    )


def test_a_work_party_is_not_given_one_km_for_a_train_that_could_be_at_either_board():
    form = issued("""train 101 length 20 loco 81 at Cedar main
        order 101 to Elm-Flat main
        grant TO1
        cancel TO1 code @TO1.security at Damson board stationary complete told
        toa PO-1 from km 39 to km 41 on Valley until 12:00 around 101
        issue TOA1""").form
    assert "somewhere on" in dict(form)["Around"]


def test_a_train_that_stands_against_its_portion_is_told_to_be_uncoupled():
    there = f"{TRAIN}order 4M21 to km 25\ngrant TO1\nfulfil TO1 code @TO1.security at km 25 stationary complete told\n"
    for before, is_told in (("divide 4M21 at km 25 length 100\n", True), ("", False)):
        form = issued(f"{there}{before}order 4M21 to Cedar main\nissue TO2").form
        assert any("not coupled to vehicles VEH1" in value for _, value in form) == is_told


def test_a_two_way_order_from_a_junctions_board_names_the_line_that_it_uses():
    form = issued("""train 101 length 100 loco 81 at Gum main
        order 101 to Damson board
        grant TO1
        fulfil TO1 code @TO1.security at Damson board stationary complete told
        special 101 from Damson board to Fir reason "inspection"
        assure SO1 communication obstructions advised can
        issue SO1""").form
    assert any("on Ridge, by the line that you are to use" in value for _, value in form)


def test_a_train_with_an_end_down_one_branch_is_told_not_to_set_out_for_the_other():
    there = """train 101 length 1500 loco 81 at Hazel main\norder 101 to Cedar main\ngrant TO1
        fulfil TO1 code @TO1.security at Cedar main stationary complete told\n"""
    for limit, is_told in (("Birch", True), ("Hazel", False), ("Damson main", False)):
        words = [value for _, value in issued(f"{there}order 101 to {limit}\nissue TO2").form]
        assert ("If any of your train is on the Cedar-Hazel section, do not move, and say so." in words) == is_told


def test_a_train_whose_tail_could_lie_where_it_is_going_is_warned():
    for length, is_told in ((21_500, True), (900, False)):
        lines = f"train 101 length 900 loco 81 at Cedar main\namend 101 length {length}\n"
        _, answers = rehearse(f"{lines}order 101 to km 20.6 via Damson\nissue TO1", "balloon.toml")
        assert any("This leads back to where you set out" in value for _, value in answers[-1].form) == is_told


def test_a_train_is_told_which_road_to_take_through_a_loop_that_its_form_does_not_name():
    for limits, is_told in (("Damson loop", True), ("Damson loop via Cedar loop", False), ("Cedar main", False)):
        words = " ".join(issued(f"{TRAIN}order 4M21 to {limits}\nissue TO1").dictation)
        assert ("take the main" in words) == is_told


def test_a_train_on_a_lap_is_also_warned_of_the_branch_that_it_could_be_on():
    lines = """train 101 length 600 loco 81 at Birch main
        position 101 at km 221.1 => alarm OVERRUN
        establish 101 at km 20.7 loco 81 stationary complete
        order 101 to km 145 via km 25
        issue TO1"""
    words = [value for _, value in rehearse(lines, "balloon-with-a-spur.toml")[1][-1].form]
    assert any("the Birch-Fir section" in each and "do not move" in each for each in words)


def test_a_train_that_could_set_out_the_wrong_way_round_a_balloon_is_warned():
    lines = """train 101 length 1600 loco 81 at Alder main
        order 101 to Damson via Cedar main
        grant TO1
        fulfil TO1 code @TO1.security at Damson stationary complete told
        order 101 to Birch main via km 145
        grant TO2
        fulfil TO2 code @TO2.security at Birch main stationary complete told
        order 101 to km 149.1 via Cedar main
        issue TO3"""
    words = [value for _, value in rehearse(lines, "balloon.toml")[1][-1].form]
    assert "If any of your train is on the Damson-Birch section, do not move, and say so." in words


def test_a_train_order_has_its_kms_instructions_and_codes():
    answer = issued(f"""{TRAIN}
        restrict km 22 to km 23 speed 40 reason "heat"
        order 4M21 to Damson loop via Cedar loop instructions "Watch for stock."
        issue TO1""")
    assert answer.form == (
        ("Train Order", "TO1"),
        ("Train", "4M21, lead locomotive 81, length 900 m"),
        ("From", "Birch main (km 20.000)"),
        ("To", "Damson loop (km 40.000), limit at km 40.300"),
        ("Via", "Cedar loop (km 30.000)"),
        ("Speed", "40 km/h from km 22.000 to km 23.000: heat"),
        ("Special Instructions", "Travel in one direction only, and stop at Damson loop."),
        ("Special Instructions", "Your train is longer than the 600 m of Damson loop, and will not be in clear."),
        ("Special Instructions", "Couple to nothing that this form does not name."),
        ("Special Instructions", "Watch for stock."),
        ("Security code", answer.codes["security"]),
        ("Code for Birch", answer.codes["Birch"]),
        ("Code for Cedar", answer.codes["Cedar"]),
    )
    assert not any(character.isdigit() for line in answer.dictation for character in line)
    assert "I spell Birch: Bravo India Romeo Charlie Hotel" in answer.dictation[2]


def test_an_order_to_assist_gives_the_position_the_length_and_restricted_speed():
    form = issued(f"""{TRAIN}
        train 901 length 20 loco 48 at Cedar loop
        disabled 4M21 at Birch
        special 901 from Cedar loop to Birch assist 4M21 reason "failed"
        grant SO1""").form
    assert ("Assist", "train 4M21, disabled at Birch main (km 20.000), length 900 m") in form
    assert ("Special Instructions", "Travel at restricted speed, able to stop short of train 4M21.") in form


def test_a_work_train_order_shows_its_own_limits_and_the_toas():
    form = issued(f"""{TRAIN}
        toa PO-1 from Birch to Cedar until 12:00
        grant TOA1
        work 4M21 from Birch to km 25 with TOA1 code @TOA1.supplementary pilot PO-2
        grant WTO1""").form
    assert ("From", "Birch main (km 20.000), limit at km 19.500") in form and ("To", "km 25.000") in form
    assert ("TOA limits", "Birch board (km 20.500) to Cedar board (km 29.300)") in form
    assert ("Special Instructions", "PO-2 will pilot you into and within TOA1.") in form


def test_a_toa_form_dates_a_time_that_is_not_today():
    answer = issued("toa PO-1 from Birch to Cedar until 05:30 worksite 24 22\nissue TOA1")
    assert ("Until", "05:30 on Tuesday 2 June") in answer.form
    assert ("Worksite", "km 22.000 to km 24.000") in answer.form
    assert list(answer.codes) == ["security", "supplementary"]
    assert answer.next == ("readback TOA1 for NAME from PLACE to PLACE until HH:MM worksite KM KM",)


def test_a_shunt_is_told_to_uncouple_a_rake_from_one_outside_the_yard():
    for other_end, is_told in (("km 29.0", True), ("km 28.0", False)):
        leaving = f"leaving VEH1 at km 29.6 leaving VEH2 at {other_end}"
        form = issued(f"""train 101 length 700 loco 81 at Birch
            special 101 from Birch main to Cedar main reason "place wagons"
            grant SO1
            divide 101 at km 29.6 length 400
            divide 101 at km 29.3 length 100
            fulfil SO1 code @SO1.security at Birch stationary complete told finished length 100 {leaving}
            amend VEH1 length 300
            amend VEH2 length 300
            train 303 length 100 loco 83 at Cedar loop
            shunt 303 at Cedar
            issue SH1""").form
        assert any("uncouple them from vehicles VEH2" in value for _, value in form) == is_told


def test_a_train_that_could_be_wholly_off_its_route_is_told_not_to_move():
    hauled = """train 101 length 100 loco 81 at Cedar loop
        train 202 length 300 loco 82 at Cedar main
        shunt 101 at Cedar couple 202
        grant SH1
        fulfil SH1 code @SH1.security at Cedar main stationary complete told finished left none unmoved 202
        special 101 from Cedar main to Damson loop assist 202 reason "haul"
        grant SO1
        fulfil SO1 code @SO1.security at Damson loop stationary complete told finished
        special 101 from Damson loop to Elm-Flat main assist 202 reason "draw clear"
        grant SO2
        fulfil SO2 code @SO2.security at Elm-Flat main stationary complete told finished unmoved 202
        """
    for before, is_told in (("", True), ("establish 202 at Cedar main loco 82 stationary complete\n", False)):
        form = issued(f"{hauled}{before}order 202 to Birch\nissue TO1").form
        assert any("none of your train is between these limits" in value for _, value in form) == is_told


def test_a_rescuer_that_stops_short_of_a_failed_train_is_told_not_to_couple_to_what_it_finds():
    failed = """train 101 length 700 loco 81 at Birch
        order 101 to Damson main
        grant TO1
        disabled 101 at km 35
        cancel TO1 code @TO1.security at km 35 stationary told
        train 901 length 20 loco 48 at Alder main
        """
    for limit, is_told in (("km 28", True), ("km 34", False)):
        order = f'special 901 from Alder main to {limit} assist 101 reason "rescue"\n'
        form = issued(f"{failed}{order}assure SO1 communication obstructions advised can protected\nissue SO1").form
        assert any("do not couple on" in value for _, value in form) == is_told
        assert any("seen that it is whole" in value for _, value in form)


def test_a_train_recorded_at_the_end_of_a_road_that_it_has_left_is_still_told_not_to_move():
    released = """train 101 length 700 loco 81 at Cedar main
        toa PO-1 from km 29.65 to km 33 until 12:00 worksite 29.65 29.7 around 101
        grant TOA1
        work 101 from Cedar main to km 33 with TOA1 code @TOA1.supplementary pilot PO-1
        grant WTO1
        release WTO1 rear 30.7 toward km 33 loco 81 complete not-returning
        fulfil WTO1 code @WTO1.security at km 30.7 stationary complete told finished
        fulfil TOA1 code @TOA1.security clear speed normal
        """
    for limit, is_told in (("km 31", True), ("km 32", False)):
        form = issued(f"{released}order 101 to {limit}\nissue TO1").form
        assert any("already past" in value for _, value in form) == is_told


def test_a_train_that_has_rolled_past_the_limit_of_a_compiled_order_is_told_not_to_move():
    there = f"{TRAIN}order 4M21 to km 23\ngrant TO1\nfulfil TO1 code @TO1.security at km 23 stationary complete told\n"
    for news, is_told in (("position 4M21 at km 25\n", True), ("", False)):
        form = issued(f"{there}order 4M21 to km 24\n{news}issue TO2").form
        assert any("already past" in value for _, value in form) == is_told


def test_every_shunt_is_forbidden_to_take_wagons_from_another_train():
    form = issued(f"{TRAIN}shunt 4M21 at Birch\nissue SH1").form
    assert any("Take no vehicles from another train" in value for _, value in form)
