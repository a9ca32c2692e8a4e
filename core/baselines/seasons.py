"""The kernels of a watch's baseline: a period's season, its random cases, and runs of periods as weighed maps."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..compute.jit import inline, kernel
from ..compute.rng import Generator, gamma, negative_binomial

_PRIOR_CASES = 3.0  # that the season of the latest periods is worth
_ROUNDS = 5
_SILENT = 3.0  # times the LLR of an outbreak: the squared standard score of a count that is too low to heed
_SLIGHT = 0.03  # a negative binomial count that is nearer its mean than this over its spread needs only a weight


class Noise(NamedTuple):
    """A count with mean m has the variance `batch` m + (`cell` + `lasting`) m^2, and that of its region's level."""

    batch: float = 1.0  # cases that come together
    cell: float = 0.0  # a risk that is new in each period,
    lasting: float = 0.0  # and one that holds through a run


def least_outbreak(regions: int) -> float:
    """The LLR above which a region is no part of the usual. Chance reaches it somewhere about once in 100 periods."""
    return math.log(regions) + 2.5


@inline
def _llr(cases: float, mean: float, spread: float) -> float:
    """Of a high negative binomial count: c ln(c/m) - (c + k) ln((c + k) / (m + k)), where k = 1 / `spread`."""
    if cases <= mean or mean <= 0.0:
        return 0.0
    size = 1.0 / max(spread, 1e-9)
    return cases * math.log(cases / mean) - (cases + size) * math.log1p((cases - mean) / (mean + size))


@kernel
def fill_llrs(cases: Floats, means: Floats, doubt: Floats, noise: Noise, llrs: Floats) -> None:
    """Each region's, for its cases in these periods together. One case is no outbreak."""
    for region in range(len(doubt)):
        whole, mean, squares = 0.0, 0.0, 0.0
        for period in range(len(cases)):
            own = means[period, region]
            whole, mean, squares = whole + cases[period, region], mean + own, squares + own * own
        spread = noise.cell * squares / max(mean * mean, 1e-300) + noise.lasting + doubt[region]
        llrs[region] = _llr(whole / noise.batch, mean / noise.batch, spread) if whole >= 2.0 else 0.0


@inline
def _season(cases: float, shares: float, likely: float, batch: float) -> float:
    """The cases for each share. Few cases cannot take it far below what was `likely`."""
    weight = _PRIOR_CASES * batch
    floor = likely * (cases + weight) / (likely * shares + weight)
    return max(cases / shares, floor) if shares > 0.0 else likely


@kernel
def follow_season(
    cases: Floats, shares: Floats, doubt: Floats, noise: Noise, likely: float, cut: float, out: NDArray[np.bool_]
) -> float:
    """The season of the regions that are not `out`. Any whose LLR against the others passes the `cut` is put out."""
    whole, weight = 0.0, 0.0
    for _ in range(_ROUNDS):
        whole, weight, is_settled = 0.0, 0.0, True
        for region in range(len(cases)):
            if not out[region]:
                whole, weight = whole + cases[region], weight + shares[region]
        for region in range(len(cases)):
            own, share = cases[region], shares[region]
            if not out[region] and own >= 2.0 and own * weight > whole * share:
                mean = share * _season(whole - own, weight - share, likely, noise.batch)
                unsure = noise.batch / (whole - own + _PRIOR_CASES * noise.batch)
                spread = noise.cell + noise.lasting + doubt[region] + unsure
                if _llr(own / noise.batch, mean / noise.batch, spread) > cut:
                    out[region], is_settled = True, False
        if is_settled:
            break
    season = _season(whole, weight, likely, noise.batch)
    for region in range(len(cases)):  # one that falls silent must not make the others seem high
        own, mean = cases[region], shares[region] * season
        spread = noise.cell + noise.lasting + doubt[region]
        if not out[region] and own < mean and (mean - own) ** 2 > _SILENT * cut * mean * (noise.batch + spread * mean):
            whole, weight = whole - own, weight - shares[region]
    return _season(whole, weight, likely, noise.batch) if weight > 1e-9 * shares.sum() else season


@kernel
def fill_cases(cases: Floats, means: Floats, doubt: Floats, noise: Noise, rng: Generator) -> None:
    """(K, M) random cases with no outbreak."""
    for region in range(len(doubt)):
        spread = noise.lasting + doubt[region]
        level = spread * gamma(rng, 1.0 / spread)
        for period in range(len(cases)):
            mean = means[period, region] * level + 1e-300
            cases[period, region] = negative_binomial(rng, mean, (noise.batch - 1.0) / mean + noise.cell + 1e-12)


@inline
def _poisson_equivalent(cases: float, mean: float, spread: float) -> tuple[float, float]:
    """A Poisson count and its mean, with the variance and, if it is high, the LLR of this negative binomial one.

    Both are divided by 1 + m/k, where k = 1 / `spread`. A high count is then moved until its LLR is the other's.
    """
    own, usual = cases / (1.0 + spread * mean), mean / (1.0 + spread * mean)
    if spread * (cases - mean) > _SLIGHT and mean > 0.0:
        value = _llr(cases, mean, spread)
        for _ in range(3):  # Newton's steps
            own = (value + own - usual) / math.log(own / usual)
    return own, usual


@kernel
def fill_runs(
    cases: Floats, means: Floats, doubt: Floats, noise: Noise, lengths: NDArray[np.int64], runs: NDArray[np.float32]
) -> None:
    """(runs, 2, M) the cases and means of the runs that end these periods, weighed to vary as Poisson counts do."""
    for region in range(len(doubt)):
        run, whole, mean, squares = 0, 0.0, 0.0, 0.0
        for length in range(1, len(cases) + 1):
            own = means[len(cases) - length, region]
            whole, mean, squares = whole + cases[len(cases) - length, region], mean + own, squares + own * own
            if length == lengths[run]:
                spread = noise.cell * squares / max(mean * mean, 1e-300) + noise.lasting + doubt[region]
                runs[run, 0, region], runs[run, 1, region] = _poisson_equivalent(
                    whole / noise.batch, mean / noise.batch, spread
                )
                run += 1
