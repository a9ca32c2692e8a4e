"""Where a graph search starts. Most of a large map holds nothing that could be the best zone.

The rule looks at one map's counts alone, so observed and random maps are treated alike.
"""

from __future__ import annotations

import math

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import inline, kernel
from .walker import Walker

WHOLE_MAP = 300  # up to this many regions, every one is a start


def seed_count(regions: int) -> int:
    return min(regions, WHOLE_MAP + (regions - WHOLE_MAP) // 16)


def seeds_of(walker: Walker, scratch: Floats) -> NDArray[np.uint32]:
    """The most promising regions of the walker's map, in the map's order. `scratch` is (5, M)."""
    regions = len(walker.sites)
    if regions <= WHOLE_MAP:
        return np.arange(regions, dtype=np.uint32)
    rate_promise(walker, scratch)
    return np.sort(np.argpartition(-scratch[0], seed_count(regions))[: seed_count(regions)]).astype(np.uint32)


@inline
def _signed_root(excess: float, expected: float, sign: float) -> float:
    """(c - e) / sqrt(e + (c - e) / 3), which is nearly the signed root of 2 LLR.

    A plain standard score would favour single cases in tiny regions.
    """
    return sign * excess / math.sqrt(expected + max(excess, -expected) / 3.0 + 1e-9)


@kernel
def rate_promise(walker: Walker, scratch: Floats) -> None:
    """Set scratch[0] to each region's promise: its own standard score, that of a star of it and its neighbours that
    lean the same way, and that of its wider surroundings. A winding cluster shows in the first two, and a broad, faint
    one in the last."""
    sites, law = walker.sites, walker.law
    promise, excess, expected, near_excess, near_expected = scratch[0], scratch[1], scratch[2], scratch[3], scratch[4]
    for region in range(len(sites)):
        free = not sites[region].taken
        expected[region] = free * sites[region].baseline * (law.cases / law.baseline)
        excess[region] = free * sites[region].cases - expected[region]
    for region in range(len(sites)):
        near_excess[region], near_expected[region] = excess[region], expected[region]
        for at in range(sites[region].first, sites[region].last):
            near_excess[region] += excess[walker.neighbours[at]]
            near_expected[region] += expected[walker.neighbours[at]]
    for region in range(len(sites)):
        sign = 1.0 if law.high and (not law.low or excess[region] > 0.0) else -1.0
        star, star_expected, wide, wide_expected = (
            excess[region],
            expected[region],
            near_excess[region],
            near_expected[region],
        )
        for at in range(sites[region].first, sites[region].last):
            other = walker.neighbours[at]
            leans = sign * excess[other] > 0.0
            star, star_expected = star + leans * excess[other], star_expected + leans * expected[other]
            wide, wide_expected = wide + near_excess[other], wide_expected + near_expected[other]
        # The wider sums count most regions about three times.
        value = _signed_root(star, star_expected, sign) + 0.5 * _signed_root(wide / 3.0, wide_expected / 3.0, sign)
        promise[region] = (
            -np.inf if sites[region].taken else value + 0.5 * _signed_root(excess[region], expected[region], sign)
        )
