"""The charts of the Pareto front, and of several sizes."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...reporting.charts import BLUE, GREY, INK, RED, Axis, Chart, Mark, axis_of, bars_of, points_of
from ...text import amount, probability, tr
from .answer import SizesTried, WhereAnswer

_SHOWN_FRONTS = 300


def _staircase(points: Any) -> Any:
    """The edge of what a front attains; its points are (LLR, regularity) by falling LLR."""
    corners = np.repeat(np.asarray(points, float).reshape(-1, 2), 2, axis=0)
    return points_of(corners[1:, 0], corners[:-1, 1])


def front_chart(answer: WhereAnswer, measure: str) -> Chart:
    """The observed front over the null fronts and the isolines of the attainment p."""
    null, front = answer.null, [zone for zone in answer.front or () if not math.isnan(zone.llr)]
    fronts = [_staircase(points) for points in (null.fronts or [])[:_SHOWN_FRONTS] if points]
    marks = [Mark("line", stairs, GREY, tr("Random maps"), 0.5, 0.2) for stairs in fronts]
    points = np.array([(zone.llr, zone.regularity) for zone in front]).reshape(-1, 2)
    right = 1.08 * max(points[:, 0].max(initial=0), max(null.maxima), 1e-9)
    bottom = max(min([points[:, 1].min(initial=1), *(stairs[0, 1] for stairs in fronts)]) - 0.06, 0.0)
    last = -right
    for line in (line for line in null.isolines or () if line.llr and min(line.llr) < right):
        stairs = _staircase([(line.llr[0], bottom), *zip(line.llr, line.regularity)])
        kind, label = ("dashes", tr("The same, Gumbel fit")) if line.fitted else ("line", tr("Attainment p"))
        marks.append(Mark(kind, stairs, BLUE, label, 0.9))
        if last + 0.04 * right < line.llr[0] < 0.95 * right:
            last = line.llr[0]
            marks.append(Mark("text", [(last, bottom)], INK, probability(line.p)))
    strong = np.array([zone.p_value <= answer.inference.alpha for zone in front], bool)
    best = [(zone.llr, zone.regularity) for zone in answer.clusters[:1] if not math.isnan(zone.llr)]
    marks += [
        Mark("line", _staircase(points), RED, "", 0.8),
        Mark("dots", points[strong], RED, tr("Your map: significant")),
        Mark("rings", points[~strong], RED, tr("Not significant")),
        Mark("star", best, INK, tr("Most likely cluster"), 2),
    ]
    caption = tr(
        "Each point is a zone that no other beats on both strength and regularity. The blue lines judge one point "
        "alone; the p-value that decides also allows for choosing among them."
    )
    y = axis_of(bottom, points[:, 1].max(initial=null.cap or 0.0) + 0.04, measure)
    return Chart(marks, axis_of(0, right, tr("Strength (LLR)")), y, caption)


def sizes_chart(sizes: SizesTried) -> Chart:
    places, best = np.arange(len(sizes.percents)), sizes.percents.index(sizes.best)
    bars = bars_of(places - 0.4, places + 0.4, sizes.gini)
    chosen = bars[2 * best : 2 * best + 2] if any(sizes.counts) else []
    marks = [Mark("bars", bars, GREY), Mark("bars", chosen, INK, tr("The limit that is reported"))]
    x = Axis(-0.6, len(places) - 0.4, tr("Largest cluster, %"), list(zip(places, map(amount, sizes.percents))))
    caption = tr(
        "How well each limit's significant clusters set the unusual rates apart from the rest. Higher is better."
    )
    return Chart(marks, x, axis_of(0, 1.05 * max(sizes.gini), tr("Gini index")), caption)
