"""Reading a links table, or links drawn as lines."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
    QgsWkbTypes,
)

from ..core.errors import InputError
from ..core.running import Monitor
from ..core.tables.numbers import tidy
from ..core.text import listing, tr
from .features import Snapshot
from .tables import layer_grid

Link = tuple[Any, Any]


def read_links(layer: Snapshot, ids: list[Any], links: Snapshot, monitor: Monitor) -> list[Link]:
    """A link names its regions in `from` and `to`. A line that names none joins the regions at its ends."""
    lines = QgsWkbTypes.geometryType(links.wkb_type) == QgsWkbTypes.GeometryType.LineGeometry
    if lines and links.fields.lookupField("from") < 0:
        ends: list[Link] = [(None, None)] * len(links.features)
    elif lines:
        ends = list(zip(links.column("from"), links.column("to")))
    else:  # GDAL misses the header of a sheet that holds only text
        grid = layer_grid(links, ["from", "to"], monitor)
        start, end = grid.column("from"), grid.column("to")
        ends = [(cells[start], cells[end]) for _, cells in grid.rows]
    blank = [at for at, link in enumerate(ends) if not all(map(tidy, link))]
    lost = [at + 1 for at in blank if not lines or links.features[at].geometry().isEmpty()]
    if lost:
        text = tr('These links have neither a line nor both "from" and "to": {names}. Fill them in, or delete them.')
        raise InputError(text.format(names=listing(lost)))
    if not lines:
        return ends
    return _checked(ids, ends, *_regions_at_ends(layer, links, monitor), monitor)


def _regions_at_ends(layer: Snapshot, links: Snapshot, monitor: Monitor) -> tuple[Any, Any]:
    """For each line's two ends in turn: the rows of the regions that it touches, and of the nearest."""
    import shapely

    transform, points = QgsCoordinateTransform(links.crs, layer.crs, QgsCoordinateTransformContext()), []
    for line in links.features:
        vertices = list(line.geometry().vertices())
        try:
            ends = [transform.transform(QgsPointXY(vertices[at])) for at in (0, -1)] if vertices else []
        except QgsCsException as error:
            text = tr("The link {name} cannot be placed on the map. Check its layer's CRS.")
            raise InputError(text.format(name=line.id())) from error
        scale = layer.degrees_per_unit or 1.0
        points += [shapely.Point(end.x() * scale, end.y() * scale) for end in ends] or [shapely.Point()] * 2
    touched: list[list[int]] = [[] for _ in points]
    nearest: list[int | None] = [None] * len(points)
    if points:
        (ends, rows), gaps = shapely.STRtree(layer.shapes(monitor)).query_nearest(points, return_distance=True)
        for end, row, gap in zip(ends.tolist(), rows.tolist(), gaps):
            nearest[end] = row
            touched[end] += [row] * int(gap == 0)
    return touched, nearest


def _checked(
    ids: list[Any], named: list[Link], touched: list[list[int]], nearest: list[Any], monitor: Monitor
) -> list[Link]:
    """Hold each line's ids against where it lies. Its place serves where it has none, or another map's."""
    from ..core.geography.regions import link_key

    keys = [link_key(name) for name in ids]
    given = {link_key(name) for link in named for name in link}
    foreign = len(given & set(keys)) < len(given) * 0.75
    pairs, placed, astray = [], [], []
    for at, link in enumerate(named):
        first, last = nearest[2 * at : 2 * at + 2]
        under = [{keys[row] for row in rows} for rows in touched[2 * at : 2 * at + 2]]
        start, end = (link_key(name) for name in link)
        if (not (start and end) and first is not None) or (foreign and all(under)):
            link = ids[first], ids[last]
            placed.append(link)
        elif all(under) and not any(a in under[0] and b in under[1] for a, b in ((start, end), (end, start))):
            astray.append(link)
        pairs.append(link)
    if placed:
        text = tr("Lines with no ids of this map join the regions at their ends: {links}.")
        monitor.note(text.format(links=listing(f"{start} – {end}" for start, end in placed)))
    if astray:
        text = tr(
            'These lines do not end in the regions that "from" and "to" name, and the names were used: {links}. Empty '
            "those fields to use the lines' ends."
        )
        monitor.warn(text.format(links=listing(f"{start} – {end}" for start, end in astray)))
    return pairs
