"""Whether the whole map rose or fell over the study. The scan allows for that, and so would never tell of it."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geography.area import StudyArea
from ...geography.exposure import Exposure
from ...tables import Calendar
from .answer import Change, Stretch

_CLEAR = 1.2  # times as high at one end as at the other,
_SURE = 4  # by so many standard errors,
_STEPS = 2  # and by so many of the usual steps from one stretch to the next, where there are
_MANY = 5  # so many stretches
_WHOLE = 0.9  # of the usual days make a whole period
_LOST = 0.02  # of the cells may be missing from a bare count of cases


def change_of(area: StudyArea) -> Change | None:
    history, exposure = area.dated, area.exposure
    if exposure is None or len(parts := _stretches(history.calendar, exposure.observed)) < 2:
        return None
    calendar, cases = history.calendar, history.cells.by_period(len(history.calendar))
    stretches = [_stretch(calendar, exposure, cases, part) for part in parts]
    days = np.array([_days(each) for each in stretches])
    if exposure.people is not None:
        sizes = days * [each.people for each in stretches]
    elif exposure.expected is not None:
        sizes = np.array([each.expected for each in stretches])
    else:
        lost = history.missing.by_period(len(calendar))
        if max(lost[part].mean() for part in (parts[0], parts[-1])) > _LOST * len(area):
            return None
        sizes = days
    counts = np.array([each.cases for each in stretches])
    if not (sizes > 0).all() or not _is_clear(counts, sizes):
        return None
    rose = bool(counts[-1] / sizes[-1] > counts[0] / sizes[0])
    shown = counts * days / sizes if exposure.people is not None or exposure.expected is None else counts / sizes
    return Change(rose, stretches[0], stretches[-1]) if (shown[-1] > shown[0]) == rose else None


def _stretches(calendar: Calendar, observed: Any) -> list[Any]:
    """Runs of periods that can be compared: samples; whole years, if there are two; or else thirds of the study."""
    if calendar.samples:
        return list(np.flatnonzero(observed)[:, None])
    periods = np.flatnonzero(observed & (np.diff(calendar.edges) >= _WHOLE * calendar.usual_days))
    size = max(round(365.25 / calendar.usual_days), 1)
    if len(periods) < 2 * size:
        size = max(len(periods) // 3, 1)
        size -= size % 7 if calendar.usual_days == 1 and size > 7 else 0
    if len(periods) < 2 * size:
        return []
    return [*(periods[at : at + size] for at in range(0, len(periods) - 2 * size + 1, size)), periods[-size:]]


def _stretch(calendar: Calendar, exposure: Exposure, cases: Any, periods: Any) -> Stretch:
    start, stop = int(periods[0]), int(periods[-1]) + 1
    people = exposure.people_during(start, stop)
    return Stretch(
        calendar.sampled(start, stop) or [list(calendar.dates(start, stop))],
        float(cases[start:stop].sum()),
        None if people is None else float(people.sum()),
        None if people is not None or exposure.expected is None else float(exposure.expected[start:stop].sum()),
    )


def _days(stretch: Stretch) -> float:
    return float((np.diff(np.array(stretch.dates, "datetime64[D]")).astype(int) + 1).sum())


def _is_clear(cases: Any, sizes: Any) -> bool:
    rates, share = cases / sizes, sizes[-1] / (sizes[0] + sizes[-1])
    both, rise, half = cases[0] + cases[-1], rates[-1] - rates[0], len(rates) // 2
    return bool(
        max(rates[0], rates[-1]) >= _CLEAR * min(rates[0], rates[-1])
        and abs(cases[-1] - both * share) > _SURE * (both * share * (1 - share)) ** 0.5
        and rise * (rates[-half:].mean() - rates[:half].mean()) > 0
        and (len(rates) < _MANY or abs(rise) > _STEPS * np.median(abs(np.diff(rates))))
    )
