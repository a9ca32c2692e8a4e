"""How often a watch would score as high with no outbreak: by its random maps or by its own past, whichever says more.

The random maps reach rare events, but know only the noise that they are given. The past knows all that the data do,
but is short.
"""

from __future__ import annotations

import math

import numpy as np

from ..baselines.usual import Usual
from ..compute.arrays import Floats, NDArray
from ..zones.table import Members, Zones
from .judges import MonteCarlo, Verdict

MOST_CLAIM = 20  # times the length of the history

_PEAKS = 6  # that the tail is fitted to, at least
_FEWEST_PEAKS = 3


class Recurrence(MonteCarlo):
    """Its p is one period over the recurrence interval. The `past` has a map for each period before the last."""

    def __init__(self, null: Zones, past: Zones, usual: Usual, alpha: float) -> None:
        super().__init__(null, True)
        self.past, self.longest, self.alpha, cases = past, usual.longest, alpha, usual.means.series() + 1e-9
        self.worth = np.cumsum(cases) ** 2 / np.cumsum(cases**2)  # the history in equal periods: a season's are few
        self.same = np.zeros((len(past), len(past)), bool)  # which are of one episode
        for row, (period, members) in enumerate(zip(past.map, past.members)):
            self.same[row, :row] = self.same[:row, row] = self.continued(members, period)[:row]
        np.fill_diagonal(self.same, True)

    def continued(self, members: Members, period: int) -> NDArray[np.bool_]:
        """The earlier periods' zones that a zone goes on from: those of late that share half of the smaller one."""
        found, own = np.zeros(len(self.past), bool), set(members.tolist())
        for row in range(*np.searchsorted(self.past.map, [period - 2 * self.longest, period])):
            other = self.past.members[row]
            found[row] = 2 * len(own.intersection(other.tolist())) >= min(len(own), len(other))
        return found

    def verdict(self, zones: Zones) -> Verdict:
        apart = (~self.continued(members, self.past.maps) for members in zones.members)
        p = np.array([self._p_of(score, rivals, self.past.maps) for score, rivals in zip(zones.score, apart)])
        return Verdict(p, p, p)

    def replay(self) -> Floats:
        """The p that each zone of the past had then."""
        rows = np.arange(len(self.past))
        return np.array(
            [self._p_of(self.past.score[row], (rows < row) & ~self.same[row], self.past.map[row]) for row in rows]
        )

    def _p_of(self, score: float, rivals: NDArray[np.bool_], periods: int) -> float:
        """The largest of: the random maps' tail; the rate of the `rivals`' episodes that peak as high; and two bounds.

        Those are (1 + score/n)^-n, which fades as (alpha n)^-2, and 1 / (20 n), for a history that is worth n = (sum
        m)^2 / sum m^2 equal periods.
        """
        by_chance = super().verdict(Zones.of(1, [0], 0.0, 0.0, score, [])).p_gumbel[0]
        scores, peaks = np.where(rivals, self.past.score, 0.0), list[float]()
        while len(peaks) <= max(_PEAKS, 3 * self.alpha * periods) and scores.any():
            peaks.append(float(scores.max()))
            scores[self.same[scores.argmax()]] = 0.0
        # A mean of likelihood ratios reaches exp(x) with a chance of at most exp(-x), if the variance is right. Until
        # the past is long enough to speak, that bound holds, with the tail of a variance known from so few periods.
        worth = self.worth[periods - 1]
        untried = min((self.alpha * worth) ** -2, 1.0) * math.exp(-worth * math.log1p(score / worth))
        least = min(self.alpha, 1 / (MOST_CLAIM * self.worth[periods]))
        return min(max(by_chance, _expected_exceedances(score, peaks) / periods, untried, least), 1.0)


def _expected_exceedances(score: float, peaks: list[float]) -> float:
    """How many peaks like these, highest first, are to be expected above a score: k (1 + (score - u) / S)^(1 - k).

    k peaks exceed the lowest, u, by S in all. Their tail is exponential, with a scale that is known only from them
    (Lomax). The highest counts as no more than the next, so that one real outbreak does not blind the watch.
    """
    if len(peaks) <= _FEWEST_PEAKS:
        return 0.0
    *tops, base = peaks
    spread = sum(min(peak, tops[1]) - base for peak in tops) + 1e-9
    fitted = len(tops) * math.exp(-(len(tops) - 1) * math.log1p(max(score - base, 0.0) / spread))
    return max(fitted, sum(min(peak, tops[1]) >= score for peak in tops))
