"""From a layer and Processing's parameters to a map in plain data."""

from __future__ import annotations

import math
import re
import statistics
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsPointXY,
    QgsUnitTypes,
)

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.options import require_size
from ...core.tables import guess_fields, key_text, populations, read_numbers, statuses, tidy, unsuppressed
from ...core.text import listing, percentage
from ..compat import is_text
from .features import Snapshot
from .links import read_links
from .measuring import areas_of, require_plane

Values = Mapping[str, Any]  # Processing parameters as plain values

_ROW_NUMBERS = ("fid", "ogc_fid", "objectid", "gid")
_DATE = re.compile(r"\d+[-/.]\d+[-/.]\d+")


def read_map(layer: Snapshot, values: Values, links: Snapshot | None, monitor: Monitor) -> dict[str, Any]:
    """The map that these parameters describe, as `core.api.jobs` takes it."""
    ids, numbers = _read_fields(layer, values, monitor)
    x, y = values.get("X_FIELD"), values.get("Y_FIELD")
    baseline = values.get("EXPECTED") or values.get("POPULATION") or ""
    cases, population = numbers.get(values.get("CASES")), numbers.get(values.get("POPULATION"))
    if values.get("CONTROLS") or values.get("CASE_VALUE"):
        if baseline or (values.get("CONTROLS") and values.get("CASE_VALUE")):
            message = (
                "Controls take the place of the population. Keep one of {CONTROLS}, {CASE_VALUE}, and {POPULATION} "
                "or {EXPECTED}."
            )
            raise InputError(Finding("controls_and_population", message))
        baseline, controls = values.get("CONTROLS") or values["CASES"], numbers.get(values.get("CONTROLS"))
        if controls is None or cases is None:
            marks = statuses(
                values["CASES"], layer.column(values["CASES"]), values["CASE_VALUE"], values.get("CONTROL_VALUE", "")
            )
            cases, controls = marks[0].tolist(), marks[1].tolist()
        else:
            cases, times = _in_units(layer, values, ids, numbers, monitor)[0] or cases, values.get("CASES_TIMES") or 1
            controls = [round(each * times, 0) for each in controls] if times > 1 else controls
        population = [other if other < 0 else case + other for case, other in zip(cases, controls)]
    elif cases or population:
        cases, population = _in_units(layer, values, ids, numbers, monitor)
        if cases and population and not values.get("EXPECTED"):
            _doubt_population(layer, values, cases, population, monitor)
    if x:
        _warn_of_degrees(layer, x, y, numbers, monitor)
    elif "POPULATION" in values:  # links and outlines need no distances
        require_plane(layer)
    return {
        "shapes": layer.shapes(monitor),
        "ids": ids,
        "degrees": layer.degrees_per_unit,
        "kilometre": _kilometre(layer, monitor) if values.get("MAX_RADIUS") and not x else None,
        "world": _world(layer),
        "labels": None if _id_field(layer, values) or not cases else _labels(layer),
        "cases": cases,
        "population": population,
        "expected": numbers.get(values.get("EXPECTED")),
        "centres": list(zip(numbers[x], numbers[y])) if x else None,
        "names": {"cases": values.get("CASES") or "", "baseline": baseline, "centres": f"{x}, {y}"},
        "neighbours": _neighbours(layer, values, links, monitor),
        "heaps": _heaps(layer, values, cases),
        "is_of_people": values.get("POPULATION_UNIT") is not None,
        "zeros": values.get("ZEROS") or layer.origins.get(values.get("CASES") or "", {}).get("zeros", 0),
    }


def _in_units(
    layer: Snapshot, values: Values, ids: list[Any], numbers: dict[Any, list[float]], monitor: Monitor
) -> list[list[float] | None]:
    """The cases and the population, as counts of people."""
    from ...core.tables import Names, Places, Units, in_units

    cases, people, expected = (values.get(role) or "" for role in ("CASES", "POPULATION", "EXPECTED"))
    units = Units(values.get("CASES_TIMES"), values.get("POPULATION_UNIT"), people)
    places = Places.of(ids).measured(None, areas_of(layer, values) if people else None)
    columns = [numbers.get(name) for name in (cases, people, expected)]
    return in_units(places, columns, Names(cases, expected or people), units, monitor)


def _doubt_population(
    layer: Snapshot, values: Values, cases: list[float], people: list[float], monitor: Monitor
) -> None:
    """One that Counts made was held against the other columns of its own table."""
    from ...core.tables import Names, doubt_population, rough_number

    name = values["POPULATION"]
    others = [each for each in populations(layer.fields.names()) if layer.place(each) != layer.place(name)]
    if others and name not in layer.origins:
        rivals = {each: list(map(rough_number, layer.column(each))) for each in others}
        doubt_population(cases, people, rivals, Names(values["CASES"], name), monitor)


