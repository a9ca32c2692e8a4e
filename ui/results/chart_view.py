"""A chart in the panel. What moves is painted over its picture."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPalette, QPen, QTransform
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...core.reporting.blocks import Figure
from ...core.results.zones import Zone
from ..painting import picture

_HEIGHT = 190
_SOON_MS = 30
_GAP = 0.002  # the least distance between two breaks


class ChartView(QWidget):
    captioned = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.figure: Figure | None = None
        self.picture: QImage | None = None
        self._to_pixels = QTransform()
        self._label = QLabel(self)
        self._label.hide()
        self._soon = QTimer(self)  # a new result shows and resizes a chart several times over
        self._soon.setSingleShot(True)
        self._soon.setInterval(_SOON_MS)
        self._soon.timeout.connect(self.redraw)
        self.setFixedHeight(_HEIGHT)

    def show_figure(self, figure: Figure | None) -> None:
        self.figure = figure
        self.setAccessibleName(figure.title if figure else "")
        self.redraw()

    def options(self) -> dict[str, Any]:
        return {}

    def redraw(self) -> None:
        self.picture = None
        if self.figure is not None and self.isVisible():
            chart = self.figure.draw(**self.options())
            size = max(self.width(), 120), self.height()
            self.picture, self._to_pixels = picture(chart, size, self.devicePixelRatioF(), self.ink().name())
            self.captioned.emit(chart.caption)
        self.update()

    def showEvent(self, event: Any) -> None:
        self._soon.start()

    def resizeEvent(self, event: Any) -> None:
        self._soon.start()

    def changeEvent(self, event: Any) -> None:
        if event.type() in (event.Type.PaletteChange, event.Type.StyleChange):
            self.redraw()

    def ink(self) -> QColor:
        """The colour of text. Themes are style sheets, which reach a label's palette but not ours."""
        self._label.ensurePolished()
        return self._label.palette().color(QPalette.ColorGroup.Active, QPalette.ColorRole.WindowText)

    def place(self, x: float, y: float) -> QPointF:
        """Where a point of the data is drawn."""
        return self._to_pixels.map(QPointF(x, y))

    def paintEvent(self, event: Any) -> None:
        if self.picture is not None:
            painter = QPainter(self)
            painter.drawImage(QRectF(0, 0, max(self.width(), 120), self.height()), self.picture)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.overlay(painter)
            if self.hasFocus():
                painter.setPen(QPen(self.palette().color(QPalette.ColorRole.Highlight), 1, Qt.PenStyle.DotLine))
                painter.drawRect(self.rect().adjusted(1, 1, -1, -1))
            painter.end()

    def overlay(self, painter: QPainter) -> None:
        """Paint what the user can move."""

    def mouseMoveEvent(self, event: Any) -> None:
        if self.picture is not None and event.buttons() & Qt.MouseButton.LeftButton:
            self.point_at(QPointF(event.pos()), False)

    def mousePressEvent(self, event: Any) -> None:
        if self.picture is not None and event.button() == Qt.MouseButton.LeftButton:
            self.point_at(QPointF(event.pos()), True)

    def point_at(self, position: QPointF, pressed: bool) -> None:
        """The user pressed here, or dragged to here."""


class FrontChart(ChartView):
    """The front. A click, a drag or the arrow keys choose one of its zones."""

    chosen = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.index, self.zones = 0, list[Zone]()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def points(self) -> list[QPointF]:
        """A zone whose count is hidden lies out of sight."""
        return [self.place(-1e6 if math.isnan(zone.llr) else zone.llr, zone.regularity or 0.0) for zone in self.zones]

    def choose(self, index: int) -> None:
        if self.zones:
            self.index = min(max(index, 0), len(self.zones) - 1)
            self.update()
            self.chosen.emit(self.index)

    def point_at(self, position: QPointF, pressed: bool) -> None:
        gaps = [QPointF.dotProduct(point - position, point - position) for point in self.points()]
        if gaps and (pressed or gaps.index(min(gaps)) != self.index):
            self.choose(gaps.index(min(gaps)))

    def keyPressEvent(self, event: Any) -> None:
        key, far = Qt.Key, 10**9  # the front runs from the strongest zone, at the lower right, to the most regular
        steps = {
            key.Key_Left: 1,
            key.Key_Up: 1,
            key.Key_Right: -1,
            key.Key_Down: -1,
            key.Key_PageUp: 10,
            key.Key_PageDown: -10,
            key.Key_Home: far,
            key.Key_End: -far,
        }
        if event.key() in steps:
            self.choose(self.index + steps[event.key()])
        else:
            super().keyPressEvent(event)

    def overlay(self, painter: QPainter) -> None:
        painter.setPen(QPen(self.ink(), 2))
        for point in self.points()[self.index : self.index + 1]:
            painter.drawEllipse(point, 8, 8)


class IntensityChart(ChartView):
    """The intensity function, with the map's quantile breaks as lines to drag."""

    moved = pyqtSignal(int, float)

    def __init__(self) -> None:
        super().__init__()
        self.breaks: Sequence[float] = ()
        self._held = 0
        self.setCursor(Qt.CursorShape.SplitHCursor)

    def options(self) -> dict[str, Any]:
        return {"breaks": self.breaks}

    def point_at(self, position: QPointF, pressed: bool) -> None:
        left, right = self.place(0, 0).x(), self.place(1, 0).x()
        q = (position.x() - left) / (right - left)
        if pressed:
            self._held = min(range(len(self.breaks)), key=lambda index: abs(self.breaks[index] - q))
        else:
            self.moved.emit(self._held, round(q, 3))

    def overlay(self, painter: QPainter) -> None:
        painter.setPen(QPen(self.ink(), 1))
        for q in self.breaks:
            foot = self.place(q, 0)
            painter.drawLine(foot, QPointF(foot.x(), 26))
            painter.drawEllipse(QPointF(foot.x(), 23), 3, 3)


def with_break(breaks: Sequence[float], index: int, value: float) -> tuple[float, ...]:
    """Move one break, but not past its neighbours."""
    edges = [0.0, *breaks, 1.0]
    return (
        *breaks[:index],
        round(min(max(value, edges[index] + _GAP), edges[index + 2] - _GAP), 3),
        *breaks[index + 1 :],
    )
