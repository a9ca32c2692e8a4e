"""Extra variation as a baseline: each region's risk is an independent variable of mean 1 and standard deviation s."""

from __future__ import annotations

import copy
import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..compute.jit import inline, kernel
from ..compute.rng import gamma, normal, stream_keys
from ..compute.streams import Stream
from ..geography.area import StudyArea
from ..geography.graph import Pairs
from ..zones.search import Block, Source
from .base import Null
from .draws import Multinomial

_CAP = 2.5**2  # on each link's squared standard score
_HIGHEST = 2.0  # of s


class Gauge(NamedTuple):
    """The links that s is read from."""

    links: Pairs
    shares: Floats  # the first region's share of each pair's baseline
    mean: float  # of their roughness by chance alone,
    deviation: float  # and its standard deviation

    @classmethod
    def of(cls, area: StudyArea, links: Pairs, chance: Floats) -> Gauge:
        """`chance` are maps with no extra variation."""
        ends = area.baseline[links]
        gauge = cls(np.ascontiguousarray(links), ends[:, 0] / ends.sum(axis=1), np.inf, 0.0)
        roughness = gauge.read(chance)[0]
        return gauge._replace(mean=float(roughness.mean()), deviation=float(roughness.std()))

    def read(self, maps: Floats) -> Floats:
        """(2, B): each map's roughness, and the s that explains it."""
        readings = np.zeros((2, len(maps)))
        _read_maps(self, maps, np.empty((3, len(self.links))), readings)
        return readings


def weighed(area: StudyArea, estimate: float) -> StudyArea:
    """Cases and expected cases, both times 1 / (1 + s^2 mu), which gives them the variance of Poisson counts."""
    weights = 1 / (1 + estimate**2 * area.expected)
    return replace(area, cases=area.cases * weights, baseline=area.expected * weights, unweighted=area.baseline)


class Varied(Null):
    """Weighed maps, each with new risks and then cases in proportion to the baseline times those risks.

    With a gauge, s is estimated again on each map, and its deviations are scaled as if that estimate had weighed
    it. So the test allows for the error in s. The risks are log-normal, or gamma where only `low` rates are sought:
    of the two, the law with the longer tail on that side.
    """

    def __init__(self, area: StudyArea, seed: int, estimate: float, gauge: Gauge | None, low: bool) -> None:
        scanned = weighed(area, estimate)
        super().__init__(scanned, seed, Stream.NULL, scanned.total_cases)
        self.expected, self.drawn, self.weights = area.expected, area.drawn_cases, area.baseline
        self.estimate, self.gauge, self.low = estimate, gauge, low

    def like(self, weights: Floats, stream: Stream) -> Source:
        other = copy.copy(self)
        other.weights, other.stream, other.gauge = weights, stream, None
        return other

    def block(self, start: int, stop: int) -> Block:
        maps = np.empty((stop - start, len(self.weights)))
        _fill_risks(maps, stream_keys(self.seed + self.stream, Stream.VARIATION, start, stop), self.estimate, self.low)
        keys = np.empty(len(maps), np.uint64)
        for index, risks in enumerate(maps):
            one = Multinomial(self.weights * risks, self.drawn, self.seed, self.stream).block(
                start + index, start + index + 1
            )
            maps[index], keys[index] = one.maps[0], one.keys[0]
        inflation = 1 + self.estimate**2 * self.expected
        if self.gauge is not None:
            own = 1 + self.gauge.read(maps)[1, :, None] ** 2 * self.expected
            maps = np.maximum(self.expected + (maps - self.expected) * np.sqrt(inflation / own), 0.0)
        maps /= inflation
        return Block(maps * (self.total / maps.sum(axis=1, keepdims=True)), keys, self.total)


@kernel
def _fill_risks(risks: Floats, keys: NDArray[np.uint64], deviation: float, low: bool) -> None:
    """Gamma with shape 1 / s^2, or log-normal with sigma^2 = ln(1 + s^2). Their scale does not matter."""
    sigma = math.sqrt(math.log1p(deviation**2))
    for index in range(len(risks)):
        rng = keys[index : index + 1]
        for region in range(risks.shape[1]):
            risks[index, region] = gamma(rng, deviation**-2) if low else math.exp(sigma * normal(rng))


@inline
def _roughness(pairs: Floats, count: int, estimate: float) -> float:
    """The mean capped square of the links' standard scores, where a pair's split is beta-binomial.

    Of n cases with the share p, its variance is n p (1 - p) (1 + n r) / (1 + r), where r = 2 p (1 - p) s^2.
    """
    whole = 0.0
    for link in range(count):
        mixing = estimate * estimate * pairs[2, link]
        whole += min(pairs[0, link] * (1.0 + mixing) / (1.0 + pairs[1, link] * mixing), _CAP)
    return whole / max(count, 1)


@kernel
def _read_maps(gauge: Gauge, maps: Floats, pairs: Floats, readings: Floats) -> None:
    """Each map's roughness at s = 0, and by bisection the s at which that falls to the gauge's mean."""
    for index in range(len(maps)):
        count = 0
        for link in range(len(gauge.links)):
            first, share = maps[index, gauge.links[link, 0]], gauge.shares[link]
            both, spread = first + maps[index, gauge.links[link, 1]], share * (1.0 - share)
            if both >= 2.0 and spread > 0.0:
                pairs[0, count] = (first - both * share) ** 2 / (both * spread)
                pairs[1, count], pairs[2, count] = both, 2.0 * spread
                count += 1
        readings[0, index] = _roughness(pairs, count, 0.0)
        if readings[0, index] > gauge.mean:
            low, high = 0.0, 1.0  # halved on the scale of its cube root, as most estimates are small
            for _ in range(13):
                middle = (low + high) / 2
                rough = _roughness(pairs, count, _HIGHEST * middle**3) > gauge.mean
                low, high = (middle, high) if rough else (low, middle)
            readings[1, index] = _HIGHEST * ((low + high) / 2) ** 3
