"""From a case table and a map's shapes to a study area, in space or in time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..baselines import dated_null
from ..compute.arrays import ArrayLike, Floats, NDArray
from ..errors import InputError
from ..findings import Finding
from ..geography.area import FieldNames, StudyArea
from ..geography.exposure import Exposure, observed_periods, shares_at_dates
from ..geography.history import ByWeekday, History, Means, presence
from ..geography.parts import united
from ..geography.regions import Regions
from ..monitor import Monitor
from ..options import Baseline
from ..tables import Calendar, CaseTable, Cells, Timing, stratum_rates
from ..tables.checks import densities, nested
from ..text import amount, tr

_FEW_CASES = 50
_ADDRESSES = 2  # a layer of points whose usual one has no more cases than this is of addresses, and not of regions


def area_of(
    geometries: ArrayLike,
    table: CaseTable,
    *,
    ids: Sequence[Any] | None = None,
    monitor: Monitor | None = None,
    centre_names: str = "centres",
    is_united: bool = False,
    **geography: Any,
) -> StudyArea:
    """Make a map ready to scan, with what `read_counts` gave for its features.

    `centres`, `geographic`, `neighbours` and `kilometre` are as in `study_area`, whose `period` is here `world`.
    """
    monitor, shapes, places = monitor or Monitor(), np.array(geometries, dtype=object), table.places
    if len(shapes) != len(places.of_feature):
        raise InputError(tr('"{field}" must hold numbers, with one entry for each feature.').format(field="ids"))
    leads, owner = places.leads, places.leads[places.of_feature]
    ids = [places.ids[at] for at in places.of_feature] if ids is None else ids
    order = np.argsort(owner, kind="stable")
    for group in (
        () if is_united or len(leads) == len(shapes) else np.split(order, np.flatnonzero(np.diff(owner[order])) + 1)
    ):
        if len(group) > 1:
            shapes[group[0]] = united(shapes[group])

    table = _with_baseline(table)
    if table.cases is None:
        raise InputError(Finding("no_cases_field", "Choose the field that holds the cases ({CASES})."))
    baseline = table.population if table.given is None else table.expected
    needed = {table.names.cases: table.cases, table.names.baseline: baseline}
    if (centres := geography.get("centres")) is not None:
        needed[centre_names] = np.where(np.isfinite(centres).all(axis=1), 0.0, np.nan)[leads]
    wanted = np.zeros(len(shapes), bool)
    wanted[leads[_known(table, needed, monitor)]] = True
    regions = Regions(
        shapes, ids, wanted=wanted, monitor=monitor, owner=owner, doubting=not table.is_literal, **geography
    )

    chosen, position = places.of_feature[regions.rows], regions.of_row[leads]
    cases, names = table.cases[chosen], FieldNames(*table.names, centre_names)
    people = None if table.population is None else table.population[chosen]
    if table.calendar is None:
        is_adjusted = table.given is not None or len(table.strata) > 1
        weights: Any = table.expected if is_adjusted else table.population
        area = StudyArea(regions, cases, weights[chosen], people, is_adjusted, names)
    else:
        area = _in_time(StudyArea(regions, cases, cases, people, True, names), table, table.calendar, position)
    if regions.are_points and people is None and table.given is None and np.median(cases) <= _ADDRESSES:
        heaps = _placed(table.counts, position)  # type: ignore[arg-type]
        area = replace(area, heaps=heaps._replace(stratum=heaps.region))
    else:
        area = replace(area, heaps=_placed(table.heaps, position))
    area.check()
    regions.refuse_covers(area.baseline, monitor)
    if not table.is_literal:
        _doubt_by_place(table, regions, position, monitor)
    _name_fractions(area, monitor)
    return area


def _doubt_by_place(table: CaseTable, regions: Regions, position: NDArray[Any], monitor: Monitor) -> None:
    """The checks of a case table that need its map."""
    if regions.are_points:
        nested.check(table, np.vstack([regions.plane, [np.nan, np.nan]])[position], monitor)
    elif table.people is not None and not table.is_of_people:
        areas = np.append(regions.areas, np.nan)[position]
        densities.check(replace(table, places=table.places._replace(areas=areas)), monitor)


def _with_baseline(table: CaseTable) -> CaseTable:
    has_people = table.population is not None or table.given is not None
    if (calendar := table.calendar) is None:
        if not has_people:
            message = "Choose a population field ({POPULATION}) or a field of expected cases ({EXPECTED})."
            raise InputError(Finding("no_baseline", message))
        return table
    usual = Baseline.TREND if has_people and not table.weekdays else Baseline.CASES
    if table.healthy is not None and table.counts is not None:
        nobody = Cells.of(np.arange(len(table.ids)), value=0.0)
        people = Cells.of(*map(np.concatenate, zip(table.counts, table.healthy, nobody)))
        table = replace(table, people=people, people_timing=Timing.BY_PERIOD, given=None)
        usual = Baseline.POPULATION if table.weekdays else Baseline.CONTROLS  # Bernoulli's score has only one rate
    baseline = Baseline(usual if table.baseline is None else table.baseline)
    if baseline == Baseline.CONTROLS and (table.people_timing != Timing.BY_PERIOD or len(table.strata) > 1):
        message = "This {BASELINE} needs the controls of each period, and no {STRATA}. Choose {CONTROLS}."
        raise InputError(Finding("no_controls", message))
    if table.weekdays and (calendar.usual_days != 1 or baseline == Baseline.TREND):
        message = (
            "{WEEKDAYS} needs a {PERIOD} of one day, and another {BASELINE} than the map's trend, which has the "
            "whole map's weekdays already."
        )
        raise InputError(Finding("no_weekdays", message))
    if table.weekdays and len(calendar) < 14:
        message = "{WEEKDAYS} needs at least 14 days: a weekday that comes once would be its own baseline."
        raise InputError(Finding("few_weekdays", message))
    if dated_null(baseline).needs_people:
        if table.people is None and table.given is None:
            message = (
                "This {BASELINE} needs a population. Choose {POPULATION}, or the baseline of the cases themselves."
            )
            raise InputError(Finding("no_population", message))
        return replace(table, baseline=baseline)
    # The population only limits a cluster's size, and no region is left out for the lack of it.
    is_whole = table.population is not None and not np.isnan(table.population).any()
    return replace(table, baseline=baseline, given=None, people=table.people if is_whole else None)


def _known(table: CaseTable, needed: dict[str, Floats | None], monitor: Monitor) -> NDArray[np.bool_]:
    """The regions that have every value. The others are named."""
    known = np.ones(len(table.ids), bool)
    for name, values in needed.items():
        if values is not None and (missing := np.isnan(values)).any():
            if missing.all():
                raise InputError(
                    tr('The field "{field}" is empty in every feature. Choose another.').format(field=name)
                )
            message = (
                'Features left out because "{field}" is empty: {count} ({names}). If empty means zero, fill in the '
                "zeros."
            )
            monitor.warn(
                Finding("empty_values", message, field=name, count=missing.sum(), names=table.places.named(missing))
            )
            known &= ~missing
    return known


def _placed(cells: Cells, position: NDArray[Any]) -> Cells:
    """The cells that have a value, by their regions' positions in the study area."""
    cells = cells.take((position[cells.region] >= 0) & (cells.value != 0))
    return Cells.of(position[cells.region], *cells[1:])


