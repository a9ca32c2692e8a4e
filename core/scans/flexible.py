"""The flexible scan (Tango and Takahashi 2005) and its restricted form (Tango 2008).

A centre's zones are enumerated depth first, as bit sets of its K nearest regions. A branch is dropped
where no choice of its remaining regions, connected or not, could beat the best zone so far. The LLR is
convex in cases and baseline, so the best such choice takes the regions in order of their rate
(Neill 2012), and only K choices need a look.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..area import StudyArea
from ..errors import LimitError
from ..geography.sphere import Floats
from ..inference.draws import Block
from ..jit import helper, inline, kernel, stopped
from ..lanes import lowest_bit
from ..likelihood import Law, beats, llr, llr_ceiling
from ..options import require_range
from ..running import Runner, Stop
from ..text import number, tr
from ..zones.nearest import CIRCLE, Ints, space_of, sweeps_of
from ..zones.table import Zones
from .base import Scan, Search, Taken

MOST_NEIGHBOURS = 60
_MANY_ZONES = 5e7
_MOST_ZONES = 2e9
_PROBES = 20_000

_BRANCH = np.dtype([("cases", "f8"), ("baseline", "f8"), ("zone", "i8"), ("next", "i8"), ("open", "i8")])
_BEST = np.dtype([("llr", "f8"), ("size", "i8"), ("centre", "i8"), ("zone", "i8")])


@dataclass(frozen=True)
class Flexible(Scan):
    """Every connected zone that holds a region and lies among its `neighbours` nearest, itself included."""

    name: ClassVar[str] = "flexible"

    neighbours: int = 15
    restricted: bool = False
    mid_p: float = 0.2  # the restricted form admits the regions whose own mid-p value is under this

    def __post_init__(self) -> None:
        super().__post_init__()
        require_range("NEIGHBOURS", self.neighbours, 1, MOST_NEIGHBOURS)
        require_range("MID_P", self.mid_p, 0, 1)

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        search = _FlexibleSearch(self, area, runner)
        zones = 0.0 if self.restricted else search.estimate_zones()
        if zones > _MANY_ZONES * max(len(area) / 1000, 1):
            text = tr(
                "With {count} neighbours there are about {millions} million zones to consider on every map. Turn on "
                "the restricted form (RESTRICTED), or lower NEIGHBOURS."
            ).format(count=self.neighbours, millions=number(float(f"{zones / 1e6:.1g}")))
            if zones > _MOST_ZONES * max(len(area) / 1000, 1):
                raise LimitError(text)
            runner.monitor.warn(text)
        return search


class _Locale(NamedTuple):
    nearest: Ints  # (M, K): each centre, then its nearest regions
    links: NDArray[np.int64]  # (M, K): for each of those, its neighbours among them as bits
    baseline: Floats
    max_baseline: float
    max_regions: int


class _Workspace(NamedTuple):
    branches: NDArray[Any]  # (K,) _BRANCH, by depth
    ranked: NDArray[np.int64]  # (K,) the admitted regions by falling (high) or rising (low) rate
    counts: Floats  # (K, 3): their cases, baseline and sort key
    best: NDArray[Any]  # (B,) _BEST


class _FlexibleSearch(Search):
    block_size = 64

    def __init__(self, scan: Flexible, area: StudyArea, runner: Runner) -> None:
        super().__init__(scan, area)
        self.mid_p = float(scan.mid_p) if scan.restricted else None
        count, size = len(area), min(scan.neighbours, len(area))
        space = space_of(area.regions.space, CIRCLE, area.baseline, 2 * self.total_baseline, size)
        stage = self.stage(tr("Measuring distances"))
        nearest = runner.call(stage, lambda _: sweeps_of(space, range(count), True)).order.reshape(count, size)
        for centre in np.flatnonzero(nearest[:, 0] != np.arange(count)):  # another region has the same centre
            nearest[centre] = [centre, *nearest[centre][nearest[centre] != centre][: size - 1]]
        links = np.zeros((count, size), np.int64)
        _link(nearest, *area.regions.graph(runner.monitor).rows, np.zeros(count, np.int64), links)
        self.locale = _Locale(nearest, links, area.baseline, self.max_baseline, self.max_regions)
        self._limits: dict[float, Floats] = {}

    def kernels(self) -> list[Callable[..., Any]]:
        return [search_maps]

    def estimate_zones(self) -> float:
        """How many zones there are, from the share of random sets of neighbours that are connected."""
        rng = np.random.default_rng(0)
        count, size = self.locale.links.shape
        links = self.locale.links[rng.integers(count, size=_PROBES)]
        chosen, reached = rng.integers(1 << size, size=_PROBES, dtype=np.int64) | 1, np.ones(_PROBES, np.int64)
        for _ in range(min(size, 12)):
            for bit in range(size):
                reached |= (reached >> bit & 1) * links[:, bit] & chosen
        sizes = sum(chosen >> bit & 1 for bit in range(size))
        return float(((reached == chosen) & (sizes <= self.max_regions)).mean()) * count * 2.0 ** (size - 1)

    def limits(self, law: Law) -> Floats:
        """(M, 2): the fewest cases that admit a region to a high zone, and the most for a low one."""
        if law.cases not in self._limits:
            limits = np.tile([-np.inf, np.inf], (self.regions, 1))
            if self.mid_p is not None:
                _mid_p_limits(self.baseline, law, self.mid_p, limits)
            self._limits[law.cases] = limits
        return self._limits[law.cases]

    def best(self, block: Block, stop: Stop, taken: Taken | None = None) -> Zones:
        law, nearest = self.law(block), self.locale.nearest
        size = nearest.shape[1]
        best: NDArray[Any] = np.zeros(len(block.maps), _BEST)
        space = _Workspace(np.zeros(size, _BRANCH), np.zeros(size, np.int64), np.zeros((size, 3)), best)
        taken = np.zeros(block.maps.shape, bool) if taken is None else taken
        search_maps(self.locale, block.maps, taken, self.limits(law), law, space, stop)
        found = np.flatnonzero(best["llr"] > 0)
        inside = (best["zone"][found, None] >> np.arange(size) & 1).astype(bool)
        members = [row[mask] for row, mask in zip(nearest[best["centre"][found]], inside)]
        return Zones.of(len(best), found, best["llr"][found], np.nan, best["llr"][found], members)


@kernel
def _link(
    nearest: Ints, start: NDArray[np.int64], neighbours: Ints, bits: NDArray[np.int64], links: NDArray[np.int64]
) -> None:
    for centre in range(len(nearest)):
        for place in range(nearest.shape[1]):
            bits[nearest[centre, place]] = 1 << place
        for place in range(nearest.shape[1]):
            for at in range(start[nearest[centre, place]], start[nearest[centre, place] + 1]):
                links[centre, place] |= bits[neighbours[at]]
        for place in range(nearest.shape[1]):
            bits[nearest[centre, place]] = 0


@kernel
def _mid_p_limits(baselines: Floats, law: Law, level: float, limits: Floats) -> None:
    """Walk up each region's Poisson or binomial distribution, from ten deviations below its mean."""
    for region in range(len(baselines)):
        people = baselines[region]
        mean = people * law.cases / law.baseline
        limits[region, 0], limits[region, 1] = np.inf, -np.inf
        if mean <= 0.0 or law.risk >= 1.0:
            continue
        cases, lower = max(np.floor(mean - 10.0 * math.sqrt(mean * (1.0 - law.risk)) - 10.0), 0.0), 0.0
        if law.risk > 0.0:
            ways = math.lgamma(people + 1.0) - math.lgamma(cases + 1.0) - math.lgamma(people - cases + 1.0)
            mass = math.exp(ways + cases * math.log(law.risk) + (people - cases) * math.log1p(-law.risk))
        else:
            mass = math.exp(cases * math.log(mean) - mean - math.lgamma(cases + 1.0))
        limits[region, 1] = cases - 1.0
        while (mass > 0.0 and limits[region, 0] == np.inf) or (lower + mass / 2 < level and mass > 0.0):
            if lower + mass / 2 < level:
                limits[region, 1] = cases
            if 1.0 - lower - mass / 2 < level:
                limits[region, 0] = min(limits[region, 0], cases)
            lower += mass
            mass *= ((people - cases) * law.risk / (1.0 - law.risk) if law.risk > 0.0 else mean) / (cases + 1.0)
            cases += 1.0


