"""Decoding a text file, and splitting it into cells."""

from __future__ import annotations

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import tr
from .code_pages import fitting_page
from .grid import HEADER_ROWS, Grid, Row, no_header
from .header import filled, find_grid, header_place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PIECE = 1 << 20  # characters


def decode(data: bytes, encoding: str, monitor: Monitor, known: Sequence[Any] = ()) -> str:
    """`known` are texts that it may hold, such as titles and regions' names. They tell its code page."""
    if not encoding:
        encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    if not encoding and data[:2000].count(0) > len(data[:2000]) / 5:
        encoding = "utf-16-le" if data[1:2000:2].count(0) > data[:2000:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except (LookupError, UnicodeError) as error:
        if encoding:
            message = 'The table cannot be read as "{encoding}". Set {ENCODING} to a name such as UTF-8 or cp1250.'
            raise InputError(Finding("bad_encoding", message, encoding=encoding)) from error
        if page := fitting_page(data, known):
            message = "The table was read as {encoding}, in which its titles and names fit. If not, set {ENCODING}."
            monitor.note(Finding("code_page", message, encoding=page))
            return _clean(data.decode(page, "replace"))
        text = data.decode("utf-8", "replace")
        if len(text) - len(text.encode("ascii", "ignore")) > 3 * text.count("\ufffd"):  # UTF-8 but for a few bytes
            message = "Some characters of the table are damaged. If its letters look wrong, set {ENCODING}."
            monitor.warn(Finding("damaged_text", message))
            return text
        message = "The table is not UTF-8, and was read as Windows-1252. If its letters look wrong, set {ENCODING}."
        monitor.note(Finding("windows_text", message))
        text = data.decode("cp1252", "replace")
    return _clean(text)


def _clean(text: str) -> str:
    return text.replace("\ufeff", "").replace("\0", "").rstrip("\x1a")


def text_grid(
    text: str, names: Sequence[str], monitor: Monitor, most: int | None = None, separators: str = "\t;,| "
) -> Grid:
    """Split text by the separator that gives a header with these column names. A space stands for any blanks."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    heads, fits = {}, {}
    for separator in separators:
        try:
            head = heads[separator] = filled(islice(_split(text[:200_000], separator, Monitor()), 3 * HEADER_ROWS))
        except InputError:
            continue
        if (place := header_place(head[:HEADER_ROWS], names)) is not None:
            body = head[max(place, 0) :]
            usual, times = Counter(len(cells) for _, cells in body).most_common(1)[0]
            width = len(body[0][1]) if names and place >= 0 else usual if 2 * times >= len(body) else 0
            is_prose = separator == " " and place >= 0 and bool(names) and usual <= 1
            packed = separator == "\t" and width > 1  # commas inside such a table's cells separate nothing
            fits[separator] = width > 1 and separator != " ", packed, 0 if is_prose else width
    if not fits:
        raise no_header(list(heads.values()), names)
    grid = find_grid(islice(_split(text, max(fits, key=fits.__getitem__), monitor, True), most), names, monitor)
    if grid is None:
        raise no_header(list(heads.values()), names)
    return grid


def _lines(text: str, blanks: bool, monitor: Monitor) -> Iterator[str]:
    start = 0
    while start < len(text):
        monitor.progress(tr("Reading the table"), start / len(text))
        end = text.find("\n", start + _PIECE) % (len(text) + 1)
        for line in text[start:end].split("\n"):
            yield f"{line.expandtabs(1).strip() if blanks else line}\n"
        start = end + 1


def _split(text: str, separator: str, monitor: Monitor, whole: bool = False) -> Iterator[Row]:
    reader = csv.reader(_lines(text, separator == " ", monitor), delimiter=separator, skipinitialspace=True)
    line, spanning = 1, 0
    try:
        for cells in reader:
            if (
                reader.line_num > line
                and not _closes(text, line, reader.line_num, separator, spanning := spanning + 1)
                and whole
            ):
                break
            yield line, cells
            line = reader.line_num + 1
        else:
            return
    except csv.Error:
        pass
    message = tr("A quotation mark that opens near line {line} of the table is never closed. Remove it, or close it.")
    raise InputError(message.format(line=line))


def _closes(text: str, first: int, last: int, separator: str, turn: int) -> bool:
    """Whether a row that runs over these lines is properly quoted. Only the first few are looked at, as it is slow."""
    if turn > 20:
        return True
    lines = [each[0] for each in islice(re.finditer(".*\n?", text), first - 1, last)]
    try:
        list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True
