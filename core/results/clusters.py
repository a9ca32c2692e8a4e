"""The answer of any scan."""

import math
from dataclasses import dataclass, field
from itertools import chain
from typing import Optional

from ..scans.base import Scan
from .answer import Answer
from .fields import apart, if_set, needed
from .zones import Zone


@dataclass
class Isoline:
    p: float
    fitted: bool
    regularity: list[float]
    llr: list[float]


@dataclass
class NullScores:
    """What the random maps gave."""

    maxima: list[float]
    parts: Optional[list[list[float]]] = if_set()  # a combined scan's
    fronts: Optional[list[list[list[float]]]] = if_set()  # the Pareto scan's, as (LLR, regularity)
    cap: Optional[float] = if_set()
    isolines: Optional[list[Isoline]] = if_set()


@dataclass
class ExtraVariation:
    estimate: float
    clear: bool


@dataclass(eq=False)
class ScanAnswer(Answer):
    method: Scan = apart()
    parts: list[Scan] = needed()  # the scans that ran
    clusters: list[Zone] = needed()  # the significant ones; failing those, the most likely one
    null: NullScores = needed()
    intensity: Optional[list[float]] = needed()  # the resamples' LLRs, sorted upward
    variation: Optional[ExtraVariation] = needed()  # none where each region is a person or a few
    front: Optional[list[Zone]] = None
    smaller_helps: bool = False  # whether a smaller limit on size would set a circular scan's clusters apart better
    inner: list[Zone] = field(default_factory=list)  # places within the large clusters; their ranks follow on

    @property
    def zones(self) -> list[Zone]:
        """By their ranks."""
        return self.clusters + self.inner

    def outlined(self) -> dict[str, list[list[int]]]:
        return {"clusters": [zone.rows for zone in self.zones], "front": [zone.rows for zone in self.front or ()]}

    def is_whole(self) -> bool:
        zones, null = self.zones + (self.front or []), self.null
        return (
            super().is_whole()
            and all(0 <= row < len(self.ids) for zone in zones for row in chain(zone.leading, *zone.cores))
            and all(0 <= zone.part < len(self.parts) for zone in zones)
            and (self.front is None or None not in (null.fronts, null.isolines, null.cap))
        )

    def is_significant(self, zone: Zone) -> bool:
        return zone.p_value <= self.inference.alpha

    @property
    def significant(self) -> list[Zone]:
        return list(filter(self.is_significant, self.clusters))

    @property
    def shown(self) -> list[Zone]:
        """The clusters that a reader sees, in the order of the table."""
        return by_grade(self.zones)

    @property
    def p_value(self) -> float:
        return self.clusters[0].p_value if self.clusters else 1.0

    @property
    def is_graded(self) -> bool:
        """Results of formats 1 and 2 are not."""
        return all(zone.grade is not None for zone in self.clusters)

    def graded(self, grade: int) -> list[Zone]:
        return [zone for zone in self.clusters if zone.grade == grade]

    @property
    def may_overlap(self) -> bool:
        """Whether clusters were allowed to share regions at one time."""
        listing = self.inference.listing
        return bool(listing and (listing.overlap or listing.gini))


def by_grade(zones: list[Zone]) -> list[Zone]:
    """What stands out first, and then by their excess. Places within clusters come last."""
    return sorted(zones, key=lambda zone: (zone.within is not None, -(zone.grade or 0), -size_of_excess(zone)))


def size_of_excess(zone: Zone) -> float:
    """0 where it is hidden."""
    return 0.0 if zone.excess is None or math.isnan(zone.excess) else abs(zone.excess)
