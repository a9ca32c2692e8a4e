"""From a table's rows to each region's cases, population and expected cases."""

from __future__ import annotations

from difflib import get_close_matches
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats
from ..errors import InputError
from ..monitor import Monitor
from ..text import amount, listing, tr
from .grid import Mask, distinct
from .guess import ignores_size, looks_like
from .keys import fold, key_text
from .population import people_of, shared_strata, stratum_rates, without_population
from .reading import REPEAT, Gap
from .rows import EVERY, Rows


class Counts(NamedTuple):
    """A value for each region of the map; NaN where the tables do not give one."""

    cases: Floats | None
    population: Floats | None
    expected: Floats | None
    controls: Floats | None
    unmatched_rows: int
    unmatched_regions: int


def holds_only_people(rows: Rows) -> bool:
    """Whether a table with no CASES is one of the population. A list of cases repeats that on a region's rows."""
    people = np.unique(np.nan_to_num(rows.values["population"], nan=-1), return_inverse=True)[1]
    regions = distinct(rows.region)
    return regions == len(rows.region) or distinct(rows.region, people) > regions


def count_rows(cases: Rows | None, people: Rows | None, monitor: Monitor) -> Counts:
    """Either may be lacking, and both may be one table."""
    main = cases or people
    if main is None:
        raise InputError(tr("Choose a table (TABLE) or a layer of points (POINTS)."))
    ids, strata = main.ids, main.reading.strata
    if strata and not (cases and people):
        raise InputError(
            tr(
                "Expected cases by STRATA need cases and a population. Name the POPULATION column, in this table or "
                "in a POPULATION_TABLE."
            )
        )
    sick = healthy = population = expected = None
    if cases:
        zero = zero_where_absent(cases, monitor)
        if people is cases and zero.any():  # they have no population either
            if cases.reading.absent == Gap.DETECT and (cases.is_list or min(zero.sum(), (~zero).sum()) > 2):
                raise without_population(cases, listing(ids[at] for at in np.flatnonzero(zero)))
            _tell_absent(cases, zero, monitor)
        sick = _by_region(cases, cases.reading.cases, cases.values["cases"], zero, monitor)
        if "controls" in cases.values:
            healthy = _by_region(cases, cases.reading.controls, cases.values["controls"], zero, monitor)
            population = sick + healthy
    if people:
        shares = people_of(people, monitor)
        population = _by_region(people, people.reading.population, shares, np.zeros(len(ids), bool), monitor)
        if people is not cases:
            _tell_absent(people, ~_present(people), monitor)
    if cases and people and sick is not None and population is not None:
        complete = np.isfinite(sick + population)
        own, theirs, names = shared_strata(cases, people)
        ill, at_risk = (
            np.bincount(stratum[complete[rows.region]], values[complete[rows.region]], len(names)).astype(np.float64)
            for rows, stratum, values in ((cases, own, cases.values["cases"]), (people, theirs, shares))
        )
        rates = stratum_rates(ill, at_risk, names, monitor)
        expected = np.where(complete, np.bincount(people.region, shares * rates[theirs], len(ids)), np.nan)
    if cases and sick is not None:
        _check_cases(cases, sick, population, monitor)
    present = _present(main)
    text = tr("Regions matched: {matched} of {count}.").format(matched=present.sum(), count=len(ids))
    monitor.note(text if sick is None else f"{text} {tr('Cases')}: {amount(float(np.nansum(sick)))}.")
    return Counts(sick, population, expected, healthy, main.unmatched, int((~present).sum()))


def _present(rows: Rows) -> Mask:
    return np.bincount(rows.region, minlength=len(rows.ids)) > 0


def _by_region(rows: Rows, name: str, values: Floats, zero: Mask, monitor: Monitor) -> Floats:
    present = _present(rows)
    sums = np.where(present | zero, np.bincount(rows.region, values, len(rows.ids)), np.nan)
    if (gaps := present & np.isnan(sums)).any():
        text = tr('"{field}" is missing in a row of these regions, so they get no value: {names}.')
        monitor.warn(text.format(field=name, names=listing((rows.ids[at] for at in np.flatnonzero(gaps)), EVERY)))
    if (sums < 0).any():
        text = tr('"{field}" adds up to less than zero in: {names}. Correct those rows.')
        raise InputError(text.format(field=name, names=listing(rows.ids[at] for at in np.flatnonzero(sums < 0))))
    return sums


