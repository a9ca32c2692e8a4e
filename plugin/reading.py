"""From a layer and Processing's parameters to the engine's study area."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ..core.errors import InputError
from ..core.running import Monitor
from ..core.text import listing, tr
from .features import Snapshot
from .links import read_links

if TYPE_CHECKING:
    from ..core.area import StudyArea
    from ..core.geography.regions import Neighbours, Regions

Values = Mapping[str, Any]  # Processing parameters as plain values

_ROW_NUMBERS = ("fid", "ogc_fid", "objectid", "gid")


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
        [] if links is None else read_links(layer, ids, links.read(monitor), monitor),
        replace,
    )
