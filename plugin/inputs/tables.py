"""Opening tables. A file is read cell by cell, because QGIS would guess its header and types."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import chain, islice
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsFields, QgsVectorLayer

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.tables import Grid, Row, Source, bad_filter, find_grid, no_header
from ...core.text import listing, tr
from ..compat import new_field, plain
from .features import Snapshot
from .sources import split_source

_TEXT = (".csv", ".tsv", ".txt", ".tab", ".psv", ".dat", ".cas", ".ctl", ".pop", ".geo")
_WORKBOOKS = (".xlsx", ".xlsm", ".ods", ".xls")
_PLAIN = frozenset((str, int, float))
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


class QgisSource(Source):
    """Its filters are QGIS's expressions."""

    def __init__(self, layer: Snapshot | None, file: str = "") -> None:
        super().__init__()
        self.uri = file or (layer.uri if layer else "")
        if file or layer is None:
            self.name, self.account = split_source(file)[0].stem, f'"{split_source(file)[0].name}".'
        else:
            self.name, self.account, self.narrowings = layer.name, layer.account(), layer.narrowings

    def compiled(self, expression: str, setting: str) -> tuple[list[str], Any]:
        parsed = QgsExpression(expression)
        if parsed.hasParserError():
            raise bad_filter(setting, f"{parsed.parserErrorString().strip()}.")
        names = sorted(parsed.referencedColumns())

        def passes(rows: list[list[str]]) -> list[bool]:
            fields, context = QgsFields(), QgsExpressionContext()
            for name in names:
                fields.append(new_field(name, str))
            context.setFields(fields)
            feature, passed, errors = QgsFeature(fields), [], []
            for row in rows:
                feature.setAttributes(row)
                context.setFeature(feature)
                passed.append(bool(parsed.evaluate(context)))
                if parsed.hasEvalError():
                    errors.append(parsed.evalErrorString())
            if errors and 2 * len(errors) >= len(passed):  # a few may be titles and notes
                raise bad_filter(setting, f"{errors[0]}.")
            return passed

        return names, passes


class TableSource(QgisSource):
    """A file that we read ourselves, a layer, or both. It is made on the main thread, and read on any, once."""

    def __init__(self, file: str = "", layer: Snapshot | None = None) -> None:
        super().__init__(layer, file)
        self.file, self.layer = file, layer

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> TableSource:
        return cls(layer.source() if shows_its_file(layer) else "", Snapshot(layer))

    def grid(self, names: Sequence[str], sheet: str, encoding: str, monitor: Monitor, most: int | None = None) -> Grid:
        layer, self.layer = self.layer, None
        try:
            if self.file or layer is None:
                if (path := split_source(self.file)[0]).suffix.lower() not in _TEXT:
                    return _sheet_grid(self.file, names, sheet, monitor)
                self.table = path
                return super().grid(names, sheet, encoding, monitor, most)
        except InputError:
            # A layer may have been loaded with names or options that its file alone does not give.
            if layer is None or min(map(layer.fields.lookupField, names), default=0) < 0:
                raise
        return layer_grid(layer, names, monitor, most)


def _sheet_grid(source: str, names: Sequence[str], sheet: str, monitor: Monitor) -> Grid:
    path, named = split_source(source)
    sheets, sheet = _workbook(path), sheet or named
    if sheet and sheet not in sheets:
        message = 'The workbook has no sheet "{sheet}". Set {SHEET} to one of: {names}.'
        raise InputError(Finding("no_sheet", message, sheet=sheet, names=listing(sheets)))
    sheets = {sheet: sheets[sheet]} if sheet else sheets
    grids = {name: grid for name, rows in sheets.items() if (grid := find_grid(rows, names, monitor))}
    if not names and grids:
        return max(grids.values(), key=len)
    if len(grids) > 1:
        message = "Several sheets have these columns: {names}. Set {SHEET} to the one to read."
        raise InputError(Finding("several_sheets", message, names=listing(grids)))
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


def cells_of(feature: QgsFeature) -> list[Any]:
    cells = feature.attributes()
    return (
        cells
        if _PLAIN.issuperset(map(type, cells))
        else [cell if type(cell) in _PLAIN else plain(cell) for cell in cells]
    )


def layer_grid(table: Snapshot, names: Sequence[str], monitor: Monitor, most: int | None = None) -> Grid:
    with closing(table.stream(monitor, False)) as features:  # type: ignore[type-var]
        return rows_grid(table.fields.names(), enumerate(map(cells_of, islice(features, most)), 1), names, monitor)


def rows_grid(fields: list[str], rows: Iterator[Row], names: Sequence[str], monitor: Monitor) -> Grid:
    header = (0, fields)
    grid = find_grid(chain([header], rows), names, monitor, True)
    if grid is None:
        raise no_header([[header]], names)
    return grid
