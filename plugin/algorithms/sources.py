"""The parameters that say where cases and population come from, and opening what they name."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterFeatureSource, QgsVectorLayer

from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.tables import period_titles
from ...core.text import amount, number, tr
from . import parameters as p
from .base import MapAlgorithm, layer_of

if TYPE_CHECKING:
    from ...core.tables import CaseTable

_SHOWN_NOTES = ("week_calendar", "local_midnights", "counted_once", "late_days")
_TABLES = ("TABLE", "POPULATION_TABLE")


def _table(name: str, title: str, kind: Any = p.SourceType.TypeVector) -> Any:
    return QgsProcessingParameterFeatureSource(name, title, [kind], optional=True)


def main() -> list[Any]:
    return [
        _table("TABLE", tr("Table")),
        p.text("TABLE_ID", tr("Column with the region's name or code (empty: each region has a column)")),
        _table("POINTS", tr("Points, in place of a table"), p.SourceType.TypeVectorPoint),
        p.text("CASES", tr("Column of cases (empty: each row is one case)")),
        p.text("POPULATION", tr("Column of population")),
        p.text("EXPECTED", tr("Column of expected cases, in place of the population")),
        p.explained(
            p.text("CASE_ID", tr("Column that names the case or incident")), tr("Rows that share it count once.")
        ),
        p.text("STRATA", tr("Columns of strata, with commas between them")),
        p.explained(p.text("FILTER", tr("Use only the rows where")), tr("An expression, such as: \"Sex\" = 'Persons'")),
        _table("POPULATION_TABLE", tr("Table of population, if it is another")),
        p.text("POPULATION_ID", tr("Its column of regions, if that is named otherwise")),
    ]


def details() -> list[Any]:
    gaps = [tr("Detect"), tr("Zero"), tr("No data")]
    return [
        p.optional(p.choice("ABSENT", tr("A region with no row has"), gaps)),
        p.suppressed(),
        p.optional(p.switch("RUNNING", tr("The cases are running totals"))),
        p.text("ADD_UP", tr("Columns to add up over, even if they seem to overlap")),
        p.field("PARENT_FIELD", tr("Wider area on the map, where names repeat")),
        p.text("TABLE_PARENT", tr("Column with the wider area")),
        p.text("POPULATION_STRATA", tr("Population table: its columns of strata, if named otherwise")),
        p.text("POPULATION_FILTER", tr("Population table: use only the rows where")),
        p.decimal_mark(),
        p.choice("DASH", tr("A dash in place of a number means"), gaps),
        p.switch("EXACT_KEYS", tr("Match keys exactly")),
        p.text("SHEET", tr("Sheet of the workbook")),
        p.text("ENCODING", tr("Text encoding, such as UTF-8 or cp1250")),
    ]


class SourcesAlgorithm(MapAlgorithm):
    """Opens those tables and points as `sources`."""

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """We read files that QGIS cannot open as a layer, so tables are checked when they are read."""
        return super().checkParameterValues({**parameters, **dict.fromkeys(_TABLES)}, context)

    def other_inputs(self) -> dict[str, str]:
        return {**super().other_inputs(), **self.sources.uris}

    def other_layers(self) -> dict[str, str]:
        return self.layer_ids

    def count(self, monitor: Monitor) -> CaseTable:
        return self.sources.read(self.layer, self.values, monitor, "DATE" in self.values)

    def overview(self, monitor: Monitor) -> str:
        """Read and check everything, and sum it up for the panel."""
        import numpy as np

        table = self.count(monitor)
        rows, empty, count = number(table.matched_rows), table.unmatched_regions, len(table.ids)
        # A list of rare cases leaves many regions without a row, and that is no fault.
        if self.sources.uris.keys().isdisjoint(("TABLE", "POINTS")):
            text = tr("Places: {count}.")
        elif empty and not table.unmatched_rows and table.cases is not None and not np.isnan(table.cases).any():
            text = tr("All {rows} rows matched a region. Regions with no row, and so zero cases: {empty} of {count}.")
        else:
            text = tr("Rows matched: {rows}, in {some} of {count} regions. Unmatched: {unmatched}.")
        facts = {"empty": empty, "some": count - empty, "count": count, "unmatched": table.unmatched_rows}
        words = [text.format(rows=rows, **{name: number(value) for name, value in facts.items()})]
        totals = {tr("Cases"): table.cases, tr("Population"): None if table.calendar else table.population}
        words += [
            f"{title}: {amount(round(float(np.nansum(each)), 2))}."
            for title, each in totals.items()
            if each is not None
        ]
        if calendar := table.calendar:
            (start, end), period = calendar.dates(0, len(calendar)), period_titles()[calendar.period].lower()
            text = tr("From {start} to {end}. Periods: {count}, by {period}.")
            words.append(text.format(start=start, end=end, count=len(calendar), period=period))
        return " ".join(
            [*words, *(each.for_reader() for each in map(Finding.of, monitor.notes) if each.kind in _SHOWN_NOTES)]
        )

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        from ..inputs.cases import Sources

        super().open(parameters, context)
        table, people = (self._open_table(name, parameters, context) for name in _TABLES)
        self.sources = Sources(table, self.snapshot("POINTS", parameters, context), people)
        self.layer_ids = self.sources.layer_ids

    def _open_table(self, name: str, parameters: Mapping[str, Any], context: QgsProcessingContext) -> Any:
        from ..inputs.features import Snapshot
        from ..inputs.tables import TableSource, is_raw_file

        given = parameters.get(name)
        if isinstance(given, str) and is_raw_file(given):
            return TableSource(given)
        if isinstance(given, str) and given.lower().endswith(".dbf") and self.values["ENCODING"]:
            own = QgsVectorLayer(given, given, "ogr")
            own.setProviderEncoding(self.values["ENCODING"])
            return TableSource(layer=Snapshot(own))
        snapshot, layer = self.snapshot(name, parameters, context), layer_of(given, context)
        if layer is None or snapshot is None:
            return None
        return TableSource(layer=snapshot) if snapshot.is_narrowed else TableSource.of(layer)
