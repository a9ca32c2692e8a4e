"""The genetic search (Duczmal et al. 2007; Cançado et al. 2010), for one objective or two."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...compute.arrays import Floats
from ...compute.jit import helper, inline, kernel, stopped
from ...compute.rng import below
from ...compute.running import Runner, Stop
from ...geography.area import StudyArea
from ...options import Regularity
from ...settings.scanning import Limits
from ..likelihood import excess_of, llr, llr_ceiling
from ..table import Members
from .pool import Pool, Slots, empty, is_new, make_room, offer, pool_of, select
from .regularity import penalised, weighted_non_connectivity
from .search import GraphSearch, MapSearch
from .seeds import WHOLE_MAP
from .walker import Walker, add, border, clear, mutate, plan_path, recall, remove, step_along

_SMALLEST_POPULATION = 64
_WEIGHTED = int(Regularity.WEIGHTED)
_CASES, _BASELINE, _BULK, _LINKS, _SHAPE, _CEILING = range(6)  # what is kept of each region next to a growing zone
_GROWN = np.uint64(0x5851F42D4C957F2D)  # times 1 or 2, it marks the tags of zones that growth has passed through


class Evolution(GraphSearch):
    def __init__(
        self,
        scan: Limits,
        area: StudyArea,
        runner: Runner,
        regularity: Regularity,
        generations: int,
        penalty: float | None,
    ) -> None:
        """With no `penalty`, the LLR and the regularity are two objectives."""
        super().__init__(scan, area, runner, regularity, penalty or 0.0)
        self.generations, self.has_front = int(generations), penalty is None

    def kernels(self) -> list[Callable[..., Any]]:
        return [evolve]

    def searcher(self, walker: Walker, stop: Stop) -> MapSearch:
        pool = pool_of(max(min(self.regions, WHOLE_MAP), _SMALLEST_POPULATION), self.max_regions, self.has_front)
        candidates, holders = np.zeros((6, self.regions)), np.zeros(self.regions, np.uint32)

        def search(seeds: Slots) -> list[Members]:
            holders[:] = 0
            evolve(walker, pool, seeds, candidates, holders, self.generations, stop)
            live = pool.order[0, : pool.tally["count"][0]]
            best = live[pool.zones["rank"][live] == 0]
            rows = pool.members[best].astype(np.int32)
            return [row[:size] for row, size in zip(rows, pool.zones["size"][best].tolist())]

        return search


@inline
def _best_candidate(walker: Walker, candidates: Floats, count: int, penalty: float, sign: float) -> int:
    """The neighbour that gives the best score; while none scores, the one that leans furthest the right way."""
    zone, rules, law = walker.zone[0], walker.rules[0], walker.law
    size, cases, baseline, bulk, limit = zone.size + 1, zone.cases, zone.baseline, zone.bulk, rules.max_bulk
    weighted = rules.regularity == _WEIGHTED
    links = zone.weight if weighted else float(zone.links)
    for index in range(count):  # no branches, so that it runs as vectors
        together = baseline + candidates[_BASELINE, index]
        shape = weighted_non_connectivity(size, links + candidates[_LINKS, index], together if weighted else size)
        ceiling = llr_ceiling(cases + candidates[_CASES, index], together, law)
        candidates[_SHAPE, index] = shape if penalty > 0.0 else 1.0
        candidates[_CEILING, index] = ceiling if bulk + candidates[_BULK, index] <= limit else 0.0
    first, highest = 0, 0.0
    for index in range(count):
        candidates[_SHAPE, index] = penalised(1.0, candidates[_SHAPE, index], penalty)
        candidates[_CEILING, index] *= candidates[_SHAPE, index]
        first, highest = (
            index if candidates[_CEILING, index] > highest else first,
            max(highest, candidates[_CEILING, index]),
        )
    chosen, best = -1, 0.0
    for turn in range(count):  # the likeliest first, which rules out most of the others
        index = first + turn - (count if first + turn >= count else 0)
        if candidates[_CEILING, index] > best:
            score = llr(cases + candidates[_CASES, index], baseline + candidates[_BASELINE, index], law)
            if score * candidates[_SHAPE, index] > best:
                chosen, best = index, score * candidates[_SHAPE, index]
    best = -np.inf
    for index in range(count if chosen < 0 else 0):
        lean = sign * excess_of(candidates[_CASES, index], candidates[_BASELINE, index], law)
        if lean > best and bulk + candidates[_BULK, index] <= limit:
            chosen, best = index, lean
    return chosen


@helper
def _grow(walker: Walker, pool: Pool, candidates: Floats, seed: int, penalty: float) -> None:
    """Grow a zone greedily from one region, and offer it at every size, until it joins an earlier growth."""
    sites, law, places, regions = walker.sites, walker.law, walker.path[0], walker.path[1]
    leans_high = law.high and (not law.low or excess_of(sites[seed].cases, sites[seed].baseline, law) > 0.0)
    weighted = walker.rules[0].regularity == _WEIGHTED
    clear(walker)
    region, count = np.uint32(seed), 0
    while True:
        add(walker, region)
        make_room(pool)
        if not is_new(pool, walker.zone[0].tag ^ (_GROWN * np.uint64(1 + (penalty > 0.0)))):
            return
        offer(walker, pool, False)
        if walker.zone[0].size == walker.rules[0].max_regions:
            return
        for at in range(sites[region].first, sites[region].last):
            other = walker.neighbours[at]
            site = sites[other]
            if site.place < 0 and not site.taken:
                if places[other] >= count or regions[places[other]] != other:
                    places[other], regions[count] = count, other
                    candidates[_CASES, count], candidates[_BASELINE, count] = site.cases, site.baseline
                    candidates[_BULK, count], candidates[_LINKS, count] = site.bulk, 0.0
                    count += 1
                candidates[_LINKS, places[other]] += 0.5 * (site.baseline + sites[region].baseline) if weighted else 1.0
        chosen = _best_candidate(walker, candidates, count, penalty, 1.0 if leans_high else -1.0)
        if chosen < 0:
            return
        count -= 1
        region, regions[chosen] = regions[chosen], regions[count]
        places[regions[chosen]] = chosen
        for row in (_CASES, _BASELINE, _BULK, _LINKS):
            candidates[row, chosen] = candidates[row, count]


@helper
def _explore(walker: Walker, pool: Pool) -> None:
    """Offer every zone that is one region larger or smaller."""
    size = walker.zone[0].size
    larger = border(walker) if size < walker.rules[0].max_regions else 0
    for move in range(larger + (size if size > 1 else 0)):
        if move < larger:
            region = walker.path[0, move]
            add(walker, region)
        else:
            region = walker.members[larger + size - 1 - move]
            remove(walker, region)
        offer(walker, pool, move >= larger)
        if move < larger:
            remove(walker, region)
        else:
            add(walker, region)


@inline
def _tournament(walker: Walker, pool: Pool) -> int:
    count = pool.tally[0].sorted
    first, second = pool.order[0, below(walker.rng, count)], pool.order[0, below(walker.rng, count)]
    return first if pool.zones[first].rank <= pool.zones[second].rank else second


@inline
def _note_holders(walker: Walker, pool: Pool, holders: Slots) -> None:
    """For each region, the place in the pool's order of a zone that holds it, chosen at random."""
    count = pool.tally[0].sorted
    for _ in range(count):
        index = below(walker.rng, count)
        slot = pool.order[0, index]
        for place in range(pool.zones[slot].size):
            holders[pool.members[slot, place]] = index


