"""What a cluster's own cases say, whichever zones gave it its p-value."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..baselines.varied import weighed
from ..compute.arrays import Floats
from ..geography.area import StudyArea
from ..zones.table import Members

_ERRORS = 3.0  # standard errors between a graded cluster's cases and those expected
_LEVEL = 0.05  # the p-value that so many stand for


def is_borne_out(cases: float, expected: float, high: bool) -> bool:
    return (cases - expected) * (1 if high else -1) > _ERRORS * math.sqrt(expected)


def held_to_own_cases(area: StudyArea, clusters: Sequence[Members], p_varied: Floats, deviation: float) -> Floats:
    """P-values with extra variation, made to agree with the zones that are shown.

    Each is at least 0.05 Q(z) / Q(3), where Q is the normal tail and z = |c - mu| / sqrt(mu + s^2 sum(mu_i^2)). Within
    that bound, a cluster has no larger a p-value than one on its side whose weighed cases say less.
    """
    scanned = weighed(area, deviation)
    errors, weighed_errors = np.zeros((2, len(clusters)))
    for at, members in enumerate(clusters):
        means, usual = area.expected[members], scanned.expected[members].sum()
        errors[at] = (area.cases[members].sum() - means.sum()) / math.sqrt((means + (deviation * means) ** 2).sum())
        weighed_errors[at] = (scanned.cases[members].sum() - usual) / math.sqrt(usual)
    tails = np.array([math.erfc(abs(each) / math.sqrt(2)) for each in errors]) / math.erfc(_ERRORS / math.sqrt(2))
    least = np.minimum(_LEVEL * tails, 1.0)
    own, evidence = np.maximum(p_varied, least), np.sign(errors) * weighed_errors
    says_less = (evidence <= evidence[:, None]) & (np.sign(errors) == np.sign(errors)[:, None])
    return np.maximum(np.where(says_less, own, 1.0).min(axis=1), least)
