"""Outlines' symbols and labels."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsLabelObstacleSettings,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSimpleLineCallout,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ....core.reporting.sheets import Outlines

_PAD = "\N{NO-BREAK SPACE}"
_OBSTACLE = 0.1  # a label avoids other clusters, but would rather cover one than be dropped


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
    labels = [
        f'WHEN "rank" = {int(each.rank)} THEN {QgsExpression.quotedString(_label(each.label))}'
        for each in style.outlines
        if each.label
    ]
    sure = [0, *(int(each.rank) for each in style.outlines if each.is_sure)]
    layer.setLabeling(_beside(f"CASE {' '.join(labels)} END" if labels else "''", sure, style.is_numbered))
    layer.setLabelsEnabled(True)


def _label(lines: Sequence[str]) -> str:
    """Padded, so that two labels never read as one number."""
    return "\n".join(f"{_PAD}{line}{_PAD}" for line in lines)


def _beside(expression: str, sure: list[int], numbered: bool) -> QgsVectorLayerSimpleLabeling:
    """Labels stand outside their cluster, to hide no small one, and point to it. The `sure` ranks' always show."""
    look = QgsTextFormat()
    look.setSize(10 if numbered else 8)
    look.background().setEnabled(True)  # white, to be read over any colour
    look.background().setOpacity(0.85)
    callout = QgsSimpleLineCallout()
    callout.setEnabled(True)
    callout.setLineSymbol(QgsLineSymbol.createSimple({"color": "#222222", "width": "0.25"}))
    callout.setAnchorPoint(QgsSimpleLineCallout.AnchorPoint.PointOnExterior)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.placement, settings.dist = QgsPalLayerSettings.Placement.OutsidePolygons, 2 if numbered else 4
    settings.setFormat(look)
    settings.setCallout(callout)
    obstacle = QgsLabelObstacleSettings()
    obstacle.setType(QgsLabelObstacleSettings.ObstacleType.PolygonWhole)
    obstacle.setFactor(_OBSTACLE)
    settings.setObstacleSettings(obstacle)
    by_rank, kinds = settings.dataDefinedProperties(), QgsPalLayerSettings.Property
    by_rank.setProperty(kinds.Priority, QgsProperty.fromExpression('max(11 - "rank", 2)'))
    by_rank.setProperty(kinds.AlwaysShow, QgsProperty.fromExpression(f'"rank" IN ({", ".join(map(str, sure))})'))
    settings.setDataDefinedProperties(by_rank)
    return QgsVectorLayerSimpleLabeling(settings)
