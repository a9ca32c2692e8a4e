"""Whether each alarm is new, continuing or ended, beside the watch's last run."""

from __future__ import annotations

from dataclasses import replace
from datetime import date
from typing import cast

import numpy as np

from ...baselines.usual import Usual
from ...errors import InputError
from ...findings import Finding
from ...geography.area import StudyArea
from ...inference.judges import Chosen
from ...monitor import Monitor
from ...results.zones import Alarm, Zone
from ...studies.clusters import zone_of
from ...tables import iso
from ...zones.table import Zones
from ...zones.windows.cylinders import Cylinders
from ..when_and_where.assessing import dates_of
from .answer import WatchAnswer
from .replay import recurrence_of

_REVISED = 0.02  # of a past period's cases


def require_earlier(previous: WatchAnswer, area: StudyArea) -> None:
    if (then := previous.time.edges[-1]) > iso(area.dated.calendar.edges[-1]):
        message = (
            "The result in {PREVIOUS} reaches {then}, and these data only {now}. Check the table, {END} and "
            "{DELAY}, or clear {PREVIOUS}."
        )
        days = {"then": iso(date.fromisoformat(then).toordinal() - 1), "now": iso(area.dated.calendar.edges[-1] - 1)}
        raise InputError(Finding("previous_is_later", message, **days))
    if 2 * len(set(map(str, previous.ids)) & set(map(str, area.regions.input_ids))) < len(set(previous.ids)):
        message = (
            "The result in {PREVIOUS} is of other regions. Choose the same layer and {ID_FIELD}, or clear {PREVIOUS}."
        )
        raise InputError(Finding("previous_other_map", message))


def warn_of_other_series(previous: WatchAnswer, area: StudyArea, monitor: Monitor) -> None:
    calendar, old = area.dated.calendar, dict(zip(previous.time.edges, previous.watch.replay.cases))
    now = zip(map(iso, calendar.edges), area.dated.cells.by_period(len(calendar)))
    pairs = [(old[day], cases) for day, cases in now if day in old and old[day] + cases]
    settled = pairs[: len(pairs) // 2]  # late reports change the others
    if len(settled) >= 4 and np.mean([abs(one - other) <= _REVISED * other for one, other in settled]) < 0.5:
        message = (
            "The result in {PREVIOUS} had other cases in the same past periods. If it is of another series, its alarms "
            "say nothing of this one: clear {PREVIOUS}."
        )
        monitor.warn(Finding("previous_other_series", message))


def with_statuses(
    area: StudyArea, search: Cylinders, zones: list[Zone], previous: WatchAnswer | None, alpha: float
) -> list[Zone]:
    """An alarm continues any of late that shares a region. A second run on the same day changes no status."""
    usual, today = cast(Usual, area.dated), iso(area.dated.calendar.edges[-1] - 1)
    earlier = [] if previous is None else previous.shown if previous.time.last_day == today else previous.alarms
    gone, pause = list(earlier), round(2 * usual.learnt.longest * usual.calendar.usual_days)
    for zone in zones:
        rings, own = bool(zone.grade), set(map(str, zone.members))
        of_late = iso(date.fromisoformat(zone.when.start).toordinal() - pause)
        near = (each for each in earlier if rings and not own.isdisjoint(map(str, each.members)))
        met = [each for each in near if each.when.end >= of_late]
        gone = [each for each in gone if each not in met]
        first = min((each.watched.first_rang or today for each in met), default=today)
        zone.when.recurrence = recurrence_of(zone.p_value, usual, len(usual.calendar))
        zone.alarm = Alarm(rings, recent=zone.when.timing.observed[-1])
        if rings:
            zone.alarm.status, zone.alarm.first_rang = "new" if first == today else "continuing", first
    quiet = [each for zone in gone for each in _no_longer_found(area, search, zone, alpha)]
    found = [each for each in zones if each.watched.rings or not quiet] + quiet
    found.sort(key=lambda each: not each.watched.rings)
    return [replace(each, rank=rank) for rank, each in enumerate(found, 1)]


def _no_longer_found(area: StudyArea, search: Cylinders, old: Zone, alpha: float) -> list[Zone]:
    """An earlier alarm's regions and dates, with today's counts. No report is no end, for as long as a run lasts."""
    names, history, count = set(map(str, old.members)), area.dated, len(area.dated.calendar)
    members = np.flatnonzero([str(each) in names for each in area.regions.ids]).astype(np.int32)
    days = np.array([date.fromisoformat(day).toordinal() for day in (old.when.start, old.when.end)])
    if not len(members) or days[1] < history.calendar.edges[0]:
        return []
    first, last = history.calendar.of_days(days.clip(history.calendar.edges[0])).tolist()
    cases, lost = history.observed(first, last + 1)[members], history.missing.during(count - 1, count)
    is_silent = cases @ lost.by_region(len(area))[members] > cases.sum() / 2
    rings = bool(is_silent and count - last <= search.longest and old.watched.rings and old.p_value <= alpha)
    p = old.p_value if rings else 1.0
    chosen = Chosen(replace(Zones.of(1, [0], 0.0, np.nan, 0.0, [members]), spans=[(first, last + 1)]), p, p, p)
    dates = dates_of(area, search, chosen, [], np.zeros(len(area)))[1]
    dates.recurrence = old.when.recurrence if rings else None
    recent, usual = None if is_silent else dates.timing.observed[-1], dates.timing.expected[-1]
    still_high = not rings and (recent or 0) > 1.5 * usual + 2 * (usual + 1) ** 0.5
    alarm = Alarm(rings, "continuing" if rings else "ended", recent, old.watched.first_rang, still_high)
    grade, risk = (old.grade, old.risk) if rings else (0, None)
    zone = zone_of(area, area, search, chosen, 0)
    return [replace(zone, high=True, p_varied=p, grade=grade, risk=risk, dates=dates, alarm=alarm)]
