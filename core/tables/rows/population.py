"""The people at risk: each row's share of them, how they change with time, and their strata."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import tr
from ..cells.calendar import Calendar
from ..cells.keys import fold
from ..cells.ranges import are_ranges, range_holding
from ..layout.grid import Codes, Column, Mask, combine, distinct, firsts, value_codes
from ..reading import REPEAT
from .dimensions import Dimension, cells_beside
from .missing import name_missing
from .periods import dates_of
from .rows import Rows
from .table import Cells, Timing

_STEADY = 0.1  # the most that a population changes from one date to the next
_STOCK = 0.02  # and how much it usually does. A number of tests changes more
_FLOW = 0.05  # and how much that usually does, within a year
_SMALL = 50  # people; so few may be equal by chance
_DENSE = 0.9  # of the regions' periods have a row


def _alike(rows: Rows, cells: Codes) -> tuple[Mask, Mask]:
    """The cells that have several rows, and those whose rows all have one population."""
    people = np.nan_to_num(rows.values["population"], nan=-1)
    one = np.zeros(cells.max() + 1)
    one[cells] = people
    return np.bincount(cells) > 1, np.bincount(cells, people != one[cells]) == 0


def _is_repeated(rows: Rows, dimension: Dimension) -> bool:
    """Whether the population is the same at every level. Stops where it is in most regions, but not in all."""
    if _alike(rows, rows.region)[1].all():
        return bool(np.bincount(rows.region).max() > 1)
    cells = cells_beside(dimension, rows.dimensions, rows.region)
    several, alike = _alike(rows, cells)
    if alike.all():
        return bool(several.any())
    several &= np.bincount(cells, rows.values["population"] > _SMALL) > 0
    mostly = (several & alike).sum() >= max(5, 0.7 * several.sum())
    if mostly and not (dimension.may_be_time or dimension.is_named or rows.reading.trusts(dimension.title)):
        names = rows.places.named(rows.region[~alike[cells]])
        message = '"{field}" is the same for every "{column}" in most regions, but not in: {names}. Correct those rows.'
        raise InputError(
            Finding(
                "population_differs",
                message,
                (tr("Each has people of its own: add them up"), rows.reading.adding_up(dimension.title)),
                field=rows.reading.population,
                column=dimension.title,
                names=names,
            )
        )
    return False


def _check_strata(rows: Rows, dimension: Dimension) -> None:
    """Stop where strata each carry their whole region's population."""
    reading = rows.reading
    if dimension.is_time or rows.reading.trusts(dimension.title) or fold(dimension.title) == fold(reading.date):
        return
    if len(np.unique(rows.values["population"])) >= 5 and _is_repeated(rows, dimension):
        rest = ",".join(name for name in reading.strata if fold(name) != fold(dimension.title))
        message = (
            '"{field}" is the same for every "{column}", so it seems to be the whole region\'s. Strata need a '
            "population of their own: give one, or take the column out of {STRATA}."
        )
        raise InputError(
            Finding(
                "population_not_by_strata",
                message,
                *([(tr("Take it once"), {"STRATA": rest})] if rows.has_cases else []),
                (tr("Each has people of its own: add them up"), reading.adding_up(dimension.title)),
                field=reading.population,
                column=dimension.title,
            )
        )


def _shares(rows: Rows, monitor: Monitor) -> Floats:
    """Numbers that add up to each region's population. One that is repeated, as for each day, is taken once.

    Populations that differ from one period to the next add up to the time at risk, unless the DATE keeps them apart.
    """
    reading, people, factor = rows.reading, rows.values["population"], 1
    summed: list[Dimension] = []
    for each in (each for each in rows.dimensions if each.separates and len(each.column.levels) > 1):
        if each.is_named:
            _check_strata(rows, each)
            summed.append(each)
        elif not _is_repeated(rows, each):
            if each.may_be_time:
                factor *= len(each.column.levels)
            else:
                summed.append(each)
        elif not rows.has_cases and reading.trusts(each.title) and not each.may_be_time and each.title != REPEAT:
            summed.append(each)
        elif not each.may_be_time and not rows.is_list:
            message = (
                '"{field}" is the same for every "{column}", so it was taken once. If each has people of its own, '
                "name it as one of the {STRATA}."
            )
            monitor.warn(Finding("population_once", message, field=reading.population, column=each.title))
    cells = combine(rows.region, *(each.column.codes for each in summed))
    crossed = [each.column.codes for each in summed if each.title != REPEAT and fold(each.title) != fold(reading.date)]
    if crossed:
        kinds, count = combine(rows.region, *crossed), len(rows.places.ids)
        has = (people > 0) | np.isnan(people)
        peopled = np.bincount(rows.region[has][firsts(kinds[has])], minlength=count)
        short = (np.bincount(rows.region[firsts(kinds)], minlength=count) < peopled.max()) & (peopled > 0)
        if short.any():
            _incomplete(rows, rows.places.named(short), monitor)
    return people * factor / np.bincount(cells)[cells]


