"""Kulldorff's (1997) circular scan."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..text import tr
from .base import Part, Scan, require_radius

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


@dataclass(frozen=True)
class Circular(Scan):
    """Around each centre, regions enter by distance; those at the same distance enter together."""

    name: ClassVar[str] = "circular"

    max_radius: float = 0.0  # 0: no limit

    def __post_init__(self) -> None:
        super().__post_init__()
        require_radius(self.max_radius)

    @staticmethod
    def title() -> str:
        return tr("Circular scan")

    @staticmethod
    def method(part: Part) -> list[str]:
        return [tr("circular windows")]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.windows.nearest import CIRCLE
        from ..zones.windows.sweep import WindowSearch

        return WindowSearch(self, area, area.regions.space, CIRCLE, runner, self.max_radius)
