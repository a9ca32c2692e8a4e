"""A scan's layers, made from its record and the input features."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date
from functools import partial
from typing import Any

from qgis.core import QgsGeometry, QgsWkbTypes

from ....core.options import Direction
from ....core.reporting.headline import outcome
from ....core.reporting.record import Record, Zone, is_graded, shown, significant
from ....core.text import tr
from ....ui.runs import Run
from ...inputs.features import Snapshot
from . import styles
from .outlines import style_clusters, style_zones
from .sheets import Column, Sheet, View, extended_sheet, geometry_of, new_sheet
from .timeline import history_sheet, periods_sheet, timed


def region_columns() -> list[Column]:
    return [
        Column("zs_cluster", int, tr("Cluster")),
        Column("zs_p", float, tr("Cluster's p-value")),
        Column("zs_exp", float, tr("Expected cases")),
        Column("zs_smr", float, tr("Cases / expected")),
        Column("zs_rate", float, tr("Smoothed rate")),
        Column("zs_q", float, tr("Intensity q")),
        Column("zs_freq", float, tr("Frequency in the most likely cluster")),
        Column("zs_f", float, tr("Oliveira's F")),
        Column("zs_pareto", float, tr("Pareto frequency")),
        Column("zs_support", float, tr("Support: chance of being in a cluster")),
        Column("zs_side", int, tr("Side: 1 high, -1 low")),
        Column("zs_reliab", float, tr("Reliability over the size limits")),
        Column("zs_grade", int, tr("Cluster's grade: 2 stands out, 1 raised")),
        Column("zs_toward", int, tr("Grade of the cluster that the support is for")),
    ]


def zone_columns(record: Record, front: bool) -> list[Column]:
    columns = [
        Column("rank", int, tr("Rank")),
        Column("regions", int, tr("Regions")),
        Column("cases", float, tr("Cases")),
        Column("expected", float, tr("Expected cases")),
        Column("population", float, tr("Population")),
        Column("rel_risk", float, tr("Plain relative risk")),
        Column("llr", float, tr("Log likelihood ratio")),
        Column("regularity", float, tr("Regularity")),
        Column("score", float, tr("Score")),
        Column("p_value", float, tr("p-value")),
        Column("p_gumbel", float, tr("Gumbel p")),
    ]
    if "time" in record:
        columns += [Column("start", date, tr("First day")), Column("end", date, tr("Last day"))]
        columns.append(Column("recurrence", float, tr("Recurrence interval, days")))
    if front:
        columns.append(Column("p_attain", float, tr("Attainment p")))
    if len(record["parts"]) > 1:
        columns.append(Column("scan", str, tr("Found by")))
    if not front and is_graded(record):
        columns += [
            Column("p_varied", float, tr("p-value with extra variation")),
            Column("grade", int, tr("Grade: 2 stands out, 1 raised")),
            Column("risk", float, tr("Corrected risk")),
            Column("risk_lo", float, tr("Risk, 95% interval from")),
            Column("risk_hi", float, tr("Risk, 95% interval to")),
        ]
    if "watch" in record:
        columns += [
            Column("alarm", bool, tr("Alarm")),
            Column("status", str, tr("Status")),
            Column("recent", float, tr("Cases in the last period")),
            Column("first_rang", date, tr("First rang on")),
        ]
    return columns


def zone_sheet(record: Record, zones: Sequence[Zone], outlines: Sequence[QgsGeometry], crs: Any, front: bool) -> Sheet:
    columns = zone_columns(record, front)
    rows = [(outline, [zone[column.name] for column in columns]) for zone, outline in zip(zones, outlines)]
    return new_sheet(columns, rows, QgsWkbTypes.Type.MultiPolygon, crs)


def region_views(record: Record, used: str = "zs_exp") -> list[View]:
    """The one that shows comes first. It lies under the others, so that one tick brings any of those to the front.

    The field `used` is empty where a region took no part.
    """
    found, values = significant(record), record["columns"]
    gaps, kinds = None in values["zs_exp"], styles.kinds_of(record)
    views = []
    if not found:  # any other map would only colour in noise
        label = tr("No alarm") if "watch" in record else tr("In no significant cluster")
        views.append(
            View(tr("Regions"), partial(styles.style_no_cluster, gaps=gaps, label=label, used=used), role="plain")
        )
    if found and "zs_reliab" in values:
        either = () if record["settings"]["direction"] == Direction.BOTH else kinds
        style = partial(styles.style_reliability, kinds=either, gaps=gaps)
        views.append(View(tr("Reliability: in a cluster"), style, role="reliability"))
    if "zs_pareto" in values:
        one_side = len({zone["high"] for zone in record["front"]}) == 1
        style = partial(styles.style_pareto, kinds=kinds if one_side else (), gaps=gaps)
        views.append(View(tr("Pareto frequency"), style, role="pareto"))
    if found and "zs_support" in values:
        style = partial(styles.style_support, kinds=kinds, gaps=gaps, of_alarms="watch" in record)
        name = tr("Chance of being in an alarm") if "watch" in record else tr("Chance of being in a cluster")
        views.append(View(name, style, role="support"))
    elif found:
        style = partial(styles.style_membership, high=[zone["high"] for zone in found], gaps=gaps, used=used)
        views.append(View(tr("Cluster membership"), style, role="membership"))
    if "zs_q" in values:
        views.append(View(tr("Outer bounds (intensity)"), styles.style_intensity, role="intensity"))
    style = partial(styles.style_ratio, gaps=None in values["zs_smr"])
    views.append(View(tr("Observed / expected (untested)"), style, role="ratio"))
    return [views[0]._replace(order=3, role="regions"), *(view._replace(order=2, visible=False) for view in views[1:])]


def result_sheets(run: Run, layer: Snapshot) -> dict[str, Sheet]:
    """OUTPUT, CLUSTERS and, from the Pareto scan, FRONT. Only their labels hide counts."""
    record, outlines = run.record, run.outlines

    def zones_of(name: str) -> Sheet:
        return zone_sheet(record, record[name], list(map(geometry_of, outlines[name])), layer.crs, name == "front")

    found, values = significant(record), record["columns"]
    columns = region_columns()
    if "time" in record:  # as released, support comes first there
        columns.sort(key=lambda column: column.name in ("zs_q", "zs_freq", "zs_f"))
    added = {column: values[column.name] for column in columns if column.name in values}
    sheets = {"OUTPUT": extended_sheet(layer, added, [column.name for column in columns])}
    sheets["OUTPUT"].views = region_views(record)
    sheets["CLUSTERS"] = zones_of("clusters")
    style = partial(style_clusters, record=run.seen())
    title = tr("Alarms") if "watch" in record and shown(record) else tr("Clusters") if found else outcome(record)
    sheets["CLUSTERS"].views = [View(title, style, role="clusters")]
    if "time" in record:
        sheets["CLUSTERS"].views[0] = sheets["CLUSTERS"].views[0]._replace(style=timed(style))
        sheets["PERIODS"] = periods_sheet(record, layer)
        if found:  # while time plays, the map of all periods gives way to those below it
            first, plain = sheets["OUTPUT"].views[0], View(tr("Regions"), styles.style_regions, 5, role="plain")
            sheets["OUTPUT"].views[0] = first._replace(
                style=timed(first.style, "NULL", "NULL"),
            )
            sheets["OUTPUT"].views.append(plain)
    if "watch" in record:
        sheets["HISTORY"] = history_sheet(record)
    if record["front"] is not None:
        sheets["FRONT"] = zones_of("front")
        sheets["FRONT"].views = [View(tr("Zones of the Pareto front"), style_zones, 1, False, "front")]
    return sheets


def preview_sheet(layer: Snapshot, q: Iterable[float]) -> Sheet:
    """The regions that have some intensity so far."""
    rows = [(feature.geometry(), [value]) for feature, value in zip(layer.features, q) if value > 0]
    sheet = new_sheet(
        [Column("zs_q", float, tr("Intensity q"))], rows, QgsWkbTypes.multiType(layer.wkb_type), layer.crs
    )
    sheet.views.append(View(tr("Outer bounds so far"), styles.style_intensity))
    return sheet
