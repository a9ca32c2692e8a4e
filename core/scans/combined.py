"""Several scans on the same null draws, with one honest p-value."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, ClassVar

from ..text import tr
from .base import Scan
from .circular import Circular
from .elliptic import Elliptic
from .genetic import Genetic

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


def automatic_mix(regions: int) -> tuple[Scan, ...]:
    """The mix that did best in tools/validate/choose_mix.py.

    A winding cluster crosses about sqrt(M) regions, so the limits grow with that, up to caps that keep the
    time linear in M. The first circles have no such limit, and cover what is larger.
    """
    across = math.sqrt(max(regions, 25))
    window, connected = min(round(2 * across), 100), min(round(0.6 * across), 20)
    return (
        Circular(),
        Circular(max_regions=window),
        Elliptic(max_regions=window, penalty=0),
        Genetic(max_regions=connected, penalty=0),
    )


@dataclass(frozen=True)
class Combined(Scan):
    """`scans` are the parts; by default, a mix that suits the map's size. They take this scan's model and limits."""

    name: ClassVar[str] = "combined"

    scans: tuple[Scan, ...] = ()

    @staticmethod
    def title() -> str:
        return tr("Combined")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("To repeat earlier runs: circles, ellipses and a genetic search together."),
            tr(
                "It runs several scans on the same random maps and allows for "
                "having tried them all, so a p-value of 0.05 "
                "still means 5%. The result says which scan found each cluster."
            ),
        ]

    def phrases(self) -> list[str]:
        return []  # a record lists the parts, and each speaks for itself

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.mix import Mix

        parts = [
            replace(
                part,
                model=self.model,
                direction=self.direction,
                max_percent=min(part.max_percent, self.max_percent) if self.scans else self.max_percent,
                max_regions=min(filter(None, (part.max_regions, self.max_regions)), default=0),
            )
            for part in self.scans or automatic_mix(len(area))
        ]
        return Mix(self, area, [part.prepare(area, runner) for part in parts])
