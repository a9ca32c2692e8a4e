"""The watch: is any place above its own usual level now?"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, ClassVar

from ...baselines.base import Words
from ...errors import InputError, LimitError
from ...findings import Finding
from ...options import Direction, Model
from ...scans.averaged import Averaged
from ...scans.base import Scan
from ...settings.scanning import DIRECTION, LARGEST, MAX_RADIUS, MODEL
from ...settings.setting import Setting, require_range
from ...text import number, tr
from ..when_and_where.scan import MAX_PERIODS, MIN_PERIODS, Spacetime

if TYPE_CHECKING:
    from ...compute.running import Runner
    from ...geography.area import StudyArea
    from ...zones.search import Search

_LONGEST = ((1, 14), (7, 4), (31, 3))  # the periods in a run, by the most days in one. Else 2
_PAST_DAYS, _PAST_RUNS = 730, 8  # the history is two years, and no fewer than so many of the longest runs
MOST_WATCHED = 20_000_000  # cells
_MOST_ALPHA = 0.25
_MOST_ZONES = 8_000_000

RECURRENCE = Setting("RECURRENCE", float, "Days between false alarms", 365.0, low=1, high=1e6, whole=True)
PAST_PERIODS = MAX_PERIODS.but(name="PAST_PERIODS", label="Periods of history (0: two years)", help="", advanced=True)


@dataclass(frozen=True)
class Watch(Scan):
    """It needs a `dated_area`. It sets its own significance level, which is one period over the `recurrence`."""

    name: ClassVar[str] = "watch"
    is_dated: ClassVar[bool] = True
    sources: ClassVar = Spacetime.sources

    model: Model = MODEL.field(python_only=True)
    direction: Direction = DIRECTION.field(python_only=True)
    max_percent: float = LARGEST.field(advanced=True)
    recurrence: float = RECURRENCE.field()
    max_periods: int = MAX_PERIODS.field(help="If 0, 14 days, 4 weeks or 3 months.", advanced=True)
    past_periods: int = PAST_PERIODS.field()
    max_radius: float = MAX_RADIUS.field(advanced=False)
    min_periods: int = MIN_PERIODS.field()
    prospective: bool = field(default=True, init=False)

    def __post_init__(self) -> None:
        super().__post_init__()
        if (self.model, self.direction) != (Model.POISSON, Direction.HIGH):
            raise InputError(tr("A watch looks only for high counts, under the Poisson model."))

    @staticmethod
    def title() -> str:
        return tr("Watch")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("Rings where cases are now above a place's own usual level, and says what is new."),
            tr("The cases come as they do for the space-time scan. No population is needed."),
            tr(
                "It allows for the season, for weekdays and for the way that your data vary, and shows how often it "
                "would have rung in the past. Give it the last run's result file, and each alarm is new, continuing "
                "or ended."
            ),
        ]

    def phrases(self) -> list[str]:
        return Averaged().phrases()

    @staticmethod
    def words() -> Words:
        return Words(
            tr("Compared with each place's own usual level, allowing for the season."),
            tr("Each place's usual level, the whole map's season and, in daily data, each place's weekdays."),
            tr(
                "Expected cases followed each region's level in the periods before the run, and the whole map's cases "
                "without any outbreak's. Counts were scored as negative binomial ones, with the variance of the quiet "
                "past or of the same period's other regions, whichever was more. The replications were spread over "
                "the history, and p is one period over the recurrence interval. An alarm went on while its latest "
                "cases were above the usual at p < 0.01."
            ),
        )

    def alpha(self, area: StudyArea) -> float:
        return min(area.dated.calendar.usual_days / self.recurrence, _MOST_ALPHA)

    def _longest(self, area: StudyArea) -> int:
        days = area.dated.calendar.usual_days
        return self.max_periods or next((count for most, count in _LONGEST if days <= most), 2)

    def memory(self, area: StudyArea) -> int:
        """The periods of history that it would use, if the series had so many."""
        usual = max(round(_PAST_DAYS / area.dated.calendar.usual_days), _PAST_RUNS * self._longest(area))
        return self.past_periods or min(usual, MOST_WATCHED // len(area))

    def fitted(self, area: StudyArea) -> Watch:
        past = min(self.memory(area), len(area.dated.calendar))
        return replace(self, max_periods=min(self._longest(area), past // 2), past_periods=past)

    def require_feasible(self, area: StudyArea, replications: int) -> None:
        periods = self.fitted(area).past_periods
        if periods < 2:
            message = "A watch needs at least two periods. Choose a shorter {PERIOD}, or raise {PAST_PERIODS}."
            raise InputError(Finding("one_period_watched", message))
        require_range("MIN_PERIODS", self.min_periods, 1, self.fitted(area).max_periods)
        if periods * len(area) > MOST_WATCHED:
            message = "{regions} regions by {periods} periods are too many for a watch. Lower {PAST_PERIODS}."
            raise LimitError(Finding("watch_too_large", message, regions=number(len(area)), periods=number(periods)))

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ...zones.windows.averaged import AveragedSearch
        from ...zones.windows.watching import Watching

        spatial = AveragedSearch(self, area, area.regions.graph(runner.monitor), runner, self.max_radius, _MOST_ZONES)
        return Watching(self.fitted(area), area, spatial)
