"""Finding the region of each row by its key, which may take two columns."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..monitor import Monitor
from ..text import tr
from .grid import Codes, Column, Grid, Mask, combine
from .keys import indent, key_text, match_keys
from .numbers import tidy
from .reading import Reading


class Places(NamedTuple):
    """A map's regions, each once."""

    ids: Sequence[Any]
    parents: Sequence[Any] | None = None  # their wider areas, where an id is unique only within one


def regions_of(grid: Grid, reading: Reading, places: Places, monitor: Monitor) -> tuple[Codes, Mask]:
    """Each row's region, or -1; and the rows that others are set in under, which are their subtotals."""
    if places.parents is not None and not reading.parent:
        raise InputError(
            tr("The map's wider area (PARENT_FIELD) needs the table's too (TABLE_PARENT). Name both, or neither.")
        )
    key = grid.column(reading.key).labels(key_text)
    depth = key.each(indent, int)
    headings = np.append(depth[1:] > depth[:-1], False)[: len(grid)]
    if headings.any():
        key = key._replace(codes=np.where(headings, len(key.levels), key.codes), levels=[*key.levels, ""]).labels(str)

    def match(column: Column, names: Sequence[Any], monitor: Monitor = monitor) -> Codes:
        found = match_keys(column.levels, names, reading.exact_keys, monitor)
        return column.each(lambda level: found.get(level, -1), np.int64)

    if not reading.parent:
        return match(key, places.ids), headings
    parent = grid.column(reading.parent).labels(key_text)
    pairs = combine(parent.codes, key.codes)
    firsts = np.unique(pairs, return_index=True)[1]
    if places.parents is not None:
        region = {(key_text(wide), key_text(own)): at for at, (wide, own) in enumerate(zip(places.parents, places.ids))}
        found = zip(match(parent, places.parents)[firsts], match(key, places.ids)[firsts])
        names = [
            (key_text(places.parents[wide]), key_text(places.ids[own])) if min(wide, own) >= 0 else ("", "")
            for wide, own in found
        ]
        return np.array([region.get(name, -1) for name in names], np.int64)[pairs], headings
    # The map has them in one code, as a state's 01 and its county's 001 in 01001.
    width = max((len(tidy(level)) for level in key.levels if len(tidy(level)) < 12), default=0)
    cells = [(tidy(parent.cell(row)), tidy(key.cell(row))) for row in firsts]
    ways = [[wide + own.zfill(digits) for wide, own in cells] for digits in range(width, width + 4)]
    ways += [[f"{own}{between}{wide}" for wide, own in cells] for between in (", ", " (", " - ")]
    ways[-2] = [f"{text})" for text in ways[-2]]
    columns = [Column(key.title, pairs, way) for way in ways]
    return match(max(columns, key=lambda each: (match(each, places.ids, Monitor()) >= 0).sum()), places.ids), headings
