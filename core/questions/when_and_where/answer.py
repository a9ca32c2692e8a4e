"""When and where the cases were high."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Optional

from ...baselines import dated_null
from ...options import Baseline, Period
from ...results.clusters import ScanAnswer
from ...results.columns import EXPECTED
from ...results.fields import apart, if_set, needed
from ...satscan.settings import PROJECT
from ...settings.tables import POINTS, TABLE
from .scan import Spacetime


@dataclass
class Stretch:
    """The whole map during some periods."""

    dates: list[list[str]]  # a first and a last day; or those of each sample
    cases: float
    people: Optional[float] = None
    expected: Optional[float] = None  # as the data gave them


@dataclass
class Change:
    """A clear rise or fall of the whole map, from the start of the study to its end."""

    rose: bool
    first: Stretch
    last: Stretch


@dataclass
class Time:
    edges: list[str]  # the first day of each period, and the day after the last
    period: int
    baseline: int
    length: int = 1  # of a period, in days, weeks, months or years
    weekdays: bool = False
    sized_by_population: bool = False
    sampled: Optional[list[list[str]]] = if_set()  # the first and last day of each sample, if only those were observed
    by_expected: Optional[bool] = if_set()  # expected cases came with the data
    change: Optional[Change] = if_set()

    @property
    def count(self) -> int:
        return len(self.edges) - 1

    def end_of(self, period: int) -> str:
        return (date.fromisoformat(self.edges[period + 1]) - timedelta(1)).isoformat()

    def days_of(self, period: int) -> Optional[tuple[str, str]]:
        """Its first and last day, or those of its samples; nothing if it lies between them."""
        first, last = self.edges[period], self.end_of(period)
        if not self.sampled:
            return first, last
        own = [each for each in self.sampled if each[0] <= last and each[1] >= first]
        return (own[0][0], own[-1][1]) if own else None

    @property
    def last_day(self) -> str:
        return self.sampled[-1][1] if self.sampled else self.end_of(self.count - 1)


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
        dates = [time.sampled, *(zone.when.sampled for zone in self.clusters)]
        dates += [time.change.first.dates, time.change.last.dates] if time.change else []
        return (
            super().is_whole()
            and is_known
            and all(len(days) == 2 for each in dates for days in each or ())
            and (not time.change or bool(time.change.first.dates and time.change.last.dates))
            and all(len(zone.when.timing.chance) == time.count for zone in self.clusters)
        )
