"""In time: cases that fall in proportion to the person-days."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ..text import tr
from .base import DatedNull, Words

if TYPE_CHECKING:
    from ..compute.arrays import Floats
    from ..geography.history import Means
    from ..tables import Cells


class Population(DatedNull):
    @staticmethod
    def words() -> Words:
        return Words(
            tr("Compared with the population; not adjusted for trend or season."),
            tr(
                "The population. Not adjusted for trend or season: one that the whole map shares may show as a cluster."
            ),
            tr("Expected cases were in proportion to the person-days."),
        )

    @classmethod
    def words_of_expected(cls) -> Words:
        return Words(
            tr("Compared with the expected cases; not adjusted further for trend or season."),
            tr(
                "Whatever the expected cases allow for. Any other trend or season that the whole map shares may show "
                "as a cluster."
            ),
            tr("The expected cases came with the data, and were scaled to the total of the cases."),
        )

    @staticmethod
    def means(cases: Cells, missing: Cells, at_risk: Means) -> Means:
        return at_risk

    def totals(self, keys: Any, usual: Floats) -> Floats:
        """(maps, periods): the cases of the whole map."""
        import numpy as np

        from .draws import deal

        totals = np.zeros((len(keys), len(usual)))
        deal(totals, keys, np.full(len(keys), self.total), usual, self.total)
        return totals

    def periods(self, keys: Any) -> Iterator[Floats]:
        import numpy as np

        from .draws import deal

        usual = self.history.means.series()
        totals = self.totals(keys, usual)
        for period in reversed(range(len(usual))):
            maps = np.zeros((len(keys), len(self.baseline)))
            if usual[period] > 0:
                deal(maps, keys, totals[:, period].copy(), self.history.expected(period, period + 1), usual[period])
            yield maps
