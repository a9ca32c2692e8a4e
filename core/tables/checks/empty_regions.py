"""Regions with no case at all, where their size makes that all but impossible."""

from __future__ import annotations

import math

import numpy as np

from ...compute.arrays import Floats
from ..layout.grid import Codes, Mask

DOUBT = 8.0  # a surprise is minus the log of a chance, on honest data
_FEWEST = 6  # regions with cases, to tell what is usual
_DUE = 3.0  # cases, without which a zero says nothing
_TINY, _COMPANY = 3, 0.25  # a true low rate also gives counts up to this: at least so many for each zero
_STRAY = 0.03  # of the cases that are due: a few may be misplaced into a region that is not covered
_MOST_FITTED = 400  # regions
_SHAPES = np.geomspace(0.1, 100, 13)  # of the gamma distribution of the regions' rates
_STEP = 1.15  # between sizes that are taken as one
_OUTLYING, _RAISED = 4.0, 1.3  # robust standard deviations, and times the usual rate
_HELD = 0.6, 2.5  # of the lost cases, in the excess of those who hold them


def surprise_of(count: Floats | Codes, mean: Floats) -> Floats:
    """Of so many rare events or more, by Chernoff's bound."""
    mean = np.clip(mean, 1e-300, count)
    return count * np.log(count / mean) - count + mean


def empty_regions(cases: Floats, size: Floats) -> tuple[Mask, Codes, float]:
    """Those regions, any that seem to hold their cases, and the surprise. Every `size` is above zero."""
    some, nothing = cases > 0, (np.zeros(len(cases), bool), np.zeros(0, np.int64), 0.0)
    if some.all() or some.sum() < _FEWEST:
        return nothing
    if not (cases % 1).any() and len(np.unique(cases)) > _FEWEST:  # counts may be rounded to fives
        cases = cases / np.gcd.reduce(cases.astype(np.int64))
    due = size * np.median(cases[some] / size[some])
    plain = some.copy()
    plain[_outliers(cases, due)] = False
    due = size * (cases[plain].sum() / size[plain].sum())
    zeros = np.sort(due[~some & (due >= _DUE)])[::-1]
    tiny = np.sort(due[some & (cases <= np.minimum(_TINY, due / 3))])
    counts = np.searchsorted(-zeros, -zeros, "right")
    is_alone = len(tiny) - np.searchsorted(tiny, zeros / 2) < _COMPANY * counts
    if not is_alone.any():
        return nothing
    zeros, counts = (each[is_alone][:: -(is_alone.sum() // _MOST_FITTED + 1)] for each in (zeros, counts))
    surprises = _surprises(cases, due, plain, zeros, counts)
    if surprises.max() < DOUBT:
        return nothing
    least = zeros[surprises >= max(DOUBT, surprises.max() / 2)].min()
    empty = (due >= least) & (cases <= np.minimum(_STRAY * due, _TINY))
    return empty, holders_of(cases, due, due[empty]), float(surprises.max())


def holders_of(cases: Floats, due: Floats, lost: Floats) -> Codes:
    """The few regions whose excess is about the cases that others have `lost`."""
    found = _outliers(cases, due)[: max(len(lost) // 2, 1)]
    excess = (cases - due)[found]
    found = found[excess >= _HELD[0] * lost.min()]
    return found if _HELD[0] <= (cases - due)[found].sum() / lost.sum() <= _HELD[1] else found[:0]


def _outliers(cases: Floats, due: Floats) -> Codes:
    """The most outlying first."""
    scores = 2 * (np.sqrt(cases) - np.sqrt(due))
    spread = max(1.0, 1.48 * float(np.median(abs(scores[cases > 0])))) if cases.any() else 1.0
    found = np.flatnonzero((scores > _OUTLYING * spread) & (cases > _RAISED * due))
    return found[np.argsort(-scores[found])]


def _surprises(cases: Floats, due: Floats, plain: Mask, least: Floats, counts: Codes) -> Floats:
    """Of so many zeros among the regions with at `least` so much due.

    The `plain` regions' counts are negative binomial, given that they are not zero. The chance is averaged over every
    rate and shape, as far as those counts bear it out.
    """
    order = np.flatnonzero(plain)[np.lexsort((cases[plain], due[plain]))][:: plain.sum() // _MOST_FITTED + 1]
    own, shape = cases[order], _SHAPES[:, None, None]
    rate = np.geomspace(due[plain].sum() / due.sum() / 4, 1.3, 40)[:, None]
    odds = rate * due[order] / shape
    none = -shape * np.log1p(odds)
    fits = (none - own * np.log1p(1 / odds) - np.log(-np.expm1(none))).sum(axis=2)
    fits += [[sum(math.lgamma(each + k) - math.lgamma(k) for each in own.tolist())] for k in _SHAPES.tolist()]
    steps, sizes = np.unique(np.floor(np.log(due) / np.log(_STEP)), return_counts=True)
    usual = np.cumsum((sizes * (1 + rate * _STEP**steps / shape) ** -shape)[..., ::-1], axis=2)[..., ::-1]
    usual = usual[..., np.searchsorted(steps, np.floor(np.log(least) / np.log(_STEP)))]
    weighed = fits[..., None] - surprise_of(counts, usual)
    return np.logaddexp.reduce(fits.ravel()) - np.logaddexp.reduce(weighed.reshape(-1, len(least)))
