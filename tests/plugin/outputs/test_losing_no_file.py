import resource
import signal
import stat
import subprocess
import sys
from contextlib import contextmanager

import processing
import pytest
from layers import CELLS, Log, grid, rows_of, run, satscan_project, saved, scan
from qgis.core import QgsProcessingException, QgsVectorLayer, QgsVectorLayerJoinInfo

from zonescan.core.errors import OutputError
from zonescan.core.monitor import Monitor
from zonescan.plugin.host import PluginHost
from zonescan.plugin.outputs.files.project import runs
from zonescan.plugin.outputs.files.staging import probe

QUICK = {"CASES": "cases", "POPULATION": "population", "REPLICATIONS": 19, "RESAMPLES": 0}
FORMATS = ["gpkg", "shp", "geojson", "fgb", "csv", "xlsx", "ods", "kml", "gml", "tab", "sqlite", "dbf"]


def content(folder):
    return {path.relative_to(folder): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@contextmanager
def room_for(size):
    """No file may grow past so many bytes, which is how a full disk looks to whoever writes."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize(
    ("name", "suffix"), [*(("OUTPUT", each) for each in FORMATS), ("REPORT", "html"), ("RESULT", "json")]
)
def test_a_full_disk_leaves_the_earlier_file_and_says_so(name, suffix, tmp_path):
    outputs = {"RESULT": None, name: str(tmp_path / f"out.{suffix}")}

    def write(inside):
        processing.run("zonescan:circular", {"INPUT": grid(inside=inside), **QUICK, **outputs})

    write(12)
    before = content(tmp_path)
    if name == "OUTPUT":
        assert sum(float(row["cases"]) for row in rows_of(outputs[name])) == 100
    for share in (0.1, 0.8):
        with (
            room_for(int(share * max(map(len, before.values())))),
            pytest.raises(QgsProcessingException, match="unchanged"),
        ):
            write(30)
        assert content(tmp_path) == before


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_a_layer_in_a_database_is_replaced_whole_or_not_at_all(suffix, tmp_path):
    path = tmp_path / f"all.{suffix}"
    inside = {name: f"ogr:dbname='{path}' table=\"{name}\" (shape)" for name in ("OUTPUT", "CLUSTERS")}
    scan(grid(), **inside)
    wordy = grid(inside=30, extra="note:string(0)", more=dict.fromkeys(CELLS, "x" * 20_000))
    with room_for(path.stat().st_size), pytest.raises(QgsProcessingException, match="unchanged"):
        scan(wordy, OUTPUT=inside["OUTPUT"])
    assert sum(row["cases"] for row in rows_of(f"{path}|layername=OUTPUT")) == 100
    assert sum(row["cases"] for row in rows_of(scan(wordy, OUTPUT=inside["OUTPUT"])["OUTPUT"])) == 190
    assert rows_of(f"{path}|layername=CLUSTERS")[0]["cases"] == 60


@pytest.mark.parametrize("suffix", ["gpkg", "html", "json"])
def test_the_panels_files_survive_a_full_disk_too(suffix, tmp_path, project):
    host, path = PluginHost(), tmp_path / f"run.{suffix}"
    scan(grid(), load=True, OUTPUT="TEMPORARY_OUTPUT", CLUSTERS="TEMPORARY_OUTPUT")
    report = host.report(runs.all[-1])(Monitor())
    save = host.share if suffix == "gpkg" else host.save
    save(runs.all[-1], report, path)
    before = content(tmp_path)
    with room_for(path.stat().st_size - 50), pytest.raises(OutputError, match="unchanged"):
        save(runs.all[-1], report, path)
    assert content(tmp_path) == before


_KILLED = """
import os, signal, sys
from pathlib import Path
from zonescan.plugin.outputs.files import staging

folder, left = Path(sys.argv[1]), [int(sys.argv[2])]
def dying(function):
    def call(*arguments):
        left[0] -= 1
        return function(*arguments) if left[0] else os.kill(os.getpid(), signal.SIGKILL)
    return call
os.replace, os.fsync = dying(os.replace), dying(os.fsync)
shapefile = {folder / f"b.{end}": b"new" for end in ("shp", "shx", "dbf")}
with staging.replacing([{folder / "a.gpkg": b"new"}, shapefile], [folder / "b.shp"]):
    pass
"""


@pytest.mark.parametrize("step", range(1, 9))
def test_a_kill_leaves_each_file_old_or_new_and_no_mixed_shapefile(step, tmp_path):
    shapefile = [tmp_path / f"b.{end}" for end in ("shp", "shx", "dbf")]
    for path in (tmp_path / "a.gpkg", *shapefile):
        path.write_bytes(b"old")
    assert (
        subprocess.run([sys.executable, "-c", _KILLED, tmp_path, str(step)], check=False).returncode == -signal.SIGKILL
    )
    assert (tmp_path / "a.gpkg").read_bytes() == (b"new" if step > 5 else b"old")
    assert shapefile[0].exists() == (step <= 5)
    probe(shapefile[0], shapefile[1:])
    assert [path.read_bytes() for path in shapefile] == [b"old"] * 3


@pytest.mark.parametrize("suffix", [each for each in FORMATS if each not in ("shp", "dbf")])
@pytest.mark.parametrize("has_style", [True, False])
def test_a_namesakes_files_never_change(suffix, has_style, tmp_path):
    theirs = QgsVectorLayer(saved(grid(crs="EPSG:32633"), tmp_path / "map.shp"))
    if has_style:
        theirs.saveNamedStyle(str(tmp_path / "map.qml"))
    before = content(tmp_path)
    for _ in range(2):
        result = scan(grid(), OUTPUT=str(tmp_path / f"map.{suffix}"))
        after = content(tmp_path)
        assert {name: after[name] for name in before} == before
        assert (tmp_path / "map.qml").exists() == has_style
    assert ("without its style" in result["warnings"]) == (suffix in ("geojson", "fgb"))


@pytest.mark.parametrize("suffix", ["json", "geojsonl"])
def test_an_ending_that_qgis_would_change_is_kept(suffix, tmp_path):
    assert len(rows_of(scan(grid(), OUTPUT=str(tmp_path / f"a.{suffix}"))["OUTPUT"])) == 25
    assert [path.name for path in tmp_path.iterdir()] == [f"a.{suffix}"]


def test_an_outputs_own_style_follows_it(tmp_path):
    for inside in (12, 30):
        scan(grid(inside=inside), CLUSTERS=str(tmp_path / "a.shp"), RESULT=str(tmp_path / "a.json"))
        layer = QgsVectorLayer(str(tmp_path / "a.shp"))
        assert f"risk {inside / 2:.1f}" in layer.renderer().categories()[0].label()
        (tmp_path / "a.csv").write_text("a,b\n1,2\n")


@pytest.mark.parametrize(("theirs", "ours"), [("map.shp", "map.dbf"), ("map.dbf", "map.shp"), ("map.shp", "x.Shp")])
def test_what_cannot_be_written_safely_is_refused_before_the_scan(theirs, ours, tmp_path):
    saved(grid(), tmp_path / theirs)
    before, log = content(tmp_path), Log()
    with pytest.raises(QgsProcessingException, match=r"belongs to other data|ends in \.gpkg"):
        scan(grid(), log=log, OUTPUT=str(tmp_path / ours))
    assert (content(tmp_path), log.progress()) == (before, 0)


def test_no_source_behind_an_input_is_overwritten(tmp_path, project):
    table = tmp_path / "cases.csv"
    table.write_text("key,n\n" + "".join(f"{cell},3\n" for cell in CELLS))
    layer, join = project.addMapLayer(grid()), QgsVectorLayerJoinInfo()
    join.setJoinLayer(project.addMapLayer(QgsVectorLayer(str(table), "t")))
    join.setJoinFieldName("key")
    join.setTargetFieldName("id")
    layer.addJoin(join)
    virtual = QgsVectorLayer("?query=select g.* from grid g join t on t.key = g.id", "v", "virtual")
    for source in (layer, virtual):
        with pytest.raises(QgsProcessingException, match="would overwrite an input"):
            scan(source, OUTPUT=str(table))
    with pytest.raises(QgsProcessingException, match="would overwrite an input"):
        run("satscan", PARAMETERS=satscan_project(tmp_path), RESULT=str(tmp_path / "a.cas"))


def test_a_private_file_stays_private_and_a_link_stays_a_link(tmp_path):
    outputs = {"OUTPUT": str(tmp_path / "UP.SHP"), "REPORT": str(tmp_path / "link.html")}
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "link.html").symlink_to(target := tmp_path / "elsewhere" / "page.html")
    scan(grid(), **outputs)
    for path in (target, *tmp_path.glob("UP.*")):
        path.chmod(0o600)
    (tmp_path / "UP.qml").unlink()
    scan(grid(inside=30), **outputs)
    assert {stat.S_IMODE(path.stat().st_mode) for path in (target, *tmp_path.glob("UP.*"))} == {0o600}
    assert (tmp_path / "link.html").is_symlink()
    assert "15.0 times" in target.read_text(encoding="utf-8")
    assert sum(row["cases"] for row in rows_of(outputs["OUTPUT"])) == 190
