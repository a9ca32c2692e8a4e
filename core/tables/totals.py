"""Rows that match no region because they add up others."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..compute.arrays import Floats
from ..errors import InputError
from .grid import Mask
from .keys import fold
from .numbers import Decimal, read_numbers

_TOTALS = {"total", "totals", "totais", "totale", "subtotal", "grand total", "total geral", "total general", "sum"}
_TOTALS |= {"soma", "gesamt", "insgesamt", "all", "all ages", "both", "both sexes", "todos", "todas", "ambos"}
_TOTALS |= {"all persons", "all causes", "ambos sexos", "ambos os sexos", "ensemble", "tous", "totaal", "totalt"}


def is_total(text: Any) -> bool:
    """A word only backs the arithmetic up, and cannot be trusted alone: ALL is a leukaemia."""
    return fold(text).strip(":*. ") in _TOTALS


def stated_totals(text: Any) -> list[float]:
    """What a total row's cell may mean. It only checks a reading, so a cell that is no number is passed over."""
    readings = []
    for mark in (Decimal.POINT, Decimal.COMMA):
        try:
            readings += read_numbers({"": [text]}, [""], mark)[""]
        except InputError:
            continue
    return [value for value in readings if not np.isnan(value)]


def sums_of_runs(values: Floats, matched: Mask) -> Mask:
    """Which unmatched rows equal the sum of the whole run of matched rows after them, or before them."""
    others, sums = np.flatnonzero(~matched), np.append(0, np.cumsum(np.where(matched, np.nan_to_num(values), 0)))
    edges = np.concatenate([[-1], others, [len(values)]])
    runs = np.where(np.diff(edges) > 2, sums[edges[1:]] - sums[edges[:-1] + 1], np.nan)
    found = np.zeros(len(values), bool)
    for side in (runs[1:], runs[:-1]):
        equal = np.isclose(values[others], side, 1e-9) & (side > 0)
        if equal.sum() > 1 or (side[equal] > 30).any():  # one small sum may be chance
            found[others[equal]] = True
    return found
