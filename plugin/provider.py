"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.options import VERSION
from ..core.questions import methods
from . import RESOURCES
from .algorithms.counts import CountsAlgorithm
from .algorithms.install import InstallAlgorithm
from .algorithms.neighbours import NeighboursAlgorithm
from .algorithms.power import PowerAlgorithm
from .algorithms.question import QuestionAlgorithm
from .algorithms.satscan import SatscanAlgorithm


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "zonescan"

    def name(self) -> str:
        return "ZoneScan"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icon.svg")

    def loadAlgorithms(self) -> None:
        for method in methods():
            self.addAlgorithm(QuestionAlgorithm(method))
        for tool in (SatscanAlgorithm, CountsAlgorithm, NeighboursAlgorithm, PowerAlgorithm, InstallAlgorithm):
            self.addAlgorithm(tool())
        for path in sorted((RESOURCES / "models").glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                self.addAlgorithm(model)
