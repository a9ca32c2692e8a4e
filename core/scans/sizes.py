"""The circular scan at several limits on a cluster's size."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from ..text import tr
from .circular import Circular

if TYPE_CHECKING:
    from ..geography.area import StudyArea

PERCENTS = (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50)


@dataclass(frozen=True)
class Sizes(Circular):
    """Its clusters are those of the limit with the largest Gini index. `max_percent` is the largest limit."""

    name: ClassVar[str] = "sizes"
    has_windows: ClassVar[bool] = False
    sources: ClassVar = {
        "Chen et al. 2008": (
            "Chen J, Roth RE, Naito AT, Lengerich EJ, MacEachren AM (2008). Geovisual analytics to enhance spatial "
            "scan statistic interpretation: an analysis of U.S. cervical cancer mortality. International Journal of "
            "Health Geographics 7, 57."
        ),
        "Han et al. 2016": (
            "Han J, Zhu L, Kulldorff M, Hostovich S, Stinchcomb DG, Tatalovich Z, Lewis DR, Feuer EJ (2016). Using "
            "Gini coefficient to determining optimal cluster reporting sizes for spatial scan statistics. "
            "International Journal of Health Geographics 15, 27."
        ),
    }

    @staticmethod
    def title() -> str:
        return tr("Try several cluster sizes")

    @staticmethod
    def help() -> list[str]:
        return [
            tr("When a cluster is very large, and may be several smaller ones."),
            tr(
                "The circular scan at size limits from 1% up, with one set of random maps. It reports the clusters of "
                "the limit with the largest Gini index, and maps how often each region is in a significant cluster."
            ),
        ]

    def limits(self, area: StudyArea) -> list[float]:
        """Those that some region fits."""
        smallest = 100 * area.bulk[area.baseline > 0].min() / area.bulk.sum()
        return [*(float(percent) for percent in PERCENTS if smallest <= percent < self.max_percent), self.max_percent]
