"""The weighted sum of a library's likelihood ratios, map by map, over the chains that have passed a sieve.

It is `weighing`'s sum, for where nothing is to be drawn. Maps that each have a baseline of their own, as the runs of
one study do, cannot share a `Sieve`; they get a rougher one here, 64 at a time.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import inline, kernel, stopped
from ...compute.lanes import LANES, aligned, at_least, larger, load, lowest_bit, plus, times
from ...compute.running import Stop
from ..likelihood import MIN_HIGH_CASES, TIE, Law, llr
from .library import Library
from .sieve import Passed
from .weighing import DEPTH

# The logarithms of a map's sum and of its largest term; and that term's LLR and zone.
SUM = np.dtype([("sum", "f8"), ("top", "f8"), ("llr", "f8"), ("chain", "i8"), ("size", "i8")])

_ZEROS, _START, _SLOPE = range(3)  # the rows of the scratch table


def summed(
    library: Library, cases: NDArray[Any], baselines: Floats, law: Law, floor: float, passed: Passed, stop: Stop
) -> NDArray[Any]:
    """A `SUM` for each map of (maps, M) cases, in which NaN shuts a region out. `baselines` are (1 or maps, M)."""
    sums, places = np.full(len(cases), np.array((-np.inf, -np.inf, 0, 0, 0), SUM)), np.flatnonzero(passed.lengths > 0)
    add_chains(library, np.ascontiguousarray(cases), baselines, law, floor, passed, places, sums, stop)
    return sums


def summed_apart(library: Library, maps: Any, baselines: Any, law: Law, floor: float, stop: Stop) -> NDArray[Any]:
    """The same for (maps, M) cases that each have their own baseline."""
    excess, expected, scratch = (aligned(rows, np.float32) for rows in (maps.shape[1], maps.shape[1], 3))
    lengths, sums = np.diff(library.ends).astype(np.int32)[None], [np.empty(0, SUM)]
    # A Bernoulli LLR is at most so many times the Poisson one, which the bounds below are for.
    lowered = floor / (5 / 3 + 2 * law.risk / max(1 - law.risk, 1e-9)) if law.risk else floor
    for first in range(0, len(maps), LANES):
        cases, own = (np.ascontiguousarray(each[first : first + LANES], np.float64) for each in (maps, baselines))
        means, count = np.nan_to_num(own.T) * (law.cases / law.baseline), len(cases)
        share, lanes = min(max(means.sum(axis=0).max() / law.cases, 1e-12), 1 - 1e-6), np.zeros(lengths.shape, np.int64)
        # The zone's own cell has at least this part of its LLR, and a deficit d adds at most d^2 / variance.
        inside, excess[:, count:] = lowered * (1 + (1 - share) / math.log(share)), np.nan
        sides = [(1, 2 * inside, _least_excess(inside))] * law.high + [(-1, lowered * (1 - share), 0.0)] * law.low
        for sign, slope, least in sides:
            excess[:, :count], expected[:, :count] = sign * (cases.T - means), means
            scratch[_START], scratch[_SLOPE] = -least, -0.999 * slope
            sift_apart(library, excess, expected, scratch, lanes[0], stop)
        sums.append(summed(library, cases, own, law, floor, Passed(lanes, lengths * (lanes != 0)), stop))
    return np.concatenate(sums)


def _least_excess(floor: float) -> float:
    """Where c ln(c/e) - c + e reaches the floor F, with two cases or more, c - e is at least this + sqrt(2 F e)."""
    ratio = 1 + np.geomspace(1e-3, 1e12, 300)
    expected = floor / (ratio * np.log(ratio) - ratio + 1)
    excess = np.maximum(ratio * expected, MIN_HIGH_CASES) - expected
    return 0.95 * float((excess - np.sqrt(2 * floor * expected)).min())


@kernel
def sift_apart(
    library: Library, excess: Any, expected: Any, scratch: NDArray[np.float32], lanes: NDArray[np.int64], stop: Stop
) -> None:
    zeros, start, slope = load(scratch, _ZEROS), load(scratch, _START), load(scratch, _SLOPE)
    for chain in range(len(lanes)):
        if stopped(stop):
            return
        over, limit, highest = start, zeros, zeros
        for place in range(np.uint64(library.ends[chain]), np.uint64(library.ends[chain + 1])):
            region = np.uint32(library.order[place])
            over, limit = plus(over, load(excess, region)), plus(limit, load(expected, region))
            highest = larger(plus(times(over, larger(over, zeros)), times(limit, slope)), highest)  # NaN loses
        lanes[chain] |= at_least(highest, 1e-9)


@inline
def _add_chain(
    order: Any, family: Any, cases: NDArray[Any], baselines: Floats, law: Law, floor: float, chain: int, own: Any
) -> None:
    whole, baseline, unit, healthy = 0.0, 0.0, 1.0 / law.baseline, 1.0 - law.risk
    least = max(own.top - DEPTH - family.log_weight, floor)
    for place in range(len(order)):
        region = np.uint32(order[place])
        whole, baseline = whole + cases[region], baseline + baselines[region]
        expected, share = baseline * (unit * law.cases), baseline * unit
        excess, variance = whole - expected, expected * (1.0 - share) * healthy
        skew = 1.0 + share + law.risk  # see `_peak`
        may_be_high = (excess * abs(excess) * skew >= 2.0 * least * variance) & (whole >= MIN_HIGH_CASES - TIE)
        if (may_be_high & law.high) | (law.low & (-excess * abs(excess) >= least * variance)):
            value = llr(whole, baseline, law) if place + 1 >= family.smallest and 0.0 < share < 1.0 - 1e-12 else 0.0
            if value >= least:
                term = value + family.log_weight
                own.sum = max(term, own.sum) + math.log1p(math.exp(-abs(term - own.sum)))
                if term > own.top:
                    own.top, own.llr, own.chain, own.size = term, value, chain, place + 1
                    least = max(term - DEPTH - family.log_weight, floor)


@kernel
def add_chains(
    library: Library,
    cases: NDArray[Any],
    baselines: Floats,
    law: Law,
    floor: float,
    passed: Passed,
    places: NDArray[np.intp],
    sums: NDArray[Any],
    stop: Stop,
) -> None:
    """`places` are those in `passed` that are not empty."""
    for place in places:
        if stopped(stop):
            return
        (panel, chain), run = divmod(place, passed.lanes.shape[1]), 0
        while library.runs[run].last <= chain:
            run += 1
        order = library.order[library.ends[chain] : library.ends[chain] + passed.lengths[panel, chain]]
        lanes = passed.lanes[panel, chain]
        while lanes:
            lane = panel * LANES + lowest_bit(lanes)
            own = baselines[min(lane, len(baselines) - 1)]
            _add_chain(order, library.runs[run], cases[lane], own, law, floor, chain, sums[lane])
            lanes &= lanes - 1
