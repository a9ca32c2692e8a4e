"""The days that each row stands for, and a calendar that suits them."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...options import Period
from ...settings.tables import PERIOD
from ...text import amount, length_text, listing, tr
from ..cells.calendar import Calendar
from ..cells.date_column import DayRanges, read_dates
from ..cells.dates import DayRange, iso, month_of
from ..cells.steps import widened
from ..cells.turned import turned_back
from ..layout.grid import Codes, Column
from .rows import Rows

_LONGEST = (1, 7, 31, 366)  # days in each `Period`
_LONGEST_STUDY = (70, 3 * 366, 15 * 366)  # in days, for which each is chosen
_RARE = 0.1  # of the rows and of the cases


class Dates(NamedTuple):
    """The days that each row stands for; 0 where it has none."""

    first: Codes
    last: Codes
    own: Dates | None = None  # of samples at even steps, which the others fill

    @property
    def middle(self) -> Codes:
        """A year's is 1 July."""
        return np.where(abs(self.last - self.first - 365) < 5, self.last - 183, (self.first + self.last) // 2)


def calendar_of(rows: Rows, dates: Dates, monitor: Monitor) -> Calendar:
    reading = rows.reading
    study, chosen = _study(rows, dates, monitor), reading.period
    if chosen is None and reading.weekdays and _step(dates) == (Period.DAY, 1):
        chosen = Period.DAY
    if chosen is None and reading.watching and _step(dates)[1] == 1:
        chosen = _watched_period(rows, dates, study)
    study, period, length = _periods(reading.date, dates, study, chosen, reading.prospective)
    return Calendar.of(*study, period, length)


def _watched_period(rows: Rows, dates: Dates, study: DayRange) -> Period:
    """Days, unless most have no case. Neither the study's length nor an outbreak changes that."""
    if (own := _step(dates)[0]) != Period.DAY:
        return own
    days = np.arange(max(study.first, study.last - 365), study.last + 1)
    is_dense = np.isin(days, dates.first[rows.values["cases"] > 0]).mean() > 0.5
    return Period.DAY if is_dense or len(days) < _LONGEST_STUDY[0] else Period.WEEK


def dates_of(rows: Rows, monitor: Monitor) -> Dates:
    """Rows with no date are named. Dates that come at even steps stand for the whole step."""
    reading, has_cases = rows.reading, rows.has_cases
    column, name, period = rows.grid.column(reading.date).labels(), reading.date, reading.period
    weights = np.nan_to_num(rows.values.get("cases", np.ones(len(column.codes))))
    spans = read_dates(name, column.levels, reading.date_order, period, monitor, reading.weeks)
    sizes = np.bincount(column.codes, weights).astype(float)
    spans = turned_back(name, column.levels, spans, sizes, reading.turned, monitor) if has_cases else spans
    unread = _has_unread_period(column, spans, weights)
    if has_cases:
        spans = _without_coarse(name, column, spans, weights, period)
    spans, own = widened(spans, name, has_cases, monitor)
    first, last = _of_rows(spans, column)[:2]
    if (lost := (first == 0) & ((weights > 0) | (not first.any()))).any():
        cells = listing(f'{rows.grid.lines[row]} ("{column.cell(row)[:30]}")' for row in np.flatnonzero(lost)[:1000])
        if not first.any() or unread or (lost & column.each(bool)).sum() > max(0.2 * len(first), 2) or not has_cases:
            text = tr(
                '"{field}" holds values that are no dates, in these rows: {rows}. Write them as 2021-03-04, or choose '
                "another column."
            )
            raise InputError(text.format(field=name, rows=cells))
        message = 'Cases with no date in "{field}", which are not counted: {cases}. Their rows are: {rows}.'
        monitor.warn(
            Finding("undated_cases", message, field=name, cases=amount(float(weights[lost].sum())), rows=cells)
        )
    return Dates(first, last, _of_rows(own, column) if own else None)


def _of_rows(spans: DayRanges, column: Column) -> Dates:
    first, last = np.array([span or (0, 0) for span in spans], np.int64)[column.codes].T
    return Dates(first, last)


def _has_unread_period(column: Column, spans: DayRanges, weights: Floats) -> bool:
    """Whether a label that is no date has digits, and as many rows as a period. 9999 and 0000 stand for unknown."""
    sizes, cases = np.bincount(column.codes), np.bincount(column.codes, weights)
    usual = np.median([size for size, span in zip(sizes, spans) if span] or [0])
    return any(
        not span and count > 0 and size >= max(3, usual / 2) and re.search("[1-8]", label) and "9999" not in label
        for label, span, size, count in zip(column.levels, spans, sizes, cases)
    )


def _unit(days: int) -> Period:
    """The shortest period that holds so many days."""
    return next((period for period in Period if days <= _LONGEST[period]), Period.YEAR)


def _without_coarse(name: str, column: Column, spans: DayRanges, weights: Floats, period: int | None) -> DayRanges:
    """A few dates that tell less than the rest, and less than the period needs, are none. Many are a question."""
    units = np.array([_unit(span.days) if span else -1 for span in spans])
    if len(set(units[units >= 0])) < 2:
        return spans
    own = units[column.codes]

    def are_few(unit: int) -> bool:
        return all(each[own > unit].sum() <= max(2, _RARE * each.sum()) for each in (abs(weights), own >= 0))

    finest = int(units[units >= 0].min())
    kept = next(unit for unit in range(max(finest, period or 0), len(Period)) if are_few(unit))
    if period is None and kept > finest and (own == finest).sum() > _RARE * len(own):
        cells = listing([f'"{label}"' for label, unit in zip(column.levels, units) if unit == kept], 3)
        title, days = PERIOD.titles()[kept], [day for span in spans if span for day in span]
        choices = [(title, {"PERIOD": kept})] if max(days) - min(days) > _LONGEST[kept] else []
        message = 'Some dates in "{field}" tell only the {own}: {cells}. Complete them, or choose a longer {PERIOD}.'
        raise InputError(Finding("some_coarse_dates", message, *choices, field=name, own=title.lower(), cells=cells))
    return [span if unit <= kept else None for span, unit in zip(spans, units)]


def stray_gap(days: NDArray[Any], of_rows: NDArray[Any], watching: bool) -> int | None:
    """The place of the day before a gap that is out of all proportion. Two late rows are enough to silence a watch."""
    gaps = np.diff(days)
    if len(days) <= 20:
        return None
    if gaps.max() > max(2 * (np.ptp(days) - gaps.max()), 365):
        return int(gaps.argmax())
    late = len(gaps) - 2 + np.flatnonzero(gaps[-2:] > max(3 * gaps[:-2].max(), 7))
    return next((int(at) for at in late if watching and (of_rows > days[at]).sum() <= 2), None)


def _study(rows: Rows, dates: Dates, monitor: Monitor) -> DayRange:
    """The study's first and last day. The rows outside it are named."""
    known = dates.first > 0
    days = np.unique(dates.first[known])
    given = [
        day_of(text, name, side)
        for side, (text, name) in enumerate(((rows.reading.start, "START"), (rows.reading.end, "END")))
    ]
    span = DayRange(given[0] or int(days[0]), given[1] or int(dates.last.max()))
    if (gap := stray_gap(days, dates.first, rows.reading.watching)) is not None:
        early = 2 * gap < len(days)
        astray = known & ((dates.first <= days[gap]) == early)
        if astray.sum() <= 0.02 * known.sum() + 2 and not given[not early]:
            name, inner, outer = (
                ("START", days[gap + 1], span.first) if early else ("END", dates.last[known & ~astray].max(), span.last)
            )
            message = (
                'A few dates in "{field}" lie far from all others, and may be mistyped: {dates}, in the rows {rows}.'
            )
            raise InputError(
                Finding(
                    "stray_dates",
                    message,
                    (tr("Leave them out"), {name: iso(inner)}),
                    (tr("They are right"), {name: iso(outer)}),
                    field=rows.reading.date,
                    dates=listing(map(iso, np.unique(dates.first[astray])), 3),
                    rows=listing(rows.grid.lines[astray].tolist()),
                )
            )
    told = span
    if dates.own is not None:  # a sample that lies in the study brings its whole step
        told = DayRange(given[0] or int(dates.own.first[known].min()), given[1] or int(dates.own.last.max()))
        inside = known & (dates.own.middle >= told.first) & (dates.own.middle <= told.last)
        span = (
            DayRange(int(dates.first[inside].min()), int(dates.last[inside].max())) if inside.any() else DayRange(1, 1)
        )
    outside = known & ((dates.middle < span.first) | (dates.middle > span.last)) & (rows.values["cases"] > 0)
    if outside.sum() == (known & (rows.values["cases"] > 0)).sum():
        message = "No case lies in the study. The dates run from {first} to {last}. Correct {START} or {END}."
        raise InputError(Finding("empty_study", message, first=iso(days[0]), last=iso((dates.own or dates).last.max())))
    if outside.any():
        message = "Cases outside the study, {start} to {end}, which are not counted: {cases}."
        facts = {"start": iso(told.first), "end": iso(told.last), "cases": amount(rows.values["cases"][outside].sum())}
        monitor.warn(Finding("outside_study", message, **facts))
    return _without_late(rows, dates, span, monitor) if rows.reading.delay else span


def _without_late(rows: Rows, dates: Dates, study: DayRange, monitor: Monitor) -> DayRange:
    """A week or a month that has any of the late days goes whole."""
    last = study.last - rows.reading.delay
    last = int(dates.first[(dates.first <= last) & (dates.last > last)].min(initial=last + 1)) - 1
    if not (rows.values["cases"][(dates.middle >= study.first) & (dates.middle <= last)] > 0).any():
        message = "No case is left without the last {count} days. Lower {DELAY}."
        raise InputError(Finding("all_late", message, count=rows.reading.delay))
    late = np.nansum(rows.values["cases"][(dates.middle > last) & (dates.middle <= study.last)])
    message = "The days after {end} are left out, as reports may still come in. Their cases so far: {cases}."
    monitor.note(Finding("late_days", message, end=iso(last), cases=amount(float(late))))
    return DayRange(study.first, last)


def day_of(text: str, name: str, side: int) -> int:
    (span,) = read_dates(name, [text]) if re.match(r"\s*\d{4}", str(text)) else [None]
    if text and span is None:
        raise InputError(
            Finding("bad_day", '{setting} is "{value}". Write a day as 2021-03-04.', setting=name, value=text)
        )
    return span[side] if span else 0


def _step(dates: Dates) -> tuple[Period, int]:
    """The time that each date stands for, as so many of a period."""
    known = dates.first > 0
    days = (dates.last - dates.first)[known] + 1
    widest, firsts = int(days.max()), np.unique(dates.first[known]).tolist()
    months = round(widest / 30.5)
    if widest > 1 and widest <= 1.2 * days.min():
        if months and all(month_of(day) != month_of(day - 1) for day in firsts[:100]):
            if len({month_of(day) % months for day in firsts}) == 1:
                is_years = months % 12 == 0 and month_of(firsts[0]) % 12 == 0
                return (Period.YEAR, months // 12) if is_years else (Period.MONTH, months)
        elif len({day % widest for day in firsts}) == 1:
            return (Period.DAY, widest) if widest % 7 else (Period.WEEK, widest // 7)
    return _unit(widest), 1


def _periods(
    name: str, dates: Dates, study: DayRange, chosen: int | None, prospective: bool
) -> tuple[DayRange, Period, int]:
    """The study, its period, and how many of those make one step, as three months make a quarter."""
    own, length = _step(dates)
    if length == 1 or (chosen == Period.YEAR and own == Period.MONTH and 12 % length == 0):
        return study, _period(name, own, study, chosen, prospective), 1
    inside = (dates.middle >= study.first) & (dates.middle <= study.last)
    whole = DayRange(int(dates.first[inside].min()), int(dates.last[inside].max()))
    if chosen not in (None, own):
        step = tr("step of {length}").format(length=length_text(own, length))
        raise _too_coarse(name, step, Period(chosen or 0), [own])
    return whole, own, length


def _too_coarse(name: str, own: str, chosen: Period, fitting: list[Period]) -> InputError:
    titles = PERIOD.titles()
    message = (
        'The dates in "{field}" tell only the {own}, so their cases cannot be placed by {chosen}. Choose another '
        "{PERIOD}."
    )
    return InputError(
        Finding(
            "coarse_dates",
            message,
            *((titles[period], {"PERIOD": int(period)}) for period in fitting),
            field=name,
            own=own.lower(),
            chosen=titles[chosen].lower(),
        )
    )


def _period(name: str, own: Period, study: DayRange, chosen: int | None, prospective: bool) -> Period:
    """The chosen period, if the dates can tell it; else one that suits the study's length."""
    fitting = [period for period in Period if period >= own and (own, period) != (Period.WEEK, Period.MONTH)]
    if chosen is None:
        length = (study.last - study.first) / (3 if prospective else 1)
        return next(
            (
                period
                for period in fitting[:-1]
                if (length <= _LONGEST_STUDY[period] and (period or not prospective or length < 40))
                or period == own == Period.WEEK
            ),
            fitting[-1],
        )
    if chosen not in fitting:
        raise _too_coarse(name, PERIOD.titles()[own], Period(chosen), fitting)
    return Period(chosen)
