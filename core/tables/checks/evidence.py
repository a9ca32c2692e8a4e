"""Signs in the numbers that some rows hold the same cases as others.

Counts of different cases scatter around each other at least as much as coin tosses do. Counts that share cases scatter
less, and that shows in any language.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats

CONVINCING = 8.0  # the log of the odds against chance


class Overlap(NamedTuple):
    """Two sets of levels that hold the same cases."""

    whole: list[int]
    parts: list[int]


def equality(first: Floats, second: Floats) -> float:
    """The log odds that two counts are equal by definition, in nine cells of ten, rather than by chance."""
    both = first + second
    equal = np.isclose(first, second, 1e-9)[both > 0]
    return float(np.log(0.1 + 0.9 * equal * np.sqrt(2 * np.pi * (both[both > 0] + 0.5))).sum())


def scatter(first: Floats, second: Floats) -> tuple[float, float]:
    """How much two counts scatter around a common ratio, where chance gives 1; and the log odds against so little."""
    both = first + second
    first, both = first[both >= 2], both[both >= 2]
    share = first.sum() / max(both.sum(), 1)
    if len(both) < 4 or not 0 < share < 1:
        return 1.0, 0.0
    spread = share * (1 - share)
    ratio = float(((first - both * share) ** 2 / (both * spread)).sum()) / (len(both) - 1)
    freedom = min(2 * (len(both) - 1) ** 2 / (2 + (1 / spread - 6) / both).sum(), len(both) - 1)
    least = max(ratio, float(np.mean(1 / both)) / (12 * spread))  # whole numbers cannot show less
    return ratio, freedom / 2 * (least - 1 - math.log(least)) if least < 0.6 else 0.0


def usual_scatter(whole: Floats, part: Floats) -> float:
    """The scatter of a part around its whole. Much less is one count that a model has shared out."""
    return float((whole.sum() - part.sum()) / max(whole.sum() + part.sum(), 1))


def resolution(values: Floats) -> float:
    """The step to which these numbers were rounded."""
    if (values % 1 == 0).all():
        return float(np.gcd.reduce(values.astype(np.int64)))
    return 10.0 ** -next((at for at in range(9) if np.allclose(values.round(at), values, 1e-13)), 9)
