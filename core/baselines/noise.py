"""How a watch's counts vary with no outbreak: by the quiet past, or by today's other regions if that is more."""

from __future__ import annotations

import numpy as np

from ..compute.arrays import Floats, NDArray
from .moments import LEAST_FREEDOM, rising_fit
from .seasons import Noise

_MOST_FITTED = 100_000  # cells
_TELLING, _FEWEST = 0.5, 8  # the mean of a region that says something of today's spread, and how many such are needed
_CAP = 2.5**2  # on each squared standard score
_MOST_OUTBREAKS = 0.25  # of the regions: where more are high, that is how the map is today
_CLEAR = 1.5  # standard errors: today's map is taken to be as any other, unless it differs by so many
_ALIKE = 7.0  # times the correlation of regions that lie side by side: how much more a zone varies for it


def noise_of_past(counts: Floats, means: Floats, doubt: Floats, apart: NDArray[np.bool_]) -> Noise:
    """By moments, from the (T, M) cells that are not `apart`.

    `rising_fit` gives `batch`, and `cell` + `lasting`. The residuals' covariance at a lag of one gives `lasting`.
    """
    some, totals = slice(None, None, means.size // _MOST_FITTED + 1), means.sum(axis=1, keepdims=True).clip(1e-300)
    counts, means, doubt, apart = counts[:, some], means[:, some], doubt[:, some], apart[:, some]
    freedom = 1 - means / totals
    if not (used := (means > 0) & (freedom > LEAST_FREEDOM) & ~apart).any():
        return Noise()
    residuals = np.where(used, counts - means, 0.0) / np.sqrt(freedom.clip(LEAST_FREEDOM))
    batch, spread = rising_fit(means[used], (residuals**2 - counts - doubt * means**2)[used], doubt[used])
    weights = used / (1 + batch + (spread + doubt) * means)
    both, products = weights[1:] * weights[:-1], means[1:] * means[:-1]
    shared = (both * (residuals[1:] * residuals[:-1] - products * doubt[1:])).sum()
    lasting = float(np.clip(shared / max((both * products).sum(), 1e-300), 0.0, spread))
    return Noise(1 + batch, spread - lasting, lasting)


def with_todays(noise: Noise, cases: Floats, means: Floats, doubt: Floats, outbreaks: NDArray[np.bool_]) -> Noise:
    """In a season every region is uneven, and like its neighbours; in an outbreak the others are at their usual.

    The spread is raised until the mean capped square of the standard scores is within a standard error of 1. The
    regions with `outbreaks` and the highest region are left out.
    """
    quiet = ~(outbreaks & (outbreaks.mean() <= _MOST_OUTBREAKS))
    more, alike = np.max([_unevenness(noise, cases[at:], means[at:], doubt, quiet) for at in (0, -1)], axis=0).tolist()
    factor = 1 + _ALIKE * alike
    return Noise(noise.batch * factor, noise.cell * factor, (noise.lasting + more) * factor)


def _unevenness(
    noise: Noise, cases: Floats, means: Floats, doubt: Floats, used: NDArray[np.bool_]
) -> tuple[float, float]:
    """Of these periods together: the spread to add, and the correlation along the curve less its standard error."""
    squares, cases, means = (means**2).sum(axis=0), cases.sum(axis=0), means.sum(axis=0)
    if (used := used & (means > _TELLING)).sum() <= _FEWEST:
        return 0.0, 0.0
    variances = noise.batch * means + noise.cell * squares + (noise.lasting + doubt) * means**2
    used[np.where(used, (cases - means) / np.sqrt(variances + 1e-300), -np.inf).argmax()] = False
    gaps, means, variances = (cases - means)[used], means[used], variances[used]

    def is_rough(more: float, errors: float = 1.0) -> bool:
        return bool(np.minimum(gaps**2 / (variances + more * means**2), _CAP).mean() > 1 + errors * error * 2**0.5)

    more, error = 0.0, len(gaps) ** -0.5
    if is_rough(0.0, _CLEAR):
        low, high = 0.0, 2.0  # halved on the scale of its fourth root
        for _ in range(12):
            low, high = (middle, high) if is_rough((middle := (low + high) / 2) ** 4) else (low, middle)
        more = high**4
    scores = (gaps / np.sqrt(variances + more * means**2)).clip(-2, 1)  # so an outbreak adds little
    scores -= scores.mean()
    alike = scores[1:] @ scores[:-1] / max(scores @ scores, 1e-300)
    extra = 1 - float(np.mean(means / (variances + more * means**2)))  # only that share of the variance can be shared
    return more, min(alike - error, extra) if alike > _CLEAR * error else 0.0
