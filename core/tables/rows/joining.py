"""Finding the region of each row by its key, which may take two columns."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import ArrayLike, Floats
from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing
from ..cells.keys import indent, key_text, match_keys
from ..cells.numbers import tidy
from ..layout.grid import Codes, Column, Grid, Mask, combine, firsts
from ..reading import Reading


class Places(NamedTuple):
    """A map's regions, each once."""

    ids: Sequence[Any]
    of_feature: Codes  # the region that each feature is, or is a part of
    parents: Sequence[Any] | None = None  # their wider areas, where an id is unique only within one
    has_cases: bool = False  # from an earlier join, so that a table of people needs none
    centres: Floats | None = None  # of a map of points
    areas: Floats | None = None  # of a map of polygons, in km² where it has a CRS

    @classmethod
    def of(cls, ids: Iterable[Any], parents: Iterable[Any] | None = None, keys: Iterable[Any] | None = None) -> Places:
        """From each feature's id. Features that share it, or else share one of the `keys`, are one region."""
        ids, wide = list(ids), None if parents is None else list(parents)
        region = combine(
            Column.of("", zip(map(key_text, ids), map(key_text, wide or ids)) if keys is None else keys).codes
        )
        leads = firsts(region).tolist()
        return cls([ids[row] for row in leads], region, wide and [wide[row] for row in leads])

    def measured(self, centres: ArrayLike | None, areas: ArrayLike | None) -> Places:
        """With these, which have an entry for each feature."""
        return self._replace(
            centres=None if centres is None else np.asarray(centres, float)[self.leads],
            areas=None if areas is None else np.bincount(self.of_feature, np.nan_to_num(areas)).astype(float),
        )

    @property
    def leads(self) -> Codes:
        """Each region's first feature."""
        return firsts(self.of_feature)

    def named(self, regions: Any, most: int = 10) -> str:
        """`regions` are positions, or a mask."""
        return listing((self.ids[at] for at in np.unique(np.arange(len(self.ids))[regions])), most)


def regions_of(grid: Grid, reading: Reading, places: Places, monitor: Monitor) -> tuple[Codes, Mask]:
    """Each row's region, or -1; and the rows that others are set in under, which are their subtotals."""
    if places.parents is not None and not reading.table_parent:
        message = "The map's wider area ({PARENT_FIELD}) needs the table's too ({TABLE_PARENT}). Name both, or neither."
        raise InputError(Finding("parent_needed", message))
    key = grid.column(reading.table_id).labels(key_text)
    depth = key.each(indent, int)
    headings = np.append(depth[1:] > depth[:-1], False)[: len(grid)]
    if headings.any():
        key = key._replace(codes=np.where(headings, len(key.levels), key.codes), levels=[*key.levels, ""]).labels(str)

    def match(column: Column, names: Sequence[Any], monitor: Monitor = monitor) -> Codes:
        found = match_keys(column.levels, names, reading.exact_keys, monitor)
        return column.each(lambda level: found.get(level, -1), np.int64)

    if not reading.table_parent:
        return match(key, places.ids), headings
    parent = grid.column(reading.table_parent).labels(key_text)
    pairs = combine(parent.codes, key.codes)
    leads = firsts(pairs)
    if places.parents is not None:
        region = {(key_text(wide), key_text(own)): at for at, (wide, own) in enumerate(zip(places.parents, places.ids))}
        found = zip(match(parent, places.parents)[leads], match(key, places.ids)[leads])
        names = [
            (key_text(places.parents[wide]), key_text(places.ids[own])) if min(wide, own) >= 0 else ("", "")
            for wide, own in found
        ]
        return np.array([region.get(name, -1) for name in names], np.int64)[pairs], headings
    # The map has them in one code, as a state's 01 and its county's 001 in 01001.
    width = max((len(tidy(level)) for level in key.levels if len(tidy(level)) < 12), default=0)
    cells = [(tidy(parent.cell(row)), tidy(key.cell(row))) for row in leads]
    ways = [[wide + own.zfill(digits) for wide, own in cells] for digits in range(width, width + 4)]
    ways += [[f"{own}{between}{wide}" for wide, own in cells] for between in (", ", " (", " - ")]
    ways[-2] = [f"{text})" for text in ways[-2]]
    columns = [Column(key.title, pairs, way) for way in ways]
    return match(max(columns, key=lambda each: (match(each, places.ids, Monitor()) >= 0).sum()), places.ids), headings
