"""Runs in projects, in GeoPackages, and on a page."""

import json
import shutil
from pathlib import Path

import pytest
from layers import PLUS, grid, rows_of, scan
from qgis.core import QgsLayoutItemLabel, QgsLayoutItemLegend, QgsLayoutItemMap, QgsLayoutItemScaleBar, QgsVectorLayer

from zonescan.core import Monitor, read_record
from zonescan.core.errors import OutputError
from zonescan.plugin import RESOURCES
from zonescan.plugin.host import PluginHost
from zonescan.plugin.outputs.documents.pictures import frame, scale_bar_length
from zonescan.plugin.outputs.files.project import runs

host = PluginHost()


def loaded(layer=None, algorithm="pareto", **more):
    outputs = dict.fromkeys(("OUTPUT", "CLUSTERS", "FRONT"), "TEMPORARY_OUTPUT")
    scan(layer or grid(), algorithm, load=True, RESAMPLES=9, **outputs, **more)
    return runs.all[-1]


def content(run):
    return {
        role: (layer.name(), layer.renderer().dump(), [row.get("zs_exp", row.get("llr")) for row in rows_of(layer)])
        for role, layer in run.layers().items()
    }


@pytest.mark.parametrize("name", ["project.qgz", "project.qgs"])
def test_a_project_keeps_saved_and_unsaved_runs_when_its_folder_moves(project, tmp_path, name):
    (tmp_path / "here").mkdir()
    first, second = loaded(), loaded(algorithm="circular")
    host.save(first, "report", tmp_path / "here" / "first.gpkg")
    second.layer("ratio").setSubsetString('"cases" > 2')
    before = [(json.loads(json.dumps(run.record)), content(run)) for run in runs.all]
    for _ in range(2):
        assert project.write(str(tmp_path / "here" / name))
    project.clear()
    assert runs.all == []
    (tmp_path / "here").rename(tmp_path / "there")
    for _ in range(2):
        assert project.read(str(tmp_path / "there" / name))
        assert [(run.record, content(run)) for run in runs.all] == before
        assert project.write()
    runs.all[1].layer("ratio").setSubsetString("")
    assert runs.all[1].layer("ratio").featureCount() == 25
    assert "<figure><img" in host.report(runs.all[0])(Monitor())
    runs.remove(runs.all[1])
    project.write()
    assert len([path for path in project.attachedFiles() if "zonescan-" in Path(path).name]) == 1


def test_an_edit_to_one_view_is_kept(project, tmp_path):
    loaded().layer("ratio").dataProvider().changeAttributeValues({1: {0: "edited"}})
    project.write(str(tmp_path / "project.qgz"))
    project.read(str(tmp_path / "project.qgz"))
    assert [rows_of(runs.all[0].layer(role))[0]["id"] for role in ("regions", "ratio")] == ["00", "edited"]


def test_one_file_holds_layers_styles_result_and_report(project, tmp_path):
    run = loaded(grid(extra="fid:integer"))
    before, path = content(run), tmp_path / "run.gpkg"
    host.save(run, host.report(run)(Monitor()), path)
    with pytest.raises(OutputError, match="another name"):
        host.save(run, "", path)
    assert "What was analysed" in (tmp_path / "run.html").read_text(encoding="utf-8")
    assert read_record(path)["clusters"] == run.record["clusters"]
    project.clear()
    again = host.open_file(path)
    assert (content(again), again.outlines, runs.all) == (before, run.outlines, [])  # the panel announces it
    assert [layer.name() for layer in project.layerTreeRoot().checkedLayers()] == ["Clusters", "Pareto frequency"]


def test_a_page_that_is_not_ours_is_not_overwritten(tmp_path):
    (tmp_path / "run.html").write_text("mine")
    host.save(loaded(), "report", tmp_path / "run.gpkg")
    assert (tmp_path / "run.html").read_text() == "mine"


@pytest.mark.parametrize("name", ["circular_bernoulli_both", "pareto", "combined"])
def test_a_released_result_finds_its_layer_beside_it_and_gets_a_map_and_a_report(tmp_path, name):
    path = Path(shutil.copy(Path(__file__).parents[2] / "released" / "1.0.0" / "results" / f"{name}.json", tmp_path))
    run = host.open_file(path)
    assert "not found" in host.report(run)(Monitor())
    shutil.copy(RESOURCES / "sample" / "nc_sids.gpkg", tmp_path)
    host.show(run, *host.remake(run, tmp_path)(Monitor()))
    assert run.regions().featureCount() == 100
    report = host.report(run)(Monitor())
    assert "not found" not in report
    assert run.record["names"][run.record["clusters"][0]["leading"][0]] in report


def test_the_print_layout_has_its_parts_and_shows_users_text_as_text(project):
    name = "[% 1+1 %] $CURRENT_DATE"
    run = loaded(grid(id={PLUS[0]: name}, cases={PLUS[0]: 20}), "circular")
    layout = host.add_layout(run)
    items = list(layout.items())
    (page,) = (each for each in items if isinstance(each, QgsLayoutItemMap))
    assert page.layers() == [run.layer("clusters"), run.regions()]
    assert {QgsLayoutItemLegend, QgsLayoutItemScaleBar} <= set(map(type, items))
    assert any(f"stands out: {name}" in each.currentText() for each in items if isinstance(each, QgsLayoutItemLabel))
    assert [cell.content() for cell in layout.multiFrames()[0].tableContents()[0][:4]] == [
        "1",
        f"{name} and 4 more",
        "Stands out",
        "58",  # 68 cases, where the rate elsewhere would give 10
    ]
    assert host.add_layout(run).name() != layout.name()


def test_the_scale_bar_is_true_on_the_ground():
    crs, extent = frame(QgsVectorLayer(str(RESOURCES / "sample" / "nc_sids.gpkg")))
    share, text = scale_bar_length(crs, extent)
    assert (share * extent.width(), text) == (pytest.approx(200_000, rel=0.01), "200 km")
    crs, extent = frame(grid(crs="EPSG:3857"))  # at 58 degrees north, where it stretches by 1.9
    share, text = scale_bar_length(crs, extent)
    assert (share * extent.width(), text) == (pytest.approx(945, rel=0.01), "500 m")
