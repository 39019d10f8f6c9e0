"""The small railways that are searched in full, and everything that the NCO may type on each.

Each train or party has a fixed number for its authorities: the first train's orders are TO1, SO1 and
WTO1, and the first party's TOA is TOA1. `{here}` is where the desk has the train.
"""

from collections.abc import Iterator

from attrs import evolve, frozen

from safeworking.territory.survey import DEFAULT_TIMEZONE, Entry, LineSurvey, Survey
from safeworking.territory.track import km
from safeworking.text import listed
from safeworking.verification.world.rails import Spot, Stand


@frozen
class TrainPlan:
    number: str
    length: int
    entries: tuple[Stand, ...]
    orders: tuple[str, ...]
    may_fail: bool = False


@frozen
class PartyPlan:
    name: str
    requests: tuple[str, ...]


@frozen
class Scope:
    name: str
    summary: str
    survey: Survey
    marks: tuple[Spot, ...]
    trains: tuple[TrainPlan, ...]
    parties: tuple[PartyPlan, ...] = ()
    # Issue, read-back and authorise are separate steps, and a limit may be misheard. Otherwise `grant` does all three.
    stepwise: bool = False
    # The NCO also tries each step out of turn, and says anything with a wrong code.
    careless: bool = False
    # Even with the right code, each declaration is left out in turn, to see that the ending is refused.
    omissions: bool = False
    # Crews end their orders only on roads.
    steady: bool = False
    others: tuple[str, ...] = ()

    def bounds(self) -> Iterator[str]:
        """What is in the scope, for the report."""
        for line in self.survey.lines if sum(len(line.entries) for line in self.survey.lines) < 10 else ():
            places = (f"{e.name} km {km(e.km)}" + (f" (loop {e.loop} m)" if e.loop else "") for e in line.entries)
            yield f"{line.name} line: {', '.join(places)}"
        for train in self.trains:
            fails = ", may fail" * train.may_fail
            yield f"Train {train.number}: {train.length} m, enters at {listed(map(str, train.entries), 'or')}{fails}"
            yield from train.orders
        yield from (request for party in self.parties for request in party.requests)
        yield from self.others
        yield "A limit may be misheard." if self.stepwise else "Issue, a correct read-back and authorise are one step."
        yield from ["Sound trains end their orders only on roads."] * self.steady


def _railway(*entries: Entry, branch: tuple[Entry, ...] = ()) -> Survey:
    lines = (LineSurvey("Main", entries), *([LineSurvey("Branch", branch)] if branch else []))
    return Survey("Scope", DEFAULT_TIMEZONE, lines)


def _marks(*kms: int) -> tuple[Spot, ...]:
    return tuple(Spot("Main", each * 1000) for each in kms)


def _to(number: str, *places: str) -> tuple[str, ...]:
    return tuple(f"order {number} to {place}" for place in places)


def _special(number: str, *terms: str) -> tuple[str, ...]:
    return tuple(f'special {number} {each} reason "as needed"' for each in terms)


def _toas(name: str, *terms: str) -> PartyPlan:
    return PartyPlan(name, tuple(f"toa {name} {each}" for each in terms))


ALDER, BIRCH, CEDAR = (Stand(name, "main") for name in ("Alder", "Birch", "Cedar"))
_END, _FAR_END = Entry("Alder", 10_000, boundary=True), Entry("Cedar", 30_000, boundary=True)
_LOOP = Entry("Birch", 20_000, loop=600)
_THROUGH = _railway(_END, _LOOP, _FAR_END)
_TO_A_LOOP = _railway(_END, Entry("Birch", 20_000, loop=600, boundary=True))
_WITH_1 = "with TOA1 code @TOA1.supplementary"
_WITH_2 = "with TOA2 code @TOA2.supplementary"

