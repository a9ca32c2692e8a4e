"""One case on several rows, as police lists have a row for each charge, and laboratories for each test."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing, number, tr
from ..cells.keys import key_text
from ..cells.numbers import tidy
from ..cells.titles import looks_like
from ..cells.words import MISSING
from ..layout.grid import Codes, Column, Mask, combine, distinct, firsts
from ..reading import REPEAT
from ..rows.rows import Rows

_DISTINCT = 0.04  # of the rows have a value of their own, in a column that names cases: a panel may have 25 tests
_USUAL = 0.2  # but this many usually do
_AGREEING = 0.8  # of the rows that repeat a value lie in the same region, beyond those that would by chance
_CHANCE = 0.01  # that all of them would
_NEAR = 0.2  # of the usual time between two cases is the most that usually lies between one case's rows
_FEWEST_DAYS = 3  # that can show whether rows are close in time
_MOVED = 10  # rows, which may lie in another region than their case's first however few the repeats
_SAMPLE = 200  # values that show whether a column holds codes
_CLOSEST = 0.05  # of all pairs of points are close
_PAIRS = 5000  # that show how close that is


class _Nearness:
    """Rows lie together in one region, or on points that are close: publishers move each by itself, to mask it."""

    def __init__(self, rows: Rows) -> None:
        self.region, centres = rows.region, rows.places.centres
        self.xy = rows.grid.xy if centres is None else centres[rows.region]
        self.chance = float(((np.bincount(self.region) / len(self.region)) ** 2).sum())  # that any two rows do
        if self.xy is not None:
            one, other = np.random.default_rng(0).integers(len(self.region), size=(2, _PAIRS))
            gaps = self._gaps(one, other)[one != other]
            self.reach = np.quantile(np.append(gaps[np.isfinite(gaps)], 0), _CLOSEST)
            self.chance = max(self.chance, float(self.of(one, other).mean()))

    def _gaps(self, one: Codes, other: Codes) -> Floats:
        return np.hypot(*(self.xy[one] - self.xy[other]).T)  # type: ignore[index]

    def of(self, one: Codes, other: Codes) -> Mask:
        same = self.region[one] == self.region[other]
        return same if self.xy is None else same | (self._gaps(one, other) <= self.reach)


def count_once(rows: Rows, monitor: Monitor) -> Rows | None:
    """Of the rows that share a CASE_ID, keep one: a case before a control, and then the earliest."""
    if not (name := rows.reading.case_id):
        return None
    case = cases_of(rows.grid.column(name))
    days = _days(rows, name)
    spots = () if rows.places.centres is None else rows.places.centres[rows.region].T
    order = np.lexsort([rows.region, *spots, days, days == 0, -np.nan_to_num(rows.values["cases"]), case])
    leads = order[firsts(case[order])]
    later, moved = len(case) - len(leads), ~_Nearness(rows).of(np.arange(len(case)), leads[case])
    if moved.sum() > max(later / 2, _MOVED):
        message = (
            'Most rows that share a value of "{field}" lie in different regions, so it does not name one case. '
            "Choose another {CASE_ID}."
        )
        raise InputError(Finding("not_a_case_id", message, (tr("Count every row"), {"CASE_ID": ""}), field=name))
    message = 'Rows that share a value of "{field}" count once: {cases} cases in {count} rows.'
    monitor.note(Finding("counted_once", message, field=name, cases=number(len(leads)), count=number(len(case))))
    if moved.any():
        message = (
            "Some cases have rows in several regions, and count in the first alone. Their other rows are these, by "
            '{CASE_ID} "{field}": {rows}. If they are different cases, give each a {CASE_ID} of its own.'
        )
        monitor.warn(Finding("case_moved", message, field=name, rows=listing(rows.grid.lines[moved].tolist())))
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


def cases_of(column: Column) -> Codes:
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
        re.fullmatch(r"(\S+ )?(\d+ )*[\w/#.-]*\d[\w/#-]*", text) and not re.fullmatch(r"-?\d+[.,]\d+", text)
        for text in some
    )
    return sum(map(bool, fits)) > 0.9 * len(some) and not all(
        re.match(r"\d{4}-\d\d-\d\d\b", text) for text in some if text
    )


def _days(rows: Rows, ids: str) -> Codes:
    """Each row's day, or 0: by the column of dates, or else by the finest that holds any and is not that of `ids`."""
    dated = [each for each in rows.dimensions if each.title != ids and each.days]
    best = max(dated, key=lambda each: (each.is_named, len(each.column.levels)), default=None)
    return np.array(best.days)[best.column.codes] if best else np.zeros(len(rows.region), np.int64)


