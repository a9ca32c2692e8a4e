"""Any layer gives the clean layer's result, or a message that names the field, the features and the way out."""

import random

import pytest
from layers import CELLS, PLUS, assert_plus, grid, layer_of, rows_of, run, saved, scan, square
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from zonescan.core import options
from zonescan.plugin.compat import new_field


def degrees(west, size=0.001):
    def shape(x, y):
        corners = [
            (west + (x - 500_000 + dx) * size, (y - 8_002_500 + dy) * size)
            for dx, dy in ((0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0))
        ]
        return f"POLYGON(({','.join(f'{(lon + 180) % 360 - 180} {lat}' for lon, lat in corners)}))"

    return shape


SHAPES = {
    "multipart": {"kind": "MultiPolygon", "shape": lambda x, y: f"MULTIPOLYGON({square(x, y)[7:]})"},
    "z and m": {
        "kind": "PolygonZM",
        "shape": lambda x, y: (
            square(x, y).replace(",", " 5 6,").replace("))", " 5 6))").replace("POLYGON", "POLYGON ZM")
        ),
    },
    "curved": {
        "kind": "CurvePolygon",
        "shape": lambda x, y: f"CURVEPOLYGON(CIRCULARSTRING({x} {y},{x + 1000} {y},{x} {y}))",
    },
    "points": {"kind": "Point", "shape": lambda x, y: f"POINT({x} {y})"},
    "points in degrees": {
        "kind": "MultiPoint",
        "crs": "EPSG:4326",
        "shape": lambda x, y: f"MULTIPOINT(({x / 1e5} {y / 1e5 - 80.02}))",
    },
    "no crs": {"crs": ""},
    "degrees": {"crs": "EPSG:4326", "shape": degrees(10)},
    "grads": {"crs": "EPSG:4807", "shape": degrees(10)},
    "180th meridian": {"crs": "EPSG:4326", "shape": degrees(177.5)},
    "metres called degrees": {"crs": "EPSG:4326"},
    "text": {"numbers": "string(0)", "cases": {"00": " 2 "}, "population": {"00": "1000,0", "01": "1 000"}},
    "bowtie": {
        "geometry": {"00": "POLYGON((500000 8000000,501000 8001000,501000 8000000,500000 8001000,500000 8000000))"}
    },
}


@pytest.mark.parametrize("algorithm", ["circular", "pareto"])
@pytest.mark.parametrize("form", SHAPES)
def test_forms_of_a_layer(form, algorithm, tmp_path):
    layer = grid(**SHAPES[form])
    before = rows_of(layer), [feature.geometry().asWkt() for feature in layer.getFeatures()]
    result = scan(
        layer,
        algorithm,
        **({"REGULARITY": 2, "MAX_REGIONS": 5} if algorithm == "pareto" else {"REPORT": str(tmp_path / "r.html")}),
    )
    assert_plus({"clusters": result["front"] or result["clusters"]})
    assert before == (rows_of(layer), [feature.geometry().asWkt() for feature in layer.getFeatures()])
    assert before[1] == [feature.geometry().asWkt() for feature in result["OUTPUT"].getFeatures()]
    outline = next(result["FRONT" if result["front"] else "CLUSTERS"].getFeatures()).geometry()
    assert outline.intersects(layer.getFeature(CELLS.index("21") + 1).geometry().centroid())
    assert {"no crs": "no CRS", "bowtie": "repaired for the analysis: 1 (00)"}.get(form, "") in result["notes"]


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson"])
def test_file_formats(suffix, tmp_path):
    assert_plus(scan(saved(grid(), tmp_path / f"mapa de saúde.{suffix}")))


