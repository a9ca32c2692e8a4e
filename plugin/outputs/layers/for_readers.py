"""A run's two main layers as a reader gets them: with none of the source's fields, and no count that is hidden."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from qgis.core import QgsWkbTypes

from ....core.reporting.privacy import hides_points, is_hidden
from ....core.reporting.record import Record, shown
from ....core.reporting.summary import place
from ....core.text import tr
from . import styles
from .addresses import coarse
from .outlines import style_clusters
from .results import region_views, zone_columns
from .sheets import Column, Sheet, View, new_sheet

_OF_ZONES = "rank regions cases expected p_value start end grade risk risk_lo risk_hi status"
_TELLING = "zs_exp", "zs_smr", "zs_rate"  # a region's cases follow from these


def reader_sheets(seen: Record, sheets: Mapping[str, Sheet]) -> list[Sheet]:
    """The clusters, and what lies under them."""
    regions, outlines = sheets["OUTPUT"], [each.geometry() for each in sheets["CLUSTERS"].features]
    if hides_points(seen):
        ground, outlines = coarse(seen, regions.features, regions.crs.isGeographic())
        under = new_sheet([], [(ground, [])], QgsWkbTypes.Type.MultiPolygon, regions.crs)
        under.views = [View(tr("Where most cases lie"), styles.style_ground, 8, False, "ground")]
    else:
        under = _regions(seen, regions)
    columns = [each for each in zone_columns(seen, False) if each.name in _OF_ZONES.split()]
    rows = [
        (
            outline,
            [None if each.name == "cases" and is_hidden(zone) else zone[each.name] for each in columns]
            + [place(seen, zone)],
        )
        for zone, outline in zip(seen["clusters"], outlines)
        if zone in shown(seen)
    ]
    clusters = new_sheet(
        [*columns, Column("place", str, tr("Place"))], rows, QgsWkbTypes.Type.MultiPolygon, regions.crs
    )
    style = partial(style_clusters, record=seen, numbered=True, filled=hides_points(seen))
    clusters.views = [View(sheets["CLUSTERS"].views[0].name, style, 7, False, "areas")]
    return [clusters, under]


def _regions(seen: Record, regions: Sheet) -> Sheet:
    columns = [each for each in regions.columns if each.name not in _TELLING]
    names, used = seen["names"] or seen["ids"], seen["columns"]["zs_exp"]
    rows = [
        (
            feature.geometry(),
            [str(names[row]), used[row] is not None or None, *(seen["columns"][each.name][row] for each in columns)],
        )
        for row, feature in enumerate(regions.features)
    ]
    own = [Column("name", str, tr("Place")), Column("zs_used", int, tr("Took part"))]
    sheet = new_sheet([*own, *columns], rows, regions.wkb_type, regions.crs)
    sheet.views = region_views(seen, "zs_used")[:1]
    return sheet
