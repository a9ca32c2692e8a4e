"""The space-time scan: a zone during a run of periods."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, ClassVar

from ..errors import InputError
from ..findings import Finding
from ..options import MOST_PERIODS, Baseline, Model, Shape, require_range
from ..text import tr
from .averaged import Averaged
from .base import Part, Scan, require_radius
from .circular import Circular
from .elliptic import Elliptic

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search

USUAL_PERIODS = 12
RESAMPLES = 199  # in Processing


@dataclass(frozen=True)
class Spacetime(Scan):
    """It needs a `dated_area`. A `prospective` one tries only the runs that reach the last period."""

    name: ClassVar[str] = "spacetime"
    is_dated: ClassVar[bool] = True
    sources: ClassVar = {
        **Averaged.sources,
        **Elliptic.sources,
        "Kulldorff 2001": (
            "Kulldorff M (2001). Prospective time periodic geographical disease surveillance using a scan statistic. "
            "Journal of the Royal Statistical Society A 164, 61–72."
        ),
        "Kulldorff et al. 2005": (
            "Kulldorff M, Heffernan R, Hartman J, Assunção R, Mostashari F (2005). A space-time permutation scan "
            "statistic for disease outbreak detection. PLoS Medicine 2, e59."
        ),
    }

    shape: Shape = Shape.CIRCLES
    prospective: bool = False
    max_periods: int = 0  # 0: half of the study's, up to USUAL_PERIODS
    max_radius: float = 0.0
    penalty: float = Elliptic.penalty
    shapes: tuple[tuple[float, int], ...] = Elliptic.shapes
    min_periods: int = 1

    def __post_init__(self) -> None:
        super().__post_init__()
        require_radius(self.max_radius)
        require_range("MAX_PERIODS", self.max_periods, 0, MOST_PERIODS)
        require_range("MIN_PERIODS", self.min_periods, 1, MOST_PERIODS)

    @staticmethod
    def title() -> str:
        return tr("Space-time scan")

    @staticmethod
    def method(part: Part) -> list[str]:
        return (Circular, Elliptic, Averaged)[part["shape"]].method(part)  # type: ignore[attr-defined]

    def fitted(self, area: StudyArea) -> Spacetime:
        """The model follows the area's baseline."""
        periods, model = len(area.dated.calendar), Model(area.dated.baseline == Baseline.CONTROLS)
        if self.model > model:
            raise InputError(Finding("no_controls", "In time, the Bernoulli model needs dated {CONTROLS}."))
        longest = min(self.max_periods or max(min(periods // 2, USUAL_PERIODS), self.min_periods), periods - 1)
        if 0 < longest < self.min_periods:
            message = "A cluster can last at most {count} periods here. Lower {MIN_PERIODS}, or raise {MAX_PERIODS}."
            raise InputError(Finding("shortest_too_long", message, count=longest))
        return replace(self, model=model, max_periods=longest)

    def require_feasible(self, area: StudyArea, replications: int) -> None:
        from ..zones.windows.cylinders import require_feasible

        lenses = {Shape.CIRCLES: 1, Shape.ELLIPSES: sum(angles for _, angles in self.shapes), Shape.ANY: 0}[self.shape]
        require_feasible(
            self, area, lenses, self.max_radius, self.fitted(area).max_periods, self.prospective, replications
        )

    def prepare(self, area: StudyArea, runner: Runner, replications: int = 0) -> Search:
        from ..zones.windows.cylinders import AveragedCylinders, WindowCylinders

        self.require_feasible(area, replications)
        scan = self.fitted(area)
        limits = scan.model, self.direction, self.max_percent, self.max_regions
        spatial: Scan = (
            Circular(*limits, self.max_radius),
            Elliptic(*limits, self.penalty, self.shapes, self.max_radius),
            Averaged(*limits, self.max_radius),
        )[self.shape]
        kind = AveragedCylinders if self.shape == Shape.ANY else WindowCylinders
        return kind(scan, area, spatial.prepare(area, runner))
