"""Reading a layer. It is opened on the main thread; its features are then read on any."""

from __future__ import annotations

import json
from array import array
from collections.abc import Iterator
from contextlib import closing, suppress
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
from ...core.records.upgrades import upgrade_finding, upgrade_origin
from ...core.reporting.sources import layer_account, narrowing_text
from ...core.text import listing, tr
from ..compat import plain
from .sources import is_local_file, split_source

if TYPE_CHECKING:
    from ...core.monitor import Monitor

ORIGINS = "zonescan/origins"  # a property of a layer, and so of its saved style: how we made some of its fields

_LAST_PLAIN_TYPE = 7  # WKB's types up to this one are flat points, lines, polygons and collections of them


class Snapshot:
    """A layer as it is now, with its edits, joins and filter. It outlives the layer."""

    def __init__(self, layer: QgsVectorLayer, selected: bool = False, limit: int = -1, expression: str = "") -> None:
        """These narrow it down: only the `selected` features, only those that fit an `expression`, and a `limit`."""
        self.name, self.fields = layer.name(), QgsFields(layer.fields())
        self.crs, self.wkb_type, self.transform_context = layer.crs(), layer.wkbType(), layer.transformContext()
        self.uri, self.provider, self.layer_id = layer.publicSource(), layer.providerType(), layer.id()
        self.selection, self.selected = set(layer.selectedFeatureIds()), selected
        self.count = -1 if expression else len(self.selection) if selected else layer.featureCount()  # -1: unknown
        self.count = min(self.count, limit) if limit >= 0 else self.count
        self.features: list[QgsFeature] = []
        self.streamed = array("q")  # the features' ids, in the order in which they came
        self._filters, self._origins = [layer.subsetString(), expression], layer.customProperty(ORIGINS)
        self.is_narrowed = selected or limit >= 0 or bool(expression)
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
        if self._source is not None:
            self.features = sorted(self.stream(monitor), key=_feature_order)
        return self

    def stream(self, monitor: Monitor, geometry: bool = True, only: list[int] | None = None) -> Iterator[QgsFeature]:
        """The features, once, with all fields or `only` some. Close this if it is not read to its end."""
        source, self._source = self._source, None
        if source is None:
            yield from self.features
            return
        if not geometry and not self._filters[1]:
            self._request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        if only is not None:
            self._request.setSubsetOfAttributes(only)
        with closing(source.getFeatures(self._request)) as iterator:
            chosen = (each for each in iterator if each.id() in self.selection) if self.selected else iterator
            for done, feature in enumerate(islice(chosen, self._limit if self._limit >= 0 else None)):
                if done % 1000 == 0:
                    monitor.check()
                    monitor.progress(tr("Reading the layer"), min(done / max(self.count, 1), 1.0))
                self.streamed.append(feature.id())
                yield feature

    def account(self) -> str:
        """Which features these are, in words."""
        file = split_source(self.uri)[0].name if self.provider in ("ogr", "delimitedtext") else ""
        return layer_account(self.name, file, self.narrowings)

    @property
    def narrowings(self) -> list[list[Any]]:
        counts = [["selected", len(self.selection) if self.selected else -1], ["first", self._limit]]
        return [*(["filter", each] for each in self._filters if each), *(each for each in counts if each[1] != -1)]

    @cached_property
    def origins(self) -> dict[str, dict[str, Any]]:
        """For each field that we made: its "account", the "strata" that it allows for, the "warnings", and more."""
        text = self._origins
        if not text and self.provider == "ogr" and is_local_file(self.uri):  # Processing opens files with no style
            text = QgsVectorLayer(self.uri, "", "ogr").customProperty(ORIGINS)
        with suppress(ValueError, LookupError, TypeError, AttributeError):
            return {
                name: _checked(upgrade_origin(origin))
                for name, origin in json.loads(text).items()
                if self.fields.lookupField(name) >= 0
            }
        return {}

    def place(self, name: str) -> int:
        index = self.fields.lookupField(name)
        if index < 0:
            text = tr('The layer "{layer}" has no field "{field}". Choose one of: {fields}.')
            raise InputError(text.format(layer=self.name, field=name, fields=listing(self.fields.names(), 30)))
        return index

    def column(self, name: str) -> list[Any]:
        index = self.place(name)
        return [plain(feature.attribute(index)) for feature in self.features]

    def ids(self, field: str | None) -> list[Any]:
        """The values of an id field, else the feature ids."""
        if not field:
            return [feature.id() for feature in self.features]
        names = zip(self.column(field), self.features)
        return [
            f"#{feature.id()}" if name is None or name != name or not str(name).strip() else name
            for name, feature in names
        ]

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
            shapes.append(None if flat.isEmpty() else bytes(flat.asWkb()))
        return shapes


def _checked(origin: dict[str, Any]) -> dict[str, Any]:
    """A style may come from anyone. What is not of the right form raises one of the errors that `origins` expects."""
    return {
        **{key: str(origin[key]) for key in ("account", "id_field")},
        "subject": list(map(str, origin.get("subject", ()))),
        "strata": list(map(str, origin["strata"])),
        "warnings": list(map(upgrade_finding, origin["warnings"])),
        "narrowings": [[kind, value] for kind, value in origin["narrowings"] if narrowing_text(kind, value)],
        "computed": bool(origin["computed"]),
        **({"zeros": int(origin["zeros"])} if "zeros" in origin else {}),
        "heaps": [[int(row), float(total), float(cases)] for row, total, cases in origin.get("heaps", ())],
    }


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
