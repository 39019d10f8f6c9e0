"""Where a journal is: a file, or a PostgreSQL URL whose password must never be shown."""

import re
from os import PathLike
from pathlib import Path
from urllib.parse import unquote

from safeworking.errors import JournalError

Address = str | PathLike[str]

_POSTGRES = ("postgresql://", "postgres://")
_LIKE_A_URL = re.compile(r"\w[\w+.-]+:/|\bpassword\s*=", re.IGNORECASE)
_PASSWORDS = (re.compile(r":/+[^:/]*:(.+)@", re.DOTALL), re.compile(r"password\s*=\s*([^&\s]+)", re.IGNORECASE))


def is_postgres(address: Address) -> bool:
    return isinstance(address, str) and address.startswith(_POSTGRES)


def require_plain(address: Address) -> None:
    """An address that would be misread is refused without being quoted, since any part could be the password."""
    text = str(address)
    if is_postgres(address):
        if not re.fullmatch(r"\w+://([^@/?]*@)?[^@]*", text):
            raise JournalError(
                "That PostgreSQL address is ambiguous. In a password, write @ as %40, / as %2F, ? as %3F."
            )
    elif _LIKE_A_URL.search(text) and not Path(text).exists():
        raise JournalError("A journal is a file, or an address such as postgresql://USER@HOST/DATABASE.")


def shown(url: str) -> str:
    return re.sub(r"(?<=://)([^:@/]*):[^@]*@", r"\1@", url).partition("?")[0]


def scrubbed(text: str, *addresses: str) -> str:
    found = (password for address in addresses for pattern in _PASSWORDS for password in pattern.findall(address))
    for password in sorted({form for each in found for form in (each, unquote(each))}, key=len, reverse=True):
        text = re.sub(rf"(?<![^\W_]){re.escape(password)}(?![^\W_])", "***", text)
    return text
