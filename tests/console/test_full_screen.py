import asyncio
import re
from contextlib import asynccontextmanager
from functools import cache, partial
from random import Random

import pytest

from safeworking.console.screen.classroom_apps import DemonstrationApp, PracticeApp
from safeworking.console.screen.desk_app import DeskApp
from safeworking.desk.deciding import decide_line
from safeworking.desk.engine import Engine
from safeworking.language.usage import VIEWS
from safeworking.officer.guided import menus
from safeworking.officer.guided.questions import Question
from safeworking.officer.post import Post
from safeworking.territory.loading import load_survey
from safeworking.training.lesson import built_in, load_lesson
from safeworking.training.practice import Practice

TRAIN = "train 8831 length 640 loco 8147 at Borenore main"
lessons = cache(load_lesson)
YES = ["y"] * 3


class Officer:
    """Works the keyboard, counts its keys, and notes the codes as a crew would."""

    def __init__(self, pilot, codes):
        self.pilot, self.codes, self.keystrokes = pilot, codes, 0

    async def press(self, *keys):
        self.keystrokes += len(keys)
        await self.pilot.press(*keys)
        await self.pilot.pause()

    async def answer(self, *texts):
        for text in texts:
            await self.press(*text, "enter")

    async def grant(self, *readback, assurances=0):
        await self.answer(*["g"] * bool(assurances), *["y"] * assurances, "i")
        while len(self.pilot.app.screen_stack) > 1:
            await self.press("enter")
        await self.answer(*readback, "n", "a")

    async def step(self, id, *answers):
        await self.press("f4")
        await self.answer(id, *answers)

    @property
    def screen(self):
        return "\n".join(strip.text for strip in self.pilot.app.screen._compositor.render_strips())

    @property
    def state(self):
        return self.pilot.app.engine.state


@asynccontextmanager
async def at_the_desk(*lines, size=(80, 24)):
    engine, codes = Engine(None, load_survey("central-west")[0], "NCO"), {}

    def execute(line):
        answer = engine.submit(line)
        codes.update({answer.id: answer.codes} if answer.codes else {})
        return answer

    assert all(execute(line).ok for line in lines)
    async with DeskApp(Post(engine, execute)).run_test(size=size) as pilot:
        await pilot.pause()
        yield Officer(pilot, codes)
    engine.close()


def pilot_test(test):
    def run():
        asyncio.run(test())

    return run


@pilot_test
async def test_an_ordinary_train_order_is_in_force_within_30_keystrokes():
    async with at_the_desk(TRAIN) as officer:
        await officer.press("f2")
        await officer.answer("8", "mo l")
        await officer.grant("8831", "bo", "mo l")
        order = officer.state.orders["TO1"]
        assert (order.status, str(order.limits)) == ("in-force", "Borenore main to Molong loop")
        assert officer.keystrokes <= 30


@pilot_test
async def test_a_cross_through_the_forms():
    async with at_the_desk(TRAIN) as officer:
        await officer.press("f3")
        await officer.answer("ent", "8832", "900", "4852", "pi")
        for train, start, road in (("8831", "bo", "mo l"), ("8832", "pi", "mo m")):
            await officer.press("f2")
            await officer.answer(train, road)
            await officer.grant(train, start, road)
        for id, road in (("TO1", "mo l"), ("TO2", "mo m")):
            await officer.step(id, "ful", officer.codes[id]["security"], road, *YES)
        await officer.press("f2")
        await officer.answer("8831", "mani m", "by pi")
        assert str(officer.state.orders["TO3"].limits) == "Molong loop to Manildra main via Pinecliffe loop"
        assert {str(train.place) for train in officer.state.trains.values()} == {"Molong loop", "Molong main"}


@pilot_test
async def test_a_recovery_through_the_forms():
    async with at_the_desk(TRAIN, "train 9001 length 22 loco 4852 at Molong loop") as officer:
        await officer.press("f2")
        await officer.answer("8831", "mo m")
        await officer.grant("8831", "bo", "mo m")
        await officer.press("f3")
        await officer.answer("dis", "8831", "350")
        await officer.step("TO1", "can", officer.codes["TO1"]["security"], "350", "y", "n", "y")
        await officer.press("f3")
        await officer.answer("spe", "9001", "where", "349", "y", "lost power", "none")
        await officer.grant("9001", "mo l", "349", "ass", "8831", assurances=5)
        await officer.step("SO1", "ful", officer.codes["SO1"]["security"], "mo l", *YES, "fin", "y")
        assert [(train.number, train.length) for train in officer.state.trains.values()] == [("9001", 662)]


