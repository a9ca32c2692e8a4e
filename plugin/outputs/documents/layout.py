"""A run on one printed page, for someone who has never heard of a scan. What does not fit goes on the next."""

from __future__ import annotations

from itertools import count
from typing import Any

from qgis.core import QgsLayoutItemPage, QgsMapLayerStyle, QgsPrintLayout, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QRectF

from ....core.errors import OutputError
from ....core.monitor import Monitor
from ....core.options import Grade
from ....core.reporting.analysed import scope
from ....core.reporting.charts import charts_of
from ....core.reporting.headline import afterword, headline
from ....core.reporting.privacy import hides_points, is_hidden, privacy_text
from ....core.reporting.record import Record, Zone, by_grade, findings, shown, significant
from ....core.reporting.summary import how_to_read
from ....core.reporting.tables import MAIN, Table, zone_table
from ....core.reporting.titles import byline, page_title
from ....core.text import tr
from ....ui.runs import ORDER, Run
from ..files.reopening import candidates, remake
from ..layers.for_readers import reader_sheets
from ..layers.groups import LayerGroup
from ..layers.outlines import outline_kinds, style_clusters
from . import items
from .pictures import frame

_PAGE = QRectF(12, 10, 273, 191)  # millimetres, within A4 landscape
_SIDE, _BAND = 116, 56  # the width of what stands beside a tall map, and the height of what is under a wide one
_GAP = 4
_WIDE = 1.9  # times its height
_NOTES, _MOST_FOOT = 7.5, 26  # points; millimetres
_LEAST_CHART, _MOST_CHART = 42, 60
_COLUMNS = "cases expected risk", "cases risk", "risk"  # after the first four, as there is room


def add_layout(run: Run) -> QgsPrintLayout:
    project, layers = QgsProject.instance(), _layers(run)
    record, layout = run.seen(), QgsPrintLayout(project)
    layout.initializeDefaults()
    title, room = page_title(record), QRectF(_PAGE)
    names = (title if number == 1 else f"{title} ({number})" for number in count(1))
    layout.setName(next(name for name in names if project.layoutManager().layoutByName(name) is None))
    room.setTop(room.top() + items.add_label(layout, title, room, 16, True) + 1.5)
    room.setTop(room.top() + items.add_label(layout, headline(record), room, 12) + 2)
    foot, later = _notes(record)
    room.setBottom(room.bottom() - items.measure(foot, room.width(), _NOTES).height())
    items.add_label(layout, foot, room.translated(0, room.height()), _NOTES)
    room.setBottom(room.bottom() - 2)

    legend = items.new_legend(
        layout, layers, {layers[0].id(): outline_kinds(record)} if _are_outlines(layers[0]) else {}
    )
    on_map, key, table, chart = _arrange(room, frame(layers[-1])[1], legend, len(shown(record)))
    item = items.add_map(layout, [*layers, *_background(hides_points(record))], layers[-1], on_map)
    item.setKeepLayerStyles(True)
    item.setLayerStyleOverrides(
        {each.id(): _numbered(each, record) for each in layers if each.id() == run.layer_ids.get("clusters")}
    )
    legend.setLinkedMap(item)
    legend.attemptSetSceneRect(key)
    layout.moveItemToTop(legend)
    is_whole = _table(layout, record, table)
    _chart(layout, record, chart)
    if later or not is_whole:
        _second_page(layout, record, later, is_whole)
    project.layoutManager().addLayout(layout)
    return layout


def _layers(run: Run) -> list[QgsVectorLayer]:
    """The run's layers that are ticked, down to the first that covers the map. For addresses, coarse ones."""
    root, sheets = QgsProject.instance().layerTreeRoot(), {}
    if (own := run.regions()) is not None and own.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        sheets = remake(run, candidates(run)[:1], Monitor())
    if sheets and hides_points(run.seen()):
        for sheet in reader_sheets(run.seen(), sheets):
            if (layer := run.layer(sheet.views[0].role)) is not None:
                sheet.dress(layer, sheet.views[0])
            else:
                LayerGroup("", run).add(QgsProject.instance(), sheet.memory_layer(), sheet.columns, sheet.views)
        return [run.layers()[role] for role in ("areas", "ground")]
    wanted = [layer for role, layer in run.layers().items() if role not in ("areas", "ground") and layer.isSpatial()]
    layers = [node.layer() for node in root.findLayers() if node.layer() in wanted and node.itemVisibilityChecked()]
    if not layers or hides_points(run.seen()):
        raise OutputError(tr("None of this result's layers is on the map. Tick one, or open the result again."))
    return layers[: next((at + 1 for at, layer in enumerate(layers) if "zs_exp" in layer.fields().names()), None)]


