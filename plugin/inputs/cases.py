"""Cases and population from tables or points, matched to a map's regions."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.tables.checks import settled
from ...core.tables.counts import holds_only_people, roles
from ...core.tables.grid import Codes, Grid
from ...core.tables.guess import guess_fields
from ...core.tables.joining import Places
from ...core.tables.keys import key_text
from ...core.tables.numbers import Decimal
from ...core.tables.reading import Gap, Reading
from ...core.tables.rows import Rows, read_rows
from ...core.text import listing, number, tr
from ..compat import is_text
from .features import Snapshot
from .points import features_under, read_points
from .tables import TableSource, passing

Values = Mapping[str, Any]


class Joined(NamedTuple):
    cases: Rows | None
    people: Rows | None  # may be the same
    region: Codes  # of each feature of the map
    accounts: dict[str, str]  # where the "cases" and the "population" came from, in words


def names_in(text: str | None) -> list[str]:
    return [name.strip() for name in re.split("[,;]", text or "") if name.strip()]


def reading_of(values: Values) -> Reading:
    get = defaultdict(str, {name: value for name, value in values.items() if value is not None})
    return _filtered(
        Reading(
            key=get["TABLE_ID"],
            cases=get["CASES"],
            population=get["POPULATION"],
            strata=names_in(get["STRATA"]),
            decimal=Decimal(get["DECIMAL"] or 0),
            dash=Gap(get["DASH"] or 0),
            exact_keys=bool(get["EXACT_KEYS"]),
            parent=get["TABLE_PARENT"],
            controls=get["CONTROLS"],
            case_value=get["CASE_VALUE"],
            control_value=get["CONTROL_VALUE"],
            date=get["DATE"],
            add_up=names_in(get["ADD_UP"]),
            running=bool(get["RUNNING"]),
            absent=Gap(get["ABSENT"] or 0),
            suppressed=values.get("SUPPRESSED"),
        ),
        get["FILTER"],
    )


def _filtered(reading: Reading, text: str) -> Reading:
    return replace(reading, filter=text, keep=partial(passing, text, f"{reading.prefix}FILTER") if text else None)


def places_of(layer: Snapshot, values: Values) -> tuple[Places, Codes]:
    """A map's regions, and that of each feature. Features with one id are one region."""
    ids, parent = layer.ids(values.get("ID_FIELD")), values.get("PARENT_FIELD")
    parents = layer.column(parent) if parent else None
    index: dict[Any, int] = {}
    keys = zip(map(key_text, ids), map(key_text, parents or ids))
    region = np.array([index.setdefault(key, len(index)) for key in keys], np.int64)
    firsts = np.unique(region, return_index=True)[1]
    if len(firsts) < len(ids):
        _refuse_namesakes(layer, values["ID_FIELD"], ids, firsts[region])
    return Places([ids[row] for row in firsts], parents and [parents[row] for row in firsts]), region


def _refuse_namesakes(layer: Snapshot, name: str, ids: list[Any], first: Codes) -> None:
    """A code is trusted. Features that share a name are one place only if their other labels agree too."""
    later = [row for row in np.flatnonzero(first != np.arange(len(ids))) if not re.search(r"\d", key_text(ids[row]))]
    people = guess_fields(layer.fields.names())["POPULATION"]
    for each in (each for each in layer.fields if later and (is_text(each) or each.name() == people)):
        column = layer.column(each.name())
        differing = [
            ids[row] for row in later if None not in (pair := {column[row], column[first[row]]}) and len(pair) > 1
        ]
        if differing:
            text = tr(
                'Several features share these values of "{field}", but differ in "{other}": {names}. If they are '
                "different places, choose a unique ID_FIELD, or also name the wider area (PARENT_FIELD and "
                "TABLE_PARENT). If they are one, dissolve them."
            )
            raise InputError(text.format(field=name, other=each.name(), names=listing(dict.fromkeys(differing))))


