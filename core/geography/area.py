"""The study area: regions with their cases and baseline, checked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..compute.arrays import ArrayLike, Floats, NDArray
from ..errors import InputError
from ..monitor import Monitor
from ..options import Baseline, Model
from ..tables.calendar import Calendar
from ..tables.guess import ignores_size, looks_like
from ..text import amount, listing, tr
from .parts import catch_twins, join_parts
from .regions import Neighbours, Regions

_FEW_CASES = 50
_MOST_COUNT = 1e15  # whole numbers are exact in a float64 up to nine times this


@dataclass(frozen=True)
class FieldNames:
    """What messages call the inputs."""

    cases: str = "cases"
    baseline: str = "population"
    centres: str = "centres"


@dataclass(frozen=True, eq=False)
class History:
    """When a study area's cases fell, in cells that have any, sorted by period.

    A cell's expected cases are (loads @ courses)[region, period]. Neither needs a table of every region and period.
    """

    calendar: Calendar
    baseline: Baseline
    region: NDArray[np.int64]
    period: NDArray[np.int64]
    stratum: NDArray[np.int64]
    cases: Floats
    loads: Floats  # (M, K)
    courses: Floats  # (K, T)

    def expected(self, start: int, stop: int) -> Floats:
        """(M,), during the periods from `start` to the one before `stop`."""
        return self.loads @ self.courses[:, start:stop].sum(axis=1)

    def observed(self, start: int, stop: int) -> Floats:
        cells = slice(*np.searchsorted(self.period, [start, stop]))
        return np.bincount(self.region[cells], self.cases[cells], len(self.loads)).astype(np.float64)

    def series(self, regions: NDArray[Any]) -> tuple[Floats, Floats]:
        """A zone's observed and expected cases, period by period."""
        inside = np.isin(self.region, regions)
        observed = np.bincount(self.period[inside], self.cases[inside], len(self.calendar)).astype(np.float64)
        return observed, self.loads[regions].sum(axis=0) @ self.courses