@pilot_test
async def test_a_rescuer_sets_a_train_down_and_a_bare_no_frees_nothing():
    async with at_the_desk(
        TRAIN, "train 9001 length 22 loco 4852 at Molong loop", "disabled 8831 at Borenore main"
    ) as officer:
        for id, answers in (("SO1", ["n"]), ("SO2", ["set down", "km 352"])):
            await officer.answer('special 9001 from Molong loop to Borenore main assist 8831 reason "failed"')
            await officer.step(id)
            await officer.grant("9001", "mo l", "bo m", "ass", "8831", assurances=5)
            await officer.step(id, "ful", officer.codes[id]["security"], "mo l", *YES, "fin", *answers)
            assert not officer.state.orders
            assert (officer.state.trains["8831"].doubt is None) == (id == "SO2")


@pilot_test
async def test_a_work_train_through_the_forms():
    async with at_the_desk("train 7701 length 300 loco 4852 at Molong loop", size=(160, 50)) as officer:
        await officer.press("f3")
        await officer.answer("toa", "PO-1", "mol", "pin", "1200", "365", "366", "ballast")
        await officer.grant("PO-1", "molong", "pinecliffe", "12:00", "wor", "365", "366")
        await officer.press("f3")
        await officer.answer("work t", "7701", "where", "370", officer.codes["TOA1"]["supplementary"], "PO-1", "none")
        await officer.grant("7701", "mo l", "370", "wit", "TOA1", assurances=5)
        assert "╬WTO1╬" in officer.screen
        await officer.step("WTO1", "dep")
        await officer.step("WTO1", "ful", officer.codes["WTO1"]["security"], "mo l", *YES, "fin")
        await officer.step("TOA1", "ful", officer.codes["TOA1"]["security"], "y", "40")
        assert officer.state.authorities == () and officer.state.restrictions["TSR1"].speed == 40


@pilot_test
async def test_the_read_back_has_nothing_filled_in_and_no_code_stays_on_the_screen():
    async with at_the_desk(TRAIN, "order 8831 to Molong loop", size=(160, 50)) as officer:
        await officer.answer("issue TO1")
        code = officer.codes["TO1"]["security"]
        assert code in officer.screen and "Tango Oscar one" in officer.screen
        await officer.press("enter", "enter", "enter")
        assert "For which train?" in officer.screen and code not in officer.screen
        await officer.answer("8831", "bo", "mo m", "n")
        assert "READBACK_MISMATCH" in officer.screen
        await officer.answer(f"cancel TO1 code {code}")
        await officer.press("up")
        assert code not in officer.screen and officer.screen.count("cancel TO1 code ******") == 2


@pilot_test
async def test_a_declaration_has_no_default_and_escape_goes_back():
    async with at_the_desk(TRAIN, "order 8831 to Molong loop") as officer:
        await officer.step("TO1", "can", "", "")
        assert "Has everyone affected been told?" in officer.screen and "TO1" in officer.state.orders
        await officer.press("escape")
        assert "TO1: what next?" in officer.screen


@pilot_test
async def test_a_form_previews_its_track_and_a_refusal_marks_the_clash_far_down_the_line():
    async with at_the_desk(TRAIN, "train 8832 length 900 loco 4852 at Menindee main") as officer:
        await officer.press("f2")
        await officer.answer("8831")
        await officer.press(*"mo l")
        assert "╭»»»»»»╮" in officer.screen and not officer.state.orders
        await officer.press("escape", "escape")
        await officer.answer("order 8831 to Broken-Hill main")
        assert re.search("X+8832X+", officer.screen) and "Refused (OVERLAP)" in officer.screen


@pilot_test
async def test_a_clash_stays_marked_after_a_form_is_refused():
    other = "train 8832 length 900 loco 4852 at Pinecliffe main"
    async with at_the_desk(TRAIN, other, "order 8831 to Molong loop") as officer:
        await officer.press("f2")
        await officer.answer("8832", "mo l")
        assert "Refused (OVERLAP)" in officer.screen and "XTO1X" in officer.screen


@pilot_test
async def test_a_preview_stays_while_the_rest_of_the_form_is_answered():
    async with at_the_desk() as officer:
        await officer.press("f3")
        await officer.answer("toa", "PO-1", "trida", "ivanhoe", "12:00")
        assert "Worksite" in officer.screen and "»»»»»»[" in officer.screen


@pilot_test
async def test_both_trains_of_a_cross_stay_in_sight():
    async with at_the_desk(TRAIN, "train 8832 length 900 loco 4852 at Pinecliffe main") as officer:
        for train, start, road in (("8831", "bo", "mo l"), ("8832", "pi", "mo m")):
            await officer.press("f2")
            await officer.answer(train, road)
            await officer.grant(train, start, road)
        assert "═8831 TO1═" in officer.screen and "═8832 TO2═" in officer.screen


