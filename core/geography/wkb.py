"""Shapes from well-known binary, and back."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
import shapely

from .sphere import Shapes

_POLYGON, _COLLECTIONS = 3, (6, 7)


def read_shapes(encoded: Sequence[bytes | None], scale: float = 1.0) -> Shapes:
    """Flat, straight-edged shapes, with their coordinates multiplied by `scale`."""
    shapes = shapely.from_wkb(np.array(encoded, dtype=object), on_invalid="ignore")
    for index in np.flatnonzero(shapely.is_missing(shapes)):
        if data := encoded[index]:
            shapes[index] = shapely.MultiPolygon(_closed_polygons(data, 0)[0])
    return shapes if scale == 1 else shapely.transform(shapes, lambda xy: xy * scale)


def write_shape(shape: shapely.Geometry, scale: float = 1.0) -> bytes:
    # An older GEOS refuses shapely's default dimension.
    return shapely.to_wkb(shapely.transform(shape, lambda xy: xy / scale), output_dimension=2)


def _closed_polygons(data: bytes, at: int) -> tuple[list[shapely.Polygon], int]:
    """The polygons that GEOS refuses because a ring is left open or has too few corners; and where they end."""
    order = "<" if data[at] else ">"
    kind, count = struct.unpack_from(f"{order}II", data, at + 1)
    at += 9
    if kind in _COLLECTIONS:
        polygons = []
        for _ in range(count):
            found, at = _closed_polygons(data, at) if at < len(data) else ([], at)
            polygons += found
        return polygons, at
    if kind != _POLYGON:
        return [], len(data)
    rings = []
    for _ in range(count):
        (corners,) = struct.unpack_from(f"{order}I", data, at)
        rings.append(np.frombuffer(data, f"{order}f8", 2 * corners, at + 4).reshape(-1, 2).astype(np.float64))
        at += 4 + 16 * corners
    usable = [len(ring) > 2 and bool(np.isfinite(ring).all()) for ring in rings]
    holes = [ring for ring, kept in zip(rings[1:], usable[1:]) if kept]
    return [shapely.Polygon(rings[0], holes)] if rings and usable[0] else [], at
