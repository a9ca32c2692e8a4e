"""Numbers that are chosen as the cases, and count nothing: a rate, or a numbering."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import tr
from ..cells.titles import looks_like
from ..rows.table import CaseTable

_FEWEST_REGIONS = 10
_NUMBERED = 20  # regions, whose cases do not run 1, 2, 3 by chance
_UNEVEN = 3  # times the people of the map's smaller half live in its larger, if counts must show it
_FLAT = 1.3  # and a rate's median there is less than this many times as high,
_TELLING = 10  # and at least this large


def check(table: CaseTable, monitor: Monitor) -> None:
    if table.cases is None:
        return
    name, cases = table.names.cases, table.cases[~np.isnan(table.cases)]
    if len(cases) >= _NUMBERED and (np.diff(np.sort(cases)) == 1).all():
        message = '"{cases}" looks like a numbering of the features. Check the chosen fields.'
        monitor.warn(Finding("numbering", message, cases=name))
    is_flat = is_suspect = False
    if (baseline := table.population if table.given is None else table.expected) is not None:
        known = np.isfinite(table.cases + baseline) & (baseline > 0)
        cases, halves = table.cases[known], np.array_split(np.argsort(baseline[known], kind="stable"), 2)
        # Counts grow with the population and rates do not: compare the map's larger half with its smaller.
        (small, large), (few, many) = ([values[half].sum() for half in halves] for values in (baseline[known], cases))
        if len(cases) >= _FEWEST_REGIONS:
            lower, upper = (np.sort(cases[half])[len(half) // 2] for half in halves)
            is_flat = large > _UNEVEN * small and lower >= _TELLING and upper < _FLAT * lower
        if (cases % 1 != 0).sum() > len(cases) / 3:
            is_suspect = cases.max() < 1 or (large > 1.5 * small and many < few * (large / small) ** 0.5)
    if is_flat and table.vouching:
        message = (
            '"{field}" looks like a rate: it is no larger where there are more people. The scan needs counts of '
            "cases. Choose the column that counts them ({CASES})."
        )
        raise InputError(Finding("rate", message, (tr("It counts cases"), dict(table.vouching)), field=name))
    if is_flat or is_suspect or looks_like("RATE", name):
        message = '"{field}" looks like a rate. The scan needs counts of cases: with a rate its p-values are wrong.'
        monitor.warn(Finding("rate", message, field=name))
