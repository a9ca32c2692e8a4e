"""The maps that benchmarks and validation run on: the public ones in ../shared, and synthetic ones."""

from __future__ import annotations

import csv
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from osgeo import ogr

from zonescan.core.area import StudyArea, study_area
from zonescan.core.geography.regions import Neighbours

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT.parent / "shared" / "data"


def columns(path: Path) -> dict[str, Any]:
    """A layer's fields as lists, and its shapely geometries under "geometry"."""
    ogr.UseExceptions()
    source = ogr.Open(str(path))
    features = list(source.GetLayer())
    table: dict[str, Any] = {name: [feature[name] for feature in features] for name in features[0].items()}
    table["geometry"] = shapely.from_wkb([bytes(feature.GetGeometryRef().ExportToWkb()) for feature in features])
    return table


def rows(name: str) -> list[tuple[str, str]]:
    with (DATA / name).open(newline="") as file:
        return [(first, second) for first, second in csv.reader(file)][1:]


def northeast() -> StudyArea:
    """The benchmark as published: its own centres and links."""
    table = columns(DATA / "northeast.gpkg")
    return study_area(
        table["geometry"],
        table["cases"],
        table["population"],
        ids=table["id"],
        centres=np.column_stack([table["x"], table["y"]]),
        geographic=True,
        neighbours=Neighbours(links=rows("northeast_links.csv"), replace=True),
    )


def northeast_clusters(area: StudyArea) -> dict[str, NDArray[np.bool_]]:
    listed = rows("northeast_clusters.csv")
    return {name: np.array([(name, region) in listed for region in area.regions.ids]) for name in "ABCDEF"}


def public(name: str, baseline: str = "population", geographic: bool = False) -> tuple[StudyArea, dict[str, Any]]:
    """A map and its fields. The hexagons have no cases, and bring their own centres."""
    table = columns(DATA / f"{name}.gpkg")
    cases = table.get("cases", np.zeros(len(table["geometry"])))
    centres = np.column_stack([table["x"], table["y"]]) if name == "hexagons" else None
    return study_area(table["geometry"], cases, table[baseline], centres=centres, geographic=geographic), table


def synthetic(count: int, cases: int = 50_000, seed: int = 1) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """(centres, cases, population): uniform random centres and log-normal populations."""
    rng = np.random.default_rng(seed)
    population = np.ceil(rng.lognormal(8, 1, count))
    return rng.random((count, 2)) * 1e6, rng.multinomial(cases, population / population.sum()), population
