"""The search among circles and ellipses, 64 maps at a time.

A window's cases are one vector addition away from the window before it. The highest excess of a run
of windows is compared with the least that could beat each map's best so far. The few runs that pass are
gone over again window by window, and only the few lanes that pass then take a logarithm.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import inline, kernel, stopped
from ...compute.kept import kept
from ...compute.lanes import LANES, aligned, at_least, larger, load, lowest_bit, plus, smaller, store, times
from ...compute.running import Runner, Stop
from ...geography.area import StudyArea
from ...settings.scanning import Limits
from ...text import tr
from ..likelihood import MIN_HIGH_CASES, Law, beats, llr, skew_of, spread_of
from ..search import BLOCK_CELLS, Block, Search, Taken
from ..table import Zones, scored
from .nearest import Ints, Space, Sweeps, distance, gather, list_sweeps, space_of, sweeps_of, typical_length
from .secondary import in_turn
from .sieve import Bound, Sieve, sift

_CHUNK_WINDOWS = 500_000
_KEPT_WINDOWS = 80_000_000  # 320 MB; the lists beyond these are made again for each block
_RUN = 16  # the most windows that share one test
_SMALLEST = 12  # regions in the windows that give the sieve its first floors,
_ROUNDS = 6  # which are low enough for about so many clusters
_ROUNDING = 1e-6  # how far the vector test leans toward passing, to cover single precision
_IDLE = 1e30  # the best score of a lane that holds no map


class Best(NamedTuple):
    """The best window so far, (slots, 64): one slot for the whole map, or one for each stretch of centres."""

    score: Floats
    size: Ints
    sweep: Ints
    edge: Ints  # the last region to enter


def unbeaten(maps: int, slots: int, floor: Floats | float = 0.0) -> list[Best]:
    """A `Best` for each 64 maps, which only a window that scores above the `floor` will enter."""
    bests = []
    for start in range(0, maps, LANES):
        bests.append(Best(np.full((slots, LANES), _IDLE), *np.zeros((3, slots, LANES), np.int32)))
        bests[-1].score[:, : maps - start] = np.broadcast_to(floor, maps)[start : start + LANES]
    return bests


def figures_of(bests: list[Best]) -> Floats:
    """(4, slots): the first map's `Best`, with zeros where no window has entered."""
    return np.array([np.where(bests[0].size[:, 0] > 0, part[:, 0], 0) for part in bests[0]])


