"""Shapes that cannot be what they seem: a wider area among its parts, or a point that is not in its place."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
import shapely

from ..compute.arrays import Floats, NDArray
from ..errors import InputError
from ..findings import Finding
from ..monitor import Monitor
from ..text import tr
from .sphere import Shapes

Names = Callable[[NDArray[Any]], str]

_ASTRAY = 30  # times the distance within which nine places in ten lie


def refuse_covers(shapes: Shapes, baseline: Floats, names: Names, monitor: Monitor) -> None:
    """A polygon that others fill is their sum. One that only lacks a hole for an enclave gets a warning."""
    boxes, areas = shapely.bounds(shapes), shapely.area(shapes)
    outer, inner = shapely.STRtree(shapes).query(shapes)
    slack = 0.05 * (boxes[inner, 2:] - boxes[inner, :2])
    held = ((boxes[outer, :2] <= boxes[inner, :2] + slack) & (boxes[outer, 2:] >= boxes[inner, 2:] - slack)).all(axis=1)
    outer, inner = (side[held & (areas[outer] > 1.05 * areas[inner])] for side in (outer, inner))
    monitor.check()
    inside = shapely.contains(shapes[outer], shapely.point_on_surface(shapes[inner]))
    outer, inner = outer[inside], inner[inside]
    inside = shapely.area(shapely.intersection(shapes[outer], shapes[inner])) > 0.9 * areas[inner]
    outer, inner = outer[inside], inner[inside]
    if not len(outer):
        return
    largest = np.zeros(len(shapes))
    np.maximum.at(largest, outer, baseline[inner])
    filled = (np.bincount(outer, areas[inner], len(shapes)) > 0.5 * areas) & (
        np.bincount(outer, minlength=len(shapes)) > 1
    )
    if (wider := filled & (baseline >= largest)).any():
        text = tr(
            "These polygons cover others, as a province does its districts, so their cases would be counted twice: "
            "{names}. Filter the layer, or select its features, to keep one level."
        )
        raise InputError(text.format(names=names(np.flatnonzero(wider))))
    message = "These polygons lie over others: {names}. Check that their counts do not include those of the others."
    monitor.warn(Finding("overlying", message, names=names(np.unique(outer))))


def never_located(places: Floats, names: Names, monitor: Monitor) -> NDArray[np.bool_]:
    """The places at 0, 0 that lie far from the rest. Any other that lies very far is named."""
    zero = (places == 0).all(axis=1)
    rest = places[~zero]
    if len(rest) < 5:
        return zero & False
    middle = np.median(rest, axis=0)
    gaps = np.hypot(*(places - middle).T)
    usual = np.quantile(gaps[~zero], 0.9)
    lost = zero & (gaps > 2 * gaps[~zero].max())
    if lost.any():
        message = "Features left out because they lie at 0, 0, as those do that were never located: {count} ({names})."
        monitor.warn(Finding("never_located", message, count=lost.sum(), names=names(np.flatnonzero(lost))))
    if usual and (astray := ~lost & (gaps > _ASTRAY * usual)).any():
        message = "These features lie very far from the others: {names}. Check their coordinates."
        monitor.warn(Finding("astray", message, names=names(np.flatnonzero(astray))))
    return lost


def refuse_swapped_axes(places: Floats, names: Names) -> None:
    """Some places lie far from the others, and among them once their x and y are swapped."""
    above, below = places[:, 1] > places[:, 0], places[:, 1] < places[:, 0]
    main, rest = (above, below) if above.sum() >= below.sum() else (below, above)
    if main.sum() < 5 or not rest.any():
        return
    low, high = np.quantile(places[main], [0.02, 0.98], axis=0)
    margin, mirrored = np.hypot(*(high - low)) / 4, places[:, ::-1]
    if np.quantile(abs(places[main, 0] - places[main, 1]), 0.02) > 3 * margin:
        landed = rest & ((mirrored >= low - margin) & (mirrored <= high + margin)).all(axis=1)
        if 2 * landed.sum() >= rest.sum():
            message = (
                "These features lie far from the others, but among them with their axes swapped, as if latitude and "
                "longitude had changed places: {names}. Correct the coordinates, as 'Swap X and Y coordinates' does."
            )
            raise InputError(Finding("axes_swapped", message, names=names(np.flatnonzero(landed))))
