"""The folded settings: a form made from their declarations."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsCollapsibleGroupBox, QgsDoubleSpinBox, QgsFieldComboBox, QgsMapLayerComboBox, QgsSpinBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLineEdit, QVBoxLayout, QWidget

from ...core.settings.setting import Kind, Memory, Setting
from ...core.text import tr
from ..steps import loaded_layer
from ..widgets import Text, field_box, layer_box, narrow

_SETTING = "zonescan/options"


class Options(QgsCollapsibleGroupBox):
    changed = pyqtSignal()

    def __init__(self, title: str, remembers: bool = True) -> None:
        super().__init__(title)
        self._title, self._remembers, self._method = title, remembers, ""
        self._shown: Sequence[Setting] = ()
        self._of_map = set[str]()  # the names of those that belong to one map
        self.setSaveCollapsedState(False)
        self.setScrollOnExpand(False)
        QVBoxLayout(self)
        self.setCollapsed(True)
        self.editors: dict[str, Any] = {}
        self._layer: QgsVectorLayer | None = None
        self._body = QWidget()
        # Each is made once: the form may be rebuilt while layers are being removed, and a new box would keep dead ones.
        self._layer_boxes: dict[str, QgsMapLayerComboBox] = {}
        try:
            self._kept = dict(json.loads(QgsSettings().value(_SETTING, "{}") if remembers else "{}"))
        except (TypeError, ValueError):
            self._kept = {}

    def _key(self, setting: Setting) -> str:
        return f"{self._method}/{setting.name}" if setting.memory is Memory.EACH_METHOD else setting.name

    def offer(self, settings: Sequence[Setting], method: str = "") -> None:
        for name in self._layer_boxes.keys() & self.editors.keys():
            self._layer_boxes[name].layerChanged.disconnect(self._edited)
            self._layer_boxes[name].setParent(None)
        self._method, self._shown, self.editors = method, settings, {}
        self._of_map |= {each.name for each in settings if each.memory is Memory.THIS_MAP}
        self._body.hide()
        self._body.deleteLater()
        self._body = QWidget()
        grid = QGridLayout(self._body)
        grid.setContentsMargins(0, 0, 0, 0)
        for line, setting in enumerate(self._shown):
            editor = self._add_editor(setting, self._kept.get(self._key(setting)))
            label = Text(setting.title())
            label.setBuddy(editor)
            editor.setAccessibleName(setting.title())
            editor.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            for part in (label, editor):
                part.setToolTip(setting.explanation())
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
        self._kept = {key: value for key, value in self._kept.items() if key not in self._of_map and self._remembers}
        for each in self._shown:
            if isinstance(editor := self.editors[each.name], QgsFieldComboBox):
                editor.setLayer(layer)
            if each.memory is Memory.THIS_MAP or not self._remembers:
                self.set_value(each.name, each.default)

    def set_value(self, name: str, value: Any) -> None:
        editor = self.editors[name]
        if isinstance(editor, QgsFieldComboBox):
            editor.setField(value or "")
        elif isinstance(editor, QgsMapLayerComboBox):
            layer = loaded_layer(value)
            editor.setCurrentIndex(0) if layer is None else editor.setLayer(layer)
        elif isinstance(editor, QComboBox):
            editor.setCurrentIndex(max(editor.findData(None if value is None else int(value)), 0))
        elif isinstance(editor, QCheckBox):
            editor.setChecked(bool(value))
        elif isinstance(editor, QLineEdit):
            editor.setText(value or "")
        else:
            editor.setValue(editor.minimum() if value is None else type(editor.minimum())(value))

    def restore(self, values: Mapping[str, Any]) -> None:
        """Show a run's settings. They do not become those that are remembered."""
        remembers, self._remembers = self._remembers, False
        for each in self._shown:
            self.set_value(each.name, values.get(each.name, each.default))
        self._remembers = remembers

    def reset(self) -> None:
        self._kept = {}
        if self._remembers:
            QgsSettings().remove(_SETTING)
        self.offer(self._shown, self._method)
        self.changed.emit()

    def _add_editor(self, setting: Setting, kept: Any) -> QWidget:
        kind = setting.kind
        if setting.choices:
            editor = narrow(QComboBox())
            if setting.default is None:
                editor.addItem(tr("Automatic"), None)
            for position, text in enumerate(setting.titles()):
                editor.addItem(text, position)
            signal = editor.currentIndexChanged
        elif kind is bool:
            editor = QCheckBox()
            signal = editor.toggled
        elif kind is str:
            editor = QLineEdit()
            signal = editor.textChanged
        elif kind is Kind.FIELD:
            editor = field_box()
            editor.setLayer(self._layer)
            signal = editor.fieldChanged
        elif setting.is_layer:
            if setting.name not in self._layer_boxes:
                self._layer_boxes[setting.name] = _layer_box()
            editor = self._layer_boxes[setting.name]
            signal = editor.layerChanged
        else:
            editor = _spin_box(setting)
            signal = editor.valueChanged
        self.editors[setting.name] = editor
        self.set_value(setting.name, _start(setting) if kept is None else kept)
        signal.connect(self._edited)
        return editor

    def values(self) -> dict[str, Any]:
        """The settings that differ from the algorithm's defaults."""
        return self._differing(lambda each: each.default)

    def _differing(self, usual: Callable[[Setting], Any]) -> dict[str, Any]:
        read = ((each, _read(self.editors[each.name])) for each in self._shown)
        return {each.name: value for each, value in read if value is not None and value != usual(each)}

    def _edited(self) -> None:
        values = self._differing(_start)
        self._kept.update({self._key(each): values.get(each.name) for each in self._shown})
        if self._remembers:
            lasting = {key: value for key, value in self._kept.items() if key not in self._of_map}
            QgsSettings().setValue(_SETTING, json.dumps(lasting))
        self._retitle()
        self.changed.emit()

    def _retitle(self) -> None:
        count = len(self._differing(_start))
        self.setTitle(tr("{title} ({count} changed)").format(title=self._title, count=count) if count else self._title)


def _layer_box() -> QgsMapLayerComboBox:
    box = layer_box("LineLayer", "NoGeometry")
    box.setAllowEmptyLayer(True)
    return box


def _start(setting: Setting) -> Any:
    return setting.default if setting.in_panel is None else setting.in_panel


def _spin_box(setting: Setting) -> QWidget:
    editor = QgsSpinBox() if setting.is_whole else QgsDoubleSpinBox()
    kind, default = int if setting.is_whole else float, setting.default
    if not setting.is_whole:
        is_ratio = setting.low == 1
        editor.setDecimals(6 if default is None else 2 if is_ratio else 1 if setting.high > 10 else 3)
        editor.setSingleStep(1 if setting.high > 10 and not is_ratio else 0.05)
    editor.setRange(kind(max(setting.low, 0)), kind(min(setting.high, 99_999_999)))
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
