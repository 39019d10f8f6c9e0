"""How a subcommand reports bad input."""

import io
import sys
from typing import TextIO, cast

from safeworking.errors import SafeworkingError
from safeworking.journal.address import scrubbed
from safeworking.text import printable

FAILED = 1
BAD_INPUT = 2


def complain_of(error: SafeworkingError) -> None:
    for fault in error.faults:
        complain(fault)


def complain(message: str) -> None:
    sys.stdout.flush()
    print(printable(message), file=sys.stderr)


def hide_passwords(arguments: list[str]) -> None:
    """A usage error quotes a misplaced argument, which may be a URL with a password in it."""
    if any(scrubbed(each, each) != each for each in arguments):
        sys.stderr = cast(TextIO, _Scrubbing(sys.stderr, arguments))


class _Scrubbing(io.TextIOBase):
    def __init__(self, stream: TextIO, arguments: list[str]) -> None:
        self._stream, self._arguments = stream, arguments

    def write(self, text: str) -> int:
        return self._stream.write(scrubbed(text, *self._arguments))

    def flush(self) -> None:
        self._stream.flush()

    def isatty(self) -> bool:
        return self._stream.isatty()
