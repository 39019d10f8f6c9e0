"""How a subcommand reports bad input."""

import sys

from safeworking.errors import SafeworkingError
from safeworking.text import printable

FAILED = 1
BAD_INPUT = 2


def report(error: SafeworkingError) -> None:
    for fault in error.faults:
        complain(fault)


def complain(message: str) -> None:
    sys.stdout.flush()
    print(printable(message), file=sys.stderr)
