"""Judging Pareto fronts by the attainment function (Cançado et al. 2010), adjusted for the choice of point."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..compute.jit import kernel
from ..zones.likelihood import TIE, floor_of
from ..zones.table import Zones
from . import gumbel
from .judges import Adjusted, Rivals, Tally

_ISOLINES = (0.05, 0.01, 0.001, 1e-6, 1e-12)
_ISOLINE_LEVELS = 200
_SAVED_FRONTS = 1_999


class Attainment(Adjusted):
    """A point's level is its regularity, capped. Each front must be sorted by falling LLR."""

    def __init__(self, null: Zones) -> None:
        super().__init__(null)
        self.tops = np.sort(null.highest(null.regularity))
        # Lower the level from 1: at each point, its front's best LLR steps up from the next point's.
        before = np.append(np.where(null.map[1:] == null.map[:-1], null.llr[1:], 0.0), 0.0)[: len(null)]
        order = np.argsort(-null.regularity, kind="stable")
        self.steps = -null.regularity[order]
        self.totals = np.append(0.0, np.cumsum((null.llr - before)[order]))
        self.squares = np.append(0.0, np.cumsum((null.llr**2 - before**2)[order]))
        self.ranked = np.unique(null.llr)
        self.moves = np.searchsorted(self.ranked, np.column_stack([before, null.llr])[order], "right")
        self._by_cap: dict[float, Rivals] = {}

    def cap(self, top: Floats) -> Floats:
        """The median of every front's highest regularity, for fronts whose own highest is `top`."""
        tops, middle = np.concatenate([[-np.inf], self.tops, [np.inf]]), len(self.tops) / 2
        lower, upper = (np.clip(top, tops[at], tops[at + 1]) for at in (int(middle), int(middle + 0.5)))
        return (lower + upper) / 2

    def _levels(self, zones: Zones) -> Floats:
        return np.minimum(zones.regularity, self.cap(zones.highest(zones.regularity))[zones.map])

    def _tally(self, level: Floats, value: Floats) -> Tally:
        taken = np.searchsorted(self.steps, TIE - level, "right")
        order = np.argsort(taken, kind="stable")
        count = np.empty(len(level), np.int64)
        beaten = np.searchsorted(self.ranked, floor_of(value))
        _count_attaining(self.moves, order, taken, beaten, np.zeros(len(self.ranked) + 1, np.int64), count)
        return Tally(count, self.totals[taken], self.squares[taken])

    def _reach(self, level: Floats, value: Floats, at: Floats) -> Floats:
        return np.append(value, 0.0)[np.searchsorted(level, at - TIE)]

    def _rivals_of(self, level: Floats) -> Rivals:
        return self._rivals_at(float(self.cap(level.max())))

    def _rivals_at(self, cap: float) -> Rivals:
        if cap not in self._by_cap:
            null = self.null
            level = np.minimum(null.regularity, cap)
            capped = level >= cap - TIE
            own = np.where(capped, null.highest(np.where(capped, null.llr, 0.0))[null.map], null.llr)
            self._by_cap[cap] = self._rivals(level, own)
        return self._by_cap[cap]

    def describe(self, observed: Zones) -> dict[str, Any]:
        null = self.null
        cap = float(self.cap(observed.highest(observed.regularity))[0])
        points = np.column_stack([null.llr, null.regularity])
        bounds = np.searchsorted(null.map, np.arange(min(null.maps, _SAVED_FRONTS) + 1))
        return {
            "maxima": null.highest(null.llr).tolist(),
            "fronts": [points[start:stop].tolist() for start, stop in zip(bounds, bounds[1:])],
            "cap": cap,
            "isolines": self._isolines(cap),
        }

    def _isolines(self, cap: float) -> list[dict[str, Any]]:
        """For each p, the LLR to pass at each level: counted where the draws reach that p, else fitted."""
        null = self.null
        levels = np.unique(np.minimum(null.regularity, cap).round(9))
        if len(levels) > _ISOLINE_LEVELS:
            levels = np.linspace(levels[0], levels[-1], _ISOLINE_LEVELS)
        allowed = [int(p * (null.maps + 1) + TIE) for p in _ISOLINES]
        lines: list[list[float]] = [[] for _ in _ISOLINES]
        reached, order, done = np.zeros(null.maps), np.argsort(-null.regularity, kind="stable"), 0
        for taken in np.searchsorted(self.steps, TIE - levels[::-1], "right"):
            np.maximum.at(reached, null.map[order[done:taken]], null.llr[order[done:taken]])
            best, done = np.sort(reached), taken
            for line, p, count in zip(lines, _ISOLINES, allowed):
                line.append(float(best[-count] if count else gumbel.quantile(p, gumbel.fit_to(best))))
        return [
            {"p": p, "fitted": not count, "regularity": levels.tolist(), "llr": line[::-1]}
            for line, p, count in zip(lines, _ISOLINES, allowed)
        ]


@kernel
def _count_attaining(
    moves: NDArray[np.int64],
    order: NDArray[np.int64],
    taken: NDArray[np.int64],
    beaten: NDArray[np.int64],
    tree: NDArray[np.int64],
    count: NDArray[np.int64],
) -> None:
    """For each point, count the fronts whose rank is above `beaten` once `taken` moves are made.

    A move takes one front from one rank of LLR to another. The tree is Fenwick's, over the ranks.
    """
    made = 0
    for point in order:
        while made < taken[point]:
            for side in range(2):
                rank = moves[made, side]
                while rank > 0:
                    tree[rank] += 2 * side - 1
                    rank &= rank - 1
            made += 1
        count[point] = 0
        rank = beaten[point] + 1
        while rank < len(tree):
            count[point] += tree[rank]
            rank += rank & -rank
