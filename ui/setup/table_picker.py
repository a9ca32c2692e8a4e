"""Choosing a table, from the project or from a file, and learning its columns."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QHBoxLayout, QToolButton, QWidget

from ...core.tables import Suggestion
from ...core.text import tr
from ..host import Host
from ..steps import loaded_layer
from ..tasks import BackgroundTask, is_running, stop
from ..widgets import layer_box


class TablePicker(QWidget):
    chosen = pyqtSignal()
    described = pyqtSignal()

    def __init__(self, host: Host, points: bool = False) -> None:
        super().__init__()
        self.host, self.facts, self.problem = host, Suggestion(), ""
        self._task: BackgroundTask | None = None
        self._file, self._points, self._announced = "", points, ""
        self.box = layer_box("PointLayer" if points else "VectorLayer")
        self.box.setAllowEmptyLayer(True)
        self.box.setCurrentIndex(0)
        self.box.currentIndexChanged.connect(self._announce)
        browse = QToolButton(text="…", toolTip=tr("Choose a file"), clicked=self._browse)
        QHBoxLayout(self).setContentsMargins(0, 0, 0, 0)
        self.layout().addWidget(self.box, 1)
        self.layout().addWidget(browse)
        browse.setVisible(not points)

    def _announce(self) -> None:
        """The index also shifts when the project gains or loses a layer, which is no new choice."""
        if self.value() != self._announced:
            self._announced = self.value()
            self.chosen.emit()

    def _browse(self) -> None:
        kinds = f"{tr('Tables')} (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.dbf *.cas *.pop);;* (*)"
        if name := QFileDialog.getOpenFileName(self, tr("Choose a file"), QgsProject.instance().homePath(), kinds)[0]:
            self.set_file(name)

    def set_file(self, path: str) -> None:
        self.box.setCurrentIndex(0)
        self._file = path
        self.box.setAdditionalItems([Path(path).name])
        self.box.setCurrentIndex(self.box.count() - 1)

    def set_value(self, value: Any) -> None:
        """A layer, a file that exists, or nothing."""
        if (layer := loaded_layer(value)) is not None:
            self.box.setLayer(layer)
        elif value and not self._points and self.host.is_local_file(value):
            self.set_file(value)
        else:
            self.box.setCurrentIndex(0)
            self.box.setAdditionalItems([])

    def table(self) -> QgsVectorLayer | str:
        layer = self.box.currentLayer()
        return layer if layer is not None else self._file if self.box.currentIndex() > 0 else ""

    def value(self) -> str:
        table = self.table()
        return table if isinstance(table, str) else table.id()

    def is_busy(self) -> bool:
        return is_running(self._task)

    def describe(self, layer: QgsVectorLayer | None, settings: dict[str, Any]) -> None:
        """Learn the columns, and how they fit this map."""
        stop(self._task)
        self._task, self.facts, self.problem = None, Suggestion(), ""
        if layer is not None and self.value():
            self._task = BackgroundTask(
                tr("Reading the table"),
                self.host.suggest(self.table(), None if self._points else layer, settings),
                self._learn,
                self._fail,
            )
        self.described.emit()

    def _learn(self, facts: Suggestion) -> None:
        self.facts = facts
        self.described.emit()

    def _fail(self, problem: str) -> None:
        self.problem = problem
        self.described.emit()
