"""Neighbours that do not touch, because each was drawn or generalised by itself."""

from __future__ import annotations

import numpy as np
import shapely

from ..monitor import Monitor
from ..options import Contiguity
from .adjacency import borders_of
from .graph import Pairs, distinct
from .sphere import Shapes

_NARROW = 0.04  # of the smaller polygon's width
_ALONG = 6  # times that gap is the least length of a sliver; two corners face each other for less
_USUAL = 0.02  # of the links; fewer slivers are rivers and straits
_CORNER = 3  # times the widest sliver may lie between two corners


def over_slivers(shapes: Shapes, links: Pairs, contiguity: Contiguity, tolerance: float, monitor: Monitor) -> Pairs:
    """The pairs, beyond the `links`, that only a long, narrow and empty gap parts. With queens, their corners too."""
    none, reach = links[:0], _NARROW * np.sqrt(shapely.area(shapes))
    pieces, owner = borders_of(shapes)
    boxes = shapely.box(*(shapely.bounds(pieces) + reach[owner, None] * np.array([-1, -1, 1, 1])).T)
    near = shapely.STRtree(pieces).query(boxes).T
    near = near[owner[near[:, 0]] < owner[near[:, 1]]]
    near = near[~np.isin(owner[near] @ [len(shapes), 1], links @ [len(shapes), 1])]
    monitor.check()
    gaps, limits = shapely.distance(*pieces[near].T), reach[owner[near]].min(axis=1)
    near, gaps, limits = (each[gaps <= limits] for each in (near, gaps, limits))
    pairs, pair = np.unique(owner[near], axis=0, return_inverse=True)
    pair, least = pair.ravel(), max(_USUAL * len(links), 1)
    if len(pairs) < least:
        return none

    order = np.argsort(gaps, kind="stable")
    closest = order[np.unique(pair[order], return_index=True)[1]]
    widths, middles = gaps[closest], shapely.centroid(shapely.shortest_line(*pieces[near[closest]].T))
    tree, every = shapely.STRtree(shapes), np.arange(len(pairs))
    # A thin region may lie between the two. Between corners, the way may only graze a third.
    is_open, is_clear = (~np.isin(every, tree.query(middles, how)[0]) for how in ("within", "intersects"))
    is_open &= widths > tolerance
    if is_open.sum() < least:
        return none
    along, groups = np.zeros(len(pairs)), np.split(near[np.argsort(pair)], np.cumsum(np.bincount(pair))[:-1])
    for at in np.flatnonzero(is_open):
        monitor.check()
        own, other = (shapely.multilinestrings(pieces[np.unique(side)]) for side in groups[at].T)
        along[at] = shapely.length(shapely.intersection(own, shapely.buffer(other, limits[closest[at]], quad_segs=2)))
    is_long = along >= _ALONG * limits[closest]
    slivers = is_long & is_clear
    if slivers.sum() < least:
        return none
    corners = is_open & ~is_long & (widths <= _CORNER * widths[slivers].max()) & (contiguity == Contiguity.QUEEN)
    return distinct(pairs[slivers | corners])