@dataclass(frozen=True, eq=False)
class StudyArea:
    """Regions and their counts. Arrays are (M,), in the order of `regions`."""

    regions: Regions
    cases: Floats
    baseline: Floats
    population: Floats | None
    by_expected: bool = False
    names: FieldNames = field(default_factory=FieldNames)
    unweighted: Floats | None = None  # what limits a cluster's size, where that is not the baseline
    history: History | None = None

    def __len__(self) -> int:
        return len(self.regions)

    @property
    def bulk(self) -> Floats:
        """What the limit on a cluster's share counts."""
        return self.baseline if self.unweighted is None else self.unweighted

    @property
    def total_cases(self) -> float:
        return float(self.cases.sum())

    @property
    def drawn_cases(self) -> float:
        """The cases on a simulated map: the total, rounded."""
        return float(np.floor(self.total_cases + 0.5))

    @property
    def expected(self) -> Floats:
        return self.baseline * (self.total_cases / self.baseline.sum())

    def totals(self) -> dict[str, Any]:
        baseline = float(self.baseline.sum())
        return {"regions": len(self), "cases": self.total_cases, "baseline": baseline, "by_expected": self.by_expected}

    def named(self, chosen: NDArray[np.bool_]) -> str:
        return listing(self.regions.input_ids[row] for row in np.sort(self.regions.rows[chosen]))

    def require_cases(self) -> None:
        if self.drawn_cases < 1:
            text = tr('The field "{cases}" holds no cases. Choose the field that counts the cases in each region.')
            raise InputError(text.format(cases=self.names.cases))

    def require_model(self, model: Model) -> None:
        """Refuse counts that the model cannot have produced."""
        if model != Model.BERNOULLI:
            return
        if self.by_expected:
            raise InputError(
                tr("The Bernoulli model counts people, not expected cases. Clear EXPECTED, or use the Poisson model.")
            )
        self._refuse(
            self.cases > self.baseline,
            tr(
                '"{cases}" is above "{baseline}" in these features: {names}. Under the Bernoulli model the '
                "population includes the cases. Correct the values, or use the Poisson model."
            ),
        )
        self._refuse(
            self.baseline != np.round(self.baseline),
            tr(
                '"{baseline}" is not a whole number in these features: {names}. The Bernoulli model counts people. '
                "Round the values, or use the Poisson model."
            ),
        )

    def _refuse(self, faulty: NDArray[np.bool_], text: str) -> None:
        if faulty.any():
            raise InputError(
                text.format(cases=self.names.cases, baseline=self.names.baseline, names=self.named(faulty))
            )

    def check(self) -> None:
        for name, values in ((self.names.cases, self.cases), (self.names.baseline, self.baseline)):
            for faulty, text in (
                (
                    values < 0,
                    tr(
                        '"{field}" is negative in these features: {names}. Correct the values; if they are a code '
                        "for no data, set them to NULL."
                    ),
                ),
                (
                    values > _MOST_COUNT / len(self),
                    tr('"{field}" is too large to be a count in these features: {names}. Correct the values.'),
                ),
            ):
                if faulty.any():
                    raise InputError(text.format(field=name, names=self.named(faulty)))
        if not self.baseline.any():
            text = tr('The field "{baseline}" is zero everywhere. Choose the field that holds the population at risk.')
            raise InputError(text.format(baseline=self.names.baseline))
        swapped = " " + self._swap_advice() if self._looks_swapped() else ""
        self._refuse(
            (self.cases > 0) & (self.baseline == 0),
            tr(
                'These features have cases in "{cases}" but nobody at risk in "{baseline}": {names}. Correct one of '
                "the two values, merge the feature with a neighbour, or set its value to NULL to leave it out."
            )
            + swapped,
        )

    def _looks_swapped(self) -> bool:
        return not self.by_expected and self.total_cases > self.baseline.sum()

    @staticmethod
    def _swap_advice() -> str:
        return tr('"{cases}" adds up to more than "{baseline}". Check that the two fields are not swapped.')

    def _advise(self, monitor: Monitor) -> None:
        names = {"cases": self.names.cases, "baseline": self.names.baseline}
        if self._looks_swapped():
            monitor.warn(self._swap_advice().format(**names))
        if self.cases.any() and np.array_equal(self.cases, self.baseline):
            monitor.warn(tr('"{cases}" equals "{baseline}" everywhere. Check the chosen fields.').format(**names))
        if len(self) >= 20 and (np.diff(np.sort(self.cases)) == 1).all():
            monitor.warn(
                tr('"{cases}" looks like a numbering of the features. Check the chosen fields.').format(**names)
            )
        fractional = self.cases != np.round(self.cases)
        if fractional.any():
            text = tr(
                '"{cases}" has fractions. They are kept as they are; the random maps have the total rounded to {total}.'
            )
            monitor.note(text.format(total=amount(self.drawn_cases), **names))
        if self.drawn_cases < _FEW_CASES and abs(self.total_cases - self.drawn_cases) > 1e-6:
            text = tr(
                '"{cases}" adds up to {total}. With so few cases, rounding that total for the random maps can make a '
                "p-value far too small. Round the cases to whole numbers."
            )
            monitor.warn(text.format(total=amount(self.total_cases), **names))
        if not self.by_expected and not self._looks_swapped() and (crowded := self.cases > self.baseline).any():
            text = tr(
                '"{cases}" is above "{baseline}" in these features: {names}. Check for a wrong value, or a code such '
                "as 9999 for no data."
            )
            monitor.warn(text.format(names=self.named(crowded), **names))
        smooth = fractional.sum() > len(self) / 3
        flat = (smooth or len(self) >= 20) and ignores_size(self.cases, self.baseline, not smooth)
        if looks_like("RATE", self.names.cases) or flat or (smooth and self.cases.max() < 1):
            text = tr(
                '"{field}" looks like a rate. The scan needs counts of cases: with a rate its p-values are wrong.'
            )
            monitor.warn(text.format(field=self.names.cases))


