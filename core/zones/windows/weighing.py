"""The weighted sum of a library's likelihood ratios, for 64 maps at a time.

Nearly every zone adds nothing to the sum. So a chain is first run through for its highest standard score alone,
which takes three vector operations a zone. The few chains that may count are gone over again with the window kernel's
bound, and only the few lanes that pass then take logarithms. No lane's result depends on the other lanes.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import helper, inline, kernel, stopped
from ...compute.lanes import LANES, at_least, larger, load, lowest_bit, plus, smaller, store, times
from ...compute.running import Stop
from ..likelihood import Law, llr, llr_ceiling
from .library import Library
from .sweep import suspects

DEPTH = 10.0  # a zone is left out if one before it holds e to this power times as much
GROUP = 8  # chains that share a remembered peak

_HEADROOM = 300.0  # sums are kept relative to a level that is within this of the largest term
_CAPPED, _CAP_STEPS = 30, 250  # expected cases up to which there are caps, and how many for each case
_WHOLE = 1e-3  # cases this near a whole number are that number, but for single precision
_ZEROS, _ROUGH, _REACH, _EXCESS = range(4)  # the rows of the scratch table

TALLY = np.dtype(
    [
        ("top", "f8"),  # the log of the largest term,
        ("chain", "i8"),  # and its zone
        ("size", "i8"),
        ("level", "f8"),
        ("high", "f8"),  # the sums over high and low zones, divided by exp(level)
        ("low", "f8"),
    ]
)


class Standardiser(NamedTuple):
    """What turns a zone's excess into a standard score. It depends on the baseline, but not on the cases."""

    baseline: Floats  # (M,)
    inverse: NDArray[np.float32]  # by place in the library: 1 / sqrt(share (1 - share)); 0 where there is no zone
    shares: Floats  # by chain: its whole share of the baseline
    floor: float  # zones with a lower LLR are left out


class Sums(NamedTuple):
    """Up to 64 maps, and their sums."""

    excess: NDArray[np.float32]  # (M, 64) cases less expected cases; NaN shuts out the zones that hold a region
    wanted: NDArray[np.int64]  # (M,) a bit a lane; a zone counts only where it holds a region with that bit
    peaks: NDArray[np.float32]  # (groups, 64) bounds from an earlier pass that shut out no more; or no rows
    tally: NDArray[Any]  # (64,) TALLY
    held: Floats  # (lanes, 2, M) the part of the high and the low sum that holds each region; or no rows
    terms: Floats  # (64, 2, longest) zeros, for one chain's terms; unused without `held`
    scratch: NDArray[np.float32]  # (4, 64) zeros


def caps_for(total: float, floor: float) -> Floats:
    """Bounds on `inverse` for high rates, by the expected cases, where the baseline is those.

    Where few cases are expected, a single one has a huge standard score, though its LLR is far below the floor.
    """
    expected = np.arange(int(min(_CAPPED, total / 4) * _CAP_STEPS)) / _CAP_STEPS + 1e-12
    low, high = np.zeros(len(expected)), total - expected
    for _ in range(40):  # the least excess that reaches the floor
        excess = (low + high) / 2
        rest = total - expected - excess
        reaches = (expected + excess) * np.log1p(excess / expected) + rest * np.log(rest / (total - expected)) >= floor
        low, high = np.where(reaches, low, excess), np.where(reaches, excess, high)
    return np.sqrt(2 * floor * total) / low * (1 + 1e-3)


@kernel
def fill_standardiser(library: Library, standardiser: Standardiser, whole: float, caps: Floats) -> None:
    """`caps` are from `caps_for`, if there are any."""
    for run in library.runs:
        for chain in range(run.first, run.last):
            share = 0.0
            for place in range(library.ends[chain], library.ends[chain + 1]):
                share += standardiser.baseline[library.order[place]] / whole
                is_zone = place - library.ends[chain] + 1 >= run.smallest and 0.0 < share < 1.0 - 1e-12
                inverse = 1.0 / math.sqrt(share * (1.0 - share)) if is_zone else 0.0
                step = share * whole * _CAP_STEPS
                standardiser.inverse[place] = min(inverse, caps[int(step)]) if step < len(caps) else inverse
            standardiser.shares[chain] = share


@inline
def _set_thresholds(sums: Sums, lane: int, run: Any, floor: float, law: Law) -> None:
    """Set the least that a zone of this run needs: as sqrt(2 LLR), and as an excess times `inverse`."""
    least = max(sums.tally[lane].top - DEPTH - run.log_weight, floor)
    reach = math.sqrt(2.0 * least) * (1.0 - 1e-4)
    sums.scratch[_REACH, lane] = reach
    sums.scratch[_ROUGH, lane] = reach * math.sqrt(law.cases * (1.0 - law.risk))


