"""Setting QGIS's temporal controller to a study's periods."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsDateTimeRange, QgsInterval, QgsTemporalNavigationObject, QgsUnitTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from qgis.PyQt.QtWidgets import QDockWidget

from ...core.questions.when_and_where.answer import Time

_LEAD = 3  # periods before the cluster


def _midnight(day: str) -> QDateTime:
    return QDateTime(QDate.fromString(day, "yyyy-MM-dd"), QTime(0, 0), Qt.TimeSpec.UTC)


def play(canvas: Any, time: Time, start_day: str) -> None:
    """Play from a little before a day."""
    controller = canvas.temporalController()
    edges = list(map(_midnight, time.edges))
    units, length = QgsUnitTypes.TemporalUnit, time.length
    unit = (units.TemporalDays, units.TemporalWeeks, units.TemporalMonths, units.TemporalYears)[time.period]
    # The first period may be short, and every frame must start where a period does.
    start = (
        edges[1].addDays(-length),
        edges[1].addDays(-7 * length),
        edges[1].addMonths(-length),
        edges[1].addYears(-length),
    )
    controller.setTemporalExtents(QgsDateTimeRange(start[time.period], edges[-1]))
    controller.setFrameDuration(QgsInterval(length, unit))
    if time.sampled:  # a frame for each, and none for the time between
        frames = [
            QgsDateTimeRange(_midnight(first), _midnight(last).addDays(1), True, False) for first, last in time.sampled
        ]
        controller.setTemporalExtents(QgsDateTimeRange(frames[0].begin(), frames[-1].end()))
        controller.setAvailableTemporalRanges(frames)
        controller.setFrameDuration(QgsInterval(1, units.TemporalIrregularStep))
    controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
    firsts = [first for first, _ in time.sampled] if time.sampled else time.edges
    controller.setCurrentFrameNumber(max(sum(day < start_day for day in firsts) - _LEAD, 0))
    if dock := canvas.window().findChild(QDockWidget, "Temporal Controller"):
        dock.show()
    controller.playForward()


def shows_a_frame(canvas: Any) -> bool:
    """Whether the map is held to some dates, moving or paused."""
    controller = canvas.temporalController()
    off = QgsTemporalNavigationObject.NavigationMode.NavigationOff
    return controller is not None and controller.navigationMode() != off


def stop_playing(canvas: Any) -> None:
    """Show all dates: a frame hides the clusters of every other time."""
    controller = canvas.temporalController()
    if controller is not None:
        controller.pause()
        controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.NavigationOff)
    if canvas.mapSettings().isTemporal():  # QGIS may keep the range of a closed project, though nothing plays
        canvas.setTemporalRange(QgsDateTimeRange(QDateTime(), QDateTime()))
        canvas.refresh()
