"""The measures of a zone's regularity. Each lies in [0, 1]; docs/methods.md has the formulas."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely

from ...compute.arrays import Floats, NDArray
from ...compute.jit import helper, inline
from ...compute.lanes import LANES, larger, load, total
from ...geography.sphere import Shapes
from ...options import Regularity
from ..table import Members
from .cohesion import cohesion
from .walker import Walker

_WEIGHTED, _PLAIN, _COMPACTNESS, _COHESION, _DISPERSION, _ = map(int, Regularity)


class Hulls(NamedTuple):
    """Each region's area and its own convex hull, whose corners are corners[start[i]:start[i + 1]]."""

    area: Floats
    start: NDArray[np.int64]
    corners: Floats

    @classmethod
    def of(cls, shapes: Shapes) -> Hulls:
        corners, owner = shapely.get_coordinates(shapely.convex_hull(shapes), return_index=True)
        start = np.searchsorted(owner, np.arange(len(shapes) + 1))
        return cls(shapely.area(shapes), start, corners - corners.mean(axis=0))

    def support(self) -> NDArray[np.float32]:
        """How far each hull reaches in each of 64 directions. A zone reaches as far as its furthest region."""
        angles = np.arange(LANES) * (2 * np.pi / LANES)
        reach = [np.maximum.reduceat(self.corners @ [np.cos(a), np.sin(a)], self.start[:-1]) for a in angles]
        return np.ascontiguousarray(np.transpose(reach), np.float32)

    def compactness(self, zones: Sequence[Members]) -> Floats:
        """4 pi A / H^2, with the true hull."""
        if not zones:
            return np.empty(0)
        regions = np.concatenate(zones).astype(np.int64)
        zone = np.repeat(np.arange(len(zones)), [len(members) for members in zones])
        counts = self.start[regions + 1] - self.start[regions]
        corner = np.arange(counts.sum()) + np.repeat(self.start[regions] - np.cumsum(counts) + counts, counts)
        clouds = shapely.linestrings(self.corners[corner], indices=np.repeat(zone, counts))
        perimeter = shapely.length(shapely.convex_hull(clouds))
        return np.minimum(4 * np.pi * np.bincount(zone, self.area[regions]) / perimeter**2, 1.0)


@inline
def non_connectivity(size: int, links: int) -> float:
    """e / (3 (v - 2)): a zone's e links, over the most that v regions can have in a plane."""
    return 1.0 if size < 3 else min(links / (3.0 * (size - 2)), 1.0)


@inline
def weighted_non_connectivity(size: int, weight: float, baseline: float) -> float:
    """The sum over links of (n_i + n_j) / 2, over 3 (n - 2n/v) (Duarte et al. 2017)."""
    if size < 3 or baseline <= 0.0:
        return 1.0
    return min(max(weight, 0.0) * size / (3.0 * baseline * (size - 2)), 1.0)


@inline
def spread(width: float, height: float) -> float:
    """The harmonic mean of the two ranges."""
    return 2.0 * width * height / (width + height) if width + height > 0.0 else 0.0


@inline
def is_instant(kind: int) -> bool:
    """Whether a measure follows from the zone's running totals."""
    return kind <= _PLAIN


@inline
def measure(walker: Walker) -> float:
    """The regularity of the walker's zone, which must be connected."""
    zone, kind = walker.zone[0], walker.rules[0].regularity
    if kind == _WEIGHTED:
        return weighted_non_connectivity(zone.size, zone.weight, zone.baseline)
    if kind == _PLAIN:
        return non_connectivity(zone.size, zone.links)
    return _measure_shape(walker)


@helper
def _measure_shape(walker: Walker) -> float:
    kind = walker.rules[0].regularity
    if kind == _DISPERSION:
        return _dispersion(walker)
    compact = 1.0 if kind == _COHESION else _rough_compactness(walker)
    if kind == _COMPACTNESS:
        return compact
    cohesive = cohesion(walker)
    return (
        cohesive
        if kind == _COHESION
        else blend(compact, non_connectivity(walker.zone[0].size, walker.zone[0].links), cohesive)
    )


@inline
def blend(compact: Any, linked: Any, cohesive: Any) -> Any:
    """The geometric mean, so that a zone must be fair by all three, and a penalty weighs as it does for one."""
    return (compact * linked * cohesive) ** (1.0 / 3.0)


@inline
def _rough_compactness(walker: Walker) -> float:
    """Compactness to within 0.2%, to steer the search: by Cauchy's formula, a perimeter is pi mean widths."""
    reach, area = load(walker.support, walker.members[0]), 0.0
    for place in range(walker.zone[0].size):
        reach = larger(reach, load(walker.support, walker.members[place]))
        area += walker.outlines[walker.members[place]].area
    perimeter = 2.0 * math.pi / LANES * total(reach)
    return min(4.0 * math.pi * area / max(perimeter * perimeter, 1e-300), 1.0)


@inline
def _dispersion(walker: Walker) -> float:
    """1 - the `spread` of the zone's centres over that of the map's."""
    west = south = np.inf
    east = north = -np.inf
    for place in range(walker.zone[0].size):
        centre = walker.outlines[walker.members[place]]
        west, east, south, north = min(west, centre.x), max(east, centre.x), min(south, centre.y), max(north, centre.y)
    whole = walker.rules[0].spread
    return max(1.0 - spread(east - west, north - south) / whole, 0.0) if whole > 0.0 else 1.0


@inline
def penalised(llr: float, regularity: float, penalty: float) -> float:
    """LLR x regularity^penalty."""
    if penalty == 0.0:
        return llr
    return llr * (regularity if penalty == 1.0 else regularity**penalty)
