"""Study areas from arrays, for programs and for a layer's own fields. Each becomes a case table first."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..compute.arrays import ArrayLike, Floats, NDArray
from ..errors import InputError
from ..findings import Finding
from ..geography.area import FieldNames, StudyArea
from ..geography.parts import catch_twins, join_parts
from ..geography.regions import Neighbours
from ..monitor import Monitor
from ..options import Baseline, Period
from ..settings.maps import ZEROS, Zeros
from ..settings.tables import BASELINE, PERIOD, WEEKDAYS
from ..tables import (
    NO_CELLS,
    Calendar,
    CaseTable,
    Cells,
    Delays,
    Names,
    Places,
    Reports,
    Timing,
    checked,
    dated_timeline,
    iso,
    reported_shares,
)
from ..text import amount, tr
from .areas import area_of
from .days import days_of, onset_steps, report_days, whole_periods


def study_area(
    geometries: ArrayLike,
    cases: ArrayLike,
    population: ArrayLike | None = None,
    expected: ArrayLike | None = None,
    *,
    ids: Sequence[Any] | None = None,
    centres: ArrayLike | None = None,
    geographic: bool = False,
    neighbours: Neighbours | None = None,
    names: FieldNames | None = None,
    monitor: Monitor | None = None,
    kilometre: float | None = None,
    period: float | None = None,
    labels: Mapping[str, Sequence[Any]] | None = None,
    heaps: tuple[Sequence[int], Sequence[float]] | None = None,
    zeros: Zeros = Zeros.DETECT,
    is_of_people: bool = False,
) -> StudyArea:
    """Check a map and make it ready to scan.

    `geometries` are shapely polygons or points; with `geographic`, in degrees of longitude and latitude.
    `expected`, where given, is the baseline. NaN is a missing value, and leaves its feature out.
    `centres`, (M, 2) in plane coordinates, replace the centroids.
    `kilometre` is that length in the units of a projected map. With it, radii are in kilometres.
    `period` is the width of the world in a projection that cuts it at the 180th meridian.
    Features with one of the `ids` are one region. `labels` are other fields that could show such parts.
    `heaps` are the feature and the cases of each point on which several cases lie.
    `zeros` says what a zero is where many cases are due: "detect", "true", "missing" or "elsewhere".
    `is_of_people` vouches that the population is no density, however the cases follow the areas.
    """
    monitor = monitor or Monitor()
    names = names or FieldNames(baseline="population" if expected is None else "expected")
    geometries = np.array(geometries, dtype=object)
    count = len(geometries)
    if count == 0:
        raise InputError(tr("The layer has no features. Check its filter, or turn off 'Selected features only'."))
    has_ids, ids = ids is not None, list(range(count) if ids is None else ids)
    _column("ids", np.zeros(len(ids)), (count,))
    counts = _column(names.cases, cases, (count,))
    given = None if expected is None else _column(names.baseline, expected, (count,))
    people = (
        None if population is None else _column(names.baseline if given is None else "population", population, (count,))
    )
    places = None if centres is None else _column(names.centres, centres, (count, 2))

    baselines = [each for each in (given, people) if each is not None] or [np.full(count, np.nan)]
    regions = Places.of(ids, keys=join_parts(geometries, ids, counts, baselines, monitor))
    leads, every = regions.leads, np.arange(len(regions.ids))
    kept = leads[~np.isnan(counts + baselines[0])[leads]]
    others = {name: [column[row] for row in kept] for name, column in (labels or {}).items()}
    catch_twins(
        counts[kept], baselines[0][kept], [ids[row] for row in kept], has_ids and labels is None, others, monitor
    )
    cells = [None if each is None else Cells.of(every, value=each[leads]) for each in (counts, people, given)]
    table = CaseTable(
        regions,
        counts=cells[0],
        people=cells[1],
        given=cells[2],
        heaps=Cells.of(regions.of_feature[heaps[0]], 0, np.arange(len(heaps[0])), heaps[1]) if heaps else NO_CELLS,
        names=Names(names.cases, names.baseline),
        zeros=ZEROS.checked(zeros),
        is_of_people=is_of_people,
    )
    geography = {
        "centres": places,
        "geographic": geographic,
        "neighbours": neighbours,
        "kilometre": kilometre,
        "world": period,
    }
    made = partial(area_of, geometries, ids=ids, centre_names=names.centres, is_united=True, **geography)  # type: ignore[arg-type]
    area = made(table=table, monitor=monitor)
    return area if (mended := checked(table, monitor)) is table else made(table=mended)


def _numbers(values: Any) -> Floats:
    """A masked value is a missing one."""
    return np.ma.filled(np.ma.array(values, dtype=np.float64, copy=True), np.nan)


def _column(name: str, values: Any, shape: tuple[int, ...]) -> Floats:
    try:
        column = _numbers(values)
    except (TypeError, ValueError):
        column = None
    if column is None or column.shape != shape:
        raise InputError(tr('"{field}" must hold numbers, with one entry for each feature.').format(field=name))
    return column


class DatedCases(NamedTuple):
    """Rows of cases. `features` are positions among the geometries; `dates` are days, months or years."""

    features: ArrayLike
    dates: ArrayLike
    counts: ArrayLike | None = None  # one each
    strata: ArrayLike | None = None
    reported: ArrayLike | None = None  # the dates of report, where `dates` are those of onset


class DatedPopulation(NamedTuple):
    """Rows of people. Without dates, each holds throughout."""

    features: ArrayLike
    people: ArrayLike
    dates: ArrayLike | None = None
    strata: ArrayLike | None = None


def _rows(rows: DatedCases | DatedPopulation, values: Any, count: int) -> tuple[NDArray[np.int64], Floats]:
    features = np.nan_to_num(_numbers(rows.features), nan=-1.0)
    values = np.ones(len(features)) if values is None else _numbers(values)
    is_known = (features >= 0) & (features < count) & (features % 1 == 0)
    sizes = {np.shape(part) for part in rows if part is not None}
    if len(sizes) > 1 or np.ma.is_masked(rows.strata) or not is_known.all() or (values < 0).any():
        raise InputError(tr("Dated rows need one entry in each column, a feature that exists, and no negative count."))
    return features.astype(np.int64), values


def _taken(rows: DatedCases, kept: NDArray[np.bool_]) -> DatedCases:
    return DatedCases(*(None if each is None else np.asanyarray(each)[kept] for each in rows))  # type: ignore[arg-type]


def _known(
    cases: DatedCases, count: int, end: Any, period: Period | Calendar, monitor: Monitor
) -> tuple[DatedCases, Delays, str | None]:
    """The rows that had been reported by today, their delays, and the study's end. Weeks and months stay whole."""
    counts, days = _rows(cases, cases.counts, count)[1], days_of(cases.dates)
    if isinstance(period, Calendar):
        end = iso(period.edges[-1] - 1) if end is None else end
        period = period.period
    onset, step = onset_steps(days, days_of(cases.dates, True), PERIOD.checked(period))
    reports = Reports(onset, report_days(cases.reported), counts, np.arange(len(days)))
    known, today = reports.known(0 if end is None else int(days_of([end], True)[0]), monitor)
    last = int(days[known].max())
    end = None if step > 7 else iso(last + max(today - last, 0) // step * step)
    return _taken(cases, known), reports.delays(today, step), end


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
    controls: DatedCases | None = None,
    weekdays: bool = False,
    zeros: Zeros = Zeros.DETECT,
    is_of_people: bool = False,
    **geography: Any,
) -> StudyArea:
    """Check a map with dated cases, and make it ready for a `Spacetime` scan.

    `population` may be one number for each feature. A count of NaN is a missing period, and a feature with
    no population is left out.
    The `baseline` is by default the population following the map's trend, or else the cases themselves.
    With `controls` it is those, under the Bernoulli model; with `weekdays`, the cases themselves.
    With dates of report, only the rows that were known at the `end` count, which is by default the latest of them.
    `parts` gives for each feature the first of its region. `world` is `study_area`'s `period`, and `centres`,
    `geographic`, `neighbours`, `kilometre`, `zeros` and `is_of_people` are as there.
    """
    monitor, names, count = monitor or Monitor(), names or FieldNames(), len(geometries)  # type: ignore[arg-type]
    labels, baseline = list(range(count) if ids is None else ids), BASELINE.checked(baseline)
    places = Places.of(labels, keys=range(count) if parts is None else np.asarray(parts).tolist())
    delays = None
    if cases.reported is not None and np.size(cases.dates):
        cases, delays, end = _known(cases, count, end, period, monitor)
        if controls is not None and controls.reported is not None:
            _rows(controls, controls.counts, count)
            controls = _taken(controls, report_days(controls.reported) <= delays.today)
    (features, counts), days = _rows(cases, cases.counts, count), days_of(cases.dates)
    if not len(days):
        text = tr('The field "{cases}" holds no cases. Choose the field that counts the cases in each region.')
        raise InputError(text.format(cases=names.cases))
    ends, well = days_of(cases.dates, True), days if controls is None else days_of(controls.dates)
    first = int(well.min(initial=days.min()) if start is None else days_of([start])[0])
    last = int(well.max(initial=ends.max()) if end is None else days_of([end], True)[0])
    if isinstance(period, Calendar):
        calendar = period
    else:
        low, high = whole_periods(np.append(days, well), first, last, period := PERIOD.checked(period))
        calendar = Calendar.of(low if start is None else first, high if end is None else last, period)
    periods, final = calendar.of_days(days), calendar.of_days(ends)
    if ((periods != final) & (periods >= 0) & (final >= 0)).any():
        message = "The dates are months or years, and the period is shorter. Choose a longer {PERIOD}."
        raise InputError(Finding("coarse_dates", message))
    if (outside := np.nansum(counts[periods < 0])) > 0:
        message = "Cases outside the study, {start} to {end}, which are not counted: {cases}."
        start, end = calendar.dates(0, len(calendar))
        monitor.warn(Finding("outside_study", message, cases=amount(float(outside)), start=start, end=end))

    if population is not None and not isinstance(population, DatedPopulation):
        population = DatedPopulation(np.arange(count), population)
    own = np.zeros(len(days), int) if cases.strata is None else np.asarray(cases.strata)
    theirs = None if population is None or population.strata is None else np.asarray(population.strata)
    if population is not None and baseline != Baseline.CASES and (theirs is None) != (cases.strata is None):
        raise InputError(tr("Strata are needed for both the cases and the population, or for neither."))
    kinds, strata = np.unique(own if theirs is None else np.concatenate([own, theirs]), return_inverse=True)
    region, inside, people = places.of_feature[features], periods >= 0, None
    if population is not None:
        homes, values = _rows(population, population.people, count)
        when = 0 if population.dates is None else days_of(population.dates)
        people = Cells.of(places.of_feature[homes], when, 0 if theirs is None else strata[len(days) :], values)
    cell = region * len(calendar) + periods
    lost = np.unique(cell[np.isnan(counts) & inside])
    unknown = np.setdiff1d(region[inside], region[inside & ~np.isnan(counts)])  # these never have a number
    lost = np.union1d(lost, (unknown[:, None] * len(calendar) + np.arange(len(calendar))).ravel())
    kept = inside & ~np.isin(cell, lost)
    healthy = None
    if controls is not None:
        (homes, values), when = _rows(controls, controls.counts, count), calendar.of_days(well)
        healthy = Cells.of(places.of_feature[homes][when >= 0], when[when >= 0], 0, values[when >= 0])
    table = CaseTable(
        places,
        Cells.of(region[kept], periods[kept], strata[: len(days)][kept], counts[kept]),
        people,
        healthy=healthy,
        weekdays=WEEKDAYS.checked(weekdays),
        missing=Cells.of(*np.divmod(lost, len(calendar))),
        timeline=dated_timeline(Cells(region, days, strata[: len(days)], counts).take(kept), ends[kept], calendar),
        zeros=ZEROS.checked(zeros),
        is_of_people=is_of_people,
        strata=list(map(str, kinds)),
        calendar=calendar,
        people_timing=Timing.AT_DATES,
        baseline=baseline,
        names=Names(names.cases, names.baseline),
        reported=reported_shares(delays, calendar, monitor) if delays else None,
    )
    return area_of(geometries, checked(table, monitor), ids=labels, monitor=monitor, world=world, **geography)
