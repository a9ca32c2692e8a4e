"""What earlier releases saved, opened in today's panel. Messages may be reworded, so only users' words are sought."""

import html
import json
import sqlite3
import zipfile
from contextlib import closing

from layers import PLUS, rows_of
from qgis import utils
from qgis.core import QgsProject
from releases import assert_whole, copied, each, release_of
from test_panel import LONG

project = QgsProject.instance()
ROLES = {"averaged": {"intensity", "ratio"}, "spacetime": {"periods"}, "watch": {"periods", "history"}}
# The runs of each release's project in order, with any title and the count that they hide below.
PROJECTS = {
    "1.1.0": {"averaged": None, "spacetime": None},
    "1.2.0": {"averaged": ("Cases by cell", 3), "spacetime": ("Weekly cases", 10), "watch": ("Daily watch", 20)},
}


def report_of(qtbot, panel, path):
    panel.results.save_to(path)
    qtbot.waitUntil(path.exists, timeout=LONG)
    return html.unescape(path.read_text(encoding="utf-8"))


def assert_on_show(panel, stored):
    results, record = panel.results, panel.results.current().record
    assert_whole(record, stored)
    assert (results.table.rowCount(), results.problem.text()) == (len(stored["clusters"]), "")
    assert results.headline.text()


def assert_layers(run, roles):
    layers = run.layers()
    assert roles <= set(layers)
    assert [row["id"] for row in rows_of(run.regions()) if row["zs_cluster"] == 1] == PLUS
    assert [row["llr"] for row in rows_of(layers["clusters"])] == [zone["llr"] for zone in run.record["clusters"]]
    assert run.regions().renderer().classAttribute() == "zs_support"
    assert run.outline("clusters", 0).area() == 5e6


def filters_of(record):
    given = {**record["parameters"], **record.get("join", {}).get("parameters", {})}
    return list(filter(None, (given.get("FILTER"), record["parameters"]["INPUT"].partition("|subset=")[2])))


@each("results")
def test_every_result_file_gets_its_table_map_and_report(qtbot, panel, path, tmp_path):
    for file in sorted(path.glob("*.json")):
        print(file.name)
        (folder := tmp_path / file.stem).mkdir()
        stored = json.loads(file.read_text(encoding="utf-8"))
        utils.iface.newProject()
        panel.results.open_file(copied(file, folder))
        assert_on_show(panel, stored)
        run = panel.results.current()
        qtbot.waitUntil(lambda run=run: bool(run.regions() is not None or panel.results.problem.text()), timeout=LONG)
        if stored["input"]["provider"] == "ogr":  # a temporary layer went with its project
            assert (panel.results.problem.text(), run.regions().featureCount()) == ("", len(stored["ids"]))
        report = report_of(qtbot, panel, folder / "report.html")
        assert "<figure" in report
        for expression in filters_of(stored):
            assert expression in report
            # 1.1.0 keeps a filter only as a sentence, which it cannot pick out in another language.
            assert expression in panel.results.scope.text()


@each("files/saved.gpkg")
def test_a_saved_geopackage_comes_back_with_its_styled_layers(qtbot, panel, path, tmp_path):
    path = copied(path, tmp_path)
    with closing(sqlite3.connect(path)) as database:
        parts = dict(database.execute("SELECT part, content FROM zonescan"))
    panel.results.open_file(path)
    assert_on_show(panel, json.loads(parts["record"]))
    assert_layers(panel.results.current(), set(json.loads(parts["views"])))
    assert "<figure" in report_of(qtbot, panel, tmp_path / "report.html")


@each("files/project.qgz")
def test_a_project_keeps_its_spatial_and_dated_runs_through_another_save(qtbot, panel, path, tmp_path):
    with zipfile.ZipFile(path) as archive:
        records = [json.loads(archive.read(name))["record"] for name in archive.namelist() if name.endswith(".json")]
    stored = {record["scan"]: record for record in records}
    audiences = PROJECTS[release_of(path)]
    path = copied(path, tmp_path)
    for turn in range(2):
        assert project.read(str(path))
        assert [layer.name() for layer in project.mapLayers().values() if not layer.isValid()] == []
        assert [run.record["scan"] for run in panel.results.runs] == list(audiences)
        for index, (scan, audience) in enumerate(audiences.items()):
            panel.results.history.setCurrentIndex(index)
            assert_on_show(panel, stored[scan])
            assert_layers(panel.results.current(), ROLES[scan])
            report = report_of(qtbot, panel, tmp_path / f"{scan}{turn}.html")
            assert "<figure" in report
            if audience:
                assert (panel.results.readers.title.text(), panel.results.readers.least.value()) == audience
                assert audience[0] in report
            if "periods" in ROLES[scan]:
                assert panel.results.current().layer("periods").temporalProperties().isActive()
        assert project.write()
        utils.iface.newProject()
