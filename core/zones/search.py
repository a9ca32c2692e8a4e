"""What every search offers. Significance, borders and power are written against this alone."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..compute.jit import is_compiled
from ..compute.lanes import LANES
from ..compute.running import Runner, Stop
from ..errors import InputError
from ..findings import Finding
from ..geography.area import StudyArea
from ..settings.scanning import Limits
from ..text import tr
from .likelihood import Law, law_of
from .table import Zones

Taken = NDArray[np.bool_]  # (B, M): the regions that each map's earlier clusters hold

BLOCK_CELLS = 4_000_000


class Block(NamedTuple):
    """Maps with the same number of cases."""

    maps: Floats  # (B, M)
    keys: NDArray[np.uint64]  # (B,) where each map's search takes its random numbers from
    total: float

    def by_region(self) -> NDArray[Any]:
        """(M, B), in single precision where that adds them exactly: whole numbers, up to 2^24."""
        is_exact = self.total < 2**24 and (self.maps[0] % 1 == 0).all()
        return np.ascontiguousarray(self.maps.T, np.float32 if is_exact else np.float64)


class DatedBlock(NamedTuple):
    """Maps with dates, which are made period by period so that memory does not grow with the study's length."""

    maps: range
    periods: Callable[[], Iterator[Floats]]  # (B, M) for each period, from the last backward
    total: float


class Source(Protocol):
    def block(self, start: int, stop: int) -> Any:
        """A `Block` or `DatedBlock` of the maps numbered start to stop. A map does not depend on its block."""


class Search(ABC):
    """A scan prepared for one study area. It can be pickled, and used by several threads at once."""

    step: int = 1  # blocks hold a multiple of this many maps,
    block_size: int = 16  # and about this many at most
    has_front = False  # whether a map's best zones are a Pareto front,
    is_mix = False  # or one from each of several scans
    is_mean = False  # whether a map's score is the logarithm of a mean over zones, and no maximum

    def __init__(self, scan: Limits, area: StudyArea) -> None:
        area.require_model(scan.model)
        self.model, self.direction = scan.model, scan.direction
        self.regions = len(area)
        self.baseline, self.bulk = area.baseline, area.bulk
        self.total_baseline = self.people = float(area.baseline.sum())  # in time, the first is the expected cases
        self.floors, self.listing = area.floors, area.listing
        self.max_bulk = float(area.bulk.sum()) * scan.max_percent / 100 * (1 + 1e-12)
        fitting = int(np.searchsorted(np.cumsum(np.sort(area.bulk)), self.max_bulk, "right"))
        self.max_regions = min(scan.max_regions or fitting, fitting)
        if fitting <= (area.baseline == 0).sum():
            message = 'Every region has more than {percent}% of "{field}", so no zone fits. Raise {MAX_PERCENT}.'
            raise InputError(
                Finding("nothing_fits", message, percent=f"{scan.max_percent:g}", field=area.names.baseline)
            )
        self.share = scan.max_percent / 100
        self.parts: list[Any] = [scan]  # the scans' settings: what `Zones.scan` counts in

    @abstractmethod
    def best(self, block: Block, stop: Stop, taken: Taken | None = None) -> Zones:
        """The best of each map, outside the regions that are taken."""

    @abstractmethod
    def kernels(self) -> list[Callable[..., Any]]:
        """The compiled functions that do most of the work."""

    def scores(self, block: Block, stop: Stop) -> Zones:
        """`best` without the zones' members, which is all that a random map needs."""
        return self.best(block, stop).without_members()

    def rounds(self, block: Block, stop: Stop) -> Callable[[Taken], Zones]:
        """`best` for one block again and again, as secondary clusters need it."""
        return partial(self.best, block, stop)

    def listed(self, block: Block, stop: Stop) -> Callable[[Taken], Zones]:
        """`rounds` for the observed map."""
        return self.rounds(block, stop)

    def rehearse(self, blocks: Iterable[Block], stop: Stop) -> None:  # noqa: B027
        """Refuse now, from the observed map and a few like those to come, a job that would get stuck later."""

    def law(self, block: Block) -> Law:
        return self.bare_law(block.total)._replace(floors=self.floors)

    def bare_law(self, cases: float) -> Law:
        return law_of(cases, self.people, self.model, self.direction)._replace(baseline=float(self.total_baseline))

    def is_compiled(self) -> bool:
        return all(map(is_compiled, self.kernels()))

    def stage(self, name: str) -> str:
        """What to call a stage: the first one on a machine is mostly spent compiling."""
        return name if self.is_compiled() else tr("Compiling (first run only)")

    def spans(self, count: int, runner: Runner) -> list[range]:
        """Cut `count` maps into blocks that keep every thread busy and memory small."""
        size = min(self.block_size, BLOCK_CELLS // self.regions, -(-count // (4 * runner.threads)))
        size = max(size // self.step, 1) * self.step
        return [range(start, min(start + size, count)) for start in range(0, count, size)]

    def wide_spans(self, count: int, runner: Runner, size: int) -> list[range]:
        """Blocks of up to `size` maps, one a thread if they fit: the maps of a block share the work on each zone."""
        size = max(min(size // LANES, -(-count // (LANES * runner.threads))), 1) * LANES
        return [range(start, min(start + size, count)) for start in range(0, count, size)]

    def simulate(self, stage: str, maps: Source, count: int, runner: Runner, members: bool = False) -> Zones:
        """The best of each of `count` maps."""
        work = partial(_best_of_span, self, maps, members)
        return Zones.stack(list(runner.map(stage, work, self.spans(count, runner))))


def _best_of_span(search: Search, maps: Source, members: bool, span: range, stop: Stop) -> Zones:
    return (search.best if members else search.scores)(maps.block(span.start, span.stop), stop)
