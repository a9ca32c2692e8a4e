"""The path that every scan takes: layer, study area, analysis, record, outputs."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFileDestination,
)

from ... import core
from ...core.errors import InputError
from ...core.options import Inference
from ...core.record import Record, significant, to_json
from ...core.summary import describe, headline, part_title, scan_titles
from ...core.text import tr
from . import parameters as p
from .base import MapAlgorithm


def settings_from(kind: type, values: Mapping[str, Any]) -> Any:
    """A settings object whose fields are the parameters of the same name."""
    names = [field.name for field in dataclasses.fields(kind)]
    return kind(**{name: values[name.upper()] for name in names if values.get(name.upper()) is not None})


def scan_class(name: str) -> type:
    return getattr(core, name.capitalize())


class ScanAlgorithm(MapAlgorithm):
    """A scan's algorithm gives its ID, when to use it, and its own parameters."""

    MAX_REGIONS: ClassVar[int] = 0
    HAS_FRONT: ClassVar[bool] = False

    def shortDescription(self) -> str:
        raise NotImplementedError

    def explanation(self) -> list[str]:
        raise NotImplementedError

    def own_parameters(self) -> list[Any]:
        return []

    def displayName(self) -> str:
        return scan_titles()[self.ID]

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
                "The clusters come outlined, with their relative risk and "
                "p-value. The intensity map shows how firmly each "
                "region belongs to the strongest cluster; it is not a probability."
            ),
        ]

    def parameters(self) -> list[Any]:
        polygons, file = p.SourceType.TypeVectorPolygon, QgsProcessingParameterFileDestination
        return [
            p.layer(),
            p.field("CASES", tr("Cases"), optional=False, default="cases"),
            *p.baseline(),
            p.id_field(),
            p.direction(),
            p.max_percent(),
            *([p.max_regions(self.MAX_REGIONS)] if self.MAX_REGIONS else p.advanced(p.max_regions(0))),
            *self.own_parameters(),
            *p.advanced(*p.testing(), *p.bounds(), *p.graph(), *p.centres(), p.decimal_mark()),
            p.sink("OUTPUT", tr("Regions with their results")),
            p.sink("CLUSTERS", tr("Clusters"), polygons),
            *([p.sink("FRONT", tr("Zones of the Pareto front"), polygons)] if self.HAS_FRONT else []),
            file("REPORT", tr("Report"), "HTML (*.html)", None, True, True),
            file("RESULT", tr("Result file"), "JSON (*.json)", QgsProcessing.TEMPORARY_OUTPUT, True, True),
            QgsProcessingOutputNumber("P_VALUE", tr("p-value of the most likely cluster")),
            QgsProcessingOutputNumber("CLUSTER_COUNT", tr("Number of significant clusters")),
        ]

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ..progress import FeedbackMonitor
        from ..reading import read_area
        from ..report import report_html
        from ..result_layers import group_title, preview_sheet, result_sheets

        values = self.values
        if not values["CASES"]:
            raise InputError(tr("Choose the field that holds the cases (CASES)."))
        scan, inference = settings_from(scan_class(self.ID), values), settings_from(Inference, values)
        scan.require_replications(inference.replications)
        shares = {
            tr("Testing against random maps"): inference.replications,
            tr("Intensity bounds"): 2 * inference.resamples,
        }
        monitor = FeedbackMonitor(feedback, shares)
        with self.running(parameters, context) as destinations:
            layer = self.layer
            area = read_area(layer, values, self.links, monitor)
            destinations.check_fit("OUTPUT", layer, area.regions.input_ids)
            monitor.to_features = lambda intensity: preview_sheet(layer, area.regions.give(intensity.q))
            result = core.analyse(area, scan, inference, threads=values["THREADS"], monitor=monitor)

            monitor.progress(tr("Making the layers"), 0.0)
            record = {**result.record(monitor), **self._provenance(parameters)}
            sheets = result_sheets(record, layer, area.regions, monitor)
            contents: dict[str, Any] = dict(sheets)
            if "RESULT" in destinations:
                contents["RESULT"] = to_json(record)
            if "REPORT" in destinations:
                monitor.progress(tr("Making the report"), 0.0)
                contents["REPORT"] = report_html(record, sheets, self.parameterDefinitions())
            results = destinations.write(contents, group_title(record), monitor)
        for line in _log(record):
            feedback.pushInfo(line)
        if hasattr(feedback, "keep"):  # the panel's
            feedback.keep(record, sheets)
        return {**results, "P_VALUE": result.p_value, "CLUSTER_COUNT": len(significant(record))}

    def _provenance(self, parameters: Mapping[str, Any]) -> Record:
        layer = self.layer
        given = {name: value for name, value in self.values.items() if value not in (None, "")}
        return {
            "parameters": {"INPUT": layer.uri, **({"LINKS": self.links.uri} if self.links else {}), **given},
            "input": {
                "name": layer.name,
                "provider": layer.provider,
                "layer_id": layer.layer_id,
                "selected_only": bool(getattr(parameters["INPUT"], "selectedFeaturesOnly", False)),
                "feature_ids": layer.ids(None),
            },
        }


def _log(record: Record) -> Iterator[str]:
    yield headline(record)
    for cluster in significant(record):
        line = tr("Cluster {rank}: {zone}.").format(rank=cluster["rank"], zone=describe(cluster))
        if len(record["parts"]) > 1:
            line += f" {tr('Found by')}: {part_title(record['parts'][cluster['part']])}."
        yield line
