"""The kernels of a watch's baseline: a period's season, its random cases, and runs of periods as weighed maps."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..compute.jit import helper, inline, kernel
from ..compute.rng import Generator, gamma, negative_binomial

_REACH = 4.0  # standard deviations: a count that is further out is no part of the usual,
_BATCHES = 2.0  # but for so many more batches of cases
_MOST_STEPS = 40
_SLIGHT = 0.03  # a negative binomial count that is nearer its mean than this over its spread needs only a weight


class Noise(NamedTuple):
    """A count with mean m has the variance `batch` m + (`cell` + `lasting`) m^2, and that of its region's level."""

    batch: float = 1.0  # cases that come together
    cell: float = 0.0  # a risk that is new in each period,
    lasting: float = 0.0  # and one that holds through a run


@inline
def _winsorised(cases: float, mean: float, doubt: float, noise: Noise) -> float:
    """The count, held between m - 4 sd and m + 4 sd + 2 `batch`."""
    reach = _REACH * math.sqrt(mean * (noise.batch + mean * (noise.cell + noise.lasting + doubt)))
    return min(max(cases, mean - reach), mean + reach + _BATCHES * noise.batch)


@helper
def _huber_total(cases: Floats, shares: Floats, doubt: Floats, noise: Noise) -> float:
    """The total at which the kept cases add up to it (Huber's estimate), by Newton's steps within a bracket."""
    total = cases.sum()
    low, high = 0.0, 4.0 * total
    for _ in range(_MOST_STEPS):
        gap, free = -total, 1e-9
        for region in range(len(cases)):
            kept = _winsorised(cases[region], total * shares[region], doubt[region], noise)
            gap += kept
            free += shares[region] if kept == cases[region] else 0.0
        if gap * gap <= 1e-3 * total:
            break
        low, high = (total, high) if gap > 0.0 else (low, total)
        total = total + gap / free if low < total + gap / free < high else (low + high) / 2
    return total


@kernel
def follow_season(cases: Floats, means: Floats, doubt: Floats, noise: Noise, kept: Floats) -> None:
    """Scale a period's `means` to its cases, without those of any outbreak; and keep each count within reach."""
    whole = max(means.sum(), 1e-300)
    for region in range(len(means)):
        means[region] /= whole
    total = _huber_total(cases, means, doubt, noise)
    for region in range(len(means)):
        means[region] *= total
        kept[region] = _winsorised(cases[region], means[region], doubt[region], noise)


@kernel
def fill_cases(cases: Floats, means: Floats, doubt: Floats, noise: Noise, rng: Generator) -> None:
    """(K, M) random cases with no outbreak. The `means` then follow them, as the real ones follow the real cases."""
    for region in range(len(doubt)):
        spread = noise.lasting + doubt[region]
        level = spread * gamma(rng, 1.0 / spread)
        for period in range(len(cases)):
            mean = means[period, region] * level + 1e-300
            cases[period, region] = negative_binomial(rng, mean, (noise.batch - 1.0) / mean + noise.cell + 1e-12)
    for period in range(len(cases)):
        whole = max(means[period].sum(), 1e-300)
        for region in range(len(doubt)):
            means[period, region] /= whole
        total = _huber_total(cases[period], means[period], doubt, noise)
        for region in range(len(doubt)):
            means[period, region] *= total


@inline
def _poisson_equivalent(cases: float, mean: float, spread: float) -> tuple[float, float]:
    """A Poisson count and its mean, with the variance and, if it is high, the LLR of this negative binomial one.

    Both are divided by 1 + m/k, where k = 1 / `spread`. A high count is then moved until its Poisson LLR is c ln(c/m) -
    (c + k) ln((c + k) / (m + k)).
    """
    own, usual = cases / (1.0 + spread * mean), mean / (1.0 + spread * mean)
    if spread * (cases - mean) > _SLIGHT and mean > 0.0:
        value = cases * math.log(cases / mean) - (cases + 1.0 / spread) * math.log1p(
            (cases - mean) / (mean + 1.0 / spread)
        )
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
