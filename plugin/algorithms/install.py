"""Installing the engine's libraries."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext

from ...core.reporting.sheets import Output
from ...core.settings.setting import Kind, Setting
from ...core.text import tr
from ...ui.installing import what_it_takes
from .base import Algorithm


class InstallAlgorithm(Algorithm):
    ID = "install"

    def displayName(self) -> str:
        return tr("Install libraries")

    def help(self) -> list[str]:
        return [
            tr(
                "ZoneScan's engine runs beside QGIS, and needs the free Python libraries numba, numpy and shapely. "
                "This installs those that are missing, and compiles the default scans. It changes nothing in QGIS."
            ),
            what_it_takes(),
            tr(
                "Without internet access, choose a folder of wheel files. The page docs/install.md says how to fill "
                "one."
            ),
        ]

    def settings(self) -> list[Setting]:
        return [
            Setting("WHEELS", Kind.FOLDER, "Folder of wheels, for an offline install", optional=True),
            Setting(
                "PYTHON",
                Kind.FILE,
                "Python to use (empty: find one)",
                optional=True,
                files="* (*)",
                short="Choose Python…",
            ),
        ]

    def outputs(self) -> list[Output]:
        return [Output("INSTALLED", str, "What was installed")]

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        from ..engine.proxy import proxy_variables

        self.proxy = proxy_variables()

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ..engine.install import install
        from ..engine.jobs import run_job
        from .progress import FeedbackMonitor

        wheels, python = (Path(self.values[name]) if self.values[name] else None for name in ("WHEELS", "PYTHON"))
        installed = install(wheels, python, self.proxy, FeedbackMonitor(feedback))
        run_job({"job": "compile"}, FeedbackMonitor(feedback))
        return {"INSTALLED": ", ".join(installed)}
