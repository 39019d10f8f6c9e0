"""Keeping the garbage collector out of the way of long runs."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def fewer_collections() -> Iterator[None]:
    """A search keeps nearly all that it makes, and a trial makes no cycles, so the collector's passes are wasted."""
    usual = gc.get_threshold()
    gc.collect()
    gc.set_threshold(200_000, 50, 1000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)
