"""Which chains of regions are worth scoring, on which maps. Nearly all hold nothing that could reach a map's floor.

Each region's excess is rounded up to a small whole number, so one or two instructions serve 64 maps, and a chain's
sums can only overstate it. A table gives, for each share of the baseline, the highest sum that is short of each map's
floor. Where high counts are few, the numbers are the cases themselves, a byte each, and a long chain drops what is
expected of it as it goes.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...compute.jit import inline, kernel, stopped
from ...compute.lanes import LANES, aligned, at_least, beyond, larger, load, plus, smaller
from ...compute.running import Stop
from ..likelihood import Law, bare_llr, spread_of

_OCTAVES, _BITS = 22, 4  # a share's row of the table is its exponent and its first bits
_ROWS = (_OCTAVES << _BITS) + 1
_LEVEL = 1.02  # floors are rounded down to a power of this,
_LOWEST = 0.5  # and one under this lets everything pass
_STEP, _GROUP, _HEAD = 4, 12, 24  # zones: in a turn of a loop, that share a test, and that come before the first such
_WORTH, _REST = 0.6, 8  # a bound that leaves more than this share is not tried for so many families
_BATCH = 16_000
_BYTES = 110.0  # expected cases in the largest zone, up to which a byte holds its count;
_THIN_BYTES = 650.0  # or its excess, where a region has under one case
_UNDROPPED = 40  # expected cases. A count that falls further short is overstated
_MIDDLE = 20_000  # of two bytes: the sum of no excess. One that falls below zero wraps around, and passes
_SPREADS = 5.5  # standard deviations of the largest zone that fit into that
_SLACK = 0.05  # cases, for the least that lies between two rows


class Passed(NamedTuple):
    """(panels, chains), where a panel is 64 maps."""

    lanes: NDArray[np.int64]  # a bit for each map
    lengths: NDArray[np.int32]  # how far the last zone that passed lies along the chain


class Worth:
    """Whether bounds pay. They do not where the periods at a run's ends hold many cases."""

    def __init__(self) -> None:
        self.steps = self.left = self.rest = 0

    def a_try(self) -> bool:
        if self.left > _WORTH * self.steps:
            self.rest = _REST
        self.steps, self.left, self.rest = 0, 0, self.rest - 1
        return self.rest < 0


class Bound:
    """For several maps' worth of (M, maps) cases: none has more than `cases`, nor less than `baseline`.

    A high rate's LLR rises with its cases and falls with its baseline, so what fails here fails in each of them.
    """

    def __init__(self, cases: NDArray[Any], baseline: Floats, worth: Worth) -> None:
        self.cases, self.baseline, self.worth = cases, baseline, worth
        self.lengths: list[NDArray[np.int32]] = []  # what has passed, for each list of chains

    def sift(self, sieve: Sieve, floors: Floats | float, lists: Iterable[Any], stop: Stop) -> None:
        """Once. Each of the `lists` has `ends` and `order`."""
        if not self.lengths:
            sieve.take(self.cases, self.baseline, floors)
            for chains in lists:
                self.lengths.append(sieve.passed(chains.ends, chains.order, stop).lengths)
                self.worth.steps += len(self.lengths[-1]) * len(chains.order)
                self.worth.left += int(self.lengths[-1].sum())


class _Table(NamedTuple):
    """One way to count. A region's number is `scale` (cases - `rate` baseline), rounded up."""

    scale: float
    rate: float
    start: int  # the sum of no region
    most: int  # a number that is higher could hide by wrapping around,
    highest: int  # and so could a sum
    drops: NDArray[np.int64]  # by row: what the sum is without
    numbers: NDArray[Any]  # (panels (M + 1), 64); each panel's last row is zeros
    harmless: NDArray[Any]  # (panels rows, 64) the highest sum that cannot reach the floor
    levels: NDArray[np.int64]  # by map: what its column of `harmless` is for
    unsure: NDArray[np.int64]  # by panel: the maps with a number above `most`


