"""Signs in the numbers that some rows hold the same cases as others.

Counts of different cases scatter around each other at least as much as coin tosses do. Counts that share cases scatter
less, and that shows in any language. Each function takes a (cells, levels) table, where a cell is a region, or a region
with one value of each other dimension.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats
from .grid import Mask

CONVINCING = 8.0  # the log of the odds against chance
_CLOSE = 1.18
_EVERY_SUBSET = 8  # levels
_LARGE = 12  # cases in a cell; below this, having rows on both sides says too much about their size


class Overlap(NamedTuple):
    """Two sets of levels that hold the same cases."""

    whole: list[int]
    parts: list[int]


def equality(first: Floats, second: Floats) -> float:
    """The log odds that two counts are equal by definition, in nine cells of ten, rather than by chance."""
    both = first + second
    equal = np.isclose(first, second, 1e-9)[both > 0]
    return float(np.log(0.1 + 0.9 * equal * np.sqrt(2 * np.pi * (both[both > 0] + 0.5))).sum())


def scatter(first: Floats, second: Floats) -> tuple[float, float]:
    """How much two counts scatter around a common ratio, where chance gives 1; and the log odds against so little."""
    both = first + second
    first, both = first[both >= 2], both[both >= 2]
    share = first.sum() / max(both.sum(), 1)
    if len(both) < 4 or not 0 < share < 1:
        return 1.0, 0.0
    spread = share * (1 - share)
    ratio = float(((first - both * share) ** 2 / (both * spread)).sum()) / (len(both) - 1)
    freedom = min(2 * (len(both) - 1) ** 2 / (2 + (1 / spread - 6) / both).sum(), len(both) - 1)
    least = max(ratio, float(np.mean(1 / both)) / (12 * spread))  # whole numbers cannot show less
    return ratio, freedom / 2 * (least - 1 - math.log(least)) if least < 0.6 else 0.0


def _sides(counts: Floats) -> Iterator[Floats]:
    """Signs for the levels, such that those with +1 may add up to those with -1."""
    size, totals = counts.shape[1], counts.sum(axis=0)
    if size <= _EVERY_SUBSET:
        yield from (
            np.array(signs, float)
            for signs in itertools.product((1, 0, -1), repeat=size)
            if 1 in signs[: (*signs, -1).index(-1)]
        )
        return
    place, sums = np.arange(size), np.append(0, np.cumsum(totals))
    yield np.where(place < abs(sums - sums[-1] / 2).argmin(), 1.0, -1.0)
    some = counts[:: len(counts) // 1000 + 1]
    for level in np.argsort(-totals)[:20]:
        after, before = (
            abs(sums - sums[level + 1] - totals[level]).argmin(),
            abs(sums[level] - sums - totals[level]).argmin(),
        )
        for parts in (place != level, (place > level) & (place < after), (place < level) & (place >= before)):
            yield (place == level) - 1.0 * parts
        if size < min(len(some) - 5, 100):
            weights = np.linalg.lstsq(some * (place != level), some[:, level], rcond=None)[0]
            yield (place == level) - 1.0 * (weights > 0.5)


def sum_of_others(counts: Floats, present: Mask, twins: bool) -> Overlap | None:
    """Levels that are close to the sum of others. With `twins`, one level may repeat a single other."""
    if counts.shape[1] > 2:  # a region may have its total alone, with no breakdown
        broken_down = (present.sum(axis=1) > 1) | (counts.sum(axis=1) < 4)
        counts, present = counts[broken_down], present[broken_down]
    totals, sizes = counts.sum(axis=0), counts.sum(axis=1)
    signs = np.array(list(_sides(counts))) * (totals > 0)
    plus, minus = (signs > 0) @ totals, (signs < 0) @ totals
    signs = signs[(plus < _CLOSE * minus) & (minus < _CLOSE * plus) & ((abs(signs).sum(axis=1) > 2) | twins)]
    if not len(signs):
        return None
    signs = np.unique(signs, axis=0)
    some = counts[sizes > 0][:: max(len(counts) // 2000, 1)]
    some = some / np.sqrt(some.sum(axis=1, keepdims=True))
    misfit = ((some @ signs.T) ** 2).sum(axis=0) / np.maximum(abs(signs) @ (some**2).sum(axis=0) ** 0.5, 1e-9)
    widest = np.lexsort([misfit, -abs(signs).sum(axis=1)])[0]
    for each in signs[list(dict.fromkeys([widest, *np.lexsort([-abs(signs).sum(axis=1), misfit.round(9)])[:4]]))]:
        whole, parts = sorted((np.flatnonzero(each > 0), np.flatnonzero(each < 0)), key=len)
        first, second = counts[:, whole].sum(axis=1), counts[:, parts].sum(axis=1)
        largest = counts[:, parts[totals[parts].argmax()]]
        everything = len(whole) == 1 and len(parts) + 1 == (totals > 0).sum()
        if largest.sum() > 0.97 * second.sum():
            if not twins or len(np.unique(first)) < 4:
                continue
        elif not everything and scatter(largest, second - largest)[0] < 0.35:  # shares of one count, as in a model
            continue
        large = present[:, whole].any(axis=1) & present[:, parts].any(axis=1) & (first + second >= _LARGE)
        odds = max(
            max(equality(first[cells], second[cells]), scatter(first[cells], second[cells])[1])
            for cells in (sizes > 0, large)
        )
        exact = everything and len(parts) > 1 and np.allclose(first, second, 1e-9) and (first > 0).sum() > 1
        if odds > (3.5 if exact else CONVINCING + math.log(1 if everything else len(signs))):
            if everything:
                parts = np.setdiff1d(np.arange(len(totals)), whole)
            return Overlap(whole.tolist(), parts.tolist())
    return None


def are_proportional(counts: Floats) -> bool:
    """Whether every cell has the same shares, so that all of them say no more than one does."""
    counts = counts[counts.any(axis=1)]
    shares = counts / np.maximum(counts.sum(axis=1, keepdims=True), 1e-9)
    return bool(np.allclose(shares, shares[:1]))


def above_the_rest(counts: Floats) -> Overlap | None:
    """The level that is at least the sum of all others, in every cell."""
    totals = counts.sum(axis=0)
    whole = int(totals.argmax())
    parts = [int(at) for at in np.flatnonzero(totals > 0) if at != whole]
    below = (2 * counts[:, whole] < counts.sum(axis=1) - 1e-6).any()
    return Overlap([whole], parts) if parts and not below and (counts[:, whole] > 0).sum() >= 5 else None


def _usual(whole: Floats, part: Floats) -> float:
    """The scatter of a part around its whole. Much less is one count that a model has shared out."""
    return float((whole.sum() - part.sum()) / max(whole.sum() + part.sum(), 1))


def _never_above(whole: Floats, part: Floats) -> float:
    """The log odds against a separate count being above the other in no cell."""
    sizes, cells = np.unique((whole + part).round(), return_counts=True)
    share, sizes, cells = part.sum() / (whole + part).sum(), sizes[sizes > 0], cells[sizes > 0]
    margins = (sizes // 2 + 0.5 - sizes * share) / np.sqrt(2 * sizes * share * (1 - share))
    return float(-(cells * np.log([math.erfc(-each) / 2 for each in margins])).sum())


def holder_of_others(counts: Floats, are_sexes: bool) -> Overlap | None:
    """A level that holds all the others, or one of them, and cases of its own besides."""
    if len(np.unique(counts[:500], axis=0)) < 5:  # repeated rows are one piece of evidence, and show no scatter
        return None
    if not are_sexes and (sides := above_the_rest(counts)):
        large, rest = counts[:, sides.whole[0]], counts[:, sides.parts].sum(axis=1)
        (ratio, odds), usual = scatter(large, rest), _usual(large, rest)
        # One sex beside both is common, and has half the cases: it needs less evidence.
        is_half = len(sides.parts) == 1 and 0.28 < usual < 0.39 and ratio < 0.7 and len(counts) >= 20
        is_close = (odds > 4 or is_half) and ratio > 0.4 * usual and np.median(rest) >= 3
        if ratio > 0.3 * usual > 0.003 and (is_close or odds + _never_above(large, rest) > CONVINCING):
            return sides
    totals = counts.sum(axis=0)
    whole, *others = np.argsort(-totals)[:6].tolist()
    for part in others:
        if totals[part] > 0 and (counts[:, whole] >= counts[:, part]).all():
            ratio, odds = scatter(counts[:, whole], counts[:, part])
            usual = _usual(counts[:, whole], counts[:, part])
            if odds > CONVINCING and ratio > 0.5 * usual > 0.01 and np.median(counts[:, part]) >= 3:
                return Overlap([whole], [part])
    return None


def steady_share(people: Floats, sides: Overlap) -> float | None:
    """The parts' share of the whole, if it is much the same in every cell. The two sexes are closer to equal."""
    whole, rest = (people[:, side].sum(axis=1) for side in sides)
    shares = rest[whole > 0] / whole[whole > 0]
    if len(np.unique(whole)) < 5 or (rest > whole).any():
        return None
    low, share, high = np.percentile(shares, [25, 50, 75])
    return float(share) if high - low < 0.2 * share and 0.25 < share < (0.8 if len(sides.parts) == 1 else 1) else None


def carried_over(counts: Floats, present: Mask) -> list[float]:
    """The log odds that each of the last levels holds the cases of the one before; 0 where nothing shows it."""
    found = []
    for level in range(max(counts.shape[1] - 3, 1), counts.shape[1]):
        before, after = counts[present[:, level - 1] & present[:, level], level - 1 : level + 1].T
        ratio, odds = scatter(after, before)
        found.append(odds if ratio >= 0.2 * _usual(after, before) else 0.0)
    return found


def never_falls(steps: Floats, levels: int) -> bool:
    """Whether these changes from one level to the next are those of running totals, but for a few corrections."""
    rises, falls = int((steps > 0).sum()), int((steps < 0).sum())
    return rises >= (5 if levels > 4 else 10) and falls <= rises / (8 if rises >= 40 and levels > 4 else 20)


def is_rolling(counts: Floats) -> bool:
    """Whether each level in turn shares most of its cases with the one before, as a total over seven days does."""
    if counts.shape[1] < 10 or counts.size < 200 or counts.mean() < 3:
        return False
    near, far = (np.mean((counts[:, gap:] - counts[:, :-gap]) ** 2) / (2 * counts.mean()) for gap in (1, 2))
    return bool(0.03 < near < 0.45 and far > 1.6 * near)
