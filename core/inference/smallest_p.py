"""Judging several scans at once, by the smallest of their p-values."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..compute.arrays import Floats
from ..zones.likelihood import floor_of
from ..zones.table import Zones
from . import gumbel
from .judges import Adjusted, Rivals, Tally, Verdict


class SmallestP(Adjusted):
    """A zone's level is the scan that found it, so each is compared only with its own scan's null maxima."""

    def __init__(self, null: Zones, scans: int) -> None:
        super().__init__(null)
        self.maxima = np.zeros((scans, null.maps))
        self.maxima[null.scan, null.map] = null.score
        self.sorted = np.sort(self.maxima, axis=1)
        self.rivals = self._rivals(self._levels(null), null.score)
        self.highest_standard = np.max([gumbel.standardise(row, gumbel.fit_to(row)) for row in self.maxima], axis=0)

    def _levels(self, zones: Zones) -> Floats:
        return zones.scan.astype(np.float64)

    def _tally(self, level: Floats, value: Floats) -> Tally:
        scan = level.astype(np.intp)
        beaten = np.array([np.searchsorted(row, floor_of(value)) for row in self.sorted])[scan, np.arange(len(scan))]
        return Tally(self.null.maps - beaten, self.sorted.sum(axis=1)[scan], (self.sorted**2).sum(axis=1)[scan])

    def _reach(self, level: Floats, value: Floats, at: Floats) -> Floats:
        return np.bincount(level.astype(np.intp), value, len(self.maxima))[at.astype(np.intp)].astype(np.float64)

    def _rivals_of(self, level: Floats) -> Rivals:
        return self.rivals

    def verdict(self, zones: Zones) -> Verdict:
        """The Gumbel p allows for the choice of scan too: it is fitted to each null map's highest standard score."""
        standard = gumbel.standardise(self._standing(zones)[2], gumbel.fit_to(self.highest_standard))
        return super().verdict(zones)._replace(p_gumbel=gumbel.tail(standard))

    def describe(self, observed: Zones) -> dict[str, Any]:
        """`maxima` are those of the scan that found the most likely cluster."""
        scan = int(observed.scan[self.pick(observed)[0]]) if len(observed) else 0
        return {"maxima": self.maxima[scan].tolist(), "parts": self.maxima.tolist()}
