"""Finding a table's header among the rows of a file, and reading the rows under it."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import chain, count, islice, zip_longest
from typing import Any

import numpy as np

from ...compute.arrays import NDArray
from ...monitor import Monitor
from ..cells.dates import is_date
from ..cells.keys import fold, key_text
from ..cells.numbers import is_number, is_suppressed, tidy, unflagged
from .grid import HEADER_ROWS, POSITION, Column, Grid, Row, untitled

_CHUNK = 250  # so few rows die young, before Python's garbage collector looks at them
_MOST_LEVELS = 150_000  # a column with more is no dimension, and is read no further unless it was asked for


def filled(rows: Iterable[Row]) -> list[Row]:
    return [row for row in rows if any(map(tidy, row[1]))]


def _parts(cell: Any) -> list[str]:
    """Eurostat packs several columns into its first, with commas."""
    return text.split(",") if re.fullmatch(r"[^\s,]+(,[^\s,]+){2,}", text := tidy(cell)) and not is_number(text) else []


def header_place(head: Sequence[Row], names: Sequence[str]) -> int | None:
    """Which of a table's first rows is its header: the first to hold these names, or else the likeliest. -1 is none."""
    wanted = set(map(fold, names))
    positions = {name: int(found[1]) for name in wanted if (found := POSITION.fullmatch(name))}
    by_position, likeliest = len(positions) == len(wanted), _likeliest(head)
    if not wanted or not head:
        return likeliest
    for place, (_, cells) in enumerate(head):
        lacking = wanted - set(map(fold, [*cells, *_parts(cells[0])]))
        if not by_position or place == likeliest:  # a column with no title goes by its position
            lacking -= {name for name, at in positions.items() if at <= len(cells) and not tidy(cells[at - 1])}
        elif all(map(str.isdigit, wanted)):
            continue
        if not lacking:
            return place
    return -1 if by_position and max(positions.values()) <= max(len(cells) for _, cells in head) else None


def _likeliest(head: Sequence[Row]) -> int | None:
    """The first row that is as full as the body, unless it has numbers and dates wherever the body has."""
    sizes = [sum(bool(tidy(cell)) for cell in cells) for _, cells in head]
    if not sizes:
        return None
    usual = max(Counter(sizes).items(), key=lambda pair: (pair[1] if pair[0] > 1 else 0, pair[0]))[0]
    place = next(at for at, size in enumerate(sizes) if size >= (usual - 1 if usual > 2 else usual))
    first, body = head[place][1], [cells for _, cells in head[place + 1 : place + 30]]

    def mostly(at: int, test: Callable[[Any], Any]) -> bool:
        return 2 * sum(at < len(cells) and bool(test(cells[at])) for cells in body) > len(body)

    def is_like_body(at: int) -> bool:
        """Whether a cell is a code or a date of the same form as those below."""
        form = _form(first[at])
        return "0" in form and form != "0" * len(form) and mostly(at, lambda cell: _form(cell) == form)

    counted = [at for at in range(len(first)) if mostly(at, is_number)]
    dated = [at for at in range(len(first)) if at not in counted and mostly(at, is_date)]
    coded = any(is_like_body(at) for at in range(len(first)) if at not in counted)
    numbers = all(is_number(first[at]) or _is_mark(first[at]) for at in counted)
    years = all(_is_year(first[at]) and not mostly(at, _is_year) for at in counted)
    is_data = numbers and all(is_date(first[at]) for at in dated) and (dated or (counted and (coded or not years)))
    return -1 if is_data else place


def _form(cell: Any) -> str:
    return re.sub(r"\d", "0", re.sub(r"[^\W\d]", "a", tidy(key_text(cell))))


def _is_year(cell: Any) -> bool:
    return bool(re.fullmatch(r"(19|20)\d\d", unflagged(tidy(key_text(cell)))))


def _is_mark(cell: Any) -> bool:
    """A suppressed count that could hardly be a title."""
    return is_suppressed(cell) and bool(re.fullmatch(r"[<≤]=? ?\d+|\*+", tidy(cell)))


def find_grid(rows: Iterable[Row], names: Sequence[str], monitor: Monitor, has_header: bool = False) -> Grid | None:
    """The table under the header that holds these names."""
    rows = iter(rows)
    head = filled(islice(rows, 3 * HEADER_ROWS))
    place = header_place(head[:HEADER_ROWS], names)
    if has_header and (place == -1 or not names):
        place = 0
    if place is None:
        return None
    header = [untitled(at + 1) for at in range(max(len(cells) for _, cells in head))] if place < 0 else head[place][1]
    header = [tidy(key_text(title)) for title in header]
    grid = _read(header, chain(head[place + 1 :], rows), set(map(fold, names)), monitor)
    return _unpacked(replace(grid, titles=head[: max(place, 0)]))


def _read(header: list[str], rows: Iterable[Row], wanted: set[str], monitor: Monitor) -> Grid:
    indexes: list[dict[Any, int]] = []
    cut: set[int] = set()
    pieces: list[list[NDArray[Any]]] = []
    lines, done = [np.empty(0, np.int64)], 0
    rows = iter(rows)
    while (chunk := list(islice(rows, _CHUNK))) or not indexes:
        monitor.check()
        cells = list(zip_longest(header, *(row[1] for row in chunk), fillvalue=""))
        while len(indexes) < len(cells):
            indexes.append(defaultdict(count(1).__next__, {"": 0}))
            pieces.append([np.zeros(done, np.int32)])
        for at, index in enumerate(indexes):
            if len(index) > _MOST_LEVELS and fold(header[at] if at < len(header) else "") not in wanted:
                cut.add(at)
            if at in cut or at >= len(cells):
                pieces[at].append(np.zeros(len(chunk), np.int32))
            else:
                pieces[at].append(np.fromiter(map(index.__getitem__, cells[at][1:]), np.int32))
        lines.append(np.array([row[0] for row in chunk], np.int64))
        done += len(chunk)
    columns = [
        Column(title or untitled(at + 1), np.concatenate(codes), list(index))
        for at, (title, index, codes) in enumerate(zip_longest(header, indexes, pieces, fillvalue=""))  # type: ignore[var-annotated]
    ]
    grid = Grid(columns, np.concatenate(lines), len(header), (), {columns[at].title for at in cut})
    blank = np.ones(done, bool)
    for column in sorted(columns, key=lambda each: len(each.levels)):
        if blank.any():
            blank &= ~column.each(lambda cell: bool(tidy(cell)))
    return grid.take(~blank) if blank.any() else grid


def _unpacked(grid: Grid) -> Grid:
    """Split a first column that packs several. Numbers in such a table may be followed by letters, as flags."""
    first, *others = grid.columns
    titles = _parts(first.title)
    if not titles:
        return grid
    cells = [[*tidy(level).split(","), *[""] * len(titles)] for level in first.levels]
    parts = [Column(title, first.codes, [each[at] for each in cells]).labels() for at, title in enumerate(titles)]
    others = [
        each._replace(levels=[re.sub(r"(?<=\d) [a-z]{1,3}$", "", tidy(cell)) for cell in each.levels])
        for each in others
    ]
    return replace(grid, columns=[*parts, *others], width=grid.width + len(parts) - 1)
