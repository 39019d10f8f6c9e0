from tests.support import cli

LIST = "line,name,km,loop\nWest,Alder,10,900\nWest,[red]Birch,20,\n"


def test_check_counts_the_default_territory():
    assert "lines: 3, locations: 40" in cli("territory", "check").stdout


def test_check_lists_every_fault_and_exits_2(tmp_path):
    (tmp_path / "a.csv").write_text(LIST + "West,Cedar,15,\nWest,alder,30,\n")
    done = cli("territory", "check", "a.csv", cwd=tmp_path)
    assert done.returncode == 2
    assert sorted(line[:12] for line in done.stderr.splitlines()) == ["a.csv: row 4", "a.csv: row 5"]


def test_an_import_can_be_shown_and_is_never_written_over(tmp_path):
    (tmp_path / "a.csv").write_text(LIST)
    printed = cli("territory", "import", "a.csv", cwd=tmp_path).stdout
    assert cli("territory", "import", "a.csv", "-o", "a.toml", cwd=tmp_path).returncode == 0
    assert cli("territory", "import", "a.csv", "-o", "a.toml", "--name", "Other", cwd=tmp_path).returncode == 2
    assert (tmp_path / "a.toml").read_text() == printed
    shown = cli("territory", "show", "a.toml", cwd=tmp_path).stdout
    assert "[red]Birch" in shown and "9.250 to 10.750*" in shown and "boundary*" in shown
