"""The maps that benchmarks and validation run on: the public ones in ../shared, and synthetic ones."""

from __future__ import annotations

import csv
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from zonescan.core import StudyArea, study_area
from zonescan.core.geography.regions import Neighbours
from zonescan.core.geography.shapes import voronoi_cells

ROOT = Path(__file__).resolve().parents[1]
DATA = ROOT.parent / "shared" / "data"


def columns(path: Path) -> dict[str, Any]:
    """A layer's fields as lists, and its shapely geometries under "geometry"."""
    from osgeo import ogr  # the engine's tests also run where there is no GDAL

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


def towns(count: int, seed: int, persons: bool = False) -> StudyArea:
    """A synthetic country with no cases: small, populous regions in towns, and large, thin ones between them."""
    rng = np.random.default_rng(seed)
    urban = rng.random(count) < 0.35
    middles = rng.random((max(count // 60, 3), 2))
    near = middles[rng.integers(len(middles), size=count)] + rng.normal(0, 1 / np.sqrt(count), (count, 2))
    centres = np.where(urban[:, None], near, rng.random((count, 2)))
    for _ in range(2):  # regions are more even than random cells
        centres = shapely.get_coordinates(shapely.centroid(voronoi_cells(centres)))
    population = np.ones(count) if persons else np.ceil(rng.lognormal(9 + 1.3 * urban, 0.8))
    return study_area(shapely.points(centres), np.zeros(count), population)


def planted(count: int) -> tuple[StudyArea, NDArray[np.bool_]]:
    """A synthetic map of Voronoi cells, with two strong clusters of 15 regions; and a mask of the stronger."""
    centres, _, population = synthetic(count)
    rng, weights = np.random.default_rng(1), population.copy()
    for spot, excess in ((2e5, 80), (7e5, 200)):
        zone = np.argsort(np.hypot(*((centres - spot) * [1, 3]).T))[:15]
        weights[zone] *= 1 + excess * max(10_000 / count, 1) ** 0.5 / (
            50_000 * population[zone].sum() / population.sum()
        )
    area = study_area(shapely.points(centres), rng.multinomial(50_000, weights / weights.sum()), population)
    return area, np.isin(area.regions.rows, zone)


def synthetic_layer(count: int, path: Path) -> str:
    """Save a `planted` map as a GeoPackage."""
    from osgeo import ogr, osr  # the engine's tests also run where there is no GDAL

    area, _ = planted(count)
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(3857)
    layer = source.CreateLayer("map", crs, ogr.wkbPolygon)
    for name in ("cases", "population"):
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTInteger))
    layer.StartTransaction()
    for wkb, cases, people in zip(shapely.to_wkb(area.regions.shapes, output_dimension=2), area.cases, area.baseline):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(wkb))
        feature["cases"], feature["population"] = int(cases), int(people)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)
