"""Tables stacked in one file, which may hold the same cases."""

from __future__ import annotations

from ...monitor import Monitor
from ..reading import BLOCK
from ..rows.rows import Rows
from .split import splits

_MOST_OFFERED = 4


def check(rows: Rows, monitor: Monitor) -> None:
    for split in splits(rows):
        if split.title == BLOCK and split.dimension.separates:
            message = (
                "The table repeats its header, and the same regions stand under more than one {column}. The blocks "
                "may hold the same cases."
            )
            choices = (each for level in range(min(len(split.labels), _MOST_OFFERED)) for each in split.only([level]))
            raise split.doubt("blocks", message, *choices)