def _in_time(area: StudyArea, table: CaseTable, calendar: Calendar, position: NDArray[Any]) -> StudyArea:
    area.require_cases()
    baseline, shape = Baseline(table.baseline or 0), (len(area), len(calendar))
    null, cases, missing = dated_null(baseline), _placed(table.counts, position), _placed(table.missing, position)  # type: ignore[arg-type]
    at_risk = Means(np.zeros((shape[0], 0)), np.zeros((0, shape[1])))
    exposure = Exposure(None, missing, observed_periods(calendar, missing, len(area)), table.given is not None)
    if table.people is not None:
        people, days = _exposure(table.people, table.people_timing, position, (len(area), len(table.strata)), calendar)
        whole = people.sum(axis=1)
        area = replace(area, population=whole.mean(axis=1) if days is None else whole @ days.sum(axis=1) / days.sum())
        sick = np.bincount(cases.stratum, cases.value, len(table.strata)).astype(np.float64)
        at_risk = _at_risk(people, days, sick, missing)
        if table.healthy is None:
            exposure = replace(exposure, people=_people_by_period(whole, table, table.people, calendar, position))
    if table.given is not None:
        given, days = _exposure(table.given, table.given_timing, position, (len(area), 1), calendar)
        at_risk = _at_risk(given, days, cases.value.sum(keepdims=True), missing)
        if days is None:
            exposure = replace(exposure, expected=Means(given[:, 0]).without(missing).series())
    if not null.needs_people and (cases.value % 1).any():
        text = tr(
            'The baseline of the cases themselves needs whole numbers in "{cases}". Round them, or choose a population.'
        )
        raise InputError(text.format(cases=area.names.cases))
    if table.weekdays and baseline != Baseline.CONTROLS:
        day = np.arange(len(calendar)) % 7
        theirs, usual = (np.bincount(day, each) for each in (cases.by_period(len(calendar)), at_risk.series()))
        at_risk = at_risk.times((theirs / usual.clip(1e-100))[day])
        cases = cases._replace(stratum=7 * cases.stratum + day[cases.period])
    kind = ByWeekday if table.weekdays else History
    history = kind(calendar, baseline, cases, missing, null.means(cases, missing, at_risk)).with_reported(
        table.reported
    )
    area = replace(area, baseline=history.expected(0, len(calendar)), history=history, exposure=exposure)
    if baseline == Baseline.CONTROLS:
        area = _among_people(area, whole, cases, missing)
    area = area if null.needs_people else replace(area, unweighted=area.population)
    area.check()
    if (unexpected := history.means.at(cases) <= 0).any():
        message = (
            'These features have cases in "{cases}" while "{baseline}" is zero: {names}. Correct the population, '
            "check that the two are not swapped, or set {START} and {END}."
        )
        names = area.named(np.isin(np.arange(len(area)), cases.region[unexpected]))
        raise InputError(Finding("cases_without_people", message, names=names, **table.names._asdict()))
    return area


