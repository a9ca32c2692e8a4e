"""One file a kind of doubt, and the one list that runs them, for space and time alike.

A check takes its subject and the monitor. It may warn, raise a question, or return the subject mended; the list then
starts again. `split` and `evidence` are what the checks for overlap share.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from ...monitor import Monitor
from ..rows.rows import Rows
from ..rows.table import CaseTable
from . import (
    blocks,
    case_ids,
    controls,
    copies,
    densities,
    holders,
    last_period,
    late_reports,
    lists,
    measures,
    namesakes,
    nested,
    ranges,
    rates,
    revisions,
    series,
    short_series,
    strata,
    subtotals,
    swapped,
    units,
    unreported,
)

Subject = TypeVar("Subject", Rows, CaseTable)

CHECKS: list[tuple[type, Callable[[Any, Monitor], Any]]] = [
    (Rows, late_reports.keep_known),
    (Rows, namesakes.check),
    (Rows, case_ids.count_once),
    (Rows, case_ids.check),
    (Rows, revisions.keep_latest),
    (Rows, revisions.check),
    (Rows, nested.check_points),
    (Rows, series.convert),
    (Rows, series.check),
    (Rows, subtotals.check),
    (Rows, blocks.check),
    (Rows, ranges.check),
    (Rows, copies.check),
    (Rows, measures.check),
    (Rows, holders.check),
    (Rows, measures.check_words),
    (Rows, short_series.check),
    (Rows, lists.check),
    (CaseTable, units.of_cases),
    (CaseTable, units.of_people),
    (CaseTable, densities.check),
    (CaseTable, unreported.check),
    (CaseTable, strata.check),
    (CaseTable, controls.check),
    (CaseTable, swapped.check),
    (CaseTable, rates.check),
    (CaseTable, last_period.check),
]


def checked(subject: Subject, monitor: Monitor) -> Subject:
    for kind, check in CHECKS:
        if isinstance(subject, kind) and (mended := check(subject, monitor)) is not None:
            return checked(mended, monitor)
    return subject
