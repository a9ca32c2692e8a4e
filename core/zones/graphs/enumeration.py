"""The flexible scan's search.

A centre's zones are enumerated depth first, as bit sets of its K nearest regions. A branch is dropped
where no choice of its remaining regions, connected or not, could beat the best zone so far. The LLR is
convex in cases and baseline, so the best such choice takes the regions in order of their rate
(Neill 2012), and only K choices need a look.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import helper, inline, kernel, stopped
from ...compute.lanes import lowest_bit
from ...compute.running import Stop
from ..likelihood import MIN_HIGH_CASES, TIE, Law, bare_llr, beats, llr, llr_ceiling
from ..search import Taken
from ..windows.nearest import Ints

BRANCH = np.dtype([("cases", "f8"), ("baseline", "f8"), ("bulk", "f8"), ("zone", "i8"), ("next", "i8"), ("open", "i8")])
BEST = np.dtype([("llr", "f8"), ("size", "i8"), ("centre", "i8"), ("zone", "i8"), ("steps_left", "i8")])


class Locale(NamedTuple):
    nearest: Ints  # (M, K): each centre, then its nearest regions
    links: NDArray[np.int64]  # (M, K): for each of those, its neighbours among them as bits
    baseline: Floats
    bulk: Floats
    max_baseline: float  # no zone that fits has more
    max_bulk: float
    max_regions: int


class Workspace(NamedTuple):
    branches: NDArray[Any]  # (K,) BRANCH, by depth
    ranked: NDArray[np.int64]  # (K,) the admitted regions by falling (high) or rising (low) rate
    counts: Floats  # (K, 3): their cases, baseline and sort key
    best: NDArray[Any]  # (B,) BEST


@kernel
def link_nearest(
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
def mid_p_limits(baselines: Floats, law: Law, level: float, limits: Floats) -> None:
    """The counts whose mid-p, P(X > c) + P(X = c) / 2 or its mirror, is under `level` (Tango 2008).

    It walks up the Poisson or binomial distribution, from ten deviations below its mean.
    """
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
def _promising(locale: Locale, space: Workspace, count: int, branch: Any, size: int, best: Any, law: Law) -> bool:
    """Whether the branch's zone of `size` regions, with any of its open regions, could beat the best."""
    cases, baseline, least = branch.cases, branch.baseline, best.llr * (1.0 - 1e-6)
    limit, largest = locale.max_baseline, 0.0
    if locale.max_regions - size < count:
        for index in range(count):
            largest = max(largest, space.counts[index, 1] * (branch.open >> space.ranked[index] & 1))
        limit = min(limit, baseline + (locale.max_regions - size) * largest)
    # Too few cases score nothing, yet still bound the zones between them and the next choice.
    doubtful = law.high and cases < MIN_HIGH_CASES and llr_ceiling(cases, baseline, law) > least
    for index in range(count):
        if branch.open >> space.ranked[index] & 1:
            share = min((limit - baseline) / space.counts[index, 1], 1.0)  # the last may only fit in part
            cases, baseline = cases + share * space.counts[index, 0], baseline + share * space.counts[index, 1]
            if law.high and cases < MIN_HIGH_CASES - TIE:
                doubtful = llr_ceiling(cases, baseline, law) > least
            elif doubtful or (
                llr_ceiling(cases, baseline, law) > least
                and beats(bare_llr(cases, baseline, law), size + 1, best.llr, best.size)
            ):
                return True
            if share < 1.0:
                break
    return False


@helper
def _search_centre(
    locale: Locale,
    centre: int,
    cases: Floats,
    count: int,
    admitted: int,
    law: Law,
    space: Workspace,
    best: Any,
    stop: Stop,
) -> None:
    branches, depth, bit = space.branches, -1, 0
    zone, border, unused, total, baseline = 0, 0, admitted & ~1, 0.0, 0.0
    while not stopped(stop) and best.steps_left > 0:
        best.steps_left -= 1
        region = locale.nearest[centre, bit]
        total, baseline = total + cases[region], baseline + locale.baseline[region]
        bulk = locale.bulk[region] + (branches[depth].bulk if depth >= 0 else 0.0)
        if bulk <= locale.max_bulk:
            depth += 1
            branch = branches[depth]
            branch.bulk = bulk
            branch.cases, branch.baseline, branch.zone, branch.open = total, baseline, zone | 1 << bit, unused
            branch.next = (border | locale.links[centre, bit]) & unused if depth + 1 < locale.max_regions else 0
            if llr_ceiling(total, baseline, law) > best.llr * (1.0 - 1e-6):
                value = llr(total, baseline, law)
                if beats(value, depth + 1, best.llr, best.size):
                    best.llr, best.size, best.centre, best.zone = value, depth + 1, centre, branch.zone
        while depth >= 0 and not (
            branches[depth].next and _promising(locale, space, count, branches[depth], depth + 1, best, law)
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
def _rank(locale: Locale, centre: int, cases: Floats, admitted: int, sign: float, space: Workspace) -> int:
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
    locale: Locale, maps: Floats, taken: Taken, limits: Floats, both: Law, space: Workspace, stop: Stop
) -> None:
    for index in range(len(maps)):
        cases = maps[index]
        for side in range(0 if both.high else 1, 2 if both.low else 1):
            law, sign = Law(both.cases, both.baseline, both.risk, side == 0, side == 1, both.floors), 1.0 - 2.0 * side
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
        if space.best[index].steps_left == 0:
            return