def _heaps(layer: Snapshot, values: Values, cases: list[float] | None) -> list[list[Any]] | None:
    """The points that Counts found several cases on, where their features are still in place and unchanged."""
    heaps = layer.origins.get(values.get("CASES") or "", {}).get("heaps", ()) if cases else ()
    kept = [(row, count) for row, total, count in heaps if cases and cases[row : row + 1] == [total]]
    return [list(each) for each in zip(*kept)] or None


def _read_fields(layer: Snapshot, values: Values, monitor: Monitor) -> tuple[list[Any], dict[Any, list[float]]]:
    require_size(layer.count)
    if bool(values.get("X_FIELD")) != bool(values.get("Y_FIELD")):
        raise InputError(
            Finding("one_centre_field", "Centres need both {X_FIELD} and {Y_FIELD}. Choose both, or neither.")
        )
    if (values.get("CASES") or "").lower() in _ROW_NUMBERS:  # Processing's dialog starts on a layer's first field
        message = '"{field}" numbers the features, and counts nothing. Choose the field that holds the cases ({CASES}).'
        raise InputError(Finding("row_numbers", message, field=values["CASES"]))
    layer.read(monitor)
    if not layer.crs.isValid() and not values.get("X_FIELD"):
        message = "The layer has no CRS, so its coordinates are read as a plane. If they are degrees, assign a CRS."
        monitor.note(Finding("no_crs", message))
    ids = layer.ids(_id_field(layer, values))
    roles = (
        "POPULATION",
        "EXPECTED",
        "CONTROLS",
        "X_FIELD",
        "Y_FIELD",
        *([] if values.get("CASE_VALUE") else ["CASES"]),
    )
    columns = {name: layer.column(name) for name in filter(None, map(values.get, roles))}
    for name in (name for name in columns if name in (values.get("CASES"), values.get("CONTROLS"))):
        columns[name] = unsuppressed(name, columns[name], ids, values.get("SUPPRESSED"), monitor)
    numbers = read_numbers(columns, ids, values.get("DECIMAL", 0))
    if (
        values.get("DECIMAL") != 1
        and not values.get("EXPECTED")
        and {values.get("CASES"), values.get("POPULATION")} <= set(numbers)
    ):
        _refuse_thousands(values["CASES"], values["POPULATION"], numbers, ids)
    return ids, numbers


def _id_field(layer: Snapshot, values: Values) -> str | None:
    """The chosen one, or else that of the join that made the cases, if it has regions in several parts."""
    field = values.get("ID_FIELD") or layer.origins.get(values.get("CASES") or "", {}).get("id_field")
    if (
        not values.get("ID_FIELD")
        and field
        and (layer.fields.lookupField(field) < 0 or len(set(layer.ids(field))) == len(layer.features))
    ):
        return None
    return field


def _labels(layer: Snapshot) -> dict[str, list[Any]]:
    """The likeliest few fields to name regions, if they repeat a value."""
    guesses = guess_fields(layer.fields.names())
    names = [guesses["ID_FIELD"], guesses["NAME_FIELD"], *(each.name() for each in layer.fields if is_text(each))]
    columns = {name: layer.column(name) for name in list(dict.fromkeys(filter(None, names)))[:5]}
    return {name: list(map(key_text, column)) for name, column in columns.items() if len(set(column)) < len(column)}


def _refuse_thousands(cases: str, population: str, numbers: dict[Any, list[float]], ids: list[Any]) -> None:
    """QGIS types 30.123 as a decimal, and leaves 820 as it is. Then two groups of rates are 1,000 times apart."""
    known = [row for row, pair in enumerate(zip(numbers[cases], numbers[population])) if pair[0] >= 0 and pair[1] > 0]
    for name in (population, cases):
        column = numbers[name]
        dotted = {row for row in known if column[row] % 1}
        if not dotted or any(
            column[row] >= 1000 or column[row] < 1 or round(column[row], 3) != column[row] for row in dotted
        ):
            continue
        (mine, my_people), (theirs, their_people) = (
            [sum(numbers[each][row] for row in rows) for each in (cases, population)]
            for rows in (dotted, set(known) - dotted)
        )
        chance = (mine + theirs) / (my_people + their_people)
        if their_people and max(column[row] for row in known) < 1000:
            shrunk = (
                mine / my_people > 50 * (theirs + 1) / their_people
                if name == population
                else mine < chance * my_people / 50
            )
            if shrunk:
                message = (
                    '"{field}" seems to have dots for thousands, which were read as decimals: {cells}. Add the file '
                    "again with 'Detect field types' off, and set {DECIMAL} to comma. If they are decimals, set it "
                    "to point."
                )
                raise InputError(
                    Finding(
                        "thousands",
                        message,
                        field=name,
                        cells=listing((f"{column[row]} ({ids[row]})" for row in sorted(dotted)), 3),
                    )
                )


