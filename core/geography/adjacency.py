"""Which polygons are neighbours.

Borders are cut into short pieces before they are compared, so that no test costs more than a fixed
amount, however detailed a coastline is.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import shapely

from ..compute.arrays import NDArray
from ..monitor import Monitor
from ..options import Contiguity
from .graph import Pairs, components, distinct
from .sphere import Shapes

_PIECE_SEGMENTS = 24
_BATCH = 5_000


class Borders(NamedTuple):
    pieces: Shapes
    owner: NDArray[np.intp]


def borders_of(shapes: Shapes) -> Borders:
    parts, part_owner = shapely.get_parts(shapes, return_index=True)
    rings, ring_part = shapely.get_rings(parts, return_index=True)
    vertices = shapely.get_num_coordinates(rings).astype(np.int64)
    piece_ring, step = _runs((vertices - 2) // _PIECE_SEGMENTS + 1)
    lengths = np.minimum(vertices[piece_ring] - step * _PIECE_SEGMENTS, _PIECE_SEGMENTS + 1)
    firsts = (np.cumsum(vertices) - vertices)[piece_ring] + step * _PIECE_SEGMENTS
    piece, offset = _runs(lengths)
    pieces = shapely.linestrings(shapely.get_coordinates(rings)[firsts[piece] + offset], indices=piece)
    return Borders(pieces, part_owner[ring_part[piece_ring]])


def _runs(lengths: NDArray[np.int64]) -> tuple[NDArray[np.intp], NDArray[np.int64]]:
    """For runs of these lengths laid end to end: each item's run, and its place in that run."""
    run = np.repeat(np.arange(len(lengths)), lengths)
    return run, np.arange(len(run)) - (np.cumsum(lengths) - lengths)[run]


def neighbours(shapes: Shapes, contiguity: Contiguity, tolerance: float, world: float, monitor: Monitor) -> Pairs:
    """The (E, 2) pairs of neighbours. With a `world`, the map's east edge meets its west edge."""
    bounds = shapely.bounds(shapes)
    seam = np.flatnonzero(bounds[:, 2] >= bounds[:, 0].min() + world - tolerance) if world else np.empty(0, int)
    original = np.concatenate([np.arange(len(shapes)), seam])
    shapes = np.concatenate([shapes, shapely.transform(shapes[seam], lambda xy: xy - [world, 0.0])])

    pieces, owner = borders_of(shapes)
    near = _near_pieces(Borders(pieces, owner), tolerance, monitor)
    pairs = owner[near]
    if contiguity == Contiguity.ROOK:
        sharing = _batched(lambda a, b: _shared_length(a, b, tolerance) > tolerance, pieces, near, monitor)
        sides = distinct(pairs[sharing])
        corners = distinct(pairs, without=sides)
        overlapping = _batched(lambda a, b: _overlap(a, b, tolerance), shapes, corners, monitor)
        pairs = np.concatenate([sides, corners[overlapping]])
    pairs = distinct(pairs)
    return distinct(original[np.concatenate([pairs, _nested(shapes, pairs)])])


def _near_pieces(borders: Borders, tolerance: float, monitor: Monitor) -> Pairs:
    pieces, owner = borders
    reach = shapely.box(*(shapely.bounds(pieces) + tolerance * np.array([-1, -1, 1, 1])).T)
    candidates = shapely.STRtree(pieces).query(reach).T
    candidates = candidates[owner[candidates[:, 0]] < owner[candidates[:, 1]]]
    if tolerance == 0:
        return candidates[_batched(shapely.intersects, pieces, candidates, monitor)]
    return candidates[_batched(lambda a, b: shapely.dwithin(a, b, tolerance), pieces, candidates, monitor)]


def _batched(test: Callable[[Shapes, Shapes], Any], shapes: Shapes, pairs: Pairs, monitor: Monitor) -> NDArray[Any]:
    passed = np.zeros(len(pairs), bool)
    for start in range(0, len(pairs), _BATCH):
        monitor.check()
        first, second = pairs[start : start + _BATCH].T
        passed[start : start + _BATCH] = test(shapes[first], shapes[second])
    return passed


def _shared_length(first: Shapes, second: Shapes, tolerance: float) -> Any:
    """The length that two lines have in common, once gaps within the tolerance are closed."""
    if tolerance > 0:
        first = shapely.snap(first, second, tolerance)
        second = shapely.snap(second, first, tolerance)
    return shapely.length(shapely.intersection(first, second))


def _overlap(first: Shapes, second: Shapes, tolerance: float) -> NDArray[np.bool_]:
    """Whether two polygons overlap along a stretch, as sloppily drawn neighbours do."""
    a, b = shapely.bounds(first), shapely.bounds(second)
    common = np.minimum(a[:, 2:], b[:, 2:]) - np.maximum(a[:, :2], b[:, :2])
    found = (common.min(axis=1) > 0) & (common.max(axis=1) > 2 * tolerance)
    parts = shapely.intersection(first[found], second[found])
    found[found] = [
        bool(((shapely.area(each) > 0) & (shapely.length(each) > 8 * tolerance)).any())
        for each in map(shapely.get_parts, parts)
    ]
    return found


def _nested(shapes: Shapes, known: Pairs) -> Pairs:
    """Pairs where one polygon lies on top of another that has no hole for it."""
    parts, owner = shapely.get_parts(shapes, return_index=True)
    inner, outer = shapely.STRtree(parts).query(parts)
    bounds = shapely.bounds(parts)
    fits = ((bounds[inner, :2] > bounds[outer, :2]) & (bounds[inner, 2:] < bounds[outer, 2:])).all(axis=1)
    inner, outer = inner[fits], outer[fits]
    shapely.prepare(parts[np.unique(outer)])
    inside = shapely.contains_properly(parts[outer], shapely.get_point(shapely.get_exterior_ring(parts[inner]), 0))
    return distinct(np.column_stack([owner[inner], owner[outer]])[inside], without=known)


def bridges(shapes: Callable[[], Shapes], count: int, links: Pairs, monitor: Monitor) -> Pairs:
    """Links that join each detached part to its nearest region, until the map is in one piece."""
    added = np.empty((0, 2), np.int64)
    part = components(count, links)
    if part.max() == 0:
        return added
    pieces, owner = borders_of(shapes())
    while part.max() > 0:
        label = part[owner]
        detached = label != np.bincount(part).argmax()
        found = []
        # Any two parts differ in some bit of their labels, so these few splits cover every pair.
        for bit in range(int(part.max()).bit_length()):
            for side in (0, 1):
                monitor.check()
                here = (label >> bit) & 1 == side
                sources, targets = np.flatnonzero(here & detached), np.flatnonzero(~here)
                (source, target), gap = shapely.STRtree(pieces[targets]).query_nearest(
                    pieces[sources], return_distance=True
                )
                found.append((owner[sources[source]], owner[targets[target]], gap))
        start, end, gap = map(np.concatenate, zip(*found))
        order = np.lexsort((np.maximum(start, end), np.minimum(start, end), gap))
        best = order[np.unique(part[start[order]], return_index=True)[1]]
        added = distinct(np.concatenate([added, np.column_stack([start[best], end[best]])]))
        part = components(count, np.concatenate([links, added]))
    return added
