"""Making a space-time result play in QGIS's temporal controller."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from typing import Any

from qgis.core import Qgis, QgsVectorLayer, QgsWkbTypes

from ....core.reporting import palette
from ....core.reporting.record import Record, significant
from ....core.tables import iso
from ....core.text import tr
from ...inputs.features import Snapshot
from . import styles
from .sheets import Column, Sheet, View, new_sheet

Style = Callable[[QgsVectorLayer], None]

_MOST_FEATURES = 200_000


def timed(style: Style, start: str = '"start"', end: str = '"end"') -> Style:
    """The same style, with each feature shown only from its first day to its last."""

    def apply(layer: QgsVectorLayer) -> None:
        style(layer)
        properties = layer.temporalProperties()
        properties.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
        properties.setStartExpression(f"to_datetime(to_date({start})) + make_interval(seconds:=1)")
        properties.setEndExpression(f"to_datetime(to_date({end})) + make_interval(hours:=23)")
        properties.setIsActive(True)

    return apply


def periods_sheet(record: Record, layer: Snapshot) -> Sheet:
    """A feature for each region and period that has some support: the region's own, times the period's."""
    edges, rows = [date.fromisoformat(edge).toordinal() for edge in record["time"]["edges"]], list[Any]()
    for zone in significant(record):
        for period, chance in enumerate(zone["timing"]["chance"]):
            for row, support in zone["timing"]["support"] if chance > palette.SUPPORT_BREAKS[0] else ():
                if support * chance > palette.SUPPORT_BREAKS[0] and len(rows) < _MOST_FEATURES:
                    name = str((record["names"] or record["ids"])[row])
                    values = [
                        name,
                        zone["rank"],
                        iso(edges[period]),
                        iso(edges[period + 1] - 1),
                        support * chance,
                        1 if zone["high"] else -1,
                        zone["grade"],
                    ]
                    rows.append((layer.features[row].geometry(), values))
    for geometry, _ in rows:
        geometry.convertToMultiType()
    columns = [
        Column("region", str, tr("Region name or code")),
        Column("zs_cluster", int, tr("Cluster")),
        Column("start", date, tr("First day")),
        Column("end", date, tr("Last day")),
        Column("zs_support", float, tr("Support: chance of being in a cluster")),
        Column("zs_side", int, tr("Side: 1 high, -1 low")),
        Column("zs_toward", int, tr("Grade of the cluster that the support is for")),
    ]
    sheet = new_sheet(columns, rows, QgsWkbTypes.multiType(layer.wkb_type), layer.crs)

    def style(shown: QgsVectorLayer) -> None:
        styles.style_support(shown, styles.kinds_of(record) or {(True, None)}, False, "watch" in record)
        styles.draw_upward(shown, "zs_support")

    sheet.views = [View(tr("Chance, period by period"), timed(style), 4, bool(rows), "periods")]
    return sheet


def history_sheet(record: Record) -> Sheet:
    """A watch's row for each period but the first, of which nothing could be said."""
    replay, edges, names = record["watch"]["replay"], record["time"]["edges"], record["names"] or record["ids"]
    columns = {
        Column("start", date, tr("First day")): edges[:-1],
        Column("end", date, tr("Last day")): [iso(date.fromisoformat(edge).toordinal() - 1) for edge in edges[1:]],
        Column("cases", float, tr("Cases on the whole map")): replay["cases"],
        Column("alarm", bool, tr("Alarm")): replay["alarm"],
        Column("status", str, tr("Status")): [
            "new" if new else "continuing" if rings else None for rings, new in zip(replay["alarm"], replay["new"])
        ],
        Column("recurrence", float, tr("Recurrence interval, days")): replay["recurrence"],
        Column("place", str, tr("Place")): [row if row is None else names[row] for row in replay["row"]],
        Column("regions", int, tr("Regions")): replay["regions"],
        Column("recent", float, tr("Cases in the last period")): replay["recent"],
    }
    sheet = new_sheet(list(columns), [(None, row) for row in zip(*columns.values())][1:])
    sheet.views = [View(tr("History of the watch"), lambda _: None, 9, False, "history")]
    return sheet
