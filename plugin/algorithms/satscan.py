"""Running a SaTScan project."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
)

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.options import Inference, Shape
from ...core.scans.spacetime import RESAMPLES
from ...core.text import tr
from . import parameters as p
from .scan import ScanAlgorithm

_AS_ASKED, _AUTOMATIC, _WATCH = range(3)


class SatscanAlgorithm(ScanAlgorithm):
    HAS_PERIODS = True

    def name(self) -> str:
        return "satscan"

    def displayName(self) -> str:
        return tr("Run a SaTScan project")

    def shortDescription(self) -> str:
        return tr("Runs a SaTScan parameter file (.prm) with its case, control, population and coordinate files.")

    def help(self) -> list[str]:
        return [
            self.shortDescription(),
            tr(
                "It has the Poisson, Bernoulli and space-time permutation models, with circles or ellipses, in space "
                "or in space and time. A setting that would change the answer, and that ZoneScan lacks, is refused by "
                "its name."
            ),
            tr("With polygons, the result is drawn on them. The same data can go through our own scans."),
        ]

    def parameters(self) -> list[Any]:
        project = QgsProcessingParameterFile(
            "PARAMETERS", tr("SaTScan parameter file"), fileFilter="SaTScan (*.prm);;* (*)"
        )
        polygons = [p.SourceType.TypeVectorPolygon]
        return [
            project,
            QgsProcessingParameterFeatureSource("MAP", tr("Polygons to draw the result on"), polygons, optional=True),
            QgsProcessingParameterField(
                "MAP_ID", tr("Their field with the locations' ids (empty: detect)"), None, "MAP", optional=True
            ),
            p.optional(
                p.choice("SCAN", tr("Scan"), [tr("As the project asks"), tr("Automatic (any shape)"), tr("Watch")])
            ),
            *p.advanced(*p.testing()[2:], p.max_clusters()),
            *self.outputs(),
            p.history(),
        ]

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        self.layer = self.links = None
        self.polygons, self.watches = self.snapshot("MAP", parameters, context), list[Any]()

    def other_inputs(self) -> dict[str, str]:
        return {"PARAMETERS": self.values["PARAMETERS"], **({"MAP": self.polygons.uri} if self.polygons else {})}

    def other_layers(self) -> dict[str, str]:
        return {"MAP": self.polygons.layer_id} if self.polygons else {}

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        watches = getattr(feedback, "watches", ()) if self.values["SCAN"] == _WATCH else ()
        self.watches = [each for each in watches if each["parameters"].get("PARAMETERS") == self.values["PARAMETERS"]]
        return super().work(parameters, context, feedback)

    def settings(self) -> tuple[str, dict[str, Any], Inference]:
        """Our own scans take the project's data, what it seeks and its floors, but none of its windows."""
        from ...core.satscan.project import Project

        values = self.values
        self.project = project = Project(Path(values["PARAMETERS"]), Monitor())
        inference = project.inference(alpha=values["ALPHA"], seed=values["SEED"], max_clusters=values["MAX_CLUSTERS"])
        if values["SCAN"] == _AS_ASKED:
            return project.scan, project.settings, inference
        inference = replace(inference, listing=None, resamples=RESAMPLES if project.is_dated else Inference.resamples)
        if values["SCAN"] == _WATCH:
            if not project.is_dated:
                raise InputError(Finding("no_dates", "A watch needs dates, and the project has none. Change {SCAN}."))
            return "watch", {}, inference
        own = {name: value for name, value in project.settings.items() if name not in ("shapes", "penalty")}
        return (
            ("spacetime", {**own, "shape": int(Shape.ANY)}, inference)
            if project.is_dated
            else ("averaged", own, inference)
        )

    def read(self, monitor: Monitor) -> tuple[dict[str, Any], dict[str, Any]]:
        from ...core.satscan.files import read_data
        from ...core.tables import iso
        from ..inputs.reading import read_map
        from ..inputs.satscan import as_points, features_of, locations, polygons_of

        self.project.warn(monitor)
        data, name, values = read_data(self.project, features_of, monitor), self.project.path.stem, self.values
        values.update(ID_FIELD="location", CASES=name, CONTROLS="" if data.table.healthy is None else "controls")
        if calendar := data.table.calendar:
            earlier = (each for each in self.watches if each["time"]["edges"][-1] <= iso(calendar.edges[-1]))
            self.previous = max(earlier, key=lambda each: each["time"]["edges"][-1], default=None)
        self.layer = drawn = as_points(name, data)
        if self.polygons:
            shapes = polygons_of(data, self.polygons, values["MAP_ID"], monitor)
            drawn = locations(name, data, "MultiPolygon", shapes, self.polygons.crs)
            if values["SCAN"] != _AS_ASKED and not any(each.isEmpty() for each in shapes):
                self.layer = drawn  # so that their borders give the neighbours
        plain, origins = self.with_table(data.table, monitor)
        if self.layer is not drawn:
            self.layer, plain["drawn"] = drawn, read_map(drawn, {"ID_FIELD": "location"}, None, Monitor())
        return plain, origins
