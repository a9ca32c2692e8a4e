"""From a table's rows to each region's cases, population and expected cases."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..errors import InputError
from ..monitor import Monitor
from ..text import amount, listing, tr
from .grid import Grid, Row, cell
from .keys import fold, key_text, match_keys
from .numbers import Decimal, is_dash, read_numbers, tidy
from .totals import is_total, stated_totals, subtotal_rows

_EVERY = 10**9  # the log names every unmatched row and region


class Dash(IntEnum):
    DETECT = 0
    ZERO = 1
    MISSING = 2


@dataclass(frozen=True)
class Reading:
    """Which columns to read, and the settings that decide what the table leaves open."""

    key: str
    cases: str = ""  # none: each row is one case
    population: str = ""
    strata: Sequence[str] = ()
    decimal: Decimal = Decimal.DETECT
    dash: Dash = Dash.DETECT
    exact_keys: bool = False

    @property
    def names(self) -> list[str]:
        return [name for name in (self.key, self.cases, self.population, *self.strata) if name]


class Counts(NamedTuple):
    """A value for each region of the map; NaN where the table does not give one."""

    cases: Floats
    population: Floats | None
    expected: Floats | None
    unmatched_rows: int
    unmatched_regions: int


def _show(rows: Sequence[Row]) -> str:
    return listing((f'{line} ("{next(filter(None, map(tidy, cells)))[:60]}")' for line, cells in rows), _EVERY)


def count_table(grid: Grid, reading: Reading, ids: Sequence[Any], monitor: Monitor) -> Counts:
    if reading.strata and not (reading.cases and reading.population):
        raise InputError(
            tr("Expected cases by STRATA need both a CASES and a POPULATION column. Name them, or clear STRATA.")
        )
    key = grid.column(reading.key)
    region_of = match_keys((key_text(cell(row, key)) for row in grid.rows), ids, reading.exact_keys, monitor)
    rows, totals, unmatched = _sort_rows(grid, reading, region_of, monitor)
    if not rows:
        text = tr(
            'No key in "{key}" matches a region. The table has keys such as {keys}; the map has {ids}. Check TABLE_ID '
            "and ID_FIELD."
        )
        keys = listing((f'"{tidy(cell(row, key))}"' for row in grid.rows), 3) or "–"
        raise InputError(text.format(key=reading.key, keys=keys, ids=listing((f'"{name}"' for name in ids), 3)))
    region = np.array([region_of[key_text(cell(row, key))] for row in rows])
    values = _read_columns(grid, reading, rows)
    if reading.cases:
        kept = ~subtotal_rows(grid, rows, region, values, monitor)
        rows, region = list(compress(rows, kept)), region[kept]
        values = {name: column[kept] for name, column in values.items()}
    for name, numbers in values.items():
        _check_column(grid, reading, name, numbers, rows, totals if reading.cases and not unmatched else [], monitor)

    def by_region(column: Floats) -> Floats:
        return np.where(present, np.bincount(region, column, len(ids)), np.nan)

    present = np.bincount(region, minlength=len(ids)) > 0
    row_cases = values[reading.cases] if reading.cases else np.ones(len(rows))
    cases = by_region(row_cases) if reading.cases else np.bincount(region, minlength=len(ids)).astype(np.float64)
    _report_regions(reading, ids, present, rows, monitor)
    population = expected = None
    if reading.population:
        people = values[reading.population]
        if not reading.cases:
            people = _once_each(people, region, ids, reading.population)
        elif len(set(np.bincount(region)[np.unique(region)])) > 1:
            text = tr(
                'Regions have different numbers of rows, and "{field}" is added up over them. Check that no year or '
                "stratum is missing, and that the population is not repeated on each row."
            )
            monitor.warn(text.format(field=reading.population))
        population = by_region(people)
        places = [grid.column(name) for name in reading.strata]
        strata = [" / ".join(fold(key_text(cell(row, place))) for place in places) for row in rows]
        expected = by_region(_standardise(row_cases, people, strata, np.isfinite(cases + population)[region]))
    for name, column in ((reading.cases, cases), (reading.population, population)):
        gaps = np.flatnonzero(present & np.isnan(column)) if column is not None else ()
        if len(gaps):
            text = tr('"{field}" is missing in a row of these regions, so they get no value: {names}.')
            monitor.warn(text.format(field=name, names=listing((ids[at] for at in gaps), _EVERY)))
    text = tr("Regions matched: {matched} of {count}. Cases: {cases}.")
    monitor.note(text.format(matched=present.sum(), count=len(ids), cases=amount(float(np.nansum(cases)))))
    return Counts(cases, population, expected, len(unmatched), int((~present).sum()))


def _holds_a_row(text: Any) -> bool:
    """Two stray quotation marks swallow the rows between them."""
    return isinstance(text, str) and re.search(r"\n.*[,;\t|]\s*\d", text) is not None


def _sort_rows(
    grid: Grid, reading: Reading, region_of: dict[str, int], monitor: Monitor
) -> tuple[list[Row], list[Row], list[Row]]:
    """(matched, total, unmatched) rows. Titles, notes and repeated headers are set aside."""
    key, header = grid.column(reading.key), list(map(tidy, grid.header))
    rows: list[Row] = []
    totals: list[Row] = []
    unmatched: list[Row] = []
    notes = list(grid.titles)
    for row in grid.rows:
        cells = list(map(tidy, row[1]))
        if key_text(cell(row, key)) in region_of:
            if any(cells[len(header) :]):
                text = tr(
                    "Line {line} of the table has more cells than its header. A name or number there may hold the "
                    "separator: put it in quotes, or save the table as XLSX."
                )
                raise InputError(text.format(line=row[0]))
            rows.append(row)
        elif any(map(is_total, cells)):
            totals.append(row)
        elif cells == header or (reading.cases and sum(map(bool, cells)) == 1 and not any(cells[1:])):
            notes.append(row)
        else:
            unmatched.append(row)
    usual = Counter(len(cells) for _, cells in rows).most_common(1)
    odd = [line for line, cells in rows if any(map(tidy, cells[usual[0][0] :])) or any(map(_holds_a_row, cells))]
    if odd:
        text = tr(
            "These lines are shaped unlike the others: {rows}. Check them for stray separators and quotation marks."
        )
        monitor.warn(text.format(rows=listing(odd)))
    if notes or totals:
        monitor.note(
            tr("Rows set aside as titles, notes or totals: {rows}.").format(rows=_show(sorted(notes + totals)))
        )
    if unmatched and rows:
        named = _show([(row[0], [tidy(cell(row, key)) or "–"]) for row in unmatched])
        text = tr("Rows that match no region, and are not counted: {count}. They are: {rows}.")
        monitor.warn(text.format(count=len(unmatched), rows=named))
        if sum(not tidy(cell(row, key)) for row in unmatched) > 1:
            text = tr(
                'Several rows have nothing in "{key}". If they belong to the region above, fill its name in on each.'
            )
            monitor.warn(text.format(key=reading.key))
    return rows, totals, unmatched


def _label(grid: Grid, reading: Reading, rows: Iterable[Row]) -> list[str]:
    key, text = grid.column(reading.key), tr("line {line}, {key}")
    return [text.format(line=row[0], key=tidy(cell(row, key))) for row in rows]


def _read_columns(grid: Grid, reading: Reading, rows: list[Row]) -> dict[str, Floats]:
    places = {name: grid.column(name) for name in (reading.cases, reading.population) if name}
    cells = {name: [cell(row, place) for row in rows] for name, place in places.items()}
    read = read_numbers(cells, _label(grid, reading, rows), reading.decimal)
    return {name: np.array(values) for name, values in read.items()}


def _check_column(
    grid: Grid, reading: Reading, name: str, values: Floats, rows: list[Row], totals: list[Row], monitor: Monitor
) -> None:
    """Hold a column against the table's total row, and settle its dashes in place."""
    place, wrong = grid.column(name), (values < 0) | np.isinf(values)
    if wrong.any():
        text = tr(
            '"{field}" is negative or infinite in these rows: {rows}. Correct them, or empty them if they mean no data.'
        )
        raise InputError(text.format(field=name, rows=listing(_label(grid, reading, compress(rows, wrong)))))
    total, summed = cell(totals[-1], place) if totals else None, float(np.nansum(values))
    stated = stated_totals(total)
    adds_up = any(np.isclose(each, summed, 1e-6) for each in stated)
    if stated and not adds_up:
        text = tr('"{field}" adds up to {sum}, but the total row says {total}. Check for missing rows.')
        monitor.warn(text.format(field=name, sum=amount(summed), total=tidy(total)))
    dashes = np.array([is_dash(cell(row, place)) for row in rows])
    if dashes.any() and reading.dash != Dash.MISSING:
        if reading.dash == Dash.DETECT and not adds_up and (stated or (values == 0).any()):
            text = tr('In "{field}" a dash may mean zero or no data: {rows}. Set DASH to say which.')
            raise InputError(text.format(field=name, rows=listing(_label(grid, reading, compress(rows, dashes)))))
        values[dashes] = 0.0
        text = tr('Dashes in "{field}" read as zero: {count}. If they mean no data, set DASH.')
        (monitor.note if adds_up or reading.dash else monitor.warn)(text.format(field=name, count=dashes.sum()))