class Sieve:
    """For one block of maps, through any number of baselines with the same law."""

    def __init__(self, law: Law, maps: int, regions: int, part: float, most: float = 1.0) -> None:
        """A zone holds up to about this `part` of a baseline, which is at `most` this share of the law's.

        One that holds more may pass for nothing.
        """
        self.law, self.maps, self.regions, self.part, self.share = law, maps, regions, part, part * most
        self.tables: dict[int, _Table] = {}
        self.columns: dict[tuple[int, int], NDArray[Any]] = {}
        self.taken: list[_Table] = []
        self.shares, self.room = np.zeros(regions + 1), np.zeros((_BATCH + regions + _STEP, 2), np.uint32)

    def take(self, cases: NDArray[Any], baseline: Floats, floors: Floats | float) -> None:
        """Make ready for (M, maps) cases."""
        law = self.law
        self.shares[:-1] = baseline / law.baseline
        expected = self.shares.sum() * law.cases
        is_few = (
            self.part * expected < (_THIN_BYTES if expected < self.regions else _BYTES) and not (cases[:, 0] % 1).any()
        )
        self.kinds = [*([int(not is_few)] if law.high else []), *([-1] if law.low else [])]
        self.taken = [self.tables.get(kind) or self._table(kind) for kind in self.kinds]
        for table in self.taken:
            _fill(table, cases, baseline)
        self.aim(floors)

    def aim(self, floors: Floats | float) -> None:
        """Set each map's floor."""
        levels = np.floor(np.log(np.maximum(floors, 1e-9) * (1 - 1e-6) / _LOWEST) / math.log(_LEVEL)).clip(-1, 2000)
        levels = np.broadcast_to(levels, self.maps).astype(np.int64)
        for kind, table in zip(self.kinds, self.taken):
            changed, needs = np.flatnonzero(levels != table.levels), table.harmless.reshape(-1, _ROWS, LANES)
            if len(changed):
                columns = [self._column(kind, table, level) for level in levels[changed].tolist()]
                needs[changed // LANES, :, changed % LANES], table.levels[:] = columns, levels

    def passed(self, ends: NDArray[np.int64], order: NDArray[np.int32], stop: Stop, within: Any = None) -> Passed:
        """`within` are the `lengths` of an earlier pass, beyond which no zone can reach a floor."""
        shape = -(-self.maps // LANES), len(ends) - 1
        passed = Passed(np.zeros(shape, np.int64), np.zeros(shape, np.int32))
        within = np.diff(ends).astype(np.int32)[None] if within is None else within
        for table in self.taken:
            sift(ends, order, self.shares, table, within, within.max(axis=0), passed, self.room, stop)
        return passed

    def _table(self, kind: int) -> _Table:
        """Of cases (0), of their excess (1) or of their deficit (-1)."""
        law, panels, dtype = self.law, -(-self.maps // LANES), np.uint16 if kind else np.uint8
        scale = kind * _MIDDLE / (_SPREADS * spread_of(min(self.share, 0.5), law) + 20) or 1.0
        start, most = (_MIDDLE, _MIDDLE) if kind else (0, 60)
        numbers, needs = (aligned(panels * rows, dtype) for rows in (self.regions + 1, _ROWS))
        needs[:] = np.iinfo(dtype).max  # for the lanes that hold no map
        levels, unsure = np.full(self.maps, -2), np.zeros(panels, np.int64)
        drops = ((kind == 0) * _shares()[:-1] * law.cases - _UNDROPPED).clip(0).astype(np.int64)
        rate, highest = abs(kind) * law.cases / law.baseline, np.iinfo(dtype).max - most - 1
        table = _Table(scale, rate, start, most, highest, drops, numbers, needs, levels, unsure)
        return self.tables.setdefault(kind, table)

    def _column(self, kind: int, table: _Table, level: int) -> NDArray[Any]:
        if (kind, level) not in self.columns:
            shares, excess = _shares(), np.zeros(_ROWS + 1)
            if level >= 0:
                _least_excess(shares, _LOWEST * _LEVEL**level, self.law._replace(high=kind >= 0, low=kind < 0), excess)
                excess = _unimodal_minorant(excess)
            least = abs(table.scale) * (np.minimum(excess[:-1], excess[1:]) - _SLACK)
            least = table.start - table.drops + np.ceil(least + (0.0 if kind else shares[:-1] * self.law.cases))
            self.columns[kind, level] = ((level >= 0) * least - 1).clip(0, table.highest).astype(table.harmless.dtype)
        return self.columns[kind, level]


def _shares() -> Floats:
    """Where each row begins, and the last one ends."""
    rows = np.arange(_ROWS + 1)
    return np.where(rows > 0, 2.0 ** ((rows >> _BITS) - _OCTAVES) * (1 + rows % 2**_BITS / 2**_BITS), 0.0)


def _unimodal_minorant(excess: Floats) -> Floats:
    """The highest curve under these that rises and then falls, so that a group needs no less than one of its ends.

    The LLR is convex, so that changes only the ends: where no count reaches the floor (NaN), or one case would.
    """
    if np.isnan(excess).all():
        return np.full(len(excess), 1e30)
    peak = int(np.nanargmax(excess))
    return np.append(np.fmin.accumulate(excess[peak::-1])[:0:-1], np.fmin.accumulate(excess[peak:]))


@kernel
def _least_excess(shares: Floats, floor: float, law: Law, excess: Floats) -> None:
    """By halving. It is a little too low, and NaN where neither a share nor its neighbours can reach the floor."""
    sign = 1.0 if law.high else -1.0
    for row in range(len(shares)):
        baseline = min(max(shares[row], 1e-12), 1.0) * law.baseline
        expected = baseline * law.cases / law.baseline
        fewest = max(law.cases - (law.cases - expected) / law.risk, 0.0) if law.risk else 0.0
        most = (
            (min(law.cases, expected / law.risk) if law.risk else law.cases) - expected
            if law.high
            else expected - fewest
        )
        low, high = 0.0, min(most, math.sqrt(2 * floor) * spread_of(baseline / law.baseline, law) + floor + 2.0)
        for _ in range(12):
            middle = (low + high) / 2
            low, high = (low, middle) if bare_llr(expected + sign * middle, baseline, law) >= floor else (middle, high)
        excess[row] = low if bare_llr(expected + sign * most, baseline, law) >= 0.8 * floor or law.high else np.nan


@kernel
def _fill(table: _Table, cases: NDArray[Any], baseline: Floats) -> None:
    for panel in range(len(table.unsure)):
        first, unsure = panel * LANES, 0
        count = min(LANES, cases.shape[1] - first)
        for region in range(len(baseline)):
            own, usual, highest = cases[region, first : first + count], table.rate * baseline[region], 0
            numbers = table.numbers[panel * (len(baseline) + 1) + region]
            for lane in range(count):
                number: Any = np.int32(
                    min(max(np.ceil(table.scale * (own[lane] - usual)), -table.most), table.most + 1)
                )
                numbers[lane], highest = number, max(highest, number)
            for lane in range(count if highest > table.most else 0):
                unsure |= (table.scale * (own[lane] - usual) > table.most) << lane
        table.unsure[panel] = unsure


@inline
def _row(share: float) -> int:
    bits: Any = np.float32(share).view(np.int32) >> (23 - _BITS)
    return min(max(bits - ((127 - _OCTAVES) << _BITS), 0), _ROWS - 1)


@inline
def _listed(ends: NDArray[np.int64], order: Any, shares: Floats, lengths: Any, first: int, room: Any) -> int:
    """List some chains' regions and rows, each filled up to whole steps with the last region. Return the next chain."""
    at, chain = np.uint64(0), first
    while chain + 1 < len(ends) and at < _BATCH:
        own, share = order[ends[chain] : ends[chain] + lengths[chain]], 0.0
        for place in range(len(own) + -len(own) % _STEP):
            region = np.uint32(max(own[place], ~own[place]) if place < len(own) else len(shares) - 1)
            share += shares[region]
            room[at, 0], room[at, 1], at = region, _row(share), at + np.uint64(1)
        chain += 1
    return chain


@inline
def _each(numbers: Any, harmless: Any, room: NDArray[np.uint32], at: Any, whole: Any, over: Any) -> tuple[Any, Any]:
    """A step along a chain, zone by zone."""
    for step in range(_STEP):
        whole = plus(whole, load(numbers, room[at + np.uint64(step), 0]))
        over = larger(over, beyond(whole, load(harmless, room[at + np.uint64(step), 1])))
    return whole, over


@inline
def _sift_chain(numbers: Any, harmless: Any, table: _Table, room: Any, at: int, count: int) -> tuple[int, int]:
    """Past its first zones, a group's highest sum is held against what is harmless at both of its ends."""
    zeros = load(numbers, len(numbers) - 1)
    whole, over = plus(zeros, table.start), zeros
    head = count if count < _HEAD + _GROUP else _HEAD + (count - _HEAD) % _GROUP
    for place in range(at, at + head, _STEP):
        whole, over = _each(numbers, harmless, room, np.uint64(place), whole, over)
    lanes, length, top = at_least(over, 1), 0, zeros
    dropped = 0
    if lanes:
        length, before = head, plus(zeros, table.start)
        for place in range(at, at + head if head < count else at):
            before = plus(before, load(numbers, room[place, 0]))
            top = larger(top, before)
    for place in range(at + head, at + count, _GROUP):
        first, peak = np.uint64(place), zeros
        due = table.drops[room[first, 1]]
        if due > dropped:
            whole = beyond(whole, min(due - dropped, 255))
            dropped = due
        before = whole
        for step in range(_GROUP):
            whole = plus(whole, load(numbers, room[first + np.uint64(step), 0]))
            peak = larger(peak, whole)
        least = smaller(load(harmless, room[first, 1]), load(harmless, room[first + np.uint64(_GROUP - 1), 1]))
        if at_least(beyond(peak, least), 1):
            over, top = zeros, larger(top, peak)
            for step in range(0, _GROUP, _STEP):
                before, over = _each(numbers, harmless, room, first + np.uint64(step), before, over)
            found = at_least(over, 1)
            lanes, length = lanes | found, place + _GROUP - at if found else length
    return lanes, count if lanes and at_least(top, table.highest + 1) else length


@kernel
def sift(
    ends: NDArray[np.int64],
    order: NDArray[np.int32],
    shares: Floats,
    table: _Table,
    within: NDArray[np.int32],
    lengths: NDArray[np.int32],
    passed: Passed,
    room: NDArray[np.uint32],
    stop: Stop,
) -> None:
    """Each panel goes through a batch of chains in turn, so that its numbers stay in the processor's cache."""
    first = 0
    while first + 1 < len(ends) and not stopped(stop):
        last = _listed(ends, order, shares, lengths, first, room)
        for panel in range(len(table.unsure)):
            numbers = table.numbers[panel * len(shares) : (panel + 1) * len(shares)]
            harmless, own, at = table.harmless[panel * _ROWS :], within[min(panel, len(within) - 1)], 0
            for chain in range(first, last):
                count, listed = own[chain], lengths[chain]
                if count:
                    lanes, length = _sift_chain(numbers, harmless, table, room, at, count + -count % _STEP)
                    if lanes | table.unsure[panel]:
                        passed.lanes[panel, chain] |= lanes | table.unsure[panel]
                        length = count if table.unsure[panel] else min(length, count)
                        passed.lengths[panel, chain] = max(passed.lengths[panel, chain], length)
                at += listed + -listed % _STEP
        first = last
