"""Rows with a date of report become the table that was known today, so that no other check meets that column."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing
from ..cells.date_column import read_dates
from ..cells.dates import iso, month_of, months_from
from ..layout.grid import Codes, Column, Mask, combine, firsts
from ..rows.periods import Dates, dates_of, day_of
from ..rows.reports import Reports, without_reports
from ..rows.rows import Rows
from .case_ids import cases_of

_UNREAD = 0.2  # of the rows, or two, may hold something that is no date


def keep_known(rows: Rows, monitor: Monitor) -> Rows | None:
    reading = rows.reading
    if not reading.reported:
        return None
    _refuse_conflicts(rows)
    dates = dates_of(rows, Monitor())  # what it notices is said when the known rows are dated
    titles = reading.date, reading.reported
    reports = Reports(dates.first, _report_days(rows, monitor), rows.values["cases"], rows.grid.lines, titles)
    known, today = reports.known(day_of(reading.end, "END", 1), monitor)
    step = int(np.median((dates.last - dates.first)[dates.first > 0])) + 1
    if reading.case_id:
        reports = _of_each_case(reports, known, cases_of(rows.grid.column(reading.case_id)))
    rows = rows.take(known)
    rows = rows if rows.is_list or reading.case_id else _summed(rows)
    place, columns = rows.grid.place(reading.reported), rows.grid.columns
    blank = [
        Column(each.title, np.zeros_like(each.codes), [""]) if at == place else each for at, each in enumerate(columns)
    ]
    return replace(
        rows,
        grid=replace(rows.grid, columns=blank),
        reading=replace(reading, reported="", end=iso(_last_day(dates, known, today, step))),
        delays=reports.delays(today, step),
    )


def _refuse_conflicts(rows: Rows) -> None:
    reading, place = rows.reading, rows.grid.place
    if not reading.date or place(reading.date) == place(reading.reported):
        message = "{REPORTED} needs the dates of onset in another column. Choose that as {DATE}."
        raise InputError(Finding("reports_need_onsets", message, without_reports()))
    if reading.running or (reading.latest and place(reading.latest) == place(reading.reported)):
        message = (
            "With {REPORTED}, each row must hold only the cases that were new in its report, and no total so far. "
            "Clear it, or clear {setting}."
        )
        setting = "RUNNING" if reading.running else "LATEST"
        raise InputError(Finding("reports_of_totals", message, without_reports(), setting=setting))


def _report_days(rows: Rows, monitor: Monitor) -> Codes:
    """A week's or a month's last day; 0 where there is no date."""
    reading, column = rows.reading, rows.grid.column(rows.reading.reported).labels()
    spans = read_dates(reading.reported, column.levels, reading.date_order, reading.period, monitor, reading.weeks)
    days = np.array([span.last if span else 0 for span in spans], np.int64)[column.codes]
    lost = (days == 0) & (rows.values["cases"] > 0)
    if not days.any() or (lost & column.each(bool)).sum() > max(_UNREAD * len(days), 2):
        message = (
            '"{field}" is empty, or holds no dates, in these rows: {rows}. Write them as 2021-03-04, or choose another '
            "column as {REPORTED}."
        )
        lines = listing(rows.grid.lines[lost].tolist())
        raise InputError(Finding("unread_reports", message, without_reports(), field=reading.reported, rows=lines))
    return days


def _of_each_case(reports: Reports, known: Mask, case: Codes) -> Reports:
    """A case with several rows has the delay of its first report."""
    rows = np.flatnonzero(known & (reports.report > 0) & (reports.cases > 0))
    rows = rows[np.lexsort([reports.onset[rows], reports.report[rows]])]
    rows = rows[firsts(case[rows])] if len(rows) else rows
    return Reports(reports.onset[rows], reports.report[rows], reports.cases[rows], reports.lines[rows])


def _summed(rows: Rows) -> Rows:
    """Rows that differ only by their report become one. Each repeats the population, which is not added up."""
    grid, reading = rows.grid, rows.reading
    report = grid.column(reading.reported).title
    keys = [
        each.column.codes
        for each in rows.dimensions
        if each.title != report and (each.separates or each.title == reading.latest)
    ]
    cell = combine(rows.region, *keys, *([] if grid.spot is None else [grid.spot]))
    kept = np.isin(np.arange(len(cell)), firsts(cell))
    values = {}
    for role, column in rows.values.items():
        if role in ("cases", "controls"):
            values[role] = np.bincount(cell, column).astype(np.float64)[cell]
        else:
            most = np.full(cell.max() + 1, np.nan)
            np.fmax.at(most, cell, column)
            values[role] = most[cell]
    return replace(rows, values=values).take(kept)


def _last_day(dates: Dates, known: Mask, today: int, step: int) -> int:
    """Today. Rows for weeks or months stay whole: the last is the latest that has a row, or that is over."""
    last = int(dates.last[known].max())
    if step < 28:
        return last + max(today - last, 0) // step * step
    months = round(step / 30.5)
    over = max(month_of(today + 1) - month_of(last + 1), 0) // months * months
    return months_from(month_of(last + 1), over).last if over else last
