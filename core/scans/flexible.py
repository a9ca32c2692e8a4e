"""The flexible scan (Tango and Takahashi 2005) and its restricted form (Tango 2008)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..options import require_range
from ..text import number, tr
from .base import Part, Scan

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


MOST_NEIGHBOURS = 60


@dataclass(frozen=True)
class Flexible(Scan):
    """Every connected zone that holds a region and lies among its `neighbours` nearest, itself included."""

    name: ClassVar[str] = "flexible"
    sources: ClassVar = {
        "Tango & Takahashi 2005": (
            "Tango T, Takahashi K (2005). A flexibly shaped spatial scan statistic for detecting clusters. "
            "International Journal of Health Geographics 4, 11."
        ),
        "Tango 2008": (
            "Tango T (2008). A spatial scan statistic with a restricted likelihood ratio. Japanese Journal of "
            "Biometrics 29, 75–95."
        ),
    }

    neighbours: int = 15
    restricted: bool = False
    mid_p: float = 0.2  # the restricted form admits the regions whose own mid-p value is under this

    def __post_init__(self) -> None:
        super().__post_init__()
        require_range("NEIGHBOURS", self.neighbours, 1, MOST_NEIGHBOURS)
        require_range("MID_P", self.mid_p, 0, 1)

    @staticmethod
    def title() -> str:
        return tr("Flexible scan")

    @staticmethod
    def method(part: Part) -> list[str]:
        zones = tr("connected zones among each region's {count} nearest (Tango & Takahashi 2005)")
        words = [zones.format(count=part["neighbours"])]
        if part["restricted"]:
            text = tr("restricted to regions with a mid-p value under {level} (Tango 2008)")
            words.append(text.format(level=number(part["mid_p"], 2)))
        return words

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.graphs.flexible import FlexibleSearch

        return FlexibleSearch(self, area, runner, self.neighbours, self.mid_p if self.restricted else None)
