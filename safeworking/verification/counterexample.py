"""From a trace to a story in the desk's own numbers, and to a scenario that can be run."""

import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from attrs import evolve

from safeworking.errors import InputError
from safeworking.rules.alarms import raised_by
from safeworking.rules.records.state import State
from safeworking.territory.layout import lay_out
from safeworking.territory.survey import Survey
from safeworking.territory.toml_file import write_toml
from safeworking.verification.checks.checked_desk import SimulatedDesk
from safeworking.verification.claims import Breach
from safeworking.verification.knockouts import Without
from safeworking.verification.results import Counterexample, Move
from safeworking.verification.search.folded_desk import SINGLE, folded_number


def retold(
    name: str, survey: Survey, moves: Iterable[Move], breach: Breach, without: Without, slots: Mapping[str, int]
) -> Counterexample:
    """`slots` gives each holder's fixed number in a folded search. It is empty if the numbers are real."""
    territory = lay_out(survey)
    simulated, shipped = SimulatedDesk(State(territory), without), SimulatedDesk(State(territory))
    real: dict[str, str] = {}

    def renumbered(text: str) -> str:
        return re.sub(r"\b[A-Z]+\d\b", lambda id: real.get(id[0], id[0]), text)

    told, parted = [], False
    for move in moves:
        move = evolve(move, text=renumbered(move.text))
        if move.to_desk:
            before = simulated.state
            simulated.submit(move.text)
            real |= _new_numbers(before, simulated.state, slots, real) if slots else {}
            if not parted:
                result = shipped.submit(move.text)
                alarms = [f"alarm {alarm.rule.code}" for alarm in raised_by(result.after, result.events)]
                move = evolve(move, shipped=f"refused {result.refusal.code}" if result.refusal else "".join(alarms[:1]))
                parted = bool(result.refusal and without)
        told.append(move)
    ids = tuple(sorted(rule.id for rule in without))
    return Counterexample(breach.claim, renumbered(breach.detail), name, survey, tuple(told), ids)


def _new_numbers(before: State, after: State, slots: Mapping[str, int], real: Mapping[str, str]) -> dict[str, str]:
    """The real id for each folded one that this step brought into use."""
    found = {}
    for id in {*after.ledger.claims, *after.restrictions} - {*before.ledger.claims, *before.restrictions}:
        prefix, authority = id.rstrip("0123456789"), after.live(id)
        if authority or prefix in SINGLE:
            slot = slots[authority.party] if authority else 0
            number = folded_number(prefix, slot, lambda each: bool(before.live(real.get(each, ""))))
            found[f"{prefix}{number}"] = id
    return found


def scenario_lines(found: Counterexample, territory_file: str) -> Iterator[str]:
    if found.without:
        yield f"# Without {', '.join(found.without)}, in simulation, these steps break the claim '{found.claim.id}'."
        yield "# As written, they show where the real desk stops it. What would have followed is in comments."
    else:
        yield f"# These steps break the claim '{found.claim.id}'."
    yield f'territory "{territory_file}"'
    stopped = False
    for move in found.moves:
        ending = f" => {move.shipped}" if move.shipped else ""
        yield f"{move.text}{ending}" if move.to_desk and not stopped else f"# {move.text}"
        stopped |= bool(found.without) and move.shipped.startswith("refused")
    yield f"# {found.detail}"


def save(found: Counterexample, folder: Path, stem: str) -> Path:
    """Writes the scenario and its territory. An earlier file is never written over unless it is the same."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name in (stem, *(f"{stem}-{number}" for number in range(2, 1000))):
            files = {
                folder / f"{name}.sw": "\n".join([*scenario_lines(found, f"{name}.toml"), ""]).encode(),
                folder / f"{name}.toml": write_toml(found.survey).encode(),
            }
            if all(not path.exists() or path.read_bytes() == data for path, data in files.items()):
                for path, data in files.items():
                    path.write_bytes(data)
                return folder / f"{name}.sw"
    except OSError as error:
        raise InputError(f"{error.filename}: cannot be written: {error.strerror}.") from None
    raise InputError(f"{folder}: already holds too many files named {stem}.")
