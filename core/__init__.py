"""The engine: polygons and counts in, a result out. It needs numpy, numba and shapely, and never QGIS.

Names are imported on first use, so the plugin can load where those libraries are missing.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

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
        "Model",
        "Overlap",
        "Period",
        "Regularity",
        "Shape",
    ],
    "records.record": ["read_record"],
    "api.analysis": ["analyse"],
    "settings.scanning": ["Inference", "Listing"],
    "studies.areas": ["area_of"],
    "studies.arrays": ["DatedCases", "DatedPopulation", "dated_area", "study_area"],
    "studies.power": ["Power", "power_study"],
    "api.result": ["Cluster", "Result"],
    "tables": ["CaseTable", "read_counts"],
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}


def _methods() -> dict[str, type]:
    return {each.__name__: each for each in import_module(".questions", __name__).methods()}


def __getattr__(name: str) -> Any:
    if name == "__all__":
        return __dir__()
    if name in _HOMES:
        return getattr(import_module(f".{_HOMES[name]}", __name__), name)
    if name[0].isupper() and name in _methods():
        return _methods()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted([*_HOMES, *_methods()])
