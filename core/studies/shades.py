"""Which cluster each region is coloured for, so that the map says what the table does."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..compute.arrays import Floats
from ..geography.area import StudyArea
from ..inference.judges import Chosen
from ..options import LIKELY, POSSIBLE
from ..results.clusters import by_grade
from ..results.zones import Zone
from ..zones.windows.averaged import Support
from .clusters import counts_of

_TOO_FEW = 1.0  # expected cases: a likely member that expects fewer cannot speak against its cluster


def shades(area: StudyArea, zones: Sequence[Zone], clusters: Sequence[Chosen], support: Support | None) -> Floats:
    """A graded cluster's rank in its likely members, and less that rank in other regions that may belong to it.

    A region whose own cases lean the other way gets 0.
    """
    shade = np.zeros(len(area))
    for zone in reversed(by_grade([each for each in zones if each.grade])) if support else ():
        at = zones.index(zone)
        (cases, expected), side = counts_of(area, clusters[at]), 1 if zone.high else -1
        is_member, leans = np.isin(np.arange(len(area)), clusters[at].members), side * (cases - expected) > 0
        chance = _chance(area, zone, support.chance * side * (is_member | (support.cluster == at)))  # type: ignore[union-attr]
        if not zone.broad or zone.dates:
            shade[leans & (chance > POSSIBLE) & (shade <= 0)] = -zone.rank
            is_member &= chance > LIKELY
        shade[is_member & (leans | (expected < _TOO_FEW))] = zone.rank
    return shade


def _chance(area: StudyArea, zone: Zone, overall: Floats) -> Floats:
    """In time, a cluster has a support of its own."""
    if zone.dates is None:
        return overall
    chance = np.zeros(len(area))
    for row, value in zone.dates.timing.support:
        chance[area.regions.of_row[row]] = value
    return chance
