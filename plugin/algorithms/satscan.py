"""Running a SaTScan project."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterFile

from ...core.monitor import Monitor
from ...core.options import Inference
from ...core.text import tr
from . import parameters as p
from .scan import ScanAlgorithm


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
        ]

    def parameters(self) -> list[Any]:
        project = QgsProcessingParameterFile(
            "PARAMETERS", tr("SaTScan parameter file"), fileFilter="SaTScan (*.prm);;* (*)"
        )
        return [project, *p.advanced(*p.testing()[2:], p.max_clusters()), *self.outputs()]

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        self.layer = self.links = None

    def other_inputs(self) -> dict[str, str]:
        return {"PARAMETERS": self.values["PARAMETERS"]}

    def settings(self) -> tuple[str, dict[str, Any], Inference]:
        from ...core.satscan.project import Project

        values = self.values
        self.project = Project(Path(values["PARAMETERS"]), Monitor())
        return *self.project.scan(), self.project.inference(
            alpha=values["ALPHA"], seed=values["SEED"], max_clusters=values["MAX_CLUSTERS"]
        )

    def read(self, monitor: Monitor) -> tuple[dict[str, Any], dict[str, Any]]:
        from ...core.satscan.files import read_data
        from ..inputs.satscan import locations

        data = read_data(self.project, monitor)
        self.layer, controls = locations(self.project.path.stem, data), "" if data.table.healthy is None else "controls"
        self.values.update(ID_FIELD="location", CASES=self.project.path.stem, CONTROLS=controls)
        return self.with_table(data.table, monitor)
