import pytest

from safeworking.journal import snapshots
from tests.journal.databases import NO_SERVER, SERVER, schema


@pytest.fixture
def path(tmp_path):
    return tmp_path / "shift.journal"


@pytest.fixture
def url():
    if not SERVER:
        pytest.skip(NO_SERVER)
    with schema() as made:
        yield made


@pytest.fixture(params=["path", "url"], ids=["sqlite", "postgresql"])
def address(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def many_snapshots(monkeypatch):
    """One every dozen or so entries."""
    monkeypatch.setattr(snapshots, "LEAST_INTERVAL", 1)
