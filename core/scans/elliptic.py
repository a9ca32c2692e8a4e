"""The elliptic scan (Kulldorff, Huang, Pickle and Duczmal 2006)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..settings.scanning import MAX_RADIUS, PENALTY
from ..settings.setting import require_range
from ..text import amount, tr
from .base import Scan, penalty_words

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


@dataclass(frozen=True)
class Elliptic(Scan):
    """Ellipses of axis ratio s, scored as LLR x (4s / (s + 1)^2)^penalty."""

    name: ClassVar[str] = "elliptic"
    has_windows: ClassVar[bool] = True
    sources: ClassVar = {
        "Kulldorff et al. 2006": (
            "Kulldorff M, Huang L, Pickle L, Duczmal L (2006). An elliptic spatial scan statistic. Statistics in "
            "Medicine 25, 3929–3943."
        ),
    }

    penalty: float = PENALTY.field(default=0.5, advanced=True)
    shapes: tuple[tuple[float, int], ...] = ((1, 1), (1.5, 4), (2, 6), (3, 9), (4, 12), (5, 15))  # ratio, angles
    max_radius: float = MAX_RADIUS.field()  # along the long axis

    def __post_init__(self) -> None:
        super().__post_init__()
        for ratio, angles in self.shapes:
            require_range("shapes", min(ratio, angles), 1, 1000)

    @staticmethod
    def title() -> str:
        return tr("Elliptic scan")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("For long, fairly straight clusters, as along a valley or a coast."),
            tr("As in SaTScan: circles, and ellipses up to five times as long as they are wide, at many angles."),
        ]

    def phrases(self) -> list[str]:
        longest = max(ratio for ratio, _ in self.shapes)
        return [
            tr("elliptic windows (Kulldorff et al. 2006)"),
            tr("axis ratios up to {ratio}").format(ratio=amount(longest)),
            penalty_words(self.penalty),
        ]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.windows.nearest import ellipses, lenses_of
        from ..zones.windows.sweep import WindowSearch

        ratios, angles = ellipses(self.shapes)
        search = WindowSearch(self, area, area.regions.plane, lenses_of(ratios, angles), runner, self.max_radius)
        search.regularity = 4 * ratios / (ratios + 1) ** 2
        search.weights = search.regularity**self.penalty
        return search
