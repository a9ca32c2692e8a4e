"""The single-objective genetic scan."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..options import MOST_PENALTY, require_range
from ..text import tr
from .base import Part, penalty_words
from .graph import EvolvingScan, regularity_words

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


@dataclass(frozen=True)
class Genetic(EvolvingScan):
    """Connected zones of any shape, scored as LLR x regularity^penalty."""

    name: ClassVar[str] = "genetic"

    penalty: float = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        require_range("PENALTY", self.penalty, 0, MOST_PENALTY)

    @staticmethod
    def title() -> str:
        return tr("Genetic scan")

    @staticmethod
    def method(part: Part) -> list[str]:
        zones = tr("connected zones found by a genetic algorithm (Cançado et al. 2010)")
        return [zones, *regularity_words(part), penalty_words(part)]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.graphs.evolution import Evolution

        return Evolution(self, area, runner, self.regularity, self.generations, self.penalty)
