"""The elliptic scan (Kulldorff, Huang, Pickle and Duczmal 2006)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..area import StudyArea
from ..options import MOST_PENALTY, require_range
from ..running import Runner
from ..zones.nearest import lenses_of
from ..zones.windows import WindowSearch
from .base import Scan, Search


@dataclass(frozen=True)
class Elliptic(Scan):
    """Ellipses of axis ratio s, scored as LLR x (4s / (s + 1)^2)^penalty."""

    name: ClassVar[str] = "elliptic"

    penalty: float = 0.5
    shapes: tuple[tuple[float, int], ...] = ((1, 1), (1.5, 4), (2, 6), (3, 9), (4, 12), (5, 15))  # ratio, angles

    def __post_init__(self) -> None:
        super().__post_init__()
        require_range("PENALTY", self.penalty, 0, MOST_PENALTY)
        for ratio, angles in self.shapes:
            require_range("shapes", min(ratio, angles), 1, 1000)

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        ratios, angles = np.array([(s, j * np.pi / k) for s, k in self.shapes for j in range(k)], np.float64).T
        search = WindowSearch(self, area, area.regions.plane, lenses_of(ratios, angles), runner)
        search.regularity = 4 * ratios / (ratios + 1) ** 2
        search.weights = search.regularity**self.penalty
        return search
