"""When the watch would have rung."""

from __future__ import annotations

import numpy as np

from ...reporting.charts import GREY, RED, Axis, Chart, Mark, axis_of, points_of, steps_of
from ...reporting.words import names_of
from ...text import Withheld, tr
from ..when_and_where.charts import date_axis, hidden_band
from .answer import WatchAnswer

_PLACES = 12


def replay_chart(answer: WatchAnswer) -> Chart:
    """The whole map's cases in each period, and those in which the watch would have rung."""
    cases, rings = np.array(answer.watch.replay.cases), np.array(answer.watch.replay.alarm)
    edges, least = np.arange(len(cases) + 1), answer.audience.hide_below
    hidden, top = cases < least, 1.15 * max(cases.max(), least, 1)
    caption = tr("What the watch would have said in each period, from the cases up to then.")
    is_telling = any(zone.is_hidden or isinstance(zone.watched.recent, Withheld) for zone in answer.shown)
    if hidden.any() or is_telling:  # or they would follow from an alarm's total, or its cases from the whole map's
        cases, caption = least * np.round(cases / least), f"{caption} {tr('They are rounded.')}"
    marks = [
        Mark(
            "area",
            [(0, 0), *steps_of(edges, np.where(hidden, 0, cases)), (edges[-1], 0)],
            GREY,
            tr("Cases on the whole map"),
        ),
        hidden_band(edges, hidden, least),
        Mark("triangles", points_of(edges[:-1] + 0.5, cases.clip(least) + 0.07 * top)[rings], RED, tr("Alarm"), 1.3),
    ]
    return Chart(marks, date_axis(answer.time, 0, len(cases)), axis_of(0, top, tr("Cases"), 1), caption)


def spells_chart(answer: WatchAnswer, most: int = _PLACES) -> Chart:
    """A line for each of the places that rang last, in the order in which they first did."""
    spells = answer.watch.spells
    latest = list(dict.fromkeys(each.row for each in sorted(spells, key=lambda each: -each.last)))
    rows = [row for row in dict.fromkeys(each.row for each in spells) if row in latest[:most]]
    marks = [
        Mark("line", points_of([each.first + 0.15, each.last + 0.85], -rows.index(each.row)), RED, "", 4)
        for each in spells
        if each.row in rows
    ]
    names = list(enumerate(names_of([answer.labels[row] for row in rows], 20)))
    caption = tr("Where and for how long the watch would have rung, from the cases up to each period.")
    if len(latest) > most:
        caption += " " + tr("{count} earlier places are left off.").format(count=len(latest) - most)
    places = Axis(0.3 - len(rows), 0.7, "", [(-line, name) for line, name in names])
    return Chart(marks, date_axis(answer.time, 0, answer.time.count), places, caption)
