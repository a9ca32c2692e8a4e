"""A level that is the sum of others, such as both sexes. An exact one is set aside; a close one is a question."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

import numpy as np

from ...compute.arrays import Floats
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing
from ..cells.titles import is_total
from ..layout.grid import Codes, Mask
from ..reading import BLOCK, REPEAT
from ..rows.rows import Rows
from .evidence import CONVINCING, Overlap, equality, scatter
from .split import MOST_LABELS, Split, splits

_CLOSE = 1.18  # the ratio of two totals that may be of the same cases
_EVERY_SUBSET = 8  # levels
_LARGE = 12  # cases in a cell; below this, having rows on both sides says too much about their size
_MOST_TWINS = 3  # levels, among which one may repeat another
_LEAST_TOTAL = 0.8  # of the other levels' sum, in one that is called their total
_ALONE = 0.97  # of the parts' cases are in one, which the whole then merely repeats
_MODELLED = 0.35  # of chance's scatter; parts with less are shares of one count
_EXACT = 3.5  # the log odds that are enough where one level is exactly the sum of all others


def check(rows: Rows, monitor: Monitor) -> Rows | None:
    for split in splits(rows):
        monitor.check()
        for sides, is_called_total in _candidates(split):
            if (subtotals := _settle(split, sides, is_called_total, monitor)) is not None:
                return rows.take(~subtotals)
    return None


def _candidates(split: Split) -> Iterator[tuple[Overlap, bool]]:
    """Levels that may add up to others, and whether a label says so."""
    dimension, size = split.dimension, len(split.labels)
    for level, label in enumerate(split.labels[:MOST_LABELS]):
        if is_total(label) and _may_be_total(split, level):
            yield Overlap([level], [at for at in range(size) if at != level]), True
    twins = (
        split.rows.has_cases
        and size <= _MOST_TWINS
        and not (dimension.is_named or dimension.is_time or dimension.is_sex)
    )
    for cells in split.groupings:
        counts, present = split.table(cells)
        if split.title == BLOCK and dimension.separates and (present.sum(axis=1) > 1).any():
            return
        sides = sum_of_others(counts, present, twins) or _by_population(split, cells, counts)
        if sides and not split.are_apart(sides):
            yield sides, False


def _may_be_total(split: Split, level: int) -> bool:
    """A total is about the sum of the rest, or more. Where those overlap, it is at least each of them."""
    counts, present = split.table(split.groupings[0])
    counts = counts[present[:, level] & (counts[:, level] > 0)] if counts[:, level].any() else counts
    whole, rest = counts[:, level], np.delete(counts, level, axis=1)
    holds_each = split.labels[level] != "ALL" and (whole >= rest.max(axis=1)).mean() > 0.9
    return bool(whole.sum() >= _LEAST_TOTAL * rest.sum() or holds_each)


def _by_population(split: Split, cells: Codes, cases: Floats) -> Overlap | None:
    """Where cases are few, the people may show a subtotal, if the cases agree."""
    if not {"cases", "population"} <= set(split.rows.values) or len(split.labels) < 3:
        return None
    sides = sum_of_others(*split.table(cells, split.rows.values["population"]), False)
    if sides is None or len(sides.whole) > 1:
        return None
    whole, parts = cases[:, sides.whole].sum(axis=1), cases[:, sides.parts].sum(axis=1)
    return sides if (whole < parts).mean() < 0.03 and whole.sum() < 1.2 * parts.sum() + 2 else None


def _settle(split: Split, sides: Overlap, is_called_total: bool, monitor: Monitor) -> Mask | None:
    """The rows to set aside, if a level is exactly the sum of others. If it is only close to that, stop."""
    rows, is_named = split.rows, split.dimension.is_named
    marked, others = np.isin(split.codes, sides.whole), np.isin(split.codes, sides.parts)
    is_likely = is_called_total or split.title in (REPEAT, BLOCK) or len(sides.parts) == 1
    is_likely = is_likely or not _are_proportional(split.table()[0])
    have_met = False
    for cells in split.groupings[::-1]:
        both = (np.bincount(cells, marked) > 0) & (np.bincount(cells, others) > 0)
        have_met |= bool(both.any())
        alone = np.nansum(rows.main[(marked | others) & ~both[cells]])
        is_doubtful = len(sides.whole) > 1 or len(sides.parts) < 2 or alone > 0 or (is_named and not rows.has_cases)
        if (
            both.any()
            and is_likely
            and (is_called_total or not is_doubtful)
            and _adds_up(rows, cells, both, marked, others)
        ):
            lines = listing(rows.grid.lines[marked & both[cells]].tolist(), 30)
            if is_called_total:
                monitor.note(Finding("subtotals", "Rows set aside as subtotals: {rows}.", rows=lines))
            else:
                message = (
                    'The rows where "{field}" is "{label}" equal the sum of their region\'s other rows, and were set '
                    "aside as subtotals: {rows}."
                )
                monitor.warn(
                    Finding(
                        "unnamed_subtotals", message, field=split.title, label=split.labels[sides.whole[0]], rows=lines
                    )
                )
            return marked & both[cells]
    if not have_met:
        return None
    message = (
        "The rows where {column} is {whole} look like subtotals of those where it is {parts}, or repeat them. Adding "
        "them up would count cases twice."
    )
    first, second = split.only(sides.whole), split.without(sides.whole)
    if is_named or len(sides.whole) + len(sides.parts) < len(split.labels):
        first, second = second, first
    raise split.doubt(
        "subtotals",
        message,
        *first,
        *second,
        is_likely=is_likely,
        whole=split.named(sides.whole),
        parts=split.named(sides.parts),
    )


def _adds_up(rows: Rows, cells: Codes, both: Mask, marked: Mask, others: Mask) -> bool:
    for role, values in rows.values.items():
        whole, parts = (
            np.bincount(cells[side], np.nan_to_num(values[side]), len(both))[both] for side in (marked, others)
        )
        is_rough = role in ("population", "expected") and rows.has_cases
        is_repeated = is_rough and np.allclose(
            whole / np.bincount(cells, marked)[both], parts / np.bincount(cells, others)[both]
        )
        if not (is_repeated or np.allclose(whole, parts, 1e-3 if is_rough else 1e-6)):
            return False
    return True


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
            yield (place == level) - np.where(parts, 1.0, 0.0)
        if size < min(len(some) - 5, 100):
            weights = np.linalg.lstsq(np.where(place == level, 0.0, some), some[:, level], rcond=None)[0]
            yield (place == level) - np.where(weights > 0.5, 1.0, 0.0)


def sum_of_others(counts: Floats, present: Mask, twins: bool) -> Overlap | None:
    """Levels that are close to the sum of others. With `twins`, one level may repeat a single other."""
    if counts.shape[1] > 2:  # a region may have its total alone, with no breakdown
        broken_down = (present.sum(axis=1) > 1) | (counts.sum(axis=1) < 4)
        counts, present = counts[broken_down], present[broken_down]
    totals, sizes = counts.sum(axis=0), counts.sum(axis=1)
    signs = np.where(totals > 0, list(_sides(counts)), 0.0)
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
        if largest.sum() > _ALONE * second.sum():
            if not twins or len(np.unique(first)) < 4:
                continue
        elif not everything and scatter(largest, second - largest)[0] < _MODELLED:
            continue
        large = present[:, whole].any(axis=1) & present[:, parts].any(axis=1) & (first + second >= _LARGE)
        odds = max(
            max(equality(first[cells], second[cells]), scatter(first[cells], second[cells])[1])
            for cells in (sizes > 0, large)
        )
        exact = everything and len(parts) > 1 and np.allclose(first, second, 1e-9) and (first > 0).sum() > 1
        if odds > (_EXACT if exact else CONVINCING + math.log(1 if everything else len(signs))):
            if everything:
                parts = np.setdiff1d(np.arange(len(totals)), whole)
            return Overlap(whole.tolist(), parts.tolist())
    return None


def _are_proportional(counts: Floats) -> bool:
    """Whether every cell has the same shares, so that all of them say no more than one does."""
    counts = counts[counts.any(axis=1)]
    shares = counts / np.maximum(counts.sum(axis=1, keepdims=True), 1e-9)
    return bool(np.allclose(shares, shares[:1]))
