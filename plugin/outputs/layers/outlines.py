"""How clusters and zones are outlined and labelled."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsLabelingEngineSettings,
    QgsLabelObstacleSettings,
    QgsLineSymbol,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsProject,
    QgsProperty,
    QgsRendererCategory,
    QgsSimpleLineCallout,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ....core.options import Grade
from ....core.reporting import palette
from ....core.reporting.record import Zone
from ....core.reporting.summary import dates_text, expected_text, grade_text, p_text, risk_text
from ....core.text import amount, tr
from .styles import draw_upward

_DESCRIBED = 5  # weaker clusters, and those that lie on a stronger one, are labelled by their number alone
_PAD = "\N{NO-BREAK SPACE}"
_OBSTACLE = 0.1  # a label avoids other clusters, but would rather cover one than be dropped


def _outline(colour: str, width: float, dashed: bool = False) -> QgsSymbol:
    line = {"outline_color": colour, "outline_width": str(width), "outline_style": "dash" if dashed else "solid"}
    return QgsFillSymbol.createSimple({"style": "no", "color": "0,0,0,0", "joinstyle": "round", **line})


def style_clusters(layer: QgsVectorLayer, zones: Sequence[Zone], alpha: float) -> None:
    """Bold where it stands out, and fine where it is raised. One that is not significant is grey and has no risk."""
    categories, labels, covered = [], [], set[int]()
    ordered = sorted(zones, key=lambda zone: -(zone["grade"] or 0))
    for at, zone in enumerate(ordered):
        found, is_raised = zone["p_value"] <= alpha, zone["grade"] == Grade.RAISED
        if zone.get("status"):
            counts = tr("{cases} cases, {expected} usual").format(
                cases=amount(zone["cases"]), expected=expected_text(zone["expected"])
            )
            lines = [f"{zone['rank']}: {grade_text(zone).lower()}", *([counts] if found else [])]
        elif found:
            risk = tr("plain risk {risk}") if zone["risk"] is None else tr("risk {risk}")
            lines = [f"{zone['rank']}: {grade_text(zone).lower()}", risk.format(risk=risk_text(zone))]
        else:
            lines = [tr("Not significant"), p_text(zone["p_value"])]
        lines[1:1] = [dates_text(zone)] if zone.get("start") else []
        colour = palette.outline_colour(zone["high"], zone["grade"], found)
        symbol = _outline(colour, 0.7 if found and not is_raised else 0.3, not found)
        categories.append(QgsRendererCategory(zone["rank"], symbol, ", ".join(lines)))
        described = at < (1 if is_raised else _DESCRIBED) and covered.isdisjoint(zone["rows"])
        covered.update(zone["rows"])
        if described or not (is_raised and zone.get("start")):  # in time, many are raised, and lie on each other
            label = _label(lines, zone.get("end")) if described else _label([str(zone["rank"])])
            labels.append(f'WHEN "rank" = {int(zone["rank"])} THEN {QgsExpression.quotedString(label)}')
    layer.setRenderer(QgsCategorizedSymbolRenderer("rank", categories))
    if any(zone["grade"] for zone in zones):
        draw_upward(layer, "grade")
    first = ordered[0]["rank"] if ordered else 1
    layer.setLabeling(_beside(f"CASE {' '.join(labels)} END" if labels else "''", int(first)))
    layer.setLabelsEnabled(True)


def _label(lines: list[str], end: str | None = None) -> str:
    """Narrow, with the last day on a line of its own; and padded, so that two labels never read as one number."""
    text = "\n".join(lines)
    return "\n".join(f"{_PAD}{line}{_PAD}" for line in text.replace(f" {end}", f"\n{end}").splitlines())


def _beside(expression: str, first: int) -> QgsVectorLayerSimpleLabeling:
    """Labels stand outside their cluster, so that they hide no small one, and point to it."""
    look = QgsTextFormat()
    look.setSize(8)
    look.background().setEnabled(True)  # white, to be read over any colour
    look.background().setOpacity(0.85)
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
    obstacle.setFactor(_OBSTACLE)
    settings.setObstacleSettings(obstacle)
    by_rank, kinds = settings.dataDefinedProperties(), QgsPalLayerSettings.Property
    by_rank.setProperty(kinds.Priority, QgsProperty.fromExpression('max(11 - "rank", 2)'))
    by_rank.setProperty(kinds.AlwaysShow, QgsProperty.fromExpression(f'"rank" = {first}'))
    settings.setDataDefinedProperties(by_rank)
    return QgsVectorLayerSimpleLabeling(settings)


def keep_labels_whole(owner: QgsProject | QgsMapSettings) -> None:
    """Have labels placed inside the map: "p = 0.001" cut by its edge would read as "p = 0.00"."""
    engine = QgsLabelingEngineSettings(owner.labelingEngineSettings())
    if engine.testFlag(QgsLabelingEngineSettings.Flag.UsePartialCandidates):
        engine.setFlag(QgsLabelingEngineSettings.Flag.UsePartialCandidates, False)
        owner.setLabelingEngineSettings(engine)


def style_zones(layer: QgsVectorLayer, width: float = 0.3) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_outline(palette.PURPLE[-1], width)))
