"""The page where results are read."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateTransform, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QMessageBox, QToolButton, QWidget

from ...core.errors import ZoneScanError
from ...core.options import USUAL_HIDING
from ...core.questions import question_of
from ...core.questions.when_and_where.answer import DatedAnswer
from ...core.reporting.blocks import Block, Caveats, Figure, Headline, Items, Medium, Paragraph, Table
from ...core.results.answer import Audience
from ...core.results.clusters import ScanAnswer
from ...core.settings.tables import TABLE
from ...core.text import tr
from ..host import Host
from ..messages import in_panel_words
from ..runs import Run, groups_of, show_only
from ..tasks import BackgroundTask
from ..widgets import PROBLEM, WARNING, Buttons, Text, button, column, folded, narrow, row
from .explorer import Explorer
from .playing import stop_playing
from .readers import Readers, SaveDialog
from .table_view import TableView


class ResultsPage(QWidget):
    offer_taken = pyqtSignal(object)  # of the current run
    project_wanted = pyqtSignal(object)  # the parameters for a SaTScan project
    switched = pyqtSignal()  # another run is on show,
    chosen = pyqtSignal()  # and the user asked for it

    def __init__(self, iface: Any, host: Host) -> None:
        super().__init__()
        self.iface, self.host = iface, host
        self.runs: list[Run] = []
        self.history = narrow(QComboBox())
        self.history.setAccessibleName(tr("Earlier runs"))
        self.history.currentIndexChanged.connect(self._switch)
        self.remove = QToolButton(icon=QgsApplication.getThemeIcon("/mActionDeleteSelected.svg"), autoRaise=True)
        self.remove.setToolTip(tr("Remove this result and its layers from the project"))
        self.remove.clicked.connect(self._ask_to_remove)
        self.headline, self.scope, self.detail = Text(), Text(), Text()
        self.headline.setStyleSheet("QLabel { font-weight: bold; }")
        self.problem, self.warnings = Text(alert=PROBLEM), Text(alert=WARNING)
        self.remake = button(tr("Show on the map"), self._remake)
        self.cases = button(tr("Select its cases"), self._select_cases)
        self.offers, self.table = Buttons(), TableView()
        self._table: Table | None = None
        self.table.itemSelectionChanged.connect(self._go_to_cluster)
        self.explorer = Explorer(iface.mapCanvas(), host)
        self.report, self.save = button(tr("Report"), self._open_report), button(tr("Save…"), self._ask_to_save)
        self.open, self.page = (
            button(tr("Open…"), self._ask_to_open),
            button(tr("Add to a print layout"), self._lay_out),
        )
        self.save.setToolTip(
            tr("Write a file to share, or one to open again. Saving the project keeps the result too.")
        )
        self.notes, self.readers = folded("", self.warnings, self.scope, self.detail), Readers()
        self.readers.changed.connect(self._set_audience)
        self._for_readers = folded(tr("Title and privacy"), self.readers)
        self.footer = column(
            self.problem, row(self.explorer.add, self.explorer.play, self.page), row(self.report, self.save, self.open)
        )
        self._top = row(self.history, self.remove)
        parts = (
            self._top,
            self.headline,
            self.table,
            self.offers,
            self.remake,
            self.cases,
            self.notes,
            self.explorer,
            self._for_readers,
        )
        column(*parts, inside=self).layout().addStretch()
        host.runs.changed.connect(self._list)
        host.runs.replace(host.runs.all)

    def shut_down(self) -> None:
        self.host.runs.changed.disconnect(self._list)
        self.explorer.shut_down()

    def current(self) -> Run | None:
        return self.runs[self.history.currentIndex()] if self.runs else None

    def _list(self, run: Run | None) -> None:
        self.runs = list(self.host.runs.all)
        self.history.blockSignals(True)
        self.history.clear()
        for number, each in enumerate(self.runs, 1):
            self.history.addItem(f"{number}. {each.report().listed_title()}")
        self.history.setCurrentIndex(self.runs.index(run) if run else -1)
        self.history.blockSignals(False)
        self._show()

    def _switch(self) -> None:
        """Comparing runs means seeing one at a time."""
        if run := self.current():
            show_only(QgsProject.instance().layerTreeRoot(), groups_of(run))
        self._show()
        self.chosen.emit()

    def _set_audience(self, audience: Audience) -> None:
        if (run := self.current()) and run.audience != audience:
            run.audience = audience
            self.host.relabel(run)
            QgsProject.instance().setDirty(True)
            self._show()

    def _show(self) -> None:
        run, before = self.current(), self.explorer.run
        if run is not before:
            if any(each is not None and isinstance(each.answer, DatedAnswer) for each in (run, before)):
                stop_playing(self.iface.mapCanvas())
            self.switched.emit()
        report = run.report() if run else None
        blocks = list(report.blocks(Medium.PANEL)) if report else []
        self._table = next((each for each in blocks if isinstance(each, Table)), None)
        headlines = [each.text for each in blocks if isinstance(each, Headline)]
        self.headline.say(
            " ".join(headlines)
            if run
            else tr("No results yet. Run a scan, or open a saved result or a SaTScan project.")
        )
        if run:
            self.readers.show_run(run)
            self._show_notes(run, blocks)
        self.problem.say("")
        source = run.answer.input if run else None
        offers = question_of(run.answer.method).offers(run.answer) if run and source else []
        self.offers.offer([(each.title, partial(self.offer_taken.emit, each)) for each in offers])
        self.cases.setVisible(bool(source and source.is_list and self._table))
        self.remake.setVisible(bool(run and not run.layers()))
        figures = [each for each in blocks if isinstance(each, Figure)]
        self.explorer.show_run(run, report and report.answer, figures)
        self.explorer.setVisible(bool(figures))
        for part in (self._top, self.notes, self._for_readers):
            part.setVisible(run is not None)
        for part in (self.save, self.report, self.page):
            part.setEnabled(run is not None)
        self.table.show_table(self._table)
        self._explain(0)
        for each in self.runs:
            if each is not run and (layer := each.regions()) is not None:
                layer.removeSelection()

    def _show_notes(self, run: Run, blocks: list[Block]) -> None:
        joins, warnings, notes = bool(run.answer.join or run.answer.given(TABLE)), list[str](), list[str]()
        for block in blocks:
            if isinstance(block, Caveats):
                warnings += [in_panel_words(each, joins) for each in block.warnings]
                notes += [block.privacy] if block.privacy else []
            elif isinstance(block, (Paragraph, Items)):
                notes += block.texts if isinstance(block, Items) else [block.text]
        self.warnings.say("\n".join(warnings))
        self.scope.say("\n".join(notes))
        title = tr("Notes ({count}; warnings: {warnings})") if warnings else tr("Notes ({count})")
        self.notes.setTitle(title.format(count=len(notes) + len(warnings) + bool(self._table), warnings=len(warnings)))

    def _explain(self, line: int) -> int | None:
        """Say more of a row, and return the place of its outline."""
        table = self._table if self._table and self._table.rows else None
        self.detail.say("\n".join(table.details(line)) if table else "")
        self.explorer.show_row(line, outline := table.outline(line) if table else None)
        return outline

    def _go_to_cluster(self) -> None:
        run, chosen = self.current(), self.table.selectionModel().selectedRows()
        if run is None or not chosen or (outline := self._explain(chosen[0].row())) is None:
            return
        layer, canvas = run.regions(), self.iface.mapCanvas()
        if not run.layers() or not run.outlines:
            self.remake.show()
            return
        if layer is not None and layer.featureCount() == len(run.answer.ids):  # in the input's order
            numbers = sorted(layer.allFeatureIds())
            layer.selectByIds([numbers[at] for at in run.answer.outlined()["clusters"][outline]])
        to_canvas = QgsCoordinateTransform(
            run.reference_system(), canvas.mapSettings().destinationCrs(), QgsProject.instance()
        )
        box = to_canvas.transformBoundingBox(run.outline("clusters", outline).boundingBox())
        box.scale(1.8)
        canvas.setExtent(box)
        canvas.refresh()

    def _select_cases(self) -> None:
        def select(layer_id: str, ids: list[int]) -> None:
            if (layer := QgsProject.instance().mapLayer(layer_id)) is not None:
                layer.selectByIds(ids)
                self.iface.setActiveLayer(layer)
                self.iface.messageBar().pushSuccess("ZoneScan", tr("Rows selected: {count}.").format(count=len(ids)))

        run, outline = self.current(), self._explain(max(self.table.currentRow(), 0))
        if run is None or outline is None or not isinstance(run.answer, ScanAnswer):
            return
        if found := self._attempt(self.host.cases_of, run, run.answer.clusters[outline]):
            BackgroundTask(self.cases.text(), found[1], partial(select, found[0].id()), self._refuse)

    def _attempt(self, action: Callable[..., Any], *arguments: Any) -> Any:
        self.problem.say("")
        try:
            return action(*arguments)
        except ZoneScanError as error:
            return self._refuse(error.finding)

    def _refuse(self, problem: str) -> None:
        self.problem.say(in_panel_words(problem))

    def _with_report(self, then: Callable[[Run, str], None]) -> None:
        if run := self.current():
            BackgroundTask(
                tr("Making the report"), self.host.report(run), partial(self._attempt, then, run), self._refuse
            )

    def _open_report(self) -> None:
        def show(run: Run, report: str) -> None:
            path = Path(QgsProcessingUtils.generateTempFilename("report.html"))
            self.host.save(run, report, path)
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

        self._with_report(show)

    def _lay_out(self) -> None:
        if (layout := self._attempt(self.host.add_layout, self.current())) is not None:
            self.iface.openLayoutDesigner(layout)

    def _ask_to_remove(self) -> None:
        run, question = self.current(), f"{self.remove.toolTip()}?"
        if run and QMessageBox.question(self, "ZoneScan", question) == QMessageBox.StandardButton.Yes:
            self.host.runs.remove(run)
            self._switch()
            QgsProject.instance().setDirty(True)

    def _ask_to_save(self) -> None:
        if (run := self.current()) and (dialog := SaveDialog(run, self)).exec():
            suffix, kind, is_shared = dialog.chosen()
            name = QFileDialog.getSaveFileName(self, kind, QgsProject.instance().homePath(), f"{kind} (*{suffix})")[0]
            if name:
                self.save_to(Path(name if name.lower().endswith(suffix) else name + suffix), is_shared)

    def save_to(self, path: Path, is_shared: bool = False) -> None:
        def save(run: Run, report: str) -> None:
            (self.host.share if is_shared else self.host.save)(run, report, path)
            self.iface.messageBar().pushSuccess("ZoneScan", tr("The result is saved."))

        self._with_report(save)

    def _ask_to_open(self) -> None:
        kinds = f"{tr('Saved results and SaTScan projects')} (*.gpkg *.json *.prm)"
        if name := QFileDialog.getOpenFileName(self, tr("Open…"), QgsProject.instance().homePath(), kinds)[0]:
            self.open_file(name)

    def open_file(self, path: str | Path) -> None:
        def run_on(layer_id: str) -> None:
            on_map = {"MAP": layer_id} if layer_id else {}
            self.project_wanted.emit({"PARAMETERS": str(path), "HIDE_BELOW": USUAL_HIDING, **on_map})

        if Path(path).suffix.lower() == ".prm":
            self.problem.say("")
            BackgroundTask(tr("Open…"), self.host.polygons_for(Path(path)), run_on, self._refuse)
        elif run := self._attempt(self.host.open_file, Path(path)):
            self.host.runs.add(run)
            self._switch()
            if not run.layers():
                self._remake(Path(path).parent)

    def _remake(self, folder: Path | None = None) -> None:
        def show(run: Run, made: tuple[Any, ...]) -> None:
            if run in self.host.runs.all and not run.layers():
                self.host.show(run, *made)
            if not made[1]:
                self.problem.say(
                    tr(
                        "The layer of this result was not found, or has changed. Add it to the project, and press "
                        "'Show on the map'."
                    )
                )

        if run := self.current():
            BackgroundTask(tr("Open…"), self.host.remake(run, folder), partial(show, run), self._refuse)
