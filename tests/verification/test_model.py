"""The second statement of the rules agrees with every Valley scenario whose commands it knows."""

import re
import tomllib
from pathlib import Path

import pytest

from safeworking.verification.model.desk import Model
from safeworking.verification.model.railway import Metres
from safeworking.verification.model.verdict import Verdict

SCENARIOS = Path(__file__).parents[2] / "specs" / "scenarios"
VALLEY = tomllib.loads((SCENARIOS / "valley.toml").read_text(encoding="utf-8"))
# Clauses that the model does not know, of commands that it does.
UNKNOWN_CLAUSE = re.compile(r"\b(coupled?|wrong-direction|from veh\d+)\b", re.IGNORECASE)


def commands(path: Path) -> list[tuple[int, str, str]]:
    """Each command, with its line number and what is expected of it."""
    lines = (line.partition("#")[0].partition("=>") for line in path.read_text("utf-8").splitlines())
    return [
        (number, command, expectation)
        for number, (command, _, expectation) in enumerate(lines, 1)
        if command.strip() and command.split()[0] not in ("territory", "expect")
    ]


def is_known(command: str) -> bool:
    return hasattr(Model, f"do_{command.split()[0].lower()}") and not UNKNOWN_CLAUSE.search(command)


ON_VALLEY = [path for path in sorted(SCENARIOS.glob("*.sw")) if "territory valley.toml" in path.read_text("utf-8")]
KNOWN = [path for path in ON_VALLEY if all(is_known(command) for _, command, _ in commands(path))]


def test_most_scenarios_are_known() -> None:
    assert len(KNOWN) >= 31


@pytest.mark.parametrize("path", KNOWN, ids=lambda path: path.stem)
def test_each_line_goes_as_written(path: Path) -> None:
    model = Model(VALLEY)
    for number, command, expectation in commands(path):
        verdict = model.submit(command)
        where = f"{path.name}:{number}: {command}: {verdict}"
        match expectation.split():
            case ["refused", *code]:
                assert verdict.refusals and verdict.refusals >= set(code), where
            case ["alarm", *code]:
                assert verdict.alarms and verdict.alarms >= set(code), where
            case _:
                assert verdict == Verdict(), where


def test_track_is_measured_on_the_line_that_describes_it() -> None:
    model = Model(VALLEY)
    for line in (
        "train 101 length 1200 loco 81 at Alder main",
        "toa PO-1 from km 35 to km 103 until 12:00",
        "position 101 at km 12",
    ):
        assert not model.submit(line).refusals
    assert model.held() == {
        "101": {("Valley", 9200, 9500, "all"), ("Valley", 9500, 10500, "main")},
        "TOA1": {("Valley", 29300, 35000, "all"), ("Quarry", 100700, 103000, "all")},
    }
    beyond = {("Valley", 10500, 10800, "all"), ("Valley", 10800, 19500, "all")}
    assert model.closed() == {("Valley", 9500, 10500, "loop"), *beyond}


RESCUE = (
    "train 101 length 400 loco 81 at Birch",
    "disabled 101 at Birch",
    "train 901 length 20 loco 48 at Cedar loop",
    "special 901 from Cedar loop to Birch assist 101 reason failed",
    "grant SO1",
)
BIRCH, SECTION = ("Valley", 19500, 20500, "main"), ("Valley", 20500, 29300, "all")
THROAT, LOOP = ("Valley", 29300, 29600, "all"), ("Valley", 29600, 30400, "loop")


@pytest.mark.parametrize(
    ("said", "held"),
    [
        ("", {BIRCH, SECTION, THROAT, LOOP}),
        ("unmoved 101", {BIRCH}),
        ("leaving 101 at km 28.9", {BIRCH, SECTION}),
        ("leaving 101 at km 28.901", {BIRCH, SECTION, THROAT}),
    ],
)
def test_an_assisted_train_holds_what_the_crew_does_not_rule_out(said: str, held: set[Metres]) -> None:
    model = Model(VALLEY)
    for line in (*RESCUE, f"fulfil SO1 code @SO1.security at Cedar loop stationary complete told finished {said}"):
        assert model.submit(line) == Verdict()
    assert model.held() == {"101": held, "901": {LOOP}}


def accepting(*lines: str) -> Model:
    model = Model(VALLEY)
    for line in lines:
        assert not model.submit(line).refusals, line
    return model


