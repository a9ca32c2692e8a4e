"""Missing is not zero: what it means that a region, or one of its periods, has no row or no number."""

from __future__ import annotations

from difflib import get_close_matches

import numpy as np

from ...findings import Finding
from ...monitor import Monitor
from ...options import Gap
from ...settings.maps import Zeros
from ...text import listing
from ..cells.calendar import Calendar
from ..cells.dates import iso
from ..cells.keys import fold, key_text
from ..layout.grid import Codes, Mask, firsts
from .periods import Dates
from .rows import Rows
from .table import Cells
from .unmatched import EVERY

_DENSE = 0.5  # of the regions' dates have a row, in a table that means to have them all
_ONCE = 0.9  # of the regions' periods have one date, in a table that has a report for each
APART = 3  # rows are samples where one period in so many has none
_LISTED = 10  # periods, up to which the missing ones are always named
_MANY = 10  # cases that are due, beside which none at all is no accident
_STEADY, _STEADY_PERIODS = 0.9, 4  # a region with cases in this share of its periods, and so many, is never silent


def zeros_of(rows: Rows) -> Zeros:
    """To say that no row means zero is to vouch for every zero of a table that writes none."""
    is_vouched = rows.reading.absent == Gap.ZERO and (rows.is_list or not (rows.values["cases"] == 0).any())
    return rows.reading.zeros or (Zeros.TRUE if is_vouched else Zeros.DETECT)


def zero_where_absent(rows: Rows, monitor: Monitor) -> Mask:
    """The regions that have no row because they have no case. A table may also cover only a part of the map."""
    absent, reading = ~rows.present, rows.reading
    if not absent.any():
        return absent
    zero, is_sure = (
        _likely_zeros(rows) if reading.absent == Gap.DETECT else (absent & (reading.absent == Gap.ZERO), True)
    )
    if zero.any() and is_sure:
        message = "Regions with no row get zero cases: {names}."
        monitor.note(Finding("absent_zero", message, names=rows.places.named(zero, EVERY)))
    elif zero.any():
        message = (
            "Regions with no row were given zero cases: {count} ({names}). If the table does not cover them, set "
            "{ABSENT} to 'No data'."
        )
        monitor.warn(Finding("absent_taken_for_zero", message, count=zero.sum(), names=rows.places.named(zero, 30)))
    name_absent(rows, absent & ~zero, monitor)
    return zero


def _likely_zeros(rows: Rows) -> tuple[Mask, bool]:
    """Those regions, and whether that is sure."""
    absent, cases, ids = ~rows.present, rows.values["cases"], rows.places.ids
    if not rows.reading.table_id:
        return absent, True
    totals = np.bincount(rows.region, cases)
    ones, twos, are_few = int((totals == 1).sum()), int((totals == 2).sum()), (totals[totals > 0] <= 5).any()
    # Where many regions have no case, many have one (Chao 1984).
    is_likely = bool(absent.sum() <= 3 * ones**2 / (2 * max(twos, 1)) + 2 * ones + twos + (2 if are_few else 0))
    if rows.is_list:
        return absent, is_likely
    omits_zeros = (cases > 0).all() and (is_likely or (rows.total_holds and absent.mean() < 0.1))
    zero = absent & (omits_zeros and len(rows.unmatched_keys) <= 2 + len(ids) / 20)
    names = {fold(key_text(ids[at])): at for at in np.flatnonzero(zero)}
    for key in (fold(key) for key in rows.unmatched_keys[:100] if not any(map(str.isdigit, key))):
        zero[[names[name] for name in get_close_matches(key, names, 1, 0.8)]] = False  # its row is misspelt
    return zero, is_likely and rows.total_holds


def name_absent(rows: Rows, absent: Mask, monitor: Monitor) -> None:
    if absent.any():
        message = (
            "Regions with no row get no values, and a scan will leave them out: {count}. They are: {names}. If no "
            "row means no case, set {ABSENT} to 'Zero'."
            if rows.has_cases
            else "Regions with no row get no values, and a scan will leave them out: {count}. They are: {names}."
        )
        monitor.warn(Finding("absent", message, count=absent.sum(), names=rows.places.named(absent, EVERY)))


def name_missing(rows: Rows, field: str, unknown: Mask, monitor: Monitor) -> None:
    message = '"{field}" is missing in a row of these regions, so they get no value: {names}.'
    monitor.warn(Finding("missing_values", message, field=field, names=rows.places.named(rows.region[unknown], EVERY)))


def missing_cells(rows: Rows, unknown: Mask, dates: Dates, calendar: Calendar, monitor: Monitor) -> tuple[Cells, Mask]:
    """The share of each region's period that is missing, and the rows that still count.

    `unknown` marks the rows that lack a number. Each takes its region's other rows of that date with it.
    """
    periods, count = calendar.of_days(dates.middle), len(rows.places.ids)
    inside = periods >= 0
    leads = np.flatnonzero(inside)[firsts(dates.first[inside])]  # a row of each date
    cell = np.where(inside, rows.region * len(leads) + np.searchsorted(dates.first[leads], dates.first), -1)
    lost, filled = np.unique(cell[unknown & inside]), np.unique(cell[inside])
    is_dense = not rows.is_list and len(filled) >= _DENSE * rows.present.sum() * len(leads)
    if is_dense:
        due = _dates_due(filled, periods[leads], len(calendar))
        shares = 1 / due[periods[leads]]
    else:
        shares = (dates.last - dates.first + 1)[leads] / np.diff(calendar.edges)[periods[leads]]
    region, slot = np.divmod(lost, len(leads))
    parts = [Cells.of(region, periods[leads][slot], 0, shares[slot])]
    if rows.reading.absent != Gap.ZERO:
        if is_dense and _writes_zeros(rows, rows.present.sum() * len(leads) - len(filled)):
            parts.append(_unwritten(rows, filled, periods[leads], due))
        elif rows.reading.zeros != Zeros.TRUE:
            parts.append(_silent(rows, periods, count))
        skipped = _skipped(rows, periods, len(calendar))
        parts.append(Cells.of(np.repeat(np.arange(count), len(skipped)), np.tile(skipped, count)))
    missing = Cells.of(*map(np.concatenate, zip(*parts)))
    missing = missing._replace(value=np.minimum(missing.value.round(9), 1.0))
    _name_cells(rows, missing, calendar, monitor)
    return missing, inside & ~np.isin(cell, lost)


