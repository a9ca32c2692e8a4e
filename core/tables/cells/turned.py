"""Dates that a spreadsheet has turned round.

One that expects the month first reads 03/05 as 5 March, and leaves 13/05 alone. So the dates after the 12th of a month
are right, and the others are judged by how well they fit among those.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing, tr
from .calendar import Days
from .date_column import DayRanges
from .dates import DayRange, date_text

_LAST = 12  # the last day that could be a month
_FEWEST = 3  # dates that show anything
_CLEAR = 8  # dates in each of two forms, which then need no question
_BEYOND = 14  # days outside all the sure dates
_SURE = 2.7  # standard errors
_SMOOTHER = 0.6  # of the misfit is left, at most


def turned_back(
    name: str, cells: Sequence[Any], spans: DayRanges, cases: Floats, said: bool | None, monitor: Monitor
) -> DayRanges:
    """A column's distinct cells come in the order of the file, with the `cases` of each."""
    weights: dict[int, float] = {}
    written: dict[int, Any] = {}
    for cell, span, count in zip(cells, spans, cases.tolist()):
        if span and span.first == span.last:
            weights[span.first] = weights.get(span.first, 0) + max(count, 0)
            written.setdefault(span.first, cell)
    turns = {day: _turned(day) for day in weights}
    moved = [day for day in turns if turns[day] != day]
    if not moved or said is False:
        return spans
    facts = {"field": name, "cells": listing((f'"{written[day]}"' for day in moved), 3)}
    if said is None:
        days, others = np.array(list(turns)), np.array(list(turns.values()))
        sure = np.array([date.fromordinal(day).day > _LAST for day in turns])
        halves = _halves(list(written.values()), sure) if _strays(others, sure) <= _strays(days, sure) else 0
        if halves < _CLEAR:
            if halves < 2 and not _fit_better(days, others, sure, np.array(list(weights.values()))):
                return spans
            message = (
                'In "{field}" the dates up to the 12th of a month seem to have day and month swapped, as a '
                "spreadsheet does: {cells}. Turned round, they fit among the others."
            )
            choices = (tr("Turn them round"), {"TURNED": 1}), (tr("They are right"), {"TURNED": 0})
            raise InputError(Finding("dates_turned", message, *choices, **facts))
    message = (
        'In "{field}" the dates up to the 12th of a month had day and month swapped, and were turned back: {cells}. '
        "To read them as written, set {TURNED}."
    )
    (monitor.note if said else monitor.warn)(Finding("dates_turned_back", message, **facts))
    return [DayRange(*[turns[span.first]] * 2) if span and span.days == 1 else span for span in spans]


def _turned(day: int) -> int:
    when = date.fromordinal(day)
    return day if when.day > _LAST else date(when.year, when.day, when.month).toordinal()


def _halves(cells: Sequence[Any], sure: Any) -> int:
    """If the sure dates are in a form of their own, which a spreadsheet may leave as text: the smaller side's size."""

    def form(cell: Any) -> str:
        return re.sub(r"[^\W\d]+", "a", re.sub(r"\d+", lambda run: "0" * max(len(run[0]), 2), date_text(cell)))

    if not sure.any() or sure.all() or form(cells[sure.argmax()]) == form(cells[sure.argmin()]):
        return 0
    left, converted = ({form(cell) for cell, own in zip(cells, sure) if own == side} for side in (True, False))
    is_text = all(re.fullmatch(r"00\D+00\D+0+", each) for each in left)
    return int(min(sure.sum(), (~sure).sum())) if is_text and not left & converted else 0


def _strays(days: Days, sure: Any) -> int:
    return int(((days < days[sure].min() - _BEYOND) | (days > days[sure].max() + _BEYOND)).sum()) if sure.any() else 0


def _fit_better(days: Days, others: Days, sure: Any, cases: Floats) -> bool:
    """Whether the `others`, which are the `days` turned round, make more sense."""
    if not sure.any():  # each month's first day has become a day of January
        dates = list(map(date.fromordinal, days.tolist()))
        return {each.month for each in dates} == {1} and len({each.day for each in dates}) == _LAST < len(dates)
    if sure.sum() < 2 or (days != others).sum() < _FEWEST:
        return False
    comes_in = _strays(days, sure) > _FEWEST and not _strays(others, sure) and sure.sum() >= _FEWEST
    is_weekly = len(days) >= _CLEAR and len(set(others % 7)) == 1 < len(set(days % 7))
    before, after = (min((np.diff(each) < 0).sum(), (np.diff(each) > 0).sum()) for each in (days, others))
    is_sorted = before > _FEWEST and 5 * after <= before and after <= len(days) / 50
    return bool(comes_in or is_weekly or is_sorted or _is_smoother(days, cases))


def _is_smoother(days: Days, cases: Floats) -> bool:
    """Whether each month's first days are more like the ends of the months around them, once they are turned."""
    stamps = np.datetime64("0000-12-31") + days
    months = stamps.astype("datetime64[M]").astype(int)
    first = months.min() // 12 * 12
    sizes = np.zeros((months.max() // 12 * 12 + 12 - first, 31))
    sizes[months - first, (stamps - stamps.astype("datetime64[M]")).astype(int)] = 0.5 + np.log1p(cases)
    ends = sizes[:, _LAST:28].mean(axis=1)
    usual = ((ends + np.append(ends[0], ends[:-1])) / 2).reshape(-1, 12, 1)
    early = sizes[:, :_LAST].reshape(-1, 12, _LAST)
    before, after = (early - usual) ** 2, (early.transpose(0, 2, 1) - usual) ** 2
    gains = np.triu(before - after + (before - after).transpose(0, 2, 1))
    return bool(gains.sum() > _SURE * np.sqrt((gains**2).sum()) and after.sum() < _SMOOTHER * before.sum())
