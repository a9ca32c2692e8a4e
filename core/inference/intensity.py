"""Intensity bounds (Oliveira et al. 2011): how firmly each region belongs to the cluster."""

from __future__ import annotations

from contextlib import closing
from functools import partial
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..compute.running import Runner, Stop
from ..geography.area import StudyArea
from ..geography.graph import Graph
from ..text import tr
from ..zones.likelihood import TIE
from ..zones.search import Search, Source
from .judges import Judge


class Intensity(NamedTuple):
    function: Floats  # (m,) the resamples' LLRs, sorted upward
    q: Floats  # (M,)
    frequency: Floats
    oliveira_f: Floats


class _Sums(NamedTuple):
    """All that the bounds need from some resamples. Its size does not grow with their clusters."""

    llrs: list[float]
    strongest: Floats  # the highest LLR among the clusters that hold each region
    in_first: NDArray[np.int64]
    in_any: NDArray[np.int64]

    @classmethod
    def empty(cls, regions: int) -> _Sums:
        return cls([], np.zeros(regions), np.zeros(regions, np.int64), np.zeros(regions, np.int64))

    def add(self, other: _Sums) -> None:
        self.llrs.extend(other.llrs)
        np.maximum(self.strongest, other.strongest, out=self.strongest)
        np.add(self.in_first, other.in_first, out=self.in_first)
        np.add(self.in_any, other.in_any, out=self.in_any)

    def intensity(self) -> Intensity:
        function = np.sort(self.llrs)
        rank = np.searchsorted(function, self.strongest + TIE * np.maximum(self.strongest, 1.0), "right")
        count = len(function)
        return Intensity(
            function, np.where(self.in_first > 0, rank, 0) / count, self.in_first / count, self.in_any / count
        )


def marshall_rates(area: StudyArea, graph: Graph) -> Floats:
    """Marshall's (1991) local empirical Bayes rates, over each region and its neighbours."""
    own = np.arange(len(area))
    region, other = (np.concatenate([own, *ends]) for ends in (graph.links.T, graph.links.T[::-1]))

    def around(values: Floats) -> Floats:
        return np.bincount(region, values, len(area)).astype(np.float64)

    def ratio(top: Floats, bottom: Floats) -> Floats:
        return np.divide(top, bottom, out=np.zeros(len(area)), where=bottom > 0)

    rate = ratio(area.cases, area.baseline)
    people = around(area.baseline[other])
    mean = ratio(around(area.cases[other]), people)
    scatter = ratio(around(area.baseline[other] * (rate[other] - mean[region]) ** 2), people)
    variance = np.maximum(scatter - ratio(mean * np.bincount(region), people), 0.0)
    weight = variance * area.baseline
    return mean + (rate - mean) * ratio(weight, weight + mean)


def intensity_bounds(
    search: Search, judge: Judge, maps: Source, count: int, clusters: int, runner: Runner
) -> Intensity:
    """Scan `count` resampled maps. `clusters` is the k of Oliveira's F."""
    sums = _Sums.empty(search.regions)
    work = partial(_scan_resamples, search, judge, maps, clusters)
    with closing(runner.map(tr("Intensity bounds"), work, search.spans(count, runner))) as blocks:
        for block in blocks:
            sums.add(block)
            runner.monitor.preview(sums.intensity)
            if runner.monitor.has_enough():
                break
    return sums.intensity()


def _scan_resamples(search: Search, judge: Judge, maps: Source, clusters: int, span: range, stop: Stop) -> _Sums:
    block = maps.block(span.start, span.stop)
    sums = _Sums.empty(search.regions)
    llrs = np.zeros(len(span))
    taken = np.zeros(block.maps.shape, bool)
    outside = search.rounds(block, stop) if clusters > 1 else lambda _: search.best(block, stop)
    for round_ in range(max(clusters, 1)):
        zones = outside(taken)
        for row in judge.pick(zones):
            members = zones.members[row]
            taken[zones.map[row], members] = True
            if round_ == 0:
                llrs[zones.map[row]] = zones.llr[row]
                sums.strongest[members] = np.maximum(sums.strongest[members], zones.llr[row])
                sums.in_first[members] += 1
        if stop[0] or not len(zones):
            break
    sums.llrs.extend(llrs)
    sums.in_any[:] = taken.sum(axis=0) if clusters else 0
    return sums