@helper
def _cross(walker: Walker, pool: Pool, holders: Slots) -> None:
    """Offer the zones on a path from the walker's zone to one that overlaps it."""
    region = walker.members[below(walker.rng, walker.zone[0].size)]
    mate = pool.order[0, min(holders[region], pool.tally[0].sorted - 1)]
    overlaps = False
    for place in range(pool.zones[mate].size):
        overlaps |= pool.members[mate, place] == region
    if overlaps:
        drops, adds = plan_path(walker, pool.members, mate, pool.zones[mate].size)
        for step in range(drops + adds - 1):
            step_along(walker, drops, adds, step, True)
            offer(walker, pool, True)


@kernel
def evolve(
    walker: Walker, pool: Pool, seeds: Slots, candidates: Floats, holders: Slots, generations: int, stop: Stop
) -> None:
    """Search the map in the walker's sites. The best zones are then those of rank 0 in the pool."""
    tally = pool.tally[0]
    empty(pool)
    for index in range(len(seeds)):
        seed = int(seeds[index])
        if not walker.sites[seed].taken and not stopped(stop):
            _grow(walker, pool, candidates, seed, float(seed % 2) if tally.pareto else walker.rules[0].penalty)
    select(pool)
    for _ in range(generations if tally.count else 0):
        _note_holders(walker, pool, holders)
        for turn in range(tally.wanted // 4):
            if stopped(stop):
                return
            parent = _tournament(walker, pool)
            recall(walker, pool.zones, pool.members, parent)
            if not pool.zones[parent].explored and turn % 4 == 0:
                pool.zones[parent].explored = True
                _explore(walker, pool)
            else:
                mutate(walker)
                offer(walker, pool, False)
            _cross(walker, pool, holders)
        select(pool)
