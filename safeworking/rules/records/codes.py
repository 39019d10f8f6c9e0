"""Codes are held only as salted digests. The desk draws them; the kernel compares them."""

import hmac
from collections.abc import Iterable, Mapping

from attrs import frozen

SECURITY = "security"
SUPPLEMENTARY = "supplementary"


@frozen
class Seal:
    salt: str
    digest: str

    @classmethod
    def of(cls, code: str, salt: str) -> "Seal":
        return cls(salt, hmac.digest(salt.encode(), code.encode(errors="replace"), "sha256").hex())

    def opens(self, code: str | None) -> bool:
        return code is not None and hmac.compare_digest(Seal.of(code, self.salt).digest, self.digest)


Seals = Mapping[str, Seal]


def quoted(seals: Seals, name: str, code: str | None) -> bool:
    return name in seals and seals[name].opens(code)


def require_seals(seals: Seals, names: Iterable[str]) -> None:
    """The desk draws them, so a mismatch is a fault in the desk and not something to refuse."""
    if set(seals) != set(names):
        raise ValueError("the command was not given the codes that it needs")
