"""Controls that can be no controls."""

from __future__ import annotations

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...options import Baseline
from ..rows.table import CaseTable


def check(table: CaseTable, monitor: Monitor) -> None:
    if table.healthy is None or table.calendar is None:
        return
    if not table.healthy.value.any() or table.names.baseline == table.names.cases:
        message = '"{field}" has no controls: it is all zeros, or is the cases. Choose others as {CONTROLS}.'
        raise InputError(Finding("empty_controls", message, field=table.names.baseline or table.names.cases))
    if table.baseline == Baseline.CASES:
        message = "The cases themselves as the {BASELINE} would leave {CONTROLS} unused. Clear one of the two."
        raise InputError(Finding("unused_controls", message))
