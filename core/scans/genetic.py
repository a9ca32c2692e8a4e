"""The single-objective genetic scan."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..settings.scanning import PENALTY
from ..text import tr
from .base import penalty_words
from .graph import EvolvingScan

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


@dataclass(frozen=True)
class Genetic(EvolvingScan):
    """Connected zones of any shape, scored as LLR x regularity^penalty."""

    name: ClassVar[str] = "genetic"

    penalty: float = PENALTY.field()

    @staticmethod
    def title() -> str:
        return tr("Genetic scan")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("For connected clusters of any shape, with a penalty for straggling ones."),
            tr(
                "A genetic algorithm seeks the zone with the highest likelihood ratio "
                "times regularity to the power of the penalty."
            ),
            tr(
                "The papers' scans: NP is penalty 0. With penalty 1, GC is "
                "compactness, NC non-connectivity, DN cohesion, and "
                "SWN weighted non-connectivity."
            ),
        ]

    def phrases(self) -> list[str]:
        zones = tr("connected zones found by a genetic algorithm (Cançado et al. 2010)")
        return [zones, *self._regularity_words(self.penalty), penalty_words(self.penalty)]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.graphs.evolution import Evolution

        return Evolution(self, area, runner, self.regularity, self.generations, self.penalty)
