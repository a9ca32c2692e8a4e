"""One file a baseline: what it expects, and how it draws maps with no cluster.

Those in time also have words, which QGIS reads at start-up; so each imports its libraries only when it is used.
"""

from __future__ import annotations

from importlib import import_module

from ..options import Baseline
from .base import DatedNull


def dated_null(baseline: int) -> type[DatedNull]:
    """Each member of `Baseline` is a file here, holding a class of the same name."""
    name = Baseline(baseline).name.lower()
    return getattr(import_module(f".{name}", __name__), name.capitalize())
