"""The elliptic scan (Kulldorff, Huang, Pickle and Duczmal 2006)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..options import MOST_PENALTY, require_range
from ..text import amount, tr
from .base import Part, Scan, penalty_words, require_radius

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


@dataclass(frozen=True)
class Elliptic(Scan):
    """Ellipses of axis ratio s, scored as LLR x (4s / (s + 1)^2)^penalty."""

    name: ClassVar[str] = "elliptic"
    sources: ClassVar = {
        "Kulldorff et al. 2006": (
            "Kulldorff M, Huang L, Pickle L, Duczmal L (2006). An elliptic spatial scan statistic. Statistics in "
            "Medicine 25, 3929–3943."
        ),
    }

    penalty: float = 0.5
    shapes: tuple[tuple[float, int], ...] = ((1, 1), (1.5, 4), (2, 6), (3, 9), (4, 12), (5, 15))  # ratio, angles
    max_radius: float = 0.0  # along the long axis; 0: no limit

    def __post_init__(self) -> None:
        super().__post_init__()
        require_radius(self.max_radius)
        require_range("PENALTY", self.penalty, 0, MOST_PENALTY)
        for ratio, angles in self.shapes:
            require_range("shapes", min(ratio, angles), 1, 1000)

    @staticmethod
    def title() -> str:
        return tr("Elliptic scan")

    @staticmethod
    def method(part: Part) -> list[str]:
        longest = max(ratio for ratio, _ in part["shapes"])
        return [
            tr("elliptic windows (Kulldorff et al. 2006)"),
            tr("axis ratios up to {ratio}").format(ratio=amount(longest)),
            penalty_words(part),
        ]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.windows.nearest import ellipses, lenses_of
        from ..zones.windows.sweep import WindowSearch

        ratios, angles = ellipses(self.shapes)
        search = WindowSearch(self, area, area.regions.plane, lenses_of(ratios, angles), runner, self.max_radius)
        search.regularity = 4 * ratios / (ratios + 1) ** 2
        search.weights = search.regularity**self.penalty
        return search
