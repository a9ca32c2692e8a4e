"""What every scan seeks, and how its clusters are judged."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from ..options import MAX_PERCENT, MOST_REGIONS, MOST_REPLICATIONS, Direction, Floors, Model, Overlap
from .setting import Memory, Setting, Settings

MODEL = Setting(
    "MODEL",
    Model,
    "Model",
    Model.POISSON,
    "Poisson suits rare events and expected counts. Bernoulli suits cases that are a large share of the people.",
    choices=("Poisson", "Bernoulli"),
    advanced=True,
)
DIRECTION = Setting(
    "DIRECTION", Direction, "Look for", Direction.HIGH, choices=("High rates", "Low rates", "High and low rates")
)
LARGEST = Setting("MAX_PERCENT", float, "Largest cluster, % of the population", MAX_PERCENT, high=100)
MAX_REGIONS = Setting(
    "MAX_REGIONS",
    int,
    "Most regions in a cluster (0: no limit)",
    0,
    high=MOST_REGIONS,
    advanced=True,
    memory=Memory.EACH_METHOD,
)
MAX_RADIUS = Setting(
    "MAX_RADIUS",
    float,
    "Largest radius, km (0: no limit)",
    0.0,
    "Where the layer has no CRS, or centre fields are used, it is in their own units.",
    high=1e12,
    optional=True,
    advanced=True,
    memory=Memory.THIS_MAP,
)
PENALTY = Setting("PENALTY", float, "Penalty for irregular shapes (0: none)", 1.0, high=10, memory=Memory.EACH_METHOD)

REPLICATIONS = Setting(
    "REPLICATIONS",
    int,
    "Random maps for the p-values",
    999,
    "With 999, the smallest p-value is 0.001.",
    low=9,
    high=MOST_REPLICATIONS,
    advanced=True,
)
ALPHA = Setting("ALPHA", float, "Significance level", 0.05, high=1, advanced=True)
SEED = Setting("SEED", int, "Random seed", 12345, "The same seed gives the same result.", low=-math.inf, advanced=True)
RESAMPLES = Setting(
    "RESAMPLES", int, "Resamples for risks and outer bounds (0: none)", 999, high=MOST_REPLICATIONS, advanced=True
)
SMOOTHING = Setting(
    "SMOOTHING",
    bool,
    "Smooth the rates before resampling",
    False,
    "Marshall's local empirical Bayes rates. Use them where many regions have no cases.",
    advanced=True,
)
MAX_CLUSTERS = Setting("MAX_CLUSTERS", int, "Most clusters to report", 50, low=1, high=10_000, advanced=True)
VARIATION = Setting(
    "VARIATION",
    bool,
    "Differences between regions",
    False,
    "Real rates differ from region to region for many small reasons. With many cases, a test against chance alone "
    "finds those too, so every run grades its clusters. Allowing for it here keeps only what stands out, and draws "
    "that afresh.",
    choices=("Chance alone", "Allow for extra variation"),
    optional=True,
    memory=Memory.THIS_MAP,
)
MIN_CASES = Setting(
    "MIN_CASES",
    float,
    "Fewest cases in a high cluster",
    2,
    low=2,
    high=1e12,
    whole=True,
    optional=True,
    advanced=True,
    memory=Memory.THIS_MAP,
)
MIN_RISK = Setting(
    "MIN_RISK",
    float,
    "Least risk of a cluster",
    1.0,
    "Its plain risk. A low cluster must be so many times lower. The random maps are held to the same.",
    low=1,
    high=1e6,
    optional=True,
    advanced=True,
    memory=Memory.THIS_MAP,
)
THREADS = Setting("THREADS", int, "Most processor threads (0: all)", 0, advanced=True)

_OVERLAP = Setting("OVERLAP", Overlap, "", Overlap.ANY_REGION, python_only=True)


@dataclass(frozen=True)
class Method(Settings, ABC):
    """One way to answer a question. Each is an algorithm in Processing, and its fields are that one's own settings."""

    name: ClassVar[str]  # the algorithm's id

    @staticmethod
    @abstractmethod
    def title() -> str:
        """What users call it."""

    @staticmethod
    @abstractmethod
    def help() -> list[str]:
        """Paragraphs. The first is one line on when to use it."""


@dataclass(frozen=True)
class Limits(Settings):
    """What is sought, and how large it may be. Every scan has these settings."""

    model: Model = MODEL.field()
    direction: Direction = DIRECTION.field()
    max_percent: float = LARGEST.field()
    max_regions: int = MAX_REGIONS.field()


@dataclass(frozen=True)
class Listing(Settings):
    """SaTScan's ways to list circles and ellipses. With any, regions at one distance enter a window one by one."""

    overlap: Overlap = _OVERLAP.field()
    ranked: bool = True  # whether weaker clusters are listed by that rule
    max_percent: float = 100.0  # of what is listed: the random maps keep the scan's own limits
    max_radius: float = 0.0
    gini: tuple[float, ...] = ()  # limits on size. The clusters of the one with the largest Gini index are added,
    every_gini: bool = False  # or those of each
    gini_alpha: float = 0.05
    gumbel_rank: float = 0  # a cluster that ranks before this among the random maps has the Gumbel p-value
    frequency: float = 0.0  # the days between prospective analyses; 0: one period


@dataclass(frozen=True)
class Inference(Settings):
    """How clusters are judged, and how their borders are bounded."""

    replications: int = REPLICATIONS.field()
    alpha: float = ALPHA.field()
    seed: int = SEED.field()
    resamples: int = RESAMPLES.field()
    smoothing: bool = SMOOTHING.field()
    max_clusters: int = MAX_CLUSTERS.field()
    variation: bool = VARIATION.field()
    min_cases: float = MIN_CASES.field()
    min_risk: float = MIN_RISK.field()
    min_low_cases: float = 0  # in a low cluster
    max_risk: float = 1.0
    listing: Listing | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if isinstance(self.listing, dict):  # it has travelled as plain data
            object.__setattr__(self, "listing", Listing(**self.listing))

    @classmethod
    def from_parameters(cls, values: Mapping[str, Any], **others: Any) -> Inference:
        """One parameter sets the least risk of a high cluster, and the greatest of a low one."""
        return super().from_parameters(values, **{"max_risk": 1 / (values.get(MIN_RISK.name) or 1), **others})

    @classmethod
    def stored(cls, values: Mapping[str, Any]) -> Inference:
        listing = values.get("listing")
        return super().stored({**values, "listing": listing and Listing.stored(listing)})

    @property
    def floors(self) -> Floors:
        return Floors(float(self.min_cases), float(self.min_risk), float(self.min_low_cases), float(self.max_risk))
