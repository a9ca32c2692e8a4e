"""Filling in the form for a table: which columns are likely to be what."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from ..errors import InputError
from ..monitor import Monitor
from .cells.date_column import time_order
from .cells.keys import fold, key_text, match_keys
from .cells.numbers import is_number
from .cells.ranges import are_ranges
from .cells.titles import candidates, looks_like, sure_fields
from .layout.grid import Column, Grid, distinct
from .layout.wide import keys_in_titles, parts_of_year
from .reading import WIDE
from .rows.dimensions import Dimension

_MOST_LABELS = 130
_TRIED_KEYS = 300


class Suggestion(NamedTuple):
    columns: Sequence[str] = ()
    key: str = ""  # or WIDE, where each region has a column
    id_field: str = ""  # the map's field that `key` matches
    cases: str = ""
    population: str = ""
    dates: Sequence[str] = ()  # the columns that hold dates
    is_wide: bool = False  # it has a column for each period
    strata: Sequence[str] = ()
    labels: Mapping[str, Sequence[str]] = {}  # the values of the columns that have few
    expected: str = ""
    may_count: bool = False  # whether it seems to count its cases, so that a row should not be taken for one
    of_rows: Sequence[str] = ()  # the columns that a list of cases could not have as its regions' population

    def partner(self, title: str, other: Suggestion) -> str:
        """The column of another table that holds the same strata as one of this table's, or ""."""
        own = set(map(fold, self.labels.get(title, ())))

        def likeness(name: str) -> tuple[bool, float, bool]:
            shared = len(own & set(map(fold, other.labels[name]))) / len(other.labels[name])
            ages = (
                are_ranges(other.labels[name])
                and looks_like("STRATA", title)
                and len(own) != 2
                and all(map(is_number, own - {""}))
            )
            return fold(name) == fold(title), shared if shared >= 0.5 else 0.0, ages

        fitting = [name for name in other.labels if name not in (other.key, other.population) and any(likeness(name))]
        return max(fitting, key=likeness, default="")


def suggest(grid: Grid, fields: Mapping[str, Sequence[Any]], monitor: Monitor) -> Suggestion:
    """`fields` are those of the map that could name its regions."""
    columns = [each.labels() for each in grid.columns[: grid.width]]
    key, id_field, score = _best_key(columns, fields, monitor)
    titled = _best_key([Column.of(WIDE, keys_in_titles(grid))], fields, monitor)
    if titled[2] > max(score, 2):
        dates = [each.title for each in columns[:5] if Dimension(each, True).days]
        return Suggestion([each.title for each in columns], WIDE, titled[1], dates=dates)
    others = [each for each in columns if each.title != key and any(each.levels)]
    dates = [
        each.title
        for each in others
        if len(each.levels) > 1
        and Dimension(each._replace(levels=each.levels[:60]), looks_like("DATE", each.title)).days
    ]
    numeric = [
        each.title
        for each in others
        if Dimension(each).is_numeric and not (each.title in dates and looks_like("DATE", each.title))
    ]
    guesses = sure_fields(numeric)
    baselines = [*candidates("POPULATION", numeric), *candidates("EXPECTED", numeric)]
    periods = [name for name in numeric if time_order([name]) or re.fullmatch(r"[^\W\d]+[\W_]*(19|20)\d\d", name)]
    wide = len(periods) >= 3
    has_parts = bool(parts_of_year(grid, range(grid.width)))
    dates = [name for name in dates if name not in (guesses["CASES"], guesses["POPULATION"], *periods)]
    rest = [
        name
        for name in numeric
        if name not in baselines and not any(looks_like(role, name) for role in ("RATE", "STRATA", "ID_FIELD"))
    ]
    keys = next((len(each.levels) for each in columns if each.title == key), 0)
    cases = guesses["CASES"] or (
        periods[-1]
        if wide
        else rest[0]
        if len(rest) == 1 and (baselines or (key and (len(grid) <= keys + 5 or rest[0] == columns[-1].title)))
        else ""
    )
    labels = {
        each.title: list(each.levels) for each in others if 1 < len(each.levels) <= _MOST_LABELS and each.title != cases
    }
    strata = [
        each.title
        for each in others
        if each.title in labels and each.title not in baselines and Dimension(each).may_split_people
    ]
    regions = next((each.codes for each in columns if each.title == key), None)
    of_rows = [
        each.title
        for each in others
        if (2 * len(each.levels) > len(grid) if regions is None else distinct(regions, each.codes) > keys)
        or keys == len(grid)
    ]
    return Suggestion(
        [each.title for each in columns],
        key,
        id_field,
        cases,
        guesses["POPULATION"],
        dates,
        wide or has_parts,
        strata,
        labels,
        guesses["EXPECTED"],
        bool(candidates("CASES", numeric) or (rest and (baselines or keys == len(grid)))),
        of_rows,
    )


def _best_key(
    columns: Sequence[Column], fields: Mapping[str, Sequence[Any]], monitor: Monitor
) -> tuple[str, str, float]:
    """The column and field that match the most regions, and their score.

    Small numbers match by chance, so longer keys and codes are preferred.
    """
    best, pair = 0.0, ("", "")
    for name, values in fields.items():
        ids = list(dict.fromkeys(map(key_text, values)))
        plain = sum(len(each) <= 3 and each.isdigit() for each in ids) > len(ids) / 2
        for column in columns:
            monitor.check()
            keys = list(filter(None, column.levels[:_TRIED_KEYS]))
            if not keys or (len(ids) > 5000 and not set(keys) & set(ids) and best):
                continue
            with suppress(InputError):
                found = len(set(match_keys(keys, ids, False, Monitor()).values()))
                score = (
                    found
                    * (found / len(keys)) ** 0.5
                    * (0.3 if plain else 1)
                    * (len(ids) / len(values))
                    * (1.01 if looks_like("ID_FIELD", name) else 1)
                )
                if score > best:
                    best, pair = score, (column.title, name)
    return *pair, best
