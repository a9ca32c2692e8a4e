"""The search among every connected zone near each region."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.running import Runner, Stop
from ...errors import LimitError
from ...findings import Finding
from ...geography.area import StudyArea
from ...settings.scanning import Limits
from ...text import number, tr
from ..likelihood import Law
from ..search import Block, Search, Taken
from ..table import Zones
from ..windows.nearest import CIRCLE, space_of, sweeps_of
from .enumeration import BEST, BRANCH, Locale, Workspace, link_nearest, mid_p_limits, search_maps

_MANY_ZONES = 5e7
_MOST_ZONES = 2e9
_MOST_STEPS = 20_000_000  # on one map of the rehearsal: some seconds
_REHEARSED_ROUNDS = 4
_PROBES = 20_000


class FlexibleSearch(Search):
    block_size = 64

    def __init__(self, scan: Limits, area: StudyArea, runner: Runner, neighbours: int, mid_p: float | None) -> None:
        """With a `mid_p`, only the regions whose own mid-p value is under it are admitted."""
        super().__init__(scan, area)
        self.mid_p = None if mid_p is None else float(mid_p)
        count, size = len(area), min(neighbours, len(area))
        space = space_of(area.regions.space, CIRCLE, area.baseline, 2 * self.total_baseline, size)
        stage = self.stage(tr("Measuring distances"))
        nearest = runner.call(stage, lambda _: sweeps_of(space, range(count), True)).order.reshape(count, size)
        for centre in np.flatnonzero(nearest[:, 0] != np.arange(count)):  # another region has the same centre
            nearest[centre] = [centre, *nearest[centre][nearest[centre] != centre][: size - 1]]
        links = np.zeros((count, size), np.int64)
        link_nearest(nearest, *area.regions.graph(runner.monitor).rows, np.zeros(count, np.int64), links)
        most = self.max_bulk if area.unweighted is None else self.total_baseline
        self.locale = Locale(nearest, links, area.baseline, area.bulk, most, self.max_bulk, self.max_regions)
        self._limits: dict[float, Floats] = {}
        if mid_p is None:
            self._require_few_zones(neighbours, runner)

    def _require_few_zones(self, neighbours: int, runner: Runner) -> None:
        zones, scale = self.estimate_zones(), max(self.regions / 1000, 1)
        if zones > _MANY_ZONES * scale:
            message = (
                "With {count} neighbours there are about {millions} million zones to consider on every map. Turn on "
                "the restricted form ({RESTRICTED}), or lower {NEIGHBOURS}."
            )
            finding = Finding("many_zones", message, count=neighbours, millions=number(float(f"{zones / 1e6:.1g}")))
            if zones > _MOST_ZONES * scale:
                raise LimitError(finding)
            runner.monitor.warn(finding)

    def kernels(self) -> list[Callable[..., Any]]:
        return [search_maps]

    def estimate_zones(self) -> float:
        """How many zones there are, from the share of random sets of neighbours that are connected."""
        rng = np.random.default_rng(0)
        count, size = self.locale.links.shape
        links = self.locale.links[rng.integers(count, size=_PROBES)]
        chosen, reached = rng.integers(1 << size, size=_PROBES, dtype=np.int64) | 1, np.ones(_PROBES, np.int64)
        for _ in range(min(size, 12)):
            for bit in range(size):
                reached |= (reached >> bit & 1) * links[:, bit] & chosen
        sizes = sum(chosen >> bit & 1 for bit in range(size))
        return float(((reached == chosen) & (sizes <= self.max_regions)).mean()) * count * 2.0 ** (size - 1)

    def limits(self, law: Law) -> Floats:
        """(M, 2): the fewest cases that admit a region to a high zone, and the most for a low one."""
        if law.cases not in self._limits:
            limits = np.tile([-np.inf, np.inf], (self.regions, 1))
            if self.mid_p is not None:
                mid_p_limits(self.baseline, law, self.mid_p, limits)
            self._limits[law.cases] = limits
        return self._limits[law.cases]

    def rehearse(self, blocks: Iterable[Block], stop: Stop) -> None:
        for index, block in enumerate(blocks):
            taken = np.zeros(block.maps.shape, bool)
            for _ in range(1 if index else _REHEARSED_ROUNDS):
                zones = self.best(block, stop, taken, _MOST_STEPS + 20_000 * self.regions)
                if index or not len(zones) or zones.llr[0] < 2 * math.log(self.regions):  # no search will follow it
                    break
                taken[0, zones.members[0]] = True

    def best(self, block: Block, stop: Stop, taken: Taken | None = None, steps: int = 2**62) -> Zones:
        law, nearest = self.law(block), self.locale.nearest
        size = nearest.shape[1]
        best: NDArray[Any] = np.zeros(len(block.maps), BEST)
        space = Workspace(np.zeros(size, BRANCH), np.zeros(size, np.int64), np.zeros((size, 3)), best)
        taken = np.zeros(block.maps.shape, bool) if taken is None else taken
        best["steps_left"] = steps
        search_maps(self.locale, block.maps, taken, self.limits(law), law, space, stop)
        if not best["steps_left"].all():
            message = (
                "With {count} neighbours, too many zones come close to the best to consider them all. Lower "
                "{NEIGHBOURS}, or raise {MAX_REGIONS} and {MAX_PERCENT}, and use the restricted form ({RESTRICTED})."
            )
            raise LimitError(Finding("too_many_zones", message, count=size))
        found = np.flatnonzero(best["llr"] > 0)
        inside = (best["zone"][found, None] >> np.arange(size) & 1).astype(bool)
        members = [row[mask] for row, mask in zip(nearest[best["centre"][found]], inside)]
        return Zones.of(len(best), found, best["llr"][found], np.nan, best["llr"][found], members)
