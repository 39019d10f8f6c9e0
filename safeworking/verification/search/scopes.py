"""The built-in scopes."""

from typing import Any

from attrs import evolve

from safeworking.territory.survey import DEFAULT_TIMEZONE, Entry, LineSurvey, Survey
from safeworking.verification.search.scope import PartyPlan, Scope, TrainPlan
from safeworking.verification.search.world.crews import Habits
from safeworking.verification.search.world.rails import Spot, Stand


def _railway(*entries: Entry, branch: tuple[Entry, ...] = ()) -> Survey:
    lines = (LineSurvey("Main", entries), *([LineSurvey("Branch", branch)] if branch else []))
    return Survey("Scope", DEFAULT_TIMEZONE, lines)


def _marks(*kms: int) -> tuple[Spot, ...]:
    return tuple(Spot("Main", each * 1000) for each in kms)


def _train(number: str, length: int, entries: tuple[Stand, ...], orders: tuple[str, ...], **mishaps: Any) -> TrainPlan:
    return TrainPlan(number, Habits(length=length, entries=entries, **mishaps), orders)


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
        _train(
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

TWO_DESKS = Scope(
    "two-desks",
    "A train and a TOA on the border of two control areas, with either desk agreeing or issuing",
    _railway(evolve(_END, area="East"), Entry("Birch", 20_000, area="East"), evolve(_FAR_END, area="West")),
    (),
    (_train("101", 400, (ALDER,), _to("101", "Birch", "Cedar")),),
    (_toas("PO-1", "from Birch to Cedar until 12:00"),),
    steady=True,
    others=tuple(
        f"desk {area} {verb} {id}" for area in ("East", "West") for verb in ("agree", "issue") for id in ("TO1", "TOA1")
    ),
)

CROSS = Scope(
    "cross",
    "Two opposing trains, one too long for the loop between them",
    _THROUGH,
    (),
    (
        _train("101", 601, (ALDER,), _to("101", "Birch main", "Birch loop", "Cedar")),
        _train("202", 400, (CEDAR,), _to("202", "Birch loop", "Alder via Birch loop", "Alder")),
    ),
    steady=True,
)

SET_BACK = Scope(
    "set-back",
    "A long train sent to and fro, on one-way and two-way orders, and stopped anywhere",
    _THROUGH,
    _marks(19),
    (
        _train(
            "101",
            1000,
            (ALDER,),
            (*_to("101", "Alder", "km 19", "Birch loop", "Cedar"), *_special("101", "from Alder to Cedar")),
        ),
    ),
)

MISREPORTED = Scope(
    "misreported",
    "A train whose place is mistyped at any moment, and a TOA where it was said to be",
    _railway(_END, Entry("Birch", 20_000), _FAR_END),
    (),
    (_train("101", 400, (ALDER,), _to("101", "Birch"), may_overrun=True),),
    (_toas("PO-1", "from Birch to Cedar until 12:00"),),
    steady=True,
    others=("position 101 at Cedar",),
)

CONDITIONS = Scope(
    "conditions",
    "A condition that is recorded, advised and lifted at any step of an order",
    _THROUGH,
    (),
    (_train("101", 400, (ALDER,), _to("101", "Cedar")),),
    stepwise=True,
    steady=True,
    others=('condition km 13 to km 16 reason "stock"', "lift CAN1"),
)

MISHEARD = Scope(
    "misheard",
    "Two trains sent to one loop, by crews who may copy down the wrong road",
    _THROUGH,
    (),
    (
        _train("101", 400, (ALDER,), _to("101", "Birch main")),
        _train("202", 400, (CEDAR,), _to("202", "Birch loop")),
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
        _train(
            "101",
            590,
            (ALDER,),
            (*_to("101", "Birch main"), *_special("101", "from {here} to Birch main")),
            may_fail=True,
        ),
        _train(
            "901",
            20,
            (Stand("Birch", "loop"),),
            (*_to("901", "Alder"), *_special("901", "from Birch loop to Alder assist 101", "from Birch loop to Alder")),
        ),
    ),
)

CALL_IN_TOW = Scope(
    "call-in-tow",
    "A failed train that gives its place while it is being hauled away",
    _TO_A_LOOP,
    (),
    (
        _train("101", 400, (ALDER,), _to("101", "Birch board"), may_fail=True),
        _train(
            "901", 20, (Stand("Birch", "loop"),), _special("901", "from Birch loop to Alder assist 101"), tow_calls=True
        ),
    ),
    steady=True,
)

WORK_TRAIN = Scope(
    "work-train",
    "Two overlapping TOAs, a third party, and a work train",
    _railway(_END, Entry("Birch", 20_000, boundary=True)),
    _marks(13, 16),
    (
        _train(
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
        _train(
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
        _train("101", 901, (Stand("Fir", "main"),), _to("101", "Birch main", "Cedar", "Fir")),
        _train("202", 400, (CEDAR,), _to("202", "Birch loop", "Alder via Birch loop", "Fir")),
    ),
    (_toas("PO-1", "from Fir to Birch until 12:00", "from Alder to Birch main until 12:00"),),
    steady=True,
)

_YARD = _railway(Entry("Alder", 10_000, boundary=True), Entry("Birch", 20_000, loop=600, boundary=True))
_SECTION = _railway(_END, Entry("Birch", 20_000, boundary=True))

RUN_THROUGH = Scope(
    "run-through",
    "A train that may fail, on next orders, with a TOA behind it and an opposing train",
    _THROUGH,
    (),
    (
        _train("101", 601, (ALDER,), _to("101", "Birch main", "Cedar after {current}"), may_fail=True),
        _train("202", 400, (CEDAR,), _to("202", "Birch loop")),
    ),
    (_toas("PO-1", "from Alder main to Cedar until 12:00 worksite 10.5 behind 101"),),
    steady=True,
)

VEHICLES = Scope(
    "vehicles",
    "A train that shunts, divides or parts, and collects what it left",
    _YARD,
    (Spot("Main", 15_000), Spot("Main", 15_300)),
    (
        _train(
            "101",
            700,
            (ALDER,),
            (
                *_to("101", "Birch main", "Alder"),
                "shunt 101 at Birch",
                *_special("101", "from {here} to Alder assist VEH1"),
            ),
            front=300,
        ),
    ),
)

COUPLING = Scope(
    "coupling",
    "Two trains coupled on a Shunt Order, with its declarations left out in turn",
    _YARD,
    (),
    (
        _train(
            "101",
            300,
            (BIRCH,),
            ("shunt 101 at Birch", "shunt 101 at Birch couple 103", "amend 101 length 300"),
            terse=True,
        ),
        _train("103", 200, (Stand("Birch", "loop"),), _to("103", "Alder"), may_fail=True),
    ),
    omissions=True,
    steady=True,
)

POSSESSION = Scope(
    "possession",
    "An LPA or a TOA over a block, with a work train that asks to give up its pilot",
    _SECTION,
    _marks(13, 16),
    (
        _train(
            "701",
            400,
            (ALDER,),
            (
                *_to("701", "Birch"),
                *(
                    f"work 701 from Alder to Birch with {id} code @{id}.supplementary pilot PO-1{o}"
                    for id in ("LPA1", "TOA1")
                    for o in ("", " over BLK1")
                ),
            ),
        ),
    ),
    (
        PartyPlan(
            "PO-1",
            tuple(
                f"{verb} PO-1 from Alder to Birch until 18:00 worksite 13 16{o}"
                for verb in ("lpa", "toa")
                for o in ("", " over BLK1")
            ),
        ),
    ),
    steady=True,
    others=(
        'block from km 13 to km 16 reason "washaway"',
        "unblock BLK1",
        "release WTO1 rear 16 toward Birch loco L701 complete",
    ),
)

TRACK_WORK = Scope(
    "track-work",
    "A TWA shared with a train and a wrong-direction track vehicle",
    _SECTION,
    _marks(13, 16),
    (_train("101", 400, (ALDER,), _to("101", "Birch", "Birch with TWA1 code @TWA1.supplementary")),),
    (
        PartyPlan("PO-1", ("twa PO-1 from km 13 to km 16 until 12:00",)),
        _toas(
            "PO-2",
            *(
                f"from Alder to Birch until 12:00 worksite 19.5{j}"
                for j in ("", " with TWA1 code @TWA1.supplementary wrong-direction")
            ),
        ),
    ),
    steady=True,
    others=("protect TWA1 at 12.5 at 16.5 signals 3 flag",),
)

HANDOVER = Scope(
    "handover",
    "A TOA that is extended, handed over and overridden, and an order handed to a relief crew",
    _SECTION,
    (),
    (_train("101", 400, (ALDER,), _to("101", "Birch")),),
    (_toas("PO-1", "from Alder to Birch until 12:00"),),
    steady=True,
    others=(
        *(
            f"{step} code {code}"
            for code in ("@TOA1.security", "000000")
            for step in ("handover TOA1 to PO-9", "extend TOA1 until 13:00")
        ),
        *(f"override TOA1 {terms}" for terms in ('second NCO-2 reason "lost"', "second NCO-2", 'reason "lost"')),
        "handover TO1 to CREW-2 code @TO1.security",
        'progress TOA1 "under way"',
    ),
)

OVERRUN = Scope(
    "overrun",
    "A train that runs past its limit toward another, until its place is established",
    _THROUGH,
    (),
    (
        _train(
            "101",
            400,
            (ALDER,),
            (*_to("101", "Birch main"), *_special("101", "from {here} to Alder")),
            may_overrun=True,
        ),
        _train("202", 400, (CEDAR,), _to("202", "Birch loop")),
    ),
    steady=True,
)

DEFAULT_SCOPES = (
    BEHIND,
    RECOVERY,
    JUNCTION,
    RUN_THROUGH,
    VEHICLES,
    OVERRUN,
    CROSS,
    SET_BACK,
    TRACK_WORK,
    POSSESSION,
    PROCEDURE,
    WORK_TRAIN,
    TWO_DESKS,
    COUPLING,
    HANDOVER,
    MISREPORTED,
    CONDITIONS,
    MISHEARD,
    CALL_IN_TOW,
)

_RESCUES = ("from Birch loop to Alder assist 101", "from {here} to Birch loop assist 101")
DEEP_SCOPES = (
    evolve(
        JUNCTION,
        name="busy-junction",
        summary="The junction, with a train from each of its three lines",
        trains=(
            *JUNCTION.trains,
            _train("103", 400, (ALDER,), _to("103", "Birch loop", "Birch main", "Cedar via Birch loop", "Alder")),
        ),
    ),
    evolve(
        VEHICLES,
        name="vehicles-and-workers",
        summary="The vehicles, with workers who must keep clear of them",
        parties=(_toas("PO-1", "from Alder to km 15 until 12:00"),),
    ),
    Scope(
        "three-trains",
        "Two following trains and an opposing one",
        _railway(Entry("Alder", 10_000, loop=1000, boundary=True), _LOOP, _FAR_END),
        (),
        (
            _train("101", 601, (ALDER,), _to("101", "Birch main", "Cedar")),
            _train("103", 400, (Stand("Alder", "loop"),), _to("103", "Birch main", "Cedar")),
            _train("202", 400, (CEDAR,), _to("202", "Birch loop", "Alder main")),
        ),
        steady=True,
    ),
    Scope(
        "failure-at-a-cross",
        "A train that fails on its way to a cross, and is recovered by the train that it was to meet",
        _THROUGH,
        _marks(15),
        (
            _train("101", 590, (ALDER,), _to("101", "Birch main", "Cedar"), may_fail=True),
            _train(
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
            _train("101", 590, (ALDER,), _to("101", "Birch board"), may_fail=True),
            _train("901", 20, (Stand("Birch", "loop"),), _special("901", *_RESCUES), may_fail=True),
            _train("902", 20, (BIRCH,), _special("902", "from Birch main to Alder assist 101 assist 901")),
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
