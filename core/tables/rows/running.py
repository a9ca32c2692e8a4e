"""Running totals: the order in which they run, where they start again, and each row's own cases."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Choice, Finding
from ...monitor import Monitor
from ...text import amount, listing, tr
from ..layout.grid import Codes, Mask, combine
from ..reading import REPEAT, label_filter
from .dimensions import Dimension
from .rows import Rows, quotes

_CORRECTION = 0.1  # the share of a total that a later row may take back
_MOST_FALLS = 0.25  # for each rise, in what the user calls running totals


class Series(NamedTuple):
    """A table's known totals, cell by cell, in one order of the levels."""

    rows: Codes
    totals: Floats
    places: Codes  # of each row's level in that order
    runs: Codes  # a cell's rows up to a restart
    is_sorted: bool  # the order is that of the levels' totals, and not one that the table gives

    restarts: bool = False

    @property
    def starts(self) -> Mask:
        return np.diff(self.runs, prepend=-1) != 0

    @property
    def steps(self) -> Floats:
        return np.diff(self.totals)[~self.starts[1:]]

    @property
    def falls(self) -> float:
        """For each rise."""
        steps = self.steps
        return float((steps < 0).sum() / max((steps > 0).sum(), 1))


def _ranks(values: Floats | Codes) -> Codes:
    return np.argsort(np.argsort(values, kind="stable"))


def orders(cases: Floats, times: Sequence[Dimension], cells: Codes) -> Iterator[Series]:
    """The orders in which totals may run along these columns. Only an order that the table gives can restart."""
    known = np.flatnonzero(~np.isnan(cases))

    def along(places: Codes, is_sorted: bool, restarts: bool) -> Series:
        rows = known[np.argsort(cells[known] * (int(places.max()) + 1) + places[known], kind="stable")]
        series = Series(rows, cases[rows], places[rows], cells[rows], is_sorted)
        if restarts and len(rows) and (series.steps < 0).any():
            turns = np.cumsum(_restarts(series, times[0].days if len(times) == 1 else None))[series.places]
            runs = np.cumsum(series.starts | (np.diff(turns, prepend=0) != 0))
            series = series._replace(runs=runs, restarts=bool(turns.any()))
        return series

    given = combine(*(each.order for each in sorted(times, key=lambda each: each.days is None)))
    if all(each.days for each in times):
        yield along(given, False, True)
        return
    yield along(given, False, False)
    yield along(_ranks(np.bincount(given, np.nan_to_num(cases)))[given], True, False)
    if any(each.may_be_time for each in times) or given.max() >= 5:
        yield along(given, False, True)
        listed = _ranks(np.unique(given, return_index=True)[1])[given]
        if (listed != given).any():
            yield along(listed, False, True)


def _restarts(series: Series, days: Sequence[int] | None) -> Mask:
    """The places at which most of the map falls back to about one period's cases, and stays lower."""
    size, later = int(series.places.max()) + 1, np.flatnonzero(~series.starts)
    later = later[series.totals[later - 1] > 0]
    places, now, before = series.places[later], series.totals[later], series.totals[later - 1]
    cells, fell, left, had = (np.bincount(places, each, size) for each in (now >= 0, now < before, now, before))
    rises = np.bincount(places, np.maximum(now - before, 0), size)
    previous, following = np.append(0, rises[:-1]), np.append(rises[1:], 0)
    found = (fell > cells / 2) & (fell >= min(3, series.starts.sum())) & (left < 0.8 * had)
    found &= left <= 3 * np.maximum(previous, following) + 2 * cells
    sums = np.bincount(series.places, series.totals, size + 1)
    found &= ~((left < 0.1 * had) & (sums[1:] >= 0.9 * had))  # a date that was left at zero
    if days and min(days) > 0:  # where zeros have no row, each region's first row of a year has a date of its own
        years = np.array([date.fromordinal(day).year for day in sorted(days)])[:size]
        turned = years[places] != years[series.places[later - 1]]
        if (now < before)[turned].sum() > max(turned.sum() / 3, 2) and now[turned].sum() < 0.8 * before[turned].sum():
            found |= np.diff(years, prepend=years[0]) > 0
    return found if 3 * found.sum() + 2 < size and not (found[1:] & found[:-1]).any() else np.zeros_like(found)


