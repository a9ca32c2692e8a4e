"""The particle swarm's search (Malvão 2020, section 2.2)."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import NDArray
from ...compute.jit import helper, inline, kernel, stopped
from ...compute.rng import uniform
from ...compute.running import Runner, Stop
from ...geography.area import StudyArea
from ...options import Regularity
from ...settings.scanning import Limits
from ...text import tr
from ..likelihood import beats, llr
from ..table import Members
from ..windows.nearest import CIRCLE, Sweeps, space_of, sweeps_of
from .pool import Slots, sort_zones
from .regularity import measure, penalised
from .search import GraphSearch, MapSearch
from .seeds import seed_count
from .walker import (
    ZONE,
    Records,
    Walker,
    add,
    clear,
    connected,
    fits,
    flood,
    keep,
    mutate,
    plan_path,
    recall,
    step_along,
)


class _Flock(NamedTuple):
    """Slots 0 to P hold the particles. The next two runs of P take turns to hold the niches' leaders."""

    zones: Records  # a zone's rank is the slot of its niche's leader
    members: Slots
    order: Slots  # (2, 2P)
    niche: NDArray[np.int64]  # (M,) for each region, the slot of the leader that holds it


class SwarmSearch(GraphSearch):
    def __init__(
        self,
        scan: Limits,
        area: StudyArea,
        runner: Runner,
        regularity: Regularity,
        penalty: float,
        moves: tuple[int, float, float],
    ) -> None:
        super().__init__(scan, area, runner, regularity, penalty)
        self.moves = moves  # iterations, flight, mutation
        space = space_of(area.regions.space, CIRCLE, area.bulk, self.max_bulk, self.max_regions)
        stage = self.stage(tr("Measuring distances"))
        self.circles = runner.call(stage, lambda _: sweeps_of(space, range(len(area))))

    def kernels(self) -> list[Callable[..., Any]]:
        return [fly]

    def searcher(self, walker: Walker, stop: Stop) -> MapSearch:
        count = seed_count(self.regions)
        flock = _Flock(
            np.zeros(3 * count, ZONE),
            np.zeros((3 * count, self.max_regions), np.uint32),
            np.zeros((2, 2 * count), np.uint32),
            np.zeros(self.regions, np.int64),
        )

        def search(seeds: Slots) -> list[Members]:
            best = fly(walker, flock, seeds, self.circles, *self.moves, stop)
            return [] if best < 0 else [flock.members[best, : flock.zones["size"][best]].astype(np.int32)]

        return search


@helper
def _settle(walker: Walker, flock: _Flock, slot: int) -> None:
    """Score the walker's zone and store it as a particle."""
    zone = walker.zone[0]
    value = llr(zone.cases, zone.baseline, walker.law) if zone.size else 0.0
    zone.score = penalised(value, measure(walker), walker.rules[0].penalty) if value > 0.0 else 0.0
    keep(walker, flock.zones, flock.members, slot)


@helper
def _start(walker: Walker, circles: Sweeps, centre: int) -> None:
    """Become the piece of a centre's best circle that holds the centre. It stays empty where none fits."""
    clear(walker)
    if walker.sites[centre].taken or walker.sites[centre].bulk > walker.rules[0].max_bulk:
        return
    first, size, best, cases, baseline = circles.ends[centre], 0, 0.0, 0.0, 0.0
    for place in range(first, circles.ends[centre + 1]):
        entry = circles.order[place]
        site = walker.sites[max(entry, ~entry)]
        if not site.taken:
            cases, baseline = cases + site.cases, baseline + site.baseline
        score = llr(cases, baseline, walker.law) if entry >= 0 else 0.0
        if beats(score, place - first + 1, best, size):
            best, size = score, place - first + 1
    add(walker, np.uint32(centre))
    for place in range(first, first + size):
        region = np.uint32(max(circles.order[place], ~circles.order[place]))
        if region != centre and not walker.sites[region].taken:
            add(walker, region)
    count = flood(walker, np.uint32(centre))
    clear(walker)
    for place in range(count):
        add(walker, np.uint32(walker.trail[place, 0]))


@inline
def _form_niches(flock: _Flock, old: int, leaders: int, new: int) -> int:
    """Let the particles and the old leaders, best first, each join a better leader that they overlap or lead.

    The leaders are copied to the slots from `new` on, and their number is returned.
    """
    particles, nowhere, count, found = len(flock.zones) // 3, len(flock.zones), 0, 0
    for index in range(leaders + particles):
        slot = old + index if index < leaders else index - leaders
        if flock.zones[slot].size:
            flock.order[0, count] = slot
            count += 1
    for region in range(len(flock.niche)):
        flock.niche[region] = nowhere
    sort_zones(flock.zones, flock.order, leaders, count)
    for index in range(count):
        slot = flock.order[0, index]
        zone, leader = flock.zones[slot], nowhere
        for place in range(zone.size):
            leader = min(leader, flock.niche[flock.members[slot, place]])
        if leader == nowhere and found == particles:  # no room for another niche: it waits, as if it led one
            leader = slot
        elif leader == nowhere:
            leader, found = new + found, found + 1
            flock.zones[leader] = zone
            for place in range(zone.size):
                flock.members[leader, place] = flock.members[slot, place]
                flock.niche[flock.members[slot, place]] = leader
        zone.rank = leader
    return found


@inline
def _approach(walker: Walker, flock: _Flock, leader: int, flight: float) -> None:
    """Walk a share of the way to the leader, and back from there to the nearest zone that is allowed."""
    drops, adds = plan_path(walker, flock.members, leader, flock.zones[leader].size)
    steps = int(flight * (drops + adds) + 0.5)
    for step in range(steps):
        step_along(walker, drops, adds, step, True)
    while 0 < steps < drops + adds and not (fits(walker) and connected(walker)):
        steps -= 1
        step_along(walker, drops, adds, steps, False)


@kernel
def fly(
    walker: Walker,
    flock: _Flock,
    seeds: Slots,
    circles: Sweeps,
    iterations: int,
    flight: float,
    mutation: float,
    stop: Stop,
) -> int:
    """Search the map in the walker's sites, and return the slot of the best zone, or -1.

    A particle that has reached its leader rests. Mutating it too would raise the score with chance regions, on random
    maps as well, and so cost both power and precision.
    """
    particles = len(seeds)
    for slot in range(particles):
        _start(walker, circles, int(seeds[slot]))
        _settle(walker, flock, slot)
    base, leaders = particles, 0
    for iteration in range(iterations + 1):
        leaders, base = _form_niches(flock, base, leaders, 3 * particles - base), 3 * particles - base
        for slot in range(particles if iteration < iterations else 0):
            if stopped(stop):
                return -1
            particle, chance = flock.zones[slot], uniform(walker.rng)
            if particle.size and particle.tag != flock.zones[particle.rank].tag:
                recall(walker, flock.zones, flock.members, slot)
                _approach(walker, flock, particle.rank, flight)
                if chance < mutation:
                    mutate(walker)
                _settle(walker, flock, slot)
    return base if leaders else -1
