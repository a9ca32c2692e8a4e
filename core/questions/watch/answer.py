"""What is starting: alarms, and the past replayed."""

from dataclasses import dataclass
from typing import Optional

from ...results.fields import apart, needed
from ...results.zones import Zone
from ..when_and_where.answer import DatedAnswer
from .scan import Watch


@dataclass
class Replay:
    """What the watch would have said. Each list has a value for each period."""

    cases: list[float]  # on the whole map
    alarm: list[bool]
    new: list[bool]
    recurrence: list[Optional[float]]  # of the strongest zone,
    row: list[Optional[int]]  # its main region,
    regions: list[Optional[int]]
    recent: list[Optional[float]]  # and its cases in that period


@dataclass
class Watched:
    replay: Replay
    rise: Optional[list[float]]  # the latest cases outside the alarms, and the usual ones, if those are clearly fewer


@dataclass(eq=False)
class WatchAnswer(DatedAnswer):
    method: Watch = apart()  # type: ignore[assignment]
    watch: Watched = needed()

    def is_whole(self) -> bool:
        lengths = set(map(len, vars(self.watch.replay).values()))
        return super().is_whole() and lengths == {self.time.count} and all(zone.alarm for zone in self.clusters)

    @property
    def is_against_people(self) -> bool:
        return False

    @property
    def shown(self) -> list[Zone]:
        """A calm watch does not point at its most likely zone."""
        return [zone for zone in self.clusters if zone.status]

    @property
    def alarms(self) -> list[Zone]:
        return [zone for zone in self.clusters if zone.watched.rings]
