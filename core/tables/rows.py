"""A table's rows that belong to a region, with their numbers read."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..compute.arrays import Floats
from ..errors import ChoiceError, InputError
from ..monitor import Monitor
from ..text import amount, listing, tr
from .blocks import aligned
from .dimensions import Dimension, find_dimensions
from .grid import Codes, Column, Grid, Mask, combine, distinct
from .joining import Places, regions_of
from .keys import fold, key_text
from .numbers import is_dash, is_number, read_numbers, tidy, unsuppressed
from .people import statuses
from .reading import BLOCK, REPEAT, Gap, Reading, quoted
from .totals import is_total, stated_totals, sums_of_runs

EVERY = 2000  # the log names this many unmatched rows and regions


@dataclass(frozen=True, eq=False)
class Rows:
    grid: Grid
    reading: Reading
    ids: Sequence[Any]
    region: Codes  # each row's, as a position in `ids`
    values: Mapping[str, Floats]  # "cases", "controls" and "population", where the table has them
    is_list: bool = False  # each row is one person
    unmatched: int = 0
    unmatched_keys: Sequence[str] = ()
    total_holds: bool = False  # the table's total row equals the sum of the cases
    strangers: Mapping[tuple[str, str], int] = field(default_factory=dict)  # unmatched keys, by column and label

    @cached_property
    def dimensions(self) -> list[Dimension]:
        return find_dimensions(self.grid, self.region, self.reading)

    def take(self, kept: Mask) -> Rows:
        values = {role: column[kept] for role, column in self.values.items()}
        return replace(self, grid=self.grid.take(kept), region=self.region[kept], values=values)

    def counted(self, cases: Floats, series: Sequence[str] = ()) -> Rows:
        """With these cases in place of running totals along the columns of a `series`."""
        reading = replace(self.reading, running=False, add_up=[*self.reading.add_up, *series])
        return replace(self, values={**self.values, "cases": cases}, reading=reading)


class _Labels(Sequence[str]):
    """Names the first row that holds each level, only when a message needs it."""

    def __init__(self, grid: Grid, reading: Reading, rows: Codes) -> None:
        self.grid, self.reading, self.rows = grid, reading, rows

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, at: Any) -> Any:
        row = self.rows[at]
        key = tidy(self.grid.column(self.reading.key).cell(row)) if self.reading.key else "–"
        return tr("line {line}, {key}").format(line=self.grid.lines[row], key=key)


def _named(grid: Grid, reading: Reading, rows: Mask) -> str:
    return listing(_Labels(grid, reading, np.flatnonzero(rows)[:10])) + " …" * bool(rows.sum() > 10)


def read_rows(
    grid: Grid, reading: Reading, places: Places, monitor: Monitor, region: Codes | None = None, has_cases: bool = True
) -> Rows:
    """Match rows by their keys, unless each one's `region` is known; -1 is none. A table may hold no cases."""
    parents = np.zeros(len(grid), bool)
    is_keyed = region is None
    if region is None:
        grid = aligned(grid, reading.key)
        region, parents = regions_of(grid, reading, places, monitor)
    headers = _headers(grid, region < 0)
    if headers.any() and grid.place(BLOCK) is None:
        grid = grid.adding(Column(BLOCK, np.cumsum(headers), [str(at + 1) for at in range(headers.sum() + 1)]))
    if reading.keep is not None:
        kept = reading.keep(_with_repeats(grid, region, reading))
        if (region >= 0).any() and not (region[kept] >= 0).any():
            raise InputError(
                tr("No row of the map's regions passes the filter: {filter}. Correct it.").format(filter=reading.filter)
            )
        grid, region, parents, headers = grid.take(kept), region[kept], parents[kept], headers[kept]
    matched = region >= 0
    if not matched.any():
        raise _nothing_matches(grid, reading, places)
    names = {
        "cases": reading.cases * (not reading.case_value),
        "controls": reading.controls,
        "population": reading.population,
    }
    names = {role: name for role, name in names.items() if name}
    totals, unmatched = (
        _sort_others(grid, reading, names, matched, headers | parents, monitor)
        if is_keyed
        else (matched & False, ~matched)
    )
    own = grid.take(matched)
    if is_keyed:
        _check_shape(own, monitor)
    values, holds = _read_values(own, reading, names, monitor), False
    for role, name in names.items():
        total = grid.column(name).cell(np.flatnonzero(totals)[-1]) if totals.any() and reading.keep is None else None
        rest = np.nansum(grid.take(unmatched).column(name).labels().each(_rough, float))
        adds_up = _check_column(own, reading, name, values[role], total, rest, monitor)
        holds |= adds_up and role == "cases"
    is_list = has_cases and "cases" not in values
    if reading.case_value:
        column = own.column(reading.cases).labels()
        cases, controls = statuses(reading.cases, column.levels, reading.case_value, reading.control_value)
        values.update(cases=np.nan_to_num(cases)[column.codes], controls=np.nan_to_num(controls)[column.codes])
    elif is_list:
        values["cases"] = np.ones(len(own))
    strangers: Counter[tuple[str, str]] = Counter()
    keys: Sequence[str] = []
    if is_keyed and unmatched.any():
        lost = grid.take(unmatched)
        key = lost.column(reading.key).labels()
        for column in (each.labels() for each in lost.columns if len(each.levels) <= 5000):
            firsts = np.unique(combine(key.codes, column.codes), return_index=True)[1]
            strangers.update((column.title, column.cell(row)) for row in firsts[:20_000])
        keys = key.levels
    return Rows(
        own, reading, places.ids, region[matched], values, is_list, int(unmatched.sum()), keys, holds, strangers
    )