@pytest.mark.parametrize(("closed_for", "alarms"), [("101", set()), ("102", {"OVERRUN"})])
def test_track_that_the_desk_has_closed_for_a_body_raises_no_second_alarm(closed_for: str, alarms: set[str]) -> None:
    model = accepting(
        "train 101 length 20 loco 81 at Alder main",
        "train 102 length 20 loco 82 at Cedar loop",
        "position 101 at km 12",
        "position 102 at km 28",
    )
    model.close({(closed_for, BIRCH)})
    assert model.submit("establish 101 at km 20 loco 81").alarms == alarms


SHUNTED = (
    "train 101 length 400 loco 81 at Birch",
    "shunt 101 at Birch",
    "grant SH1",
    "fulfil SH1 code @SH1.security at Birch stationary complete told finished left Birch {length}",
)


@pytest.mark.parametrize(
    ("length", "km", "in_doubt"),
    [("", 20.5, True), ("length 100", 20.5, True), ("length 350", 20.42, False)],
)
@pytest.mark.parametrize(
    "said",
    [
        "position VEH1 at Birch",
        "fulfil SO2 code @SO2.security at km 22 stationary complete told finished leaving VEH1 at Birch",
    ],
)
def test_a_road_cut_short_by_a_limit_leaves_in_doubt_what_may_not_fit(
    said: str, length: str, km: float, in_doubt: bool
) -> None:
    model = accepting(
        *(line.format(length=length) for line in SHUNTED),
        "special 101 from Birch to km 21 assist VEH1 reason needed",
        "grant SO1",
        f"fulfil SO1 code @SO1.security at km 20.6 stationary complete told finished leaving VEH1 at km {km}",
        "special 101 from km 20.4 to km 22 assist VEH1 reason needed",
        "grant SO2",
    )
    assert model.submit(said) == Verdict()
    # A `position` at a new place may be that of only some of them, whatever their length.
    assert model.train("VEH1", or_vehicles=True).in_doubt is (in_doubt or said.startswith("position"))


@pytest.mark.parametrize(
    ("order", "refusals"),
    [
        ("order 101 to Alder main", set()),
        ("special 101 from km 27.5 to Alder main reason needed", set()),
        ("special 101 from Alder board to Alder main reason needed", {"AMBIGUOUS_LIMIT"}),
    ],
)
def test_a_train_at_the_board_of_a_junction_with_no_loop_may_draw_in(order: str, refusals: set[str]) -> None:
    main = [{"name": "Alder", "km": 10, "boundary": True}, {"name": "Birch", "km": 19}]
    north = [{"name": "Fir", "km": 24}, {"name": "Alder", "km": 28, "joins": "up"}]
    model = Model({"line": [{"name": "Main", "locations": main}, {"name": "North", "locations": north}]})
    for line in (
        "train 101 length 800 loco 81 at Alder main",
        "special 101 from Alder main to Fir main reason needed",
        "grant SO1",
        "cancel SO1 code @SO1.security at km 26.7 stationary complete told unfinished",
        "special 101 from km 26.7 to Alder main reason needed",
        "grant SO2",
        "cancel SO2 code @SO2.security at km 27.5 stationary complete told unfinished",
    ):
        assert model.submit(line) == Verdict(), line
    assert model.submit(order).refusals == refusals


def test_vehicles_could_be_on_all_that_they_could_cover_of_closed_track_that_they_hold() -> None:
    model = accepting(
        "train 101 length 400 loco 81 at Birch",
        "special 101 from Birch to km 21 reason needed",
        "grant SO1",
        "fulfil SO1 code @SO1.security at km 20.2 stationary complete told finished",
        "shunt 101 at Birch",
        "grant SH1",
        "position 101 at km 25",
        "fulfil SH1 code @SH1.security at Birch stationary complete told finished left km 20.55 length 100",
    )
    may_be = model.train("VEH1", or_vehicles=True).may_be
    assert {(low, high) for _, low, high in may_be} == {(20250, 20500), (20500, 20850)}


@pytest.mark.parametrize(("place", "refusals"), [("Birch", {"WRONG_STATE"}), ("km 20.1", set())])
def test_vehicles_seen_at_a_new_place_are_in_doubt(place: str, refusals: set[str]) -> None:
    model = accepting(*(line.format(length="length 100") for line in SHUNTED), f"position VEH1 at {place}")
    assert model.submit(f"establish VEH1 at {place} stationary complete") == Verdict(frozenset(refusals))


@pytest.mark.parametrize(
    ("reports", "is_believed"),
    [((), True), (("km 25",), False), (("km 25", "Cedar loop"), True), (("km 35",), False)],
)
def test_unstarted_does_not_count_against_the_record(reports: tuple[str, ...], is_believed: bool) -> None:
    model = accepting(
        *RESCUE,
        *(f"position 901 at {place}" for place in reports),
        "cancel SO1 code @SO1.security at Cedar loop stationary complete told unstarted",
    )
    assert model.held()["101"] == ({BIRCH} if is_believed else {BIRCH, SECTION, THROAT, LOOP})


