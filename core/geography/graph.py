"""The neighbour graph."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..compute.arrays import NDArray

Pairs = NDArray[np.int64]  # (E, 2) region numbers


def distinct(pairs: Pairs, without: Pairs | None = None) -> Pairs:
    """Each link once, lower region first, sorted, with no loops."""

    def codes(links: Pairs) -> NDArray[np.int64]:
        links = np.sort(links.astype(np.int64).reshape(-1, 2), axis=1)
        return np.unique(((links[:, 0] << 32) | links[:, 1])[links[:, 0] != links[:, 1]])

    kept = codes(pairs) if without is None else np.setdiff1d(codes(pairs), codes(without), assume_unique=True)
    return np.column_stack([kept >> 32, kept & 0xFFFFFFFF])


def components(count: int, links: Pairs) -> NDArray[np.int64]:
    """Number each region's connected part, from 0."""
    root = np.arange(count)
    while True:
        ends = root[links]
        if (ends[:, 0] == ends[:, 1]).all():
            return np.unique(root, return_inverse=True)[1]
        np.minimum.at(root, ends.max(axis=1), ends.min(axis=1))
        while (root[root] != root).any():
            root = root[root]


@dataclass(frozen=True)
class Graph:
    """Links among `count` regions, by where they came from."""

    count: int
    borders: Pairs
    listed: Pairs
    bridges: Pairs

    @cached_property
    def links(self) -> Pairs:
        return distinct(np.concatenate([self.borders, self.listed, self.bridges]))

    @cached_property
    def rows(self) -> tuple[NDArray[np.int64], NDArray[np.int32]]:
        """(start, neighbours): region i's neighbours are neighbours[start[i]:start[i + 1]]."""
        both = np.concatenate([self.links, self.links[:, ::-1]])
        both = both[np.lexsort(both.T[::-1])]
        return np.searchsorted(both[:, 0], np.arange(self.count + 1)), both[:, 1].astype(np.int32)
