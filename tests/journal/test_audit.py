import json
from contextlib import closing

import pytest
from attrs import evolve

from safeworking import Desk, JournalError
from safeworking.desk.engine import Engine
from safeworking.journal import snapshots
from safeworking.journal.entry import Entry, Head, write_events
from safeworking.journal.opening import open_journal
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import read_script
from safeworking.rules import events as e
from safeworking.rules.track.ledger import Claim, Ledger, Use
from safeworking.territory.loading import load_survey
from safeworking.territory.track import Span
from safeworking.verification.audit import audit
from tests.journal.databases import sql, start, tamper
from tests.support import ROOT, SCENARIOS, SPECS, command


def fault(address, noted=None):
    with closing(open_journal(address)) as journal:
        return audit(journal, noted).fault


def forge(address, *events, **fields):
    """Append an entry with a sound digest, as a faulty desk would."""
    with closing(open_journal(address)) as journal, journal.transaction():
        head = journal.head()
        journal.append(head, [evolve(Entry(head.at, "x", "x", "accepted", "", body=write_events(events)), **fields)])


def busy(address):
    with start(address)[0] as desk:
        for _ in range(40):
            desk.execute("issue TO1")
        return desk._engine.state


@pytest.mark.parametrize("scenario", SCENARIOS, ids=lambda scenario: scenario.stem)
def test_every_scenario_passes_with_a_snapshot_that_restores_it_exactly_at_each_step(scenario):
    rehearsal = Rehearsal(read_script(scenario))
    engine = rehearsal.engine
    for step in rehearsal.script.steps:
        rehearsal.take(step)
        snapshots.save(engine.journal, engine._replay)
        assert snapshots.latest(engine.journal) == engine._replay
    assert audit(engine.journal).fault is None


def test_the_head_digest_noted_earlier_reveals_a_record_cut_short(address):
    with start(address)[0] as desk:
        noted = json.loads(command("audit", address, "--json").stdout)["head"]
        desk.execute("cancel TO1 told")
    assert "that of entry 4" in command("audit", address, "--head", noted).stdout
    tamper(address, "DELETE FROM entries WHERE number > 3")
    assert fault(address) is None
    done = command("audit", address, "--head", noted)
    assert done.returncode == 1 and "cut short or rewritten" in done.stderr


@pytest.mark.parametrize(
    "change",
    [
        *(f"UPDATE entries SET {column} = 'x' WHERE number = 3" for column in (*Entry.__match_args__, "digest")),
        "DELETE FROM entries WHERE number = 3",
        "UPDATE entries SET number = number + 10 WHERE number >= 3",
    ],
)
def test_any_change_to_an_entry_is_found(address, change):
    start(address)[0].close()
    tamper(address, change)
    assert "entry 3 is missing or altered" in fault(address)


@pytest.mark.parametrize(
    ("events", "fields", "cause"),
    [
        ([e.ClaimAdmitted(Claim("TOA1", Use.TOA, (Span("Valley", 22_000, 23_000),)))], {}, "'exclusive'"),
        ([e.ClaimEnded("TO1")], {}, "'held'"),
        ([e.Advanced("TO1", "authorise")], {}, "cannot be replayed"),
        ([e.Advanced("TO1", "readback")], {"outcome": "OVERLAP"}, "'refusal-inert'"),
        ([], {"subject": "TO1", "status": "fulfilled"}, "'replay'"),
        ([e.Adopted(load_survey(SPECS / "ring.toml")[0])], {}, "revised territory alters"),
        ([], {"at": "teatime"}, "cannot be replayed"),
    ],
)
def test_an_entry_that_is_well_chained_but_unsafe_is_found(address, events, fields, cause):
    start(address)[0].close()
    forge(address, *events, **fields)
    assert "entry 5" in fault(address) and cause in fault(address)


def test_an_issue_that_an_area_never_agreed_to_is_found(path):
    with Desk(path, territory=SPECS / "two-desks.toml") as desk:
        desk.execute("toa PO-1 from Birch to Cedar until 12:00")
    forge(path, e.Agreed("TOA1", ("East",)), e.Advanced("TOA1", "issue"))
    assert "issued in West" in fault(path)


def test_a_desk_opens_from_a_snapshot_without_reading_what_came_before(address, many_snapshots):
    state = busy(address)
    tamper(address, "UPDATE entries SET officer = 'x' WHERE number = 3")
    with closing(Engine(address, None, None)) as engine:
        assert engine.state == state
    assert "entry 3" in fault(address)


@pytest.mark.parametrize(
    "change",
    [
        "DELETE FROM snapshots",
        "DROP TABLE snapshots",
        "UPDATE snapshots SET body = 'x'",
        "UPDATE snapshots SET number = number + 100",
        "UPDATE snapshots SET shape = 'another release'",
    ],
)
def test_snapshots_are_only_a_cache(address, many_snapshots, change):
    state = busy(address)
    sql(address, change)
    with closing(Engine(address, None, None)) as engine:
        assert engine.state == state and engine.submit("cancel TO1 told").ok
    assert fault(address) is None


def test_a_forged_snapshot_is_found(address):
    start(address)[0].close()
    with closing(open_journal(address)) as journal:
        replay = snapshots.replayed(journal)
        snapshots.save(journal, evolve(replay, state=evolve(replay.state, ledger=Ledger())))
    assert "snapshot at entry 4 is not what the entries give" in fault(address)


def test_a_snapshot_from_beyond_the_end_shows_that_entries_were_cut(address, many_snapshots):
    busy(address)
    tamper(address, "DELETE FROM entries WHERE number > 2")
    assert "cut or altered" in fault(address)
    with pytest.raises(JournalError, match="cut or altered"):
        Desk(address)


def test_a_damaged_journal_is_left_alone_even_with_a_log_beside_it(path, tmp_path):
    with start(path)[0]:
        tamper(path, "UPDATE entries SET officer = 'x' WHERE number = 3")
        crashed = {tmp_path / f"crashed{end}": path.with_name(path.name + end).read_bytes() for end in ("", "-wal")}
    for file, data in crashed.items():
        file.write_bytes(data)
    assert [
        command(*each, tmp_path / "crashed").returncode for each in (["audit"], ["log"], ["desk", "--journal"])
    ] == [
        1,
        2,
        2,
    ]
    assert {file: file.read_bytes() for file in crashed} == crashed


def test_looking_makes_no_journal_and_leaves_no_files(path, tmp_path):
    assert "there is no such journal" in command("audit", path).stderr and not path.exists()
    start(path)[0].close()
    with closing(open_journal(path)) as journal:
        assert len(list(journal.read(Head()))) == 4
    assert list(tmp_path.iterdir()) == [path]


def test_every_source_that_shapes_a_snapshot_is_still_there_to_be_fingerprinted():
    assert [each for each in snapshots._SHAPED_BY if not any((ROOT / "safeworking").glob(each))] == []
