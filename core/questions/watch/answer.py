"""What is starting: alarms, and the past replayed."""

from dataclasses import dataclass, field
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
class Spell:
    """A place's periods in alarm, from the first to the last."""

    row: int
    first: int
    last: int


@dataclass
class Look:
    """A place that is well above its usual in the last period, or week of days, and does not ring."""

    row: int
    cases: float
    usual: float


@dataclass
class Watched:
    replay: Replay
    rise: Optional[list[float]]  # the latest cases outside the alarms, and the usual ones, if those are clearly fewer
    rising: list[int] = field(default_factory=list)  # the rows that add most to it
    looks: list[Look] = field(default_factory=list)
    settled: list[int] = field(default_factory=list)  # the rows whose lasting rise has just become their usual
    spells: list[Spell] = field(default_factory=list)


@dataclass(eq=False)
class WatchAnswer(DatedAnswer):
    method: Watch = apart()  # type: ignore[assignment]
    watch: Watched = needed()

    def is_whole(self) -> bool:
        lengths = set(map(len, vars(self.watch.replay).values()))
        own = self.watch
        rows = [*own.rising, *own.settled, *(each.row for each in own.looks), *(each.row for each in own.spells)]
        is_on_map = all(0 <= row < len(self.ids) for row in rows)
        return (
            super().is_whole()
            and is_on_map
            and lengths == {self.time.count}
            and all(zone.alarm for zone in self.clusters)
        )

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
