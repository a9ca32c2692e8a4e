"""Regions that lack some of the rows that are added up, so that their totals are too low."""

from __future__ import annotations

import numpy as np

from ...findings import Finding
from ...monitor import Monitor
from ...options import Gap
from ..layout.grid import combine, firsts
from ..rows.rows import Rows
from .split import splits

_DENSE = 0.7  # of the regions' dates have a row
_SHORT = 0.1  # of a region's dates have none
_WHOLE = 0.9  # of the regions' dates have as many rows as the most usual, in a table that means to have them all


def check(rows: Rows, monitor: Monitor) -> None:
    """A table that writes no zeros has no such gaps. With a DATE, a date that has no row at all is missing."""
    if not rows.has_cases or rows.were_running or rows.reading.absent == Gap.ZERO or not (rows.main == 0).any():
        return
    if rows.reading.date and not rows.is_list:
        _check_dates(rows, monitor)
    for split in splits(rows) if not rows.reading.date and len(rows.values) == 1 else ():
        if split.dimension.is_time and split.dimension.separates:
            shares = np.bincount(rows.region[firsts(rows.region, split.codes)], minlength=len(rows.present)) / len(
                split.labels
            )
            if shares[rows.present].mean() > _DENSE and (short := rows.present & (shares <= 1 - _SHORT)).any():
                message = (
                    'These regions have no row for some values of "{field}", so their totals may be too low: '
                    "{names}. Keep only the dates that all have ({FILTER}), or scan in time ({DATE})."
                )
                monitor.warn(Finding("short_series", message, field=split.title, names=rows.places.named(short)))


def _check_dates(rows: Rows, monitor: Monitor) -> None:
    """A date may lack one sex, or one laboratory."""
    cells = combine(rows.region, rows.grid.column(rows.reading.date).codes)
    sizes, region = np.bincount(cells), rows.region[firsts(cells)]
    usual = np.bincount(sizes).argmax()
    short = (sizes < usual) & np.isin(region, region[sizes == usual])
    if short.any() and (sizes == usual).mean() > _WHOLE:
        message = (
            "These regions have fewer rows for some dates than for others, so those counts may be too low: {names}. "
            "Add the rows, with n/a where the count is unknown."
        )
        monitor.warn(Finding("short_dates", message, names=rows.places.named(region[short])))
