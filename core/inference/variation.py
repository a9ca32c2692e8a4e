"""Extra variation: rates that differ from region to region by more than chance, for reasons other than place.

Each region's risk is taken as an independent variable of mean 1 and standard deviation s. How neighbours split their
cases shows s, and a cluster barely changes that but along its border.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..baselines.draws import Multinomial
from ..baselines.varied import Gauge, weighed
from ..compute.streams import Stream
from ..geography.area import StudyArea
from ..geography.graph import Pairs
from ..text import tr
from .reference import ReferenceScan

_FEWEST_LINKS = 12  # with cases
_MOST_LINKS = 40_000
_CHANCE_MAPS = 100
_CLEAR_Z = 3.0  # standard deviations above chance
_LEAST_INFLATION = 0.05  # a variance that is inflated by less than this changes no conclusion
_REFITS = 3


class Variation(NamedTuple):
    estimate: float  # s
    is_clear: bool
    gauge: Gauge | None = None
    is_noticeable: bool = False  # whether it would add enough to the variance to change a conclusion


def measure_variation(area: StudyArea, reference: ReferenceScan, matters: Callable[[Variation], Any]) -> Variation:
    """Estimate s by moments: it brings the map's roughness down to the mean of random maps' (see `Gauge`).

    It adds s^2 sum(mu^2) / C to the variance, as a share. Clusters may inflate it, so where it is clear, or `matters`,
    it is estimated again without the links across their borders.
    """
    links = reference.graph.links
    links = links[(area.baseline[links] > 0).all(axis=1)]
    every = links = links[:: len(links) // _MOST_LINKS + 1]
    stage, runner = tr("Checking for extra variation"), reference.runner
    maps = Multinomial(area.baseline, area.drawn_cases, 0, Stream.VARIATION)
    chance = runner.call(stage, lambda _: maps.block(0, _CHANCE_MAPS).maps)

    def fit(links: Pairs) -> Variation:
        if (area.cases[links].sum(axis=1) >= 2).sum() < _FEWEST_LINKS:
            return Variation(0.0, False)
        gauge = Gauge.of(area, links, chance)
        roughness, estimate = gauge.read(area.cases[None])[:, 0].tolist()
        inflation = estimate**2 * float((area.expected**2).sum()) / area.total_cases
        is_clear = roughness > gauge.mean + _CLEAR_Z * gauge.deviation
        return Variation(estimate, is_clear and inflation > _LEAST_INFLATION, gauge, inflation > _LEAST_INFLATION)

    found = runner.call(stage, lambda _: fit(every))
    for _ in range(_REFITS):  # a cluster that stands out even so is no noise, and its border says nothing of s
        if not (found.is_clear or matters(found)):
            break
        cluster = np.zeros(len(area), np.int64)
        for number, members in enumerate(reference.clear_clusters(weighed(area, found.estimate)), 1):
            cluster[members] = number
        kept = every[cluster[every[:, 0]] == cluster[every[:, 1]]]
        if np.array_equal(kept, links):
            break
        found, links = fit(kept), kept
    return found


def evidence_of_noise(area: StudyArea) -> float:
    """The log likelihood ratio of negative binomial counts, at the best s, against Poisson ones. It ignores place.

    With k = 1 / s^2, a region adds ln Gamma(c + k) - ln Gamma(k) - c ln k + mu - (c + k) ln(1 + mu/k).
    """
    means, (counts, times) = area.expected, np.unique(area.cases, return_counts=True)

    def at(size: float) -> float:
        own = np.array([math.lgamma(each + size) - math.lgamma(size) for each in counts]) - counts * math.log(size)
        return float(times @ own + (means - (area.cases + size) * np.log1p(means / size)).sum())

    inflations = np.geomspace(0.02, 3000.0, 28)  # of the variance
    return max(0.0, *map(at, (means**2).sum() / area.total_cases / inflations))
