"""How late cases are reported, and so what share of each period's is in.

Recent cases show only their short delays. The chain ladder allows for that: it compares each delay with the shorter
ones only among the cases that are old enough to have shown it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats
from ...findings import Finding
from ...monitor import Monitor
from ...options import Period
from ...text import length_text
from ..cells.calendar import Calendar
from ..layout.grid import Codes

LEAST_SHARE = 0.05
_RECENT = 182  # days of onset that are used, at least;
_WANTED = 300  # and more, until they hold so many cases
_SETTLED = 0.99  # of the delays are followed. The rest are too rare to measure
_FEWEST = 30  # cases that are old enough to have shown the longest of those
_EACH_WEEKDAY = 100  # such cases give each day of the week delays of its own
_MONTH = 31  # days, on a clock whose months are alike
_EPOCH = 719_163  # 1970-01-01


class Delays(NamedTuple):
    """The cases that were known `today`, and have both dates."""

    onset: Codes  # the first day of what the date stands for
    report: Codes
    cases: Floats
    today: int
    step: int = 1  # the days that a date of onset stands for


def reported_shares(delays: Delays, calendar: Calendar, monitor: Monitor) -> Floats | None:
    """(T,): the share of each period's cases that should have been reported by today. None if that cannot be told."""
    clock = _even_months if delays.step >= 28 else np.asarray
    age, since = (clock(delays.today) - clock(days) for days in (delays.onset, delays.report))
    if (recent := _recent(age, age - since, delays.cases)) is None:
        message = (
            "Too few cases are old enough to show how late reports come, so the last periods are taken as complete. "
            "If reports are still coming in, that hides a rise. Add earlier rows, or leave the last days out with "
            "{DELAY}."
        )
        monitor.warn(Finding("few_delays", message))
        return None
    used, longest = recent
    age, since, cases = age[used], since[used], delays.cases[used]
    by_day = _ladder(age, age - since, cases, longest)
    if calendar.period <= Period.WEEK:
        shares = _in_even_periods(age, since, cases, longest, calendar, delays.today)
    else:
        days = np.arange(calendar.edges[0], calendar.edges[-1]) if delays.step < 28 else calendar.edges[:-1]
        own, periods = by_day[(clock(delays.today) - clock(days)).clip(0, longest)], calendar.of_days(days)
        shares = np.bincount(periods, own) / np.bincount(periods)
    unit, size = (
        (Period.MONTH, _MONTH) if delays.step >= 28 else (Period.WEEK, 7) if delays.step > 1 else (Period.DAY, 1)
    )
    message = (
        "Half of the cases are reported within {delay}. Of those of the last period, about {percent}% should be in."
    )
    median = length_text(unit, max(int(np.argmax(by_day >= 0.5)) // size, 1))
    monitor.note(Finding("delays", message, delay=median, percent=round(100 * float(shares[-1]))))
    return shares.clip(LEAST_SHARE, 1.0)


def _recent(age: Codes, delay: Codes, cases: Floats) -> tuple[Codes, int] | None:
    """The rows to learn from, and the longest delay to follow."""
    if cases.sum() < _FEWEST:
        return None
    reach = max(_RECENT, _quantile(age, cases, min(_WANTED / cases.sum(), 1.0)))
    while True:
        used = age <= reach
        longest = _quantile(delay[used], cases[used], _SETTLED)
        is_enough = cases[used & (age >= longest)].sum() >= _FEWEST
        if used.all() or (is_enough and 2 * longest <= reach):
            return (np.flatnonzero(used & (delay <= longest)), longest) if is_enough else None
        reach *= 2


def _quantile(days: Codes, cases: Floats, share: float) -> int:
    totals = np.cumsum(np.bincount(days, cases))
    return int(np.argmax(totals >= share * totals[-1]))


def _ladder(age: Codes, delay: Codes, cases: Floats, longest: int) -> Floats:
    """The share that is in after each delay, from 0 to the `longest`."""
    at = np.bincount(delay, cases, longest + 1)
    too_young = np.bincount(np.minimum(age, longest) + 1, cases, longest + 2)[:-1]
    within = np.cumsum(at - too_young)  # the cases with no longer a delay, which are old enough for this one
    hazard = np.divide(at, within, out=np.zeros(longest + 1), where=at > 0).clip(0, 1)
    return np.append(np.cumprod(1 - hazard[:0:-1])[::-1], 1.0)


def _in_even_periods(age: Codes, since: Codes, cases: Floats, longest: int, calendar: Calendar, today: int) -> Floats:
    """Each earlier week is seen as it stood on this day of the week, as few reports come on some days."""
    size, lag = int(calendar.usual_days), today - int(calendar.edges[-1] - 1)
    inside = age >= lag
    back, cases = (age[inside] - lag) // size, cases[inside]
    delay = np.maximum(back - since[inside] // size, 0)
    last, wanted = int(delay.max(initial=0)), np.arange(len(calendar))[::-1]
    is_rich = size == 1 and np.bincount(back % 7, cases * (back >= longest), 7).mean() >= _EACH_WEEKDAY
    shares = _ladder(back, delay, cases, last)[np.minimum(wanted, last)]
    for weekday in range(7) if is_rich else ():
        if cases[own := back % 7 == weekday].sum() >= _FEWEST:
            ladder = _ladder(back[own], delay[own], cases[own], last)
            shares = np.where(wanted % 7 == weekday, ladder[np.minimum(wanted, last)], shares)
    return shares


def _even_months(days: Codes | int) -> Codes:
    """Days on a clock whose months all have 31, so that a month's delay is as long in February."""
    dates = (np.asarray(days) - _EPOCH).astype("datetime64[D]")
    months = dates.astype("datetime64[M]")
    is_last = (dates + 1).astype("datetime64[M]") != months
    return _MONTH * months.astype(np.int64) + np.where(is_last, _MONTH - 1, (dates - months).astype(np.int64))
