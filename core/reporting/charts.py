"""The charts of a result, for the panel and the report. They use no global state, so any thread may draw."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator, FuncFormatter, MaxNLocator

from ..scans.graph import regularity_titles
from ..text import amount, number, probability, tr
from . import palette
from .record import Record, shown
from .summary import grade_text

Chart = Callable[[Any, Record, str], None]  # axes, record, the colour of text

_GREY, _BLUE, _RED = "#8c8c8c", "#2b8cce", "#d55e00"
_SHOWN_FRONTS, _SHOWN_PERIODS = 300, 110
_FONT = 8


def draw(chart: Chart, record: Record, size: tuple[float, float], dpi: float, ink: str = "#222222") -> Figure:
    """A drawn figure with a clear background; `size` is in inches."""
    figure = Figure(figsize=size, dpi=dpi, facecolor="none")
    canvas = FigureCanvasAgg(figure)
    axes = figure.add_axes((0.55 / size[0], 0.4 / size[1], 1 - 0.65 / size[0], 1 - 0.82 / size[1]), facecolor="none")
    chart(axes, record, ink)
    axes.tick_params(colors=ink, labelsize=_FONT, length=2, pad=2)
    for axis in (axes.xaxis, axes.yaxis):
        axis.label.set(color=ink, size=_FONT)
        axis.labelpad = 2
        if not isinstance(axis.get_major_locator(), FixedLocator):
            axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
            axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}".replace(".", number(0.5, 1)[1])))
    for side, spine in axes.spines.items():
        spine.set(color=ink, linewidth=0.6, visible=side in ("left", "bottom"))
    if axes.get_legend_handles_labels()[0]:
        spacing = {
            "borderaxespad": 0.1,
            "borderpad": 0.1,
            "labelspacing": 0.15,
            "columnspacing": 0.8,
            "handlelength": 1.5,
        }
        legend = axes.legend(
            loc="lower left", bbox_to_anchor=(-0.1, 1), ncol=2, frameon=False, fontsize=_FONT - 0.5, **spacing
        )
        for text in legend.get_texts():
            text.set_color(ink)
    canvas.draw()
    return figure


def null_chart(axes: Any, record: Record, ink: str) -> None:
    """The best scores of the random maps, and the observed one."""
    axes.hist(record["null"]["maxima"], bins=30, color=_GREY, histtype="stepfilled", label=tr("Random maps"))
    # A front has no single score; its highest LLR is what these maxima can be compared with.
    for zone in (record["front"] or record["clusters"])[:1]:
        axes.axvline(zone["score"], color=_RED, linewidth=2, label=tr("Your map"))
    axes.set_xlim(left=0)
    axes.set_xlabel(tr("Highest score on the map"))
    axes.set_ylabel(tr("Maps"))


def intensity_chart(axes: Any, record: Record, ink: str, breaks: Sequence[float] = palette.INTENSITY_BREAKS) -> None:
    """The resamples' sorted LLRs, over the map's colour for each quantile."""
    function = np.array(record["intensity"])
    quantiles = np.arange(len(function) + 1) / len(function)
    heights = np.append(function[0], function)
    for low, high, colour in zip((0, *breaks), (*breaks, 1), palette.GREEN):
        xs = np.linspace(low, high, 80)
        axes.fill_between(xs, np.interp(xs, quantiles, heights), color=colour, linewidth=0)
    axes.plot(quantiles, heights, color=ink, linewidth=1.2, label=tr("Resampled maps"))
    for cluster in record["clusters"][:1]:
        axes.axhline(cluster["llr"], color=_BLUE, linewidth=1, linestyle="--", label=tr("Your map"))
    axes.set_xlim(0, 1)
    axes.set_ylim(bottom=0)
    axes.set_xlabel(tr("Quantile q"))
    axes.set_ylabel(tr("LLR of the most likely cluster"))


def _staircase(points: Any) -> Any:
    """The edge of what a front attains; its points are (LLR, regularity) by falling LLR."""
    corners = np.repeat(np.asarray(points, float), 2, axis=0)
    return np.column_stack([corners[1:, 0], corners[:-1, 1]])


def front_chart(axes: Any, record: Record, ink: str) -> None:
    """The observed front over the null fronts and the isolines of the attainment p."""
    null, front = record["null"], record["front"]
    fronts = [_staircase(points) for points in null["fronts"][:_SHOWN_FRONTS] if points]
    axes.add_collection(LineCollection(fronts, colors=_GREY, linewidths=0.5, alpha=0.2))
    axes.plot([], [], color=_GREY, linewidth=1, label=tr("Random maps"))
    points = np.array([(zone["llr"], zone["regularity"]) for zone in front]).reshape(-1, 2)
    right = 1.08 * max(points[:, 0].max(initial=0), max(null["maxima"]), 1e-9)
    bottom = max(min([points[:, 1].min(initial=1), *(stairs[0, 1] for stairs in fronts)]) - 0.06, 0.0)
    names, last = {False: tr("Attainment p"), True: tr("The same, Gumbel fit")}, -right
    for line in null["isolines"]:
        if line["llr"] and min(line["llr"]) < right:
            style = {"color": _BLUE, "linewidth": 0.9, "linestyle": "--" if line["fitted"] else "-"}
            xs, ys = [line["llr"][0], *line["llr"]], [bottom, *line["regularity"]]
            axes.plot(xs, ys, drawstyle="steps-pre", label=names.pop(line["fitted"], None), **style)
            if last + 0.04 * right < xs[0] < right:
                last = xs[0]
                label = {"rotation": 90, "size": _FONT - 1, "color": ink, "textcoords": "offset points"}
                axes.annotate(
                    probability(line["p"]), (xs[0], bottom), (1.5 if xs[0] < 0.95 * right else -8, 3), **label
                )
    if front:
        strong = np.array([zone["p_value"] <= record["settings"]["alpha"] for zone in front])
        axes.plot(*_staircase(points).T, color=_RED, linewidth=0.8)
        axes.plot(*points[strong].T, "o", color=_RED, markersize=3.5, label=tr("Your map: significant"))
        if not strong.all():
            hollow = {"markerfacecolor": "none", "markeredgewidth": 0.7, "markersize": 3.5}
            axes.plot(*points[~strong].T, "o", color=_RED, label=tr("Not significant"), **hollow)
        best = record["clusters"][0]
        axes.plot(best["llr"], best["regularity"], "*", color=ink, markersize=9, label=tr("Most likely cluster"))
    axes.set_xlim(0, right)
    axes.set_ylim(bottom, points[:, 1].max(initial=null["cap"]) + 0.04)
    axes.set_xlabel(tr("Strength (LLR)"))
    axes.set_ylabel(regularity_titles()[record["settings"]["regularity"]])


def time_chart(axes: Any, record: Record, ink: str, index: int = 0) -> None:
    """A cluster's regions through the study: their cases, those expected, and how likely it was going on."""
    zone, days = record["clusters"][index], np.array(record["time"]["edges"], "datetime64[D]")
    observed, expected, chance = (np.array(zone["timing"][part]) for part in ("observed", "expected", "chance"))
    first, last = np.searchsorted(days, np.array([zone["start"], zone["end"]], "datetime64[D]"))
    reach = max(_SHOWN_PERIODS, 4 * (last - first))
    low = max(min((first + last - reach) // 2, len(observed) - reach), 0)
    periods, found = np.arange(low, min(low + reach, len(observed))), zone["p_value"] <= record["settings"]["alpha"]
    inside, colour = (
        (periods >= first) & (periods < last),
        palette.ramp(zone["high"], zone["grade"])[-1] if found else "#555555",
    )
    top = 1.08 * max(observed[periods].max(), expected[periods].max(), 1)
    for period in periods[chance[periods] > 0.02] if found else ():
        axes.axvspan(period, period + 1, color=colour, alpha=0.2 * chance[period], linewidth=0)
    for part, fill, label in (
        (~inside, _GREY, tr("Cases")),
        (
            inside,
            colour,
            grade_text(zone) if "watch" in record else tr("In the cluster") if found else tr("Not significant"),
        ),
    ):
        axes.bar(periods[part] + 0.5, observed[periods][part], 0.85, color=fill, label=label)
    axes.plot(
        np.append(periods, periods[-1] + 1),
        np.append(expected[periods], expected[periods[-1]]),
        drawstyle="steps-post",
        color=ink,
        linewidth=1,
        label=tr("Usual") if "watch" in record else tr("Expected"),
    )
    axes.set_ylim(0, top)
    axes.set_ylabel(tr("Cases"))
    _date_axis(axes, record, periods)


def replay_chart(axes: Any, record: Record, ink: str) -> None:
    """The whole map's cases in each period, and those in which the watch would have rung."""
    cases, rings = (np.array(record["watch"]["replay"][part]) for part in ("cases", "alarm"))
    periods, top = np.arange(len(cases)), 1.15 * max(cases.max(), 1)
    axes.fill_between(
        np.append(periods, len(cases)),
        np.append(cases, 0),
        step="post",
        color=_GREY,
        linewidth=0,
        label=tr("Cases on the whole map"),
    )
    if rings.any():
        axes.plot(
            periods[rings] + 0.5,
            cases[rings] + 0.07 * top,
            "v",
            color=_RED,
            markersize=4,
            label=tr("Alarm"),
            clip_on=False,
        )
    axes.set_ylim(0, top)
    axes.set_ylabel(tr("Cases"))
    _date_axis(axes, record, periods)


def _date_axis(axes: Any, record: Record, periods: Any) -> None:
    days = record["time"]["edges"]
    axes.set_xlim(periods[0], periods[-1] + 1)
    ticks = np.unique(
        np.linspace(periods[0], periods[-1], 2 * round(axes.figure.get_figwidth() * 0.9) + 1).round().astype(int)[1::2]
    )
    axes.set_xticks(ticks + 0.5)
    axes.set_xticklabels([days[tick][: (10, 10, 7, 4)[record["time"]["period"]]] for tick in ticks])


def sizes_chart(axes: Any, record: Record, ink: str) -> None:
    sizes = record["sizes"]
    places, best = np.arange(len(sizes["percents"])), sizes["percents"].index(sizes["best"])
    axes.bar(places, sizes["gini"], color=_GREY)
    if any(sizes["counts"]):
        axes.bar([best], [sizes["gini"][best]], color=ink, label=tr("The limit that is reported"))
    axes.set_xticks(places)
    axes.set_xticklabels([amount(percent) for percent in sizes["percents"]])
    axes.set_ylim(0, 1.05 * max(sizes["gini"]) or 1)
    axes.set_xlabel(tr("Largest cluster, %"))
    axes.set_ylabel(tr("Gini index"))


def charts_of(record: Record) -> dict[str, tuple[Chart, str]]:
    """The charts that a result has, with their captions."""
    charts: dict[str, tuple[Chart, str]] = {}
    if "time" in record and shown(record):
        charts["time"] = (
            time_chart,
            tr(
                "The cases of the cluster's regions in each period. The darker the band, the likelier that it was "
                "going on."
            ),
        )
    if "watch" in record:
        caption = tr("What the watch would have said in each period, from the cases up to then.")
        return {**charts, "watch": (replay_chart, caption)}
    if "sizes" in record:
        charts["sizes"] = (
            sizes_chart,
            tr(
                "How well each limit's significant clusters set the unusual rates apart from the rest. Higher is "
                "better."
            ),
        )
    if record["front"] is not None:
        caption = tr(
            "Each point is a zone that no other beats on both strength and regularity. The blue lines judge one point "
            "alone; the p-value that decides also allows for choosing among them."
        )
        charts["front"] = front_chart, caption
    caption = tr(
        "The highest score on each random map. The further yours lies to their right, the less chance can explain it."
    )
    charts["null"] = null_chart, caption
    if record["intensity"]:
        caption = tr(
            "The most likely cluster of each resampled map, weakest first. A region "
            "gets the colour of the strongest that holds it. These are outer bounds on the cluster, not its strength."
        )
        charts["intensity"] = intensity_chart, caption
    return charts
