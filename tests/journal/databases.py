"""A fresh journal address in either database, and a way behind the desk's back."""

import os
import secrets
import sqlite3
from contextlib import closing, contextmanager

from safeworking import Desk
from safeworking.journal.address import is_postgres
from tests.support import VALLEY_FILE

SERVER = os.environ.get("SAFEWORKING_TEST_POSTGRES")
NO_SERVER = "no PostgreSQL server: set SAFEWORKING_TEST_POSTGRES to its URL, as .ci/run does"
START = ["train 101 length 400 loco 81 at Birch", "order 101 to Cedar main", "issue TO1"]


@contextmanager
def schema():
    name = f"test_{secrets.token_hex(6)}"
    sql(SERVER, f"CREATE SCHEMA {name}")
    try:
        yield f"{SERVER}{'&' if '?' in SERVER else '?'}options=-csearch_path%3D{name}"
    finally:
        sql(SERVER, f"DROP SCHEMA {name} CASCADE")


def sql(address, statement):
    if is_postgres(address):
        import psycopg

        connection = psycopg.connect(address, autocommit=True)
    else:
        connection = sqlite3.connect(address, isolation_level=None)
    with closing(connection) as db:
        cursor = db.execute(statement)
        return cursor.fetchall() if cursor.description else []


def tamper(address, *statements):
    """What its owner could do."""
    triggers = ["append_only ON entries"] if is_postgres(address) else ["no_update", "no_delete", "no_insert"]
    for statement in (*(f"DROP TRIGGER IF EXISTS {each}" for each in triggers), *statements):
        sql(address, statement)


def start(address):
    desk = Desk(address, territory=VALLEY_FILE, officer="NCO-1")
    return desk, [desk.execute(line) for line in START][-1].codes
