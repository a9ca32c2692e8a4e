"""One case on several rows, as police lists have a row for each charge, and laboratories for each test."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import number, tr
from ..cells.keys import key_text
from ..cells.numbers import tidy
from ..cells.titles import looks_like
from ..cells.words import MISSING
from ..layout.grid import Codes, Column, combine, distinct, firsts
from ..reading import REPEAT
from ..rows.rows import Rows

_DISTINCT = 0.2  # of the rows have a value of their own, in a column that names cases
_AGREEING = 0.8  # of the rows that repeat a value lie in the same region
_NEAR = 0.2  # of the usual time between two cases is the most that usually lies between one case's rows
_SAMPLE = 200  # values that show whether a column holds codes


def count_once(rows: Rows, monitor: Monitor) -> Rows | None:
    """Of the rows that share a CASE_ID, keep one: a case before a control, and then the earliest."""
    if not (name := rows.reading.case_id):
        return None
    case = _cases_of(rows.grid.column(name))
    order = np.lexsort([rows.region, _days(rows), -np.nan_to_num(rows.values["cases"]), case])
    leads = order[firsts(case[order])]
    later, moved = len(case) - len(leads), rows.region != rows.region[leads][case]
    if moved.sum() > max(later / 2, 10):
        message = (
            'Most rows that share a value of "{field}" lie in different regions, so it does not name one case. '
            "Choose another {CASE_ID}."
        )
        raise InputError(Finding("not_a_case_id", message, (tr("Count every row"), {"CASE_ID": ""}), field=name))
    message = 'Rows that share a value of "{field}" count once: {cases} cases in {rows} rows.'
    monitor.note(Finding("counted_once", message, field=name, cases=number(len(leads)), rows=number(len(case))))
    kept = rows.take(np.isin(np.arange(len(case)), leads))
    return replace(kept, reading=replace(rows.reading, case_id="", add_up=[*rows.reading.add_up, REPEAT]), case_id=name)


def check(rows: Rows, monitor: Monitor) -> None:
    cases, reading = rows.values.get("cases"), rows.reading
    if cases is None or rows.case_id or not (rows.is_list or (cases == 1).mean() > 0.9):
        return
    used = {rows.grid.place(name) for name in reading.names}
    suspects = []
    for place, column in enumerate(rows.grid.columns[: rows.grid.width]):
        if (
            place not in used
            and not reading.trusts(column.title)
            and len(column.levels) >= _DISTINCT * min(len(cases), 100_000)
        ):
            monitor.check()
            if found := _repeats(rows, column):
                suspects.append((not looks_like("CASE_ID", column.title), *found, column.title))
    if suspects:
        is_unnamed, is_unsure, count, title = min(suspects)
        once = tr('Count each "{field}" once').format(field=title), {"CASE_ID": title}
        every = (
            tr("Each row is a case of its own"),
            {"ADD_UP": ",".join([*reading.add_up, *(each[-1] for each in suspects)])},
        )
        message = (
            '"{field}" seems to name the case, and {count} rows repeat one of its values. A case with a row for each '
            "charge or test would be counted several times, which invents clusters."
        )
        choices = (every, once) if is_unnamed and is_unsure else (once, every)
        raise InputError(Finding("several_rows", message, *choices, field=title, count=number(count)))


def _cases_of(column: Column) -> Codes:
    """Number the cases. A row with no id, or with a word such as "unknown" among codes, is one of its own."""
    labels = column.labels(lambda cell: tidy(key_text(cell)).casefold())
    are_codes = _are_codes(labels.levels)
    is_blank = labels.each(
        lambda text: text in MISSING or not text.strip("0-?") or (are_codes and not re.search(r"\d", text))
    )
    return combine(np.where(is_blank, len(labels.levels) + np.arange(len(is_blank)), labels.codes))


def _are_codes(labels: Sequence[str]) -> bool:
    """Digits, with a few letters and marks at most: neither an address, a coordinate nor a time."""
    some = labels[:_SAMPLE]
    fits = (
        re.fullmatch(r"(\S+ )?[\w/#.-]*\d[\w/#-]*", text) and not re.fullmatch(r"-?\d+[.,]\d+", text) for text in some
    )
    return sum(map(bool, fits)) > 0.9 * len(some) and not all(
        re.match(r"\d{4}-\d\d-\d\d\b", text) for text in some if text
    )


def _days(rows: Rows) -> Codes:
    """Each row's day, by the column of dates or else by the finest that holds any; zeros if none does."""
    dated = [each for each in rows.dimensions if each.days]
    best = max(dated, key=lambda each: (each.is_named, len(each.column.levels)), default=None)
    return np.array(best.days)[best.column.codes] if best else np.zeros(len(rows.region), np.int64)


def _repeats(rows: Rows, column: Column) -> tuple[bool, int] | None:
    """Whether it is unsure that a column names the cases, and how many rows repeat one; None if it names none.

    One case's rows lie in one region, and close in time. Those of one address or postcode do only the first.
    """
    is_titled, labels = looks_like("CASE_ID", column.title), column.labels()
    if not (is_titled or _are_codes(labels.levels)) or any(
        each.title == column.title and each.is_time for each in rows.dimensions
    ):
        return None
    case = _cases_of(column)
    leads = firsts(case)[case]
    later = np.flatnonzero(leads != np.arange(len(case)))
    known = len(case) if column.title not in rows.grid.cut_short else int((column.codes > 0).sum())
    if not len(later) or len(later) > (1 - _DISTINCT) * known:
        return None
    chance = float(((np.bincount(rows.region) / len(case)) ** 2).sum())
    agreeing = (rows.region[later] == rows.region[leads[later]]).mean()
    if agreeing < _AGREEING + (1 - _AGREEING) * chance - 1e-9 or (chance ** len(later) > 0.01 and not is_titled):
        return None
    days = _days(rows)
    if distinct(days) < 3:
        return True, len(later)
    is_near = np.median(abs(days[later] - days[leads[later]])) <= _NEAR * np.median(abs(days - np.median(days)))
    return (not is_near, len(later)) if is_near or is_titled else None
