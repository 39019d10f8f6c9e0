"""The journal's speed, as ratios: python -m tests.benchmarks.journal [commit] [live] [long]"""

import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from itertools import count, islice
from pathlib import Path
from random import Random

from attrs import evolve

from safeworking.desk.engine import Engine
from safeworking.journal import snapshots
from safeworking.journal.entry import Head
from safeworking.journal.opening import open_journal
from safeworking.language.writing import granting_lines
from safeworking.territory.loading import load_survey
from safeworking.territory.survey import Entry, LineSurvey, Survey

CENTRAL_WEST = load_survey("central-west")[0]


def timed(engine, line, times):
    started = time.perf_counter()
    answer = engine.submit(line)
    times.append(time.perf_counter() - started)
    assert answer.ok, answer.message
    return answer


def cycle(engine, here, there, times):
    """A Train Order and then a TOA over the same section, each from start to finish: 13 commands."""
    timed(engine, f"train 8831 length 400 loco 8147 at {here} main", times)
    id, codes = grant(engine, f"order 8831 to {there} main", times)
    timed(engine, f"report {id} clear {here} code {codes[here]}", times)
    timed(engine, f"fulfil {id} code {codes['security']} at {there} main stationary complete told", times)
    timed(engine, "remove 8831 complete", times)
    id, codes = grant(engine, f"toa PO-1 from {here} to {there} until 12:00", times)
    timed(engine, f"fulfil {id} code {codes['security']} clear speed normal", times)


def grant(engine, line, times):
    id = timed(engine, line, times).id
    issued, *_ = [timed(engine, each, times) for each in granting_lines(engine.state, id)]
    return id, issued.codes


def central_west_cycle(engine, times):
    cycle(engine, "Borenore", "Orange-East-Fork", times)


def commit(folder):
    """Turn and turn about with a bare commit of the same bytes, so that both meet the same disk."""
    ours, bare = [], []
    with (
        closing(Engine(folder / "commit", CENTRAL_WEST, "NCO")) as engine,
        closing(sqlite3.connect(folder / "bare", isolation_level=None)) as db,
    ):
        db.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE bare (text)")
        for _ in range(300):
            before = engine.journal.head().number
            central_west_cycle(engine, ours)
            for row in engine.journal.query("SELECT * FROM entries WHERE number > ?", (before,)):
                text, started = "".join(map(str, row)), time.perf_counter()
                db.execute("INSERT INTO bare VALUES (?)", (text,))
                bare.append(time.perf_counter() - started)
    compare("A committed command against a bare commit", ours, bare)


def live(folder):
    """Each railway is as long as its authorities need, and each cycle is on a section not used before."""
    engines, times, random = {}, {100: [], 1000: []}, Random(1)
    for size in times:
        stops = tuple(Entry(f"S{n}", 5_000 * n, loop=800, boundary=True) for n in range(2 * size + 800))
        engine = Engine(folder / f"live{size}", Survey("Long", "UTC", (LineSurvey("A", stops),)), "NCO")
        free = random.sample(range(0, len(stops), 2), size + 400)
        for n in (free.pop() for _ in range(size)):
            if n % 4:
                timed(engine, f"train {n} length 400 loco 1 at S{n} main", [])
            grant(engine, f"order {n} to S{n + 1} main" if n % 4 else f"toa PO from S{n} to S{n + 1} until 12:00", [])
        assert len(engine.state.authorities) == size
        engines[size] = engine, free
    for _ in range(400):
        for size, (engine, free) in engines.items():
            cycle(engine, f"S{(n := free.pop())}", f"S{n + 1}", times[size])
    compare("With 1,000 live authorities against 100", times[1000], times[100])


def compare(title, one, other):
    for name, average in (("mean", statistics.mean), ("median", statistics.median)):
        a, b = average(one) * 1e3, average(other) * 1e3
        print(f"{title}, {name}: {a:.2f} ms against {b:.2f} ms, {a / b:.2f}x", flush=True)


def long_journal(path, size):
    """One real cycle, repeated with new numbers. It ends at the worst point, just short of the next snapshot."""
    with closing(Engine(None, CENTRAL_WEST, "NCO")) as engine:
        central_west_cycle(engine, [])
        first, *entries = (entry for _, entry in engine.journal.read(Head()))

    def renumbered():
        yield first
        for n in count(1):
            for entry in entries:
                texts = {key: getattr(entry, key) for key in ("line", "message", "subject", "body")}
                yield evolve(
                    entry, **{k: v and v.replace("TO1", f"TO{n}").replace("TOA1", f"TOA{n}") for k, v in texts.items()}
                )

    with closing(open_journal(path, islice(renumbered(), size))) as journal:
        started = time.perf_counter()
        snapshots.save(journal, snapshots.replayed(journal, size - snapshots.LEAST_INTERVAL + 1))
        print(f"{size:,} entries: {path.stat().st_size / 1e6:,.0f} MB; replayed with no snapshot in", end=" ")
        print(f"{time.perf_counter() - started:.1f} s", flush=True)


def in_a_new_process(work, path):
    """Seconds after the imports, and the peak resident megabytes."""
    program = f"""import sys, time
from safeworking import Desk
from safeworking.journal.opening import open_journal
from safeworking.verification.audit import audit
path, started = sys.argv[1], time.perf_counter()
{work}
print(time.perf_counter() - started, open("/proc/self/status").read().split("VmHWM:")[1].split()[0])"""
    seconds, kilobytes = subprocess.check_output([sys.executable, "-c", program, path]).split()
    return float(seconds), int(kilobytes) / 1000


def long(folder):
    sizes = (10_000, 1_000_000)
    for size in sizes:
        long_journal(folder / str(size), size)
    for title, work, runs in (("Opening", "Desk(path)", 5), ("Audit", "assert not audit(open_journal(path)).fault", 1)):
        (t0, m0), (t1, m1) = (
            sorted(in_a_new_process(work, folder / str(n)) for _ in range(runs))[runs // 2] for n in sizes
        )
        print(f"{title}, 1,000,000 against 10,000: {t1:.2f} s against {t0:.2f} s, {t1 / t0:.2f}x;", end=" ")
        print(f"{m1:.0f} MB against {m0:.0f} MB, {m1 / m0:.2f}x", flush=True)


if __name__ == "__main__":
    # Not the system's temporary folder, which may be in memory, where a sync costs nothing.
    with tempfile.TemporaryDirectory(prefix=".benchmark-", dir=".") as made:
        for part in (commit, live, long):
            if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
                part(Path(made))
