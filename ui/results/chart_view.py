"""A chart in the panel. matplotlib draws it on another thread; what moves is painted over that picture."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QPointF, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPalette, QPen
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...core.reporting.record import Record
from ...core.text import tr

_DPI = 96
_HEIGHT = 205
_GAP = 0.002  # the least distance between two breaks

painter_thread = ThreadPoolExecutor(1, "zonescan-charts")  # it starts with the first chart


class Picture(NamedTuple):
    image: QImage
    to_pixels: Any  # (x scale, x offset, y scale, y offset), in the widget's units
    caption: str


def _draw(name: str, record: Record, options: dict[str, Any], size: tuple[int, int], ratio: float, ink: str) -> Picture:
    from ...core.reporting import charts

    chart, caption = charts.charts_of(record)[name]
    figure = charts.draw(partial(chart, **options), record, (size[0] / _DPI, size[1] / _DPI), _DPI * ratio, ink)
    pixels = figure.canvas.buffer_rgba()
    image = QImage(bytes(pixels), pixels.shape[1], pixels.shape[0], QImage.Format.Format_RGBA8888).copy()
    image.setDevicePixelRatio(ratio)
    (x0, y0), (x1, y1) = figure.axes[0].transData.transform([(0, 0), (1, 1)]) / ratio
    return Picture(image, (x1 - x0, x0, y0 - y1, size[1] - y0), caption)


class ChartView(QWidget):
    captioned = pyqtSignal(str)
    _drawn = pyqtSignal(object)

    def __init__(self, name: str, title: str) -> None:
        super().__init__()
        self.name = name
        self.record: Record | None = None
        self.picture: Picture | None = None
        self._future: Future[Picture] | None = None
        self._timer = QTimer(self, singleShot=True, interval=30, timeout=self._request)
        self._label = QLabel(self)
        self._label.hide()
        self._drawn.connect(self._receive)
        self.setFixedHeight(_HEIGHT)
        self.setAccessibleName(title)

    def show_record(self, record: Record | None) -> None:
        self.record, self.picture, self._future = record, None, None
        self.redraw()

    def options(self) -> dict[str, Any]:
        return {}

    def redraw(self) -> None:
        self._timer.start()
        self.update()

    def showEvent(self, event: Any) -> None:
        self.redraw()

    def resizeEvent(self, event: Any) -> None:
        self.redraw()

    def changeEvent(self, event: Any) -> None:
        if event.type() in (event.Type.PaletteChange, event.Type.StyleChange):
            self.redraw()

    def ink(self) -> QColor:
        """The colour of text. Themes are style sheets, which reach a label's palette but not ours."""
        self._label.ensurePolished()
        return self._label.palette().color(QPalette.ColorGroup.Active, QPalette.ColorRole.WindowText)

    def _request(self) -> None:
        if self.record is not None and self.isVisible():
            if self._future:
                self._future.cancel()
            size = max(self.width(), 120), self.height()
            self._future = painter_thread.submit(
                _draw, self.name, self.record, self.options(), size, self.devicePixelRatioF(), self.ink().name()
            )
            self._future.add_done_callback(self._pass_on)

    def _pass_on(self, future: Future[Picture]) -> None:
        if future is self._future:
            self._drawn.emit(future)

    def _receive(self, future: Future[Picture]) -> None:
        if future is not self._future or future.cancelled():
            return
        try:
            self.picture = future.result()
        except ImportError:
            self.captioned.emit(tr("Charts need the Python library matplotlib, which this QGIS lacks."))
        else:
            self.captioned.emit(self.picture.caption)
            self.update()

    def place(self, x: float, y: float) -> QPointF:
        """Where a point of the data is drawn."""
        x_scale, x_offset, y_scale, y_offset = self.picture.to_pixels if self.picture else (0, 0, 0, 0)
        return QPointF(x * x_scale + x_offset, y * y_scale + y_offset)

    def paintEvent(self, event: Any) -> None:
        if self.picture:
            painter = QPainter(self)
            painter.drawImage(0, 0, self.picture.image)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.overlay(painter)
            if self.hasFocus():
                painter.setPen(QPen(self.palette().color(QPalette.ColorRole.Highlight), 1, Qt.PenStyle.DotLine))
                painter.drawRect(self.rect().adjusted(1, 1, -1, -1))
            painter.end()

    def overlay(self, painter: QPainter) -> None:
        """Paint what the user can move."""

    def mouseMoveEvent(self, event: Any) -> None:
        if self.picture and event.buttons() & Qt.MouseButton.LeftButton:
            self.point_at(QPointF(event.pos()), False)

    def mousePressEvent(self, event: Any) -> None:
        if self.picture and event.button() == Qt.MouseButton.LeftButton:
            self.point_at(QPointF(event.pos()), True)

    def point_at(self, position: QPointF, pressed: bool) -> None:
        """The user pressed here, or dragged to here."""


class TimeChart(ChartView):
    """One cluster's cases, period by period."""

    def __init__(self) -> None:
        super().__init__("time", tr("Over time"))
        self.index = 0

    def options(self) -> dict[str, Any]:
        return {"index": self.index}


class FrontChart(ChartView):
    """The front. A click, a drag or the arrow keys choose one of its zones."""

    chosen = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__("front", tr("Pareto front"))
        self.index = 0
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def points(self) -> list[QPointF]:
        return [self.place(zone["llr"], zone["regularity"]) for zone in (self.record["front"] if self.record else [])]

    def choose(self, index: int) -> None:
        if self.record and self.record["front"]:
            self.index = min(max(index, 0), len(self.record["front"]) - 1)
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
        super().__init__("intensity", tr("Outer bounds"))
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
            painter.drawLine(foot, QPointF(foot.x(), 46))
            painter.drawEllipse(QPointF(foot.x(), 43), 3, 3)


def with_break(breaks: Sequence[float], index: int, value: float) -> tuple[float, ...]:
    """Move one break, but not past its neighbours."""
    edges = [0.0, *breaks, 1.0]
    return (
        *breaks[:index],
        round(min(max(value, edges[index] + _GAP), edges[index + 2] - _GAP), 3),
        *breaks[index + 1 :],
    )