class WindowSearch(Search):
    step = LANES
    block_size = 8 * LANES

    def __init__(
        self, scan: Limits, area: StudyArea, points: Floats, lenses: Floats, runner: Runner, radius: float
    ) -> None:
        super().__init__(scan, area)
        self.space = space_of(points, lenses, area.bulk, self.max_bulk, self.max_regions, area.regions.reach(radius))
        self.space = self.space._replace(lean=self.space.slack if self.listing else 0.0)
        self.ids = area.regions.ids if self.listing else []
        self.regularity = np.full(len(lenses), np.nan)  # of each lens,
        self.weights = np.ones(len(lenses))  # and what it multiplies the LLR by
        count, size = len(lenses) * len(area), max(_CHUNK_WINDOWS // max(typical_length(self.space), 64), 1)
        self.chunks = [range(start, min(start + size, count)) for start in range(0, count, size)]
        self.kept = kept((self.space, size), lambda: self._listed(runner))

    def _listed(self, runner: Runner) -> list[Sweeps]:
        listed, room, stage = [], _KEPT_WINDOWS, self.stage(tr("Measuring distances"))
        for sweeps in runner.local().map(stage, lambda span, _: sweeps_of(self.space, span), self.chunks):
            room -= len(sweeps.order)
            if room < 0:
                break
            listed.append(sweeps)
        return listed

    def spans(self, count: int, runner: Runner) -> list[range]:
        return self.wide_spans(count, runner, min(self.block_size, 4 * BLOCK_CELLS // self.regions))

    def kernels(self) -> list[Callable[..., Any]]:
        return [list_sweeps, sift, sweep]

    def best(self, block: Block, stop: Stop, taken: Taken | None = None) -> Zones:
        if taken is not None:
            return self.rounds(block, stop)(taken)
        return self._zones(self._above(block, self._floors(block, 1, stop), 1, stop), np.zeros(len(block.maps), int))

    def scores(self, block: Block, stop: Stop) -> Zones:
        bests = self._above(block, self._floors(block, 1, stop), 1, stop)
        return scored(np.concatenate([best.score[0] for best in bests])[: len(block.maps)])

    def _floors(self, block: Block, count: int, stop: Stop) -> Floats:
        """Scores that each map's smallest windows reach in `count` different stretches of the regions."""
        bests = self.swept(block, unbeaten(len(block.maps), min(16 * count - 15, self.regions)), stop, most=_SMALLEST)
        scores = np.sort(np.hstack([best.score for best in bests]), axis=0)[:, : len(block.maps)]
        return scores[-min(2 * count - 1, len(scores))] * (1 - 10 * _ROUNDING)

    def _above(self, block: Block, floors: Floats, slots: int, stop: Stop) -> list[Best]:
        sieve = Sieve(self.law(block), len(block.maps), self.regions, self.share)
        return self.swept(block, unbeaten(len(block.maps), slots, floors), stop, sieve=sieve)

    def rounds(self, block: Block, stop: Stop) -> Callable[[Taken], Zones]:
        """SaTScan's rule: of each centre's one best window, the best that overlaps no earlier cluster."""
        floors = self._floors(block, _ROUNDS, stop)
        bests = self._above(block, floors, self.regions, stop)

        def slots_outside(taken: Taken) -> NDArray[np.int64]:
            rows = enumerate(map(np.flatnonzero, taken))
            return np.array([best_outside(self.space, bests[at // LANES], at % LANES, row) for at, row in rows], "i8")

        def outside(taken: Taken) -> Zones:
            slots = slots_outside(taken)
            if floors[slots < 0].any():  # weaker windows are sought only now that the others have run out
                floors[:], bests[:] = 0.0, []
                bests[:] = self.swept(block, unbeaten(len(block.maps), self.regions), stop)
                slots = slots_outside(taken)
            return self._zones(bests, slots)

        return outside

    def listed(self, block: Block, stop: Stop) -> Callable[[Taken], Zones]:
        if self.listing is None:
            return self.rounds(block, stop)
        return in_turn(self, [], lambda floor: figures_of(self._above(block, np.array([floor]), self.regions, stop)))

    def swept(
        self,
        block: Block,
        bests: list[Best],
        stop: Stop,
        baseline: Floats | None = None,
        sieve: Sieve | None = None,
        bound: Bound | None = None,
        most: int = 2**31 - 1,
    ) -> list[Best]:
        """Improve the best windows of each 64 maps, among those of at `most` so many regions.

        Any `baseline` has the same total.
        """
        cases, baseline = block.by_region(), self.baseline if baseline is None else baseline

        @cache
        def panel(number: int) -> NDArray[Any]:
            own, table = cases[:, number * LANES : (number + 1) * LANES], aligned(self.regions, cases.dtype)
            table[:, : own.shape[1]] = own
            return table

        def floors() -> Floats:
            return np.concatenate([best.score.min(axis=0) for best in bests])[: len(block.maps)]

        law, scratch = self.law(block), aligned(3, cases.dtype)
        if sieve:
            if bound:
                bound.sift(sieve, floors(), self.kept, stop)
            sieve.take(cases, baseline, floors())
        for index, span in enumerate(self.chunks[: len(self.kept) if most == _SMALLEST else None]):
            if stop[0]:
                break
            sweeps = self.kept[index] if index < len(self.kept) else sweeps_of(self.space, span)
            if sieve and index and len(bests[0].score) == 1:
                sieve.aim(floors())
            if sieve:
                within = bound.lengths[index] if bound and index < len(bound.lengths) else None
                lengths = sieve.passed(sweeps.ends, sweeps.order, stop, within).lengths
            else:
                lengths = np.full((len(bests), len(span)), most, np.int32)
            for number in np.flatnonzero(lengths.any(axis=1)).tolist():
                sweep(sweeps, lengths[number], panel(number), baseline, self.weights, law, bests[number], scratch, stop)
        return bests

    def _zones(self, bests: list[Best], slots: NDArray[np.int64]) -> Zones:
        maps = np.arange(len(slots))
        figures = np.zeros((4, len(slots)))
        for start, best in zip(maps[::LANES], bests):
            mine = slice(start, start + LANES)
            figures[:, mine] = [table[slots[mine], maps[mine] - start] for table in best]
        found = np.flatnonzero((slots >= 0) & (figures[1] > 0))
        return self.zones_of(len(slots), found, figures[:, found])

    def zones_of(self, maps: int, found: NDArray[Any], figures: Floats) -> Zones:
        """`figures` are the four parts of a `Best`, with a column for each of the maps that has `found` a window."""
        score, (size, sweeps, edge) = figures[0], np.ascontiguousarray(figures[1:], np.int64)
        ends = np.append(0, np.cumsum(size))
        members = np.empty(ends[-1] + 1, np.int32)
        list_members(self.space, sweeps, edge, ends, members, np.empty(self.regions + 1))
        lens = sweeps // self.regions
        parts = [members[start:end] for start, end in zip(ends.tolist(), ends[1:].tolist())]
        return Zones.of(maps, found, score / self.weights[lens], self.regularity[lens], score, parts)


@inline
def _margin(reach: Any, spread: float, skew: float) -> Any:
    """The least excess that gives each lane's best score: see `skew_of`."""
    return times(reach, larger(plus(times(reach, -skew), spread), spread * math.sqrt(0.5)))


@inline
def suspects(peak: Any, trough: Any, reach: Any, first: float, last: float, law: Law) -> int:
    """A bit for each lane where a window may be as good as the best so far.

    The windows' shares of the baseline run from `first` to `last`, and their excess cases from `trough`
    to `peak`. The spread is concave in the share and the skew convex, so both are worst at an end.
    """
    spread, slack, lanes = min(spread_of(first, law), spread_of(last, law)), _ROUNDING * last * law.cases, 0
    if law.high:
        skew = max(skew_of(first, law), skew_of(last, law))
        lanes |= at_least(plus(peak, slack), _margin(reach, spread, skew))
    if law.low:
        skew = max(skew_of(1.0 - first, law), skew_of(1.0 - last, law))
        lanes |= at_least(plus(times(trough, -1.0), slack), _margin(reach, spread, skew))
    return lanes


@inline
def _reach(score: float, weight: float) -> float:
    return math.sqrt(2.0 * score / weight) * (1.0 - 10 * _ROUNDING)


@inline
def _enter(sweeps: Sweeps, place: int, panel: Any, baselines: Floats, cases: Any, baseline: float) -> tuple[Any, float]:
    """The totals of the next window."""
    entry = sweeps.order[np.uint64(place)]
    region = np.uint64(max(entry, ~entry))
    return plus(cases, load(panel, region)), baseline + baselines[region]


@kernel
def sweep(
    sweeps: Sweeps,
    lengths: Ints,
    panel: Any,
    baselines: Floats,
    weights: Floats,
    law: Law,
    best: Best,
    scratch: Any,
    stop: Stop,
) -> None:
    """Improve `best` with each sweep's first windows. `panel` is (M, 64) cases; `scratch` is (3, 64) zeros."""
    unit, rate = 1.0 / law.baseline, law.cases / law.baseline
    for index in range(len(sweeps.ends) - 1):
        if stopped(stop):
            return
        if not lengths[index]:
            continue
        lens, centre = divmod(sweeps.first + index, len(baselines))
        slot, weight, start, end = (
            centre * len(best.score) // len(baselines),
            weights[lens],
            sweeps.ends[index],
            min(sweeps.ends[index + 1], sweeps.ends[index] + lengths[index]),
        )
        for lane in range(LANES):
            scratch[1, lane] = _reach(best.score[slot, lane], weight)
        cases, reach, baseline, done = load(scratch, 0), load(scratch, 1), 0.0, start
        while done < end:
            run = range(done, min(done + min((done - start) // 8 + 1, _RUN), end))
            done, before, below = run.stop, cases, baseline
            if len(run) > 2:
                peak, trough = plus(cases, -np.inf), plus(cases, np.inf)
                for place in run:
                    cases, baseline = _enter(sweeps, place, panel, baselines, cases, baseline)
                    excess = plus(cases, -baseline * rate)
                    peak = larger(peak, excess)
                    if law.low:
                        trough = smaller(trough, excess)
                if not suspects(peak, trough, reach, below * unit, baseline * unit, law):
                    continue
            cases, baseline = before, below
            for place in run:
                cases, baseline = _enter(sweeps, place, panel, baselines, cases, baseline)
                excess, size = plus(cases, -baseline * rate), place - start + 1
                lanes = suspects(excess, excess, reach, baseline * unit, baseline * unit, law)
                lanes &= -1 if law.low else at_least(cases, MIN_HIGH_CASES - _ROUNDING)
                if lanes and sweeps.order[place] >= 0:
                    store(scratch, 2, cases)
                    while lanes:
                        lane = lowest_bit(lanes)
                        lanes &= lanes - 1
                        score = weight * llr(scratch[2, lane], baseline, law)
                        if score > 0.0 and beats(score, size, best.score[slot, lane], best.size[slot, lane]):
                            best.score[slot, lane], best.size[slot, lane] = score, size
                            best.sweep[slot, lane], best.edge[slot, lane] = sweeps.first + index, sweeps.order[place]
                            scratch[1, lane] = _reach(score, weight)
                    reach = load(scratch, 1)


@kernel
def best_outside(space: Space, best: Best, lane: int, taken: NDArray[np.int64]) -> int:
    """The centre with the best window that holds no taken region, or -1. Those that do are struck out."""
    chosen, score, size = -1, 0.0, 0
    for centre in range(len(best.score)):
        if beats(best.score[centre, lane], best.size[centre, lane], score, size) and best.size[centre, lane]:
            lens = best.sweep[centre, lane] // len(best.score)
            radius = distance(space.points, best.edge[centre, lane], space, centre, lens)
            for region in taken:
                if distance(space.points, region, space, centre, lens) <= radius:
                    best.size[centre, lane] = 0
                    break
            else:
                chosen, score, size = centre, best.score[centre, lane], best.size[centre, lane]
    return chosen


@kernel
def list_members(
    space: Space,
    sweeps: NDArray[np.int64],
    edges: NDArray[np.int64],
    ends: NDArray[np.int64],
    members: Ints,
    scratch: Floats,
) -> None:
    for window in range(len(sweeps)):
        lens, centre = divmod(sweeps[window], len(space.points))
        radius = distance(space.points, edges[window], space, centre, lens)
        gather(space, centre, lens, radius, members[ends[window] :], scratch)
