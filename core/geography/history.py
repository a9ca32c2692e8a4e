"""When a study area's cases fell, and what each region and period is expected to hold."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..errors import LimitError
from ..findings import Finding
from ..options import Baseline
from ..tables import Calendar, Cells
from ..text import number

_MOST_CELLS = 100_000_000  # of 8 bytes each


class Means(NamedTuple):
    """A number for each region and period: `loads` @ `courses`, which needs no table of them all; or else `loads`."""

    loads: Floats  # (M, K), or (M, T)
    courses: Floats | None = None  # (K, T)

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.loads), (self.loads if self.courses is None else self.courses).shape[1]

    def during(self, start: int, stop: int) -> Floats:
        """(M,), over the periods from `start` to the one before `stop`."""
        if self.courses is None:
            return self.loads[:, start:stop].sum(axis=1)
        return self.loads @ self.courses[:, start:stop].sum(axis=1)

    def series(self, regions: Any = slice(None)) -> Floats:
        """(T,), over these regions."""
        loads = self.loads[regions].sum(axis=0)
        return loads if self.courses is None else loads @ self.courses

    def at(self, cells: Cells) -> Floats:
        if self.courses is None:
            return self.loads[cells.region, cells.period]
        return (self.loads[cells.region] * self.courses.T[cells.period]).sum(axis=1)

    def times(self, by_period: Floats) -> Means:
        return Means(self.loads * by_period) if self.courses is None else Means(self.loads, self.courses * by_period)

    def without(self, missing: Cells) -> Means:
        if not len(missing.region):
            return self
        return Means(
            presence(missing, self.shape) * (self.loads if self.courses is None else self.loads @ self.courses)
        )


def presence(missing: Cells, shape: tuple[int, int]) -> Floats:
    """(M, T): the share of each cell that is not missing."""
    if shape[0] * shape[1] > _MOST_CELLS:
        message = (
            "Some counts are missing, and {regions} regions by {periods} periods are too many to allow for that. "
            "Choose a longer {PERIOD}, or set {START} and {END}."
        )
        raise LimitError(Finding("too_many_cells", message, regions=number(shape[0]), periods=number(shape[1])))
    present = np.ones(shape)
    present[missing.region, missing.period] -= missing.value
    return present


@dataclass(frozen=True, eq=False)
class History:
    calendar: Calendar
    baseline: Baseline
    cells: Cells  # those that have cases
    missing: Cells  # the share of a cell whose cases are unknown. Nothing is expected of that share
    means: Means
    # (T,): the share of each period's cases that should have been reported by today, where rows have dates of report.
    # It is no argument, so that a subclass may add fields that have no default; `replace` does not copy it.
    reported: Floats | None = field(default=None, init=False)

    def with_reported(self, shares: Floats | None) -> History:
        made = copy(self)
        object.__setattr__(made, "reported", shares)
        return made

    @property
    def whole(self) -> float:
        """The cases that a zone's are a share of, if those are not the area's baseline."""
        return float(self.cells.value.sum()) if self.baseline == Baseline.CONTROLS else 0.0

    def expected(self, start: int, stop: int) -> Floats:
        """(M,), during the periods from `start` to the one before `stop`."""
        return self.means.during(start, stop)

    def observed(self, start: int, stop: int) -> Floats:
        return self.cells.during(start, stop).by_region(len(self.means.loads))

    def series(self, regions: NDArray[Any]) -> tuple[Floats, Floats]:
        """A zone's observed and expected cases, period by period."""
        inside = self.cells.take(np.isin(self.cells.region, regions))
        return inside.by_period(len(self.calendar)), self.means.series(regions)


@dataclass(frozen=True, eq=False)
class ByWeekday(History):
    """Its periods are days, and its baseline allows for the day of the week."""
