import pytest

from tests.support import SCENARIOS, cli

GOOD = """territory orange-parkes
train 8831 length 640 loco 8147 at "Orange East Fork" main
order 8831 to Molong => refused AMBIGUOUS_LIMIT
order 8831 to Molong loop instructions "Call at the caf\u00e9."
grant TO1
report TO1 clear "Orange East Fork" code @TO1."Orange East Fork"
report TO1 clear Borenore code @to1.borenore
expect TO1 in-force
"""


def run(tmp_path, text, *options):
    (tmp_path / "a.sw").write_bytes(text.encode() if isinstance(text, str) else text)
    return cli("run", "a.sw", *options, cwd=tmp_path)


@pytest.mark.parametrize(
    "text",
    [
        GOOD,
        GOOD.replace("\n", "\r\n").encode("utf-16"),
        GOOD.replace(' "', " \u201c").replace('"', "\u201d").encode("cp1252"),
    ],
    ids=["clean", "UTF-16", "word processor"],
)
def test_a_scenario_passes_however_it_was_saved(tmp_path, text):
    done = run(tmp_path, text)
    assert (done.returncode, done.stdout.strip()) == (0, "a.sw: ok, 7 steps")


@pytest.mark.parametrize(
    ("line", "status", "cause"),
    [
        ("authorise TO1", 1, "was refused (WRONG_STATE)"),
        ("authorise TO1 => refused OVERLAP", 1, "expected refused OVERLAP"),
        ("position 8831 at km 350 => refused", 1, "was accepted"),
        ("position 8831 at km 350 => alarm OVERRUN", 1, "was accepted"),
        ("position 8831 at km 370", 1, "raised OVERRUN"),
        ("position 8831 at km 370 => alarm OVERDUE", 1, "raised OVERRUN"),
        ("expect TO1 fulfilled", 1, "it is in-force"),
        ("ordr 8831 => refused", 2, "Did you mean order?"),
        ("expect TO1 done", 2, "Expected compiled"),
        ("report TO1 clear Molong code @TO1.Borenor => refused", 2, "Did you mean Borenore?"),
        ("territory central-west", 2, "comes once"),
    ],
)
def test_a_line_that_does_not_go_as_written_is_named(tmp_path, line, status, cause):
    done = run(tmp_path, GOOD + line)
    assert done.returncode == status and "a.sw:9:" in done.stderr and cause in done.stderr


@pytest.mark.parametrize(
    ("text", "cause"),
    [("", "holds no commands"), ("territory none.toml\nissue TO1", "cannot be read"), ("#" * 10_000_001, "10 MB")],
    ids=["empty", "territory", "large"],
)
def test_a_bad_file_exits_2(tmp_path, text, cause):
    done = run(tmp_path, text)
    assert done.returncode == 2 and "a.sw" in done.stderr and cause in done.stderr


def test_one_bad_file_does_not_stop_the_others(tmp_path):
    done = cli("run", tmp_path / "missing.sw", SCENARIOS[0])
    assert done.returncode == 2 and "1 of 2 scenarios" in done.stdout


def test_show_prints_what_the_officer_would_see(tmp_path):
    shown = run(tmp_path, f"# A remark\n{GOOD}board", "--show").stdout
    for text in (
        "# A remark",
        "Last reported",
        "Refused (AMBIGUOUS_LIMIT)",
        "CNRF 009",
        "Tango Oscar one",
        "desk> authorise",
        "═TO1",
    ):
        assert text in shown


def test_every_scenario_can_be_shown():
    assert cli("run", "--show", *SCENARIOS).returncode == 0
