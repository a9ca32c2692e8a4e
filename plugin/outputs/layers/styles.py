"""How the layers of regions and links look."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple, Optional

from qgis.core import (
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

from ....core.options import Grade
from ....core.reporting import palette
from ....core.reporting.record import Record, significant
from ....core.reporting.summary import grade_title
from ....core.text import amount, number, tr

_BORDER = "150,150,150,160"
_BLANK = "#ffffff"  # were it clear, the input's own colour would show through and read as a class
_MANY_REGIONS = 2000  # past this, borders would hide the colours
_JUST = 1e-9  # a value on a break belongs to the class below
_NO_VALUE = -9


Kind = tuple[bool, Optional[int]]  # of cluster: whether it is high, and its grade


def kinds_of(record: Record) -> set[Kind]:
    return {(zone["high"], zone["grade"]) for zone in significant(record)}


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


def draw_upward(layer: QgsVectorLayer, value: str) -> None:
    """The highest value is drawn last, and lies on top."""
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(value)]))
    layer.renderer().setOrderByEnabled(True)


def _from_zero(breaks: Sequence[float], colours: Sequence[str], labels: Sequence[str], never: str) -> list[Class]:
    """The highest first, down to a blank one at 0."""
    edges = [0.0, *breaks, 1.0]
    classes = [Class(low + _JUST, *rest) for low, *rest in zip(edges, edges[1:], colours, labels)]  # type: ignore[arg-type]
    return [*classes[::-1], Class(0, 0, _BLANK, never)]


def _left_out(gaps: bool) -> str:
    return tr("Left out: no data") if gaps else ""


def style_support(layer: QgsVectorLayer, kinds: Collection[Kind], gaps: bool, of_alarms: bool = False) -> None:
    """The side is the value's sign, and 1 is added to the support for a cluster that stands out."""
    both, least = len({high for high, _ in kinds}) > 1, palette.SUPPORT_BREAKS[0]
    lifted, value = len({grade for _, grade in kinds}) > 1, "zs_support"
    words = [tr("{side}: possibly (20 to 50%)"), tr("{side}: likely (50 to 80%)"), tr("{side}: very likely (over 80%)")]
    levels = list(zip(palette.SUPPORT_BREAKS, (*palette.SUPPORT_BREAKS[1:], 1.0), words))
    classes = [Class(-least * both, least, _BLANK, tr("Unlikely (under 20%)"))]
    for high, grade in kinds:
        title = (tr("High") if high else tr("Low")) if grade is None else grade_title(high, grade)
        title = tr("Alarm") if of_alarms else title
        lift, is_turned = lifted and grade == Grade.STANDS_OUT, both and not high
        for (low, top, text), colour in zip(levels, palette.support_colours(high, grade)):
            span = (-top - lift, -low - lift - _JUST) if is_turned else (low + lift + _JUST, top + lift)
            classes.append(Class(*span, colour, text.format(side=title), "f_diagonal" if is_turned else ""))
    if lifted:
        value = f'("zs_support" + if("zs_toward" = {int(Grade.STANDS_OUT)} AND "zs_support" > {least}, 1, 0))'
    _graduate(layer, f'{value} * "zs_side"' if both else value, sorted(classes, reverse=True), _left_out(gaps))


def style_membership(layer: QgsVectorLayer, high: Sequence[bool], gaps: bool, used: str) -> None:
    """For results that have no support. `high` tells the side of each significant cluster."""
    ranks = ", ".join(["0", *(str(rank) for rank, side in enumerate(high, 1) if side)])
    value = f'CASE WHEN "zs_cluster" IN ({ranks}) THEN 1 WHEN "zs_cluster" > 0 THEN -1 ELSE 0 * "{used}" END'
    classes = [
        *([Class(1, 1, palette.WARM[3], tr("In a cluster of high rates"))] if any(high) else []),
        *([Class(-1, -1, palette.COOL[3], tr("In a cluster of low rates"), "f_diagonal")] if not all(high) else []),
        Class(0, 0, _BLANK, tr("In no significant cluster")),
    ]
    _graduate(layer, value, classes, _left_out(gaps))


def style_no_cluster(layer: QgsVectorLayer, gaps: bool, label: str, used: str) -> None:
    _graduate(layer, used, [Class(0, 1e18, palette.PLAIN, label)], _left_out(gaps))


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


def _ramp(kinds: Collection[Kind]) -> Sequence[str]:
    return palette.ramp(*max(kinds)) if len({high for high, _ in kinds}) == 1 else palette.PURPLE


def style_pareto(layer: QgsVectorLayer, kinds: Collection[Kind], gaps: bool) -> None:
    classes = _share_classes(
        _ramp(kinds), tr("In no zone of the front"), tr("In {low} to {high}% of the front's zones")
    )
    _graduate(layer, "zs_pareto", classes, _left_out(gaps))


def style_reliability(layer: QgsVectorLayer, kinds: Collection[Kind], gaps: bool) -> None:
    classes = _share_classes(_ramp(kinds), tr("In a cluster at no size"), tr("At {low} to {high}% of the sizes"))
    _graduate(layer, "zs_reliab", classes, _left_out(gaps))


def style_found(layer: QgsVectorLayer, field: str) -> None:
    _graduate(
        layer, field, _share_classes(palette.PURPLE, tr("Never found"), tr("Found in {low} to {high}% of the runs"))
    )


def style_regions(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, palette.PLAIN)))


def style_ground(layer: QgsVectorLayer) -> None:
    """It lets a base map show through."""
    layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, "120,120,120,45")))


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
