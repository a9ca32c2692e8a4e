"""Lines that are identical to another."""

from __future__ import annotations

import numpy as np

from ...findings import Finding
from ...monitor import Monitor
from ...text import listing, tr
from ..layout.grid import combine
from ..reading import BLOCK, REPEAT
from ..rows.rows import Rows
from .split import splits

_TELLING = 5  # cases; two lines with fewer may well be alike
_PASTED = 0.9  # of the repeated rows are copies, in a file that was pasted twice


def check(rows: Rows, monitor: Monitor) -> None:
    for split in splits(rows):
        if split.title != REPEAT or rows.grid.cut_short:
            continue
        same = combine(*(each.codes for each in rows.grid.columns if each.title not in (REPEAT, BLOCK)))
        copied = np.bincount(same)[same] > 1
        if not (copied & ((rows.main >= _TELLING) | ("population" in rows.values))).any():
            return
        lines = listing(rows.grid.lines[copied].tolist())
        if copied[split.codes > 0].mean() > _PASTED:
            message = "These lines are identical to another: {rows}."
            raise split.doubt(
                "copies", message, (tr("Count each once"), rows.reading.filtered(REPEAT, ["1"], True)), rows=lines
            )
        message = "These lines are identical to another, and each was counted: {rows}."
        monitor.warn(Finding("identical_lines", message, rows=lines))
