"""Self-contained HTML pages. Every value is escaped, so users' text stays text."""

from pathlib import Path

from safeworking.errors import InputError
from safeworking.text import printable


def render(template: str, **values: object) -> str:
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader("safeworking", "pages"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable_lines(value) if type(value) is str else value,
    )
    environment.filters["count"] = "{:,}".format
    return environment.get_template(template).render(values)


def printable_lines(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def require_writable(path: Path) -> None:
    """For asking before a long piece of work, rather than after it."""
    if path.is_dir() or not path.parent.is_dir():
        raise InputError(f"{path}: cannot be written: name a file in a folder that exists.")
    if path.suffix.lower() not in (".html", ".htm", ".csv"):
        raise InputError(f"{path}: give a name that ends in .html, so that nothing else is written over.")


def write(path: Path, text: str, encoding: str = "utf-8") -> None:
    require_writable(path)
    try:
        path.write_text(text, encoding=encoding, newline="")
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from None
