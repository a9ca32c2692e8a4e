"""The columns that tell a region's rows apart."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..cells.date_column import time_order
from ..cells.keys import fold
from ..cells.numbers import is_number
from ..cells.ranges import are_ranges
from ..cells.titles import looks_like
from ..cells.words import SEXES
from ..layout.grid import Codes, Column, Grid, combine, distinct
from ..reading import REPEAT, Reading

_MOST_LEVELS = 20_000


@dataclass(frozen=True, eq=False)
class Dimension:
    column: Column  # of labels
    is_named: bool = False  # as strata, or as the date
    separates: bool = True  # whether the others could do without it

    @property
    def title(self) -> str:
        return self.column.title

    @cached_property
    def days(self) -> list[int] | None:
        """Each level's first day, if they are dates. Other columns' codes may look like a spreadsheet's dates."""
        levels = self.column.levels
        serial = all(len(level) == 5 and level.isdigit() for level in levels[:20])
        if serial and not self.is_named and (len(levels) < 5 or np.ptp([int(each) for each in levels[:20]]) > 800):
            return None
        return time_order(levels)

    @cached_property
    def is_numeric(self) -> bool:
        return 2 * sum(map(is_number, self.column.levels[:50])) > len(self.column.levels[:50])

    @property
    def is_time(self) -> bool:
        return self.days is not None

    @property
    def may_be_time(self) -> bool:
        """Its title alone may add a suspicion, but never removes one."""
        return self.is_time or looks_like("DATE", self.title)

    @property
    def is_sex(self) -> bool:
        levels = list(map(fold, self.column.levels))
        return len(levels) == 2 and all(any(map(sex.fullmatch, levels)) for sex in SEXES)

    @cached_property
    def splits_people(self) -> bool:
        """Whether it is like age or sex, whose levels are different people."""
        return not self.is_time and (self.is_sex or are_ranges(self.column.levels))

    @property
    def may_split_people(self) -> bool:
        initials = set(map(fold, self.column.levels)) in map(set, ("mw", "hm", "hf"))
        return self.splits_people or (not self.is_time and (initials or looks_like("STRATA", self.title)))

    @property
    def levels_in_order(self) -> list[str]:
        return [level for _, level in sorted(zip(self.days or range(len(self.column.levels)), self.column.levels))]

    @property
    def order(self) -> Codes:
        """Each row's place in time, by number, or else by where its level first appears."""
        levels = self.column.levels
        by_number = (
            [float(level) for level in levels] if all(level.isdecimal() for level in levels) else range(len(levels))
        )
        return np.argsort(np.argsort(self.days or by_number, kind="stable"))[self.column.codes]


def find_dimensions(grid: Grid, region: Codes, reading: Reading) -> list[Dimension]:
    """Those that are named, and any other column of labels that varies within a region.

    Where they leave rows alike, the last is their number among those: REPEAT.
    """
    named = {grid.place(name) for name in (reading.date, reading.reported, *reading.strata) if name}
    others = {grid.place(name) for name in reading.names} - named
    regions, found, figures, remarks = distinct(region), list[Dimension](), list[Dimension](), list[Dimension]()
    for place, column in enumerate(grid.columns[: grid.width]):
        if place in named:
            found.append(Dimension(column.labels(), True))
        elif place not in others and column.title != REPEAT and len(column.levels) > 1 and regions < len(grid):
            if (size := distinct(column.codes)) > _MOST_LEVELS:
                continue
            each = Dimension(column.labels())
            if distinct(region, each.column.codes) == regions:
                continue
            if each.is_time or each.splits_people:
                found.append(each)
            elif each.is_numeric:
                figures.append(each)
            elif size <= max(len(grid) / 2, 20):  # else it has something new to say on nearly every row
                found.append(each)
    cells = combine(region, *(each.column.codes for each in found))
    for each in sorted(figures, key=lambda each: len(each.column.levels)):
        # Codes, unlike counts, fill most of their crossing with the other columns, or tell all rows apart.
        before, finer, size = cells.max() + 1, combine(cells, each.column.codes), len(each.column.levels)
        tells_all = finer.max() + 1 == len(grid) > 1.5 * before and 5 * size <= len(grid) and _are_whole(each.column)
        if tells_all or finer.max() + 1 > max(0.8 * before * size, before):
            found.append(each)
            cells = finer
        elif each.may_be_time or each.may_split_people:
            remarks.append(each)
    needed = list(found)
    for each in sorted(found, key=lambda each: (not each.is_numeric, len(each.column.levels))):
        rest = [other for other in needed if other is not each]
        if not each.is_named and distinct(region, *(other.column.codes for other in rest)) == cells.max() + 1:
            needed = rest
    spare = [Dimension(each.column, separates=False) for each in found + remarks if each not in needed]
    return [*needed, *spare, *([Dimension(repeats(cells))] if cells.max() + 1 < len(grid) else [])]


def _are_whole(column: Column) -> bool:
    return all(level.isdecimal() for level in column.levels)


def repeats(cells: Codes) -> Column:
    """Each row's number among the rows of its cell, from 1."""
    order = np.argsort(cells, kind="stable")
    turn = np.empty(len(cells), np.int32)
    turn[order] = np.arange(len(cells)) - np.searchsorted(cells[order], cells[order])
    return Column(REPEAT, turn, [str(number + 1) for number in range(turn.max(initial=0) + 1)])


def cells_beside(dimension: Dimension, dimensions: Sequence[Dimension], region: Codes) -> Codes:
    """Number the combinations of a region and the other dimensions, but for those that only say the same."""
    codes, size = dimension.column.codes, len(dimension.column.levels)
    others = [
        each.column
        for each in dimensions
        if each is not dimension
        and each.separates
        and (
            each.title == REPEAT
            or dimension.title == REPEAT
            or distinct(codes, each.column.codes) > max(size, len(each.column.levels))
        )
    ]
    return combine(region, *(each.codes for each in others))