@pytest.mark.parametrize(("length", "in_doubt"), [(400, False), (900, True)])
def test_a_body_that_is_not_accounted_for_may_overfill_a_road(length: int, in_doubt: bool) -> None:
    model = accepting(
        f"train 101 length {length} loco 81 at Birch",
        "shunt 101 at Birch",
        "grant SH1",
        "fulfil SH1 code @SH1.security at Birch stationary complete told finished left Birch length 100",
        "disabled 101 at Birch",
        "train 901 length 20 loco 48 at Cedar loop",
        "special 901 from Cedar loop to Birch assist 101 assist VEH1 reason failed",
        "grant SO1",
        "fulfil SO1 code @SO1.security at km 25 stationary complete told finished leaving 101 at Cedar loop",
    )
    assert model.train("101").in_doubt is in_doubt


def test_a_train_outside_the_board_of_a_junction_does_not_lie_on_the_other_line() -> None:
    main = [{"name": "Alder", "km": 10, "boundary": True}, {"name": "Birch", "km": 12, "boundary": True}]
    north = [{"name": "Fir", "km": 16}, {"name": "Alder", "km": 20, "joins": "down"}]
    model = Model({"line": [{"name": "Main", "locations": main}, {"name": "North", "locations": north}]})
    for line in (
        "train 101 length 400 loco 81 at Alder main",
        "order 101 to km 17",
        "grant TO1",
        "fulfil TO1 code @TO1.security at km 17 stationary complete told",
        "train 901 length 20 loco 48 at Birch main",
        "disabled 101 at Birch main",
        "establish 101 at Birch main loco 81 stationary complete",
        "special 901 from Birch main to km 10.5 on Main assist 101 reason failed",
        "grant SO1",
        "fulfil SO1 code @SO1.security at km 10.5 stationary complete told finished recovered 101",
    ):
        assert not model.submit(line).refusals, line
    assert model.held() == {"901": {("Main", 10500, 11500, "all")}}


def test_a_train_is_measured_over_the_gap_between_its_limit_and_what_it_fetches() -> None:
    ended = "stationary complete told finished"
    model = accepting(
        *(line.format(length="length 100") for line in SHUNTED),
        "special 101 from Birch to Cedar loop assist VEH1 reason needed",
        "grant SO1",
        f"fulfil SO1 code @SO1.security at Cedar loop {ended} leaving VEH1 at km 20.4",
        "special 101 from Cedar loop to km 20.8 assist VEH1 reason needed",
        "grant SO2",
        f"fulfil SO2 code @SO2.security at km 20.8 {ended} recovered VEH1",
    )
    assert model.held() == {"101": {BIRCH, SECTION}}


@pytest.mark.parametrize(("said", "alarms"), [("recovered 101", {"OVERRUN"}), ("unmoved 101", set())])
def test_an_overrun_does_not_excuse_a_train_that_has_taken_in_another_body(said: str, alarms: set[str]) -> None:
    model = accepting(
        *(line.format(length="length 100") for line in SHUNTED),
        "disabled 101 at Birch",
        "train 901 length 200 loco 48 at Cedar loop",
        "special 901 from Cedar loop to Birch assist 101 assist VEH1 reason failed",
        "grant SO1",
        "position 901 at km 35",
        "position VEH1 at km 15",
    )
    ending = f"fulfil SO1 code @SO1.security at km 19.6 stationary complete told finished {said}"
    assert model.submit(ending) == Verdict(alarms=frozenset(alarms))


def test_parts_of_one_whole_that_roll_to_a_shunt_together_are_counted_once() -> None:
    model = accepting(
        *(line.format(length="") for line in SHUNTED[:3]),
        "fulfil SH1 code @SH1.security at Birch stationary complete told finished left km 19.9 km 20.1",
        "train 901 length 20 loco 48 at Cedar loop",
        "shunt 901 at Cedar",
        "grant SH2",
        "position VEH1 at Cedar main",
    )
    assert model.train("901").length.most == 420


FETCHING = (
    *(line.format(length="length 100") for line in SHUNTED),
    "special 101 from Birch to km 25 assist VEH1 reason needed",
    "grant SO1",
)


@pytest.mark.parametrize(
    ("place", "said", "reopens"),
    [("Birch", "", False), ("km 24", "", False), ("Birch", "unmoved VEH1", True)],
)
def test_only_unmoved_reopens_track(place: str, said: str, reopens: bool) -> None:
    model = accepting(
        *FETCHING,
        "position 101 at km 28",
        f"establish 101 at {place} loco 81 stationary complete",
        f"cancel SO1 code @SO1.security at {place} stationary complete told unstarted {said}",
    )
    assert bool(model.closed()) is not reopens
    assert (SECTION in model.held()["VEH1"]) is (place != "Birch")


