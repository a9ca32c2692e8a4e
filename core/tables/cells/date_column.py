"""A column of dates: the one way of reading that fits it, or a question where there are several."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from typing import Any, Optional

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...options import DateOrder, Period, Weeks
from ...settings.tables import PERIOD
from ...text import listing, tr
from .dates import DayRange, Part, date_text, is_date, month_of, read_date, stamp
from .titles import title_words
from .weeks import read_weeks
from .words import MONTHLY, WEEKLY

DayRanges = list[Optional[DayRange]]


_SHORT_YEAR = re.compile(r"\d\d[-/. ]+(\d\d?|[a-z]+)[-/. ]+\d\d")
_MONTH_AND_NUMBER = re.compile(r"\d\d?\W*[a-z]{3,}\.?|[a-z]{3,}\W*\d\d?")
_UNMARKED = re.compile(r"\d{4}\.?\d\d|\d{4}[-/_ ]?s[- ]?[12]|s ?[12][-/_ ]+\d{4}")  # as often weeks as not
_UTC_TIME = re.compile(r"(?<=\d)[t ,]+(\d\d):(00|15|30|45)(?::00(?:\.0+)?)? ?(?:z|utc|gmt|\+00(?::?00)?)$")
_FIRST_LATE_HOUR = 13  # of UTC, at which it is midnight somewhere east. Noon is as often a stand-in for no time


def _read(texts: Sequence[str], order: str, part: Part) -> DayRanges:
    return [read_date(text, order, part) for text in texts]


def _count(spans: DayRanges) -> int:
    return len(spans) - spans.count(None)


def _reach(spans: DayRanges) -> int:
    days = [span.first for span in spans if span]
    return max(days, default=0) - min(days, default=0)


def _quoted(texts: Sequence[str], first: DayRanges, second: DayRanges) -> str:
    return listing([f'"{text}"' for text, one, other in zip(texts, first, second) if one != other], 3)


def _part(name: str, texts: Sequence[str], period: int | None) -> Part:
    """What the numbers beside the years are: by their values, else by the title, else by the chosen period."""
    texts = [text for text in dict.fromkeys(texts) if not re.fullmatch(r"\d{4}-\d\d-\d\d", text)]
    read = {part: _read(texts, "dmy", part) for part in Part}
    months, fiscal = read[Part.MONTH], read[Part.NEXT_YEAR]
    weekly = max((Part.ISO_WEEK, Part.SUNDAY_WEEK), key=lambda part: _count(read[part]))
    weeks = read[weekly]
    if _count(fiscal) > max(1, sum(bool(week and not year) for week, year in zip(weeks, fiscal))):
        return Part.NEXT_YEAR
    words = title_words(name)
    says_weeks, says_months = bool(WEEKLY.search(words)), bool(MONTHLY.search(words))
    both = {text: month for text, month, week in zip(texts, months, weeks) if month and week and month.days > week.days}
    if not both or (says_weeks and not says_months):
        semesters = "semest" in words and _count(months) >= _count(weeks)
        return weekly if weeks != months and not semesters else Part.MONTH
    years = {month_of(month.first) // 12 for month in both.values()}
    beyond = _count(weeks) - _count(months)
    if beyond > 0:  # a lone 13 among years of months is a slip, or stands for an unknown month
        is_slip = beyond <= len(years) and len(both) >= 12 and (says_months or len(years) > 1)
        return Part.MONTH if is_slip else weekly
    if all(re.fullmatch(r"\d{4}\W?s0\d", text) for text in both):
        return weekly
    if says_months or "semest" in words or len(years) > 1 or len(both) < 2 or not all(map(_UNMARKED.fullmatch, both)):
        return Part.MONTH
    if period in (Period.WEEK, Period.MONTH):
        return weekly if period == Period.WEEK else Part.MONTH
    message = 'In "{field}" the numbers after the year may be weeks or months: {cells}. Say which.'
    raise InputError(
        Finding(
            "weeks_or_months",
            message,
            *((PERIOD.titles()[each], {"PERIOD": int(each)}) for each in (Period.MONTH, Period.WEEK)),
            field=name,
            cells=_quoted(texts, months, weeks),
        )
    )


def _is_series(spans: DayRanges) -> bool:
    """Whether there is one date every so many months."""
    months = sorted(month_of(span.first) for span in set(spans) if span)
    return len({later - month for month, later in zip(months, months[1:])}) == 1


def _year_first(name: str, texts: Sequence[str], usual: DayRanges, part: Part) -> DayRanges | None:
    """21-01-04 has its year first if the column then lies close together, and is scattered over the years if not."""
    short = {text for text in texts if _SHORT_YEAR.fullmatch(text)}
    if len(short) < 2:
        return None
    spans = _read(texts, "ymd", part)
    if _count(spans) > 2 * _count(usual):
        return spans
    earliest = min((span.first for span in spans if span), default=0)
    if _count(spans) < _count(usual) or _reach(spans) >= _reach(usual) or earliest < date(1970, 1, 1).toordinal():
        return None
    if _is_series(usual):
        if len({month_of(span.first) % 12 for span in usual if span}) > 1:
            return None
    elif len(short) >= 8 and _reach(usual) > 5 * _reach(spans) and {text[:2] for text in short} - {"01", "15"}:
        return spans
    message = (
        'In "{field}" the year could come first or last: {cells}. If it is first, write it with four digits. If it '
        "is last, say what comes first."
    )
    raise InputError(Finding("year_first", message, *_orders(), field=name, cells=_quoted(texts, spans, usual)))


def _orders() -> list[tuple[str, dict[str, Any]]]:
    return [(tr("Day first"), {"DATE_ORDER": 1}), (tr("Month first"), {"DATE_ORDER": 2})]


def _detected(name: str, texts: Sequence[str], part: Part) -> DayRanges:
    days, months = _read(texts, "dmy", part), _read(texts, "mdy", part)
    best, other = (days, months) if _count(days) >= _count(months) else (months, days)
    if (spans := _year_first(name, texts, best, part)) is not None:
        return spans
    strays = [text for text, one, swapped in zip(texts, best, other) if swapped and not one]
    if len(strays) > 1:
        text = tr('"{field}" has the day first in some dates and the month in others: {cells}. Write them in one way.')
        raise InputError(text.format(field=name, cells=listing([f'"{each}"' for each in strays], 3)))
    if _count(days) == _count(months) and days != months:
        message = 'In "{field}" the day and the month could be swapped: {cells}. Say which comes first.'
        raise InputError(Finding("day_or_month", message, *_orders(), field=name, cells=_quoted(texts, days, months)))
    return best


def _check_years(name: str, texts: Sequence[str], spans: DayRanges) -> None:
    """Jan-21 is a month, but 04-Jan, 11-Jan and 18-Jan are days that lack their year."""
    short = {
        text: month_of(span.first) for text, span in zip(texts, spans) if span and _MONTH_AND_NUMBER.fullmatch(text)
    }
    months = set(short.values())
    if len({month // 12 for month in months}) > 2 and 2.5 * len(months) < max(months) - min(months):
        text = tr('In "{field}" the numbers may be days or years: {cells}. Write each year, with four digits.')
        raise InputError(text.format(field=name, cells=listing([f'"{each}"' for each in short], 3)))


def read_dates(
    name: str,
    cells: Sequence[Any],
    order: DateOrder = DateOrder.DETECT,
    period: int | None = None,
    monitor: Monitor | None = None,
    weeks: Weeks = Weeks.DETECT,
) -> DayRanges:
    """A column's distinct cells; None where one is no date. The chosen `period` may tell weeks from months."""
    monitor, texts = monitor or Monitor(), list(map(date_text, cells))
    part = _part(name, texts, period)
    spans = _read(texts, ("dmy", "mdy")[order - 1], part) if order else _detected(name, texts, part)
    _check_years(name, texts, spans)
    if part == Part.NEXT_YEAR:
        message = 'Each "{field}" spans two years, and is dated as the first of them.'
        monitor.note(Finding("fiscal_years", message, field=name))
    if part in (Part.ISO_WEEK, Part.SUNDAY_WEEK) or any(span and span.days == 7 for span in spans):
        numbered = [text if not span or span.days == 7 else "" for text, span in zip(texts, spans)]
        spans = [
            week if text else span
            for text, week, span in zip(numbered, read_weeks(name, numbered, weeks, monitor), spans)
        ]
    return _local_days(name, cells, spans, monitor)


