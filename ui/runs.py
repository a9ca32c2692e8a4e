"""The results that the project holds, however they were run."""

from __future__ import annotations

import uuid
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsLayerTreeGroup, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.options import USUAL_HIDING
from ..core.questions import report_of
from ..core.records.record import Record, record_of
from ..core.reporting.palette import INTENSITY_BREAKS
from ..core.reporting.report import Report
from ..core.results.answer import Answer, Audience

ORDER = "zonescan/order"  # a property of each node that we put in the layer tree
RESULT = "zonescan/result"  # and one of each layer that shows a result

_USUAL = Audience(USUAL_HIDING)
_MOST_UNMAPPED = 100  # a script may run thousands of scans, and load none


@dataclass(eq=False)
class Run:
    """A result. The user may remove its layers at any time, so it holds only their ids."""

    answer: Answer
    outlines: dict[str, list[bytes]] = field(default_factory=dict)  # WKB, of what the answer has outlined
    crs: str = ""  # theirs, as WKT
    layer_ids: dict[str, str] = field(default_factory=dict)  # by role
    breaks: tuple[float, ...] = INTENSITY_BREAKS
    key: str = field(default_factory=lambda: uuid.uuid4().hex)
    audience: Audience = _USUAL

    @property
    def record(self) -> Record:
        return record_of(self.answer)

    def report(self) -> Report[Any]:
        """All that a reader gets is made from this."""
        return report_of(self.answer, self.audience)

    def layer(self, role: str) -> QgsVectorLayer | None:
        layer = QgsProject.instance().mapLayer(self.layer_ids.get(role, ""))
        return layer if layer is not None and layer.isValid() else None

    def regions(self) -> QgsVectorLayer | None:
        return self.layer("regions")

    def layers(self) -> dict[str, QgsVectorLayer]:
        return {role: layer for role in self.layer_ids if (layer := self.layer(role)) is not None}

    def outline(self, kind: str, index: int) -> QgsGeometry:
        geometry = QgsGeometry()
        geometry.fromWkb(self.outlines[kind][index])
        return geometry

    def reference_system(self) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem.fromWkt(self.crs) if self.crs else QgsCoordinateReferenceSystem()


class Runs(QObject):
    changed = pyqtSignal(object)  # the run to show, if any
    finished = pyqtSignal(object)  # any thread may send a run through this
    failed = pyqtSignal(str)  # something could not be kept with the project

    def __init__(self) -> None:
        super().__init__()
        self.all: list[Run] = []

    def add(self, run: Run) -> None:
        """Show a run, which may be here already."""
        if run not in self.all:
            self.all.append(run)
        for oldest in [each for each in self.all if not each.layer_ids][:-_MOST_UNMAPPED]:
            self.all.remove(oldest)
        self.changed.emit(run)

    def remove(self, run: Run) -> None:
        groups = groups_of(run)
        QgsProject.instance().removeMapLayers(list(run.layer_ids.values()))
        for group in groups:
            if not group.children():
                group.parent().removeChildNode(group)
        self.replace([each for each in self.all if each is not run])

    def replace(self, runs: list[Run]) -> None:
        self.all = runs
        visible = [run for run in runs if any(group.isVisible() for group in groups_of(run))]
        self.changed.emit((visible or runs or [None])[-1])  # type: ignore[list-item]


def groups_of(run: Run) -> list[QgsLayerTreeGroup]:
    root = QgsProject.instance().layerTreeRoot()
    nodes = (node for own in run.layer_ids.values() if (node := root.findLayer(own)) is not None)  # falsy in QGIS 4.0
    return list(dict.fromkeys(node.parent() for node in nodes if node.parent() is not root))


def show_only(root: QgsLayerTreeGroup, shown: list[QgsLayerTreeGroup]) -> None:
    """Switch off every other scan's group, whose labels would print over these."""
    for node in root.findLayers():
        layer, group = node.layer(), node.parent()
        ours = node.customProperty(ORDER) is not None and isinstance(layer, QgsVectorLayer)
        if ours and group is not root and {"zs_exp", "p_gumbel"} & set(layer.fields().names()):
            group.setItemVisibilityChecked(group in shown)
            group.setExpanded(group in shown)
