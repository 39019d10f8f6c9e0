import ast

import pytest

from safeworking.verification.claims import SafetyClaim, Sometimes
from safeworking.verification.proof.crosshair_run import judged, lemma_names, prove
from tests.support import ROOT
from tests.test_layers import imports

PACKAGE = ROOT / "safeworking"
PRODUCT = [path for path in PACKAGE.rglob("*.py") if "verification" not in path.parts]


def calls(path):
    return [node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)]


def test_crosshair_confirms_a_true_lemma_and_refutes_the_false_one():
    assert prove("narrowing_keeps_each_pair_compatible").outcome == "Confirmed over all paths"
    assert prove("false_admitting_unchecked_is_safe").outcome.startswith("Refuted")


@pytest.mark.parametrize(
    ("name", "output"),
    [
        ("true", "lemmas.py:1: info: Not confirmed."),
        ("true", "lemmas.py:1: info: Unable to meet precondition."),
        ("true", ""),
        ("false_one", "lemmas.py:1: info: Confirmed over all paths."),
        ("false_one", "lemmas.py:1: error: TypeError when calling false_one()"),
    ],
)
def test_nothing_short_of_the_right_verdict_counts(name, output):
    assert not judged(name, output).ok


def test_claims_change_only_through_the_functions_that_the_lemmas_cover():
    def files_where(test):
        return sorted(path.name for path in PRODUCT if any(map(test, calls(path))))

    assert files_where(lambda call: getattr(call.func, "id", "") == "Ledger") == ["ledger.py"]
    changers = ("admit", "narrow", "pass_on", "end")
    assert files_where(lambda call: getattr(call.func, "attr", "") in changers and call.args) == [
        "apply.py",
        "ledger.py",
    ]
    assert files_where(lambda call: any(word.arg in ("ledger", "claims", "joints") for word in call.keywords)) == [
        "apply.py"
    ]
    source = (PACKAGE / "rules" / "apply.py").read_text()
    assert source.count("ledger=") == source.count("ledger=post(state.ledger, event)") == 1
    for path in PRODUCT:
        written = [n for n in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(n, ast.Subscript)]
        assert not [
            n
            for n in written
            if not isinstance(n.ctx, ast.Load) and getattr(n.value, "attr", "") in ("claims", "joints")
        ]


def test_the_ledger_sees_track_only_through_meets_within_and_extent():
    tree = ast.parse((PACKAGE / "rules" / "track" / "ledger.py").read_text())
    read = {node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)}
    assert not read & {"start", "line", "road", "length"}


def test_the_world_and_the_model_share_no_code_with_the_kernel():
    for part, borrows in (("search.world", ()), ("model", ()), ("trials.world", ("search.world.rails",))):
        allowed = tuple(f"safeworking.verification.{each}" for each in (part, *borrows))
        paths = list(PACKAGE.joinpath("verification", *part.split(".")).glob("*.py"))
        ours = [name for path in paths for name in imports(path) if name.startswith("safeworking")]
        assert paths and [name for name in ours if not name.startswith(allowed)] == []


def test_the_specification_names_every_lemma_and_claim():
    proof, claims = ((ROOT / "specs" / name).read_text("utf-8") for name in ("proof.md", "claims.md"))
    assert [name for name in lemma_names() if f"`{name}`" not in proof] == []
    assert [claim for claim in (*SafetyClaim, *Sometimes) if f"`{claim.id}`" not in claims] == []