def _pairs(codes: Codes) -> tuple[Codes, Codes]:
    """The rows that repeat a value, and for each the first that had it."""
    leads = firsts(codes)[combine(codes)]
    later = np.flatnonzero(leads != np.arange(len(codes)))
    return later, leads[later]


def _repeats(rows: Rows, column: Column) -> tuple[bool, int] | None:
    """Whether it is unsure that a column names the cases, and how many rows repeat one; None if it names none.

    One case's rows lie together, and close in time. Those of one address or postcode do only the first.
    """
    region, is_titled = rows.region, looks_like("CASE_ID", column.title)
    sizes, spread = np.bincount(column.codes), np.bincount(column.codes[firsts(column.codes, region)])
    near = _Nearness(rows)
    is_spread = (spread > 1).sum() > max(_AGREEING * (sizes > 1).sum(), _SAMPLE)  # as below, without reading values
    if is_spread and (near.xy is None or near.of(*_pairs(column.codes)).mean() < 1 - _AGREEING):
        return None
    labels = column.labels().levels
    is_time = any(each.title == column.title and each.is_time for each in rows.dimensions)
    if not (is_titled or _are_codes(labels)) or (is_time and not all(map(str.isdigit, filter(None, labels)))):
        return None
    later, leads = _pairs(cases_of(column))
    known = len(region) if column.title not in rows.grid.cut_short else int((column.codes > 0).sum())
    own, chance = 1 - len(later) / max(known, 1), near.chance
    if not len(later) or own < _DISTINCT or (chance ** len(later) > _CHANCE and not is_titled):
        return None
    if near.of(later, leads).mean() < _AGREEING + (1 - _AGREEING) * chance - 1e-9:
        return None
    days = _days(rows, column.title)
    if distinct(days) >= _FEWEST_DAYS and _are_near(days, later, leads):
        return own < _USUAL, len(later)
    is_open = distinct(days) < _FEWEST_DAYS and not _are_places(column, region, later)
    return (True, len(later)) if own >= _USUAL and (is_titled or is_open) else None


def _are_near(days: Codes, later: Codes, leads: Codes) -> bool:
    """Whether half of these pairs of rows are close in time, beyond those that any two rows would give."""
    known, gaps = np.sort(days[days > 0]), abs(days[later] - days[leads])[(days[later] > 0) & (days[leads] > 0)]
    reach = _NEAR * np.median(abs(known - np.median(known)))
    chance = (np.searchsorted(known, known + reach, "right") - np.searchsorted(known, known - reach)).mean() / len(
        known
    )
    return bool(len(gaps) and (gaps <= reach).mean() >= (1 + chance) / 2)


def _are_places(column: Column, region: Codes, later: Codes) -> bool:
    """A region has one such code; or they sort by region, as postcodes do, and a code's rows lie all over the file."""
    leads = firsts(column.codes)
    in_order = region[leads][np.argsort([key_text(column.cell(row)) for row in leads])]
    are_sorted = (np.diff(in_order) != 0).sum() - distinct(region) < (len(leads) - distinct(region)) / 2
    are_together = (column.codes[later] == column.codes[later - 1]).mean() > _AGREEING
    return len(leads) == distinct(region) or bool(are_sorted and not are_together)
