"""Each centre's regions in order of distance, as far as a window may reach.

A sweep is one centre seen through one lens (a circle, or an ellipse at one angle); its windows are the
beginnings of its list. Sweep number = lens * M + centre.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import helper, inline, kernel

Ints = NDArray[np.int32]

_LEAF = 16
_DIGIT_BITS = 11


class Space(NamedTuple):
    points: Floats  # (M, 3)
    balls: Floats  # (nodes, 4): centre and radius of runs of regions; node i splits into 2i and 2i + 1
    lenses: Floats  # (L, 3): cosine and sine of the long axis, and 1 / the axis ratio
    bulk: Floats
    max_bulk: float
    max_regions: int
    max_radius: float  # of an ellipse, along its long axis
    slack: float  # distances this close are equal
    lean: float = 0.0  # each centre is moved west by this, and south by far less, which splits the ties of a grid


class Sweeps(NamedTuple):
    """Consecutive sweeps. A region is stored as ~region where the next one is at the same distance."""

    first: int
    ends: NDArray[np.int64]  # sweep i is order[ends[i]:ends[i + 1]]
    order: Ints


class _Scratch(NamedTuple):
    distance: Floats  # by candidate
    region: Ints  # by candidate
    sorted: NDArray[np.int64]  # (2, M): candidates under their quantised distance
    buckets: Ints


def space_of(
    points: Floats, lenses: Floats, bulk: Floats, max_bulk: float, max_regions: int, max_radius: float = np.inf
) -> Space:
    """`points` are (M, 2) or (M, 3), in an order where near in the list is near on the map."""
    slack = 1e-10 * float(np.ptp(points, axis=0).max()) + 1e-14 * float(np.abs(points).max())
    centred = np.zeros((len(points), 3))
    centred[:, : points.shape[1]] = points - points[0]
    leaves = 1 << (-(-len(points) // _LEAF) - 1).bit_length()
    padded = centred[np.minimum(np.arange(leaves * _LEAF), len(points) - 1)]
    balls = np.zeros((2 * leaves, 4))
    for depth in range(leaves.bit_length()):
        runs = padded.reshape(1 << depth, -1, 3)
        middle = (runs.min(axis=1) + runs.max(axis=1)) / 2
        radius = np.sqrt(((runs - middle[:, None]) ** 2).sum(axis=2).max(axis=1))
        balls[1 << depth : 2 << depth] = np.column_stack([middle, radius])
    return Space(centred, balls, lenses, bulk, float(max_bulk), int(max_regions), float(max_radius), slack)


def ellipses(shapes: Iterable[tuple[float, int]]) -> Floats:
    """(ratios, angles) of the ellipses that these (axis ratio, number of angles) stand for."""
    return np.array([(ratio, turn * np.pi / turns) for ratio, turns in shapes for turn in range(turns)], np.float64).T


def lenses_of(ratios: Floats, angles: Floats) -> Floats:
    """numpy's own cosine has another last bit with AVX-512, which would reorder a grid's ties."""
    return np.array([(math.cos(angle), math.sin(angle), 1 / ratio) for ratio, angle in zip(ratios, angles)])


CIRCLE = lenses_of(np.ones(1), np.zeros(1))


def sweeps_of(space: Space, span: range, split_ties: bool = False) -> Sweeps:
    """List these sweeps. With `split_ties`, a list may end among regions at the same distance."""
    count = len(space.points)
    scratch = _Scratch(
        np.empty(count), np.empty(count, np.int32), np.empty((2, count), np.int64), np.empty(2 << _DIGIT_BITS, np.int32)
    )
    ends = np.zeros(len(span) + 1, np.int64)
    order = np.empty(len(span) * typical_length(space) + space.max_regions, np.int32)
    done = 0
    while True:
        done = list_sweeps(space, Sweeps(span.start, ends, order), done, span.step, split_ties, scratch)
        if done == len(span):
            return Sweeps(span.start, ends, order[: ends[-1]].copy())
        order = np.concatenate([order, np.empty_like(order)])


def typical_length(space: Space) -> int:
    return min(space.max_regions, int(1.2 * len(space.points) * space.max_bulk / space.bulk.sum()) + 1)


@inline
def distance(table: Floats, row: int, space: Space, centre: int, lens: int) -> float:
    """From a centre to the point in a table's row. A lens only ever shortens distances."""
    x = table[row, 0] - space.points[centre, 0] + space.lean
    y = table[row, 1] - space.points[centre, 1] + space.lean * 1e-3
    z = table[row, 2] - space.points[centre, 2]
    cosine, sine = space.lenses[lens, 0], space.lenses[lens, 1]
    along, across = (x * cosine + y * sine) * space.lenses[lens, 2], y * cosine - x * sine
    return math.sqrt(along * along + across * across + z * z)


