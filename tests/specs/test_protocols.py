import re
import shlex
import shutil

from tests.support import ROOT, command

PAGE = (ROOT / "specs" / "protocols.md").read_text("utf-8")
SECTIONS = {
    "RIC": "1.1 1.2 1.3 2.1 2.2 2.3 2.4 2.5 2.6 3.1 3.2 3.3 3.4 3.5 3.6 4.1 4.2 4.3 4.4 4.5 4.7 "
    "5.1 5.2 5.3 5.4 5.5 5.6 6.0",
    "ARTC": "1 2",
    "QR": "1 2.1 2.2 2.3 2.4 2.5 2.6 2.7 3 4.1 4.2 4.3 4.4 4.4.1 4.4.2 4.5 4.5.1 4.5.2 4.5.3 5.1 5.2 5.3 5.4",
    "WAGR": "1 2 3 4 5 6.1 6.2.1 6.2.2 6.2.3 6.3.1 6.3.2 6.3.3 6.3.4 6.3.5 6.4.1 6.4.2 7 8",
}


def rows(network):
    table = PAGE.split(f"## {network} ")[1].split("\n## ")[0]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines() if line.startswith("| ")][
        1:
    ]


def test_every_section_has_a_real_command_and_test_or_is_a_human_duty():
    tests = "".join(path.read_text("utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    for network, sections in SECTIONS.items():
        assert set(sections.split()) <= {each for row in rows(network) for each in row[0].split(", ")}
        for _, _, commands, test in (row for row in rows(network) if row[2] != "Human"):
            assert f"def {test.strip('`')}(" in tests
            assert all(command(*each.split(), "--help").returncode == 0 for each in re.findall("`(.*?)`", commands))


def test_the_documented_path_runs_from_application_to_weekly_report(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(ROOT / "docs" / "example", tmp_path / "example"))
    blocks = re.findall(r"```console\n(.*?)```", (ROOT / "docs" / "access.md").read_text("utf-8"), re.S)
    steps = "".join(blocks).replace("\\\n", "").split("$ safeworking ")[1:]
    for line, *expected in map(str.splitlines, steps):
        done = command(*shlex.split(line))
        assert done.returncode == 0, done.stderr
        for part in (part for each in expected for part in each.split("...")):
            assert " ".join(part.split()) in " ".join(done.stdout.split()), line
    assert steps[-1].startswith("report weekly")
