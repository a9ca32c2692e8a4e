"""SaTScan's rule for the list of windows: each centre offers its best, and none may overlap a better one."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple, Protocol

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...options import Overlap
from ..search import Taken
from ..table import Span, Zones, meet, scored
from .nearest import Space, distance


class _Listing(Protocol):
    @property
    def overlap(self) -> Overlap: ...


class Windows(Protocol):
    """What the list needs of a `WindowSearch`."""

    regions: int
    space: Space

    @property
    def listing(self) -> _Listing | None: ...

    @property
    def ids(self) -> Sequence[Any]: ...

    def zones_of(self, maps: int, found: NDArray[Any], figures: Floats) -> Zones: ...


class _Window(NamedTuple):
    span: Span
    lens: int
    centre: int
    edge: int
    held: Taken

    def holds(self, region: int, space: Space) -> bool:
        own, edge = (distance(space.points, at, space, self.centre, self.lens) for at in (region, self.edge))
        return bool(own <= edge * (1 + 3e-8) + 4 * space.slack)  # SaTScan compares in single precision


def in_turn(search: Windows, runs: list[Span], above: Callable[[float], Floats]) -> Callable[[Taken], Zones]:
    """A `WindowSearch`'s clusters, one a call. `above` gives a `Best`'s parts, by run and centre, past a floor.

    Weak windows are slow to find and change nothing above them, so they are sought only once the others run out.
    """

    def every() -> Iterator[Zones]:
        given = 0
        for floor in (0.5 * math.log(max(len(runs), 1) * search.regions), 0.0):
            for zones in islice(_clusters(search, runs, above(floor)), given, None):
                given += 1
                yield zones

    clusters = every()
    return lambda _: next(clusters, scored(np.zeros(1)))


def _clusters(search: Windows, runs: list[Span], figures: Floats) -> Iterator[Zones]:
    """In time, a centre also offers its best at other times. SaTScan's own list has none such that reach the end."""
    places, listing, count = np.flatnonzero(figures[0] > 0), search.listing, search.regions
    by_id = [np.array(search.ids, str).argsort().argsort()[places % count]] if listing else []
    offered: dict[int, list[Span]] = defaultdict(list)
    found, end = list[_Window](), max((stop for _, stop in runs), default=1) if listing else None
    for place in places[np.lexsort([*by_id, figures[1, places], -figures[0, places].round(9)])].tolist():
        span, others = runs[place // count] if runs else (0, 1), offered[place % count]
        if any(meet(span, other) or span[1] == end for other in others):
            continue
        others.append(span)
        zones = search.zones_of(1, np.zeros(1, np.int64), figures[:, place : place + 1])
        held = np.zeros(count, bool)
        held[zones.members[0]] = True
        lens, centre = divmod(int(figures[2, place]), count)
        window = _Window(span, lens, centre, int(figures[3, place]), held)
        if not any(meet(span, other.span) and _overlaps(window, other, search) for other in found):
            found.append(window)
            yield replace(zones, spans=[span] if runs else [])


def _overlaps(window: _Window, better: _Window, search: Windows) -> bool:
    rule = search.listing.overlap if search.listing else Overlap.ANY_REGION
    if rule == Overlap.ANY_REGION:
        return bool((window.held & better.held).any())
    own, others = better.holds(window.centre, search.space), window.holds(better.centre, search.space)
    return (own or others, own, others, own and others, False)[rule - 1]
