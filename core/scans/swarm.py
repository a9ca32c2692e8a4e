"""The particle swarm scan (Malvão 2020, section 2.2)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..options import MOST_ITERATIONS, Regularity
from ..settings.scanning import MAX_REGIONS, PENALTY
from ..settings.setting import Setting
from ..text import tr
from .base import penalty_words
from .graph import REGULARITY, GraphScan

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


ITERATIONS = Setting("ITERATIONS", int, "Iterations", 100, high=MOST_ITERATIONS, advanced=True)
FLIGHT = Setting("FLIGHT", float, "Share of the way that a particle flies", 0.5, high=1, advanced=True)
MUTATION = Setting("MUTATION", float, "Chance of a mutation", 0.2, high=1, advanced=True)


@dataclass(frozen=True)
class Swarm(GraphScan):
    """Circles that fly toward the best zone near them, scored as LLR x regularity^penalty."""

    name: ClassVar[str] = "swarm"

    max_regions: int = MAX_REGIONS.field(default=30, advanced=False)
    regularity: Regularity = REGULARITY.field(default=Regularity.NON_CONNECTIVITY, advanced=True)
    penalty: float = PENALTY.field(advanced=True)
    iterations: int = ITERATIONS.field()
    flight: float = FLIGHT.field()
    mutation: float = MUTATION.field()

    @staticmethod
    def title() -> str:
        return tr("Particle swarm scan")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("For clusters that are roughly round, with ragged edges."),
            tr("Malvão's particle swarm: it starts from circles, and reshapes each toward the best zone near it."),
        ]

    def phrases(self) -> list[str]:
        zones = tr("connected zones found by a particle swarm (Malvão 2020)")
        return [zones, *self._regularity_words(self.penalty), penalty_words(self.penalty)]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.graphs.swarm import SwarmSearch

        moves = int(self.iterations), float(self.flight), float(self.mutation)
        return SwarmSearch(self, area, runner, self.regularity, self.penalty, moves)
