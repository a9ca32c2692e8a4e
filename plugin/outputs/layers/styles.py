"""How the layers of regions and links look."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

from qgis.core import (
    QgsCategorizedSymbolRenderer,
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
from ....core.text import amount, number, tr

_BORDER = "150,150,150,160"
_BLANK = "#ffffff"  # were it clear, the input's own colour would show through and read as a class
_MANY_REGIONS = 2000  # past this, borders would hide the colours
_JUST = 1e-9  # a value on a break belongs to the class below
_NO_VALUE = -9


class Class(NamedTuple):
    low: float
    high: float
    colour: str
    label: str
    pattern: str = ""  # of white lines, which tell it from a colour that is as dark in grey


def _symbol(layer: QgsVectorLayer, colour: str, pattern: str = "") -> QgsSymbol:
    many = layer.featureCount() > _MANY_REGIONS
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        shape = {"": "circle", "f_diagonal": "diamond", "diagonal_x": "square"}[pattern]
        size = (1.5 if many else 2.4) * (0.75 if colour in (_BLANK, palette.PLAIN) else 1.2 if pattern else 1)
        return QgsMarkerSymbol.createSimple(
            {"name": shape, "color": colour, "outline_color": "#888888", "size": str(size)}
        )
    border = "150,150,150,80" if many else _BORDER
    symbol = QgsFillSymbol.createSimple({"color": colour, "outline_color": border, "outline_width": "0.1"})
    if pattern:
        lines = {"color": _BLANK, "style": pattern, "outline_style": "no"}
        symbol.appendSymbolLayer(QgsSimpleFillSymbolLayer.create(lines))
    return symbol


def _graduate(layer: QgsVectorLayer, value: str, classes: Sequence[Class], gaps: str = "") -> None:
    """Features with no value get a class too, if there is a label for such `gaps`."""
    if gaps:
        value = f"coalesce({value}, {_NO_VALUE})"
        classes = [*classes, Class(_NO_VALUE, _NO_VALUE, palette.LEFT_OUT, gaps, "diagonal_x")]
    ranges = [
        QgsRendererRange(each.low, each.high, _symbol(layer, each.colour, each.pattern), each.label) for each in classes
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer(value, ranges))
    layer.triggerRepaint()


def _from_zero(breaks: Sequence[float], colours: Sequence[str], labels: Sequence[str], never: str) -> list[Class]:
    """The highest first, down to a blank one at 0."""
    edges = [0.0, *breaks, 1.0]
    classes = [Class(low + _JUST, *rest) for low, *rest in zip(edges, edges[1:], colours, labels)]  # type: ignore[arg-type]
    return [*classes[::-1], Class(0, 0, _BLANK, never)]


def _left_out(gaps: bool) -> str:
    return tr("Left out: no data") if gaps else ""


def style_support(layer: QgsVectorLayer, sides: Collection[bool], gaps: bool) -> None:
    """`sides` say whether there are high clusters (true), low ones, or both."""
    both, least = len(sides) > 1, palette.SUPPORT_BREAKS[0]
    words = [tr("{side}: possibly (20 to 50%)"), tr("{side}: likely (50 to 80%)"), tr("{side}: very likely (over 80%)")]
    levels = list(zip(palette.SUPPORT_BREAKS, (*palette.SUPPORT_BREAKS[1:], 1.0), words))
    warm, cool = [], []
    for (low, high, text), red, blue in zip(levels, palette.three(palette.WARM), palette.three(palette.COOL)):
        warm.append(Class(low + _JUST, high, red, text.format(side=tr("High"))))
        span = (-high, -low - _JUST) if both else (low + _JUST, high)
        cool.append(Class(*span, blue, text.format(side=tr("Low")), "f_diagonal" if both else ""))
    unlikely = Class(-least * both, least, _BLANK, tr("Unlikely (under 20%)"))
    classes = [*warm[::-1], unlikely, *cool] if both else [*(warm if True in sides else cool)[::-1], unlikely]
    _graduate(layer, '"zs_support" * "zs_side"' if both else "zs_support", classes, _left_out(gaps))


def style_membership(layer: QgsVectorLayer, high: Sequence[bool], gaps: bool) -> None:
    """For results that have no support. `high` tells the side of each significant cluster."""
    ranks = ", ".join(["0", *(str(rank) for rank, side in enumerate(high, 1) if side)])
    value = f'CASE WHEN "zs_cluster" IN ({ranks}) THEN 1 WHEN "zs_cluster" > 0 THEN -1 ELSE 0 * "zs_exp" END'
    classes = [
        *([Class(1, 1, palette.WARM[3], tr("In a cluster of high rates"))] if any(high) else []),
        *([Class(-1, -1, palette.COOL[3], tr("In a cluster of low rates"), "f_diagonal")] if not all(high) else []),
        Class(0, 0, _BLANK, tr("In no significant cluster")),
    ]
    _graduate(layer, value, classes, _left_out(gaps))


def style_no_cluster(layer: QgsVectorLayer, gaps: bool) -> None:
    _graduate(layer, "zs_exp", [Class(0, 1e18, palette.PLAIN, tr("In no significant cluster"))], _left_out(gaps))


def style_intensity(layer: QgsVectorLayer, breaks: Sequence[float] = palette.INTENSITY_BREAKS) -> None:
    names = [tr("Widest bound"), tr("Wider bound"), tr("Wide bound"), tr("Narrow bound"), tr("Narrowest bound")]
    edges = [number(edge, 2 if round(edge, 2) == edge else 3) for edge in (0, *breaks, 1)]
    labels = [
        tr("{name} (q {low} to {high})").format(name=name, low=low, high=high)
        for name, low, high in zip(names, edges, edges[1:])
    ]
    _graduate(layer, "zs_q", _from_zero(breaks, palette.GREEN, labels, tr("Outside every bound")))


def style_ratio(layer: QgsVectorLayer, gaps: bool) -> None:
    edges, texts = (-_JUST, *palette.RATIO_BREAKS, 1e18), list(map(amount, palette.RATIO_BREAKS))
    labels = [
        tr("Under {high} times the expected").format(high=texts[0]),
        *(tr("{low} to {high}").format(low=low, high=high) for low, high in zip(texts, texts[1:])),
        tr("Over {low} times the expected").format(low=texts[-1]),
    ]
    colours = [*palette.three(palette.COOL)[::-1], _BLANK, *palette.three(palette.WARM)]
    classes = [
        Class(low + _JUST, high, colour, label, "f_diagonal" if high < 1 else "")
        for low, high, colour, label in zip(edges, edges[1:], colours, labels)
    ]
    _graduate(layer, "zs_smr", classes[::-1], tr("No data, or nobody at risk") if gaps else "")


def _share_classes(colours: Sequence[str], never: str, text: str) -> list[Class]:
    edges = [amount(round(100 * edge)) for edge in (0, *palette.SHARE_BREAKS, 1)]
    labels = [text.format(low=low, high=high) for low, high in zip(edges, edges[1:])]
    return _from_zero(palette.SHARE_BREAKS, colours, labels, never)


def _ramp(sides: Collection[bool]) -> Sequence[str]:
    return palette.PURPLE if len(sides) != 1 else palette.WARM if True in sides else palette.COOL


def style_pareto(layer: QgsVectorLayer, sides: Collection[bool], gaps: bool) -> None:
    classes = _share_classes(
        _ramp(sides), tr("In no zone of the front"), tr("In {low} to {high}% of the front's zones")
    )
    _graduate(layer, "zs_pareto", classes, _left_out(gaps))


def style_reliability(layer: QgsVectorLayer, sides: Collection[bool], gaps: bool) -> None:
    classes = _share_classes(_ramp(sides), tr("In a cluster at no size"), tr("At {low} to {high}% of the sizes"))
    _graduate(layer, "zs_reliab", classes, _left_out(gaps))


def style_found(layer: QgsVectorLayer, field: str) -> None:
    _graduate(
        layer, field, _share_classes(palette.PURPLE, tr("Never found"), tr("Found in {low} to {high}% of the runs"))
    )


def style_regions(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, palette.PLAIN)))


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
