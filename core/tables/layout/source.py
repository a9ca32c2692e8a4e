"""Where a table comes from. The plugin adds sources that need QGIS: layers, points and workbooks."""

from __future__ import annotations

import os
import re
import sqlite3
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import tr
from .delimited import decode, text_grid
from .grid import Grid, Mask, combine, firsts

_TOKEN = re.compile(
    r"""\s*(?:"((?:[^"]|"")*)"|'((?:[^']|'')*)'|(-?\d+\b|<>|!=|[=(),]|(?:and|or|not|in|like)\b))""", re.I
)


class Source:
    """A delimited text file, or a mapping from titles to columns, such as a data frame."""

    knows_regions = False  # whether its grid comes with each row's region, and needs no key
    are_points = False  # different points are different cases, however alike their fields

    def __init__(self, table: Any = None) -> None:
        self.table = table
        file = Path(table) if isinstance(table, (str, os.PathLike)) else None
        self.name, self.account = (file.stem, f'"{file.name}".') if file else ("", "")
        self.known: Sequence[Any] = ()  # names that it may hold, which tell a text file's code page
        self.narrowings: list[list[Any]] = []  # how its rows were chosen: see `core.reporting.analysed`
        self.dimensions: dict[str, list[str]] = {}  # the columns that tell a region's rows apart, once it is read

    def grid(self, names: Sequence[str], sheet: str, encoding: str, monitor: Monitor, most: int | None = None) -> Grid:
        """The table whose header has these names, or its first rows. With no names, the likeliest."""
        if not isinstance(self.table, (str, os.PathLike)):
            return Grid.of({title: map(_known, cells) for title, cells in self.table.items()})
        return text_grid(read_text(Path(self.table), encoding, monitor, [*names, *self.known]), names, monitor, most)

    def passing(self, expression: str, setting: str, grid: Grid) -> Mask:
        """The rows that pass a filter. It is worked out once for each combination of the cells that it names."""
        names, passes = self.compiled(expression, setting)
        columns = [grid.column(name).labels() for name in names]
        codes = np.zeros(len(grid), int), *(each.codes for each in columns)
        return np.array(passes([[each.cell(row) for each in columns] for row in firsts(*codes)]), bool)[combine(*codes)]

    def compiled(self, expression: str, setting: str) -> tuple[list[str], Any]:
        """The columns that a filter names, and a function from rows of their cells to whether each passes.

        Without QGIS, that is the part of its language that SQLite shares, and that our own choices use.
        """
        names, texts, words, at = list[str](), list[str](), list[str](), 0
        while found := _TOKEN.match(expression, at):
            at, (name, text, word) = found.end(), found.groups()
            if name is not None:
                word = f"CAST(:c{len(names)} AS TEXT)"
                names.append(name.replace('""', '"'))
            elif text is not None:
                word = f":t{len(texts)}"
                texts.append(text.replace("''", "'").replace("\\\\", "\\"))
            words.append(word)

        def passes(rows: list[list[str]]) -> list[bool]:
            query, fixed = f"SELECT {' '.join(words)}", {f"t{at}": text for at, text in enumerate(texts)}
            try:
                with closing(sqlite3.connect(":memory:")) as database:
                    values = ({**fixed, **{f"c{at}": cell for at, cell in enumerate(row)}} for row in rows)
                    return [database.execute(query, each).fetchone() == (1,) for each in values]
            except sqlite3.Error as error:
                raise bad_filter(setting, f"{error}.") from error

        if expression[at:].strip():
            raise bad_filter(setting, tr("Without QGIS it may use only =, <>, IN, LIKE, AND, OR and NOT."))
        return names, passes


def _known(cell: Any) -> Any:
    return None if cell is np.ma.masked or cell != cell else cell


def bad_filter(setting: str, reason: str) -> InputError:
    message = "The filter ({setting}) cannot be applied: {reason} Write it as in: \"Sex\" = 'Persons'"
    return InputError(Finding("bad_filter", message, setting=setting, reason=reason))


def read_text(path: Path, encoding: str, monitor: Monitor, known: Sequence[Any] = ()) -> str:
    try:
        return decode(path.read_bytes(), encoding, monitor, known)
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {reason}").format(path=path, reason=error.strerror)) from error
