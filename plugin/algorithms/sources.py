"""Opening the tables and points that cases and population come from."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsVectorLayer

from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.results.answer import Answer
from ...core.results.zones import Zone
from ...core.settings.tables import PERIOD, POPULATION_TABLE, TABLE
from ...core.text import amount, length_text, number, tr
from .base import MapAlgorithm, layer_of

if TYPE_CHECKING:
    from ...core.tables import CaseTable

_SHOWN_NOTES = ("week_calendar", "local_midnights", "counted_once", "late_days", "sampled_dates")
_TABLES = TABLE.name, POPULATION_TABLE.name


class SourcesAlgorithm(MapAlgorithm):
    """Opens those that its parameters name, as `sources`."""

    def reading(self) -> dict[str, Any]:
        """What the reader of tables is told."""
        return self.values

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """We read files that QGIS cannot open as a layer, so tables are checked when they are read."""
        return super().checkParameterValues({**parameters, **dict.fromkeys(_TABLES)}, context)

    def other_inputs(self) -> dict[str, str]:
        return {**super().other_inputs(), **self.sources.uris}

    def other_layers(self) -> dict[str, str]:
        return self.layer_ids

    def count(self, monitor: Monitor) -> CaseTable:
        return self.sources.read(self.layer, self.reading(), monitor, "DATE" in self.values)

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
            (start, end), period = calendar.dates(0, len(calendar)), PERIOD.titles()[calendar.period].lower()
            text = tr("From {start} to {end}. Periods: {count}, by {period}.")
            if calendar.length > 1:
                text = tr("From {start} to {end}. Periods: {count}, of {period} each.")
                period = length_text(calendar.period, calendar.length)
            if not calendar.samples:  # which a note names
                words.append(text.format(start=start, end=end, count=len(calendar), period=period))
        return " ".join(
            [*words, *(each.for_reader() for each in map(Finding.of, monitor.notes) if each.kind in _SHOWN_NOTES)]
        )

    def features_of(self, answer: Answer, zone: Zone, monitor: Monitor) -> list[int]:
        """The ids of an alarm's cases, in the list as it is now."""
        import numpy as np

        source = self.sources.list_as_layer() or self.layer
        table = self.count(monitor)
        if (rows := table.listed) is None:
            return []
        names = set(map(str, zone.members))
        inside = np.array([str(each) in names for each in table.ids])
        if len(table.places.of_feature) == len(answer.ids):  # names may repeat
            inside &= np.isin(np.arange(len(inside)), table.places.of_feature[zone.rows])
        first, last = (date.fromisoformat(day).toordinal() for day in (zone.when.start, zone.when.end))
        lines = rows.stratum[inside[rows.region] & (rows.period >= first) & (rows.period <= last)]
        ids = source.ids(None) if source is self.layer else source.streamed
        return [ids[line - 1] for line in lines.tolist()]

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
