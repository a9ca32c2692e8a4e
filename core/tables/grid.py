"""Finding a table's header and rows among the cells of a file."""

from __future__ import annotations

import codecs
import csv
import io
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..errors import InputError
from ..monitor import Monitor
from ..text import listing, tr
from .keys import fold
from .numbers import tidy

Row = tuple[int, Sequence[Any]]  # its number in the file, and its cells

_HEADER_ROWS = 200
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def cell(row: Row, place: int) -> Any:
    return row[1][place] if place < len(row[1]) else None


class Grid(NamedTuple):
    """A header, and the rows under it that are not blank."""

    header: Sequence[Any]
    rows: list[Row]
    titles: list[Row]

    def column(self, name: str) -> int:
        for form in (str, tidy, fold):
            places = [place for place, title in enumerate(self.header) if form(title) == form(name)]
            if len(places) == 1:
                return places[0]
            if places:
                break
        raise InputError(tr('The table has more than one column named "{name}". Rename one.').format(name=name))


def find_grid(rows: Sequence[Row], names: Sequence[str]) -> Grid | None:
    """The table under the first row that holds all these column names."""
    filled = [row for row in rows if any(map(tidy, row[1]))]
    wanted = set(map(fold, names))
    for place, (_, cells) in enumerate(filled[:_HEADER_ROWS]):
        if wanted <= set(map(fold, cells)):
            return Grid(cells, filled[place + 1 :], filled[:place])
    return None


def no_header(sheets: Sequence[Sequence[Row]], names: Sequence[str]) -> InputError:
    """Say which columns were sought, and show the row that is most like a header."""
    wanted = set(map(fold, names))
    rows = [[tidy(each)[:40] for each in cells if tidy(each)] for sheet in sheets for _, cells in sheet[:_HEADER_ROWS]]
    likeliest = max(rows, key=lambda cells: (len(wanted & set(map(fold, cells))), len(cells)), default=[])
    if not likeliest:
        return InputError(tr("The table is empty. Choose another TABLE."))
    missing = [f'"{name}"' for name in names if fold(name) not in map(fold, likeliest)]
    text = tr(
        "The table has no column {missing}. Its columns seem to be: {found}. Correct the name; if the letters look "
        "wrong, set ENCODING."
    )
    return InputError(text.format(missing=listing(missing), found=listing(likeliest, 30)))


def decode(data: bytes, encoding: str, monitor: Monitor) -> str:
    if not encoding:
        encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    if not encoding and data[:2000].count(0) > len(data[:2000]) / 5:
        encoding = "utf-16-le" if data[1:2000:2].count(0) > data[:2000:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except (LookupError, UnicodeError) as error:
        if encoding:
            message = tr('The table cannot be read as "{encoding}". Set ENCODING to a name such as UTF-8 or cp1250.')
            raise InputError(message.format(encoding=encoding)) from error
        text = data.decode("utf-8", "replace")
        if sum(letter > "\x7f" for letter in text) > 3 * text.count("\ufffd"):  # UTF-8 but for a few bytes
            monitor.warn(tr("Some characters of the table are damaged. If its letters look wrong, set ENCODING."))
            return text
        monitor.note(
            tr("The table is not UTF-8, and was read as Windows-1252. If its letters look wrong, set ENCODING.")
        )
        text = data.decode("cp1252", "replace")
    return text.replace("\ufeff", "").replace("\0", "").rstrip("\x1a")


def text_grid(text: str, names: Sequence[str]) -> Grid:
    """Split delimited text by the separator that gives a header with these column names."""
    tried = {separator: _split(text[:200_000], separator) for separator in "\t;,|"}
    headers = {separator: grid.header for separator, rows in tried.items() if (grid := find_grid(rows, names))}
    if not headers:
        raise no_header(list(tried.values()), names)
    separator = max(headers, key=lambda each: len(headers[each]))
    rows = _split(text, separator)
    spanning = [line for line, cells in rows if any("\n" in each for each in cells)]
    if spanning and not _split(text, separator, strict=True):
        message = tr(
            "A quotation mark that opens near line {line} of the table is never closed. Remove it, or close it."
        )
        raise InputError(message.format(line=spanning[-1]))
    grid = find_grid(rows, names)
    if grid is None:
        raise no_header([rows], names)
    return grid


def _split(text: str, separator: str, strict: bool = False) -> list[Row]:
    """The rows, or none if the text cannot be split in this way."""
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True, strict=strict)
    rows: list[Row] = []
    line = 1
    try:
        for cells in reader:
            rows.append((line, cells))
            line = reader.line_num + 1
    except csv.Error:
        return []
    return rows
