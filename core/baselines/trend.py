"""In time: each period keeps its cases, which fall in proportion to its person-days."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..text import tr
from .base import Words
from .population import Population

if TYPE_CHECKING:
    from ..compute.arrays import Floats
    from ..geography.history import Means
    from ..tables import Cells


class Trend(Population):
    @staticmethod
    def words() -> Words:
        return Words(
            tr("Compared with the population, allowing for trend and season."),
            tr("The population, and the whole map's trend and seasons."),
            tr(
                "Each period's cases were expected in proportion to its person-days, and kept their number in the "
                "replications."
            ),
        )

    @classmethod
    def words_of_expected(cls) -> Words:
        return Words(
            tr("Compared with the expected cases, allowing for trend and season."),
            tr("Whatever the expected cases allow for, and the whole map's trend and seasons."),
            tr(
                "The expected cases came with the data, and were scaled to each period's cases, which kept their "
                "number in the replications."
            ),
        )

    @staticmethod
    def means(cases: Cells, missing: Cells, at_risk: Means) -> Means:
        """c_t n_it / n_t, for period t's cases c_t and person-days n_t."""
        usual = at_risk.series()
        return at_risk.times(cases.by_period(len(usual)) / usual.clip(1e-300))

    def totals(self, keys: Any, usual: Floats) -> Floats:
        import numpy as np

        rounded = np.floor(np.cumsum(self.history.cells.by_period(len(usual))) + 0.5)
        return np.tile(np.diff(rounded, prepend=0), (len(keys), 1))