def _warn_of_degrees(layer: Snapshot, x: str, y: Any, numbers: dict[Any, list[float]], monitor: Monitor) -> None:
    east, north = ([value for value in numbers[name] if value == value] for name in (x, y))
    if (
        not east
        or not north
        or max(map(abs, east)) > 360
        or max(map(abs, north)) > 90
        or abs(statistics.median(north)) < 15
    ):
        return
    first = next((at for at, each in enumerate(layer.features) if each.hasGeometry()), 0)
    place = layer.features[first].geometry().boundingBox().center()
    alike = layer.degrees_per_unit and abs(place.x() - numbers[x][first]) + abs(place.y() - numbers[y][first]) < 3
    if alike or "lat" in y.lower():
        message = (
            '"{x}" and "{y}" seem to hold degrees, but centre fields are read as a plane, which squashes the '
            "circles. Clear them to use the layer's own places, or give projected coordinates."
        )
        monitor.warn(Finding("centres_in_degrees", message, x=x, y=y))


def _world(layer: Snapshot) -> float | None:
    """The width of the world, in a projection such as Web Mercator that cuts it along the 180th meridian."""
    if not layer.crs.isValid() or layer.crs.isGeographic():
        return None
    project = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), layer.crs, layer.transform_context)
    if not project.isValid() or project.isShortCircuited():
        return None
    try:
        xs = [project.transform(longitude, latitude).x() for longitude, latitude in ((90, 0), (90, 50), (-45, 20))]
    except QgsCsException:
        return None
    return 4 * xs[0] if xs[0] > 1000 and math.isclose(xs[0], xs[1]) and math.isclose(xs[0], -2 * xs[2]) else None


def read_names(layer: Snapshot, values: Values) -> list[str] | None:
    """What to call each feature: by the chosen field, else by one that looks like names, else by its id."""
    own, guessed = values.get("ID_FIELD"), guess_fields(layer.fields.names())["NAME_FIELD"]
    for field in filter(None, (values.get("NAME_FIELD"), guessed, own)):
        names = [tidy(key_text(name)) for name in layer.column(field)]
        if field != guessed or field in (own, values.get("NAME_FIELD")) or len(set(names)) > len(names) / 2:
            return _told_apart(layer, names, values.get("PARENT_FIELD"))
    return None


def _told_apart(layer: Snapshot, names: list[str], parent: str | None) -> list[str]:
    """A name that repeats gets its wider area, from the field with the fewest values that tells most of them apart."""
    count = len(set(names))
    fields = (
        [parent] if parent else [each.name() for each in layer.fields if is_text(each)] if count < len(names) else []
    )
    columns = ([tidy(key_text(value)) for value in layer.column(field)] for field in fields[:20])
    wider = [each for each in columns if parent or (1 < len(set(each)) <= count / 2 + 1 and not _DATE.search(each[0]))]
    gains = [len(set(zip(names, each))) - count for each in wider]
    fitting = [each for each, gain in zip(wider, gains) if gain and gain >= 0.8 * max(gains)]
    if not fitting:
        return names
    areas = min(fitting, key=lambda each: (each[0].isdigit(), len(set(each))))
    repeats = Counter(name for name, _ in set(zip(names, areas)))
    return [f"{name} ({area})" if repeats[name] > 1 and area else name for name, area in zip(names, areas)]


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
        message = (
            "This CRS stretches some parts of the map more than others, so {MAX_RADIUS} stands for {low} to {high}% "
            "of its length. For an exact radius, reproject the layer to a local CRS or to WGS 84."
        )
        monitor.warn(
            Finding("stretched", message, low=percentage(usual / max(lengths)), high=percentage(usual / min(lengths)))
        )
    return nominal if abs(usual / nominal - 1) < 0.02 else usual


def _neighbours(layer: Snapshot, values: Values, links: Snapshot | None, monitor: Monitor) -> dict[str, Any]:
    replace = values.get("LINKS_MODE") == 1
    if replace and links is None:
        message = (
            "{LINKS_MODE} says to use only the links table, but there is none. Choose {LINKS}, or change the mode."
        )
        raise InputError(Finding("no_links", message))
    tolerance = values.get("TOLERANCE")
    return {
        "contiguity": values.get("CONTIGUITY", 0),
        "tolerance": tolerance and tolerance * (layer.degrees_per_unit or 1.0),
        "join_islands": values.get("JOIN_ISLANDS", True),
        "replace": replace,
        **({} if links is None else read_links(layer, links.read(monitor), monitor)),
    }
