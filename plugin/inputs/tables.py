"""Opening the table for `counts`. A file is read cell by cell, because QGIS would guess its header and types."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsVectorLayer

from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.tables.grid import Grid, Row, decode, find_grid, no_header, text_grid
from ...core.text import listing, tr
from .features import Snapshot
from .sources import split_source

_TEXT = (".csv", ".tsv", ".txt", ".tab", ".psv")
_WORKBOOKS = (".xlsx", ".xlsm", ".ods", ".xls")
_RAW_CELLS = {
    f"OGR_{driver}_{key}": value
    for driver in ("XLSX", "ODS", "XLS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def is_raw_file(source: str) -> bool:
    """Whether this is a file that we read ourselves. A .tab with a .dat beside it is MapInfo's."""
    path = split_source(source)[0]
    mapinfo = path.suffix.lower() == ".tab" and path.with_suffix(".dat").exists()
    return path.suffix.lower() in _TEXT + _WORKBOOKS and "|subset=" not in source and not mapinfo and path.is_file()


def shows_its_file(layer: QgsVectorLayer) -> bool:
    """Whether a layer is its file and no more: no filter, edits, joins or virtual fields."""
    untouched = (
        not (layer.subsetString() or layer.isModified())
        and layer.fields().count() == layer.dataProvider().fields().count()
    )
    return untouched and is_raw_file(layer.source())


def file_grid(source: str, names: Sequence[str], sheet: str, encoding: str, monitor: Monitor) -> Grid:
    path, named = split_source(source)
    try:
        if path.suffix.lower() in _TEXT:
            return text_grid(decode(path.read_bytes(), encoding, monitor), names)
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {reason}").format(path=path, reason=error.strerror)) from error
    sheets, sheet = _workbook(path), sheet or named
    if sheet and sheet not in sheets:
        raise InputError(
            tr('The workbook has no sheet "{sheet}". Set SHEET to one of: {names}.').format(
                sheet=sheet, names=listing(sheets)
            )
        )
    sheets = {sheet: sheets[sheet]} if sheet else sheets
    grids = {name: grid for name, rows in sheets.items() if (grid := find_grid(rows, names))}
    if len(grids) > 1:
        raise InputError(
            tr("Several sheets have these columns: {names}. Set SHEET to the one to read.").format(names=listing(grids))
        )
    if not grids:
        raise no_header(list(sheets.values()), names)
    return grids.popitem()[1]


def _workbook(path: Path) -> dict[str, list[Row]]:
    for key, value in _RAW_CELLS.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        book = _open(path)
        sheets: dict[str, list[Row]] = {}
        for sheet in map(book.GetLayer, range(book.GetLayerCount())):
            width = sheet.GetLayerDefn().GetFieldCount()
            sheets[sheet.GetName()] = [(row.GetFID(), [row.GetField(at) for at in range(width)]) for row in sheet]
        return sheets
    finally:
        for key in _RAW_CELLS:
            gdal.SetThreadLocalConfigOption(key, None)


def _open(path: Path) -> Any:
    try:
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS", "XLS"])
    except RuntimeError:
        book = None
    if book is None:
        text = tr("{path} cannot be opened as a workbook. Remove any password, and save it again as XLSX or CSV.")
        raise InputError(text.format(path=path.name))
    return book


def layer_grid(table: Snapshot, names: Sequence[str], monitor: Monitor) -> Grid:
    header = table.read(monitor).fields.names()
    rows: list[Row] = [(0, header), *enumerate(zip(*map(table.column, header)), 1)]
    grid = find_grid(rows, names)
    if grid is None:
        raise no_header([rows[:1]], names)
    return grid
