from safeworking import Desk
from tests.support import cli

MINE = """# My <b>lesson</b>
# Enter the train first.
# Radio: Crew of 1: Good morning.
train 1 length 9 loco 2 at Borenore
order 1 to Molong loop
"""


def test_list_prints_one_a_line():
    lines = cli("learn", "--list").stdout.splitlines()
    assert len(lines) >= 22 and all(line.split()[1] in ("lesson", "drill") for line in lines)


def test_a_trainers_own_lesson_steps_both_ways_and_exports(tmp_path):
    (tmp_path / "mine.sw").write_text(MINE)
    shown = cli("learn", "mine.sw", stdin="\nb\nq\n", cwd=tmp_path).stdout
    assert shown.count("Step 1 of 2") == 2 and "Good morning." in shown and "Enter the train first." in shown
    assert cli("learn", "mine.sw", "--handout", "h.html", cwd=tmp_path).returncode == 0
    assert "My &lt;b&gt;lesson" in (tmp_path / "h.html").read_text("utf-8")
    assert cli("learn", "mine.sw", "--handout", "mine.sw", cwd=tmp_path).returncode == 2
    assert not (tmp_path / "home").exists(), "a lesson must not touch the live journal"


def test_an_assessment_never_replaces_an_earlier_result(tmp_path):
    for _ in range(2):
        done = cli("learn", "cross", "--assess", stdin="train 8831 length 640 loco 8147 at Borenore\n", cwd=tmp_path)
    assert "Mark: 2 of" in done.stdout
    assert sorted(path.name for path in tmp_path.glob("*-2.*")) == ["result-cross-2.csv", "result-cross-2.html"]
    named = cli("learn", "cross", "--result", "result-cross-2.html", stdin="", cwd=tmp_path)
    assert named.returncode == 2 and "already here" in named.stderr
    assert "Mark: 2 of" in (tmp_path / "result-cross-2.html").read_text()


def test_an_unknown_lesson_gets_a_suggestion():
    done = cli("learn", "recovry")
    assert done.returncode == 2 and "Did you mean recovery?" in done.stderr


def test_a_form_printed_in_a_lesson_cannot_pass_for_a_real_one(tmp_path):
    (tmp_path / "mine.sw").write_text(MINE + "issue TO1\n")
    cli("learn", "mine.sw", "--practise", stdin="skip\nskip\nprint TO1\n", cwd=tmp_path)
    [page] = tmp_path.glob("*.html")
    assert page.name == "training-form-to1.html" and "NOT A LIVE RAILWAY" in page.read_text("utf-8")


def test_forms_print_blank_or_filled_and_never_with_codes(tmp_path):
    assert "CNRF 009" in cli("form", "order").stdout
    with Desk(tmp_path / "j") as desk:
        desk.execute('toa "<i>PO" from Borenore to Molong until 12:00')
        codes = desk.execute("issue TOA1").codes.values()
    page = cli("form", "toa1", "--journal", "j", cwd=tmp_path).stdout
    assert "&lt;i&gt;PO" in page and "Molong board (km 359.130 on Broken Hill)" in page and "Supplementary code" in page
    assert not any(code in page for code in codes) and "TRAINING" not in page
    cli("desk", "--journal", "j", stdin="print TOA1\n", cwd=tmp_path)
    assert "&lt;i&gt;PO" in (tmp_path / "form-toa1.html").read_text("utf-8")
    assert cli("form", "TOA2", "--journal", "j", cwd=tmp_path).returncode == 2
