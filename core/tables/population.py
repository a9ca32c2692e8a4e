"""Each row's share of its region's people, and the expected cases of strata."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..compute.arrays import Floats
from ..errors import ChoiceError, InputError
from ..monitor import Monitor
from ..text import amount, listing, tr
from .dimensions import Dimension, cells_beside
from .grid import Codes, Column, Mask, combine
from .keys import fold
from .ranges import are_ranges, range_holding
from .reading import REPEAT
from .rows import Rows

_MOST_UNKNOWN = 0.25  # of the cases may be in strata that have no population


def _alike(rows: Rows, cells: Codes) -> tuple[Mask, Mask]:
    """The cells that have several rows, and those whose rows all have one population."""
    people = np.nan_to_num(rows.values["population"], nan=-1)
    one = np.zeros(cells.max() + 1)
    one[cells] = people
    return np.bincount(cells) > 1, np.bincount(cells, people != one[cells]) == 0


def is_repeated(rows: Rows, dimension: Dimension) -> bool:
    """Whether the population is the same at every level. Stops where it is in most regions, but not in all."""
    if _alike(rows, rows.region)[1].all():
        return bool(np.bincount(rows.region).max() > 1)
    cells = cells_beside(dimension, rows.dimensions, rows.region)
    several, alike = _alike(rows, cells)
    if alike.all():
        return bool(several.any())
    several &= np.bincount(cells, rows.values["population"] > 50) > 0  # small numbers may be equal by chance
    mostly = (several & alike).sum() >= max(5, 0.7 * several.sum())
    if mostly and not (dimension.is_time or dimension.is_named or _is_trusted(rows, dimension)):
        text = tr(
            '"{field}" is the same for every "{column}" in most regions, but not in: {names}. Correct those rows.'
        )
        names = listing(rows.ids[at] for at in np.unique(rows.region[~alike[cells]]))
        raise ChoiceError(
            text.format(field=rows.reading.population, column=dimension.title, names=names),
            (tr("Each has people of its own: add them up"), rows.reading.adding_up(dimension.title)),
        )
    return False


def _is_trusted(rows: Rows, dimension: Dimension) -> bool:
    return fold(dimension.title) in map(fold, rows.reading.add_up)


def _check_strata(rows: Rows, dimension: Dimension) -> None:
    """Stop where strata each carry their whole region's population."""
    reading = rows.reading
    if dimension.is_time or _is_trusted(rows, dimension) or fold(dimension.title) == fold(reading.date):
        return
    if len(np.unique(rows.values["population"])) >= 5 and is_repeated(rows, dimension):
        text = tr(
            '"{field}" is the same for every "{column}", so it seems to be the whole region\'s. Strata need a '
            "population of their own: give one, or take the column out of STRATA."
        )
        rest = ",".join(name for name in reading.strata if fold(name) != fold(dimension.title))
        raise ChoiceError(
            text.format(field=reading.population, column=dimension.title),
            *([(tr("Take it once"), {"STRATA": rest})] if "cases" in rows.values else []),
            (tr("Each has people of its own: add them up"), reading.adding_up(dimension.title)),
        )


def people_of(rows: Rows, monitor: Monitor) -> Floats:
    """Numbers that add up to each region's population. One that is repeated, as for each day, is taken once.

    Populations that differ from one period to the next add up to the time at risk, unless the DATE keeps them apart.
    """
    reading, people, factor = rows.reading, rows.values["population"], 1
    summed: list[Dimension] = []
    for each in (each for each in rows.dimensions if each.separates and len(each.column.levels) > 1):
        if each.is_named:
            _check_strata(rows, each)
            summed.append(each)
        elif not is_repeated(rows, each):
            factor *= len(each.column.levels) if each.is_time else 1
            summed += [each] * (not each.is_time)
        elif "cases" not in rows.values and _is_trusted(rows, each) and not each.is_time and each.title != REPEAT:
            summed.append(each)
        elif not each.is_time and not rows.is_list:
            text = tr(
                '"{field}" is the same for every "{column}", so it was taken once. If each has people of its own, '
                "name it as one of the STRATA."
            )
            monitor.warn(text.format(field=reading.population, column=each.title))
    cells = combine(rows.region, *(each.column.codes for each in summed))
    crossed = [each.column.codes for each in summed if each.title != REPEAT and fold(each.title) != fold(reading.date)]
    if crossed:
        has = (people > 0) | np.isnan(people)
        levels = np.bincount(rows.region[has][np.unique(combine(rows.region, *crossed)[has], return_index=True)[1]])
        short = np.flatnonzero(
            (
                np.bincount(rows.region[np.unique(combine(rows.region, *crossed), return_index=True)[1]])[: len(levels)]
                < levels.max(initial=0)
            )
            & (levels > 0)
        )
        if len(short):
            _incomplete(rows, listing(rows.ids[at] for at in short), monitor)
    return people * factor / np.bincount(cells)[cells]


