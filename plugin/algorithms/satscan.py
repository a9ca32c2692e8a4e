"""Running a SaTScan project."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
)

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.options import Shape
from ...core.questions import method_class
from ...core.questions.watch import ALARM_COUNT, NEW_COUNT
from ...core.questions.watch.scan import Watch
from ...core.questions.when_and_where import RESAMPLES
from ...core.questions.when_and_where.scan import Spacetime
from ...core.questions.where import WITHIN
from ...core.reporting.sheets import Output
from ...core.results.answer import Answer
from ...core.satscan.settings import NAME, PARAMETERS, SCAN, Search
from ...core.scans.averaged import Averaged
from ...core.settings.scanning import Inference, Method
from ...core.settings.setting import Setting
from ...core.text import tr
from ..inputs.earlier import Earlier
from .question import QuestionAlgorithm


class SatscanAlgorithm(QuestionAlgorithm):
    """The project decides the question. So it has every output of the one that has most, but for its own numbers."""

    def __init__(self) -> None:
        super().__init__(Watch)

    def createInstance(self) -> SatscanAlgorithm:
        return SatscanAlgorithm()

    def name(self) -> str:
        return NAME

    def displayName(self) -> str:
        return tr("Run a SaTScan project")

    def help(self) -> list[str]:
        return [
            tr("Runs a SaTScan parameter file (.prm) with its case, control, population and coordinate files."),
            tr(
                "It has the Poisson, Bernoulli and space-time permutation models, with circles or ellipses, in space "
                "or in space and time. A setting that would change the answer, and that ZoneScan lacks, is refused by "
                "its name."
            ),
            tr("With polygons, the result is drawn on them. The same data can go through our own scans."),
        ]

    def settings(self) -> list[Setting]:
        return list(PARAMETERS)

    def outputs(self) -> list[Output]:
        return [*(each for each in super().outputs() if each not in (ALARM_COUNT, NEW_COUNT)), WITHIN]

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        self.layer = self.links = None
        self.polygons = self.snapshot("MAP", parameters, context)

    def other_inputs(self) -> dict[str, str]:
        return {"PARAMETERS": self.values["PARAMETERS"], **({"MAP": self.polygons.uri} if self.polygons else {})}

    def other_layers(self) -> dict[str, str]:
        return {"MAP": self.polygons.layer_id} if self.polygons else {}

    def recall(self, kept: list[Answer]) -> None:
        if self.values[SCAN.name] == Search.WATCH:
            self.earlier = Earlier.of_series(self.values, kept)

    def asked(self) -> tuple[Method, Inference]:
        """Our own scans take the project's data, what it seeks and its floors, but none of its windows."""
        from ...core.satscan.project import Project

        values = self.values
        self.project = project = Project(Path(values["PARAMETERS"]), Monitor())
        self.feeds += map(str, project.files())
        inference = project.inference(alpha=values["ALPHA"], seed=values["SEED"], max_clusters=values["MAX_CLUSTERS"])
        if values[SCAN.name] == Search.AS_ASKED:
            return method_class(project.scan)(**project.settings), inference
        resamples = RESAMPLES.default if project.is_dated else Inference.resamples
        inference = replace(inference, listing=None, resamples=resamples)
        if values[SCAN.name] == Search.WATCH:
            if not project.is_dated:
                raise InputError(Finding("no_dates", "A watch needs dates, and the project has none. Change {SCAN}."))
            return Watch(), inference
        own = {name: value for name, value in project.settings.items() if name not in ("shapes", "penalty")}
        return Spacetime(**{**own, "shape": Shape.ANY}) if project.is_dated else Averaged(**own), inference

    def read(self, monitor: Monitor) -> tuple[dict[str, Any], dict[str, Any]]:
        from ...core.satscan.files import read_data
        from ..inputs.reading import read_map
        from ..inputs.satscan import as_points, features_of, locations, polygons_of

        self.project.warn(monitor)
        data, name, values = read_data(self.project, features_of, monitor), self.project.path.stem, self.values
        values.update(ID_FIELD="location", CASES=name, CONTROLS="" if data.table.healthy is None else "controls")
        self.layer = drawn = as_points(name, data)
        if self.polygons:
            shapes = polygons_of(data, self.polygons, values["MAP_ID"], monitor)
            drawn = locations(name, data, "MultiPolygon", shapes, self.polygons.crs)
            if values[SCAN.name] != Search.AS_ASKED and not any(each.isEmpty() for each in shapes):
                self.layer = drawn  # so that their borders give the neighbours
        plain, origins = self.with_table(data.table, monitor)
        if self.layer is not drawn:
            self.layer, plain["drawn"] = drawn, read_map(drawn, {"ID_FIELD": "location"}, None, Monitor())
        return plain, origins
