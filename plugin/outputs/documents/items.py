"""The items of a print layout, measured in millimetres and points."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMultiFrame,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsTableCell,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRect, QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics

from ....core.reporting.blocks import Table
from ....core.reporting.charts import Chart
from ....ui.painting import picture
from .pictures import as_png, frame

ROW = 4.7  # of a table
_POINT, _CELL_SIZE, _CELL_MARGIN = 25.4 / 72, 8, 2.2
_PIXELS = 4.2  # of a chart, in a millimetre


def _format(size: float, bold: bool = False) -> QgsTextFormat:
    font, look = QFont(), QgsTextFormat()
    font.setBold(bold)
    look.setFont(font)
    look.setSize(size)
    return look


def measure(text: str, width: float, size: float, bold: bool = False) -> QSizeF:
    """The room that a text takes, when it is wrapped."""
    font, unit = QFont(), size * _POINT / 100
    font.setBold(bold)
    font.setPixelSize(100)
    box = QFontMetrics(font).boundingRect(QRect(0, 0, int(0.97 * width / unit), 0), int(Qt.TextFlag.TextWordWrap), text)
    return QSizeF(box.width() * unit, box.height() * unit * 1.06)


def _place(layout: QgsPrintLayout, item: Any, box: QRectF) -> Any:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(box)
    return item


def add_label(layout: QgsPrintLayout, text: str, box: QRectF, size: float, bold: bool = False) -> float:
    """At the top of a box. Its height is returned."""
    label, look, height = (
        QgsLayoutItemLabel(layout),
        _format(size, bold),
        measure(text, box.width(), size, bold).height(),
    )
    label.setText(re.sub(r"\[(?=%)|\$", r"[% '\g<0>' %]", text))  # a label would evaluate these
    label.setTextFormat(look) if hasattr(label, "setTextFormat") else label.setFont(look.toQFont())  # since QGIS 3.24
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    _place(layout, label, QRectF(box.left(), box.top(), box.width(), height + 1))
    return height


def add_map(layout: QgsPrintLayout, layers: list[Any], framed: QgsVectorLayer, box: QRectF) -> QgsLayoutItemMap:
    item, bar = _place(layout, QgsLayoutItemMap(layout), box), QgsLayoutItemScaleBar(layout)
    crs, extent = frame(framed)
    item.setCrs(crs)
    item.setLayers(layers)
    item.setKeepLayerSet(True)
    item.zoomToExtent(extent)
    if crs.ellipsoidAcronym():  # else its units mean nothing
        layout.addLayoutItem(bar)
        bar.setLinkedMap(item)
        bar.setStyle("Line Ticks Up")
        bar.setTextFormat(_format(7))
        bar.setHeight(1.2)
        bar.setLabelBarSpace(0.8)
        bar.applyDefaultSize(bar.guessUnits())
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(1)
        bar.attemptSetSceneRect(QRectF(box.left(), box.bottom() - 7, 1, 1))
    return item


def new_legend(layout: QgsPrintLayout, layers: list[QgsVectorLayer], outlines: dict[str, dict[str, int]]) -> Any:
    """`outlines` has, for a layer's id, the entries that stand for all of its own: their titles and places."""
    legend = QgsLayoutItemLegend(layout)
    layout.addLayoutItem(legend)
    legend.setAutoUpdateModel(False)
    legend.setBoxSpace(0)
    legend.setSymbolHeight(3)
    legend.setSymbolWidth(5.5)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in (layer for layer in layers if outlines.get(layer.id(), True)):
        node, kinds = root.addLayer(layer), outlines.get(layer.id(), {})
        if kinds:
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(kinds.values()))
            for title, at in kinds.items():
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, at, title)
            legend.model().refreshLayerLegend(node)
    for kind, bold in ((QgsLegendStyle.Style.Subgroup, True), (QgsLegendStyle.Style.SymbolLabel, False)):
        style, look = legend.style(kind), _format(8, bold)
        style.setTextFormat(look) if hasattr(style, "setTextFormat") else style.setFont(look.toQFont())  # since 3.30
        legend.setStyle(kind, style)
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 1.0)
    legend.setStyleMargin(QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Side.Top, 2.0)
    return legend


def size_of(legend: QgsLayoutItemLegend) -> QSizeF:
    return QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()


def add_chart(layout: QgsPrintLayout, chart: Chart, lead: str, box: QRectF) -> None:
    top = box.top() + add_label(layout, lead, box, 8, True) + 1
    item, box = QgsLayoutItemPicture(layout), QRectF(box.left(), top, box.width(), box.bottom() - top)
    image = picture(chart, (_PIXELS * box.width(), _PIXELS * box.height()), 3)[0]
    item.setPicturePath(f"base64:{as_png(image)}", QgsLayoutItemPicture.Format.FormatRaster)
    _place(layout, item, box)


def width_of(table: Table) -> float:
    columns = zip(table.header, *table.rows)
    return sum(
        _CELL_MARGIN + max(measure(cell, 999, _CELL_SIZE, not at).width() for at, cell in enumerate(each))
        for each in columns
    )


def add_table(layout: QgsPrintLayout, content: Table, box: QRectF, runs_on: bool = False) -> None:
    """One that `runs_on` adds the pages that it needs."""
    table = QgsLayoutItemManualTable.create(layout)
    layout.addMultiFrame(table)
    table.setTableContents([list(map(QgsTableCell, row)) for row in content.rows])
    table.setIncludeTableHeader(True)
    table.setHeaders(list(map(QgsLayoutTableColumn, content.header)))
    table.setHeaderTextFormat(_format(_CELL_SIZE, True))
    table.setContentTextFormat(_format(_CELL_SIZE))
    table.setHeaderHAlignment(QgsLayoutTable.HeaderHAlignment.HeaderLeft)
    table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    table.setCellMargin(0.9)
    table.setVerticalGrid(False)
    table.setGridColor(QColor("#bbbbbb"))
    table.setGridStrokeWidth(0.1)
    holder = QgsLayoutFrame(layout, table)
    holder.attemptSetSceneRect(box)
    table.addFrame(holder)
    if runs_on:
        table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.RepeatUntilFinished)
