"""The journal in a PostgreSQL schema, for desks on several machines."""

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress

import psycopg
from psycopg.conninfo import conninfo_to_dict

from safeworking.errors import JournalError
from safeworking.journal.address import scrubbed, shown
from safeworking.journal.entry import Entry, Head
from safeworking.journal.store import FOREIGN, FORMAT, INDEXES, WAIT_SECONDS, InDoubt, Journal, Row

# An advisory lock needs no right to alter the table, as LOCK TABLE would.
_LOCK = f"SELECT pg_advisory_xact_lock({int.from_bytes(b'SWKG')}, hashtext(current_schema()))"
_SCHEMA = (
    """CREATE TABLE entries (
        number bigint PRIMARY KEY, at text COLLATE "C" NOT NULL, officer text NOT NULL, line text NOT NULL,
        outcome text NOT NULL, message text NOT NULL, subject text, status text, body text NOT NULL,
        desk text NOT NULL, batch text NOT NULL, topic text, digest text NOT NULL)""",
    """CREATE TABLE snapshots (
        number bigint NOT NULL, shape text NOT NULL, digest text NOT NULL, seal text NOT NULL, body bytea NOT NULL)""",
    "CREATE INDEX snapshots_by_number ON snapshots (shape, number)",
    *INDEXES,
    """CREATE FUNCTION append_only() RETURNS trigger LANGUAGE plpgsql
        AS $$ BEGIN RAISE EXCEPTION 'the journal is append-only'; END $$""",
    "CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON entries EXECUTE FUNCTION append_only()",
    f"CREATE TABLE safeworking_format AS SELECT {FORMAT} AS version",
)
_SETTINGS = f"""
    SET default_transaction_isolation = 'read committed';
    SET lock_timeout = '{WAIT_SECONDS}s';
    -- A desk that dies or is cut off while it holds the lock must not stop the others.
    SET idle_in_transaction_session_timeout = '{WAIT_SECONDS // 2}s';
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'"""
_DEFAULTS = {
    "application_name": "safeworking",
    "connect_timeout": "3",
    "keepalives_idle": "5",
    "keepalives_interval": "2",
    "keepalives_count": "3",
    "tcp_user_timeout": "10000",
}


class PostgresJournal(Journal):
    def __init__(self, url: str, first: Iterable[Entry] | None) -> None:
        self.name, self._url = shown(url), url
        self._db: psycopg.Connection[Row] | None = None
        self._closed = False
        try:
            given = conninfo_to_dict(url)
        except (psycopg.Error, ValueError):
            # Its own message quotes the address.
            raise JournalError("That PostgreSQL address cannot be read. Check its options and its % signs.") from None
        if "PGCONNECT_TIMEOUT" in os.environ:
            given.setdefault("connect_timeout", os.environ["PGCONNECT_TIMEOUT"])
        self._options = {key: str(value) for key, value in (_DEFAULTS | given | {"client_encoding": "UTF8"}).items()}
        try:
            self._prepare(first)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._closed = True
        self._hang_up()

    def query(self, statement: str, values: Sequence[object] = ()) -> list[Row]:
        """Outside a transaction, a connection that the server has dropped is made again."""
        if self._db and not self._locked:
            with suppress(psycopg.OperationalError):
                return self._run(statement, values, passing=psycopg.OperationalError)
            self._hang_up()
        return self._run(statement, values)

    def _lock(self) -> None:
        self.query("BEGIN")
        self._run(_LOCK)

    def _commit(self) -> None:
        try:
            self._run("COMMIT")
        except JournalError as error:
            raise InDoubt(*error.faults) from None

    def _roll_back(self) -> None:
        if self._db and self._db.info.transaction_status != psycopg.pq.TransactionStatus.IDLE:
            self._hang_up()

    def _hang_up(self) -> None:
        if self._db:
            self._db.close()
        self._db = None

    def _run(
        self, statement: str, values: Sequence[object] = (), passing: type[Exception] | tuple[()] = ()
    ) -> list[Row]:
        try:
            cursor = self._connection().execute(statement.replace("?", "%s"), values or None)
            return cursor.fetchall() if cursor.description else []
        except passing:
            raise
        except (psycopg.Error, UnicodeError) as error:
            cause = scrubbed(str(error).strip().split("\n")[0], self._url)
            if isinstance(error, psycopg.errors.UndefinedTable | psycopg.errors.UndefinedColumn):
                raise self.damaged(cause) from None
            raise JournalError(f"{self.name}: cannot be {'written' if self._locked else 'reached'}: {cause}.") from None

    def _connection(self) -> psycopg.Connection[Row]:
        if self._closed or (self._db is None and self._locked):
            raise JournalError(f"{self.name}: is closed.")
        if self._db is None:
            db = psycopg.connect(psycopg.conninfo.make_conninfo(**self._options), autocommit=True)
            db.execute(_SETTINGS)
            self._db = db
        return self._db

    def _prepare(self, first: Iterable[Entry] | None) -> None:
        if self.query("SELECT current_schema()") == [(None,)]:
            raise JournalError(f"{self.name}: has no schema that this role may use. Create one, or grant USAGE on it.")
        if first is not None and not self._tables():
            with self._holding():
                # Another desk may have started it meanwhile.
                if not self._tables():
                    for statement in _SCHEMA:
                        self.query(statement)
                    self.append(Head(), first)
                    self.is_new = True
        if "safeworking_format" not in (tables := self._tables()):
            raise JournalError(f"{self.name}: {FOREIGN if tables else 'there is no such journal.'}")
        self.require_format(self.query("SELECT coalesce(max(version), 0) FROM safeworking_format")[0][0])

    def _tables(self) -> set[str]:
        return {name for (name,) in self.query("SELECT tablename FROM pg_tables WHERE schemaname = current_schema()")}
