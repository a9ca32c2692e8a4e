"""Longitudes and latitudes: the 180th meridian, great circles and an equal-area plane."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ..compute.arrays import Floats, NDArray

Shapes = NDArray[Any]

EARTH_RADIUS = 6_371_008.8


def looks_geographic(shapes: Shapes) -> bool:
    west, south, east, north = shapely.total_bounds(shapes)
    return bool(west >= -361 and east <= 361 and south >= -90.001 and north <= 90.001)


def unwrap(shapes: Shapes) -> Shapes:
    """Move longitudes by whole turns, so that a map across the 180th meridian is in one piece.

    A map that goes right round the globe stays where it is, but for the shapes that the meridian cuts.
    """
    bounds = shapely.bounds(shapes)
    if bounds[:, 2].max() - bounds[:, 0].min() <= 180:
        return shapes
    whole = _cut_at_gap(shapes)
    if whole is not None:
        return whole
    shapes = shapes.copy()
    for index in np.flatnonzero(bounds[:, 2] - bounds[:, 0] > 180):
        alone = _cut_at_gap(shapes[index : index + 1])
        if alone is not None:
            shapes[index] = alone[0]
    return shapes


def unwrap_plane(shapes: Shapes, world: float) -> Shapes:
    """The same for a projection whose world is this wide."""
    scaled = shapely.transform(shapes, lambda xy: xy * (360 / world))
    moved = unwrap(scaled)
    if (shapely.bounds(moved) == shapely.bounds(scaled)).all():
        return shapes
    return shapely.transform(moved, lambda xy: xy * (world / 360))


def wrap(shape: shapely.Geometry, seam: float, world: float = 360.0) -> shapely.Geometry:
    """Undo `unwrap`: what lies east of the seam goes back by a turn."""
    far = 4 * world
    west, east = shapely.intersection(shape, [shapely.box(-far, -far, seam, far), shapely.box(seam, -far, far, far)])
    return shapely.geometrycollections([west, shapely.transform(east, lambda xy: xy - [world, 0.0])])


def _cut_at_gap(shapes: Shapes) -> Shapes | None:
    """Cut the globe at the widest band of longitudes that no edge enters, if there is one."""
    parts = shapely.get_parts(shapes)
    points, part = shapely.get_coordinates(parts, return_index=True)
    here = points[:, 0]
    onward = np.append(np.where(part[1:] == part[:-1], here[1:], here[:-1]), here[-1])
    length = np.abs(onward - here)
    jumps = (length > 180) & (length < 360)
    starts = np.where(jumps, np.maximum(here, onward), np.minimum(here, onward))
    ends = starts + np.where(jumps, 360 - length, length)
    order = np.argsort(starts)
    starts = starts[order]
    covered = np.maximum(np.maximum.accumulate(ends[order]), ends.max() - 360)
    gaps = np.append(starts[1:], starts[0] + 360) - covered
    widest = len(gaps) - 1 if gaps[-1] >= gaps.max() - 1e-9 else int(gaps.argmax())
    if gaps[widest] <= 1e-6:
        return None
    cut = covered[widest] + gaps[widest] / 2
    if widest == len(gaps) - 1:
        return shapes
    return shapely.transform(shapes, lambda xy: xy + np.outer(xy[:, 0] < cut, [360.0, 0.0]))


def on_sphere(degrees: Floats) -> Floats:
    """(M, 3) points in space, whose straight distances rank as their great-circle distances do."""
    lon, lat = np.radians(degrees).T
    return EARTH_RADIUS * np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def chord(metres: float) -> float:
    """The straight distance between two points that are this far apart on the ground."""
    return 2 * EARTH_RADIUS * float(np.sin(min(metres / (2 * EARTH_RADIUS), np.pi / 2)))


@dataclass(frozen=True)
class EqualArea:
    """Lambert's azimuthal equal-area projection of the sphere, in metres."""

    axes: Floats  # rows: east, north and up at the centre
    longitude: float

    @classmethod
    def centred_on(cls, shapes: Shapes) -> EqualArea:
        west, south, east, north = shapely.total_bounds(shapes)
        longitude = (west + east) / 2
        up = on_sphere(np.array([[longitude, (south + north) / 2]]))[0] / EARTH_RADIUS
        eastward = on_sphere(np.array([[longitude + 90, 0.0]]))[0] / EARTH_RADIUS
        return cls(np.array([eastward, np.cross(up, eastward), up]), longitude)

    def forward(self, degrees: Floats) -> Floats:
        local = on_sphere(degrees) @ self.axes.T
        return local[:, :2] * np.sqrt(2 / np.maximum(1 + local[:, 2:] / EARTH_RADIUS, 1e-12))

    def inverse(self, metres: Floats) -> Floats:
        unit = metres / EARTH_RADIUS
        squared = np.minimum((unit**2).sum(axis=1, keepdims=True), 4.0)
        x, y, z = (np.hstack([unit * np.sqrt(1 - squared / 4), 1 - squared / 2]) @ self.axes).T
        turn = (np.degrees(np.arctan2(y, x)) - self.longitude + 180) % 360 - 180
        return np.column_stack([self.longitude + turn, np.degrees(np.arctan2(z, np.hypot(x, y)))])
