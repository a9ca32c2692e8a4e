"""Whether a dated map varies more than the random ones."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

import numpy as np

from ..baselines import dated_null
from ..compute.streams import Stream
from ..geography.area import StudyArea
from ..zones.table import Members
from ..zones.windows.cylinders import Span
from .variation import Variation

_CHANCE_MAPS, _MOST_CELLS = 32, 400_000
_CAP, _CLEAR, _SLIGHT = 6.0, 3.5, 0.04


def cell_variation(area: StudyArea, clusters: Sequence[tuple[Members, Span]]) -> Variation:
    """How much the latest cells, outside the clusters, vary beyond chance."""
    history, regions = area.dated, len(area)
    periods, null = len(history.calendar), dated_null(history.baseline)(area, 0, Stream.VARIATION)
    maps = zip(null.observed().periods(), null.block(0, _CHANCE_MAPS).periods())
    roughness, scale = np.zeros(1 + _CHANCE_MAPS), 0.0
    for period, (observed, random) in zip(reversed(range(periods)), islice(maps, _MOST_CELLS // regions + 1)):
        expected = history.expected(period, period + 1)
        used = expected > 0
        for members, (start, stop) in clusters:
            used[members] &= not start <= period < stop
        cases, expected = np.vstack([observed, random])[:, used], expected[used]
        roughness += np.minimum((cases - expected) ** 2 / (expected + 1), _CAP).sum(axis=1)
        scale += float((expected**2 / (expected + 1)).sum())
    excess = roughness[0] - roughness[1:].mean()
    if not scale or excess <= 0:
        return Variation(0.0, False)
    return Variation(
        min(float(np.sqrt(excess / scale)), 2.0),
        bool(excess > max(_CLEAR * roughness[1:].std(), _SLIGHT * roughness[1:].mean())),
    )
