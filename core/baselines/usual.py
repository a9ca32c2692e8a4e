"""What a watch expects: each region's own level as it was known some periods before, following the map's season.

Counts far beyond their mean are held within reach of it. So an outbreak raises neither the season, nor its regions'
levels, nor the variation that it is judged against.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats
from ..geography.area import StudyArea
from ..geography.history import History, Means, presence
from ..options import Baseline
from ..tables import Cells
from . import dated_null
from .moments import LEAST_FREEDOM, rising_fit, variance_of_levels
from .seasons import Noise, follow_season

UNBOUNDED = 1e10  # cases elsewhere: with so many, a zone is compared with its expected cases alone

_PASSES = 4
_TOLERANCE = 0.05
_MOST_FITTED = 500_000  # cells
_HALF_WINDOW = 12  # regions on either side along the curve, whose level a region's own is drawn toward
_TRIMMED = 0.08  # of the periods: the roughest may hold real ones, and say nothing of the noise
_WEEK = 7


def lead_of(period: int, longest: int) -> int:
    """How many periods, up to this one, are held out of its levels; and so its longest run."""
    return max(min(longest, (period + 1) // 2), 1)


@dataclass(frozen=True, eq=False)
class Usual(History):
    """Its tables are (T, M)."""

    counts: Floats
    doubt: Floats  # the squared relative error of each level
    noise: Noise
    longest: int

    @property
    def whole(self) -> float:
        return UNBOUNDED

    def latest(self, period: int) -> slice:
        return slice(period + 1 - lead_of(period, self.longest), period + 1)


def watched(area: StudyArea, periods: int, longest: int) -> StudyArea:
    """The area in its last so many periods, with what was usual in each."""
    history = area.dated
    stop = len(history.calendar)
    start, calendar = stop - periods, replace(history.calendar, edges=history.calendar.edges[-periods - 1 :])

    def recent(cells: Cells) -> Cells:
        cells = cells.during(start, stop)
        return cells._replace(period=cells.period - start)

    cells, missing, counts = recent(history.cells), recent(history.missing), np.zeros((periods, len(area)))
    np.add.at(counts, (cells.period, cells.region), cells.value)
    if dated_null(history.baseline).needs_people:
        prior = np.array([history.expected(at, at + 1) for at in range(start, stop)])
    else:
        people = np.ones(len(area)) if area.population is None else area.population + 1e-3 * area.population.mean()
        prior = np.ascontiguousarray(presence(missing, (len(area), periods)).T * people)
    fit = _fitted(counts, prior, longest, _WEEK if calendar.usual_days == 1 else 1)
    usual = Usual(calendar, Baseline.CASES, cells, missing, Means(fit.means.T), counts, fit.doubt, fit.noise, longest)
    baseline = fit.means.sum(axis=0) + 1e-9
    return replace(
        area,
        cases=counts.sum(axis=0),
        baseline=baseline,
        unweighted=area.population,
        history=usual,
        heaps=recent(area.heaps),
    )


class _Fit(NamedTuple):
    means: Floats
    doubt: Floats
    kept: Floats  # the cases, within reach of their means
    noise: Noise


def _fitted(counts: Floats, prior: Floats, longest: int, days: int) -> _Fit:
    """The noise decides which cases are kept, and those decide the noise. Today's outbreak has no part in it."""
    known, noise, kept = len(counts) - lead_of(len(counts) - 1, 2 * longest), Noise(), counts
    for _ in range(_PASSES):
        fit = _levels(counts, prior, longest, noise, _prior_weights(kept[:known], prior[:known], noise, days), days)
        noise, kept = _noise_of(fit, known), fit.kept
        usual = float((fit.means**2).sum() / max(fit.means.sum(), 1e-300))
        before, after = (each.batch + usual * (each.cell + each.lasting) for each in (fit.noise, noise))
        if abs(after / before - 1) < _TOLERANCE and fit.noise != Noise():
            break
    return fit


def _prior_weights(cases: Floats, prior: Floats, noise: Noise, days: int) -> tuple[float, float]:
    """How many cases the gamma prior of a region's level is worth, and that of its weekday's (empirical Bayes).

    Each is `batch` over the variance of the levels. Places always differ, so that variance is taken one standard error
    higher than it seems.
    """

    def pull(own: Floats, usual: Floats, squares: Floats) -> float:
        error = noise.batch * math.sqrt(2 / max((usual**2).sum(), 1.0))
        variances = noise.batch * usual + noise.cell * squares
        return noise.batch / (variance_of_levels(own.ravel(), usual.ravel(), variances.ravel()) + error)

    means = prior * (cases.sum(axis=1) / prior.sum(axis=1).clip(1e-300))[:, None]
    own, usual, squares = (
        np.array([each[day::days].sum(axis=0) for day in range(days)]) for each in (cases, means, means**2)
    )
    levels = own.sum(axis=0) / usual.sum(axis=0).clip(1e-300)
    return (
        pull(own.sum(axis=0), usual.sum(axis=0), squares.sum(axis=0)),
        pull(own, usual * levels, squares * levels**2) if days > 1 else math.inf,
    )


