"""How clusters and zones are outlined and labelled."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsLabelObstacleSettings,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsSimpleLineCallout,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...core.reporting import palette
from ...core.reporting.record import Zone
from ...core.reporting.summary import dates_text, p_text, risk_text, side_text
from ...core.text import tr

_DESCRIBED = 5  # weaker clusters are labelled by their number alone


def _outline(colour: str, width: float, dashed: bool = False) -> QgsSymbol:
    line = {"outline_color": colour, "outline_width": str(width), "outline_style": "dash" if dashed else "solid"}
    return QgsFillSymbol.createSimple({"style": "no", "color": "0,0,0,0", "joinstyle": "round", **line})


def style_clusters(layer: QgsVectorLayer, zones: Sequence[Zone], alpha: float) -> None:
    """Warm where high and cool where low. One that is not significant is grey and dashed, and shows no risk."""
    categories, labels = [], []
    for zone in zones:
        found, p = zone["p_value"] <= alpha, p_text(zone["p_value"])
        if found:
            text = tr("{rank}: {side}, risk {risk}")
            lines = [text.format(rank=zone["rank"], side=side_text(zone), risk=risk_text(zone["rel_risk"])), p]
        else:
            lines = [tr("Not significant"), p]
        lines[1:1] = [dates_text(zone)] if zone.get("start") else []
        symbol = _outline(palette.outline_colour(zone["high"], found), 0.6 if found else 0.3, not found)
        categories.append(QgsRendererCategory(zone["rank"], symbol, ", ".join(lines)))
        label = "\n".join(lines) if zone["rank"] <= _DESCRIBED else str(zone["rank"])
        labels.append(f'WHEN "rank" = {int(zone["rank"])} THEN {QgsExpression.quotedString(label)}')
    layer.setRenderer(QgsCategorizedSymbolRenderer("rank", categories))
    layer.setLabeling(_beside(f"CASE {' '.join(labels)} END" if labels else "''"))
    layer.setLabelsEnabled(True)


def _beside(expression: str) -> QgsVectorLayerSimpleLabeling:
    """Labels stand outside their cluster, so that they hide no small one, and point to it."""
    look = QgsTextFormat()
    look.setSize(8)
    look.buffer().setEnabled(True)
    look.buffer().setSize(0.9)
    callout = QgsSimpleLineCallout()
    callout.setEnabled(True)
    callout.setLineSymbol(QgsLineSymbol.createSimple({"color": "#222222", "width": "0.25"}))
    callout.setAnchorPoint(QgsSimpleLineCallout.AnchorPoint.PointOnExterior)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.placement, settings.dist = QgsPalLayerSettings.Placement.OutsidePolygons, 4
    settings.setFormat(look)
    settings.setCallout(callout)
    obstacle = QgsLabelObstacleSettings()
    obstacle.setType(QgsLabelObstacleSettings.ObstacleType.PolygonWhole)
    settings.setObstacleSettings(obstacle)
    return QgsVectorLayerSimpleLabeling(settings)


def style_zones(layer: QgsVectorLayer, width: float = 0.3) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_outline(palette.PURPLE[-1], width)))
