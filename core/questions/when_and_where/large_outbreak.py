"""An outbreak that the limit on size would hide, where the baseline is the cases themselves.

Its own cases count toward its zone's share, so a large one fits no zone. They also raise what is expected of its
periods and its regions, so everywhere else seems high at every other time: its mirror.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...baselines.cases import Cases
from ...compute.arrays import Floats
from ...findings import Finding
from ...geography.area import StudyArea
from ...geography.history import History
from ...inference.judges import Chosen
from ...monitor import Monitor
from ...options import Baseline
from ...tables import Cells
from ...text import amount
from ...zones.table import Members, Span
from ...zones.windows.cylinders import spans_of
from .scan import Spacetime

_CLEAR = 20.0  # the log likelihood ratio of its two by two table
_TIMES = 2.0  # its share of the cases, over its share at other times
_SURGE = 3.0  # its cases a period, over those at other times


class LargeOutbreak(NamedTuple):
    members: Members
    span: Span
    fair: History  # what is expected elsewhere, without it

    def mirrors(self, chosen: Chosen) -> bool:
        """Whether a cluster owes most of its strength to it."""
        if (
            chosen.span[0] < self.span[1]
            and self.span[0] < chosen.span[1]
            and np.isin(chosen.members, self.members).any()
        ):
            return False
        cases, expected = (own(*chosen.span)[chosen.members].sum() for own in (self.fair.observed, self.fair.expected))
        value = (cases * math.log(cases / max(expected, 1e-300)) if cases else 0.0) - cases + expected
        return bool(value < chosen.zone.llr[0] / 2)


def without_large_outbreak(
    area: StudyArea, scan: Spacetime, monitor: Monitor
) -> tuple[StudyArea, LargeOutbreak | None]:
    """The area, with sizes that leave such an outbreak's cases out; and the outbreak, if there is one."""
    history, limit = area.dated, scan.max_percent / 100
    if history.baseline != Baseline.CASES:
        return area, None
    value, members, span = _strongest(
        area, np.array(spans_of(len(history.calendar), scan.max_periods, scan.prospective, scan.min_periods))
    )
    if value < _CLEAR or area.bulk[members].sum() <= limit * area.bulk.sum():
        return area, None
    during = history.observed(*span)
    inside, others = np.isin(np.arange(len(area)), members), area.cases - during
    ratios = [during[part].sum() / (others[part].sum() + 1) for part in (inside, ~inside)]
    sizes = np.where(inside, others * (1 + ratios[1]), area.cases) + 1e-9
    (start, end), cases = history.calendar.dates(*span), amount(float(during[inside].sum()))
    facts: dict[str, Any] = {"names": area.named(inside), "cases": cases, "start": start, "end": end}
    level = (span[1] - span[0]) / (len(history.calendar) - span[1] + span[0])  # the ratio where nothing changes
    if (
        area.unweighted is None
        and not area.listing  # which keeps SaTScan's sizes, and its whole list
        and area.cases[inside].sum() > _TIMES * sizes[inside].sum() <= _TIMES * limit * sizes.sum()
    ):
        area = replace(area, unweighted=sizes)
        message = (
            "{names} had {cases} cases from {start} to {end}. They do not count toward the limit on size. So many "
            "cases raise their own expected number, and the true risk is higher than the one shown."
        )
        monitor.warn(Finding("large_outbreak", message, **facts))
    elif ratios[0] > _SURGE * level and ratios[0] > _SURGE * ratios[1] and ratios[1] < _TIMES * level:
        message = (
            "{names} had {cases} cases from {start} to {end}, far more than at other times, but that zone is larger "
            "than a cluster may be. Raise {MAX_PERCENT} to test it."
        )
        monitor.warn(Finding("outbreak_too_large", message, **facts))
    else:
        return area, None
    return area, None if area.listing else LargeOutbreak(members, span, _without(history, members, span))


def _strongest(area: StudyArea, runs: Any) -> tuple[float, Members, Span]:
    """A circle and a run, of any size, improved in turn. They start from the fullest cell and the fullest runs."""
    history, points, best = area.dated, area.regions.space, (0.0, np.zeros(1, np.int32), (0, 1))
    total, by_period = area.total_cases, history.cells.by_period(len(history.calendar))

    def over_runs(series: Floats) -> Floats:
        return np.diff(np.append(0, np.cumsum(series))[runs], axis=1)[:, 0]

    wholes, lengths = over_runs(by_period), runs[:, 1] - runs[:, 0]
    fullest = history.cells.period[history.cells.value.argmax()]
    starts = {int(np.argmax(wholes * (lengths == length))) for length in (1, 3, lengths.max())}
    for run in sorted({*starts, int(np.argmax((runs[:, 0] <= fullest) * (fullest < runs[:, 1]) / lengths))}):
        for _ in range(2):
            during = history.observed(*runs[run])
            excess = during - area.cases * wholes[run] / total
            near = np.convolve(excess, np.hanning(min(len(area), 11)), "same")  # along the regions' curve
            orders = (
                np.argsort(((points - points[each.argmax()]) ** 2).sum(axis=1), kind="stable")
                for each in (excess, near)
            )
            circles = [
                (_two_by_two_llr(during[each].cumsum(), area.cases[each].cumsum(), wholes[run], total), each)
                for each in orders
            ]
            values, order = max(circles, key=lambda each: each[0].max())
            members = order[: values.argmax() + 1].astype(np.int32)
            values = _two_by_two_llr(over_runs(history.series(members)[0]), area.cases[members].sum(), wholes, total)
            run = int(values.argmax())
            best = max(best, (float(values[run]), members, tuple(runs[run].tolist())), key=lambda each: each[0])
    return best


def _two_by_two_llr(cases: Floats, zone: Any, run: Any, total: float) -> Floats:
    """The log likelihood ratio of a zone against a run, where the two have more cases in common than chance gives."""

    def entropy(*counts: Any) -> Any:
        return sum(np.maximum(each, 0.0) * np.log(np.maximum(each, 1e-300)) for each in counts)

    cells = entropy(cases, zone - cases, run - cases, total - zone - run + cases, total)
    return np.where(cases * total > zone * run, cells - entropy(zone, total - zone, run, total - run), 0.0)


def _without(history: History, members: Members, span: Span) -> History:
    def outside(cells: Cells) -> Cells:
        return cells.take(~(np.isin(cells.region, members) & (span[0] <= cells.period) & (cells.period < span[1])))

    own = Cells.of(*(each.ravel() for each in np.meshgrid(members, np.arange(*span))))
    cells, missing = outside(history.cells), Cells.of(*map(np.concatenate, zip(outside(history.missing), own)))
    return replace(history, cells=cells, means=Cases.means(cells, missing, history.means))
