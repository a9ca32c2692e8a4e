"""The engine: polygons and counts in, a result out. It needs numpy, numba and shapely, and never QGIS.

Names are imported on first use, so the plugin can load where those libraries are missing.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

from . import scans

_EXPORTS = {
    "errors": ["Cancelled", "InputError", "LimitError", "ZoneScanError"],
    "findings": ["Finding"],
    "geography.area": ["StudyArea"],
    "geography.regions": ["Neighbours"],
    "monitor": ["Monitor"],
    "options": [
        "Baseline",
        "Contiguity",
        "Direction",
        "Inference",
        "Listing",
        "Model",
        "Overlap",
        "Period",
        "Regularity",
        "Shape",
    ],
    "reporting.record": ["read_record"],
    "studies.analysis": ["analyse"],
    "studies.areas": ["area_of"],
    "studies.arrays": ["DatedCases", "DatedPopulation", "dated_area", "study_area"],
    "studies.power": ["Power", "power_study"],
    "studies.result": ["Cluster", "Result"],
    "tables": ["CaseTable", "read_counts"],
    **{f"scans.{name}": [name.capitalize()] for name in scans.EVERY_NAME},
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