def test_filters_edits_joins_and_virtual_fields(project, tmp_path):
    source = grid(cases={"22": 0})
    stray = QgsFeature(source.fields())
    stray.setAttributes(["out", 999, 1])
    source.dataProvider().addFeature(stray)
    layer = project.addMapLayer(QgsVectorLayer(saved(source, tmp_path / "map.gpkg")))
    layer.setSubsetString("id <> 'out'")
    people = project.addMapLayer(
        layer_of("None?field=key:string&field=n:integer", [(None, cell, 500) for cell in CELLS])
    )
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(people)
    join.setJoinFieldName("key")
    join.setTargetFieldName("id")
    join.setPrefix("j_")
    layer.addJoin(join)
    layer.addExpressionField("2 * j_n", new_field("twice", int))
    layer.startEditing()
    layer.changeAttributeValue(CELLS.index("22") + 1, layer.fields().lookupField("cases"), 12)
    result = scan(layer, POPULATION="twice", OUTPUT=str(tmp_path / "out.gpkg"))
    assert_plus(result)
    assert {(row["j_n"], row["twice"]) for row in rows_of(result["OUTPUT"])} == {(500, 1000)}
    assert layer.isModified()
    layer.rollBack()


def test_selected_features(project):
    layer = project.addMapLayer(grid())
    layer.selectByExpression("id >= '10'")
    result = scan(QgsProcessingFeatureSourceDefinition(layer.id(), True), ID_FIELD=None)
    assert result["area"]["regions"] == result["OUTPUT"].featureCount() == 20
    assert result["clusters"][0]["members"] == [CELLS.index(cell) + 1 for cell in PLUS]


def test_missing_values_are_left_out_and_named():
    result = scan(grid(cases={"00": None}, geometry={"44": None}), RESAMPLES=9)
    assert_plus(result, 36.877716)
    assert '"cases" is empty: 1 (00)' in result["warnings"]
    assert "no geometry: 1 (44)" in result["warnings"]
    empty = [
        row["id"]
        for row in rows_of(result["OUTPUT"])
        if all(row[name] is None for name in row if name.startswith("zs_"))
    ]
    assert empty == ["00", "44"]


def test_ties_in_any_feature_order():
    rows = [
        (feature.geometry().asWkt(), *feature.attributes()) for feature in grid(cases={"32": 2, "11": 6}).getFeatures()
    ]
    found = set()
    for seed in range(5):
        random.Random(seed).shuffle(rows)
        result = scan(layer_of("Polygon?field=id:string&field=cases:double&field=population:double", rows), ALPHA=1)
        found.add(
            tuple((frozenset(cluster["members"]), cluster["llr"], cluster["p_value"]) for cluster in result["clusters"])
        )
    assert len(found) == 1
    assert found.pop()[0][0] == set(PLUS)


def test_everyone_is_a_case():
    result = scan(grid(inside=1000, cases={cell: 0 for cell in CELLS if cell not in PLUS}), MODEL=1, RESAMPLES=19)
    assert_plus(result, 12510.060588)
    assert result["clusters"][0]["rel_risk"] is None


def test_totals_past_32_bits():
    huge = {
        "cases": {cell: 1e9 * (12 if cell in PLUS else 2) for cell in CELLS},
        "population": dict.fromkeys(CELLS, 1e12),
    }
    assert_plus(scan(grid(**huge), RESAMPLES=99), 38.190850e9)
    assert scan(grid(**huge), MODEL=1)["P_VALUE"] == 0.01


@pytest.mark.parametrize(
    ("layer", "parameters", "message"),
    [
        (lambda: layer_of("Polygon?field=id:string&field=cases:double&field=population:double", []), {}, "no features"),
        (lambda: grid(cases=dict.fromkeys(CELLS, 0)), {}, '"cases" holds no cases'),
        (lambda: grid(cases=dict.fromkeys(CELLS)), {}, '"cases" is empty in every'),
        (lambda: grid(cases={"03": -1}), {}, '"cases" is negative in these features: 03'),
        (lambda: grid(population={"04": 0}), {}, '"cases".*"population": 04'),
        (lambda: grid(population={"22": 3}), {"MODEL": 1}, '"cases" is above "population" in these features: 22'),
        (lambda: grid(population={"22": 99.5}), {"MODEL": 1}, "not a whole number in these features: 22"),
        (lambda: grid(numbers="string(0)", cases={"13": "<5"}), {}, r'suppressed.*"<5" \(13\)'),
        (lambda: grid(numbers="string(0)", population={"13": "1.000"}), {}, "DECIMAL"),
        (grid, {"EXPECTED": "population", "MODEL": 1}, "Clear EXPECTED"),
        (grid, {"POPULATION": None}, "POPULATION"),
        (grid, {"CASES": "deaths"}, 'no field "deaths".*id, cases'),
        (lambda: grid(extra="fid:integer"), {"CASES": "fid"}, "numbers the features"),
        (grid, {"X_FIELD": "cases"}, "Y_FIELD"),
        (grid, {"LINKS_MODE": 1}, "Choose LINKS"),
        (grid, {"REPLICATIONS": 10**7}, "REPLICATIONS"),
        (lambda: grid("LineString", shape=lambda x, y: f"LINESTRING({x} {y},0 0)"), {}, "not polygons"),
    ],
)
def test_refusals(layer, parameters, message):
    with pytest.raises(QgsProcessingException, match=message) as refusal:
        scan(layer(), **parameters)
    assert "Traceback" not in str(refusal.value)


