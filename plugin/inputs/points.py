"""Counting points into polygons."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator
from contextlib import closing

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsWkbTypes

from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.tables.grid import Codes, Grid, Row
from ...core.tables.guess import guess_fields
from ...core.tables.reading import Reading
from ...core.text import listing, tr
from ..compat import plain
from ..engine.jobs import run_job
from .features import Snapshot
from .tables import cells_of, rows_grid

_MANY = 200_000  # points


def read_points(points: Snapshot, reading: Reading, onto: Snapshot, monitor: Monitor) -> tuple[Grid, np.ndarray]:
    """The points' fields as a table whose lines are their ids, and their places in the other layer's CRS.

    Where each point is one case, the fields that are not named change no count, so those of many points are not read.
    """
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
    counts = guess_fields(points.fields.names())["CASES"]  # for the warning that it was not used
    named = sorted(set(map(points.place, filter(None, [*reading.names, counts]))))
    only = named if points.count > _MANY and not (reading.cases or reading.keep) else None
    titles = points.fields.names() if only is None else [points.fields[at].name() for at in only]
    transform = QgsCoordinateTransform(points.crs, onto.crs, points.transform_context)
    move = transform.transform if transform.isValid() and not transform.isShortCircuited() else None
    places, several = array("d"), list[int]()

    def rows() -> Iterator[Row]:
        for line, feature in enumerate(features, 1):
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
            places.append(x)
            places.append(y)
            cells = cells_of(feature) if only is None else [plain(feature.attribute(at)) for at in only]
            cells.append(1)  # so that no row is blank
            yield line, cells

    with closing(points.stream(monitor, only=only)) as features:  # type: ignore[type-var]
        grid = rows_grid([*titles, "zs_point"], rows(), reading.names, monitor)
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
