"""Dates as people write them. Each is read as the run of days that it stands for."""

from __future__ import annotations

import calendar
import re
from collections.abc import Sequence
from datetime import date
from enum import IntEnum
from typing import Any, NamedTuple

from ..errors import ChoiceError
from ..text import listing, tr
from .keys import fold, key_text


class DateOrder(IntEnum):
    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2


class Span(NamedTuple):
    """Days, as `date.toordinal` counts them."""

    first: int
    last: int


_MONTHS = (  # English, Portuguese, Spanish, French, German and Italian
    "jan ene gen",
    "feb fev",
    "mar mrz",
    "apr abr avr",
    "may mai mag",
    "jun juin giu",
    "jul juil lug",
    "aug ago aou",
    "sep set",
    "oct out okt ott",
    "nov",
    "dec dez dic",
)
_CLOCK = re.compile(r"(?<=\d)[t ,]+\d{1,2}:\d\d.*$")
_EXCEL = date(1899, 12, 30).toordinal()
_YEARS = range(1800, 2201)


def _day(year: int, month: int, day: int) -> Span:
    ordinal = date(year, month, day).toordinal()
    return Span(ordinal, ordinal)


def _months(year: int, month: int, count: int = 1) -> Span:
    last = month + count - 1
    return Span(date(year, month, 1).toordinal(), date(year, last, calendar.monthrange(year, last)[1]).toordinal())


def _week(year: int, week: int) -> Span:
    monday = date.fromisocalendar(year, week, 1).toordinal()
    return Span(monday, monday + 6)


def _year(digits: str) -> int:
    if len(digits) == 2:
        return int(digits) + (2000 if int(digits) <= date.today().year % 100 + 1 else 1900)
    if int(digits) not in _YEARS:
        raise ValueError(digits)
    return int(digits)


def _named(text: str) -> Span | None:
    words, numbers = re.findall(r"[a-z]{3,}", text), re.findall(r"\d+", text)
    months = [at for word in words for at, starts in enumerate(_MONTHS, 1) if word.startswith(tuple(starts.split()))]
    if not months or not 1 <= len(numbers) <= 2:
        return None
    year = _year(numbers.pop(0 if len(numbers[0]) == 4 else -1))
    return _day(year, months[-1], int(numbers[0])) if numbers else _months(year, months[-1])


def _read(cell: Any, day_first: bool, weeks: bool) -> Span | None:
    """With `weeks`, a year and a number are a week, and not a month."""
    text = _CLOCK.sub("", fold(key_text(cell)))
    try:
        if found := re.fullmatch(r"(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)\.?|(\d{4})(\d\d)(\d\d)", text):
            year, month, day = filter(None, found.groups())
            return _day(_year(year), int(month), int(day))
        if found := re.fullmatch(r"(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)", text):
            first, second = int(found[1]), int(found[2])
            return _day(_year(found[3]), *((second, first) if day_first else (first, second)))
        if found := re.fullmatch(r"(\d{4})[-/_ ]?(w|kw|se?|ew|[qtm])[- ]?(\d\d?)", text):
            year, kind, part = _year(found[1]), found[2], int(found[3])  # type: ignore[assignment]
            return (
                _months(year, part)
                if kind == "m"
                else _months(year, 3 * part - 2, 3)
                if kind in "qt"
                else _week(year, part)
            )  # type: ignore[arg-type]
        if found := re.fullmatch(r"(\d{4})[-/_ ](\d\d?)|(\d{4})\.?(\d\d)", text) or re.fullmatch(
            r"(\d\d?)[-/.](\d{4})", text
        ):
            part, year = sorted(filter(None, found.groups()), key=len)  # type: ignore[assignment]
            return (_week if weeks else _months)(_year(year), int(part))
        if re.fullmatch(r"\d{4}", text):
            return _months(_year(text), 1, 12)
        if found := re.fullmatch(r"([1-6]\d{4})([.,]\d+)?", text):  # a spreadsheet's count of days
            return Span(_EXCEL + int(found[1]), _EXCEL + int(found[1]))
        return _named(text)
    except ValueError:
        return None


def read_dates(name: str, cells: Sequence[Any], order: DateOrder = DateOrder.DETECT) -> list[Span | None]:
    """A column's distinct cells; None where one is no date. The way of reading that fits most of them is taken."""
    ways = [(day_first, weeks) for weeks in (False, True) for day_first in ((True, False), (True,), (False,))[order]]
    readings = [[_read(cell, *way) for cell in cells] for way in ways]
    read = [sum(span is not None for span in reading) for reading in readings]
    best = readings[read.index(max(read))]
    if order == DateOrder.DETECT and read[0] == read[1] == max(read) and readings[0] != readings[1]:
        doubtful = [f'"{cell}"' for cell, first, second in zip(cells, *readings[:2]) if first != second]
        text = tr('In "{field}" the day and the month could be swapped: {cells}. Say which comes first.')
        raise ChoiceError(
            text.format(field=name, cells=listing(doubtful, 3)),
            (tr("Day first"), {"DATE_ORDER": 1}),
            (tr("Month first"), {"DATE_ORDER": 2}),
        )
    return best


def time_order(cells: Sequence[Any]) -> list[int] | None:
    """Each cell's first day, if nearly all are dates. Where day and month could be swapped, the shorter span wins."""
    sample = [any(_read(cell, way, not way) for way in (True, False)) for cell in cells[:40]]
    if sum(sample) <= 0.7 * len(sample):
        return None
    readings = [[span.first if span else 0 for span in read_dates("", cells, DateOrder(way))] for way in (1, 2)]
    return min(readings, key=lambda days: (days.count(0), max(days) - min(filter(None, days), default=0)))


def period_titles() -> list[str]:
    """In the order of `Period`."""
    return [tr("Day"), tr("Week"), tr("Month"), tr("Year")]


def iso(day: int) -> str:
    return date.fromordinal(int(day)).isoformat()
