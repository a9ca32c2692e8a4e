"""The dock: set up, run, read."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QFrame, QScrollArea, QTabWidget, QWidget

from ..core.text import tr
from . import tasks
from .chart_view import painter_thread
from .host import Host
from .progress import Progress
from .results import ResultsPage
from .setup import SetupPage
from .widgets import PROBLEM, Text, button, column, row


def _scrolling(page: QWidget, *footer: QWidget) -> QWidget:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(page)
    page.setAutoFillBackground(False)
    area.viewport().setAutoFillBackground(False)
    whole = column(area, *footer)
    whole.layout().setContentsMargins(4, 6, 4, 4)
    return whole


def as_python(algorithm: str, parameters: dict[str, Any]) -> str:
    """A script for QGIS's Python console. Every value is written by `repr`, so text stays text."""

    def literal(value: Any) -> str:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            return f"QgsProcessingFeatureSourceDefinition({value.source.staticValue()!r}, selectedFeaturesOnly=True)"
        return repr(value)

    selection = any(isinstance(value, QgsProcessingFeatureSourceDefinition) for value in parameters.values())
    lines = ["import processing", *["from qgis.core import QgsProcessingFeatureSourceDefinition"] * selection, ""]
    lines.append(f"processing.runAndLoadResults({algorithm!r}, {{")
    lines += [f"    {name!r}: {literal(value)}," for name, value in parameters.items()]
    return "\n".join([*lines, "})", ""])


class Panel(QgsDockWidget):
    def __init__(self, iface: Any, host: Host) -> None:
        super().__init__("ZoneScan", iface.mainWindow())
        self.setObjectName("ZoneScan")
        self.iface, self.host = iface, host
        self.job: tasks.Job | None = None
        self._preview_id = ""

        self.setup, self.results = SetupPage(host), ResultsPage(iface, host)
        self.run_button, self.progress, self.failure = (
            button(tr("Run"), self.run, True),
            Progress(),
            Text(alert=PROBLEM),
        )
        self.copy, self.dialog = (
            button(tr("Copy as Python"), self.copy_as_python),
            button(tr("Open in Processing"), self.open_in_processing),
        )
        self.tabs = QTabWidget()
        self.tabs.addTab(_scrolling(self.setup, self.failure, self.run_button), tr("Set up"))
        self.tabs.addTab(_scrolling(self.results, self.results.footer), tr("Results"))
        self.setWidget(column(self.tabs, self.progress, row(self.copy, self.dialog)))
        self.widget().layout().setContentsMargins(3, 3, 3, 3)
        self.widget().setFocusProxy(self.setup.layer)
        self.widget().setMinimumWidth(340)

        self.results.rerun.connect(self._run_again)
        self.setup.example_loaded.connect(self._example_loaded)
        self.setup.changed.connect(lambda: self.failure.say(""))
        QgsProject.instance().cleared.connect(self._project_cleared)

    def run(self) -> None:
        self.failure.say(self.setup.unanswered())
        if not self.setup.unanswered():
            self._start(self.setup.algorithm(), self.setup.parameters())

    def _run_again(self, changes: dict[str, Any]) -> None:
        algorithm, parameters = self._settings()
        self._start(algorithm, {**parameters, **changes})

    def _start(self, algorithm: str, parameters: dict[str, Any]) -> None:
        if self.job is not None:
            return
        self.setup.yield_engine()
        outputs = dict.fromkeys(("OUTPUT", "CLUSTERS", "FRONT", "REPORT"), QgsProcessing.TEMPORARY_OUTPUT)
        self.job = tasks.Job(algorithm, {**parameters, **outputs, "RESULT": None})
        self.job.feedback.preview.connect(self._preview)
        self.job.ended.connect(self._ended)
        self.progress.follow(self.job)
        self.run_button.setEnabled(False)
        self.job.start()

    def _preview(self, sheet: Any) -> None:
        if self.job is not None and not self.job.feedback.isCanceled():
            self._preview_id = self.host.preview(sheet, QgsProject.instance().mapLayer(self._preview_id)).id()

    def _drop_preview(self) -> None:
        if QgsProject.instance().mapLayer(self._preview_id) is not None:
            QgsProject.instance().removeMapLayer(self._preview_id)
            self.iface.mapCanvas().refresh()

    def _ended(self, results: dict[str, Any] | None) -> None:
        job, self.job = self.job, None
        self._drop_preview()
        self.run_button.setEnabled(True)
        self.setup.resume()
        if job is None:
            return
        if results is None:
            self.failure.say(job.complaint())
            self.tabs.setCurrentIndex(0)
            self.run_button.setFocus()
            return
        sheets = job.feedback.sheets
        layers = {name: job.context.takeResultLayer(results[name]) for name in sheets}
        self.results.add(self.host.show(job.feedback.record, sheets, layers, results["REPORT"]))
        self.tabs.setCurrentIndex(1)
        self.results.history.setFocus()

    def _example_loaded(self, layer: QgsVectorLayer) -> None:
        canvas = self.iface.mapCanvas()
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        canvas.zoomByFactor(1.05)
        self.run_button.setFocus()

    def _project_cleared(self) -> None:
        if self.job is not None:
            self.job.cancel()
        self.results.clear()

    def _settings(self) -> tuple[str, dict[str, Any]]:
        """Those of the result on show, or else of the set-up page."""
        run = self.results.current()
        if self.tabs.currentIndex() == 0 or run is None or "input" not in run.record:
            return self.setup.algorithm(), self.setup.parameters()
        parameters, source = dict(run.record["parameters"]), run.record["input"]
        if QgsProject.instance().mapLayer(source["layer_id"]) is not None:
            layer_id = source["layer_id"]
            parameters["INPUT"] = (
                QgsProcessingFeatureSourceDefinition(layer_id, True) if source["selected_only"] else layer_id
            )
        return f"zonescan:{run.record['scan']}", parameters

    def copy_as_python(self) -> None:
        algorithm, parameters = self._settings()
        for name in ("INPUT", "LINKS"):  # a file's path also serves in another project
            layer = QgsProject.instance().mapLayer(parameters[name]) if isinstance(parameters.get(name), str) else None
            if layer is not None and layer.providerType() == "ogr":
                parameters[name] = layer.publicSource()
        outputs = ["OUTPUT", "CLUSTERS", *["FRONT"] * algorithm.endswith("pareto")]
        QApplication.clipboard().setText(
            as_python(algorithm, {**parameters, **dict.fromkeys(outputs, QgsProcessing.TEMPORARY_OUTPUT)})
        )
        self.iface.messageBar().pushSuccess("ZoneScan", tr("The script is on the clipboard."))

    def open_in_processing(self) -> None:
        self.host.open_dialog(*self._settings())

    def shut_down(self) -> None:
        """End all background work, and take what is temporary off the map."""
        QgsProject.instance().cleared.disconnect(self._project_cleared)
        self.job = None
        self.setup.shut_down()
        tasks.stop_all()
        self.results.clear()
        painter_thread.submit(int).result()
        self._drop_preview()
