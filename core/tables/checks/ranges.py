"""Labels such as ages, whose ranges overlap."""

from __future__ import annotations

import numpy as np

from ...monitor import Monitor
from ..cells.ranges import overlaps
from ..rows.rows import Rows
from .split import MOST_LABELS, splits

_EXCEPTIONS = 0.05  # of the cells, in which a range may have more cases than the one that holds it
_COVERED = 0.98  # of the wide ranges' cases are in the narrow ones, if those can stand for them


def check(rows: Rows, monitor: Monitor) -> None:
    for split in splits(rows):
        if len(split.labels) > MOST_LABELS or not (found := list(overlaps(split.labels))):
            continue
        counts = split.table()[0]
        pairs = [
            (wide, narrow)
            for wide, narrow, holds in found
            if not holds or (counts[:, narrow] > counts[:, wide]).sum() <= _EXCEPTIONS * (counts[:, narrow] > 0).sum()
        ]
        if pairs:
            wide, narrow = (sorted(set(side)) for side in zip(*pairs))
            outer, inner = (
                counts[:, sorted(set(one) - set(other))].sum() for one, other in ((wide, narrow), (narrow, wide))
            )
            choices = split.without(wide if inner >= _COVERED * outer and len(narrow) > len(wide) else narrow)
            message = (
                "These values of {column} are ranges that overlap: {labels}. Adding them up would count cases twice."
            )
            raise split.doubt("ranges", message, *choices, labels=split.named(list(dict.fromkeys(np.ravel(pairs)))))