def test_unmoved_does_not_reopen_track_that_was_closed_by_word_of_another_body() -> None:
    model = accepting(
        *(line.format(length="length 100") for line in SHUNTED),
        "disabled 101 at Birch",
        "train 901 length 20 loco 48 at Cedar loop",
        "special 901 from Cedar loop to Birch assist 101 assist VEH1 reason failed",
        "grant SO1",
        "position VEH1 at km 15",
        "fulfil SO1 code @SO1.security at Cedar loop stationary complete told finished unmoved 101",
    )
    assert model.train("101").overran


AT_A_KM = (
    "train 101 length 400 loco 81 at Birch",
    "order 101 to km 25",
    "grant TO1",
    "fulfil TO1 code @TO1.security at km 25 stationary complete told",
    "disabled 101 at km 25",
    "train 901 length 200 loco 48 at Cedar loop",
    "special 901 from Cedar loop to km 24 assist 101 reason failed",
    "grant SO1",
)


@pytest.mark.parametrize(("km", "alarms"), [(25, set()), (24.6, set()), (24.8, {"OVERRUN"})])
def test_a_train_in_tow_has_rolled_if_it_was_at_neither_of_its_ends(km: float, alarms: set[str]) -> None:
    model = accepting(*AT_A_KM, f"position 101 at km {km}")
    ending = "fulfil SO1 code @SO1.security at Cedar loop stationary complete told finished unmoved 101"
    assert model.submit(ending) == Verdict(alarms=frozenset(alarms))


@pytest.mark.parametrize(("km", "is_believed"), [(27, True), (27.2, True), (27.1, False)])
def test_unstarted_is_believed_only_at_an_end_of_the_train(km: float, is_believed: bool) -> None:
    model = accepting(
        *AT_A_KM,
        "fulfil SO1 code @SO1.security at km 27 stationary complete told finished unmoved 101",
        "special 901 from km 28 to km 24 assist 101 reason failed",
        "grant SO2",
        f"cancel SO2 code @SO2.security at km {km} stationary complete told unstarted",
    )
    assert model.train("101").in_doubt is not is_believed


def test_only_a_shunt_is_withdrawn_with_left() -> None:
    model = accepting(*RESCUE[:-1])
    assert model.submit("cancel SO1 told left km 22") == Verdict(frozenset({"WRONG_STATE"}))


@pytest.mark.parametrize(
    ("said", "in_doubt"),
    [
        ("km 25 unfinished complete", False),
        ("Cedar loop unstarted", False),
        ("km 25 unstarted", True),
        ("km 25 unfinished", True),
    ],
)
def test_a_tow_that_is_set_down_incomplete_holds_wherever_it_could_have_been_taken(said: str, in_doubt: bool) -> None:
    place = "Cedar loop" if said.startswith("Cedar") else "km 25"
    model = accepting(
        *RESCUE,
        f"disabled 901 at {place}",
        f"cancel SO1 code @SO1.security at {said} stationary told leaving 101 at Birch",
    )
    assert model.held()["101"] == ({BIRCH, SECTION, THROAT, LOOP} if in_doubt else {BIRCH})
    assert model.train("101").in_doubt is in_doubt
    assert model.train("101").head.element.metres == BIRCH


@pytest.mark.parametrize(("km", "span", "in_doubt"), [(20, (19650, 20350), True), (19.7, (19650, 19750), False)])
def test_what_is_left_at_an_unmoved_rake_is_measured_with_it(km: float, span: tuple[int, int], in_doubt: bool) -> None:
    ended = "at Birch stationary complete told finished"
    model = accepting(
        *SHUNTED[:3],
        f"fulfil SH1 code @SH1.security {ended} left km 20.1 length 100",
        "shunt 101 at Birch",
        "grant SH2",
        f"fulfil SH2 code @SH2.security {ended} unmoved VEH1 left km {km} length 50",
    )
    left = model.train("VEH2", or_vehicles=True)
    assert {(low, high) for _, low, high in left.may_be} == {span}
    assert left.in_doubt is in_doubt


