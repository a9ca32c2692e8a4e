"""The single-objective genetic scan."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ..area import StudyArea
from ..options import MOST_PENALTY, require_range
from ..running import Runner
from ..zones.evolution import Evolution, EvolvingScan
from .base import Search


@dataclass(frozen=True)
class Genetic(EvolvingScan):
    """Connected zones of any shape, scored as LLR x regularity^penalty."""

    name: ClassVar[str] = "genetic"

    penalty: float = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        require_range("PENALTY", self.penalty, 0, MOST_PENALTY)

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        return Evolution(self, area, runner, self.penalty)
