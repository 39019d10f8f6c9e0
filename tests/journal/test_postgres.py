import re
import secrets
import sys

import pytest

from safeworking import Desk, JournalError
from tests.journal.databases import sql, start
from tests.support import ROOT, cli


@pytest.fixture
def roles(url):
    """The roles of the manual, made by its own statements."""
    start(url)[0].close()
    [statements] = re.findall(r"```sql\n(.*?)```", (ROOT / "docs" / "control-centre.md").read_text("utf-8"), re.S)
    [(schema,)], tag = sql(url, "SELECT current_schema()"), secrets.token_hex(4)
    names = [f"{role}_{tag}" for role in ("desk", "investigator")]
    sql(url, re.sub(r"\b(desk|investigator)\b", rf"\1_{tag}", statements).replace("public", schema))
    for name in names:
        sql(url, f"ALTER ROLE {name} PASSWORD 'test'")
    yield [re.sub(r"//([^@/]*@)?", f"//{name}:test@", url, count=1) for name in names]
    sql(url, f"DROP OWNED BY {', '.join(names)}; DROP ROLE {', '.join(names)}")


def test_the_desk_role_can_append_but_not_alter(roles, many_snapshots):
    with Desk(roles[0]) as desk:
        assert all(desk.execute("issue TO1").ok for _ in range(20))
    assert sql(roles[0], "SELECT number FROM snapshots")
    for statement in (
        *("UPDATE entries SET officer = 'x'", "DELETE FROM entries", "TRUNCATE entries", "DROP TABLE entries"),
        *("DROP TRIGGER append_only ON entries", "DELETE FROM snapshots", "UPDATE safeworking_format SET version = 9"),
    ):
        with pytest.raises(Exception, match=r"permission denied|must be owner"):
            sql(roles[0], statement)


def test_the_investigator_role_can_only_read(roles, tmp_path):
    assert [cli(*each).returncode for each in (("audit", roles[1]), ("backup", roles[1], tmp_path / "copy"))] == [0, 0]
    with Desk(roles[1]) as desk, pytest.raises(JournalError, match="permission denied"):
        desk.execute("issue TO1")


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda url: sql(url, "CREATE TABLE entries (recipe text)"), "not a safeworking journal"),
        (lambda url: (start(url)[0].close(), sql(url, "UPDATE safeworking_format SET version = 99")), "format 99"),
    ],
)
def test_a_schema_that_cannot_be_used_is_refused_and_left_alone(url, make, cause):
    make(url)
    looks = ("SELECT tablename FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1", "SELECT * FROM entries")
    before = [sql(url, look) for look in looks]
    with pytest.raises(JournalError, match=cause):
        Desk(url)
    assert [sql(url, look) for look in looks] == before


def test_a_commit_is_durable_even_where_the_default_is_not(url):
    with Desk(url + "%20-csynchronous_commit%3Doff") as desk:
        assert desk._engine.journal.query("SHOW synchronous_commit") == [("on",)]


@pytest.mark.parametrize(
    "address",
    [
        "postgresql://nco:sesame@/railway?host=/no/such/folder",
        "postgresql:///railway?host=/no/such/folder&password=sesame",
        "postgresql://nco:open@sesame@/railway?host=/no/such/folder",
        "postgresql://nco:sesame/x@/railway?host=/no/such/folder",
        "postgresql://nco:sesame%zz@/railway?host=/no/such/folder",
        "postgresql:///railway?host=/no/such/folder&password=open&sesame",
        "postgresql+psycopg://nco:sesame@/railway",
        "postgresql:/nco:sesame@/railway",
        "host=/no/such/folder password=sesame",
    ],
)
def test_no_error_shows_the_password(address):
    with pytest.raises(JournalError) as raised:
        Desk(address)
    assert "sesame" not in repr(raised.value) and raised.value.__cause__ is None


def test_neither_the_screen_nor_a_usage_error_shows_the_password(url):
    secret = "postgresql://nco:sesame@/railway?host=/no/such/folder"
    for arguments in (("desk", secret), (secret,), ("desk", "--territory", secret), ("log", url, "-o", secret)):
        done = cli(*arguments)
        assert done.returncode == 2 and "sesame" not in done.stdout + done.stderr
    assert re.search(r"Journal: postgres\w*://[^:@]*(@|:\d)", cli("desk", "--journal", url).stdout)


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "safeworking.journal.postgres", None)
    with pytest.raises(JournalError, match=r"pip install .*\[postgresql\]"):
        Desk("postgresql:///railway")
