"""Numbers in text cells."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...options import Decimal
from ...text import amount, listing, tr
from .words import MISSING

_DASHES = {"-", "–", "—"}
_FLAG = re.compile(
    r"(?<=\d)(?: ?(?:[*†‡§#ᵃ-ᶻ]+\)?|[(\[](?:[a-zA-Z]{1,2}|prov\w*|est|rev|\*+)\.?[)\]]|\[\d\]|[bepr]))+$"
)
_LIMIT = re.compile(r"[^\d>]*(?:<=?|≤) ?(\d+)\D*")
_RANGE = re.compile(r"[(\[]?(\d+) ?(?:[-–—~]|\.\.|[^\W\d]{1,3}) ?(\d{1,2})[)\]]?")
_WORDED = re.compile(r"[^\d>≥]+|[^\d>≥~]+ (?:[2-6]|1[01])|(?:[2-9]|1[01])(?: [^\W\d]+){2,}")  # "fewer than 5"
_BLANKS = re.compile(r"[\s\u200b\ufeff]+")


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    mark = f"[{thousands} '’]"
    grouped = rf"[1-9]\d{{0,2}}(?:{mark}\d{{3}})+|[1-9]\d?(?:{mark}\d\d)+{mark}\d{{3}}"  # the second is India's
    return re.compile(rf"([-+]?)({grouped}|\d+|(?=[{decimal}]\d))(?:[{decimal}](\d*))?([eE][-+]?\d{{1,3}})?")


_PATTERNS = {Decimal.POINT: _pattern(".", ","), Decimal.COMMA: _pattern(",", ".")}


def tidy(cell: Any) -> str:
    """A cell's text without padding, or the wrapping that makes a spreadsheet treat it as text."""
    text = "" if cell is None else _BLANKS.sub(" ", str(cell)).strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def unflagged(text: str) -> str:
    """Text without the footnote mark or the flag after its number, as in 205* or 29 (p)."""
    return _FLAG.sub("", text.rstrip())


def is_dash(cell: Any) -> bool:
    return isinstance(cell, str) and tidy(cell) in _DASHES


def is_number(cell: Any) -> bool:
    return bool(readings_of(cell))


def is_suppressed(cell: Any) -> bool:
    """Whether a cell stands for a count that is withheld, in any language."""
    text = tidy(cell)
    hidden = _bounds(text) or _WORDED.fullmatch(text)
    return bool(hidden) and all(_read(cell, mark) is None for mark in _PATTERNS) and "%" not in text


def _bounds(text: str) -> tuple[int, int] | None:
    """What a limit or a range says of a count."""
    if found := _LIMIT.fullmatch(text):
        return 0, int(found[1])
    found = _RANGE.fullmatch(unflagged(text))
    return (int(found[1]), int(found[2])) if found and int(found[1]) < int(found[2]) else None


def readings_of(cell: Any) -> list[float]:
    """What a cell may mean, with either decimal mark; nothing if it is no number."""
    return [value for mark in _PATTERNS if (value := _read(cell, mark)) is not None and value == value]


def _read(cell: Any, decimal: Decimal) -> float | None:
    """A cell's value, NaN if it is missing, or None if it is no number with this decimal mark."""
    if isinstance(cell, (int, float)):
        return float(cell)
    if isinstance(cell, str) and cell.isascii() and cell.isdigit():
        return float(cell)
    text = unflagged(tidy(cell)).lstrip("'").replace("−", "-")
    if text.lower() in MISSING or text in _DASHES:
        return math.nan
    if not text.isascii():
        text = "".join(str(unicodedata.decimal(letter, letter)) for letter in text)
    match = _PATTERNS[decimal].fullmatch(text)
    if not match:
        return None
    sign, whole, fraction, exponent = match.groups("")
    if exponent and whole and not whole.isdigit():  # no program groups the thousands of such a number
        return None
    return float(f"{sign}0{re.sub('[^0-9]', '', whole)}.{fraction}{exponent}")


