"""Regions that lack some of the dates that are added up, so that their totals are too low."""

from __future__ import annotations

import numpy as np

from ...findings import Finding
from ...monitor import Monitor
from ..layout.grid import firsts
from ..reading import Gap
from ..rows.rows import Rows
from .split import splits

_DENSE = 0.7  # of the regions' dates have a row
_SHORT = 0.1  # of a region's dates have none


def check(rows: Rows, monitor: Monitor) -> None:
    """With a DATE, such cells are missing and no harm is done. A table that writes no zeros has no such gaps."""
    if not rows.has_cases or rows.were_running or rows.reading.absent == Gap.ZERO or not (rows.main == 0).any():
        return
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
