"""The one place where a user's file becomes text."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from safeworking.errors import InputError

MAX_FILE_BYTES = 10_000_000
_WINDOWS = "safeworking.windows-1252"

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be read: {getattr(error, 'strerror', None) or error}.") from None
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{path}: is larger than the limit of {MAX_FILE_BYTES // 1_000_000} MB.")
    return data


def decode(data: bytes, source: str) -> str:
    """Text with plain line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    encoding = _encoding(data)
    with suppress(UnicodeDecodeError):
        text = data.decode(encoding, _WINDOWS if encoding.startswith("utf-8") else "strict")
        if "\0" not in text:
            # Joined files carry a mark part way through, and DOS tools end with Ctrl-Z.
            return re.sub(r"\r+\n|\r", "\n", text).replace("\ufeff", "").removesuffix("\x1a")
    raise InputError(f"{source}: is not text in UTF-8, UTF-16 or Windows-1252. Save it again as UTF-8.")


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


def stream_lines(source: BinaryIO, longest: int) -> Iterator[str]:
    """Each line as soon as it arrives. An overlong one is cut to just over `longest`, so it cannot fill memory."""
    buffered = source if isinstance(source, io.BufferedReader) else io.BufferedReader(source)  # type: ignore[type-var]
    encoding = _encoding(buffered.peek(4))
    text = io.TextIOWrapper(buffered, encoding, _WINDOWS if encoding.startswith("utf-8") else "replace")
    while line := text.readline(longest + 1):
        rest = line
        while rest and not rest.endswith("\n"):
            rest = text.readline(longest)
        yield line.removesuffix("\n")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:200]
    for zeros, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) * 2 > len(zeros):
            return encoding
    return "utf-8"


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """Only the bytes that are not UTF-8, since a file edited on two machines can hold both."""
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_WINDOWS, _as_windows)