def _local_days(name: str, cells: Sequence[Any], spans: DayRanges, monitor: Monitor) -> DayRanges:
    """Times in UTC that all fall on one late hour, or on two with summer time, are the next day's local midnight."""
    hours = set()
    for cell in (cell for cell, span in zip(cells, spans) if span):
        if not (found := _UTC_TIME.search(stamp(cell))):
            return spans
        hours.add(int(found[1]) or 24)
    late = hours - {24}  # in Britain and Portugal, midnight is 23:00 in summer and 00:00 in winter
    if not late or max(hours) - min(hours) > 1 or (min(hours) < _FIRST_LATE_HOUR and hours != {11, 12}):
        return spans
    message = (
        'Every time in "{field}" is {hour}:00 UTC or so, which is midnight in a time zone to the east. Each is read '
        "as the next day."
    )
    monitor.note(Finding("local_midnights", message, field=name, hour=max(late)))
    moves = (bool(found := _UTC_TIME.search(stamp(cell))) and found[1] != "00" for cell in cells)  # type: ignore[index]
    return [DayRange(span.first + 1, span.last + 1) if span and move else span for span, move in zip(spans, moves)]


def time_order(cells: Sequence[Any]) -> list[int] | None:
    """Each cell's first day, if nearly all are dates. Where they can be read in several ways, the shortest wins."""
    sample = list(map(is_date, cells[:40]))
    if sum(sample) <= 0.7 * len(sample):
        return None
    texts = list(map(date_text, cells))
    part = _part("", texts, Period.MONTH)
    readings = [_read(texts, order, part) for order in ("dmy", "mdy")]
    best = min(readings, key=lambda spans: (-_count(spans), _reach(spans)))
    with suppress(InputError):
        best = _year_first("", texts, best, part) or best
    return [span.first if span else 0 for span in best] if any(best) else None
