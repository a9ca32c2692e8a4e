"""The case table: a row for each region, period and stratum. Undated data has one period."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...compute.arrays import ArrayLike, Floats
from ...findings import Choice
from ...options import Baseline, Period
from ...settings.maps import Zeros
from ..cells.calendar import Calendar
from ..cells.dates import iso
from ..layout.grid import Codes, Mask, combine, firsts
from .joining import Places

_FOR_READING = "origins", "listed", "timeline", "zeros"


class Cells(NamedTuple):
    """A value for some regions, periods and strata. A cell that is not listed has zero."""

    region: Codes
    period: Codes
    stratum: Codes
    value: Floats

    @classmethod
    def of(cls, region: ArrayLike, period: ArrayLike = 0, stratum: ArrayLike = 0, value: ArrayLike = 1.0) -> Cells:
        """Rows of one cell are added up. The cells are sorted by period, and then by region."""
        *keys, values = np.broadcast_arrays(*(np.asarray(each, np.int64) for each in (period, region, stratum)), value)
        leads = firsts(cells := combine(*keys))
        period, region, stratum = (key[leads] for key in keys)
        return cls(region, period, stratum, np.bincount(cells, values).astype(np.float64))

    def take(self, kept: Mask | Codes | slice) -> Cells:
        return Cells(*(column[kept] for column in self))  # type: ignore[arg-type]

    def during(self, start: int, stop: int) -> Cells:
        return self.take(slice(*np.searchsorted(self.period, [start, stop])))

    def by_period(self, count: int) -> Floats:
        return np.bincount(self.period, self.value, count).astype(np.float64)

    def by_region(self, count: int) -> Floats:
        return np.bincount(self.region, self.value, count).astype(np.float64)


NO_CELLS = Cells.of([])


class Timeline(NamedTuple):
    """The cases by step, which is the finest time that their dates tell."""

    rows: Cells  # unsorted, and `period` is the step
    edges: Codes  # each step's first day, and the day after the last
    title: str = ""  # of the column that is added up over, if the study has no dates
    without: Callable[[Mask], list[Choice]] = lambda steps: []  # the choice of leaving some of those out
    has_exposure: bool = False  # whether a step that has no row adds nothing to the baseline either

    @property
    def middles(self) -> Codes:
        return (self.edges[:-1] + self.edges[1:] - 1) // 2

    def span(self, start: int, stop: int) -> str:
        """Of these steps. Those that are added up are known only by their first days."""
        last = self.edges[stop - 1] if self.title else self.edges[stop] - 1
        return " – ".join(dict.fromkeys((iso(self.edges[start]), iso(last))))


class Timing(IntEnum):
    """What the `period` of a population's cells is."""

    CONSTANT = 0  # nothing: it holds throughout
    AT_DATES = 1  # a day, from which it runs in a straight line to the next
    BY_PERIOD = 2  # the one period for which it holds, as a number of tests does


class Names(NamedTuple):
    """What messages call the numbers."""

    cases: str = "cases"
    baseline: str = "population"


class Units(NamedTuple):
    """What the user, and the titles, say that the numbers count. None leaves it open."""

    cases_times: float | None = None
    population_unit: int | None = None
    population: str = ""  # its title
    captions: Mapping[str, Sequence[str]] = {}  # the lines around each role's header


