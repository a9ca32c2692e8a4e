"""Cases that cannot be those of their population: the two are swapped, or equal, or a code stands for no data."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import tr
from ..layout.grid import combine
from ..rows.table import CaseTable, Cells, Timing

_STEADY = 0.02  # how far a population usually lies from its own mean


def check(table: CaseTable, monitor: Monitor) -> None:
    if table.cases is None or table.population is None or table.given is not None:
        return
    known = np.isfinite(table.cases + table.population)
    cases, people, names = table.cases[known] / table.periods, table.population[known], table.names._asdict()
    if cases.sum() > people.sum() and table.people_timing == Timing.BY_PERIOD and _is_steady(table.counts):
        message = '"{cases}" is larger than "{baseline}", and hardly changes with time, so the two seem to be swapped.'
        swap = tr("Swap them"), {"CASES": table.names.baseline, "POPULATION": table.names.cases}
        raise InputError(Finding("swapped", message, swap, **names))
    if cases.sum() > people.sum():
        message = '"{cases}" adds up to more than "{baseline}". Check that the two fields are not swapped.'
        monitor.warn(Finding("swapped", message, **names))
    elif cases.any() and np.array_equal(cases, people):
        monitor.warn(Finding("equal", '"{cases}" equals "{baseline}" everywhere. Check the chosen fields.', **names))
    elif (crowded := cases > people).any():
        message = (
            '"{cases}" is above "{baseline}" in these features: {names}. Check for a wrong value, or a code such as '
            "9999 for no data."
        )
        monitor.warn(Finding("crowded", message, names=table.places.named(np.flatnonzero(known)[crowded]), **names))


def _is_steady(cells: Cells | None) -> bool:
    if cells is None:
        return False
    series = combine(cells.region, cells.stratum)
    means = (np.bincount(series, cells.value) / np.bincount(series))[series]
    return bool(np.bincount(series).max() > 2 and np.median(abs(cells.value - means) - _STEADY * means) < 0)
