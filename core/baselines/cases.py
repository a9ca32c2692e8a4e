"""In time: the cases themselves, whose dates are shuffled within each stratum (Kulldorff et al. 2005).

Where cells are missing, each region's level and each period's are fitted to the others. The shuffle then includes the
cases that this fit gives the missing cells, and those that land there again are taken out. So its maps vary a little
more than the data do, which errs toward caution.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..text import tr
from .base import DatedNull, Words

if TYPE_CHECKING:
    from ..compute.arrays import Floats
    from ..geography.history import Means
    from ..tables import Cells

_MOST_LISTED = 200_000  # cases; more are dealt region by region
_MOST_ROUNDS = 300  # of the fit


class Cases(DatedNull):
    needs_people = False

    @staticmethod
    def words() -> Words:
        return Words(
            tr("Compared with each place's usual level, allowing for trend and season."),
            tr("Each place's usual level, and the whole map's trend and seasons."),
            tr(
                "Expected cases came from the cases alone, whose dates were shuffled for the replications (Kulldorff "
                "et al. 2005)."
            ),
        )

    @staticmethod
    def means(cases: Cells, missing: Cells, at_risk: Means) -> Means:
        return _fitted(cases, missing, at_risk.shape).without(missing)

    @cached_property
    def margins(self) -> tuple[Floats, Floats]:
        """The cases of each stratum by region and by period, with those of the missing cells."""
        import numpy as np

        history, missing = self.history, self.history.missing
        by_region, by_period = _margins(history.cells, history.means.shape)
        if len(missing.region):
            fit = _fitted(history.cells, missing, history.means.shape)
            order = np.argsort(missing.region, kind="stable")
            region, period, share = missing.region[order], missing.period[order], missing.value[order]
            for stratum, (own, course) in enumerate(zip(fit.loads.T, fit.courses)):  # type: ignore[arg-type]
                means = np.minimum(own[region] * course[period] * share, self.total)
                added = np.diff(np.floor(np.cumsum(means) + 0.5), prepend=0)
                np.add.at(by_region[stratum], region, added)
                np.add.at(by_period[stratum], period, added)
        return by_region, by_period

    def periods(self, keys: Any) -> Iterator[Floats]:
        import numpy as np

        from .draws import take_cases, take_from, thin

        by_region, by_period = self.margins
        is_listed, regions = self.total <= _MOST_LISTED, np.arange(len(self.baseline), dtype=np.uint32)
        pools = [
            np.tile(np.repeat(regions, each.astype(int)) if is_listed else each, (len(keys), 1)) for each in by_region
        ]
        left = np.cumsum(by_period, axis=1).astype(np.int64)
        for period in reversed(range(by_period.shape[1])):
            maps = np.zeros((len(keys), len(regions)))
            for stratum in np.flatnonzero(by_period[:, period]):
                if is_listed:
                    take_cases(maps, keys, pools[stratum], left[stratum, period], int(by_period[stratum, period]))
                else:
                    take_from(maps, keys, pools[stratum], np.full(len(keys), by_period[stratum, period]))
            if len((missing := self.history.missing.during(period, period + 1)).region):
                thin(maps, keys, missing.region, missing.value)
            yield maps


def _margins(cases: Cells, shape: tuple[int, int]) -> tuple[Floats, Floats]:
    import numpy as np

    by_region, by_period = (np.zeros((cases.stratum.max() + 1, size)) for size in shape)
    np.add.at(by_region, (cases.stratum, cases.region), cases.value)
    np.add.at(by_period, (cases.stratum, cases.period), cases.value)
    return by_region, by_period


def _fitted(cases: Cells, missing: Cells, shape: tuple[int, int]) -> Means:
    """A region's level times a period's, such that both have their cases in the cells that are not missing.

    That is c_i c_t / C in each stratum, or with missing cells its iterative proportional fit.
    """
    import numpy as np

    from ..geography.history import Means, presence

    by_region, by_period = _margins(cases, shape)
    loads, courses = by_region / np.maximum(by_region.sum(axis=1, keepdims=True), 1), by_period
    if len(missing.region):
        present = presence(missing, shape)
        for _ in range(_MOST_ROUNDS):
            before, loads = loads, by_region / (courses @ present.T).clip(1e-300)
            courses = by_period / (loads @ present).clip(1e-300)
            if np.allclose(loads, before, 1e-10, 0):
                break
    return Means(np.ascontiguousarray(loads.T), courses)
