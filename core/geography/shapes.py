"""Making users' geometry fit for analysis, and giving points a territory."""

from __future__ import annotations

import numpy as np
import shapely

from ..compute.arrays import Floats, NDArray
from .sphere import Shapes

_HILBERT_BITS = 20


def only_polygons(shape: shapely.Geometry) -> shapely.Geometry:
    """Drop the stray lines and points of a collection."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.MultiPolygon([part for part in parts if isinstance(part, shapely.Polygon) and not part.is_empty])


def repair(shapes: Shapes) -> tuple[Shapes, NDArray[np.intp]]:
    """Return valid polygons, and the positions of those that needed mending."""
    shapes = shapes.copy()
    for index in np.flatnonzero(shapely.get_type_id(shapes) == shapely.GeometryType.GEOMETRYCOLLECTION):
        shapes[index] = only_polygons(shapes[index])
    broken = np.flatnonzero(~shapely.is_valid(shapes))
    for index in broken:
        # Part by part: where two parts overlap, mending the whole would turn the overlap into a hole.
        parts = [only_polygons(part) for part in shapely.make_valid(shapely.get_parts(shapes[index]))]
        shapes[index] = shapely.union_all(parts)
    return shapes, broken


def stacked(shapes: Shapes) -> NDArray[np.intp]:
    """The positions of the shapes that have an identical twin."""
    _, group, sizes = np.unique(shapely.bounds(shapes), axis=0, return_inverse=True, return_counts=True)
    suspects = np.flatnonzero(sizes[group.ravel()] > 1)
    forms = shapely.to_wkb(
        shapely.normalize(shapely.simplify(_as_multi(shapes[suspects]), 0)), hex=True, output_dimension=2
    )
    _, form, copies = np.unique(forms.astype(object), return_inverse=True, return_counts=True)
    return suspects[copies[form] > 1]


def _as_multi(shapes: Shapes) -> Shapes:
    parts, owner = shapely.get_parts(shapes, return_index=True)
    return shapely.geometrycollections(parts, indices=owner) if len(parts) else parts


def voronoi_cells(points: Floats) -> Shapes:
    """Each point's cell, cut off a little outside the points' hull. Points in one place share a cell."""
    sites, site_of = np.unique(points, axis=0, return_inverse=True)
    cloud = shapely.multipoints(sites)
    margin = float(np.hypot(*np.ptp(sites, axis=0))) / np.sqrt(len(sites)) / 4 or 1.0
    outline = shapely.buffer(shapely.convex_hull(cloud), margin, quad_segs=2)
    if len(sites) == 1:
        return np.full(len(points), outline, dtype=object)
    cells = shapely.get_parts(shapely.voronoi_polygons(cloud, extend_to=outline))
    # Sites on a lattice give cells with edges of no length, which GEOS may leave invalid.
    cells = repair(cells)[0]
    cells = cells[shapely.STRtree(cells).query_nearest(shapely.points(sites), all_matches=False)[1]]
    shapely.prepare(outline)
    outer = ~shapely.contains(outline, cells)
    cells[outer] = shapely.intersection(cells[outer], outline)
    return cells[site_of.ravel()]


def hilbert_index(points: Floats) -> NDArray[np.int64]:
    """Each point's place along a curve that fills the map, so that near in order is near in space."""
    span = float(np.ptp(points, axis=0).max()) or 1.0
    x, y = ((points - points.min(axis=0)) / span * (2**_HILBERT_BITS - 1)).round().astype(np.int64).T
    index = np.zeros(len(points), np.int64)
    for bit in reversed(range(_HILBERT_BITS)):
        right, top = (x >> bit) & 1, (y >> bit) & 1
        index = 4 * index + ((3 * right) ^ top)
        mirror = -(right & (1 - top))
        x, y = np.where(top, x, y ^ mirror), np.where(top, y, x ^ mirror)
    return index
