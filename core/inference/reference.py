"""A look at the observed map that is the same whichever scan runs: for support, extra variation and grades."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..baselines.draws import Given
from ..compute.arrays import Floats
from ..compute.running import Runner, Stop
from ..geography.area import StudyArea
from ..geography.graph import Graph
from ..options import MAX_PERCENT, Direction, Floors
from ..settings.scanning import Limits
from ..text import tr
from ..zones.search import Search
from ..zones.table import Members, Span
from ..zones.windows.averaged import CLEAR_SCORE, AveragedSearch, Support
from ..zones.windows.cylinders import Cylinders
from ..zones.windows.nearest import CIRCLE, space_of, sweeps_of

_NEAREST = 5  # stand in for the neighbours of a point, or of a polygon that touches none
_MOST_ZONES = 8_000_000
_MOST_CLUSTERS = 12


class ReferenceScan:
    """It asks nothing of the user's links, so it refuses no map that circles can scan."""

    def __init__(self, area: StudyArea, scan: Limits, runner: Runner) -> None:
        self.area, self.runner = replace(area, floors=Floors(), listing=None), runner
        self.limits = Limits(scan.model, scan.direction, max(scan.max_percent, MAX_PERCENT))

    @cached_property
    def graph(self) -> Graph:
        regions = self.area.regions
        borders, count = regions.touching(self.runner.monitor), len(regions)
        alone = np.flatnonzero(np.bincount(borders.ravel(), minlength=count) == 0)
        none = added = np.empty((0, 2), np.int64)
        if len(alone):
            size = min(_NEAREST + 1, count)
            space = space_of(regions.space, CIRCLE, np.ones(count), count, size)
            nearest = self.runner.call(tr("Finding neighbours"), lambda _: sweeps_of(space, range(count), True).order)
            added = np.column_stack([np.repeat(alone, size), nearest.reshape(count, size)[alone].ravel()])
        return Graph(count, borders, none, added)

    @cached_property
    def library(self) -> AveragedSearch:
        return AveragedSearch(self.limits, self.area, self.graph, self.runner, most_zones=_MOST_ZONES)

    def clear_clusters(self, area: StudyArea) -> list[Members]:
        """The high and low clusters of a weighing of the map that are far beyond chance."""
        search = self.library

        def find(stop: Stop) -> list[Members]:
            both, cases = search.for_weighed(area, Direction.BOTH), area.cases.copy()
            taken, found = np.zeros(len(area), bool), list[Members]()
            while len(found) < _MOST_CLUSTERS and cases.any():
                zones = both.best(Given(cases[None], 0).block(0, 1), stop, taken[None])
                if not len(zones) or zones.score[0] <= CLEAR_SCORE:
                    break
                found.append(zones.members[0])
                taken[found[-1]] = True
                # Level it with the rest of the map, which would otherwise stand out the opposite way.
                rest = area.baseline[~taken].sum()
                cases[taken] = area.baseline[taken] * (cases[~taken].sum() / rest if rest else 0.0)
            return found

        return self.runner.call(search.stage(tr("Checking for extra variation")), find)

    def support_during(self, search: Cylinders, members: Members, span: Span, stop: Stop) -> Floats:
        """The same as `support`, for one cluster in its own periods."""
        library = search.spatial if isinstance(search.spatial, AveragedSearch) else self.library
        history, total = search.history, search.total_baseline
        during = library.turned_to(self.area, search.direction).during(history.expected(*span), total, 0.0, np.empty(0))
        return during.chances(history.observed(*span), [members], stop, total).chance

    def support(self, area: StudyArea, search: Search, clusters: Sequence[Members]) -> Support:
        """The estimate that each region is truly in one of a search's clusters of `area`; negative for a low one."""
        library = search if isinstance(search, AveragedSearch) else self.library
        return self.runner.call(
            library.stage(tr("Estimating the support")),
            lambda stop: library.turned_to(area, search.direction).chances(area.cases, clusters, stop),
        )
