"""A desk on the Valley line with a published plan, and a clock that the test moves."""

from datetime import UTC, datetime

from rich.console import Console

from safeworking.console.session import Session
from safeworking.desk.engine import Engine
from safeworking.language.writing import granting_lines
from safeworking.officer.post import Post
from tests.control.days import DAY
from tests.support import VALLEY, VALLEY_FILE, command, written

# They are booked to cross at Cedar.
TIMETABLE = """train,class,operator,length,loco,location,arrive,depart
101,freight,Freight-A,500,81,Alder,,06:00
,,,,,Birch,,06:20
,,,,,Cedar,06:40,06:45
,,,,,Damson,,07:05
,,,,,Elm Flat,07:25,
202,long-distance,Passenger-A,200,25,Elm Flat,,06:20
,,,,,Damson,,06:32
,,,,,Cedar,,06:44
,,,,,Birch,,06:56
,,,,,Alder,07:08,
"""


class Shift(Session):
    def __init__(self, folder, timetable=TIMETABLE, rules="ric", address=None):
        self.address, self.codes = address or folder / "shift.journal", {}
        self.at("05:50")
        super().__init__(Post(Engine(self.address, VALLEY.survey, "NCO-1", lambda: self.now)), Console(width=200))
        if timetable:
            # Filed at today's time, long after the shift's own, which the desk takes for a clock since corrected.
            file = written(folder, "timetable.csv", timetable)
            command("access", "timetable", file, "--from", DAY, "--journal", self.address, "--territory", VALLEY_FILE)
            command("plan", "--date", DAY, "--publish", "--rules", rules, "--journal", self.address)

    def at(self, time):
        self.now = datetime.fromisoformat(f"{DAY} {time}").replace(tzinfo=VALLEY.zone).astimezone(UTC)
        return self

    def answer(self, answer):
        self.last = answer
        self.codes[answer.id] = answer.codes or self.codes.get(answer.id)

    def view(self, view):
        self.last = view.data()

    def say(self, *lines):
        for line in lines:
            self.take(line)
        return self.last

    def grant(self, line):
        compiled = self.say(line)
        assert compiled.ok, compiled.message
        assert self.say(*granting_lines(self.engine.state, compiled.id)).ok
        return compiled

    def arrive(self, train):
        order = self.engine.state.order_of(train)
        place = str(order.limits.end).replace("Elm Flat", "Elm-Flat")
        assert self.say(
            f"fulfil {order.id} code {self.codes[order.id]['security']} at {place} stationary complete told"
        ).ok

    def holds(self):
        return [(row["hold"], row["at"], row["until"], row["for"]) for row in self.say("outlook")["conflicts"]]

    def running(self):
        return {row["train"]: (row["late"], row["health"]) for row in self.say("outlook")["running"]}
