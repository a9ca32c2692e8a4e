"""A total that stands beside only some of its parts."""

from __future__ import annotations

import math

import numpy as np

from ...compute.arrays import Floats
from ...monitor import Monitor
from ..cells.ranges import are_disjoint
from ..cells.titles import looks_like
from ..reading import REPEAT
from ..rows.rows import Rows
from .evidence import CONVINCING, Overlap, scatter, usual_scatter
from .split import Split, splits

_FEWEST_CELLS = 5
_SMALLEST_PART = 3  # cases in the usual cell, for its scatter to show
_ONE_SEX = 0.05  # how far its share of the people lies from a half


def check(rows: Rows, monitor: Monitor) -> None:
    for split in splits(rows):
        sides, is_likely = _suspect(split) if split.has_kinds else (None, False)
        if sides and not split.are_apart(sides):
            message = (
                "The rows where {column} is {whole} seem to include those where it is {parts}. Adding them up would "
                "count cases twice."
            )
            choices = split.only(sides.whole)
            has_others = len(sides.parts) + 1 < split.table()[0].any(axis=0).sum()  # with cases of their own
            if has_others:
                choices = split.without(sides.parts) + choices
            raise split.doubt(
                "holder",
                message,
                *choices,
                is_likely=is_likely,
                whole=split.named(sides.whole),
                parts=split.named(sides.parts),
            )


def _suspect(split: Split) -> tuple[Overlap | None, bool]:
    """The levels, and whether they are likely to overlap."""
    counts, people, dimension, has_cases = split.table()[0], split.people(), split.dimension, split.rows.has_cases
    sides = _holder_of_others(counts, dimension.is_sex) if has_cases else None
    # A stratum that holds others holds their people.
    if sides and (
        people is None or not dimension.is_named or people[:, sides.whole].sum() > people[:, sides.parts].sum()
    ):
        return sides, True
    if split.title == REPEAT or not (largest := _above_the_rest(counts)):
        return None, False
    label, parts = split.labels[largest.whole[0]], [split.labels[at] for at in largest.parts]
    if len(parts) > 1 and are_disjoint(parts) and not any(map(str.isdigit, label)):
        return largest, True
    if people is not None and (share := _steady_share(people, largest)):
        is_one_sex = len(parts) == 1 and abs(share - 0.5) < _ONE_SEX
        if is_one_sex or not (dimension.is_named or has_cases):
            return largest, is_one_sex or looks_like("POPULATION", label)
    return None, False


def _above_the_rest(counts: Floats) -> Overlap | None:
    """The level that is at least the sum of all others, in every cell."""
    totals = counts.sum(axis=0)
    whole = int(totals.argmax())
    parts = [int(at) for at in np.flatnonzero(totals > 0) if at != whole]
    below = (2 * counts[:, whole] < counts.sum(axis=1) - 1e-6).any()
    return Overlap([whole], parts) if parts and not below and (counts[:, whole] > 0).sum() >= _FEWEST_CELLS else None


def _never_above(whole: Floats, part: Floats) -> float:
    """The log odds against a separate count being above the other in no cell."""
    sizes, cells = np.unique((whole + part).round(), return_counts=True)
    share, sizes, cells = part.sum() / (whole + part).sum(), sizes[sizes > 0], cells[sizes > 0]
    margins = (sizes // 2 + 0.5 - sizes * share) / np.sqrt(2 * sizes * share * (1 - share))
    return float(-(cells * np.log([math.erfc(-each) / 2 for each in margins])).sum())


def _holder_of_others(counts: Floats, are_sexes: bool) -> Overlap | None:
    """A level that holds all the others, or one of them, and cases of its own besides."""
    if (
        len(np.unique(counts[:500], axis=0)) < _FEWEST_CELLS
    ):  # repeated rows are one piece of evidence, and show no scatter
        return None
    if not are_sexes and (sides := _above_the_rest(counts)):
        large, rest = counts[:, sides.whole[0]], counts[:, sides.parts].sum(axis=1)
        (ratio, odds), usual = scatter(large, rest), usual_scatter(large, rest)
        # One sex beside both is common, and has half the cases: it needs less evidence.
        is_half = len(sides.parts) == 1 and 0.28 < usual < 0.39 and ratio < 0.7 and len(counts) >= 20
        is_close = (odds > 4 or is_half) and ratio > 0.4 * usual and np.median(rest) >= _SMALLEST_PART
        if ratio > 0.3 * usual > 0.003 and (is_close or odds + _never_above(large, rest) > CONVINCING):
            return sides
    totals = counts.sum(axis=0)
    whole, *others = np.argsort(-totals)[:6].tolist()
    for part in others:
        if totals[part] > 0 and (counts[:, whole] >= counts[:, part]).all():
            ratio, odds = scatter(counts[:, whole], counts[:, part])
            usual = usual_scatter(counts[:, whole], counts[:, part])
            if odds > CONVINCING and ratio > 0.5 * usual > 0.01 and np.median(counts[:, part]) >= _SMALLEST_PART:
                return Overlap([whole], [part])
    return None


def _steady_share(people: Floats, sides: Overlap) -> float | None:
    """The parts' share of the whole, if it is much the same in every cell. The two sexes are closer to equal."""
    whole, rest = (people[:, side].sum(axis=1) for side in sides)
    shares = rest[whole > 0] / whole[whole > 0]
    if len(np.unique(whole)) < _FEWEST_CELLS or (rest > whole).any():
        return None
    low, share, high = np.percentile(shares, [25, 50, 75])
    return float(share) if high - low < 0.2 * share and 0.25 < share < (0.8 if len(sides.parts) == 1 else 1) else None
