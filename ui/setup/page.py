"""The page where a run is set up."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsMapLayerComboBox, QgsSpinBox
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QSizePolicy, QWidget

from ...core.findings import Finding
from ...core.tables import WIDE, guess_fields, period_titles
from ...core.text import tr, translation_notice
from ..host import Host, Overview
from ..messages import in_panel_words
from ..runs import RESULT
from ..steps import Step, loaded_layer
from ..tasks import BackgroundTask, is_running, stop
from ..widgets import PROBLEM, WARNING, Form, Text, button, column, field_box, fill, layer_box, narrow
from .fields import ControlSource, FieldSource, Source, are_points
from .installer import Installer
from .joined import SETTINGS, JoinedSource
from .options import Options
from .scan_list import scan_list

_SCAN = "zonescan/scan"
_IN_TIME = "zonescan:spacetime", "zonescan:watch"  # for each question
_TYPING_MS = 250
_LONGEST_FACT = 150  # letters
# The parameters that the page has its own controls for.
_OWN = {"INPUT", "CASES", "POPULATION", "EXPECTED", "CONTROLS", "CASE_VALUE", "NAME_FIELD", "DATE", "PERIOD", "DELAY"}
_OWN |= {"PREVIOUS", "TABLE", "TABLE_ID", "POINTS", "STRATA"}
_OWN |= {"POPULATION_TABLE", "POPULATION_ID", "POPULATION_STRATA", "POPULATION_DATE"}
# The settings of a table that also apply to a layer's own features.
_OF_FIELDS = {"DECIMAL", "SUPPRESSED", "CONTROL_VALUE", "FILTER", "CASE_ID", "ADD_UP", "RUNNING", "ABSENT", "DASH"}


class SetupPage(QWidget):
    example_loaded = pyqtSignal(object)
    changed = pyqtSignal()

    def __init__(self, host: Host) -> None:
        super().__init__()
        self.host = host
        self._task: BackgroundTask | None = None
        self._restoring: Step | None = None  # the run whose settings to show, once its algorithm is on offer
        self._watched, self._put_off, self._offered = "", False, ("", False)
        self._timer = QTimer(self, singleShot=True, interval=_TYPING_MS, timeout=self._look)

        self.installer, self.example = Installer(), button(tr("Load example"), self.load_example)
        top, self.form = Form(), Form()
        self.layer = top.add(tr("Layer"), layer_box("PolygonLayer", "PointLayer"))
        self.selected = top.add("", QCheckBox(tr("Selected features only")))
        self.kind = top.add(tr("Cases from"), narrow(QComboBox()))
        self.kind.addItems([tr("A field of the layer"), tr("A table"), tr("Points"), tr("Cases and controls")])
        self.sources: list[Source] = [
            FieldSource(),
            JoinedSource(host, False),
            JoinedSource(host, True),
            ControlSource(),
        ]
        self.names = self.form.add(tr("Names"), field_box(), tr("Place names, for the headline"))
        self.scan = self.form.add(tr("Scan"), scan_list(QgsSettings().value(_SCAN)))
        self.question = self.form.add(tr("Question"), narrow(QComboBox()))
        self.question.addItems([tr("When and where?"), tr("Where is it high now?")])
        self.period = self.form.add(tr("Period"), narrow(QComboBox()))
        fill(self.period, [(tr("Automatic"), None), *((title, at) for at, title in enumerate(period_titles()))])
        self.delay = self.form.add(
            tr("Leave out"), QgsSpinBox(), tr("The last days, whose reports are still coming in")
        )
        self.delay.setRange(0, 999)
        self.delay.setPrefix(tr("the last days: "))
        self.delay.setSpecialValueText(tr("no days"))
        self.advice, self.summary = Text(), Text()
        self.problem, self.warnings, self.choices = Text(alert=PROBLEM), Text(alert=WARNING), column()
        self.verdict = column(self.summary, self.problem, self.choices)  # the panel keeps it in view
        self.options, self.reset = Options(tr("More settings")), button(tr("Reset settings"), self._reset)
        parts = self.installer, top, *self.sources, self.form, self.advice, self.warnings, self.options, self.reset
        column(*parts, inside=self).layout().addStretch()
        self.layout().addWidget(Text(translation_notice()))

        self.layer.layerChanged.connect(self._layer_changed)
        self.scan.currentIndexChanged.connect(lambda: QgsSettings().setValue(_SCAN, self.scan.currentData()))
        lists = (each.currentIndexChanged for each in (self.kind, self.scan, self.question, self.period, self.names))
        for signal in (
            self.selected.toggled,
            self.delay.valueChanged,
            self.options.changed,
            self.installer.ended,
            *lists,
            *(each.changed for each in self.sources),
        ):
            signal.connect(self.refresh)
        self.kind.activated.connect(self._kind_chosen)
        self._find_pickers()
        self._pick_layer()
        self._layer_changed()
        for signal, slot in self._connections():
            signal.connect(slot)

    def _connections(self) -> list[tuple[Any, Any]]:
        project = QgsProject.instance()
        return [
            (project.readProject, self._pick_layer),
            (project.cleared, self._clear),
            (project.layersAdded, self._hide_results),
            (self.host.runs.changed, self._hide_results),
        ]

    @property
    def source(self) -> Any:
        return self.sources[self.kind.currentIndex()]

    def algorithm(self) -> str:
        return _IN_TIME[self.question.currentIndex()] if "DATE" in self.source.values() else self.scan.currentData()

    def steps(self) -> list[Step]:
        layer, source = self.layer.currentLayer(), self.source
        own, values = source.values(), self.options.values()
        if layer is not None:
            own = {
                "INPUT": QgsProcessingFeatureSourceDefinition(layer.id(), True)
                if self.selected.isChecked()
                else layer.id(),
                **own,
            }
        if self.names.currentField():
            values["NAME_FIELD"] = self.names.currentField()
        on_map = {"POPULATION": source.map_population()} if source.joins and source.map_population() else {}
        if "DATE" in own:
            timing = {"PERIOD": self.period.currentData(), "DELAY": self.delay.value() or None}
            return [
                (
                    self.algorithm(),
                    {**values, **own, **on_map, **{name: value for name, value in timing.items() if value is not None}},
                )
            ]
        if not source.joins:
            return [(self.algorithm(), {**own, **values})]
        if {"CASE_VALUE", "CONTROLS"} & set(own):
            made = {"CONTROLS": "controls"}
        else:
            made = on_map or ({} if "EXPECTED" in own else {"POPULATION": "population"})
            made = {**made, "EXPECTED": "expected"} if {"STRATA", "EXPECTED"} & set(own) else made
        ids = (
            {"ID_FIELD": values.get("ID_FIELD") or own["ID_FIELD"]}
            if "ID_FIELD" in {*values, *own} and "PARENT_FIELD" not in own
            else {}
        )
        return [("zonescan:counts", {**ids, **own}), (self.algorithm(), {"CASES": "cases", **made, **ids, **values})]

    def unanswered(self) -> str:
        """What the user must still choose."""
        if self.layer.currentLayer() is None:
            return tr("Add a layer of regions to the project, or press 'Load example'.")
        if self._is_bare_points():
            return tr(
                "Points need something to be compared with. Choose their date, to find when and where they gather; "
                "or count them in a layer of regions that has a population; or say which are controls."
            )
        return self.source.unanswered()

    def _is_bare_points(self) -> bool:
        return (
            self.kind.currentIndex() == 0 and are_points(self.layer.currentLayer()) and bool(self.source.unanswered())
        )

    def worded(self, message: str) -> str:
        return in_panel_words(message, self.source.joins)

    def asks(self, complaint: str) -> bool:
        """Whether the page already shows this, with its choices as buttons."""
        return bool(self.choices.layout().count()) and self.worded(complaint) == self.problem.text()

    def load_example(self) -> None:
        layer = self.host.load_example()
        self.kind.setCurrentIndex(0)
        self.layer.setLayer(layer)
        self.selected.setChecked(False)
        self.example_loaded.emit(layer)

    def restore(self, steps: list[Step]) -> None:
        """Set up a run again, if its layer is in the project."""
        (_, first), (algorithm, last) = steps[0], steps[-1]
        if (layer := loaded_layer(first.get("INPUT"))) is None or algorithm == "zonescan:satscan":
            return
        self.layer.setLayer(layer)
        self.selected.setChecked(not isinstance(first["INPUT"], str) and self.selected.isEnabled())
        has_controls = first.get("CONTROLS") or first.get("CASE_VALUE")
        self.kind.setCurrentIndex(1 if first.get("TABLE") else 2 if first.get("POINTS") else 3 if has_controls else 0)
        on_map = {"POPULATION": last["POPULATION"]} if steps[1:] and last.get("POPULATION") else {}
        dates = {"DATE": WIDE} if algorithm in _IN_TIME else {}
        self.source.restore({**on_map, **dates, **first})
        self.names.setField(last.get("NAME_FIELD", ""))
        self.scan.blockSignals(True)  # it is not remembered
        self.scan.setCurrentIndex(max(self.scan.findData(algorithm), 0))
        self.scan.blockSignals(False)
        self.question.setCurrentIndex(int(algorithm == _IN_TIME[1]))
        self.period.setCurrentIndex(max(self.period.findData(last.get("PERIOD")), 0))
        self.delay.setValue(last.get("DELAY", 0))
        self._restoring = algorithm, last
        self.refresh()

    def _clear(self) -> None:
        for source in self.sources:
            source.restore({})
        self.kind.setCurrentIndex(0)

    def _find_pickers(self) -> None:
        """The search is too slow to repeat for every layer that is added."""
        self._pickers = self.findChildren(QgsMapLayerComboBox)
        self._hide_results()

    def _hide_results(self) -> None:
        """Our own outputs are no input."""
        ours = {own for run in self.host.runs.all for own in run.layer_ids.values()}
        layers = [
            each
            for own, each in QgsProject.instance().mapLayers().items()
            if own in ours or each.customProperty(RESULT)
        ]
        for box in self._pickers:
            box.setExceptedLayerList(layers)  # never read that list back: it keeps layers that are deleted

    def _layers(self) -> list[QgsVectorLayer]:
        """On offer: first those that seem to have cases, and then polygons."""
        layers = map(self.layer.layer, range(self.layer.count()))
        return sorted(layers, key=lambda each: (not guess_fields(each.fields().names())["CASES"], are_points(each)))

    def _pick_layer(self) -> None:
        for layer in self._layers()[:1]:
            self.layer.setLayer(layer)

    def _kind_chosen(self) -> None:
        """Who has chosen a layer of points, and says that the cases are points, means those."""
        if self.source is self.sources[2] and not self.source.table.value() and are_points(self.layer.currentLayer()):
            *counting, _ = self._ways()
            counting[0][1]() if counting else self.kind.setCurrentIndex(0)

    def _ways(self) -> list[tuple[str, Callable[[], Any]]]:
        """What else can be done with a layer of points."""

        def count_into(regions: QgsVectorLayer) -> None:
            self.layer.setLayer(regions)
            self.kind.setCurrentIndex(2)
            self.source.table.set_value(points.id())

        points, maps = self.layer.currentLayer(), [each for each in self._layers() if not are_points(each)]
        ways = [(tr("Count them in {layer}").format(layer=each.name()), partial(count_into, each)) for each in maps[:3]]
        return [*ways, (tr("Each is a case or a control"), partial(self.kind.setCurrentIndex, 3))]

    def _layer_changed(self) -> None:
        layer, earlier = self.layer.currentLayer(), QgsProject.instance().mapLayer(self._watched)
        if layer is not None and layer is earlier:
            return
        for signal in _changes(earlier):
            signal.disconnect(self._data_changed)
        for signal in _changes(layer):
            signal.connect(self._data_changed)
        self._watched = layer.id() if layer is not None else ""
        self.names.setLayer(layer)
        self.names.setField(guess_fields(layer.fields().names() if layer is not None else [])["NAME_FIELD"])
        self.options.set_layer(layer)
        for source in self.sources:
            source.set_layer(layer)
        self._data_changed()

    def _data_changed(self) -> None:
        layer = self.layer.currentLayer()
        self.selected.setEnabled(layer is not None and layer.selectedFeatureCount() > 0)
        self.selected.setChecked(self.selected.isChecked() and self.selected.isEnabled())
        self.refresh()

    def _reset(self) -> None:
        for box in (self.scan, self.question, self.period):
            box.setCurrentIndex(0)
        self.delay.setValue(0)
        self.options.reset()
        self._order_tabs()

    def _order_tabs(self) -> None:
        """Controls that are made later would come last."""
        chain = [
            each
            for each in self.findChildren(QWidget)
            if each.focusPolicy() & Qt.FocusPolicy.TabFocus
            and not each.parent().inherits("QAbstractSpinBox")
            and each.window() is self.window()
            and each is not self.reset
        ]
        for first, second in zip(chain, [*chain[1:], self.reset]):
            QWidget.setTabOrder(first, second)

    def refresh(self) -> None:
        """Show the controls that apply, and sum the data up again once the user has stopped changing things."""
        name, joins = self.algorithm(), self.source.joins
        for each in self.sources:
            each.setVisible(each is self.source)
        for part in (self.scan, self.question, self.period, self.delay):
            self.form.reveal(part, (part is self.scan) != (name in _IN_TIME))
        if self._offered != (name, joins):
            self._offered, algorithm = (name, joins), QgsApplication.processingRegistry().algorithmById(name)
            hidden = _OWN | set(SETTINGS if joins else set(SETTINGS) - _OF_FIELDS)
            self.advice.say(algorithm.shortDescription())
            shown = [
                each.name()
                for each in algorithm.parameterDefinitions()
                if not each.isDestination() and each.name() not in hidden
            ]
            self.options.set_algorithm(algorithm, shown)
            self._find_pickers()
            self._order_tabs()
        if self._restoring and self._restoring[0] == name:
            (_, values), self._restoring = self._restoring, None
            self.options.restore(values)
        stop(self._task)
        self._timer.start()
        self.changed.emit()

    def yield_engine(self) -> None:
        """Put off a summary that is under way, so that a run gets the warm engine."""
        self._put_off |= self._timer.isActive() or is_running(self._task)
        self._timer.stop()
        stop(self._task)

    def resume(self) -> None:
        if self._put_off:
            self._timer.start()
        self._put_off = False

    def shut_down(self) -> None:
        self._timer.timeout.disconnect()
        for signal, slot in self._connections():
            signal.disconnect(slot)

    def _look(self) -> None:
        unanswered, (algorithm, values) = self.unanswered(), self.steps()[0]
        self._show(Overview(unanswered or tr("Looking at the data…")), False)
        if not unanswered and (self.source.joins or "DATE" in values):
            work = self.host.try_out(algorithm, values)
        else:
            model = 1 if {"CONTROLS", "CASE_VALUE"} & set(values) else values.get("MODEL", 0)
            values = {**values, "MODEL": model, "LINKS_MODE": 0, "JOIN_ISLANDS": True}
            work = self.host.overview(
                None if unanswered else self.layer.currentLayer(), values, self.selected.isChecked()
            )
        self._task = BackgroundTask(tr("Looking at the data…"), work, self._show, self._refuse)

    def _refuse(self, problem: str) -> None:
        self.problem.say(self.worded(problem))

    def _show(self, overview: Overview, checked: bool = True) -> None:
        self.summary.say(self.worded(overview.text or self.unanswered()))
        self._refuse(overview.problem)
        self.warnings.say(
            "\n".join(self.worded(Finding.of(each).shortened(_LONGEST_FACT)) for each in overview.warnings)
        )
        choices: list[tuple[str, Callable[[], Any]]] = [
            (title, partial(self._choose, each)) for title, each in Finding.of(overview.problem).choices
        ]
        if self._is_bare_points():
            choices = self._ways()
        while item := self.choices.layout().takeAt(0):
            item.widget().hide()
            item.widget().deleteLater()
        for title, action in choices:
            made = button(title.replace("&", "&&"), action)
            made.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            self.choices.layout().addWidget(made)
        self.choices.setVisible(bool(choices))
        if checked:
            self.installer.offer(overview.lacking)
            if self.source.joins and not overview.lacking and not self.unanswered():
                self.source.show_overview(overview)

    def _choose(self, settings: dict[str, Any]) -> None:
        for name, value in settings.items():
            if name == "PERIOD":
                self.period.setCurrentIndex(self.period.findData(value))
            elif isinstance(self.source, FieldSource) and name in self.source.fields:
                self.source.fields[name].setField(value)
            elif not (self.source.joins and self.source.choose(name, value)) and name in self.options.editors:
                self.options.set_value(name, value)


def _changes(layer: QgsVectorLayer | None) -> list[Any]:
    return (
        []
        if layer is None
        else [layer.selectionChanged, layer.dataChanged, layer.layerModified, layer.subsetStringChanged]
    )
