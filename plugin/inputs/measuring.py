"""Where a layer's features lie, and how large they are."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsCsException, QgsDistanceArea, QgsGeometry, QgsUnitTypes, QgsWkbTypes

from ...core.geography.degrees import may_be_degrees, refuse_degrees
from ...core.settings.maps import POPULATION_UNIT, Unit
from .features import Snapshot


def _bounds(geometry: QgsGeometry) -> tuple[float, float, float, float]:
    box = geometry.boundingBox()
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def _shapes(layer: Snapshot) -> Any:
    return (shape for feature in layer.features if not (shape := feature.geometry()).isEmpty())


def _are(layer: Snapshot, kind: Any) -> bool:
    return any(shape.type() == kind for shape in [next(_shapes(layer), None)] if shape is not None)


def extent_of(layer: Snapshot) -> list[float]:
    """West, south, east and north."""
    return [pick(side) for pick, side in zip((min, min, max, max), zip(*map(_bounds, _shapes(layer))))]


def centres_of(layer: Snapshot) -> list[tuple[float, float]] | None:
    """Of a layer of points."""
    if not _are(layer, QgsWkbTypes.GeometryType.PointGeometry):
        return None
    points = (feature.geometry().vertexAt(0) for feature in layer.features)
    return [(point.x(), point.y()) for point in points]


def areas_of(layer: Snapshot, values: Mapping[str, Any]) -> list[float] | None:
    """Of a layer of polygons, in km². Where they only serve to doubt the population, in rough proportion."""
    if not _are(layer, QgsWkbTypes.GeometryType.PolygonGeometry):
        return None
    shapes, degrees = [feature.geometry() for feature in layer.features], layer.degrees_per_unit or 0
    if (values.get(POPULATION_UNIT.name) or 0) < Unit.PER_KM2:
        return [
            max(each.area(), 0) * abs(math.cos(math.radians(degrees and degrees * each.boundingBox().center().y())))
            for each in shapes
        ]
    if not layer.crs.isValid():
        return None
    require_plane(layer)
    ground = QgsDistanceArea()
    ground.setSourceCrs(layer.crs, layer.transform_context)
    ground.setEllipsoid(layer.crs.ellipsoidAcronym() or "WGS84")
    try:
        return [ground.measureArea(each) / 1e6 for each in shapes] if ground.willUseEllipsoid() else None
    except QgsCsException:
        return None


def require_plane(layer: Snapshot) -> None:
    """Refuse degrees under a projected CRS."""
    if layer.crs.isValid() and not layer.crs.isGeographic() and all(map(may_be_degrees, map(_bounds, _shapes(layer)))):
        kilometre = QgsUnitTypes.fromUnitToUnitFactor(
            QgsUnitTypes.DistanceUnit.DistanceKilometers, layer.crs.mapUnits()
        )
        if extent := extent_of(layer):
            refuse_degrees(extent, kilometre)
