"""A cluster's relative risk, corrected for the search that chose it, and its interval.

Each resample's own cluster holds more than its share of the cases that it was drawn from. That optimism (Efron 1983) is
what the search adds. It is measured on the arcsine of the share, where one standard deviation is the same for every
zone, so small zones and large ones can be averaged.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ..zones.likelihood import relative_risk

_Z_95 = 1.96
_WIDENING = 0.65  # of the interval, for each standard deviation of optimism: how much optimism there was is unsure too
_WIDEST = 1.8
_SELECTION_SHARE = 0.7  # the rest of that optimism is already in the search's


class Risk(NamedTuple):
    risk: float | None = None
    risk_lo: float | None = None
    risk_hi: float | None = None


def arcsine_scale(cases: Any, total: float) -> Any:
    """2 sqrt(C) arcsin sqrt(c/C): the variance-stabilising transform, which gives a binomial count variance 1."""
    return 2 * math.sqrt(total) * np.arcsin(np.sqrt(np.clip(cases / total, 0.0, 1.0)))


def selection_bias(llr: float, p: float, alpha: float) -> float:
    """The winner's curse of a barely significant cluster, in standard deviations: 0.7 phi(z) / Phi(z).

    No resample knows of it. The ratio is the mean of a standard normal that is truncated at -z. The margin z is sqrt(2
    LLR) less the same at the critical LLR, which lies ln(alpha / p) lower if the tail falls as exp(-LLR).
    """
    margin = math.sqrt(2 * llr) - math.sqrt(2 * max(llr - math.log(alpha / p), 0.0))
    return (
        _SELECTION_SHARE * math.sqrt(2 / math.pi) * math.exp(-(margin**2) / 2) / (1 + math.erf(margin / math.sqrt(2)))
    )


def corrected(cases: float, expected: float, total: float, optimism: float, noise: float, is_significant: bool) -> Risk:
    """The relative risk once the cases are moved L sqrt(noise) toward those expected, on the arcsine scale.

    L is the `optimism`, in standard deviations, and `noise` is the count's variance over that of a Poisson one. The 95%
    interval is the risk times exp(±1.96 w sqrt(noise (1/c + 1/(C - c)))), with w = min(1 + 0.65 L, 1.8). A significant
    cluster is known to lean its way, so neither the risk nor its interval passes 1.
    """
    if relative_risk(cases, expected, total) is None:
        return Risk()
    optimism, side = max(optimism, 0.0), 1 if cases > expected else -1
    angle = (arcsine_scale(cases, total) - side * optimism * math.sqrt(noise)) / (2 * math.sqrt(total))
    fair = (max if side > 0 else min)(total * math.sin(max(angle, 0.0)) ** 2, expected)
    risk, middle = (relative_risk(each, expected, total) or 0.0 for each in (fair, max(fair, min(0.5, expected))))
    error = math.sqrt(noise * (1 / max(cases, 0.5) + 1 / (total - cases)))
    reach = math.exp(min(_Z_95 * error * min(1 + _WIDENING * optimism, _WIDEST), 50.0))
    low, high = middle / reach if cases else 0.0, middle * reach
    if is_significant:
        low, high = (max(low, 1.0), high) if side > 0 else (low, min(high, 1.0))
    return Risk(risk, min(low, risk), max(high, risk))