def never_falls(steps: Floats, levels: int) -> bool:
    """Whether these changes from one level to the next are those of running totals, but for a few corrections."""
    rises, falls = int((steps > 0).sum()), int((steps < 0).sum())
    return rises >= (5 if levels > 4 else 10) and falls <= rises / (8 if rises >= 40 and levels > 4 else 20)


def rising(cases: Floats, dimension: Dimension, cells: Codes) -> Series | None:
    """The order in which the cases never fall along a column, if there is one."""
    size = len(dimension.column.levels)
    fitting = (each for each in orders(cases, [dimension], cells) if never_falls(each.steps, size))
    return min(fitting, key=lambda each: round(each.falls, 2), default=None)


def _series_of(rows: Rows, dimensions: Sequence[Dimension]) -> tuple[list[Dimension], Series]:
    """The columns that the totals run along. A year's months may stand in a column that nothing marks as time."""
    times = [each for each in dimensions if each.may_be_time]
    others = [each for each in dimensions if not (each.may_be_time or each.is_named or each.may_split_people)]
    others.sort(key=lambda each: -len(each.column.levels))
    finer = [] if any(len(each.column.levels) > 4 and each.days for each in times) else others[:2]
    ways = [*([*times, each] for each in finer if times and len(each.column.levels) > 3), times]
    ways += [[each] for each in (others[:3] if times else others[:3] or dimensions)]
    tried = []
    for way in filter(None, ways):
        cells = combine(rows.region, *(each.column.codes for each in dimensions if each not in way))
        series = min(orders(rows.values["cases"], way, cells), key=lambda each: round(each.falls, 2))
        if series.falls <= (1 / 8 if way is times else 0.02):
            return way, series
        tried.append((way, series))
    way, series = min(tried, key=lambda each: each[1].falls)
    if series.falls > _MOST_FALLS and (series.steps < 0).sum() >= 5:
        message = 'The cases often fall from one "{field}" to the next, so they are no running totals.'
        raise InputError(Finding("not_running", message, (tr("Add them up"), {"RUNNING": False}), field=way[-1].title))
    return way, series


def from_running(rows: Rows, monitor: Monitor) -> Rows:
    """Each row's own cases. A small correction is taken from the rows before it, so that the last total holds."""
    cases = rows.values["cases"]
    dimensions = [each for each in rows.dimensions if each.separates and len(each.column.levels) > 1]
    if not dimensions or np.isnan(cases).all():
        return rows.counted(cases)
    times, series = _series_of(rows, dimensions)
    shift = series.runs * (np.ptp(series.totals) + 1)  # so that no run's extreme reaches into another
    _check_falls(rows, dimensions, series, np.maximum.accumulate(series.totals + shift) - shift)
    totals = np.minimum.accumulate((series.totals + shift)[::-1])[::-1] - shift
    own = np.zeros(len(cases))
    own[series.rows] = np.where(series.starts, totals, np.diff(totals, prepend=0))
    cells = combine(rows.region, *(each.column.codes for each in dimensions if each not in times))
    if np.isnan(cases).any():
        own[_unknown(cases, times, cells, series)] = np.nan
    titles = [each.title for each in times]
    if series.restarts:
        monitor.note(Finding("running_restarts", 'The running totals start again along "{field}".', field=titles[-1]))
    if not rows.reading.date or rows.reading.trusts(rows.reading.date):
        return rows.counted(own, titles)
    return _without_backlog(rows.counted(own, titles), times, cells, series, monitor)


