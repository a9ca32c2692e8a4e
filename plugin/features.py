"""Reading a layer. It is opened on the main thread; its features are then read on any."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsSpatialIndex,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.errors import InputError
from ..core.text import listing, tr
from .compat import plain

if TYPE_CHECKING:
    from ..core.area import StudyArea
    from ..core.geography.regions import Neighbours, Regions
    from ..core.running import Monitor

Values = Mapping[str, Any]  # Processing parameters as plain values


class Snapshot:
    """A layer as it is now, with its edits, joins and filter. It outlives the layer."""

    def __init__(
        self, source: Any, layer: QgsVectorLayer | None = None, request: QgsFeatureRequest | None = None
    ) -> None:
        self.name = source.sourceName()
        self.fields = QgsFields(source.fields())
        self.crs, self.wkb_type, self.count = source.sourceCrs(), source.wkbType(), source.featureCount()
        self.uri, self.provider = (layer.publicSource(), layer.providerType()) if layer is not None else ("", "")
        self.layer_id = layer.id() if layer is not None else ""
        self.selection = set(layer.selectedFeatureIds()) if layer is not None else set()
        self.features: list[QgsFeature] = []
        request = request or QgsFeatureRequest()
        if isinstance(source, QgsProcessingFeatureSource):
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
        geometry.fromWkb(shapely.to_wkb(shapely.transform(shape, lambda xy: xy / (self.degrees_per_unit or 1.0))))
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


def read_area(layer: Snapshot, values: Values, links: Snapshot | None, monitor: Monitor) -> StudyArea:
    """The study area that these parameters describe. Without CASES, its cases are all zero."""
    from ..core.area import FieldNames, study_area

    ids, numbers = _read_fields(layer, values, monitor)
    x, y = values.get("X_FIELD"), values.get("Y_FIELD")
    baseline = values.get("EXPECTED") or values.get("POPULATION") or ""
    return study_area(
        layer.shapes(monitor),
        numbers.get(values.get("CASES"), [0.0] * len(ids)),
        numbers.get(values.get("POPULATION")),
        numbers.get(values.get("EXPECTED")),
        ids=ids,
        centres=list(zip(numbers[x], numbers[y])) if x else None,
        geographic=layer.degrees_per_unit is not None,
        neighbours=_neighbours(layer, ids, values, links, monitor),
        names=FieldNames(values.get("CASES") or "", baseline, f"{x}, {y}"),
        monitor=monitor,
    )


def read_regions(
    layer: Snapshot, values: Values, links: Snapshot | None, monitor: Monitor, wanted: Any = None
) -> Regions:
    from ..core.geography.regions import Regions

    ids, _ = _read_fields(layer, values, monitor)
    rules = _neighbours(layer, ids, values, links, monitor)
    return Regions(layer.shapes(monitor), ids, None, layer.degrees_per_unit is not None, rules, wanted, monitor=monitor)


def _read_fields(layer: Snapshot, values: Values, monitor: Monitor) -> tuple[list[Any], dict[Any, list[float]]]:
    from ..core.geography.regions import require_size
    from ..core.tables.numbers import read_numbers

    require_size(layer.count)
    if bool(values.get("X_FIELD")) != bool(values.get("Y_FIELD")):
        raise InputError(tr("Centres need both X_FIELD and Y_FIELD. Choose both, or neither."))
    layer.read(monitor)
    if not layer.crs.isValid() and not values.get("X_FIELD"):
        monitor.note(
            tr("The layer has no CRS, so its coordinates are read as a plane. If they are degrees, assign a CRS.")
        )
    ids = layer.ids(values.get("ID_FIELD"))
    repeated = [name for name, count in Counter(ids).items() if count > 1]
    if repeated:
        text = tr('Several features share these values of "{field}", so lists of members are ambiguous: {names}.')
        monitor.warn(text.format(field=values["ID_FIELD"], names=listing(repeated)))
    fields = filter(None, map(values.get, ("CASES", "POPULATION", "EXPECTED", "X_FIELD", "Y_FIELD")))
    return ids, read_numbers({name: layer.column(name) for name in fields}, ids, values.get("DECIMAL", 0))


def _neighbours(
    layer: Snapshot, ids: list[Any], values: Values, links: Snapshot | None, monitor: Monitor
) -> Neighbours:
    from ..core.geography.regions import Neighbours

    replace = values.get("LINKS_MODE") == 1
    if replace and links is None:
        raise InputError(
            tr("LINKS_MODE says to use only the links table, but there is none. Choose LINKS, or change the mode.")
        )
    tolerance = values.get("TOLERANCE")
    return Neighbours(
        values.get("CONTIGUITY", 0),
        tolerance and tolerance * (layer.degrees_per_unit or 1.0),
        values.get("JOIN_ISLANDS", True),
        [] if links is None else _read_links(layer, ids, links.read(monitor), monitor),
        replace,
    )


def _read_links(layer: Snapshot, ids: list[Any], links: Snapshot, monitor: Monitor) -> list[tuple[Any, Any]]:
    """A link names its regions in `from` and `to`. A line that names none joins the regions at its ends."""
    unnamed = links.fields.lookupField("from") < 0 and links.wkb_type != QgsWkbTypes.Type.NoGeometry
    starts, ends = ([None] * len(links.features) if unnamed else links.column(name) for name in ("from", "to"))
    pairs, drawn = [], []
    for feature, start, end in zip(links.features, starts, ends):
        if start in (None, "") or end in (None, ""):
            drawn.append(feature)
        else:
            pairs.append((start, end))
    lost = [
        line.id()
        for line in drawn
        if line.geometry().type() != QgsWkbTypes.GeometryType.LineGeometry or line.geometry().isEmpty()
    ]
    if lost:
        text = tr('These links have neither a line nor both "from" and "to": {names}. Fill them in, or delete them.')
        raise InputError(text.format(names=listing(lost)))
    if drawn:
        index = QgsSpatialIndex(QgsSpatialIndex.Flag.FlagStoreFeatureGeometries)
        for row, feature in enumerate(layer.features):
            numbered = QgsFeature(row)
            numbered.setGeometry(feature.geometry())
            index.addFeature(numbered)
        transform = QgsCoordinateTransform(links.crs, layer.crs, QgsCoordinateTransformContext())
        for line in drawn:
            vertices = list(line.geometry().vertices())
            try:
                first, last = (
                    index.nearestNeighbor(transform.transform(QgsPointXY(vertices[at])), 1)[0] for at in (0, -1)
                )
            except (QgsCsException, IndexError) as error:
                raise InputError(
                    tr("The link {name} cannot be placed on the map. Check its layer's CRS.").format(name=line.id())
                ) from error
            pairs.append((ids[first], ids[last]))
        named = listing(f"{start} – {end}" for start, end in pairs[-len(drawn) :])
        monitor.note(tr("Lines with no ids join the regions at their ends: {links}.").format(links=named))
    return pairs
