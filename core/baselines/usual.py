"""What a watch expects: each region's own level as it was known some periods before, following the map's season.

It is learnt period by period, from quiet times and places alone. So an outbreak raises neither the level, the season
nor the noise, and each period has the means that a run on that day had.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..geography.area import StudyArea
from ..geography.history import History, Means, presence
from ..options import Baseline
from ..tables import Cells
from . import dated_null
from .learning import Learner, Learnt

UNBOUNDED = 1e10  # cases elsewhere: with so many, a zone is compared with its expected cases alone

_MOST_CELLS = 10_000_000  # that are read, unless the history itself has more
_HISTORIES = 3  # are read: the one that is replayed, the one that it learnt from, and one to forget the start


@dataclass(frozen=True, eq=False)
class Usual(History):
    """The periods that are shown are the last of those that were `learnt`."""

    learnt: Learnt
    shares: Floats  # of each period's cases, that have been reported by now

    @property
    def whole(self) -> float:
        return UNBOUNDED

    def shares_in(self, members: NDArray[Any]) -> Floats:
        """(T,): the share of these regions' cases that has been reported for each period."""
        weights = self.means.loads[members].sum(axis=1) + 1e-9
        own = np.zeros(len(self.means.loads))
        own[members] = weights / weights.sum()
        lost = np.bincount(self.missing.period, self.missing.value * own[self.missing.region], len(self.calendar))
        return self.shares * (1 - lost).round(9).clip(0)

    @property
    def earlier(self) -> int:
        """How many more periods were learnt than are shown."""
        return len(self.learnt.counts) - len(self.calendar)


def watched(area: StudyArea, periods: int, longest: int, memory: int = 0) -> StudyArea:
    """The area in its last so many periods, with what was usual in each by the `memory` periods before it."""
    history, memory = area.dated, memory or periods
    stop = len(history.calendar)
    first = max(stop - max(min(_HISTORIES * periods, _MOST_CELLS // len(area)), periods), 0)

    def since(start: int, cells: Cells) -> Cells:
        cells = cells.during(start, stop)
        return cells._replace(period=cells.period - start)

    cells, counts = since(first, history.cells), np.zeros((stop - first, len(area)))
    np.add.at(counts, (cells.period, cells.region), cells.value)
    if dated_null(history.baseline).needs_people:
        prior = np.array([history.expected(at, at + 1) for at in range(first, stop)])
    else:
        people = np.ones(len(area)) if area.population is None else area.population + 1e-3 * area.population.mean()
        prior = np.ascontiguousarray(presence(since(first, history.missing), (len(area), len(counts))).T * people)
    shares = np.ones(stop) if history.reported is None else history.reported
    prior *= shares[first:, None]  # only so much of a late period is expected to be in
    learnt = Learner(counts, prior, longest, memory, history.calendar.usual_days).learn(first)
    start, calendar = stop - periods, replace(history.calendar, edges=history.calendar.edges[-periods - 1 :])
    means = learnt.means[-periods:]
    usual = Usual(
        calendar,
        Baseline.CASES,
        since(start, history.cells),
        since(start, history.missing),
        Means(means.T),
        learnt,
        shares[start:],
    )
    return replace(
        area,
        cases=counts[-periods:].sum(axis=0),
        baseline=means.sum(axis=0) + 1e-9,
        unweighted=area.population,
        history=usual,
        heaps=since(start, area.heaps),
    )