def at_risk(
    rows: Rows, role: str, strata: Codes, calendar: Calendar | None, monitor: Monitor
) -> tuple[Cells, Timing, bool]:
    """The "population" or the "expected" cases, how they change with time, and whether they are prorated."""
    if role == "population":
        values = _shares(rows, monitor)
    else:
        values, strata = _expected(rows), np.zeros_like(strata)
    if calendar is None or not rows.reading.date:
        if (unknown := np.isnan(values)).any():
            name_missing(rows, rows.reading.amounts[role], unknown, monitor)
        return Cells.of(rows.region, 0, strata, values), Timing.CONSTANT, False
    dates = dates_of(rows, Monitor())
    known = (dates.first > 0) & ~np.isnan(values)
    cells = Cells.of(rows.region[known], dates.middle[known], strata[known], values[known])
    periods = calendar.of_days(dates.middle)
    steps = _steps(cells)
    is_stock = role == "population" and np.median(steps) <= _STOCK
    inside = known & (periods >= 0)
    is_dense = distinct(rows.region[inside], periods[inside]) >= _DENSE * rows.present.sum() * len(calendar)
    is_fine = (dates.last - dates.first).max() < 1.2 * calendar.usual_days
    if not is_fine or rows.is_list:
        holds = False
    elif role == "expected":
        holds = rows.has_cases or is_dense
    elif rows.has_cases:
        holds = steps.max() > _STEADY and (is_dense or not is_stock)
    else:
        holds = is_dense and float(np.median(steps)) > (_FLOW if calendar.usual_days < 365 else _STEADY)
    if holds:
        if rows.has_cases and not is_dense and _omits_zeros(rows):
            raise without_population(rows, rows.places.named(rows.present))
        weights = (dates.last - dates.first + 1) / calendar.usual_days if is_stock else 1.0
        cells = Cells.of(rows.region[inside], periods[inside], strata[inside], (values * weights)[inside])
        return cells, Timing.BY_PERIOD, bool(is_stock)
    series = combine(cells.region, cells.stratum)
    if distinct(series, value_codes(cells.value.round(6))) > distinct(series):
        return cells, Timing.AT_DATES, False
    return cells.take(firsts(series))._replace(period=np.zeros(distinct(series), np.int64)), Timing.CONSTANT, False


def _steps(cells: Cells) -> Floats:
    """How much a region's total changes from one of its dates to the next, as a share of the larger."""
    totals = Cells.of(cells.period, cells.region, 0, cells.value)  # so that they are sorted by region
    same, larger = np.diff(totals.period) == 0, np.maximum(totals.value[1:], totals.value[:-1])
    steps = abs(np.diff(totals.value))[same & (larger > 0)] / larger[same & (larger > 0)]
    return steps if len(steps) else np.zeros(1)


def _expected(rows: Rows) -> Floats:
    """They add up, unless each of a region's rows repeats them. The cases' total tells which, where there are cases."""
    values, date = rows.values["expected"], rows.reading.date
    cells = combine(rows.region, rows.grid.column(date).codes) if date else combine(rows.region)
    once, are_uneven = values / np.bincount(cells)[cells], np.ptp(np.bincount(cells)) > 0
    is_repeated = distinct(cells, value_codes(values)) == distinct(cells)
    fits_once = np.nansum(rows.main) ** 2 < np.nansum(once) * np.nansum(values) if rows.has_cases else are_uneven
    if rows.is_list or (is_repeated and fits_once):
        return once
    is_crossed = any(each.separates and (each.splits_people or (each.is_time and not date)) for each in rows.dimensions)
    if are_uneven and is_crossed and _omits_zeros(rows):
        raise without_population(
            rows, rows.places.named(rows.region[np.bincount(cells)[cells] < np.bincount(cells).max()])
        )
    return values


def _omits_zeros(rows: Rows) -> bool:
    return rows.has_cases and not (rows.values["cases"] == 0).any() and bool((rows.values["cases"] == 1).any())


def _incomplete(rows: Rows, names: str, monitor: Monitor) -> None:
    if _omits_zeros(rows):
        raise without_population(rows, names)
    message = (
        'These regions have fewer rows than others, and "{field}" is added up over them: {names}. Check that no '
        "stratum is missing."
    )
    monitor.warn(Finding("strata_lacking", message, field=rows.reading.population, names=names))


def without_population(rows: Rows, names: str) -> InputError:
    expected = {"EXPECTED": ""} if "expected" in rows.values else {}
    message = (
        "The table has no row where there is no case, so it lacks some of the population of: {names}. That would "
        "bias a scan. Take the population from the map, or from a table of its own ({POPULATION_TABLE})."
    )
    return InputError(
        Finding(
            "population_lacking",
            message,
            (tr("Use the map's population"), {"POPULATION": "", "STRATA": "", **expected}),
            names=names,
        )
    )


def shared_strata(cases: Rows, people: Rows) -> tuple[Codes, Codes, list[str]]:
    """The stratum of each row of the two tables, which may be one; and the strata's names, in their order."""
    columns = []
    for mine, theirs in zip(cases.reading.strata, people.reading.strata):
        own, known = cases.grid.column(mine).labels().labels(fold), people.grid.column(theirs).labels().labels(fold)
        if cases is not people and are_ranges(known.levels):
            own = own.labels(lambda label, ranges=known.levels: _in_range(label, ranges))  # type: ignore[misc]
        both = Column.of("", [*own.levels, *known.levels])
        columns.append(both._replace(codes=np.append(both.codes[own.codes], both.codes[len(own.levels) + known.codes])))
    size = len(cases.region)
    strata = combine(np.zeros(size + len(people.region), int), *(each.codes for each in columns))
    labels = [" / ".join(each.cell(row) for each in columns) for row in firsts(strata)]
    names, ranks = np.unique(labels, return_inverse=True)
    return ranks[strata[:size]], ranks[strata[size:]], names.tolist()


def _in_range(label: str, ranges: Sequence[str]) -> str:
    """An exact age as the range that holds it."""
    if label in ranges or not label.replace(".", "", 1).isdecimal():
        return label
    found = range_holding(float(label), ranges)
    return label if found is None else ranges[found]
