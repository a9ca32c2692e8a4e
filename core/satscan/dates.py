"""Dates as SaTScan reads them."""

from __future__ import annotations

import re
from calendar import monthrange
from datetime import date

from ..text import TIME_ZERO

FIRST, CENSUS, LAST = (1, 1, 1), (7, 1, 15), (12, 31, 31)  # a year's month and day, and a month's day

_OF_DAYS = re.compile(r"(\d+)(?:[-/.*](\d+))?(?:[-/.*](\d+))?(?:[ T].*)?")
_PLAIN = range(-200_000, 1_500_000)


def day_of(text: str, is_plain: bool, side: tuple[int, int, int] = FIRST, last_year: int = 2000) -> int | None:
    """The year comes first, or else last after the month. One of two digits lies in the study's century."""
    if is_plain:
        return (
            TIME_ZERO.toordinal() + int(text) if re.fullmatch(r"[-+]?\d{1,9}", text) and int(text) in _PLAIN else None
        )
    if (found := _OF_DAYS.fullmatch(text)) is None:
        return None
    parts = [int(each) for each in found.groups() if each]
    year, *rest = [parts[-1], *parts[:-1]] if parts[-1] > 999 else parts
    year = last_year + 20 - (last_year + 20 - year) % 100 if year < 100 else year
    try:
        month, day = (
            side[:2] if not rest else rest if rest[1:] else (rest[0], min(side[2], monthrange(year, rest[0])[1]))
        )
        return date(year, month, day).toordinal() if 1000 < year < 4000 else None
    except (ValueError, OverflowError):
        return None


def parts_of(text: str) -> int:
    """1 for a year, 2 for a month and 3 for a day."""
    found = _OF_DAYS.fullmatch(text)
    return sum(map(bool, found.groups())) if found else 0
