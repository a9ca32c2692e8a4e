"""The multi-objective genetic scan (Cançado et al. 2010)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ..area import StudyArea
from ..inference.attainment import Attainment
from ..inference.judges import Judge
from ..options import MOST_FRONT_REPLICATIONS
from ..running import Runner
from ..zones.evolution import Evolution, EvolvingScan
from ..zones.table import Zones
from .base import Search


@dataclass(frozen=True)
class Pareto(EvolvingScan):
    """Connected zones that no other beats on both LLR and regularity."""

    name: ClassVar[str] = "pareto"
    most_replications: ClassVar[int] = MOST_FRONT_REPLICATIONS

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        return _ParetoSearch(self, area, runner, 0.0)


class _ParetoSearch(Evolution):
    has_front: ClassVar[bool] = True

    def judge(self, null: Zones) -> Judge:
        return Attainment(null)