def _are_outlines(layer: QgsVectorLayer) -> bool:
    return "rank" in layer.fields().names() and layer.renderer().type() == "categorizedSymbol"


def _background(with_vectors: bool) -> list[Any]:
    """The user's base maps. Points might be the cases."""
    nodes = (node for node in QgsProject.instance().layerTreeRoot().findLayers() if node.isVisible())
    kinds = (QgsWkbTypes.GeometryType.PolygonGeometry, QgsWkbTypes.GeometryType.LineGeometry) if with_vectors else ()
    layers = (node.layer() for node in nodes if node.customProperty(ORDER) is None and node.layer() is not None)
    return [each for each in layers if not isinstance(each, QgsVectorLayer) or each.geometryType() in kinds]


def _numbered(layer: QgsVectorLayer, record: Record) -> str:
    copy, style = layer.clone(), QgsMapLayerStyle()
    style_clusters(copy, record, numbered=True)
    style.readFromLayer(copy)
    return style.xmlData()


def _notes(record: Record) -> tuple[str, list[str]]:
    """The foot of the page, and the caveats that it has no room for."""
    reading = [afterword(record), how_to_read(record) if significant(record) else "", scope(record)]
    caveats = [text for each in findings(record, "warnings") if (text := each.shortened(200).for_reader())]
    last = f"{privacy_text(record)} {byline(record)}".strip()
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


def _table(layout: QgsPrintLayout, record: Record, box: QRectF) -> bool:
    """Whether it has every cluster. If not, it has those that stand out, and the largest on the map."""
    zones, most = shown(record), int(box.height() / items.ROW) - 1
    if not zones:
        return True
    listed = by_grade(zones) if len(zones) <= most else _foremost(zones, max(most - 1, 1))
    tables = [
        zone_table(record, listed, f"rank short grade dates {columns}", letters)
        for columns in _COLUMNS
        for letters in (40, 28, 20, *([14, 8] if columns == _COLUMNS[-1] else []))
    ]
    items.add_table(layout, _fitting(tables, box), box)
    if rest := len(zones) - len(listed):
        text = tr("These are {some} of {count}. All are listed overleaf.").format(some=len(listed), count=len(zones))
        items.add_label(layout, text, box.translated(0, items.ROW * (len(listed) + 1) + 1), 8)
    return not rest


def _foremost(zones: list[Zone], most: int) -> list[Zone]:
    ordered, largest = by_grade(zones), sorted(zones, key=lambda zone: -zone["regions"])[: min(2, most // 3)]
    chosen = [*largest, *(zone for zone in ordered if zone not in largest)][:most]
    return [zone for zone in ordered if zone in chosen]


def _fitting(tables: list[Table], box: QRectF) -> Table:
    return next((each for each in tables if items.width_of(each) <= box.width()), tables[-1])


def _chart(layout: QgsPrintLayout, record: Record, box: QRectF) -> None:
    charts = charts_of(record)
    zones = [zone for zone in by_grade(significant(record)) if not is_hidden(zone)] if "time" in charts else []
    if zones and zones[0]["grade"] != Grade.RAISED:
        lead = tr("The cases of number {rank}, over time").format(rank=zones[0]["rank"])
        return items.add_chart(layout, charts["time"](record, zones[0]["rank"] - 1), lead, box)
    leads = {
        "watch": tr("When the watch would have rung"),
        "risk": tr("Each cluster's risk, with its 95% interval"),
        "null": tr("This map, beside maps made by chance alone"),
    }
    name = next(name for name in leads if name in charts)
    if name != "risk":
        return items.add_chart(layout, charts[name](record), leads[name], box)
    chart = charts[name](record, max(int((box.height() - 18) / 3.6), 1))
    box.setHeight(min(box.height(), 24 + 6 * len(chart.y.ticks)))
    return items.add_chart(layout, chart, leads[name], box)


def _second_page(layout: QgsPrintLayout, record: Record, caveats: list[str], is_whole: bool) -> None:
    pages, page = layout.pageCollection(), QgsLayoutItemPage(layout)
    page.setPageSize(pages.page(0).pageSize())
    pages.addPage(page)
    room = _PAGE.translated(0, page.pos().y())
    room.setTop(room.top() + items.add_label(layout, page_title(record), room, 12, True) + 2)
    if caveats:
        room.setTop(room.top() + items.add_label(layout, "\n".join(caveats), room, 8) + 2)
    if not is_whole:
        tables = [zone_table(record, shown(record), columns) for columns in (MAIN, MAIN.replace("place", "short"))]
        items.add_table(layout, _fitting(tables, room), room, True)
