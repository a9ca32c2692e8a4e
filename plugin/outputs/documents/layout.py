"""A run on one printed page, for someone who has never heard of a scan. What does not fit goes on the next."""

from __future__ import annotations

from itertools import count
from typing import Any

from qgis.core import QgsLayoutItemPage, QgsMapLayerStyle, QgsPrintLayout, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QRectF

from ....core.errors import OutputError
from ....core.monitor import Monitor
from ....core.reporting.blocks import Block, Caveats, Figure, Headline, Medium, Paragraph, Table
from ....core.reporting.report import Report
from ....core.reporting.sheets import OUTLINED, Outlines
from ....core.reporting.titles import byline
from ....core.text import tr
from ....ui.runs import ORDER, Run
from ..files.reopening import candidates, layer_of
from ..layers.groups import LayerGroup
from ..layers.results import shared_drafts
from ..layers.styles import apply_style
from . import items
from .pictures import frame

_PAGE = QRectF(12, 10, 273, 191)  # millimetres, within A4 landscape
_SIDE, _BAND = 116, 56  # the width of what stands beside a tall map, and the height of what is under a wide one
_GAP = 4
_WIDE = 1.9  # times its height
_NOTES, _MOST_FOOT = 7.5, 26  # points; millimetres
_LEAST_CHART, _MOST_CHART = 42, 60


def add_layout(run: Run) -> QgsPrintLayout:
    project, layers = QgsProject.instance(), _layers(run)
    report, layout = run.report(), QgsPrintLayout(project)
    layout.initializeDefaults()
    title, room, blocks = report.title(), QRectF(_PAGE), list(report.blocks(Medium.LAYOUT))
    names = (title if number == 1 else f"{title} ({number})" for number in count(1))
    layout.setName(next(name for name in names if project.layoutManager().layoutByName(name) is None))
    room.setTop(room.top() + items.add_label(layout, title, room, 16, True) + 1.5)
    for headline in (each for each in blocks if isinstance(each, Headline)):
        room.setTop(room.top() + items.add_label(layout, headline.text, room, 12) + 2)
    foot, later = _notes(report, blocks)
    room.setBottom(room.bottom() - items.measure(foot, room.width(), _NOTES).height())
    items.add_label(layout, foot, room.translated(0, room.height()), _NOTES)
    room.setBottom(room.bottom() - 2)

    table = next((each for each in blocks if isinstance(each, Table)), Table([], []))
    roles = {run.layer_ids.get(role): inner for role, inner in {**OUTLINED, "areas": None}.items()}
    outlined = [each for each in layers if each.id() in roles and _are_outlines(each)]
    styles = {each: own for each in outlined if (own := report.outlines(True, inner=roles[each.id()]))}
    legend = items.new_legend(layout, layers, {each.id(): own.kinds() for each, own in styles.items()})
    on_map, key, listed, chart = _arrange(room, frame(layers[-1])[1], legend, len(table.rows))
    item = items.add_map(layout, _with_others(layers, report.answer.hides_points), layers[-1], on_map)
    item.setKeepLayerStyles(True)
    bare = (each for each in styles if each.id() != run.layer_ids.get("areas"))
    item.setLayerStyleOverrides({each.id(): _restyled(each, styles[each]) for each in bare})
    legend.setLinkedMap(item)
    legend.attemptSetSceneRect(key)
    layout.moveItemToTop(legend)
    is_whole = _table(layout, table, listed)
    for figure in [each for each in blocks if isinstance(each, Figure)][:1]:
        _chart(layout, figure, chart)
    if later or not is_whole:
        _second_page(layout, title, later, None if is_whole else table)
    project.layoutManager().addLayout(layout)
    return layout


def _layers(run: Run) -> list[QgsVectorLayer]:
    """The run's layers that are ticked, down to the first that covers the map. For addresses, coarse ones."""
    root, points = QgsProject.instance().layerTreeRoot(), None
    if (own := run.regions()) is not None and own.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        points = layer_of(run, candidates(run)[:1], Monitor())
    hides_points = run.report().answer.hides_points
    if points and hides_points:
        drafts = shared_drafts(run, points)
        for draft in drafts:
            if (layer := run.layer(draft.views[0].role)) is not None:
                draft.dress(layer, draft.views[0])
            else:
                LayerGroup("", run).add(QgsProject.instance(), draft.memory_layer(), draft.columns, draft.views)
        return [run.layers()[each.views[0].role] for each in drafts]
    wanted = [layer for role, layer in run.layers().items() if role not in ("areas", "ground") and layer.isSpatial()]
    layers = [node.layer() for node in root.findLayers() if node.layer() in wanted and node.itemVisibilityChecked()]
    if not layers or hides_points:
        raise OutputError(tr("None of this result's layers is on the map. Tick one, or open the result again."))
    return layers[: next((at + 1 for at, layer in enumerate(layers) if "zs_exp" in layer.fields().names()), None)]


def _are_outlines(layer: QgsVectorLayer) -> bool:
    return "rank" in layer.fields().names() and layer.renderer().type() == "categorizedSymbol"


