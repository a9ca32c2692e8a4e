"""One zone that moves over the neighbour graph, a region at a time, and keeps its totals as it goes."""

from __future__ import annotations

from typing import Any, NamedTuple, Union

import numpy as np

from ...compute.arrays import NDArray
from ...compute.jit import helper, inline
from ...compute.rng import Generator, below, uniform
from ..likelihood import Law

Records = NDArray[Any]
Region = Union[int, np.uint32]  # unsigned, a number spares numba the check for a negative index

SITE = np.dtype(
    [
        ("cases", "f8"),
        ("baseline", "f8"),
        ("bulk", "f8"),
        ("tag", "u8"),  # random bits; a zone's tag is the XOR of its regions'
        ("mark", "i8"),  # the stamp of the last traversal that passed here
        ("first", "u4"),  # its neighbours are neighbours[first:last]
        ("last", "u4"),
        ("place", "i4"),  # its position among the members, or -1
        ("taken", "?"),
    ],
    align=True,
)

# What is kept of a zone. `weight` is the sum over its links of the two baselines' mean.
ZONE = np.dtype(
    [(name, "f8") for name in ("cases", "baseline", "bulk", "weight", "llr", "regularity", "score")]
    + [("tag", "u8"), ("size", "i4"), ("links", "i4"), ("rank", "i4"), ("explored", "?")],
    align=True,
)

RULES = np.dtype(
    [
        ("max_bulk", "f8"),
        ("max_regions", "i8"),
        ("regularity", "i8"),
        ("penalty", "f8"),
        ("spread", "f8"),  # the whole map's dispersion
        ("stamp", "i8"),
    ],
    align=True,
)

OUTLINE = np.dtype([("area", "f8"), ("x", "f8"), ("y", "f8")], align=True)


class Walker(NamedTuple):
    """The arrays of one thread's search. Zones have room for one region past the limit."""

    sites: Records  # (M,) SITE
    neighbours: NDArray[np.uint32]
    zone: Records  # (1,) ZONE
    members: NDArray[np.uint32]
    rules: Records  # (1,) RULES
    law: Law
    rng: Generator
    path: NDArray[np.uint32]  # (3, M) scratch for moves
    trail: NDArray[np.int64]  # (room, 5) scratch for traversals of the zone
    parts: NDArray[np.float64]  # (room,) scratch for cohesion
    outlines: Records  # (M,) OUTLINE
    support: NDArray[np.float32]  # (M, 64): see `Hulls.support`


@inline
def stamp(walker: Walker) -> int:
    """A mark that no region has yet. The number after it is free too."""
    walker.rules[0].stamp += 2
    return walker.rules[0].stamp


@inline
def contacts(walker: Walker, region: Region) -> tuple[int, float]:
    """How many links join a region to the zone, and their weight."""
    site = walker.sites[region]
    links, baseline = 0, 0.0
    for at in range(site.first, site.last):
        other = walker.sites[walker.neighbours[at]]
        inside = other.place >= 0
        links += inside
        baseline += inside * other.baseline
    return links, 0.5 * (baseline + links * site.baseline)


@inline
def _count(walker: Walker, region: Region, sign: int) -> None:
    zone, site = walker.zone[0], walker.sites[region]
    links, weight = contacts(walker, region)
    zone.size += sign
    zone.links += sign * links
    zone.weight += sign * weight
    zone.cases += sign * site.cases
    zone.baseline += sign * site.baseline
    zone.bulk += sign * site.bulk
    zone.tag ^= site.tag


@inline
def add(walker: Walker, region: Region) -> None:
    walker.sites[region].place = walker.zone[0].size
    walker.members[walker.zone[0].size] = region
    _count(walker, region, 1)


@inline
def remove(walker: Walker, region: Region) -> None:
    """The last member takes the place of the one that leaves."""
    place, last = walker.sites[region].place, walker.members[walker.zone[0].size - 1]
    walker.members[place] = last
    walker.sites[last].place = place
    walker.sites[region].place = -1
    _count(walker, region, -1)


@inline
def clear(walker: Walker) -> None:
    zone = walker.zone[0]
    for place in range(zone.size):
        walker.sites[walker.members[place]].place = -1
    zone.size = zone.links = zone.tag = 0
    zone.cases = zone.baseline = zone.bulk = zone.weight = 0.0


@inline
def recall(walker: Walker, zones: Records, members: NDArray[np.uint32], slot: int) -> None:
    """Become a stored zone."""
    clear(walker)
    walker.zone[0] = zones[slot]
    for place in range(zones[slot].size):
        walker.members[place] = members[slot, place]
        walker.sites[members[slot, place]].place = place