def read_numbers(
    columns: Mapping[str, Sequence[Any]],
    labels: Sequence[Any] | Mapping[str, Sequence[Any]],
    decimal: Decimal = Decimal.DETECT,
) -> dict[str, list[float]]:
    """Read columns of one table. Missing cells and dashes become NaN. `labels` name the rows, or each column's.

    A column's decimal mark is the one under which all its cells are numbers. Where both marks are, and
    they disagree, the other columns may settle it.
    """
    marks = [Decimal(decimal)] if decimal else list(_PATTERNS)
    labels = labels if isinstance(labels, Mapping) else dict.fromkeys(columns, labels)
    readings = {name: _readings(name, cells, labels[name], marks) for name, cells in columns.items()}
    shown = {mark for possible in readings.values() if len(possible) == 1 for mark in possible}
    values = {}
    for name, possible in readings.items():
        if len(possible) == 2 and len(shown) == 1:
            possible = {mark: possible[mark] for mark in shown}
        values[name], *others = possible.values()
        for other in others:
            differing = [row for row, (a, b) in enumerate(zip(values[name], other)) if a != b and not math.isnan(a)]
            if differing:
                message = (
                    'In "{field}" the mark may stand for thousands or for decimals: {cells}. Set the decimal mark '
                    "({DECIMAL}) to say which."
                )
                raise InputError(
                    Finding("decimal_mark", message, field=name, cells=_cells(columns[name], labels[name], differing))
                )
    return values


def unsuppressed(
    name: str, cells: Sequence[Any], labels: Sequence[Any], counts_as: float | None, monitor: Monitor
) -> list[Any]:
    """A column of cases, with what the user says that a suppressed cell counts as."""
    known = {cell: is_suppressed(cell) for cell in set(cells) if isinstance(cell, str)}
    hidden = [row for row, cell in enumerate(cells) if known.get(cell)]
    if not hidden or sum(known.values()) > 8:  # so many different texts are names, and no marks
        return list(cells)
    bounds = [each for cell in known if known[cell] and (each := _bounds(tidy(cell)))]
    least, most = max((low for low, _ in bounds), default=0), min((high for _, high in bounds), default=0)
    if least > most:  # no one value can stand for them all
        return list(cells)
    if counts_as is None:
        middle = (tr("About half its limit"), (least + most) // 2) if bounds else (tr("One"), 1)
        choices = [middle, (tr("Zero"), 0)] if least <= 1 else [middle]
        message = (
            '"{field}" has suppressed values, or text that is not numbers: {cells}. Say what such a cell counts as.'
        )
        raise InputError(
            Finding(
                "suppressed",
                message,
                *((title, {"SUPPRESSED": value}) for title, value in choices),
                field=name,
                cells=_cells(cells, labels, hidden),
            )
        )
    message = (
        'Suppressed values of "{field}" were each counted as {value}. Try another, to see whether the result holds.'
    )
    monitor.warn(Finding("suppressed_counted", message, field=name, value=amount(counts_as)))
    return [counts_as if known.get(cell) else cell for cell in cells]


def _readings(name: str, cells: Sequence[Any], labels: Sequence[Any], marks: list[Decimal]) -> dict[Decimal, list[Any]]:
    tried = {mark: [_read(cell, mark) for cell in cells] for mark in marks}
    possible = {mark: values for mark, values in tried.items() if None not in values}
    if possible:
        return possible
    wrong = [row for row in range(len(cells)) if all(values[row] is None for values in tried.values())]
    if wrong:
        message = (
            '"{field}" has values that are not numbers: {cells}. Correct them, check the decimal mark ({DECIMAL}), '
            "or choose another field."
        )
    else:
        wrong = [values.index(None) for values in tried.values()]
        message = '"{field}" mixes decimal points and decimal commas: {cells}. Write its numbers in one way.'
    raise InputError(Finding("not_numbers", message, field=name, cells=_cells(cells, labels, wrong)))


def _cells(cells: Sequence[Any], labels: Sequence[Any], rows: list[int]) -> str:
    shown = listing(f'"{tidy(cells[row])[:40]}" ({labels[row]})' for row in rows[:10])
    return f"{shown} …" if len(rows) > 10 else shown
