"""The fields of alarms, and the table of a watch's past."""

from __future__ import annotations

from datetime import date
from typing import Any

from ...reporting.sheets import Output, Shapes, Sheet, View
from ...reporting.zone_sheets import Fields
from ...results.columns import Column
from ...text import tr
from ..when_and_where.sheets import END, RECURRENCE, START
from .answer import WatchAnswer

HISTORY = Output("HISTORY", Shapes.NONE, "What it would have said in each period")

_ALARM, _STATUS = Column("alarm", bool, "Alarm", True), Column("status", str, "Status")
_RECENT = Column("recent", float, "Cases in the last period", True)
ALARM_FIELDS: Fields = {
    _ALARM: lambda zone: zone.watched.rings,
    _STATUS: lambda zone: zone.status,
    _RECENT: lambda zone: zone.watched.recent,
    Column("first_rang", date, "First rang on", True): lambda zone: zone.watched.first_rang,
}
COURSE_FIELDS: Fields = {
    Column("trend", str, "Trend"): lambda zone: zone.watched.trend,
    Column("doubling", float, "Doubling time, days", True): lambda zone: zone.watched.doubling,
}


def history_sheet(answer: WatchAnswer) -> Sheet:
    """A row for each period but the first, of which nothing could be said."""
    replay, time = answer.watch.replay, answer.time
    columns: dict[Column, list[Any]] = {
        START: time.edges[:-1],
        END: list(map(time.end_of, range(time.count))),
        Column("cases", float, "Cases on the whole map"): replay.cases,
        _ALARM: replay.alarm,
        _STATUS: ["new" if new else "continuing" if rings else None for rings, new in zip(replay.alarm, replay.new)],
        RECURRENCE: replay.recurrence,
        Column("place", str, "Place"): [row if row is None else answer.labels[row] for row in replay.row],
        Column("regions", int, "Regions"): replay.regions,
        _RECENT: replay.recent,
    }
    view = View(tr("History of the watch"), None, 9, False, "history")
    return Sheet(Shapes.NONE, {column: values[1:] for column, values in columns.items()}, [view])
