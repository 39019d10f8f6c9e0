import json

import pytest

from tests.support import cli

RAILWAY = "line,name,km,loop\nWest,<b>Alder</b>,10,\nWest,Birch Vale,20,600\n"


def test_without_a_rule_it_exits_1_with_a_scenario_that_the_real_desk_stops(tmp_path):
    done = cli("verify", "--without", "TOO_MANY_TOAS", cwd=tmp_path)
    assert done.returncode == 1 and "the real desk: refused TOO_MANY_TOAS" in " ".join(done.stdout.split())
    assert cli("run", "without-too-many-toas.sw", cwd=tmp_path).returncode == 0


def test_an_engineers_own_railway_as_json_and_as_a_report(tmp_path):
    (tmp_path / "mine.csv").write_text(RAILWAY)
    done = cli("verify", "--territory", "mine.csv", "--json", "--report", "r.html", "--seed", "5", cwd=tmp_path)
    found = json.loads(done.stdout)
    assert (done.returncode, found["ok"], found["seed"]) == (0, True, 5)
    assert [search["ending"] for search in found["searches"]] == ["exhausted"]
    assert {claim["status"] for claim in found["claims"]} == {"proved", "proved within bounds", "sampled"}
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "&lt;b&gt;Alder" in page and "<b>Alder" not in page
    assert "What is not covered" in page and "CNSY 508" in page and "toa-behind.sw" in page
    assert "http" not in page and "src=" not in page


def test_trials_alone_report_what_was_accepted_and_claim_no_more_than_they_tried(tmp_path):
    done = cli("verify", "--trials", "30", "--seed", "9", "--json", "--report", "r.html", cwd=tmp_path)
    found = json.loads(done.stdout)
    [tried] = found["trials"]
    assert (done.returncode, found["searches"], tried["trials"]) == (0, [], 30)
    assert tried["accepted"]["order"] > tried["accepted"]["order: with via"] > 0 < tried["margin"]["endings"]
    assert {each["status"] for each in found["claims"]} == {"sampled"}
    assert "30 unscripted shifts" in (tmp_path / "r.html").read_text("utf-8")


def test_trials_without_a_rule_end_in_a_scenario_that_the_real_desk_stops(tmp_path):
    done = cli("verify", "--trials", "200", "--without", "clear-way", cwd=tmp_path)
    assert done.returncode == 1 and "the real desk: refused OVERLAP" in " ".join(done.stdout.split())
    assert cli("run", "without-clear-way.sw", cwd=tmp_path).returncode == 0


def test_a_bound_is_not_success(tmp_path):
    done = cli("verify", "--without", "stated-reason", "--max-states", "200", cwd=tmp_path)
    assert done.returncode == 1 and "stopped at a bound" in done.stdout and "procedural" in done.stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--without", "OVERLAPP"], "Did you mean OVERLAP?"),
        (["--trials", "0"], "--trials"),
        (["--trials", "5", "--deep"], "cannot go with --deep"),
        (["--without", ""], "There is no rule"),
        (["--territory", "none.toml"], "cannot be read"),
        (["--report", "nowhere/r.html"], "cannot be written"),
    ],
)
def test_bad_input_is_refused_before_any_work(tmp_path, arguments, cause):
    done = cli("verify", *arguments, cwd=tmp_path)
    assert done.returncode == 2 and cause in done.stderr


def test_a_live_desk_has_no_such_option(tmp_path):
    assert cli("desk", "--without", "OVERLAP", cwd=tmp_path).returncode == 2