def _writes_zeros(rows: Rows, absent: int) -> bool:
    """Whether a table has its zeros as rows, or has counts so large that it can hardly have left any out."""
    cases = rows.values["cases"]
    zeros, ones, twos = (int((cases == value).sum()) for value in range(3))
    return zeros >= max(1, ones / 5) or ones + twos <= absent / 10


def _dates_due(filled: Codes, periods: Codes, count: int) -> Codes:
    """How many dates a region should have in each period. Regions may each report on a day of their own.

    `filled` numbers the regions' dates that have a row, and `periods` are those of the dates.
    """
    region, slot = np.divmod(filled, len(periods))
    cells, due = Cells.of(region, periods[slot]), np.zeros(count, np.int64)
    np.maximum.at(due, cells.period, cells.value.astype(np.int64))
    return np.minimum(due, 1) if (cells.value == 1).mean() > _ONCE else due


def _unwritten(rows: Rows, filled: Codes, periods: Codes, due: Codes) -> Cells:
    """The share of each cell that has no row. Running totals may begin with a first case, and skip a day with none."""
    has_row = np.zeros((len(rows.present), len(periods)), bool)
    has_row.flat[filled] = True
    if rows.were_running:
        has_row = np.logical_or.accumulate(has_row[:, ::-1], axis=1)[:, ::-1]
    used, starts = np.unique(periods, return_index=True)
    shares = 1 - np.add.reduceat(has_row, starts, axis=1, dtype=np.int64) / due[used]
    region, at = np.nonzero((shares > 0) & rows.present[:, None])
    return Cells.of(region, used[at], 0, shares[region, at])


def _silent(rows: Rows, periods: Codes, count: int) -> Cells:
    """The last periods of regions that always had cases, and then had none while the others went on."""
    cases = np.nan_to_num(rows.values["cases"])
    cells = Cells.of(rows.region[periods >= 0], periods[periods >= 0], 0, cases[periods >= 0])
    first, end = cells.period[0], cells.period[-1] + 1
    last, latest = np.zeros(count, np.int64), np.zeros(count)
    last[cells.region], latest[cells.region] = cells.period, cells.value
    others = np.bincount(cells.period, np.where(last[cells.region] == end - 1, cells.value, 0.0), end)
    before = np.cumsum(others)[last]
    share = np.minimum(cells.by_region(count) / np.maximum(before, 1), latest / np.maximum(others[last], 1))
    active = np.bincount(cells.region[cells.value > 0], minlength=count)
    is_steady = active >= np.maximum(_STEADY * (last - first + 1), _STEADY_PERIODS)
    late = np.flatnonzero(is_steady & (share * (others.sum() - before) >= _MANY))
    region, period = np.nonzero(np.arange(end) > last[late, None])
    return Cells.of(late[region], period)


def _skipped(rows: Rows, periods: Codes, count: int) -> Codes:
    """The periods for which a table of counts has no row at all, though every other has many cases."""
    present = np.unique(periods[periods >= 0])
    cases = np.bincount(periods[periods >= 0], np.nan_to_num(rows.values["cases"][periods >= 0]))[present]
    skipped = np.setdiff1d(np.arange(count), present)
    return skipped if not rows.is_list and cases.min() >= _MANY else skipped[:0]


def _name_cells(rows: Rows, missing: Cells, calendar: Calendar, monitor: Monitor) -> None:
    if not len(missing.region):
        return
    is_whole = np.bincount(missing.period, missing.value)[missing.period] >= rows.present.sum()
    if is_whole.any() and APART * len(np.unique(missing.period[is_whole])) >= len(calendar) > _LISTED:
        message = (
            "Many periods have no count in any region. They are taken as missing, not as zero. If they had no cases, "
            "set {ABSENT} to 'Zero'."
        )
        monitor.warn(Finding("missing_periods", message))
    elif is_whole.any():
        message = (
            "No region has a count for the periods that start on: {dates}. They are taken as missing, not as zero. "
            "If they had no cases, set {ABSENT} to 'Zero'."
        )
        dates = listing(map(iso, calendar.edges[np.unique(missing.period[is_whole])]))
        monitor.warn(Finding("missing_periods", message, dates=dates))
    if not is_whole.all():
        some = missing.take(~is_whole)
        sizes = np.bincount(some.region)
        starts = ((some.region[at], iso(calendar.edges[some.period[at]])) for at in firsts(some.region))
        names = (f"{rows.places.ids[region]} ({day}{' …' if sizes[region] > 1 else ''})" for region, day in starts)
        message = (
            "Some regions have no count for some periods, which are taken as missing, not as zero: {names}. Their "
            "other periods still count. If no row means no case, set {ABSENT} to 'Zero'."
        )
        monitor.warn(Finding("missing_cells", message, names=listing(names, EVERY)))
