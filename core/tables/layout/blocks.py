"""Tables stacked in one file, each block under a header of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...text import listing, tr
from ..cells.keys import fold, key_text
from ..cells.numbers import is_number, tidy
from .grid import Codes, Column, Grid, untitled


def aligned(grid: Grid, key: str) -> Grid:
    """The table with each block's columns in the order of the first header. `key` is its column of regions."""
    titles = [fold(each.title) for each in grid.columns[: grid.width]]
    worded = {each.title.casefold() for each in grid.columns[: grid.width] if not is_number(each.title)}
    found = np.zeros(len(grid), np.int32)
    for column in grid.columns:
        found += column.each(lambda cell: isinstance(cell, str) and cell.strip().casefold() in worded)
    own = grid.column(key)
    named = own.each(lambda cell: isinstance(cell, str) and cell.strip().casefold() == own.title.casefold())
    orders, in_place = {}, list(range(grid.width))
    for row in np.flatnonzero(named | (found >= max(2, len(worded) / 2)))[:50_000]:
        cells = [fold(key_text(each.cell(row))) for each in grid.columns]
        is_data = any(is_number(cell) and not is_number(title) for cell, title in zip(cells, titles) if title in worded)
        if is_data and not set(titles) <= set(cells):
            continue
        order = _order(titles, cells, row == 0)
        if order is None:
            text = tr(
                "Line {line} of the table starts a block with other columns than the first: {found}, not {names}. "
                "Give every block the same columns."
            )
            raise InputError(
                text.format(
                    line=grid.lines[row],
                    found=listing(filter(None, (tidy(key_text(each.cell(row))) for each in grid.columns))),
                    names=listing(each.title for each in grid.columns[: grid.width]),
                )
            )
        orders[int(row)] = order
    if all(order == in_place for order in orders.values()):
        return grid
    sources = np.array([in_place, *orders.values()])
    block = np.searchsorted(list(orders), np.arange(len(grid)), "right")
    columns = [_gathered(grid, at, sources[:, at][block]) for at in in_place]
    return replace(grid, columns=[*columns, *grid.columns[grid.width :]])


def _order(titles: Sequence[str], cells: Sequence[str], is_first: bool) -> list[int] | None:
    """Where a block has each column. It may rename one that stays in its place; a header's second line, any."""
    order = [cells.index(title) if cells[at] != title and title in cells else at for at, title in enumerate(titles)]
    renamed = [at for at, title in enumerate(titles) if cells[at] and title not in cells and title != untitled(at + 1)]
    return order if sorted(order) == list(range(len(titles))) and (len(renamed) < 2 or is_first) else None


def _gathered(grid: Grid, at: int, sources: Codes) -> Column:
    """A column that takes each row's cell from the column that `sources` names."""
    places = np.unique(sources)
    merged = Column.of(grid.columns[at].title, (level for place in places for level in grid.columns[place].levels))
    codes, start = np.zeros(len(grid), np.int32), 0
    for place in places:
        rows, column = sources == place, grid.columns[place]
        codes[rows] = merged.codes[start + column.codes[rows]]
        start += len(column.levels)
    return merged._replace(codes=codes).labels(lambda cell: cell)
