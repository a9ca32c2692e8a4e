"""Labels that stand for ranges of numbers, such as ages: "15-24", "65+", "Y_LT5", "80 anos e mais"."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .keys import fold
from .words import SHORT_UNIT

_UNIT_ENDS = (11, 23, 27, 51, 364)  # where ages in months, days or weeks give way to a longer unit


class Range(NamedTuple):
    low: float
    high: float  # the last whole number in it
    words: frozenset[str]  # those after the numbers, such as the unit
    is_open: bool = False  # a number with words, which may reach either way from it
    letter: str = ""  # that the numbers follow, as in the codes V01-V99; the next letter is a hundred higher
    is_before: bool = False  # the words stand before an open range's number, which is `low` + 1


def range_of(label: str) -> Range | None:
    text = fold(label)
    found = re.fullmatch(r"(\D*)(\d{1,4})(?:(\D{1,8})(\d{1,4}))?(\D*)", text)
    if not found:
        return None
    before, first, between, second, after = found.groups("")
    low, words = int(first), frozenset(re.findall(r"[^\W\d_]+", after))
    letter, last = ("".join(re.findall(r"(?<![^\W\d])[a-z]$", part)) for part in (before, between))
    if second:
        high = int(second) + (low - low % 100 if low > 1800 and 12 < int(second) < 100 else 0)
        high += 100 * (ord(last) - ord(letter)) if letter and last else 0
        is_period = low < 1800 < int(second) and not between.strip(" -") and (letter or len(before) > 2 or low < 54)
        is_period = (is_period and low > 0 and int(second) % 100 not in (0, 99)) or (low > 1800 and last and not letter)
        if high <= low or is_period or between.strip() in (".", ",", "/") or (between == " " and high > 1800 > low):
            return None
        return Range(low, high, words, letter=letter)
    if re.search(r"[+>≥]|(?<![a-z])g[et]$", before) or "+" in after:
        return Range(low, math.inf, words, letter=letter)
    if re.search(r"[<≤]|(?<![a-z])lt$", before):
        return Range(0, low - 1, words, True)
    if len(before.strip()) > 2 and low > 0:  # such as "under 5" or "over 64"
        return Range(low - 1, low - 1, words, True, letter, True)
    return Range(low, low, words, len(words) > 1, letter)


def are_ranges(labels: Sequence[str]) -> bool:
    ranges = list(filter(None, map(range_of, labels[:100])))
    ranges = [each for each in ranges if each.high > each.low or each.is_open]
    if len({each.low for each in ranges}) == 1 and ranges[0].is_before and (len(ranges) == 1 or ranges[0].low >= 99):
        return False  # such as "per 100k", or "cases 2020" beside "people 2020"
    return 2 * len(ranges) >= len(labels[:100]) > 1


def are_disjoint(labels: Sequence[str]) -> bool:
    """Whether the labels themselves say that no case is under two of them."""
    ranges = [each for each in map(range_of, labels[:100]) if each]
    return (
        len(set(ranges)) == len(labels)
        and are_ranges(labels)
        and any(each.high > each.low for each in ranges)
        and all(each.high > each.low or each.is_open or each.low < 5 for each in ranges)  # 99 may be a total's code
        and sum(each.is_open and each.low == each.high for each in ranges) <= 2
        and not any(overlaps(labels))
    )


def overlaps(labels: Sequence[str]) -> Iterator[tuple[int, int, bool]]:
    """(the wider, the narrower, whether it holds that one whole). Ranges that only share an end do not overlap."""
    ranges = [(at, each) for at, label in enumerate(labels) if (each := range_of(label))]
    short = {  # units other than that of the ranges which name none
        each.words
        for _, each in ranges
        if len(each.words) == 1 and (each.high in _UNIT_ENDS or SHORT_UNIT.fullmatch(min(each.words)))
    }
    for at, wide in ranges:
        for other, own in ranges if wide.high > wide.low else ():
            if at == other or not (wide.words <= own.words or own.words <= wide.words):
                continue
            shift = 100 * (ord(own.letter) - ord(wide.letter)) if own.letter and wide.letter else 0
            if (shift and wide.high == math.inf) or (wide.words | own.words in short and not wide.words & own.words):
                continue
            narrow = own._replace(low=own.low + shift, high=own.high + shift)
            if narrow.is_open and narrow.low == narrow.high:
                if wide.low <= narrow.low < wide.high - narrow.is_before:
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
