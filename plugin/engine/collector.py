"""Keeping Python's garbage collector from freezing the window.

Compiling leaves about a million live objects, and a full collection then holds every thread for up to 0.4 s.
"""

from __future__ import annotations

import gc
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_MANY_OBJECTS = 300_000

_lock = threading.Lock()
_thresholds: list[tuple[int, ...]] = []  # one for each run; the first is the one to restore


@contextmanager
def no_full_collections() -> Iterator[None]:
    """Put full collections off, and afterwards exempt a great many new objects from them."""
    with _lock:
        _thresholds.append(gc.get_threshold())
        young, middle, *_ = _thresholds[0]
        gc.set_threshold(young, middle, 1_000_000)
    before = sys.getallocatedblocks()
    try:
        yield
    finally:
        with _lock:
            if sys.getallocatedblocks() - before > _MANY_OBJECTS:
                gc.freeze()
            gc.set_threshold(*_thresholds.pop())
