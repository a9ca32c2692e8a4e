"""What does not ring, and must still be seen: places that are worth a look, and a rise of the whole map."""

from __future__ import annotations

import math
from typing import Any, cast

import numpy as np

from ...baselines.seasons import fill_llrs
from ...baselines.usual import Usual
from ...geography.area import StudyArea
from .answer import Look

_MOST = 5  # places in each list
_FEWEST, _TIMES = 3, 2.0  # cases, and times the usual, in a place that is worth a look;
_PLAINLY = 10, 5.0  # with so many excess cases and times the usual, it is one however the data vary
_RISE, _SURE = 1.25, 3.0  # times the usual, and standard deviations above it
_MAD = 1.48  # a normal's standard deviation, in median absolute deviations


def worth_a_look(area: StudyArea, alarmed: Any) -> list[Look]:
    """Outside the alarms, the regions whose last period, or week of days, has an LLR above ln M."""
    learnt, llrs = cast(Usual, area.dated).learnt, np.empty(len(area))
    run = slice(-min(learnt.days, len(learnt.counts) - 1), None)
    fill_llrs(learnt.counts[run], learnt.means[run], learnt.doubt[-1], learnt.noises[-1], llrs)
    cases, means = learnt.counts[run].sum(axis=0), learnt.means[run].sum(axis=0)
    is_high = (cases >= _FEWEST) & (cases >= _TIMES * means) & (llrs > max(math.log(len(area)), 3.0))
    is_high |= (cases - means >= _PLAINLY[0]) & (cases >= _PLAINLY[1] * means)
    is_high[alarmed] = False
    chosen = [at for at in np.argsort(means - cases, kind="stable") if is_high[at]][:_MOST]
    return [Look(int(area.regions.rows[at]), float(cases[at]), float(means[at])) for at in chosen]


def rise_of_map(area: StudyArea, alarmed: Any) -> tuple[list[float] | None, list[int]]:
    """The latest cases outside the alarms, and the usual ones, if clearly fewer; and the rows that add most."""
    usual = cast(Usual, area.dated)
    step, counts = usual.learnt.days, usual.learnt.counts[-len(usual.calendar) :].copy()  # days go by weeks
    counts[:, alarmed] = 0.0
    exposure = np.diff(usual.calendar.edges) * usual.shares_in(np.arange(len(area)))
    cases, days = (
        each[len(each) % step :].reshape(-1, step, *each.shape[1:]).sum(axis=1) for each in (counts, exposure)
    )
    if len(cases) < 5 or not days[:-1].any():
        return None, []
    known, latest = days[:-1] > 0, float(cases[-1].sum())
    earlier = cases[:-1][known] / days[:-1][known, None] * days[-1]
    middle = float(np.median(totals := earlier.sum(axis=1)))
    spread = max(_MAD * float(np.median(abs(totals - middle))), (usual.learnt.noises[-1].batch * (middle + 1)) ** 0.5)
    if latest <= max(_RISE * middle, middle + _SURE * spread):
        return None, []
    excess = cases[-1] - np.median(earlier, axis=0)
    return [latest, middle], [
        int(area.regions.rows[at]) for at in np.argsort(-excess, kind="stable")[:_MOST] if excess[at] > 0
    ]