def _rough(cell: Any) -> float:
    return (stated_totals(cell) or [np.nan])[-1]


def _nothing_matches(grid: Grid, reading: Reading, places: Places) -> InputError:
    if not reading.key:
        return InputError(tr("No point lies in a region. Check the CRS of both layers."))
    text = tr(
        'No key in "{key}" matches a region. The table has keys such as {keys}; the map has {ids}. Check TABLE_ID and '
        "ID_FIELD."
    )
    keys = listing((f'"{key}"' for key in grid.column(reading.key).labels().levels), 3) or "–"
    return InputError(text.format(key=reading.key, keys=keys, ids=listing((f'"{name}"' for name in places.ids), 3)))


def _headers(grid: Grid, unmatched: Mask) -> Mask:
    """The rows that repeat the header. A block's own may rename a column."""
    rows = np.flatnonzero(unmatched)[:50_000]
    same = np.zeros(len(rows))
    for column in grid.take(rows).columns[: grid.width]:
        same += column.labels().labels(fold).each(fold(column.title).__eq__)
    return np.isin(np.arange(len(grid)), rows[2 * same >= grid.width])


def _with_repeats(grid: Grid, region: Codes, reading: Reading) -> Grid:
    if quoted(REPEAT) not in reading.filter or grid.place(REPEAT) is not None or not (matched := region >= 0).any():
        return grid
    turns = [
        each.column for each in find_dimensions(grid.take(matched), region[matched], reading) if each.title == REPEAT
    ]
    codes = np.zeros(len(grid), np.int32)
    codes[matched] = turns[0].codes if turns else 0
    return grid.adding(Column(REPEAT, codes, turns[0].levels if turns else ["1"]))


def _sort_others(
    grid: Grid, reading: Reading, names: Mapping[str, str], matched: Mask, aside: Mask, monitor: Monitor
) -> tuple[Mask, Mask]:
    """(total, unmatched) rows. Titles, notes, subtotals and repeated headers are set aside."""
    rows = np.flatnonzero(~matched)
    rest = grid.take(rows)
    columns = [each.labels() for each in rest.columns if each.title != BLOCK]
    key = rest.column(reading.key).labels()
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
            values = grid.column(name).labels().each(_rough, float)
            totals |= (
                np.isclose(values[rows], np.nansum(values[matched]), 1e-9) & (values[rows] > 0) & (matched.sum() > 2)
            )
            notes |= sums_of_runs(values, matched)[rows]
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
        monitor.note(tr("Rows set aside as titles, notes or totals: {rows}.").format(rows=words(set_aside)))
    if unmatched.any():
        firsts = np.isin(
            np.arange(len(rows)), np.flatnonzero(unmatched)[np.unique(key.codes[unmatched], return_index=True)[1]]
        )
        text = tr("Rows that match no region, and are not counted: {count}. They are: {rows}.")
        monitor.warn(
            text.format(count=unmatched.sum(), rows=words(shown(unmatched if unmatched.sum() <= 50 else firsts, key)))
        )
        if (unmatched & ~key.each(bool)).sum() > max(1, matched.sum() / 3):
            text = tr(
                'Many rows have nothing in "{key}". If they belong to the region above, fill its name in on each. If '
                "they have no region, filter them out."
            )
            raise ChoiceError(
                text.format(key=reading.key), (tr("Leave them out"), reading.filtered(key.title, [""], False))
            )
    return np.isin(np.arange(len(grid)), rows[totals]), np.isin(np.arange(len(grid)), rows[unmatched])


