"""A watch's maps: those of its periods, and random ones that are like those."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import cast

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..compute.rng import stream_keys
from ..geography.area import StudyArea
from ..options import Floors
from ..zones.windows.watching import Looks, run_lengths
from .base import Null
from .learning import Learnt
from .seasons import fill_cases, fill_runs, follow_season, least_outbreak
from .usual import Usual

_MOST_DRAWS = 2**24  # for one period
_EARLY = 4  # the n-th period of a series has the replications over so many times n, or else over the history


class Past:
    """Map t is the t-th of some `periods`, as it stood then."""

    def __init__(self, learnt: Learnt, periods: Sequence[int], has_floors: bool = False) -> None:
        self.learnt, self.periods, self.has_floors = learnt, periods, has_floors
        self.lengths = run_lengths(learnt.longest)

    def block(self, start: int, stop: int) -> Looks:
        own, latest = self.learnt, self.learnt.latest
        return self.looks(
            stop - start, ((at, own.counts[latest(at)], own.means[latest(at)]) for at in self.periods[start:stop])
        )

    def looks(self, count: int, maps: Iterable[tuple[int, Floats, Floats]]) -> Looks:
        runs = np.zeros((count, len(self.lengths), 2, self.learnt.means.shape[1]), np.float32)
        counts = np.zeros(runs.shape) if self.has_floors else None
        for index, (own, (period, cases, means)) in enumerate(zip(runs, maps)):
            if counts is not None:
                counts[index] = [(cases[-length:].sum(axis=0), means[-length:].sum(axis=0)) for length in self.lengths]
            if period:  # nothing is known before the first
                fill_runs(cases, means, self.learnt.doubt[period], self.learnt.noises[period], self.lengths, own)
        return Looks(runs, counts)


class Watched(Null):
    """Each period has random maps of its own, with its means and noise. They are the same in every later run.

    A period is judged by those of the history up to it, which are about as many as the `replications`.
    """

    def __init__(self, area: StudyArea, seed: int, replications: int) -> None:
        super().__init__(area, seed)
        usual = cast(Usual, area.dated)
        learnt, count = usual.learnt, len(usual.learnt.counts)
        periods = range(max(usual.earlier - learnt.memory, 1), count)
        self.past = Past(learnt, periods, area.floors[:2] != Floors()[:2])
        draws = [math.ceil(replications / min(_EARLY * (learnt.first + at), learnt.memory)) for at in periods]
        self.replications, self.periods = replications, np.repeat(periods, draws)  # each random map's period
        self.numbers = np.concatenate([np.arange(each) for each in draws])

    def pool(self, period: int) -> NDArray[np.bool_]:
        """The random maps that judge a period: as many from each of its history's, as far as those have them."""
        learnt = self.past.learnt
        each = math.ceil(self.replications / min(learnt.first + period, learnt.memory))
        return (period - learnt.memory < self.periods) & (self.periods <= period) & (self.numbers < each)

    def observed(self) -> Looks:
        return self.past.block(len(self.past.periods) - 1, len(self.past.periods))

    def block(self, start: int, stop: int) -> Looks:
        return self.past.looks(stop - start, map(self._drawn, range(start, stop)))

    def _drawn(self, index: int) -> tuple[int, Floats, Floats]:
        """Its means follow its cases, as the real ones follow the real cases."""
        learnt, period = self.past.learnt, int(self.periods[index])
        number = (learnt.first + period) * _MOST_DRAWS + int(self.numbers[index])
        means, doubt, noise = learnt.means[learnt.latest(period)].copy(), learnt.doubt[period], learnt.noises[period]
        cases, cut = np.empty_like(means), least_outbreak(len(doubt))
        fill_cases(cases, means, doubt, noise, stream_keys(self.seed, self.stream, number, number + 1))
        for own, usual in zip(cases, means):
            usual *= follow_season(own, usual, doubt, noise, 1.0, cut, np.zeros(len(doubt), bool))
        return period, cases, means
