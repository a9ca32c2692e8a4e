"""Kulldorff's (1997) circular scan."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..settings.scanning import MAX_RADIUS
from ..text import tr
from .base import Scan

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


@dataclass(frozen=True)
class Circular(Scan):
    """Around each centre, regions enter by distance; those at the same distance enter together."""

    name: ClassVar[str] = "circular"
    has_windows: ClassVar[bool] = True

    max_radius: float = MAX_RADIUS.field()

    @staticmethod
    def title() -> str:
        return tr("Circular scan")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("For round clusters, very large maps, or results that match SaTScan's."),
            tr("Kulldorff's scan: circles grow around each region's centre. Neighbours matter only for smoothing."),
        ]

    def phrases(self) -> list[str]:
        return [tr("circular windows")]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.windows.nearest import CIRCLE
        from ..zones.windows.sweep import WindowSearch

        return WindowSearch(self, area, area.regions.space, CIRCLE, runner, self.max_radius)
