"""Rows for only some years, months or days, such as 1968, 1975 and 1988. Nothing is known of the time between."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...findings import Finding
from ...monitor import Monitor
from ...options import Gap
from ...text import samples_text
from ..cells.calendar import Calendar
from ..layout.grid import distinct, firsts
from .missing import APART
from .periods import Dates
from .rows import Rows
from .table import Cells

_DENSE = 0.9  # of the regions' dates have a row


def with_samples(calendar: Calendar, rows: Rows, dates: Dates, missing: Cells, monitor: Monitor) -> Calendar:
    """The periods stay as they are. A watch runs up to today, and running totals leave no time out."""
    periods = calendar.of_days(dates.middle)
    inside = np.flatnonzero(periods >= 0)
    if rows.reading.watching or rows.were_running or not len(inside):
        return calendar
    if dates.own is None and not _are_apart(rows, periods, len(calendar), missing):
        return calendar
    own = dates.own or dates
    leads = inside[firsts(own.first[inside])]
    calendar = replace(calendar, samples=sorted(np.column_stack([own.first[leads], own.last[leads]]).tolist()))
    message = "The rows are for {dates} alone. Nothing is known of the time between."
    monitor.note(Finding("sampled_dates", message, dates=samples_text(calendar.sampled(0, len(calendar)))))
    return calendar


def _are_apart(rows: Rows, periods: np.ndarray, count: int, missing: Cells) -> bool:
    """Whether a third of the periods or more have no row, and not for lack of cases."""
    inside = periods >= 0
    empty = np.setdiff1d(np.arange(count), periods[inside])
    if APART * len(empty) < count or rows.reading.absent == Gap.ZERO:
        return False
    is_dense = distinct(rows.region[inside], periods[inside]) >= _DENSE * len(rows.present) * (count - len(empty))
    writes_zeros = not rows.is_list and is_dense and bool((rows.main == 0).any())
    return writes_zeros or bool((missing.by_period(count)[empty] >= len(rows.present)).all())
