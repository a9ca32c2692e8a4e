"""How dated counts ordinarily vary, and what is left of a cylinder's score once that is allowed for.

A cell with mean m has the variance `batch` m + `cell` m^2. The first part is cases that come together, as in a
household. The second is a risk that wanders, and carries over to the next period and to the neighbours, as the waves
of an epidemic do. Against a population, each region's level and each period's vary too.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..baselines.moments import LEAST_FREEDOM, ROUNDS, rising_fit, variance_of_levels
from ..compute.arrays import Floats
from ..geography.area import StudyArea
from ..geography.graph import Pairs
from ..options import Baseline
from ..zones.table import Members, Span

Cylinder = tuple[Members, Span]

_MOST_CELLS = 1_000_000  # the latest periods are read, up to this many cells,
_FEWEST_PERIODS = 8  # but no fewer periods than this
_MOST_CORRELATION = 0.9
_SAMPLED = 200  # regions of a zone, for its correlation in space
_CLEAR_Z = 3.5  # standard deviations above chance


class Dispersion(NamedTuple):
    batch: float = 1.0
    cell: float = 0.0
    onward: float = 0.0  # the correlation of a cell's risk with the next period's,
    across: float = 0.0  # and with a neighbour's
    region: float = 0.0  # the variance of the regions' levels,
    period: float = 0.0  # and of the periods'
    estimate: float = 0.0  # the one s that would add as much to the cells' variance
    is_clear: bool = False


class DatedSurvey:
    """The cells of a study, ready to be measured with any cylinders left out."""

    def __init__(self, area: StudyArea, links: Pairs) -> None:
        self.history, self.links, self.points = area.dated, links, area.regions.plane
        periods = len(self.history.calendar)
        self.span = max(periods - max(_MOST_CELLS // len(area), _FEWEST_PERIODS), 0), periods
        self.cases = np.column_stack([self.history.observed(at, at + 1) for at in range(*self.span)])
        self.means = self._means(slice(None), self.span)
        lengths = np.repeat(np.hypot(*(self.points[links[:, 0]] - self.points[links[:, 1]]).T), 2)
        whole, count = (np.bincount(links.ravel(), each, len(area)) for each in (lengths, None))
        self.spacing = np.sqrt(whole / np.maximum(count, 1)).clip(1e-9)  # the root of each region's usual link

    def _means(self, regions: Members | slice, span: Span) -> Floats:
        loads, courses = self.history.means
        return loads[regions, slice(*span)] if courses is None else loads[regions] @ courses[:, slice(*span)]

    def without(self, cylinders: Sequence[Cylinder]) -> Dispersion:
        """The dispersion outside these cylinders, about means from iterative proportional fitting."""
        usual = self.means.copy()
        for members, span in cylinders:
            usual[members, slice(*np.maximum(np.subtract(span, self.span[0]), 0))] = 0.0
        cases, means = np.where(usual > 0, self.cases, 0.0), usual.copy()
        for axis in (1, 0) * ROUNDS:  # each region's level times each period's
            means *= cases.sum(axis, keepdims=True) / means.sum(axis, keepdims=True).clip(1e-300)
        found = _cell_dispersion(cases, means, self.links)
        if self.history.baseline == Baseline.CASES:
            return found
        own = found.batch * means + found.cell * means**2
        if self.history.baseline != Baseline.TREND:
            found = found._replace(period=variance_of_levels(cases.sum(0), usual.sum(0), own.sum(0)))
        usual *= cases.sum(0) / usual.sum(0).clip(1e-300)
        return found._replace(region=variance_of_levels(cases.sum(1), usual.sum(1), own.sum(1)))

    def inflation(self, found: Dispersion, cylinder: Cylinder) -> float:
        """The variance of a cylinder's cases over their mean: batch + (cell W + region R + period P) / sum(m).

        R and P sum the squares of its regions' and its periods' means. W sums m m' over pairs of cells, times their
        correlation: `onward` to the power of their lag, and `across` to that of their distance in links. The two are
        taken as separable.
        """
        members, span = cylinder
        means, lags = self._means(members, span), np.arange(span[1] - span[0])
        by_region, some = means.sum(axis=1), slice(None, None, len(members) // _SAMPLED + 1)
        points, spacing = self.points[members] @ [1, 1j], self.spacing[members]
        near = found.across ** (abs(points[some, None] - points) / (spacing[some, None] * spacing))
        spread = by_region[some] @ near @ by_region / max((by_region[some] ** 2).sum(), 1e-300)
        wandering = spread * ((means @ found.onward ** abs(lags[:, None] - lags)) * means).sum()
        levels = found.region * (by_region**2).sum() + found.period * (means.sum(axis=0) ** 2).sum()
        return found.batch + float((found.cell * wandering + levels) / max(means.sum(), 1e-300))


def _cell_dispersion(cases: Floats, means: Floats, links: Pairs) -> Dispersion:
    """Fit the variance by moments, from (c - m)^2 / f - c = (batch - 1) m + cell m^2.

    f = (1 - the cell's share of its region) (1 - its share of its period) is the freedom that the fitted margins leave
    it.
    """
    in_region, in_period = (means / means.sum(axis, keepdims=True).clip(1e-300) for axis in (1, 0))
    freedom = (1 - in_region) * (1 - in_period)
    used = (means > 0) & (freedom > LEAST_FREEDOM)
    if not used.any():
        return Dispersion()
    mean, residuals = means[used], np.where(used, cases - means, 0.0)
    extra = residuals[used] ** 2 / freedom[used] - cases[used]  # 0 on average for Poisson counts, however sparse
    (batch, cell), chance = rising_fit(mean, extra), 1 / (1 + mean)
    excess = max(float(chance @ extra), 0.0)
    found = Dispersion(
        1 + batch,
        cell,
        estimate=min(math.sqrt(excess / (chance @ mean**2)), 2.0),
        is_clear=excess > _CLEAR_Z * math.sqrt(2 * ((chance * mean) ** 2).sum()),
    )
    if not cell:
        return found
    variances = np.where(used, (1 + batch) * means + cell * means**2, 0.0)
    weights = np.where(used, means / variances.clip(1e-300), 0.0)

    def correlation(first: object, second: object, shares: Floats) -> float:
        """Fitting a level to both cells has pulled their residuals apart, by about a share of the variance."""
        both = weights[first] * weights[second]  # type: ignore[index]
        product = residuals[first] * residuals[second] + variances[first] * shares[second]  # type: ignore[index]
        whole = cell * (both * means[first] * means[second]).sum()  # type: ignore[index]
        return float(np.clip((both * product).sum() / max(whole, 1e-300), 0.0, _MOST_CORRELATION))

    return found._replace(
        onward=correlation(np.s_[:, 1:], np.s_[:, :-1], in_region),
        across=correlation(links[:, 0], links[:, 1], in_period),
    )


def kept_share(cases: float, expected: float, inflation: float) -> float:
    """A count's LLR as a negative binomial with this variance over its mean, as a share of its Poisson one.

    With k = e / (inflation - 1), that is c ln(c/e) - (c + k) ln((c + k) / (e + k)) over c ln(c/e) - (c - e).
    """
    own = cases * math.log(cases / expected) if cases else 0.0
    plain = own - (cases - expected)
    if inflation < 1 + 1e-6 or plain <= 0:
        return 1.0
    size = expected / (inflation - 1)
    return (own - (cases + size) * math.log1p((cases - expected) / (expected + size))) / plain
