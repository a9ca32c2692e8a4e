"""Which sweeps are worth scoring, where cases are few and nearly every window holds too few to matter.

Counts take a byte each, so one instruction serves 64 maps. A table gives, for each expected count and each map, the
fewest cases that could reach the map's best score. It is exact for small counts, where the sweep's own bound is loose.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import inline, kernel
from ...compute.lanes import LANES, aligned, at_least, load, plus
from ..likelihood import MIN_HIGH_CASES, Law, llr
from .nearest import Sweeps

Bytes = NDArray[np.uint8]

NEVER = 255  # no map that is sieved has as many cases
_STEPS = 24.0  # rows of the table for each unit of the root of the expected cases
_ROWS = 384
_GROUP = 8  # windows that share a test
_SLACK = 1e-6  # leans toward passing, so that ties are kept


class _Room(NamedTuple):
    """One sweep, filled up to whole groups with a last region that has no cases and expects none."""

    regions: NDArray[np.uint32]
    before: Floats  # each group: what the windows before it expect,
    rows: NDArray[np.uint32]  # and its first window's row of the table


class Sieve:
    """For high rates under the Poisson model, on one block of maps."""

    def __init__(self, law: Law, maps: int, regions: int) -> None:
        panels = -(-maps // LANES)
        self.law, self.floors = law, np.full(panels * LANES, np.nan)
        self.needs, self.counts = (aligned(panels * rows, np.uint8) for rows in (_ROWS, regions + 1))
        size = regions + _GROUP
        self.room = _Room(np.zeros(size, np.uint32), np.zeros(size), np.zeros(size, np.uint32))

    def take(self, maps: Floats, scores: Sequence[Floats]) -> bool:
        """Make ready for these maps, and the (slots, 64) scores to reach. False if they have too many cases."""
        if maps.sum(axis=1).max() >= NEVER:
            return False
        for start, panel in zip(range(0, len(maps), LANES), self.counts.reshape(-1, maps.shape[1] + 1, LANES)):
            panel[:-1, : len(maps) - start] = maps[start : start + LANES].T
        _update(self.needs, self.floors, np.concatenate([each.min(axis=0) for each in scores]), self.law)
        return True

    def passed(self, sweeps: Sweeps, baselines: Floats) -> NDArray[np.bool_]:
        """(panels, sweeps): whether a window of the sweep may reach the score of one of the panel's maps."""
        passed = np.zeros((len(self.floors) // LANES, len(sweeps.ends) - 1), bool)
        scaled = np.append(baselines, 0.0) * (self.law.cases / self.law.baseline * _STEPS**2 * (1 - _SLACK))
        sift(sweeps, self.counts, scaled, self.needs, passed, self.room)
        return passed


@kernel
def _update(needs: Bytes, floors: Floats, scores: Floats, law: Law) -> None:
    """Rewrite the table's column of each map whose score has changed."""
    for each in range(len(scores)):
        if scores[each] != floors[each]:
            floors[each], need = scores[each], int(MIN_HIGH_CASES)
            for row in range(_ROWS):
                baseline = (row / _STEPS) ** 2 * law.baseline / law.cases
                while row and need < NEVER:
                    if need > law.cases or baseline >= law.baseline:
                        need = NEVER
                    elif llr(float(need), baseline, law) >= scores[each] - _SLACK:
                        break
                    else:
                        need += 1
                needs[each // LANES * _ROWS + row, each % LANES] = need


@inline
def _row(scaled: float) -> int:
    return min(int(math.sqrt(scaled)), _ROWS - 1)


@kernel
def sift(sweeps: Sweeps, counts: Bytes, scaled: Floats, needs: Bytes, passed: NDArray[np.bool_], room: _Room) -> None:
    """Compare the cases at the end of each group of windows with the need at its start, and only then look inside."""
    regions, before, rows = room
    for index in range(len(sweeps.ends) - 1):
        order, expected = sweeps.order[sweeps.ends[index] : sweeps.ends[index + 1]], 0.0
        groups = (len(order) + _GROUP - 1) // _GROUP
        for place in range(len(order)):
            regions[place] = max(order[place], ~order[place])
        for place in range(len(order), groups * _GROUP):
            regions[place] = len(scaled) - 1
        for group in range(groups):
            first, added = np.uint64(group * _GROUP), 0.0
            for step in range(_GROUP):
                added += scaled[regions[first + np.uint64(step)]]
            before[group], rows[group] = expected, _row(expected + scaled[regions[first]])
            expected += added
        for panel in range(len(passed)):
            own, need = counts[panel * len(scaled) :], needs[panel * _ROWS :]
            cases, lanes = load(own, len(scaled) - 1), 0
            for group in range(groups):
                first, inside = np.uint64(group * _GROUP), cases
                for step in range(_GROUP):
                    cases = plus(cases, load(own, regions[first + np.uint64(step)]))
                if at_least(cases, load(need, rows[group])):
                    expected = before[group]
                    for place in range(group * _GROUP, (group + 1) * _GROUP):
                        inside, expected = plus(inside, load(own, regions[place])), expected + scaled[regions[place]]
                        lanes |= at_least(inside, load(need, _row(expected)))
                    if lanes:
                        break
            passed[panel, index] = lanes != 0
