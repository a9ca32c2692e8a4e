"""One date as people write it, read as the run of days that it stands for."""

from __future__ import annotations

import re
from datetime import date, datetime, timezone
from enum import Enum, auto
from typing import Any, NamedTuple

from .eastern import western
from .keys import fold, key_text
from .numbers import unflagged
from .words import DATE_FILLERS, MONTHS, WEEK_WORD


class DayRange(NamedTuple):
    """Days, as `date.toordinal` counts them."""

    first: int
    last: int

    @property
    def days(self) -> int:
        return self.last - self.first + 1


class Part(Enum):
    """What the number beside a year is."""

    MONTH = auto()  # or, after an S, a semester
    ISO_WEEK = auto()
    SUNDAY_WEEK = auto()  # as MMWR and SINAN count them
    NEXT_YEAR = auto()  # 2010-11 is a fiscal year or a season


_MONTH_OF = {
    name[:length]: month
    for month, names in enumerate(MONTHS, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
    if name[:length] != "jui"  # juin or juillet
}
_CLOCK = re.compile(  # SAS puts a colon before the time, and Oracle dots within it
    r"(?:(?<=\d)[t ,]+\d\d?:|(?:(?<=\d{4})|(?<=[a-z]\d\d)):\d\d?:|(?:(?<=\d{4})|(?<=-\d\d)) \d\d?\.\d\d\.)\d\d.*$"
)
_KINDS = r"(w|wk|kw|se?|ew|[qtmh])"
_EXCEL = date(1899, 12, 30).toordinal()
_YEARS = range(1800, 2201)


def date_text(cell: Any) -> str:
    return WEEK_WORD.sub("w", _CLOCK.sub("", western(stamp(cell))))


def stamp(cell: Any) -> str:
    """A date with any time of day. Milliseconds since 1970, as ArcGIS exports them, are a time in UTC."""
    text = fold(unflagged(key_text(cell)))
    if re.fullmatch(r"1\d{9}000", text):
        return f"{datetime.fromtimestamp(int(text) // 1000, timezone.utc):%Y-%m-%d %H:%M}z"
    return text


def iso(day: int) -> str:
    return date.fromordinal(int(day)).isoformat()


def month_of(day: int) -> int:
    """Counted from January of the year 0."""
    when = date.fromordinal(day)
    return 12 * when.year + when.month - 1


def months_from(month: int, count: int = 1) -> DayRange:
    """`month` is counted as `month_of` counts it."""
    first, after = (date(each // 12, each % 12 + 1, 1).toordinal() for each in (month, month + count))
    return DayRange(first, after - 1)


def month_named(text: str) -> int | None:
    return _MONTH_OF.get(text.rstrip("."))


def other_words(text: str) -> tuple[str, ...]:
    """What a date with a named month holds besides the date."""
    words = re.findall(r"[^\W\d_]+", text)
    if not any(word in _MONTH_OF for word in words):
        return ()
    return tuple(word for word in words if word not in _MONTH_OF and not DATE_FILLERS.fullmatch(word))


def _day(year: int, month: int, day: int) -> DayRange:
    ordinal = date(year, month, day).toordinal()
    return DayRange(ordinal, ordinal)


def _months(year: int, number: int, count: int = 1) -> DayRange:
    """A year's first, second or later run of `count` months."""
    if not 1 <= number <= 12 // count:
        raise ValueError(number)
    return months_from(12 * year + (number - 1) * count, count)


def first_week(year: int, part: Part) -> int:
    """The day on which it starts. In both calendars, a year's first week holds 4 January."""
    fourth, weekday = date(year, 1, 4).toordinal(), 0 if part == Part.SUNDAY_WEEK else 1
    return fourth - (fourth - weekday) % 7


def _week(year: int, week: int, part: Part) -> DayRange:
    start, after = first_week(year, part), first_week(year + 1, part)
    if not start <= (first := start + 7 * (week - 1)) < after:
        raise ValueError(week)
    return DayRange(first, first + 6)


def _year(digits: str) -> int:
    if len(digits) == 2:
        return int(digits) + (2000 if int(digits) <= date.today().year % 100 + 1 else 1900)
    if int(digits) not in _YEARS:
        raise ValueError(digits)
    return int(digits)


def _named(text: str, order: str) -> DayRange | None:
    months = [_MONTH_OF[word] for word in re.findall(r"[^\W\d_]+", text) if word in _MONTH_OF]
    numbers = re.findall(r"\d+", text)
    if not months or not 1 <= len(numbers) <= 2:
        return None
    leads = len(numbers[0]) == 4 or (order == "ymd" and len(numbers[-1]) < 4 and text[0].isdigit())
    year = _year(numbers.pop(0 if leads else -1))
    if numbers:  # a weekday may be spelt as a month is
        return _day(year, months[-1], int(numbers[0]))
    return months_from(12 * year + months[0] - 1, months[-1] - months[0] + 1) if months[0] <= months[-1] else None


def _lettered(year: int, kind: str, number: int, part: Part) -> DayRange:
    count = {"m": 1, "q": 3, "t": 3, "h": 6, "s": 6 if part == Part.MONTH else 0}.get(kind)
    return _months(year, number, count) if count else _week(year, number, part)


def read_date(text: str, order: str = "dmy", part: Part = Part.MONTH) -> DayRange | None:
    """`text` is a `date_text`, and `order` is "dmy", "mdy" or "ymd"."""
    try:
        if part == Part.NEXT_YEAR:
            found = re.fullmatch(r"(?:[a-z]{2} ?)?(\d{4}) ?[-/_]? ?(\d{4}|\d\d)", text)
            follows = found and str(int(found[1]) + 1).endswith(found[2])
            return _months(_year(found[1]), 1, 12) if found and follows else None
        if found := re.fullmatch(r"(\d{4})[-/. ] ?(\d\d?)[-/. ] ?(\d\d?)\.?|(\d{4})(\d\d)(\d\d)", text):
            year, month, day = filter(None, found.groups())
            return _day(_year(year), int(month), int(day))
        if found := re.fullmatch(r"(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)", text):
            year, month, day = (found[order.index(letter) + 1] for letter in "ymd")
            return _day(_year(year), int(month), int(day))
        if found := re.fullmatch(rf"(\d{{4}})[-/_ ]?{_KINDS}[- ]?(\d\d?)", text):
            return _lettered(_year(found[1]), found[2], int(found[3]), part)
        if found := re.fullmatch(rf"{_KINDS} ?(\d\d?)[-/_, ]+(\d{{4}})", text):
            return _lettered(_year(found[3]), found[1], int(found[2]), part)
        if found := re.fullmatch(r"([1-4])([qt])[-/_ ]?(\d{4})", text):
            return _months(_year(found[3]), int(found[1]), 3)
        if found := re.fullmatch(r"(\d{4})[-/_ ](\d\d?)|(\d{4})\.?(\d\d)|(\d\d?)[-/.](\d{4})", text):
            number, year = sorted(filter(None, found.groups()), key=len)
            return _lettered(_year(year), "m" if part == Part.MONTH else "w", int(number), part)
        if re.fullmatch(r"\d{4}", text):
            return _months(_year(text), 1, 12)
        if found := re.fullmatch(r"([1-6]\d{4})([.,]\d+)?", text):  # a spreadsheet's count of days
            return DayRange(_EXCEL + int(found[1]), _EXCEL + int(found[1]))
        return _named(text, order)
    except ValueError:
        return None


def is_date(cell: Any) -> bool:
    """In any way of reading it."""
    text = date_text(cell)
    return any(read_date(text, "dmy", part) for part in Part) or any(read_date(text, way) for way in ("mdy", "ymd"))
