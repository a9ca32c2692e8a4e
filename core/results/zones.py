"""A cluster, or a zone of the Pareto front. docs/reference.md describes the fields."""

from dataclasses import dataclass, field
from typing import Any, Optional

from ..text import Withheld
from .fields import flat, named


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


@dataclass
class Alarm:
    rings: bool = named("alarm")
    status: Optional[str] = None  # "new" or "continuing" if so, or "ended"
    recent: Optional[float] = None  # its cases in the last period, unless that has no report
    first_rang: Optional[str] = None  # the last day of the run in which it was new
    still_high: bool = False  # of one that has ended: whether its last period is clearly above the usual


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
    risk: Optional[Risk] = flat()  # none without resamples
    dates: Optional[Dates] = flat()
    alarm: Optional[Alarm] = flat()

    @property
    def is_hidden(self) -> bool:
        return isinstance(self.cases, Withheld)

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
