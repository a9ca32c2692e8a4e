"""Kulldorff's (1997) circular scan."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ..area import StudyArea
from ..running import Runner
from ..zones.nearest import CIRCLE
from ..zones.windows import WindowSearch
from .base import Scan, Search


@dataclass(frozen=True)
class Circular(Scan):
    """Around each centre, regions enter by distance; those at the same distance enter together."""

    name: ClassVar[str] = "circular"

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        return WindowSearch(self, area, area.regions.space, CIRCLE, runner)
