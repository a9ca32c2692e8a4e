"""How often a watch would score as high with no outbreak, by the random maps of its history."""

from __future__ import annotations

import numpy as np

from ..compute.arrays import Floats
from ..zones.table import Zones, scored
from .judges import MonteCarlo, Verdict

MOST_CLAIM = 20  # times the length of the history

_SHORT = 5  # periods
_ENOUGH = 3.5  # random maps that score as high, with this one: where there are fewer, a fitted tail speaks


class Recurrence(MonteCarlo):
    """Its p is one period over the recurrence interval. It judges a period that has so many `periods` before it."""

    def __init__(self, maxima: Floats, periods: int, alpha: float) -> None:
        super().__init__(scored(maxima), True)
        self.periods, self.alpha = periods, alpha

    def verdict(self, zones: Zones) -> Verdict:
        """The largest of the random maps' tail and two bounds: (1 + score/n)^-n, which fades as (5/n)^3; 1/(20 n).

        A mean of likelihood ratios reaches exp(x) with a chance of about exp(-x), if the variance is right. Until the
        past is long enough, the first bound gives that the tail of a variance known from only n periods.
        """
        count = self.periods
        untried = min((_SHORT / count) ** 3, 1.0) * np.exp(-count * np.log1p(zones.score / count))
        least = min(self.alpha, 1 / (MOST_CLAIM * (count + 1)))
        counted, _, tail = super().verdict(zones)
        by_chance = np.where(counted * (self.null.maps + 1) > _ENOUGH, counted, np.minimum(counted, tail))
        p = np.maximum(by_chance, untried).clip(least, 1.0)
        return Verdict(p, p, p)
