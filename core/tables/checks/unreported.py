"""Zeros that mean "not reported". They become missing where that is clear, and are a question where it is not."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...errors import InputError
from ...findings import Choice, Finding
from ...monitor import Monitor
from ...options import Baseline
from ...settings.maps import ZEROS, Zeros
from ...text import amount, listing, tr
from ..cells.dates import iso
from ..layout.grid import Codes, Mask
from ..rows.table import CaseTable, Cells, Timeline, Timing
from . import silences
from .empty_regions import DOUBT, empty_regions

_FEWEST_CASES = 5  # of a region whose dates can tell anything
_FEWEST_STEPS = 4  # of a study in time
_MOST_CELLS = 4_000_000  # beyond it, only the largest regions are looked at
_CLEAR = 3 * DOUBT  # with no history of its own, a region is judged only by the others
_MANY = 40  # cases due in each: with fewer, its zero may be the low rate that a scan seeks
_DAY_OFF = 0.2  # of a region's usual day
_NAMED = 30


def check(table: CaseTable, monitor: Monitor) -> CaseTable | None:
    if table.zeros == Zeros.TRUE or table.counts is None or not (abs(table.counts.value - 5e14) <= 5e14).all():
        return None  # what is no count is refused later
    mended = table
    for step in (_whole_map, _some_dates) if table.calendar else (_short_sums,):
        mended = step(mended, mended.timeline, monitor) if mended.timeline else mended
    mended = _whole_regions(mended, monitor)
    return None if mended is table else replace(mended, zeros=Zeros.TRUE)


def _settle(table: CaseTable, kind: str, message: str, is_clear: bool, *choices: Choice, **facts: Any) -> None:
    """Ask, unless it is clear or the user has answered."""
    if table.zeros == Zeros.DETECT and not is_clear:
        ways: list[Choice] = [
            (tr("They were not reported: leave them out"), {ZEROS.name: int(Zeros.MISSING)}),
            *choices,
            (tr("These zeros are true"), {ZEROS.name: int(Zeros.TRUE)}),
        ]
        if facts.get("holders"):
            message = (
                "These regions have no case, where about {due} are due: {names}. Their cases seem to be reported "
                "under {holders}, which would then be a false cluster."
            )
            ways.insert(0, (tr("They were reported there: leave both out"), {ZEROS.name: int(Zeros.ELSEWHERE)}))
        raise InputError(Finding(kind, message, *ways, **facts))


def _name_holders(table: CaseTable, holders: Codes | Mask, monitor: Monitor) -> None:
    if names := table.places.named(holders):
        message = "Left out too, because other regions' cases were reported under them: {names}."
        monitor.warn(Finding("reported_elsewhere", message, names=names))


def _whole_regions(table: CaseTable, monitor: Monitor) -> CaseTable:
    size = table.expected if table.given is not None or len(table.strata) > 1 else table.population
    if size is None or table.cases is None or (table.calendar and table.baseline == Baseline.CASES):
        return table
    size = size * (1 - table.missing.by_region(len(size)) / table.periods)
    known = np.flatnonzero(np.isfinite(table.cases + size) & (size > 0))
    cases, size = table.cases[known], size[known]
    empty, holders, surprise = empty_regions(cases, size)
    if not empty.any():
        return table
    due = size[empty].sum() * np.median((cases / size)[cases > 0])
    facts = {"names": table.places.named(known[empty], _NAMED), "due": amount(round(due))}
    message = (
        "These regions have no case, where about {due} are due by their size: {names}. Their cases may be not "
        "reported, or the data may cover only a part of the map."
    )
    are_few = 3 * size[empty].sum() < size.sum()
    is_clear = surprise > _CLEAR and due >= _MANY * empty.sum() and are_few and not len(holders)
    _settle(table, "empty_regions", message, is_clear, holders=table.places.named(known[holders]), **facts)
    message = (
        "These regions are left out as not reported, because they have no case where about {due} are due: {names}. "
        "If the zeros are true, set {ZEROS}."
    )
    monitor.warn(Finding("unreported_regions", message, **facts))
    holders = known[holders] if table.zeros == Zeros.ELSEWHERE else holders[:0]
    _name_holders(table, holders, monitor)
    return _without_regions(table, np.append(known[empty], holders))


def _short_sums(table: CaseTable, line: Timeline, monitor: Monitor) -> CaseTable:
    """Where dates are added up, late cases do no harm."""
    regions, found = _by_region(table, line)
    lost = (found.due * found.silent).sum(axis=1) * ~found.late.any(axis=1)
    is_short = lost > np.sqrt(line.rows.by_region(len(table.ids))[regions])
    if not is_short.any():
        return table
    silent = found.silent & is_short[:, None]
    facts = {"names": _spans(table, line, regions, silent), "field": line.title, "due": amount(round(lost.sum()))}
    message = (
        'These regions have no case for some values of "{field}", where about {due} are due: {names}. If those were '
        "not reported, their totals are too low."
    )
    _settle(table, "short_sums", message, False, *line.without(silent.any(axis=0)), **facts)
    message = (
        'These regions are left out, because their cases were not reported for some values of "{field}": {names}. If '
        "the zeros are true, set {ZEROS}."
    )
    monitor.warn(Finding("unreported_regions", message, **facts))
    return _without_regions(table, regions[is_short])


def _whole_map(table: CaseTable, line: Timeline, monitor: Monitor) -> CaseTable:
    if (steps := len(line.edges) - 1) < _FEWEST_STEPS or table.calendar is None:
        return table
    cases, weights, missing = line.rows.by_period(steps), line.rows.by_region(len(table.ids)), table.missing
    lost = np.bincount(missing.period, missing.value * weights[missing.region], table.periods) / max(weights.sum(), 1)
    lost = lost[table.calendar.of_days(line.middles)]  # the share of the map that is missing already
    if table.reported is not None:  # or that is yet to be reported
        lost = np.maximum(lost, 1 - table.reported[table.calendar.of_days(line.middles)])
    found = silences.of_map(cases, np.where((cases == 0) & (lost > 0.1), 0.0, 1.0), line.edges)
    if not (gone := (found.silent | found.late)[0]).any():
        return table
    runs = silences.Runs.of(gone[None])
    dates = listing(map(line.span, runs.start, runs.stop))
    message = (
        "No region has a case, though many are due, or a backlog arrives: {dates}. They may not have been reported."
    )
    _settle(table, "silent_map", message, found.is_clear, dates=dates)
    if gone[-1]:
        gone[runs.start[-1] :] = False
        table = _ending(table, line, int(runs.start[-1]))
        message = (
            "The study ends on {end}, because later dates are not yet reported: no region has a case on them, or a "
            "backlog arrives. If the zeros are true, set {ZEROS}."
        )
        monitor.warn(Finding("unreported_end", message, end=iso(line.edges[runs.start[-1]] - 1)))
    if gone.any():
        message = (
            "These dates are left out as not reported, with any catch-up after them: {dates}. If the zeros are true, "
            "set {ZEROS}."
        )
        monitor.warn(Finding("unreported_dates", message, dates=dates))
        table = _without_steps(table, np.arange(len(table.ids)), np.broadcast_to(gone, (len(table.ids), steps)))
    return table


def _some_dates(table: CaseTable, line: Timeline, monitor: Monitor) -> CaseTable:
    if len(line.edges) <= _FEWEST_STEPS:
        return table
    regions, found = _by_region(table, line)
    if not (gone := found.silent | found.late).any():
        return table
    holders = regions[found.held.any(axis=1)]
    facts = {"names": _spans(table, line, regions, gone), "due": amount(round(found.due[found.silent].sum()))}
    message = (
        "These regions have no case for a time, where about {due} are due: {names}. They may not have been reported."
    )
    _settle(table, "silent_regions", message, found.is_clear, holders=table.places.named(holders), **facts)
    message = (
        "These regions' dates are left out as not reported, with any catch-up after them: {names}. Their other dates "
        "still count. If the zeros are true, set {ZEROS}."
    )
    monitor.warn(Finding("unreported_cells", message, names=facts["names"]))
    if table.zeros == Zeros.ELSEWHERE:
        _name_holders(table, holders, monitor)
        gone = gone | found.held
    return _without_steps(table, regions, gone)


def _by_region(table: CaseTable, line: Timeline) -> tuple[Codes, silences.Silence]:
    """The regions that have enough cases, and their silences."""
    rows, steps, count = line.rows, len(line.edges) - 1, len(table.ids)
    totals = rows.by_region(count)
    least = np.sort(totals)[::-1][_MOST_CELLS // steps :].max(initial=_FEWEST_CASES - 1)
    regions = np.flatnonzero(totals > least)
    place = np.full(count, len(regions))
    place[regions] = np.arange(len(regions))
    sums = np.bincount(place[rows.region] * steps + rows.period, rows.value, (len(regions) + 1) * steps)
    counts = sums.astype(np.float64).reshape(-1, steps)[:-1]
    periods = table.calendar.of_days(line.middles) if table.calendar else np.zeros(steps, np.int64)
    unknown, excused = np.zeros((len(regions) + 1, table.periods), bool), _little_at_risk(table)
    for cells in (table.missing, *excused):
        unknown[place[cells.region], cells.period] = True
    unknown = unknown[:, periods]
    if line.has_exposure:
        has_row = np.zeros(unknown.shape, bool)
        has_row[place[rows.region], rows.period] = True
        unknown |= ~has_row
    if steps >= 14 and np.diff(line.edges).max() == 1:  # an office has next to no cases on its days off
        weekday = np.arange(steps) % 7
        middles = np.transpose([np.median(counts[:, weekday == day], axis=1) for day in range(7)])
        usual = np.median(middles, axis=1, keepdims=True)
        unknown[:-1] |= ((middles < _DAY_OFF * usual) & (_DAY_OFF * usual >= 2))[:, weekday]
    size = np.ones(count) if table.population is None else np.nan_to_num(table.population)
    size = size if len(regions) and (size[regions] > 0).all() else np.ones(count)
    covered = (size > 0) & (table.missing.by_region(count) < table.periods)
    rate = float(np.median(totals[covered] / size[covered])) if covered.any() else 0.0
    return regions, silences.of_regions(counts, unknown[:-1] & (counts == 0), rate * size[regions])


def _little_at_risk(table: CaseTable) -> list[Cells]:
    """The cells that have some tests or people of their own period, but far fewer than usual."""
    timed = (table.people, table.people_timing), (table.given, table.given_timing), (table.healthy, Timing.BY_PERIOD)
    sums = [Cells.of(c.region, c.period, 0, c.value) for c, timing in timed if c and timing == Timing.BY_PERIOD]
    usual = (each.by_region(len(table.ids))[each.region] / table.periods for each in sums)
    return [each.take((each.value > 0) & (each.value < mean / 2)) for each, mean in zip(sums, usual)]


def _spans(table: CaseTable, line: Timeline, regions: Codes, cells: Mask) -> str:
    runs = silences.Runs.of(cells)
    return listing((f"{table.ids[regions[row]]} ({line.span(start, stop)})" for row, start, stop in zip(*runs)), _NAMED)


def _with_missing(table: CaseTable, more: Cells) -> CaseTable:
    missing = Cells.of(*map(np.concatenate, zip(table.missing, more)))
    return replace(table, missing=missing._replace(value=np.minimum(missing.value.round(9), 1.0)))


def _without_regions(table: CaseTable, regions: Codes) -> CaseTable:
    return _with_missing(table, Cells.of(*(each.ravel() for each in np.meshgrid(regions, np.arange(table.periods)))))


def _without_steps(table: CaseTable, regions: Codes, gone: Mask) -> CaseTable:
    """Each takes its share of its period, and its cases."""
    line, calendar = table.timeline, table.calendar
    if line is None or calendar is None:
        return table
    periods, (row, step) = calendar.of_days(line.middles), np.nonzero(gone)
    days, steps = np.diff(line.edges), gone.shape[1]
    table = _with_missing(
        table, Cells.of(regions[row], periods[step], 0, (days / np.bincount(periods, days)[periods])[step])
    )
    rows = line.rows.take(~np.isin(line.rows.region * steps + line.rows.period, regions[row] * steps + step))
    whole = table.missing.take(table.missing.value == 1)
    lost = whole.region * table.periods + whole.period
    others = {
        name: cells.take(~np.isin(cells.region * table.periods + cells.period, lost))
        for name in ("heaps", "healthy")
        if (cells := getattr(table, name)) is not None
    }
    counts = Cells.of(rows.region, periods[rows.period], rows.stratum, rows.value)
    return replace(table, counts=counts, timeline=line._replace(rows=rows), **others)


def _ending(table: CaseTable, line: Timeline, stop: int) -> CaseTable:
    """The study up to this step."""
    if (calendar := table.calendar) is None:
        return table
    calendar = replace(calendar, edges=np.append(calendar.edges[calendar.edges < line.edges[stop]], line.edges[stop]))
    line = line._replace(rows=line.rows.take(line.rows.period < stop), edges=line.edges[: stop + 1])
    timed = [name for name in ("people", "given") if getattr(table, f"{name}_timing") == Timing.BY_PERIOD]
    others = {
        name: cells.during(0, len(calendar))
        for name in ("heaps", "healthy", "missing", *timed)
        if (cells := getattr(table, name)) is not None
    }
    rows = line.rows
    counts = Cells.of(rows.region, calendar.of_days(line.middles)[rows.period], rows.stratum, rows.value)
    reported = None if table.reported is None else table.reported[: len(calendar)]
    return replace(table, calendar=calendar, counts=counts, timeline=line, reported=reported, **others)
