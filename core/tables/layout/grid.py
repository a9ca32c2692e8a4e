"""A table as columns of codes."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import NDArray
from ...errors import InputError
from ...findings import Finding
from ...text import listing, tr
from ..cells.keys import fold, key_text
from ..cells.numbers import tidy

Row = tuple[int, Sequence[Any]]  # its number in the file, and its cells
Codes = NDArray[np.int64]
Mask = NDArray[np.bool_]

HEADER_ROWS = 200
OUTSIDE, NOWHERE = -1, -2  # a point that lies in no region, or has no place at all
POSITION = re.compile(r"(?:column |field_|#)?([1-9]\d?)")


class Column(NamedTuple):
    """Row i holds levels[codes[i]]."""

    title: str
    codes: NDArray[Any]
    levels: Sequence[Any]

    @classmethod
    def of(cls, title: str, cells: Iterable[Any]) -> Column:
        index: dict[Any, int] = defaultdict(count().__next__)
        return cls(title, np.fromiter(map(index.__getitem__, cells), np.int32), list(index))

    def each(self, function: Callable[[Any], Any], kind: Any = bool) -> NDArray[Any]:
        """A function's value for each row."""
        return np.array(list(map(function, self.levels)), kind)[self.codes]

    def labels(self, form: Callable[[Any], Any] = lambda cell: tidy(key_text(cell))) -> Column:
        """Only the levels in use, as text, in the order in which they first appear."""
        used = self.codes[np.sort(firsts(self.codes))]
        merged, renumbered = (
            Column.of(self.title, (form(self.levels[at]) for at in used)),
            np.zeros(len(self.levels), np.int32),
        )
        renumbered[used] = merged.codes
        return merged._replace(codes=renumbered[self.codes])

    def cell(self, row: int) -> Any:
        return self.levels[self.codes[row]]


@dataclass(frozen=True)
class Grid:
    """The rows under a header that are not blank. Columns past `width` have cells but no title."""

    columns: list[Column]
    lines: Codes
    width: int
    titles: Sequence[Row] = ()
    cut_short: Collection[str] = ()  # columns with too many values to keep, whose later cells read as empty
    is_melted: bool = False  # its cases stood in a column for each period, or each region
    region: Codes | None = None  # each row's, where that is known without a key: or OUTSIDE, or NOWHERE
    spot: Codes | None = None  # of points: those that coincide have the same
    xy: NDArray[Any] | None = None  # and where each lies

    def __len__(self) -> int:
        return len(self.lines)

    def take(self, rows: NDArray[Any]) -> Grid:
        columns = [each._replace(codes=each.codes[rows]) for each in self.columns]
        region, spot, xy = (None if each is None else each[rows] for each in (self.region, self.spot, self.xy))
        return replace(self, columns=columns, lines=self.lines[rows], region=region, spot=spot, xy=xy)

    @classmethod
    def of(cls, columns: Mapping[str, Iterable[Any]]) -> Grid:
        made = [Column.of(str(title), cells) for title, cells in columns.items()]
        if len({len(each.codes) for each in made}) != 1:
            raise InputError(tr("The table needs some columns, all of one length."))
        return cls(made, np.arange(1, len(made[0].codes) + 1), len(made))

    def without(self, *places: int) -> Grid:
        kept = [each for at, each in enumerate(self.columns) if at not in places]
        return replace(self, columns=kept, width=self.width - len(places))

    def adding(self, column: Column) -> Grid:
        return replace(self, columns=[column, *self.columns], width=self.width + 1)

    def place(self, name: str) -> int | None:
        for form in (str, tidy, fold):
            places = [place for place, each in enumerate(self.columns) if form(each.title) == form(name)]
            if len(places) > 1:
                raise InputError(tr('The table has more than one column named "{name}". Rename one.').format(name=name))
            if places:
                return places[0]
        position = POSITION.fullmatch(fold(name))
        titles = [each.title for each in self.columns]
        return titles.index(untitled(int(position[1]))) if position and untitled(int(position[1])) in titles else None

    def column(self, name: str) -> Column:
        if (place := self.place(name)) is None:
            raise no_header([[(0, [each.title for each in self.columns[: self.width]])]], [name])
        return self.columns[place]


def untitled(position: int) -> str:
    """Not translated, as models hold it."""
    return f"column {position}"


def combine(*codes: NDArray[Any]) -> Codes:
    """Number the distinct combinations, from 0."""
    joined = np.asarray(codes[0], np.int64)
    for more in codes[1:]:
        if joined.max(initial=0) > 2**31:
            joined = np.unique(joined, return_inverse=True)[1]
        joined = joined * (int(more.max(initial=0)) + 1) + more
    if joined.min(initial=0) >= 0 and joined.max(initial=0) < 8 * len(joined):  # quicker than sorting
        seen = np.zeros(joined.max() + 1, bool)
        seen[joined] = True
        return (np.cumsum(seen, dtype=np.int64) - 1)[joined]
    return np.unique(joined, return_inverse=True)[1]


def firsts(*codes: NDArray[Any]) -> Codes:
    """The first row of each combination, in the order in which `combine` numbers them."""
    joined = combine(*codes)
    rows = np.empty(joined.max(initial=-1) + 1, np.int64)
    rows[joined[::-1]] = np.arange(len(joined) - 1, -1, -1)  # the last to be written stays
    return rows


def distinct(*codes: NDArray[Any]) -> int:
    return int(combine(*codes).max(initial=-1)) + 1


def value_codes(values: NDArray[Any]) -> Codes:
    """Number the distinct numbers, of which unknown is one."""
    return np.unique(np.nan_to_num(values, nan=-1), return_inverse=True)[1]


def no_header(sheets: Sequence[Sequence[Row]], names: Sequence[str]) -> InputError:
    """Say which columns were sought, and show the row that is most like a header."""
    wanted = set(map(fold, names))
    rows = [[tidy(each)[:40] for each in cells if tidy(each)] for sheet in sheets for _, cells in sheet[:HEADER_ROWS]]
    likeliest = max(rows, key=lambda cells: (len(wanted & set(map(fold, cells))), len(cells)), default=[])
    if not likeliest:
        return InputError(Finding("empty_table", "The table is empty. Choose another {TABLE}."))
    missing = [f'"{name}"' for name in names if fold(name) not in map(fold, likeliest)]
    positions = [POSITION.fullmatch(fold(name)) for name in names]
    if beyond := [f'"{name}"' for name, at in zip(names, positions) if at and int(at[1]) > len(likeliest)]:
        text = tr("The table has no column {missing}. Its first row holds: {found}. Correct the name.")
        return InputError(text.format(missing=listing(beyond), found=listing(likeliest, 30)))
    message = (
        "The table has no column {missing}. Its columns seem to be: {found}. Correct the name; if the letters look "
        'wrong, set {ENCODING}. If it has no header, call its columns "column 1", "column 2" and so on.'
    )
    return InputError(Finding("no_column", message, missing=listing(missing), found=listing(likeliest, 30)))
