"""Chains of regions that follow the links at random: blobs and trails."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import inline, kernel
from ...compute.rng import Generator, below, uniform
from ...geography.graph import Graph
from .nearest import Ints, Space, Sweeps, distance

_BEND = 0.25  # a trail's heading turns at each step by its own constant, with this standard deviation in radians,
_WOBBLE = 0.35  # and by noise
_AIM = 2.0  # a neighbour's weight is exp(this x the cosine of its bearing from the heading)


class Ways(NamedTuple):
    """Region i's links are those from start[i] to start[i + 1]."""

    start: NDArray[np.int64]
    neighbours: Ints
    bearings: Floats  # (links, 2) unit vectors

    @classmethod
    def of(cls, graph: Graph, plane: Floats) -> Ways:
        start, neighbours = graph.rows
        steps = plane[neighbours] - np.repeat(plane, np.diff(start), axis=0)
        return cls(start, neighbours, steps / np.maximum(np.hypot(*steps.T), 1e-300)[:, None])


def walks_of(space: Space, ways: Ways, starts: NDArray[np.int64], keys: NDArray[np.uint64], trails: bool) -> Sweeps:
    """A trail or a blob from each start, within the limits of `space`. `keys` seed them."""
    chains = Sweeps(0, np.zeros(len(starts) + 1, np.int64), np.empty(len(starts) * space.max_regions, np.int32))
    marks, frontier = np.full(len(space.points), -1, np.int64), np.empty(len(ways.neighbours) + 1, np.int32)
    list_walks(space, ways, starts, keys, trails, chains, marks, frontier)
    return chains._replace(order=chains.order[: chains.ends[-1]])


@inline
def _nearly_normal(rng: Generator) -> float:
    """Nearly a standard normal draw, and much cheaper."""
    return 2.0 * (uniform(rng) + uniform(rng) + uniform(rng) - 1.5)


@inline
def _onward(ways: Ways, region: int, heading: float, marks: NDArray[np.int64], chain: int, rng: Generator) -> int:
    """A free neighbour, most likely one that lies ahead; or -1."""
    east, north, chosen, whole = math.cos(heading), math.sin(heading), -1, 0.0
    for link in range(ways.start[region], ways.start[region + 1]):
        if marks[ways.neighbours[link]] != chain:
            weight = math.exp(_AIM * (ways.bearings[link, 0] * east + ways.bearings[link, 1] * north))
            whole += weight
            chosen = ways.neighbours[link] if uniform(rng) * whole <= weight else chosen
    return chosen


@kernel
def list_walks(
    space: Space,
    ways: Ways,
    starts: NDArray[np.int64],
    keys: NDArray[np.uint64],
    trails: bool,
    chains: Sweeps,
    marks: NDArray[np.int64],
    frontier: Ints,
) -> None:
    """A trail moves on from its last region, and backs up where it cannot. A blob crosses any link of its border."""
    for chain in range(len(starts)):
        rng, first = keys[chain : chain + 1], chains.ends[chain]
        region, end, bulk, links = starts[chain], first, 0.0, 0
        heading, bend = 2.0 * math.pi * uniform(rng), _BEND * _nearly_normal(rng)
        while region >= 0 and end - first < space.max_regions:
            bulk += space.bulk[region]
            if bulk > space.max_bulk or distance(space.points, region, space, starts[chain], 0) > space.max_radius:
                break
            chains.order[end], marks[region] = region, chain
            end += 1
            if trails:
                heading += bend + _WOBBLE * _nearly_normal(rng)
                region, last = -1, end
                while region < 0 and last > first:
                    last -= 1
                    region = _onward(ways, chains.order[last], heading, marks, chain, rng)
            else:
                for link in range(ways.start[region], ways.start[region + 1]):
                    frontier[links] = ways.neighbours[link]
                    links += 1
                while region >= 0 and marks[region] == chain:
                    pick = below(rng, links)
                    region = frontier[pick] if links else -1
                    links = max(links - 1, 0)
                    frontier[pick] = frontier[links]
        chains.ends[chain + 1] = end
