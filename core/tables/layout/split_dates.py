"""Dates whose year stands in a column of its own, beside the week, the month, or the month and the day."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from difflib import SequenceMatcher

from ...errors import InputError
from ...findings import Finding
from ..cells.dates import month_named
from ..cells.keys import fold
from ..cells.titles import title_words
from ..cells.words import WEEKLY
from .grid import Column, Grid, combine, distinct, firsts

_SHARE = 0.9  # of a column's rows; the rest may be totals, notes and unknowns


def with_whole_dates(grid: Grid, name: str, year: str, named: Sequence[str]) -> Grid:
    """The table with the year in the column of dates, if that lacks it. The `named` columns have other uses."""
    place = grid.place(name)
    if place is None or len(grid.columns[place].levels) > 200 or not _mostly(own := grid.columns[place], _number):
        return grid
    free = [at for at in range(grid.width) if at not in map(grid.place, named) and len(grid.columns[at].levels) < 300]
    years = _year_column(grid, name, year, free)
    numbers = set(filter(None, map(_number, own.labels().levels)))
    months = [at for at in free if _mostly(grid.columns[at], lambda cell: 0 < _number(cell) <= 12)]
    # A week lies in one or two months, and a day of the month in them all.
    months = [at for at in months if distinct(own.codes, grid.columns[at].codes) > 1.8 * len(numbers)]
    is_day = 28 <= max(numbers) <= 31 and bool(months) and not WEEKLY.search(title_words(name))
    parts = [years, *months[:1], place] if is_day else [years, place]
    columns = [grid.columns[at].labels() for at in parts]
    cells = [[each.cell(row) for each in columns] for row in firsts(*(each.codes for each in columns))]
    whole = Column(own.title, combine(*(each.codes for each in columns)), [_joined(*each) for each in cells])
    return grid.without(*parts).adding(whole)


def _number(cell: object) -> int:
    """Of a week, a month or a day; 0 if the cell is none."""
    found = re.fullmatch(r"(?:[^\W\d]+\W*)?(\d\d?)(?:\.0)?", text := fold(cell))
    return int(found[1]) if found and int(found[1]) <= 53 else month_named(text) or 0


def _year(cell: object) -> str:
    found = re.fullmatch(r"((?:19|20)\d\d)(?:\.0)?", fold(cell))
    return found[1] if found else ""


def _mostly(column: Column, test: Callable[[object], object]) -> bool:
    return bool(len(column.codes) and column.each(lambda cell: bool(test(cell))).mean() >= _SHARE)


def _year_column(grid: Grid, name: str, chosen: str, free: list[int]) -> int:
    if chosen:
        return [each.title for each in grid.columns].index(grid.column(chosen).title)
    found = [at for at in free if _mostly(grid.columns[at], _year)]
    if len(found) == 1:
        return found[0]
    titles = sorted(
        (grid.columns[at].title for at in found), key=lambda title: -SequenceMatcher(None, title, name).ratio()
    )
    message = (
        '"{field}" holds weeks or months without their year. Say which column has that year.'
        if found
        else '"{field}" holds weeks or months without their year, and no column has it. Add one, or write the dates '
        "as 2021-W09 or 2021-03."
    )
    raise InputError(
        Finding("which_year", message, *((f'"{title}"', {"YEAR": title}) for title in titles[:4]), field=name)
    )


def _joined(year: str, *others: str) -> str:
    numbers = list(map(_number, others))
    if not _year(year) or not all(numbers):
        return "" if not any(others) else " ? ".join((year, *others))
    if len(others) > 1:
        return "{}-{:02}-{:02}".format(_year(year), *numbers)
    text = fold(others[0])
    if text[0].isdigit():
        letter = ""
    elif month_named(text):
        letter = "m"
    else:  # a quarter or a month, as in Q1; any other word stands for a week
        letter = text[0] if text[0] in "qtm" and not WEEKLY.search(text) else "w"
    return f"{_year(year)}{letter}{numbers[0]:02}"
