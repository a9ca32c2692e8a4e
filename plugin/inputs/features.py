"""Reading a layer. It is opened on the main thread; its features are then read on any."""

from __future__ import annotations

from contextlib import closing
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...core.errors import InputError
from ...core.text import listing, tr
from ..compat import plain

if TYPE_CHECKING:
    from ...core.monitor import Monitor

_LAST_PLAIN_TYPE = 7  # WKB's types up to this one are flat points, lines, polygons and collections of them


class Snapshot:
    """A layer as it is now, with its edits, joins and filter. It outlives the layer."""

    def __init__(self, layer: QgsVectorLayer, selected: bool = False, limit: int = -1, expression: str = "") -> None:
        """These narrow it down: only the `selected` features, only those that fit an `expression`, and a `limit`."""
        self.name, self.fields = layer.name(), QgsFields(layer.fields())
        self.crs, self.wkb_type = layer.crs(), layer.wkbType()
        self.uri, self.provider, self.layer_id = layer.publicSource(), layer.providerType(), layer.id()
        self.selection, self.selected = set(layer.selectedFeatureIds()), selected
        self.count = -1 if expression else len(self.selection) if selected else layer.featureCount()  # -1: unknown
        self.count = min(self.count, limit) if limit >= 0 else self.count
        self.features: list[QgsFeature] = []
        self._limit, self._request = limit, QgsFeatureRequest()
        if expression:
            scopes = QgsExpressionContextUtils.globalProjectLayerScopes(layer)
            self._request.setFilterExpression(expression).setExpressionContext(QgsExpressionContext(scopes))
        elif selected:
            self._request.setFilterFids(list(self.selection))
        # QGIS lends four connections to a data source and then waits for ever. An iterator holds one; this does not.
        self._source: QgsVectorLayerFeatureSource | None = QgsVectorLayerFeatureSource(layer)

    def read(self, monitor: Monitor) -> Snapshot:
        """Fetch the features, once."""
        source, self._source = self._source, None
        if source is None:
            return self
        with closing(source.getFeatures(self._request)) as iterator:
            chosen = (each for each in iterator if not self.selected or each.id() in self.selection)
            for feature in islice(chosen, self._limit if self._limit >= 0 else None):
                if len(self.features) % 1000 == 0:
                    monitor.check()
                    monitor.progress(tr("Reading the layer"), min(len(self.features) / max(self.count, 1), 1.0))
                self.features.append(feature)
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

    def shapes(self, monitor: Monitor) -> list[bytes | None]:
        """The geometries as WKB, flat and straight-edged."""
        shapes = []
        for index, feature in enumerate(self.features):
            if index % 1000 == 0:
                monitor.check()
            flat = _flat(feature.geometry())
            shapes.append(None if flat.isNull() else bytes(flat.asWkb()))
        return shapes


def _feature_order(feature: QgsFeature) -> tuple[bool, int]:
    """A selection comes in no fixed order. Unsaved features have falling negative ids, and go last."""
    return feature.id() < 0, abs(feature.id())


def _flat(geometry: QgsGeometry) -> QgsGeometry:
    if geometry.isNull() or int(geometry.wkbType()) <= _LAST_PLAIN_TYPE:
        return geometry
    straight = geometry.constGet().segmentize()
    straight.dropZValue()
    straight.dropMValue()
    flat = QgsGeometry(straight)
    return flat if int(flat.wkbType()) <= _LAST_PLAIN_TYPE else flat.makeValid()  # triangles and other surfaces