@pytest.mark.parametrize(
    ("report", "alarms"),
    [("VEH1 at km 24.7", set()), ("VEH1 at km 24.9", {"OVERRUN"}), ("101 at km 24.9", set())],
)
def test_bodies_in_tow_cannot_pass_each_other(report: str, alarms: set[str]) -> None:
    model = accepting(
        *(line.format(length="length 300") for line in SHUNTED),
        "special 101 from Birch to km 25 assist VEH1 reason needed",
        "grant SO1",
        "fulfil SO1 code @SO1.security at km 23 stationary complete told finished leaving VEH1 at km 22",
        "disabled 101 at km 23",
        "train 901 length 20 loco 48 at Alder main",
        "special 901 from Alder main to km 25 assist 101 assist VEH1 reason failed",
        "grant SO2",
    )
    assert model.submit(f"position {report}") == Verdict(alarms=frozenset(alarms))


def test_a_train_that_reports_clear_keeps_what_it_could_still_be_on_and_its_order_does_not_hold() -> None:
    model = Model(tomllib.loads((SCENARIOS / "close-quarters.toml").read_text(encoding="utf-8")))
    for line in (
        "train 102 length 599 loco 82 at Damson main",
        "position 102 at km 10.303 on Main",
        "establish 102 at km 103.943 on Fork loco 82 stationary complete",
        "order 102 to km 10.570 via km 104.012",
        "grant TO1",
        "order 102 to Alder main after TO1",
        "grant TO2",
        "fulfil TO1 code @TO1.security at km 10.570 on Main stationary complete told",
        "report TO2 clear Birch code @TO2.Birch",
    ):
        assert not model.submit(line).refusals, line
    assert {each.metres for each in model.train("102").stood} == {("Main", 9700, 10300, "loop")}
    assert {line for line, *_ in model.held()["102"]} == {"Main"}
    assert model.submit("train 103 length 100 loco 83 at Alder loop").refusals == {"OVERLAP"}


STOPPED = "stationary complete told"


def test_the_outer_end_of_the_last_yard_is_a_board() -> None:
    model = accepting("train 101 length 200 loco 81 at Birch", "order 101 to km 9.2 via Alder main", "grant TO1")
    assert model.submit(f"fulfil TO1 code @TO1.security at Alder board {STOPPED}") == Verdict()
    assert model.train("101").head.x == 9200


def test_the_outer_board_is_not_a_limit() -> None:
    model = accepting("train 101 length 200 loco 81 at Alder main", "order 101 to Alder board")
    assert ("Valley", 9200, 9500, "all") not in model.held()["101"]


SHUNTING_AGAIN = (
    "train 101 length 300 loco 81 at Cedar main",
    "shunt 101 at Cedar",
    "grant SH1",
    f"fulfil SH1 code @SH1.security at Cedar main {STOPPED} finished left Cedar loop length 200",
    "shunt 101 at Cedar",
)
UNSTARTED = f"cancel SH2 code @SH2.security at Cedar main {STOPPED} unstarted"


@pytest.mark.parametrize(("left", "refusals"), [("none", {"WRONG_TRAIN"}), ("km 30.55", set())])
def test_an_unstarted_shunt_collects_nothing_unless_it_names_a_new_place(left: str, refusals: set[str]) -> None:
    model = accepting(*SHUNTING_AGAIN, "grant SH2")
    assert model.submit(f"{UNSTARTED} left {left}") == Verdict(frozenset(refusals))


@pytest.mark.parametrize(("left", "is_believed"), [("Cedar loop", True), ("Cedar loop km 30.55", False)])
def test_unstarted_is_not_believed_if_left_gives_a_new_place(left: str, is_believed: bool) -> None:
    model = accepting(*SHUNTING_AGAIN, "grant SH2", f"{UNSTARTED} left {left}")
    assert model.train("101").length.known is is_believed


def test_only_a_km_in_left_is_measured_with_an_unmoved_rake() -> None:
    model = accepting(
        *SHUNTED[:3],
        f"fulfil SH1 code @SH1.security at Birch {STOPPED} finished left km 20.1 km 19.7 length 100",
        "shunt 101 at Birch",
        "grant SH2",
        f"fulfil SH2 code @SH2.security at Birch {STOPPED} finished unmoved VEH1 leaving VEH2 at km 20 left none",
    )
    assert not model.train("VEH2", or_vehicles=True).in_doubt


@pytest.mark.parametrize(
    ("said", "x"), [("left Cedar loop", None), ("left km 30.1", 30100), ("leaving VEH1 at km 30.1", 30100)]
)
def test_a_withdrawn_shunt_records_a_new_place_for_vehicles(said: str, x: int | None) -> None:
    rake = accepting(*SHUNTING_AGAIN, f"cancel SH2 told {said}").train("VEH1", or_vehicles=True)
    assert (rake.head.x, rake.in_doubt) == (x, x is not None)


