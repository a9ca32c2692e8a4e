"""How the clusters change with the limit on their size."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats
from ..geography.area import StudyArea
from ..zones.table import Members


class SizeStudy(NamedTuple):
    percents: list[float]
    gini: list[float]
    counts: list[int]  # of significant clusters
    best: float  # the smallest limit with the largest index; the largest limit where none has a cluster
    reliability: Floats  # the share of the limits at which each region is in a significant cluster


def gini_index(area: StudyArea, clusters: Sequence[Members]) -> float:
    """Twice the area between the diagonal and the Lorenz curve of the clusters and the rest (Han et al. 2016)."""
    part = np.zeros(len(area), np.int64)
    for number, members in enumerate(clusters, 1):
        part[members] = number
    cases, expected = (np.bincount(part, values) / area.total_cases for values in (area.cases, area.expected))
    order = np.argsort(cases / np.maximum(expected, 1e-300))
    return max(float(1 - (expected[order] * (2 * np.cumsum(cases[order]) - cases[order])).sum()), 0.0)


def size_study(area: StudyArea, percents: Sequence[float], clusters: Sequence[Sequence[Members]]) -> SizeStudy:
    """`clusters` are the significant ones of each limit."""
    gini, held = [gini_index(area, each) if each else 0.0 for each in clusters], np.zeros(len(area))
    for members in (members for each in clusters for members in each):
        held[members] += 1
    best = (
        next(percent for percent, index in zip(percents, gini) if index >= max(gini) - 1e-12)
        if any(clusters)
        else percents[-1]
    )
    return SizeStudy(list(percents), gini, list(map(len, clusters)), best, held / len(percents))
