"""Dates of report beside those of onset: which day is today, and which rows were known on it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import amount, listing, tr
from ..cells.dates import iso
from ..layout.grid import Codes, Mask
from .delays import Delays
from .periods import stray_gap

_FEW = 0.2  # of the cases, or two, may be reported before their onset


class Reports(NamedTuple):
    """A value for each row. A day is 0 where the row has none."""

    onset: Codes  # the first day of what the date stands for
    report: Codes  # and the last
    cases: Floats
    lines: Codes
    titles: tuple[str, str] = ("dates", "reported")

    def known(self, end: int, monitor: Monitor) -> tuple[Mask, int]:
        """The rows that were known today, and that day: the `end`, unless it is 0.

        A row with no date of report, or one before its onset, is known from its onset.
        """
        cases = abs(np.nan_to_num(self.cases))
        early = (self.report > 0) & (self.report < self.onset) & (cases > 0)
        self._refuse_swapped(early, cases)
        today = end or self._today(cases > 0)
        known = np.maximum(self.report, self.onset) <= today
        if not cases[known].any():
            message = "No case had been reported by {end}. Correct {END}."
            raise InputError(Finding("none_reported", message, end=iso(today)))
        if (early := early & (self.report <= today)).any():
            message = (
                'Cases whose date in "{field}" is before their onset, which are taken as reported at once: {cases}. '
                "Their rows are: {rows}."
            )
            monitor.warn(Finding("early_reports", message, **self._facts(early)))
        if (lacking := known & (self.report == 0) & (self.onset > 0) & (cases > 0)).any():
            message = (
                'Cases with no date in "{field}", which count from their onset, and tell nothing of delays: {cases}. '
                "Their rows are: {rows}."
            )
            monitor.warn(Finding("undated_reports", message, **self._facts(lacking)))
        if (later := cases[~known].sum()) > 0:
            message = "Cases that were not yet known on {end}, which are not counted: {cases}."
            monitor.note(Finding("reported_later", message, end=iso(today), cases=amount(float(later))))
        return known, today

    def delays(self, today: int, step: int) -> Delays:
        report = np.maximum(self.report, self.onset)
        used = (self.onset > 0) & (self.report > 0) & (report <= today) & (self.cases > 0)
        return Delays(self.onset[used], report[used], self.cases[used], today, step)

    def _facts(self, rows: Mask) -> dict[str, str]:
        cases = amount(float(np.nansum(self.cases[rows])))
        return {"field": self.titles[1], "cases": cases, "rows": listing(self.lines[rows].tolist())}

    def _refuse_swapped(self, early: Mask, cases: Floats) -> None:
        """Rows that are reported on their day of onset say nothing either way."""
        late = (self.onset > 0) & (self.report > self.onset)
        if early.sum() > 2 and cases[early].sum() > _FEW * cases[early | late].sum():
            onset, report = self.titles
            message = (
                'Many dates of report in "{field}" are before the onset in "{other}", so the two may be swapped: see '
                "the rows {rows}. Check {DATE} and {REPORTED}."
            )
            swap = [(tr("Swap them"), {"DATE": report, "REPORTED": onset})]
            choices = [*(swap if cases[early].sum() > cases[late].sum() else []), without_reports()]
            rows = listing(self.lines[early].tolist())
            raise InputError(Finding("reports_swapped", message, *choices, field=report, other=onset, rows=rows))

    def _today(self, has_cases: Mask) -> int:
        """A table may have its zeros written for reports that are yet to come, so those show only their onset."""
        of_rows = np.where(has_cases, self.report, np.minimum(self.onset, self.report) * (self.cases == 0))
        days = np.unique(of_rows[of_rows > 0])
        if not len(days):
            return int(self.onset.max())
        gap = stray_gap(days, of_rows, True)
        if gap is not None and 2 * gap >= len(days) and (astray := of_rows > days[gap]).mean() <= _FEW:
            message = (
                'A few dates in "{field}" lie far from all others, and may be mistyped: {dates}, in the rows {rows}.'
            )
            raise InputError(
                Finding(
                    "stray_dates",
                    message,
                    (tr("Leave them out"), {"END": iso(days[gap])}),
                    (tr("They are right"), {"END": iso(days[-1])}),
                    field=self.titles[1],
                    dates=listing(map(iso, days[gap + 1 :]), 3),
                    rows=listing(self.lines[astray].tolist()),
                )
            )
        return int(days[-1])


def without_reports() -> tuple[str, dict[str, str]]:
    return tr("Do without dates of report"), {"REPORTED": ""}
