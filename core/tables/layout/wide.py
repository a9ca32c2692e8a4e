"""Tables with a column for each period, or for each region."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...options import DateOrder, Weeks
from ...text import listing, tr
from ..cells.date_column import read_dates
from ..cells.dates import DayRange, date_text, is_date, month_named, other_words, read_date
from ..cells.eastern import western
from ..cells.keys import fold, key_text, match_keys
from ..cells.numbers import is_number, is_suppressed, readings_of, tidy
from ..cells.titles import is_total, looks_like
from ..cells.words import PART_OF_YEAR
from .grid import Column, Grid
from .split_dates import part_number

_FEWEST_REGIONS = _FEWEST_PARTS = 3
_SAMPLE = 300  # rows, in which a column is compared with the sum of others


def melt_periods(grid: Grid, order: DateOrder, named: Sequence[str] = (), period: int | None = None) -> Grid:
    """The table as one with a "date" and its "cases" in each row. The `named` columns have other uses.

    Where the titles lack their year, so do those dates.
    """
    taken = {grid.place(name) for name in named}
    free = [at for at in range(grid.width) if at not in taken]
    grid = _with_bare_dates(grid, free)
    places = _dated(grid, free)
    if not places and (parts := parts_of_year(grid, free)):
        return _melt_parts(grid, parts, free)
    read = read_dates(tr("the header"), [grid.columns[at].title for at in places], order, period, weeks=Weeks.ISO)
    spans = {at: span for at, span in zip(places, read) if span}
    if len(spans) < 2:
        message = "Name the column that holds the dates ({DATE}). The table has no column for each period."
        raise InputError(Finding("no_date_column", message))
    sample = grid.take(np.arange(min(len(grid), _SAMPLE)))
    shortest = min(span.days for span in spans.values())
    wider = {
        at: [other for other, part in spans.items() if span.first <= part.first <= span.last and part.days < span.days]
        for at, span in spans.items()
        if span.days > 1.2 * shortest
    }
    spans = {at: span for at, span in spans.items() if not wider.get(at)}
    doubtful = [
        at
        for at in free
        if at not in spans
        and _holds_counts(sample.columns[at])
        and (at in wider or _may_be_period(grid, at, spans))
        and not _is_sum(sample, at, list(spans))
    ]
    return _melt(grid, list(spans), doubtful)


def parts_of_year(grid: Grid, free: Sequence[int]) -> list[int]:
    """The columns whose titles are months, or weeks, quarters or days by their numbers, with no year."""
    families = defaultdict(list)
    for at in free:
        if part_number(title := western(fold(grid.columns[at].title))):
            word = "month" if month_named(title) else re.sub(r"[\W\d_]+", "", title)
            if not word or PART_OF_YEAR.fullmatch(word):
                families[word].append(at)
    places = max(families.values(), key=len, default=[])
    return places if len(places) >= _FEWEST_PARTS else []


def _melt_parts(grid: Grid, parts: list[int], free: Sequence[int]) -> Grid:
    titles = [grid.columns[at].title for at in parts]
    steps = np.diff(numbers := list(map(part_number, titles)))
    if len(set(numbers)) < len(numbers):
        raise _several_series([title for title, own in zip(titles, numbers) if own == min(numbers)])
    if (steps < 0).sum() == 1 and (steps[steps > 0] == 1).all():
        text = tr(
            'The columns from "{first}" to "{last}" run over New Year, so a row\'s year is not that of them all. '
            "Give each a title such as 2021-03, or write a row for each calendar year."
        )
        raise InputError(text.format(first=titles[0], last=titles[-1]))
    sample, is_whole = grid.take(np.arange(min(len(grid), _SAMPLE))), len(parts) in (4, 12, 52, 53)
    doubtful = [
        at
        for at in free
        if at not in parts
        and (
            parts[0] < at < parts[-1]
            or (at == parts[-1] + 1 and not is_whole)
            or (at + 1 == parts[0] and numbers[0] == 2)
        )
        and not any(looks_like(role, grid.columns[at].title) for role in ("POPULATION", "RATE", "DATE"))
        and _holds_counts(sample.columns[at])
        and not _is_sum(sample, at, parts)
    ]
    return _melt(grid, parts, doubtful)


def _melt(grid: Grid, periods: list[int], doubtful: list[int]) -> Grid:
    if doubtful:
        message = (
            "These columns stand among the periods, but cannot be read as one of them: {names}. If one is a period, "
            "give it a title such as 2021-03 or 2021-03-04. If it is the population, name it as {POPULATION}. "
            "Otherwise delete it."
        )
        raise InputError(
            Finding("doubtful_periods", message, names=listing(f'"{grid.columns[at].title}"' for at in doubtful))
        )
    return _long(grid, "date", {at: grid.columns[at].title for at in periods})


def melt_regions(grid: Grid, ids: Sequence[Any], named: Sequence[str], series: str) -> Grid:
    """The table as one with a "region" and its "cases" in each row. `series` picks among titles such as CASES_01."""
    taken = {grid.place(name) for name in named}
    sample = grid.take(np.arange(min(len(grid), _SAMPLE)))
    families: dict[str, dict[int, str]] = defaultdict(dict)
    for at in range(grid.width):
        if at not in taken and (_holds_counts(sample.columns[at]) or not any(sample.columns[at].labels().levels)):
            for affix, key in _keys_in(grid.columns[at].title):
                families[affix][at] = key
    found = {}
    for affix, keys in families.items():
        if len(keys) >= _FEWEST_REGIONS:
            matched = match_keys(keys.values(), ids, False, Monitor())
            places = [at for at, key in keys.items() if key in matched]
            if len(places) >= max(_FEWEST_REGIONS, len(keys) / 2 if affix else 0):
                # A column that matches no region is named as unmatched, if it stands among those that do.
                found[affix] = {at: key for at, key in keys.items() if affix or min(places) <= at <= max(places)}
    if "" in found:
        found = {"": found[""]}
    if not found:
        message = (
            "To join a table, name its column of regions ({TABLE_ID}), and the map's field that matches it "
            "({ID_FIELD})."
        )
        raise InputError(Finding("no_key", message))
    chosen = [affix for affix in found if fold(affix) == fold(series)] or list(found)
    if len(chosen) > 1:
        message = "The table has more than one column for each region. Say which hold the cases."
        raise InputError(
            Finding("several_series", message, *((f'"{affix}"', {"CASES": affix}) for affix in chosen[:6]))
        )
    others = [at for affix, keys in found.items() if affix != chosen[0] for at in keys if at not in found[chosen[0]]]
    return _long(_without_notes(grid, list(found[chosen[0]])), "region", found[chosen[0]], others)


def _without_notes(grid: Grid, regions: Sequence[int]) -> Grid:
    """Set aside the rows that have neither a count nor a date, such as the source, or a second line of the header."""
    rows = np.flatnonzero(~np.any([grid.columns[at].each(is_number) for at in regions], axis=0))
    notes = []
    for row in rows.tolist():
        cells = [key_text(each.cell(row)) for each in grid.columns]
        marks = {tidy(cells[at]) for at in regions} - {""}
        is_text = any(map(tidy, cells)) and (not marks or len(marks) > len(regions) / 2 > 2)
        if is_text and not any(is_date(cell) or is_number(cell) for cell in cells):
            notes.append((row, cells))
    kept = grid.take(~np.isin(np.arange(len(grid)), [row for row, _ in notes]))
    return replace(kept, titles=[*grid.titles, *((int(grid.lines[row]), cells) for row, cells in notes)])


def keys_in_titles(grid: Grid) -> list[str]:
    """The titles, or what they hold besides a word that most of them share."""
    families = defaultdict(list)
    for column in grid.columns[: grid.width]:
        for affix, key in _keys_in(column.title):
            families[affix].append(key)
    return max(families.values(), key=lambda keys: len(keys) * (1 if keys is families[""] else 2))


def _keys_in(title: str) -> list[tuple[str, str]]:
    """The ways in which a title may be a key with a word before or after it, or with none."""
    patterns = (r"(?P<affix>[^\W\d_]+)(?:[\W_]+|(?=\d))(?P<key>.+)", r"(?P<key>.+?)[\W_]+(?P<affix>[^\W\d_]+)\W*")
    return [("", title), *((found["affix"], found["key"]) for each in patterns if (found := re.fullmatch(each, title)))]


def _long(grid: Grid, title: str, labels: Mapping[int, str], dropped: Sequence[int] = ()) -> Grid:
    """The columns at the places of the `labels` become one of cases, beside one with this title that tells which."""
    columns = [grid.columns[at] for at in labels]
    clashing = (at for at in range(grid.width) if fold(grid.columns[at].title) in (title, "cases"))
    long = grid.without(*{*labels, *dropped, *clashing}).take(np.tile(np.arange(len(grid)), len(columns)))
    cells = Column.of("cases", (level for each in columns for level in each.levels))
    starts = np.cumsum([0, *(len(each.levels) for each in columns)])
    codes = np.concatenate([cells.codes[start + each.codes] for start, each in zip(starts, columns)])
    which = Column(title, np.repeat(np.arange(len(columns)), len(grid)), list(labels.values()))
    return replace(long, is_melted=True).adding(cells._replace(codes=codes)).adding(which)


def _with_bare_dates(grid: Grid, free: Sequence[int]) -> Grid:
    """Titles such as Y2001 or cases_2021-03 without their word, unless others are dates as they stand."""
    if sum(is_date(grid.columns[at].title) for at in free) > 1:
        return grid
    families: dict[str, dict[int, str]] = defaultdict(dict)
    for at in free:
        for affix, key in _keys_in(grid.columns[at].title):
            if is_date(key) and not any(looks_like(role, affix) for role in ("POPULATION", "EXPECTED", "RATE")):
                families[affix][at] = key
    series = [keys for keys in families.values() if len(keys) > 2]
    if len(series) > 1:
        raise _several_series([grid.columns[min(keys)].title for keys in series])
    titles = series[0] if series else {}
    return replace(
        grid, columns=[each._replace(title=titles.get(at, each.title)) for at, each in enumerate(grid.columns)]
    )


def _several_series(titles: Sequence[str]) -> InputError:
    text = tr("The table has several columns for each period: {names}. Keep only the series that holds the cases.")
    return InputError(text.format(names=listing(f'"{title}"' for title in titles)))


def _dated(grid: Grid, free: list[int]) -> list[int]:
    """The columns whose titles are dates and no more, or all add the same words to them."""
    families = defaultdict(list)
    for at in free:
        if is_date(title := grid.columns[at].title):
            families[other_words(date_text(title))].append(at)
    series = {
        words: places
        for words, places in families.items()
        if len(places) > 1 and not looks_like("POPULATION", " ".join(words))
    }
    if len(series) > 1 and len(series.get((), ())) < max(map(len, series.values())):
        raise _several_series([grid.columns[each[0]].title for each in series.values()])
    return series.get((), next(iter(series.values()), []))


def _holds_counts(column: Column) -> bool:
    cells = [cell for cell in column.labels().levels if cell]
    return any(map(is_number, cells)) and 2 * sum(is_number(cell) or is_suppressed(cell) for cell in cells) > len(cells)


def _may_be_period(grid: Grid, at: int, spans: dict[int, DayRange]) -> bool:
    """Whether a column stands between periods, or has a title that would carry their series on."""
    title = date_text(grid.columns[at].title)
    if min(spans) < at < max(spans):
        return True
    if any(map(is_total, title.split())) or any(looks_like(role, title) for role in ("POPULATION", "RATE")):
        return False
    beside = min(spans, key=lambda place: abs(place - at))
    first, last = min(span.first for span in spans.values()), max(span.last for span in spans.values())
    bare = re.sub(r"^\D+|\D+$", "", title)
    for span in filter(None, (read_date(title), read_date(bare), read_date(bare, "mdy"))):
        if 0.8 < span.days / spans[beside].days < 1.2:
            return 0 < max(span.first - last, first - span.last) <= 31
    return _shape(title) == _shape(date_text(grid.columns[beside].title))


def _shape(title: str) -> str:
    return re.sub(r"\d+", "0", re.sub(r"[^\W\d_]+\.?", "a", title))


def _is_sum(grid: Grid, at: int, periods: list[int]) -> bool:
    """Whether a column adds up a run of the periods next to it, in the rows that have only numbers."""

    def values(place: int) -> Floats:
        return grid.columns[place].labels().each(lambda cell: (readings_of(cell or 0) or [np.nan])[-1], float)

    own = values(at)
    for side in ([each for each in periods[::-1] if each < at], [each for each in periods if each > at]):
        sums = np.zeros(len(grid))
        for count, place in enumerate(side, 1):
            sums = sums + values(place)
            known = np.isfinite(own + sums)
            if count > 1 and own[known].any() and np.allclose(own[known], sums[known]):
                return True
    return False
