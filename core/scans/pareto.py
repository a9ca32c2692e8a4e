"""The multi-objective genetic scan (Cançado et al. 2010)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..options import MOST_FRONT_REPLICATIONS
from ..text import tr
from .graph import EvolvingScan

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


@dataclass(frozen=True)
class Pareto(EvolvingScan):
    """Connected zones that no other beats on both LLR and regularity."""

    name: ClassVar[str] = "pareto"
    has_front: ClassVar[bool] = True
    most_replications: ClassVar[int] = MOST_FRONT_REPLICATIONS

    @staticmethod
    def title() -> str:
        return tr("Pareto scan")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("To explore a cluster's shape, from its compact core to its full extent."),
            tr(
                "It keeps every zone that no other beats on both strength and "
                "regularity: the Pareto front. A region's Pareto "
                "frequency is the share of those zones that hold it. The p-value allows for choosing the best of them."
            ),
            tr(
                "The papers' scans: MGC is compactness, MNC non-connectivity, MDN "
                "cohesion, and MWN weighted non-connectivity."
            ),
        ]

    def phrases(self) -> list[str]:
        zones = tr("the Pareto front of likelihood and regularity, found by a genetic algorithm (Cançado et al. 2010)")
        return [zones, *self._regularity_words()]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.graphs.evolution import Evolution

        return Evolution(self, area, runner, self.regularity, self.generations, None)
