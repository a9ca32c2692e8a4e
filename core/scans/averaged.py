"""The averaged scan: the average likelihood ratio (Gangnon and Clayton 2001, Chan 2009) over zones of any shape."""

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
class Averaged(Scan):
    """The evidence of a whole library of round, long and winding zones, in place of the best one's alone."""

    name: ClassVar[str] = "averaged"
    sources: ClassVar = {
        "Gangnon & Clayton 2001": (
            "Gangnon RE, Clayton MK (2001). A weighted average likelihood ratio test for spatial clustering of "
            "disease. Statistics in Medicine 20, 2977–2987."
        ),
        "Chan 2009": (
            "Chan HP (2009). Detection of spatial clustering with average likelihood ratio test statistics. Annals "
            "of Statistics 37, 3985–4010."
        ),
    }

    max_radius: float = MAX_RADIUS.field()

    @staticmethod
    def title() -> str:
        return tr("Automatic (any shape)")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("Recommended. Finds round, long and winding clusters, with one p-value for all."),
            tr(
                "It weighs the evidence of about a thousand zones of every shape around each region, in place of the "
                "best zone's alone. Then it draws the cluster region by region."
            ),
        ]

    def phrases(self) -> list[str]:
        return [
            tr(
                "a fixed library of circles, ellipses, blobs and trails, whose weighted average likelihood ratio was "
                "the test statistic (Gangnon & Clayton 2001; Chan 2009)"
            )
        ]

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.windows.averaged import AveragedSearch

        return AveragedSearch(self, area, area.regions.graph(runner.monitor), runner, self.max_radius)
