"""Lines that have more cells than the header, or that stray quotation marks have run together."""

from __future__ import annotations

import re

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing, tr
from ..cells.numbers import is_number, tidy
from .grid import Grid


def check_shape(grid: Grid, monitor: Monitor) -> None:
    for column in grid.columns[grid.width :]:
        if (beyond := column.labels().each(bool)).any():
            text = tr(
                "Line {line} of the table has more cells than its header. A name or number there may hold the "
                "separator: put it in quotes, or save the table as XLSX."
            )
            raise InputError(text.format(line=grid.lines[beyond][0]))
    last = grid.columns[grid.width - 1]
    odd = last.each(is_number) if len(last.levels) < 50 else np.zeros(len(grid), bool)
    odd &= 2 * odd.sum() < len(grid) and (odd | ~last.each(lambda cell: bool(tidy(cell)))).all()
    for column in grid.columns:  # two stray quotation marks swallow the rows between them
        odd |= column.each(
            lambda cell: isinstance(cell, str) and "\n" in cell and bool(re.search(r"\n.*[,;\t|]\s*\d", cell))
        )
    if odd.any():
        message = (
            "These lines are shaped unlike the others: {rows}. Check them for stray separators and quotation marks."
        )
        monitor.warn(Finding("odd_lines", message, rows=listing(grid.lines[odd].tolist())))
