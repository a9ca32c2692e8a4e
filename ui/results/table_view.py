"""A report's table, in the panel."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QSizePolicy, QTableWidget, QTableWidgetItem

from ...core.reporting.blocks import Table
from ...core.text import tr

_ROWS = 4  # shown without scrolling
_SWATCH = QSize(6, 12)


class TableView(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Clusters"))
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setIconSize(_SWATCH)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setMinimumSectionSize(1)
        self.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        font = self.font()
        font.setPointSizeF(0.9 * font.pointSizeF())
        self.setFont(font)

    def show_table(self, table: Table | None) -> None:
        self.setRowCount(0)
        self.setVisible(table is not None)
        if table is None:
            return
        full, brief = table.full(), table.brief()
        self.setColumnCount(len(brief.header))
        self.setHorizontalHeaderLabels(brief.header)
        self.setRowCount(len(brief.rows))
        for line, (cells, every) in enumerate(zip(brief.rows, full.rows)):
            tip = "<br>".join(escape(f"{title}: {value}") for title, value in zip(full.header[1:], every[1:]))
            for place, cell in enumerate(cells):
                item = QTableWidgetItem(cell)
                item.setToolTip(tip)
                self.setItem(line, place, item)
            if colour := table.colour(line):
                swatch = QPixmap(_SWATCH)
                swatch.fill(QColor(colour))
                self.item(line, 0).setIcon(QIcon(swatch))
        self._fit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """Share out the width, and be as high as the rows. Titles and names give way before figures do."""
        head, count = self.horizontalHeader(), self.columnCount()
        least = [self.sizeHintForColumn(place) for place in range(count)]
        widths = [max(width, head.sectionSizeHint(place)) for place, width in enumerate(least)]
        least[1:2] = [min(each, 11 * self.fontMetrics().averageCharWidth()) for each in least[1:2]]
        room = self.viewport().width()
        for _ in range(sum(widths) - max(room, sum(least))):
            widths[max(range(count), key=lambda place: widths[place] - least[place])] -= 1
        for place, width in enumerate(widths):
            self.setColumnWidth(place, width + max(room - sum(widths), 0) // count)
        bar = self.horizontalScrollBar().sizeHint().height() if sum(widths) > room else 0
        rows = min(self.rowCount(), _ROWS) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(head.sizeHint().height() + rows + bar + 2 * self.frameWidth())
