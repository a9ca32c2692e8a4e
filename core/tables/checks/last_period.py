"""A last period that is short of cases, because they are reported late, or short of days."""

from __future__ import annotations

import numpy as np

from ...findings import Finding
from ...monitor import Monitor
from ...text import amount
from ..rows.delays import LEAST_SHARE
from ..rows.table import CaseTable, Cells

_RECENT = 8  # periods that the last one is compared with
_THIN = 0.7  # of the usual cases,
_SURE = 2.5  # and this many standard deviations under them
_SHORT = 0.8  # of the usual days


def _thin(table: CaseTable, cells: Cells, days: np.ndarray, usual_days: float) -> dict[str, str]:
    """The last period's count and the usual one, if it is clearly short."""
    reporting = ~np.isin(cells.region, table.missing.region[table.missing.period == len(days) - 1])
    counts = np.bincount(cells.period[reporting], cells.value[reporting], len(days))
    # Days follow the days of the week, so a day is compared with the same one of earlier weeks.
    step = 7 if usual_days == 1 and len(days) > 14 else 1
    earlier = (counts / days)[::-1][step::step][:_RECENT] * days[-1]
    usual = float(min(np.median(earlier), earlier[0])) if len(earlier) > 1 else 0.0
    wobble = float(np.median(abs(np.diff(earlier)))) if len(earlier) > 3 else 0.0  # about a standard deviation
    is_thin = counts[-1] < min(_THIN * usual, usual - _SURE * max(usual**0.5, wobble))
    return {"cases": amount(float(counts[-1])), "usual": amount(round(usual))} if is_thin else {}


def check(table: CaseTable, monitor: Monitor) -> None:
    calendar = table.calendar
    if calendar is None or table.counts is None or len(calendar) < 2:
        return
    days, (start, end) = np.diff(calendar.edges), calendar.dates(len(calendar) - 1, len(calendar))
    due = days if table.reported is None else days * table.reported
    if table.reported is not None and table.reported[-1] <= LEAST_SHARE:
        return
    if counts := _thin(table, table.counts, due, calendar.usual_days):
        message = (
            "The last period, {start} to {end}, has {cases} cases where about {usual} are usual. If reports are "
            "still coming in, it hides a rise, or shows a false fall. Leave it out with {DELAY} or {END}."
        )
        monitor.warn(Finding("thin_last_period", message, start=start, end=end, **counts))
    elif table.healthy is not None and (counts := _thin(table, table.healthy, due, calendar.usual_days)):
        message = (
            "The last period, {start} to {end}, has {cases} controls where about {usual} are usual. If they are "
            "reported later than the cases, it shows a false rise. Leave it out with {DELAY} or {END}."
        )
        monitor.warn(Finding("thin_last_controls", message, start=start, end=end, **counts))
    elif days[-1] < _SHORT * calendar.usual_days:
        message = (
            "The last period is incomplete: it has only the days from {start} to {end}. Its expected cases allow for "
            "that."
        )
        monitor.warn(Finding("short_last_period", message, start=start, end=end))
