"""The settings that the scans on the neighbour graph share."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ..options import MOST_ITERATIONS, Regularity
from ..settings.scanning import MAX_REGIONS
from ..settings.setting import Memory, Setting
from ..text import tr
from .base import Scan

REGULARITY = Setting(
    "REGULARITY",
    Regularity,
    "Measure of regularity",
    Regularity.WEIGHTED,
    choices=(
        "Weighted non-connectivity",
        "Non-connectivity",
        "Compactness",
        "Cohesion",
        "Dispersion",
        "Compactness, non-connectivity and cohesion",
    ),
    memory=Memory.EACH_METHOD,
)
GENERATIONS = Setting(
    "GENERATIONS",
    int,
    "Generations",
    20,
    "More give a more thorough search. 0 is the greedy scan.",
    high=MOST_ITERATIONS,
    advanced=True,
)


@dataclass(frozen=True)
class GraphScan(Scan):
    sources: ClassVar = {
        "Cançado et al. 2010": (
            "Cançado ALF, Duarte AR, Duczmal LH, Ferreira SJ, Fonseca CM, Gontijo ECDM (2010). Penalized "
            "likelihood and multi-objective spatial scans for the detection and inference of irregular clusters. "
            "International Journal of Health Geographics 9, 55."
        ),
        "Duarte et al. 2017": (
            "Duarte AR, Silva SB, Oliveira FLP, Ribeiro MC, Cançado ALF, Moura FR (2017). A non-connectivity "
            "weighted penalty function for irregular-shaped cluster detection. Revista Brasileira de Biometria 35(1), "
            "160–173."
        ),
        "Malvão 2020": (
            "Malvão GD (2020). Um algoritmo PSO especializado para o problema de detecção de clusters espaciais. "
            "Master's dissertation, Universidade de Brasília."
        ),
    }

    max_regions: int = MAX_REGIONS.field(default=20, advanced=False)
    regularity: Regularity = REGULARITY.field()

    def measure(self) -> str:
        return REGULARITY.titles()[self.regularity]

    def _regularity_words(self, penalty: float | None = None) -> list[str]:
        if penalty == 0:
            return []
        source = " (Duarte et al. 2017)" if self.regularity == Regularity.WEIGHTED else ""
        return [tr("regularity measured by {name}").format(name=self.measure().lower() + source)]


@dataclass(frozen=True)
class EvolvingScan(GraphScan):
    generations: int = GENERATIONS.field()
