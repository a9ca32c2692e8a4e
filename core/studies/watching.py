"""What a watch adds to its result: its alarms' statuses, its past replayed, and how the whole map stands."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from typing import Any, cast

import numpy as np

from ..baselines.usual import Usual
from ..errors import InputError
from ..findings import Finding
from ..geography.area import StudyArea
from ..inference.judges import Chosen
from ..inference.recurrence import MOST_CLAIM, Recurrence
from ..monitor import Monitor
from ..tables import iso
from ..zones.table import Zones
from ..zones.windows.cylinders import Cylinders
from .clusters import cluster_of
from .in_time import dated
from .result import Cluster

Plain = Mapping[str, Any]

_RISE, _SURE = 1.25, 3.0  # times the usual, and standard deviations above it
_MAD = 1.48
_REVISED = 0.02  # of a past period's cases
_ENDED = {"recurrence": None, "grade": 0}


def require_earlier(previous: Plain, area: StudyArea, is_watch: bool, monitor: Monitor) -> None:
    if not is_watch or "watch" not in previous:
        raise InputError(Finding("previous_no_watch", "{PREVIOUS} must be the result of a watch, given to a watch."))
    if (then := previous["time"]["edges"][-1]) > iso(area.dated.calendar.edges[-1]):
        message = (
            "The result in {PREVIOUS} reaches {then}, and these data only {now}. Check the table, {END} and "
            "{DELAY}, or clear {PREVIOUS}."
        )
        days = {"then": iso(date.fromisoformat(then).toordinal() - 1), "now": iso(area.dated.calendar.edges[-1] - 1)}
        raise InputError(Finding("previous_is_later", message, **days))
    if 2 * len(set(map(str, previous["ids"])) & set(map(str, area.regions.input_ids))) < len(set(previous["ids"])):
        message = (
            "The result in {PREVIOUS} is of other regions. Choose the same layer and {ID_FIELD}, or clear {PREVIOUS}."
        )
        raise InputError(Finding("previous_other_map", message))
    calendar, old = area.dated.calendar, dict(zip(previous["time"]["edges"], previous["watch"]["replay"]["cases"]))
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
    area: StudyArea, search: Cylinders, clusters: list[Cluster], previous: Plain | None, alpha: float
) -> list[Cluster]:
    """An alarm continues any of late that shares a region. A second run on the same day changes no status."""
    usual, today = cast(Usual, area.dated), iso(area.dated.calendar.edges[-1] - 1)
    is_repeat = previous is not None and previous["time"]["edges"][-1] == iso(usual.calendar.edges[-1])
    earlier = (
        [each for each in previous["clusters"] if each["alarm"] or (is_repeat and each["status"])] if previous else []
    )
    gone, found, pause = list(earlier), [], round(2 * usual.longest * usual.calendar.usual_days)
    for cluster in clusters:
        rings, own = bool(cluster.grade), set(map(str, cluster.members))
        of_late = iso(date.fromisoformat(str(cluster.start)).toordinal() - pause)
        near = (each for each in earlier if rings and not own.isdisjoint(map(str, each["members"])))
        met = [each for each in near if each["end"] >= of_late]
        gone, first = (
            [each for each in gone if each not in met],
            min((each["first_rang"] for each in met), default=today),
        )
        facts = {"status": "new" if first == today else "continuing", "first_rang": first} if rings else {}
        days = recurrence_of(cluster.p_value, usual, len(usual.calendar))
        recent = cluster.timing and cluster.timing["observed"][-1]
        found.append(replace(cluster, alarm=rings, recurrence=days, recent=recent, **facts))  # type: ignore[arg-type]
    quiet = [each for zone in gone for each in _no_longer_found(area, search, zone, alpha)]
    found = sorted([each for each in found if each.alarm or not quiet] + quiet, key=lambda each: not each.alarm)
    return [replace(each, rank=rank) for rank, each in enumerate(found, 1)]


def _no_longer_found(area: StudyArea, search: Cylinders, zone: Plain, alpha: float) -> list[Cluster]:
    """An earlier alarm's regions and dates, with today's counts. No report is no end, for as long as a run lasts."""
    names, history = set(map(str, zone["members"])), area.dated
    members = np.flatnonzero([str(each) in names for each in area.regions.ids]).astype(np.int32)
    days, count = (
        np.array([date.fromisoformat(zone[side]).toordinal() for side in ("start", "end")]),
        len(history.calendar),
    )
    if not len(members) or days[1] < history.calendar.edges[0]:
        return []
    first, last = history.calendar.of_days(days.clip(history.calendar.edges[0])).tolist()
    cases, lost = history.observed(first, last + 1)[members], history.missing.during(count - 1, count)
    is_silent = cases @ lost.by_region(len(area))[members] > cases.sum() / 2
    rings = bool(is_silent and count - last <= search.longest and zone["alarm"] and zone["p_value"] <= alpha)
    p = zone["p_value"] if rings else 1.0
    chosen = Chosen(replace(Zones.of(1, [0], 0.0, np.nan, 0.0, [members]), spans=[(first, last + 1)]), p, p, p)
    facts: dict[str, Any] = dated(area, search, chosen, [], np.zeros(len(area)))[1]
    facts.update(
        {name: zone[name] for name in ("recurrence", "grade", "risk", "risk_lo", "risk_hi") if rings} or _ENDED
    )
    facts.update(high=True, p_varied=p, alarm=rings, first_rang=zone["first_rang"])
    facts.update(
        status="continuing" if rings else "ended", recent=None if is_silent else facts["timing"]["observed"][-1]
    )
    usual = facts["timing"]["expected"][-1]
    facts["still_high"] = not rings and (facts["recent"] or 0) > 1.5 * usual + 2 * (usual + 1) ** 0.5
    return [replace(cluster_of(area, area, search, chosen, 0), **facts)]


def recurrence_of(p: float, usual: Usual, periods: int) -> float:
    """In days, as far as so many periods can vouch for it."""
    return min(usual.calendar.usual_days / p, max(MOST_CLAIM * periods * usual.calendar.usual_days, 366.0))


def account(area: StudyArea, judge: Recurrence, clusters: list[Cluster]) -> dict[str, Any]:
    """The record's "watch". Each list of its "replay" has a value for each period."""
    usual, past = cast(Usual, area.dated), judge.past
    count, means, p = len(usual.calendar), usual.means.loads.T, judge.replay()
    rings = p <= judge.alpha
    replay: dict[str, list[Any]] = {name: [None] * count for name in ("row", "regions", "recent", "recurrence")}
    replay.update(cases=usual.counts.sum(axis=1).tolist(), alarm=[False] * count, new=[False] * count)

    def put(period: int, **values: Any) -> None:
        for name, value in values.items():
            replay[name][period] = value

    for at, (period, members, (start, stop)) in enumerate(zip(past.map.tolist(), past.members, past.spans)):
        run = slice(period + 1 - (stop - start), period + 1), members
        put(
            period,
            row=int(area.regions.rows[members[(usual.counts[run] - means[run]).sum(axis=0).argmax()]]),
            regions=len(members),
            recent=float(usual.counts[period, members].sum()),
            recurrence=recurrence_of(p[at], usual, period + 1),
            alarm=bool(rings[at]),
            new=bool(rings[at] and not (rings & judge.same[at])[:at].any()),
        )
    for best in (each for each in clusters[:1] if each.status != "ended"):
        members = np.unique(area.regions.of_row[best.rows])
        is_new = bool(best.alarm and not (rings & judge.continued(members, past.maps)).any())
        facts = {name: getattr(best, name) for name in ("regions", "recent", "recurrence", "alarm")}
        put(count - 1, row=best.leading[0], new=is_new, **facts)
    alarmed = area.regions.of_row[[row for each in clusters if each.status for row in each.rows]]
    return {"replay": replay, "rise": _rise(usual, alarmed)}


def _rise(usual: Usual, alarmed: Any) -> list[float] | None:
    """The latest cases outside the alarms' regions, ended ones too, and the usual ones, if clearly fewer."""
    # Days go by weeks.
    step, counts = 7 if usual.calendar.usual_days == 1 else 1, np.delete(usual.counts, alarmed, axis=1).sum(axis=1)
    cases, days = (
        each[len(each) % step :].reshape(-1, step).sum(axis=1) for each in (counts, np.diff(usual.calendar.edges))
    )
    if len(cases) < 5:
        return None
    earlier = (cases / days)[:-1] * days[-1]
    middle = float(np.median(earlier))
    spread = max(_MAD * float(np.median(abs(earlier - middle))), (usual.noise.batch * (middle + 1)) ** 0.5)
    return [float(cases[-1]), middle] if cases[-1] > max(_RISE * middle, middle + _SURE * spread) else None
