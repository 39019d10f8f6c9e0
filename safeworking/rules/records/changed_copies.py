"""Changed copies of the kernel's mappings. Each is one block copy, whatever their size."""

from collections.abc import Mapping
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


def including(mapping: Mapping[K, V], key: K, value: V) -> Mapping[K, V]:
    changed = _copy(mapping)
    changed[key] = value
    return changed


def without(mapping: Mapping[K, V], key: K) -> Mapping[K, V]:
    changed = _copy(mapping)
    changed.pop(key, None)
    return changed


def _copy(mapping: Mapping[K, V]) -> dict[K, V]:
    # Unlike dict(), copy() stays quick after a key has been removed.
    return mapping.copy() if isinstance(mapping, dict) else dict(mapping)