@inline
def _chain_bound(library: Library, standardiser: Standardiser, excess: Any, zeros: Any, chain: int, law: Law) -> Any:
    """A bound on sqrt(2 LLR) over a chain's zones, in `_ROUGH`'s units.

    A cell of the table that shrinks adds at most twice its part of z^2 / 2 (see `skew_of`), and the parts sum to 1.
    """
    total, highest, lowest = zeros, zeros, zeros
    for place in range(np.uint64(library.ends[chain]), np.uint64(library.ends[chain + 1])):
        total = plus(total, load(excess, np.uint32(library.order[place])))
        score = times(total, standardiser.inverse[place])
        highest = larger(score, highest)  # in this order, NaN loses
        if law.low:
            lowest = smaller(score, lowest)
    high = math.sqrt(min(1.0 + standardiser.shares[chain] + law.risk, 2.0)) if law.high else 0.0
    return larger(times(highest, high), times(lowest, -math.sqrt(2.0)))


@helper
def _raise_level(sums: Sums, lane: int, level: float) -> None:
    tally = sums.tally[lane]
    shrink, tally.level = math.exp(tally.level - level), level
    tally.high *= shrink
    tally.low *= shrink
    for side in range(2 if len(sums.held) else 0):
        for region in range(sums.held.shape[2]):
            sums.held[lane, side, region] *= shrink
        for place in range(sums.terms.shape[2]):
            sums.terms[lane, side, place] *= shrink


@inline
def _add_chain(
    library: Library, standardiser: Standardiser, sums: Sums, run: Any, chain: int, passed: int, law: Law
) -> None:
    """Add a chain's zones to the sums of the lanes that have `passed`."""
    start, unit = library.ends[chain], 1.0 / law.baseline
    total, reach, baseline, wanted, added = load(sums.scratch, _ZEROS), load(sums.scratch, _REACH), 0.0, 0, 0
    for place in range(start, library.ends[chain + 1]):
        region = np.uint32(library.order[place])
        total, baseline = plus(total, load(sums.excess, region)), baseline + standardiser.baseline[region]
        wanted |= sums.wanted[region]
        lanes = suspects(total, total, reach, baseline * unit, baseline * unit, law) & passed & wanted
        if not lanes or standardiser.inverse[place] == 0.0:
            continue
        store(sums.scratch, _EXCESS, total)
        size, expected = place - start + 1, baseline * unit * law.cases
        while lanes:
            lane = lowest_bit(lanes)
            lanes &= lanes - 1
            tally, cases = sums.tally[lane], expected + sums.scratch[_EXCESS, lane]
            cases = np.rint(cases) if abs(cases - np.rint(cases)) < _WHOLE else cases
            least = max(tally.top - DEPTH - run.log_weight, standardiser.floor)
            value = llr(cases, baseline, law) if llr_ceiling(cases, baseline, law) >= least else 0.0
            if value < least:
                continue
            value += run.log_weight
            if value > tally.top:
                tally.top, tally.chain, tally.size = value, chain, size
                _set_thresholds(sums, lane, run, standardiser.floor, law)
                if value > tally.level + _HEADROOM:
                    _raise_level(sums, lane, value)
            term, low = math.exp(value - tally.level), cases < expected
            tally.high += 0.0 if low else term
            tally.low += term if low else 0.0
            if len(sums.held):
                sums.terms[lane, int(low), size - 1] = term
                added |= 1 << lane
    while added:  # a region is in the zone that ends with it, and in all that are longer
        lane = lowest_bit(added)
        added &= added - 1
        for side in range(0 if law.high else 1, 2 if law.low else 1):
            terms, held, term = sums.terms[lane, side], sums.held[lane, side], 0.0
            for place in range(library.ends[chain + 1] - start - 1, -1, -1):
                term, terms[place] = term + terms[place], 0.0
                held[np.uint32(library.order[start + place])] += term


@kernel
def weigh(library: Library, standardiser: Standardiser, sums: Sums, law: Law, stop: Stop) -> None:
    """Add every zone to the sums. Their `top` must start at minus infinity, or far above any term for an idle lane."""
    zeros, group = load(sums.scratch, _ZEROS), -1
    for run in library.runs:
        for lane in range(LANES):
            _set_thresholds(sums, lane, run, standardiser.floor, law)
        for first in range(run.first, run.last, GROUP):
            group += 1
            if stopped(stop):
                return
            if len(sums.peaks) and not at_least(load(sums.peaks, group), load(sums.scratch, _ROUGH)):
                continue
            highest = zeros
            for chain in range(first, min(first + GROUP, run.last)):
                peak = _chain_bound(library, standardiser, sums.excess, zeros, chain, law)
                highest = larger(peak, highest)
                passed = at_least(peak, load(sums.scratch, _ROUGH))
                if passed != 0:
                    _add_chain(library, standardiser, sums, run, chain, passed, law)
            if len(sums.peaks):
                store(sums.peaks, group, highest)
