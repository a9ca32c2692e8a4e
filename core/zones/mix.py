"""Several searches on the same maps."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import tee
from typing import Any

import numpy as np

from ..compute.running import Stop
from ..errors import InputError
from ..geography.area import StudyArea
from ..settings.scanning import Limits
from ..text import tr
from .search import Block, Search, Taken
from .table import Zones


class Mix(Search):
    is_mix = True

    def __init__(self, scan: Limits, area: StudyArea, searches: list[Search]) -> None:
        super().__init__(scan, area)
        self.searches, self.parts = searches, [search.parts[0] for search in searches]
        if any(search.has_front or search.is_mix for search in self.searches):
            raise InputError(
                tr("A combined scan takes only scans with a single score. Leave out Pareto and combined scans.")
            )
        self.step = max(search.step for search in self.searches)
        self.block_size = min(search.block_size for search in self.searches)

    def kernels(self) -> list[Callable[..., Any]]:
        return [function for search in self.searches for function in search.kernels()]

    def best(self, block: Block, stop: Stop, taken: Taken | None = None) -> Zones:
        return _together([search.best(block, stop, taken) for search in self.searches])

    def rehearse(self, blocks: Iterable[Block], stop: Stop) -> None:
        for search, own in zip(self.searches, tee(blocks, len(self.searches))):
            search.rehearse(own, stop)

    def rounds(self, block: Block, stop: Stop) -> Callable[[Taken], Zones]:
        rounds = [search.rounds(block, stop) for search in self.searches]
        return lambda taken: _together([outside(taken) for outside in rounds])


def _together(tables: list[Zones]) -> Zones:
    return Zones.stack([replace(zones, scan=np.full(len(zones), part)) for part, zones in enumerate(tables)], True)