def _report_regions(
    reading: Reading, ids: Sequence[Any], present: NDArray[np.bool_], rows: list[Row], monitor: Monitor
) -> None:
    absent = listing((ids[at] for at in np.flatnonzero(~present)), _EVERY)
    if not reading.cases:
        monitor.note(tr("No CASES column is named, so each row counts as one case."))
        if absent and reading.population:
            text = tr(
                "A list of cases gives no population for the regions with no case: {names}. Leaving them out would "
                "bias a scan. Clear POPULATION, and use a population field of the map."
            )
            raise InputError(text.format(names=listing(ids[at] for at in np.flatnonzero(~present))))
        if absent:
            monitor.note(tr("Regions with no row get zero cases: {names}.").format(names=absent))
        return
    if absent:
        text = tr("Regions with no row get no values, and a scan will leave them out: {count}. They are: {names}.")
        monitor.warn(text.format(count=(~present).sum(), names=absent))
    if len(rows) > present.sum():
        monitor.note(tr("Rows of the same region were added up: {rows} rows in all.").format(rows=len(rows)))
        copies = Counter(tuple(map(tidy, cells)) for _, cells in rows)
        twins = [line for line, cells in rows if copies[tuple(map(tidy, cells))] > 1]
        if twins:
            monitor.warn(
                tr("These lines are identical to another, and each was counted: {rows}.").format(rows=listing(twins))
            )


