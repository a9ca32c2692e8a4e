"""A study's periods. Days are counted as `date.toordinal` counts them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from ...compute.arrays import Floats, NDArray
from ...errors import InputError, LimitError
from ...findings import Finding
from ...options import MOST_PERIODS, Period
from ...text import number
from .dates import iso

Days = NDArray[np.int64]

DAYS = (1.0, 7.0, 365.25 / 12, 365.25)  # in each `Period`


@dataclass(frozen=True, eq=False)
class Calendar:
    """Period t runs from edges[t] to the day before edges[t + 1]."""

    edges: Days
    period: Period
    length: int = 1  # in units of `period`
    samples: Sequence[Sequence[int]] = ()  # the first and last day of each, where only some times were observed

    @classmethod
    def of(cls, start: int, end: int, period: Period, length: int = 1) -> Calendar:
        """Months and years are the calendar's. Days and weeks are counted back from the end, so the last is whole."""
        if end < start:
            message = "The study starts on {start}, after its end on {end}. Correct {START} or {END}."
            raise InputError(Finding("start_after_end", message, start=iso(start), end=iso(end)))
        if (count := (end - start) / DAYS[period] / length) > MOST_PERIODS:
            message = (
                "The study has {count} periods, and the limit is {most}. Choose a longer {PERIOD}, or set {START} "
                "and {END}."
            )
            raise LimitError(Finding("too_many_periods", message, count=number(count), most=number(MOST_PERIODS)))
        if period <= Period.WEEK:
            step = int(DAYS[period]) * length
            inner = list(range(end + 1 - step, start, -step))
        else:
            first, last, months = date.fromordinal(start), date.fromordinal(end), 12 if period == Period.YEAR else 1
            after = ((12 * last.year + last.month - 1) // months + 1) * months
            firsts = range(after - months * length, 12 * first.year + first.month - 1, -months * length)
            inner = [date(month // 12, month % 12 + 1, 1).toordinal() for month in firsts]
        return cls(np.array([start, *inner[::-1], end + 1], np.int64), Period(period), length)

    def __len__(self) -> int:
        return len(self.edges) - 1

    @property
    def usual_days(self) -> float:
        return DAYS[self.period] * self.length

    def of_days(self, days: Days) -> Days:
        """Each day's period; -1 outside the study."""
        periods = np.searchsorted(self.edges, days, "right") - 1
        return np.where(periods < len(self), periods, -1)

    def dates(self, start: int, stop: int) -> tuple[str, str]:
        """The first and last day of the periods from `start` to the one before `stop`, or of their samples."""
        own = self.sampled(start, stop)
        return (own[0][0], own[-1][1]) if own else (iso(self.edges[start]), iso(self.edges[stop] - 1))

    def sampled(self, start: int, stop: int) -> list[list[str]]:
        """The first and last day of each sample in those periods."""
        low, high = self.edges[start], self.edges[stop]
        return [[iso(first), iso(last)] for first, last in self.samples if low <= (first + last) // 2 < high]

    def weights(self, knots: Days) -> Floats:
        """(K, T) days such that populations at these dates, times this, give each period's person-days.

        A population runs in a straight line between its dates, and flat beyond them.
        """
        points = np.unique(np.concatenate([self.edges, np.clip(knots, self.edges[0], self.edges[-1])]))
        middles, periods = (points[1:] + points[:-1]) / 2, self.of_days(points[:-1])
        place = np.interp(middles, knots, np.arange(len(knots)))
        before = np.minimum(place.astype(np.int64), len(knots) - 1)
        weights = np.zeros((len(knots) + 1, len(self)))
        np.add.at(weights, (before, periods), np.diff(points) * (1 - place + before))
        np.add.at(weights, (before + 1, periods), np.diff(points) * (place - before))
        return weights[:-1]
