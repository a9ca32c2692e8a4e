"""A style, given to a layer."""

from __future__ import annotations

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSimpleFillSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.reporting import palette
from ....core.reporting.sheets import Class, InTime, Outlines, Plain, Shading, Style
from ....core.text import tr
from .outlines import label_outlines, outline_renderer, outline_symbol

_BORDER = "150,150,150,160"
_MANY_REGIONS = 2000  # past this, borders would hide the colours
_NO_VALUE = -9


def apply_style(layer: QgsVectorLayer, style: Style) -> None:
    if isinstance(style, Shading):
        _shade(layer, style)
    elif isinstance(style, Outlines):
        layer.setRenderer(outline_renderer(style))
        _draw_upward(layer, "grade" if style.is_graded else "")
        label_outlines(layer, style)
    elif isinstance(style, Plain):
        symbol = outline_symbol(style.colour, style.width) if style.width else _symbol(layer, style.colour)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    elif style is not None:
        style(layer)
    layer.triggerRepaint()


def show_in_time(layer: QgsVectorLayer, when: InTime) -> None:
    if when is not InTime.ALWAYS:
        start, end = ('"start"', '"end"') if when is InTime.DURING else ("NULL", "NULL")
        properties = layer.temporalProperties()
        properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
        properties.setStartExpression(f"to_datetime(to_date({start})) + make_interval(seconds:=1)")
        properties.setEndExpression(f"to_datetime(to_date({end})) + make_interval(hours:=23)")
        properties.setIsActive(True)


def _symbol(layer: QgsVectorLayer, colour: str, pattern: str = "") -> QgsSymbol:
    many = layer.featureCount() > _MANY_REGIONS
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        shape = {"": "circle", "f_diagonal": "diamond", "diagonal_x": "square"}[pattern]
        size = (1.5 if many else 2.4) * (0.75 if colour in (palette.BLANK, palette.PLAIN) else 1.2 if pattern else 1)
        return QgsMarkerSymbol.createSimple(
            {"name": shape, "color": colour, "outline_color": "#888888", "size": str(size)}
        )
    border = "150,150,150,80" if many else _BORDER
    symbol = QgsFillSymbol.createSimple({"color": colour, "outline_color": border, "outline_width": "0.1"})
    if pattern:
        lines = {"color": palette.BLANK, "style": pattern, "outline_style": "no"}
        symbol.appendSymbolLayer(QgsSimpleFillSymbolLayer.create(lines))
    return symbol


def _shade(layer: QgsVectorLayer, style: Shading) -> None:
    value, classes = style.value, style.classes
    if style.gaps:
        value = f"coalesce({value}, {_NO_VALUE})"
        classes = [*classes, Class(_NO_VALUE, _NO_VALUE, palette.LEFT_OUT, style.gaps, "diagonal_x")]
    ranges = [
        QgsRendererRange(each.low, each.high, _symbol(layer, each.colour, each.pattern), each.label) for each in classes
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer(value, ranges))
    _draw_upward(layer, style.upward)


def _draw_upward(layer: QgsVectorLayer, field: str) -> None:
    """The highest value is drawn last, and lies on top."""
    if field:
        layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(field)]))
        layer.renderer().setOrderByEnabled(True)


def style_links(layer: QgsVectorLayer) -> None:
    kinds = [  # in Okabe and Ito's colours
        ("border", "#0072b2", "0.25", "solid", tr("Shared border")),
        ("island", "#d55e00", "0.8", "dash", tr("Joined island")),
        ("", "#009e73", "0.8", "solid", tr("Added by you")),
    ]
    categories = [
        QgsRendererCategory(
            kind, QgsLineSymbol.createSimple({"color": colour, "width": width, "line_style": dash}), label
        )
        for kind, colour, width, dash, label in kinds
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))
