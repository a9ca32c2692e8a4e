"""The folded settings: a form made from the chosen algorithm's own parameter definitions."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterNumber,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsCollapsibleGroupBox, QgsDoubleSpinBox, QgsFieldComboBox, QgsMapLayerComboBox, QgsSpinBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLineEdit, QVBoxLayout, QWidget

from ...core.options import USUAL_HIDING, Shape
from ...core.text import tr
from ..steps import loaded_layer
from ..widgets import Text, field_box, layer_box, narrow

_OWN_DEFAULTS = ("MAX_REGIONS", "PENALTY", "REGULARITY")  # these are remembered for each scan, the others for all
# These belong to one map.
_NOT_REMEMBERED = {"ID_FIELD", "X_FIELD", "Y_FIELD", "LINKS", "LINKS_MODE", "TOLERANCE", "DECIMAL", "SUPPRESSED"}
_NOT_REMEMBERED |= {"VARIATION", "MAX_RADIUS", "CONTROL_VALUE", "START", "END", "DATE_ORDER", "BASELINE", "MAX_PERIODS"}
_NOT_REMEMBERED |= {"PROSPECTIVE", "SHOW_POINTS", "TITLE", "PAST_PERIODS", "WEEKS", "YEAR", "FILTER", "CASE_ID"}
_NOT_REMEMBERED |= {"ADD_UP", "RUNNING", "ABSENT", "DASH", "MIN_CASES", "MIN_RISK", "MIN_PERIODS", "WEEKDAYS"}
_SETTING = "zonescan/options"
_PANELS = {"SHAPE": int(Shape.ANY), "HIDE_BELOW": USUAL_HIDING}  # defaults that are not Processing's


class Options(QgsCollapsibleGroupBox):
    changed = pyqtSignal()

    def __init__(self, title: str, remembers: bool = True) -> None:
        super().__init__(title)
        self._title, self._remembers, self._shown = title, remembers, list[str]()
        self.setSaveCollapsedState(False)
        self.setScrollOnExpand(False)
        QVBoxLayout(self)
        self.setCollapsed(True)
        self.editors: dict[str, Any] = {}
        self._algorithm: QgsProcessingAlgorithm | None = None
        self._layer: QgsVectorLayer | None = None
        self._body = QWidget()
        # Each is made once: the form may be rebuilt while layers are being removed, and a new box would keep dead ones.
        self._layer_boxes: dict[str, QgsMapLayerComboBox] = {}
        try:
            self._kept = dict(json.loads(QgsSettings().value(_SETTING, "{}") if remembers else "{}"))
        except (TypeError, ValueError):
            self._kept = {}

    def _key(self, name: str) -> str:
        scan = self._algorithm.name() if self._algorithm else ""
        is_own = name in _OWN_DEFAULTS or (name == "RESAMPLES" and scan in ("spacetime", "watch"))
        return f"{scan}/{name}" if is_own else name

    def _definitions(self) -> list[Any]:
        every = self._algorithm.parameterDefinitions() if self._algorithm else []
        return [each for each in every if each.name() in self._shown]

    def set_algorithm(self, algorithm: QgsProcessingAlgorithm, shown: list[str]) -> None:
        """Offer these of its parameters."""
        for name in self._layer_boxes.keys() & self.editors.keys():
            self._layer_boxes[name].layerChanged.disconnect(self._edited)
            self._layer_boxes[name].setParent(None)
        self._algorithm, self._shown, self.editors = algorithm.create(), shown, {}
        self._body.hide()
        self._body.deleteLater()
        self._body = QWidget()
        grid = QGridLayout(self._body)
        grid.setContentsMargins(0, 0, 0, 0)
        for line, definition in enumerate(self._definitions()):
            editor = self._add_editor(definition, self._kept.get(self._key(definition.name())))
            label = Text(definition.description())
            label.setBuddy(editor)
            editor.setAccessibleName(definition.description())
            editor.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            for part in (label, editor):
                part.setToolTip(definition.help())
            grid.addWidget(label, line, 0)
            grid.addWidget(editor, line, 1)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(1, 1)
        self.layout().addWidget(self._body)
        self._body.setVisible(not self.isCollapsed())
        self._body.setProperty("CollGrpBxHide", self.isCollapsed() or None)  # the box shows those that it hid
        self._retitle()

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        """This runs while layers are being removed. A layer box made at that moment would keep a dead one."""
        self._layer = layer
        self._kept = {key: value for key, value in self._kept.items() if key not in _NOT_REMEMBERED and self._remembers}
        for each in self._definitions():
            if isinstance(editor := self.editors[each.name()], QgsFieldComboBox):
                editor.setLayer(layer)
            if each.name() in _NOT_REMEMBERED or not self._remembers:
                self.set_value(each.name(), each.defaultValue())

    def set_value(self, name: str, value: Any) -> None:
        editor = self.editors[name]
        if isinstance(editor, QgsFieldComboBox):
            editor.setField(value or "")
        elif isinstance(editor, QgsMapLayerComboBox):
            layer = loaded_layer(value)
            editor.setCurrentIndex(0) if layer is None else editor.setLayer(layer)
        elif isinstance(editor, QComboBox):
            editor.setCurrentIndex(max(editor.findData(value), 0))
        elif isinstance(editor, QCheckBox):
            editor.setChecked(bool(value))
        elif isinstance(editor, QLineEdit):
            editor.setText(value or "")
        else:
            editor.setValue(editor.minimum() if value is None else type(editor.minimum())(value))

    def restore(self, values: Mapping[str, Any]) -> None:
        """Show a run's settings. They do not become those that are remembered."""
        remembers, self._remembers = self._remembers, False
        for each in self._definitions():
            self.set_value(each.name(), values.get(each.name(), each.defaultValue()))
        self._remembers = remembers

    def reset(self) -> None:
        self._kept = {}
        if self._remembers:
            QgsSettings().remove(_SETTING)
        if self._algorithm:
            self.set_algorithm(self._algorithm, self._shown)
        self.changed.emit()

    def _add_editor(self, definition: Any, kept: Any) -> QWidget:
        kind = definition.type()
        if kind == "enum":
            editor = narrow(QComboBox())
            if definition.defaultValue() is None:
                editor.addItem(tr("Automatic"), None)
            for position, text in enumerate(definition.options()):
                editor.addItem(text, position)
            signal = editor.currentIndexChanged
        elif kind == "boolean":
            editor = QCheckBox()
            signal = editor.toggled
        elif kind == "string":
            editor = QLineEdit()
            signal = editor.textChanged
        elif kind == "field":
            editor = field_box()
            editor.setLayer(self._layer)
            signal = editor.fieldChanged
        elif kind == "source":
            if definition.name() not in self._layer_boxes:
                self._layer_boxes[definition.name()] = _layer_box()
            editor = self._layer_boxes[definition.name()]
            signal = editor.layerChanged
        else:
            editor = _spin_box(definition)
            signal = editor.valueChanged
        self.editors[definition.name()] = editor
        self.set_value(
            definition.name(), _PANELS.get(definition.name(), definition.defaultValue()) if kept is None else kept
        )
        signal.connect(self._edited)
        return editor

    def values(self) -> dict[str, Any]:
        """The settings that differ from the algorithm's defaults."""
        read = {each.name(): (_read(self.editors[each.name()]), each.defaultValue()) for each in self._definitions()}
        return {name: value for name, (value, default) in read.items() if value is not None and value != default}

    def _changed(self) -> dict[str, Any]:
        """Those that differ from what the panel starts with."""
        own = {name: _read(self.editors[name]) for name in self.editors.keys() & _PANELS.keys()}
        return {name: value for name, value in {**self.values(), **own}.items() if value != _PANELS.get(name)}

    def _edited(self) -> None:
        values = self._changed()
        self._kept.update({self._key(name): values.get(name) for name in self.editors})
        if self._remembers:
            lasting = {key: value for key, value in self._kept.items() if key not in _NOT_REMEMBERED}
            QgsSettings().setValue(_SETTING, json.dumps(lasting))
        self._retitle()
        self.changed.emit()

    def _retitle(self) -> None:
        count = len(self._changed())
        self.setTitle(tr("{title} ({count} changed)").format(title=self._title, count=count) if count else self._title)


