import os
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from tables import as_text

from tools import maps
from tools.develop import desktop

_CONFTEST = """
import pathlib, in_desktop
def pytest_configure(config):
    in_desktop.send_there(config, pathlib.Path(__file__).parent)
"""
_TESTS = """
import os, pytest
from qgis import utils

@pytest.mark.parametrize("turn", [1, 2])
def test_passes(turn):
    utils.turns = getattr(utils, "turns", 0) + 1
    assert utils.iface.mainWindow() and utils.turns == turn
def test_unwanted():
    os._exit(3)
def test_fails():
    assert 6 * 7 == 41
def test_skips():
    pytest.skip("no reason")
def test_crashes():
    os.abort()
def test_comes_too_late():
    assert utils.iface
"""


def test_one_qgis_runs_the_chosen_tests_and_a_crash_fails_the_rest(tmp_path):
    (tmp_path / "conftest.py").write_text(_CONFTEST)
    (tmp_path / "test_some.py").write_text(_TESTS)
    variables = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, (maps.ROOT, Path(__file__).parent)))}
    command = [sys.executable, "-m", "pytest", "-k", "not unwanted", "--junitxml=tests.xml"]
    assert subprocess.run(command, cwd=tmp_path, env=variables, check=False).returncode == 1
    cases = ElementTree.parse(tmp_path / "tests.xml").iter("testcase")
    failures = {case.get("name"): case.findtext("failure") for case in cases}
    assert (len(failures), failures["test_passes[1]"], failures["test_passes[2]"]) == (6, None, None)
    assert "assert (6 * 7) == 41" in failures["test_fails"]
    assert "no reason" in failures["test_skips"]
    assert "in test_crashes" in failures["test_crashes"]
    assert "QGIS ended" in failures["test_comes_too_late"]


_FIRST_DAY = """
import processing
from qgis.core import QgsProject
from tools.develop import driving

panel = driving.open_panel()
table = {"ID_FIELD": "name", "TABLE": FOLDER + "/t.csv", "TABLE_ID": "county", "CASES": "n"}
layers = {"INPUT": FOLDER + "/monday/nc_sids.gpkg", "OUTPUT": "TEMPORARY_OUTPUT"}
made = processing.runAndLoadResults("zonescan:counts", {**layers, **table})
panel.setup.layer.setLayer(QgsProject.instance().mapLayer(made["OUTPUT"]))
for name in ("REPLICATIONS", "RESAMPLES"):
    panel.setup.options.set_value(name, 99)
driving.run_scan(panel, "pareto")
assert QgsProject.instance().write(FOLDER + "/monday/work.qgz")
"""
_SECOND_DAY = """
from pathlib import Path
from qgis import utils
from qgis.core import QgsProject
from tools.develop import driving

utils.iface.addProject(FOLDER + "/tuesday/work.qgz")
utils.plugins["zonescan"].show_panel()
panel = utils.plugins["zonescan"].panel
results, run = panel.results, panel.results.current()
assert panel.tabs.currentIndex() == 1 and "Robeson" in results.headline.text()
sizes = [run.layer(role).featureCount() for role in ("regions", "support", "front")]
assert sizes == [100, 100, len(run.record["front"])]
assert QgsProject.instance().mapLayer(run.record["input"]["layer_id"]).featureCount() == 100
driving.wait_for(lambda: results.explorer.front.picture is not None, 60)
results.explorer.front.choose(1)
assert results.explorer.band.asGeometry().area() > 0 and results.report.isEnabled()
results.save_to(Path(FOLDER, "report.html"))
driving.wait_for(Path(FOLDER, "report.html").exists, 60)
"""


def test_a_result_is_whole_in_a_new_qgis_after_its_folder_has_moved(tmp_path):
    sample = maps.columns(maps.ROOT / "resources" / "sample" / "nc_sids.gpkg")
    (tmp_path / "t.csv").write_text(as_text("county,n", zip(sample["name"], sample["deaths"])))
    (tmp_path / "monday").mkdir()
    shutil.copy(maps.ROOT / "resources" / "sample" / "nc_sids.gpkg", tmp_path / "monday")
    for script in (_FIRST_DAY, _SECOND_DAY):
        (tmp_path / "day.py").write_text(f"FOLDER = {str(tmp_path)!r}\n{script}")
        assert desktop.run_fresh(tmp_path / "day.py") == 0
        if script is _FIRST_DAY:
            (tmp_path / "monday").rename(tmp_path / "tuesday")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert ("t.csv" in report, report.count("<figure")) == (True, 4)
