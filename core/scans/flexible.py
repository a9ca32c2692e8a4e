"""The flexible scan (Tango and Takahashi 2005) and its restricted form (Tango 2008)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..settings.setting import Setting
from ..text import number, tr
from .base import Scan

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


NEIGHBOURS = Setting("NEIGHBOURS", int, "Nearest regions to search among (K)", 15, low=1, high=60)
RESTRICTED = Setting("RESTRICTED", bool, "Restricted form", False)
MID_P = Setting("MID_P", float, "Restricted form: admit regions with a mid-p under", 0.2, high=1, advanced=True)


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

    neighbours: int = NEIGHBOURS.field()
    restricted: bool = RESTRICTED.field()
    mid_p: float = MID_P.field()

    @staticmethod
    def title() -> str:
        return tr("Flexible scan")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("For small clusters of any shape, or results that match FleXScan's."),
            tr(
                "It considers every connected zone among each region's nearest. "
                "Each further neighbour doubles their number. "
                "The restricted form admits only regions that stand out by themselves, and copes with 30 or more."
            ),
        ]

    def phrases(self) -> list[str]:
        zones = tr("connected zones among each region's {count} nearest (Tango & Takahashi 2005)")
        words = [zones.format(count=self.neighbours)]
        if self.restricted:
            text = tr("restricted to regions with a mid-p value under {level} (Tango 2008)")
            words.append(text.format(level=number(self.mid_p, 2)))
        return words

    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        from ..zones.graphs.flexible import FlexibleSearch

        return FlexibleSearch(self, area, runner, self.neighbours, self.mid_p if self.restricted else None)
