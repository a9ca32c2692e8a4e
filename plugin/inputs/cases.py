"""The tables, points and map that an algorithm has opened, handed to `read_counts`."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.options import Baseline
from ...core.tables import (
    WIDE,
    CaseTable,
    Grid,
    Places,
    Reading,
    Source,
    guess_fields,
    key_text,
    populations,
    read_counts,
)
from ...core.text import listing
from ..compat import is_text
from .features import Snapshot
from .measuring import areas_of, centres_of
from .points import PointSource
from .tables import QgisSource, TableSource

Values = Mapping[str, Any]


@dataclass
class Sources:
    """What an algorithm has opened besides its map."""

    table: QgisSource | None = None
    points: Snapshot | None = None
    people: QgisSource | None = None
    first: Source | None = None  # whichever gave the cases, for a preview to show its columns even if a check fails

    def __post_init__(self) -> None:
        named = {"TABLE": self.table, "POINTS": self.points, "POPULATION_TABLE": self.people}
        self.uris = {name: source.uri for name, source in named.items() if source is not None}

    @property
    def layer_ids(self) -> dict[str, str]:
        layers = {"TABLE": getattr(self.table, "layer", None), "POINTS": self.points}
        layers["POPULATION_TABLE"] = getattr(self.people, "layer", None)
        return {name: layer.layer_id for name, layer in layers.items() if layer is not None}

    def list_as_layer(self) -> Snapshot | None:
        """Have a table read through its layer, and not from its file, so that its rows are features."""
        if isinstance(self.table, TableSource) and self.table.layer is not None:
            self.table.file = ""
            return self.table.layer
        return self.points

    def read(self, layer: Snapshot, values: Values, monitor: Monitor, is_dated: bool) -> CaseTable:
        """In time, with no table or points, the map's own features are the rows."""
        reading, layer = Reading.of(values), layer.read(monitor)
        reading = replace(reading, date=reading.date or WIDE) if is_dated else reading
        if self.table is not None and self.points is not None:
            message = "Choose either a table ({TABLE}) or a layer of points ({POINTS}), and not both."
            raise InputError(Finding("table_and_points", message))
        if (self.table or self.people) and not values.get("ID_FIELD"):
            message = (
                "To join a table, name its column of regions ({TABLE_ID}), and the map's field that matches it "
                "({ID_FIELD})."
            )
            raise InputError(Finding("no_key", message))
        others = populations(layer.fields.names()) if layer.fields.lookupField(reading.population) >= 0 else []
        fields = {
            name: layer.column(name)
            for name in (reading.population, reading.expected, *others)
            if layer.fields.lookupField(name) >= 0
        }
        if is_dated and self.table is None and self.points is None:
            places = _own_places(layer, values, monitor)
            self.first = _OwnFeatures(layer, values, places)
            is_list = not reading.cases and reading.date != WIDE
            if is_list and fields and self.people is None and reading.baseline != Baseline.CASES:
                message = (
                    "A list of cases lacks the places that have none, so it cannot give the population. Clear "
                    "{POPULATION}, or count the cases into a map ({POINTS})."
                )
                raise InputError(Finding("list_has_no_population", message))
        else:
            places = _places(layer, values)
            self.first = self.table if self.points is None else PointSource(self.points, layer, places, reading)
        self.points = None
        return read_counts(
            self.first,
            places,
            fields=fields,
            population_table=self.people,
            centres=centres_of(layer),
            areas=areas_of(layer, values) if reading.population else None,
            monitor=monitor,
            **asdict(reading),
        )


class _OwnFeatures(QgisSource):
    knows_regions = True

    def __init__(self, layer: Snapshot, values: Values, places: Places) -> None:
        super().__init__(layer)
        self.map, self.places, self.skipped = layer, places, {"fid", values["ID_FIELD"], values["NAME_FIELD"]}

    def grid(self, names: Sequence[str], sheet: str, encoding: str, monitor: Monitor, most: int | None = None) -> Grid:
        named = set(map(self.map.place, names))
        titles = [each for at, each in enumerate(self.map.fields.names()) if at in named or each not in self.skipped]
        return replace(Grid.of({title: self.map.column(title) for title in titles}), region=self.places.of_feature)


def _own_places(layer: Snapshot, values: Values, monitor: Monitor) -> Places:
    """Features with one id, or else with one shape, are a region."""
    ids = layer.ids(values["ID_FIELD"])
    return Places.of(ids, keys=ids if values["ID_FIELD"] else layer.shapes(monitor))


def _places(layer: Snapshot, values: Values) -> Places:
    ids, parent = layer.ids(values.get("ID_FIELD")), values.get("PARENT_FIELD")
    places = Places.of(ids, layer.column(parent) if parent else None)
    if len(places.ids) < len(ids):
        _refuse_namesakes(layer, values["ID_FIELD"], ids, places.leads[places.of_feature])
    return places._replace(has_cases="cases" in layer.origins)


def _refuse_namesakes(layer: Snapshot, name: str, ids: list[Any], first: Any) -> None:
    """A code is trusted. Features that share a name are one place only if their other labels agree too."""
    later = [row for row in np.flatnonzero(first != np.arange(len(ids))) if not re.search(r"\d", key_text(ids[row]))]
    people = guess_fields(layer.fields.names())["POPULATION"]
    for each in (each for each in layer.fields if later and (is_text(each) or each.name() == people)):
        column = layer.column(each.name())
        differing = [
            ids[row] for row in later if None not in (pair := {column[row], column[first[row]]}) and len(pair) > 1
        ]
        if differing:
            message = (
                'Several features share these values of "{field}", but differ in "{other}": {names}. If they are '
                "different places, choose a unique {ID_FIELD}, or also name the wider area ({PARENT_FIELD} and "
                "{TABLE_PARENT}). If they are one, dissolve them."
            )
            raise InputError(
                Finding(
                    "map_namesakes", message, field=name, other=each.name(), names=listing(dict.fromkeys(differing))
                )
            )
