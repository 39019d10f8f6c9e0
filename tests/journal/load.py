"""Desks in separate processes that fight over a small railway, and the check that nothing acknowledged was lost."""

import json
import multiprocessing
import os
import time
from collections import Counter, defaultdict
from contextlib import closing
from random import Random

from safeworking import JournalError
from safeworking.desk.engine import Engine
from safeworking.journal.entry import NOT_COMMITTED, Head
from safeworking.journal.opening import open_journal
from safeworking.language.writing import granting_lines
from safeworking.rules.records.authorities import Order
from safeworking.verification.audit import audit
from tests.support import VALLEY

_STOPS = ["Alder main", "Birch", "Cedar main", "Damson main"]
_FORK = multiprocessing.get_context("fork" if hasattr(os, "fork") else None)


def next_line(state, random, codes):
    """Chosen on a view that is already stale, so desks keep asking for the same things."""
    if not state.authorities or random.random() < 0.3:
        if "101" not in state.trains:
            return "train 101 length 400 loco 81 at Alder main"
        if random.random() < 0.5:
            order = state.order_of("101")
            return f"order 101 to {random.choice(_STOPS)}" + (f" after {order.id}" if order else "")
        km = random.choice([22, 32, 42])
        return f"toa PO-{random.randrange(3)} from km {km} on Valley to km {km + 3} on Valley until 12:00"
    live = random.choice(state.authorities)
    if live.status != "in-force":
        return granting_lines(state, live.id)[0]
    mine, seals = codes.get(live.id, {}), live.seals
    if not seals["security"].opens(mine.get("security")):
        return f'override {live.id} second NCO-2 reason "lost"'
    if not isinstance(live, Order):
        return f"fulfil {live.id} code {mine['security']} clear speed normal"
    # On a next order this also ends the first, which makes two entries in one commit.
    return f"fulfil {live.id} code {mine['security']} at {live.limits.end} stationary complete told"


def work(address, officer, count, folder):
    """An answer is written down only once the desk has given it."""
    random, codes = Random(officer), {}
    said = os.open(folder / f"{officer}.said", os.O_WRONLY | os.O_CREAT)
    with closing(Engine(address, VALLEY.survey, officer)) as engine:
        while count:
            try:
                answer = engine.submit(next_line(engine.state, random, codes))
            except JournalError:
                os.write(said, b"null\n")
                time.sleep(0.05)
                continue
            os.write(said, json.dumps([answer.code, answer.id, answer.state]).encode() + b"\n")
            codes[answer.id] = answer.codes or codes.get(answer.id, {})
            count -= 1


def spawn(address, officer, count, folder):
    process = _FORK.Process(target=work, args=(address, officer, count, folder), daemon=True)
    process.start()
    return process


def race(address, desks, commands, folder):
    processes = [spawn(address, f"desk-{number}", commands // desks, folder) for number in range(desks)]
    for process in processes:
        process.join()
    assert [process.exitcode for process in processes] == [0] * desks
    return check(address, folder)


def kill(address, kills, folder, seed):
    """Most kills hit one desk of three at work. Some hit all, so that the next must recover; some hit one opening."""
    random, running, started = Random(seed), {}, 0
    while kills > 0:
        while len(running) < 3:
            started += 1
            name = f"desk-{seed}-{started}"
            running[name] = spawn(address, name, -1, folder)
        deadline = time.monotonic() + (20 if random.random() < 0.8 else 0)
        while time.monotonic() < deadline and not any(_said(folder, each) for each in running):
            time.sleep(0.01)
        time.sleep(random.uniform(0, 0.15))
        for name in list(running) if kills <= 3 or random.random() < 0.15 else [random.choice(list(running))]:
            process = running.pop(name)
            process.kill()
            process.join()
            assert process.exitcode == -9
            kills -= 1
    return check(address, folder)


def check(address, folder):
    """Each desk's answers must be its entries, in order, with at most one more that it did not live to give."""
    recorded, tally, batches = defaultdict(list), Counter(), Counter()
    with closing(open_journal(address)) as journal:
        assert audit(journal).fault is None
        for _, entry in journal.read(Head()):
            # Every authority that an entry's events end has an entry of its own in the same commit.
            batches[entry.batch] += entry.body.count('"trigger":"fulfil"') - (entry.status == "fulfilled")
            if entry.line and entry.outcome != NOT_COMMITTED:
                code = None if entry.outcome in ("accepted", "OVERRIDE") else entry.outcome
                recorded[entry.officer].append([code, entry.subject, entry.status])
                tally[code or entry.status or "accepted"] += 1
    assert not any(batches.values())
    for path in folder.glob("*.said"):
        answers = _said(folder, path.stem)
        said, kept = [each for each in answers if each], recorded.pop(path.stem, [])
        assert kept[: len(said)] == said and len(kept) <= len(said) + 1, path.stem
        tally.update(answered=len(said), unanswered=len(kept) - len(said), errors=len(answers) - len(said))
    assert not recorded and not tally["FAULT"]
    return tally


def _said(folder, officer):
    path = folder / f"{officer}.said"
    return [json.loads(line) for line in path.read_text().split("\n")[:-1]] if path.exists() else []
