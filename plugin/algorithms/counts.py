"""Bringing cases and population from tables or points onto a map."""

from __future__ import annotations

import json
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsVectorLayer

from ...core.findings import Finding
from ...core.reporting import palette
from ...core.reporting.sheets import Output, Plain, Shapes, View
from ...core.results.columns import Column
from ...core.settings import maps, tables
from ...core.settings.setting import Setting
from ...core.text import tr
from ..inputs.features import ORIGINS
from . import sources

if TYPE_CHECKING:
    from ...core.monitor import Monitor
    from ...core.tables import CaseTable

_LONGEST_FACT = 400  # letters
_MOST_HEAPS = 200
_COLUMNS = (
    Column("cases", float, "Cases"),
    Column("population", float, "Population"),
    Column("expected", float, "Expected cases"),
    Column("controls", float, "Controls"),
)


class CountsAlgorithm(sources.SourcesAlgorithm):
    ID = "counts"

    def displayName(self) -> str:
        return tr("Counts from a table or points")

    def help(self) -> list[str]:
        return [
            tr(
                "Joins a table (CSV, TSV, XLSX, ODS, DBF or a layer) to a map, or counts points into it, and gives "
                "each region its cases, population and expected cases. Type the columns' names as the table's header "
                "has them; the ZoneScan panel offers them as lists."
            ),
            tr(
                "Titles, notes and totals are set aside. A region's rows are added up unless the numbers suggest that "
                "they overlap: then it stops, and says what you can choose. Keys may differ in letter case, accents, "
                "padding or leading zeros."
            ),
            tr(
                "With strata, such as age and sex, the expected cases are adjusted for them by indirect "
                'standardisation. Give the field "expected" to a scan as its expected cases.'
            ),
        ]

    def settings(self) -> list[Setting]:
        return [maps.INPUT, maps.ID_FIELD, *tables.SOURCES, tables.CONTROLS, *tables.DETAILS]

    def outputs(self) -> list[Output]:
        return [
            Output("OUTPUT", Shapes.INPUT, "Regions with their counts"),
            Output("UNMATCHED_ROWS", float, "Rows that match no region"),
            Output("UNMATCHED_REGIONS", float, "Regions with no row"),
        ]

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ..outputs.layers.drafts import extended_draft
        from .progress import FeedbackMonitor

        stages = (tr("Reading the table"), tr("Reading the layer"), tr("Counting the points"))
        monitor = FeedbackMonitor(feedback, dict.fromkeys(stages, 1.0))
        with self.running(parameters, context) as destinations:
            layer = self.layer.read(monitor)
            destinations.check_fit("OUTPUT", layer, layer.ids(self.values["ID_FIELD"]))
            counts = self.count(monitor)
            region = counts.places.of_feature
            holders = _holders(layer, region)
            added = {
                column: [value if holds else None for value, holds in zip(values[region], holders)]
                for column in _COLUMNS
                if (values := getattr(counts, column.name)) is not None
            }
            renamed = _free_names(layer.fields.names(), [column.name for column in added])
            for old, new in renamed.items():
                monitor.note(
                    Finding("field_renamed", 'The map\'s own field "{old}" is kept as "{new}".', old=old, new=new)
                )
            draft = extended_draft(layer, added, renamed=renamed)
            origins = self._origins(counts, [column.name for column in added], holders, monitor)
            draft.views.append(View(tr("Regions with their counts"), partial(_style, json.dumps(origins))))
            results = destinations.write({"OUTPUT": draft}, f"{self.displayName()}: {layer.name}", monitor)
        return {**results, "UNMATCHED_ROWS": counts.unmatched_rows, "UNMATCHED_REGIONS": counts.unmatched_regions}

    def _origins(self, table: CaseTable, fields: list[str], holders: list[bool], monitor: Monitor) -> dict[str, Any]:
        """What a scan's report will say of each field. Those of an earlier join stay."""
        layer, known = self.layer, table.origins
        shared = {
            "strata": known["cases"]["strata"] if "cases" in known else [],
            "warnings": [Finding.of(each).shortened(_LONGEST_FACT).plain() for each in monitor.warnings],
            "id_field": "" if self.values["PARENT_FIELD"] else self.values["ID_FIELD"],
        }
        usual = known.get("population") or next(iter(known.values()))
        origins = {name: {**known.get(name, usual), **shared, "computed": name not in known} for name in fields}
        first = origins[fields[0]]
        first["account"] += " " + tr("Joined to {map}").format(map=layer.account())
        first["narrowings"] = [*first["narrowings"], *layer.narrowings]
        if table.cases is not None:
            rows = {region: row for row, region in enumerate(table.places.of_feature.tolist()) if holders[row]}
            heaps = sorted(zip(table.heaps.value.tolist(), table.heaps.region.tolist()), reverse=True)[:_MOST_HEAPS]
            first["heaps"] = [[rows[region], table.cases[region], count] for count, region in heaps]
        return {**layer.origins, **origins}


def _style(origins: str, layer: QgsVectorLayer) -> None:
    from ..outputs.layers.styles import apply_style

    apply_style(layer, Plain(palette.PLAIN))
    layer.setCustomProperty(ORIGINS, origins)


def _holders(layer: Any, region: Any) -> list[bool]:
    """Of a region's features, the largest alone gets its counts, so that a field adds up to the true total."""
    largest: dict[int, tuple[float, int]] = {}
    for row, (feature, own) in enumerate(zip(layer.features, region.tolist())):
        largest[own] = max(largest.get(own, (-2.0, 0)), (feature.geometry().area(), -row))
    return [largest[own][1] == -row for row, own in enumerate(region.tolist())]


def _free_names(own: list[str], wanted: list[str]) -> dict[str, str]:
    """New names, short enough for a Shapefile, for the map's fields that are in the way."""
    taken = {name.lower() for name in own}
    return {
        name: next(new for count in range(1, len(own) + 2) if (new := f"{name[:7]}_{count}").lower() not in taken)
        for name in own
        if name.lower() in wanted
    }
