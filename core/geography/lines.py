"""Links that are drawn as lines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import shapely

from ..findings import Finding
from ..monitor import Monitor
from ..text import listing
from .regions import link_key
from .sphere import Shapes

Link = tuple[Any, Any]


def _regions_at(shapes: Shapes, places: Sequence[Sequence[float] | None]) -> tuple[list[list[int]], list[Any]]:
    """For each place: the rows of the regions that it touches, and of the nearest."""
    points = [shapely.Point(place or ()) for place in places]
    touched: list[list[int]] = [[] for _ in points]
    nearest: list[int | None] = [None] * len(points)
    if points:
        (ends, rows), gaps = shapely.STRtree(shapes).query_nearest(points, return_distance=True)
        for end, row, gap in zip(ends.tolist(), rows.tolist(), gaps):
            nearest[end] = row
            touched[end] += [row] if gap == 0 else []
    return touched, nearest


def links_of_lines(
    shapes: Shapes, ids: list[Any], named: list[Link], places: Sequence[Sequence[float] | None], monitor: Monitor
) -> list[Link]:
    """Hold each line's ids against the `places` of its two ends. These serve where it has none, or another map's."""
    touched, nearest = _regions_at(shapes, places)
    keys = [link_key(name) for name in ids]
    given = {link_key(name) for link in named for name in link}
    foreign = len(given & set(keys)) < len(given) * 0.75
    pairs, placed, astray = [], [], []
    for at, link in enumerate(named):
        first, last = nearest[2 * at : 2 * at + 2]
        under = [{keys[row] for row in rows} for rows in touched[2 * at : 2 * at + 2]]
        start, end = (link_key(name) for name in link)
        if (not (start and end) and first is not None) or (foreign and all(under)):
            link = ids[first], ids[last]
            placed.append(link)
        elif all(under) and not any(a in under[0] and b in under[1] for a, b in ((start, end), (end, start))):
            astray.append(link)
        pairs.append(link)
    if placed:
        message = "Lines with no ids of this map join the regions at their ends: {links}."
        monitor.note(Finding("lines_placed", message, links=listing(f"{start} – {end}" for start, end in placed)))
    if astray:
        message = (
            'These lines do not end in the regions that "from" and "to" name, and the names were used: {links}. '
            "Empty those fields to use the lines' ends."
        )
        monitor.warn(Finding("lines_misplaced", message, links=listing(f"{start} – {end}" for start, end in astray)))
    return pairs
