"""A chart, as plain shapes in the data's own units. `ui/painting.py` draws it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..text import number

INK = ""  # the colour of text
GREY, BLUE, RED = "#8c8c8c", "#2b8cce", "#d55e00"


class Mark(NamedTuple):
    """The points of "bars" are pairs of corners, and "text" writes its label at them."""

    kind: str  # or "area", "line", "dashes", "dots", "rings", "triangles" or "star"
    points: Any
    colour: str = INK
    label: str = ""  # in the legend
    size: float = 1.0
    opacity: float = 1.0


class Axis(NamedTuple):
    low: float
    high: float
    title: str = ""
    ticks: Sequence[tuple[float, str]] = ()


class Chart(NamedTuple):
    marks: list[Mark]
    x: Axis
    y: Axis
    caption: str


def axis_of(low: float, high: float, title: str, least_step: float = 0.0) -> Axis:
    """With up to six round ticks."""
    high = high if high > low else low + 1
    power = 10 ** math.floor(math.log10((high - low) / 5))
    step = max(next(each * power for each in (1, 2, 5, 10) if 5.5 * each * power >= high - low), least_step)
    values = step * np.arange(math.ceil(low / step), math.floor(high / step + 1e-9) + 1)
    return Axis(low, high, title, [(each, number(each, max(-math.floor(math.log10(step)), 0))) for each in values])


def points_of(xs: Any, ys: Any) -> Any:
    return np.column_stack(np.broadcast_arrays(np.atleast_1d(xs), ys)).astype(float)


def bars_of(lefts: Any, rights: Any, tops: Any) -> Any:
    return np.column_stack([points_of(lefts, 0), points_of(rights, tops)]).reshape(-1, 2)


def steps_of(edges: Any, heights: Any) -> Any:
    return points_of(np.repeat(edges, 2)[1:-1], np.repeat(heights, 2))
