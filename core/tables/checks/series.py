"""Rows that hold the cases of the rows before them: running totals, and totals over several periods."""

from __future__ import annotations

import numpy as np

from ...compute.arrays import Floats
from ...monitor import Monitor
from ...text import tr
from ..layout.grid import Mask, firsts
from ..reading import BLOCK
from ..rows.rows import Rows
from ..rows.running import Series, from_running, rising
from .evidence import CONVINCING, scatter, usual_scatter
from .split import Split, splits

_FEWEST_LEVELS = 4  # of a series that is not of dates
_STEEP = 0.35  # of the last level's cases are in the first, at most
_FULL = 0.9  # of the cells have a row, in a table whose smoothness can be judged
_SMOOTH = 0.45  # of chance's change from one level to the next


def convert(rows: Rows, monitor: Monitor) -> Rows | None:
    """Where the user has said that they are running totals."""
    return from_running(rows, monitor) if rows.reading.running and rows.has_cases and not rows.is_list else None


def check(rows: Rows, monitor: Monitor) -> None:
    for split in splits(rows) if rows.has_cases else ():
        dimension, size = split.dimension, len(split.labels)
        is_series = dimension.may_be_time or not (
            size < _FEWEST_LEVELS or dimension.splits_people or dimension.is_named
        )
        if not is_series or not dimension.separates or split.title == BLOCK:
            continue
        monitor.check()
        counts, present = split.table()
        if series := rising(rows.main, dimension, split.groupings[-1]):
            places = np.zeros(size, int)
            places[split.codes[series.rows]] = series.places
            _doubt_rise(split, counts[:, np.argsort(places)], present[:, np.argsort(places)], series)
        in_order = np.argsort(dimension.order[firsts(split.codes)])
        if (
            present.mean() > _FULL
            and (dimension.may_be_time or dimension.is_numeric)
            and _is_rolling(counts[:, in_order])
        ):
            message = (
                "The cases change too smoothly from one {column} to the next. Each row seems to cover several "
                "periods, as a seven-day total does. Use a column of new cases."
            )
            raise split.doubt("rolling", message)


def _doubt_rise(split: Split, counts: Floats, present: Mask, series: Series) -> None:
    """Cases that never fall may also be those of a growing epidemic, of older ages, or of ranked causes."""
    size, totals, is_time = len(split.labels), counts.sum(axis=0), split.dimension.may_be_time
    pairs = _carried_over(counts, present)
    odds = sum(pairs) if 2 * np.count_nonzero(pairs) > len(pairs) else 0.0
    if is_time and not series.is_sorted:
        is_likely = sum(pairs) > 3 or (size > 4 and odds > 0) or (size >= 8 and totals[-1] < 1.2 * totals[-2])
    else:  # large counts of any kind can be put in an order in which they never fall
        is_found = series.is_sorted or series.restarts or size < 6
        is_likely = odds > (CONVINCING if is_found else 0)
        are_ages = all(label.isdecimal() and int(label) % 5 == 0 for label in split.labels)
        is_steep = is_time and size > 4 and totals[0] < _STEEP * totals[-1]
        if not (is_likely or is_steep) and (is_found or are_ages):
            return
    message = (
        "The cases never fall from one {column} to the next, so they seem to be running (cumulative) totals."
        if is_likely
        else "The cases never fall from one {column} to the next. They may be growing, or be running totals."
    )
    choice = tr("They are running totals: take the last"), {"RUNNING": True}
    raise split.doubt("running", message, choice, is_likely=is_likely)


def _carried_over(counts: Floats, present: Mask) -> list[float]:
    """The log odds that each of the last levels holds the cases of the one before; 0 where nothing shows it."""
    found = []
    for level in range(max(counts.shape[1] - 3, 1), counts.shape[1]):
        before, after = counts[present[:, level - 1] & present[:, level], level - 1 : level + 1].T
        ratio, odds = scatter(after, before)
        found.append(odds if ratio >= 0.2 * usual_scatter(after, before) else 0.0)
    return found


def _is_rolling(counts: Floats) -> bool:
    """Whether each level in turn shares most of its cases with the one before, as a total over seven days does."""
    if counts.shape[1] < 10 or counts.size < 200 or counts.mean() < 3:
        return False
    near, far = (np.mean((counts[:, gap:] - counts[:, :-gap]) ** 2) / (2 * counts.mean()) for gap in (1, 2))
    return bool(0.03 < near < _SMOOTH and far > 1.6 * near)
