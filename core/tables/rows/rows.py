"""A table's rows that belong to a region, with their numbers read."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Choice, Finding
from ...monitor import Monitor
from ...text import listing, tr
from ..cells.statuses import statuses
from ..layout.blocks import aligned
from ..layout.grid import Codes, Column, Grid, Mask, distinct
from ..layout.shape import check_shape
from ..reading import BLOCK, REPEAT, Reading, quoted
from .amounts import read_amounts, settle_column
from .delays import Delays
from .dimensions import Dimension, find_dimensions
from .joining import Places, regions_of
from .unmatched import name_lost_points, repeated_headers, rough_number, sort_unmatched, strangers_of

_MOST_FILTERED = 30  # labels that a choice may name


@dataclass(frozen=True, eq=False)
class Rows:
    grid: Grid
    reading: Reading
    places: Places
    region: Codes  # each row's
    values: Mapping[str, Floats]  # "cases", "controls", "population" and "expected", where the table has them
    is_list: bool = False  # each row is one person
    were_running: bool = False  # the cases were running totals
    case_id: str = ""  # the column by which each case was counted once
    unmatched: int = 0
    unmatched_keys: Sequence[str] = ()
    total_holds: bool = False  # the table's total row equals the sum of the cases
    strangers: Mapping[tuple[str, str], int] = field(default_factory=dict)  # unmatched keys, by column and label
    under_header: Mapping[str, str] = field(default_factory=dict)  # each role's cell in a first row of units
    delays: Delays | None = None  # where the rows had dates of report

    @cached_property
    def dimensions(self) -> list[Dimension]:
        return find_dimensions(self.grid, self.region, self.reading)

    @cached_property
    def present(self) -> Mask:
        """The regions that have a row."""
        return np.bincount(self.region, minlength=len(self.places.ids)) > 0

    @property
    def has_cases(self) -> bool:
        return "cases" in self.values

    @property
    def main(self) -> Floats:
        """The cases or, in a table that has none, the people."""
        return self.values["cases"] if self.has_cases else next(iter(self.values.values()))

    def take(self, kept: Mask) -> Rows:
        values = {role: column[kept] for role, column in self.values.items()}
        return replace(self, grid=self.grid.take(kept), region=self.region[kept], values=values)

    def counted(self, cases: Floats, series: Sequence[str] = ()) -> Rows:
        """With these cases in place of running totals along the columns of a `series`."""
        reading = replace(self.reading, running=False, add_up=[*self.reading.add_up, *series])
        return replace(self, values={**self.values, "cases": cases}, reading=reading, were_running=True)

    def filters(self, dimension: Dimension, levels: list[int], keep: bool) -> list[Choice]:
        """The choice of keeping or dropping these levels, unless a region would be lost by it."""
        left = np.isin(dimension.column.codes, levels) == keep
        if not levels or len(levels) > _MOST_FILTERED or distinct(self.region[left]) < distinct(self.region):
            return []
        labels = [dimension.column.levels[at] for at in levels]
        title = tr("Use only {labels}") if keep else tr("Leave out {labels}")
        return [(title.format(labels=quotes(labels)), self.reading.filtered(dimension.title, labels, keep))]


def quotes(labels: Sequence[str]) -> str:
    return listing((f'"{label}"' for label in labels), 6)


def read_rows(
    grid: Grid,
    reading: Reading,
    places: Places,
    monitor: Monitor,
    passing: Callable[[str, str, Grid], Mask] | None = None,
    has_cases: bool = True,
) -> Rows:
    """Match rows by their keys, unless the grid knows each one's region. `passing` applies the filter."""
    is_keyed, parents = grid.region is None, np.zeros(len(grid), bool)
    if (region := grid.region) is None:
        grid = aligned(grid, reading.table_id)
        region, parents = regions_of(grid, reading, places, monitor)
    headers = repeated_headers(grid, region < 0)
    if headers.any() and grid.place(BLOCK) is None:
        grid = grid.adding(Column(BLOCK, np.cumsum(headers), [str(at + 1) for at in range(headers.sum() + 1)]))
    if reading.filter and passing:
        kept = passing(reading.filter, f"{reading.prefix}FILTER", _with_repeats(grid, region, reading))
        if (region >= 0).any() and not (region[kept] >= 0).any():
            text = tr("No row of the map's regions passes the filter: {filter}. Correct it.")
            raise InputError(text.format(filter=reading.filter))
        grid, region, parents, headers = grid.take(kept), region[kept], parents[kept], headers[kept]
    matched = region >= 0
    if not matched.any():
        raise _nothing_matches(grid, reading, places)
    own = grid.take(matched)
    if is_keyed:
        totals, unmatched = sort_unmatched(grid, reading, matched, headers | parents, monitor)
        check_shape(own, monitor)
    else:
        totals, unmatched = np.zeros(len(grid), bool), ~matched
        name_lost_points(grid, region, monitor)

    values, lost, holds = read_amounts(own, reading, monitor), grid.take(unmatched), False
    for role, name in reading.amounts.items():
        total = grid.column(name).cell(np.flatnonzero(totals)[-1]) if totals.any() and not reading.filter else None
        rest = np.nansum(lost.column(name).labels().each(rough_number, float))
        holds |= settle_column(own, reading, name, values[role], total, rest, monitor) and role == "cases"
    is_list = has_cases and "cases" not in values
    if reading.case_value:
        column = own.column(reading.cases).labels()
        cases, controls = statuses(reading.cases, column.levels, reading.case_value, reading.control_value)
        values.update(cases=np.nan_to_num(cases)[column.codes], controls=np.nan_to_num(controls)[column.codes])
    elif is_list:
        values["cases"] = np.ones(len(own))
    rows = Rows(own, reading, places, region[matched], values, is_list, unmatched=len(lost), total_holds=holds)
    if is_keyed and not matched[0]:
        rows = replace(
            rows, under_header={role: str(grid.column(name).cell(0)) for role, name in reading.amounts.items()}
        )
    if not is_keyed or not len(lost):
        return rows
    key = lost.column(reading.table_id).labels()
    return replace(rows, unmatched_keys=key.levels, strangers=strangers_of(lost, key))


def _nothing_matches(grid: Grid, reading: Reading, places: Places) -> InputError:
    if not reading.table_id:
        return InputError(tr("No point lies in a region. Check the CRS of both layers."))
    keys = listing((f'"{key}"' for key in grid.column(reading.table_id).labels().levels), 3) or "–"
    message = (
        'No key in "{key}" matches a region. The table has keys such as {keys}; the map has {ids}. Check {TABLE_ID} '
        "and {ID_FIELD}."
    )
    return InputError(
        Finding(
            "no_match", message, key=reading.table_id, keys=keys, ids=listing((f'"{name}"' for name in places.ids), 3)
        )
    )


def _with_repeats(grid: Grid, region: Codes, reading: Reading) -> Grid:
    if quoted(REPEAT) not in reading.filter or grid.place(REPEAT) is not None or not (matched := region >= 0).any():
        return grid
    turns = [
        each.column for each in find_dimensions(grid.take(matched), region[matched], reading) if each.title == REPEAT
    ]
    codes = np.zeros(len(grid), np.int32)
    codes[matched] = turns[0].codes if turns else 0
    return grid.adding(Column(REPEAT, codes, turns[0].levels if turns else ["1"]))
