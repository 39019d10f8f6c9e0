"""The full-size kill and race trials, on each database: python -m tests.benchmarks.faults"""

import tempfile
import time
from contextlib import nullcontext
from functools import partial
from pathlib import Path

from tests.journal import load
from tests.journal.databases import NO_SERVER, SERVER, schema

TRIALS = {
    "200 kills": partial(load.kill, kills=200, seed=2),
    "8 desks, 10,000 commands": partial(load.race, desks=8, commands=10_000),
}

if __name__ == "__main__":
    for database in ("SQLite", "PostgreSQL") if SERVER else ("SQLite",):
        for name, trial in TRIALS.items():
            with (
                tempfile.TemporaryDirectory(prefix=".benchmark-", dir=".") as folder,
                schema() if database == "PostgreSQL" else nullcontext(Path(folder, "journal")) as address,
            ):
                started = time.monotonic()
                tally = trial(address, folder=Path(folder))
                print(f"{database}, {name}: passed in {time.monotonic() - started:.0f} s: {dict(tally)}", flush=True)
    if not SERVER:
        print(f"PostgreSQL was left out: {NO_SERVER}")
