"""Choices and limits. The plugin reads this at start-up, so it imports no libraries.

Enum values are the positions that users' saved models hold: add, never reorder.
"""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

from .errors import LimitError
from .text import number, tr

VERSION = "1.2.0"
FORMAT = 4  # of result files

MAX_PERCENT = 50.0
LEADING = 3  # regions that name a cluster
USUAL_HIDING = 5  # the panel hides counts under this from a reader
POSSIBLE, LIKELY, VERY_LIKELY = 0.2, 0.5, 0.8  # a support above each

MOST_REGIONS = 500_000
MOST_REPLICATIONS = 999_999
MOST_ZONE_SLOTS = 20_000_000
MOST_PERIODS = 20_000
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


class Decimal(IntEnum):
    DETECT = 0
    POINT = 1
    COMMA = 2


class DateOrder(IntEnum):
    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2


class Weeks(IntEnum):
    DETECT = 0
    ISO = 1
    SUNDAY = 2


class Gap(IntEnum):
    """What a dash, or a region with no row, stands for."""

    DETECT = 0
    ZERO = 1
    MISSING = 2


class Floors(NamedTuple):
    """What a zone needs to score at all, on real and random maps alike."""

    cases: float = 2.0
    risk: float = 1.0
    low_cases: float = 0.0
    low_risk: float = 1.0  # at most
    is_relative: bool = True  # a risk is against the rest of the map; else it is observed over expected


def require_size(count: int) -> None:
    if count > MOST_REGIONS:
        raise LimitError(
            tr(
                "The layer has {count} features, and the limit is {most}. Select a part of the map, or merge the "
                "features into larger regions."
            ).format(count=number(count), most=number(MOST_REGIONS))
        )
