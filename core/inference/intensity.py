"""Intensity bounds (Oliveira et al. 2011): how firmly each region belongs to the cluster."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import closing
from functools import partial
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats
from ..compute.running import Runner, Stop
from ..geography.area import StudyArea
from ..geography.graph import Graph
from ..text import tr
from ..zones.likelihood import TIE
from ..zones.search import Search
from .resamples import Drawn


class Intensity(NamedTuple):
    function: Floats  # (m,) the resamples' LLRs, sorted upward
    q: Floats  # (M,)
    frequency: Floats
    oliveira_f: Floats


class _Sums:
    """All that the bounds need from the resamples. Its size does not grow with their clusters."""

    def __init__(self, regions: int) -> None:
        self.llrs: list[float] = []
        self.strongest = np.zeros(regions)  # the highest LLR among the clusters that hold each region
        self.in_first, self.in_any = np.zeros((2, regions), np.int64)

    def add(self, drawn: Drawn) -> None:
        self.llrs.extend(drawn.first.highest(drawn.first.llr))
        for members, value in zip(drawn.first.members, drawn.first.llr):
            self.strongest[members] = np.maximum(self.strongest[members], value)
            self.in_first[members] += 1
        self.in_any += drawn.held.sum(axis=0)

    def intensity(self, any_significant: bool) -> Intensity:
        """A region's q is the rank of the strongest cluster that holds it, over the number of resamples."""
        function = np.sort(self.llrs)
        rank = np.searchsorted(function, self.strongest + TIE * np.maximum(self.strongest, 1.0), "right")
        held = np.where(self.in_first > 0, rank, 0), self.in_first, self.in_any * any_significant
        return Intensity(function, *(each / len(function) for each in held))


def marshall_rates(area: StudyArea, graph: Graph) -> Floats:
    """Marshall's (1991) local empirical Bayes rates: m + (t - m) A / (A + m/n), for a region's rate t = c/n.

    Over it and its neighbours, m = sum c / sum n, and A = max(0, sum n (t - m)^2 / sum n - m / mean n).
    """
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


def resample(
    search: Search, draw: Callable[[range, Stop], Drawn], count: int, any_significant: bool, runner: Runner
) -> tuple[Intensity, Floats]:
    """Scan `count` resamples, for the bounds and for each cluster's mean optimism."""
    sums, optimisms = _Sums(search.regions), []
    intensity = partial(sums.intensity, any_significant)
    with closing(runner.map(tr("Intensity bounds"), draw, Search.spans(search, count, runner))) as blocks:
        for drawn in blocks:
            sums.add(drawn)
            optimisms.append(drawn.optimism[~np.isnan(drawn.optimism).all(axis=1)])
            runner.monitor.preview(intensity)
            if runner.monitor.has_enough():
                break
    optimism = np.concatenate(optimisms)
    known, usual = (~np.isnan(optimism)).sum(axis=0), np.nanmean(optimism) if optimism.size else 0.0
    return intensity(), (np.nansum(optimism, axis=0) + usual) / (
        known + 1
    )  # a cluster seldom found again is as the rest
