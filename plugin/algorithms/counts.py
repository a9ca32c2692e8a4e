"""Bringing a table of counts onto a map."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSource,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.text import tr
from . import parameters as p
from .base import MapAlgorithm, layer_of


class CountsAlgorithm(MapAlgorithm):
    ID = "counts"

    def displayName(self) -> str:
        return tr("Counts from a table")

    def help(self) -> list[str]:
        return [
            tr(
                "Joins a table (CSV, TSV, XLSX, ODS, DBF or a layer) to a map, and "
                "gives each region its cases, population and "
                "expected cases. Type the columns' names as the table's header has them."
            ),
            tr(
                "Titles, notes and totals are set aside, and rows of one region "
                "are added up. Keys may differ in letter case, "
                "accents, padding or leading zeros. The log names every row and region that found no match."
            ),
            tr(
                "With strata, such as age and sex, the expected cases are adjusted "
                "for them by indirect standardisation. Give "
                'the field "expected" to a scan as its expected cases.'
            ),
        ]

    def parameters(self) -> list[Any]:
        return [
            p.layer(),
            p.id_field(optional=False),
            QgsProcessingParameterFeatureSource("TABLE", tr("Table"), [p.SourceType.TypeVector]),
            p.text("TABLE_ID", tr("Column with the region's name or code"), optional=False),
            p.text("CASES", tr("Column of cases (empty: each row is one case)")),
            p.text("POPULATION", tr("Column of population")),
            p.text("STRATA", tr("Columns of strata, with commas between them")),
            *p.advanced(
                p.decimal_mark(),
                p.choice("DASH", tr("A dash in place of a number means"), [tr("Detect"), tr("Zero"), tr("No data")]),
                p.switch("EXACT_KEYS", tr("Match keys exactly")),
                p.text("SHEET", tr("Sheet of the workbook")),
                p.text("ENCODING", tr("Text encoding, such as UTF-8 or cp1250")),
            ),
            p.sink("OUTPUT", tr("Regions with their counts")),
            QgsProcessingOutputNumber("UNMATCHED_ROWS", tr("Rows that match no region")),
            QgsProcessingOutputNumber("UNMATCHED_REGIONS", tr("Regions with no row")),
        ]

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """We read files that QGIS cannot open as a layer, so TABLE is checked when it is read."""
        return super().checkParameterValues(
            {**parameters, "TABLE": parameters.get("TABLE") and parameters.get("INPUT")}, context
        )

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        from ..inputs.features import Snapshot
        from ..inputs.tables import is_raw_file, shows_its_file

        super().open(parameters, context)
        given, self.file = parameters.get("TABLE"), ""
        self.table: Any = None
        if isinstance(given, str) and is_raw_file(given):
            self.file = given
        elif isinstance(given, str) and given.lower().endswith(".dbf") and self.values["ENCODING"]:
            own = QgsVectorLayer(given, given, "ogr")
            own.setProviderEncoding(self.values["ENCODING"])
            self.table = Snapshot(own)
        else:
            self.table, layer = self.snapshot("TABLE", parameters, context), layer_of(given, context)
            if self.table is None:
                raise InputError(tr("The table is empty. Choose another TABLE."))
            if layer is not None and not hasattr(given, "selectedFeaturesOnly") and shows_its_file(layer):
                self.file = layer.source()

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ...core.tables.counts import Reading, count_table
        from ..outputs import styles
        from ..outputs.sheets import Column, View, extended_sheet
        from .progress import FeedbackMonitor

        values, monitor = self.values, FeedbackMonitor(feedback)
        strata = [name.strip() for name in re.split("[,;]", values["STRATA"]) if name.strip()]
        reading = Reading(
            values["TABLE_ID"],
            values["CASES"],
            values["POPULATION"],
            strata,
            values["DECIMAL"],
            values["DASH"],
            values["EXACT_KEYS"],
        )
        with self.running(parameters, context, self.file or self.table.uri) as destinations:
            layer = self.layer.read(monitor)
            ids = layer.ids(values["ID_FIELD"])
            destinations.check_fit("OUTPUT", layer, ids)
            counts = count_table(self._grid(reading.names, monitor), reading, ids, monitor)
            titles = {"cases": tr("Cases"), "population": tr("Population"), "expected": tr("Expected cases")}
            added = {
                Column(name, float, title): getattr(counts, name)
                for name, title in titles.items()
                if getattr(counts, name) is not None
            }
            renamed = _free_names(layer.fields.names(), [column.name for column in added])
            for old, new in renamed.items():
                monitor.note(tr('The map\'s own field "{old}" is kept as "{new}".').format(old=old, new=new))
            sheet = extended_sheet(layer, added, renamed=renamed)
            sheet.views.append(View(tr("Regions with their counts"), styles.style_regions))
            results = destinations.write({"OUTPUT": sheet}, f"{self.displayName()}: {layer.name}", monitor)
        return {**results, "UNMATCHED_ROWS": counts.unmatched_rows, "UNMATCHED_REGIONS": counts.unmatched_regions}

    def _grid(self, names: list[str], monitor: Any) -> Any:
        from ..inputs.tables import file_grid, layer_grid

        table, self.table = self.table, None
        if self.file:
            try:
                return file_grid(self.file, names, self.values["SHEET"], self.values["ENCODING"], monitor)
            except InputError:
                # A layer may have been loaded with names or options that its file alone does not give.
                if table is None or min(map(table.fields.lookupField, names)) < 0:
                    raise
        return layer_grid(table, names, monitor)


def _free_names(own: list[str], wanted: list[str]) -> dict[str, str]:
    """New names, short enough for a Shapefile, for the map's fields that are in the way."""
    taken = {name.lower() for name in own}
    return {
        name: next(new for count in range(1, len(own) + 2) if (new := f"{name[:7]}_{count}").lower() not in taken)
        for name in own
        if name.lower() in wanted
    }
