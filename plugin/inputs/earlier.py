"""The earlier runs that a watch follows: the one in a file, or those of its series in the project."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ...core.questions.watch.answer import WatchAnswer
from ...core.records.record import read_answer
from ...core.results.answer import Answer
from ...core.tables import iso
from .sources import split_source

if TYPE_CHECKING:
    from ...core.tables import Calendar

_SERIES = "TABLE_ID", "CASES", "DATE", "FILTER", "ID_FIELD"  # with the files' names, these tell one watch from another


class Earlier(NamedTuple):
    named: Answer | None = None  # by the user. If it is no watch's, or is later, the engine says so
    found: Sequence[WatchAnswer] = ()

    @classmethod
    def in_file(cls, path: str, result: str) -> Earlier:
        """The file that this run writes need not exist yet."""
        is_first = Path(path).resolve() == Path(result).resolve() and not Path(path).exists()
        return cls(None if is_first else read_answer(path))

    @classmethod
    def of_series(cls, parameters: Mapping[str, Any], kept: Sequence[Answer]) -> Earlier:
        watches, own = (each for each in kept if isinstance(each, WatchAnswer)), _series(parameters)
        return cls(found=[each for each in watches if each.parameters and _series(each.parameters) == own])

    def up_to(self, calendar: Calendar | None) -> Earlier:
        """Without those that have seen later days, and with the latest last."""
        known = (each for each in self.found if calendar and each.time.edges[-1] <= iso(calendar.edges[-1]))
        return self._replace(found=sorted(known, key=lambda each: each.time.edges[-1]))

    @property
    def last(self) -> Answer | None:
        return self.found[-1] if self.found else self.named

    @property
    def period(self) -> int | None:
        return self.last.time.period if isinstance(self.last, WatchAnswer) else None


def _series(parameters: Mapping[str, Any]) -> list[Any]:
    if project := parameters.get("PARAMETERS"):
        return [project]
    files = (split_source(parameters.get(name) or "") for name in ("INPUT", "TABLE", "POINTS"))
    return [*((path.name, layer) for path, layer in files), *map(parameters.get, _SERIES)]