@dataclass
class Sources:
    """What an algorithm has opened besides its map."""

    table: TableSource | None = None
    points: Snapshot | None = None
    people: TableSource | None = None
    read: list[Rows] = field(default_factory=list)  # before their checks, for a preview to show even if those fail

    @property
    def uris(self) -> dict[str, str]:
        named = {"TABLE": self.table, "POINTS": self.points, "POPULATION_TABLE": self.people}
        return {name: source.uri for name, source in named.items() if source is not None}

    @staticmethod
    def matches(joined: Joined) -> str:
        rows = joined.cases or joined.people
        if rows is None:
            return ""
        text = tr("Rows matched: {rows}, in {some} of {count} regions. Unmatched: {unmatched}.")
        return text.format(
            rows=number(len(rows.region)),
            some=number(len(np.unique(rows.region))),
            count=number(len(rows.ids)),
            unmatched=number(rows.unmatched),
        )

    def join(self, layer: Snapshot, values: Values, monitor: Monitor, grid: Grid | None = None) -> Joined:
        """`grid` is the table, if it has been read."""
        reading, (places, region) = reading_of(values), places_of(layer.read(monitor), values)
        if self.table is not None and self.points is not None:
            raise InputError(tr("Choose either a table (TABLE) or a layer of points (POINTS), and not both."))
        if (self.table or self.people) and not (
            values.get("ID_FIELD") and (reading.key or values.get("POPULATION_ID"))
        ):
            raise InputError(
                tr(
                    "To join a table, name its column of regions (TABLE_ID), and the map's field that matches it "
                    "(ID_FIELD)."
                )
            )
        if reading.case_value and not reading.cases:
            raise InputError(tr("CASE_VALUE needs the field that holds it. Choose that field as CASES."))
        own = replace(reading, population="") if self.people else reading
        cases = people = None
        accounts = {}
        if self.points is not None:
            cases = self._from_points(self.points, layer, replace(own, key="", parent=""), places, region, monitor)
        elif self.table is not None:
            grid = grid or self.table.grid(own.names, values.get("SHEET") or "", values.get("ENCODING") or "", monitor)
            monitor.progress(tr("Checking the table"), 0.0)
            cases = read_rows(grid, own, places, monitor)
            if (
                own.population
                and not own.cases
                and not own.date
                and (holds_only_people(cases) or "cases" in layer.origins)
            ):
                only_people = replace(cases, values={"population": cases.values["population"]}, is_list=False)
                cases, people = None, settled(only_people, monitor)
                accounts["population"] = account_of(self.table.account, own.population, people)
        if cases is not None:
            self.read.append(cases)
            cases = settled(cases, monitor)
            source = self.points.account() if self.points else self.table.account if self.table else ""
            accounts["cases"] = account_of(source, own.cases, cases)
            if own.population:
                people, accounts["population"] = cases, account_of(source, own.population, None)
        if self.people is not None:
            people = self.population(self.people, reading, values, places, monitor)
            accounts["population"] = account_of(self.people.account, reading.population, people)
        self.points = None
        return Joined(cases, people, region, accounts)

    @staticmethod
    def _from_points(
        points: Snapshot, layer: Snapshot, reading: Reading, places: Places, region: Codes, monitor: Monitor
    ) -> Rows:
        grid, spots = read_points(points, reading, layer, monitor)
        under = features_under(spots, layer, monitor)
        kept = reading.keep(grid) if reading.keep else np.ones(len(grid), bool)
        unplaced = ~np.isfinite(spots).all(axis=1) & kept
        for lost, text in (
            (unplaced, tr("Points with no place, which are not counted: {count} (rows {rows}).")),
            (
                (under < 0) & ~unplaced & kept,
                tr("Points outside every region, which are not counted: {count} (rows {rows})."),
            ),
        ):
            if lost.any():
                monitor.warn(text.format(count=number(lost.sum()), rows=listing(grid.lines[lost].tolist())))
        if reading.cases and not reading.case_value:  # different points are different cases
            reading = replace(reading, add_up=[*reading.add_up, "repeat"])
        return read_rows(grid, reading, places, monitor, np.append(region, -1)[under])

    def population(
        self, table: TableSource, reading: Reading, values: Values, places: Places, monitor: Monitor
    ) -> Rows:
        if not reading.population:
            raise InputError(tr("Name the column of the POPULATION_TABLE that holds the population (POPULATION)."))
        strata = names_in(values.get("POPULATION_STRATA")) or reading.strata
        if len(strata) != len(reading.strata):
            raise InputError(tr("POPULATION_STRATA must name a column for each of the STRATA, in the same order."))
        key, date = values.get("POPULATION_ID") or reading.key, values.get("POPULATION_DATE") or ""
        own = Reading(
            key, "", reading.population, strata, reading.decimal, Gap.ZERO, reading.exact_keys, reading.parent
        )
        own = _filtered(
            replace(own, add_up=reading.add_up, date=date, prefix="POPULATION_"), values.get("POPULATION_FILTER") or ""
        )
        grid = table.grid(own.names, "", values.get("ENCODING") or "", monitor)
        self.read.append(read_rows(grid, own, places, monitor, has_cases=False))
        return settled(self.read[-1], monitor)


def account_of(source: str, column: str, rows: Rows | None) -> str:
    words = [
        tr('The column "{field}" of {source}').format(field=column, source=source)
        if column
        else tr("One for each row of {source}").format(source=source)
    ]
    if rows is not None:
        if rows.reading.filter:
            words.append(tr("Filtered by: {filter}.").format(filter=rows.reading.filter))
        words += roles(rows)
    return " ".join(words)
