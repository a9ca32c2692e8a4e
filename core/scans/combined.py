"""Several scans on the same null draws, with one honest p-value."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, ClassVar

import numpy as np

from ..area import StudyArea
from ..errors import InputError
from ..inference.draws import Block
from ..inference.judges import Judge
from ..inference.smallest_p import SmallestP
from ..running import Runner, Stop
from ..text import tr
from ..zones.table import Zones
from .base import Scan, Search, Taken
from .circular import Circular
from .elliptic import Elliptic
from .genetic import Genetic


def automatic_mix(regions: int) -> tuple[Scan, ...]:
    """The mix that did best in tools/choose_mix.py.

    A winding cluster crosses about sqrt(M) regions, so the limits grow with that, up to caps that keep the
    time linear in M. The first circles have no such limit, and cover what is larger.
    """
    across = math.sqrt(max(regions, 25))
    window, connected = min(round(2 * across), 100), min(round(0.6 * across), 20)
    return (
        Circular(),
        Circular(max_regions=window),
        Elliptic(max_regions=window, penalty=0),
        Genetic(max_regions=connected, penalty=0),
    )


@dataclass(frozen=True)
class Combined(Scan):
    """`scans` are the parts; by default, a mix that suits the map's size. They take this scan's model and limits."""

    name: ClassVar[str] = "combined"

    scans: tuple[Scan, ...] = ()

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        parts = [
            replace(
                part,
                model=self.model,
                direction=self.direction,
                max_percent=min(part.max_percent, self.max_percent) if self.scans else self.max_percent,
                max_regions=min(filter(None, (part.max_regions, self.max_regions)), default=0),
            )
            for part in self.scans or automatic_mix(len(area))
        ]
        return _CombinedSearch(self, area, parts, runner)


class _CombinedSearch(Search):
    def __init__(self, scan: Combined, area: StudyArea, parts: list[Scan], runner: Runner) -> None:
        super().__init__(scan, area)
        self.parts = parts
        self.searches = [part.prepare(area, runner) for part in parts]
        if any(search.has_front or isinstance(search, _CombinedSearch) for search in self.searches):
            raise InputError(
                tr("A combined scan takes only scans with a single score. Leave out Pareto and combined scans.")
            )
        self.step = max(search.step for search in self.searches)
        self.block_size = min(search.block_size for search in self.searches)

    def kernels(self) -> list[Callable[..., Any]]:
        return [function for search in self.searches for function in search.kernels()]

    def best(self, block: Block, stop: Stop, taken: Taken | None = None) -> Zones:
        return _together([search.best(block, stop, taken) for search in self.searches])

    def rounds(self, block: Block, stop: Stop) -> Callable[[Taken], Zones]:
        rounds = [search.rounds(block, stop) for search in self.searches]
        return lambda taken: _together([outside(taken) for outside in rounds])

    def judge(self, null: Zones) -> Judge:
        return SmallestP(null, len(self.searches))


def _together(tables: list[Zones]) -> Zones:
    return Zones.stack([replace(zones, scan=np.full(len(zones), part)) for part, zones in enumerate(tables)], True)
