"""The ways to answer a question, in groups, each with a line on when to use it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QComboBox, QListView, QStyledItemDelegate

from ...core.settings.scanning import Method
from ..widgets import narrow

_GROUP_STARTS = ("circular", "pareto", "combined")  # the classic shapes, the papers' scans, and the others
_CHOSEN = "zonescan/scan"


class _TwoLines(QStyledItemDelegate):
    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.text = option.text and f"{option.text}\u2028    {index.data(Qt.ItemDataRole.ToolTipRole)}"

    def sizeHint(self, option: Any, index: Any) -> QSize:
        size = super().sizeHint(option, index)
        return QSize(size.width(), size.height() + 4 if index.data() else 8)


class MethodList(QComboBox):
    """Its items' data are algorithms' ids. The user's choice is remembered."""

    def __init__(self) -> None:
        super().__init__()
        narrow(self).setView(QListView())
        self.setItemDelegate(_TwoLines(self))
        self.currentIndexChanged.connect(lambda: QgsSettings().setValue(_CHOSEN, self.currentData()))

    def offer(self, methods: Sequence[type[Method]], chosen: str = "") -> None:
        """Without a signal."""
        self.blockSignals(True)
        self.clear()
        for method in methods:
            if method.name in _GROUP_STARTS:
                self.insertSeparator(self.count())
            self.addItem(method.title(), f"zonescan:{method.name}")
            self.setItemData(self.count() - 1, method.help()[0], Qt.ItemDataRole.ToolTipRole)
        self.setMaxVisibleItems(self.count())
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        self.setCurrentIndex(max(self.findData(chosen or QgsSettings().value(_CHOSEN, "-")), 0))
        self.blockSignals(False)
