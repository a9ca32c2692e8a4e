"""The averaged scan's search: weigh the library, and draw the cluster that holds the evidence."""

from __future__ import annotations

import copy
import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.lanes import LANES, aligned
from ...compute.running import Runner, Stop
from ...geography.area import StudyArea
from ...geography.graph import Graph
from ...options import Direction, Model
from ...settings.scanning import Limits
from ...text import tr
from ..likelihood import Law, excess_of, llr
from ..search import BLOCK_CELLS, Block, Search, Taken
from ..table import Members, Zones, scored
from .drawing import RULE, Evidence, Sketch, other_spots, outline, refine
from .library import MOST_ZONES, build_library
from .nearest import CIRCLE, list_sweeps, space_of
from .sieve import Bound, Sieve, sift
from .summing import summed
from .walks import Ways, list_walks
from .weighing import GROUP, TALLY, Standardiser, Sums, fill_standardiser, weigh

CLEAR_SCORE = 3.0  # chance reaches this on about one map in 200

_MOST_SPOTS = 20
_MOST_CUTS = 3
_IDLE = 1e30


class Support(NamedTuple):
    chance: Floats  # (M,) that each region is truly in a cluster; negative for one of low rates
    cluster: NDArray[np.int64]  # which


class AveragedSearch(Search):
    """A map's score is ln(1 + the weighted mean of exp(LLR)), over the zones that pass a floor.

    It is the average likelihood ratio of Gangnon and Clayton (2001) and Chan (2009).
    """

    step = block_size = LANES
    is_mean = True

    def __init__(
        self,
        scan: Limits,
        area: StudyArea,
        graph: Graph,
        runner: Runner,
        radius: float = 0.0,
        most_zones: int = MOST_ZONES,
    ) -> None:
        super().__init__(scan, area)
        regions, stage = area.regions, self.stage(tr("Measuring distances"))
        self.space, plane = (
            space_of(points, CIRCLE, area.bulk, self.max_bulk, self.max_regions, regions.reach(radius))
            for points in (regions.space, regions.plane)
        )
        self.ways = Ways.of(graph, regions.plane)
        self.library = build_library(self.space, plane, self.ways, most_zones, runner, stage)
        self.longest = int(np.diff(self.library.ends).max())
        # Zones below the floor add about the same to every map's sum. The larger the map, the higher it can be.
        self.floor = max(math.log(self.regions) - 1.0, 0.1)
        self.standardiser = runner.call(stage, lambda _: self._standardiser())

    def turned_to(self, area: StudyArea, direction: Direction) -> AveragedSearch:
        """The same library, for another direction and another weighing of the same regions."""
        search = copy.copy(self)
        search.direction = direction
        if area.baseline is not self.baseline:
            search.baseline, search.total_baseline = area.baseline, float(area.baseline.sum())
            search.standardiser = search._standardiser()
        return search

    def for_weighed(self, area: StudyArea, direction: Direction) -> AveragedSearch:
        """Weighed counts are as Poisson ones, whatever the model."""
        search = self.turned_to(area, direction)
        search.model = Model.POISSON
        return search

    def during(self, expected: Floats, total: float, floor: float, caps: Floats) -> AveragedSearch:
        """The same library for some periods, which are expected to hold a part of the `total` cases."""
        search = copy.copy(self)
        search.baseline, search.total_baseline = expected, total
        search.standardiser = search._standardiser(floor, caps)
        return search

    def _standardiser(self, floor: float = 0.0, caps: Floats | None = None) -> Standardiser:
        floor = floor or self.floor
        standardiser = Standardiser(
            self.baseline, np.empty(len(self.library.order), np.float32), np.empty(len(self.library.ends) - 1), floor
        )
        fill_standardiser(self.library, standardiser, self.total_baseline, np.empty(0) if caps is None else caps)
        return standardiser

    def kernels(self) -> list[Callable[..., Any]]:
        return [list_sweeps, list_walks, sift, weigh]

    def spans(self, count: int, runner: Runner) -> list[range]:
        return self.wide_spans(count, runner, min(8 * LANES, BLOCK_CELLS // self.regions))

    def scores(self, block: Block, stop: Stop) -> Zones:
        sieve = Sieve(self.law(block), len(block.maps), self.regions, self.share)
        return scored(np.logaddexp(0.0, self.sieved(block, self.baseline, self.floor, sieve, stop)))

    def sieved(
        self, block: Block, baseline: Floats, floor: float, sieve: Sieve, stop: Stop, bound: Bound | None = None
    ) -> Floats:
        """The logarithm of each map's sum. It is quickest where few zones reach the floor, as on random maps."""
        cases, library = block.by_region(), self.library
        if bound:
            bound.sift(sieve, floor, [library], stop)
        sieve.take(cases, baseline, floor)
        passed = sieve.passed(library.ends, library.order, stop, bound and bound.lengths[0])
        return summed(library, block.maps, baseline[None], sieve.law, floor, passed, stop)["sum"]

    def strong_scores(self, block: Block, stop: Stop) -> Zones:
        """`scores` for maps with clusters."""
        law = self.law(block)
        tallies = [
            self._weigh(self._sums(maps, law, False), np.zeros((len(maps), 0), bool), law, stop)
            for maps in _by_lanes(block.maps)
        ]
        return scored(_score(np.concatenate(tallies)))

    def best(self, block: Block, stop: Stop, taken: Taken | None = None) -> Zones:
        return self.rounds(block, stop)(np.zeros(block.maps.shape, bool) if taken is None else taken)

    def rounds(self, block: Block, stop: Stop, near: Members | None = None) -> Callable[[Taken], Zones]:
        """Each round leaves out the zones that hold a taken region, or none of `near`. What is taken must stay so."""
        law, sketch = self.law(block), Sketch.blank(self.regions)
        all_sums = [self._sums(maps, law, True) for maps in _by_lanes(block.maps)]
        if near is not None:
            for sums in all_sums:
                sums.wanted[:] *= np.isin(np.arange(self.regions), near)

        def outside(taken: Taken) -> Zones:
            tables = []
            for sums, maps, shut in zip(all_sums, _by_lanes(block.maps), _by_lanes(taken)):
                score = _score(self._weigh(sums, shut, law, stop))
                found = np.flatnonzero((score > 0) & (stop[0] == 0))
                members, values = {}, np.zeros(len(maps))
                for lane, evidence, seeds, side, count in self._sketches(sums, found, maps, shut, law, sketch, stop):
                    members[lane], values[lane] = self._outline(sketch, evidence, seeds, side, count)
                zones = [members[lane] for lane in found.tolist()]
                tables.append(Zones.of(len(maps), found, values[found], np.nan, score[found], zones))
            return Zones.stack(tables)

        return outside

    def scores_over(self, cases: Floats, clusters: Sequence[Members], stop: Stop) -> Floats:
        """A map's score for each cluster, from the zones that overlap it and no other, and lean its way."""
        law, scores = self.bare_law(float(cases.sum())), []
        for _, some, sums, shut in self._lanes_over(cases, clusters, law, False):
            tally = self._weigh(sums, shut, law, stop)
            low = np.array([excess_of(cases[each].sum(), self.baseline[each].sum(), law) < 0 for each in some])
            tally["high"][low & law.low] = tally["low"][~low & law.high] = 0.0
            scores.append(_score(tally))
        return np.concatenate(scores)

    def _lanes_over(
        self, cases: Floats, clusters: Sequence[Members], law: Law, drawn: bool
    ) -> Iterator[tuple[int, Sequence[Members], Sums, Taken]]:
        """Give each cluster a lane, where only the zones count that overlap it and no other."""
        inside = np.isin(np.arange(self.regions), np.concatenate(clusters))
        for start in range(0, len(clusters), LANES):
            some = clusters[start : start + LANES]
            sums = self._sums(np.broadcast_to(cases, (len(some), self.regions)), law, drawn)
            shut, bits = np.tile(inside, (len(some), 1)), sums.wanted.view(np.uint64)
            bits[:] = 0
            for lane, members in enumerate(some):
                shut[lane, members] = False
                bits[members] |= np.uint64(1 << lane)
            yield start, some, sums, shut

    def chances(self, cases: Floats, clusters: Sequence[Members], stop: Stop, total: float = 0.0) -> Support:
        """The chance that each region of a map is in one of these clusters, by any scan; negative for a low one.

        One that a scan drew around several hot spots is gone over again, without the last spot, while the rest holds
        clear evidence. `total` counts the cases of other periods too.
        """
        law = self.bare_law(total or float(cases.sum()))
        sketch, chances, owners = Sketch.blank(self.regions), np.zeros(self.regions), np.zeros(self.regions, np.int64)
        for start, some, sums, shut in self._lanes_over(cases, clusters, law, True):
            maps = np.broadcast_to(cases, shut.shape)
            for spot in range(_MOST_SPOTS):
                score = _score(self._weigh(sums, shut, law, stop))
                lanes = np.flatnonzero((score > CLEAR_SCORE) | (spot == 0))
                if stop[0] or not len(lanes):
                    break
                for lane, _, seeds, side, count in self._sketches(sums, lanes, maps, shut, law, sketch, stop, some):
                    near = sketch.near[:count]
                    surer = near[sketch.chance[near] > abs(chances[near])]
                    chances[surer], owners[surer] = sketch.chance[surer] * (-1 if side.low else 1), start + lane
                    shut[lane, seeds] = shut[lane, near[sketch.chance[near] > 0.5]] = True
        return Support(chances, owners)

    def _sums(self, maps: Floats, law: Law, drawn: bool) -> Sums:
        excess = aligned(self.regions, np.float32)
        excess[:, : len(maps)] = (maps - self.baseline * (law.cases / law.baseline)).T
        runs, lanes = self.library.runs, len(maps) if drawn else 0
        peaks = aligned(int((-((runs["first"] - runs["last"]) // GROUP)).sum()) if drawn else 0, np.float32)
        peaks[:] = np.inf
        held, terms = np.zeros((lanes, 2, self.regions)), np.zeros((lanes, 2, self.longest))
        return Sums(
            excess,
            np.full(self.regions, -1, np.int64),
            peaks,
            np.zeros(LANES, TALLY),
            held,
            terms,
            aligned(4, np.float32),
        )

    def _weigh(self, sums: Sums, shut: Taken, law: Law, stop: Stop, only: list[int] | None = None) -> NDArray[Any]:
        """The tally of each map, or of `only` some, without the zones that hold a region that is `shut` for it."""
        maps, (lanes, regions) = len(shut), np.nonzero(shut)
        sums.excess[regions, lanes] = np.nan
        sums.tally[:], sums.held[:, int(not law.high) : 1 + law.low] = 0, 0.0
        sums.tally["top"] = _IDLE
        sums.tally["top"][only or slice(maps)] = -np.inf
        weigh(self.library, self.standardiser, sums, law, stop)
        return sums.tally[:maps]

    def _evidence(
        self, sums: Sums, lane: int, cases: Floats, taken: NDArray[np.bool_], law: Law, given: Members | None = None
    ) -> tuple[Evidence, Members, Law]:
        """What the drawing needs: the evidence, the regions to start from, and the law for the cluster's side alone."""
        tally = sums.tally[lane]
        start = self.library.ends[tally["chain"]]
        seeds = self.library.order[start : start + tally["size"]]
        lead = seeds if given is None else given
        low = bool(cases[lead].sum() < self.baseline[lead].sum() * law.cases / law.baseline)
        side, held, whole = (
            law._replace(high=not low, low=low),
            sums.held[lane, int(low)],
            float(tally["low" if low else "high"]),
        )
        strength = llr(float(cases[seeds].sum()), float(self.baseline[seeds].sum()), side) if len(seeds) else 0.0
        if given is not None and not strength:  # the library sees nothing there, or only the opposite
            held, whole, seeds = np.isin(np.arange(self.regions), given) / 2, 1.0, given
            strength = llr(float(cases[given].sum()), float(self.baseline[given].sum()), side)
        return Evidence(cases, self.baseline, taken, held, whole, strength), seeds.astype(np.int32), side

    def _sketches(
        self,
        sums: Sums,
        lanes: NDArray[np.intp],
        maps: Floats,
        shut: Taken,
        law: Law,
        sketch: Sketch,
        stop: Stop,
        given: Sequence[Members] = (),
    ) -> Iterator[tuple[int, Evidence, Members, Law, int]]:
        """Fill the sketch for each of these weighed lanes in turn.

        Where it runs into other hot spots, the library is weighed again without the zones that reach them.
        """
        waiting, avoided = lanes.tolist(), np.zeros_like(shut)
        for cuts in range(_MOST_CUTS + 1):
            again = []
            for lane in waiting:
                own = given[lane] if given else None
                evidence, seeds, side = self._evidence(sums, lane, maps[lane], shut[lane] | avoided[lane], law, own)
                count = refine(self.ways, evidence, seeds, side, RULE, sketch)
                if cuts < _MOST_CUTS and (size := other_spots(self.ways, evidence, seeds, side, RULE, sketch, count)):
                    avoided[lane, sketch.members[:size]] = True
                    again.append((lane, evidence, seeds, side))
                else:
                    yield lane, evidence, seeds, side, count
                sketch.wipe(count)
            if not again:
                return
            if not cuts:
                excess, peaks = aligned(len(sums.excess), np.float32), aligned(len(sums.peaks), np.float32)
                excess[:], peaks[:] = sums.excess, sums.peaks
                sums = sums._replace(excess=excess, peaks=peaks)
            waiting = [lane for lane, *_ in again]
            score = _score(self._weigh(sums, avoided, law, stop, waiting))
            for lane, evidence, seeds, side in again:
                if not score[lane]:  # no zone is left, so the seeds that remain stand for themselves
                    waiting.remove(lane)
                    seeds = seeds[~avoided[lane, seeds]]
                    held, taken = np.isin(np.arange(self.regions), seeds) / 2, shut[lane] | avoided[lane]
                    evidence = evidence._replace(taken=taken, held=held, whole=1.0)
                    count = refine(self.ways, evidence, seeds, side, RULE, sketch)
                    yield lane, evidence, seeds, side, count
                    sketch.wipe(count)

    def _outline(
        self, sketch: Sketch, evidence: Evidence, seeds: Members, side: Law, count: int
    ) -> tuple[Members, float]:
        size, value = outline(self.ways, self.space, evidence, seeds, side, sketch, count)
        if size:
            return sketch.members[:size].copy(), value
        return seeds, llr(float(evidence.cases[seeds].sum()), float(self.baseline[seeds].sum()), side)


def _by_lanes(maps: NDArray[Any]) -> list[NDArray[Any]]:
    return [maps[start : start + LANES] for start in range(0, len(maps), LANES)]


def _score(tally: NDArray[Any]) -> Floats:
    """ln(1 + sum w exp(LLR)), from sums that are kept relative to exp(level)."""
    with np.errstate(divide="ignore"):
        return np.logaddexp(0.0, tally["level"] + np.log(tally["high"] + tally["low"]))
