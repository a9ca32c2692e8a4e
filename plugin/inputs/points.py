"""Counting points into polygons."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsWkbTypes

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.tables import NOWHERE, WIDE, Grid, Places, Reading, Row, guess_fields
from ...core.text import listing, tr
from ..compat import plain
from ..engine.jobs import run_job
from .features import Snapshot
from .tables import QgisSource, cells_of, rows_grid

_MANY = 200_000  # points


class PointSource(QgisSource):
    """Points, each in the region of the map that it lies in."""

    knows_regions = are_points = True

    def __init__(self, points: Snapshot, layer: Snapshot, places: Places, reading: Reading) -> None:
        super().__init__(points)
        self.points, self.layer, self.places, self.reading = points, layer, places, reading

    def grid(self, names: Sequence[str], sheet: str, encoding: str, monitor: Monitor, most: int | None = None) -> Grid:
        if self.reading.date == WIDE:
            raise InputError(Finding("no_date_column", "Choose the field that holds the dates ({DATE})."))
        is_list = not (self.reading.cases or self.reading.filter)
        grid, spots = _read_points(self.points, names, is_list, self.layer, monitor)
        job = {"job": "locate", "shapes": self.layer.shapes(monitor), "points": spots.astype("<f8").tobytes()}
        under = np.frombuffer(run_job(job, monitor)["features"], "<i8")
        region = np.where(np.isfinite(spots).all(axis=1), np.append(self.places.of_feature, -1)[under], NOWHERE)
        return replace(grid, region=region, spot=np.unique(np.nan_to_num(spots) @ [1, 1j], return_inverse=True)[1])


def _read_points(
    points: Snapshot, names: Sequence[str], is_list: bool, onto: Snapshot, monitor: Monitor
) -> tuple[Grid, np.ndarray]:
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
        message = "Only one of the two layers has a CRS, so the points are taken to be in the regions' coordinates."
        monitor.warn(Finding("one_crs", message))
    guesses = guess_fields(points.fields.names())  # for the checks that they were not overlooked
    wanted = [*names, guesses["CASES"], guesses["CASE_ID"], guesses["POPULATION"], guesses["EXPECTED"]]
    named = sorted({at for at in map(points.fields.lookupField, wanted) if at >= 0})
    only = named if points.count > _MANY and is_list else None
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
                    if others:
                        several.append(feature.id())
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
        grid = rows_grid(
            [*titles, "zs_point"], rows(), [name for name in names if points.fields.lookupField(name) >= 0], monitor
        )
    if several:
        text = tr(
            "These features have several points, which may be one case or several: {names}. Split them with "
            "'Multipart to singleparts', or take their centroids."
        )
        raise InputError(text.format(names=listing(several)))
    return grid, np.frombuffer(places).reshape(-1, 2)[grid.lines - 1]
