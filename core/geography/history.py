"""A study area whose cases have dates, and what each region and period is expected to hold."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..compute.arrays import ArrayLike, Floats, NDArray
from ..errors import InputError
from ..monitor import Monitor
from ..options import Baseline, Period
from ..tables.calendar import Calendar, Days
from ..tables.grid import combine
from ..tables.population import stratum_rates
from ..text import amount, listing, tr
from .area import FieldNames, History, StudyArea
from .parts import united
from .regions import Regions

_EPOCH = 719_163  # 1970-01-01
_RECENT = 8  # periods that the last one is compared with


class DatedCases(NamedTuple):
    """Rows of cases. `features` are positions among the geometries; `dates` are what numpy reads as days."""

    features: ArrayLike
    dates: ArrayLike
    counts: ArrayLike | None = None  # one each
    strata: ArrayLike | None = None


class DatedPopulation(NamedTuple):
    """Rows of people. Without dates, each holds throughout."""

    features: ArrayLike
    people: ArrayLike
    dates: ArrayLike | None = None
    strata: ArrayLike | None = None


def _days(dates: Any, last: bool = False) -> Days:
    """Of a month or a year, its first day or its `last`."""
    try:
        days = np.asarray(dates).astype("datetime64[D]")
        if last and np.asarray(dates).dtype.kind in "UMO":
            own = np.asarray(dates).astype("datetime64")
            days = np.maximum(days, (own + 1).astype("datetime64[D]") - 1)
    except (TypeError, ValueError):
        days = np.array(["NaT"], "datetime64[D]")
    if np.isnat(days).any():
        raise InputError(tr("Every date must be a day, such as 2021-03-04."))
    return days.astype(np.int64) + _EPOCH


def _rows(rows: DatedCases | DatedPopulation, values: Any, count: int) -> tuple[NDArray[np.int64], Floats]:
    features = np.asarray(rows.features, np.int64)
    values = np.ones(len(features)) if values is None else np.asarray(values, np.float64)
    sizes = {np.shape(part) for part in rows if part is not None}
    if len(sizes) > 1 or not ((features >= 0) & (features < count)).all() or (values < 0).any():
        raise InputError(tr("Dated rows need one entry in each column, a feature that exists, and no negative count."))
    return features, values


def dated_area(
    geometries: ArrayLike,
    cases: DatedCases,
    population: DatedPopulation | ArrayLike | None = None,
    *,
    period: Period | Calendar = Period.WEEK,
    start: Any = None,
    end: Any = None,
    baseline: Baseline | None = None,
    ids: Sequence[Any] | None = None,
    parts: ArrayLike | None = None,
    names: FieldNames | None = None,
    monitor: Monitor | None = None,
    world: float | None = None,
    **geography: Any,
) -> StudyArea:
    """Check a map with dated cases, and make it ready for a `Spacetime` scan.

    `population` may be one number for each feature. A feature with NaN in either is left out.
    The `baseline` is by default the population following the map's trend, or else the cases themselves.
    `parts` gives for each feature the first of its region. `world` is `study_area`'s `period`, and `centres`,
    `geographic`, `neighbours` and `kilometre` are as there.
    """
    monitor, names, shapes = monitor or Monitor(), names or FieldNames(), np.array(geometries, dtype=object)
    count = len(shapes)
    baseline = Baseline((Baseline.CASES if population is None else Baseline.TREND) if baseline is None else baseline)
    if population is None and baseline != Baseline.CASES:
        raise InputError(
            tr("This BASELINE needs a population. Choose POPULATION, or the baseline of the cases themselves.")
        )
    if population is not None and not isinstance(population, DatedPopulation):
        population = DatedPopulation(np.arange(count), population)
    owner = np.arange(count) if parts is None else np.asarray(parts, np.intp)
    order = np.argsort(owner, kind="stable")
    for group in np.split(order, np.flatnonzero(np.diff(owner[order])) + 1):
        if len(group) > 1:
            shapes[group[0]] = united(shapes[group])

    (features, counts), days = _rows(cases, cases.counts, count), _days(cases.dates)
    if not len(days):
        raise InputError(
            tr('The field "{cases}" holds no cases. Choose the field that counts the cases in each region.').format(
                cases=names.cases
            )
        )
    ends = _days(cases.dates, True)
    first = int(days.min() if start is None else _days([start])[0])
    last = int(ends.max() if end is None else _days([end], True)[0])
    calendar = period if isinstance(period, Calendar) else Calendar.of(first, last, period)
    periods, final = calendar.of_days(days), calendar.of_days(ends)
    if ((periods != final) & (periods >= 0) & (final >= 0)).any():
        raise InputError(tr("The dates are months or years, and the period is shorter. Choose a longer PERIOD."))
    if (outside := np.nansum(counts[periods < 0])) > 0:
        text = tr("Cases outside the study, {start} to {end}, which are not counted: {count}.")
        monitor.warn(
            text.format(count=amount(float(outside)), **dict(zip(("start", "end"), calendar.dates(0, len(calendar)))))
        )

    wanted, labels = owner == np.arange(count), list(range(count) if ids is None else ids)
    gaps = {names.cases: np.isin(np.arange(count), owner[features[np.isnan(counts) & (periods >= 0)]])}
    if population is not None:
        homes, people = _rows(population, population.people, count)
        gaps[names.baseline] = np.isnan(np.bincount(owner[homes], people, count)) | (
            np.bincount(owner[homes], minlength=count) == 0
        )
        if baseline == Baseline.CASES and (gaps[names.baseline] & wanted).any():
            population = gaps[names.baseline] = None  # type: ignore[assignment]
    for name, missing in gaps.items():
        if missing is not None and (missing := missing & wanted).any():
            text = tr(
                'Features left out because "{field}" is empty: {count} ({names}). If empty means zero, fill in the '
                "zeros."
            )
            monitor.warn(
                text.format(
                    field=name, count=missing.sum(), names=listing(labels[row] for row in np.flatnonzero(missing))
                )
            )
            wanted &= ~missing
    regions = Regions(shapes, labels, wanted=wanted, monitor=monitor, period=world, owner=owner, **geography)

    own = np.zeros(len(days), int) if cases.strata is None else np.asarray(cases.strata)
    theirs = None if population is None or population.strata is None else np.asarray(population.strata)
    if baseline != Baseline.CASES and (theirs is None) != (cases.strata is None):
        raise InputError(tr("Strata are needed for both the cases and the population, or for neither."))
    kinds, strata = np.unique(own if theirs is None else np.concatenate([own, theirs]), return_inverse=True)
    kept = (periods >= 0) & (regions.of_row[features] >= 0) & (counts > 0)
    cell = [periods[kept], regions.of_row[features[kept]], strata[: len(days)][kept]]
    cells = combine(*cell)
    when, where, stratum = (column[np.unique(cells, return_index=True)[1]] for column in cell)
    sums = np.bincount(cells, counts[kept]).astype(np.float64)
    totals, by_period = (
        np.bincount(where, sums, len(regions)).astype(np.float64),
        np.bincount(when, sums, len(calendar)),
    )
    area = StudyArea(regions, totals, totals, None, True, names)
    area.require_cases()

    if population is not None:
        groups = np.zeros(len(homes), int) if theirs is None else strata[len(days) :]
        table, courses = _people(
            regions.of_row[homes], groups, people, population.dates, (len(regions), len(kinds)), calendar
        )
        area = replace(area, population=table.sum(axis=1) @ courses.sum(axis=1) / courses.sum())
    if baseline == Baseline.CASES:
        if (sums % 1).any():
            raise InputError(
                tr(
                    'The baseline of the cases themselves needs whole numbers in "{cases}". Round them, or choose a '
                    "population."
                ).format(cases=names.cases)
            )
        loads, courses = np.zeros((len(regions), len(kinds))), np.zeros((len(kinds), len(calendar)))
        np.add.at(loads, (where, stratum), sums)
        np.add.at(courses, (stratum, when), sums)
        loads /= np.maximum(loads.sum(axis=0), 1)
    else:
        at_risk = table.sum(axis=0) @ courses.sum(axis=1)
        rates = (
            stratum_rates(
                np.bincount(stratum, sums, len(kinds)).astype(np.float64), at_risk, list(map(str, kinds)), monitor
            )
            if at_risk.any()
            else at_risk
        )
        loads = np.einsum("isk,s->ik", table, rates)
        if baseline == Baseline.TREND:
            courses = courses * by_period / np.maximum(loads.sum(axis=0) @ courses, 1e-300)
    history = History(calendar, baseline, where, when, stratum, sums, loads, courses)
    bulk = area.population if baseline == Baseline.CASES else None
    area = replace(area, baseline=history.expected(0, len(calendar)), unweighted=bulk, history=history)
    area.check()
    if (unexpected := (loads[where] * courses.T[when]).sum(axis=1) <= 0).any():
        text = tr(
            'These features have cases while "{baseline}" is zero: {names}. Correct the population, or set START and '
            "END."
        )
        raise InputError(
            text.format(baseline=names.baseline, names=area.named(np.isin(np.arange(len(regions)), where[unexpected])))
        )
    regions.refuse_covers(area.baseline, monitor)
    return area


def _people(
    region: Days, stratum: Days, people: Floats, dates: Any, shape: tuple[int, int], calendar: Calendar
) -> tuple[Floats, Floats]:
    """(M, strata, K) people at K dates, and the (K, T) days that turn them into person-days."""
    knots, knot = np.unique(np.zeros(len(region), np.int64) if dates is None else _days(dates), return_inverse=True)
    used = region >= 0
    table, given = np.zeros((*shape, len(knots))), np.zeros((*shape, len(knots)), bool)
    np.add.at(table, (region[used], stratum[used], knot[used]), people[used])
    given[region[used], stratum[used], knot[used]] = True
    for series in zip(*np.nonzero(given.any(axis=2) & ~given.all(axis=2))):
        table[series] = np.interp(knots, knots[given[series]], table[series][given[series]])
    return table, calendar.weights(knots)


def warn_if_incomplete(history: History, monitor: Monitor) -> None:
    """Cases are reported late, so the last period is often short of them."""
    calendar, days = history.calendar, np.diff(history.calendar.edges)
    start, end = calendar.dates(len(calendar) - 1, len(calendar))
    counts = np.bincount(history.period, history.cases, len(calendar))
    # Days follow the days of the week, so a day is compared with the same one of earlier weeks.
    step = 7 if calendar.usual_days == 1 and len(calendar) > 14 else 1
    earlier = (counts / days)[::-1][step::step][:_RECENT] * days[-1]
    usual = float(min(np.median(earlier), earlier[0])) if len(earlier) > 1 else 0.0
    if counts[-1] < min(0.7 * usual, usual - 2.5 * usual**0.5):
        text = tr(
            "The last period, {start} to {end}, has {count} cases where about {usual} are usual. If reports are still "
            "coming in, it hides a rise, or shows a false fall. Set END before it."
        )
        monitor.warn(text.format(start=start, end=end, count=amount(float(counts[-1])), usual=amount(round(usual))))
    elif days[-1] < 0.8 * calendar.usual_days:
        text = tr(
            "The last period is incomplete: it has only the days from {start} to {end}. Its expected cases allow for "
            "that."
        )
        monitor.warn(text.format(start=start, end=end))
