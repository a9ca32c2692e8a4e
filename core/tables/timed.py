"""From a table's rows to dated cases and population, and a calendar that suits their dates."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from ..errors import ChoiceError, InputError
from ..monitor import Monitor
from ..options import Period
from ..text import amount, listing, tr
from .dates import DateOrder, Span, iso, period_titles, read_dates, time_order
from .grid import Codes, Column, Grid, combine, distinct
from .keys import fold
from .population import people_of
from .rows import Rows

WIDE = "*"  # as DATE: each period has a column

_LONGEST = (1, 7, 31, 366)  # days in each `Period`
_LONGEST_STUDY = (70, 3 * 366, 15 * 366)  # in days, for which each is chosen


class Dates(NamedTuple):
    """The days that each row stands for; 0 where it has none."""

    first: Codes
    last: Codes

    @property
    def middle(self) -> Codes:
        """A year's is 1 July."""
        return np.where(self.last - self.first > 360, self.last - 183, (self.first + self.last) // 2)


def melted(grid: Grid, order: DateOrder) -> Grid:
    """A table with a column for each period, as one with a "date" and its "cases" in each row."""
    periods = [each for each in grid.columns[: grid.width] if time_order([each.title])]
    if len(periods) < 2:
        raise InputError(tr("Name the column that holds the dates (DATE). The table has no column for each period."))
    read_dates(tr("the header"), [each.title for each in periods], order)
    others = [
        each
        for each in grid.columns[: grid.width]
        if not any(each is one for one in periods) and fold(each.title) not in ("date", "cases")
    ]
    long = replace(grid, columns=others, width=len(others)).take(np.tile(np.arange(len(grid)), len(periods)))
    cells = Column.of("cases", (level for each in periods for level in each.levels))
    starts = np.cumsum([0, *(len(each.levels) for each in periods)])
    cases = cells._replace(
        codes=np.concatenate([cells.codes[start + each.codes] for start, each in zip(starts, periods)])
    )
    return long.adding(cases).adding(
        Column("date", np.repeat(np.arange(len(periods)), len(grid)), [each.title for each in periods])
    )


def dates_of(rows: Rows, order: DateOrder, monitor: Monitor) -> Dates:
    """Rows with no date are named. Dates that fall once a week, a month or a year stand for the whole of it."""
    column, name = rows.grid.column(rows.reading.date).labels(), rows.reading.date
    spans = _widened(read_dates(name, column.levels, order), name, monitor)
    first, last = np.array([span or (0, 0) for span in spans], np.int64)[column.codes].T
    weights = np.nan_to_num(rows.values.get("cases", np.ones(len(first))))
    if (lost := (first == 0) & (weights > 0)).any():
        cells = listing(f'{rows.grid.lines[row]} ("{column.cell(row)[:30]}")' for row in np.flatnonzero(lost)[:1000])
        if not first.any() or (lost & column.each(bool)).sum() > max(0.2 * len(first), 2) or "cases" not in rows.values:
            text = tr(
                '"{field}" holds values that are no dates, in these rows: {rows}. Write them as 2021-03-04, or choose '
                "another column."
            )
            raise InputError(text.format(field=name, rows=cells))
        text = tr('Cases with no date in "{field}", which are not counted: {count}. Their rows are: {rows}.')
        monitor.warn(text.format(field=name, count=amount(float(weights[lost].sum())), rows=cells))
    return Dates(first, last)


def _widened(spans: list[Span | None], name: str, monitor: Monitor) -> list[Span | None]:
    days = sorted({span.first for span in spans if span})
    if any(span and span.last > span.first for span in spans) or len(days) < 3:
        return spans
    dates = list(map(date.fromordinal, days))
    if len({day % 7 for day in days}) == 1 and len(days) >= 4:
        back = 6 * bool(re.search(r"end|fim|fin", fold(name)))
        monitor.note(
            (
                tr('Each "{field}" is taken as the last day of a week.')
                if back
                else tr('Each "{field}" is taken as the first day of a week.')
            ).format(field=name)
        )
        return [span and Span(span.first - back, span.first - back + 6) for span in spans]
    if len({each.day for each in dates}) > 1 and any(date.fromordinal(day + 1).day > 1 for day in days):
        return spans
    length = 4 if len({each.month for each in dates}) == 1 else 7
    monitor.note(
        (
            tr('Each "{field}" is taken to stand for its year.')
            if length == 4
            else tr('Each "{field}" is taken to stand for its month.')
        ).format(field=name)
    )
    return read_dates(name, [span and iso(span.first)[:length] for span in spans])


def study_days(rows: Rows, dates: Dates, start: str, end: str, monitor: Monitor) -> Span:
    """The study's first and last day. The rows outside it are named."""
    known = dates.first > 0
    days = np.unique(dates.first[known])
    given = [_day(text, name, side) for side, (text, name) in enumerate(((start, "START"), (end, "END")))]
    span = Span(given[0] or int(days[0]), given[1] or int(dates.last.max()))
    gap = int(np.diff(days).argmax()) if len(days) > 20 else None
    if gap is not None and days[gap + 1] - days[gap] > max(2 * (np.ptp(days) - days[gap + 1] + days[gap]), 365):
        early = 2 * gap < len(days)
        astray = known & ((dates.first <= days[gap]) == early)
        if astray.sum() <= 0.02 * known.sum() + 2 and not given[not early]:
            text = tr(
                'A few dates in "{field}" lie far from all others, and may be mistyped: {dates}, in the rows {rows}.'
            )
            name, inner, outer = (
                ("START", days[gap + 1], span.first) if early else ("END", dates.last[known & ~astray].max(), span.last)
            )
            raise ChoiceError(
                text.format(
                    field=rows.reading.date,
                    dates=listing(map(iso, np.unique(dates.first[astray])), 3),
                    rows=listing(rows.grid.lines[astray].tolist()),
                ),
                (tr("Leave them out"), {name: iso(inner)}),
                (tr("They are right"), {name: iso(outer)}),
            )
    outside = known & ((dates.middle < span.first) | (dates.middle > span.last)) & (rows.values["cases"] > 0)
    if outside.sum() == (known & (rows.values["cases"] > 0)).sum():
        text = tr("No case lies in the study. The dates run from {first} to {last}. Correct START or END.")
        raise InputError(text.format(first=iso(days[0]), last=iso(dates.last.max())))
    if outside.any():
        text = tr("Cases outside the study, {start} to {end}, which are not counted: {count}. Their rows are: {rows}.")
        count = amount(float(rows.values["cases"][outside].sum()))
        monitor.warn(
            text.format(
                start=iso(span.first), end=iso(span.last), count=count, rows=listing(rows.grid.lines[outside].tolist())
            )
        )
    return span


def _day(text: str, name: str, side: int) -> int:
    (span,) = read_dates(name, [text]) if re.match(r"\s*\d{4}", text or "") else [None]
    if text and span is None:
        raise InputError(tr('{name} is "{value}". Write a day as 2021-03-04.').format(name=name, value=text))
    return span[side] if span else 0


def period_for(name: str, dates: Dates, study: Span, chosen: int | None, prospective: bool) -> Period:
    """The chosen period, if the dates can tell it; else one that suits the study's length."""
    widest = int((dates.last - dates.first).max()) + 1
    own = next(period for period in Period if widest <= _LONGEST[period]) if widest <= 366 else Period.YEAR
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
        text = tr(
            'The dates in "{field}" tell only the {own}, so their cases cannot be placed by {chosen}. Choose another '
            "PERIOD."
        )
        titles = period_titles()
        raise ChoiceError(
            text.format(field=name, own=titles[own].lower(), chosen=titles[chosen].lower()),
            *((titles[period], {"PERIOD": int(period)}) for period in fitting),
        )
    return Period(chosen)


def dated_people(rows: Rows, strata: Codes, order: DateOrder, monitor: Monitor) -> dict[str, Any]:
    """The columns of a `DatedPopulation`. One that never changes needs no dates."""
    people = people_of(rows, monitor)
    if not rows.reading.date:
        return {"features": rows.region, "people": people, "strata": strata}
    days = dates_of(replace(rows, values={}) if "cases" not in rows.values else rows, order, Monitor()).middle
    cells = combine(rows.region, strata, days)[days > 0]
    firsts = np.flatnonzero(days > 0)[np.unique(cells, return_index=True)[1]]
    people = np.bincount(cells, people[days > 0]).astype(np.float64)
    region, strata, days = rows.region[firsts], strata[firsts], days[firsts]
    series = combine(region, strata)
    if distinct(series, np.unique(np.nan_to_num(people, nan=-1).round(6), return_inverse=True)[1]) > series.max() + 1:
        return {"features": region, "people": people, "dates": days, "strata": strata}
    firsts = np.unique(series, return_index=True)[1]
    return {"features": region[firsts], "people": people[firsts], "strata": strata[firsts]}