def study_area(
    geometries: ArrayLike,
    cases: ArrayLike,
    population: ArrayLike | None = None,
    expected: ArrayLike | None = None,
    *,
    ids: Sequence[Any] | None = None,
    centres: ArrayLike | None = None,
    geographic: bool = False,
    neighbours: Neighbours | None = None,
    names: FieldNames | None = None,
    monitor: Monitor | None = None,
    kilometre: float | None = None,
    period: float | None = None,
    labels: Mapping[str, Sequence[Any]] | None = None,
) -> StudyArea:
    """Check a map and make it ready to scan.

    `geometries` are shapely polygons or points; with `geographic`, in degrees of longitude and latitude.
    `expected`, where given, is the baseline. NaN is a missing value, and leaves its feature out.
    `centres`, (M, 2) in plane coordinates, replace the centroids.
    `kilometre` is that length in the units of a projected map. With it, radii are in kilometres.
    `period` is the width of the world in a projection that cuts it at the 180th meridian.
    Features with one of the `ids` are one region. `labels` are other fields that could show such parts.
    """
    monitor = monitor or Monitor()
    names = names or FieldNames(baseline="population" if expected is None else "expected")
    geometries = np.array(geometries, dtype=object)
    count = len(geometries)
    if count == 0:
        raise InputError(tr("The layer has no features. Check its filter, or turn off 'Selected features only'."))
    if population is None and expected is None:
        raise InputError(tr("Choose a population field (POPULATION) or a field of expected cases (EXPECTED)."))
    has_ids, ids = ids is not None, list(range(count) if ids is None else ids)
    _column("ids", np.zeros(len(ids)), (count,))
    counts = _column(names.cases, cases, (count,))
    baseline = _column(names.baseline, population if expected is None else expected, (count,))
    places = None if centres is None else _column(names.centres, centres, (count, 2))

    people = None if population is None else _column("population", population, (count,))
    owner = join_parts(geometries, ids, counts, [baseline] if people is None else [baseline, people], monitor)
    wanted = owner == np.arange(count)
    for name, values in ((names.cases, counts), (names.baseline, baseline), (names.centres, places)):
        if values is None:
            continue
        missing = (~np.isfinite(values) if values is places else np.isnan(values)).reshape(count, -1).any(axis=1)
        if missing.all():
            raise InputError(tr('The field "{field}" is empty in every feature. Choose another.').format(field=name))
        missing &= owner == np.arange(count)
        if missing.any():
            text = tr(
                'Features left out because "{field}" is empty: {count} '
                "({names}). If empty means zero, fill in the zeros."
            )
            left = listing(ids[row] for row in np.flatnonzero(missing))
            monitor.warn(text.format(field=name, count=missing.sum(), names=left))
        wanted &= ~missing

    kept = np.flatnonzero(wanted)
    others = {name: [column[row] for row in kept] for name, column in (labels or {}).items()}
    catch_twins(counts[kept], baseline[kept], [ids[row] for row in kept], has_ids and labels is None, others, monitor)
    regions = Regions(geometries, ids, places, geographic, neighbours, wanted, monitor, kilometre, period, owner)
    people = None if people is None else regions.take(people)
    area = StudyArea(regions, regions.take(counts), regions.take(baseline), people, expected is not None, names)
    area.check()
    regions.refuse_covers(area.baseline, monitor)
    area._advise(monitor)
    return area


def _column(name: str, values: Any, shape: tuple[int, ...]) -> Floats:
    try:
        column = np.array(values, dtype=np.float64)
    except (TypeError, ValueError):
        column = None
    if column is None or column.shape != shape:
        raise InputError(tr('"{field}" must hold numbers, with one entry for each feature.').format(field=name))
    return column