def _levels(counts: Floats, prior: Floats, longest: int, noise: Noise, pulls: tuple[float, float], days: int) -> _Fit:
    """Each period's means, from the cases known by then: a level is (c + a l) / (e + a), a gamma posterior's mean.

    The region had c cases for e expected, a is the prior's weight, and l is the level around it. The level's squared
    relative error is `batch` / (c + a).
    """
    fit = _Fit(*np.zeros((3, *counts.shape)), noise)  # type: ignore[call-arg]
    (pull, day_pull), regions, learnt = pulls, counts.shape[1], 0
    cases, usual = np.zeros((2, days, regions))  # so far, by weekday. `usual` is at the prior's level
    sums = np.zeros((2, len(counts) + 1, regions))  # the same before each period, with every case
    for period in range(len(counts)):
        while learnt <= period - lead_of(period, longest):
            own = (counts if learnt < longest else fit.kept)[learnt]  # the first means are too rough to hold a count
            base = sums[1, learnt + 1] - sums[1, learnt]
            cases[learnt % days] += own
            usual[learnt % days] += base * (own.sum() / max(fit.means[learnt].sum(), 1e-300))
            learnt += 1
        own, base = cases.sum(axis=0), usual.sum(axis=0)
        level = (own + pull * (_moving_sum(own) + pull) / (_moving_sum(base) + pull)) / (base + pull)
        level = np.maximum(level, _settled_level(sums, learnt, period, longest, noise))
        fit.means[period], fit.doubt[period] = prior[period] * level, noise.batch / (own + pull)
        if days > 1:
            own, base = cases[period % days], usual[period % days]
            fit.means[period] *= (own + day_pull) / (base * level + day_pull)
            fit.doubt[period] += noise.batch / (own + day_pull)
        follow_season(counts[period], fit.means[period], fit.doubt[period], noise, fit.kept[period])
        base = prior[period] * (fit.means[period].sum() / max(prior[period] @ level, 1e-300))
        sums[:, period + 1] = sums[:, period] + [counts[period], base]
    return fit


def _moving_sum(values: Floats) -> Floats:
    """Each region's sum with its neighbours along the curve that orders them."""
    sums = np.cumsum(np.pad(values, (_HALF_WINDOW + 1, _HALF_WINDOW)))
    return sums[2 * _HALF_WINDOW + 1 :] - sums[: len(values)]


def _settled_level(sums: Floats, learnt: int, period: int, longest: int, noise: Noise) -> Floats:
    """A rise that has surely held through two stretches of the known past, and since, is the new usual.

    It is the least, over the three, of (c - 2 sqrt(`batch` c)) / e.
    """
    step = min(longest, learnt // 2)
    cases, usual = np.diff(sums[:, np.unique([learnt - 2 * step, learnt - step, learnt, period])], axis=1)
    if not step:
        return np.zeros(sums.shape[2])
    return ((cases - 2 * np.sqrt(noise.batch * cases.clip(0))) / usual.clip(1e-300)).min(axis=0)


def _noise_of(fit: _Fit, known: int) -> Noise:
    """Fit the noise by moments to the first `known` periods, without the roughest of them.

    `rising_fit` gives `batch`, and `cell` + `lasting`. The residuals' covariance at a lag of one gives `lasting`.
    """
    some = slice(1, known), slice(None, None, fit.means[:known].size // _MOST_FITTED + 1)
    means, doubt, kept = fit.means[some], fit.doubt[some], fit.kept[some]
    freedom = 1 - means / fit.means[some[0]].sum(axis=1, keepdims=True).clip(1e-300)
    used, totals = (means > 0) & (freedom > LEAST_FREEDOM), means.sum(axis=1)
    roughness = ((kept - means) ** 2 - kept).sum(axis=1) / (totals + (means**2).sum(axis=1) * sum(fit.noise[1:]) + 1)
    used[np.argsort(-roughness, kind="stable")[: int(_TRIMMED * totals.sum() ** 2 / ((totals**2).sum() + 1e-9))]] = (
        False
    )
    if not used.any():
        return Noise()
    residuals = np.where(used, kept - means, 0.0) / np.sqrt(freedom.clip(LEAST_FREEDOM))
    batch, spread = rising_fit(means[used], (residuals**2 - kept - doubt * means**2)[used], doubt[used])
    weights = used / (1 + batch + (spread + doubt) * means)
    both, products = weights[1:] * weights[:-1], means[1:] * means[:-1]
    shared = (both * (residuals[1:] * residuals[:-1] - products * doubt[1:])).sum()
    lasting = float(np.clip(shared / max((both * products).sum(), 1e-300), 0.0, spread))
    return Noise(1 + batch, spread - lasting, lasting)
