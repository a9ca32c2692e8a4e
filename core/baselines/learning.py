"""Going through a series once, and knowing at each period only what came before it."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats, NDArray
from .moments import variance_of_levels
from .noise import noise_of_past, with_todays
from .seasons import Noise, fill_llrs, follow_season, least_outbreak

_HALF_WINDOW = 12  # regions on either side along the curve, whose level a region's own is drawn toward
_WEEK = 7
_STILL_HIGH = 2.0  # the LLR of its latest cases, above which a region's outbreak goes on
_SETTLING = 6.5  # of the longest runs: a rise that has lasted so long is the new usual
_WIDE = 0.1  # of the regions: so many that are suspect at once may be one outbreak
_STEADY = 0.75  # unless its latest two runs have less than this of the two before
_RECENT_CASES = 2.0  # that the season of the whole past is worth, beside that of the latest periods


def lead_of(period: int, longest: int) -> int:
    """How many periods, up to this one, are held out of its levels; and so its longest run."""
    return max(min(longest, (period + 1) // 2), 1)


class Learnt(NamedTuple):
    """Its tables are (T, M)."""

    counts: Floats
    means: Floats
    doubt: Floats  # the squared relative error of each level
    apart: NDArray[np.bool_]  # the cells of outbreaks
    settled: NDArray[np.bool_]  # where a lasting rise became the usual in that period
    noises: list[Noise]
    longest: int
    memory: int  # periods
    days: int  # 7 where the periods are days, and else 1
    first: int  # the series' periods before these

    def latest(self, period: int) -> slice:
        return slice(period + 1 - lead_of(period, self.longest), period + 1)

    def llr(self, run: slice, members: NDArray[np.int32]) -> float:
        """Of a zone's cases in a run, as one negative binomial count."""
        cases, means = (each[run, members] for each in (self.counts, self.means))
        noise, own, llr = self.noises[run.stop - 1], means.sum(axis=0), np.zeros(1)
        variance = noise.cell * (means**2).sum() + (noise.lasting + self.doubt[run.stop - 1, members]) @ own**2
        spread = np.array([variance / max(own.sum() ** 2, 1e-300)])
        fill_llrs(np.array([[cases.sum()]]), np.array([[own.sum()]]), spread, Noise(noise.batch), llr)
        return float(llr[0])


