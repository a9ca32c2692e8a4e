"""Outlines' symbols and labels."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, qGray

from ....core.reporting.sheets import Outline, Outlines

_PAD = "\N{NO-BREAK SPACE}"
_DARK = 140  # of a badge's grey: below this, its text is white
# The point that lies deepest in the outline, of whichever part.
_MIDDLE = "pole_of_inaccessibility($geometry, (bounds_width($geometry) + bounds_height($geometry)) / 2000)"


def outline_symbol(colour: str, width: float, dashed: bool = False, fill: str = "") -> QgsSymbol:
    line = {"outline_color": colour, "outline_width": str(width), "outline_style": "dash" if dashed else "solid"}
    return QgsFillSymbol.createSimple(
        {"style": "solid" if fill else "no", "color": fill or "0,0,0,0", "joinstyle": "round", **line}
    )


def outline_renderer(style: Outlines) -> QgsCategorizedSymbolRenderer:
    categories = [
        QgsRendererCategory(each.rank, outline_symbol(each.colour, each.width, each.is_dashed, each.fill), each.legend)
        for each in style.outlines
    ]
    return QgsCategorizedSymbolRenderer("rank", categories)


def label_outlines(layer: QgsVectorLayer, style: Outlines) -> None:
    """Each label lies on its own cluster, in its colour. Where they crowd, the first in the style are shown."""
    look, outlines = QgsTextFormat(), style.outlines
    look.setSize(7.5)
    look.background().setEnabled(True)
    look.background().setStrokeWidth(0.2)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = _by_rank(outlines, (_label(each.label) for each in outlines)), True
    settings.geometryGenerator, settings.geometryGeneratorEnabled = _anchors(outlines), True
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    settings.obstacleSettings().setIsObstacle(False)
    settings.setFormat(look)
    properties, kinds = settings.dataDefinedProperties(), QgsPalLayerSettings.Property
    values = {
        kinds.ShapeFillColor: [each.badge for each in outlines],
        kinds.ShapeStrokeColor: [each.colour for each in outlines],
        kinds.Color: ["#ffffff" if qGray(QColor(each.badge).rgb()) < _DARK else "#111111" for each in outlines],
        kinds.Priority: [str(max(10 - at / 2, 1)) for at in range(len(outlines))],
        kinds.ZIndex: [str(-len(_label(each.label))) for each in outlines],
        kinds.AlwaysShow: [str(int(each.is_sure)) for each in outlines],
    }
    for kind, own in values.items():
        properties.setProperty(kind, QgsProperty.fromExpression(_by_rank(outlines, own)))
    settings.setDataDefinedProperties(properties)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _anchors(outlines: Sequence[Outline]) -> str:
    """A label names a region, and stands on it."""
    points = [
        f'WHEN "rank" = {int(each.rank)} THEN make_point({float(each.anchor[0])!r}, {float(each.anchor[-1])!r})'
        for each in outlines
        if each.anchor
    ]
    if not points:
        return _MIDDLE
    return f"with_variable('at', CASE {' '.join(points)} END, if(intersects($geometry, @at), @at, {_MIDDLE}))"


def _by_rank(outlines: Sequence[Outline], texts: Iterable[str]) -> str:
    cases = [
        f'WHEN "rank" = {int(each.rank)} THEN {QgsExpression.quotedString(text)}'
        for each, text in zip(outlines, texts)
        if text
    ]
    return f"CASE {' '.join(cases)} END" if cases else "''"


def _label(lines: Sequence[str]) -> str:
    """Padded, so that two labels never read as one number."""
    return "\n".join(f"{_PAD}{line}{_PAD}" for line in lines)
