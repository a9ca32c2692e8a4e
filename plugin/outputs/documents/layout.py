"""A print layout of a run: its headline, map, legend and table, on one page."""

from __future__ import annotations

import re
from itertools import count
from typing import Any

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsTableCell,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

from ....core.errors import OutputError
from ....core.reporting.analysed import analysed
from ....core.reporting.headline import afterword, headline
from ....core.reporting.record import Record, findings, shown, significant
from ....core.reporting.summary import how_to_read, outline_title, run_title
from ....core.reporting.tables import MAIN, zone_table
from ....core.text import tr
from ....ui.runs import Run
from .pictures import frame

_LEFT, _WIDTH, _FOOT = 12, 273, 200  # millimetres, on A4 landscape
_LEGEND, _ROW = 68, 5.2
_MOST_ROWS, _MOST_WARNINGS = 6, 4
_NOTE_LINE, _NOTE_LETTERS = 3.1, 190  # the height of a line of the notes, and how much it surely holds


def add_layout(run: Run) -> QgsPrintLayout:
    """The map has the run's layers that are ticked."""
    project, record = QgsProject.instance(), run.record
    layers = [
        node.layer()
        for node in project.layerTreeRoot().findLayers()
        if node.layerId() in run.layer_ids.values() and node.itemVisibilityChecked() and node.layer().isValid()
    ]
    if not layers:
        raise OutputError(tr("None of this result's layers is on the map. Tick one, or open the result again."))
    covering = next((at for at, layer in enumerate(layers) if "zs_exp" in layer.fields().names()), len(layers) - 1)
    layers = layers[: covering + 1]

    layout, title = QgsPrintLayout(project), run_title(record)
    layout.initializeDefaults()
    names = (title if number == 1 else f"{title} ({number})" for number in count(1))
    layout.setName(next(name for name in names if project.layoutManager().layoutByName(name) is None))
    _label(layout, title, QRectF(_LEFT, 8, _WIDTH, 8), 14, True)
    _label(layout, headline(record), QRectF(_LEFT, 16, _WIDTH, 15), 11)
    listed = sorted(significant(record), key=lambda zone: -(zone["grade"] or 0))[:_MOST_ROWS]
    table = _ROW * (len(listed) + 1) + 2 if listed else 0
    notes = _notes(record, len(listed))
    foot = _NOTE_LINE * sum(1 + len(line) // _NOTE_LETTERS for line in notes.splitlines())
    top = _FOOT - foot - table
    item = _map(layout, layers, QRectF(_LEFT, 32, _WIDTH - _LEGEND, top - 34))
    _legend(layout, item, run, layers)
    if listed:
        _table(layout, record, listed, QRectF(_LEFT, top, _WIDTH, table))
    _label(layout, notes, QRectF(_LEFT, top + table, _WIDTH, foot + 5), 7)
    project.layoutManager().addLayout(layout)
    return layout


def _notes(record: Record, listed: int) -> str:
    notes = [afterword(record), how_to_read(record) if listed else ""]
    if listed < len(significant(record)):
        notes.append(tr("The table lists the {count} strongest clusters.").format(count=listed))
    warnings = [
        tr("Warning: {text}").format(text=_cut(each.for_reader(), 450))
        for each in findings(record, "warnings")[:_MOST_WARNINGS]
    ]
    if rest := len(record["warnings"]) - len(warnings):
        warnings.append(tr("More warnings are in the report: {count}.").format(count=rest))
    facts = " ".join(f"{title}: {_cut(text, 220)}" for title, text in analysed(record))
    return "\n".join([" ".join(notes), *warnings, facts]).strip()


def _cut(text: str, most: int) -> str:
    return text if len(text) < most else f"{text[:most]}…"


def _format(size: float, bold: bool = False) -> QgsTextFormat:
    font, look = QFont(), QgsTextFormat()
    font.setBold(bold)
    look.setFont(font)
    look.setSize(size)
    return look


def _place(layout: QgsPrintLayout, item: Any, box: QRectF) -> Any:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(box)
    return item


def _label(layout: QgsPrintLayout, text: str, box: QRectF, size: float, bold: bool = False) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(re.sub(r"\[(?=%)|\$", r"[% '\g<0>' %]", text))  # a label would evaluate these
    look = _format(size, bold)
    label.setTextFormat(look) if hasattr(label, "setTextFormat") else label.setFont(look.toQFont())  # since QGIS 3.24
    _place(layout, label, box)


def _map(layout: QgsPrintLayout, layers: list[QgsVectorLayer], box: QRectF) -> QgsLayoutItemMap:
    item = _place(layout, QgsLayoutItemMap(layout), box)
    crs, extent = frame(layers[-1])
    item.setCrs(crs)
    item.setLayers(layers)
    item.setKeepLayerSet(True)
    item.zoomToExtent(extent)
    bar = QgsLayoutItemScaleBar(layout)
    layout.addLayoutItem(bar)
    bar.setLinkedMap(item)
    bar.setStyle("Line Ticks Up")
    bar.setTextFormat(_format(8))
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.applyDefaultSize(bar.guessUnits() if crs.isValid() else QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.attemptSetSceneRect(QRectF(box.right() + 2, box.bottom() - 10, 1, 1))
    return item


def _legend(layout: QgsPrintLayout, item: QgsLayoutItemMap, run: Run, layers: list[QgsVectorLayer]) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(item)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        node = root.addLayer(layer)
        if layer.id() == run.layer_ids.get("clusters"):  # one entry for each kind of outline
            kinds = {outline_title(run.record, zone): at for at, zone in enumerate(shown(run.record))}
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(kinds.values()))
            for title, at in kinds.items():
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, at, title.replace(", ", ",\n"))
            legend.model().refreshLayerLegend(node)
    for style, bold in ((QgsLegendStyle.Style.Subgroup, True), (QgsLegendStyle.Style.SymbolLabel, False)):
        legend.setStyleFont(style, _format(8.5, bold).toQFont())
    _place(layout, legend, QRectF(_LEFT + _WIDTH - _LEGEND, 32, _LEGEND, 60))


def _table(layout: QgsPrintLayout, record: Record, zones: list[Any], box: QRectF) -> None:
    header, rows = zone_table(record, zones, MAIN)
    table = QgsLayoutItemManualTable.create(layout)
    layout.addMultiFrame(table)
    table.setTableContents([list(map(QgsTableCell, row)) for row in rows])
    table.setIncludeTableHeader(True)
    table.setHeaders(list(map(QgsLayoutTableColumn, header)))
    table.setHeaderTextFormat(_format(8, True))
    table.setContentTextFormat(_format(8))
    table.setHeaderHAlignment(QgsLayoutTable.HeaderHAlignment.HeaderLeft)
    table.setGridStrokeWidth(0.1)
    holder = QgsLayoutFrame(layout, table)
    holder.attemptSetSceneRect(box)
    table.addFrame(holder)
