"""Dates that come at even steps stand for the whole step, so that no period between them seems to have no cases.

Years that lie apart are samples. Each still fills its step of the calendar, but speaks only for itself.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from datetime import date

import numpy as np

from ...findings import Finding
from ...monitor import Monitor
from .date_column import DayRanges
from .dates import DayRange, iso, month_of, months_from
from .titles import title_words
from .words import ENDING


def widened(spans: DayRanges, name: str, has_cases: bool, monitor: Monitor) -> tuple[DayRanges, DayRanges | None]:
    """The steps; and each date's own days, if they are samples.

    A population is that of its own month or year, however far off the next is.
    """
    known = sorted({span for span in spans if span})
    if len(known) < 3 or max(span.days for span in known) > 1.2 * min(span.days for span in known):
        return spans, None
    ends = bool(ENDING.search(title_words(name)))
    wide = _by_months(known, ends, has_cases) or _by_days(known, ends, has_cases)
    if not wide or wide == known:
        return spans, None
    meant = dict(zip(known, wide))
    steps = [span and meant[span] for span in spans]
    if samples := _samples(known, wide, ends):
        own = dict(zip(known, samples))
        return steps, [span and own[span] for span in spans]
    message = 'Each "{field}" is taken to stand for the time between two of them: {date} for {start} to {end}.'
    monitor.note(
        Finding(
            "even_steps", message, field=name, date=iso(known[0].first), start=iso(wide[0].first), end=iso(wide[0].last)
        )
    )
    return steps, None


def _samples(known: list[DayRange], wide: list[DayRange], ends: bool) -> list[DayRange] | None:
    """A day may name its week, month or year, a week its fortnight, and a month its part of the year."""
    months = round(wide[0].days / 30.44)
    if known[0].days == 1:
        own = _by_months(known, ends, False)
        return own if own and months > 12 else None
    is_part = wide[0].days == 14 or (28 <= known[0].days < 32 and months in (2, 3, 4, 6))
    return None if is_part or wide[0].days < 1.5 * known[0].days else known


def _step(places: Sequence[int], fewest: int = 3) -> int:
    """The step that they all keep to, if it is no accident of a few."""
    step = int(np.gcd.reduce(np.diff(places)))
    return step if len(places) >= 8 or (len(places) >= fewest and set(np.diff(places)) == {step}) else 1


def _by_months(known: list[DayRange], ends: bool, has_cases: bool) -> list[DayRange] | None:
    days, months = [span.first for span in known], [month_of(span.first) for span in known]
    own = month_of(known[0].last) - months[0] + 1
    if len(set(months)) < len(months) or 1 < known[0].days < 28:
        return None
    starts = all(date.fromordinal(day).day == 1 for day in days)
    if known[0].days == 1:
        closes = all(date.fromordinal(day + 1).day == 1 for day in days)
        gaps = np.diff(days)
        nearly = len(days) >= 6 and len(set(np.diff(months))) == 1 and 0 < np.ptp(gaps) <= 10
        if not (closes or nearly or len({date.fromordinal(day).day for day in days}) == 1):
            return None
        ends |= closes
        if len({month % 12 for month in months}) == 1:
            months, own = [month - month % 12 for month in months], 12
    step = max(own, _step(months)) if has_cases else own
    if own == 1 and not (starts and known[0].days == 1):  # March, June and September close their quarters
        ends |= 12 % step == 0 and (months[0] + 1) % step == 0
    return [months_from(month - (step - own if ends else 0), step) for month in months]


def _by_days(known: list[DayRange], ends: bool, has_cases: bool) -> list[DayRange] | None:
    days, own = [span.first for span in known], known[0].days
    if own not in (1, 7):
        return None
    weekday, times = Counter(day % 7 for day in days).most_common(1)[0]
    if times >= 0.8 * len(days) and min(np.diff(days)) >= 4:  # a holiday may move a weekly report
        days = [day + (weekday - day + 3) % 7 - 3 for day in days]
        if len(set(days)) < len(days) or (len(days) < 4 and _step(days) == 1):
            return None
        step = max(7, _step(days, 4)) if has_cases else 7
    else:
        step = _step(days, 6) if has_cases else 1
    if step <= own:
        return None
    return [DayRange(first, first + step - 1) for first in (day - (step - own if ends else 0) for day in days)]
