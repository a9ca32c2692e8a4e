"""What every scan offers. Significance, intensity and power are written against this alone."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, ClassVar

import numpy as np

from ..area import StudyArea
from ..arrays import NDArray
from ..errors import InputError
from ..inference.draws import Block, Source
from ..inference.judges import Judge, MonteCarlo
from ..jit import is_compiled
from ..likelihood import Law, law_of
from ..options import MAX_PERCENT, MOST_REGIONS, MOST_REPLICATIONS, Direction, Model, require_range
from ..running import Runner, Stop
from ..text import tr
from ..zones.table import Zones

Taken = NDArray[np.bool_]  # (B, M): the regions that each map's earlier clusters hold

_BLOCK_CELLS = 4_000_000


@dataclass(frozen=True)
class Scan(ABC):
    """A scan's settings."""

    name: ClassVar[str]
    most_replications: ClassVar[int] = MOST_REPLICATIONS

    model: Model = Model.POISSON
    direction: Direction = Direction.HIGH
    max_percent: float = MAX_PERCENT
    max_regions: int = 0  # 0: no limit

    def __post_init__(self) -> None:
        require_range("MAX_PERCENT", self.max_percent, 0, 100)
        require_range("MAX_REGIONS", self.max_regions, 0, MOST_REGIONS)

    def require_replications(self, count: int) -> None:
        """Refuse more replications than memory allows."""
        require_range("REPLICATIONS", count, 9, self.most_replications)

    @abstractmethod
    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        """Do the work that depends on the regions and their baseline, but not on the cases."""


class Search(ABC):
    """A scan prepared for one study area. It can be pickled, and used by several threads at once."""

    step: int = 1  # blocks hold a multiple of this many maps,
    block_size: int = 16  # and about this many at most
    has_front: ClassVar[bool] = False

    def __init__(self, scan: Scan, area: StudyArea) -> None:
        area.require_model(scan.model)
        self.model, self.direction = scan.model, scan.direction
        self.regions = len(area)
        self.baseline = area.baseline
        self.total_baseline = float(area.baseline.sum())
        self.max_baseline = self.total_baseline * scan.max_percent / 100 * (1 + 1e-12)
        fitting = int(np.searchsorted(np.cumsum(np.sort(area.baseline)), self.max_baseline, "right"))
        self.max_regions = min(scan.max_regions or fitting, fitting)
        if fitting <= (area.baseline == 0).sum():
            text = tr('Every region has more than {percent}% of "{field}", so no zone fits. Raise MAX_PERCENT.')
            raise InputError(text.format(percent=f"{scan.max_percent:g}", field=area.names.baseline))
        self.parts = [scan]  # what `Zones.scan` counts in

    @abstractmethod
    def best(self, block: Block, stop: Stop, taken: Taken | None = None) -> Zones:
        """The best of each map, outside the regions that are taken."""

    @abstractmethod
    def kernels(self) -> list[Callable[..., Any]]:
        """The compiled functions that do most of the work."""

    def rounds(self, block: Block, stop: Stop) -> Callable[[Taken], Zones]:
        """`best` for one block again and again, as secondary clusters need it."""
        return partial(self.best, block, stop)

    def judge(self, null: Zones) -> Judge:
        return MonteCarlo(null)

    def law(self, block: Block) -> Law:
        return law_of(block.total, self.total_baseline, self.model, self.direction)

    def is_compiled(self) -> bool:
        return all(map(is_compiled, self.kernels()))

    def stage(self, name: str) -> str:
        """What to call a stage: the first one on a machine is mostly spent compiling."""
        return name if self.is_compiled() else tr("Compiling (first run only)")

    def spans(self, count: int, runner: Runner) -> list[range]:
        """Cut `count` maps into blocks that keep every thread busy and memory small."""
        size = min(self.block_size, _BLOCK_CELLS // self.regions, -(-count // (4 * runner.threads)))
        size = max(size // self.step, 1) * self.step
        return [range(start, min(start + size, count)) for start in range(0, count, size)]

    def simulate(self, stage: str, maps: Source, count: int, runner: Runner, members: bool = False) -> Zones:
        """The best of each of `count` maps."""
        work = partial(_best_of_span, self, maps, members)
        return Zones.stack(list(runner.map(stage, work, self.spans(count, runner))))


def _best_of_span(search: Search, maps: Source, members: bool, span: range, stop: Stop) -> Zones:
    zones = search.best(maps.block(span.start, span.stop), stop)
    return zones if members else zones.without_members()
