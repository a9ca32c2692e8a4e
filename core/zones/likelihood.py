"""Kulldorff's log likelihood ratio, and a cheap bound that spares most logarithms."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compute.arrays import NDArray
from ..compute.jit import inline
from ..options import Direction, Floors, Model

# Scores this close, relatively, are equal: the same sum taken in another order must not break a tie.
TIE = 1e-9
MIN_HIGH_CASES = 2.0


class Law(NamedTuple):
    """What scoring a zone needs to know of the whole map."""

    cases: float
    baseline: float
    risk: float  # cases / people under Bernoulli; 0 under Poisson, which is its limit
    high: bool
    low: bool
    floors: Floors = Floors()


def law_of(cases: float, baseline: float, model: Model, direction: Direction) -> Law:
    risk = cases / baseline if model == Model.BERNOULLI else 0.0
    return Law(float(cases), float(baseline), float(risk), direction != Direction.LOW, direction != Direction.HIGH)


def floor_of(values: NDArray[np.float64]) -> NDArray[np.float64]:
    """The least that still ties with each value."""
    return values - TIE * np.maximum(values, 1.0)


@inline
def beats(score: float, size: int, best: float, best_size: int) -> bool:
    """Whether a zone is better than another. Between equal scores, fewer regions win."""
    margin = TIE * max(best, 1.0)
    return score > best + margin or (score >= best - margin and size < best_size)


@inline
def _cell(expected: float, excess: float) -> float:
    """o ln(o/e) for o = e + excess, accurate even where e is in the billions."""
    if expected <= 0.0 or expected + excess <= 1e-12 * expected:
        return 0.0
    return (expected + excess) * math.log1p(excess / expected)


@inline
def excess_of(cases: float, baseline: float, law: Law) -> float:
    return cases - baseline * (law.cases / law.baseline)


@inline
def clears(cases: float, expected: float, total: float, floors: Floors) -> bool:
    inside, outside = cases, expected
    if floors.is_relative:
        inside, outside = cases * (total - expected), expected * (total - cases)
    if cases > expected:
        return cases >= floors.cases - TIE and inside >= floors.risk * outside * (1.0 - TIE)
    return cases >= floors.low_cases - TIE and inside <= floors.low_risk * outside * (1.0 + TIE)


@inline
def llr(cases: float, baseline: float, law: Law) -> float:
    """The log likelihood ratio of a zone; 0 where it does not lean the way that is sought, or is under a floor."""
    is_cleared = clears(cases, baseline * (law.cases / law.baseline), law.cases, law.floors)
    return bare_llr(cases, baseline, law) if is_cleared else 0.0


@inline
def bare_llr(cases: float, baseline: float, law: Law) -> float:
    """Kulldorff's (1997) LLR without the law's floors, which no bound need know.

    Under Poisson it is c ln(c/e) + (C - c) ln((C - c) / (C - e)). Bernoulli adds the same two terms for the people who
    are not cases.
    """
    expected = baseline * (law.cases / law.baseline)
    excess = cases - expected
    if excess > 0.0:
        if not law.high or cases < MIN_HIGH_CASES - TIE:
            return 0.0
    elif not law.low:
        return 0.0
    value = _cell(expected, excess) + _cell(law.cases - expected, -excess)
    if law.risk > 0.0:
        odds = 1.0 / law.risk - 1.0
        value += _cell(expected * odds, -excess) + _cell((law.cases - expected) * odds, excess)
    return value if value > TIE else 0.0


@inline
def spread_of(share: float, law: Law) -> float:
    """The null standard deviation of the cases in a zone with this share p: s = sqrt(C (1 - risk) p (1 - p))."""
    return math.sqrt(max(law.cases * (1.0 - law.risk) * share * (1.0 - share), 0.0))


@inline
def skew_of(share: float, law: Law) -> float:
    """The k of this bound: an LLR of t^2 / 2 needs an excess d of at least t max(s - k t, s / sqrt 2).

    For a deficit, pass 1 - share. Proof: the LLR is the sum over the table's cells of
    o ln(o/e) - (o - e), and the sum of their 1/e is 1/s^2. A cell that grows by d adds at most d^2/2e;
    one that shrinks adds at most (d^2/2e)(1 + d/e), which is at most d^2/e. The last gives the second
    term. The other gives LLR <= (d^2/2s^2)(1 + 2kd/s^2), where k is half the sum of (s^2/e)^2 over
    the shrinking cells. At d = t(s - kt) that is (t^2/2)(1 - x/2)^2 (1 + x) or less, with
    x = 2kt/s < 2, and so at most t^2/2.
    """
    return 0.5 * (((1.0 - law.risk) * share) ** 2 + (law.risk * (1.0 - share)) ** 2)


@inline
def llr_ceiling(cases: float, baseline: float, law: Law) -> float:
    """An upper bound on `llr` with no logarithm: the middle step of the proof in `skew_of`."""
    share = baseline * (1.0 / law.baseline)
    excess = cases - share * law.cases
    variance = law.cases * (1.0 - law.risk) * share * (1.0 - share)
    ratio = abs(excess) / max(variance, 1e-200)
    skew = skew_of(share if excess > 0.0 else 1.0 - share, law)
    sought = (variance > 0.0) & (law.high if excess > 0.0 else law.low)
    return abs(excess) * ratio * min(0.5 + skew * ratio, 1.0) * (1.0 + 1e-7) if sought else 0.0


def relative_risk(cases: float, expected: float, total: float) -> float | None:
    """The risk inside over the risk outside, (c/e) / ((C - c) / (C - e)); None where every case is inside."""
    if total - cases <= TIE * total:
        return None
    return (cases / expected) / ((total - cases) / (total - expected))
