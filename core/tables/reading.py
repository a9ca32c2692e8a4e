"""What the user says about a table."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

from ..options import Baseline, DateOrder, Decimal, Gap, Period, Weeks
from ..settings import maps, tables
from ..settings.setting import Settings
from .cells.keys import fold

WIDE = "*"  # as DATE or TABLE_ID: each period, or each region, has a column
BLOCK, REPEAT = "block", "repeat"  # columns that we add, for a filter to name; not translated, as models hold them


@dataclass(frozen=True)
class Reading(Settings):
    """Which columns to read, and the settings that decide what the table leaves open. Each is a parameter's name."""

    table_id: str = ""  # none: each region has a column
    cases: str = ""  # none: each row is one case
    population: str = ""
    strata: Sequence[str] = ()
    expected: str = ""
    controls: str = ""
    table_parent: str = ""  # with `table_id`, it names a region
    case_id: str = ""
    case_value: str = ""  # each row is a person, who is a case where `cases` holds this
    control_value: str = ""
    filter: str = ""
    add_up: Sequence[str] = ()  # columns whose rows the user knows not to overlap
    running: bool = tables.RUNNING.field()
    absent: Gap = tables.ABSENT.field()
    zeros: maps.Zeros = maps.ZEROS.field()
    dash: Gap = tables.DASH.field()
    suppressed: float | None = maps.SUPPRESSED.field()
    decimal: Decimal = maps.DECIMAL.field()
    exact_keys: bool = tables.EXACT_KEYS.field()
    sheet: str = ""
    encoding: str = ""
    latest: str = ""  # the column that orders the versions of a row
    cases_times: float | None = maps.CASES_TIMES.field()
    population_unit: maps.Unit | None = maps.POPULATION_UNIT.field()

    date: str = ""  # or WIDE
    year: str = ""
    date_order: DateOrder = tables.DATE_ORDER.field()
    turned: bool | None = tables.TURNED.field()
    weeks: Weeks = tables.WEEKS.field()
    period: Period | None = tables.PERIOD.field()
    start: str = ""
    end: str = ""
    delay: int = tables.DELAY.field()
    prospective: bool = False
    watching: bool = False  # an open `period` is then the shortest that has enough cases
    baseline: Baseline | None = tables.BASELINE.field()
    weekdays: bool = tables.WEEKDAYS.field()

    population_id: str = ""
    population_strata: Sequence[str] = ()
    population_filter: str = ""
    population_date: str = ""

    prefix: str = ""  # of the names of this table's own settings
    reported: str = ""  # the column of the dates of report, where `date` is that of onset

    @classmethod
    def of(cls, values: Mapping[str, Any]) -> Reading:
        """From Processing's parameters, of which it takes those that it knows."""
        given = {each.name: values.get(each.name.upper()) for each in fields(cls)}
        return cls(**{name: value for name, value in given.items() if value not in (None, "")})

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("strata", "add_up", "population_strata"):
            if isinstance(text := getattr(self, name), str):
                object.__setattr__(self, name, _pieces(text))

    def fitted(self, titles: Sequence[str]) -> Reading:
        """With the lists of columns made whole again, where a title has a comma of its own."""
        return replace(self, strata=_rejoined(self.strata, titles), add_up=_rejoined(self.add_up, titles))

    def for_population(self) -> Reading:
        """How to read the second table."""
        return Reading(
            self.population_id or self.table_id,
            population=self.population,
            expected=self.expected,
            strata=self.population_strata or self.strata,
            table_parent=self.table_parent,
            filter=self.population_filter,
            add_up=self.add_up,
            dash=Gap.ZERO,
            decimal=self.decimal,
            exact_keys=self.exact_keys,
            encoding=self.encoding,
            date=self.population_date if self.date else "",
            date_order=self.date_order,
            weeks=self.weeks,
            period=Period.WEEK if self.period == Period.WEEK else Period.MONTH,
            prefix="POPULATION_",
        )

    @property
    def amounts(self) -> dict[str, str]:
        """The columns of numbers, by their roles."""
        roles = (
            ("controls", "population", "expected")
            if self.case_value
            else ("cases", "controls", "population", "expected")
        )
        return {role: name for role in roles if (name := getattr(self, role))}

    @property
    def names(self) -> list[str]:
        keys = self.table_id, self.table_parent, self.case_id, self.date, self.year, self.reported
        return [
            name for name in (*keys, self.cases, self.controls, self.population, self.expected, *self.strata) if name
        ]

    def trusts(self, column: str) -> bool:
        return fold(column) in map(fold, self.add_up)

    def filtered(self, column: str, labels: Sequence[str], keep: bool) -> dict[str, Any]:
        """The setting that also keeps, or drops, the rows with these labels."""
        return self.narrowed(label_filter(column, labels, keep))

    def narrowed(self, condition: str) -> dict[str, Any]:
        return {f"{self.prefix}FILTER": f"({self.filter}) AND {condition}" if self.filter else condition}

    def adding_up(self, column: str) -> dict[str, Any]:
        return {"ADD_UP": ",".join([*self.add_up, column])}


def _pieces(text: str) -> list[str]:
    return [name.strip() for name in re.split("[,;]", text) if name.strip()]


def _rejoined(names: Sequence[str], titles: Sequence[str]) -> list[str]:
    names = list(names)
    for title in sorted(titles, key=len, reverse=True):
        pieces = list(map(fold, _pieces(title)))
        for at in range(len(names) if len(pieces) > 1 else 0):
            if list(map(fold, names[at : at + len(pieces)])) == pieces:
                names[at : at + len(pieces)] = [title]
    return names


def quoted(column: str) -> str:
    return '"' + column.replace('"', '""') + '"'


def label_filter(column: str, labels: Sequence[str], keep: bool) -> str:
    texts = ["'" + label.replace("\\", "\\\\").replace("'", "''") + "'" for label in labels]
    if len(texts) == 1:
        return f"{quoted(column)} {'=' if keep else '<>'} {texts[0]}"
    return f"{quoted(column)} {'IN' if keep else 'NOT IN'} ({', '.join(texts)})"
