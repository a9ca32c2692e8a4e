"""Disconnection-node cohesion (Cançado et al. 2010).

Finding cut vertices is most of a search's time, so zones that fit in one machine word do it on bit sets.
"""

from __future__ import annotations

import math

import numpy as np

from ...compute.jit import helper, inline
from ...compute.lanes import lowest_bit
from .walker import Walker

_WORD = 63
_REACHED, _LOW, _NEXT, _PARENT, _CUT = range(5)  # the columns of a walker's trail, for any zone
_LINKS, _MEMBER, _OLDER, _TOUCHED = range(4)  # and for bit sets


@inline
def cohesion(walker: Walker) -> float:
    """The product of 1 - exp(-mu) over the cut vertices, and of p_i / (p_i + p_(i+1) + ...) over the parts.

    The parts are what is left without the cut vertices, and p_1 >= p_2 >= ... are their baselines.
    """
    if walker.zone[0].size < 3:
        return 1.0
    value, count = _split_small(walker) if walker.zone[0].size <= _WORD else _split_any(walker)
    rest = 0.0
    for at in range(count):
        rest += walker.parts[at]
        value *= walker.parts[at] / rest if rest > 0.0 else 1.0
    return value


@inline
def _cut_vertex_factor(walker: Walker, place: int) -> float:
    """A cut vertex's factor, 1 - exp(-expected cases)."""
    return -math.expm1(-walker.sites[walker.members[place]].baseline * walker.law.cases / walker.law.baseline)


@inline
def _note_part(walker: Walker, count: int, baseline: float) -> None:
    """Add to the first `count` parts, which are sorted upward."""
    while count and walker.parts[count - 1] > baseline:
        walker.parts[count] = walker.parts[count - 1]
        count -= 1
    walker.parts[count] = baseline


@inline
def _cut_bits(walker: Walker) -> int:
    """Depth first: a member is a cut vertex if a branch below it touches no older member but itself."""
    trail, seen, cuts, depth = walker.trail, 1, 0, 0
    trail[0, _MEMBER] = trail[0, _TOUCHED] = 0
    free = trail[0, _LINKS]
    while free or depth:
        if free:
            child = lowest_bit(free)
            depth += 1
            trail[depth, _MEMBER], trail[depth, _OLDER], trail[depth, _TOUCHED] = child, seen, trail[child, _LINKS]
            seen |= 1 << child
            free = trail[child, _LINKS] & ~seen
        else:
            touched, parent = trail[depth, _TOUCHED], trail[depth - 1, _MEMBER]
            free = trail[parent, _LINKS] & ~seen
            hangs = (touched & trail[depth, _OLDER] == 1 << parent) & ((depth > 1) | (free != 0))
            cuts |= hangs << parent
            depth -= 1
            trail[depth, _TOUCHED] |= touched
    return cuts


@inline
def _split_small(walker: Walker) -> tuple[float, int]:
    """Take the cut vertices out: (the product of their factors, the number of parts that are left)."""
    size, trail = walker.zone[0].size, walker.trail
    for place in range(size):
        site, links = walker.sites[walker.members[place]], 0
        for at in range(site.first, site.last):
            links |= 1 << (walker.sites[walker.neighbours[at]].place & _WORD)  # outsiders land on the top bit
        trail[place, _LINKS] = links & ~(-1 << size)
    cuts, value, count = _cut_bits(walker), 1.0, 0
    left = ~(-1 << size) & ~cuts if cuts else 0
    while cuts:
        value *= _cut_vertex_factor(walker, lowest_bit(cuts))
        cuts &= cuts - 1
    while left:
        edge, baseline = left & -left, 0.0
        while edge:
            place = lowest_bit(edge)
            baseline += walker.sites[walker.members[place]].baseline
            left &= ~(1 << place)
            edge = (edge | trail[place, _LINKS]) & left
        _note_part(walker, count, baseline)
        count += 1
    return value, count


@inline
def _mark_cut_vertices(walker: Walker) -> int:
    """Hopcroft and Tarjan's depth-first search, over members by their place. Returns the cut vertices' number."""
    sites, trail = walker.sites, walker.trail
    for place in range(walker.zone[0].size):
        trail[place, _REACHED] = trail[place, _CUT] = 0
        trail[place, _NEXT] = sites[walker.members[place]].first
    trail[0, _REACHED] = trail[0, _LOW] = clock = 1
    trail[0, _CUT] = -1  # the root is a cut vertex only with two children
    here, cuts = np.uint32(0), 0
    while True:
        at, last, low, child = trail[here, _NEXT], sites[walker.members[here]].last, trail[here, _LOW], -1
        while at < last and child < 0:
            other = sites[walker.neighbours[np.uint32(at)]].place
            at += 1
            reached = trail[np.uint32(other if other >= 0 else here), _REACHED]
            low = min(low, reached) if reached else low
            child = -1 if reached else other
        trail[here, _NEXT], trail[here, _LOW] = at, low
        if child >= 0:
            clock += 1
            trail[child, _REACHED] = trail[child, _LOW] = clock
            trail[child, _PARENT], here = here, np.uint32(child)
        elif here == 0:
            return cuts
        else:
            here = np.uint32(trail[here, _PARENT])
            trail[here, _LOW] = min(trail[here, _LOW], low)
            trail[here, _CUT] += low >= trail[here, _REACHED]
            cuts += (low >= trail[here, _REACHED]) & (trail[here, _CUT] == 1)


@inline
def _part_from(walker: Walker, start: int) -> float:
    """The baseline of the part that holds this member. Its members get marked as cut vertices are."""
    sites, trail = walker.sites, walker.trail
    trail[0, _NEXT], trail[start, _CUT] = start, 1
    head, count, baseline = 0, 1, 0.0
    while head < count:
        site = sites[walker.members[np.uint32(trail[head, _NEXT])]]
        head += 1
        baseline += site.baseline
        for at in range(site.first, site.last):
            other = sites[walker.neighbours[at]].place
            place = np.uint32(other if other >= 0 else start)
            fresh = trail[place, _CUT] <= 0
            trail[place, _CUT], trail[count, _NEXT] = 1, place
            count += fresh
    return baseline


@helper
def _split_any(walker: Walker) -> tuple[float, int]:
    value, count = 1.0, 0
    if _mark_cut_vertices(walker):
        for place in range(walker.zone[0].size):
            value *= _cut_vertex_factor(walker, place) if walker.trail[place, _CUT] > 0 else 1.0
        for place in range(walker.zone[0].size):
            if walker.trail[place, _CUT] <= 0:
                _note_part(walker, count, _part_from(walker, place))
                count += 1
    return value, count
