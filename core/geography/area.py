"""The study area: regions with their cases and baseline, checked."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..compute.arrays import Floats, NDArray
from ..errors import InputError
from ..findings import Finding
from ..options import Floors, Model
from ..settings.scanning import Listing
from ..tables import NO_CELLS, Cells
from ..text import listing, tr
from .exposure import Exposure
from .graph import Graph
from .history import History
from .regions import Regions

_MOST_COUNT = 1e15  # whole numbers are exact in a float64 up to nine times this


@dataclass(frozen=True)
class FieldNames:
    """What messages call the inputs."""

    cases: str = "cases"
    baseline: str = "population"
    centres: str = "centres"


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
    heaps: Cells = NO_CELLS  # cases that lie on one point with others; `stratum` numbers the points
    floors: Floors = Floors()
    listing: Listing | None = None  # `analyse` sets these two, so that every search of the area follows them
    exposure: Exposure | None = None  # in time

    def __len__(self) -> int:
        return len(self.regions)

    @property
    def dated(self) -> History:
        if self.history is None:
            raise InputError(tr("The space-time scan needs dated cases. Make the study area with dated_area."))
        return self.history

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

    def part(self, members: NDArray[np.intp], graph: Graph) -> StudyArea:
        """Some of its regions, in rising order, as a map of their own. It has no dates."""

        def some(values: Floats | None) -> Any:
            return None if values is None else values[members]

        own = {name: some(getattr(self, name)) for name in ("cases", "baseline", "population", "unweighted")}
        heaps = self.heaps.take(np.isin(self.heaps.region, members))
        heaps = heaps._replace(region=np.searchsorted(members, heaps.region))
        return replace(self, regions=self.regions.part(members, graph), history=None, exposure=None, heaps=heaps, **own)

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
            message = (
                "The Bernoulli model counts people, not expected cases. Clear {EXPECTED}, or use the Poisson model."
            )
            raise InputError(Finding("bernoulli_expected", message))
        message = (
            '"{cases}" is above "{baseline}" in these features: {names}. Under the Bernoulli model the population '
            "includes the cases. Correct the values, or use the Poisson model."
        )
        self._refuse(self.cases > self.baseline, message)
        message = (
            '"{baseline}" is not a whole number in these features: {names}. The Bernoulli model counts people. Round '
            "the values, or use the Poisson model."
        )
        self._refuse(self.baseline != np.round(self.baseline), message)

    def _refuse(self, faulty: NDArray[np.bool_], message: str) -> None:
        if faulty.any():
            facts = {"cases": self.names.cases, "baseline": self.names.baseline, "names": self.named(faulty)}
            raise InputError(Finding("impossible_counts", message, **facts))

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
        message = (
            'These features have cases in "{cases}" but nobody at risk in "{baseline}": {names}. Check that the two '
            "fields are not swapped."
            if self.population is not None and self.total_cases > np.nansum(self.population)
            else 'These features have cases in "{cases}" but nobody at risk in "{baseline}": {names}. Correct one of '
            "the two values, merge the feature with a neighbour, or set its value to NULL to leave it out."
        )
        self._refuse((self.cases > 0) & (self.baseline == 0), message)
