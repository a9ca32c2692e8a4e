"""Drawing a chart with Qt alone, on any thread: not every QGIS has matplotlib."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QPolygonF, QTransform

if TYPE_CHECKING:
    from ..core.reporting.charts import Chart, Mark

_LETTER, _LINE = 11, 14  # pixels
_MOST_TICKS = 8
_ALIGN = Qt.AlignmentFlag
_SAMPLES = {"bars": [(0, -4), (14, 4)], "area": [(0, -4), (14, -4), (14, 4), (0, 4)], "line": [(0, 0), (14, 0)]}
_SAMPLES["dashes"] = _SAMPLES["line"]


def picture(chart: Chart, size: tuple[float, float], ratio: float, ink: str = "#222222") -> tuple[QImage, QTransform]:
    """On a clear background, with `ratio` dots a pixel; and what takes the data to its pixels."""
    image = QImage(round(size[0] * ratio), round(size[1] * ratio), QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(0)
    painter = QPainter(image)
    painter.scale(ratio, ratio)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    font = painter.font()
    font.setPixelSize(_LETTER)
    painter.setFont(font)
    place = QTransform()
    if chart.marks:
        box = _axes(painter, chart, QRectF(0, 0, *size).adjusted(0, _legend(painter, chart, size[0], ink), 0, 0), ink)
        place = _transform(chart, box)
        painter.setClipRect(box.adjusted(-3, -3, 3, 0))
        for mark in chart.marks:
            _draw(painter, mark, [place.map(QPointF(float(x), float(y))) for x, y in mark.points], ink)
    painter.end()
    return image, place


def _transform(chart: Chart, box: QRectF) -> QTransform:
    across, up = box.width() / (chart.x.high - chart.x.low), box.height() / (chart.y.high - chart.y.low)
    return QTransform(across, 0, 0, -up, box.left() - across * chart.x.low, box.bottom() + up * chart.y.low)


def _legend(painter: QPainter, chart: Chart, width: float, ink: str) -> float:
    """Along the top. Its height is returned."""
    x, y = 0.0, _LINE / 2
    for label, mark in {each.label: each for each in chart.marks if len(each.points) and each.kind != "text"}.items():
        if label:
            length = painter.fontMetrics().horizontalAdvance(label) + 28
            x, y = (0.0, y + _LINE) if x and x + length > width else (x, y)
            sample = [QPointF(x + dx, y + dy) for dx, dy in _SAMPLES.get(mark.kind, [(7, 0)])]
            _draw(painter, mark._replace(opacity=mark.opacity if mark.kind == "area" else 1), sample, ink)
            painter.setPen(QColor(ink))
            painter.drawText(QRectF(x + 18, y - _LINE / 2, length, _LINE), _ALIGN.AlignVCenter, label)
            x += length
    return y + _LINE


def _axes(painter: QPainter, chart: Chart, whole: QRectF, ink: str) -> QRectF:
    """The box that is left for the data is returned."""
    measure, x, y = painter.fontMetrics(), chart.x, chart.y
    side = min(max(measure.horizontalAdvance(text) for _, text in y.ticks) + 1, int(0.45 * whole.width()))
    box = whole.adjusted(side + 6 + (_LINE + 2 if y.title else 0), 0, -8, -4 - _LINE * (2 if x.title else 1))
    place = _transform(chart, box)
    painter.setPen(QPen(QColor(ink), 0.7))
    painter.drawPolyline(QPolygonF([box.topLeft(), box.bottomLeft(), box.bottomRight()]))
    for value, text in y.ticks:
        at = place.map(QPointF(x.low, value))
        painter.drawLine(at, at - QPointF(3, 0))
        text = measure.elidedText(text, Qt.TextElideMode.ElideRight, side)
        painter.drawText(
            QRectF(at.x() - side - 5, at.y() - _LINE, side, 2 * _LINE), _ALIGN.AlignRight | _ALIGN.AlignVCenter, text
        )
    free, widest = 0.0, max(measure.horizontalAdvance(text) for _, text in x.ticks) + 14
    step = math.ceil(len(x.ticks) * widest / box.width()) if len(x.ticks) > _MOST_TICKS else 1
    for value, text in x.ticks[step // 2 :: step]:
        at, half = place.map(QPointF(value, y.low)), measure.horizontalAdvance(text) / 2 + 1
        if free <= at.x() - half and at.x() + half <= whole.right():
            painter.drawLine(at, at + QPointF(0, 3))
            painter.drawText(QRectF(at.x() - half, at.y() + 3, 2 * half, _LINE), _ALIGN.AlignCenter, text)
            free = at.x() + half + 4
    painter.drawText(QRectF(box.left(), whole.bottom() - _LINE, box.width(), _LINE), _ALIGN.AlignCenter, x.title)
    _upright(painter, QPointF(_LETTER, box.center().y() + measure.horizontalAdvance(y.title) / 2), y.title)
    return box


def _upright(painter: QPainter, start: QPointF, text: str) -> None:
    painter.save()
    painter.translate(start)
    painter.rotate(-90)
    painter.drawText(QPointF(0, 0), text)
    painter.restore()


def _draw(painter: QPainter, mark: Mark, points: list[Any], ink: str) -> None:
    colour, radius = QColor(mark.colour or ink), 2.4 * mark.size
    colour.setAlphaF(float(mark.opacity))
    is_drawn = mark.kind in ("line", "dashes", "rings", "text")
    style = Qt.PenStyle.DashLine if mark.kind == "dashes" else Qt.PenStyle.SolidLine if is_drawn else Qt.PenStyle.NoPen
    painter.setPen(QPen(colour, 1.2 * mark.size, style))
    painter.setBrush(QColor(0, 0, 0, 0) if is_drawn else colour)
    if mark.kind in ("line", "dashes"):
        painter.drawPolyline(QPolygonF(points))
    elif mark.kind == "area":
        painter.drawPolygon(QPolygonF(points))
    elif mark.kind == "bars":
        for corners in zip(points[::2], points[1::2]):
            painter.drawRect(QRectF(*corners))
    for point in points:
        if mark.kind in ("dots", "rings"):
            painter.drawEllipse(point, radius, radius)
        elif mark.kind == "text":
            _upright(painter, point + QPointF(_LETTER, -3), mark.label)
        elif mark.kind in ("triangles", "star"):
            reaches = [radius, radius / 2.4] * 5 if mark.kind == "star" else [-1.2 * radius] * 3
            turns = (2 * math.pi * at / len(reaches) for at in range(len(reaches)))
            tips = (point + reach * QPointF(math.sin(turn), -math.cos(turn)) for reach, turn in zip(reaches, turns))
            painter.drawPolygon(QPolygonF(list(tips)))