class Learner:
    def __init__(self, counts: Floats, prior: Floats, longest: int, memory: int, usual_days: float) -> None:
        self.counts, self.prior, self.longest, self.memory = counts, prior, longest, memory
        self.days = _WEEK if usual_days == 1 else 1
        self.means, self.doubt = np.zeros((2, *counts.shape))
        self.apart, self.settled = np.zeros((2, *counts.shape), bool)
        self.season, self.weight = np.zeros((2, len(counts)))  # of each period; and its quiet regions' means at 1
        self.sums = np.zeros((3, self.days, counts.shape[1]))  # of the quiet past by weekday: see `_terms`
        # Where a rise became the usual, a region's past begins at `since`, and is quiet `until` then.
        self.since, self.until, self.age = np.zeros((3, counts.shape[1]), np.int64)  # `age` is its outbreak's length
        self.known, self.noise = 0, Noise()  # the periods that have been learnt from, and their noise
        self.pulls = 1.0, math.inf

    def learn(self, first: int) -> Learnt:
        noises = []
        for period in range(len(self.counts)):
            self._catch_up(period)
            self._expect(period)
            noises.append(self._observe(period))
        tables = self.counts, self.means, self.doubt, self.apart, self.settled
        return Learnt(*tables, noises, self.longest, self.memory, self.days, first)

    def _terms(self, period: int) -> Floats:
        """A period's quiet cases, those due at a level of 1, and their squares."""
        quiet = (period >= self.since) & (~self.apart[period] | (period < self.until))
        due = self.prior[period] * self.season[period]
        return np.array([self.counts[period], due, due**2]) * quiet

    def _catch_up(self, period: int) -> None:
        while self.known <= period - lead_of(period, self.longest):
            self.sums[:, self.known % self.days] += self._terms(self.known)
            if (old := self.known - self.memory) >= 0:
                self.sums[:, old % self.days] = np.maximum(self.sums[:, old % self.days] - self._terms(old), 0.0)
            self.known += 1
        if (lasting := self.age >= _SETTLING * self.longest).any():
            before, latest = self.counts[period - 4 * self.longest : period].reshape(2, -1, len(lasting)).sum(axis=1)
            self._settle(period, lasting & (latest >= _STEADY * before))
        if self.known and (period < 4 * self.longest or not period % self.longest):
            past = slice(max(self.known - self.memory, 1), self.known)
            self.noise = noise_of_past(self.counts[past], self.means[past], self.doubt[past], self.apart[past])
            self.pulls = self._prior_weights()

    def _settle(self, period: int, regions: NDArray[np.bool_]) -> None:
        """Their past is now the latest stretch of the rise."""
        start = max(self.known - 2 * self.longest, 0)
        self.since[regions], self.age[regions], self.settled[period, regions] = start, 0, True
        self.until[regions], self.sums[..., regions] = period, 0.0
        for at in range(start, self.known):
            self.sums[:, at % self.days, regions] += self._terms(at)[:, regions]

    def _prior_weights(self) -> tuple[float, float]:
        """How many cases the gamma prior of a region's level is worth, and that of its weekday's (empirical Bayes).

        Each is `batch` over the variance of the levels. Places always differ, so that variance is taken one standard
        error higher than it seems.
        """

        def pull(own: Floats, usual: Floats, squares: Floats) -> float:
            error = noise.batch * math.sqrt(2 / max((usual**2).sum(), 1.0))
            variances = noise.batch * usual + noise.cell * squares
            return noise.batch / (variance_of_levels(own.ravel(), usual.ravel(), variances.ravel()) + error)

        noise, sums = self.noise, self.sums * (self.until == 0)
        own, usual, squares = sums
        levels = own.sum(axis=0) / usual.sum(axis=0).clip(1e-300)
        return pull(*sums.sum(axis=1)), pull(own, usual * levels, squares * levels**2) if self.days > 1 else math.inf

    def _expect(self, period: int) -> None:
        """The means at a season of 1. A level is (c + a l) / (e + a), a gamma posterior's mean.

        The region had c cases for e expected, a is the prior's weight, and l is the level around it. The level's
        squared relative error is `batch` / (c + a). One whose rise has become its usual is like no other.
        """
        (pull, day_pull), (own, due), batch = self.pulls, self.sums[:2].sum(axis=1), self.noise.batch
        level = (own + pull * (_moving_sum(own) + pull) / (_moving_sum(due) + pull)) / (due + pull)
        level = np.divide(own + 0.5, due, out=level, where=(self.until > 0) & (due > 0))
        self.means[period], self.doubt[period] = self.prior[period] * level, batch / (own + pull)
        if self.days > 1 and self.known:
            own, due = self.sums[:2, period % self.days]
            self.means[period] *= (own + day_pull) / (due * level + day_pull)
            self.doubt[period] += batch / (own + day_pull)

    def _likely_season(self, period: int) -> float:
        """That of the latest periods, drawn toward that of the whole past, which had half a case more."""
        whole, recent = (slice(max(period - each, 0), period) for each in (self.memory, self.longest))
        if not (weight := self.weight[whole].sum()):
            return 0.0
        long = (self.season[whole] @ self.weight[whole] + 0.5) / weight
        cases, due = self.season[recent] @ self.weight[recent], self.weight[recent].sum()
        return float((cases + _RECENT_CASES) / (due + _RECENT_CASES / long))

    def _observe(self, period: int) -> Noise:
        """Find the period's season and noise from the regions that have no outbreak, and mark those that have."""
        cases, means, doubt = self.counts[period], self.means[period], self.doubt[period]
        shares, likely, going_on = means.copy(), self._likely_season(period), self.age > 0
        cut, llrs = least_outbreak(len(cases)) if period else math.inf, np.empty(len(cases))
        run = slice(period + 1 - lead_of(period, self.longest), period + 1)
        # The regions of a wide outbreak would hide each other. So where many are suspect, a first season
        # leaves them out. It stands only if the others are then at their usual.
        for suspect in (cut / 2, cut):
            out = going_on.copy()
            means[:] = shares * follow_season(cases, shares, doubt, self.noise, likely, suspect, out)
            if suspect < cut:
                if (out & ~going_on).mean() < _WIDE:
                    continue
                fill_llrs(cases[None], means[None], doubt, self.noise, llrs)
                out = going_on | (llrs > cut)
                means[:] = shares * follow_season(cases, shares, doubt, self.noise, likely, cut, out)
            noise = with_todays(self.noise, self.counts[run], self.means[run], doubt, out)
            if noise == self.noise:
                break
        else:
            means[:] = shares * follow_season(cases, shares, doubt, noise, likely, cut, going_on.copy())
        self._mark(period, noise, cut)
        out[:] = self.apart[period]
        means[:] = shares * (season := follow_season(cases, shares, doubt, noise, likely, cut, out))
        out = self.apart[period]
        self.weight[period] = shares[~out].sum()
        self.season[period] = cases[~out].sum() / self.weight[period] if self.weight[period] else season
        return noise

    def _mark(self, period: int, noise: Noise, cut: float) -> None:
        def llrs(length: int) -> Floats:
            run, found = slice(max(period + 1 - length, 0), period + 1), np.empty(len(self.age))
            fill_llrs(self.counts[run], self.means[run], self.doubt[period], noise, found)
            return found

        lead = lead_of(period, self.longest)
        is_high = llrs(min(max(self.days, 2), lead)) > _STILL_HIGH
        is_silent = self.prior[period] == 0  # no report is no end
        self.apart[period] = (self.age > 0) & (is_high | is_silent)
        for length in sorted({1, (lead + 1) // 2, lead}):  # the shortest run that shows it is when it began
            begins = (llrs(length) > cut) & (is_high | (length == 1)) & ~self.apart[period]
            self.apart[period + 1 - length : period + 1, begins] = True
        self.age = np.where(self.apart[period], self.age + 1, 0)


def _moving_sum(values: Floats) -> Floats:
    """Each region's sum with its neighbours along the curve that orders them."""
    sums = np.cumsum(np.pad(values, (_HALF_WINDOW + 1, _HALF_WINDOW)))
    return sums[2 * _HALF_WINDOW + 1 :] - sums[: len(values)]
