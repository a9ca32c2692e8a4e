"""The page where a run is set up."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayerProxyModel,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from ..core.reporting.summary import scan_titles
from ..core.text import tr, translation_notice
from .guess import guess_fields
from .host import Host, Overview
from .installer import Installer
from .options import Options
from .tasks import Errand, is_running, stop
from .widgets import PROBLEM, WARNING, Text, button, column, narrow, row

_SCAN = "zonescan/scan"
_TYPING_MS = 250


class SetupPage(QWidget):
    example_loaded = pyqtSignal(object)
    changed = pyqtSignal()

    def __init__(self, host: Host) -> None:
        super().__init__()
        self.host = host
        self._errand: Errand | None = None
        self._watched, self._put_off = "", False
        self._timer = QTimer(self, singleShot=True, interval=_TYPING_MS, timeout=self._look)

        self.installer = Installer()
        self.example = button(tr("Load example"), self.load_example)
        self.layer = narrow(QgsMapLayerComboBox())
        self.layer.setFilters(QgsMapLayerProxyModel.Filter.PolygonLayer | QgsMapLayerProxyModel.Filter.PointLayer)
        self.selected = QCheckBox(tr("Selected features only"))
        self.fields = {name: narrow(QgsFieldComboBox()) for name in ("CASES", "POPULATION", "EXPECTED", "ID_FIELD")}
        self.scan = narrow(QComboBox())
        for name, title in scan_titles().items():
            self.scan.addItem(title, f"zonescan:{name}")
        self.scan.setCurrentIndex(max(self.scan.findData(QgsSettings().value(_SCAN)), 0))
        self.advice, self.summary = Text(), Text()
        self.problem, self.warnings = Text(alert=PROBLEM), Text(alert=WARNING)
        self.options = Options()
        self.reset = button(tr("Reset settings"), self._reset)
        self.footer = row(self.example, self.reset)

        form = QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(tr("Layer"), self.layer)
        form.addRow("", self.selected)
        for title, combo in zip((tr("Cases"), tr("Population"), tr("or expected"), tr("Names")), self.fields.values()):
            combo.setAllowEmptyFieldName(True)
            combo.fieldChanged.connect(self.refresh)
            form.addRow(title, combo)
        form.addRow(tr("Scan"), self.scan)
        self.fields["EXPECTED"].setToolTip(tr("Expected cases, in place of the population"))
        self.fields["ID_FIELD"].setToolTip(tr("Region name or code"))
        column(
            self.installer,
            self.advice,
            self.summary,
            self.problem,
            self.warnings,
            self.options,
            self.footer,
            inside=self,
        )
        self.layout().insertLayout(1, form)
        self.layout().addStretch()
        self.layout().addWidget(Text(translation_notice()))

        self.layer.layerChanged.connect(self._layer_changed)
        self.scan.currentIndexChanged.connect(self._scan_changed)
        for signal in (self.selected.toggled, self.options.changed, self.installer.ended):
            signal.connect(self.refresh)
        self._pick_layer()
        self._layer_changed()
        self._scan_changed()
        QgsProject.instance().readProject.connect(self._pick_layer)

    def algorithm(self) -> str:
        return self.scan.currentData()

    def values(self) -> dict[str, Any]:
        fields = {name: combo.currentField() for name, combo in self.fields.items() if combo.currentField()}
        return {**fields, **self.options.values()}

    def parameters(self) -> dict[str, Any]:
        layer = self.layer.currentLayer()
        if layer is None:
            return self.values()
        return {
            "INPUT": QgsProcessingFeatureSourceDefinition(layer.id(), True)
            if self.selected.isChecked()
            else layer.id(),
            **self.values(),
        }

    def unanswered(self) -> str:
        """What the user must still choose."""
        values = self.values()
        if self.layer.currentLayer() is None:
            return tr("Add a layer of regions with cases and population to the project, or press 'Load example'.")
        if "CASES" not in values or not ("POPULATION" in values or "EXPECTED" in values):
            return tr("Choose the fields that hold the cases and the population.")
        return ""

    def load_example(self) -> None:
        layer = self.host.load_example()
        self.layer.setLayer(layer)
        self.selected.setChecked(False)
        self.example_loaded.emit(layer)

    def _pick_layer(self) -> None:
        """Start from a layer that seems to have cases, and is none of our results."""
        for layer in map(self.layer.layer, range(self.layer.count())):
            names = layer.fields().names()
            if guess_fields(names)["CASES"] and not {"zs_exp", "p_gumbel"} & set(names):
                self.layer.setLayer(layer)
                return

    def _layer_changed(self) -> None:
        layer, earlier = self.layer.currentLayer(), QgsProject.instance().mapLayer(self._watched)
        if layer is not None and layer is earlier:
            return
        for signal in _changes(earlier):
            signal.disconnect(self._data_changed)
        for signal in _changes(layer):
            signal.connect(self._data_changed)
        self._watched = layer.id() if layer is not None else ""
        guesses = guess_fields(layer.fields().names() if layer is not None else [])
        for name, combo in self.fields.items():
            combo.setLayer(layer)
            combo.setField(guesses[name])
        self.options.set_layer(layer)
        self._data_changed()

    def _data_changed(self) -> None:
        layer = self.layer.currentLayer()
        self.selected.setEnabled(layer is not None and layer.selectedFeatureCount() > 0)
        self.selected.setChecked(self.selected.isChecked() and self.selected.isEnabled())
        self.refresh()

    def _scan_changed(self) -> None:
        algorithm = QgsApplication.processingRegistry().algorithmById(self.algorithm())
        QgsSettings().setValue(_SCAN, self.algorithm())
        self.advice.say(algorithm.shortDescription())
        self.options.set_algorithm(algorithm)
        self._order_tabs()

    def _reset(self) -> None:
        self.options.reset()
        self._order_tabs()

    def _order_tabs(self) -> None:
        """The settings are made anew for each scan, which would put them last."""
        folded = [
            child for child in self.options.children() if isinstance(child, QWidget) and child.inherits("QToolButton")
        ]
        chain = [
            self.layer,
            self.selected,
            *self.fields.values(),
            self.scan,
            *folded,
            *self.options.editors.values(),
            self.example,
            self.reset,
        ]
        for first, second in zip(chain, chain[1:]):
            QWidget.setTabOrder(first, second)

    def refresh(self) -> None:
        """Sum the layer up again, once the user has stopped changing things."""
        stop(self._errand)
        self._timer.start()
        self.changed.emit()

    def yield_engine(self) -> None:
        """Put off a summary that is under way, so that a run gets the warm engine."""
        self._put_off = self._timer.isActive() or is_running(self._errand)
        self._timer.stop()
        stop(self._errand)

    def resume(self) -> None:
        if self._put_off:
            self._timer.start()

    def shut_down(self) -> None:
        self._timer.timeout.disconnect()
        QgsProject.instance().readProject.disconnect(self._pick_layer)

    def _look(self) -> None:
        unanswered = self.unanswered()
        self._show(Overview(unanswered or tr("Looking at the layer…")), False)
        values = {"MODEL": 0, **self.values(), "LINKS_MODE": 0, "JOIN_ISLANDS": True}
        work = self.host.overview(None if unanswered else self.layer.currentLayer(), values, self.selected.isChecked())
        self._errand = Errand(tr("Looking at the layer…"), work, self._show, self.problem.say)

    def _show(self, overview: Overview, checked: bool = True) -> None:
        self.summary.say(overview.text or self.unanswered())
        self.problem.say(overview.problem)
        self.warnings.say("\n".join(overview.warnings))
        if checked:
            self.installer.offer(overview.lacking)


def _changes(layer: QgsVectorLayer | None) -> list[Any]:
    return (
        []
        if layer is None
        else [layer.selectionChanged, layer.dataChanged, layer.layerModified, layer.subsetStringChanged]
    )
