"""Judging zones against the null replications."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, NamedTuple

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..zones.likelihood import floor_of
from ..zones.table import Members, Zones
from . import gumbel

_LEAST_P = 1e-17  # as SaTScan's


class Verdict(NamedTuple):
    """P-values, one a zone."""

    p_value: Floats  # the one that decides
    p_alone: Floats  # as if this zone, or its scan, had been chosen in advance
    p_gumbel: Floats


class Chosen(NamedTuple):
    """One of the observed map's zones, judged."""

    zone: Zones  # one row
    p_value: float
    p_alone: float
    p_gumbel: float

    @classmethod
    def of(cls, zones: Zones, verdict: Verdict, row: int) -> Chosen:
        return cls(zones.take(np.array([row])), *(float(each[row]) for each in verdict))

    @property
    def members(self) -> Members:
        return self.zone.members[0]

    @property
    def span(self) -> tuple[int, int]:
        return self.zone.spans[0]


class Judge(ABC):
    def __init__(self, null: Zones) -> None:
        self.null = null

    @abstractmethod
    def pick(self, zones: Zones) -> NDArray[np.intp]:
        """The row of the most likely cluster of each map that has zones."""

    @abstractmethod
    def verdict(self, zones: Zones) -> Verdict:
        """Judge each map's zones, one map at a time."""

    @abstractmethod
    def describe(self, observed: Zones) -> dict[str, Any]:
        """The null statistics, for the saved result and its charts."""

    def _p(self, count: NDArray[Any]) -> Floats:
        """The Monte Carlo p-value, (1 + count) / (R + 1), where `count` of R random maps do as well."""
        return (1.0 + count) / (self.null.maps + 1)


class MonteCarlo(Judge):
    """One score a map, ranked among the null maxima."""

    def __init__(self, null: Zones, long_tail: bool = False, gumbel_rank: float = 0) -> None:
        super().__init__(null)
        self.maxima, self.long_tail = np.sort(null.highest(null.score)), long_tail
        self.gumbel_rank = gumbel_rank

    def pick(self, zones: Zones) -> NDArray[np.intp]:
        return np.arange(len(zones))

    def verdict(self, zones: Zones) -> Verdict:
        p = self._p(len(self.maxima) - np.searchsorted(self.maxima, floor_of(zones.score)))
        if self.long_tail:
            return Verdict(p, p, gumbel.tail_beyond(zones.score, self.maxima, p))
        tail = gumbel.tail(gumbel.standardise(zones.score, gumbel.fit_to(self.maxima)))
        p = np.where(np.rint(p * (self.null.maps + 1)) < self.gumbel_rank, tail.clip(_LEAST_P), p)
        return Verdict(p, p, tail)

    def describe(self, observed: Zones) -> dict[str, Any]:
        return {"maxima": self.null.highest(self.null.score).tolist()}


class Tally(NamedTuple):
    """What other maps reach at each point's level: how many reach its value, and their moments."""

    reaching: NDArray[np.int64]
    total: Floats
    squares: Floats


class Rivals(NamedTuple):
    """The null maps' points, sorted by map, each tallied against the other null maps."""

    firsts: NDArray[np.intp]  # where each map's points start
    level: Floats
    value: Floats
    tally: Tally


class Adjusted(Judge):
    """Several points a map, of which the most extreme is taken; the p-value allows for that choice.

    Each of the R + 1 maps is judged against the other R. A point is more extreme than another if fewer
    maps reach it, or, between equal counts, if its Gumbel tail is smaller. A zone's p-value is the share
    of the R + 1 maps whose most extreme point is at least as extreme as the zone.
    """

    @abstractmethod
    def _levels(self, zones: Zones) -> Floats:
        """The level at which each zone's score is compared with other maps."""

    @abstractmethod
    def _tally(self, level: Floats, value: Floats) -> Tally:
        """Tally points against all null maps."""

    @abstractmethod
    def _reach(self, level: Floats, value: Floats, at: Floats) -> Floats:
        """The best value that one map with these points has at each level `at`."""

    @abstractmethod
    def _rivals_of(self, level: Floats) -> Rivals:
        """The null points, as they stand beside a map whose zones have these levels."""

    def _rivals(self, level: Floats, own: Floats) -> Rivals:
        """Tally the null points. `own` is what each point's own map reaches at its level."""
        null = self.null
        everyone = self._tally(level, null.score)
        count = everyone.reaching - 1
        # One more map adds at most one to a count, so only these can be a map's most extreme point.
        fewest = np.full(null.maps, null.maps)
        np.minimum.at(fewest, null.map, count)
        kept = np.flatnonzero(count <= fewest[null.map] + 1)
        others = Tally(count[kept], (everyone.total - own)[kept], (everyone.squares - own**2)[kept])
        return Rivals(np.unique(null.map[kept], return_index=True)[1], level[kept], null.score[kept], others)

    def _standing(self, zones: Zones) -> tuple[Floats, NDArray[np.int64], Floats]:
        level = self._levels(zones)
        tally = self._tally(level, zones.score)
        fitted = gumbel.fit(self.null.maps, tally.total, tally.squares)
        return level, tally.reaching, gumbel.standardise(zones.score, fitted)

    def pick(self, zones: Zones) -> NDArray[np.intp]:
        _, count, standard = self._standing(zones)
        return zones.first_by(count, -standard)

    def verdict(self, zones: Zones) -> Verdict:
        level, count, standard = self._standing(zones)
        extreme = np.zeros(len(zones))
        bounds = np.searchsorted(zones.map, np.arange(zones.maps + 1))
        for start, stop in zip(bounds, bounds[1:]):
            if start < stop:
                rows = slice(start, stop)
                counts, standards = self._extremes(level[rows], zones.score[rows])
                mine, least = count[rows, None], standard[rows, None] - 1e-7 * np.maximum(abs(standard[rows, None]), 1)
                extreme[rows] = ((counts < mine) | ((counts == mine) & (standards >= least))).sum(axis=1)
        return Verdict(self._p(extreme), self._p(count), gumbel.tail(standard))

    def _extremes(self, level: Floats, value: Floats) -> tuple[NDArray[np.int64], Floats]:
        """Each null map's most extreme point, once a map with these points has joined them."""
        rivals = self._rivals_of(level)
        if not len(rivals.firsts):
            return np.empty(0, np.int64), np.empty(0)
        reach = self._reach(level, value, rivals.level)
        count = rivals.tally.reaching + (reach >= floor_of(rivals.value))
        fitted = gumbel.fit(self.null.maps, rivals.tally.total + reach, rivals.tally.squares + reach**2)
        fewest = np.minimum.reduceat(count, rivals.firsts)
        sizes = np.diff(np.append(rivals.firsts, len(count)))
        standard = np.where(count == np.repeat(fewest, sizes), gumbel.standardise(rivals.value, fitted), -np.inf)
        return fewest, np.maximum.reduceat(standard, rivals.firsts)
