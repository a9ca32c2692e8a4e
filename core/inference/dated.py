"""Dated maps, observed and random; and whether the observed one varies more than the random ones."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..compute.rng import Stream, stream_keys
from ..geography.area import History
from ..options import Baseline
from ..zones.search import DatedBlock
from ..zones.table import Members
from ..zones.windows.cylinders import Span
from .draws import deal, take_cases, take_from
from .variation import Variation

_MOST_LISTED = 200_000  # cases; more are dealt region by region
_CHANCE_MAPS, _MOST_CELLS = 32, 400_000
_CAP, _CLEAR, _SLIGHT = 6.0, 3.5, 0.04


def observed_block(history: History) -> DatedBlock:
    def periods() -> Iterator[Floats]:
        return (history.observed(period, period + 1)[None] for period in reversed(range(len(history.calendar))))

    return DatedBlock(range(1), periods, float(history.cases.sum()))


class DatedNull:
    """Maps with no cluster, by the history's own baseline."""

    def __init__(self, history: History, seed: int, stream: Stream = Stream.NULL) -> None:
        self.history, self.seed, self.stream = history, seed, stream
        self.by_period = np.bincount(history.period, history.cases, len(history.calendar))
        self.total = float(np.floor(history.cases.sum() + 0.5))

    def block(self, start: int, stop: int) -> DatedBlock:
        periods = self._shuffled if self.history.baseline == Baseline.CASES else self._dealt
        return DatedBlock(
            range(start, stop), lambda: periods(stream_keys(self.seed, self.stream, start, stop)), self.total
        )

    def _dealt(self, keys: NDArray[np.uint64]) -> Iterator[Floats]:
        history, totals = self.history, np.zeros((len(keys), len(self.by_period)))
        usual = history.loads.sum(axis=0) @ history.courses
        if history.baseline == Baseline.TREND:
            totals += np.diff(np.floor(np.cumsum(self.by_period) + 0.5), prepend=0)
        else:
            deal(totals, keys, np.full(len(keys), self.total), usual, self.total)
        for period in reversed(range(len(usual))):
            maps = np.zeros((len(keys), len(history.loads)))
            if usual[period] > 0:
                deal(maps, keys, totals[:, period].copy(), history.expected(period, period + 1), usual[period])
            yield maps

    def _shuffled(self, keys: NDArray[np.uint64]) -> Iterator[Floats]:
        """The dates are shuffled among the cases of each stratum."""
        history, courses = self.history, self.history.courses
        totals = np.rint(history.loads * courses.sum(axis=1)).T
        listed, regions = self.total <= _MOST_LISTED, np.arange(len(history.loads), dtype=np.uint32)
        pools = [np.tile(np.repeat(regions, each.astype(int)) if listed else each, (len(keys), 1)) for each in totals]
        left = np.cumsum(courses, axis=1).astype(np.int64)
        for period in reversed(range(courses.shape[1])):
            maps = np.zeros((len(keys), len(regions)))
            for stratum in np.flatnonzero(courses[:, period]):
                take = (
                    partial(take_cases, maps, keys, pools[stratum], left[stratum, period])
                    if listed
                    else partial(take_from, maps, keys, pools[stratum])
                )
                take((int if listed else float)(courses[stratum, period]))
            yield maps


def cell_variation(history: History, clusters: Sequence[tuple[Members, Span]]) -> Variation:
    """How much the latest cells, outside the clusters, vary beyond chance."""
    periods, regions = len(history.calendar), len(history.loads)
    maps = zip(
        observed_block(history).periods(), DatedNull(history, 0, Stream.VARIATION).block(0, _CHANCE_MAPS).periods()
    )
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