PROCEDURE = Scope(
    "procedure",
    "One train and one party, with every step tried out of turn and on bad evidence",
    _railway(_END, Entry("Birch", 20_000, boundary=True)),
    _marks(15),
    (
        TrainPlan(
            "101",
            400,
            (ALDER,),
            (
                *_to("101", "Birch"),
                *_special("101", "from {here} to Birch"),
                *(f"work 101 from {{here}} to Birch {each}" for each in (f"{_WITH_1} pilot PO-1", _WITH_1)),
                "work 101 from {here} to Birch with TOA1 code 000000 pilot PO-1",
            ),
        ),
    ),
    (_toas("PO-1", "from Alder to km 15 until 12:00"),),
    stepwise=True,
    careless=True,
    omissions=True,
    others=("position 101 at km 15",),
)

CROSS = Scope(
    "cross",
    "Two opposing trains, one too long for the loop between them",
    _THROUGH,
    (),
    (
        TrainPlan("101", 601, (ALDER,), _to("101", "Birch main", "Birch loop", "Cedar")),
        TrainPlan("202", 400, (CEDAR,), _to("202", "Birch loop", "Alder via Birch loop", "Alder")),
    ),
    steady=True,
)

SET_BACK = Scope(
    "set-back",
    "A long train sent to and fro, on one-way and two-way orders, and stopped anywhere",
    _THROUGH,
    _marks(19),
    (
        TrainPlan(
            "101",
            1000,
            (ALDER,),
            (*_to("101", "Alder", "km 19", "Birch loop", "Cedar"), *_special("101", "from Alder to Cedar")),
        ),
    ),
)

MISHEARD = Scope(
    "misheard",
    "Two trains sent to one loop, by crews who may copy down the wrong road",
    _THROUGH,
    (),
    (
        TrainPlan("101", 400, (ALDER,), _to("101", "Birch main")),
        TrainPlan("202", 400, (CEDAR,), _to("202", "Birch loop")),
    ),
    stepwise=True,
    steady=True,
)

RECOVERY = Scope(
    "recovery",
    "A train that fails anywhere, and a rescuer",
    _TO_A_LOOP,
    _marks(15),
    (
        TrainPlan(
            "101", 590, (ALDER,), (*_to("101", "Birch main"), *_special("101", "from {here} to Birch main")), True
        ),
        TrainPlan(
            "901",
            20,
            (Stand("Birch", "loop"),),
            (*_to("901", "Alder"), *_special("901", "from Birch loop to Alder assist 101", "from Birch loop to Alder")),
        ),
    ),
)

WORK_TRAIN = Scope(
    "work-train",
    "Two overlapping TOAs, a third party, and a work train",
    _railway(_END, Entry("Birch", 20_000, boundary=True)),
    _marks(13, 16),
    (
        TrainPlan(
            "701",
            400,
            (ALDER,),
            (
                *_to("701", "Birch"),
                *(f"work 701 from Alder to Birch {j} pilot PO-1" for j in (_WITH_1, _WITH_2, f"{_WITH_1} {_WITH_2}")),
            ),
        ),
    ),
    (
        _toas("PO-1", "from Alder to km 16 until 12:00"),
        _toas("PO-2", *(f"from km 13 to Birch until 12:00{j}" for j in ("", f" {_WITH_1}", f" around 701 {_WITH_1}"))),
        _toas("PO-3", f"from km 13 to km 16 until 12:00 {_WITH_1} {_WITH_2}"),
    ),
)

BEHIND = Scope(
    "behind",
    "A TOA behind or around a train, which may fail or be sent back",
    _railway(_END, Entry("Birch", 20_000, boundary=True)),
    _marks(13, 16),
    (
        TrainPlan(
            "101",
            1100,
            (ALDER,),
            (
                *_to("101", "Birch", "Alder"),
                *_special("101", "from {here} to Birch", f"from Alder to Birch {_WITH_1} pilot PO-1"),
            ),
            may_fail=True,
        ),
    ),
    (
        _toas(
            "PO-1",
            "from Alder to Birch until 12:00 worksite 10.5 13 behind 101",
            "from Alder to Birch until 12:00 worksite 13 16 behind 101",
            "from Alder to km 13 until 12:00 around 101",
            "from Alder main to Alder main until 12:00 around 101",
        ),
    ),
)