def _incomplete(rows: Rows, names: str, monitor: Monitor) -> None:
    cases = rows.values.get("cases")
    if cases is not None and not (cases == 0).any() and (cases == 1).any():
        raise without_population(rows, names)
    text = tr(
        'These regions have fewer rows than others, and "{field}" is added up over them: {names}. Check that no '
        "stratum is missing."
    )
    monitor.warn(text.format(field=rows.reading.population, names=names))


def without_population(rows: Rows, names: str) -> InputError:
    text = tr(
        "The table has no row where there is no case, so it lacks some of the population of: {names}. That would bias "
        "a scan. Take the population from the map, or from a table of its own (POPULATION_TABLE)."
    )
    return ChoiceError(text.format(names=names), (tr("Use the map's population"), {"POPULATION": "", "STRATA": ""}))


def shared_strata(cases: Rows, people: Rows) -> tuple[Codes, Codes, list[str]]:
    """The stratum of each row of the two tables, which may be one; and the strata's names."""
    columns = []
    for mine, theirs in zip(cases.reading.strata, people.reading.strata):
        own, known = cases.grid.column(mine).labels().labels(fold), people.grid.column(theirs).labels().labels(fold)
        if cases is not people and are_ranges(known.levels):
            own = own.labels(lambda label, ranges=known.levels: _in_range(label, ranges))  # type: ignore[misc]
        both = Column.of("", [*own.levels, *known.levels])
        columns.append(both._replace(codes=np.append(both.codes[own.codes], both.codes[len(own.levels) + known.codes])))
    size = len(cases.region)
    strata = combine(np.zeros(size + len(people.region), int), *(each.codes for each in columns))
    names = [" / ".join(each.cell(row) for each in columns) for row in np.unique(strata, return_index=True)[1]]
    return strata[:size], strata[size:], names


def _in_range(label: str, ranges: Sequence[str]) -> str:
    """An exact age as the range that holds it."""
    if label in ranges or not label.replace(".", "", 1).isdecimal():
        return label
    found = range_holding(float(label), ranges)
    return label if found is None else ranges[found]


def stratum_rates(sick: Floats, at_risk: Floats, names: Sequence[str], monitor: Monitor) -> Floats:
    """Each stratum's rate. Cases in strata with nobody at risk, such as an unknown age, are spread over all."""
    unknown = (sick > 0) & (at_risk == 0)
    lost, labels = float(sick[unknown].sum()), listing(f'"{name}"' for name, is_lost in zip(names, unknown) if is_lost)
    if lost > _MOST_UNKNOWN * sick.sum() or (
        unknown.any() and unknown.sum() <= (idle := (sick == 0) & (at_risk > 0)).sum() and lost > 10 * idle.sum()
    ):
        text = tr(
            "These strata have cases but nobody at risk anywhere: {names}. The population has: {known}. Spell them "
            "alike, or merge them with others."
        )
        raise InputError(
            text.format(names=labels, known=listing(f'"{name}"' for name, some in zip(names, at_risk) if some))
        )
    if lost:
        text = tr(
            "Cases in strata that have no population: {count} ({names}). They are counted, and taken to be spread "
            "like the other cases."
        )
        monitor.warn(text.format(count=amount(lost), names=labels))
    rates = np.divide(sick, at_risk, out=np.zeros(len(names)), where=at_risk > 0)
    return rates * (sick.sum() / (sick.sum() - lost) if lost else 1.0)
