"""The Gumbel distribution fitted by moments, for p-values beyond the reach of the replications."""

from __future__ import annotations

import sys
from typing import Any

import numpy as np

from ..compute.arrays import Floats


def fit(count: Any, total: Any, squares: Any) -> tuple[Floats, Floats]:
    """(location, scale) from the maxima's count, sum and sum of squares.

    scale = sd sqrt(6) / pi, and location = mean - Euler's gamma times scale.
    """
    mean = total / count
    variance = np.maximum(squares - count * mean**2, 0.0) / np.maximum(count - 1, 1)
    scale = np.maximum(np.sqrt(6 * variance) / np.pi, 1e-9)
    return mean - np.euler_gamma * scale, scale


def fit_to(maxima: Floats) -> tuple[Floats, Floats]:
    return fit(len(maxima), maxima.sum(), (maxima**2).sum())


def standardise(values: Any, fitted: tuple[Floats, Floats]) -> Floats:
    return (values - fitted[0]) / fitted[1]


def tail(standard: Floats) -> Floats:
    """1 - exp(-exp(-z)). It stops at the smallest positive float, so it never reads as impossible."""
    return np.maximum(-np.expm1(-np.exp(-np.clip(standard, -30.0, 700.0))), sys.float_info.min)


def tail_beyond(values: Floats, maxima: Floats, p: Floats) -> Floats:
    """The tail fitted to the top tenth of the sorted `maxima` alone, and `p` below them.

    The logarithm of a mean likelihood ratio has a narrow body, but a tail that falls no faster than exp(-x).
    """
    top = maxima[-(len(maxima) // 10 + 1) :]
    scale = max(float((top - top[0]).mean()), 1.0)
    beyond = tail((values - top[0]) / scale - np.log(-np.log1p(-len(top) / (len(maxima) + 1))))
    return np.where(values > top[0], beyond, p)


def quantile(p: float, fitted: tuple[Floats, Floats]) -> Floats:
    """The value whose upper tail is p: location - scale ln(-ln(1 - p))."""
    return fitted[0] - fitted[1] * np.log(-np.log1p(-p))
