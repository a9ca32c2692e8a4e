"""Small widgets that fit a narrow dock."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import reduce
from operator import or_
from typing import Any

from qgis.core import Qgis, QgsMapLayerProxyModel
from qgis.gui import QgsCollapsibleGroupBox, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)


class Text(QLabel):
    """Plain text that wraps, and takes no room while it is empty. Users' text is never read as markup."""

    def __init__(self, text: str = "", alert: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)
        if alert:
            self.setStyleSheet(f"QLabel {{ border: none; border-left: 3px solid {alert}; padding-left: 3px; }}")
        self.say(text)

    def say(self, text: str) -> None:
        self.setText(text)
        if self.parent() is not None or not text:
            self.setVisible(bool(text))


PROBLEM, WARNING = "#d55e00", "#e69f00"


def narrow(combo: Any) -> Any:
    """Let a combo box be narrower than its longest item."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    return combo


def field_box() -> QgsFieldComboBox:
    box = narrow(QgsFieldComboBox())
    box.setAllowEmptyFieldName(True)
    return box


def layer_box(*kinds: str) -> QgsMapLayerComboBox:
    """For layers of these kinds, as QGIS names them."""
    box, filters = narrow(QgsMapLayerComboBox()), getattr(Qgis, "LayerFilter", None) or QgsMapLayerProxyModel.Filter
    wanted = reduce(or_, (getattr(filters, kind) for kind in kinds))
    box.setFilters(Qgis.LayerFilters(wanted) if hasattr(Qgis, "LayerFilters") else wanted)  # since QGIS 3.34
    return box


def folded(title: str, *parts: QWidget) -> QgsCollapsibleGroupBox:
    box = QgsCollapsibleGroupBox(title)
    box.setSaveCollapsedState(False)
    box.setScrollOnExpand(False)
    column(column(*parts), inside=box).layout().setContentsMargins(4, 4, 4, 4)
    box.setCollapsed(True)
    return box


class Form(QWidget):
    """Labelled rows that can be hidden. Labels are as wide in every form, so that stacked ones line up."""

    def __init__(self) -> None:
        super().__init__()
        self.labels: dict[QWidget, QLabel] = {}
        QGridLayout(self).setContentsMargins(0, 0, 0, 0)
        self.layout().setColumnStretch(1, 1)

    def add(self, title: str, widget: Any, tip: str = "") -> Any:
        label, line = Text(title), self.layout().rowCount()
        label.setFixedWidth(12 * self.fontMetrics().averageCharWidth())
        label.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        self.labels[widget] = label
        widget.setAccessibleName(title)
        widget.setToolTip(tip)
        self.layout().addWidget(label, line, 0)
        self.layout().addWidget(widget, line, 1)
        return widget

    def reveal(self, widget: QWidget, shown: bool) -> None:
        widget.setVisible(shown)
        self.labels[widget].setVisible(shown)

    def drop(self, widget: QWidget) -> None:
        for part in (self.labels.pop(widget), widget):
            part.hide()
            part.deleteLater()


def fill(box: QComboBox, items: Iterable[tuple[str, Any]], chosen: Any = None) -> None:
    """Replace a list's (text, value) items, without a signal."""
    box.blockSignals(True)
    box.clear()
    for text, value in items:
        box.addItem(text, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    box.blockSignals(False)


def button(text: str, action: Callable[[], Any], main: bool = False) -> QPushButton:
    made = QPushButton(text)
    if main:
        made.setStyleSheet("QPushButton { font-weight: bold; }")
    made.setAutoDefault(True)  # so that Enter presses it, as Space does
    made.clicked.connect(lambda: action())
    return made


class Buttons(QWidget):
    """A column of them that changes, and takes no room while it is empty. Their titles are plain text."""

    def __init__(self) -> None:
        super().__init__()
        self.buttons: list[QPushButton] = []
        column(inside=self)
        self.hide()

    def offer(self, actions: Iterable[tuple[str, Callable[[], Any]]]) -> None:
        for old in self.buttons:
            self.layout().removeWidget(old)
            old.hide()
            old.deleteLater()
        self.buttons = [button(title.replace("&", "&&"), action) for title, action in actions]
        for each in self.buttons:
            each.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            self.layout().addWidget(each)
        self.setVisible(bool(self.buttons))


def _stack(kind: Any, parts: tuple[QWidget, ...], box: QWidget) -> QWidget:
    layout = kind(box)
    layout.setContentsMargins(0, 0, 0, 0)
    for part in parts:
        layout.addWidget(part)
    return box


def row(*parts: QWidget) -> QWidget:
    return _stack(QHBoxLayout, parts, QWidget())


def column(*parts: QWidget, inside: QWidget | None = None) -> QWidget:
    return _stack(QVBoxLayout, parts, QWidget() if inside is None else inside)