def test_too_many_regions_are_refused(monkeypatch):
    monkeypatch.setattr(options, "MOST_REGIONS", 20)
    with pytest.raises(QgsProcessingException, match="limit is 20"):
        scan(grid())


@pytest.mark.parametrize(
    ("layer", "parameters", "warning"),
    [
        (grid, {"CASES": "population", "POPULATION": "cases"}, "swapped"),
        (
            lambda: grid(cases=dict.fromkeys(CELLS, 2.37), population={cell: 100 * (1 + int(cell)) for cell in CELLS}),
            {},
            "looks like a rate",
        ),
        (lambda: grid(geometry={"01": square(500_000, 8_000_000)}), {}, "on top of another: 00, 01"),
        (lambda: grid(id={"01": "00"}), {}, "share these values"),
        (lambda: grid(inside=1, cases={"00": 0.9}), {}, "Round the cases"),
        (grid, {"REPLICATIONS": 9}, "Raise REPLICATIONS"),
    ],
)
def test_warnings(layer, parameters, warning):
    assert warning in scan(layer(), **parameters)["warnings"]
    assert scan(grid())["warnings"] == ""


@pytest.mark.parametrize(("suffix", "field"), [("gpkg", "id"), ("csv", "id"), ("shp", None), ("xlsx", "id")])
def test_links_fed_back_give_the_same_result(suffix, field, tmp_path):
    layer = grid(geometry={"44": square(509_000, 8_004_000)}, id={"33": "=33"})
    drawn = run("neighbours", INPUT=layer, ID_FIELD=field, CONTIGUITY=1, OUTPUT=str(tmp_path / f"links.{suffix}"))
    assert sum("island" in row.values() for row in rows_of(drawn["OUTPUT"])) == 1
    direct = scan(layer, "pareto", ID_FIELD=field, CONTIGUITY=1)
    fed = scan(layer, "pareto", ID_FIELD=field, LINKS=drawn["OUTPUT"], LINKS_MODE=1, JOIN_ISLANDS=False)
    assert (fed["front"], fed["null"], fed["warnings"]) == (direct["front"], direct["null"], "")


def test_a_drawn_ferry_needs_no_ids():
    layer = grid(inside=2, cases={"00": 30, "44": 30})
    links = run("neighbours", INPUT=layer, ID_FIELD="id")["OUTPUT"]
    ferry = QgsFeature(links.fields())
    ferry.setGeometry(QgsGeometry.fromWkt("LINESTRING(500500 8000500,502000 8003000,504500 8004500)"))
    links.dataProvider().addFeature(ferry)
    result = scan(layer, "genetic", LINKS=links, LINKS_MODE=1)
    assert result["clusters"][0]["members"] == ["00", "44"]
    assert "00 – 44" in result["notes"]


def test_lines_are_held_against_their_ids():
    layer = grid()
    links = run("neighbours", INPUT=layer, ID_FIELD="id")["OUTPUT"]
    options = {"LINKS": links, "LINKS_MODE": 1}
    assert scan(layer, "genetic", ID_FIELD=None, **options)["null"] == scan(layer, "genetic")["null"]
    links.dataProvider().changeGeometryValues({1: QgsGeometry.fromWkt("LINESTRING(500500 8000500,504500 8004500)")})
    assert "do not end in the regions" in scan(layer, "genetic", **options)["warnings"]
