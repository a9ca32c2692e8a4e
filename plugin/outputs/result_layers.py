"""A scan's layers, made from its record and the input features."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.reporting.record import Record, Zone, significant
from ...core.reporting.summary import outcome, run_title
from ...core.text import tr
from ..inputs.features import Snapshot
from . import styles
from .sheets import Column, Sheet, View, extended_sheet, new_sheet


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
    ]


def zone_columns(record: Record, front: bool) -> list[Column]:
    columns = [
        Column("rank", int, tr("Rank")),
        Column("regions", int, tr("Regions")),
        Column("cases", float, tr("Cases")),
        Column("expected", float, tr("Expected cases")),
        Column("population", float, tr("Population")),
        Column("rel_risk", float, tr("Relative risk")),
        Column("llr", float, tr("Log likelihood ratio")),
        Column("regularity", float, tr("Regularity")),
        Column("score", float, tr("Score")),
        Column("p_value", float, tr("p-value")),
        Column("p_gumbel", float, tr("Gumbel p")),
    ]
    if front:
        columns.append(Column("p_attain", float, tr("Attainment p")))
    if len(record["parts"]) > 1:
        columns.append(Column("scan", str, tr("Found by")))
    return columns


def group_title(record: Record) -> str:
    return f"{run_title(record)} ({outcome(record).lower()})"


def zone_sheet(record: Record, zones: Sequence[Zone], outlines: Sequence[QgsGeometry], crs: Any, front: bool) -> Sheet:
    columns = zone_columns(record, front)
    rows = [(outline, [zone[column.name] for column in columns]) for zone, outline in zip(zones, outlines)]
    return new_sheet(columns, rows, QgsWkbTypes.Type.MultiPolygon, crs)


def _geometry(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def result_sheets(record: Record, layer: Snapshot, outlines: Mapping[str, Sequence[bytes]]) -> dict[str, Sheet]:
    """OUTPUT, CLUSTERS and, from the Pareto scan, FRONT. `outlines` are those of the record's lists of zones."""

    def zones_of(name: str) -> Sheet:
        return zone_sheet(record, record[name], list(map(_geometry, outlines[name])), layer.crs, name == "front")

    found, values = significant(record), record["columns"]
    columns = region_columns()
    added = {column: values[column.name] for column in columns if column.name in values}
    sheets = {"OUTPUT": extended_sheet(layer, added, [column.name for column in columns])}
    views = sheets["OUTPUT"].views
    # Where nothing is significant, these maps would only colour in noise: they load switched off.
    if "zs_q" in values:
        views.append(View(tr("Intensity"), styles.style_intensity, 2, bool(found)))
    else:
        views.append(View(tr("Cluster membership"), partial(styles.style_membership, zones=found), 4))
    if "zs_pareto" in values:
        views.append(View(tr("Pareto frequency"), styles.style_pareto, 3, bool(found) and "zs_q" not in values))

    sheets["CLUSTERS"] = zones_of("clusters")
    style = partial(styles.style_clusters, zones=record["clusters"], alpha=record["settings"]["alpha"])
    sheets["CLUSTERS"].views.append(View(tr("Clusters") if found else tr("No significant cluster"), style, 0))
    if record["front"] is not None:
        sheets["FRONT"] = zones_of("front")
        sheets["FRONT"].views.append(View(tr("Zones of the Pareto front"), styles.style_zones, 1, False))
    return sheets


def preview_sheet(layer: Snapshot, q: Iterable[float]) -> Sheet:
    """The regions that have some intensity so far."""
    rows = [(feature.geometry(), [value]) for feature, value in zip(layer.features, q) if value > 0]
    sheet = new_sheet(
        [Column("zs_q", float, tr("Intensity q"))], rows, QgsWkbTypes.multiType(layer.wkb_type), layer.crs
    )
    sheet.views.append(View(tr("Intensity so far"), styles.style_intensity))
    return sheet
