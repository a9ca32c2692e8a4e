"""Layers that are ready to be written: their fields, features and style."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate

from ....core.reporting.sheets import View
from ....core.results.columns import Column
from ...compat import is_text, new_field
from ...inputs.features import Snapshot
from .styles import apply_style, show_in_time

ROW_KEY = "zs_row"  # numbers the features of a layer that the panel or a project has saved


@dataclass
class Draft:
    """The content of one output layer. Its first view is the default; others load as further layers."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    features: list[QgsFeature]
    columns: Sequence[Column]
    views: list[View] = field(default_factory=list)

    def memory_layer(self) -> QgsVectorLayer:
        layer = QgsMemoryProviderUtils.createMemoryLayer("", self.fields, self.wkb_type, self.crs)
        for start in range(0, len(self.features), 1000):  # in batches, so that other threads get their turn
            layer.dataProvider().addFeatures(self.features[start : start + 1000])
        layer.updateExtents()
        layer.setCrs(self.crs)  # QGIS may give WGS 84 to a memory layer that has none
        return layer

    def dress(self, layer: QgsVectorLayer, view: View) -> QgsVectorLayer:
        dress(layer, self.columns, view)
        return layer


def dress(layer: QgsVectorLayer, columns: Sequence[Column], view: View) -> None:
    for column in columns:
        layer.setFieldAlias(layer.fields().lookupField(column.name), column.alias)
    if layer.isSpatial():
        apply_style(layer, view.style)
        show_in_time(layer, view.in_time)


def _feature(fields: QgsFields, geometry: QgsGeometry | None, attributes: list[Any]) -> QgsFeature:
    feature = QgsFeature(fields)
    if geometry is not None:
        feature.setGeometry(geometry)
    feature.setAttributes(attributes)
    return feature


def _typed(column: Column, value: Any) -> Any:
    if value is None or value != value:
        return None
    return QDate.fromString(value, "yyyy-MM-dd") if column.kind is date else column.kind(value)


def new_draft(
    columns: Sequence[Column],
    rows: Iterable[tuple[QgsGeometry | None, Sequence[Any]]],
    wkb_type: Any = QgsWkbTypes.Type.NoGeometry,
    crs: QgsCoordinateReferenceSystem | None = None,
) -> Draft:
    fields = QgsFields()
    for column in columns:
        fields.append(new_field(column.name, column.kind))
    features = [_feature(fields, geometry, list(map(_typed, columns, values))) for geometry, values in rows]
    return Draft(fields, wkb_type, crs or QgsCoordinateReferenceSystem(), features, columns)


def extended_draft(
    layer: Snapshot,
    added: Mapping[Column, Sequence[Any]],
    dropped: Iterable[str] = (),
    renamed: Mapping[str, str] | None = None,
) -> Draft:
    """Every input feature with its own fields, less those dropped, and these columns."""
    gone = {name.lower() for name in (*dropped, ROW_KEY)}
    kept = [index for index, each in enumerate(layer.fields) if each.name().lower() not in gone]
    fields = QgsFields()
    for index in kept:
        own = QgsField(layer.fields[index])
        own.setName((renamed or {}).get(own.name(), own.name()))
        own.setConstraints(QgsFieldConstraints())
        # Formats and providers cut or refuse text that is longer than its field claims.
        if is_text(own) and own.length() > 0:
            own.setLength(max([own.length(), *(len(text.encode()) for text in texts_of(layer.features, index))]))
        fields.append(own)
    for column in added:
        fields.append(new_field(column.name, column.kind))

    geometries = [_storable(feature.geometry()) for feature in layer.features]
    kinds = {geometry.wkbType() for geometry in geometries if not geometry.isNull()}
    kind = layer.wkb_type
    if kinds - {kind}:
        several = {QgsWkbTypes.multiType(each) for each in kinds}
        kind = several.pop() if len(several) == 1 else QgsWkbTypes.multiType(kind)
        for geometry in geometries:
            geometry.convertToMultiType()
    features = []
    for row, (feature, geometry) in enumerate(zip(layer.features, geometries)):
        own_values = feature.attributes()
        values = [own_values[index] for index in kept] + [
            _typed(column, values[row]) for column, values in added.items()
        ]
        features.append(_feature(fields, geometry, values))
    return Draft(fields, kind, layer.crs, features, list(added))


def _storable(geometry: QgsGeometry) -> QgsGeometry:
    """Of a type that a layer of regions takes: an empty shape is none, and a collection is its polygons or points."""
    if geometry.isEmpty():
        return QgsGeometry()
    if QgsWkbTypes.flatType(geometry.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        for kind in (QgsWkbTypes.GeometryType.PolygonGeometry, QgsWkbTypes.GeometryType.PointGeometry):
            parts = QgsGeometry(geometry)
            if parts.convertGeometryCollectionToSubclass(kind) and not parts.isEmpty():
                return parts
    return geometry


def texts_of(features: Iterable[QgsFeature], index: int) -> list[str]:
    return [value for value in (feature.attribute(index) for feature in features) if isinstance(value, str)]
