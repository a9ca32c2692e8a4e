"""Tables with a column for each period."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..compute.arrays import Floats
from ..errors import InputError
from ..text import listing, tr
from .dates import DateOrder, read_dates
from .grid import Column, Grid
from .guess import looks_like
from .keys import fold
from .numbers import is_number, is_suppressed
from .spelling import Span, date_text, is_date, other_words, read_date
from .totals import is_total, stated_totals

_SAMPLE = 300  # rows, in which a column is compared with the sum of others


def melted(grid: Grid, order: DateOrder, named: Sequence[str] = (), period: int | None = None) -> Grid:
    """The table as one with a "date" and its "cases" in each row. The `named` columns have other uses."""
    taken = {grid.place(name) for name in named}
    free = [at for at in range(grid.width) if at not in taken]
    places = _dated(grid, free)
    read = read_dates(tr("the header"), [grid.columns[at].title for at in places], order, period)
    spans = {at: span for at, span in zip(places, read) if span}
    if len(spans) < 2:
        raise InputError(tr("Name the column that holds the dates (DATE). The table has no column for each period."))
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
    if doubtful:
        text = tr(
            "These columns stand among the periods, but cannot be read as one of them: {names}. If one is a period, "
            "give it a title such as 2021-03 or 2021-03-04. If it is the population, name it as POPULATION. Otherwise "
            "delete it."
        )
        raise InputError(text.format(names=listing(f'"{grid.columns[at].title}"' for at in doubtful)))
    others = [
        each
        for at, each in enumerate(grid.columns[: grid.width])
        if at not in spans and fold(each.title) not in ("date", "cases")
    ]
    return _long(replace(grid, columns=others, width=len(others)), [grid.columns[at] for at in spans])


def _long(rest: Grid, periods: list[Column]) -> Grid:
    long = rest.take(np.tile(np.arange(len(rest)), len(periods)))
    cells = Column.of("cases", (level for each in periods for level in each.levels))
    starts = np.cumsum([0, *(len(each.levels) for each in periods)])
    codes = np.concatenate([cells.codes[start + each.codes] for start, each in zip(starts, periods)])
    dates = Column("date", np.repeat(np.arange(len(periods)), len(rest)), [each.title for each in periods])
    return long.adding(cells._replace(codes=codes)).adding(dates)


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
        text = tr("The table has several columns for each period: {names}. Keep only the series that holds the cases.")
        raise InputError(text.format(names=listing(f'"{grid.columns[each[0]].title}"' for each in series.values())))
    return series.get((), next(iter(series.values()), []))


def _holds_counts(column: Column) -> bool:
    cells = [cell for cell in column.labels().levels if cell]
    return any(map(is_number, cells)) and 2 * sum(is_number(cell) or is_suppressed(cell) for cell in cells) > len(cells)


def _may_be_period(grid: Grid, at: int, spans: dict[int, Span]) -> bool:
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
        return grid.columns[place].labels().each(lambda cell: (stated_totals(cell or 0) or [np.nan])[-1], float)

    own = values(at)
    for side in ([each for each in periods[::-1] if each < at], [each for each in periods if each > at]):
        sums = np.zeros(len(grid))
        for count, place in enumerate(side, 1):
            sums = sums + values(place)
            known = np.isfinite(own + sums)
            if count > 1 and own[known].any() and np.allclose(own[known], sums[known]):
                return True
    return False
