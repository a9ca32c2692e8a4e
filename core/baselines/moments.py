"""Variances that are fitted by moments."""

from __future__ import annotations

import numpy as np

from ..compute.arrays import Floats

ROUNDS = 4  # of each fit
LEAST_FREEDOM = 0.1  # a cell that all but sets its own mean says nothing of the variance


def rising_fit(mean: Floats, extra: Floats, known: Floats | float = 0.0) -> tuple[float, float]:
    """Fit extra = a mean + b mean^2, where neither is negative, to counts whose variance is that and the mean.

    It is iteratively reweighted least squares, with weights 1 / (v (1 + v)) for the variance v. A `known` part of b is
    in v too, but not in `extra`.
    """
    terms, both = np.array([mean, mean**2]), np.zeros(2)
    for _ in range(ROUNDS):
        variance = mean + both @ terms + known * terms[1]
        weighed = terms / (variance * (1 + variance))
        squares, products = weighed @ terms.T, weighed @ extra
        both = np.linalg.lstsq(squares, products, rcond=None)[0]
        if both.min() < 0:
            alone = products.clip(0) / squares.diagonal()
            both = alone * (np.arange(2) == np.argmax(alone * products))
    return float(both[0]), float(both[1])


def variance_of_levels(cases: Floats, usual: Floats, variances: Floats) -> float:
    """The variance t of the totals' true ratios to what is `usual`, beyond the `variances` v that their cells bring.

    By moments: t = sum w ((c - m)^2 / (1 - m / sum m) - v) / sum w m^2, iterated with w = (1 + t m)^-2.
    """
    cases, usual, variances = (each[usual > 0] for each in (cases, usual, variances))
    if len(usual) < 2 or not cases.any():
        return 0.0
    means, found = usual * (cases.sum() / usual.sum()), 0.0
    extra = (cases - means) ** 2 / (1 - means / means.sum()).clip(LEAST_FREEDOM) - variances
    for _ in range(ROUNDS):
        weights = 1 / (1 + found * means) ** 2
        found = max(float(weights @ extra / (weights @ means**2)), 0.0)
    return found
