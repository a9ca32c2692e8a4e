"""Where is it high now, and what is new since the last run?"""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputNumber, QgsProcessingParameterFile

from ...core.monitor import Monitor
from ...core.options import Direction, Inference
from ...core.reporting.record import Record, Zone, read_record
from ...core.scans.watch import Watch
from ...core.tables import iso
from ...core.text import tr
from ..inputs.sources import split_source
from . import parameters as p
from .spacetime import SpacetimeAlgorithm, controls, delay

_SERIES = "TABLE_ID", "CASES", "DATE", "FILTER", "ID_FIELD"  # with the files' names, these tell one watch from another


class WatchAlgorithm(SpacetimeAlgorithm):
    SCAN = Watch

    def shortDescription(self) -> str:
        return tr("Rings where cases are now above a place's own usual level, and says what is new.")

    def help(self) -> list[str]:
        return [
            self.shortDescription(),
            tr("The cases come as they do for the space-time scan. No population is needed."),
            tr(
                "It allows for the season, for weekdays and for the way that your data vary, and shows how often it "
                "would have rung in the past. Give it the last run's result file, and each alarm is new, continuing "
                "or ended."
            ),
        ]

    def own_parameters(self) -> dict[str, Any]:
        return {
            "recurrence": p.integer("RECURRENCE", tr("Days between false alarms"), round(Watch.recurrence), 1),
            "max_periods": p.explained(
                p.folded(p.integer("MAX_PERIODS", tr("Longest cluster, in periods (0: automatic)"), 0)),
                tr("If 0, 14 days, 4 weeks or 3 months."),
            ),
            "min_periods": p.min_periods(),
            "past_periods": p.folded(p.integer("PAST_PERIODS", tr("Periods of history (0: two years)"), 0)),
            "max_radius": p.max_radius(),
        }

    def choices(self) -> list[Any]:
        previous = QgsProcessingParameterFile("PREVIOUS", tr("Result file of the last run"), optional=True)
        text = tr("It may be the file that this run writes, and need not exist the first time.")
        return [
            *self.own_parameters().values(),
            delay(),
            p.explained(previous, text),
            *p.advanced(p.max_percent(), *controls()),
        ]

    def testing(self) -> list[Any]:
        return [each for each in super().testing() if each.name() != "ALPHA"]

    def outputs(self) -> list[Any]:
        return [
            *super().outputs(),
            p.history(),
            QgsProcessingOutputNumber("ALARM_COUNT", tr("Number of alarms, new or continuing")),
            QgsProcessingOutputNumber("NEW_COUNT", tr("Number of new alarms")),
        ]

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        super().open(parameters, context)
        self.values["WATCHING"], self.earlier = True, list[Record]()
        if path := self.values["PREVIOUS"]:
            is_first = Path(path).resolve() == Path(self.parameterAsFileOutput(parameters, "RESULT", context)).resolve()
            self.earlier = [] if is_first and not Path(path).exists() else [read_record(path)]

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        if not self.values["PREVIOUS"]:  # the panel's feedback brings the watches of its project
            own = _series({"INPUT": self.layer.uri, **self.given(), **self.other_inputs()})
            self.earlier = [each for each in getattr(feedback, "watches", ()) if _series(each["parameters"]) == own]
        for record in self.earlier[-1:] if self.values["PERIOD"] is None else ():
            self.values["PERIOD"] = record.get("time", {}).get("period")
        return super().work(parameters, context, feedback)

    def settings(self) -> tuple[str, dict[str, Any], Inference]:
        self.values.update(DIRECTION=Direction.HIGH, ALPHA=Inference.alpha)
        return super().settings()

    def read(self, monitor: Monitor) -> tuple[dict[str, Any], dict[str, Any]]:
        table = self.count(monitor)
        if not self.values["PREVIOUS"] and table.calendar:
            known = (each for each in self.earlier if each["time"]["edges"][-1] <= iso(table.calendar.edges[-1]))
            self.earlier = sorted(known, key=lambda each: each["time"]["edges"][-1])
        self.previous, self.is_list = self.earlier[-1] if self.earlier else None, table.listed is not None
        return self.with_table(table, monitor)

    def given(self) -> dict[str, Any]:
        return {name: value for name, value in super().given().items() if self.parameterDefinition(name) is not None}

    def numbers(self, record: Record) -> dict[str, Any]:
        alarms = [zone["status"] for zone in record["clusters"] if zone["alarm"]]
        return {**super().numbers(record), "ALARM_COUNT": len(alarms), "NEW_COUNT": alarms.count("new")}

    def features_of(self, record: Record, zone: Zone, monitor: Monitor) -> list[int]:
        """The ids of an alarm's cases, in the list as it is now."""
        import numpy as np

        source = self.sources.list_as_layer() or self.layer
        table = self.count(monitor)
        if (rows := table.listed) is None:
            return []
        names = set(map(str, zone["members"]))
        inside = np.array([str(each) in names for each in table.ids])
        if len(table.places.of_feature) == len(record["ids"]):  # names may repeat
            inside &= np.isin(np.arange(len(inside)), table.places.of_feature[zone["rows"]])
        first, last = (date.fromisoformat(zone[side]).toordinal() for side in ("start", "end"))
        lines = rows.stratum[inside[rows.region] & (rows.period >= first) & (rows.period <= last)]
        ids = source.ids(None) if source is self.layer else source.streamed
        return [ids[line - 1] for line in lines.tolist()]


def _series(parameters: Mapping[str, Any]) -> list[Any]:
    files = (split_source(parameters.get(name) or "") for name in ("INPUT", "TABLE", "POINTS"))
    return [*((path.name, layer) for path, layer in files), *map(parameters.get, _SERIES)]