@helper
def gather(space: Space, centre: int, lens: int, radius: float, regions: Ints, distances: Floats) -> int:
    """List the regions within a radius, with their distances, and return how many there are."""
    leaves, found, node = len(space.balls) // 2, 0, 1
    while node:
        if distance(space.balls, node, space, centre, lens) - space.balls[node, 3] <= radius + space.slack:
            if node < leaves:
                node *= 2
                continue
            first = (node - leaves) * _LEAF
            for region in range(first, min(first + _LEAF, len(space.points))):
                regions[found], distances[found] = region, distance(space.points, region, space, centre, lens)
                found += distances[found] <= radius
        while node & 1:
            node >>= 1
        node += node > 0
    return found


@helper
def _sort(scratch: _Scratch, count: int) -> None:
    """List the candidates by distance in sorted[0]: two radix passes on its leading bits, then insertion."""
    distances, keys, spare, buckets = scratch.distance, scratch.sorted[0], scratch.sorted[1], scratch.buckets
    bits, furthest = 3, 1e-290
    while bits < _DIGIT_BITS and 4 << bits < count:
        bits += 1
    size = 1 << bits
    for index in range(count):
        furthest = max(furthest, distances[index])
    for bucket in range(2 * size):
        buckets[bucket] = 0
    scale = (size * size - 1) / furthest
    for index in range(count):
        key = int(distances[index] * scale)
        keys[index] = key << 32 | index
        buckets[key & (size - 1)] += 1
        buckets[size + (key >> bits)] += 1
    low = high = 0
    for bucket in range(size):
        buckets[bucket], low = low, low + buckets[bucket]
        buckets[size + bucket], high = high, high + buckets[size + bucket]
    for index in range(count):
        bucket = (keys[index] >> 32) & (size - 1)
        spare[buckets[bucket]] = keys[index]
        buckets[bucket] += 1
    for index in range(count):
        bucket = size + (spare[index] >> (32 + bits))
        keys[buckets[bucket]] = spare[index] & 0xFFFFFFFF
        buckets[bucket] += 1
    for index in range(1, count):
        moving, place = keys[index], index
        while place and distances[keys[place - 1]] > distances[moving]:
            keys[place] = keys[place - 1]
            place -= 1
        keys[place] = moving


@kernel
def list_sweeps(space: Space, sweeps: Sweeps, done: int, step: int, split_ties: bool, scratch: Any) -> int:
    """Fill in sweeps until all are done or there is no more room, and return how many are done."""
    regions, distances, order = len(space.points), scratch.distance, scratch.sorted[0]
    overflow = np.inf  # a radius at which the last sweep passed a limit
    equal = 0.0 if space.lean else space.slack
    while done + 1 < len(sweeps.ends) and sweeps.ends[done] + space.max_regions <= len(sweeps.order):
        lens, centre = divmod(sweeps.first + done * step, regions)
        # This ball holds the last centre's, so it passes a limit too.
        radius = overflow + distance(space.points, centre - step, space, centre, lens) if centre >= step else np.inf
        radius = min(radius, space.max_radius * space.lenses[lens, 2])
        count = gather(space, centre, lens, radius + 4 * space.slack, scratch.region, distances)
        _sort(scratch, count)
        start = end = sweeps.ends[done]
        bulk, overflow = 0.0, np.inf
        for place in range(count):
            region = scratch.region[order[place]]
            bulk += space.bulk[region]
            if bulk > space.max_bulk or place == space.max_regions:
                overflow = distances[order[place]]
                break
            tied = place + 1 < count and distances[order[place + 1]] - distances[order[place]] <= equal
            if tied and not split_ties:
                sweeps.order[start + place] = ~region
            else:
                sweeps.order[start + place] = region
                end = start + place + 1
        done += 1
        sweeps.ends[done] = end
    return done
