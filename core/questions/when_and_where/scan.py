"""The space-time scan: a zone during a run of periods."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, ClassVar

from ...errors import InputError
from ...findings import Finding
from ...options import MOST_PERIODS, Baseline, Model, Shape
from ...scans.averaged import Averaged
from ...scans.base import Scan
from ...scans.circular import Circular
from ...scans.elliptic import Elliptic
from ...settings.scanning import MAX_RADIUS, MODEL, PENALTY
from ...settings.setting import Memory, Setting
from ...text import tr

if TYPE_CHECKING:
    from ...compute.running import Runner
    from ...geography.area import StudyArea
    from ...zones.search import Search

USUAL_PERIODS = 12

SHAPE = Setting(
    "SHAPE", Shape, "Shape", Shape.CIRCLES, choices=("Circles", "Ellipses", "Any shape"), in_panel=Shape.ANY
)
PROSPECTIVE = Setting("PROSPECTIVE", bool, "Only clusters that are still going on", False, memory=Memory.THIS_MAP)
MAX_PERIODS = Setting(
    "MAX_PERIODS",
    int,
    "Longest cluster, in periods (0: automatic)",
    0,
    "If 0, half of the study, up to 12 periods.",
    high=MOST_PERIODS,
    memory=Memory.THIS_MAP,
)
MIN_PERIODS = MAX_PERIODS.but(
    name="MIN_PERIODS", label="Shortest cluster, in periods", default=1, help="", low=1, optional=True, advanced=True
)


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

    model: Model = MODEL.field(python_only=True)
    shape: Shape = SHAPE.field()
    prospective: bool = PROSPECTIVE.field()
    max_periods: int = MAX_PERIODS.field()
    max_radius: float = MAX_RADIUS.field(advanced=False)
    penalty: float = PENALTY.field(default=Elliptic.penalty, python_only=True)
    shapes: tuple[tuple[float, int], ...] = Elliptic.shapes
    min_periods: int = MIN_PERIODS.field()

    @property
    def has_windows(self) -> bool:  # type: ignore[override]
        return self.shape != Shape.ANY

    @staticmethod
    def title() -> str:
        return tr("Space-time scan")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("Finds where and when the cases were high."),
            tr(
                "The cases come from a table, from points, or from the layer's own features, each with a date. A "
                "table may also have a column for each period: leave the date empty. The population is a column of "
                "the table or of a second one, or a field of the map; with none, the cases themselves are the "
                "baseline."
            ),
            tr(
                "A prospective scan tries only the clusters that are still going on, and gives each its recurrence "
                "interval: how often chance alone would raise such an alarm. For routine surveillance, use Watch."
            ),
        ]

    def phrases(self) -> list[str]:
        return (Circular, Elliptic, Averaged)[self.shape].method(vars(self))  # type: ignore[attr-defined]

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
        from ...zones.windows.cylinders import require_feasible

        lenses = {Shape.CIRCLES: 1, Shape.ELLIPSES: sum(angles for _, angles in self.shapes), Shape.ANY: 0}[self.shape]
        require_feasible(
            self, area, lenses, self.max_radius, self.fitted(area).max_periods, self.prospective, replications
        )

    def prepare(self, area: StudyArea, runner: Runner, replications: int = 0) -> Search:
        from ...zones.windows.cylinders import AveragedCylinders, WindowCylinders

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
