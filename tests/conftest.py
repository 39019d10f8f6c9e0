import pytest
from hypothesis import settings

settings.register_profile("repeatable", derandomize=True, deadline=None, database=None)
settings.load_profile("repeatable")


@pytest.fixture(autouse=True)
def private_data_folder(tmp_path, monkeypatch):
    """No test may open the journal of whoever runs it."""
    for variable in ("HOME", "XDG_DATA_HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA"):
        monkeypatch.setenv(variable, str(tmp_path / "home"))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One of them crashes the server, so the PostgreSQL tests take turns."""
    for item in items:
        if "url" in item.fixturenames or "postgresql" in item.name:
            item.add_marker(pytest.mark.xdist_group("postgresql"))
