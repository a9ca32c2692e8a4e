"""A table that is read as a list of cases, but is none."""

from __future__ import annotations

import numpy as np

from ...findings import Finding
from ...monitor import Monitor
from ..rows.rows import Rows

_FEWEST_REGIONS = 10


def check(rows: Rows, monitor: Monitor) -> None:
    if not rows.is_list:
        return
    if rows.reading.cases:
        monitor.note(Finding("list", "Each row counts as one person."))
        return
    if not rows.case_id:
        monitor.note(Finding("list", "Each row counts as one case. To read a column of counts, name it as {CASES}."))
    sizes = np.bincount(rows.region)
    if rows.reading.table_id and (sizes > 0).sum() >= _FEWEST_REGIONS and len(set(sizes[sizes > 0])) == 1:
        message = (
            "Every region has the same number of rows, so this seems to be no list of cases. Name the column that "
            "counts them ({CASES})."
        )
        monitor.warn(Finding("no_list", message))
