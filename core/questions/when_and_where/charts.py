"""A cluster's cases over time."""

from __future__ import annotations

from bisect import bisect_right
from typing import Any

import numpy as np

from ...reporting import palette
from ...reporting.charts import BLUE, GREY, INK, Axis, Chart, Mark, axis_of, bars_of, steps_of
from ...results.zones import Zone
from ...text import day_text, span_text, tr
from .answer import DatedAnswer, Time

_SHOWN_PERIODS = 110


def time_chart(answer: DatedAnswer, zone: Zone, own: str, usual_title: str) -> Chart:
    """A cluster's regions through the study: their cases, those expected, and how likely it was going on.

    `own` and `usual_title` are the legend's words for the cluster's cases, and for those expected.
    """
    timing, days, least = zone.when.timing, answer.time.edges, answer.audience.hide_below
    if zone.is_hidden:
        return Chart([], Axis(0, 1), Axis(0, 1), tr("This cluster has no chart, which would reveal a small count."))
    observed, expected, chance = map(np.array, (timing.observed, timing.expected, timing.chance))
    first, last = max(bisect_right(days, zone.when.start) - 1, 0), bisect_right(days, zone.when.end)
    shown = [period for period in range(answer.time.count) if answer.time.days_of(period)]
    if answer.time.sampled:  # the samples stand side by side
        observed, expected, chance = observed[shown], expected[shown], chance[shown]
        first, last = bisect_right(shown, first - 1), bisect_right(shown, last - 1)
    reach = max(_SHOWN_PERIODS, 4 * (last - first))
    low = max(min((first + last - reach) // 2, len(observed) - reach), 0)
    edges, caption = (
        np.arange(low, min(low + reach, len(observed)) + 1),
        tr("The cases in this place, at each date observed.")
        if answer.time.sampled
        else tr("The cases in this place, period by period."),
    )
    small = observed[first:last] < least
    if last > first and small.mean() > 0.5:  # then bars as long as the cluster say more
        edges = edges[(edges - first) % (last - first) == 0]
        caption = tr("The cases in this place, in stretches as long as the cluster.")
    cases, usual = (np.diff(np.append(0, np.cumsum(each))[edges]) for each in (observed, expected))
    hidden, inside = cases < least - 1e-9, (edges[:-1] >= first) & (edges[:-1] < last)
    if hidden.any():  # or they would follow from the cluster's total, or from its regions' over the study
        cases, caption = least * np.round(cases / least), f"{caption} {tr('They are rounded.')}"
    top, found = 1.08 * max(cases.max(), usual.max(), least, 1), zone.p_value <= answer.inference.alpha
    colour = palette.ramp(zone.high, zone.grade)[-1] if found else "#555555"
    marks = [
        Mark("bars", bars_of(period, period + 1, top), colour, opacity=0.2 * chance[period])
        for period in (np.flatnonzero(chance > 0.02) if found else ())
    ]
    gap = 0.07 * np.diff(edges)
    for part, fill, label in ((~inside & ~hidden, GREY, tr("Cases")), (inside & ~hidden, colour, own)):
        marks.append(Mark("bars", bars_of(edges[:-1] + gap, edges[1:] - gap, cases)[np.repeat(part, 2)], fill, label))
    marks += [
        hidden_band(edges, hidden, least),
        Mark("line", steps_of(edges, usual), INK, usual_title),
    ]
    caption += f" {tr('The darker the shading, the likelier that the cluster was going on.')}" if found else ""
    return Chart(marks, date_axis(answer.time, edges[0], edges[-1]), axis_of(0, top, tr("Cases"), 1), caption)


def hidden_band(edges: Any, hidden: Any, least: int) -> Mark:
    label = tr("Under {count}, or none").format(count=least)
    return Mark(
        "area",
        [(edges[0], 0), *steps_of(edges, least * hidden), (edges[-1], 0)] if hidden.any() else [],
        BLUE,
        label,
        1,
        0.15,
    )


def date_axis(time: Time, low: int, high: int) -> Axis:
    """Each period, or each that has samples, has a tick in its middle; the painter leaves out those with no room."""
    days = list(filter(None, map(time.days_of, range(time.count))))

    def text(period: int) -> str:
        first, last = days[period]
        return day_text(first, True) if time.period < 2 and not time.sampled else span_text(first, last, True)

    return Axis(low, high, "", [(at + 0.5, text(at)) for at in range(low, high, (high - low) // 60 + 1)])
