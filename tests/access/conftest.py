import pytest

from tests.control.desks import TIMETABLE
from tests.support import VALLEY_FILE, command, data, written


class Counter:
    """The access office of the Valley line, with the timetable on file."""

    def __init__(self, folder):
        self.folder, self.journal = folder, folder / "shift.journal"
        self("timetable", TIMETABLE, "--from", "2026-01-01", "--territory", VALLEY_FILE)

    def __call__(self, *arguments):
        """An argument with lines in it stands for a file."""
        done = command("access", *self._filed(arguments), "--journal", self.journal)
        return done.stdout + done.stderr

    def data(self, *arguments):
        return data(*self._filed(arguments), "--journal", self.journal)

    def entries(self):
        return data("audit", self.journal)["entries"]

    def _filed(self, arguments):
        return [written(self.folder, "given.csv", each) if "\n" in str(each) else each for each in arguments]


@pytest.fixture
def office(tmp_path):
    return Counter(tmp_path)
