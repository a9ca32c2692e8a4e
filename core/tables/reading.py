"""What the user says about a table."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from .grid import Grid, Mask
from .numbers import Decimal

BLOCK, REPEAT = "block", "repeat"  # columns that we add, for a filter to name; not translated, as models hold them


class Gap(IntEnum):
    """What a dash, or a region with no row, stands for."""

    DETECT = 0
    ZERO = 1
    MISSING = 2


@dataclass(frozen=True)
class Reading:
    """Which columns to read, and the settings that decide what the table leaves open."""

    key: str
    cases: str = ""  # none: each row is one case
    population: str = ""
    strata: Sequence[str] = ()
    decimal: Decimal = Decimal.DETECT
    dash: Gap = Gap.DETECT
    exact_keys: bool = False
    parent: str = ""  # with `key`, it names a region
    controls: str = ""
    case_value: str = ""  # each row is a person, who is a case where `cases` holds this
    control_value: str = ""
    date: str = ""
    add_up: Sequence[str] = ()  # columns whose rows the user knows not to overlap
    running: bool = False
    absent: Gap = Gap.DETECT
    suppressed: float | None = None
    filter: str = ""  # a QGIS expression,
    keep: Callable[[Grid], Mask] | None = None  # and what applies it
    prefix: str = ""  # of the names of this table's own settings

    @property
    def names(self) -> list[str]:
        columns = (self.key, self.parent, self.cases, self.controls, self.population, self.date, *self.strata)
        return [name for name in columns if name]

    def filtered(self, column: str, labels: Sequence[str], keep: bool) -> dict[str, Any]:
        """The setting that also keeps, or drops, the rows with these labels."""
        return self.narrowed(label_filter(column, labels, keep))

    def narrowed(self, condition: str) -> dict[str, Any]:
        return {f"{self.prefix}FILTER": f"({self.filter}) AND {condition}" if self.filter else condition}

    def adding_up(self, column: str) -> dict[str, Any]:
        return {"ADD_UP": ",".join([*self.add_up, column])}


def quoted(column: str) -> str:
    return '"' + column.replace('"', '""') + '"'


def label_filter(column: str, labels: Sequence[str], keep: bool) -> str:
    texts = ["'" + label.replace("\\", "\\\\").replace("'", "''") + "'" for label in labels]
    if len(texts) == 1:
        return f"{quoted(column)} {'=' if keep else '<>'} {texts[0]}"
    return f"{quoted(column)} {'IN' if keep else 'NOT IN'} ({', '.join(texts)})"
