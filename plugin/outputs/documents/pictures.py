"""Layers as a picture with a scale bar, on any thread."""

from __future__ import annotations

import base64
import cmath
import math
from contextlib import suppress

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsLabelingEngineSettings,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ....core.text import amount, tr

_MARGIN = 0.04  # room for the labels
_FOOT = 0.035  # of the width, for the scale bar
_COMPACT = 0.8  # the mean length of the regions' directions from the axis, on a map that one projection can hold


def frame(layer: QgsVectorLayer) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """A CRS to show a layer in, and its extent there. Degrees would stretch the map, and no scale bar would be true."""
    crs, extent = layer.crs(), QgsRectangle(layer.extent())
    if crs.isValid() and crs.isGeographic() and extent.yMaximum() <= 90:
        boxes = [feature.geometry().boundingBox() for feature in layer.getFeatures() if feature.hasGeometry()]
        boxes = [box for box in boxes if box.width() < 180]
        middle = sum(cmath.rect(1, math.radians(box.center().x())) for box in boxes) / max(len(boxes), 1)
        if abs(middle) > _COMPACT:
            centre = f"+lat_0={extent.center().y():.2f} +lon_0={math.degrees(cmath.phase(middle)):.2f}"
            local = QgsCoordinateReferenceSystem.fromProj(f"+proj=laea {centre} +datum=WGS84 +units=m")
            transform = QgsCoordinateTransform(crs, local, QgsCoordinateTransformContext())
            with suppress(QgsCsException):
                corners = [
                    transform.transform(x, y)
                    for box in boxes
                    for x, y in ((box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum()))
                ]
                xs, ys = [corner.x() for corner in corners], [corner.y() for corner in corners]
                crs, extent = local, QgsRectangle(min(xs), min(ys), max(xs), max(ys))
    extent.grow(_MARGIN * max(extent.width(), extent.height()) or 1.0)
    return crs, extent


def render_map(layers: list[QgsVectorLayer], width: int = 1500) -> QImage:
    """Draw layers, the top one first, over the extent of the last."""
    crs, extent = frame(layers[-1])
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(crs)
    settings.setOutputSize(QSize(width, int(width * min(max(extent.height() / extent.width(), 0.3), 0.7))))
    settings.setOutputDpi(width / 7.5)
    settings.setExtent(extent)
    labels = settings.labelingEngineSettings()
    labels.setFlag(QgsLabelingEngineSettings.Flag.UsePartialCandidates, False)  # "12" cut by the edge would read as "1"
    settings.setLabelingEngineSettings(labels)
    image = QImage(settings.outputSize() + QSize(0, int(_FOOT * width)), QImage.Format.Format_ARGB32_Premultiplied)
    image.setDotsPerMeterX(round(settings.outputDpi() / 0.0254))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    image.fill(QColor("white"))
    painter = QPainter(image)
    painter.save()
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.restore()
    if settings.destinationCrs().isValid():  # else its units mean nothing
        _scale_bar(painter, settings)
    painter.end()
    return image


def as_png(image: QImage) -> str:
    """In base 64."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")
    return base64.b64encode(bytes(buffer.data())).decode()


def scale_bar_length(crs: QgsCoordinateReferenceSystem, extent: QgsRectangle) -> tuple[float, str]:
    """A round length of about a fifth of the map's width, at its middle: (its share of the width, its text)."""
    across, middle, step = extent.width(), extent.center(), extent.width() / 100
    text = tr("{length} map units")
    if crs.isValid():
        ground = QgsDistanceArea()
        ground.setSourceCrs(crs, QgsCoordinateTransformContext())
        ground.setEllipsoid(crs.ellipsoidAcronym() or "WGS84")
        with suppress(QgsCsException):
            metres = 100 * ground.measureLine(middle, QgsPointXY(middle.x() + step, middle.y()))
            if ground.willUseEllipsoid() and 0 < metres < math.inf:
                across, text = (metres / 1000, "{length} km") if metres >= 4000 else (metres, "{length} m")
    power = 10 ** math.floor(math.log10(across / 4))
    length = power * max(each for each in (1, 2, 5) if each * power <= across / 4 * (1 + 1e-9))
    return length / across, text.format(length=amount(length) if length >= 1 else f"{length:g}")


def _scale_bar(painter: QPainter, settings: QgsMapSettings) -> None:
    share, text = scale_bar_length(settings.destinationCrs(), settings.visibleExtent())
    width, top = settings.outputSize().width(), settings.outputSize().height()
    foot = _FOOT * width
    painter.fillRect(QRectF(foot, top + 0.42 * foot, share * width, 0.12 * foot), QColor("#222222"))
    font = painter.font()
    font.setPixelSize(int(0.45 * foot))
    painter.setFont(font)
    painter.setPen(QColor("#222222"))
    painter.drawText(QRectF(1.3 * foot + share * width, top, width / 2, foot), Qt.AlignmentFlag.AlignVCenter, text)
