"""What the panel needs from the plugin, which it may not import."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol

from qgis.core import QgsVectorLayer

from ..core.monitor import Monitor
from ..core.results.zones import Zone
from ..core.tables import Suggestion
from .runs import Run, Runs


@dataclass
class Overview:
    """A layer and its fields, before a run."""

    text: str = ""
    problem: str = ""  # why it cannot run. If it is a `Finding`, it may have choices
    warnings: list[str] = field(default_factory=list)
    lacking: str = ""  # the libraries that must be installed first
    dimensions: dict[tuple[str, str], list[str]] = field(default_factory=dict)  # labels, by table's prefix and column


class Host(Protocol):
    runs: Runs

    def overview(
        self, layer: QgsVectorLayer | None, values: dict[str, Any], selected: bool
    ) -> Callable[[Monitor], Overview]:
        """Open a layer now, and return the work that sums it up, for another thread."""

    def try_out(self, algorithm: str, parameters: dict[str, Any]) -> Callable[[Monitor], Overview]:
        """The same for an algorithm that joins tables or points."""

    def suggest(
        self, table: QgsVectorLayer | str, layer: QgsVectorLayer | None, settings: dict[str, Any]
    ) -> Callable[[Monitor], Suggestion]:
        """The same for a table's columns, and how it may join a layer."""

    def remake(self, run: Run, folder: Path | None) -> Callable[[Monitor], tuple[Any, ...]]:
        """The same for a run that has no layers. The work returns the rest of `show`'s arguments."""

    def report(self, run: Run) -> Callable[[Monitor], str]:
        """The same for a run's report."""

    def show(self, run: Run, drafts: dict[str, Any], layers: dict[str, QgsVectorLayer]) -> None:
        """Add a run and its layers to the project."""

    def cases_of(self, run: Run, zone: Zone) -> tuple[QgsVectorLayer, Callable[[Monitor], list[int]]]:
        """The layer that lists a watch's cases, and the work that finds an alarm's among them."""

    def open_file(self, path: Path) -> Run:
        """A saved run. A GeoPackage's layers are added to the project, but the run is not yet announced."""

    def polygons_for(self, project: Path) -> Callable[[Monitor], str]:
        """The work that finds the id of the layer whose polygons are a SaTScan project's locations, if there is one."""

    def save(self, run: Run, report: str, path: Path) -> None:
        """Save everything as a GeoPackage, or the report or the result alone, as the name's ending says."""

    def share(self, run: Run, report: str, path: Path) -> None:
        """Save a GeoPackage that holds no more than a reader may see."""

    def relabel(self, run: Run) -> None:
        """Bring the map's labels into line with the run's audience."""

    def add_layout(self, run: Run) -> Any: ...

    def add_to_history(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> None: ...

    def preview(self, draft: Any, layer: QgsVectorLayer | None) -> QgsVectorLayer:
        """Draw the intensity so far, on a new layer or on the one that did so before."""

    def is_local_file(self, source: str) -> bool: ...

    def add_zone(self, run: Run, zone: Zone) -> None: ...

    def set_breaks(self, layer: QgsVectorLayer, breaks: Sequence[float]) -> None: ...

    def load_example(self) -> QgsVectorLayer: ...

    def open_dialog(self, algorithm: Any, parameters: dict[str, Any]) -> None: ...

    def close_dialogs(self) -> None: ...
