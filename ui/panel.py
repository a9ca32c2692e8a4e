"""The dock: set up, run, read."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QFrame, QScrollArea, QTabWidget, QWidget

from ..core.findings import Finding
from ..core.questions.base import Offer
from ..core.settings.readers import HIDE_BELOW
from ..core.text import tr
from . import tasks
from .host import Host
from .model import as_model
from .progress import Progress
from .results.page import ResultsPage
from .setup.page import SetupPage
from .steps import Step, as_python, by_path, input_name, note_join, outputs_of, steps_of
from .widgets import PROBLEM, Buttons, Text, button, column, row

_SATSCAN = "zonescan:satscan"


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


class Panel(QgsDockWidget):
    def __init__(self, iface: Any, host: Host) -> None:
        super().__init__("ZoneScan", iface.mainWindow())
        self.setObjectName("ZoneScan")
        self.iface, self.host = iface, host
        self.job: tasks.Job | None = None
        self._preview_id, self._running = "", list[Step]()
        self._joined: QgsVectorLayer | None = None

        self.setup, self.results = SetupPage(host), ResultsPage(iface, host)
        self.run_button, self.progress, self.failure = (
            button(tr("Run"), self.run, True),
            Progress(),
            Text(alert=PROBLEM),
        )
        self.ways_out = Buttons()  # of a refusal that only the run could make
        self.copy, self.dialog = (
            button(tr("Copy as Python"), self.copy_as_python),
            button(tr("Open in Processing"), self.open_in_processing),
        )
        self.tabs = QTabWidget()
        self.tabs.addTab(
            _scrolling(
                self.setup, self.setup.verdict, self.failure, self.ways_out, row(self.setup.example, self.run_button)
            ),
            tr("Set up"),
        )
        self.tabs.addTab(_scrolling(self.results, self.results.footer), tr("Results"))
        self.setWidget(column(self.tabs, self.progress, row(self.copy, self.dialog)))
        self.widget().layout().setContentsMargins(3, 3, 3, 3)
        self.widget().setFocusProxy(self.setup.question)
        self.widget().setMinimumWidth(340)

        self.results.offer_taken.connect(self._take)
        self.results.project_wanted.connect(lambda parameters: self._start([(_SATSCAN, parameters)]))
        self.results_bar = self.tabs.widget(1).findChild(QScrollArea).verticalScrollBar()
        self.results.switched.connect(lambda: self.results_bar.setValue(0))
        host.runs.changed.connect(self._show_results)
        self._show_results(self.results.current())
        self.setup.example_loaded.connect(self._example_loaded)
        self.setup.changed.connect(lambda: self._complain(""))
        self.results.chosen.connect(self._restore)
        QgsProject.instance().cleared.connect(self._project_cleared)
        QgsProject.instance().readProject.connect(self._restore)
        self._restore()

    def _complain(self, complaint: str) -> None:
        self.failure.say(self.setup.worded(complaint))
        self.ways_out.offer((title, partial(self.setup.choose, each)) for title, each in Finding.of(complaint).choices)

    def _restore(self) -> None:
        if (run := self.results.current()) and (steps := steps_of(run.answer)):
            *join, (algorithm, parameters) = steps
            self.setup.restore([*join, (algorithm, {**parameters, HIDE_BELOW.name: run.audience.hide_below})])

    def run(self) -> None:
        self._complain(self.setup.unanswered())
        if not self.setup.unanswered():
            self._start(self.setup.steps())

    def _take(self, offer: Offer) -> None:
        if (run := self.results.current()) is None:
            return
        *join, (algorithm, parameters) = steps_of(run.answer)
        for value in parameters.values() if offer.rereads else ():  # another program may have added rows
            if isinstance(value, str) and (layer := QgsProject.instance().mapLayer(value)) is not None:
                layer.reload()
        changed = {**parameters, HIDE_BELOW.name: run.audience.hide_below, **offer.changes}
        kept = {name: value for name, value in changed.items() if value is not None}
        self._start([*join, (f"zonescan:{offer.algorithm}" if offer.algorithm else algorithm, kept)])

    def _start(self, steps: list[Step], joined: QgsVectorLayer | None = None) -> None:
        """Run the first step, or the last once the first has made its input."""
        if self.job is not None:
            return
        self.setup.verdict.yield_engine()
        self._running, self._joined = steps, joined
        algorithm, parameters = steps[0] if joined is None else (steps[-1][0], {**steps[-1][1], "INPUT": joined})
        self.job = tasks.Job(algorithm, {**parameters, **outputs_of(algorithm), "RESULT": None})
        self.host.add_to_history(self.job.algorithm, {**by_path(parameters), **outputs_of(algorithm)}, self.job.context)
        self.job.feedback.answers = [each.answer for each in self.host.runs.all]
        self.job.feedback.preview.connect(self._preview)
        self.job.ended.connect(self._ended)
        self.progress.follow(self.job)
        self.run_button.setEnabled(False)
        self.job.start()

    def _preview(self, draft: Any) -> None:
        if self.job is not None and not self.job.feedback.isCanceled():
            self._preview_id = self.host.preview(draft, QgsProject.instance().mapLayer(self._preview_id)).id()

    def _drop_preview(self) -> None:
        if QgsProject.instance().mapLayer(self._preview_id) is not None:
            QgsProject.instance().removeMapLayer(self._preview_id)
            self.iface.mapCanvas().refresh()

    def _ended(self, results: dict[str, Any] | None) -> None:
        job, self.job = self.job, None
        if job is not None and results is not None and len(self._running) > 1 and self._joined is None:
            joined = job.context.takeResultLayer(results["OUTPUT"])
            joined.setName(input_name(self._running[0]) or joined.name())  # the report names the layer that users know
            self._start(self._running, joined)
            return
        self._joined = None
        self._drop_preview()
        self.run_button.setEnabled(True)
        self.setup.verdict.resume()
        if job is None:
            return
        if results is None and self._running[0][0] == _SATSCAN:
            self.results.problem.say(self.setup.worded(job.complaint()))
            return
        if results is None or job.feedback.run is None:
            self._complain("" if self.setup.verdict.asks(job.complaint()) else job.complaint())
            self.tabs.setCurrentIndex(0)
            self.run_button.setFocus()
            return
        if len(self._running) > 1:
            note_join(job.feedback.run.answer, self._running[0])
        drafts = job.feedback.drafts
        layers = {name: job.context.takeResultLayer(results[name]) for name in drafts if name in results}
        self.host.show(job.feedback.run, drafts, layers)
        self._bring_into_view(job.feedback.run.regions())
        self.results.history.setFocus()

    def _bring_into_view(self, layer: QgsVectorLayer | None, always: bool = False) -> None:
        canvas = self.iface.mapCanvas()
        if layer is not None and layer.isSpatial():
            box = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            if always or not box.intersects(canvas.extent()):
                canvas.setExtent(box)
                canvas.zoomByFactor(1.05)

    def _show_results(self, run: Any) -> None:
        self.tabs.setCurrentIndex(int(run is not None))

    def _example_loaded(self, layer: QgsVectorLayer) -> None:
        self._bring_into_view(layer, True)
        self.run_button.setFocus()

    def _project_cleared(self) -> None:
        if self.job is not None:
            self.job.cancel()

    def _steps(self) -> list[Step]:
        """Those of the result on show, or else of the set-up page."""
        run = self.results.current()
        return (steps_of(run.answer) if run and self.tabs.currentIndex() else []) or self.setup.steps()

    def copy_as_python(self) -> None:
        QApplication.clipboard().setText(as_python(self._steps()))
        self.iface.messageBar().pushSuccess("ZoneScan", tr("The script is on the clipboard."))

    def open_in_processing(self) -> None:
        steps = self._steps()
        self.host.open_dialog(*(steps[0] if len(steps) == 1 else as_model(steps)))

    def shut_down(self) -> None:
        """End all background work, and take what is temporary off the map."""
        QgsProject.instance().cleared.disconnect(self._project_cleared)
        QgsProject.instance().readProject.disconnect(self._restore)
        self.job = None
        self.setup.shut_down()
        tasks.stop_all()
        self.host.close_dialogs()
        self.host.runs.changed.disconnect(self._show_results)
        self.results.shut_down()
        self._drop_preview()