def zero_where_absent(rows: Rows, monitor: Monitor) -> Mask:
    """The regions that have no row because they have no case. A table may also cover only a part of the map."""
    absent, reading, cases = ~_present(rows), rows.reading, rows.values["cases"]
    if not absent.any():
        return absent
    zero = absent & (reading.absent == Gap.ZERO)
    sure = True
    if reading.absent == Gap.DETECT:
        totals = np.bincount(rows.region, cases)
        ones, twos = int((totals == 1).sum()), int((totals == 2).sum())
        # Where many regions have no case, many have one (Chao 1984).
        likely = (
            absent.sum() <= 3 * ones**2 / (2 * max(twos, 1)) + 2 * ones + twos + 2 * (totals[totals > 0] <= 5).any()
        )
        sure = bool(likely and (rows.is_list or rows.total_holds)) or not reading.key
        omits_zeros = bool((cases > 0).all()) and (likely or (rows.total_holds and absent.mean() < 0.1))
        zero = absent & (
            rows.is_list or not reading.key or (omits_zeros and len(rows.unmatched_keys) <= 2 + len(rows.ids) / 20)
        )
        if not rows.is_list and reading.key:
            names = {fold(key_text(rows.ids[at])): at for at in np.flatnonzero(zero)}
            for key in (fold(key) for key in rows.unmatched_keys[:100] if not any(map(str.isdigit, key))):
                zero[[names[name] for name in get_close_matches(key, names, 1, 0.8)]] = False
    if zero.any():
        names_of = listing((rows.ids[at] for at in np.flatnonzero(zero)), EVERY if sure else 30)
        if sure:
            monitor.note(tr("Regions with no row get zero cases: {names}.").format(names=names_of))
        else:
            text = tr(
                "Regions with no row were given zero cases: {count} ({names}). If the table does not cover them, set "
                "ABSENT to 'No data'."
            )
            monitor.warn(text.format(count=zero.sum(), names=names_of))
    _tell_absent(rows, absent & ~zero, monitor)
    return zero


def _tell_absent(rows: Rows, absent: Mask, monitor: Monitor) -> None:
    if absent.any():
        text = tr("Regions with no row get no values, and a scan will leave them out: {count}. They are: {names}.")
        advice = tr("If no row means no case, set ABSENT to 'Zero'.") * ("cases" in rows.values)
        names = listing((rows.ids[at] for at in np.flatnonzero(absent)), EVERY)
        monitor.warn(f"{advice} {text.format(count=absent.sum(), names=names)}".strip())


def _check_cases(rows: Rows, cases: Floats, population: Floats | None, monitor: Monitor) -> None:
    name, sizes = rows.reading.cases, np.bincount(rows.region)
    if rows.is_list:
        monitor.note(
            tr("Each row counts as one person.")
            if name
            else tr("No CASES column is named, so each row counts as one case.")
        )
        if not name and rows.reading.key and (sizes > 0).sum() >= 10 and len(set(sizes[sizes > 0])) == 1:
            monitor.warn(
                tr(
                    "Every region has the same number of rows, so this seems to be no list of cases. Name the column "
                    "that counts them (CASES)."
                )
            )
        return
    known = np.isfinite(cases + (np.nan if population is None else population))
    flat = population is not None and known.sum() >= 10 and ignores_size(cases[known], population[known], True)
    text = tr(
        '"{field}" looks like a rate. The scan needs counts of cases: with a rate its p-values are wrong.'
    ).format(field=name)
    if flat and looks_like("RATE", name):
        raise InputError(f"{text} {tr('Choose the column that counts the cases (CASES).')}")
    if flat or looks_like("RATE", name):
        monitor.warn(text)


def roles(rows: Rows) -> list[str]:
    """What became of each dimension, in words."""
    words = []
    for each in rows.dimensions:
        levels = each.levels_in_order
        shown = f"{levels[0]} … {levels[-1]}" if len(levels) > 4 else ", ".join(levels)
        if each.title == REPEAT and not rows.is_list:
            words.append(tr("Rows that no column tells apart were added up: {count}.").format(count=len(rows.region)))
        elif each.separates and not each.is_named and not rows.is_list:
            words.append(tr('Added up over "{field}" ({levels}).').format(field=each.title, levels=shown))
    return words
