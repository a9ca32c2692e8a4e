"""The ways out that a question about a column offers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..text import listing, tr
from .dimensions import Dimension
from .grid import distinct
from .rows import Rows

Choice = tuple[str, dict[str, Any]]


def quotes(labels: Sequence[str]) -> str:
    return listing((f'"{label}"' for label in labels), 6)


def filters(rows: Rows, dimension: Dimension, levels: list[int], keep: bool) -> list[Choice]:
    """The choice of keeping or dropping these levels, unless a region would be lost by it."""
    left = np.isin(dimension.column.codes, levels) == keep
    if not levels or len(levels) > 30 or distinct(rows.region[left]) < distinct(rows.region):
        return []
    labels = [dimension.column.levels[at] for at in levels]
    title = tr("Use only {labels}") if keep else tr("Leave out {labels}")
    return [(title.format(labels=quotes(labels)), rows.reading.filtered(dimension.title, labels, keep))]
