"""What every baseline offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from ..compute.streams import Stream

if TYPE_CHECKING:
    from ..compute.arrays import Floats
    from ..geography.area import StudyArea
    from ..geography.history import Means
    from ..tables import Cells
    from ..zones.search import Source


class Null(ABC):
    """A baseline on one study area: the source of its random maps. It travels with each block, so it is small."""

    def __init__(self, area: StudyArea, seed: int, stream: Stream = Stream.NULL, total: float | None = None) -> None:
        self.cases, self.baseline, self.total = area.cases, area.baseline, float(total or area.drawn_cases)
        self.seed, self.stream = seed, stream

    @abstractmethod
    def block(self, start: int, stop: int) -> Any:
        """The maps with no cluster that are numbered start to stop."""

    def observed(self) -> Any:
        """The real map, as a block of one."""
        from .draws import Given

        return Given(self.cases[None], self.seed).block(0, 1)

    def like(self, weights: Floats, stream: Stream) -> Source:
        """Maps whose cases follow these weights: resamples, or those with a planted cluster."""
        from .draws import Multinomial

        return Multinomial(weights, self.total, self.seed, stream)


class Words(NamedTuple):
    scope: str  # under the headline
    adjustment: str  # in the report's table
    method: str  # in its methods paragraph


class DatedNull(Null):
    """A baseline in time."""

    needs_people: ClassVar[bool] = True  # else each region is compared with its own usual level

    def __init__(self, area: StudyArea, seed: int, stream: Stream = Stream.NULL) -> None:
        super().__init__(area, seed, stream)
        self.history = area.dated

    @staticmethod
    @abstractmethod
    def words() -> Words: ...

    @classmethod
    def words_of_expected(cls) -> Words:
        """Where expected cases came with the data, in place of a population."""
        return cls.words()

    @staticmethod
    @abstractmethod
    def means(cases: Cells, missing: Cells, at_risk: Means) -> Means:
        """The expected cases. `at_risk` are those that one rate for each stratum would give."""

    @abstractmethod
    def periods(self, keys: Any) -> Iterator[Floats]:
        """A map for each key in each period, from the last period backward."""

    def block(self, start: int, stop: int) -> Any:
        from ..compute.rng import stream_keys
        from ..zones.search import DatedBlock

        return DatedBlock(
            range(start, stop), lambda: self.periods(stream_keys(self.seed, self.stream, start, stop)), self.total
        )

    def observed(self) -> Any:
        from ..zones.search import DatedBlock

        def periods() -> Iterator[Floats]:
            return (self.history.observed(at, at + 1)[None] for at in reversed(range(len(self.history.calendar))))

        return DatedBlock(range(1), periods, float(self.history.cells.value.sum()))
