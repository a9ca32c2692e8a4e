"""One dimension of a table, against the rest. Its tables are (cells, levels): a cell is a region, or a region with one
value of each other dimension.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Choice, Finding
from ...text import tr
from ..cells.ranges import are_disjoint
from ..layout.grid import Codes, Mask, combine, distinct
from ..reading import BLOCK, REPEAT
from ..rows.dimensions import Dimension, cells_beside
from ..rows.rows import Rows, quotes
from .evidence import Overlap

_MOST_ENTRIES = 3_000_000
MOST_LABELS = 400  # a column with more holds no categories


def splits(rows: Rows) -> Iterator[Split]:
    """The dimensions of a table of counts that the user has not vouched for."""
    for each in () if rows.is_list else rows.dimensions:
        if len(each.column.levels) > 1 and not rows.reading.trusts(each.title) and not _is_remark(each, rows):
            yield Split(rows, each)


def _is_remark(dimension: Dimension, rows: Rows) -> bool:
    """Whether a column tells no rows apart, and is no other name for those that do."""
    if dimension.separates:
        return False
    needed = [each.column.codes for each in rows.dimensions if each.separates]
    own = dimension.column.codes
    return not any(distinct(own, codes) <= 1.05 * distinct(codes) for codes in needed)


class Split:
    def __init__(self, rows: Rows, dimension: Dimension) -> None:
        self.rows, self.dimension, self.labels = rows, dimension, list(dimension.column.levels)
        self.title, self.codes = dimension.title, dimension.column.codes

    @cached_property
    def groupings(self) -> list[Codes]:
        """The regions; and their crossing with the other dimensions, if there are any."""
        coarse, fine = combine(self.rows.region), cells_beside(self.dimension, self.rows.dimensions, self.rows.region)
        return [coarse, fine] if fine.max() > coarse.max() else [coarse]

    def table(self, cells: Codes | None = None, values: Floats | None = None) -> tuple[Floats, Mask]:
        """Sums, of as many cells as memory allows; and which have a row. By default, the cases in the finest cells."""
        cells, values = self.groupings[-1] if cells is None else cells, self.rows.main if values is None else values
        size = len(self.labels)
        step = (int(cells.max()) + 1) * size // _MOST_ENTRIES + 1
        used = cells % step == 0
        places, length = cells[used] // step * size + self.codes[used], (int(cells.max()) // step + 1) * size
        sums, seen = np.bincount(places, np.nan_to_num(values[used]), length), np.bincount(places, minlength=length)
        return sums.astype(np.float64).reshape(-1, size), seen.reshape(-1, size) > 0

    def people(self) -> Floats | None:
        return self.table(None, self.rows.values["population"])[0] if "population" in self.rows.values else None

    @property
    def has_kinds(self) -> bool:
        """Whether it tells rows apart by something other than their dates."""
        return self.dimension.separates and not self.dimension.is_time

    def named(self, levels: Sequence[int]) -> str:
        return quotes([self.labels[at] for at in levels])

    def are_apart(self, sides: Overlap) -> bool:
        return are_disjoint([self.labels[at] for at in (*sides.whole, *sides.parts)])

    def only(self, levels: list[int]) -> list[Choice]:
        return self.rows.filters(self.dimension, levels, True)

    def without(self, levels: list[int]) -> list[Choice]:
        return self.rows.filters(self.dimension, levels, False)

    def doubt(self, kind: str, message: str, *choices: Choice, is_likely: bool = True, **facts: str) -> InputError:
        """Unless an overlap is likely, the first choice is the one that keeps every case."""
        ours = {
            REPEAT: tr("it numbers the rows of a region that no column tells apart"),
            BLOCK: tr("it numbers the parts of the table, each under its own header"),
        }
        field = f'"{self.title}" ({ours[self.title]})' if self.title in ours else f'"{self.title}"'
        anyway = tr("They do not overlap: add them up"), self.rows.reading.adding_up(self.title)
        ordered = (*choices, anyway) if is_likely else (anyway, *choices)
        return InputError(Finding(kind, message, *ordered, column=field, **facts))
