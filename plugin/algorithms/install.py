"""Installing the engine's libraries."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingOutputString, QgsProcessingParameterFile

from ...core.text import tr
from .base import Algorithm


class InstallAlgorithm(Algorithm):
    ID = "install"

    def displayName(self) -> str:
        return tr("Install libraries")

    def help(self) -> list[str]:
        return [
            tr(
                "ZoneScan needs the free Python libraries numba and shapely. "
                "Running this downloads those that are missing "
                "(about 60 MB) into a folder of your QGIS profile. It needs no "
                "administrator rights, and changes nothing else."
            ),
            tr(
                "Without internet access, choose a folder of wheel files. The "
                "page docs/install.md says how to fill one."
            ),
        ]

    def parameters(self) -> list[Any]:
        folder = QgsProcessingParameterFile.Behavior.Folder
        return [
            QgsProcessingParameterFile("WHEELS", tr("Folder of wheels, for an offline install"), folder, optional=True),
            QgsProcessingOutputString("INSTALLED", tr("What was installed")),
        ]

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        from ..engine.proxy import proxy_variables

        self.proxy = proxy_variables()

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ..engine.install import install

        wheels = self.values["WHEELS"]
        return {"INSTALLED": ", ".join(install(Path(wheels) if wheels else None, self.proxy, feedback))}
