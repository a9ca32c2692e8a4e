"""Choices, defaults and limits. The plugin reads this at start-up, so it imports no libraries.

Enum values are the positions that users' saved models hold: add, never reorder.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from .errors import InputError, LimitError
from .findings import Finding
from .text import number, tr

VERSION = "1.2.0"
FORMAT = 3  # of result files

MAX_PERCENT = 50.0
LEADING = 3  # regions that name a cluster
USUAL_HIDING = 5  # the panel hides counts under this from a reader
VERY_LIKELY = 0.8  # a support above this

MOST_REGIONS = 500_000
MOST_REPLICATIONS = 999_999
MOST_ZONE_SLOTS = 20_000_000
MOST_PERIODS = 20_000
MOST_PENALTY = 10
MOST_ITERATIONS = 10_000
MOST_FRONT_REPLICATIONS = 99_999


class Model(IntEnum):
    POISSON = 0
    BERNOULLI = 1


class Direction(IntEnum):
    HIGH = 0
    LOW = 1
    BOTH = 2


class Contiguity(IntEnum):
    QUEEN = 0
    ROOK = 1


class Regularity(IntEnum):
    WEIGHTED = 0
    NON_CONNECTIVITY = 1
    COMPACTNESS = 2
    COHESION = 3
    DISPERSION = 4
    COMBINED = 5


class Period(IntEnum):
    DAY = 0
    WEEK = 1
    MONTH = 2
    YEAR = 3


class Grade(IntEnum):
    CHANCE = 0
    RAISED = 1  # beyond chance,
    STANDS_OUT = 2  # and beyond the way in which the data ordinarily vary


class Baseline(IntEnum):
    """In time. Each is a file in `core/baselines`."""

    CASES = 0
    POPULATION = 1
    TREND = 2  # the population, following the map's trend
    CONTROLS = 3


class Shape(IntEnum):
    CIRCLES = 0
    ELLIPSES = 1
    ANY = 2


class Overlap(IntEnum):
    """What keeps a weaker window off the list, where it meets a stronger one in time."""

    ANY_REGION = 0
    EITHER_CENTRE = 1  # lies in the other window
    OWN_CENTRE = 2
    OTHERS_CENTRE = 3
    BOTH_CENTRES = 4
    NOTHING = 5


class Floors(NamedTuple):
    """What a zone needs to score at all, on real and random maps alike."""

    cases: float = 2.0
    risk: float = 1.0
    low_cases: float = 0.0
    low_risk: float = 1.0  # at most
    is_relative: bool = True  # a risk is against the rest of the map; else it is observed over expected


def require_range(name: str, value: float, low: float, high: float) -> None:
    """Refuse a setting outside [low, high], under its Processing name."""
    if not low <= value <= high:
        kind = LimitError if value > high else InputError
        message = "{setting} is {value}. Set it between {low} and {high}."
        raise kind(Finding("out_of_range", message, setting=name, value=value, low=f"{low:g}", high=number(high)))


@dataclass(frozen=True)
class Limits:
    """What is sought, and how large it may be. Every scan has these settings."""

    model: Model = Model.POISSON
    direction: Direction = Direction.HIGH
    max_percent: float = MAX_PERCENT
    max_regions: int = 0  # 0: no limit

    def __post_init__(self) -> None:
        require_range("MAX_PERCENT", self.max_percent, 0, 100)
        require_range("MAX_REGIONS", self.max_regions, 0, MOST_REGIONS)


@dataclass(frozen=True)
class Listing:
    """SaTScan's ways to list circles and ellipses. With any, regions at one distance enter a window one by one."""

    overlap: Overlap = Overlap.ANY_REGION
    ranked: bool = True  # whether weaker clusters are listed by that rule
    max_percent: float = 100.0  # of what is listed: the random maps keep the scan's own limits
    max_radius: float = 0.0
    gini: tuple[float, ...] = ()  # limits on size. The clusters of the one with the largest Gini index are added,
    every_gini: bool = False  # or those of each
    gini_alpha: float = 0.05
    gumbel_rank: float = 0  # a cluster that ranks before this among the random maps has the Gumbel p-value
    frequency: float = 0.0  # the days between prospective analyses; 0: one period


@dataclass(frozen=True)
class Inference:
    """How clusters are judged, and how their borders are bounded."""

    replications: int = 999
    alpha: float = 0.05
    seed: int = 12345
    resamples: int = 999
    smoothing: bool = False
    max_clusters: int = 50
    variation: bool = False  # whether to allow for extra variation between regions
    min_cases: float = 2  # in a high cluster,
    min_risk: float = 1.0
    min_low_cases: float = 0  # and in a low one
    max_risk: float = 1.0
    listing: Listing | None = None

    def __post_init__(self) -> None:
        if isinstance(self.listing, dict):  # it has travelled as plain data
            object.__setattr__(self, "listing", Listing(**self.listing))
        require_range("MIN_CASES", self.min_cases, 2, 1e12)
        require_range("MIN_RISK", self.min_risk, 1, 1e6)
        require_range("REPLICATIONS", self.replications, 9, MOST_REPLICATIONS)
        require_range("RESAMPLES", self.resamples, 0, MOST_REPLICATIONS)
        require_range("ALPHA", self.alpha, 0, 1)
        require_range("MAX_CLUSTERS", self.max_clusters, 1, 10_000)

    @property
    def floors(self) -> Floors:
        return Floors(float(self.min_cases), float(self.min_risk), float(self.min_low_cases), float(self.max_risk))


def require_size(count: int) -> None:
    if count > MOST_REGIONS:
        raise LimitError(
            tr(
                "The layer has {count} features, and the limit is {most}. Select a part of the map, or merge the "
                "features into larger regions."
            ).format(count=number(count), most=number(MOST_REGIONS))
        )
