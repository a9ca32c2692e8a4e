"""The averaged scan's library: chains of regions, whose every beginning is a zone with a weight.

It depends on the map alone, never on the cases or the seed, so the Monte Carlo test is exact.
"""

from __future__ import annotations

import math
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import NDArray
from ...compute.kept import kept
from ...compute.rng import stream_keys
from ...compute.running import Runner, Stop
from ...compute.streams import Stream
from .nearest import CIRCLE, Ints, Space, Sweeps, ellipses, lenses_of, sweeps_of
from .walks import Ways, walks_of


class Family(NamedTuple):
    kind: str  # "circle", "ellipse", "blob" or "trail"
    smallest: int  # regions in a zone
    largest: int
    weight: float  # of all its zones together, which share it equally
    step: int = 1  # every nth region is a start: large zones around neighbours are nearly the same
    chains: int = 1  # from each start


_ELLIPSES = ellipses(((2, 4), (4, 8)))  # axis ratio, angles

FAMILIES = (
    Family("circle", 1, 1, 10),
    Family("circle", 2, 4, 9),
    Family("circle", 5, 16, 26),
    Family("circle", 17, 32, 6),
    *(Family("circle", 32 * 2**level + 1, 64 * 2**level, 2 / (1 + level), 2**level) for level in range(14)),
    Family("ellipse", 4, 24, 15, 1, _ELLIPSES.shape[1]),
    Family("ellipse", 25, 96, 3, 4, _ELLIPSES.shape[1]),
    Family("blob", 5, 20, 3, 1, 4),
    Family("trail", 5, 20, 23, 1, 18),
    Family("trail", 21, 48, 3, 4, 18),
)

MOST_ZONES = 24_000_000  # 8 bytes each. On larger maps, only every nth region is a start,
_SMALL_CIRCLE = 4  # but for circles of up to this many regions
_CHUNK_ZONES = 400_000

RUN = np.dtype([("first", "i8"), ("last", "i8"), ("smallest", "i8"), ("log_weight", "f8")])


class Library(NamedTuple):
    """Chain i is order[ends[i]:ends[i + 1]]. Chains come in runs, which weigh their zones alike."""

    ends: NDArray[np.int64]
    order: Ints
    runs: NDArray[Any]  # RUN: its chains; and from the `smallest` k up, a zone weighs exp(log_weight)


def _families(regions: int, longest: int, most_zones: int) -> list[Family]:
    """Those that fit the map, thinned out if need be. Each `weight` becomes that of one zone, before scaling."""
    fitting = [family for family in FAMILIES if family.smallest <= longest]
    zones = sum(regions * family.chains * min(family.largest, longest) / family.step for family in fitting)
    families = []
    for family in fitting:
        step = family.step * (math.ceil(zones / most_zones) if family.largest > _SMALL_CIRCLE else 1)
        weight = family.weight * step / (family.chains * (family.largest - family.smallest + 1))
        families.append(family._replace(largest=min(family.largest, longest), weight=weight, step=step))
    return families


def _chains(
    space: Space, plane: Space, ways: Ways, families: list[Family], piece: tuple[int, int, range], stop: Stop
) -> Sweeps:
    """One of a family's chains from each of these starts."""
    index, turn, starts = piece
    family, regions = families[index], len(space.points)
    space = space._replace(max_regions=family.largest, lenses=CIRCLE)
    if family.kind == "circle":
        return sweeps_of(space, starts, True)
    if family.kind == "ellipse":
        ratios, angles = _ELLIPSES[:, turn : turn + 1]
        return sweeps_of(plane._replace(max_regions=space.max_regions, lenses=lenses_of(ratios, angles)), starts, True)
    first = (index * 1000 + turn) * regions
    keys = stream_keys(0, Stream.LIBRARY, first + starts.start, first + starts.stop)[:: starts.step].copy()
    return walks_of(space, ways, np.array(starts, np.int64), keys, family.kind == "trail")


def build_library(space: Space, plane: Space, ways: Ways, most_zones: int, runner: Runner, stage: str) -> Library:
    """Circles are drawn in `space`, and ellipses in `plane`. Both hold the limits."""
    families = _families(len(space.points), space.max_regions, most_zones)
    return kept((space, plane, ways, families), lambda: _built(space, plane, ways, families, runner, stage))


def _built(space: Space, plane: Space, ways: Ways, families: list[Family], runner: Runner, stage: str) -> Library:
    regions = len(space.points)
    pieces = []
    for index, family in enumerate(families):
        chunk = max(_CHUNK_ZONES // family.largest, 1)
        for turn in range(family.chains):
            starts = range((turn + family.step // 2) % family.step, regions, family.step)
            pieces += [(index, turn, starts[at : at + chunk]) for at in range(0, len(starts), chunk)]
    made = list(runner.local().map(stage, partial(_chains, space, plane, ways, families), pieces))
    lengths = np.concatenate([np.diff(chains.ends) for chains in made])
    owner = np.repeat([index for index, _, _ in pieces], [len(starts) for _, _, starts in pieces])

    runs, weights = np.zeros(len(families), RUN), np.array([family.weight for family in families])
    runs["smallest"] = [family.smallest for family in families]
    runs["last"] = np.cumsum(np.bincount(owner, minlength=len(families)))
    runs["first"][1:] = runs["last"][:-1]
    whole = weights[owner] @ np.maximum(lengths - runs["smallest"][owner] + 1, 0)
    runs["log_weight"] = np.log(weights / whole)
    return Library(np.append(0, np.cumsum(lengths)), np.concatenate([chains.order for chains in made]), runs)
