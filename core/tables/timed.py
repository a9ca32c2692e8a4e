"""From a table's rows to dated cases and population, and a calendar that suits their dates."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import numpy as np

from ..compute.arrays import Floats
from ..errors import ChoiceError, InputError
from ..monitor import Monitor
from ..options import Baseline, Period
from ..text import amount, listing, tr
from .calendar import Calendar
from .dates import DateOrder, Spans, iso, period_titles, read_dates
from .grid import Codes, Column, combine, distinct
from .population import people_of
from .rows import Rows
from .spelling import Span, month_of
from .steps import widened

WIDE = "*"  # as DATE: each period has a column

_LONGEST = (1, 7, 31, 366)  # days in each `Period`
_LONGEST_STUDY = (70, 3 * 366, 15 * 366)  # in days, for which each is chosen
_MANY = 10  # cases in every period, beside which one with none is no accident
_RARE = 0.1  # of the rows and of the cases


class Dates(NamedTuple):
    """The days that each row stands for; 0 where it has none."""

    first: Codes
    last: Codes

    @property
    def middle(self) -> Codes:
        """A year's is 1 July."""
        return np.where(abs(self.last - self.first - 365) < 5, self.last - 183, (self.first + self.last) // 2)


def dates_of(rows: Rows, order: DateOrder, monitor: Monitor, period: int | None = None) -> Dates:
    """Rows with no date are named. Dates that come at even steps stand for the whole step."""
    column, name, has_cases = rows.grid.column(rows.reading.date).labels(), rows.reading.date, "cases" in rows.values
    weights = np.nan_to_num(rows.values.get("cases", np.ones(len(column.codes))))
    spans = read_dates(name, column.levels, order, period, monitor)
    unread = _has_unread_period(column, spans, weights)
    if has_cases:
        spans = _without_coarse(name, column, spans, weights, period)
    spans = widened(spans, name, has_cases, monitor)
    first, last = np.array([span or (0, 0) for span in spans], np.int64)[column.codes].T
    if (lost := (first == 0) & ((weights > 0) | (not first.any()))).any():
        cells = listing(f'{rows.grid.lines[row]} ("{column.cell(row)[:30]}")' for row in np.flatnonzero(lost)[:1000])
        if not first.any() or unread or (lost & column.each(bool)).sum() > max(0.2 * len(first), 2) or not has_cases:
            text = tr(
                '"{field}" holds values that are no dates, in these rows: {rows}. Write them as 2021-03-04, or choose '
                "another column."
            )
            raise InputError(text.format(field=name, rows=cells))
        text = tr('Cases with no date in "{field}", which are not counted: {count}. Their rows are: {rows}.')
        monitor.warn(text.format(field=name, count=amount(float(weights[lost].sum())), rows=cells))
    return Dates(first, last)


def _has_unread_period(column: Column, spans: Spans, weights: Floats) -> bool:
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


def _without_coarse(name: str, column: Column, spans: Spans, weights: Floats, period: int | None) -> Spans:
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
        text = tr('Some dates in "{field}" tell only the {own}: {cells}. Complete them, or choose a longer PERIOD.')
        cells = listing([f'"{label}"' for label, unit in zip(column.levels, units) if unit == kept], 3)
        title, days = period_titles()[kept], [day for span in spans if span for day in span]
        choices = [(title, {"PERIOD": kept})] * (max(days) - min(days) > _LONGEST[kept])
        raise ChoiceError(text.format(field=name, own=title.lower(), cells=cells), *choices)
    return [span if unit <= kept else None for span, unit in zip(spans, units)]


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


def periods_for(
    name: str, dates: Dates, study: Span, chosen: int | None, prospective: bool
) -> tuple[Span, Period, int]:
    """The study, its period, and how many of those make one step, as three months make a quarter."""
    own, length = _step(dates)
    if length == 1 or (chosen == Period.YEAR and own == Period.MONTH and 12 % length == 0):
        return study, _period(name, own, study, chosen, prospective), 1
    inside = (dates.middle >= study.first) & (dates.middle <= study.last)
    whole = Span(int(dates.first[inside].min()), int(dates.last[inside].max()))
    if chosen not in (None, own):
        raise _too_coarse(name, f"{length} × {period_titles()[own]}", Period(chosen or 0), [own])
    return whole, own, length


def _too_coarse(name: str, own: str, chosen: Period, fitting: list[Period]) -> ChoiceError:
    text = tr(
        'The dates in "{field}" tell only the {own}, so their cases cannot be placed by {chosen}. Choose another '
        "PERIOD."
    )
    titles = period_titles()
    return ChoiceError(
        text.format(field=name, own=own.lower(), chosen=titles[chosen].lower()),
        *((titles[period], {"PERIOD": int(period)}) for period in fitting),
    )


def _period(name: str, own: Period, study: Span, chosen: int | None, prospective: bool) -> Period:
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
        raise _too_coarse(name, period_titles()[own], Period(chosen), fitting)
    return Period(chosen)


def refuse_gaps(rows: Rows, dates: Dates, calendar: Calendar) -> None:
    """Stop where a table of counts skips periods that can hardly have had no case: the rest would seem high."""
    periods = calendar.of_days(dates.middle)
    inside = periods >= 0
    present = np.unique(periods[inside])
    skipped = np.setdiff1d(np.arange(present[0], present[-1]), present)
    cases = np.bincount(periods[inside], np.nan_to_num(rows.values["cases"][inside]))[present]
    if len(skipped) and not rows.is_list and cases.min() >= _MANY:
        text = tr(
            '"{field}" has no row for the periods that start on: {dates}. Add their rows, with zeros if they had no '
            "cases, or choose a baseline that allows for the gap."
        )
        raise ChoiceError(
            text.format(field=rows.reading.date, dates=listing(map(iso, calendar.edges[skipped]))),
            (tr("Follow the map's trend"), {"BASELINE": int(Baseline.TREND)}),
        )


def dated_people(rows: Rows, strata: Codes, order: DateOrder, period: int | None, monitor: Monitor) -> dict[str, Any]:
    """The columns of a `DatedPopulation`. One that never changes needs no dates."""
    people = people_of(rows, monitor)
    if not rows.reading.date:
        return {"features": rows.region, "people": people, "strata": strata}
    days = dates_of(rows, order, Monitor(), period).middle
    cells = combine(rows.region, strata, days)[days > 0]
    firsts = np.flatnonzero(days > 0)[np.unique(cells, return_index=True)[1]]
    people = np.bincount(cells, people[days > 0]).astype(np.float64)
    region, strata, days = rows.region[firsts], strata[firsts], days[firsts]
    series = combine(region, strata)
    if distinct(series, np.unique(np.nan_to_num(people, nan=-1).round(6), return_inverse=True)[1]) > series.max() + 1:
        return {"features": region, "people": people, "dates": days, "strata": strata}
    firsts = np.unique(series, return_index=True)[1]
    return {"features": region[firsts], "people": people[firsts], "strata": strata[firsts]}
