"""A SaTScan project's locations as a layer, and those of its files that need GDAL."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.satscan.files import Data
from ...core.tables import key_text, tidy
from ...core.text import listing, tr
from .features import Snapshot

MATCHING = 0.9  # of the locations have a polygon, in a layer that matches


def features_of(path: Path) -> Iterator[list[str]]:
    """See `core.satscan.sources.Features`. A polygon stands at its centroid."""
    try:
        file = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["ESRI Shapefile"])
    except RuntimeError:
        file = None
    if file is None:
        raise InputError(tr("{path} is no DBF file or Shapefile, as the project says.").format(path=path.name))
    gdal.ErrorReset()
    try:
        features = list(file.GetLayer(0))
    except RuntimeError:
        features = None
    if features is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise InputError(tr("{path} is damaged or cut short. Export or copy it again.").format(path=path.name))
    for feature in features:
        shape = feature.GetGeometryRef() if path.suffix.lower() != ".dbf" else None
        xy = ["", ""] if shape is None or shape.IsEmpty() else [f"{each:f}" for each in shape.Centroid().GetPoint_2D()]
        yield [*xy, *(_text(feature, at) for at in range(feature.GetFieldCount()))]


def _text(feature: Any, at: int) -> str:
    value = feature.GetField(at)
    return key_text(value) if feature.GetFieldType(at) == ogr.OFTReal else "" if value is None else str(value).strip()


def matches(ids: Sequence[str], layer: Snapshot, field: str = "") -> list[list[int]]:
    """Each location's features, by that field or by the one that matches most. Case and leading zeros may differ."""

    def loose(value: Any) -> str:
        text = tidy(key_text(value).replace("_", " ")).casefold()
        return text.lstrip("0") or text[:1]

    key, found = loose if len(set(map(loose, ids))) == len(ids) else key_text, []
    for name in [field] if field else layer.fields.names():
        rows = defaultdict(list)
        for row, value in enumerate(layer.column(name)):
            rows[key(value)].append(row)
        found.append((name.lower() == "fid", [rows.get(key(each), []) for each in ids]))
    return min(found, key=lambda each: (-sum(map(bool, each[1])), each[0]))[1] if found else [[] for _ in ids]


def polygons_of(data: Data, layer: Snapshot, field: str, monitor: Monitor) -> list[QgsGeometry]:
    found = matches(data.table.ids, layer.read(monitor), field)
    lacking = [name for name, rows in zip(data.table.ids, found) if not rows]
    if len(lacking) > (1 - MATCHING) * len(found):
        message = "These locations of the project are in no polygon's id: {names}. Choose another {MAP} or {MAP_ID}."
        raise InputError(Finding("unmatched_locations", message, names=listing(lacking)))
    if lacking:
        message = "These locations of the project have no polygon, and are not on the map: {names}."
        monitor.warn(Finding("undrawn_locations", message, names=listing(lacking)))
    parts = ([shape for row in rows if not (shape := layer.features[row].geometry()).isEmpty()] for rows in found)
    return [QgsGeometry.collectGeometry(own) for own in parts]


def as_points(name: str, data: Data) -> Snapshot:
    points = [QgsGeometry.fromPointXY(QgsPointXY(*xy)) for xy in data.points]
    return locations(name, data, "Point", points, QgsCoordinateReferenceSystem("EPSG:4326" * data.is_geographic))


def locations(name: str, data: Data, kind: str, shapes: Sequence[QgsGeometry], crs: Any) -> Snapshot:
    fields = {title: column for title in ("cases", "controls") if (column := getattr(data.table, title)) is not None}
    definition = f"{kind}?field=location:string(0)" + "".join(f"&field={each}:double" for each in fields)
    layer = QgsVectorLayer(definition, name, "memory")
    layer.setCrs(crs)
    features = [QgsFeature(layer.fields()) for _ in shapes]
    for at, (feature, location, shape) in enumerate(zip(features, data.table.ids, shapes)):
        feature.setGeometry(shape)
        feature.setAttributes([location, *(float(column[at]) for column in fields.values())])
    layer.dataProvider().addFeatures(features)
    return Snapshot(layer)
