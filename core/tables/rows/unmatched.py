"""Rows that match no region: titles, notes, repeated headers, totals, and those that are simply lost."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing, number, tr
from ..cells.keys import fold
from ..cells.numbers import is_dash, is_number, readings_of, tidy
from ..cells.titles import is_total
from ..layout.grid import NOWHERE, OUTSIDE, Codes, Column, Grid, Mask, firsts
from ..reading import BLOCK, Reading

EVERY = 2000  # the log names this many unmatched rows and regions


def rough_number(cell: Any) -> float:
    return (readings_of(cell) or [np.nan])[-1]


def repeated_headers(grid: Grid, unmatched: Mask) -> Mask:
    """The rows that repeat the header. A block's own may rename a column."""
    rows = np.flatnonzero(unmatched)[:50_000]
    same = np.zeros(len(rows))
    for column in grid.take(rows).columns[: grid.width]:
        same += column.labels().labels(fold).each(fold(column.title).__eq__)
    return np.isin(np.arange(len(grid)), rows[2 * same >= grid.width])


def sort_unmatched(grid: Grid, reading: Reading, matched: Mask, aside: Mask, monitor: Monitor) -> tuple[Mask, Mask]:
    """(total, unmatched) rows. Titles, notes, subtotals and repeated headers are set aside."""
    rows, names = np.flatnonzero(~matched), reading.amounts
    rest = grid.take(rows)
    columns = [each.labels() for each in rest.columns if each.title != BLOCK]
    key = rest.column(reading.table_id).labels()
    filled = sum((each.each(bool) for each in columns), np.zeros(len(rows), int))
    worded = np.any([each.each(is_total) for each in columns if len(each.levels) < 5000] or [filled < 0], axis=0)
    totals = key.each(is_total) | (worded & ~key.each(bool))
    notes = aside[rows] | ((filled == 1) & columns[0].each(bool) & (bool(names) or len(columns) > 2))
    if names:
        name = next(iter(names.values()))
        notes |= ~np.any(
            [
                rest.column(each).labels().each(lambda cell: is_number(cell) or is_dash(cell) or "<" in cell)
                for each in names.values()
            ],
            axis=0,
        )
        if 0 < len(rows) <= 20_000:
            values = grid.column(name).labels().each(rough_number, float)
            totals |= (
                np.isclose(values[rows], np.nansum(values[matched]), 1e-9) & (values[rows] > 0) & (matched.sum() > 2)
            )
            notes |= _sums_of_runs(values, matched)[rows]
    totals &= ~aside[rows] & (filled > 1)
    unmatched = ~(totals | notes)

    def shown(chosen: Mask, column: Column | None = None) -> list[tuple[int, str]]:
        return [
            (
                int(rest.lines[at]),
                column.cell(at) or "–" if column else next(filter(None, (each.cell(at) for each in columns)), ""),
            )
            for at in np.flatnonzero(chosen)[:EVERY]
        ]

    def words(lines: list[tuple[int, str]]) -> str:
        return listing((f'{line} ("{text[:60]}")' for line, text in sorted(lines)), EVERY)

    set_aside = [(line, next(filter(None, map(tidy, cells)))) for line, cells in grid.titles] + shown(~unmatched)
    if set_aside:
        monitor.note(Finding("set_aside", "Rows set aside as titles, notes or totals: {rows}.", rows=words(set_aside)))
    if unmatched.any():
        leads = np.isin(np.arange(len(rows)), np.flatnonzero(unmatched)[firsts(key.codes[unmatched])])
        message = "Rows that match no region, and are not counted: {cases}. They are: {rows}."
        monitor.warn(
            Finding(
                "unmatched",
                message,
                cases=unmatched.sum(),
                rows=words(shown(unmatched if unmatched.sum() <= 50 else leads, key)),
            )
        )
        if (unmatched & ~key.each(bool)).sum() > max(1, matched.sum() / 3):
            message = (
                'Many rows have nothing in "{key}". If they belong to the region above, fill its name in on each. If '
                "they have no region, filter them out."
            )
            raise InputError(
                Finding(
                    "blank_keys",
                    message,
                    (tr("Leave them out"), reading.filtered(key.title, [""], False)),
                    key=reading.table_id,
                )
            )
    return np.isin(np.arange(len(grid)), rows[totals]), np.isin(np.arange(len(grid)), rows[unmatched])


def _sums_of_runs(values: Floats, matched: Mask) -> Mask:
    """Which unmatched rows equal the sum of the whole run of matched rows after them, or before them."""
    others, sums = np.flatnonzero(~matched), np.append(0, np.cumsum(np.where(matched, np.nan_to_num(values), 0)))
    edges = np.concatenate([[-1], others, [len(values)]])
    runs = np.where(np.diff(edges) > 2, sums[edges[1:]] - sums[edges[:-1] + 1], np.nan)
    found = np.zeros(len(values), bool)
    for side in (runs[1:], runs[:-1]):
        equal = np.isclose(values[others], side, 1e-9) & (side > 0)
        if equal.sum() > 1 or (side[equal] > 30).any():  # one small sum may be chance
            found[others[equal]] = True
    return found


def name_lost_points(grid: Grid, region: Codes, monitor: Monitor) -> None:
    if (lost := region == NOWHERE).any():
        message = "Points with no place, which are not counted: {cases} (rows {rows})."
        monitor.warn(Finding("unplaced", message, cases=number(lost.sum()), rows=listing(grid.lines[lost].tolist())))
    if (lost := region == OUTSIDE).any():
        message = "Points outside every region, which are not counted: {cases} (rows {rows})."
        monitor.warn(Finding("outside", message, cases=number(lost.sum()), rows=listing(grid.lines[lost].tolist())))


def strangers_of(lost: Grid, key: Column) -> Counter[tuple[str, str]]:
    """How many of the unmatched keys stand under each label of each column."""
    found: Counter[tuple[str, str]] = Counter()
    for column in (each.labels() for each in lost.columns if len(each.levels) <= 5000):
        found.update((column.title, column.cell(row)) for row in firsts(key.codes, column.codes)[:20_000])
    return found