def test_a_withdrawn_order_records_a_new_place_for_its_train() -> None:
    model = accepting(*SHUNTED[:2], f"cancel SH1 at km 20.1 {STOPPED}")
    assert model.train("101").head.x == 20100


@pytest.mark.parametrize(("reports", "alarms"), [((), {"OVERRUN"}), (("position 101 at km 21",), set())])
def test_passing_in_tow_goes_by_every_place_since_the_order_began(reports: tuple[str, ...], alarms: set[str]) -> None:
    model = accepting(
        *(line.format(length="length 300") for line in SHUNTED),
        "special 101 from Birch to km 25 assist VEH1 reason needed",
        "grant SO1",
        f"fulfil SO1 code @SO1.security at km 23 {STOPPED} finished leaving VEH1 at km 22",
        "disabled 101 at km 23",
        "train 901 length 20 loco 48 at Alder main",
        "special 901 from Alder main to km 25 assist 101 assist VEH1 reason failed",
        "grant SO2",
        *reports,
    )
    assert model.submit("position VEH1 at km 24.9") == Verdict(alarms=frozenset(alarms))


@pytest.mark.parametrize(("road", "alarms"), [("main", {"OVERRUN"}), ("loop", set())])
def test_a_body_in_tow_can_pass_one_on_the_other_road(road: str, alarms: set[str]) -> None:
    model = accepting(
        *SHUNTING_AGAIN[:3],
        f"fulfil SH1 code @SH1.security at km 29.35 {STOPPED} finished left Cedar {road} length 200",
        "disabled 101 at km 29.35",
        "train 901 length 20 loco 48 at Birch",
        "special 901 from Birch to km 35 via Cedar main assist 101 assist VEH1 reason failed",
        "grant SO1",
    )
    assert model.submit("position 101 at km 34.95") == Verdict(alarms=frozenset(alarms))


# 101 has failed against VEH1, which its rescuer's order does not name.
AGAINST_WAGONS = (
    "train 101 length 300 loco 81 at Cedar main",
    "order 101 to Birch board",
    "grant TO1",
    f"fulfil TO1 code @TO1.security at Birch board {STOPPED}",
    "disabled 101 at Birch board",
    "train 202 length 500 loco 82 at Birch",
    "shunt 202 at Birch",
    "grant SH1",
    f"fulfil SH1 code @SH1.security at Birch {STOPPED} finished left Birch length 100",
    "special 202 from Birch to Alder main assist VEH1 reason needed",
    "grant SO1",
    f"fulfil SO1 code @SO1.security at Alder main {STOPPED} finished unmoved VEH1",
    "train 901 length 100 loco 48 at Cedar main",
    "special 901 from Cedar main to km 20.7 assist 101 reason failed",
    "grant SO2",
)


def test_a_body_in_tow_may_instead_have_rolled_with_what_it_touched() -> None:
    model = accepting(*AGAINST_WAGONS, "position 101 at km 11.5")
    closed = model.train("101").closed
    assert shut_for(model, "VEH1") == shut_for(model, "101") | {SECTION, THROAT, ("Valley", 29600, 30400, "main")}
    assert ("Valley", 10500, 10800, "all") in {each.metres for each in closed}
    assert not model.train("901").closed


@pytest.mark.parametrize(("km", "in_doubt"), [(20.5, False), (22, True)])
def test_what_touched_a_body_that_was_seen_away_holds_the_track_until_established(km: float, in_doubt: bool) -> None:
    model = accepting(*AGAINST_WAGONS, f"position 101 at km {km}")
    assert model.submit(f"fulfil SO2 code @SO2.security at Cedar main {STOPPED} finished recovered 101") == Verdict()
    main = ("Valley", 29600, 30400, "main")
    assert model.held()["VEH1"] == ({BIRCH, SECTION, THROAT, main} if in_doubt else {BIRCH})
    assert bool(model.submit("establish VEH1 at Birch stationary complete").refusals) is not in_doubt
    assert model.held()["VEH1"] == {BIRCH}


OVERRUN = Verdict(alarms=frozenset({"OVERRUN"}))


def stopped_at(km: float, length: int) -> tuple[str, ...]:
    return (
        f"train 101 length {length} loco 81 at Alder main",
        f"order 101 to km {km}",
        "grant TO1",
        f"fulfil TO1 code @TO1.security at km {km} {STOPPED}",
    )


@pytest.mark.parametrize(("km", "verdict"), [(20.5, Verdict()), (20.6, OVERRUN)])
def test_a_train_whose_head_was_beyond_a_road_has_moved_if_it_is_on_it(km: float, verdict: Verdict) -> None:
    # The TOA shares its claim, so it cannot have moved along that.
    model = accepting(*stopped_at(km, 1200), "toa PO-1 from km 19.6 to km 19.7 until 12:00 around 101")
    assert model.submit("position 101 at Birch") == verdict


