"""What the scans that walk the neighbour graph have in common."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable
from typing import Any

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import kernel
from ...compute.lanes import LANES
from ...compute.rng import stream_keys
from ...compute.running import Runner, Stop
from ...compute.streams import Stream
from ...errors import LimitError
from ...findings import Finding
from ...geography.area import StudyArea
from ...options import MOST_ZONE_SLOTS, Regularity
from ...settings.scanning import Limits
from ...text import number
from ..likelihood import TIE, Law, floor_of, llr
from ..search import Block, Search, Taken
from ..table import Members, Zones
from .regularity import Hulls, blend, measure, spread
from .seeds import seed_count, seeds_of
from .walker import OUTLINE, RULES, SITE, ZONE, Walker, add, clear

# Searches one map, already in the walker, from these seeds, and returns the members of its best zones.
MapSearch = Callable[[NDArray[np.uint32]], list[Members]]


class GraphSearch(Search):
    """Runs a search on each map in turn, then works out its zones' figures afresh."""

    def __init__(self, scan: Limits, area: StudyArea, runner: Runner, regularity: Regularity, penalty: float) -> None:
        super().__init__(scan, area)
        if len(area) * self.max_regions > MOST_ZONE_SLOTS:
            message = (
                "Zones of up to {size} regions on a map of {count} would need too much memory. Set {MAX_REGIONS} "
                "between 1 and {most}."
            )
            raise LimitError(
                Finding(
                    "zones_too_large",
                    message,
                    size=number(self.max_regions),
                    count=number(len(area)),
                    most=MOST_ZONE_SLOTS // len(area),
                )
            )
        self.block_size = max(8192 // seed_count(len(area)), 1)
        self.penalty = penalty
        start, neighbours = area.regions.graph(runner.monitor).rows
        self.neighbours = neighbours.astype(np.uint32)
        self.sites = np.zeros(len(area), SITE)
        self.sites["first"], self.sites["last"], self.sites["place"] = start[:-1], start[1:], -1
        self.sites["baseline"], self.sites["tag"] = area.baseline, stream_keys(0, Stream.TAGS, 0, len(area))
        self.sites["bulk"] = area.bulk
        self.outlines = np.zeros(len(area), OUTLINE)
        self.outlines["x"], self.outlines["y"] = area.regions.plane.T
        self.hulls, self.support = None, np.zeros((0, LANES), np.float32)
        if regularity in (Regularity.COMPACTNESS, Regularity.COMBINED):
            self.hulls = Hulls.of(area.regions.plane_shapes)
            self.outlines["area"], self.support = self.hulls.area, self.hulls.support()
        whole = spread(*np.ptp(area.regions.plane, axis=0))
        self.rules = np.array([(self.max_bulk, self.max_regions, regularity, penalty, whole, 0)], RULES)

    @abstractmethod
    def searcher(self, walker: Walker, stop: Stop) -> MapSearch:
        """Set up the memory for a thread's searches."""

    def walker(self, law: Law) -> Walker:
        room = self.max_regions + 2
        return Walker(
            self.sites.copy(),
            self.neighbours,
            np.zeros(1, ZONE),
            np.zeros(room, np.uint32),
            self.rules.copy(),
            law,
            np.zeros(1, np.uint64),
            np.zeros((3, self.regions + 1), np.uint32),
            np.zeros((room, 5), np.int64),
            np.zeros(room),
            self.outlines,
            self.support,
        )

    def best(self, block: Block, stop: Stop, taken: Taken | None = None) -> Zones:
        walker = self.walker(self.law(block))
        search, scratch = self.searcher(walker, stop), np.empty((5, self.regions))
        owners: list[int] = []
        members: list[Members] = []
        figures = [np.empty((0, 2))]
        for index, cases in enumerate(block.maps):
            if stop[0]:
                break
            walker.sites["cases"], walker.rng[0] = cases, block.keys[index]
            if taken is not None:
                walker.sites["taken"] = taken[index]
            found = search(seeds_of(walker, scratch))
            figures.append(self.figures(walker, found))
            owners += [index] * len(found)
            members += found
        llrs, regularity = np.concatenate(figures).T
        if self.hulls is not None:
            regularity = self._by_true_hulls(walker, self.hulls, members)
        zones = Zones.of(len(block.maps), owners, llrs, regularity, llrs * regularity**self.penalty, members)
        return _fronts(zones) if self.has_front else _winners(zones)

    def _by_true_hulls(self, walker: Walker, hulls: Hulls, members: list[Members]) -> Floats:
        if self.rules["regularity"][0] == Regularity.COMPACTNESS:
            return hulls.compactness(members)
        others = []
        for kind in (Regularity.NON_CONNECTIVITY, Regularity.COHESION):
            walker.rules["regularity"] = kind
            others.append(self.figures(walker, members)[:, 1])
        return blend(hulls.compactness(members), *others)

    @staticmethod
    def figures(walker: Walker, zones: list[Members]) -> Floats:
        """(LLR, regularity) of connected zones, free of the rounding that running totals gather."""
        figures = np.empty((len(zones), 2))
        if zones:
            if max(map(len, zones)) >= len(walker.members):  # kernels check no bounds
                raise IndexError("a zone is larger than the walker")
            _recount(walker, np.concatenate(zones), np.array([len(zone) for zone in zones], np.int64), figures)
        return figures


def _winners(zones: Zones) -> Zones:
    tied = zones.take(
        np.flatnonzero((zones.score >= floor_of(zones.highest(zones.score))[zones.map]) & (zones.score > 0))
    )
    return tied.take(tied.first_by(np.array([len(members) for members in tied.members])))


def _fronts(zones: Zones) -> Zones:
    """Keep each map's undominated zones, by falling LLR."""
    sizes = np.array([len(members) for members in zones.members])
    zones = zones.take(np.lexsort((sizes, -zones.regularity.round(9), -zones.llr.round(9), zones.map)))
    height = zones.regularity + 2 * zones.map  # each map starts above all that came before
    best_before = np.append(-1.0, np.maximum.accumulate(height)[:-1])
    return zones.take(np.flatnonzero((height > best_before[: len(zones)] + TIE) & (zones.llr > 0)))


@kernel
def _recount(walker: Any, members: Members, sizes: NDArray[np.int64], figures: Floats) -> None:
    at = 0
    for index in range(len(sizes)):
        clear(walker)
        for _ in range(sizes[index]):
            add(walker, np.uint32(members[at]))
            at += 1
        figures[index, 0] = llr(walker.zone[0].cases, walker.zone[0].baseline, walker.law)
        figures[index, 1] = measure(walker)
