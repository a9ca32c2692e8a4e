"""The genetic scans' population: the best distinct zones so far, by one objective or by two."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import helper, inline
from ..likelihood import llr, llr_ceiling
from .regularity import is_instant, measure, penalised
from .walker import ZONE, Records, Walker, connected, fits, keep

Slots = NDArray[np.uint32]

_LEVELS = 256
_TALLY = np.dtype([(name, "i8") for name in ("wanted", "pareto", "count", "sorted", "seen")])


class Pool(NamedTuple):
    """Zones are ranked on (score, regularity). With one objective, the stored regularity is always 0."""

    zones: Records  # ZONE, by slot
    members: Slots  # (slots, max regions)
    order: Slots  # (2, slots). Row 0 holds the live slots, best first, then the free ones
    tally: Records
    bar: Floats  # the score that a newcomer must reach, at each level of regularity
    tags: NDArray[np.uint64]  # a hash set of the zones that were looked at closely
    ranks: Floats  # (2, slots) scratch for the ranking


def pool_of(wanted: int, max_regions: int, pareto: bool) -> Pool:
    slots = 3 * wanted
    return Pool(
        np.zeros(slots, ZONE),
        np.zeros((slots, max_regions), np.uint32),
        np.zeros((2, slots), np.uint32),
        np.array([(wanted, pareto, 0, 0, 0)], _TALLY),
        np.zeros(_LEVELS + 1),
        np.zeros(1 << (48 * wanted).bit_length(), np.uint64),
        np.zeros((2, slots)),
    )


@helper
def empty(pool: Pool) -> None:
    pool.tally[0].count = pool.tally[0].sorted = 0
    for slot in range(len(pool.zones)):
        pool.order[0, slot] = slot
    for level in range(len(pool.bar)):
        pool.bar[level] = 0.0
    forget(pool)


@helper
def forget(pool: Pool) -> None:
    """Empty the hash set of all but the live zones."""
    for at in range(len(pool.tags)):
        pool.tags[at] = 0
    pool.tally[0].seen = 0
    for index in range(pool.tally[0].count):
        is_new(pool, pool.zones[pool.order[0, index]].tag)


@inline
def is_new(pool: Pool, tag: np.uint64) -> bool:
    """Whether a tag is missing from the hash set, which it then joins."""
    mask = np.uint64(len(pool.tags) - 1)
    at = tag & mask
    while pool.tags[at]:
        if pool.tags[at] == tag:
            return False
        at = (at + np.uint64(1)) & mask
    pool.tags[at] = tag
    pool.tally[0].seen += 1
    return True


@inline
def make_room(pool: Pool) -> None:
    if 2 * pool.tally[0].seen > len(pool.tags):
        forget(pool)


@inline
def _rounded(value: float) -> float:
    """Sums taken in another order must rank alike."""
    return np.floor(value * 2.0**28 + 0.5) * 2.0**-28


@inline
def _clears(pool: Pool, value: float, regularity: float, penalty: float) -> bool:
    score = penalised(value, regularity, penalty)
    return score > 0.0 and score >= pool.bar[np.uint32(regularity * _LEVELS + (1.0 - 1e-9))]


@inline
def offer(walker: Walker, pool: Pool, doubtful: bool) -> None:
    """Let the walker's zone join the pool if it is good enough. A `doubtful` one may be in pieces."""
    zone, rules = walker.zone[0], walker.rules[0]
    regularity = measure(walker) if is_instant(rules.regularity) else 1.0
    ceiling = llr_ceiling(zone.cases, zone.baseline, walker.law)
    if _clears(pool, ceiling, regularity, rules.penalty) and fits(walker) and is_new(pool, zone.tag):
        admit(walker, pool, regularity, doubtful)


@helper
def admit(walker: Walker, pool: Pool, regularity: float, doubtful: bool) -> None:
    zone, rules, tally = walker.zone[0], walker.rules[0], pool.tally[0]
    value = llr(zone.cases, zone.baseline, walker.law)
    good = _clears(pool, value, regularity, rules.penalty)
    if good and not is_instant(rules.regularity) and (tally.pareto or rules.penalty > 0.0):
        regularity = measure(walker)
        good = _clears(pool, value, regularity, rules.penalty)
    if good and (not doubtful or connected(walker)):
        zone.score = _rounded(penalised(value, regularity, rules.penalty))
        zone.regularity = _rounded(regularity) if tally.pareto else 0.0
        zone.explored = False
        keep(walker, pool.zones, pool.members, pool.order[0, tally.count])
        tally.count += 1
        if tally.count == len(pool.zones):
            select(pool)
    make_room(pool)


@inline
def _before(zones: Records, first: int, second: int) -> bool:
    a, b = zones[first], zones[second]
    if a.score != b.score:
        return a.score > b.score
    return a.regularity > b.regularity if a.regularity != b.regularity else a.size < b.size


@inline
def _merge(zones: Records, order: Slots, start: int, middle: int, stop: int) -> None:
    for index in range(start, middle):
        order[1, index] = order[0, index]
    left, right = start, middle
    while left < middle and right < stop:
        first, second = order[1, np.uint32(left)], order[0, np.uint32(right)]
        swap = _before(zones, second, first)
        order[0, np.uint32(left + right - middle)] = second if swap else first
        right += swap
        left += not swap
    for index in range(left, middle):
        order[0, index + stop - middle] = order[1, index]


@helper
def sort_zones(zones: Records, order: Slots, done: int, count: int) -> None:
    """Merge sort of order[0, :count], best first, where the first `done` are sorted already."""
    width = 1
    while width < count - done:
        for start in range(done, count - width, 2 * width):
            _merge(zones, order, start, start + width, min(start + 2 * width, count))
        width *= 2
    if 0 < done < count:
        _merge(zones, order, 0, done, count)


@inline
def _rank(pool: Pool) -> int:
    """Non-dominated sorting of the sorted pool. Returns the number of fronts; ranks[1] gets their sizes."""
    tops, sizes, fronts = pool.ranks[0], pool.ranks[1], 0
    for index in range(pool.tally[0].count):
        zone = pool.zones[pool.order[0, index]]
        # Each front's highest regularity so far falls from front to front: join the first that is lower.
        low, width = (0, fronts) if pool.tally[0].pareto else (fronts, 0)
        while width:
            half = width // 2
            beaten = tops[np.uint32(low + half)] >= zone.regularity
            low += beaten * (width - half)
            width = half
        if low == fronts:
            sizes[low] = 0
            fronts += 1
        tops[low], zone.rank = zone.regularity, low
        sizes[low] += 1
    return fronts


@helper
def select(pool: Pool) -> None:
    """Keep the best fronts that fill the population, and raise the bar to the last of them."""
    tally, order = pool.tally[0], pool.order
    sort_zones(pool.zones, order, tally.sorted, tally.count)
    fronts, last, filled = _rank(pool), -1, 0.0
    while last + 1 < fronts and filled < tally.wanted:
        last += 1
        filled += pool.ranks[1, last]
    kept = level = 0
    for index in range(tally.count):
        slot = order[0, index]
        zone = pool.zones[slot]
        if zone.rank <= last and kept < 2 * tally.wanted:
            order[0, index], order[0, kept] = order[0, kept], slot
            kept += 1
            if zone.rank == last and filled >= tally.wanted:
                while level <= (zone.regularity * _LEVELS if tally.pareto else _LEVELS):
                    pool.bar[level] = zone.score * (1.0 - 1e-7)
                    level += 1
    tally.count = tally.sorted = kept
