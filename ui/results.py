"""The page where results are read."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFileDialog,
    QWidget,
)

from ..core.errors import InputError, ZoneScanError
from ..core.reporting.record import ignored_variation, read_record, to_json
from ..core.reporting.summary import headline, outcome, part_title, run_title
from ..core.text import tr
from .cluster_table import ClusterTable
from .explorer import Explorer
from .host import Host, Run
from .tasks import Errand
from .widgets import PROBLEM, WARNING, Text, button, column, narrow, row


class ResultsPage(QWidget):
    rerun = pyqtSignal(dict)  # the current run is wanted again, with these parameters changed

    def __init__(self, iface: Any, host: Host) -> None:
        super().__init__()
        self.iface, self.host = iface, host
        self.runs: list[Run] = []
        self.history = narrow(QComboBox())
        self.history.setAccessibleName(tr("Earlier runs"))
        self.history.currentIndexChanged.connect(self._show)
        self.headline, self.detail = Text(), Text()
        self.headline.setStyleSheet("QLabel { font-weight: bold; }")
        self.problem, self.warnings = Text(alert=PROBLEM), Text(alert=WARNING)
        self.again = button(
            tr("Run again, allowing for extra variation"), lambda: self.rerun.emit({"VARIATION": 1}), True
        )
        self.table = ClusterTable()
        self.table.itemSelectionChanged.connect(self._go_to_cluster)
        self.explorer = Explorer(iface.mapCanvas(), host)
        self.report, self.save = button(tr("Report"), self._open_report), button(tr("Save…"), self._ask_to_save)
        self.open = button(tr("Open…"), self._ask_to_open)
        self.save.setToolTip(
            tr("Save the layers, which are temporary until then; the result, to open it here again; or the report.")
        )
        self.footer = row(self.report, self.save, self.open)
        parts = (
            self.history,
            self.headline,
            self.problem,
            self.warnings,
            self.again,
            self.table,
            self.detail,
            self.explorer,
        )
        column(*parts, inside=self).layout().addStretch()
        self._show()

    def current(self) -> Run | None:
        return self.runs[self.history.currentIndex()] if self.runs else None

    def add(self, run: Run) -> None:
        self.runs.append(run)
        self.history.addItem(f"{len(self.runs)}. {run_title(run.record)} ({outcome(run.record).lower()})")
        self.history.setCurrentIndex(len(self.runs) - 1)

    def clear(self) -> None:
        self.runs = []
        self.history.clear()

    def _show(self) -> None:
        run = self.current()
        self.headline.say(headline(run.record) if run else tr("No results yet. Run a scan, or open a saved result."))
        self.warnings.say("\n".join(run.record.get("warnings", [])) if run else "")
        self.problem.say("")
        self.again.setVisible(bool(run and "input" in run.record and ignored_variation(run.record)))
        self.explorer.show_run(run)
        for part in (self.history, self.explorer):
            part.setVisible(run is not None)
        self.save.setEnabled(run is not None)
        self.report.setEnabled(bool(run and run.report))
        self.table.show_record(run.record if run else None)
        self.detail.say("")
        if run and run.record["clusters"]:
            self._tell_finder(run, 0)
        # Comparing runs means seeing one at a time.
        for each in self.runs:
            nodes = [QgsProject.instance().layerTreeRoot().findLayer(layer) for layer in each.layer_ids]
            for group in {node.parent() for node in nodes if node is not None and node.parent().parent() is not None}:
                group.setItemVisibilityChecked(each is run)
                group.setExpanded(each is run)
            if each is not run and (layer := each.regions()) is not None:
                layer.removeSelection()

    def _tell_finder(self, run: Run, line: int) -> None:
        if len(run.record["parts"]) > 1:
            part = run.record["parts"][run.record["clusters"][line]["part"]]
            self.detail.say(tr("Cluster {rank} was found by: {scan}.").format(rank=line + 1, scan=part_title(part)))

    def _go_to_cluster(self) -> None:
        run, chosen = self.current(), self.table.selectionModel().selectedRows()
        if run is None or not chosen:
            return
        self._tell_finder(run, chosen[0].row())
        layer = run.regions()
        if layer is None:
            self.problem.say(tr("This result's layers are not in the project, so it cannot be shown on the map."))
            return
        # The panel's layers number their features from 1, in the input's order.
        layer.selectByIds([at + 1 for at in run.record["clusters"][chosen[0].row()]["rows"]])
        canvas = self.iface.mapCanvas()
        box = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.boundingBoxOfSelected())
        box.scale(1.8)
        canvas.setExtent(box)
        canvas.refresh()

    def _open_report(self) -> None:
        if run := self.current():
            QDesktopServices.openUrl(QUrl.fromLocalFile(run.report))

    def _ask_to_save(self) -> None:
        kinds = {f"{tr('Layers')}, GeoPackage (*.gpkg)": ".gpkg"} if self._layers() else {}
        kinds[f"{tr('Result file')} (*.json)"] = ".json"
        if self.report.isEnabled():
            kinds[f"{tr('Report')} (*.html)"] = ".html"
        name, kind = QFileDialog.getSaveFileName(self, tr("Save…"), QgsProject.instance().homePath(), ";;".join(kinds))
        if name:
            self.save_to(Path(name if Path(name).suffix.lower() in kinds.values() else name + kinds[kind]))

    def _layers(self) -> list[Any]:
        run = self.current()
        return [
            layer for layer in map(QgsProject.instance().mapLayer, run.layer_ids if run else []) if layer is not None
        ]

    def save_to(self, path: Path) -> None:
        self.problem.say("")
        try:
            self.host.save_layers(self._layers(), path) if path.suffix.lower() == ".gpkg" else self._save_text(path)
        except ZoneScanError as error:
            self.problem.say(str(error))

    def _save_text(self, path: Path) -> None:
        run, partial = self.current(), path.with_name(f".{path.name}.part")
        try:
            if run and path.suffix.lower() == ".html":
                shutil.copyfile(run.report, partial)
            elif run:
                partial.write_text(to_json(run.record), encoding="utf-8")
            partial.replace(path)
        except OSError as error:
            partial.unlink(missing_ok=True)
            self.problem.say(
                tr("{path} cannot be written ({reason}). Choose another place.").format(
                    path=path, reason=error.strerror
                )
            )

    def _ask_to_open(self) -> None:
        name = QFileDialog.getOpenFileName(
            self, tr("Open…"), QgsProject.instance().homePath(), f"{tr('Result file')} (*.json)"
        )[0]
        if name:
            self.open_file(name)

    def open_file(self, path: str | Path) -> None:
        try:
            record = read_record(path)
        except InputError as error:
            self.problem.say(str(error))
            return

        def show(made: tuple[Any, ...]) -> None:
            self.add(self.host.show(record, *made))
            if not made[1]:
                self.problem.say(
                    tr(
                        "The layer of this result was not found, or has changed. Add it to the "
                        "project and open the result again to see the map."
                    )
                )

        Errand(tr("Open…"), self.host.reopen(record), show, self.problem.say)
