"""Layers whose fields or coordinates are not what they seem."""

import json

import numpy as np
import pytest
from layers import CELLS, assert_plus, grid, layer_of, rows_of, run, saved, scan
from qgis.core import QgsProcessingException


def renamed(layer, place, name):
    layer.dataProvider().renameAttributes({place: name})
    layer.updateFields()
    return layer


def test_a_layers_own_thousands_and_averages():
    layer = renamed(renamed(grid(population=dict.fromkeys(CELLS, 1)), 2, "pop_thousands"), 1, "avg_2019_2021")
    fields = {"CASES": "avg_2019_2021", "POPULATION": "pop_thousands"}
    with pytest.raises(QgsProcessingException, match="CASES_TIMES = 3"):
        scan(layer, **fields)
    cluster = scan(layer, **fields, CASES_TIMES=3)["clusters"][0]
    assert (cluster["cases"], cluster["population"]) == (180, 5000)


def test_a_layers_own_density():
    layer = renamed(grid(population=dict.fromkeys(CELLS, 10)), 2, "density")
    with pytest.raises(QgsProcessingException, match="POPULATION_UNIT = 8"):
        scan(layer, POPULATION="density")
    found = scan(layer, POPULATION="density", POPULATION_UNIT=8)
    assert found["clusters"][0]["population"] == pytest.approx(5000, rel=0.01)


@pytest.mark.parametrize("kind", ["MultiPolygon", "GeometryCollection", "Point", "LineString"])
def test_empty_shapes_and_collections_are_written(tmp_path, kind):
    path = tmp_path / "map.geojson"
    saved(grid(), path)
    data = json.loads(path.read_text(encoding="utf-8"))
    first, empty = data["features"][0], {"type": kind, "coordinates": [], "geometries": []}
    first["geometry"] = {"type": "GeometryCollection", "geometries": [first["geometry"]]}
    data["features"].append({**first, "geometry": empty, "properties": {"id": "none", "cases": 3, "population": 0}})
    path.write_text(json.dumps(data), encoding="utf-8")
    for output in ("TEMPORARY_OUTPUT", str(tmp_path / "out.gpkg")):
        assert_plus(found := scan(str(path), OUTPUT=output))
        assert len(rows_of(found["OUTPUT"])) == 26


@pytest.mark.parametrize("swapped", [1, 50])
def test_points_with_swapped_axes_are_turned_round(swapped):
    xy = np.random.default_rng(1).random((50, 2)) * 0.03 + [-44.995, -18.085]
    totals = []
    for own in (xy, np.vstack([xy[:swapped, ::-1], xy[swapped:]])):
        points = layer_of("Point?crs=EPSG:4326", [(f"POINT({x} {y})",) for x, y in [*own, (0, 0)]])
        totals.append([row["cases"] for row in rows_of(run("counts", INPUT=grid(), POINTS=points)["OUTPUT"])])
    assert totals[0] == totals[1]
    assert sum(totals[0]) == 50


def test_a_city_among_points_that_are_counted_is_refused():
    rng = np.random.default_rng(1)
    own = rng.integers(5000, 90_000, 20)
    counts = np.column_stack([rng.poisson(own / 300), own])
    counts = np.vstack([counts[:5].sum(axis=0), counts]).tolist()
    rows = [(f"POINT({500_100 + 200 * at} 8000500)", *each) for at, each in enumerate(counts)]
    points = layer_of("Point?crs=EPSG:32723&field=n:integer&field=pop:integer", rows)
    with pytest.raises(QgsProcessingException, match=r"counted twice: 1\."):
        run("counts", INPUT=grid(), POINTS=points, CASES="n")
