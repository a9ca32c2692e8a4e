"""In time: cases that are drawn from the cases and controls, such as positive tests from all tests."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ..text import tr
from .base import Words
from .population import Population

if TYPE_CHECKING:
    from ..compute.arrays import Floats


class Controls(Population):
    @staticmethod
    def words() -> Words:
        return Words(
            tr("Compared with the controls; not adjusted for trend or season."),
            tr("The controls. Not adjusted for trend or season: one that the whole map shares may show as a cluster."),
            tr("Each replication drew the cases from among the cases and controls, who kept their places and dates."),
        )

    def periods(self, keys: Any) -> Iterator[Floats]:
        """By weekday, each day of the week keeps its number of cases."""
        import numpy as np

        from ..geography.history import ByWeekday
        from .draws import take_from

        def drawn(people: Floats, counts: Floats) -> Floats:
            maps = np.zeros((len(keys), len(people)))
            take_from(maps, keys, np.tile(people, (len(keys), 1)), counts)
            return maps

        history, count = self.history, len(self.history.calendar)
        scale, step = self.baseline.sum() / history.whole, 7 if isinstance(history, ByWeekday) else 1

        def people_in(period: int) -> Floats:
            return np.ceil(history.expected(period, period + 1) * scale - 1e-6)

        people, cases = np.array([people_in(at).sum() for at in range(count)]), history.cells.by_period(count)
        totals = np.zeros((count, len(keys)))
        for first in range(min(step, count)):
            totals[first::step] = drawn(people[first::step], np.full(len(keys), cases[first::step].sum())).T
        for period in reversed(range(count)):
            yield drawn(people_in(period), totals[period])
