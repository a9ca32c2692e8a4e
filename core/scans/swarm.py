"""The particle swarm scan (Malvão 2020, section 2.2)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..options import MOST_ITERATIONS, MOST_PENALTY, Regularity, require_range
from ..text import tr
from .base import Part, penalty_words
from .graph import GraphScan, regularity_words

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


@dataclass(frozen=True)
class Swarm(GraphScan):
    """Circles that fly toward the best zone near them, scored as LLR x regularity^penalty."""

    name: ClassVar[str] = "swarm"

    max_regions: int = 30
    regularity: Regularity = Regularity.NON_CONNECTIVITY
    penalty: float = 1.0
    iterations: int = 100
    flight: float = 0.5  # the share of the crossover path that a particle walks
    mutation: float = 0.2

    def __post_init__(self) -> None:
        super().__post_init__()
        require_range("PENALTY", self.penalty, 0, MOST_PENALTY)
        require_range("ITERATIONS", self.iterations, 0, MOST_ITERATIONS)
        require_range("FLIGHT", self.flight, 0, 1)
        require_range("MUTATION", self.mutation, 0, 1)

    @staticmethod
    def title() -> str:
        return tr("Particle swarm scan")

    @staticmethod
    def method(part: Part) -> list[str]:
        zones = tr("connected zones found by a particle swarm (Malvão 2020)")
        return [zones, *regularity_words(part), penalty_words(part)]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.graphs.swarm import SwarmSearch

        moves = int(self.iterations), float(self.flight), float(self.mutation)
        return SwarmSearch(self, area, runner, self.regularity, self.penalty, moves)
