"""Labels that stand for ranges of numbers, such as ages: "15-24", "65+", "Y_LT5", "80 anos e mais"."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .keys import fold


class Range(NamedTuple):
    low: float
    high: float  # the last whole number in it
    words: frozenset[str]  # those after the numbers, such as the unit
    is_open: bool = False  # a number with words, which may reach either way from it


def range_of(label: str) -> Range | None:
    text = fold(label)
    found = re.fullmatch(r"(\D*)(\d{1,4})(?:(\D{1,8})(\d{1,4}))?(\D*)", text)
    if not found:
        return None
    before, first, between, second, after = found.groups("")
    low, words = int(first), frozenset(re.findall(r"[^\W\d_]+", after))
    if second:
        high = int(second) + (low - low % 100 if low > 1800 and 12 < int(second) < 100 else 0)
        return Range(low, high, words) if high > low and between.strip() not in (".", ",", "/") else None
    if re.search(r"[+>≥]|(?<![a-z])g[et]$", before) or "+" in after:
        return Range(low, math.inf, words)
    if re.search(r"[<≤]|(?<![a-z])lt$", before) or (len(before.strip()) > 2 and low > 0):  # such as "under 5"
        return Range(0 if re.search(r"[<≤]|lt$", before) else low - 1, low - 1, words, True)
    return Range(low, low, words, len(words) > 1)


def are_ranges(labels: Sequence[str]) -> bool:
    ranges = list(filter(None, map(range_of, labels[:100])))
    return 2 * sum(each.high > each.low or each.is_open for each in ranges) >= len(labels[:100]) > 1


def overlaps(labels: Sequence[str]) -> Iterator[tuple[int, int, bool]]:
    """(the wider, the narrower, whether it holds that one whole). Ranges that only share an end do not overlap."""
    ranges = [(at, each) for at, label in enumerate(labels) if (each := range_of(label))]
    for at, wide in ranges:
        for other, narrow in ranges if wide.high > wide.low else ():
            if at == other or not (wide.words <= narrow.words or narrow.words <= wide.words):
                continue
            if narrow.is_open and narrow.low == narrow.high:
                if wide.low <= narrow.low < wide.high:
                    yield other, at, False
            elif wide.low <= narrow.low and narrow.high <= wide.high and wide[:2] != narrow[:2]:
                yield at, other, True
            elif wide.low < narrow.low < wide.high < narrow.high:
                yield at, other, False


def range_holding(value: float, labels: Sequence[str]) -> int | None:
    """Which label's range holds an exact age. The highest is taken to be open."""
    ranges = sorted((each.low, each.high, at) for at, label in enumerate(labels) if (each := range_of(label)))
    if not ranges or len({low for low, _, _ in ranges}) < len(ranges):
        return None
    below = [(high, at) for low, high, at in ranges if low <= value]
    if not below:
        return ranges[0][2] if ranges[0][0] == ranges[0][1] else None
    high, at = below[-1]
    return at if value < high + 1 or (at == ranges[-1][2] and ranges[-1][0] == high) else None
