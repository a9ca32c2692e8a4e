"""The charts of a result, as plain shapes in the data's own units. `ui/painting.py` draws them."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from datetime import date, timedelta
from typing import Any, NamedTuple

import numpy as np

from ..scans.graph import regularity_titles
from ..text import amount, day_text, number, probability, span_text, tr
from . import palette
from .privacy import audience_of, is_hidden
from .record import Record, Zone, by_grade, shown, significant
from .summary import grade_text, short_place

INK = ""  # the colour of text
_GREY, _BLUE, _RED = "#8c8c8c", "#2b8cce", "#d55e00"
_SHOWN_FRONTS, _SHOWN_PERIODS, _SHOWN_RISKS = 300, 110, 10


class Mark(NamedTuple):
    """The points of "bars" are pairs of corners, and "text" writes its label at them."""

    kind: str  # or "area", "line", "dashes", "dots", "rings", "triangles" or "star"
    points: Any
    colour: str = INK
    label: str = ""  # in the legend
    size: float = 1.0
    opacity: float = 1.0


class Axis(NamedTuple):
    low: float
    high: float
    title: str = ""
    ticks: Sequence[tuple[float, str]] = ()


class Chart(NamedTuple):
    marks: list[Mark]
    x: Axis
    y: Axis
    caption: str


def _axis(low: float, high: float, title: str, least_step: float = 0.0) -> Axis:
    """With up to six round ticks."""
    high = high if high > low else low + 1
    power = 10 ** math.floor(math.log10((high - low) / 5))
    step = max(next(each * power for each in (1, 2, 5, 10) if 5.5 * each * power >= high - low), least_step)
    values = step * np.arange(math.ceil(low / step), math.floor(high / step + 1e-9) + 1)
    return Axis(low, high, title, [(each, number(each, max(-math.floor(math.log10(step)), 0))) for each in values])


def _points(xs: Any, ys: Any) -> Any:
    return np.column_stack(np.broadcast_arrays(np.atleast_1d(xs), ys)).astype(float)


def _bars(lefts: Any, rights: Any, tops: Any) -> Any:
    return np.column_stack([_points(lefts, 0), _points(rights, tops)]).reshape(-1, 2)


def _steps(edges: Any, heights: Any) -> Any:
    return _points(np.repeat(edges, 2)[1:-1], np.repeat(heights, 2))


def null_chart(record: Record) -> Chart:
    counts, edges = np.histogram(record["null"]["maxima"], 30)
    marks, top = [Mark("bars", _bars(edges[:-1], edges[1:], counts), _GREY, tr("Random maps"))], 1.05 * counts.max()
    # A front has no single score; its highest LLR is what these maxima can be compared with.
    scores = [zone["score"] for zone in (record["front"] or record["clusters"])[:1] if zone["score"] is not None]
    marks += [Mark("line", _points(score, [0, top]), _RED, tr("Your map"), 2) for score in scores]
    caption = tr(
        "The highest score on each random map. The further yours lies to their right, the less chance can explain it."
    )
    x = _axis(0, 1.05 * max([edges[-1], *scores]), tr("Highest score on the map"))
    return Chart(marks, x, _axis(0, top, tr("Maps"), 1), caption)


def _with_risks(record: Record) -> list[Zone]:
    zones = [zone for zone in significant(record) if zone["risk"] and zone["risk_lo"] and zone["risk_hi"]]
    return by_grade(zones)


def risk_chart(record: Record, most: int = _SHOWN_RISKS) -> Chart:
    """On a scale of ratios."""
    zones, marks = _with_risks(record)[:most], list[Mark]()
    logs = np.log([[zone[name] for name in ("risk_lo", "risk", "risk_hi")] for zone in zones])
    for line, (zone, own) in enumerate(zip(zones, logs)):
        colour = palette.outline_colour(zone["high"], zone["grade"], True)
        colour = palette.ramp(zone["high"], zone["grade"])[-1] if colour in (palette.HIGH, palette.LOW) else colour
        marks += [
            Mark("line", _points(own, -line), colour, "", 1.6),
            Mark("dots", _points(own[1], -line), colour, grade_text(zone), 1.4),
        ]
    low, high = min(logs.min(), 0.0), max(logs.max(), 0.0)
    low, high = low - 0.06 * (high - low), high + 0.06 * (high - low)
    ratios = [value for value, _ in _axis(math.exp(low), math.exp(high), "").ticks]
    if high - low > math.log(4):
        ratios = [each * 10.0**power for power in range(-3, 6) for each in (1, 2, 5)[: 3 if high - low < 4 else 1]]
    ticks = [
        (math.log(each), f"{each:g}".replace(".", number(0.5, 1)[1]))
        for each in {1.0, *np.round(ratios, 6)}
        if each > 0
    ]
    names = [(-line, f"{zone['rank']}. {short_place(record, zone, 15)}") for line, zone in enumerate(zones)]
    marks.append(Mark("dashes", _points(0, [0.7, 0.3 - len(zones)])))
    caption = tr(
        "Each cluster's risk, and the range in which it very likely lies. At the dashed line it would be usual."
    )
    title = tr("Times the rate expected") if "time" in record else tr("Times the rate elsewhere")
    x = Axis(low, high, title, sorted(each for each in ticks if low <= each[0] <= high))
    return Chart(marks, x, Axis(0.3 - len(zones), 0.7, "", names), caption)


def intensity_chart(record: Record, breaks: Sequence[float] = palette.INTENSITY_BREAKS) -> Chart:
    """The resamples' sorted LLRs, over the map's colour for each quantile."""
    heights = np.array([record["intensity"][0], *record["intensity"]])

    def curve(low: float, high: float) -> Any:
        xs = np.linspace(low, high, 200)
        return _points(xs, np.interp(xs, np.linspace(0, 1, len(heights)), heights))

    marks = [
        Mark("area", [(low, 0), *curve(low, high), (high, 0)], colour)
        for low, high, colour in zip((0, *breaks), (*breaks, 1), palette.GREEN)
    ]
    marks.append(Mark("line", curve(0, 1), INK, tr("Resampled maps"), 1.2))
    own = [zone["llr"] for zone in record["clusters"][:1] if zone["llr"] is not None]
    marks += [Mark("dashes", _points([0, 1], llr), _BLUE, tr("Your map")) for llr in own]
    caption = tr(
        "The most likely cluster of each resampled map, weakest first. A region "
        "gets the colour of the strongest that holds it. These are outer bounds on the cluster, not its strength."
    )
    y = _axis(0, 1.05 * max([heights.max(), *own]), tr("LLR of the most likely cluster"))
    return Chart(marks, _axis(0, 1, tr("Quantile q")), y, caption)


def _staircase(points: Any) -> Any:
    """The edge of what a front attains; its points are (LLR, regularity) by falling LLR."""
    corners = np.repeat(np.asarray(points, float).reshape(-1, 2), 2, axis=0)
    return _points(corners[1:, 0], corners[:-1, 1])


def front_chart(record: Record) -> Chart:
    """The observed front over the null fronts and the isolines of the attainment p."""
    null, front = record["null"], [zone for zone in record["front"] if zone["llr"] is not None]
    fronts = [_staircase(points) for points in null["fronts"][:_SHOWN_FRONTS] if points]
    marks = [Mark("line", stairs, _GREY, tr("Random maps"), 0.5, 0.2) for stairs in fronts]
    points = np.array([(zone["llr"], zone["regularity"]) for zone in front]).reshape(-1, 2)
    right = 1.08 * max(points[:, 0].max(initial=0), max(null["maxima"]), 1e-9)
    bottom = max(min([points[:, 1].min(initial=1), *(stairs[0, 1] for stairs in fronts)]) - 0.06, 0.0)
    last = -right
    for line in (line for line in null["isolines"] if line["llr"] and min(line["llr"]) < right):
        stairs = _staircase([(line["llr"][0], bottom), *zip(line["llr"], line["regularity"])])
        kind, label = ("dashes", tr("The same, Gumbel fit")) if line["fitted"] else ("line", tr("Attainment p"))
        marks.append(Mark(kind, stairs, _BLUE, label, 0.9))
        if last + 0.04 * right < line["llr"][0] < 0.95 * right:
            last = line["llr"][0]
            marks.append(Mark("text", [(last, bottom)], INK, probability(line["p"])))
    strong = np.array([zone["p_value"] <= record["settings"]["alpha"] for zone in front], bool)
    best = [(zone["llr"], zone["regularity"]) for zone in record["clusters"][:1] if zone["llr"] is not None]
    marks += [
        Mark("line", _staircase(points), _RED, "", 0.8),
        Mark("dots", points[strong], _RED, tr("Your map: significant")),
        Mark("rings", points[~strong], _RED, tr("Not significant")),
        Mark("star", best, INK, tr("Most likely cluster"), 2),
    ]
    caption = tr(
        "Each point is a zone that no other beats on both strength and regularity. The blue lines judge one point "
        "alone; the p-value that decides also allows for choosing among them."
    )
    measure = regularity_titles()[record["settings"]["regularity"]]
    y = _axis(bottom, points[:, 1].max(initial=null["cap"]) + 0.04, measure)
    return Chart(marks, _axis(0, right, tr("Strength (LLR)")), y, caption)


def time_chart(record: Record, index: int = 0) -> Chart:
    """A cluster's regions through the study: their cases, those expected, and how likely it was going on."""
    zone, days, least = record["clusters"][index], record["time"]["edges"], audience_of(record).hide_below
    if is_hidden(zone):
        return Chart([], Axis(0, 1), Axis(0, 1), tr("This cluster has no chart, which would reveal a small count."))
    observed, expected, chance = (np.array(zone["timing"][part]) for part in ("observed", "expected", "chance"))
    first, last = bisect_left(days, zone["start"]), bisect_right(days, zone["end"])
    reach = max(_SHOWN_PERIODS, 4 * (last - first))
    low = max(min((first + last - reach) // 2, len(observed) - reach), 0)
    edges, caption = (
        np.arange(low, min(low + reach, len(observed)) + 1),
        tr("The cases in this place, period by period."),
    )
    small = observed[first:last] < least
    if small.mean() > 0.5:  # then bars as long as the cluster say more
        edges = edges[(edges - first) % (last - first) == 0]
        caption = tr("The cases in this place, in stretches as long as the cluster.")
    cases, usual = (np.diff(np.append(0, np.cumsum(each))[edges]) for each in (observed, expected))
    hidden, inside = cases < least - 1e-9, (edges[:-1] >= first) & (edges[:-1] < last)
    if (hidden & inside).any():  # or the hidden ones would follow from the total
        cases, caption = least * np.round(cases / least), f"{caption} {tr('They are rounded.')}"
    top, found = 1.08 * max(cases.max(), usual.max(), least, 1), zone["p_value"] <= record["settings"]["alpha"]
    colour = palette.ramp(zone["high"], zone["grade"])[-1] if found else "#555555"
    marks = [
        Mark("bars", _bars(period, period + 1, top), colour, opacity=0.2 * chance[period])
        for period in (np.flatnonzero(chance > 0.02) if found else ())
    ]
    own = grade_text(zone) if "watch" in record else tr("In the cluster") if found else tr("Not significant")
    gap = 0.07 * np.diff(edges)
    for part, fill, label in ((~inside & ~hidden, _GREY, tr("Cases")), (inside & ~hidden, colour, own)):
        marks.append(Mark("bars", _bars(edges[:-1] + gap, edges[1:] - gap, cases)[np.repeat(part, 2)], fill, label))
    marks += [
        _band(edges, hidden, least),
        Mark("line", _steps(edges, usual), INK, tr("Usual") if "watch" in record else tr("Expected")),
    ]
    caption += f" {tr('The darker the shading, the likelier that the cluster was going on.')}" if found else ""
    return Chart(marks, _date_axis(record, edges[0], edges[-1]), _axis(0, top, tr("Cases"), 1), caption)


def _band(edges: Any, hidden: Any, least: int) -> Mark:
    label = tr("Under {count}, or none").format(count=least)
    return Mark(
        "area",
        [(edges[0], 0), *_steps(edges, least * hidden), (edges[-1], 0)] if hidden.any() else [],
        _BLUE,
        label,
        1,
        0.15,
    )


def replay_chart(record: Record) -> Chart:
    """The whole map's cases in each period, and those in which the watch would have rung."""
    cases, rings = (np.array(record["watch"]["replay"][part]) for part in ("cases", "alarm"))
    edges, least = np.arange(len(cases) + 1), audience_of(record).hide_below
    hidden, top = cases < least, 1.15 * max(cases.max(), least, 1)
    caption = tr("What the watch would have said in each period, from the cases up to then.")
    if hidden.any():  # or they would follow from an alarm's total
        cases, caption = least * np.round(cases / least), f"{caption} {tr('They are rounded.')}"
    marks = [
        Mark(
            "area",
            [(0, 0), *_steps(edges, np.where(hidden, 0, cases)), (edges[-1], 0)],
            _GREY,
            tr("Cases on the whole map"),
        ),
        _band(edges, hidden, least),
        Mark("triangles", _points(edges[:-1] + 0.5, cases.clip(least) + 0.07 * top)[rings], _RED, tr("Alarm"), 1.3),
    ]
    return Chart(marks, _date_axis(record, 0, len(cases)), _axis(0, top, tr("Cases"), 1), caption)


def _date_axis(record: Record, low: int, high: int) -> Axis:
    """Each period has a tick in its middle; the painter leaves out those that have no room."""
    days, is_short = record["time"]["edges"], record["time"]["period"] < 2

    def text(period: int) -> str:
        last = (date.fromisoformat(days[period + 1]) - timedelta(1)).isoformat()
        return day_text(days[period], True) if is_short else span_text(days[period], last, True)

    return Axis(low, high, "", [(at + 0.5, text(at)) for at in range(low, high, (high - low) // 60 + 1)])


def sizes_chart(record: Record) -> Chart:
    sizes = record["sizes"]
    places, best = np.arange(len(sizes["percents"])), sizes["percents"].index(sizes["best"])
    bars = _bars(places - 0.4, places + 0.4, sizes["gini"])
    chosen = bars[2 * best : 2 * best + 2] if any(sizes["counts"]) else []
    marks = [Mark("bars", bars, _GREY), Mark("bars", chosen, INK, tr("The limit that is reported"))]
    x = Axis(-0.6, len(places) - 0.4, tr("Largest cluster, %"), list(zip(places, map(amount, sizes["percents"]))))
    caption = tr(
        "How well each limit's significant clusters set the unusual rates apart from the rest. Higher is better."
    )
    return Chart(marks, x, _axis(0, 1.05 * max(sizes["gini"]), tr("Gini index")), caption)


def charts_of(record: Record) -> dict[str, Callable[..., Chart]]:
    """Those that a result has, the most telling first."""
    is_scan = "watch" not in record
    every: dict[str, tuple[Any, Callable[..., Chart]]] = {
        "time": ("time" in record and shown(record), time_chart),
        "watch": (not is_scan, replay_chart),
        "sizes": ("sizes" in record, sizes_chart),
        "front": (record["front"] is not None, front_chart),
        "risk": (is_scan and _with_risks(record), risk_chart),
        "null": (is_scan, null_chart),
        "intensity": (is_scan and record["intensity"], intensity_chart),
    }
    return {name: chart for name, (applies, chart) in every.items() if applies}
