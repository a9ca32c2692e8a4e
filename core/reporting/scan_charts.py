"""The charts that any scan may have."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import astuple
from typing import Any

import numpy as np

from ..results.clusters import ScanAnswer, by_grade
from ..results.zones import Zone
from ..text import number, tr
from . import palette
from .charts import BLUE, GREY, INK, RED, Axis, Chart, Mark, axis_of, bars_of, points_of
from .outlines import line_colour
from .words import grade_text, short_place

_SHOWN_RISKS = 10


def null_chart(answer: ScanAnswer) -> Chart:
    counts, edges = np.histogram(answer.null.maxima, 30)
    marks, top = [Mark("bars", bars_of(edges[:-1], edges[1:], counts), GREY, tr("Random maps"))], 1.05 * counts.max()
    # A front has no single score; its highest LLR is what these maxima can be compared with.
    scores = [zone.score for zone in (answer.front or answer.clusters)[:1] if not math.isnan(zone.score)]
    marks += [Mark("line", points_of(score, [0, top]), RED, tr("Your map"), 2) for score in scores]
    caption = tr(
        "The highest score on each random map. The further yours lies to their right, the less chance can explain it."
    )
    x = axis_of(0, 1.05 * max([edges[-1], *scores]), tr("Highest score on the map"))
    return Chart(marks, x, axis_of(0, top, tr("Maps"), 1), caption)


def with_risks(answer: ScanAnswer) -> list[Zone]:
    zones = [zone for zone in answer.significant if not zone.is_slight and zone.risk and all(astuple(zone.risk))]
    return by_grade(zones)


def risk_chart(answer: ScanAnswer, title: str, most: int = _SHOWN_RISKS) -> Chart:
    """On a scale of ratios."""
    zones, marks = with_risks(answer)[:most], list[Mark]()
    logs = np.log([(zone.risk.low, zone.risk.value, zone.risk.high) for zone in zones if zone.risk])
    for line, (zone, own) in enumerate(zip(zones, logs)):
        colour = line_colour(answer, zone)
        colour = palette.ramp(zone.high, zone.grade)[-1] if colour in (palette.HIGH, palette.LOW) else colour
        marks += [
            Mark("line", points_of(own, -line), colour, "", 1.6),
            Mark("dots", points_of(own[1], -line), colour, grade_text(zone), 1.4),
        ]
    low, high = min(logs.min(), 0.0), max(logs.max(), 0.0)
    low, high = low - 0.06 * (high - low), high + 0.06 * (high - low)
    ratios = [value for value, _ in axis_of(math.exp(low), math.exp(high), "").ticks]
    if high - low > math.log(4):
        ratios = [each * 10.0**power for power in range(-3, 6) for each in (1, 2, 5)[: 3 if high - low < 4 else 1]]
    ticks = [
        (math.log(each), f"{each:g}".replace(".", number(0.5, 1)[1]))
        for each in {1.0, *np.round(ratios, 6)}
        if each > 0
    ]
    names = [(-line, f"{zone.rank}. {short_place(answer, zone, 14)}") for line, zone in enumerate(zones)]
    marks.append(Mark("dashes", points_of(0, [0.7, 0.3 - len(zones)])))
    caption = tr(
        "Each cluster's risk, and the range in which it very likely lies. At the dashed line it would be usual."
    )
    x = Axis(low, high, title, sorted(each for each in ticks if low <= each[0] <= high))
    return Chart(marks, x, Axis(0.3 - len(zones), 0.7, "", names), caption)


def intensity_chart(answer: ScanAnswer, breaks: Sequence[float] = palette.INTENSITY_BREAKS) -> Chart:
    """The resamples' sorted LLRs, over the map's colour for each quantile."""
    function = answer.intensity or [0.0]
    heights = np.array([function[0], *function])

    def curve(low: float, high: float) -> Any:
        xs = np.linspace(low, high, 200)
        return points_of(xs, np.interp(xs, np.linspace(0, 1, len(heights)), heights))

    marks = [
        Mark("area", [(low, 0), *curve(low, high), (high, 0)], colour)
        for low, high, colour in zip((0, *breaks), (*breaks, 1), palette.GREEN)
    ]
    marks.append(Mark("line", curve(0, 1), INK, tr("Resampled maps"), 1.2))
    own = [zone.llr for zone in answer.clusters[:1] if not math.isnan(zone.llr)]
    marks += [Mark("dashes", points_of([0, 1], llr), BLUE, tr("Your map")) for llr in own]
    caption = tr(
        "The most likely cluster of each resampled map, weakest first. A region "
        "gets the colour of the strongest that holds it. These are outer bounds on the cluster, not its strength."
    )
    y = axis_of(0, 1.05 * max([heights.max(), *own]), tr("LLR of the most likely cluster"))
    return Chart(marks, axis_of(0, 1, tr("Quantile q")), y, caption)