@inline
def _promising(space: _Workspace, count: int, branch: Any, size: int, best: Any, law: Law) -> bool:
    """Whether the branch's zone, with any of its open regions, could beat the best."""
    cases, baseline, least = branch.cases, branch.baseline, best.llr * (1.0 - 1e-6)
    for index in range(count):
        if branch.open >> space.ranked[index] & 1:
            cases, baseline = cases + space.counts[index, 0], baseline + space.counts[index, 1]
            if llr_ceiling(cases, baseline, law) > least and beats(
                llr(cases, baseline, law), size, best.llr, best.size
            ):
                return True
    return False


@helper
def _search_centre(
    locale: _Locale,
    centre: int,
    cases: Floats,
    count: int,
    admitted: int,
    law: Law,
    space: _Workspace,
    best: Any,
    stop: Stop,
) -> None:
    branches, depth, bit = space.branches, -1, 0
    zone, border, unused, total, baseline = 0, 0, admitted & ~1, 0.0, 0.0
    while not stopped(stop):
        region = locale.nearest[centre, bit]
        total, baseline = total + cases[region], baseline + locale.baseline[region]
        if baseline <= locale.max_baseline:
            depth += 1
            branch = branches[depth]
            branch.cases, branch.baseline, branch.zone, branch.open = total, baseline, zone | 1 << bit, unused
            branch.next = (border | locale.links[centre, bit]) & unused if depth + 1 < locale.max_regions else 0
            if llr_ceiling(total, baseline, law) > best.llr * (1.0 - 1e-6):
                value = llr(total, baseline, law)
                if beats(value, depth + 1, best.llr, best.size):
                    best.llr, best.size, best.centre, best.zone = value, depth + 1, centre, branch.zone
        while depth >= 0 and not (
            branches[depth].next and _promising(space, count, branches[depth], depth + 2, best, law)
        ):
            depth -= 1
        if depth < 0:
            return
        branch = branches[depth]
        bit = lowest_bit(branch.next)
        branch.next &= ~(1 << bit)
        branch.open &= ~(1 << bit)
        zone, border, unused, total, baseline = branch.zone, branch.next, branch.open, branch.cases, branch.baseline


