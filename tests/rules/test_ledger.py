import pytest

from safeworking.rules.procedure import compiling
from safeworking.rules.track.ledger import Basis, Claim, Ledger, LedgerError, Use, compatible
from safeworking.territory.track import Span
from tests.support import rehearse

NEAR, FAR = Span("L", 0, 10), Span("L", 10, 20)
TOA = Claim("TOA1", Use.TOA, (NEAR,))
ORDER = Claim("TO1", Use.TRAIN_ORDER, (NEAR, FAR), "101")
SHARED = Ledger().admit(ORDER, {}).admit(TOA, {"TO1": Basis.BEHIND})


def test_a_joint_needs_a_basis_that_is_listed_for_the_pair():
    assert [basis for basis in (None, *Basis) if compatible(TOA, ORDER, basis)] == [Basis.BEHIND]


def test_a_joint_lapses_when_the_track_is_no_longer_shared():
    assert SHARED.narrow("TO1", (NEAR,)).sharing("TOA1") == {"TO1": Basis.BEHIND}
    assert SHARED.narrow("TO1", (FAR,)).joints == {}
    assert SHARED.end("TO1").joints == {}


def test_an_heir_inherits_its_donors_joints():
    heir = Claim("101", Use.STANDING, (NEAR,), "101")
    assert SHARED.pass_on(("TO1",), heir).sharing("TOA1") == {"101": Basis.BEHIND}


def test_a_claim_cannot_grow():
    with pytest.raises(LedgerError):
        SHARED.narrow("TOA1", (NEAR, FAR))
    with pytest.raises(LedgerError):
        SHARED.admit(Claim("TOA1", Use.TOA, (FAR,)), {})


def test_a_rule_that_forgets_to_check_still_grants_nothing(monkeypatch):
    monkeypatch.setattr(compiling, "require_exclusive", lambda *_: None)
    with pytest.raises(AssertionError, match=r"FAULT.*TOA1 would clash with 101"):
        rehearse("train 101 length 400 loco 81 at Birch\ntoa PO-1 from Alder to Cedar until 12:00")
