from importlib import import_module

from safeworking.rules.procedure import compiling_work
from safeworking.territory.loading import load_survey
from safeworking.verification.claims import SafetyClaim
from safeworking.verification.sampling.machine import sample
from tests.support import SPECS


def test_the_kernel_agrees_with_the_model_on_mostly_valid_commands():
    result = sample(seed=7, histories=25)
    assert result.counterexample is None
    assert result.compared == result.steps > 2000
    assert result.accepted > result.steps * 0.6
    assert len(result.fired) > 35


def test_a_seed_gives_the_same_sample():
    first, again, other = (sample(seed, 3).fired for seed in (1, 1, 2))
    assert first == again != other


def test_a_seed_gives_the_same_sample_whatever_else_is_loaded(tmp_path, monkeypatch):
    before = sample(1, 5).fired
    (tmp_path / "many_numbers.py").write_text(f"NUMBERS = {list(range(900_000, 950_000, 7))}")
    monkeypatch.syspath_prepend(tmp_path)
    import_module("many_numbers")
    assert sample(1, 5).fired == before


def test_a_railway_with_a_ring_is_sampled_without_the_model():
    result = sample(1, 8, load_survey(SPECS / "ring.toml")[0])
    assert (result.counterexample, result.compared) == (None, 0) and result.accepted


def test_a_kernel_that_is_safe_but_wrong_is_caught_in_a_few_lines(monkeypatch):
    monkeypatch.setattr(compiling_work, "next_time", lambda _, now, __: now)
    found = sample(1, 25).counterexample
    assert found.claim is SafetyClaim.MODEL and len(found.moves) <= 10
    assert found.moves[-1].shipped == "alarm OVERDUE"
