"""One file a spatial scan: its settings, its title and help, and its words for the methods paragraph.

QGIS reads these at start-up, so each imports its search only when it is prepared.
"""

from __future__ import annotations

from importlib import import_module

from .base import Scan

# Each is a file here, holding a class of the same name. They are offered in this order.
NAMES = ("averaged", "circular", "elliptic", "flexible", "pareto", "genetic", "swarm", "combined")


def scan_class(name: str) -> type[Scan]:
    return getattr(import_module(f".{name}", __name__), name.capitalize())
