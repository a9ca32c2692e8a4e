"""A table's cases by the finest time that its dates tell, before they are added up into periods or totals."""

from __future__ import annotations

import numpy as np

from ..cells.calendar import Calendar
from ..cells.titles import looks_like
from ..layout.grid import Codes, Mask
from .rows import Rows
from .table import Cells, Timeline


def dated_timeline(rows: Cells, last: Codes, calendar: Calendar) -> Timeline:
    """Of rows in the study, whose `period` is their first day, and `last` their last."""
    edges = calendar.edges
    if (rows.period == last).all():
        edges = np.arange(edges[0], edges[-1] + 1)
    elif len(starts := np.unique(rows.period)) > 2 * len(calendar):
        edges = np.unique(np.append(starts.clip(edges[0]), edges[[0, -1]]))
    step = np.repeat(np.arange(len(edges) - 1), np.diff(edges))
    return Timeline(rows._replace(period=step[((rows.period + last) // 2 - edges[0]).clip(0, len(step) - 1)]), edges)


def summed_timeline(rows: Rows, kept: Mask) -> Timeline | None:
    """Along a column of dates that is added up over, if there is one."""
    times = [each for each in rows.dimensions if each.is_time and len(each.column.levels) > 1]
    if not times or rows.were_running:
        return None
    time = max(times, key=lambda each: (each.separates, looks_like("DATE", each.title), len(each.column.levels)))
    days, step = np.unique(time.days or [], return_inverse=True)
    cells = Cells(rows.region, step[time.column.codes], np.zeros_like(rows.region), rows.values["cases"])
    has_exposure = not rows.is_list and not rows.values.keys().isdisjoint(("expected", "controls"))
    return Timeline(
        cells if kept.all() else cells.take(kept),
        np.append(days, days[-1] + 1),
        time.title,
        lambda steps: rows.filters(time, np.flatnonzero(steps[step]).tolist(), False),
        has_exposure,
    )
