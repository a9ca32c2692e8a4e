"""A population that the cases follow far less closely than another field: it may be of another group, or year."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ...compute.arrays import ArrayLike, Floats
from ...findings import Finding
from ...monitor import Monitor
from ..cells.titles import populations
from ..layout.grid import Codes, Column
from ..rows.rows import Rows
from ..rows.table import CaseTable, Names
from ..rows.unmatched import rough_number

_FEWEST_REGIONS = 10
_PEOPLE = 5  # for each case, or the other field may count the cases themselves
_WORSE = 1.5  # times the other's deviance,
_SURE = 30  # and so much more, in units of the other's dispersion
_ASIDE = 0.15  # of the regions, the highest, may be true clusters. Without them,
_STILL = 10  # so much more must remain
_MOST_RIVALS = 100


def check(table: CaseTable, rows: Rows, fields: Mapping[str, Iterable[Any]], monitor: Monitor) -> None:
    """`rows` gave the population. `fields` are those of the map, if it is one of them."""
    name, count = rows.reading.population, len(table.ids)
    if table.cases is None or table.population is None or table.given is not None or len(table.strata) > 1:
        return
    region: Codes = table.places.of_feature if fields else rows.region
    columns = {title: Column.of(title, each) for title, each in fields.items()}
    columns = columns or {each.title: each for each in rows.grid.columns}
    chosen = columns[name] if fields else rows.grid.column(name)

    def totals(column: Column) -> Floats:
        return np.bincount(region, column.each(rough_number, float), count).astype(np.float64)

    if titles := [title for title in populations(list(columns)) if title != chosen.title][:_MOST_RIVALS]:
        own = totals(chosen)
        scale = table.population / np.where(own > 0, own, np.nan)  # whatever was repeated or averaged
        rivals = {title: totals(columns[title]) * scale for title in titles}
        doubt_population(table.cases, table.population, rivals, table.names, monitor)


def doubt_population(
    cases: ArrayLike, people: ArrayLike, rivals: Mapping[str, ArrayLike], names: Names, monitor: Monitor
) -> None:
    """Each has a number for each region."""
    gains = {name: _gain(np.array([cases, people, each], np.float64)) for name, each in rivals.items()}
    if any(gains.values()):
        message = (
            '"{field}" follows "{other}" far more closely than "{baseline}", which was taken as the population. If '
            "that counts another group or year than the cases, the clusters may be false. Check {POPULATION}."
        )
        other = max(gains, key=gains.__getitem__)
        monitor.warn(Finding("other_population", message, field=names.cases, baseline=names.baseline, other=other))
    elif other := _of_same_year(names, list(rivals)):
        message = (
            'By their titles, "{field}" goes with "{other}", and not with "{baseline}", which was taken as the '
            "population. With the people of another year or group, the clusters may be false. Check {POPULATION}."
        )
        monitor.warn(Finding("other_year", message, field=names.cases, baseline=names.baseline, other=other))


def _of_same_year(names: Names, titles: list[str]) -> str:
    """The title that has the cases' year where the population's has another. An old population may fit well."""
    own, chosen = map(_years, names)
    fitting = [title for title in titles if _years(title) == own] if len(own) == len(chosen) == 1 else []
    if own == chosen:
        return ""
    return max(fitting, key=lambda title: sum(a == b for a, b in zip(title[::-1], names.cases[::-1])), default="")


def _years(title: str) -> list[str]:
    return re.findall(r"(?<!\d)(?:19|20)?(\d\d)(?!\d)", title)


def _gain(columns: Floats) -> float:
    """How many times as badly the people fit the cases as their rival does, if that is clear; else 0."""
    known = np.isfinite(columns).all(axis=0) & (columns >= 0).all(axis=0) & (columns[1] > 0)
    columns = columns[:, known]
    cases, people, rival = columns
    if len(cases) < max(_FEWEST_REGIONS, len(known) / 2) or not 0 < _PEOPLE * cases.sum() <= rival.sum():
        return 0.0
    own, other, surplus = _fits(columns)
    if own < _WORSE * other or surplus < _SURE:
        return 0.0
    expected = people * cases.sum() / people.sum()
    rest = np.argsort(np.sqrt(cases) - np.sqrt(expected), kind="stable")[: int((1 - _ASIDE) * len(cases))]
    return own / max(other, 1e-9) if _fits(columns[:, rest])[2] >= _STILL else 0.0


def _fits(columns: Floats) -> tuple[float, float, float]:
    """The deviances of the people and of their rival, and their difference over the rival's dispersion."""
    cases = columns[0]
    means = (np.maximum(each * cases.sum() / max(each.sum(), 1e-9), 1e-9) for each in columns[1:])
    own, other = (float(2 * cases @ np.log(np.maximum(cases, 1e-9) / each)) for each in means)
    return own, other, (own - other) / max(other / len(cases), 1.0)
