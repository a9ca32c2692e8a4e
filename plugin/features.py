"""Reading a layer. It is opened on the main thread; its features are then read on any."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.errors import InputError
from ..core.text import listing, tr
from .compat import plain

if TYPE_CHECKING:
    from ..core.running import Monitor


class Snapshot:
    """A layer as it is now, with its edits, joins and filter. It outlives the layer."""

    def __init__(
        self, source: Any, layer: QgsVectorLayer | None = None, request: QgsFeatureRequest | None = None
    ) -> None:
        self.name = source.sourceName()
        self.fields = QgsFields(source.fields())
        self.crs, self.wkb_type, self.count = source.sourceCrs(), source.wkbType(), source.featureCount()
        self.uri = layer.publicSource() if layer is not None else ""
        self.provider = layer.providerType() if layer is not None else ""
        self.layer_id = layer.id() if layer is not None else ""
        self.selection = set(layer.selectedFeatureIds()) if layer is not None else set()
        self.features: list[QgsFeature] = []
        # A selection's iterator reads from its source. A layer's has a copy of its own.
        self._source = source if isinstance(source, QgsProcessingFeatureSource) else None
        request = request or QgsFeatureRequest()
        if self._source is not None:
            self._iterator = source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
        else:
            self._iterator = source.getFeatures(request)

    def read(self, monitor: Monitor) -> Snapshot:
        if self._iterator.isClosed():
            return self
        try:
            for feature in self._iterator:
                if len(self.features) % 1000 == 0:
                    monitor.check()
                    monitor.progress(tr("Reading the layer"), min(len(self.features) / max(self.count, 1), 1.0))
                self.features.append(feature)
        finally:
            self._iterator.close()
        self.features.sort(key=_feature_order)
        return self

    def column(self, name: str) -> list[Any]:
        index = self.fields.lookupField(name)
        if index < 0:
            text = tr('The layer "{layer}" has no field "{field}". Choose one of: {fields}.')
            raise InputError(text.format(layer=self.name, field=name, fields=listing(self.fields.names(), 30)))
        return [plain(feature.attribute(index)) for feature in self.features]

    def ids(self, field: str | None) -> list[Any]:
        """The values of an id field, else the feature ids."""
        if not field:
            return [feature.id() for feature in self.features]
        names = zip(self.column(field), self.features)
        return [f"#{feature.id()}" if name is None or name != name else name for name, feature in names]

    @cached_property
    def degrees_per_unit(self) -> float | None:
        """None unless the CRS is geographic. A few count in grads."""
        if not self.crs.isValid() or not self.crs.isGeographic():
            return None
        return 0.9 if 'UNIT["grad' in self.crs.toWkt() else 1.0

    def shapes(self, monitor: Monitor) -> Any:
        """The geometries for shapely: flat, straight-edged, and in degrees where the CRS is geographic."""
        import shapely

        flat = []
        for index, feature in enumerate(self.features):
            if index % 1000 == 0:
                monitor.check()
            flat.append(_flat(feature.geometry()))
        shapes = shapely.from_wkb(
            [None if each.isNull() else bytes(each.asWkb()) for each in flat], on_invalid="ignore"
        )
        for index in shapely.is_missing(shapes).nonzero()[0]:
            mended = QgsGeometry() if flat[index].isNull() else flat[index].makeValid()  # such as a ring left open
            shapes[index] = None if mended.isNull() else shapely.from_wkb(bytes(mended.asWkb()), on_invalid="ignore")
        scale = self.degrees_per_unit or 1.0
        return shapes if scale == 1 else shapely.transform(shapes, lambda xy: xy * scale)

    def geometry_of(self, shape: Any) -> QgsGeometry:
        """A shapely geometry of the study area, back in the layer's coordinates."""
        import shapely

        geometry = QgsGeometry()
        scaled = shapely.transform(shape, lambda xy: xy / (self.degrees_per_unit or 1.0))
        geometry.fromWkb(shapely.to_wkb(scaled, output_dimension=2))  # an older GEOS refuses shapely's default
        return geometry


def _feature_order(feature: QgsFeature) -> tuple[bool, int]:
    """A selection comes in no fixed order. Unsaved features have falling negative ids, and go last."""
    return feature.id() < 0, abs(feature.id())


def _flat(geometry: QgsGeometry) -> QgsGeometry:
    kind = geometry.wkbType()
    if geometry.isNull() or not (QgsWkbTypes.isCurvedType(kind) or QgsWkbTypes.hasZ(kind) or QgsWkbTypes.hasM(kind)):
        return geometry
    straight = geometry.constGet().segmentize()
    straight.dropZValue()
    straight.dropMValue()
    return QgsGeometry(straight)
