"""From any table to a case table. This file is the only way in, for the plugin and the panel.

`read_counts` runs the phases: `layout` makes a Grid, `rows` matches it to the map and sums it into a `CaseTable`, and
`checks` doubts both. Names are imported on first use, because QGIS loads some of them at start-up, without numpy.
"""

# ruff: noqa: F401
from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .cells.calendar import Calendar
    from .cells.dates import iso
    from .cells.keys import key_text
    from .cells.numbers import read_numbers, tidy, unsuppressed
    from .cells.statuses import statuses
    from .cells.titles import candidates, guess_fields, looks_like, populations, sure_fields
    from .cells.words import CASE_MARKS
    from .checks import checked
    from .checks.densities import in_units
    from .checks.rivals import doubt_population
    from .layout.grid import NOWHERE, Column, Grid, Row, combine, no_header
    from .layout.header import find_grid
    from .layout.source import Source, bad_filter
    from .read import read_counts
    from .reading import WIDE, Reading, label_filter
    from .rows.delays import Delays, reported_shares
    from .rows.joining import Places
    from .rows.reports import Reports
    from .rows.table import NO_CELLS, CaseTable, Cells, Names, Timing, Units, stratum_rates
    from .rows.timeline import dated_timeline
    from .rows.unmatched import rough_number
    from .suggestion import Suggestion, suggest

_EXPORTS = {
    "cells.calendar": ["Calendar"],
    "cells.dates": ["iso"],
    "cells.keys": ["key_text"],
    "cells.numbers": ["read_numbers", "tidy", "unsuppressed"],
    "cells.statuses": ["statuses"],
    "cells.titles": ["candidates", "guess_fields", "looks_like", "populations", "sure_fields"],
    "cells.words": ["CASE_MARKS"],
    "checks": ["checked"],
    "checks.densities": ["in_units"],
    "checks.rivals": ["doubt_population"],
    "layout.grid": ["NOWHERE", "Column", "Grid", "Row", "combine", "no_header"],
    "layout.header": ["find_grid"],
    "layout.source": ["Source", "bad_filter"],
    "read": ["read_counts"],
    "reading": ["WIDE", "Reading", "label_filter"],
    "rows.delays": ["Delays", "reported_shares"],
    "rows.joining": ["Places"],
    "rows.reports": ["Reports"],
    "rows.table": ["CaseTable", "NO_CELLS", "Cells", "Names", "Timing", "Units", "stratum_rates"],
    "rows.timeline": ["dated_timeline"],
    "rows.unmatched": ["rough_number"],
    "suggestion": ["Suggestion", "suggest"],
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)
