"""The clusters of maps drawn from the observed cases. They give the intensity bounds, and the optimism in a risk."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..baselines.draws import deal
from ..compute.arrays import Floats, NDArray
from ..compute.rng import stream_keys
from ..compute.running import Stop
from ..compute.streams import Stream
from ..zones.search import Block, Search, Source
from ..zones.table import Members, Span, Zones, meet
from ..zones.windows.cylinders import Cylinders
from .judges import Chosen, Judge
from .risk import arcsine_scale

_FOR_OPTIMISM = 256  # resamples


class Drawn(NamedTuple):
    """What a block of resamples found."""

    first: Zones  # each map's most likely cluster
    held: NDArray[np.bool_]  # (B, M) whether a region is in any of its clusters
    optimism: Floats  # (B, clusters) of its zone that stands for each observed cluster; NaN where there is none


def _flat(zones: Zones) -> tuple[NDArray[np.intp], Members]:
    """The row and the region of every member."""
    rows = np.repeat(np.arange(len(zones)), [len(each) for each in zones.members])
    return rows, np.concatenate([np.empty(0, np.int32), *zones.members])


def _optimism(zones: Zones, block: Block, truth: Floats, expected: Floats) -> Floats:
    """Efron's (1983) optimism: each zone's cases less the `truth` that they were drawn from, on the arcsine scale.

    It is positive the way that the zone leans.
    """
    rows, regions = _flat(zones)
    drawn, true, usual = (
        np.bincount(rows, each, len(zones))
        for each in (block.maps[zones.map[rows], regions], truth[regions], expected[regions])
    )
    return np.sign(drawn - usual) * (arcsine_scale(drawn, block.total) - arcsine_scale(true, block.total))


class InSpace:
    """Each resample is scanned for as many clusters as are given. They are matched to those by overlap."""

    def __init__(self, search: Search, judge: Judge, maps: Source, truth: Floats, clusters: Sequence[Chosen]) -> None:
        self.search, self.judge, self.maps, self.truth = search, judge, maps, truth / truth.sum()
        self.count, self.label = len(clusters), np.full(search.regions, len(clusters))
        for at, each in enumerate(clusters):
            self.label[each.members] = at

    def __call__(self, span: range, stop: Stop) -> Drawn:
        block, search, rounds = self.maps.block(span.start, span.stop), self.search, list[Zones]()
        held, optimism = np.zeros(block.maps.shape, bool), np.full((len(span), self.count), np.nan)
        outside = search.rounds(block, stop) if self.count > 1 else lambda _: search.best(block, stop)
        while not rounds or (len(rounds) < self.count and len(rounds[-1]) and not stop[0]):
            zones = outside(held)
            rounds.append(zones := zones.take(self.judge.pick(zones)))
            rows, regions = _flat(zones)
            held[zones.map[rows], regions] = True
        if span.start < _FOR_OPTIMISM and self.count:
            zones, shares = Zones.stack(rounds, same_maps=True), search.baseline / search.total_baseline
            own, (rows, regions) = _optimism(zones, block, self.truth * block.total, shares * block.total), _flat(zones)
            common = np.zeros((len(zones), self.count + 1))
            np.add.at(common, (rows, self.label[regions]), shares[regions])
            dice = common / (common.sum(axis=1, keepdims=True) + np.bincount(self.label, shares, self.count + 1))
            for at in range(self.count):
                best = zones.first_by(-dice[:, at])
                best = best[(dice[best, at] > 0) & (zones.map[best] + span.start < _FOR_OPTIMISM)]
                optimism[zones.map[best], at] = own[best]
        return Drawn(rounds[0], held, optimism)


class InTime:
    """Each cluster is sought again in its likeliest runs of periods, with the other clusters levelled."""

    def __init__(self, search: Cylinders, seed: int, clusters: Sequence[Chosen], runs: Sequence[list[Span]]) -> None:
        self.search, self.seed, self.clusters, self.runs = search, seed, clusters, runs

    def __call__(self, span: range, stop: Stop) -> Drawn:
        search, history, found = self.search, self.search.history, []
        usual = history.cells.by_period(len(history.calendar))
        total, totals = float(np.floor(usual.sum() + 0.5)), np.zeros((len(span), len(usual)))
        keys = stream_keys(self.seed, Stream.RESAMPLE, span.start, span.stop)
        deal(totals, keys, np.full(len(span), total), usual, total)

        def during(period: int) -> Floats:
            maps = np.zeros((len(span), search.regions))
            if usual[period]:
                own = stream_keys(self.seed + 1 + period, Stream.RESAMPLE, span.start, span.stop)
                deal(maps, own, totals[:, period].copy(), history.observed(period, period + 1), usual[period])
            return maps

        held, optimism = np.zeros((len(span), search.regions), bool), np.full((len(span), len(self.clusters)), np.nan)
        for at, (cluster, runs) in enumerate(zip(self.clusters, self.runs)):
            if stop[0]:
                break
            periods = {period: during(period) for period in {each for run in runs for each in range(*run)}}
            blocks = []
            for run in runs:
                maps, others = sum(map(periods.__getitem__, range(*run))), np.zeros(search.regions, bool)
                for other in self.clusters:
                    others[other.members] |= other is not cluster and meet(run, other.span)
                others[cluster.members] = False
                expected = history.expected(*run)
                truth = np.where(others, expected, history.observed(*run))
                blocks.append((Block(np.where(others, expected, maps), keys, history.whole or total), truth, expected))
            scores = [search.scores_during(run, block, stop) for run, (block, *_) in zip(runs, blocks)]
            best = np.argmax([zones.highest(zones.score) for zones in scores], axis=0)
            for index in np.unique(best).tolist():
                (block, truth, expected), own = blocks[index], np.flatnonzero(best == index)
                block = Block(block.maps[own], keys[own], block.total)
                zones = search.best_during(runs[index], block, stop)
                (rows, regions), at_map = _flat(zones), own[zones.map]
                held[at_map[rows], regions] = True
                overlaps = np.bincount(rows, np.isin(regions, cluster.members), len(zones)) > 0
                optimism[at_map[overlaps], at] = _optimism(zones, block, truth, expected)[overlaps]
                found.append(Zones.of(len(span), at_map, zones.llr, np.nan, zones.score, zones.members))
        zones = Zones.stack(found or [Zones.of(len(span), [], 0, 0, 0, [])], same_maps=True)
        return Drawn(zones.take(zones.first_by(-zones.score)), held, optimism)
