"""The table of clusters."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QSizePolicy, QTableWidget, QTableWidgetItem

from ...core.options import Direction
from ...core.reporting import palette
from ...core.reporting.record import Record, significant
from ...core.reporting.summary import zone_table
from ...core.text import tr

_COLUMNS = 7  # at most; the others are in the tooltip
_ROWS = 4  # shown without scrolling
_SWATCH = QSize(6, 12)


class ClusterTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__(0, _COLUMNS)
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

    def show_record(self, record: Record | None) -> None:
        self.setRowCount(0)
        self.setVisible(bool(record and record["clusters"]))
        if record is None:
            return
        header, rows = zone_table(record, record["clusters"])
        shown = list(range(_COLUMNS))
        if "time" in record:  # the dates leave room for the side or for the cases
            shown = [0, 2, 3, 4, 6, 7] if record["settings"]["direction"] == Direction.HIGH else [0, 1, 2, 3, 6, 7]
        self.setColumnCount(len(shown))
        self.setHorizontalHeaderLabels([header[place] for place in shown])
        self.setRowCount(len(rows))
        for line, cells in enumerate(rows):
            for place, cell in enumerate(cells[place] for place in shown):
                item = QTableWidgetItem(cell)
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                item.setToolTip("\n".join(f"{title}: {value}" for title, value in zip(header[1:], cells[1:])))
                self.setItem(line, place, item)
            swatch = QPixmap(_SWATCH)
            swatch.fill(QColor(palette.outline_colour(record["clusters"][line]["high"], bool(significant(record)))))
            self.item(line, 0).setIcon(QIcon(swatch))
        self._fit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """Share out the width, and be as high as the rows. Where it is tight, titles give way before figures do."""
        head, count = self.horizontalHeader(), self.columnCount()
        least = [self.sizeHintForColumn(place) for place in range(count)]
        widths = [max(width, head.sectionSizeHint(place)) for place, width in enumerate(least)]
        room = self.viewport().width()
        for _ in range(sum(widths) - max(room, sum(least))):
            widths[max(range(count), key=lambda place: widths[place] - least[place])] -= 1
        for place, width in enumerate(widths):
            self.setColumnWidth(place, width + max(room - sum(widths), 0) // count)
        bar = self.horizontalScrollBar().sizeHint().height() if sum(widths) > room else 0
        rows = min(self.rowCount(), _ROWS) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(head.sizeHint().height() + rows + bar + 2 * self.frameWidth())