@pilot_test
async def test_a_disabled_train_is_drawn_once_where_it_stands_and_the_diagram_goes_there():
    async with at_the_desk("train 7001 length 640 loco 8147 at Parkes main") as officer:
        await officer.press("f2")
        await officer.answer("7001", "bum m")
        await officer.grant("7001", "park m", "bum m")
        await officer.answer("disabled 7001 at km 420")
        assert officer.screen.count("═7001") == 1 and "═7001 DISABLED TO1═" in officer.screen
        await officer.answer(f"cancel TO1 code {officer.codes['TO1']['security']} at km 420 stationary told")
        assert officer.screen.count("▒7001") == 1 and "▒(7001)▒" in officer.screen
        assert "code ****** at km" in officer.screen


@pilot_test
async def test_paging_reaches_every_location_and_comes_back():
    async with at_the_desk() as officer:
        first, seen = officer.screen.split("\n")[1:], ""
        for key in ["pagedown"] * 20 + ["pageup"] * 20:
            await officer.press(key)
            seen += officer.screen
        assert all(each.name in seen for each in officer.state.territory.locations.values())
        assert officer.screen.split("\n")[1:] == first


@pilot_test
async def test_limits_are_shown_whole_once_there_is_room():
    async with at_the_desk("toa Protection-Officer-1 from km 370 on Broken-Hill to km 378 until 23:00") as officer:
        assert "…" in officer.screen.partition("TOA1 Protection")[2].split("\n")[0]
        await officer.pilot.resize_terminal(160, 50)
        await officer.press()
        assert "23:00" in officer.screen.partition("TOA1 Protection")[2]


@pilot_test
async def test_a_handover_that_is_not_yet_accepted_stays_on_the_screen():
    async with at_the_desk("handover desk to NCO-2") as officer:
        assert "NCO has offered the desk to NCO-2" in officer.screen


@pilot_test
async def test_an_alarm_stands_and_users_text_stays_text():
    async with at_the_desk(TRAIN, "order 8831 to Molong loop", size=(160, 50)) as officer:
        await officer.answer('restrict Borenore to Molong speed 20 reason "[/b][@click=app.quit]x"')
        assert "1 ALARM" in officer.screen and "! RESTRICTION_NOT_ADVISED" in officer.screen
        await officer.press("f3")
        await officer.answer("lift")
        assert officer.screen.count("[/b][@click=app.quit]x") >= 2
        await officer.answer("tsr1")
        assert "1 ALARM" not in officer.screen


@pilot_test
async def test_the_command_line_completes_and_views_open_over_the_desk():
    async with at_the_desk(TRAIN) as officer:
        await officer.press(*"ord", "tab", *"88", "tab", *"to pinec", "tab", *"loop", "enter")
        assert str(officer.state.orders["TO1"].limits.end) == "Pinecliffe loop"
        await officer.answer("diagram Cobar")
        assert "Hermidale" in officer.screen
        await officer.press("f1")
        assert "F2, Ctrl-O" in officer.screen


@pilot_test
async def test_a_training_desk_cannot_be_taken_for_a_live_one():
    async with at_the_desk() as officer:
        assert "LIVE DESK" in officer.screen and "TRAINING" not in officer.screen
    async with PracticeApp(Practice(load_lesson("cross"), 1)).run_test() as pilot:
        trainee = Officer(pilot, {})
        await trainee.press("f7")
        assert all(text in trainee.screen for text in ("TRAINING: NOT A LIVE", "training>", "This is train 8832"))
        assert "LIVE DESK" not in trainee.screen


@pilot_test
async def test_a_demonstration_steps_forward_and_back():
    async with DemonstrationApp(load_lesson("cross")).run_test() as pilot:
        trainer = Officer(pilot, {})
        await trainer.press("right", "right")
        assert all(text in trainer.screen for text in ("┄TO1┄", "requests a Train Order", "Rule held-from"))
        await trainer.press("left")
        assert "TO1" not in trainer.screen and "Step 2 of" in trainer.screen


@pytest.mark.parametrize("seed", range(12))
def test_whatever_is_chosen_a_form_ends_in_a_line_that_the_desk_can_read(seed):
    random, frames = Random(seed), [frame for name in built_in() for frame in lessons(name).frames]
    typed = ["8831", "PO-1", "400", "365", "12:00", "123456", "TOA1", "3", 'say "when"', "code"]
    for frame in random.sample(frames, 40):
        begin = random.choice([menus.something_new, menus.any_step][: 1 + bool(frame.state.authorities)])
        walk = menus.Walk(partial(begin, frame.state))
        while isinstance(current := walk.current(), Question):
            options = [
                *current.options[-3:],
                *current.options[:3],
                *(o for t in typed for o in current.matching(t)[:1]),
            ]
            walk.answers.append(random.choice(options))
        if current and current.split()[0] not in VIEWS:
            answer = decide_line(frame.state, current, frame.now, "NCO")[0].answer
            assert answer.code not in ("SYNTAX", "FAULT"), (current, answer.message)