def _check_shape(grid: Grid, monitor: Monitor) -> None:
    for column in grid.columns[grid.width :]:
        if (beyond := column.labels().each(bool)).any():
            text = tr(
                "Line {line} of the table has more cells than its header. A name or number there may hold the "
                "separator: put it in quotes, or save the table as XLSX."
            )
            raise InputError(text.format(line=grid.lines[beyond][0]))
    last = grid.columns[grid.width - 1]
    odd = last.each(is_number) if len(last.levels) < 50 else np.zeros(len(grid), bool)
    odd &= 2 * odd.sum() < len(grid) and (odd | ~last.each(lambda cell: bool(tidy(cell)))).all()
    for column in grid.columns:  # two stray quotation marks swallow the rows between them
        odd |= column.each(
            lambda cell: isinstance(cell, str) and "\n" in cell and bool(re.search(r"\n.*[,;\t|]\s*\d", cell))
        )
    if odd.any():
        text = tr(
            "These lines are shaped unlike the others: {rows}. Check them for stray separators and quotation marks."
        )
        monitor.warn(text.format(rows=listing(grid.lines[odd].tolist())))


def _read_values(grid: Grid, reading: Reading, names: Mapping[str, str], monitor: Monitor) -> dict[str, Floats]:
    cells, labels, codes = {}, {}, {}
    for role, name in names.items():
        column = grid.column(name)
        used, firsts, codes[role] = np.unique(column.codes, return_index=True, return_inverse=True)
        cells[name], labels[name] = [column.levels[at] for at in used], _Labels(grid, reading, firsts)
        if role != "population":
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
    if not reading.key or not lacking.any():
        return found
    key = grid.column(reading.key).codes
    for column in (each for each in grid.columns if each.title != population.title and len(each.levels) < 200):
        whole = (np.bincount(column.codes, ~lacking) == 0)[column.codes]
        if distinct(key[whole]) > 1 and distinct(key[~whole]) == distinct(key):
            found |= whole
    return found


def _check_column(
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
    if (negative := values < 0).any() and fold(name) not in map(fold, reading.add_up):
        if reading.suppressed is None or name == reading.population:
            text = tr(
                '"{field}" is negative in these rows: {rows}. They may be withdrawn cases, which a filter leaves out; '
                "corrections to other rows; or a code for a suppressed count."
            )
            raise ChoiceError(
                text.format(field=name, rows=_named(grid, reading, negative)),
                (tr("Leave them out"), reading.narrowed(f"NOT {quoted(column.title)} LIKE '-_%'")),
                (tr("Subtract them"), reading.adding_up(column.title)),
                (tr("Count each as zero"), {"SUPPRESSED": 0}),
            )
        values[negative] = reading.suppressed
    summed, stated = float(np.nansum(values)), stated_totals(total)
    adds_up = any(np.isclose(each, [summed, summed + unmatched], 1e-6).any() for each in stated)
    if stated and not adds_up and distinct(grid.column(reading.key).codes) == len(grid):
        text = tr('"{field}" adds up to {sum}, but the total row says {total}. Check for missing rows.')
        monitor.warn(text.format(field=name, sum=amount(summed), total=tidy(key_text(total))))
    dashes = column.each(is_dash) & np.isnan(values)
    if dashes.any() and reading.dash != Gap.MISSING:
        if reading.dash == Gap.DETECT and not adds_up and (stated or (values == 0).any()):
            text = tr('In "{field}" a dash may mean zero or no data: {rows}. Say which.')
            raise ChoiceError(
                text.format(field=name, rows=_named(grid, reading, dashes)),
                (tr("Zero"), {"DASH": 1}),
                (tr("No data"), {"DASH": 2}),
            )
        values[dashes] = 0.0
        text = tr('Dashes in "{field}" read as zero: {count}. If they mean no data, set DASH.')
        (monitor.note if adds_up or reading.dash else monitor.warn)(text.format(field=name, count=dashes.sum()))
    return adds_up