@pytest.mark.parametrize(("km", "verdict"), [(20.5, Verdict()), (20.6, OVERRUN)])
def test_a_body_in_tow_is_away_on_a_road_where_it_would_have_moved(km: float, verdict: Verdict) -> None:
    model = accepting(
        *stopped_at(km, 400),
        f"disabled 101 at km {km}",
        "train 901 length 20 loco 48 at Cedar main",
        "special 901 from Cedar main to Birch assist 101 reason failed",
        "grant SO1",
    )
    assert model.submit("position 101 at Birch") == Verdict()
    assert model.submit(f"cancel SO1 code @SO1.security at Cedar main {STOPPED} unstarted") == verdict


@pytest.mark.parametrize(("account", "verdict"), [("", Verdict()), ("unmoved 101", OVERRUN)])
def test_a_body_is_among_workers_behind_it_only_if_a_joined_order_took_it_there(account: str, verdict: Verdict) -> None:
    model = accepting(
        "train 101 length 400 loco 81 at Birch",
        "order 101 to Cedar main",
        "grant TO1",
        "report TO1 clear km 26 loco 81",
        "toa PO-1 from km 22 to km 25 until 12:00 worksite 23 24 behind 101",
        "grant TOA1",
        "disabled 101 at km 27",
        f"cancel TO1 code @TO1.security at km 27 {STOPPED}",
        "train 901 length 20 loco 48 at Alder main",
        "special 901 from Alder main to km 27 assist 101 with TOA1 code @TOA1.supplementary pilot P reason failed",
        "grant SO1",
        "depart SO1",
        f"fulfil SO1 code @SO1.security at Alder main {STOPPED} finished {account}",
    )
    assert model.submit("position 101 at km 24.5") == verdict


def test_a_withdrawn_next_order_records_a_new_place_for_its_train() -> None:
    model = accepting(
        "train 101 length 400 loco 81 at Alder main",
        "order 101 to Birch",
        "grant TO1",
        "order 101 to Cedar main after TO1",
        f"cancel TO2 at km 15 {STOPPED}",
    )
    assert model.train("101").head.x == 15000


def test_a_body_that_was_seen_away_may_have_pushed_another_through_one_that_is_named() -> None:
    model = accepting(
        *AGAINST_WAGONS[:-3],
        "train 303 length 100 loco 83 at Cedar main",
        "position 303 at km 20.9",
        "establish 303 at km 20.9 loco 83 stationary complete",
        "disabled 303 at km 20.9",
        "train 901 length 100 loco 48 at Cedar main",
        "special 901 from Cedar main to km 20.7 assist 101 assist 303 reason failed",
        "grant SO2",
        "position 303 at km 25",
        f"fulfil SO2 code @SO2.security at Cedar main {STOPPED} finished recovered 303 unmoved 101",
    )
    assert SECTION in model.held()["VEH1"]


def test_rolled_is_an_overrun_at_a_place_that_the_record_allows() -> None:
    model = accepting("train 101 length 400 loco 81 at Birch", "order 101 to km 25", "grant TO1")
    assert model.submit("position 101 at km 22") == Verdict()
    assert model.submit("rolled 101 at km 22") == OVERRUN
    assert model.closed() == {BIRCH, SECTION}


@pytest.mark.parametrize("report", ["rolled 101 at km 22", "rolled 901 at km 22"])
def test_rolled_closes_track_for_what_touches_anything_in_tow(report: str) -> None:
    model = accepting(*AGAINST_WAGONS)
    assert model.submit(report) == OVERRUN
    assert SECTION in {each.metres for each in model.train("VEH1", or_vehicles=True).closed}
    assert not model.train("202").overran


@pytest.mark.parametrize(("verb", "is_closed"), [("position", False), ("rolled", True)])
def test_rolled_closes_track_for_what_a_train_with_an_order_could_touch(verb: str, is_closed: bool) -> None:
    model = accepting(
        *AGAINST_WAGONS[:4],
        "train 202 length 500 loco 82 at Birch",
        "order 202 to Alder main",
        "grant TO2",
        f"{verb} 202 at km 22",
    )
    assert model.train("101").overran is is_closed


@pytest.mark.parametrize("line", ["rolled 999 at Birch", "rolled 101 at Nowhere"])
def test_rolled_needs_a_known_body_and_place(line: str) -> None:
    assert accepting(SHUNTED[0]).submit(line) == Verdict(frozenset({"UNKNOWN"}))