def _with_others(layers: list[QgsVectorLayer], hides_points: bool) -> list[Any]:
    """The user's visible layers too, above ours or below as on the screen. Of addresses, points might be the cases."""
    above, below, is_past = list[Any](), list[Any](), False
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        layer, is_ours = node.layer(), node.customProperty(ORDER) is not None
        is_past = is_past or layer in layers
        if layer is None or is_ours or not node.isVisible() or not layer.isSpatial():
            continue
        kind = layer.geometryType() if isinstance(layer, QgsVectorLayer) else None
        if not (hides_points and kind == QgsWkbTypes.GeometryType.PointGeometry):
            (below if is_past else above).append(layer)
    return [*above, *layers, *below]


def _restyled(layer: QgsVectorLayer, outlines: Outlines | None) -> str:
    copy, style = layer.clone(), QgsMapLayerStyle()
    apply_style(copy, outlines)
    style.readFromLayer(copy)
    return style.xmlData()


def _notes(report: Report[Any], blocks: list[Block]) -> tuple[str, list[str]]:
    """The foot of the page, and the caveats that it has no room for."""
    reading = [
        each.note if isinstance(each, Table) else each.text for each in blocks if isinstance(each, (Paragraph, Table))
    ]
    found = [each for each in blocks if isinstance(each, Caveats)]
    caveats = [text for own in found for each in own.warnings if (text := each.shortened(200).for_reader())]
    last = " ".join([*(each.privacy for each in found), byline(report.answer)]).strip()
    foot = "\n".join([" ".join(filter(None, reading)), *caveats, last])
    if not caveats or items.measure(foot, _PAGE.width(), _NOTES).height() <= _MOST_FOOT:
        return foot, []
    pointer = tr("Caveats about the data are on the next page: {count}.").format(count=len(caveats))
    return "\n".join([" ".join(filter(None, reading)), f"{pointer} {last}"]), caveats


def _arrange(room: QRectF, extent: Any, legend: Any, rows: int) -> tuple[QRectF, ...]:
    """The boxes of the map, the legend, the table and the chart."""
    key = items.size_of(legend)
    if extent.width() > _WIDE * extent.height():
        band = room.adjusted(
            0, room.height() - max(min(_BAND, items.ROW * (rows + 1) + 2), key.height(), _LEAST_CHART), 0, 0
        )
        table = band.adjusted(key.width() + _GAP, 0, -80 - _GAP, 0)
        chart = band.adjusted(band.width() - 80, 0, 0, 0)
        return room.adjusted(0, 0, 0, -band.height() - 2), QRectF(band.topLeft(), key), table, chart
    legend.setColumnCount(2)
    if items.size_of(legend).width() > _SIDE:
        legend.setColumnCount(1)
    key, side = items.size_of(legend), room.adjusted(room.width() - _SIDE, 0, 0, 0)
    top = side.top() + key.height() + _GAP
    height = min(items.ROW * (rows + 1) + 2 if rows else 0, side.bottom() - top - _LEAST_CHART - _GAP)
    chart = QRectF(side.left(), top + height + _GAP, _SIDE, min(side.bottom() - top - height - _GAP, _MOST_CHART))
    return (
        room.adjusted(0, 0, -_SIDE - _GAP, 0),
        QRectF(side.topLeft(), key),
        QRectF(side.left(), top, _SIDE, height),
        chart,
    )


def _table(layout: QgsPrintLayout, table: Table, box: QRectF) -> bool:
    """Whether it has every row."""
    every, most = len(table.rows), int(box.height() / items.ROW) - 1
    if not every:
        return True
    listed = _fitting(table.forms(every if every <= most else max(most - 1, 1)), box)
    items.add_table(layout, listed, box)
    if (some := len(listed.rows)) < every:
        text = tr("{count} more are listed overleaf.").format(count=every - some)
        items.add_label(layout, text, box.translated(0, items.ROW * (some + 1) + 1), 8)
    return some == every


def _fitting(tables: list[Table], box: QRectF) -> Table:
    return next((each for each in tables if items.width_of(each) <= box.width()), tables[-1])


def _chart(layout: QgsPrintLayout, figure: Figure, box: QRectF) -> None:
    chart = figure.draw(most=max(int((box.height() - 18) / 3.6), 1)) if figure.is_list else figure.draw()
    if figure.is_list:
        box.setHeight(min(box.height(), 24 + 6 * len(chart.y.ticks)))
    items.add_chart(layout, chart, figure.title, box)


def _second_page(layout: QgsPrintLayout, title: str, caveats: list[str], table: Table | None) -> None:
    pages, page = layout.pageCollection(), QgsLayoutItemPage(layout)
    page.setPageSize(pages.page(0).pageSize())
    pages.addPage(page)
    room = _PAGE.translated(0, page.pos().y())
    room.setTop(room.top() + items.add_label(layout, title, room, 12, True) + 2)
    if caveats:
        room.setTop(room.top() + items.add_label(layout, "\n".join(caveats), room, 8) + 2)
    if table:
        items.add_table(layout, _fitting(table.forms(), room), room, True)