def _unknown(cases: Floats, times: Sequence[Dimension], cells: Codes, series: Series) -> Mask:
    """The empty totals that no later one makes up for."""
    levels = combine(*(each.column.codes for each in times))
    places, last = np.full(levels.max() + 1, series.places.max() + 1), np.full(cells.max() + 1, -1)
    if len(times) == 1 and times[0].days:
        places[levels] = times[0].order
    places[levels[series.rows]], last[cells[series.rows]] = series.places, series.places
    return np.isnan(cases) & (places[levels] >= last[cells])


def _check_falls(rows: Rows, dimensions: Sequence[Dimension], series: Series, highest: Floats) -> None:
    """Stop at a fall that is too large for a correction. Without dates, only a run's last total matters."""
    reading, totals = rows.reading, series.totals
    fallen = highest - totals > np.where(totals > 0, np.maximum(2, _CORRECTION * highest), 1)
    fallen &= bool(reading.date) | np.append(series.starts[1:], True)
    if not fallen.any() or reading.trusts(reading.cases):
        return
    wrong, choices = series.rows[fallen], list[Choice]()
    if (totals[fallen] > 0).all():
        choices.append((tr("They are corrections"), reading.adding_up(reading.cases)))
    elif reading.table_id and not totals[fallen].any() and all(each.title != REPEAT for each in dimensions):
        dates = [each for each in dimensions if each.may_be_time]
        columns = [each.column for each in dimensions]
        columns += [rows.grid.column(name).labels() for name in (reading.table_id, reading.table_parent) if name]
        if len(dates) == 1 and not rows.values["cases"][np.isin(dates[0].order, dates[0].order[wrong])].any():
            columns = [dates[0].column]
        tests = dict.fromkeys(
            " AND ".join(label_filter(each.title, [each.cell(row)], True) for each in columns) for row in wrong[:5000]
        )
        if len(tests) <= 10:
            choices.append((tr("Leave them out"), reading.narrowed(" AND ".join(f"NOT ({test})" for test in tests))))
    lines = listing(f"{rows.grid.lines[row]} ({rows.places.ids[rows.region[row]]})" for row in wrong[:1000])
    message = (
        'The running totals in "{field}" fall far below an earlier one in these rows: {rows}. Correct them, or the '
        "rows before them."
    )
    raise InputError(Finding("running_falls", message, *choices, field=reading.cases, rows=lines))


def _without_backlog(rows: Rows, times: Sequence[Dimension], cells: Codes, series: Series, monitor: Monitor) -> Rows:
    """A first total that dwarfs the periods after it holds cases from before the table's dates."""
    own, places = rows.values["cases"][series.rows], series.places - series.places.min()
    sums = np.bincount(places, own)
    if len(sums) < 3:
        return rows
    usual = sums[1:4].mean()
    early = bool(sums[0] > max(1.5 * usual + 4 * np.sqrt(2 * usual + 1), 1.2 * sums[1:4].max(), 1.5 * sums[1]))
    firsts = np.flatnonzero(np.diff(cells[series.rows], prepend=-1))
    after = np.maximum.reduceat(np.where(series.starts, 0, own), firsts)
    late = (places[firsts] > 0) & (own[firsts] > 4 * after + 10) & (np.diff(firsts, append=len(own)) > 2)
    late &= early or bool((series.totals == 0).any())  # else a region's first row is that of its first case
    lost = series.rows[firsts[late | (early & (places[firsts] == 0))]]
    if not len(lost):
        return rows
    cases, column = rows.values["cases"].copy(), rows.grid.column(rows.reading.date).labels()
    dates = quotes([column.levels[at] for at in np.unique(column.codes[lost])])
    message = (
        "Cases in the first running totals ({dates}), which seem to be of earlier dates and are not counted: "
        '{cases}. If they are of that date, name "{field}" in {ADD_UP}.'
    )
    monitor.warn(
        Finding("backlog", message, dates=dates, cases=amount(float(cases[lost].sum())), field=rows.reading.date)
    )
    cases[lost] = 0
    levels = combine(*(each.column.codes for each in times))
    return rows.counted(cases).take((levels != levels[series.rows[places.argmin()]]) | (not early))
