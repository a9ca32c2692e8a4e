"""The multi-objective genetic scan (Cançado et al. 2010)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..options import MOST_FRONT_REPLICATIONS
from ..text import tr
from .base import Part
from .graph import EvolvingScan, regularity_words

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


@dataclass(frozen=True)
class Pareto(EvolvingScan):
    """Connected zones that no other beats on both LLR and regularity."""

    name: ClassVar[str] = "pareto"
    most_replications: ClassVar[int] = MOST_FRONT_REPLICATIONS

    @staticmethod
    def title() -> str:
        return tr("Pareto scan")

    @staticmethod
    def method(part: Part) -> list[str]:
        zones = tr("the Pareto front of likelihood and regularity, found by a genetic algorithm (Cançado et al. 2010)")
        return [zones, *regularity_words(part)]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.graphs.evolution import Evolution

        return Evolution(self, area, runner, self.regularity, self.generations, None)
