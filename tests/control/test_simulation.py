import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from safeworking.control.forecast.dispatch import play
from safeworking.control.forecast.search import best_forecast
from safeworking.control.simulation import Simulation
from safeworking.verification.audit import audit
from tests.control.days import CENTRAL_WEST, broken_limits, example_plan, late_start, least_delay, random_day
from tests.control.desks import TIMETABLE
from tests.support import VALLEY_FILE, command, data, written


def test_on_the_example_day_every_train_arrives_within_the_rules_and_the_record_passes_audit():
    day = Simulation(CENTRAL_WEST, example_plan(), seed=3).run()
    assert len(day.arrived) == 20 and day.engine.state.ledger.claims == {}
    assert broken_limits(day) == [] and audit(day.engine.journal).fault is None


def test_first_come_first_served_does_break_the_limits():
    assert broken_limits(Simulation(CENTRAL_WEST, example_plan(), seed=3, by_the_rules=False).run())


@pytest.mark.parametrize(("seed", "rules"), list(enumerate(["ric", "ric-mcr", "artc", "qr", "wagr"])))
def test_a_crowded_line_with_long_trains_never_locks(seed, rules):
    territory, plan = random_day(seed, locations=9, trains=10, hours=3)
    assert len(Simulation(territory, evolve(plan, rules=rules), seed).run().arrived) == 10


@settings(max_examples=60)
@given(st.integers(0, 10_000))
def test_a_forecast_gets_every_train_home_with_one_in_a_section_at_a_time(seed):
    situation = late_start(*random_day(seed, locations=14, trains=24, hours=4), seed)
    forecast, free = play(situation), {}
    assert not forecast.stranded and len(forecast.moves) == sum(len(each.journey.hops) for each in situation.runners)
    for move in forecast.moves:
        journey = situation.runners[move.train].journey
        section = journey.hops[move.at].section
        assert move.depart >= max(free.get(section, 0), journey.due[move.at])
        free[section] = move.arrive


def test_looking_downstream_helps_and_never_beats_the_optimum():
    gains = []
    for seed in range(12):
        situation = evolve(late_start(*random_day(seed, locations=5, trains=4, hours=1), seed), suspended=True)
        best = best_forecast(situation, 86_400).delay
        assert best >= least_delay(situation) - 1e-6
        gains.append(play(situation).delay - best)
    assert min(gains) >= 0 and max(gains) > 0


def test_a_seed_gives_the_same_day_and_a_real_journal_is_never_written_to(tmp_path):
    options = ("simulate", written(tmp_path, "t.csv", TIMETABLE), "--territory", VALLEY_FILE, "--date", "2026-06-01")
    assert data(*options, "--record", tmp_path / "day") == data(*options)
    before = (tmp_path / "day").read_bytes()
    assert "already holds a journal" in command(*options, "--record", tmp_path / "day").stderr
    assert (tmp_path / "day").read_bytes() == before
