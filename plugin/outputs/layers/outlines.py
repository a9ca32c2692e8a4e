"""How clusters and zones are outlined and labelled."""

from __future__ import annotations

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
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ....core.options import Grade
from ....core.reporting import palette
from ....core.reporting.privacy import is_hidden
from ....core.reporting.record import Record, by_grade, shown
from ....core.reporting.summary import dates_text, expected_text, grade_text, outline_title, p_text, risk_text
from ....core.text import amount, tr
from .styles import draw_upward

_DESCRIBED = 5  # weaker clusters, and those that lie on a stronger one, are labelled by their number alone
_NUMBERED = 15  # so many numbers are shown even where they crowd
_PAD = "\N{NO-BREAK SPACE}"
_OBSTACLE = 0.1  # a label avoids other clusters, but would rather cover one than be dropped


def _outline(colour: str, width: float, dashed: bool = False, fill: str = "") -> QgsSymbol:
    line = {"outline_color": colour, "outline_width": str(width), "outline_style": "dash" if dashed else "solid"}
    return QgsFillSymbol.createSimple(
        {"style": "solid" if fill else "no", "color": fill or "0,0,0,0", "joinstyle": "round", **line}
    )


def style_clusters(layer: QgsVectorLayer, record: Record, numbered: bool = False, filled: bool = False) -> None:
    """Bold where it stands out, and fine where it is raised. One that is not significant is grey and has no risk.

    Beside a table, each is only `numbered`.
    """
    zones, alpha = shown(record), record["settings"]["alpha"]
    categories, labels, covered = [], [], set[int]()
    ordered = by_grade(zones)
    for at, zone in enumerate(ordered):
        found, is_raised = zone["p_value"] <= alpha, zone["grade"] == Grade.RAISED
        if found and is_hidden(zone):
            lines = [f"{zone['rank']}: {grade_text(zone).lower()}"]
        elif zone.get("status"):
            counts = tr("{cases} cases, {expected} usual").format(
                cases=amount(zone["cases"]), expected=expected_text(zone["expected"])
            )
            lines = [f"{zone['rank']}: {grade_text(zone).lower()}", *([counts] if found else [])]
        elif found:
            risk = tr("plain risk {risk}") if zone["risk"] is None else tr("risk {risk}")
            lines = [f"{zone['rank']}: {grade_text(zone).lower()}", risk.format(risk=risk_text(zone))]
        else:
            lines = [tr("Not significant"), p_text(zone["p_value"])]
        lines[1:1] = [dates_text(zone, True)] if zone.get("start") else []
        colour = palette.outline_colour(zone["high"], zone["grade"], found)
        fill = f"#90{palette.ramp(zone['high'], zone['grade'])[3][1:]}" if filled and found else ""
        symbol = _outline(colour, 0.7 if found and not is_raised else 0.3, not found, fill)
        categories.append(QgsRendererCategory(zone["rank"], symbol, ", ".join(lines)))
        described = at < (1 if is_raised else _DESCRIBED) and covered.isdisjoint(zone["rows"])
        covered.update(zone["rows"])
        if (
            described or numbered or not (is_raised and zone.get("start"))
        ):  # in time, many are raised, and lie on each other
            label = _label(lines) if described and not (numbered and found) else _label([str(zone["rank"])])
            labels.append(f'WHEN "rank" = {int(zone["rank"])} THEN {QgsExpression.quotedString(label)}')
    layer.setRenderer(QgsCategorizedSymbolRenderer("rank", categories))
    if any(zone["grade"] for zone in zones):
        draw_upward(layer, "grade")
    sure = [0, *(int(zone["rank"]) for zone in ordered[: _NUMBERED if numbered else 1])]
    layer.setLabeling(_beside(f"CASE {' '.join(labels)} END" if labels else "''", sure, numbered))
    layer.setLabelsEnabled(True)


def outline_kinds(record: Record) -> dict[str, int]:
    """For a legend: each kind's title, and the place of one such outline among the layer's symbols."""
    return {outline_title(record, zone): at for at, zone in enumerate(by_grade(shown(record)))}


def _label(lines: list[str]) -> str:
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


def style_zones(layer: QgsVectorLayer, width: float = 0.3) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_outline(palette.PURPLE[-1], width)))