JUNCTION = Scope(
    "junction",
    "Two trains and a TOA where a branch leaves a loop with its kilometres reversed",
    _railway(_END, _LOOP, _FAR_END, branch=(Entry("Birch", 100_000, joins="up"), Entry("Fir", 110_000, boundary=True))),
    (),
    (
        TrainPlan("101", 901, (Stand("Fir", "main"),), _to("101", "Birch main", "Cedar", "Fir")),
        TrainPlan("202", 400, (CEDAR,), _to("202", "Birch loop", "Alder via Birch loop", "Fir")),
    ),
    (_toas("PO-1", "from Fir to Birch until 12:00", "from Alder to Birch main until 12:00"),),
    steady=True,
)

DEFAULT_SCOPES = (CROSS, BEHIND, RECOVERY, JUNCTION, SET_BACK, PROCEDURE, WORK_TRAIN, MISHEARD)

_RESCUES = ("from Birch loop to Alder assist 101", "from {here} to Birch loop assist 101")
DEEP_SCOPES = (
    Scope(
        "three-trains",
        "Two following trains and an opposing one",
        _railway(Entry("Alder", 10_000, loop=1000, boundary=True), _LOOP, _FAR_END),
        (),
        (
            TrainPlan("101", 601, (ALDER,), _to("101", "Birch main", "Cedar")),
            TrainPlan("103", 400, (Stand("Alder", "loop"),), _to("103", "Birch main", "Cedar")),
            TrainPlan("202", 400, (CEDAR,), _to("202", "Birch loop", "Alder main")),
        ),
        steady=True,
    ),
    Scope(
        "failure-at-a-cross",
        "A train that fails on its way to a cross, and is recovered by the train that it was to meet",
        _THROUGH,
        _marks(15),
        (
            TrainPlan("101", 590, (ALDER,), _to("101", "Birch main", "Cedar"), may_fail=True),
            TrainPlan(
                "202",
                400,
                (CEDAR,),
                (*_to("202", "Birch loop", "Alder"), *_special("202", "from Cedar to Alder via Birch loop assist 101")),
            ),
        ),
        (_toas("PO-1", "from Alder to km 15 until 12:00", "from Alder to km 15 until 12:00 behind 101"),),
        steady=True,
    ),
    evolve(
        CROSS,
        name="cross-anywhere",
        summary="The cross, with every step of issue apart, misheard limits, and orders cancelled anywhere",
        stepwise=True,
        steady=False,
    ),
    evolve(JUNCTION, name="junction-anywhere", summary="The junction, with orders cancelled anywhere", steady=False),
    Scope(
        "rescuer-fails",
        "A failed train, a rescuer that may fail too, and a second rescuer",
        _TO_A_LOOP,
        (),
        (
            TrainPlan("101", 590, (ALDER,), _to("101", "Birch board"), may_fail=True),
            TrainPlan("901", 20, (Stand("Birch", "loop"),), _special("901", *_RESCUES), may_fail=True),
            TrainPlan("902", 20, (BIRCH,), _special("902", "from Birch main to Alder assist 101 assist 901")),
        ),
        steady=True,
    ),
    evolve(
        RECOVERY,
        name="recovery-with-workers",
        summary="The recovery, with a TOA behind or around the failed train",
        trains=(
            RECOVERY.trains[0],
            evolve(
                RECOVERY.trains[1],
                orders=_special("901", _RESCUES[0], f"{_RESCUES[0]} {_WITH_1} pilot PO-1"),
            ),
        ),
        parties=(
            _toas(
                "PO-1",
                "from Alder to Birch until 12:00 worksite 10.5 15 behind 101",
                "from Alder to km 15 until 12:00 around 101",
            ),
        ),
    ),
)
