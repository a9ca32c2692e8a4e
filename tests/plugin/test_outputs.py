import csv
import json
import os
import re
import sqlite3
import zipfile
from contextlib import closing
from html.parser import HTMLParser

import pytest
from layers import CELLS, PLUS, Log, assert_plus, grid, rows_of, run, saved, scan
from qgis.core import QgsProcessingException, QgsRenderContext, QgsVectorLayer

from zonescan import core
from zonescan.core.errors import InputError, OutputError
from zonescan.core.record import read_record
from zonescan.core.summary import scan_titles
from zonescan.plugin import destinations

ZONE_FIELDS = [
    "rank",
    "regions",
    "cases",
    "expected",
    "population",
    "rel_risk",
    "llr",
    "regularity",
    "score",
    "p_value",
    "p_gumbel",
]


@pytest.mark.parametrize(("model", "direction"), [(0, 0), (1, 1), (0, 2)])
@pytest.mark.parametrize("algorithm", scan_titles())
def test_every_scan_gives_every_output(algorithm, model, direction, tmp_path):
    result = scan(
        grid(inside=0 if direction == 1 else 70, cases={cell: 20 for cell in CELLS if cell not in PLUS}),
        algorithm,
        MODEL=model,
        DIRECTION=direction,
        MAX_PERCENT=30,
        RESAMPLES=19,
        REPORT=str(tmp_path / "report.html"),
    )
    rows, clusters = rows_of(result["OUTPUT"]), rows_of(result["CLUSTERS"])
    assert list(rows[0])[3:] == [
        "zs_cluster",
        "zs_p",
        "zs_exp",
        "zs_smr",
        "zs_q",
        "zs_freq",
        "zs_f",
        *["zs_pareto"] * (algorithm == "pareto"),
    ]
    assert list(clusters[0]) == ZONE_FIELDS + ["scan"] * (algorithm == "combined")
    assert [row["id"] for row in rows if row["zs_cluster"] == 1] == result["clusters"][0]["members"]
    assert set(result["clusters"][0]["members"]) & set(PLUS)
    assert (clusters[0]["rel_risk"] < 1) == (direction == 1)
    assert (result["P_VALUE"], result["CLUSTER_COUNT"]) == (0.01, len(clusters))
    assert (result["format"], result["seed"], len(result["null"]["maxima"])) == (1, 12345, 99)
    assert (tmp_path / "report.html").read_text(encoding="utf-8").count("<img") == 3 + 2 * (algorithm == "pareto")


@pytest.mark.parametrize("algorithm", scan_titles())
def test_processing_and_the_python_api_have_the_same_defaults(algorithm):
    settings = scan(grid(), algorithm)["settings"]
    defaults = {
        name: value
        for name, value in vars(getattr(core, algorithm.capitalize())()).items()
        if not isinstance(value, tuple)
    }
    assert {name: settings[name] for name in defaults} == defaults


def test_the_front_and_its_frequency():
    result = scan(grid(), "pareto")
    assert list(rows_of(result["FRONT"])[0]) == [*ZONE_FIELDS, "p_attain"]
    assert all(zone["p_attain"] <= zone["p_value"] for zone in result["front"])
    for row in rows_of(result["OUTPUT"]):
        assert row["zs_pareto"] == sum(row["id"] in zone["members"] for zone in result["front"]) / len(result["front"])


def test_an_earlier_runs_fields_are_replaced():
    again = scan(scan(grid(), "pareto", RESAMPLES=9)["OUTPUT"])
    assert again["OUTPUT"].fields().names() == ["id", "cases", "population", "zs_cluster", "zs_p", "zs_exp", "zs_smr"]


@pytest.mark.parametrize(
    "destination",
    ["TEMPORARY_OUTPUT", "{folder}/{name}.gpkg", "ogr:dbname='{folder}/all.gpkg' table=\"{name}\" (geom)"],
)
def test_layers_load_as_one_styled_group(project, tmp_path, destination):
    outputs = {name: destination.format(folder=tmp_path, name=name) for name in ("OUTPUT", "CLUSTERS", "FRONT")}
    scan(grid(), "pareto", load=True, RESAMPLES=19, **outputs)
    (group,) = project.layerTreeRoot().children()
    assert group.name() == "Pareto scan: cases (1 significant cluster)"
    clusters, _, intensity, pareto = layers = [node.layer() for node in group.children()]
    assert [layer.name() for layer in layers] == [
        "Clusters",
        "Zones of the Pareto front",
        "Intensity",
        "Pareto frequency",
    ]
    assert [layer.renderer().classAttribute() for layer in (clusters, intensity, pareto)] == [
        "rank",
        "zs_q",
        "zs_pareto",
    ]
    assert re.search(r"risk \d.*p = 0.010", clusters.labeling().settings().fieldName)
    assert intensity.attributeAlias(intensity.fields().lookupField("zs_q")) == "Intensity q"
    renderer, context = pareto.renderer(), QgsRenderContext()
    renderer.startRender(context, pareto.fields())
    assert all(
        (renderer.symbolForFeature(f, context).color().name() == "#ffffff") == (f["zs_pareto"] == 0)
        for f in pareto.getFeatures()
    )
    renderer.stopRender(context)
    if destination != "TEMPORARY_OUTPUT":
        reopened = QgsVectorLayer(intensity.source())
        assert reopened.renderer().classAttribute() == "zs_q"
        assert QgsVectorLayer(clusters.source()).labelsEnabled()


