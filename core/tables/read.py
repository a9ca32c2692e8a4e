"""The one way from a table to a case table."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..compute.arrays import ArrayLike
from ..errors import InputError
from ..findings import Finding
from ..monitor import Monitor
from ..text import amount, tr
from .cells.numbers import is_number, tidy
from .checks import checked, rivals
from .layout.blocks import aligned
from .layout.grid import Grid, distinct, value_codes
from .layout.source import Source
from .layout.split_dates import with_whole_dates
from .layout.wide import melt_periods, melt_regions
from .reading import REPEAT, WIDE, Reading
from .rows.assembly import case_table
from .rows.joining import Places
from .rows.missing import zeros_of
from .rows.rows import Rows, read_rows
from .rows.table import CaseTable, Units

_BASELINES = ("population", "expected")


def read_counts(
    table: Any,
    ids: Iterable[Any] | Places,
    *,
    parents: Iterable[Any] | None = None,
    fields: Mapping[str, Iterable[Any]] | None = None,
    population_table: Any = None,
    centres: ArrayLike | None = None,
    areas: ArrayLike | None = None,
    monitor: Monitor | None = None,
    **settings: Any,
) -> CaseTable:
    """Read a table of cases, and match it to a map.

    A table is the path of a delimited text file, or a mapping from titles to columns. `ids` and `parents` are those of
    the map's features, and `fields` are any of its own that `population` or `expected` may name. The `settings` are
    the parameters of Processing, in lower case. Where the table leaves something open, the `InputError` has a
    `finding` with the choices. The `centres` of a map of points, and the `areas` of polygons in km², help the checks.
    """
    reading, monitor, fields = Reading(**settings), monitor or Monitor(), fields or {}
    fields = {name: list(values) for name, values in fields.items()}
    places = ids if isinstance(ids, Places) else Places.of(ids, parents)
    places = places.measured(centres, areas)
    first, second = (
        each if each is None or isinstance(each, Source) else Source(each) for each in (table, population_table)
    )
    _refuse_conflicts(reading, first, second)

    # 1. Each source gives rows, which are checked. The population and expected cases are in the first that has them.
    rows: dict[str, Rows] = {}
    origins: dict[str, dict[str, Any]] = {}

    def add(source: Source, own: Rows) -> None:
        for role in (role for role in ("cases", *_BASELINES) if role in own.values):
            rows[role], origins[role] = own, _origin(source, own, role)

    if first is not None:
        add(first, _first_rows(first, reading, places, fields, second is not None, monitor))
    wanted: dict[str, Any] = {role: "" if role in rows else getattr(reading, role) for role in _BASELINES}
    if second is not None:
        on_map: dict[str, Any] = {"expected": ""} if wanted["expected"] in fields and wanted["population"] else {}
        add(
            second,
            _second_rows(second, replace(reading.for_population(), **{**wanted, **on_map}), reading, places, monitor),
        )
    from_map = [role for role in _BASELINES if wanted[role] and role not in rows]
    for role in from_map:
        name: Any = wanted[role]
        rows[role] = _map_rows(Reading(decimal=reading.decimal, **{role: name}), fields[name], places, monitor)
        origins[role] = {"account": tr('The field "{field}".').format(field=name), "narrowings": []}

    # 2. The rows become cells, which are checked in turn.
    captions = {role: _captions(own, role) for role, own in rows.items()}
    units = Units(reading.cases_times, reading.population_unit, reading.population, captions)
    counts = checked(replace(case_table(rows, reading, places, monitor), origins=origins, units=units), monitor)
    if "population" in rows:
        rivals.check(counts, rows["population"], fields if "population" in from_map else {}, monitor)
    facts = {"matched": len(places.ids) - counts.unmatched_regions, "count": len(places.ids)}
    if counts.cases is None:
        monitor.note(Finding("matched", "Regions matched: {matched} of {count}.", **facts))
    else:
        message = "Regions matched: {matched} of {count}. Cases: {cases}."
        monitor.note(Finding("matched", message, cases=amount(float(np.nansum(counts.cases))), **facts))
    return counts


def _refuse_conflicts(reading: Reading, first: Source | None, second: Source | None) -> None:
    if first is None and (second is None or reading.date):
        raise InputError(Finding("no_table", "Choose a table ({TABLE}) or a layer of points ({POINTS})."))
    if reading.case_value and not reading.cases:
        message = "{CASE_VALUE} needs the field that holds it. Choose that field as {CASES}."
        raise InputError(Finding("case_value_needs_cases", message))
    is_wide = first is not None and not first.knows_regions and reading.table_id in ("", WIDE)
    if second is not None and is_wide and not reading.population_id:
        message = "Name the column of the {POPULATION_TABLE} that holds its regions ({POPULATION_ID})."
        raise InputError(Finding("no_population_key", message))
    if second is not None and not (reading.population or reading.expected):
        message = "Name the column of the {POPULATION_TABLE} that holds the population ({POPULATION})."
        raise InputError(Finding("no_population_column", message))


def _first_rows(
    source: Source, reading: Reading, places: Places, fields: Mapping[str, Any], has_second: bool, monitor: Monitor
) -> Rows:
    """The table of cases. Without CASES, it may turn out to hold only people."""
    elsewhere: dict[str, Any] = {role: "" for role in _BASELINES if has_second or getattr(reading, role) in fields}
    grid, sought = _grid(source, replace(reading, **elsewhere), places, monitor)
    for role in elsewhere:  # a column goes before a field of the map, but a point's own fields are not its region's
        name = getattr(reading, role)
        is_theirs = (has_second and role == "population") or (source.are_points and reading.date)
        if name and not is_theirs and grid.place(name) is not None:
            sought = replace(sought, **{role: name})
    if source.are_points and sought.cases and not sought.case_value:
        sought = replace(sought, add_up=[*sought.add_up, REPEAT])
    monitor.progress(tr("Checking the table"), 0.0)
    rows = read_rows(grid, sought, places, monitor, source.passing)
    people = {role: rows.values[role] for role in _BASELINES if role in rows.values}
    if people and not (sought.cases or sought.date or sought.case_id or source.are_points):
        # A list of cases repeats the population on a region's rows.
        values, regions = value_codes(next(iter(people.values()))), distinct(rows.region)
        if places.has_cases or regions == len(rows.region) or distinct(rows.region, values) > regions:
            rows = replace(rows, values=people, is_list=False)
    return _checked_rows(source, rows, monitor)


def _second_rows(source: Source, reading: Reading, first: Reading, places: Places, monitor: Monitor) -> Rows:
    """The table of people. In time, the one column of dates that tells its rows apart is taken as their date."""
    grid, reading = _grid(source, reading, places, monitor)
    if len(reading.strata) != len(first.fitted([*reading.strata]).strata) and first.population_strata:
        message = "{POPULATION_STRATA} must name a column for each of the {STRATA}, in the same order."
        raise InputError(Finding("strata_differ", message))
    rows = read_rows(grid, reading, places, monitor, source.passing, has_cases=False)
    dates = [each.title for each in rows.dimensions if each.is_time and each.separates and not each.is_named]
    if first.date and not reading.date and len(dates) == 1:
        rows = replace(rows, reading=replace(reading, date=dates[0]))
    return _checked_rows(source, rows, monitor)


def _map_rows(reading: Reading, values: Iterable[Any], places: Places, monitor: Monitor) -> Rows:
    """A field of the map. Of a region's parts, one may hold it all."""
    grid = replace(Grid.of({reading.names[0]: values}), region=places.of_feature)
    rows = read_rows(grid, reading, places, monitor, has_cases=False)
    known = np.isfinite(rows.main)
    return rows.take(known | (np.bincount(rows.region, known) == 0)[rows.region])


