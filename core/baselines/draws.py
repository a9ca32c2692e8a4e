"""The ways of placing cases at random, which every baseline draws its maps with."""

from __future__ import annotations

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..compute.jit import helper, kernel
from ..compute.rng import Generator, below, binomial, hypergeometric, stream_keys, uniform
from ..compute.streams import Stream
from ..zones.search import Block

Regions = NDArray[np.uint32]

# Up to this many cases a region, placing them one by one is quicker than a binomial for each region.
_SPARSE = 24


class Given:
    """Maps that already exist, (B, M) in the regions' order."""

    def __init__(self, maps: NDArray[np.number], seed: int, stream: Stream = Stream.OBSERVED) -> None:
        self.maps, self.seed, self.stream = np.ascontiguousarray(maps, np.float64), seed, stream

    def block(self, start: int, stop: int) -> Block:
        keys = stream_keys(self.seed, self.stream, start, stop)
        return Block(self.maps[start:stop], keys, float(self.maps[0].sum()))


class Multinomial:
    """Cases placed in proportion to weights. Those past a region's capacity are placed again."""

    def __init__(
        self, weights: Floats, total: float, seed: int, stream: Stream, capacity: Floats | None = None
    ) -> None:
        self.weights, self.total, self.seed, self.stream = weights, float(total), seed, stream
        self.capacity = np.empty(0) if capacity is None else capacity

    def block(self, start: int, stop: int) -> Block:
        count = len(self.weights)
        block = Block(np.zeros((stop - start, count)), stream_keys(self.seed, self.stream, start, stop), self.total)
        deal(block.maps, block.keys, np.full(stop - start, self.total), self.weights, self.total, self.capacity)
        return block


def deal(
    maps: Floats,
    keys: NDArray[np.uint64],
    totals: Floats,
    weights: Floats,
    usual: float,
    capacity: Floats | None = None,
) -> None:
    """Add each map's total to it, in proportion to the weights. The keys move on. `usual` is a typical total."""
    count, capacity = len(weights), np.empty(0) if capacity is None else capacity
    scratch = np.empty((2, count)), np.empty((2, count), np.uint32)
    _fill_multinomial(maps, keys, totals, usual <= _SPARSE * count, weights, capacity, *scratch)


@helper
def _conditional_shares(weights: Floats, chances: Floats) -> None:
    """Each region's share of the weight that is left once the regions before it are dealt with."""
    rest = 0.0
    for region in range(len(weights) - 1, -1, -1):
        rest += weights[region]
        chances[region] = weights[region] / rest if rest > 0.0 else 0.0


@helper
def _deal(rng: Generator, cases: Floats, left: float, chances: Floats) -> None:
    for region in range(len(cases)):
        drawn = binomial(rng, left, chances[region])
        cases[region] += drawn
        left -= drawn


@helper
def _redeal_overflow(rng: Generator, cases: Floats, weights: Floats, capacity: Floats, spare: Floats) -> None:
    while True:
        overflow = 0.0
        for region in range(len(cases)):
            overflow += max(cases[region] - capacity[region], 0.0)
            cases[region] = min(cases[region], capacity[region])
            spare[region] = weights[region] if cases[region] < capacity[region] else 0.0
        if overflow == 0.0:
            return
        _conditional_shares(spare, spare)
        _deal(rng, cases, overflow, spare)


@helper
def _alias_table(weights: Floats, keep: Floats, other: Regions, stack: Regions) -> None:
    """Walker's method: a case lands on a random region, and stays with chance `keep` or moves to `other`."""
    count, whole, heaviest = len(weights), 0.0, 0
    for region in range(count):
        whole += weights[region]
        heaviest = region if weights[region] > weights[heaviest] else heaviest
    light, heavy = 0, count  # the light regions are stack[:light], the heavy ones stack[heavy:]
    for region in range(count):
        keep[region], other[region] = weights[region] * count / whole, heaviest
        heavy -= keep[region] >= 1.0
        stack[heavy if keep[region] >= 1.0 else light] = region
        light += keep[region] < 1.0
    while light and heavy < count:
        giver, taker = stack[light - 1], stack[heavy]
        other[giver] = taker
        keep[taker] -= 1.0 - keep[giver]
        if keep[taker] < 1.0:
            stack[light - 1] = taker
            heavy += 1
        else:
            light -= 1


@kernel
def _fill_multinomial(
    maps: Floats,
    keys: NDArray[np.uint64],
    totals: Floats,
    sparse: bool,
    weights: Floats,
    capacity: Floats,
    chances: Floats,
    aliases: Regions,
) -> None:
    if sparse:
        _alias_table(weights, chances[0], aliases[0], aliases[1])
    else:
        _conditional_shares(weights, chances[0])
    for index in range(len(maps)):
        rng, cases = keys[index : index + 1], maps[index]
        if sparse:
            for _ in range(int(totals[index])):
                place = uniform(rng) * len(weights)
                region = np.uint32(place)
                moves = np.uint32(place - region >= chances[0, region])
                cases[np.uint32(region + moves * (aliases[0, region] - region))] += 1.0
        else:
            _deal(rng, cases, totals[index], chances[0])
        if len(capacity):
            _redeal_overflow(rng, cases, weights, capacity, chances[1])


@kernel
def take_from(maps: Floats, keys: NDArray[np.uint64], people: Floats, totals: Floats) -> None:
    """Move so many of each map's own people, chosen at random, onto it."""
    for index in range(len(maps)):
        rng, others, left = keys[index : index + 1], 0.0, totals[index]
        for region in range(people.shape[1]):
            others += people[index, region]
        for region in range(people.shape[1]):
            others -= people[index, region]
            drawn = hypergeometric(rng, people[index, region], others, left)
            maps[index, region] += drawn
            people[index, region] -= drawn
            left -= drawn


@kernel
def take_cases(maps: Floats, keys: NDArray[np.uint64], cases: Regions, left: int, total: int) -> None:
    """The same, one by one, from each map's list of cases, of which the first `left` remain."""
    for index in range(len(maps)):
        for last in range(left - 1, left - total - 1, -1):
            pick = below(keys[index : index + 1], last + 1)
            maps[index, cases[index, pick]] += 1.0
            cases[index, pick] = cases[index, last]


@kernel
def thin(maps: Floats, keys: NDArray[np.uint64], regions: NDArray[np.int64], lost: Floats) -> None:
    """Take each case of these regions away, with its region's chance of being `lost`."""
    for index in range(len(maps)):
        for at in range(len(regions)):
            maps[index, regions[at]] -= binomial(keys[index : index + 1], maps[index, regions[at]], lost[at])
