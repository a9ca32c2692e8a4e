"""A watch's past replayed, and how the whole map stands."""

from __future__ import annotations

from typing import Any, cast

import numpy as np

from ...baselines.usual import Usual
from ...geography.area import StudyArea
from ...inference.recurrence import MOST_CLAIM, Recurrence
from ...results.zones import Zone
from .answer import Replay

_RISE, _SURE = 1.25, 3.0  # times the usual, and standard deviations above it
_MAD = 1.48  # a normal's standard deviation, in median absolute deviations


def recurrence_of(p: float, usual: Usual, periods: int) -> float:
    """In days, as far as so many periods can vouch for it."""
    return min(usual.calendar.usual_days / p, max(MOST_CLAIM * periods * usual.calendar.usual_days, 366.0))


def replay(area: StudyArea, judge: Recurrence, zones: list[Zone]) -> Replay:
    usual, past = cast(Usual, area.dated), judge.past
    count, means, p = len(usual.calendar), usual.means.loads.T, judge.replay()
    rings, unknown = p <= judge.alpha, ([None] * count for _ in range(4))
    said = Replay(usual.counts.sum(axis=1).tolist(), [False] * count, [False] * count, *unknown)  # type: ignore[arg-type]
    for at, (period, members, (start, stop)) in enumerate(zip(past.map.tolist(), past.members, past.spans)):
        run = slice(period + 1 - (stop - start), period + 1), members
        said.row[period] = int(area.regions.rows[members[(usual.counts[run] - means[run]).sum(axis=0).argmax()]])
        said.regions[period], said.recent[period] = len(members), float(usual.counts[period, members].sum())
        said.recurrence[period], said.alarm[period] = recurrence_of(p[at], usual, period + 1), bool(rings[at])
        said.new[period] = bool(rings[at] and not (rings & judge.same[at])[:at].any())
    for best in (each for each in zones[:1] if each.status != "ended"):
        members, alarm = np.unique(area.regions.of_row[best.rows]), best.watched
        said.row[-1], said.regions[-1], said.recent[-1] = best.leading[0], best.regions, alarm.recent
        said.recurrence[-1], said.alarm[-1] = best.when.recurrence, alarm.rings
        said.new[-1] = bool(alarm.rings and not (rings & judge.continued(members, past.maps)).any())
    return said


def rise_of_map(usual: Usual, alarmed: Any) -> list[float] | None:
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
