"""The folded settings: a form made from the chosen algorithm's own parameter definitions."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import (
    QgsMapLayerProxyModel,
    QgsProcessingAlgorithm,
    QgsProcessingParameterNumber,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsCollapsibleGroupBox, QgsDoubleSpinBox, QgsFieldComboBox, QgsMapLayerComboBox, QgsSpinBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QVBoxLayout, QWidget

from ..core.text import tr
from .widgets import Text, narrow

_MAIN = ("INPUT", "CASES", "POPULATION", "EXPECTED", "ID_FIELD")
_OWN_DEFAULTS = ("MAX_REGIONS", "PENALTY", "REGULARITY")  # these are remembered for each scan, the others for all
# These belong to one map.
_NOT_REMEMBERED = ("X_FIELD", "Y_FIELD", "LINKS", "LINKS_MODE", "TOLERANCE", "DECIMAL", "VARIATION", "MAX_RADIUS")
_SETTING = "zonescan/options"


class Options(QgsCollapsibleGroupBox):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(tr("More settings"))
        self.setObjectName("zonescanOptions")
        self.setSaveCollapsedState(False)
        self.setScrollOnExpand(False)
        QVBoxLayout(self)
        self.setCollapsed(True)
        self.editors: dict[str, Any] = {}
        self._algorithm: QgsProcessingAlgorithm | None = None
        self._layer: QgsVectorLayer | None = None
        self._body = QWidget()
        try:
            self._kept = dict(json.loads(QgsSettings().value(_SETTING, "{}")))
        except (TypeError, ValueError):
            self._kept = {}

    def _key(self, name: str) -> str:
        return f"{self._algorithm.name()}/{name}" if self._algorithm and name in _OWN_DEFAULTS else name

    def _definitions(self) -> list[Any]:
        every = self._algorithm.parameterDefinitions() if self._algorithm else []
        return [each for each in every if not each.isDestination() and each.name() not in _MAIN]

    def set_algorithm(self, algorithm: QgsProcessingAlgorithm) -> None:
        self._algorithm, self.editors = algorithm.create(), {}
        self._body.hide()
        self._body.deleteLater()
        self._body = QWidget()
        grid = QGridLayout(self._body)
        grid.setContentsMargins(0, 0, 0, 0)
        for line, definition in enumerate(self._definitions()):
            editor = self.editors[definition.name()] = self._editor(
                definition, self._kept.get(self._key(definition.name()))
            )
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
        for name, editor in self.editors.items():
            if isinstance(editor, QgsFieldComboBox):
                editor.setLayer(layer)
            if name in _NOT_REMEMBERED:
                editor.setCurrentIndex(0) if isinstance(editor, QComboBox) else editor.clear()

    def reset(self) -> None:
        self._kept = {}
        QgsSettings().remove(_SETTING)
        if self._algorithm:
            self.set_algorithm(self._algorithm)
        self.changed.emit()

    def _editor(self, definition: Any, kept: Any) -> QWidget:
        kind, value = definition.type(), definition.defaultValue() if kept is None else kept
        if kind == "enum":
            editor = narrow(QComboBox())
            editor.addItems(definition.options())
            editor.setCurrentIndex(value)
            signal = editor.currentIndexChanged
        elif kind == "boolean":
            editor = QCheckBox()
            editor.setChecked(value)
            signal = editor.toggled
        elif kind == "field":
            editor = narrow(QgsFieldComboBox())
            editor.setAllowEmptyFieldName(True)
            editor.setLayer(self._layer)
            editor.setField(value or "")
            signal = editor.fieldChanged
        elif kind == "source":
            editor = narrow(QgsMapLayerComboBox())
            editor.setFilters(QgsMapLayerProxyModel.Filter.LineLayer | QgsMapLayerProxyModel.Filter.NoGeometry)
            editor.setAllowEmptyLayer(True)
            editor.setCurrentIndex(
                next((at for at in range(editor.count()) if editor.layer(at) and editor.layer(at).id() == value), 0)
            )
            signal = editor.layerChanged
        else:
            editor = _spin_box(definition, value)
            signal = editor.valueChanged
        signal.connect(self._edited)
        return editor

    def values(self) -> dict[str, Any]:
        """The settings that differ from the algorithm's defaults."""
        read = {each.name(): (_read(self.editors[each.name()]), each.defaultValue()) for each in self._definitions()}
        return {name: value for name, (value, default) in read.items() if value is not None and value != default}

    def _edited(self) -> None:
        values = self.values()
        self._kept.update({self._key(name): values.get(name) for name in self.editors})
        QgsSettings().setValue(
            _SETTING, json.dumps({key: value for key, value in self._kept.items() if key not in _NOT_REMEMBERED})
        )
        self._retitle()
        self.changed.emit()

    def _retitle(self) -> None:
        count = len(self.values())
        self.setTitle(tr("More settings ({count} changed)").format(count=count) if count else tr("More settings"))


def _spin_box(definition: Any, value: float | None) -> QWidget:
    whole = definition.dataType() == QgsProcessingParameterNumber.Type.Integer
    editor = QgsSpinBox() if whole else QgsDoubleSpinBox()
    kind, default = int if whole else float, definition.defaultValue()
    if not whole:
        editor.setDecimals(6 if default is None else 1 if definition.maximum() > 10 else 3)
        editor.setSingleStep(1 if definition.maximum() > 10 else 0.05)
    editor.setRange(kind(definition.minimum()), kind(min(definition.maximum(), 99_999_999)))
    if default is None:
        editor.setMinimum(-1e-6)
        editor.setClearValue(editor.minimum(), tr("Automatic"))
    else:
        editor.setClearValue(kind(default))
    editor.setValue(editor.minimum() if value is None else kind(value))
    editor.setMinimumWidth(60)
    return editor


def _read(editor: Any) -> Any:
    if isinstance(editor, QgsFieldComboBox):
        return editor.currentField() or None
    if isinstance(editor, QgsMapLayerComboBox):
        return editor.currentLayer().id() if editor.currentLayer() is not None else None
    if isinstance(editor, QComboBox):
        return editor.currentIndex()
    if isinstance(editor, QCheckBox):
        return editor.isChecked()
    return editor.value() if editor.value() >= 0 else None
