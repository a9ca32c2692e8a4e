"""Random numbers for kernels.

Every map has its own stream, keyed by the seed and the map's index, so neither the number of threads
nor the version of numpy changes a result. A generator is an array of one uint64 (SplitMix64).
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .arrays import NDArray
from .jit import helper, inline
from .streams import Stream

Generator = NDArray[np.uint64]

_STEP = np.uint64(0x9E3779B97F4A7C15)


@inline
def _mix(bits: Any) -> Any:
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))


def stream_keys(seed: int, stream: Stream, start: int, stop: int) -> NDArray[np.uint64]:
    """The starting states of the maps numbered start to stop."""
    base = _mix(_mix(np.array([seed % 2**64], np.uint64) + _STEP) + np.uint64(stream))
    return _mix(base + np.arange(start, stop, dtype=np.uint64) * _STEP)


@inline
def uniform(rng: Generator) -> float:
    """A draw strictly between 0 and 1."""
    rng[0] += _STEP
    return (np.int64(_mix(rng[0]) >> np.uint64(12)) + 0.5) * 2.0**-52  # type: ignore[return-value]


@inline
def below(rng: Generator, count: int) -> int:
    return int(uniform(rng) * count)


@helper
def normal(rng: Generator) -> float:
    """A standard normal draw (Box and Muller)."""
    return math.sqrt(-2.0 * math.log(uniform(rng))) * math.cos(2.0 * math.pi * uniform(rng))


@helper
def gamma(rng: Generator, shape: float) -> float:
    """A gamma draw of scale 1 (Marsaglia and Tsang 2000)."""
    boost = uniform(rng) ** (1.0 / shape) if shape < 1.0 else 1.0
    centre = shape + (shape < 1.0) - 1.0 / 3.0
    while True:
        deviate = normal(rng)
        cube = (1.0 + deviate / math.sqrt(9.0 * centre)) ** 3
        if cube > 0.0 and math.log(uniform(rng)) < 0.5 * deviate**2 + centre * (1.0 - cube + math.log(cube)):
            return centre * cube * boost


@helper
def binomial(rng: Generator, trials: float, p: float) -> float:
    if p >= 1.0:
        return trials
    rare = min(p, 1.0 - p)
    if trials <= 0.0 or rare <= 0.0:
        return 0.0
    drawn = _binomial_search(rng, trials, rare) if trials * rare < 10.0 else _binomial_rejection(rng, trials, rare)
    return drawn if p <= 0.5 else trials - drawn


@inline
def negative_binomial(rng: Generator, mean: float, spread: float) -> float:
    """A count with the variance mean + spread mean^2, for a positive spread."""
    if mean >= 10.0:
        return binomial(rng, 1e15, mean * spread * gamma(rng, 1.0 / spread) * 1e-15)
    mass, odds = math.exp(-math.log1p(mean * spread) / spread), mean / (1.0 + mean * spread)
    left, drawn = uniform(rng) - mass, 0.0
    while left > 0.0 and mass > 1e-18:
        mass *= odds * (1.0 + drawn * spread) / (drawn + 1.0)
        drawn += 1.0
        left -= mass
    return drawn


@inline
def _binomial_search(rng: Generator, trials: float, p: float) -> float:
    """Inversion, for small means."""
    odds = p / (1.0 - p)
    mass = math.exp(trials * math.log1p(-p))
    left = uniform(rng) - mass
    drawn = 0.0
    while left > 0.0 and drawn < trials and mass > 1e-18:
        mass *= odds * (trials - drawn) / (drawn + 1.0)
        drawn += 1.0
        left -= mass
    return drawn


@inline
def _binomial_rejection(rng: Generator, trials: float, p: float) -> float:
    """Transformed rejection with squeeze (Hörmann 1993), for means of 10 or more."""
    spread = math.sqrt(trials * p * (1.0 - p))
    b = 1.15 + 2.53 * spread
    a = -0.0873 + 0.0248 * b + 0.01 * p
    while True:
        u, v = uniform(rng) - 0.5, uniform(rng)
        edge = 0.5 - abs(u)
        drawn = np.floor((2.0 * a / edge + b) * u + trials * p + 0.5)
        if edge >= 0.07 and v <= 0.92 - 4.2 / b:
            return drawn
        if 0.0 <= drawn <= trials:
            mode = np.floor((trials + 1.0) * p)
            height = (
                _log_factorial_ratio(mode, drawn)
                + _log_factorial_ratio(trials - mode, trials - drawn)
                + (drawn - mode) * math.log(p / (1.0 - p))
            )
            if math.log(v * (2.83 + 5.1 / b) * spread / (a / (edge * edge) + b)) <= height:
                return drawn


@helper
def _log_factorial_ratio(top: float, bottom: float) -> float:
    """ln(top! / bottom!), by Stirling's series where a difference of two lgammas would lose digits."""
    if min(top, bottom) < 30.0:
        return math.lgamma(top + 1.0) - math.lgamma(bottom + 1.0)
    x, y = 1.0 / top, 1.0 / bottom
    series = (x - y) / 12.0 - (x**3 - y**3) / 360.0 + (x**5 - y**5) / 1260.0
    return (top + 0.5) * math.log1p((top - bottom) * y) + (top - bottom) * (math.log(bottom) - 1.0) + series


@helper
def hypergeometric(rng: Generator, inside: float, outside: float, sample: float) -> float:
    """How many of a sample without replacement fall inside: ratio of uniforms (Stadlober 1990)."""
    least, most = max(0.0, sample - outside), min(sample, inside)
    if least >= most:
        return most
    people = inside + outside
    mean = sample * inside / people
    variance = mean * (outside / people) * (people - sample) / (people - 1.0)
    width = 2.0 * math.sqrt(2.0 / math.e * (variance + 0.5)) + 3.0 - 2.0 * math.sqrt(3.0 / math.e)
    mode = np.floor((sample + 1.0) * (inside + 1.0) / (people + 2.0))
    while True:
        u = uniform(rng)
        drawn = np.floor(mean + 0.5 + width * (uniform(rng) - 0.5) / u)
        if least <= drawn <= most:
            height = (
                _log_factorial_ratio(mode, drawn)
                + _log_factorial_ratio(inside - mode, inside - drawn)
                + _log_factorial_ratio(sample - mode, sample - drawn)
                + _log_factorial_ratio(outside - sample + mode, outside - sample + drawn)
            )
            if 2.0 * math.log(u) <= height:
                return drawn
