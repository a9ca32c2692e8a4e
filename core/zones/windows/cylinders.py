"""Zones during runs of periods. Each run is a map of its own, which a spatial search goes over."""

from __future__ import annotations

import copy
import math
from abc import abstractmethod
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...compute.arrays import Floats
from ...compute.lanes import LANES
from ...compute.running import Stop
from ...errors import InputError, LimitError
from ...findings import Finding
from ...geography.area import StudyArea
from ...options import Direction, Model
from ...settings.scanning import Limits
from ...text import number
from ..search import Block, DatedBlock, Search, Taken
from ..table import Members, Span, Zones, meet, scored
from .averaged import AveragedSearch
from .nearest import CIRCLE, space_of, sweeps_of
from .secondary import in_turn
from .sieve import Bound, Sieve, Worth
from .summing import summed_apart
from .sweep import WindowSearch, figures_of, unbeaten
from .weighing import caps_for

_MOST_STEPS = 1e12  # of a kernel, which are about half an hour on two cores
_LIBRARY_STEPS = 2500  # for each region
_MOST_HELD = 100_000_000  # counts in a block's periods, of 4 bytes each
_NEGLIGIBLE = 30.0  # a run whose sum is lower than another's by e to this power
_FAMILY = 4  # runs
_NO_KEYS = np.empty(0, np.uint64)


def spans_of(periods: int, longest: int, prospective: bool, shortest: int = 1) -> list[Span]:
    starts = range(periods - 1, periods - longest - 1 if prospective else -1, -1)
    return [
        (start, stop)
        for start in starts
        for stop in range(periods if prospective else start + 1, min(start + longest, periods) + 1)
        if stop - start >= shortest
    ]


