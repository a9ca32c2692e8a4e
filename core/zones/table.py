"""The zones that a search returns for a block of maps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..compute.arrays import Floats, NDArray

Members = NDArray[np.int32]
Span = tuple[int, int]  # the first period, and the one after the last


def meet(first: Span, second: Span) -> bool:
    """Whether two runs overlap or touch. Clusters in one place count as two only if a period lies between them."""
    return first[0] <= second[1] and second[0] <= first[1]


@dataclass(frozen=True)
class Zones:
    """A table with a row for each zone, sorted by map. A map has any number of rows, or none.

    A single-objective scan gives a map its best zone, the Pareto scan its front, and the combined scan
    the best zone of each of its scans.
    """

    maps: int
    map: NDArray[np.int64]
    llr: Floats
    regularity: Floats  # NaN where the scan has none
    score: Floats
    scan: NDArray[np.int64]  # which of a combined scan's parts found it
    members: Sequence[Members]  # empty once dropped
    spans: Sequence[Span] = ()  # of cylinders

    @classmethod
    def of(cls, maps: int, map: Any, llr: Any, regularity: Any, score: Any, members: Sequence[Members]) -> Zones:
        figures = (np.broadcast_to(np.asarray(values, np.float64), len(map)) for values in (llr, regularity, score))
        return cls(maps, np.asarray(map, np.int64), *figures, np.zeros(len(map), np.int64), members)  # type: ignore[call-arg, arg-type]

    @classmethod
    def stack(cls, tables: Sequence[Zones], same_maps: bool = False) -> Zones:
        """Join tables of consecutive blocks, or of the same block."""
        counts = [table.maps for table in tables]
        offsets = np.zeros(len(tables), np.int64) if same_maps else np.cumsum([0, *counts[:-1]])
        joined = cls(
            counts[0] if same_maps else sum(counts),
            np.concatenate([table.map + offset for table, offset in zip(tables, offsets)]),
            np.concatenate([table.llr for table in tables]),
            np.concatenate([table.regularity for table in tables]),
            np.concatenate([table.score for table in tables]),
            np.concatenate([table.scan for table in tables]),
            [members for table in tables for members in table.members],
            [span for table in tables for span in table.spans],
        )
        return joined.take(np.argsort(joined.map, kind="stable")) if same_maps else joined

    def __len__(self) -> int:
        return len(self.map)

    def take(self, rows: NDArray[Any]) -> Zones:
        members = [self.members[row] for row in rows] if self.members else []
        figures = self.llr[rows], self.regularity[rows], self.score[rows]
        spans = [self.spans[row] for row in rows] if self.spans else []
        return Zones(self.maps, self.map[rows], *figures, self.scan[rows], members, spans)

    def without_members(self) -> Zones:
        return replace(self, members=[])

    def highest(self, values: Floats) -> Floats:
        """Each map's highest value, or 0 where it has no zone."""
        result = np.zeros(self.maps)
        np.maximum.at(result, self.map, values)
        return result

    def first_by(self, *keys: NDArray[Any]) -> NDArray[np.intp]:
        """For each map that has zones, the row with the smallest keys; the first key counts most."""
        order = np.lexsort((*keys[::-1], self.map))
        return order[np.unique(self.map[order], return_index=True)[1]]


def scored(score: Floats) -> Zones:
    """A score for each map, and no more. One of 0 has no zone."""
    found = np.flatnonzero(score > 0)
    return Zones.of(len(score), found, np.nan, np.nan, score[found], [])
