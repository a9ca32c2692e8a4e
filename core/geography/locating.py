"""Which polygon each point lies in."""

from __future__ import annotations

import numpy as np
import shapely

from ..compute.arrays import Floats, NDArray
from ..errors import InputError
from ..monitor import Monitor
from ..text import tr
from .shapes import repair
from .sphere import Shapes

_CHUNK = 50_000


def locate(shapes: Shapes, points: Floats, monitor: Monitor) -> NDArray[np.int64]:
    """-1 is none. A point on a border goes to one side, by the polygons' places and not by their order."""
    drawn = np.flatnonzero(np.isfinite(shapely.bounds(shapes)).all(axis=1))
    if not len(drawn) or (shapely.get_dimensions(shapes[drawn]) < 2).any():
        raise InputError(tr("Points can be counted only into polygons. Choose a polygon layer as the regions."))
    polygons = repair(shapes[drawn])[0]
    # The smaller wins, so that an enclave keeps its points even where the polygon around it has no hole.
    order = np.lexsort([*shapely.bounds(polygons).T, shapely.area(polygons)])
    polygons, drawn = polygons[order], drawn[order]
    shapely.prepare(polygons)
    west, south, east, north = shapely.total_bounds(polygons)
    tree, tolerance = shapely.STRtree(polygons), 1e-9 * float(np.hypot(east - west, north - south))
    found = np.full(len(points), len(polygons))
    for start in range(0, len(points), _CHUNK):
        monitor.check()
        monitor.progress(tr("Counting the points"), start / len(points))
        rows = start + np.flatnonzero(np.isfinite(points[start : start + _CHUNK]).all(axis=1))
        spots = shapely.points(points[rows])
        spot, polygon = tree.query(spots)
        inside = shapely.intersects_xy(polygons[polygon], *points[rows[spot]].T)
        np.minimum.at(found, rows[spot[inside]], polygon[inside])
        near = found[rows[spot]] == len(polygons)  # rounding may have put a point on a border between the two sides
        spot, polygon = spot[near], polygon[near]
        boxes = shapely.box(*(points[rows[spot]] - tolerance).T, *(points[rows[spot]] + tolerance).T)
        inside = shapely.intersects(polygons[polygon], boxes)
        np.minimum.at(found, rows[spot[inside]], polygon[inside])
    return np.append(drawn, -1)[found]
