import json
import subprocess
import sys

import pytest

from safeworking import Desk
from tests.support import ROOT, cli

TRAIN = "train 8831 length 640 loco 8147 at Borenore main\n"


def answers(tmp_path, stdin):
    done = cli("desk", "--json", "--journal", tmp_path / "j", stdin=stdin)
    assert done.returncode == 0
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_a_bare_start_says_where_the_journal_is_and_its_first_commands_work(tmp_path):
    welcome = cli(COLUMNS="300").stdout
    [journal] = (tmp_path / "home").rglob("*.journal")
    assert str(journal) in welcome
    suggested = "\n".join(line for line in welcome.splitlines() if line.startswith("  "))
    assert "TO1 is compiled" in cli(stdin=suggested).stdout
    resumed = cli().stdout
    assert "The shift resumes" in resumed and "Borenore main to Molong loop" in resumed


def test_json_has_one_line_for_each_command(tmp_path):
    lines = f"{TRAIN}\n# a comment\norder 8831 to Molong loop\nissue TO1\nauthorise TO1\nnonsense\nboard\nquit\nboard\n"
    _, compiled, issued, refused, unread, board, _ = answers(tmp_path, lines)
    assert (compiled["ok"], compiled["id"], compiled["state"], compiled["alarms"]) == (True, "TO1", "compiled", [])
    assert (issued["state"], list(issued["codes"])) == ("issued", ["security", "Borenore"])
    assert (refused["ok"], refused["code"], refused["rule"]) == (False, "WRONG_STATE", "lifecycle")
    assert unread["code"] == "SYNTAX" and unread["message"]
    assert [each["id"] for each in board["authorities"]] == ["TO1"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_piped_input_may_be_in_any_usual_encoding(tmp_path, encoding):
    [answer] = answers(tmp_path, "toa \u201cPO \u00e9\u201d from Molong to Manildra until 12:00\r\n".encode(encoding))
    assert "for PO \u00e9," in answer["message"]


def test_a_huge_or_binary_line_is_refused_and_the_desk_goes_on(tmp_path):
    got = answers(tmp_path, b"x" * 3_000_000 + b"\n\x00\xff\x81\n" + TRAIN.encode())
    assert [answer.get("code") for answer in got] == ["SYNTAX", "SYNTAX", None]


def test_an_answer_is_flushed_and_survives_a_kill(tmp_path):
    command = [sys.executable, "-m", "safeworking", "desk", "--json", "--journal", tmp_path / "j"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, cwd=ROOT) as process:
        print(TRAIN, file=process.stdin, flush=True)
        assert json.loads(process.stdout.readline())["ok"]
        process.kill()
    with Desk(tmp_path / "j") as desk:
        assert [train.number for train in desk.trains()] == ["8831"]


def test_a_bad_territory_exits_2_and_makes_no_journal(tmp_path):
    done = cli("desk", "--territory", tmp_path / "none.toml", "--journal", tmp_path / "j")
    assert done.returncode == 2 and "none.toml: cannot be read" in done.stderr
    assert not (tmp_path / "j").exists()
