"""The search among circles and ellipses, 64 maps at a time.

A window's cases are one vector addition away from the window before it. A second vector operation
compares them with the least that could beat each map's best so far, and only the few lanes that pass
take a logarithm.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..area import StudyArea
from ..geography.sphere import Floats
from ..inference.draws import Block
from ..jit import inline, kernel, stopped
from ..lanes import LANES, at_least, larger, load, lowest_bit, plus, store, times
from ..likelihood import MIN_HIGH_CASES, Law, beats, llr, skew_of, spread_of
from ..running import Runner, Stop
from ..scans.base import Scan, Search, Taken
from ..text import tr
from .nearest import Ints, Space, Sweeps, distance, gather, list_sweeps, space_of, sweeps_of, typical_length
from .table import Zones

_CHUNK_WINDOWS = 500_000
_KEPT_WINDOWS = 80_000_000  # 320 MB; the lists beyond these are made again for each block
_ROUNDING = 1e-6  # how far the vector test leans toward passing, to cover single precision
_IDLE = 1e30  # the best score of a lane that holds no map


class _Best(NamedTuple):
    """The best window so far, (slots, 64): one slot for the whole map, or one for each centre."""

    score: Floats
    size: Ints
    sweep: Ints
    edge: Ints  # the last region to enter


class WindowSearch(Search):
    step = LANES
    block_size = 8 * LANES

    def __init__(self, scan: Scan, area: StudyArea, points: Floats, lenses: Floats, runner: Runner) -> None:
        super().__init__(scan, area)
        self.space = space_of(points, lenses, area.baseline, self.max_baseline, self.max_regions)
        self.regularity = np.full(len(lenses), np.nan)  # of each lens,
        self.weights = np.ones(len(lenses))  # and what it multiplies the LLR by
        count, size = len(lenses) * len(area), max(_CHUNK_WINDOWS // max(typical_length(self.space), 64), 1)
        self.chunks = [range(start, min(start + size, count)) for start in range(0, count, size)]
        self.kept: list[Sweeps] = []
        room = _KEPT_WINDOWS
        stage = self.stage(tr("Measuring distances"))
        for sweeps in runner.local().map(stage, lambda span, _: sweeps_of(self.space, span), self.chunks):
            room -= len(sweeps.order)
            if room < 0:
                break
            self.kept.append(sweeps)

    def kernels(self) -> list[Callable[..., Any]]:
        return [list_sweeps, sweep]

    def best(self, block: Block, stop: Stop, taken: Taken | None = None) -> Zones:
        if taken is not None:
            return self.rounds(block, stop)(taken)
        bests = self._sweep(block, 1, stop)
        return self._zones(bests, np.zeros(len(block.maps), np.int64))

    def rounds(self, block: Block, stop: Stop) -> Callable[[Taken], Zones]:
        """SaTScan's rule: of each centre's one best window, the best that overlaps no earlier cluster."""
        bests = self._sweep(block, self.regions, stop)

        def outside(taken: Taken) -> Zones:
            slots = np.empty(len(taken), np.int64)
            for index, row in enumerate(taken):
                best, lane = bests[index // LANES], index % LANES
                slots[index] = best_outside(self.space, best, lane, np.flatnonzero(row))
            return self._zones(bests, slots)

        return outside

    def _sweep(self, block: Block, slots: int, stop: Stop) -> list[_Best]:
        # Single precision is twice as fast, and adds whole numbers exactly up to 2^24.
        exact = block.total < 2**24 and (block.maps[0] % 1 == 0).all()
        dtype = np.float32 if exact else np.float64
        panels, bests = [], []
        for start in range(0, len(block.maps), LANES):
            maps = block.maps[start : start + LANES]
            panels.append(_aligned(self.regions, dtype))
            panels[-1][:, : len(maps)] = maps.T
            bests.append(_Best(np.zeros((slots, LANES)), *np.zeros((3, slots, LANES), np.int32)))
            bests[-1].score[:, len(maps) :] = _IDLE
        law, scratch = self.law(block), _aligned(3, dtype)
        for index, span in enumerate(self.chunks):
            if stop[0]:
                break
            sweeps = self.kept[index] if index < len(self.kept) else sweeps_of(self.space, span)
            for panel, best in zip(panels, bests):
                sweep(sweeps, panel, self.baseline, self.weights, law, best, scratch, stop)
        return bests

    def _zones(self, bests: list[_Best], slots: NDArray[np.int64]) -> Zones:
        maps = np.arange(len(slots))
        figures = np.zeros((4, len(slots)))
        for start, best in zip(maps[::LANES], bests):
            mine = slice(start, start + LANES)
            figures[:, mine] = [table[slots[mine], maps[mine] - start] for table in best]
        found = np.flatnonzero((slots >= 0) & (figures[0] > 0))
        score, (size, sweeps, edge) = figures[0, found], figures[1:, found].astype(np.int64)
        ends = np.append(0, np.cumsum(size))
        members = np.empty(ends[-1] + 1, np.int32)
        list_members(self.space, sweeps, edge, ends, members, np.empty(self.regions + 1))
        lens = sweeps // self.regions
        parts = [members[start:end] for start, end in zip(ends.tolist(), ends[1:].tolist())]
        return Zones.of(len(slots), found, score / self.weights[lens], self.regularity[lens], score, parts)


def _aligned(rows: int, dtype: Any) -> NDArray[Any]:
    """A zeroed (rows, 64) table whose rows start on cache lines."""
    raw = np.zeros((rows + 1) * LANES, dtype)
    skip = -raw.ctypes.data % 64 // raw.itemsize
    return raw[skip : skip + rows * LANES].reshape(rows, LANES)


@inline
def _margin(reach: Any, spread: float, skew: float) -> Any:
    """The least excess that gives each lane's best score: see `skew_of`."""
    return times(reach, larger(plus(times(reach, -skew), spread), spread * math.sqrt(0.5)))