def shut_for(model: Model, number: str) -> set[Metres]:
    return {each.metres for each in model.train(number, or_vehicles=True).closed}


# VEH1 has rolled across the board of a yard in which 101 is shunting.
RAKE_OUTSIDE = (
    *SHUNTING_AGAIN[:3],
    f"fulfil SH1 code @SH1.security at Cedar main {STOPPED} finished left Cedar loop length 100",
    "shunt 101 at Cedar",
    "grant SH2",
    "rolled VEH1 at km 29.2",
    "establish VEH1 at km 29.2 stationary complete",
)
SHUNT_ENDS = f"fulfil SH2 code @SH2.security at Cedar main {STOPPED} finished"


@pytest.mark.parametrize(
    ("said", "verdict"),
    [
        ("", Verdict()),
        ("unmoved VEH1", Verdict()),
        ("leaving VEH1 at km 29.2", Verdict()),
        ("leaving VEH1 at Cedar loop", OVERRUN),
        ("recovered VEH1", OVERRUN),
        ("recovered VEH1 unmoved 999", OVERRUN),  # which would otherwise be refused
    ],
)
def test_a_rake_explains_a_place_outside_a_shunt_only_while_it_is_there(said: str, verdict: Verdict) -> None:
    assert accepting(*RAKE_OUTSIDE).submit(f"{SHUNT_ENDS} {said} left km 29.2 length 40") == verdict


@pytest.mark.parametrize(("left", "is_added_to"), [("km 29.2", True), ("Cedar loop", False)])
def test_an_unmoved_rake_outside_a_shunt_may_have_been_added_to(left: str, is_added_to: bool) -> None:
    model = accepting(*RAKE_OUTSIDE, f"{SHUNT_ENDS} unmoved VEH1 left {left} length 40")
    assert model.train("VEH1", or_vehicles=True).in_doubt is is_added_to
    assert (LOOP in model.held()["VEH1"]) is is_added_to


def test_a_body_that_is_taken_along_may_have_stopped_where_another_stood() -> None:
    model = accepting(*AGAINST_WAGONS[:-3], "position 101 at km 35")
    assert shut_for(model, "VEH1") == shut_for(model, "101") | {SECTION}
    assert SECTION not in shut_for(model, "101")


def test_the_same_track_is_closed_for_all_that_a_roll_takes_along() -> None:
    model = accepting(*AGAINST_WAGONS[:-3], "rolled 101 at km 35")
    assert shut_for(model, "VEH1") == shut_for(model, "101") >= {BIRCH, SECTION}


def test_no_more_is_closed_for_a_body_that_an_order_names() -> None:
    model = accepting(*RESCUE, "position 901 at km 35")
    assert shut_for(model, "101") == shut_for(model, "901")


@pytest.mark.parametrize(("verb", "is_pushed"), [("position", False), ("rolled", True)])
def test_rolled_pushes_what_stands_on_the_closed_track_and_so_on(verb: str, is_pushed: bool) -> None:
    model = accepting(
        "train 202 length 900 loco 82 at Birch",
        "train 303 length 100 loco 83 at Alder loop",
        "train 404 length 100 loco 84 at Damson main",
        "train 101 length 100 loco 81 at Cedar main",
        f"{verb} 101 at km 11.2",
    )
    # Only with the length of 202 does it reach the roads at Alder.
    assert model.train("202").overran is is_pushed
    assert model.train("303").overran is is_pushed
    assert not model.train("404").overran


def test_rolled_adds_the_length_of_what_a_train_with_an_order_could_touch() -> None:
    model = accepting(
        *AGAINST_WAGONS[:4],
        "train 202 length 500 loco 82 at Birch",
        "order 202 to Alder main",
        "grant TO2",
        "rolled 202 at km 28.7",
    )
    assert THROAT in shut_for(model, "202")


def test_rolled_goes_by_where_a_train_stood_and_not_by_its_limit() -> None:
    model = accepting(
        "train 202 length 1000 loco 82 at Birch",
        "train 101 length 100 loco 81 at Cedar main",
        "order 101 to Birch board",
        "grant TO1",
        "rolled 101 at km 35",
    )
    assert not model.train("202").overran


@pytest.mark.parametrize(("verb", "is_closed"), [("position", False), ("rolled", True)])
def test_rolled_means_every_place_that_the_words_fit(verb: str, is_closed: bool) -> None:
    model = accepting("train 101 length 100 loco 81 at Gum main", f"{verb} 101 at km 45")
    # From the Ridge line, it could reach km 45 on the Valley line only by reversing.
    assert (("Valley", 40600, 49200, "all") in model.closed()) is is_closed
