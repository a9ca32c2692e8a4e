"""How the layers look."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.reporting import palette
from ...core.reporting.record import Zone
from ...core.reporting.summary import p_text, risk_text
from ...core.text import amount, number, tr

_BORDER = "150,150,150,160"
_BLANK = "255,255,255,255"  # were it clear, the input's own colour would show through and read as a class
_MANY_REGIONS = 3000  # past this, borders would hide the colours


def _region_symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsMarkerSymbol.createSimple({"color": colour, "outline_color": _BORDER, "size": "2.4"})
    border = "150,150,150,50" if layer.featureCount() > _MANY_REGIONS else _BORDER
    return QgsFillSymbol.createSimple({"color": colour, "outline_color": border, "outline_width": "0.1"})


def _outline_symbol(colour: str, fill: int, dashed: bool = False, width: float = 0.9) -> QgsSymbol:
    red, green, blue, _ = QColor(colour).getRgb()
    line = {"outline_color": colour, "outline_width": str(width), "outline_style": "dash" if dashed else "solid"}
    return QgsFillSymbol.createSimple({"color": f"{red},{green},{blue},{fill}", "joinstyle": "round", **line})


def _cluster_text(zone: Zone) -> str:
    return tr("{rank}: risk {risk}, {p}").format(
        rank=zone["rank"], risk=risk_text(zone["rel_risk"]), p=p_text(zone["p_value"])
    )


def style_clusters(layer: QgsVectorLayer, zones: Sequence[Zone], alpha: float) -> None:
    """A colour each, outlined and labelled. One that is not significant is grey and dashed."""
    categories, labels = [], []
    for zone in zones:
        text = _cluster_text(zone)
        if zone["p_value"] <= alpha:
            symbol = _outline_symbol(palette.cluster_colour(zone["rank"]), 30)
        else:
            symbol = _outline_symbol(palette.NOT_SIGNIFICANT, 0, dashed=True, width=0.6)
            text = tr("{cluster} (not significant)").format(cluster=text)
        categories.append(QgsRendererCategory(zone["rank"], symbol, text))
        label = text.replace(", p", "\np").replace(" (", "\n(")
        labels.append(f'WHEN "rank" = {int(zone["rank"])} THEN {QgsExpression.quotedString(label)}')
    layer.setRenderer(QgsCategorizedSymbolRenderer("rank", categories))

    look = QgsTextFormat()
    look.setSize(8)
    look.buffer().setEnabled(True)
    look.buffer().setSize(0.9)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = f"CASE {' '.join(labels)} END" if labels else "''", True
    settings.setFormat(look)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def style_membership(layer: QgsVectorLayer, zones: Sequence[Zone]) -> None:
    categories = [
        QgsRendererCategory(
            zone["rank"], _region_symbol(layer, palette.cluster_colour(zone["rank"])), _cluster_text(zone)
        )
        for zone in zones
    ]
    categories.append(QgsRendererCategory("", _region_symbol(layer, _BLANK), tr("In no significant cluster")))
    layer.setRenderer(QgsCategorizedSymbolRenderer("zs_cluster", categories))


def _graduate(
    layer: QgsVectorLayer, field: str, breaks: Sequence[float], colours: Sequence[str], labels: Sequence[str]
) -> None:
    """Five classes, strongest first, and a blank one at 0. A value on a break belongs to the class below."""
    edges = [0.0, *breaks, 1.0]
    classes = [QgsRendererRange(0, 0, _region_symbol(layer, _BLANK), labels[0])]
    for low, high, colour, label in zip(edges, edges[1:], colours, labels[1:]):
        classes.append(QgsRendererRange(low + 1e-9, high, _region_symbol(layer, colour), label))
    layer.setRenderer(QgsGraduatedSymbolRenderer(field, classes[::-1]))
    layer.triggerRepaint()


def style_intensity(layer: QgsVectorLayer, breaks: Sequence[float] = palette.INTENSITY_BREAKS) -> None:
    names = [tr("Very weak"), tr("Weak"), tr("Moderate"), tr("Strong"), tr("Very strong")]
    edges = [number(edge, 2 if round(edge, 2) == edge else 3) for edge in (0, *breaks, 1)]
    labels = [
        tr("{name} (q {low} to {high})").format(name=name, low=low, high=high)
        for name, low, high in zip(names, edges, edges[1:])
    ]
    _graduate(layer, "zs_q", breaks, palette.INTENSITY, [tr("Never in the cluster"), *labels])


def _style_share(layer: QgsVectorLayer, field: str, never: str, text: str) -> None:
    edges = [amount(round(100 * edge)) for edge in (0, *palette.SHARE_BREAKS, 1)]
    labels = [text.format(low=low, high=high) for low, high in zip(edges, edges[1:])]
    _graduate(layer, field, palette.SHARE_BREAKS, palette.PARETO, [never, *labels])


def style_pareto(layer: QgsVectorLayer) -> None:
    _style_share(layer, "zs_pareto", tr("In no zone of the front"), tr("In {low} to {high}% of the front's zones"))


def style_found(layer: QgsVectorLayer, field: str) -> None:
    _style_share(layer, field, tr("Never found"), tr("Found in {low} to {high}% of the runs"))


def style_zones(layer: QgsVectorLayer, width: float = 0.3) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_outline_symbol(palette.PARETO[-1], 0, width=width)))


def style_regions(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_region_symbol(layer, "#f0f0f0")))


def style_links(layer: QgsVectorLayer) -> None:
    kinds = [
        ("border", palette.CLUSTERS[0], "0.25", "solid", tr("Shared border")),
        ("island", palette.CLUSTERS[5], "0.8", "dash", tr("Joined island")),
        ("", palette.CLUSTERS[1], "0.8", "solid", tr("Added by you")),
    ]
    categories = [
        QgsRendererCategory(
            kind, QgsLineSymbol.createSimple({"color": colour, "width": width, "line_style": dash}), label
        )
        for kind, colour, width, dash, label in kinds
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))
