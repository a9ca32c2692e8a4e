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

from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.tables import tidy
from ...core.text import listing, tr
from .features import Snapshot
from .tables import layer_grid

Link = tuple[Any, Any]


def read_links(layer: Snapshot, links: Snapshot, monitor: Monitor) -> dict[str, Any]:
    """A link names its regions in `from` and `to`. A line that names none joins the regions at its ends."""
    lines = QgsWkbTypes.geometryType(links.wkb_type) == QgsWkbTypes.GeometryType.LineGeometry
    if lines and links.fields.lookupField("from") < 0:
        ends: list[Link] = [(None, None)] * len(links.features)
    elif lines:
        ends = list(zip(links.column("from"), links.column("to")))
    else:  # GDAL misses the header of a sheet that holds only text
        grid = layer_grid(links, ["from", "to"], monitor)
        ends = list(zip(*([each.cell(row) for row in range(len(grid))] for each in map(grid.column, ("from", "to")))))
    blank = [at for at, link in enumerate(ends) if not all(map(tidy, link))]
    lost = [at + 1 for at in blank if not lines or links.features[at].geometry().isEmpty()]
    if lost:
        text = tr('These links have neither a line nor both "from" and "to": {names}. Fill them in, or delete them.')
        raise InputError(text.format(names=listing(lost)))
    return {"links": ends, "places": _places(layer, links) if lines else None}


def _places(layer: Snapshot, links: Snapshot) -> list[list[float] | None]:
    """Each line's two ends in turn, in the coordinates that the engine works in."""
    transform = QgsCoordinateTransform(links.crs, layer.crs, QgsCoordinateTransformContext())
    scale = layer.degrees_per_unit or 1.0
    places: list[list[float] | None] = []
    for line in links.features:
        vertices = list(line.geometry().vertices())
        try:
            ends = [transform.transform(QgsPointXY(vertices[at])) for at in (0, -1)] if vertices else []
        except QgsCsException as error:
            text = tr("The link {name} cannot be placed on the map. Check its layer's CRS.")
            raise InputError(text.format(name=line.id())) from error
        places += [[end.x() * scale, end.y() * scale] for end in ends] if ends else [None, None]
    return places
