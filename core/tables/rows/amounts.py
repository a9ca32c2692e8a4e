"""The numbers in a table's rows: suppressed cells, dashes, negative values, and the total row."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...options import Gap
from ...text import amount, listing, tr
from ..cells.keys import key_text
from ..cells.numbers import is_dash, is_number, read_numbers, readings_of, tidy, unsuppressed
from ..layout.grid import Codes, Column, Grid, Mask, distinct
from ..reading import Reading, quoted

_MANY_BLANKS = 0.05  # of the cells of a pivot table, which leaves its zeros empty


class _Labels(Sequence[str]):
    """Names the first row that holds each level, only when a message needs it."""

    def __init__(self, grid: Grid, reading: Reading, rows: Codes) -> None:
        self.grid, self.reading, self.rows = grid, reading, rows

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, at: Any) -> Any:
        row = self.rows[at]
        key = tidy(self.grid.column(self.reading.table_id).cell(row)) if self.reading.table_id else "–"
        return tr("line {line}, {key}").format(line=self.grid.lines[row], key=key)


def _named(grid: Grid, reading: Reading, rows: Mask) -> str:
    shown = listing(_Labels(grid, reading, np.flatnonzero(rows)[:10]))
    return f"{shown} …" if rows.sum() > 10 else shown


def read_amounts(grid: Grid, reading: Reading, monitor: Monitor) -> dict[str, Floats]:
    cells, labels, codes, names = {}, {}, {}, reading.amounts
    for role, name in names.items():
        column = grid.column(name)
        used, firsts, codes[role] = np.unique(column.codes, return_index=True, return_inverse=True)
        cells[name], labels[name] = [column.levels[at] for at in used], _Labels(grid, reading, firsts)
        if role in ("cases", "controls"):
            cells[name] = unsuppressed(name, cells[name], labels[name], reading.suppressed, monitor)
        elif (nobody := _nobody(grid, column, reading)).any():
            cells[name], codes[role] = [*cells[name], 0], np.where(nobody, len(used), codes[role])
            for at in np.setdiff1d(np.arange(len(used)), codes[role]):
                cells[name][at] = None
    read = read_numbers(cells, labels, reading.decimal)
    return {role: np.array(read[name])[codes[role]] for role, name in names.items()}


def _nobody(grid: Grid, population: Column, reading: Reading) -> Mask:
    """The rows of a level, such as an unknown age, that has no population in any region."""
    lacking, found = ~population.each(is_number), np.zeros(len(grid), bool)
    if not reading.table_id or not lacking.any():
        return found
    key = grid.column(reading.table_id).codes
    for column in (each for each in grid.columns if each.title != population.title and len(each.levels) < 200):
        whole = (np.bincount(column.codes, ~lacking) == 0)[column.codes]
        if distinct(key[whole]) > 1 and distinct(key[~whole]) == distinct(key):
            found |= whole
    return found


def settle_column(
    grid: Grid, reading: Reading, name: str, values: Floats, total: Any, unmatched: float, monitor: Monitor
) -> bool:
    """Settle a column's dashes and negative values in place, and tell whether it adds up to the table's total."""
    column = grid.column(name)
    if np.isinf(values).any():
        raise InputError(
            tr('"{field}" is infinite in these rows: {rows}. Correct them.').format(
                field=name, rows=_named(grid, reading, np.isinf(values))
            )
        )
    if (negative := values < 0).any() and not reading.trusts(name):
        if reading.suppressed is None or name in (reading.population, reading.expected):
            message = (
                '"{field}" is negative in these rows: {rows}. They may be withdrawn cases, which a filter leaves '
                "out; corrections to other rows; or a code for a suppressed count."
            )
            raise InputError(
                Finding(
                    "negative",
                    message,
                    (tr("Leave them out"), reading.narrowed(f"NOT {quoted(column.title)} LIKE '-_%'")),
                    (tr("Subtract them"), reading.adding_up(column.title)),
                    (tr("Count each as zero"), {"SUPPRESSED": 0}),
                    field=name,
                    rows=_named(grid, reading, negative),
                )
            )
        values[negative] = reading.suppressed
    summed, stated = float(np.nansum(values)), readings_of(total)
    adds_up = any(np.isclose(each, [summed, summed + unmatched], 1e-6).any() for each in stated)
    if stated and not adds_up and distinct(grid.column(reading.table_id).codes) == len(grid):
        message = '"{field}" adds up to {sum}, but the total row says {total}. Check for missing rows.'
        monitor.warn(Finding("total_differs", message, field=name, sum=amount(summed), total=tidy(key_text(total))))
    dashes = column.each(is_dash) & np.isnan(values)
    if grid.is_melted and name == reading.cases and (values == 1).any() and not (values == 0).any():
        blanks = ~column.each(lambda cell: bool(tidy(cell)))
        if blanks.mean() > _MANY_BLANKS:
            dashes |= blanks
    if dashes.any() and reading.dash != Gap.MISSING:
        if reading.dash == Gap.DETECT and not adds_up and (stated or (values == 0).any()):
            message = 'In "{field}" a dash may mean zero or no data: {rows}. Say which.'
            raise InputError(
                Finding(
                    "dashes",
                    message,
                    (tr("Zero"), {"DASH": 1}),
                    (tr("No data"), {"DASH": 2}),
                    field=name,
                    rows=_named(grid, reading, dashes),
                )
            )
        values[dashes] = 0.0
        message = 'Dashes or empty cells in "{field}" read as zero: {count}. If they mean no data, set {DASH}.'
        tell = monitor.note if adds_up or reading.dash else monitor.warn
        tell(Finding("dashes_as_zero", message, field=name, count=dashes.sum()))
    return adds_up