@dataclass(frozen=True, eq=False)
class CaseTable:
    """Cases, and what they are compared with. Its totals have a value for each of `ids`; NaN is unknown."""

    places: Places
    counts: Cells | None  # the cases; none in a table that has only people
    people: Cells | None = None
    given: Cells | None = None  # expected cases that came with the data
    healthy: Cells | None = None  # controls
    missing: Cells = NO_CELLS  # the share of a region's period for which the cases are unknown: they are not zero
    heaps: Cells = NO_CELLS  # cases that lie on one point with others; `stratum` numbers the points
    listed: Cells | None = None  # a dated list's rows, unsorted: `period` is the day, and `stratum` the row's number
    strata: Sequence[str] = ("",)
    calendar: Calendar | None = None
    people_timing: Timing = Timing.CONSTANT
    given_timing: Timing = Timing.CONSTANT
    baseline: Baseline | None = None  # in time; none leaves it to the data
    weekdays: bool = False  # whether it allows for the day of the week
    names: Names = Names()
    vouching: Mapping[str, Any] | None = None  # the setting that says that the cases are counts, if that can be asked
    origins: Mapping[str, dict[str, Any]] = field(default_factory=dict)  # where each role's numbers came from
    matched_rows: int = 0
    unmatched_rows: int = 0
    unmatched_regions: int = 0
    timeline: Timeline | None = None
    zeros: Zeros = Zeros.TRUE  # what its unlikely zeros are; true, once that is settled
    units: Units | None = None  # where they can be asked for
    is_literal: bool = False  # another program's input, whose answer is due however doubtful it is
    is_prorated: bool = False  # whether each period's people were weighed by its share of the usual days
    is_of_people: bool = False  # the user has settled that the population counts people, and is no density
    reported: Floats | None = None  # (T,): the share of each period's cases that should have been reported by today

    @property
    def ids(self) -> Sequence[Any]:
        return self.places.ids

    @property
    def periods(self) -> int:
        return len(self.calendar) if self.calendar else 1

    @cached_property
    def cases(self) -> Floats | None:
        if self.counts is None:
            return None
        is_unknown = self.missing.by_region(len(self.ids)) >= self.periods
        return np.where(is_unknown, np.nan, self.counts.by_region(len(self.ids)))

    @cached_property
    def controls(self) -> Floats | None:
        if self.healthy is None or self.cases is None:
            return None
        return np.where(np.isnan(self.cases), np.nan, self.healthy.by_region(len(self.ids)))

    @cached_property
    def population(self) -> Floats | None:
        """Where it changes with time, its mean."""
        if self.people is not None:
            return self._total(self.people, self._mean(self.people))
        return None if self.controls is None or self.cases is None else self.controls + self.cases

    @cached_property
    def expected(self) -> Floats | None:
        """Those that were given; or else each stratum's people times its rate over the whole map."""
        if self.given is not None:
            return self._total(self.given, self.given.value)
        if self.people is None or self.cases is None:
            return None
        rates = stratum_rates(*self.by_stratum)
        totals = self._total(self.people, self._mean(self.people) * rates[self.people.stratum])
        return np.where(np.isnan(self.cases), np.nan, totals)

    @cached_property
    def by_stratum(self) -> tuple[Floats, Floats]:
        """Each stratum's cases and people, in the regions that have both."""
        if self.counts is None or self.people is None or self.cases is None or self.population is None:
            return np.zeros(0), np.zeros(0)
        complete = np.isfinite(self.cases + self.population)
        sick, at_risk = (
            np.bincount(cells.stratum, np.where(complete[cells.region], value, 0), len(self.strata)).astype(np.float64)
            for cells, value in ((self.counts, self.counts.value), (self.people, self._mean(self.people)))
        )
        return sick, at_risk

    def _total(self, cells: Cells, values: Floats) -> Floats:
        count = len(self.ids)
        return np.where(
            np.bincount(cells.region, minlength=count) > 0, np.bincount(cells.region, values, count), np.nan
        )

    @staticmethod
    def _mean(people: Cells) -> Floats:
        """Values that add up to each region's and stratum's mean over its dates."""
        series = combine(people.region, people.stratum)
        return people.value / np.bincount(series)[series]

    def plain(self) -> dict[str, Any]:
        """What a study needs of it, as JSON and bytes."""
        data = {each.name: getattr(self, each.name) for each in fields(self) if each.name not in _FOR_READING}
        data["units"], data["reported"] = None, None if self.reported is None else self.reported.tolist()
        data["is_of_people"] |= self.units is not None and self.units.population_unit is not None
        data.update({name: _bytes(*value) for name, value in data.items() if isinstance(value, Cells)})
        own = self.calendar
        calendar = own and [own.edges.tolist(), own.period, own.length, own.samples]
        return {**data, "places": [list(self.ids), self.places.of_feature.tolist()], "calendar": calendar}

    @classmethod
    def of_plain(cls, data: Mapping[str, Any]) -> CaseTable:
        cells = {name: _cells(value) for name, value in data.items() if isinstance(value, bytes)}
        (ids, of_feature), timing = data["places"], data["calendar"]
        calendar = timing and Calendar(np.array(timing[0]), Period(timing[1]), *timing[2:])
        places, names = Places(ids, np.array(of_feature, np.int64)), Names(*data["names"])
        reported = None if data.get("reported") is None else np.array(data["reported"], np.float64)
        return cls(**{**data, **cells, "places": places, "calendar": calendar, "names": names, "reported": reported})


def _bytes(*columns: ArrayLike) -> bytes:
    return np.array(columns, "<f8").tobytes()


def _cells(data: bytes) -> Cells:
    region, period, stratum, value = np.frombuffer(data, "<f8").reshape(4, -1)
    return Cells(region.astype(np.int64), period.astype(np.int64), stratum.astype(np.int64), value.copy())


def stratum_rates(sick: Floats, at_risk: Floats) -> Floats:
    """Each stratum's rate. Cases in strata with nobody at risk, such as an unknown age, are spread over all."""
    rates, placed = np.divide(sick, at_risk, out=np.zeros(len(sick)), where=at_risk > 0), sick[at_risk > 0].sum()
    return rates * (sick.sum() / placed) if 0 < placed < sick.sum() else rates