def _once_each(people: Floats, region: NDArray[Any], ids: Sequence[Any], name: str) -> Floats:
    """A list of cases repeats its region's population on every row. Keep it on the first."""
    seen = defaultdict(set)
    for at, value in zip(region, people):
        seen[at].add(str(value))
    differing = [ids[at] for at, values in seen.items() if len(values) > 1]
    if differing:
        text = tr(
            'Each row is one case, but "{field}" differs among the rows of: '
            "{names}. Name a CASES column, or clear POPULATION."
        )
        raise InputError(text.format(field=name, names=listing(differing)))
    return people * np.isin(np.arange(len(region)), np.unique(region, return_index=True)[1])


def _standardise(cases: Floats, people: Floats, strata: list[str], complete: NDArray[np.bool_]) -> Floats:
    """Each row's people times its stratum's rate, over the regions that have all their values."""
    names, stratum = np.unique(strata, return_inverse=True)
    sick, at_risk = (np.bincount(stratum[complete], values[complete], len(names)) for values in (cases, people))
    if ((sick > 0) & (at_risk == 0)).any():
        text = tr(
            "These strata have cases but nobody at risk anywhere: {names}. "
            "Merge them with others, or correct POPULATION."
        )
        raise InputError(text.format(names=listing(f'"{name}"' for name in names[(sick > 0) & (at_risk == 0)])))
    rate = np.divide(sick, at_risk, out=np.zeros(len(names)), where=at_risk > 0)
    return np.where(complete, people * rate[stratum], np.nan)
