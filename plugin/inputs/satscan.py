"""A SaTScan project's locations, as a layer of points."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from ...core.satscan.files import Data
from .features import Snapshot


def locations(name: str, data: Data) -> Snapshot:
    fields = {title: column for title in ("cases", "controls") if (column := getattr(data.table, title)) is not None}
    definition = "Point?field=location:string(0)" + "".join(f"&field={each}:double" for each in fields)
    layer = QgsVectorLayer(definition, name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326" if data.is_geographic else ""))
    features = [QgsFeature(layer.fields()) for _ in data.points]
    for at, (feature, location, xy) in enumerate(zip(features, data.table.ids, data.points)):
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*xy)))
        feature.setAttributes([location, *(float(column[at]) for column in fields.values())])
    layer.dataProvider().addFeatures(features)
    return Snapshot(layer)