def _grid(source: Source, reading: Reading, places: Places, monitor: Monitor) -> tuple[Grid, Reading]:
    """A table with a row for each region and date, however it was laid out; and how to read that."""
    by_period, by_region = reading.date == WIDE, reading.table_id in ("", WIDE) and not source.knows_regions
    series = reading.cases
    if source.knows_regions or by_region:
        reading = replace(reading, table_id="", table_parent="")
    if by_period or by_region:
        reading = replace(reading, cases="", date="" if by_period else reading.date)
    # A title with a comma is in pieces until the header is known.
    strata = reading.strata if source.knows_regions else ()
    source.known = [*places.ids, *(places.parents or ())]
    grid = source.grid(replace(reading, strata=strata).names, reading.sheet, reading.encoding, monitor)
    reading = reading.fitted([each.title for each in grid.columns])
    for name in reading.names:
        grid.column(name)
    if by_region:
        grid = melt_regions(grid, [] if by_period or reading.prefix else places.ids, reading.names, series)
        reading = replace(reading, table_id="region", cases="cases")
    elif by_period:
        grid = aligned(grid, reading.table_id) if reading.table_id else grid
        grid = melt_periods(grid, reading.date_order, reading.names, reading.period)
        reading = replace(reading, date="date", cases="cases")
    if reading.date:
        grid = with_whole_dates(grid, reading.date, reading.year, replace(reading, year="").names, monitor)
    return grid, replace(reading, year="")


