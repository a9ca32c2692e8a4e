"""Dates whose year stands in a column of its own, beside the week, the month, or the month and the day."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from difflib import SequenceMatcher

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing
from ..cells.dates import month_named
from ..cells.eastern import western
from ..cells.keys import fold
from ..cells.titles import title_words
from ..cells.words import MONTHLY, QUARTERLY, WEEKLY
from .grid import Column, Grid, combine, firsts

_SHARE = 0.9  # of a column's rows; the rest may be totals, notes and unknowns
_WEEKS_IN_MONTH = 4.35


def with_whole_dates(grid: Grid, name: str, year: str, named: Sequence[str], monitor: Monitor) -> Grid:
    """The table with the year in the column of dates, if that lacks it. The `named` columns have other uses."""
    place = grid.place(name)
    if place is None or len(grid.columns[place].levels) > 200 or not _mostly(own := grid.columns[place], part_number):
        return grid
    free = [at for at in range(grid.width) if at not in map(grid.place, named) and len(grid.columns[at].levels) < 300]
    years = _year_column(grid, name, "" if year and grid.place(year) == place else year, free)
    numbers = set(filter(None, map(part_number, own.labels().levels)))
    letter = _letter(title_words(name), numbers, len(set(grid.columns[years].labels(_year).levels) - {""}))
    month = None if letter else _month_column(grid, place, years, free, max(numbers))
    parts = [years, place] if month is None else [years, month, place]
    columns = [grid.columns[at].labels() for at in parts]
    cells = [[each.cell(row) for each in columns] for row in firsts(*(each.codes for each in columns))]
    whole = Column(own.title, combine(*(each.codes for each in columns)), [_joined(letter, *each) for each in cells])
    message = "The dates were put together from {names}, as in {date}."
    is_guess = (letter and not QUARTERLY.search(title_words(name))) or (
        month is not None and not _says_months(columns[1])
    )
    (monitor.warn if is_guess else monitor.note)(
        Finding("dates_joined", message, names=listing(f'"{each.title}"' for each in columns), date=whole.cell(0))
    )
    return grid.without(*parts).adding(whole)


def _letter(words: str, numbers: set[int], years: int) -> str:
    """Numbers that end at 4 or 2 year after year are quarters or halves, unless the title says otherwise."""
    if WEEKLY.search(words) or MONTHLY.search(words):
        return ""
    if max(numbers) <= 4 and (QUARTERLY.search(words) or (len(numbers) == 4 and years > 1)):
        return "q"
    return "h" if numbers == {1, 2} and years > 1 else ""


def _says_months(column: Column) -> bool:
    return bool(MONTHLY.search(title_words(column.title))) or _mostly(column, lambda cell: month_named(fold(cell)))


def _month_column(grid: Grid, place: int, years: int, free: list[int], highest: int) -> int | None:
    """The column of months, if the one at `place` holds their days. With no word for it, it must stand beside them."""
    own = grid.columns[place]
    if highest > 31 or WEEKLY.search(title_words(own.title)) or _says_months(own):
        return None
    found = [at for at in free if _mostly(grid.columns[at], lambda cell: 0 < part_number(cell) <= 12)]
    beside = [at for at in found if highest >= 28 and 1 in (abs(at - place), abs(at - years))]
    month = next((at for at in found if _says_months(grid.columns[at])), None)
    if month is None and (month := min(beside, key=lambda at: abs(at - place) + abs(at - years), default=None)) is None:
        return None
    are_weeks = abs(own.each(part_number, int) / _WEEKS_IN_MONTH + 0.5 - grid.columns[month].each(part_number, int)) < 1
    return None if are_weeks.mean() >= _SHARE else month


def part_number(cell: object) -> int:
    """Of a week, a month or a day; 0 if the cell is none."""
    found = re.fullmatch(r"(?:[^\W\d]+\W*)?(\d\d?)(?:\.0)?", text := western(fold(cell)))
    return int(found[1]) if found and int(found[1]) <= 53 else month_named(text) or 0


def _year(cell: object) -> str:
    found = re.fullmatch(r"((?:19|20)\d\d)(?:\.0)?", western(fold(cell)))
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


def _joined(letter: str, year: str, *others: str) -> str:
    numbers = list(map(part_number, others))
    if not _year(year) or not all(numbers):
        return "" if not any(others) else " ? ".join((year, *others))
    if len(others) > 1:
        return "{}-{:02}-{:02}".format(_year(year), *numbers)
    text = western(fold(others[0]))
    if month_named(text):
        letter = "m"
    elif not letter and not text[0].isdigit():  # as in Q1; any other word stands for a week
        letter = text[0] if text[0] in "qtmh" and not WEEKLY.search(text) else "w"
    return f"{_year(year)}{letter}{numbers[0]:02}"
