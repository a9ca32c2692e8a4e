"""From dated rows to the part of a map that `core.studies.door` takes as "dated"."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.options import Baseline, Period
from ...core.tables.blocks import aligned
from ...core.tables.calendar import Calendar
from ...core.tables.checks import settled
from ...core.tables.counts import zero_where_absent
from ...core.tables.dates import DateOrder
from ...core.tables.grid import Column, Grid, combine
from ...core.tables.joining import Places
from ...core.tables.numbers import tidy
from ...core.tables.population import shared_strata, without_population
from ...core.tables.reading import Reading
from ...core.tables.rows import read_rows
from ...core.tables.timed import WIDE, dated_people, dates_of, periods_for, refuse_gaps, study_days
from ...core.tables.wide import melted
from ...core.text import listing, tr
from .cases import Joined, Sources, account_of, reading_of
from .features import Snapshot

Values = Mapping[str, Any]


def packed(
    calendar: Calendar,
    cases: Mapping[str, Any],
    people: Mapping[str, Any] | None,
    strata: Sequence[str],
    baseline: int | None,
    parts: Any = None,
) -> dict[str, Any]:
    def table(columns: Mapping[str, Any]) -> dict[str, bytes]:
        return {name: np.asarray(values, "<f8").tobytes() for name, values in columns.items()}

    timing = {"edges": calendar.edges.tolist(), "period": int(calendar.period), "length": calendar.length}
    return {
        "cases": table(cases),
        "population": people and table(people),
        "strata": list(strata),
        "baseline": baseline,
        "parts": parts,
        **timing,
    }


def join_dated(sources: Sources, layer: Snapshot, values: Values, monitor: Monitor) -> Joined:
    """A POPULATION that the table lacks is a field of the map. With no table or points, its features are the rows."""
    layer.read(monitor)
    values, people = dict(values), values["POPULATION"]
    on_map = bool(people) and sources.people is None and layer.fields.lookupField(people) >= 0
    if sources.table is None and sources.points is None:
        return _own_features(sources, layer, values, monitor)
    grid, wide = None, values["DATE"] in ("", WIDE)
    if sources.table is not None:
        sought = reading_of(
            {
                **values,
                "POPULATION": "" if on_map or sources.people else people,
                **({"DATE": "", "CASES": ""} if wide else {}),
            }
        )
        grid = sources.table.grid(sought.names, values["SHEET"], values["ENCODING"], monitor)
        if wide:
            grid = _melted(aligned(grid, sought.key) if sought.key else grid, sought.names, values)
        on_map &= grid.place(people) is None
    elif wide:
        raise InputError(tr("Choose the field that holds the dates (DATE)."))
    if sources.people is not None and not values["POPULATION_DATE"]:
        values["POPULATION_DATE"] = sources.people.date_column(values["ENCODING"], monitor)
    joined = sources.join(layer, {**values, "POPULATION": "" if on_map else people}, monitor, grid)
    if not on_map or joined.cases is None:
        return joined
    own = read_rows(
        _fields(layer, [people]),
        Reading("", "", people, decimal=values["DECIMAL"]),
        Places(joined.cases.ids),
        monitor,
        joined.region,
        False,
    )
    known = np.isfinite(own.values["population"])  # of a region's parts, one may hold it all
    own = own.take(known | (np.bincount(own.region, known) == 0)[own.region])
    return joined._replace(
        people=own, accounts={**joined.accounts, "population": tr('The field "{field}".').format(field=people)}
    )


def _melted(grid: Grid, named: Sequence[str], values: dict[str, Any]) -> Grid:
    """The table with a row for each period, whose columns `values` then names."""
    values["DATE"], values["CASES"] = "date", "cases"
    return melted(grid, values["DATE_ORDER"], named, values["PERIOD"])


def _fields(layer: Snapshot, names: Sequence[str]) -> Grid:
    return Grid(
        [Column.of(name, layer.column(name)) for name in dict.fromkeys(names)],
        np.arange(1, len(layer.features) + 1),
        len(set(names)),
    )


def _own_features(sources: Sources, layer: Snapshot, values: dict[str, Any], monitor: Monitor) -> Joined:
    """Features with one id, or else with one shape, are a region. A blank is no id."""
    if values["ID_FIELD"]:
        keys = (name if tidy(name) else (row,) for row, name in enumerate(layer.ids(values["ID_FIELD"])))
        region = combine(Column.of("", keys).codes)
    else:
        region = combine(Column.of("", layer.shapes(monitor)).codes)
    ids = layer.ids(values["ID_FIELD"])
    places = Places([ids[row] for row in np.unique(region, return_index=True)[1]])
    wide = values["DATE"] in ("", WIDE)
    skipped = {"fid", values["ID_FIELD"], values["NAME_FIELD"]}
    grid, rows = _fields(layer, [name for name in layer.fields.names() if name not in skipped]), region
    if wide:
        uses = {"DATE": "", "CASES": "", "POPULATION": "" if sources.people else values["POPULATION"]}
        grid = _melted(grid, reading_of({**values, **uses}).names, values)
        rows = np.tile(region, len(grid) // len(region))
    reading = replace(
        reading_of({**values, "POPULATION": "" if sources.people else values["POPULATION"]}), key="", parent=""
    )
    for name in () if wide else reading.names:
        layer.place(name)
    sources.read.append(read_rows(grid, reading, places, monitor, rows))
    cases = settled(sources.read[-1], monitor)
    accounts = {"cases": account_of(layer.account(), reading.cases, cases)}
    people = cases if reading.population else None
    if sources.people is not None:
        values["POPULATION_DATE"] = values["POPULATION_DATE"] or sources.people.date_column(values["ENCODING"], monitor)
        people = sources.population(sources.people, reading_of(values), values, places, monitor)
        accounts["population"] = account_of(sources.people.account, values["POPULATION"], people)
    elif people is not None and cases.is_list and values["BASELINE"] != Baseline.CASES:
        raise InputError(
            tr(
                "A list of cases lacks the places that have none, so it cannot give the population. Clear POPULATION, "
                "or count the cases into a map (POINTS)."
            )
        )
    return Joined(cases, people, region, accounts)


def dated_part(joined: Joined, values: Values, monitor: Monitor) -> dict[str, Any]:
    cases, people, order = joined.cases, joined.people, DateOrder(values["DATE_ORDER"])
    if cases is None:
        raise InputError(tr("Choose a table (TABLE) or a layer of points (POINTS)."))
    dates = dates_of(cases, order, monitor, values["PERIOD"])
    study = study_days(cases, dates, values["START"], values["END"], monitor)
    study, period, length = periods_for(cases.reading.date, dates, study, values["PERIOD"], values["PROSPECTIVE"])
    calendar = Calendar.of(*study, period, length)
    if values["BASELINE"] == Baseline.POPULATION:
        refuse_gaps(cases, dates, calendar)
    if people is not None and len(people.reading.strata) != len(cases.reading.strata):
        if values["BASELINE"] != Baseline.CASES:
            raise InputError(
                tr(
                    "Expected cases by STRATA need cases and a population. Name the POPULATION column, in this table "
                    "or in a POPULATION_TABLE."
                )
            )
        people = None
    own, theirs, strata = shared_strata(cases, people or cases)
    zero, counts = zero_where_absent(cases, monitor), cases.values["cases"]
    if people is cases and zero.sum() > 2 and values["BASELINE"] != Baseline.CASES:
        raise without_population(cases, listing(cases.ids[at] for at in np.flatnonzero(zero)))
    kept = calendar.of_days(dates.middle) >= 0
    cells = combine(cases.region[kept], own[kept], calendar.of_days(dates.middle[kept]))
    firsts, sums = np.flatnonzero(kept)[np.unique(cells, return_index=True)[1]], np.bincount(cells, counts[kept])
    if (sums < 0).any():
        text = tr('"{field}" adds up to less than zero in: {names}. Correct those rows.')
        raise InputError(
            text.format(
                field=cases.reading.cases,
                names=listing(dict.fromkeys(cases.ids[at] for at in cases.region[firsts[sums < 0]])),
            )
        )
    unknown = np.flatnonzero((np.bincount(cases.region, minlength=len(zero)) == 0) & ~zero)
    feature = np.unique(joined.region, return_index=True)[1]  # the first of each region
    table = {
        "features": feature[np.append(cases.region[firsts], unknown)],
        "dates": np.append(dates.middle[firsts], np.full(len(unknown), study.first)),
        "counts": np.append(sums, np.full(len(unknown), np.nan)),
        "strata": np.append(own[firsts], np.full(len(unknown), own[0])),
    }
    told = values["PERIOD"] if people is cases else Period.MONTH  # PERIOD says nothing of a second table's dates
    population = people and dated_people(people, theirs, order, told, monitor)
    if population:
        population["features"] = feature[population["features"]]
    return packed(calendar, table, population or None, strata, values["BASELINE"], feature[joined.region].tolist())
