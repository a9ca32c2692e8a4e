"""Small widgets that fit a narrow dock."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QPushButton, QSizePolicy, QVBoxLayout, QWidget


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


def button(text: str, action: Callable[[], Any], main: bool = False) -> QPushButton:
    made = QPushButton(text)
    if main:
        made.setStyleSheet("QPushButton { font-weight: bold; }")
    made.setAutoDefault(True)  # so that Enter presses it, as Space does
    made.clicked.connect(lambda: action())
    return made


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
