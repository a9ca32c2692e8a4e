"""A watch's search: the library's zones, in runs that reach the last period, while their excess is still going on.

Every run of every map has expected cases of its own, and takes one lane. So a hundred past periods cost no more than
a hundred random maps.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.lanes import LANES
from ...compute.running import Runner, Stop
from ...geography.area import StudyArea
from ...options import Floors
from ..likelihood import clears, law_of
from ..search import Block, Taken
from ..table import Members, Span, Zones
from .averaged import AveragedSearch
from .cylinders import AveragedCylinders
from .summing import sift_apart, summed_apart

_TRIES, _STRONG = 4, 3.0  # a run is weighed again only without a zone whose term has a higher logarithm


class Looks(NamedTuple):
    maps: NDArray[np.float32]  # (B, runs, 2, M) weighed cases and expected cases. NaN shuts a region out
    counts: Floats | None = None  # the same unweighed, where there are floors to clear


def run_lengths(longest: int) -> NDArray[np.int64]:
    """1, 2, 3, 5, 8 and so on: a run that is a little too long or too short loses next to nothing."""
    lengths = [1, 2]
    while lengths[-1] < 0.9 * longest:
        lengths.append(lengths[-1] + lengths[-2])
    return np.unique([*(each for each in lengths[:-1] if each < longest), longest])


class Watching(AveragedCylinders):
    """A map's score is ln(1 + the mean, over its runs, of the library's weighted mean of exp(LLR))."""

    def __init__(self, scan: Any, area: StudyArea, spatial: AveragedSearch) -> None:
        super().__init__(scan, area, spatial)
        self.lengths, self.shortest, spatial.floors = run_lengths(scan.max_periods), scan.min_periods, Floors()

    def kernels(self) -> list[Callable[..., Any]]:
        return [sift_apart]

    def spans(self, count: int, runner: Runner) -> list[range]:
        """Blocks that all but fill their lanes."""
        size = max(LANES // len(self.lengths), 1)
        return [range(start, min(start + size, count)) for start in range(0, count, size)]

    def _weigh(self, rows: NDArray[np.float32], stop: Stop) -> NDArray[Any]:
        law = law_of(self.total_baseline, self.total_baseline, self.model, self.direction)
        return summed_apart(self.spatial.library, rows[:, 0], rows[:, 1], law, self.floor, stop)

    def _members(self, top: Any) -> Members:
        library = self.spatial.library
        return library.order[library.ends[top["chain"]] :][: top["size"]].copy()

    def _tally(self, block: Looks, stop: Stop) -> NDArray[Any]:
        """(B, runs). A run counts only if its best zone is going on. If that is over, the rest of the map is tried.

        Letting each zone answer for itself would not do: one can always be drawn around an old outbreak and a new case.
        """
        rows, runs = block.maps.reshape(-1, 2, self.regions), len(self.lengths)
        tally = self._weigh(rows, stop)
        is_short = np.tile(self.lengths < self.shortest, len(block.maps))
        tally["sum"][is_short], tally["size"][is_short] = -np.inf, 0
        open_ = np.flatnonzero(tally["size"])
        rows = rows[open_]
        for tries_left in reversed(range(_TRIES)):
            again = []
            for at, row in enumerate(open_.tolist()):
                members = self._members(tally[row])
                if len(members) and not self._qualifies(block, row // runs, row % runs, members):
                    again += [at] if tries_left and tally["top"][row] > _STRONG else []
                    rows[at][:, members], tally["sum"][row] = np.nan, -np.inf
            open_, rows = open_[again], rows[again]
            tally[open_] = self._weigh(rows, stop)
        return tally.reshape(-1, runs)

    def _qualifies(self, block: Looks, index: int, run: int, members: Members) -> bool:
        """Whether a zone clears the floors in a run, and is still going on."""
        if block.counts is not None:
            cases, usual = block.counts[index, run][:, members].sum(axis=1)
            if cases <= usual or not clears(cases, usual, 0.0, self.floors._replace(is_relative=False)):
                return False
        return is_going_on(block.maps[index, : run + 1][..., members].sum(axis=2))

    def _zones(self, tally: NDArray[Any]) -> Zones:
        """Each map's score, with the zone and the run of its largest term."""
        end = len(self.history.calendar)
        score = np.logaddexp(0.0, np.logaddexp.reduce(tally["sum"], axis=1) - math.log(len(self.lengths)))
        found = np.flatnonzero(score > 0)
        runs = tally["sum"][found].argmax(axis=1)
        tops = tally[found, runs]
        zones = Zones.of(len(score), found, tops["llr"], np.nan, score[found], list(map(self._members, tops)))
        return replace(zones, spans=[(end - int(length), end) for length in self.lengths[runs]])

    def best(self, block: Any, stop: Stop, taken: Taken | None = None) -> Zones:
        return self._zones(self._tally(block, stop))

    def scores(self, block: Any, stop: Stop) -> Zones:
        return self.best(block, stop).without_members()

    def rounds(self, block: Any, stop: Stop) -> Callable[[Taken], Zones]:
        def outside(taken: Taken) -> Zones:
            zones = self.best(Looks(np.where(taken[:, None, None], np.float32("nan"), block.maps), block.counts), stop)
            if not len(zones):
                return zones
            return replace(zones, members=[self._drawn(block, zones.members[0], zones.spans[0], taken, stop)])

        return outside

    def _drawn(self, block: Looks, seeds: Members, span: Span, taken: Taken, stop: Stop) -> Members:
        """The outline that the automatic scan draws around the seeds, if that is going on too."""
        run = int(np.searchsorted(self.lengths, span[1] - span[0]))
        cases, expected = block.maps[0, run].astype(np.float64)
        search = self.spatial.during(expected, self.total_baseline, self.floor, self.caps)
        zones = search.rounds(Block(cases[None], np.empty(0, np.uint64), self.total_baseline), stop, seeds)(taken)
        if len(zones) and self._qualifies(block, 0, run, zones.members[0]):
            return zones.members[0]
        return seeds


def is_going_on(sums: Floats) -> bool:
    """(runs, 2) cases and means. Each run must have half of the longest one's rate r, and be likelier at that rate.

    The second is c ln r > e (r - 1), the Poisson likelihood ratio of r against 1.
    """
    cases, means = sums.T
    ratio = max(cases[-1] / max(means[-1], 1e-30), 1 + 1e-6)
    return bool((cases > means * max((ratio - 1) / math.log(ratio), ratio / 2)).all())
