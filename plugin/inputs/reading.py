"""From a layer and Processing's parameters to a map in plain data."""

from __future__ import annotations

import math
import statistics
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsCsException, QgsDistanceArea, QgsPointXY, QgsUnitTypes

from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.options import require_size
from ...core.tables.numbers import read_numbers
from ...core.text import listing, percentage, tr
from .features import Snapshot
from .links import read_links

Values = Mapping[str, Any]  # Processing parameters as plain values

_ROW_NUMBERS = ("fid", "ogc_fid", "objectid", "gid")


def read_map(layer: Snapshot, values: Values, links: Snapshot | None, monitor: Monitor) -> dict[str, Any]:
    """The map that these parameters describe, as `core.studies.door` takes it."""
    ids, numbers = _read_fields(layer, values, monitor)
    x, y = values.get("X_FIELD"), values.get("Y_FIELD")
    baseline = values.get("EXPECTED") or values.get("POPULATION") or ""
    return {
        "shapes": layer.shapes(monitor),
        "ids": ids,
        "degrees": layer.degrees_per_unit,
        "kilometre": _kilometre(layer, monitor) if values.get("MAX_RADIUS") and not x else None,
        "cases": numbers.get(values.get("CASES")),
        "population": numbers.get(values.get("POPULATION")),
        "expected": numbers.get(values.get("EXPECTED")),
        "centres": list(zip(numbers[x], numbers[y])) if x else None,
        "names": {"cases": values.get("CASES") or "", "baseline": baseline, "centres": f"{x}, {y}"},
        "neighbours": _neighbours(layer, values, links, monitor),
    }


def _read_fields(layer: Snapshot, values: Values, monitor: Monitor) -> tuple[list[Any], dict[Any, list[float]]]:
    require_size(layer.count)
    if bool(values.get("X_FIELD")) != bool(values.get("Y_FIELD")):
        raise InputError(tr("Centres need both X_FIELD and Y_FIELD. Choose both, or neither."))
    if (values.get("CASES") or "").lower() in _ROW_NUMBERS:  # Processing's dialog starts on a layer's first field
        text = tr('"{field}" numbers the features, and counts nothing. Choose the field that holds the cases (CASES).')
        raise InputError(text.format(field=values["CASES"]))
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


def _kilometre(layer: Snapshot, monitor: Monitor) -> float | None:
    """A kilometre on the ground, in the units of a projected CRS. Some, such as Web Mercator, stretch it."""
    if not layer.crs.isValid() or layer.degrees_per_unit is not None:
        return None
    nominal = QgsUnitTypes.fromUnitToUnitFactor(QgsUnitTypes.DistanceUnit.DistanceKilometers, layer.crs.mapUnits())
    ground = QgsDistanceArea()
    ground.setSourceCrs(layer.crs, QgsCoordinateTransformContext())
    ground.setEllipsoid(layer.crs.ellipsoidAcronym() or "WGS84")
    lengths = []
    for feature in layer.features[:: len(layer.features) // 200 + 1]:
        here = feature.geometry().boundingBox().center()
        with suppress(QgsCsException):
            for there in (QgsPointXY(here.x() + nominal, here.y()), QgsPointXY(here.x(), here.y() + nominal)):
                if feature.hasGeometry() and 0 < (metres := ground.measureLine(here, there)) < math.inf:
                    lengths.append(1000 * nominal / metres)
    if not lengths or not ground.willUseEllipsoid():
        return nominal
    usual = statistics.median(lengths)
    if max(lengths) > 1.1 * usual or min(lengths) < 0.9 * usual:
        text = tr(
            "This CRS stretches some parts of the map more than others, so MAX_RADIUS stands for {low} to {high}% "
            "of its length. For an exact radius, reproject the layer to a local CRS or to WGS 84."
        )
        monitor.warn(text.format(low=percentage(usual / max(lengths)), high=percentage(usual / min(lengths))))
    return nominal if abs(usual / nominal - 1) < 0.02 else usual


def _neighbours(layer: Snapshot, values: Values, links: Snapshot | None, monitor: Monitor) -> dict[str, Any]:
    replace = values.get("LINKS_MODE") == 1
    if replace and links is None:
        raise InputError(
            tr("LINKS_MODE says to use only the links table, but there is none. Choose LINKS, or change the mode.")
        )
    tolerance = values.get("TOLERANCE")
    return {
        "contiguity": values.get("CONTIGUITY", 0),
        "tolerance": tolerance and tolerance * (layer.degrees_per_unit or 1.0),
        "join_islands": values.get("JOIN_ISLANDS", True),
        "replace": replace,
        **({} if links is None else read_links(layer, links.read(monitor), monitor)),
    }