@pytest.mark.parametrize(("inside", "clusters"), [(3, 1), (2, 0)])
def test_no_significant_cluster_is_an_ordinary_result(project, tmp_path, inside, clusters):
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "CLUSTERS": "TEMPORARY_OUTPUT", "REPORT": str(tmp_path / "report.html")}
    result = scan(grid(inside=inside), "pareto", load=True, RESAMPLES=9, **outputs)
    assert (result["CLUSTER_COUNT"], result["warnings"]) == (0, "")
    assert "No significant cluster." in result["notes"]
    assert project.mapLayersByName("No significant cluster")[0].featureCount() == clusters
    assert set(result["columns"]["zs_cluster"]) == {None}


TEXTS = {"00": "=HYPERLINK(1)", "01": 'São João, "o" 北京', "02": "007", "03": "-5", "04": "@x", "10": "of:=1+1"}


@pytest.mark.parametrize("suffix", ["shp", "dbf", "gpkg", "csv", "xlsx", "ods", "geojson"])
def test_users_text_stays_intact_and_is_never_a_formula(suffix, tmp_path):
    path = tmp_path / f"out.{suffix}"
    result = scan(grid(extra="note:string(30)", more=TEXTS), OUTPUT=str(path))
    guarded = {"csv": ["00", "04"], "ods": ["10"]}.get(suffix, [])
    rows = rows_of(str(path))
    assert {row["id"]: row["note"] for row in rows if row["note"]} == {
        cell: "'" * (cell in guarded) + text for cell, text in TEXTS.items()
    }
    assert [row["id"] for row in rows if row["zs_cluster"] in (1, "1")] == PLUS
    assert ("apostrophe" in result["warnings"]) == bool(guarded)
    if suffix == "csv":
        assert next(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))[0] == "id"
    if suffix in ("xlsx", "ods"):
        with zipfile.ZipFile(path) as book:
            assert not any(re.search(rb"<f[ >]|table:formula", book.read(name)) for name in book.namelist())
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("field", ["fid:integer", "fid:string(5)", "geom:string(5)"])
def test_a_geopackage_keeps_fields_with_its_own_names(field, tmp_path):
    value = 7 if "integer" in field else "seven"
    result = scan(grid(extra=field, more=dict.fromkeys(CELLS, value)), OUTPUT=str(tmp_path / "out.gpkg"))
    assert [row[field.split(":")[0]] for row in rows_of(result["OUTPUT"])] == [value] * 25


def test_a_shapefiles_limits_are_told(tmp_path):
    assert (
        "a_very_long_name" in scan(grid(extra="a_very_long_name:integer"), OUTPUT=str(tmp_path / "a.shp"))["warnings"]
    )
    with pytest.raises(QgsProcessingException, match=r'"note" of these features: 11.*GeoPackage'):
        scan(grid(extra="note:string(0)", more={"11": "é" * 200}), OUTPUT=str(tmp_path / "b.shp"))


def test_bad_destinations_are_refused_before_the_work(tmp_path):
    source, locked = saved(grid(), tmp_path / "map.gpkg"), saved(grid(), tmp_path / "locked.gpkg")
    (tmp_path / "file").write_text("")
    with closing(sqlite3.connect(locked)) as database:
        database.execute("BEGIN IMMEDIATE")
        for outputs, message in [
            ({"OUTPUT": source}, "overwrite an input"),
            (
                {"OUTPUT": str(tmp_path / "a.gpkg"), "CLUSTERS": str(tmp_path / "a.gpkg")},
                "CLUSTERS would overwrite OUTPUT",
            ),
            ({"RESULT": str(tmp_path / "file" / "a.json")}, "cannot be written"),
            ({"CLUSTERS": locked}, "locked"),
        ]:
            log = Log()
            with pytest.raises(QgsProcessingException, match=message):
                scan(source, log=log, **outputs)
            assert log.progress() == 0


