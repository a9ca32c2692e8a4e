"""The list of scans, in groups, each with a line on when to use it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QComboBox, QListView, QStyledItemDelegate

from ...core.scans import NAMES
from ..widgets import narrow

_GROUP_STARTS = ("circular", "pareto", "combined")  # the classic shapes, the papers' scans, and the others


class _TwoLines(QStyledItemDelegate):
    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.text = option.text and f"{option.text}\u2028    {index.data(Qt.ItemDataRole.ToolTipRole)}"

    def sizeHint(self, option: Any, index: Any) -> QSize:
        size = super().sizeHint(option, index)
        return QSize(size.width(), size.height() + 4 if index.data() else 8)


def scan_list(chosen: str | None) -> QComboBox:
    box = narrow(QComboBox())
    for name in (*NAMES, "sizes"):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"zonescan:{name}")
        if name in _GROUP_STARTS:
            box.insertSeparator(box.count())
        box.addItem(algorithm.displayName(), algorithm.id())
        box.setItemData(box.count() - 1, algorithm.shortDescription(), Qt.ItemDataRole.ToolTipRole)
    box.setView(QListView())
    box.setItemDelegate(_TwoLines(box))
    box.setMaxVisibleItems(box.count())
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
    box.setCurrentIndex(max(box.findData(chosen), 0) if chosen else 0)
    return box
