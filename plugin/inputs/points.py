"""Counting points into polygons."""

from __future__ import annotations

import math
from array import array
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsWkbTypes

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.tables import NOWHERE, WIDE, Grid, Places, Reading, Row, guess_fields
from ...core.text import listing, number, tr
from ..compat import plain
from ..engine.jobs import run_job
from .features import Snapshot
from .measuring import extent_of
from .tables import QgisSource, cells_of, rows_grid

_MANY = 200_000  # points
_FAR = 0.25  # of the map's size, beyond its edge
_MOST, _NEARLY_ALL = 0.5, 0.9  # of the places that are far off, or just off, land on the map if they were swapped
_SEVERAL, _SAMPLE = 10, 500  # places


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
        grid, written, spots = _read_points(self.points, names, is_list, self.layer, monitor)
        under = self._locate(spots, monitor)
        self._turn_round(grid, written, spots, under, monitor)
        region = np.where(np.isfinite(spots).all(axis=1), np.append(self.places.of_feature, -1)[under], NOWHERE)
        spot = np.unique(np.nan_to_num(spots) @ [1, 1j], return_inverse=True)[1]
        return replace(grid, region=region, spot=spot, xy=spots)

    def _locate(self, spots: np.ndarray, monitor: Monitor) -> np.ndarray:
        job = {"job": "locate", "shapes": self.layer.shapes(monitor), "points": spots.astype("<f8").tobytes()}
        return np.frombuffer(run_job(job, monitor)["features"], "<i8").copy()

    def _turn_round(
        self, grid: Grid, written: np.ndarray, spots: np.ndarray, under: np.ndarray, monitor: Monitor
    ) -> None:
        """Mend, in place, the points that lie off the map only because their axes are swapped."""
        lost = np.flatnonzero((under < 0) & np.isfinite(written).all(axis=1))
        if not len(lost):
            return
        move, (low, high) = _mover(self.points, self.layer), np.reshape(extent_of(self.layer), (2, 2))

        def turned(rows: np.ndarray) -> np.ndarray:
            return np.array([move(y, x) for x, y in written[rows].tolist()]) if move else written[rows, ::-1]

        def are_within(places: np.ndarray, margin: float) -> np.ndarray:
            return ((places >= low - margin * (high - low)) & (places <= high + margin * (high - low))).all(axis=1)

        far = lost[~are_within(spots[lost], _FAR)]
        for rows, is_far in ((far, True), (lost, False)):
            _, leads, place = np.unique(written[rows] @ [1, 1j], return_index=True, return_inverse=True)
            some = rows[leads[:: len(leads) // _SAMPLE + 1]]
            least = _MOST if is_far else _NEARLY_ALL
            if len(some) < (1 if is_far else _SEVERAL) or are_within(turned(some), 0).mean() < least:
                continue
            places = turned(rows[leads])
            found = self._locate(places, monitor)
            if (found >= 0).mean() < least:
                continue
            landed = found[place] >= 0
            facts = {"cases": number(landed.sum()), "rows": listing(grid.lines[rows[landed]].tolist())}
            if not is_far:  # others may have been swapped and still lie on the map
                message = (
                    "Points that lie off the map, but on it with their axes swapped, as if latitude were written "
                    "first: {cases} (rows {rows}). Correct their coordinates, or filter the layer of {POINTS}."
                )
                raise InputError(Finding("axes_swapped", message, **facts))
            spots[rows[landed]], under[rows[landed]] = places[place[landed]], found[place[landed]]
            message = (
                "Points that lie far off the map, but on it with their axes swapped, as if latitude were written "
                "first: {cases} (rows {rows}). They were turned round, and are counted."
            )
            monitor.warn(Finding("axes_turned", message, **facts))
            return


def _mover(points: Snapshot, onto: Snapshot) -> Callable[[float, float], tuple[float, float]] | None:
    """From the points' coordinates to the other layer's, if they differ."""
    transform = QgsCoordinateTransform(points.crs, onto.crs, points.transform_context)

    def move(x: float, y: float) -> tuple[float, float]:
        try:
            point = transform.transform(x, y)
        except QgsCsException:
            return math.nan, math.nan
        return point.x(), point.y()

    return move if transform.isValid() and not transform.isShortCircuited() else None


def _read_points(
    points: Snapshot, names: Sequence[str], is_list: bool, onto: Snapshot, monitor: Monitor
) -> tuple[Grid, np.ndarray, np.ndarray]:
    """The points' fields as a table whose lines are their ids; and their places, as written and in the other's CRS.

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
    move, places, moved, several = _mover(points, onto), array("d"), array("d"), list[int]()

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
                x, y = point.x(), point.y()
            except (ValueError, TypeError):
                pass
            places.append(x)
            places.append(y)
            if move:
                moved.extend(move(x, y) if x == x else (x, y))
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
    written = np.frombuffer(places).reshape(-1, 2)[grid.lines - 1]
    return grid, written, np.frombuffer(moved).reshape(-1, 2)[grid.lines - 1] if move else written
