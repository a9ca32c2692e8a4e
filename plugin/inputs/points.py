"""Counting points into polygons."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator, Sequence
from contextlib import closing

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsWkbTypes

from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.tables.grid import Codes, Grid, Row
from ...core.text import listing, tr
from ..engine.jobs import run_job
from .features import Snapshot
from .tables import cells_of, rows_grid


def read_points(points: Snapshot, names: Sequence[str], onto: Snapshot, monitor: Monitor) -> tuple[Grid, np.ndarray]:
    """The points' fields as a table whose lines are their ids, and their places in the other layer's CRS."""
    if QgsWkbTypes.geometryType(points.wkb_type) not in (
        QgsWkbTypes.GeometryType.PointGeometry,
        QgsWkbTypes.GeometryType.UnknownGeometry,
    ):
        raise InputError(
            tr('"{layer}" is not a layer of points. Choose one that is, or join it as a table.').format(
                layer=points.name
            )
        )
    if points.crs.isValid() != onto.crs.isValid():
        monitor.warn(
            tr("Only one of the two layers has a CRS, so the points are taken to be in the regions' coordinates.")
        )
    for name in names:
        points.place(name)
    transform = QgsCoordinateTransform(points.crs, onto.crs, points.transform_context)
    move = transform.transform if transform.isValid() and not transform.isShortCircuited() else None
    places, several = array("d"), list[int]()

    def rows() -> Iterator[Row]:
        for feature in features:
            geometry, x, y = feature.geometry(), math.nan, math.nan
            try:
                if geometry.isMultipart():
                    (point, *others) = geometry.asMultiPoint()
                    several.extend([feature.id()] * bool(others))
                else:
                    point = geometry.asPoint()
                point = move(point) if move else point
                x, y = point.x(), point.y()
            except (ValueError, TypeError, QgsCsException):
                pass
            places.extend((x, y))
            yield len(places) // 2, [*cells_of(feature), 1]  # so that no row is blank

    with closing(points.stream(monitor)) as features:  # type: ignore[type-var]
        grid = rows_grid([*points.fields.names(), "zs_point"], rows(), names, monitor)
    if several:
        text = tr(
            "These features have several points, which may be one case or several: {names}. Split them with "
            "'Multipart to singleparts', or take their centroids."
        )
        raise InputError(text.format(names=listing(several)))
    return grid, np.frombuffer(places).reshape(-1, 2)[grid.lines - 1]


def features_under(places: np.ndarray, layer: Snapshot, monitor: Monitor) -> Codes:
    """The position of the feature that each place lies in, or -1."""
    job = {"job": "locate", "shapes": layer.shapes(monitor), "points": places.astype("<f8").tobytes()}
    return np.frombuffer(run_job(job, monitor)["features"], "<i8").astype(np.int64)