def _checked_rows(source: Source, rows: Rows, monitor: Monitor) -> Rows:
    source.dimensions = {
        each.title: each.levels_in_order
        for each in rows.dimensions
        if each.title not in (REPEAT, rows.reading.date)
        and (each.separates or each.may_split_people or each.may_be_time)
    }
    return checked(rows, monitor)


def _captions(rows: Rows, role: str) -> list[str]:
    """The lines above the header, and any unit under it."""
    lines, unit = [" ".join(map(tidy, cells)) for _, cells in rows.grid.titles], rows.under_header.get(role, "")
    return lines if is_number(unit) else [*lines, unit]


def _origin(source: Source, rows: Rows, role: str) -> dict[str, Any]:
    """Where a role's numbers came from, for the report. The "subject" is a name, a column, and any two dates."""
    column, reading = "" if rows.is_list and role == "cases" else rows.reading.amounts.get(role), rows.reading
    if column or reading.case_value:
        words = [tr('The column "{field}" of {source}').format(field=column or reading.cases, source=source.account)]
    elif rows.case_id:
        words = [tr('One for each "{field}" of {source}').format(field=rows.case_id, source=source.account)]
    else:
        words = [tr("One for each row of {source}").format(source=source.account)]
    if reading.filter:
        words.append(tr("Filtered by: {filter}.").format(filter=reading.filter))
    if not rows.is_list and role == next(iter(rows.values)):
        words += _sums(rows)
    narrowings = [*source.narrowings, *([["filter", reading.filter]] if reading.filter else [])]
    times = [each.levels_in_order for each in rows.dimensions if each.is_time and each.separates]
    subject = [source.name, column or "", *([times[0][0], times[0][-1]] if len(times) == 1 else [])]
    origin = {"account": " ".join(words), "narrowings": narrowings, "strata": list(reading.strata), "subject": subject}
    return {**origin, "zeros": int(zeros)} if role == "cases" and (zeros := zeros_of(rows)) else origin


def _sums(rows: Rows) -> Sequence[str]:
    """What was added up, in words."""
    words = []
    for each in rows.dimensions:
        levels = each.levels_in_order
        shown = f"{levels[0]} … {levels[-1]}" if len(levels) > 4 else ", ".join(levels)
        if each.title == REPEAT:
            words.append(tr("Rows that no column tells apart were added up: {count}.").format(count=len(rows.region)))
        elif each.separates and not each.is_named:
            words.append(tr('Added up over "{field}" ({levels}).').format(field=each.title, levels=shown))
    return words