@pytest.mark.parametrize("fault", ["cancel", "write", "replace"])
def test_a_failed_run_leaves_earlier_outputs_as_they_were(fault, tmp_path, monkeypatch):
    outputs = {
        "OUTPUT": str(tmp_path / "a.shp"),
        "CLUSTERS": str(tmp_path / "b.gpkg"),
        "RESULT": str(tmp_path / "c.json"),
    }
    scan(grid(), **outputs)
    before, log = {path: path.read_bytes() for path in tmp_path.iterdir()}, Log()
    write, replace = destinations.write_sheet, os.replace

    def write_then_fail(sheet, path, monitor):
        write(sheet, path, monitor)
        if fault == "cancel":
            log.cancel()
        if fault == "write" and path.name == "b.gpkg":
            raise OutputError("disk full")

    def replace_or_fail(source, target):
        if fault == "replace" and source == tmp_path / "c.json":
            raise PermissionError(13, "in use")
        replace(source, target)

    monkeypatch.setattr(destinations, "write_sheet", write_then_fail)
    monkeypatch.setattr(os, "replace", replace_or_fail)
    with pytest.raises(QgsProcessingException):
        scan(grid(inside=30), log=log, **outputs)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.sources, self.text = set(), [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.sources += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def test_the_report_is_complete_offline_and_shows_markup_as_text(tmp_path):
    markup, layer = '<script>alert("{x}")</script>', grid(cases={"00": None})
    layer.dataProvider().changeAttributeValues({1: {0: "<u>00"}, 13: {0: markup}})
    layer.setName("<b>grid")
    scan(layer, "pareto", RESAMPLES=9, SMOOTHING=True, SEED=77, REPORT=str(tmp_path / "report.html"))
    page = Page(tmp_path / "report.html")
    assert not page.tags & {"script", "b", "u", "link"}
    assert all(source.startswith("data:image/png") for source in page.sources)
    for text in (
        markup,
        "<b>grid",
        "is empty: 1 (<u>00)",
        "seed 77",
        "Cançado ALF",
        "Marshall RJ",
        "ZoneScan 1.",
        "MAX_PERCENT",
    ):
        assert text in page.text


def test_result_files_are_checked(tmp_path):
    path = tmp_path / "result.json"
    scan(grid(), RESULT=str(path))
    sound = read_record(path)
    assert_plus(sound)
    for damage in ({"scan": "other"}, {"clusters": [{"rank": 1}]}, {"parameters": None}, {"ids": []}):
        path.write_text(json.dumps({**sound, **damage}))
        with pytest.raises(InputError, match="damaged"):
            read_record(path)
    for text, message in (
        ('{"format": 99}', "newer"),
        ('{"format": 1}', "not a ZoneScan result"),
        ("[", "not a ZoneScan result"),
    ):
        path.write_text(text)
        with pytest.raises(InputError, match=message):
            read_record(path)


def test_power_study_from_a_field_or_the_selection(project):
    layer = project.addMapLayer(grid(extra="truth:integer", more=dict.fromkeys(PLUS, 1)))
    layer.selectByExpression("truth = 1")
    study = {
        "INPUT": layer,
        "POPULATION": "population",
        "TOTAL_CASES": 200,
        "SCANS": "circular, genetic",
        "RUNS": 100,
        "REPLICATIONS": 99,
    }
    result = run("power", TRUTH="truth", **study)
    rows = rows_of(result["OUTPUT"])
    assert rows == rows_of(run("power", **study)["OUTPUT"])
    assert [row["scan"] for row in rows] == ["circular", "genetic"]
    assert all(
        row["size"] < 0.2 and row["power_lo"] <= row["power"] > 0.7 and min(row["sensitivity"], row["ppv"]) > 0.5
        for row in rows
    )
    assert [row["id"] for row in rows_of(result["FOUND"]) if row["f_circular"] > 0.5] == PLUS
    for wrong, message in (({"SCANS": "round"}, "combined, circular"), ({"TRUTH": "cases"}, "must be 1")):
        with pytest.raises(QgsProcessingException, match=message):
            run("power", **{**study, **wrong})


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_running_again_onto_loaded_files_shows_the_new_result(project, tmp_path, suffix):
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "CLUSTERS")}
    for inside in (12, 40):
        result = scan(grid(inside=inside), "pareto", load=True, RESAMPLES=9, **outputs)
        (group,) = project.layerTreeRoot().children()
        clusters, *regions = (rows_of(node.layer()) for node in group.children())
        assert clusters[0]["cases"] == result["clusters"][0]["cases"]
        assert [max(row["cases"] for row in rows) for rows in regions] == [inside] * 2


def test_a_geopackage_with_other_layers_is_not_replaced(tmp_path):
    inside = {name: f"ogr:dbname='{tmp_path}/all.gpkg' table=\"{name}\" (geom)" for name in ("OUTPUT", "CLUSTERS")}
    scan(grid(), **inside)
    with pytest.raises(QgsProcessingException, match="would delete its layers"):
        scan(grid(), OUTPUT=str(tmp_path / "all.gpkg"))
