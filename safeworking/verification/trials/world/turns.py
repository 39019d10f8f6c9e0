"""Who does what next. A turn has its own seed, so that others can be dropped without changing it."""

from collections.abc import Callable, Mapping
from itertools import accumulate
from random import Random
from typing import NamedTuple

from safeworking.verification.trials.world import (
    compiling,
    ending,
    granting,
    mishaps,
    moving,
    overrunning,
    parties,
    parting,
    reporting,
    runaways,
    trains,
)
from safeworking.verification.trials.world.shift import Crew, Shift

_NUMBERS = ("101", "102", "103", "104", "105", "106")

# Each with how often it is tried. It returns False if it could not be done just now.
_CREWS: Mapping[Callable[[Shift, Crew, Random], bool], float] = {
    moving.run: 44,
    moving.uncouple: 9,
    ending.end_order: 17,
    compiling.train_order: 11,
    compiling.two_way_order: 3.5,
    compiling.shunt_order: 1.5,
    reporting.report_clear: 20,
    reporting.position: 0.7,
    reporting.fail: 0.25,
    parting.divide: 0.3,
    parting.parted: 6,
    parting.break_in_tow: 6,
    reporting.release_pilot: 14,
    trains.amend: 0.6,
    trains.leave: 1,
    overrunning.overrun: 0.3,
    overrunning.fail_and_roll: 2,
    overrunning.overrun_on_to: 6,
    overrunning.overrun_with_a_pilot: 8,
    runaways.escape_a_shunt: 4,
    runaways.push_a_portion: 0.6,
    moving.cut_at_the_board: 8,
    mishaps.mistype: 0.03,
}
_HOLDERS: Mapping[Callable[[Shift, str, Random], bool], tuple[float, tuple[str, ...] | None]] = {
    trains.enter: (2, _NUMBERS),
    trains.make_up: (1, _NUMBERS),
    compiling.track_work: (3, compiling.PARTIES),
    parties.give_back: (1.5, compiling.PARTIES),
    parties.at_work: (0.5, compiling.PARTIES),
    parties.let_depart: (2, None),
    granting.carry_on: (14, None),
    granting.hand_over: (0.15, None),
}
_ANYONE: Mapping[Callable[[Shift, Random], bool], float] = {
    mishaps.sort_out: 3,
    runaways.roll_away: 0.5,
    runaways.roll_and_own_up: 0.4,
    reporting.vehicles_seen: 0.2,
    trains.measure_vehicles: 0.3,
    parties.mark_track: 0.35,
    parties.advise: 4,
    parties.change_officer: 0.02,
}
_WEIGHTS: Mapping[Callable[..., bool], float] = dict(
    [*_CREWS.items(), *((each, weight) for each, (weight, _) in _HOLDERS.items()), *_ANYONE.items()]
)
ACTIONS: Mapping[str, Callable[..., bool]] = {action.__name__: action for action in _WEIGHTS}
_NAMES = tuple(ACTIONS)
_ON_AN_ORDER = (
    parting.break_in_tow,
    overrunning.fail_and_roll,
    overrunning.overrun_on_to,
    overrunning.overrun_with_a_pilot,
    runaways.escape_a_shunt,
    runaways.push_a_portion,
    moving.cut_at_the_board,
    moving.run,
    moving.uncouple,
    ending.end_order,
    reporting.report_clear,
    reporting.release_pilot,
)
# Without these a shift would go nowhere.
_ALWAYS = (moving.run, ending.end_order, granting.carry_on, trains.enter, mishaps.sort_out)


class Turn(NamedTuple):
    action: str
    who: str
    seed: int


def temperament(random: Random) -> list[float]:
    """Each shift leaves some things out and overdoes others, which reaches corners that an even mix would not."""
    scales = (1 if each in _ALWAYS else random.choice([0.1, 1, 1, 4]) for each in _WEIGHTS)
    return list(accumulate(weight * scale for weight, scale in zip(_WEIGHTS.values(), scales, strict=True)))


def next_turn(shift: Shift, weights: list[float], random: Random) -> Turn:
    [name] = random.choices(_NAMES, cum_weights=weights) if shift.crews else ["enter"]
    action = ACTIONS[name]
    if action in _HOLDERS:
        names = _HOLDERS[action][1] or tuple(paper.holder for paper in shift.papers.values())
    else:
        names = tuple(shift.crews) if action in _CREWS else ()
        names = tuple(name for name in names if shift.in_force(name)) if action in _ON_AN_ORDER else names
    return Turn(name, random.choice(names) if names else "", random.getrandbits(32))


def take(shift: Shift, turn: Turn) -> bool:
    action = ACTIONS[turn.action]
    if action in _CREWS:
        return turn.who in shift.crews and action(shift, shift.crews[turn.who], Random(turn.seed))
    if action in _HOLDERS:
        return bool(turn.who) and action(shift, turn.who, Random(turn.seed))
    return action(shift, Random(turn.seed))