def _layer_box() -> QgsMapLayerComboBox:
    box = layer_box("LineLayer", "NoGeometry")
    box.setAllowEmptyLayer(True)
    return box


def _spin_box(definition: Any) -> QWidget:
    whole = definition.dataType() == QgsProcessingParameterNumber.Type.Integer
    editor = QgsSpinBox() if whole else QgsDoubleSpinBox()
    kind, default = int if whole else float, definition.defaultValue()
    if not whole:
        is_ratio = definition.minimum() == 1
        editor.setDecimals(6 if default is None else 2 if is_ratio else 1 if definition.maximum() > 10 else 3)
        editor.setSingleStep(1 if definition.maximum() > 10 and not is_ratio else 0.05)
    editor.setRange(kind(definition.minimum()), kind(min(definition.maximum(), 99_999_999)))
    if default is None:
        editor.setMinimum(-1e-6)
        editor.setClearValue(editor.minimum(), tr("Not set"))
    else:
        editor.setClearValue(kind(default))
    editor.setMinimumWidth(60)
    return editor


def _read(editor: Any) -> Any:
    if isinstance(editor, QgsFieldComboBox):
        return editor.currentField() or None
    if isinstance(editor, QgsMapLayerComboBox):
        return editor.currentLayer().id() if editor.currentLayer() is not None else None
    if isinstance(editor, QComboBox):
        return editor.currentData()
    if isinstance(editor, QLineEdit):
        return editor.text().strip() or None
    if isinstance(editor, QCheckBox):
        return editor.isChecked()
    return editor.value() if editor.value() >= 0 else None
