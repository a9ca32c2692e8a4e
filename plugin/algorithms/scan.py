"""The path that every scan takes: layer, study area, analysis, record, outputs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from datetime import date
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFileDestination,
)

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.monitor import Monitor, messages_of
from ...core.options import USUAL_HIDING, Inference
from ...core.reporting.alarms import alarm_line
from ...core.reporting.headline import afterword, headline
from ...core.reporting.privacy import Audience
from ...core.reporting.record import Record, shown, significant, to_json
from ...core.reporting.summary import describe, grade_text, part_title
from ...core.reporting.titles import listed_title
from ...core.scans import scan_class
from ...core.scans.base import Scan
from ...core.text import tr
from ...ui.runs import Run
from . import parameters as p
from .base import MapAlgorithm

if TYPE_CHECKING:
    from ...core.tables import CaseTable


class ScanAlgorithm(MapAlgorithm):
    """A scan's algorithm gives its settings' class, when to use it, and its own parameters."""

    SCAN: ClassVar[type[Scan]]
    HAS_FRONT: ClassVar[bool] = False
    HAS_PERIODS: ClassVar[bool] = False

    previous: Record | None = None  # a watch's last run,
    is_list = False  # and whether each of its rows is a case

    def name(self) -> str:
        return self.SCAN.name

    def shortDescription(self) -> str:
        raise NotImplementedError

    def explanation(self) -> list[str]:
        raise NotImplementedError

    def own_parameters(self) -> dict[str, Any]:
        """For each of the scan's own settings, the parameter that sets it."""
        return {}

    def displayName(self) -> str:
        return self.SCAN.title()

    def group(self) -> str:
        return tr("Scans")

    def groupId(self) -> str:
        return "scans"

    def help(self) -> list[str]:
        return [
            self.shortDescription(),
            *self.explanation(),
            tr("Choose a layer, its cases, and its population or expected cases. Everything else has a sound default."),
            tr(
                "Each cluster comes outlined, with its risk and a grade: it is raised if it is more than chance, and "
                "stands out if it is also beyond the usual differences between places. Each region's support is an "
                "estimate of the chance that it truly belongs to one."
            ),
        ]

    def parameters(self) -> list[Any]:
        return [
            p.layer(),
            p.field("CASES", tr("Cases"), optional=False, default="cases"),
            *p.baseline(),
            p.controls(),
            p.id_field(),
            p.name_field(),
            p.direction(),
            p.max_percent(),
            *([p.max_regions(self.SCAN.max_regions)] if self.SCAN.max_regions else p.advanced(p.max_regions(0))),
            *self.own_parameters().values(),
            p.variation(),
            *p.advanced(*p.floors()),
            *p.advanced(
                *p.testing(), *p.bounds(), *p.graph(), *p.centres(), *p.statuses(), p.suppressed(), p.decimal_mark()
            ),
            *self.outputs(),
        ]

    def outputs(self) -> list[Any]:
        polygons, file = p.SourceType.TypeVectorPolygon, QgsProcessingParameterFileDestination
        return [
            *p.advanced(*p.audience()),
            p.sink("OUTPUT", tr("Regions with their results")),
            p.sink("CLUSTERS", tr("Clusters"), polygons),
            *([p.sink("FRONT", tr("Zones of the Pareto front"), polygons)] if self.HAS_FRONT else []),
            *([p.sink("PERIODS", tr("Regions by period, for the temporal controller"))] if self.HAS_PERIODS else []),
            file("REPORT", tr("Report"), "HTML (*.html)", None, True, True),
            file("RESULT", tr("Result file"), "JSON (*.json)", QgsProcessing.TEMPORARY_OUTPUT, True, True),
            QgsProcessingOutputNumber("P_VALUE", tr("p-value of the most likely cluster")),
            QgsProcessingOutputNumber("CLUSTER_COUNT", tr("Number of significant clusters")),
        ]

    def settings(self) -> tuple[str, dict[str, Any], Inference]:
        """The scan's name and settings, and how it is judged."""
        values = self.values
        if not values["CASES"]:
            raise InputError(Finding("no_cases_field", "Choose the field that holds the cases ({CASES})."))
        if values["CONTROLS"] or values["CASE_VALUE"]:
            values["MODEL"] = 1
        return (
            self.name(),
            {**p.limits_of(values), **self.own_settings()},
            Inference(**p.testing_of(values), **p.bounds_of(values), **p.floors_of(values)),
        )

    def own_settings(self) -> dict[str, Any]:
        return {setting: self.values[definition.name()] for setting, definition in self.own_parameters().items()}

    def read(self, monitor: Monitor) -> tuple[dict[str, Any], dict[str, Any]]:
        """The map as plain data, and how its cases and population were made."""
        from ..inputs.reading import read_map

        return read_map(self.layer, self.values, self.links, monitor), self._origins(monitor)

    def with_table(self, table: CaseTable, monitor: Monitor) -> tuple[dict[str, Any], dict[str, Any]]:
        """The same, where the numbers are not the layer's own."""
        from ..inputs.reading import read_map

        values = {**self.values, **dict.fromkeys(("CASES", "POPULATION", "EXPECTED", "CONTROLS", "CASE_VALUE"), "")}
        plain = {**read_map(self.layer, values, self.links, monitor), "table": table.plain()}
        return plain, {role.upper(): origin for role, origin in table.origins.items()}

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ..engine.jobs import run_job
        from ..inputs.reading import read_names
        from ..outputs.documents.report import report_html
        from ..outputs.files.project import runs
        from ..outputs.layers.addresses import note_addresses
        from ..outputs.layers.results import preview_sheet, result_sheets
        from .progress import FeedbackMonitor

        name, settings, inference = self.settings()
        scan_class(name)(**settings).require_replications(inference.replications)
        shares = {
            tr("Testing against random maps"): inference.replications,
            tr("Intensity bounds"): 2 * inference.resamples,
        }
        monitor = FeedbackMonitor(feedback, shares)
        with self.running(parameters, context) as destinations:
            plain, origins = self.read(monitor)
            layer, values = self.layer, self.values
            names = read_names(layer, values)
            destinations.check_fit("OUTPUT", layer, plain["ids"])
            monitor.to_features = partial(preview_sheet, layer)
            job = {
                "job": "scan",
                "map": plain,
                "scan": {"name": name, "settings": settings},
                "inference": asdict(inference),
                "threads": values["THREADS"],
                "previous": self.previous,
            }
            answer = run_job(job, monitor, previews=hasattr(feedback, "preview"))

            monitor.progress(tr("Making the layers"), 0.0)
            kinds = {Finding.of(each).kind for each in monitor.warnings} - {"text"}
            for warning in (Finding.of(each) for origin in origins.values() for each in origin.get("warnings", ())):
                if warning.kind not in kinds:  # what was doubtful when the fields were made still is
                    monitor.warn(warning)
            record = {**answer["record"], **messages_of(monitor), "names": names, **self._provenance(origins)}
            note_addresses(record, layer)
            audience = Audience(values["HIDE_BELOW"], values["SHOW_POINTS"], values["TITLE"])
            run = Run(record, answer["outlines"], layer.crs.toWkt(), audience=audience)
            seen, sheets = run.seen(), result_sheets(run, layer)
            contents: dict[str, Any] = dict(sheets)
            if "RESULT" in destinations:
                contents["RESULT"] = to_json(record)
            if "REPORT" in destinations:
                monitor.progress(tr("Making the report"), 0.0)
                contents["REPORT"] = report_html(seen, sheets, self.parameterDefinitions())
            results = destinations.write(contents, listed_title(record), monitor, run)
        for line in _log(seen):
            feedback.pushInfo(line)
        if hasattr(feedback, "keep"):  # the panel's
            feedback.keep(run, sheets)
        else:
            run.audience = audience._replace(hide_below=audience.hide_below or USUAL_HIDING)
            runs.finished.emit(run)
        return {**results, **self.numbers(record)}

    def numbers(self, record: Record) -> dict[str, Any]:
        p_value = record["clusters"][0]["p_value"] if record["clusters"] else 1.0
        return {"P_VALUE": p_value, "CLUSTER_COUNT": len(significant(record))}

    def _origins(self, monitor: Monitor) -> dict[str, Any]:
        """How the chosen fields were made, by their parameters."""
        known = self.layer.origins
        origins = {
            role: known[self.values[role]]
            for role in ("CASES", "POPULATION", "EXPECTED", "CONTROLS")
            if self.values[role] in known
        }
        if not self.values["EXPECTED"] and (strata := known.get("expected", {}).get("strata")):
            message = (
                'This scan is not adjusted for {strata}. To adjust it, choose "expected" as the expected cases '
                "({EXPECTED})."
            )
            monitor.warn(Finding("not_adjusted", message, strata=", ".join(strata)))
        return origins

    def _provenance(self, origins: dict[str, Any]) -> Record:
        layer = self.layer
        return {
            "algorithm": self.name(),
            "made": date.today().isoformat(),
            "parameters": {"INPUT": layer.uri, **self.given(), **self.other_inputs()},
            "input": {
                "name": layer.name,
                "provider": layer.provider,
                "layer_id": layer.layer_id,
                "selected_only": layer.selected,
                "feature_ids": layer.ids(None),
                "account": layer.account(),
                "narrowings": layer.narrowings,
                "origins": origins,
                "others": self.other_layers(),
                "is_list": self.is_list,
            },
        }


def _log(record: Record) -> Iterator[str]:
    yield from filter(None, (headline(record), afterword(record)))
    if "watch" in record:
        yield from (alarm_line(record, zone) for zone in shown(record))
        return
    for cluster in significant(record):
        line = tr("Cluster {rank}, {side}: {zone}.").format(
            rank=cluster["rank"], side=grade_text(cluster).lower(), zone=describe(record, cluster)
        )
        if len(record["parts"]) > 1:
            line += f" {tr('Found by')}: {part_title(record['parts'][cluster['part']])}."
        yield line
