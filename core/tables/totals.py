"""Rows that add up other rows, and must not be counted again."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import compress
from typing import Any

import numpy as np

from ..compute.arrays import NDArray
from ..errors import InputError
from ..monitor import Monitor
from ..text import listing, tr
from .grid import Grid, Row, cell
from .keys import fold, key_text
from .numbers import Decimal, read_numbers, tidy

_TOTALS = {"total", "totals", "totais", "totale", "subtotal", "grand total", "total geral", "total general", "sum"}
_TOTALS |= {"soma", "gesamt", "insgesamt", "all", "all ages", "both", "both sexes", "todos", "todas", "ambos"}
_MOST_LABELS = 200  # a column with more holds no categories


def is_total(text: Any) -> bool:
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


def subtotal_rows(
    grid: Grid, rows: list[Row], region: NDArray[Any], values: Mapping[str, NDArray[np.float64]], monitor: Monitor
) -> NDArray[np.bool_]:
    """Mark the rows whose label, in some column, stands for the sum of their region's other rows.

    Arithmetic decides. A word such as "Total" only spares the warning, and cannot be trusted alone: ALL is a leukaemia.
    """
    dropped = np.zeros(len(rows), bool)
    numeric = {grid.column(name) for name in values}
    for place in (at for at in range(len(grid.header)) if at not in numeric):
        labels, label = np.unique([key_text(cell(row, place)).strip() for row in rows], return_inverse=True)
        for index, word in enumerate(labels if len(labels) <= _MOST_LABELS else ()):
            marked, others = (label == index) & ~dropped, (label != index) & ~dropped
            both = (np.bincount(region, marked) > 0) & (np.bincount(region, others) > 0)
            if not both.any():
                continue
            sums = [
                [np.bincount(region, np.nan_to_num(column) * side)[both] for side in (marked, others)]
                for column in values.values()
            ]
            adds_up = all(np.allclose(whole, parts, 1e-6) for whole, parts in sums)
            borne_out = (np.bincount(region, others)[both] > 1) & (sums[-1][0] > 0)
            lines, names = (
                listing((row[0] for row in compress(rows, marked & both[region])), 1000),
                {"field": tidy(grid.header[place]), "label": word},
            )
            if adds_up and is_total(word):
                monitor.note(tr("Rows set aside as subtotals: {rows}.").format(rows=lines))
            elif adds_up and borne_out.sum() > 1:
                text = tr(
                    'The rows where "{field}" is "{label}" equal the sum of their region\'s '
                    "other rows, and were set aside as subtotals: {rows}."
                )
                monitor.warn(text.format(rows=lines, **names))
            elif is_total(word):
                text = tr(
                    'The rows where "{field}" is "{label}" look like subtotals, but differ from '
                    "the sum of their region's other rows. Filter out either them or the "
                    "others; if they are no subtotals, rename them."
                )
                raise InputError(text.format(**names))
            else:
                continue
            dropped |= marked & both[region]
    return dropped
