"""What was taken as not reported, for the headline and the map."""

from __future__ import annotations

from ..results import columns as c
from ..results.answer import Answer
from ..text import tr
from . import palette
from .sheets import Class, Shading, View

_OF_DATES = {"unreported_cells", "unreported_dates", "missing_cells", "missing_periods"}  # kinds of findings
_APART = -8  # a value that no other class has


def caveat(answer: Answer) -> str:
    """In a few words. The findings have the places and dates."""
    kinds = {each.kind for each in answer.findings.warnings}
    if "unreported_regions" in kinds and (count := answer.values(c.EXPECTED).count(None)):
        if kinds & {*_OF_DATES, "unreported_end"}:
            return tr("Unreported places and dates are left out.")
        many = tr("{count} places are left out: reports are missing.").format(count=count)
        return many if count > 1 else tr("One place is left out: reports are missing.")
    if "unreported_end" in kinds:
        return tr("Later dates are not yet reported.")
    return tr("Unreported dates are left out.") if kinds & _OF_DATES and answer.has(c.MISSING) else ""


def has_gaps(answer: Answer) -> bool:
    return answer.has(c.MISSING) and any(answer.values(c.MISSING))


def with_gaps(view: View, answer: Answer) -> View:
    """Outside the clusters, a region that lacks some of its dates has a class of its own."""
    if not has_gaps(answer) or not isinstance(style := view.style, Shading):
        return view
    value = f'if("{c.MISSING.name}" > 0 AND "{c.CLUSTER.name}" IS NULL, {_APART}, {style.value})'
    own = Class(_APART, _APART, palette.UNREPORTED, tr("Some dates not reported"), "f_diagonal")
    return view._replace(style=style._replace(value=value, classes=[*style.classes, own]))
