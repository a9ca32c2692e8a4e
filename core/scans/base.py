"""What every scan declares."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar

from ..options import MOST_REPLICATIONS
from ..settings.scanning import Limits, Method
from ..settings.setting import require_range
from ..text import number, tr

if TYPE_CHECKING:
    from ..compute.running import Runner
    from ..geography.area import StudyArea
    from ..zones.search import Search


@dataclass(frozen=True)
class Scan(Limits, Method):
    """A scan's settings."""

    is_dated: ClassVar[bool] = False
    has_front: ClassVar[bool] = False
    has_windows: ClassVar[bool] = False  # circles or ellipses, which can be listed in SaTScan's ways
    most_replications: ClassVar[int] = MOST_REPLICATIONS
    sources: ClassVar[Mapping[str, str]] = {}  # the full reference for each work that `phrases` cites

    @abstractmethod
    def phrases(self) -> list[str]:
        """For the methods paragraph: first the zones that are tried, then the settings that matter."""

    @classmethod
    def method(cls, part: Mapping[str, Any]) -> list[str]:
        """The `phrases` of one of a record's parts."""
        return cls.stored(part).phrases()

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


def penalty_words(penalty: float) -> str:
    return tr("penalty exponent {value}").format(value=number(penalty, 2)) if penalty else tr("no penalty")
