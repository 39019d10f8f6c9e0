"""How the kernel's values are named in a journal. Each field by its own name, and a kind of authority by `use`."""

from collections.abc import Mapping
from typing import Any

from cattrs import Converter
from cattrs.preconf.json import make_converter

from safeworking.rules.records.authorities import (
    Authority,
    Lpa,
    Occupancy,
    Order,
    ShuntOrder,
    SpecialOrder,
    Toa,
    TrainOrder,
    Twa,
    WorkTrainOrder,
)

# Format 1 wrote these words, so they never change.
KINDS: Mapping[str, type[Authority]] = {
    "Train Order": TrainOrder,
    "Special Order": SpecialOrder,
    "Work Train Order": WorkTrainOrder,
    "Shunt Order": ShuntOrder,
    "Track Occupancy Authority": Toa,
    "Local Possession Authority": Lpa,
    "Track Work Authority": Twa,
}
_NAMES = {kind: name for name, kind in KINDS.items()}


def converter() -> Converter:
    made = make_converter(omit_if_default=True, forbid_extra_keys=True, detailed_validation=False)

    def write(authority: Authority) -> dict[str, Any]:
        return {"use": _NAMES[type(authority)], **made.unstructure(authority, type(authority))}

    def read(values: dict[str, Any], _: object) -> Authority:
        return made.structure({name: value for name, value in values.items() if name != "use"}, KINDS[values["use"]])

    made.register_unstructure_hook_func(lambda kind: kind in (Order, Occupancy), write)
    made.register_structure_hook_func(lambda kind: kind in (Order, Occupancy), read)
    return made
