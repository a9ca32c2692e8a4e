"""The settings that the scans on the neighbour graph share."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ..options import MOST_ITERATIONS, Regularity, require_range
from ..text import tr
from .base import Part, Scan


def regularity_titles() -> list[str]:
    """In the order of `Regularity`."""
    return [
        tr("Weighted non-connectivity"),
        tr("Non-connectivity"),
        tr("Compactness"),
        tr("Cohesion"),
        tr("Dispersion"),
        tr("Compactness, non-connectivity and cohesion"),
    ]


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

    max_regions: int = 20
    regularity: Regularity = Regularity.WEIGHTED


@dataclass(frozen=True)
class EvolvingScan(GraphScan):
    generations: int = 20

    def __post_init__(self) -> None:
        super().__post_init__()
        require_range("GENERATIONS", self.generations, 0, MOST_ITERATIONS)


def regularity_words(part: Part) -> list[str]:
    if part.get("penalty") == 0:
        return []
    source = " (Duarte et al. 2017)" if part["regularity"] == Regularity.WEIGHTED else ""
    return [tr("regularity measured by {name}").format(name=regularity_titles()[part["regularity"]].lower() + source)]
