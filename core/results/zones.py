"""A cluster, or a zone of the Pareto front. docs/reference.md describes the fields."""

from dataclasses import dataclass, field
from typing import Any, Optional

from ..options import Grade
from ..text import Withheld
from .fields import flat, if_set, named

_PRESSING = 0.8  # of the limit on size, which a broad cluster reaches;
_LEAST_SHARE = 0.2  # of the people: a smaller limit asks for places, and makes no divide
_FEWEST = 3  # regions in it


def excess_of(cases: float, expected: float, total: float) -> float:
    """The cases beyond those that the rate elsewhere would give. Of a low cluster it is negative."""
    return cases - expected * (total - cases) / (total - expected) if total > expected else 0.0


def is_broad(share: float, max_percent: float, regions: int, of_map: int) -> bool:
    """Whether a cluster with this `share` of the people presses on the limit, or covers most of the map."""
    is_pressing = share >= max(_PRESSING * min(max_percent, 50) / 100, _LEAST_SHARE)
    return regions >= _FEWEST and (is_pressing or 2 * regions > of_map)


@dataclass
class Risk:
    """Corrected for the search, with its 95% interval."""

    value: float = named("risk")
    low: float = named("risk_lo")
    high: float = named("risk_hi")


@dataclass
class Timing:
    observed: list[float]  # in each period of the study
    expected: list[float]
    chance: list[float]  # that it was going on
    starts: list[str]  # the days between which it likely began,
    ends: list[str]  # and ended
    support: list[tuple[int, float]]  # of each input row that has some


@dataclass
class Dates:
    start: str
    end: str
    timing: Timing
    recurrence: Optional[float] = None  # of a prospective cluster: the days between false alarms as strong
    sampled: Optional[list[list[str]]] = if_set()  # the first and last day of each sample, in a study of samples


@dataclass
class Alarm:
    rings: bool = named("alarm")
    status: Optional[str] = None  # "new" or "continuing" if so, or "ended"
    recent: Optional[float] = None  # its cases in the last period, unless that has no report
    first_rang: Optional[str] = None  # the last day of the run in which it was new
    still_high: bool = False  # of one that has ended: whether its last period is clearly above the usual
    trend: Optional[str] = None  # of one that rings: "growing", "steady", "fading", or "lasting" if steady for long
    doubling: Optional[float] = None  # days, of one that is growing from enough cases


@dataclass(eq=False)
class Zone:
    rank: int
    regions: int
    cases: float
    expected: float
    population: Optional[float]
    rel_risk: Optional[float]
    llr: float
    regularity: Optional[float]
    score: float
    p_value: float
    p_gumbel: float
    p_attain: Optional[float]
    scan: str  # the scan that found it,
    part: int  # and its place among a combined scan's parts
    members: list[Any]  # ids
    rows: list[int]  # positions in the input
    high: bool  # else its rate is low
    leading: list[int]  # the rows that add most to its excess, or to its deficit
    at_one_point: float = 0.0  # its cases that lie on one point, if those are most of its excess
    p_varied: Optional[float] = None
    grade: Optional[int] = None  # a zone of the front has none, and nor have those of formats 1 and 2
    rates: Optional[list[float]] = None  # the observed cases for each 100,000 people, inside and outside
    elsewhere: Optional[float] = None  # the cases outside, during its dates
    cores: list[list[int]] = field(default_factory=list)  # the rows of each, if its excess lies in places apart
    excess: Optional[float] = None
    broad: bool = False
    is_slight: bool = named("slight", default=False)  # significant, but with too few cases of its own for a grade
    is_searched: bool = named("searched", default=False)  # for places within it
    within: Optional[int] = None  # of such a place: that cluster's rank. Its figures are against the rest of that
    anchor: Optional[list[float]] = None  # a point of the region that it is named after, in the map's coordinates
    risk: Optional[Risk] = flat()  # none without resamples
    dates: Optional[Dates] = flat()
    alarm: Optional[Alarm] = flat()

    @property
    def is_hidden(self) -> bool:
        return isinstance(self.cases, Withheld)

    @property
    def main_row(self) -> int:
        """Of the region that it is named after."""
        return (self.cores[0] if self.cores else self.leading)[0]

    @property
    def is_divide(self) -> bool:
        """In time, a broad cluster is a wide outbreak, and is drawn as any other."""
        return self.broad and self.grade != Grade.CHANCE and self.dates is None

    @property
    def shown_risk(self) -> Optional[float]:
        """The corrected one, or else the plain."""
        return self.risk.value if self.risk else self.rel_risk

    @property
    def status(self) -> Optional[str]:
        return self.alarm.status if self.alarm else None

    @property
    def when(self) -> Dates:
        """Of a zone that is known to have dates."""
        if self.dates is None:
            raise TypeError("the zone has no dates")
        return self.dates

    @property
    def watched(self) -> Alarm:
        """Of a zone that is known to be a watch's."""
        if self.alarm is None:
            raise TypeError("the zone is not a watch's")
        return self.alarm
