"""Making a result in time play in QGIS's temporal controller."""

from __future__ import annotations

from datetime import date
from itertools import islice

from ...options import POSSIBLE
from ...reporting import palette
from ...reporting.sheets import CLUSTERS, OUTPUT, InTime, Output, Plain, Shading, Shapes, Sheet, View
from ...results import columns as c
from ...text import tr
from .answer import DatedAnswer

PERIODS = Output("PERIODS", Shapes.REGIONS, "Regions by period, for the temporal controller")
START, END = c.Column("start", date, "First day"), c.Column("end", date, "Last day")
RECURRENCE = c.Column("recurrence", float, "Recurrence interval, days", True)

_REGION = c.Column("region", str, "Region name or code")
_MOST_FEATURES = 200_000


def with_periods(sheets: dict[Output, Sheet], answer: DatedAnswer, support: Shading) -> dict[Output, Sheet]:
    regions, clusters = sheets[OUTPUT].views, sheets[CLUSTERS].views
    clusters[0] = clusters[0]._replace(in_time=InTime.DURING)
    if answer.significant:  # while time plays, the map of all periods gives way to those below it
        regions[0] = regions[0]._replace(in_time=InTime.NEVER)
        regions.append(View(tr("Regions"), Plain(palette.PLAIN), 5, role="plain"))
    return {**sheets, PERIODS: _periods(answer, support._replace(upward=c.SUPPORT.name))}


def _periods(answer: DatedAnswer, style: Shading) -> Sheet:
    """A feature for each region and period that has some support: the region's own, times the period's."""
    days = [answer.time.days_of(period) or () for period in range(answer.time.count)]
    every = (
        (zone, period, row, support * chance)
        for zone in answer.significant
        for period, chance in enumerate(zone.when.timing.chance)
        if chance > POSSIBLE and days[period]
        for row, support in zone.when.timing.support
        if support * chance > POSSIBLE
    )
    zones, periods, rows, chances = list(zip(*islice(every, _MOST_FEATURES))) or [()] * 4
    columns = {
        _REGION: [answer.labels[row] for row in rows],
        c.CLUSTER: [zone.rank for zone in zones],
        START: [day for period in periods for day in days[period][:1]],
        END: [day for period in periods for day in days[period][1:]],
        c.SUPPORT: list(chances),
        c.SIDE: [1 if zone.high else -1 for zone in zones],
        c.TOWARD: [zone.grade for zone in zones],
    }
    view = View(tr("Chance, period by period"), style, 4, bool(rows), "periods", InTime.DURING)
    return Sheet(Shapes.REGIONS, columns, [view], rows)
