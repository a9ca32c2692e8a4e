"""The people of each period, and any expected cases, as the input gave them. Plain rates are made from these."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..tables import Calendar, Cells
from .history import Means

_NEAR = 3  # days, by which two ways to find a period's middle may differ


@dataclass(frozen=True, eq=False)
class Exposure:
    people: Means | None
    missing: Cells
    observed: NDArray[np.bool_]  # (T,): the periods of which anything is known
    is_given: bool = False  # whether the expected cases came with the data
    expected: Floats | None = None  # (T,): those, if each period has its own

    def people_during(self, start: int, stop: int) -> Floats | None:
        """(M,): the mean over these periods. Nobody counts while their region's cases are unknown."""
        if self.people is None:
            return None
        used = np.zeros(len(self.observed))
        used[start:stop] = self.observed[start:stop]
        people, lost = self.people.times(used).during(start, stop), self.missing.during(start, stop)
        if len(lost.region):
            gone = self.people.at(lost) * lost.value * used[lost.period]
            people = (people - np.bincount(lost.region, gone, len(people))).clip(0)
        return people / max(used.sum(), 1)


def observed_periods(calendar: Calendar, missing: Cells, regions: int) -> NDArray[np.bool_]:
    known = missing.by_period(len(calendar)) < regions - 1e-6
    return known & ~np.isnan(_middles(calendar))


def _middles(calendar: Calendar) -> Floats:
    """Of each period, or of its samples; NaN where it has none."""
    if not calendar.samples:
        return (calendar.edges[:-1] + calendar.edges[1:] - 1) / 2
    days = np.mean(calendar.samples, axis=1)
    periods = calendar.of_days(days.astype(np.int64))
    total, count = (np.bincount(periods[periods >= 0], each[periods >= 0], len(calendar)) for each in (days, days**0))
    return total / np.where(count > 0, count, np.nan)


def shares_at_dates(knots: NDArray[np.int64], calendar: Calendar) -> Floats:
    """(K, T) shares that turn the people at these days into those in the middle of each period, or of its samples.

    Rows that have both cases and people are dated in the middle of their step, and their people are that period's.
    """
    steps = (calendar.edges[:-1] + calendar.edges[1:] - 1) / 2
    days = _middles(calendar)
    days = steps if _nearest(knots, steps)[1].all() else np.where(np.isnan(days), steps, days)
    nearest, is_near = _nearest(knots, days)
    place = np.where(
        is_near & (calendar.usual_days > 4 * _NEAR), nearest, np.interp(days, knots, np.arange(len(knots)))
    )
    return (1 - abs(np.arange(len(knots))[:, None] - place)).clip(0)


def _nearest(knots: NDArray[np.int64], days: Floats) -> tuple[NDArray[np.int64], NDArray[np.bool_]]:
    nearest = np.interp(days, knots, np.arange(len(knots))).round().astype(np.int64)
    return nearest, abs(knots[nearest] - days) <= _NEAR
