"""From checked rows to a case table."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...options import Baseline, Gap
from ...text import tr
from ..layout.grid import Codes, Mask
from ..reading import Reading
from .delays import reported_shares
from .joining import Places
from .missing import missing_cells, name_absent, name_missing, zero_where_absent, zeros_of
from .periods import Dates, calendar_of, dates_of
from .population import at_risk, shared_strata, without_population
from .rows import Rows
from .samples import with_samples
from .table import CaseTable, Cells, Names, Timeline, Timing
from .timeline import dated_timeline, summed_timeline

_HEAP = 3  # cases on one point


def case_table(rows: Mapping[str, Rows], reading: Reading, places: Places, monitor: Monitor) -> CaseTable:
    """`rows` hold the "cases", the "population" and the "expected" cases. Any may be lacking, and they may be one."""
    cases, people, main = rows.get("cases"), rows.get("population"), next(iter(rows.values()))
    baseline = None if reading.baseline is None else Baseline(reading.baseline)
    is_adjusted = cases and people and len(people.reading.strata) == len(cases.reading.strata)
    if main.reading.strata and not is_adjusted and "expected" not in rows:
        if not reading.date or (people and baseline != Baseline.CASES):
            message = (
                "Expected cases by {STRATA} need cases and a population. Name the {POPULATION} column, in this table "
                "or in a {POPULATION_TABLE}."
            )
            raise InputError(Finding("strata_need_people", message))
        people = None
    own, theirs, strata = shared_strata(main, people if people and is_adjusted else main)
    names = Names(reading.cases or tr("Cases"), reading.expected or reading.population or reading.controls)
    table = CaseTable(
        places,
        None,
        strata=strata,
        baseline=baseline,
        weekdays=reading.weekdays,
        names=names,
        vouching=None
        if main.is_list or main.reading.trusts(main.reading.cases)
        else reading.adding_up(main.reading.cases),
        matched_rows=len(main.region),
        unmatched_rows=main.unmatched,
        unmatched_regions=int((~main.present).sum()),
    )
    others: dict[str, Any] = {}
    dates = dates_of(cases, monitor) if cases and cases.reading.date else None
    if cases and dates:
        calendar = calendar_of(cases, dates, monitor)
        reported = reported_shares(cases.delays, calendar, monitor) if cases.delays else None
        table = replace(table, calendar=calendar, reported=reported)
    for role, name, source in (("population", "people", people), ("expected", "given", rows.get("expected"))):
        if source:
            stratum = theirs if source is people and is_adjusted else np.zeros(len(source.region), np.int64)
            others[name], others[f"{name}_timing"], is_prorated = at_risk(
                source, role, stratum, table.calendar, monitor
            )
            table = replace(table, is_prorated=table.is_prorated or is_prorated)
            if source is not cases:
                name_absent(source, ~source.present, monitor)
    table = replace(table, **others)
    return _with_cases(table, cases, own, dates, monitor) if cases else table


def _with_cases(table: CaseTable, rows: Rows, strata: Codes, dates: Dates | None, monitor: Monitor) -> CaseTable:
    zero, cases, reading = zero_where_absent(rows, monitor), rows.values["cases"], rows.reading
    if zero.any() and {"population", "expected"} & set(rows.values) and table.baseline != Baseline.CASES:
        if reading.absent == Gap.DETECT and (rows.is_list or min(zero.sum(), (~zero).sum()) > 2):
            raise without_population(rows, rows.places.named(zero))
        name_absent(rows, zero, monitor)
    unknown = np.isnan(cases)
    for role, timing in (("population", table.people_timing), ("expected", table.given_timing)):
        if timing == Timing.BY_PERIOD and role in rows.values:
            unknown = unknown | np.isnan(rows.values[role])
    if dates and "controls" in rows.values:
        unknown = unknown | np.isnan(rows.values["controls"])
    periods = table.calendar.of_days(dates.middle) if table.calendar and dates else np.zeros(len(cases), np.int64)
    if table.calendar and dates and table.periods > 1:
        missing, kept = missing_cells(rows, unknown, dates, table.calendar, monitor)
    else:
        inside = periods >= 0
        missing = Cells.of(np.unique(rows.region[unknown & inside]))
        kept = inside & ~np.isin(rows.region, missing.region)
        if (unknown & inside).any():
            name_missing(rows, reading.cases, unknown & inside, monitor)

    def cells(values: Any, stratum: Codes, chosen: Mask = kept) -> Cells:
        return Cells.of(rows.region[chosen], periods[chosen], stratum[chosen], values[chosen])

    counts = cells(cases, strata)
    if (wrong := counts.value < 0).any():
        text = tr('"{field}" adds up to less than zero in: {names}. Correct those rows.')
        raise InputError(text.format(field=reading.cases, names=rows.places.named(counts.region[wrong])))
    # A region that the table does not cover, or never has a number for, is missing throughout.
    lost = np.flatnonzero(~zero & (np.bincount(rows.region[~unknown], minlength=len(zero)) == 0))
    missing = missing.take(~np.isin(missing.region, lost))
    region, period = (each.ravel() for each in np.meshgrid(lost, np.arange(table.periods)))
    shares = np.append(missing.value, np.ones(len(region)))
    missing = Cells.of(np.append(missing.region, region), np.append(missing.period, period), 0, shares)
    if dates and table.calendar:
        dated = Cells(rows.region, dates.first, strata, cases).take(kept)
        timeline: Timeline | None = dated_timeline(dated, dates.last[kept], table.calendar)
        table = replace(table, calendar=with_samples(table.calendar, rows, dates, missing, monitor))
    else:
        timeline = summed_timeline(rows, kept)
    table = replace(table, counts=counts, missing=missing, timeline=timeline, zeros=zeros_of(rows))
    if dates and rows.is_list:
        table = replace(table, listed=Cells(rows.region, dates.middle, rows.grid.lines, cases).take(cases > 0))
    if "controls" in rows.values:
        if not dates and (unknown := np.isnan(rows.values["controls"])).any():
            name_missing(rows, reading.controls, unknown, monitor)
        table = replace(table, healthy=cells(rows.values["controls"], strata))
    if (spot := rows.grid.spot) is not None and rows.is_list:
        table = replace(table, heaps=cells(cases, spot, kept & (np.bincount(spot, cases)[spot] >= _HEAP)))
    return table
