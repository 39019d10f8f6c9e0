"""The one way that text reaches the terminal. Colour is never the only signal."""

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from safeworking.text import printable

GOOD = "green"
REFUSED = "bold yellow"
ALARM = "bold red"
QUIET = "dim"
COMMAND = "cyan"


def terminal(stderr: bool = False) -> Console:
    return Console(stderr=stderr, markup=False, highlight=False, emoji=False)


def plain(text: object, style: str = "") -> Text:
    """Never read as markup or terminal escapes."""
    return Text(printable(str(text)), style, overflow="fold")


def table(title: str, *headings: str) -> Table:
    made = Table(title=plain(title, "bold"), title_justify="left", box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading in headings:
        made.add_column(heading, overflow="fold")
    return made


def grid() -> Table:
    """Two columns with no headings: a label, and text that wraps beside it."""
    made = Table.grid(padding=(0, 2))
    made.add_column(no_wrap=True)
    made.add_column(overflow="fold")
    return made
