"""Reading a links table, or links drawn as lines."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsPointXY,
    QgsSpatialIndex,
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
        ends = [(None, None)] * len(links.features)
    elif lines:
        ends = list(zip(links.column("from"), links.column("to")))
    else:  # GDAL misses the header of a sheet that holds only text
        grid = layer_grid(links, ["from", "to"], monitor)
        ends = [(cells[grid.column("from")], cells[grid.column("to")]) for _, cells in grid.rows]
    blank = [at for at, link in enumerate(ends) if not all(map(tidy, link))]
    lost = [at + 1 for at in blank if not lines or links.features[at].geometry().isEmpty()]
    if lost:
        text = tr('These links have neither a line nor both "from" and "to": {names}. Fill them in, or delete them.')
        raise InputError(text.format(names=listing(lost)))
    named = [link for link in ends if all(map(tidy, link))]
    return named + (_drawn(layer, ids, [links.features[at] for at in blank], links.crs, monitor) if blank else [])


def _drawn(layer: Snapshot, ids: list[Any], lines: list[QgsFeature], crs: Any, monitor: Monitor) -> list[Link]:
    index = QgsSpatialIndex(QgsSpatialIndex.Flag.FlagStoreFeatureGeometries)
    for row, feature in enumerate(layer.features):
        numbered = QgsFeature(row)
        numbered.setGeometry(feature.geometry())
        index.addFeature(numbered)
    transform, pairs = QgsCoordinateTransform(crs, layer.crs, QgsCoordinateTransformContext()), []
    for line in lines:
        vertices = list(line.geometry().vertices())
        try:
            first, last = (index.nearestNeighbor(transform.transform(QgsPointXY(vertices[at])), 1)[0] for at in (0, -1))
        except (QgsCsException, IndexError) as error:
            text = tr("The link {name} cannot be placed on the map. Check its layer's CRS.")
            raise InputError(text.format(name=line.id())) from error
        pairs.append((ids[first], ids[last]))
    named = listing(f"{start} – {end}" for start, end in pairs)
    monitor.note(tr("Lines with no ids join the regions at their ends: {links}.").format(links=named))
    return pairs
