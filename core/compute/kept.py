"""What depends on the map alone, kept for the next run on it."""

from __future__ import annotations

import hashlib
import threading
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import numpy as np

T = TypeVar("T")

_MOST_BYTES = 64_000_000
_MOST_THINGS = 6

_lock = threading.Lock()
_things: dict[bytes, tuple[Any, int]] = {}  # the last used is last


def _arrays(value: Any) -> Iterator[Any]:
    if isinstance(value, (tuple, list)):
        for each in value:
            yield from _arrays(each)
    else:
        yield np.asarray(value)


def kept(key: Any, make: Callable[[], T]) -> T:
    """`key` is all that the thing depends on. Both are arrays, numbers and tuples of them, and never change."""
    digest = hashlib.sha256()
    for each in _arrays(key):
        digest.update(f"{each.dtype} {each.shape}".encode())
        digest.update(each.tobytes())
    with _lock:
        found = _things.pop(digest.digest(), None)
    thing = found[0] if found else make()
    if (size := sum(each.nbytes for each in _arrays(thing))) <= _MOST_BYTES:
        with _lock:
            _things[digest.digest()] = thing, size
            while len(_things) > _MOST_THINGS or sum(own for _, own in _things.values()) > _MOST_BYTES:
                del _things[next(iter(_things))]
    return thing


def forget() -> None:
    with _lock:
        _things.clear()
