"""The page where a run is set up."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapLayerComboBox, QgsSpinBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...core.monitor import Monitor
from ...core.questions import QUESTIONS, method_class, question_of
from ...core.settings.setting import Control, Setting
from ...core.settings.tables import DATE, DELAY, PERIOD
from ...core.tables import WIDE, guess_fields
from ...core.text import tr, translation_notice
from ..host import Host, Overview
from ..messages import in_panel_words
from ..runs import RESULT
from ..steps import Step, loaded_layer, settings_of
from ..widgets import Form, Text, button, column, field_box, fill, layer_box, narrow
from .fields import ControlSource, FieldSource, Source, are_points, date_field
from .installer import Installer
from .joined import JoinedSource
from .method_list import MethodList
from .options import Options
from .to_steps import steps_for
from .verdict import Verdict, Way

_FIELDS, _TABLE, _POINTS, _CONTROLS = range(4)  # where the cases come from


class SetupPage(QWidget):
    example_loaded = pyqtSignal(object)
    changed = pyqtSignal()

    def __init__(self, host: Host) -> None:
        super().__init__()
        self.host = host
        self._restoring: Step | None = None  # the run whose settings to show, once its algorithm is on offer
        self._watched, self._offered = "", ("", False)
        self._parameters = set[str]()  # the names of those of the question that is asked

        self.installer, self.example = Installer(), button(tr("Load example"), self.load_example)
        top, self.form = Form(), Form()
        self.question = top.add(tr("Question"), narrow(QComboBox()))
        self.question.addItems([each.words() for each in QUESTIONS])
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
        self.scan = self.form.add(tr("Scan"), MethodList())
        self.period = self.form.add(tr("Period"), narrow(QComboBox()))
        fill(self.period, [(tr("Automatic"), None), *((title, at) for at, title in enumerate(PERIOD.titles()))])
        self.delay = self.form.add(
            tr("Leave out"), QgsSpinBox(), tr("The last days, whose reports are still coming in")
        )
        self.delay.setRange(0, 999)
        self.delay.setPrefix(tr("the last days: "))
        self.delay.setSpecialValueText(tr("no days"))
        self.advice, self.verdict = Text(), Verdict(self)
        self.options, self.reset = Options(tr("More settings")), button(tr("Reset settings"), self._reset)
        parts = (
            self.installer,
            top,
            *self.sources,
            self.form,
            self.advice,
            self.verdict.warnings,
            self.options,
            self.reset,
        )
        column(*parts, inside=self).layout().addStretch()
        self.layout().addWidget(Text(translation_notice()))

        self.layer.layerChanged.connect(self._layer_changed)
        self.question.currentIndexChanged.connect(lambda: self._question_changed())
        lists = (each.currentIndexChanged for each in (self.kind, self.scan, self.period, self.names))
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
        self._question_changed()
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
        return self.scan.currentData()

    def _takes(self, setting: Setting) -> bool:
        return setting.name in self._parameters

    def _question_changed(self, *, algorithm: str = "") -> None:
        self.scan.offer(QUESTIONS[self.question.currentIndex()].methods, algorithm)
        self._parameters = {each.name for each in settings_of(self.algorithm())}
        for source in self.sources:
            source.blockSignals(True)
            source.set_dated(self._takes(DATE))
            if isinstance(source, JoinedSource):
                source.offer_settings(self.algorithm())
            source.blockSignals(False)
        self.refresh()

    def steps(self) -> list[Step]:
        layer, source = self.layer.currentLayer(), self.source
        own, values = source.values(), self.options.values()
        if layer is not None:
            chosen = QgsProcessingFeatureSourceDefinition(layer.id(), True) if self.selected.isChecked() else layer.id()
            own = {"INPUT": chosen, **own}
        others = {
            "NAME_FIELD": self.names.currentField() or None,
            PERIOD.name: self.period.currentData(),
            DELAY.name: self.delay.value() or None,
        }
        values.update({name: value for name, value in others.items() if value is not None and name in self._parameters})
        joins = source.joins and not self._takes(DATE)
        return steps_for(self.algorithm(), own, values, joins, source.map_population() if source.joins else "")

    def unanswered(self) -> str:
        """What the user must still choose."""
        if self.layer.currentLayer() is None:
            return tr("Add a layer of regions to the project, or press 'Load example'.")
        if self._is_bare_points():
            return tr(
                "Points need something to be compared with. If they have dates, ask when and where they gather; "
                "or count them in a layer of regions that has a population; or say which are controls."
            )
        return self.source.unanswered()

    def _is_bare_points(self) -> bool:
        is_own = self.kind.currentIndex() == _FIELDS and not self._takes(DATE)
        return is_own and are_points(self.layer.currentLayer()) and bool(self.source.unanswered())

    def worded(self, message: str) -> str:
        return in_panel_words(message, self.source.joins)

    def load_example(self) -> None:
        layer = self.host.load_example()
        self.question.setCurrentIndex(0)
        self.kind.setCurrentIndex(_FIELDS)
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
        kinds = {_TABLE: first.get("TABLE"), _POINTS: first.get("POINTS"), _CONTROLS: has_controls, _FIELDS: True}
        self.kind.setCurrentIndex(next(kind for kind, is_so in kinds.items() if is_so))
        self.question.setCurrentIndex(QUESTIONS.index(question_of(method_class(algorithm.partition(":")[2]))))
        self._question_changed(algorithm=algorithm)  # a run's scan is not remembered
        on_map = {"POPULATION": last["POPULATION"]} if steps[1:] and last.get("POPULATION") else {}
        self.source.restore({**on_map, **({DATE.name: WIDE} if self._takes(DATE) else {}), **first})
        self.names.setField(last.get("NAME_FIELD", ""))
        self.period.setCurrentIndex(max(self.period.findData(last.get("PERIOD")), 0))
        self.delay.setValue(last.get("DELAY", 0))
        self._restoring = algorithm, last
        self.refresh()

    def _clear(self) -> None:
        for source in self.sources:
            source.restore({})
        self.question.setCurrentIndex(0)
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
        if (
            self.source is self.sources[_POINTS]
            and not self.source.table.value()
            and are_points(self.layer.currentLayer())
        ):
            counting = self._countings()
            counting[0][1]() if counting else self.kind.setCurrentIndex(_FIELDS)

    def _countings(self) -> list[Way]:
        def count_into(regions: QgsVectorLayer) -> None:
            self.layer.setLayer(regions)
            self._take_from(_POINTS, points)

        points, maps = self.layer.currentLayer(), [each for each in self._layers() if not are_points(each)]
        return [(tr("Count them in {layer}").format(layer=each.name()), partial(count_into, each)) for each in maps[:3]]

    def _take_from(self, kind: int, layer: QgsVectorLayer) -> None:
        self.kind.setCurrentIndex(kind)
        self.source.table.set_value(layer.id())

    def ways(self) -> list[Way]:
        """What can be done where the layer's own fields cannot answer the question."""
        layer = self.layer.currentLayer()
        if self._is_bare_points():
            dated = (
                [(self.question.itemText(1), partial(self.question.setCurrentIndex, 1))] if date_field(layer) else []
            )
            controls = tr("Each is a case or a control"), partial(self.kind.setCurrentIndex, _CONTROLS)
            return [*dated, *self._countings(), controls]
        if layer is None or self.kind.currentIndex() != _FIELDS or not self.source.unanswered():
            return []
        others = (each for each in QgsProject.instance().mapLayers().values() if isinstance(each, QgsVectorLayer))
        tables = [each for each in others if not each.isSpatial() and not each.customProperty(RESULT)]
        text = tr("Take the cases from {layer}")
        return [(text.format(layer=each.name()), partial(self._take_from, _TABLE, each)) for each in tables[:3]]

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
        for box in (self.scan, self.period):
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
        for part, is_needed in (
            (self.scan, self.scan.count() > 1),
            (self.period, self._takes(PERIOD)),
            (self.delay, self._takes(DELAY)),
        ):
            self.form.reveal(part, is_needed)
        if self._offered != (name, joins):
            self._offered, method = (name, joins), name.partition(":")[2]
            self.advice.say(method_class(method).help()[0])
            controls = (Control.MORE,) if joins else (Control.MORE, Control.TABLE_OR_MORE)
            self.options.offer([each for each in settings_of(name) if each.control in controls], method)
            self._find_pickers()
            self._order_tabs()
        if self._restoring and self._restoring[0] == name:
            (_, values), self._restoring = self._restoring, None
            self.options.restore(values)
        self.verdict.look_again()
        self.changed.emit()

    def shut_down(self) -> None:
        self.verdict.shut_down()
        for signal, slot in self._connections():
            signal.disconnect(slot)

    def overview(self) -> Callable[[Monitor], Overview]:
        """The work that sums the data up."""
        unanswered, (algorithm, values) = self.unanswered(), self.steps()[0]
        if not unanswered and (self.source.joins or self._takes(DATE)):
            return self.host.try_out(algorithm, values)
        model = 1 if {"CONTROLS", "CASE_VALUE"} & set(values) else values.get("MODEL", 0)
        values = {**values, "MODEL": model, "LINKS_MODE": 0, "JOIN_ISLANDS": True}
        return self.host.overview(None if unanswered else self.layer.currentLayer(), values, self.selected.isChecked())

    def show_overview(self, overview: Overview) -> None:
        self.installer.offer(overview.lacking)
        if self.source.joins and not overview.lacking and not self.unanswered():
            self.source.show_overview(overview)

    def choose(self, settings: dict[str, Any]) -> None:
        """Make a choice that a refusal has offered."""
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
