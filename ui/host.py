"""What the panel needs from the plugin, which it may not import."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol

from qgis.core import QgsGeometry, QgsProject, QgsVectorLayer

from ..core.monitor import Monitor
from ..core.reporting.palette import INTENSITY_BREAKS
from ..core.reporting.record import Record, Zone


@dataclass
class Overview:
    """A layer and its fields, before a run."""

    text: str = ""
    problem: str = ""  # why it cannot run
    warnings: list[str] = field(default_factory=list)
    lacking: str = ""  # the libraries that must be installed first


@dataclass(eq=False)
class Run:
    """A result in the panel. The user may remove its layers at any time, so it holds only their ids."""

    record: Record
    report: str = ""
    regions_id: str = ""
    layer_ids: list[str] = field(default_factory=list)
    outlines: list[QgsGeometry] = field(default_factory=list)  # of the front's zones
    crs: Any = None
    breaks: tuple[float, ...] = INTENSITY_BREAKS

    def regions(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.regions_id)


class Host(Protocol):
    def overview(
        self, layer: QgsVectorLayer | None, values: dict[str, Any], selected: bool
    ) -> Callable[[Monitor], Overview]:
        """Open a layer now, and return the work that sums it up, for another thread."""

    def reopen(self, record: Record) -> Callable[[Monitor], tuple[Any, ...]]:
        """The same for a saved result. The work returns the rest of `show`'s arguments."""

    def show(self, record: Record, sheets: dict[str, Any], layers: dict[str, QgsVectorLayer], report: str) -> Run:
        """Add a result's layers to the project."""

    def preview(self, sheet: Any, layer: QgsVectorLayer | None) -> QgsVectorLayer:
        """Draw the intensity so far, on a new layer or on the one that did so before."""

    def save_layers(self, layers: Sequence[QgsVectorLayer], path: Path) -> None: ...

    def add_zone(self, run: Run, zone: Zone) -> None: ...

    def set_breaks(self, layer: QgsVectorLayer, breaks: Sequence[float]) -> None: ...

    def load_example(self) -> QgsVectorLayer: ...

    def open_dialog(self, algorithm: str, parameters: dict[str, Any]) -> None: ...