@inline
def _suspects(cases: Any, reach: Any, baseline: float, law: Law) -> int:
    """A bit for each lane in which this window may be as good as the best so far."""
    share = baseline * (1.0 / law.baseline)
    expected, spread, lanes = share * law.cases, spread_of(share, law), 0
    if law.high:
        least = plus(_margin(reach, spread, skew_of(share, law)), expected * (1.0 - _ROUNDING))
        lanes |= at_least(cases, larger(least, MIN_HIGH_CASES - _ROUNDING))
    if law.low and baseline > 0.0:
        lanes |= at_least(plus(times(_margin(reach, spread, skew_of(1.0 - share, law)), -1.0), expected * (1.0 + _ROUNDING)), cases)
    return lanes


@inline
def _reach(score: float, weight: float) -> float:
    return math.sqrt(2.0 * score / weight) * (1.0 - 10 * _ROUNDING)


@kernel
def sweep(
    sweeps: Sweeps, panel: Any, baselines: Floats, weights: Floats, law: Law, best: _Best, scratch: Any, stop: Stop
) -> None:
    """Improve `best` with these sweeps' windows. `panel` is (M, 64) cases; `scratch` is (3, 64) zeros."""
    for index in range(len(sweeps.ends) - 1):
        if stopped(stop):
            return
        lens, centre = divmod(sweeps.first + index, len(baselines))
        slot, weight, start = min(centre, len(best.score) - 1), weights[lens], sweeps.ends[index]
        for lane in range(LANES):
            scratch[1, lane] = _reach(best.score[slot, lane], weight)
        cases, reach, baseline = load(scratch, 0), load(scratch, 1), 0.0
        for place in range(start, sweeps.ends[index + 1]):
            entry = sweeps.order[np.uint64(place)]
            region = np.uint64(max(entry, ~entry))
            cases = plus(cases, load(panel, region))
            baseline += baselines[region]
            lanes = _suspects(cases, reach, baseline, law)
            if lanes and entry >= 0:
                store(scratch, 2, cases)
                size = place - start + 1
                while lanes:
                    lane = lowest_bit(lanes)
                    lanes &= lanes - 1
                    score = weight * llr(scratch[2, lane], baseline, law)
                    if score > 0.0 and beats(score, size, best.score[slot, lane], best.size[slot, lane]):
                        best.score[slot, lane], best.size[slot, lane] = score, size
                        best.sweep[slot, lane], best.edge[slot, lane] = sweeps.first + index, entry
                        scratch[1, lane] = _reach(score, weight)
                reach = load(scratch, 1)


@kernel
def best_outside(space: Space, best: _Best, lane: int, taken: NDArray[np.int64]) -> int:
    """The centre with the best window that holds no taken region, or -1. Those that do are struck out."""
    chosen, score, size = -1, 0.0, 0
    for centre in range(len(best.score)):
        if beats(best.score[centre, lane], best.size[centre, lane], score, size) and best.score[centre, lane] > 0.0:
            lens = best.sweep[centre, lane] // len(best.score)
            radius = distance(space.points, best.edge[centre, lane], space, centre, lens)
            for region in taken:
                if distance(space.points, region, space, centre, lens) <= radius:
                    best.score[centre, lane] = 0.0
                    break
            else:
                chosen, score, size = centre, best.score[centre, lane], best.size[centre, lane]
    return chosen


@kernel
def list_members(
    space: Space, sweeps: NDArray[np.int64], edges: NDArray[np.int64], ends: NDArray[np.int64], members: Ints, scratch: Floats
) -> None:
    for window in range(len(sweeps)):
        lens, centre = divmod(sweeps[window], len(space.points))
        radius = distance(space.points, edges[window], space, centre, lens)
        gather(space, centre, lens, radius, members[ends[window] :], scratch)
