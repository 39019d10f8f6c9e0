"""Finding a territory by its built-in name or its file."""

from importlib.resources import files
from os import PathLike
from pathlib import Path

from safeworking.errors import InputError
from safeworking.files.decoding import decode, read_bytes
from safeworking.files.sheets import is_workbook
from safeworking.territory.layout import Territory, lay_out
from safeworking.territory.location_list import read_location_list
from safeworking.territory.survey import Survey
from safeworking.territory.toml_file import read_toml
from safeworking.text import did_you_mean, listed

DEFAULT = "central-west"
BUILT_IN = (DEFAULT, "orange-parkes")
_LISTS = (".csv", ".tsv", ".tab", ".txt", ".xls", ".xlsx")


def load_territory(source: str | PathLike[str], folder: Path = Path()) -> Territory:
    return lay_out(load_survey(source, folder)[0])


def load_survey(source: str | PathLike[str], folder: Path = Path()) -> tuple[Survey, list[str]]:
    """A built-in name, a territory file or a location list, with notes of what was assumed."""
    if isinstance(source, str) and (name := source.lower()) in BUILT_IN:
        text = files("safeworking.territory").joinpath("builtin", f"{name}.toml").read_text("utf-8")
        return read_toml(text, name), []
    path = folder / source
    try:
        data = read_bytes(path)
    except InputError as error:
        if path.suffix:
            raise
        hint = did_you_mean(path.name, BUILT_IN) or f"The built-in territories are {listed(BUILT_IN)}."
        raise InputError(f"{error} {hint}") from None
    if is_workbook(data) or path.suffix.lower() in _LISTS:
        return read_location_list(data, str(path))
    return read_toml(decode(data, str(path)), str(path)), []