def _families(runs: list[Span], prospective: bool) -> list[list[Span]]:
    """Runs that differ by a period or so at either end, the latest first."""
    families: dict[Any, list[Span]] = defaultdict(list)
    for start, stop in runs:
        families[(runs[0][0] - start) // (_FAMILY if prospective else 2), stop // 2].append((start, stop))
    return [families[key] for key in sorted(families)]


def require_feasible(
    scan: Limits, area: StudyArea, lenses: int, radius: float, longest: int, prospective: bool, replications: int
) -> None:
    """Refuse a job that would take too long or too much memory. With no `lenses`, it is the library's."""
    periods, regions = len(area.dated.calendar), len(area)
    if longest < 1:
        raise InputError(
            Finding("one_period", "The study has only one period. Choose a shorter {PERIOD}, or a scan without dates.")
        )
    space = space_of(
        area.regions.space,
        CIRCLE,
        area.bulk,
        area.bulk.sum() * scan.max_percent / 100,
        min(scan.max_regions or regions, regions),
        area.regions.reach(radius),
    )
    each = lenses * (np.diff(sweeps_of(space, range(0, regions, regions // 20 + 1)).ends).mean() + 30) or _LIBRARY_STEPS
    runs = longest if prospective else longest * (periods - (longest - 1) / 2)
    steps = regions * each * runs * (replications / LANES + 1)
    if steps > _MOST_STEPS or (not prospective and max(longest * LANES, runs) * regions > _MOST_HELD):
        message = (
            "This job is too large: {regions} regions, each with about {zones} zones, in {runs} runs of periods. "
            "Choose a longer {PERIOD}, or lower {MAX_PERIODS}, {MAX_RADIUS}, {MAX_PERCENT} or {REPLICATIONS}."
        )
        raise LimitError(
            Finding("job_too_large", message, regions=number(regions), zones=number(each), runs=number(runs))
        )


class Cylinders(Search):
    """Its `rounds` take each cluster that they give as found, because a later one may share its regions."""

    step, block_size = LANES, 8 * LANES

    def __init__(self, scan: Any, area: StudyArea, spatial: Any) -> None:
        """The `scan` is fitted to the area."""
        super().__init__(scan, area)
        longest, prospective = scan.max_periods, scan.prospective
        self.history = area.dated
        self.total_baseline = spatial.total_baseline = self.history.whole or self.total_baseline
        self.spatial, self.longest, self.prospective = spatial, longest, prospective
        self.runs = spans_of(len(self.history.calendar), longest, prospective, scan.min_periods)
        self.families, self.reach = _families(self.runs, prospective), _FAMILY if prospective else longest + 2
        held = self.reach * self.regions
        self.block_size = max(min(self.block_size, _MOST_HELD // 4 // held), LANES)

    def kernels(self) -> list[Callable[..., Any]]:
        return self.spatial.kernels()

    def spans(self, count: int, runner: Any) -> list[range]:
        return self.wide_spans(count, runner, self.block_size)

    def sieve(self, block: DatedBlock) -> Sieve:
        totals = np.append(0, np.cumsum(self.history.means.series()))
        most = np.diff(totals[self.runs], axis=1).max() / self.total_baseline
        return Sieve(self.law(block), len(block.maps), self.regions, self.share, most)  # type: ignore[arg-type]

    def maps_of(self, block: DatedBlock, stop: Stop) -> Iterator[tuple[Span, Block, Bound | None]]:
        """The cases of each run in turn, and a bound that it shares with the runs that begin and end next to it."""
        kind = np.float32 if block.total < 2**24 and not (self.history.cells.value % 1).any() else np.float64
        periods, first = block.periods(), len(self.history.calendar)
        since: dict[int, Any] = {first: np.zeros((self.regions, len(block.maps)), kind)}  # the cases from a period on
        worths: dict[int, Worth] = defaultdict(Worth)  # by the family's length
        for family in self.families:
            start, end = min(each[0] for each in family), max(each[1] for each in family)
            while first > start and not stop[0]:
                first -= 1
                since[first] = since[first + 1] + np.ascontiguousarray(next(periods).T, kind)
                if first + self.reach < len(self.history.calendar):
                    del since[first + self.reach]
            bound, worth = None, worths[end - start]
            if len(family) > 2 and not stop[0] and self.direction == Direction.HIGH and worth.a_try():
                least = np.min([self.history.expected(*span) for span in family], axis=0)
                bound = Bound(since[start] - since[end], least, worth)
            for span in family:
                if stop[0]:
                    return
                yield span, Block((since[span[0]] - since[span[1]]).T, _NO_KEYS, block.total), bound

    def best(self, block: Any, stop: Stop, taken: Taken | None = None) -> Zones:
        return self.scores(block, stop)

    @abstractmethod
    def scores_during(self, span: Span, block: Block, stop: Stop) -> Zones:
        """The spatial search's `scores` for maps of one run,"""

    @abstractmethod
    def best_during(self, span: Span, block: Block, stop: Stop) -> Zones:
        """and its `best`."""


class WindowCylinders(Cylinders):
    spatial: WindowSearch

    def scores(self, block: Any, stop: Stop) -> Zones:
        bests, sieve = unbeaten(len(block.maps), 1), self.sieve(block)
        for span, maps, bound in self.maps_of(block, stop):
            self.spatial.swept(maps, bests, stop, self.history.expected(*span), sieve, bound)
        return scored(np.concatenate([best.score[0] for best in bests])[: len(block.maps)])

    def scores_during(self, span: Span, block: Block, stop: Stop) -> Zones:
        bests = self.spatial.swept(block, unbeaten(len(block.maps), 1), stop, self.history.expected(*span))
        return scored(np.concatenate([best.score[0] for best in bests])[: len(block.maps)])

    def best_during(self, span: Span, block: Block, stop: Stop) -> Zones:
        search = copy.copy(self.spatial)
        search.baseline = self.history.expected(*span)
        return search.best(block, stop)

    def rounds(self, block: Any, stop: Stop) -> Callable[[Taken], Zones]:
        return in_turn(self.spatial, self.runs, lambda floor: self._above(floor, block, stop))

    def _above(self, floor: float, block: Any, stop: Stop) -> Floats:
        """The four parts of a `Best`, for each run and centre. The score is 0 unless it passes the `floor`."""
        figures, sieve = np.zeros((4, len(self.runs), self.regions)), self.sieve(block) if floor else None
        index = {span: at for at, span in enumerate(self.runs)}
        for span, maps, bound in self.maps_of(block, stop):
            bests = unbeaten(1, self.regions, floor)
            self.spatial.swept(maps, bests, stop, self.history.expected(*span), sieve, bound)
            figures[:, index[span]] = figures_of(bests)
        return figures.reshape(4, -1)


class AveragedCylinders(Cylinders):
    """A map's score is ln(1 + the mean, over the runs, of the library's weighted mean of exp(LLR))."""

    spatial: AveragedSearch
    is_mean = True

    def __init__(self, scan: Any, area: StudyArea, spatial: Any) -> None:
        super().__init__(scan, area, spatial)
        self.floor = self.spatial.floor + 0.5 * math.log(len(self.runs))
        has_caps = (scan.direction, scan.model) == (Direction.HIGH, Model.POISSON)
        self.caps = caps_for(self.total_baseline, self.floor) if has_caps else np.empty(0)

    def during(self, span: Span) -> AveragedSearch:
        return self.spatial.during(self.history.expected(*span), self.total_baseline, self.floor, self.caps)

    def scores_during(self, span: Span, block: Block, stop: Stop) -> Zones:
        return self.during(span).strong_scores(block, stop)

    def best_during(self, span: Span, block: Block, stop: Stop) -> Zones:
        return self.during(span).best(block, stop)

    def _mean(self, logs: Floats) -> Floats:
        return np.logaddexp(0.0, logs - math.log(len(self.runs)))

    def scores(self, block: Any, stop: Stop) -> Zones:
        logs, sieve = np.full(len(block.maps), -np.inf), self.sieve(block)
        for span, maps, bound in self.maps_of(block, stop):
            own = self.spatial.sieved(maps, self.history.expected(*span), self.floor, sieve, stop, bound)
            logs = np.logaddexp(logs, own)
        return scored(self._mean(logs))

    def rounds(self, block: Any, stop: Stop) -> Callable[[Taken], Zones]:
        """The cluster is drawn in the run with the largest sum. Later rounds shut its regions in the runs it meets."""
        found: list[tuple[Span, Members]] = []
        logs, is_stale = np.full(len(self.runs), np.inf), np.ones(len(self.runs), bool)
        library, law = self.spatial.library, self.law(block)

        def taken_in(span: Span) -> Taken:
            taken = np.zeros((1, self.regions), bool)
            for other, members in found:
                taken[0, members] |= meet(span, other)
            return taken

        def outside(_: Taken) -> Zones:
            while not stop[0]:  # shutting regions only ever lowers a sum
                open_ = np.flatnonzero(is_stale & (logs > logs[~is_stale].max(initial=-np.inf) - _NEGLIGIBLE))
                if not len(some := open_[np.argsort(-logs[open_], kind="stable")[:LANES]]):
                    break
                spans = [self.runs[index] for index in some]
                cases = np.array([np.where(taken_in(span)[0], np.nan, self.history.observed(*span)) for span in spans])
                means = np.array([self.history.expected(*span) for span in spans])
                logs[some], is_stale[some] = summed_apart(library, cases, means, law, self.floor, stop)["sum"], False
            span = self.runs[logs.argmax()]
            zones = self.during(span).best(
                Block(self.history.observed(*span)[None], _NO_KEYS, block.total), stop, taken_in(span)
            )
            if not len(zones):
                return zones
            found.append((span, zones.members[0]))
            is_stale[[meet(span, other) for other in self.runs]] = True
            return replace(zones, score=self._mean(np.logaddexp.reduce(logs, keepdims=True)), spans=[span])

        return outside
