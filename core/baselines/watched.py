"""A watch's maps: today's, those of its past, and random ones that are like those."""

from __future__ import annotations

from collections.abc import Iterable
from typing import cast

import numpy as np

from ..compute.arrays import Floats
from ..compute.rng import stream_keys
from ..geography.area import StudyArea
from ..options import Floors
from ..zones.windows.watching import Looks, run_lengths
from .base import Null
from .seasons import fill_cases, fill_runs
from .usual import Usual


class Past:
    """Map t is period t as it stood then."""

    def __init__(self, usual: Usual, has_floors: bool = False) -> None:
        self.has_floors = has_floors
        self.usual, self.means, self.lengths = usual, usual.means.loads.T, run_lengths(usual.longest)

    def block(self, start: int, stop: int) -> Looks:
        latest = self.usual.latest
        return self.looks(
            stop - start, ((at, self.usual.counts[latest(at)], self.means[latest(at)]) for at in range(start, stop))
        )

    def looks(self, count: int, maps: Iterable[tuple[int, Floats, Floats]]) -> Looks:
        runs = np.zeros((count, len(self.lengths), 2, self.means.shape[1]), np.float32)
        counts = np.zeros(runs.shape) if self.has_floors else None
        for index, (own, (period, cases, means)) in enumerate(zip(runs, maps)):
            if counts is not None:
                counts[index] = [(cases[-length:].sum(axis=0), means[-length:].sum(axis=0)) for length in self.lengths]
            if period:  # nothing is known before the first
                fill_runs(cases, means, self.usual.doubt[period], self.usual.noise, self.lengths, own)
        return Looks(runs, counts)


class Watched(Null):
    """Each random map has the means of a real period. A period's chance of that follows its cases."""

    def __init__(self, area: StudyArea, seed: int) -> None:
        super().__init__(area, seed)
        self.past = Past(cast(Usual, area.dated), area.floors[:2] != Floors()[:2])
        self.shares = np.cumsum(self.past.means[1:].sum(axis=1) + 1e-9)

    def observed(self) -> Looks:
        return self.past.block(len(self.past.means) - 1, len(self.past.means))

    def block(self, start: int, stop: int) -> Looks:
        usual, keys = self.past.usual, stream_keys(self.seed, self.stream, start, stop)

        def drawn(index: int) -> tuple[int, Floats, Floats]:
            period = 1 + int(np.searchsorted(self.shares, self.shares[-1] * (float(keys[index]) / 2**64)))
            means = self.past.means[usual.latest(period)].copy()
            cases = np.empty_like(means)
            fill_cases(cases, means, usual.doubt[period], usual.noise, keys[index : index + 1])
            return period, cases, means

        return self.past.looks(stop - start, map(drawn, range(stop - start)))