@inline
def keep(walker: Walker, zones: Records, members: NDArray[np.uint32], slot: int) -> None:
    """Store the zone."""
    zones[slot] = walker.zone[0]
    for place in range(walker.zone[0].size):
        members[slot, place] = walker.members[place]


@inline
def fits(walker: Walker) -> bool:
    zone, rules = walker.zone[0], walker.rules[0]
    return 0 < zone.size <= rules.max_regions and zone.bulk <= rules.max_bulk


@helper
def flood(walker: Walker, start: Region) -> int:
    """List in trail[:, 0] the members that one member reaches inside the zone, and return how many."""
    sites, queue, seen = walker.sites, walker.trail, stamp(walker)
    queue[0, 0], sites[start].mark = start, seen
    head, count = 0, 1
    while head < count < walker.zone[0].size:
        site = sites[np.uint32(queue[head, 0])]
        head += 1
        for at in range(site.first, site.last):
            other = sites[walker.neighbours[at]]
            fresh = (other.place >= 0) & (other.mark != seen)
            other.mark, queue[count, 0] = seen, walker.neighbours[at]
            count += fresh
    return count


@inline
def connected(walker: Walker) -> bool:
    zone = walker.zone[0]
    return zone.links >= zone.size - 1 and flood(walker, walker.members[0]) == zone.size


@helper
def border(walker: Walker) -> int:
    """List in path[0] the free regions next to the zone, and return how many."""
    seen, count = stamp(walker), 0
    for place in range(walker.zone[0].size):
        site = walker.sites[walker.members[place]]
        for at in range(site.first, site.last):
            other = walker.sites[walker.neighbours[at]]
            fresh = (other.place < 0) & (other.mark != seen) & (not other.taken)
            other.mark, walker.path[0, count] = seen, walker.neighbours[at]
            count += fresh
    return count


@helper
def mutate(walker: Walker) -> None:
    """Add a neighbour, or remove a region that is no cut vertex, with equal chances."""
    size = walker.zone[0].size
    if size == 1 or (size < walker.rules[0].max_regions and uniform(walker.rng) < 0.5):
        count = border(walker)
        if count:
            region = walker.path[0, below(walker.rng, count)]
            add(walker, region)
            if not fits(walker):
                remove(walker, region)
        return
    while True:  # every connected zone has a region that it can lose
        region = walker.members[below(walker.rng, size)]
        remove(walker, region)
        if connected(walker):
            return
        add(walker, region)


@inline
def _grow_out(walker: Walker, row: int, count: int, own: int, shared: int) -> None:
    """Reorder path[row, :count], the regions marked `own`, by random growth out of those marked `shared`."""
    sites, path, waiting = walker.sites, walker.path, 0
    for index in range(count):
        site, touches = sites[path[row, index]], False
        for at in range(site.first, site.last):
            touches |= sites[walker.neighbours[at]].mark == shared
        path[2, waiting] = path[row, index]
        waiting += touches
        site.mark -= touches
    for index in range(count):
        pick = below(walker.rng, waiting)
        waiting -= 1
        path[row, index], path[2, pick] = path[2, pick], path[2, waiting]
        site = sites[path[row, index]]
        for at in range(site.first, site.last):
            other = sites[walker.neighbours[at]]
            fresh = other.mark == own
            path[2, waiting] = walker.neighbours[at]
            waiting += fresh
            other.mark -= fresh


@helper
def plan_path(walker: Walker, members: NDArray[np.uint32], slot: int, size: int) -> tuple[int, int]:
    """Plan the crossover path to a stored zone that overlaps this one: (regions to drop, regions to add)."""
    sites, path = walker.sites, walker.path
    shared, ours, theirs = stamp(walker), stamp(walker) + 1, stamp(walker) + 1
    drops = adds = 0
    for place in range(size):
        region = members[slot, place]
        outside = sites[region].place < 0
        sites[region].mark = theirs if outside else shared
        path[1, adds] = region
        adds += outside
    for place in range(walker.zone[0].size):
        region = walker.members[place]
        alone = sites[region].mark != shared
        sites[region].mark = ours if alone else shared
        path[0, drops] = region
        drops += alone
    _grow_out(walker, 0, drops, ours, shared)
    _grow_out(walker, 1, adds, theirs, shared)
    return drops, adds


@inline
def step_along(walker: Walker, drops: int, adds: int, step: int, forward: bool) -> None:
    """Take, or take back, a step of the path: drop the last of our own, add the next of theirs, in turn."""
    turns = min(drops, adds)
    if step < 2 * turns:
        dropping, index = step % 2 == 0, step // 2
    else:
        dropping, index = drops > adds, step - turns
    region = walker.path[0, drops - 1 - index] if dropping else walker.path[1, index]
    if dropping == forward:
        remove(walker, region)
    else:
        add(walker, region)
