"""What every scan declares."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar

from ..options import MOST_REPLICATIONS, Limits, require_range
from ..text import number, tr

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


Part = Mapping[str, Any]  # a scan's settings, as a record holds them


@dataclass(frozen=True)
class Scan(Limits, ABC):
    """A scan's settings."""

    name: ClassVar[str]
    is_dated: ClassVar[bool] = False
    most_replications: ClassVar[int] = MOST_REPLICATIONS
    sources: ClassVar[Mapping[str, str]] = {}  # the full reference for each work that `method` cites

    @staticmethod
    @abstractmethod
    def title() -> str:
        """What users call it."""

    @staticmethod
    @abstractmethod
    def method(part: Part) -> list[str]:
        """Phrases for the methods paragraph: first the zones that are tried, then the settings that matter."""

    @abstractmethod
    def prepare(self, area: StudyArea, runner: Runner) -> Search:
        """Do the work that depends on the regions and their baseline, but not on the cases."""

    def fitted(self, area: StudyArea) -> Scan:
        """With the settings that were left to suit the study area."""
        return self

    def limits(self, area: StudyArea) -> list[float]:
        """The limits on a cluster's size to choose among, if it tries several."""
        return []

    def require_feasible(self, area: StudyArea, replications: int) -> None:
        """Refuse a job that would take too long or too much memory."""

    def require_replications(self, count: int) -> None:
        """Refuse more replications than memory allows."""
        require_range("REPLICATIONS", count, 9, self.most_replications)


def penalty_words(part: Part) -> str:
    if not part["penalty"]:
        return tr("no penalty")
    return tr("penalty exponent {value}").format(value=number(part["penalty"], 2))


def require_radius(radius: float) -> None:
    require_range("MAX_RADIUS", radius, 0, 1e12)