@inline
def _rank(locale: _Locale, centre: int, cases: Floats, admitted: int, sign: float, space: _Workspace) -> int:
    """Sort the admitted regions that have a baseline by rate, and return how many there are."""
    count, counts = 0, space.counts
    while admitted:
        bit = lowest_bit(admitted)
        admitted &= admitted - 1
        region = locale.nearest[centre, bit]
        if locale.baseline[region] > 0.0:
            key, at = sign * cases[region] / locale.baseline[region], count
            while at and counts[at - 1, 2] < key:
                counts[at, 0], counts[at, 1], counts[at, 2] = counts[at - 1, 0], counts[at - 1, 1], counts[at - 1, 2]
                space.ranked[at] = space.ranked[at - 1]
                at -= 1
            counts[at, 0], counts[at, 1], counts[at, 2], space.ranked[at] = (
                cases[region],
                locale.baseline[region],
                key,
                bit,
            )
            count += 1
    return count


@kernel
def search_maps(
    locale: _Locale, maps: Floats, taken: Taken, limits: Floats, both: Law, space: _Workspace, stop: Stop
) -> None:
    for index in range(len(maps)):
        cases = maps[index]
        for side in range(0 if both.high else 1, 2 if both.low else 1):
            law, sign = Law(both.cases, both.baseline, both.risk, side == 0, side == 1), 1.0 - 2.0 * side
            for centre in range(len(locale.nearest)):
                admitted = 0
                for bit in range(locale.nearest.shape[1]):
                    region = locale.nearest[centre, bit]
                    admitted |= (
                        int((sign * cases[region] >= sign * limits[region, side]) & (not taken[index, region])) << bit
                    )
                if admitted & 1:
                    count = _rank(locale, centre, cases, admitted & ~1, sign, space)
                    _search_centre(locale, centre, cases, count, admitted, law, space, space.best[index], stop)