def _people_by_period(
    people: Floats, table: CaseTable, cells: Cells, calendar: Calendar, position: NDArray[Any]
) -> Means:
    """From the (M, K) people at the table's dates."""
    if table.people_timing == Timing.BY_PERIOD:
        return Means(people * calendar.usual_days / np.diff(calendar.edges) if table.is_prorated else people)
    return Means(people, shares_at_dates(np.unique(cells.period[position[cells.region] >= 0]), calendar))


def _among_people(area: StudyArea, people: Floats, cases: Cells, missing: Cells) -> StudyArea:
    """For the Bernoulli model, whose baseline is the (M, T) people."""
    faulty = (people % 1).any(axis=1)
    faulty[cases.region[(cases.value % 1 > 0) | (cases.value > people[cases.region, cases.period])]] = True
    if faulty.any():
        message = (
            "The Bernoulli model counts people, but these features have fractions, or more cases than people: "
            "{names}. Correct them, or choose another {BASELINE}."
        )
        raise InputError(Finding("not_people", message, names=area.named(faulty)))
    counted = np.ceil(Means(people).without(missing).loads).sum(axis=1)
    return replace(area, baseline=counted, population=None, by_expected=False)


def _exposure(
    cells: Cells, timing: Timing, position: NDArray[Any], shape: tuple[int, int], calendar: Calendar
) -> tuple[Floats, Floats | None]:
    """(M, strata, K) people at K dates, and the (K, T) days that turn them into person-days. Or each period's own."""
    cells = cells.take(position[cells.region] >= 0)
    knots, knot = (
        (np.arange(len(calendar)), cells.period)
        if timing == Timing.BY_PERIOD
        else np.unique(cells.period, return_inverse=True)
    )
    people, given = np.zeros((*shape, len(knots))), np.zeros((*shape, len(knots)), bool)
    people[position[cells.region], cells.stratum, knot], given[position[cells.region], cells.stratum, knot] = (
        cells.value,
        True,
    )
    if timing == Timing.BY_PERIOD:
        return people, None
    for series in zip(*np.nonzero(given.any(axis=2) & ~given.all(axis=2))):
        people[series] = np.interp(knots, knots[given[series]], people[series][given[series]])
    return people, calendar.weights(knots)


def _at_risk(people: Floats, days: Floats | None, sick: Floats, missing: Cells) -> Means:
    """The expected cases at one rate for each stratum, in the cells that are not missing."""
    if len(missing.region):
        present = presence(missing, (len(people), people.shape[2] if days is None else days.shape[1]))
        time = np.einsum("isk,ik->s", people, present if days is None else present @ days.T)
    else:
        time = people.sum(axis=(0, 2)) if days is None else people.sum(axis=0) @ days.sum(axis=1)
    return Means(np.einsum("isk,s->ik", people, stratum_rates(sick, time)), days).without(missing)


def _name_fractions(area: StudyArea, monitor: Monitor) -> None:
    if (area.cases != np.round(area.cases)).any():
        message = (
            '"{cases}" has fractions. They are kept as they are; the random maps have the total rounded to {total}.'
        )
        monitor.note(Finding("fractions", message, cases=area.names.cases, total=amount(area.drawn_cases)))
    if area.drawn_cases < _FEW_CASES and abs(area.total_cases - area.drawn_cases) > 1e-6:
        message = (
            '"{cases}" adds up to {total}. With so few cases, rounding that total for the random maps can make a '
            "p-value far too small. Round the cases to whole numbers."
        )
        monitor.warn(Finding("few_fractions", message, cases=area.names.cases, total=amount(area.total_cases)))
