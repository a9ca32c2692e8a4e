"""When and where the cases were high."""

from dataclasses import dataclass
from datetime import date, timedelta

from ...baselines import dated_null
from ...options import Baseline, Period
from ...results.clusters import ScanAnswer
from ...results.columns import EXPECTED
from ...results.fields import apart, needed
from ...satscan.settings import PROJECT
from ...settings.tables import POINTS, TABLE
from .scan import Spacetime


@dataclass
class Time:
    edges: list[str]  # the first day of each period, and the day after the last
    period: int
    baseline: int
    length: int = 1  # of a period, in days, weeks, months or years
    weekdays: bool = False
    sized_by_population: bool = False

    @property
    def count(self) -> int:
        return len(self.edges) - 1

    def end_of(self, period: int) -> str:
        return (date.fromisoformat(self.edges[period + 1]) - timedelta(1)).isoformat()

    @property
    def last_day(self) -> str:
        return self.end_of(self.count - 1)


@dataclass(eq=False)
class DatedAnswer(ScanAnswer):
    method: Spacetime = apart()
    time: Time = needed()

    @property
    def is_against_people(self) -> bool:
        """Else each place is compared with its own usual level."""
        return dated_null(self.time.baseline).needs_people

    def _is_list_of_cases(self) -> bool:
        if self.is_against_people:
            return False
        is_own = not any(map(self.given, (PROJECT, TABLE, POINTS)))
        return is_own or self.values(EXPECTED).count(0) < 0.05 * self.area.regions

    def is_whole(self) -> bool:
        time = self.time
        is_known = time.period in list(Period) and time.baseline in list(Baseline)
        return (
            super().is_whole()
            and is_known
            and all(len(zone.when.timing.chance) == time.count for zone in self.clusters)
        )
